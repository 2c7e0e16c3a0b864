"""What a file holds for a rule set, told by its contents and not by its name."""

import re
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal

import shapely

from lrc.assessment.tables.ids import ID, NAME
from lrc.assessment.tables.part_sheets import Workbook
from lrc.assessment.tables.stations import OF_STATIONS
from lrc.assessment.tables.subjects import fields_of
from lrc.errors import InputError, Problem
from lrc.language.formulas.terms import SUBJECT
from lrc.language.program import Program
from lrc.notes import Notes
from lrc.readers.containers import MOST_UNPACKED_STREAM, chosen_members, contents
from lrc.readers.coordinates import LATITUDE, LONGITUDE
from lrc.readers.features import Features, read_features
from lrc.readers.options import Options
from lrc.readers.strokes.read import read_strokes
from lrc.readers.strokes.rows import StrokeOptions
from lrc.readers.tables.headers import Label, Wanted

_RASTER_STARTS = re.compile(rb"II[*+]\0|MM\0[*+]|EHFA_HEADER|\s*ncols\s", re.I)
_BINARY_STARTS = (b"PK", b"PAR1", b"\xd0\xcf", b"SQLite", b"\0\0", b"{", b"[")
_SAMPLE_BYTES = 2**19
_PLACE = {LATITUDE.name, LONGITUDE.name}


@dataclass(frozen=True)
class FileContents:
    """One file as far as a draft needs it.

    `inputs` has those that its columns would give, for each entity that it could be of.
    """

    name: str
    kind: Literal["strokes", "raster", "outlines", "table", "unreadable"]
    inputs: dict[str, list[str]] = field(default_factory=dict)
    headers: list[str] = field(default_factory=list)
    keys: list[str] = field(default_factory=list)  # its ids and names
    rows: int = 0
    has_results: bool = False
    is_located: bool = False
    names_stations: bool = False
    problem: Problem | None = None


def contents_of(program: Program, path: Path, name: str) -> FileContents:
    try:
        with _start_of(path, name) as (start, sample):
            if _RASTER_STARTS.match(start):
                return FileContents(name, "raster")
            as_table = _as_table(program, sample, name)
            # A table of claims has days and places too, but also other inputs.
            others = set(as_table.inputs.get(SUBJECT, ())) - _PLACE
            if len(others) < 2 and (as_strokes := _as_strokes(program, sample, name, as_table)):
                return as_strokes
        return as_table if sample == path else _as_table(program, path, name)
    except InputError as error:
        return FileContents(name, "unreadable", problem=error.problems[0])


def stroke_part(program: Program) -> str | None:
    """The part that is read from stroke files, if the rules have one."""
    by_day = (p for p, how in program.placed.items() if how.measurement == "nearest_that_day")
    return next(iter([*program.belongs, *by_day]), None)


def table_parts(program: Program) -> list[str]:
    """The parts that are read from tables or geodata."""
    parts = (e.name for e in program.entities.values() if e.parents and not e.is_pair)
    return [part for part in parts if part != stroke_part(program)]


@contextmanager
def _start_of(path: Path, name: str) -> Iterator[tuple[bytes, Path]]:
    """A file's first bytes, and a file to look at: itself, or the first lines of a long text."""
    if path.is_dir():
        yield b"", path
        return
    first = chosen_members(contents(path, name, MOST_UNPACKED_STREAM), name, None)[0]
    start = first.start(_SAMPLE_BYTES)
    if len(start) < _SAMPLE_BYTES or start.lstrip(b"\xef\xbb\xbf \r\n").startswith(_BINARY_STARTS):
        yield start, path
        return
    # In UTF-16 a line ends one byte later.
    lines = re.match(rb".*\n\0?|", start, re.S)
    with tempfile.TemporaryDirectory() as folder:
        sample = Path(folder, "sample.txt")
        sample.write_bytes(lines[0] if lines else b"")
        yield start, sample


def _as_strokes(
    program: Program, path: Path, name: str, table: FileContents
) -> FileContents | None:
    if not (part := stroke_part(program)) or table.kind == "outlines":
        return None
    options, fields = StrokeOptions(bad_rows="drop"), fields_of(program, part)
    try:
        with read_strokes({name: path}, fields, options, Notes()) as strokes:
            counts = strokes.record_counts
            return FileContents(name, "strokes") if counts.records > 2 * counts.rejected else None
    except InputError as error:
        # With a place and a current it is meant as strokes, and the user must hear what is amiss.
        features = _read(path, name, [*fields, LATITUDE, LONGITUDE], Options())
        if isinstance(features, Features) and fields and len(features.table.found) > len(_PLACE):
            return FileContents(name, "strokes", problem=error.problems[0])
        return None


def _as_table(program: Program, path: Path, name: str) -> FileContents:
    options = Workbook(program, path, name).for_subjects(Options())
    main = program.main
    result = Label("result", (main.name, main.label("en"), main.label("zh")))
    features = _read(path, name, [*fields_of(program), ID, NAME, result], options)
    if isinstance(features, Problem):
        return FileContents(name, "unreadable", problem=features)
    table, shapes = features.table, features.shapes
    inputs = {SUBJECT: [found for found in table.found if found in program.inputs()]}
    for part in table_parts(program):
        own = _read(path, name, [*fields_of(program, part), LATITUDE, LONGITUDE], options)
        if isinstance(own, Features):
            is_located = shapes is not None or own.table.found.keys() >= _PLACE
            if is_located == (part in program.placed):
                inputs[part] = [found for found in own.table.found if found in program.inputs(part)]
    located = _read(path, name, [LATITUDE, LONGITUDE, OF_STATIONS], options)
    columns = located.table.found.keys() if isinstance(located, Features) else set[str]()
    return FileContents(
        name,
        "outlines" if shapes is not None and (shapely.area(shapes) > 0).any() else "table",
        inputs,
        [header.text for header in table.headers],
        [text for key in (ID.name, NAME.name) if key in table.found for text in table.texts(key)],
        len(table),
        result.name in table.found,
        shapes is not None or columns >= _PLACE,
        OF_STATIONS.name in columns,
    )


def _read(path: Path, name: str, wanted: list[Wanted], options: Options) -> Features | Problem:
    try:
        return read_features(path, name, wanted, options, Notes())
    except InputError as error:
        return error.problems[0]
