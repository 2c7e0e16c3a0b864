"""The files that an assessment file names, each with its role and its place among the keys."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, TypeVar

from lrc.language.source.validation import validate
from lrc.language.source.yaml_edits import Keys, new_text
from lrc.language.source.yaml_tree import parse_yaml
from lrc.readers.options import Options

Content = dict[str, Any]
UNUSED = "unused"
_Options = TypeVar("_Options", bound=Options)


@dataclass(frozen=True)
class FileEntry:
    """One entry that names files.

    `role` is `subjects`, `outlines` or `table`, or else `series`, `part` or `layer` with a name
    after a colon. `settings` are all its keys, with `file`.
    """

    role: str
    keys: Keys
    settings: Content

    @property
    def files(self) -> list[str]:
        return _listed(self.settings.get("file"))


def file_entries(content: Content) -> Iterator[FileEntry]:
    if (subjects := content.get("subjects")) and not is_written_out(content):
        yield FileEntry("subjects", ["subjects"], in_full(subjects))
    if outlines := content.get("outlines"):
        yield FileEntry("outlines", ["outlines"], in_full(outlines))
    tables = content.get("tables")
    for at, table in enumerate(map(in_full, tables) if isinstance(tables, list) else ()):
        role = f"series:{table['series']}" if table.get("series") else "table"
        yield FileEntry(role, ["tables", at], table)
    for key, role in (("parts", "part"), ("layers", "layer")):
        for name, entry in own.items() if isinstance(own := content.get(key), dict) else ():
            yield FileEntry(f"{role}:{name}", [key, name], in_full(entry))


def is_written_out(content: Content) -> bool:
    """Whether the subjects stand in the file itself, as a form writes them."""
    subjects = content.get("subjects")
    if isinstance(subjects, dict):
        return all(isinstance(v, dict) and key != "columns" for key, v in subjects.items())
    return isinstance(subjects, list)


def in_full(entry: Any) -> Content:
    """An entry that may be written as its file's name alone."""
    return entry if isinstance(entry, dict) else {"file": entry}


def options_of(entry: FileEntry, kind: type[_Options]) -> _Options:
    """Those of an entry's settings that say how its file is read."""
    stated = {key: value for key, value in entry.settings.items() if key in kind.model_fields}
    return validate(kind, parse_yaml(new_text(stated), "")) if stated else kind()


def named_files(content: Content) -> Iterator[str]:
    """Every name and pattern in an assessment file that leads to a file or a folder."""
    for entry in file_entries(content):
        yield from entry.files
        yield from _listed(in_full(entry.settings.get("covers")).get("file"))
    for key in ("letterhead", "templates", "against"):
        yield from _listed(content.get(key))


def give_role(content: Content, file: str, role: str, is_one_of_many: bool) -> None:
    """Takes a file out of its present role, and gives it this one. Its settings stay behind."""
    for entry in reversed(list(file_entries(content))):
        if file in entry.files and entry.role == role:
            return
        if file in entry.files:
            _take_out(content, entry, file)
    kind, _, name = role.partition(":")
    if kind in ("subjects", "outlines"):
        content[kind] = {"file": file}
    elif kind in ("table", "series"):
        entry_ = {"file": file, "series": name} if name else {"file": file}
        content["tables"] = [*(content.get("tables") or ()), entry_]
    elif kind != UNUSED:
        holder = content[f"{kind}s"] = content.get(f"{kind}s") or {}
        others = in_full(holder.get(name)) if is_one_of_many else {}
        files = [*_listed(others.get("file")), file]
        holder[name] = others | {"file": files if len(files) > 1 else file}


def _take_out(content: Content, entry: FileEntry, file: str) -> None:
    first, *rest = entry.keys
    holder: Any
    holder, key = (content[str(first)], rest[0]) if rest else (content, first)
    if others := [name for name in entry.files if name != file]:
        holder[key] = entry.settings | {"file": others}
    else:
        del holder[key]
    if rest and not holder:
        del content[str(first)]


def _listed(names: Any) -> list[str]:
    return [
        name
        for name in (names if isinstance(names, list) else [names])
        if name and isinstance(name, str)
    ]
