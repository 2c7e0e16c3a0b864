"""Finds the files that an assessment names, and keeps account of each one that is read."""

import glob
import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from lrc.assessment.schema import NamedFile
from lrc.engine.columns import Column
from lrc.errors import refuse
from lrc.files import is_litter, require_file
from lrc.language.source.yaml_tree import place_of, typing_hint
from lrc.notes import Notes
from lrc.phrases import Phrase
from lrc.readers.features import read_features
from lrc.readers.geodata.side_files import geodatabase_files, side_files
from lrc.result.outcome import FileUsed


@dataclass
class InputFiles:
    """The record of the files that an assessment has read, and the notes on them.

    When a result is made again, a pattern matches only the files that it `recorded`.
    """

    folder: Path
    notes: Notes = field(default_factory=Notes)
    used: dict[Path, FileUsed] = field(default_factory=dict)
    recorded: Collection[str] | None = None

    def __post_init__(self) -> None:
        if self.recorded is not None:
            self.recorded = set(map(_portable, self.recorded))

    def path(self, written: str) -> Path:
        return self.folder / _portable(written)

    def use(self, written: str, role: str) -> Path:
        """The path of a file that must exist, which is recorded with its role and side files."""
        path = self.path(written)
        place = place_of(written)
        if place and not path.exists() and (slip := typing_hint(place.source)):
            refuse(Phrase("there is no file {path}", path=path), place, slip)
        name = _portable(written)
        files = {own: f"{name.rstrip('/')}/{own.name}" for own in geodatabase_files(path)}
        if not files:
            require_file(path, place)
            files = {path: name}
            for own in side_files(path):
                beside = name.removesuffix(path.name) + own.name
                # Earlier releases read the side files of all, but recorded only a shapefile's.
                if path.suffix.lower() == ".shp" or self._is_recorded(beside):
                    files[own] = beside
        for own, title in files.items():
            self.used.setdefault(own, FileUsed.of(own, title, role))
        return path

    def _is_recorded(self, name: str) -> bool:
        return self.recorded is None or name in self.recorded

    def outlines(self, source: NamedFile) -> Column:
        """The outlines of the area that some data cover."""
        path = self.use(source.file, "role_coverage")
        shapes = read_features(path, str(source.file), [], source, self.notes).shapes
        if shapes is None:
            refuse(Phrase("`covers` needs a file of outlines"), source.file.place)
        return shapes

    def is_absent(self, written: str) -> bool:
        """Whether an optional file is absent, which is a finding."""
        if absent := not self.path(written).exists():
            self.notes.find(str(written), "absent")
        return absent

    def names(self, pattern: str) -> list[str]:
        """The names that a pattern matches. One that is no pattern stands for itself."""
        if self.path(pattern).exists() or not any(sign in pattern for sign in "*?["):
            return [pattern]
        matches = map(_portable, _matches(_portable(pattern), self.folder))
        names = sorted(n for n in matches if self.path(n).is_file() and not is_litter(n))
        return [name for name in names if self._is_recorded(name)]

    def matching(self, patterns: Sequence[str], role: str) -> dict[str, Path]:
        """The files that the patterns match, each once, by the name that the report lists."""
        found: dict[Path, str] = {}
        for pattern in patterns:
            if self.path(pattern).is_dir():
                folder = Path(pattern).as_posix()
                hint = Phrase("for all the files in it, write {folder}/*", folder=folder)
                refuse(Phrase("{pattern} is a folder", pattern=pattern), place_of(pattern), hint)
            if not (names := self.names(pattern)):
                cause = Phrase("no file matches {pattern}", pattern=pattern)
                hint = Phrase("looked in {folder}", folder=self.folder.resolve())
                refuse(cause, place_of(pattern), hint)
            for name in names:
                found.setdefault(self.use(name, role).resolve(), _portable(name))
        return {name: path for path, name in found.items()}


def _portable(name: str) -> str:
    """A name with forward slashes, as what is written or made on Windows must work anywhere."""
    return str(name).replace("\\", "/")


def files_of(path: Path, role: str) -> tuple[FileUsed, ...]:
    """A file that a command was given itself, with its side files."""
    files = InputFiles(Path())
    files.use(str(path), role)
    return tuple(files.used.values())


def _matches(pattern: str, folder: Path) -> list[str]:
    # *.csv finds B.CSV on Windows, and must do so everywhere.
    pattern = re.sub(r"\.[A-Za-z]+$", lambda end: _in_any_case(end[0]), pattern)
    # Path.glob takes no absolute pattern.
    return glob.glob(pattern, root_dir=folder, recursive=True)  # noqa: PTH207


def _in_any_case(text: str) -> str:
    return "".join(f"[{letter.lower()}{letter.upper()}]" for letter in text)
