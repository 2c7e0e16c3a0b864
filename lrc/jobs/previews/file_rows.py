"""A file's first rows as lrc reads them: each column's use, its unit and its values."""

import itertools
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path

from lrc.assessment.tables.ids import ID, NAME
from lrc.assessment.tables.part_sheets import Workbook
from lrc.assessment.tables.parts import columns_of_part
from lrc.assessment.tables.subjects import fields_of
from lrc.assessment.tables.yearly import YEAR, year_columns
from lrc.audit.claim_fields import claim_fields
from lrc.errors import InputError, Problem
from lrc.explain.digits import shown
from lrc.explain.formatter import Formatter
from lrc.jobs.previews.controls import Control, stated_at
from lrc.jobs.previews.file_options import is_strokes, reading_controls
from lrc.jobs.remarks import Remark, findings_among, remarks_of
from lrc.jobs.workspace.edits import control_name
from lrc.jobs.workspace.file_entries import FileEntry, options_of
from lrc.jobs.workspace.folders import AssessmentFolder
from lrc.language.formulas.terms import SUBJECT, Named
from lrc.language.values.fields import Field
from lrc.language.values.numbers import SIGNIFICANT_DIGITS
from lrc.language.values.scales import Scale
from lrc.notes import Notes
from lrc.phrases import in_language
from lrc.readers.containers import MOST_UNPACKED_STREAM, Content, chosen_members, contents
from lrc.readers.coordinates import LATITUDE, LONGITUDE
from lrc.readers.features import read_features
from lrc.readers.geodata.formats import START, format_of
from lrc.readers.options import Options
from lrc.readers.sheets.read import Row, read_sheets
from lrc.readers.strokes import columns as stroke_columns
from lrc.readers.strokes.layouts import stroke_sheets
from lrc.readers.strokes.rows import StrokeOptions
from lrc.readers.tables.column_units import column_unit
from lrc.readers.tables.from_sheets import bodies_of
from lrc.readers.tables.headers import Wanted
from lrc.readers.tables.table import Faults, Table

_FIRST_ROWS, _MOST_FAULTY, _RAW_ROWS, _LONGEST_CELL = 4, 6, 10, 60


@dataclass(frozen=True)
class ReadCell:
    """A cell's own text, and the value that it gives if that reads otherwise."""

    text: str
    value: str = ""
    is_faulty: bool = False


@dataclass(frozen=True)
class ReadColumn:
    """`use` is the name that it is read as. A `fixed` use, in words, cannot be chosen."""

    header: str
    cells: list[ReadCell]
    use: str = ""
    fixed: str = ""
    unit: Control | None = None


@dataclass
class FileRows:
    """`numbers` are the rows that are shown, and `uses` what a column may be read as.

    `raw` has the first rows before any header was found. `count` is None if not all were read.
    """

    numbers: list[int] = field(default_factory=list)
    columns: list[ReadColumn] = field(default_factory=list)
    uses: dict[str, str] = field(default_factory=dict)
    raw: list[Row] = field(default_factory=list)
    encoding: str = ""
    count: int | None = None
    options: list[Control] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    remarks: list[Remark] = field(default_factory=list)


def file_rows(folder: AssessmentFolder, entry: FileEntry, name: str, language: str) -> FileRows:
    folder.refuse_outside()
    formatter, found = Formatter(folder.program(), language), FileRows()
    reader = _Reader(formatter, entry, folder.at(name), name, folder.is_audit)
    is_geodata, sheets = reader.look_inside(found)
    found.options += reading_controls(
        formatter.program, entry, formatter.phrases, is_geodata, sheets
    )
    if not entry.role.startswith("layer:"):
        reader.read(found)
    return found


@dataclass(frozen=True)
class _Reader:
    """Reads one file in its role, as a run would."""

    formatter: Formatter
    entry: FileEntry
    path: Path
    name: str
    is_claimed: bool

    def look_inside(self, found: FileRows) -> tuple[bool, list[str]]:
        """Enters the raw rows. Gives whether it is geodata, and the titles of its sheets."""
        with suppress(InputError):
            if self.path.is_dir() or format_of((content := self._content()).start(START)):
                return True, []
            options = self._options()
            sheets = read_sheets(content, options.model_copy(update={"sheet": None}), Notes())
            sheet = next((one for one in sheets if one.title == options.sheet), sheets[0])
            rows = itertools.islice(sheet.rows, _RAW_ROWS)
            found.raw = [(n, [cell[:_LONGEST_CELL] for cell in cells]) for n, cells in rows]
            found.encoding = sheet.encoding.upper().removesuffix("-SIG")
            return False, [one.title for one in sheets if len(sheets) > 1]
        return False, []

    def read(self, found: FileRows) -> None:
        wanted, notes = self._wanted(), Notes()
        found.uses = {one.name: self._label(one) for one in wanted}
        try:
            table = self._table(wanted, self._options(), notes)
        except InputError as error:
            found.problems += error.problems
            if (table := self._bare_table()) is None:  # type: ignore[assignment]
                return
        found.count = None if self._is_strokes else len(table)
        self._enter_columns(found, table, [one for one in wanted if isinstance(one, Field)])
        plain = ("unit_converted", "unused_columns")
        notes = Notes(replace(n, file="") for n in notes if n.message.key not in plain)
        found.remarks = remarks_of(notes, findings_among(notes, self.formatter), self.formatter)

    @property
    def _is_strokes(self) -> bool:
        return is_strokes(self.formatter.program, self.entry)

    @property
    def _entity(self) -> str:
        kind, _, name = self.entry.role.partition(":")
        return name if kind == "part" else SUBJECT

    def _options(self) -> Options:
        return options_of(self.entry, StrokeOptions if self._is_strokes else Options)

    def _content(self) -> Content:
        inside = contents(self.path, self.name, MOST_UNPACKED_STREAM)
        return chosen_members(inside, self.name, self.entry.settings.get("member"))[0]

    def _wanted(self) -> list[Wanted]:
        program, entity = self.formatter.program, self._entity
        if self.is_claimed:
            return [ID, NAME, *claim_fields(program).values()]
        if self._is_strokes:
            return [LATITUDE, LONGITUDE, *fields_of(program, entity), *stroke_columns.LABELS]
        if entity in program.placed:
            return [ID, NAME, *fields_of(program, entity), LONGITUDE, LATITUDE]
        if entity != SUBJECT:
            return columns_of_part(program, entity)
        fields = [] if self.entry.role == "outlines" else fields_of(program)
        is_joined = self.entry.keys[0] == "tables"
        by_place = is_joined and self.entry.settings.get("by") == "place"
        places = [f for f in (LONGITUDE, LATITUDE) if by_place and f.name not in program.inputs()]
        is_yearly = is_joined and any(one.about.yearly for one in program.inputs().values())
        return [*fields, *places, ID, NAME, *[YEAR] * is_yearly]

    def _table(self, wanted: Sequence[Wanted], options: Options, notes: Notes) -> Table:
        if self._is_strokes:
            sheets = stroke_sheets(self._content(), options, notes)
            start = next(bodies_of(sheets, wanted, options, notes)).start
            return replace(start, found=stroke_columns.settle_columns(start)) if wanted else start
        if self.entry.role == "subjects":
            options = Workbook(self.formatter.program, self.path, self.name).for_subjects(options)
        return read_features(self.path, self.name, wanted, options, notes).table

    def _bare_table(self) -> Table | None:
        """With only the columns that were chosen, so that the choice can go on after an error."""
        with suppress(InputError):
            options = self._options()
            table = self._table(
                [], options.model_copy(update={"columns": {}, "units": {}}), Notes()
            )
            at = {header.text: column for column, header in enumerate(table.headers)}
            chosen = {str(name): at[text] for name, text in options.columns.items() if text in at}
            return replace(table, found=chosen, options=options)
        return None

    def _enter_columns(self, found: FileRows, table: Table, fields: list[Field]) -> None:
        uses = {column: name for name, column in table.found.items()}
        read = {table.found[one.name]: one for one in fields if one.name in table.found}
        series = self.formatter.program.inputs().get(self.entry.settings.get("series", ""))
        years = year_columns(table) if series else []
        values: dict[int, tuple[Sequence[float], Faults]] = {}
        for column, one in read.items():
            try:
                own, faults = table.values_and_faults(one)
                values[column] = own.tolist(), faults
            except InputError as error:
                found.problems += error.problems
        faulty = sorted({at for _, faults in values.values() for at in faults})
        if self.entry.settings.get("bad_rows") != "drop" and not self.is_claimed:
            found.problems += (f[at] for at in faulty for _, f in values.values() if at in f)
        rows = sorted({*range(min(_FIRST_ROWS, len(table))), *faulty[:_MOST_FAULTY]})
        found.numbers, first = [table.rows[at][0] for at in rows], table.taking(rows)
        for column, header in enumerate(table.headers):
            cells = [ReadCell(text[:_LONGEST_CELL]) for text in first.cells(column)]
            if column in values:
                cells = list(self._read_cells(cells, rows, read[column], *values[column]))
            if header.text or column in uses:
                fixed = series.label(self.formatter.language) if series and column in years else ""
                unit = self._unit(table, read[column]) if column in read else None
                found.columns.append(
                    ReadColumn(header.text, cells, uses.get(column, ""), fixed, unit)
                )

    def _read_cells(
        self,
        cells: list[ReadCell],
        rows: list[int],
        wanted: Field,
        values: Sequence[float],
        faults: Faults,
    ) -> Iterator[ReadCell]:
        named, formatter = self._named(wanted), self.formatter
        for cell, at in zip(cells, rows, strict=True):
            value = values[at]
            if at in faults or not cell.text.strip():
                yield replace(cell, is_faulty=at in faults)
            elif value != value or (isinstance(wanted.type, Scale) and value < 0):
                yield replace(cell, value=formatter.say("not_given"))
            elif wanted.is_number and _is_number(cell.text, value):
                yield cell
            else:
                text = formatter.value(named, value, SIGNIFICANT_DIGITS) if named else shown(value)
                yield replace(cell, value="" if text == cell.text else text)

    def _unit(self, table: Table, wanted: Field) -> Control | None:
        if not wanted.is_number or not (own := self.formatter.unit(wanted.type)):
            return None
        header, said = table.headers[table.found[wanted.name]], None
        with suppress(InputError):
            unstated = table.options.model_copy(update={"units": {}})
            said = column_unit(header, wanted, unstated, table.captions)
        say, keys = self.formatter.say, ["units", wanted.name]
        return Control(
            control_name([*self.entry.keys, *keys]),
            say("w_unit_of", header=header.text),
            stated_at(self.entry.settings, keys),
            unset=said[0] if said else say("w_default", value=own),
        )

    def _named(self, wanted: Wanted) -> Named | None:
        names = self.formatter.program.names
        owners = (entity for entity in (self._entity, *names) if wanted.name in names[entity])
        entity = next(owners, None) if isinstance(wanted, Field) else None
        return names[entity][wanted.name] if entity else None

    def _label(self, wanted: Wanted) -> str:
        formatter = self.formatter
        if named := self._named(wanted):
            return named.label(formatter.language)
        title = str(in_language(wanted.title, formatter.language)).partition("（")[0]
        return formatter.phrases.phrases.get(f"w_use_{wanted.name}", title.replace("_", " "))


def _is_number(text: str, value: float) -> bool:
    try:
        return float(text) == value
    except ValueError:
        return False
