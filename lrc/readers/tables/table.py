"""A table with its columns matched to fields, and its cells read as their values."""

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cache

import numpy as np

from lrc.engine.columns import Column, Positions, dtype_of
from lrc.errors import InputError, Place, Problem, located, quoted, row_place
from lrc.language.values.calendar import is_day, order_shown, year_first
from lrc.language.values.fields import CHECK_THE_UNIT, Field
from lrc.language.values.scales import Scale
from lrc.language.values.units import Unit
from lrc.notes import Notes
from lrc.phrases import Phrase, in_each_language
from lrc.readers.options import Options
from lrc.readers.sheets.read import Row
from lrc.readers.tables.captions import Captions
from lrc.readers.tables.column_units import column_unit
from lrc.readers.tables.decimal_mark import with_point
from lrc.readers.tables.headers import Header, near_misses
from lrc.readers.tables.minutes import is_in_minutes, with_signs
from lrc.readers.tables.number_columns import (
    median_outside,
    outside_range,
    plain_numbers,
    refuse_incredible,
    unit_of,
)
from lrc.readers.tables.unread_words import words_in
from lrc.text import folded, plain

Faults = dict[int, Problem]
_MOST_DISTINCT = 500


@dataclass(frozen=True)
class Table:
    """Some or all of a file's rows. `found` gives the column of each field that it has."""

    file: str
    name: str
    headers: Sequence[Header]
    found: dict[str, int]
    rows: Sequence[Row]
    options: Options
    notes: Notes
    captions: Captions
    separator: str = ""
    decimal: str | None = "point"

    def __len__(self) -> int:
        return len(self.rows)

    @property
    def numbers(self) -> list[int]:
        return [number for number, _ in self.rows]

    def numbers_of(self, name: str) -> list[int]:
        """The rows in which a field's cells stand."""
        return self.numbers

    def taking(self, positions: Sequence[int] | Positions) -> "Table":
        return replace(self, rows=[self.rows[position] for position in positions])

    def place(self, position: int | None = None, name: str = "") -> Place:
        row = None if position is None else self.rows[position][0]
        if name:
            return self.headers[self.found[name]].place(self.name, row)
        return Place(self.name) if row is None else row_place(self.name, row)

    def cells(self, column: int) -> list[str]:
        return [cells[column] if column < len(cells) else "" for _, cells in self.rows]

    def texts(self, name: str) -> list[str]:
        return [unwrapped(cell) for cell in self.cells(self.found[name])]

    def distinct(self, name: str) -> tuple[list[str], Positions]:
        """A column's different texts, and which of them each row has."""
        codes: dict[str, int] = {}
        which = np.array([codes.setdefault(text, len(codes)) for text in self.texts(name)], np.intp)
        return list(codes), which

    def values(self, field: Field) -> Column:
        values, faults = self.values_and_faults(field)
        if faults:
            raise InputError(*faults.values())
        return values

    def values_and_faults(self, field: Field) -> tuple[Column, Faults]:
        """A field's values, missing where a cell is faulty, and the faults by row position."""
        cells, factor = self.cells(self.found[field.name]), self._factor(field)
        if self.options.no_data:
            fills = {_canonical(fill) for fill in self.options.no_data}
            absent = {cell for cell in set(cells) if _canonical(cell) in fills}
            cells = ["" if cell in absent else cell for cell in cells]
        if is_day(field.type) and (order := order_shown(set(cells))):
            cells = [year_first(cell, order) for cell in cells]
        signed = with_signs(cells) if self.is_in_minutes(field) else None
        bare = field.is_number and self.decimal == "point" and not signed
        values = plain_numbers(cells, factor) if bare else None
        doubtful: Sequence[int]
        if values is None:
            values, doubtful = np.empty(len(cells), dtype_of(field.type)), range(len(cells))
        else:
            self._check_median(field, values)
            doubtful = np.flatnonzero(outside_range(values, field)).tolist()
        read = cache(lambda cell: self._read(signed(cell) if signed else cell, field, factor))
        faults: Faults = {}
        for position in doubtful:
            try:
                values[position] = read(cells[position])
            except InputError as error:
                values[position] = field.nothing
                fault = error.at(self.place(position, field.name)).problems[0]
                if fault.hint == CHECK_THE_UNIT:
                    hint = Phrase(
                        "{hint}; for a whole column, state `units: {{{name}: ...}}`",
                        hint=fault.hint,
                        name=field.name,
                    )
                    fault = replace(fault, hint=hint)
                faults[position] = fault
        if isinstance(doubtful, range):
            self._check_median(field, values)
        return values, faults

    def is_in_minutes(self, field: Field) -> bool:
        return is_in_minutes(self.headers[self.found[field.name]], field, self.options)

    def printed_steps(self, field: Field) -> Column:
        """One unit of each number's last digit, in the field's unit."""
        factor = self._factor(field)

        @cache
        def step(cell: str) -> float:
            with suppress(InputError):
                return field.step(with_point(unwrapped(cell), self.decimal, self.separator), factor)
            return 0.0

        cells = self.cells(self.found[field.name])
        # Programs write a column of whole numbers as 12.0 once it has passed through a float.
        if len(set(cells) - {""}) > 3 and all(cell.endswith(".0") for cell in cells if cell):
            cells = [cell.removesuffix(".0") for cell in cells]
        return np.array(list(map(step, cells)), np.float64)

    def overlong(self) -> Faults:
        """Rows with more cells than the header has: their values may have slipped sideways."""
        width = len(self.headers)
        named = max(column for column, header in enumerate(self.headers) if header.text) + 1
        hint = Phrase(
            "put quotes around a cell that holds {separator}", separator=quoted(self.separator)
        )
        return {
            position: Problem(
                Phrase(
                    "this row has {count} cells, and the header {width}",
                    count=len(cells),
                    width=named,
                ),
                self.place(position),
                hint,
            )
            for position, (_, cells) in enumerate(self.rows if self.separator else ())
            if len(cells) > width and "".join(cells[named:]).strip()
        }

    def short_rows(self) -> list[int]:
        """The positions of the rows that end before a column that is read."""
        needed = max(self.found.values(), default=0) if self.separator else 0
        return [position for position, (_, cells) in enumerate(self.rows) if len(cells) <= needed]

    def note_unused(self, fields: Sequence[Field], other_names: Sequence[str] = ()) -> None:
        used = set(self.found.values())
        unused = [h for column, h in enumerate(self.headers) if column not in used and h.text]
        if unused:
            self.notes.tell(self.file, "unused_columns", columns=[h.text for h in unused])
        absent = [f for f in fields if f.name not in (*self.found, *self.options.columns)]
        strange = [header for header in unused if header.bare not in map(folded, other_names)]
        for text, field in near_misses(strange, absent).items():
            self.notes.find(self.file, "near_miss", header=text, name=field.title)
        of_words = [field for field in absent if isinstance(field.type, Scale)]
        for column, header in enumerate(self.headers if of_words else ()):
            if column not in used and (header in strange or not header.text):
                cells = list(dict.fromkeys(self.cells(column)))[:_MOST_DISTINCT]
                words = {f: own for f in of_words if (own := words_in(header, cells, f))}
                if words:
                    self.notes.tell(
                        self.file,
                        "unread_words",
                        header=header.text or str(column + 1),
                        names=[field.title for field in words],
                        words=[" ".join(own) for own in words.values()],
                    )

    def _read(self, cell: str, field: Field, factor: Fraction) -> float:
        cell = unwrapped(cell)
        if field.is_number:
            cell = with_point(cell, self.decimal, self.separator)
        return field.read(cell, factor)

    def _factor(self, field: Field) -> Fraction:
        if not (isinstance(field.type, Unit) and field.is_number):
            return Fraction(1)
        header = self.headers[self.found[field.name]]
        if self.is_in_minutes(field):
            self.notes.tell(self.file, "read_as_minutes", column=header.text)
            return Fraction(1)
        with located(self.place(name=field.name)):
            unit = column_unit(header, field, self.options, self.captions)
        own = field.units.phrase(field.type)
        if unit and unit[1] != 1:
            values = {"column": header.text, "given": unit[0], "unit": own}
            self.notes.tell(self.file, "unit_converted", **values)
        elif not unit and field.type.text and "[angle]" not in field.type.dimensions:
            cells = self.cells(self.found[field.name]) if self.rows else ["0"]
            if any(cell.strip()[-1:].isdigit() for cell in cells):
                self.notes.tell(self.file, "unit_assumed", column=header.text, unit=own)
        return unit[1] if unit else Fraction(1)

    def _check_median(self, field: Field, values: Column) -> None:
        refuse_incredible(values, field, self.place(name=field.name))
        if field.usual and (median := median_outside(values, field.usual)) is not None:
            unit = unit_of(field)
            shown = in_each_language(lambda language: f"{median:g} {unit.of(language)}")
            found = {"median": shown, "usual": str(field.usual.text)}
            self.notes.doubt(self.file, "unusual", name=field.title, **found)


def unwrapped(cell: str) -> str:
    """A cell's own text. Exports guard leading zeros by writing ="010100" or '010100."""
    cell = cell.strip()
    if cell.startswith(("=", "'")) and (found := re.fullmatch(r'="([^"]*)"|\'([-+=@\d].*)', cell)):
        return found[1] or found[2] or ""
    return cell


def _canonical(cell: str) -> str | float:
    try:
        return float(plain(cell).replace(",", "."))
    except ValueError:
        return folded(cell)
