"""The controls that say how a file is read, and those for what no file can tell."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import get_args

from lrc.assessment.schema import Joined, PartFile
from lrc.drafting.file_contents import stroke_part
from lrc.jobs.previews.controls import Control, option_control
from lrc.jobs.workspace.file_entries import Content, FileEntry, file_entries
from lrc.language.program import Program
from lrc.wording import Phrasebook

_OF_TEXT = ("encoding", "separator", "decimal", "date_order", "header_row", "no_data", "member")
_OF_GEODATA = ("encoding", "layer", "crs", "no_data", "member")
_OF_STROKES = ("datum", "bad_rows", "in_cloud", "keep.current", "keep.fix_type")
_OF_RASTER = ("unit", "band", "crs", "no_data", "no_data_means")
_TABLES = (".csv", ".tsv", ".txt", ".xls", ".xlsx", ".ods")
_LISTED = {
    "encoding": ("utf-8", "gb18030", "big5", "utf-16", "cp1252"),
    "timezone": ("Asia/Shanghai", "UTC", *(f"UTC{hours:+}" for hours in range(-12, 15) if hours)),
    "bad_rows": ("drop",),
}


def is_strokes(program: Program, entry: FileEntry) -> bool:
    return entry.role == f"part:{stroke_part(program)}"


def period_controls(entry: FileEntry, book: Phrasebook) -> list[Control]:
    return [_control(entry, key, book) for key in ("from", "to", "timezone")]


def placing_entry(content: Content) -> FileEntry | None:
    """The file that gives the subjects their places, if any may, and they are of use."""
    entries = {entry.role: entry for entry in file_entries(content) if entry.files}
    found = entries.get("outlines") or entries.get("subjects")
    is_table = found and found.files[0].lower().endswith(_TABLES)
    return None if is_table and not (content.get("parts") or content.get("layers")) else found


def datum_control(entry: FileEntry, book: Phrasebook) -> Control:
    return _control(entry, "datum", book)


def reading_controls(
    program: Program, entry: FileEntry, book: Phrasebook, is_geodata: bool, sheets: Sequence[str]
) -> Iterator[Control]:
    if entry.role.startswith("layer:"):
        yield from (_control(entry, key, book) for key in _OF_RASTER)
        return
    if sheets or "sheet" in entry.settings:
        yield replace(_control(entry, "sheet", book), options={title: title for title in sheets})
    keys = list(_OF_GEODATA if is_geodata else _OF_TEXT)
    if is_strokes(program, entry):
        keys += _OF_STROKES
    elif entry.keys[0] in ("tables", "outlines"):
        keys += ["by", *["within", "method"] * (entry.settings.get("by") == "place")]
    if entry.keys[0] in ("parts", "tables") and "datum" not in keys:
        keys.append("datum")
    yield from (_control(entry, key, book) for key in keys)


def _control(entry: FileEntry, key: str, book: Phrasebook) -> Control:
    declared = (PartFile.model_fields | Joined.model_fields).get(key)
    literals = (get_args(kind) for kind in get_args(declared.annotation if declared else None))
    words = _LISTED.get(key) or [w for own in literals for w in own if isinstance(w, str)]
    labels = {word: book.phrases.get(f"w_choice_{key}_{word}", word) for word in words}
    return option_control(book, entry.keys, entry.settings, key, labels)
