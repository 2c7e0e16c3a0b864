"""A workspace, and the folder of each assessment or audit in it."""

import hashlib
import os
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from lrc.assessment.input_files import InputFiles
from lrc.assessment.schema import MOST_BYTES
from lrc.errors import Place, quoted, refuse
from lrc.files import decode, detect_encoding, read_bytes, writing
from lrc.jobs.draft import ASSESSMENT
from lrc.jobs.workspace.file_entries import FileEntry, named_files
from lrc.jobs.workspace.names import as_plain_name, inside, is_plain_name, unused_name
from lrc.language.compiler import compile_editions
from lrc.language.library.editions import FOLDERS, Editions
from lrc.language.library.lookup import built_in_names, find_editions
from lrc.language.program import Program
from lrc.language.source.yaml_edits import plain_of
from lrc.language.source.yaml_tree import Block, read_yaml
from lrc.phrases import Phrase
from lrc.readers.times import parse_day

AUDIT, RESULT = "audit.yaml", "result"
LIBRARY = tuple(FOLDERS.values())


@dataclass(frozen=True)
class Workspace:
    """The folder that the workbench shows. `root` is resolved."""

    root: Path

    @classmethod
    def opened(cls, folder: Path) -> "Workspace":
        with writing(folder):
            folder.mkdir(parents=True, exist_ok=True)
        return cls(folder.resolve())

    def folders(self) -> list["AssessmentFolder"]:
        found = (AssessmentFolder(self, path.name) for path in sorted(self.root.iterdir()))
        return [one for one in found if not one.name.startswith(".") and one.file.is_file()]

    def folder(self, name: str) -> "AssessmentFolder":
        found = AssessmentFolder(self, name)
        if not is_plain_name(name) or name.startswith(".") or not found.file.is_file():
            cause = Phrase("the workspace has no assessment {name}", name=quoted(name))
            refuse(cause, hint=Phrase("it may have been renamed, or moved to the bin"))
        inside(self.root, self.root, f"{name}/{found.file.name}")
        return found

    def free_name(self, title: str) -> str:
        name = as_plain_name(title)
        if not is_plain_name(name) or name.casefold() in LIBRARY:
            cause = Phrase("{name} cannot be the name of an assessment", name=quoted(title))
            refuse(cause, hint=Phrase("choose another name"))
        return unused_name(self.root, name)

    def hidden(self, name: str) -> Path:
        """One of the workbench's own folders: `incoming`, `bin` or `history`."""
        return inside(self.root, self.root, f".{name}")

    def rules_stamp(self) -> list[tuple[str, int, int]]:
        return [stamp for name in LIBRARY for stamp in _stamps(self.root / name)]


@dataclass(frozen=True)
class AssessmentFolder:
    """One assessment, or one audit, with its files and its result."""

    workspace: Workspace
    name: str

    @property
    def path(self) -> Path:
        return self.workspace.root / self.name

    @property
    def is_audit(self) -> bool:
        return (self.path / AUDIT).is_file() and not (self.path / ASSESSMENT).exists()

    @property
    def file(self) -> Path:
        return self.path / (AUDIT if self.is_audit else ASSESSMENT)

    @property
    def result(self) -> Path:
        return self.at(RESULT)

    def at(self, written: str) -> Path:
        return inside(self.workspace.root, self.path, written)

    def content(self) -> dict[str, Any]:
        """What its file states, even if that is not yet enough for a run."""
        tree = read_yaml(self.file, MOST_BYTES)[0]
        if not isinstance(tree, Block):
            refuse(Phrase("this is not an assessment file"), Place(str(self.file)))
        return dict(plain_of(tree))

    def editions(self, content: dict[str, Any] | None = None) -> Editions:
        content = content or self.content()
        if against := content.get("against"):
            other = self.workspace.folder(self.at(str(against)).resolve().parent.name)
            return find_editions(self._rules(other.content()), other.path)
        day = parse_day(str(content["date"])).isoformat() if content.get("date") else None
        return find_editions(self._rules(content), self.path, day)

    def program(self) -> Program:
        return compile_editions(self.editions())

    def named_paths(self, content: dict[str, Any]) -> Iterator[tuple[str, Path]]:
        """The files and folders that it names. One outside the workspace is refused."""
        for pattern in named_files(content):
            self.at(pattern)
            yield from ((name, self.at(name)) for name in InputFiles(self.path).names(pattern))

    def files_of(self, entry: FileEntry) -> list[str]:
        """The names of an entry's files, with each pattern as those that it matches."""
        return [name for name, _ in self.named_paths({"subjects": {"file": entry.files}})]

    def refuse_outside(self) -> None:
        """Refuses to go on if a run would read anything outside the workspace."""
        content = self.content()
        self._rules(content)
        beside = {path.parent for _, path in self.named_paths(content)} - {self.workspace.root}
        self.refuse_links(*beside, *(self.workspace.root / name for name in LIBRARY))

    def refuse_links(self, *others: Path) -> None:
        """Refuses a link that leads out of the workspace, in its folder or in these."""
        for folder in {self.path, *others}:
            for link in (path for path in folder.rglob("*") if path.is_symlink()):
                self.at(os.path.relpath(link, self.path))

    def stamp(self) -> str:
        """A text that changes whenever its file, its data or the workspace's rules do."""
        paths = [path for _, path in self.named_paths(self.content())]
        stamps = [stamp for path in (self.path, *paths) for stamp in _stamps(path)]
        return version_of(read_bytes(self.file), repr([stamps, self.workspace.rules_stamp()]))

    def stamp_of(self, names: Iterable[str]) -> str:
        """A text that changes whenever one of these files or folders does."""
        return version_of(repr([_stamps(self.at(name)) for name in names]))

    def _rules(self, content: dict[str, Any]) -> str:
        rules = str(content.get("rules", ""))
        if rules.partition("@")[0] not in built_in_names():
            self.at(rules)
        return rules


def text_of(path: Path) -> str:
    data = read_bytes(path)
    return decode(data, str(path), detect_encoding(data))


def version_of(*contents: bytes | str) -> str:
    """What a page remembers of the files that it shows, so that a change behind it is seen."""
    return hashlib.sha256(repr(contents).encode()).hexdigest()[:20]


def _stamps(path: Path) -> list[tuple[str, int, int]]:
    """The name, size and time of a file, or of each file in a folder that is not hidden."""
    try:
        if not path.is_dir() or path.is_symlink():
            return [(path.name, (now := path.stat()).st_size, now.st_mtime_ns)]
        own = sorted(p for p in path.iterdir() if not p.name.startswith("."))
    except OSError:  # It is absent, or is being replaced just now.
        return []
    return [stamp for inner in own for stamp in _stamps(inner)]
