"""A DataFrame, or a mapping of arrays or pint quantities, as checked columns."""

import warnings
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

import numpy as np

from lrc.engine.columns import Column, dtype_of
from lrc.engine.exact import scaled
from lrc.errors import InputError, Place, listing, located, quoted, refuse
from lrc.language.values.fields import Field
from lrc.language.values.units import Unit
from lrc.phrases import Phrase
from lrc.readers.options import Options
from lrc.readers.sheets.cells import cell_text
from lrc.readers.tables.column_units import column_unit
from lrc.readers.tables.headers import (
    Header,
    Wanted,
    could_give,
    how_near,
    match_headers,
    near_misses,
)
from lrc.readers.tables.number_columns import (
    limits,
    outside_range,
    refuse_incredible,
    shortest_decimals,
)

_TABLE = Phrase("the table")
_VETTED_AT_ONCE = 2**16


@dataclass(frozen=True)
class Arrays:
    """A caller's table as columns of one length.

    No row may be relied on until `vet` has passed it.
    """

    size: int
    columns: dict[str, Column]
    numbers: list[tuple[Column, Field, Place]]

    def vet(self, start: int, stop: int) -> None:
        """Checks the ranges of these rows. Done as they are evaluated, it spares a second pass."""
        for column, field, place in self.numbers:
            _refuse_outside(column[start:stop], field, place, start)


def read_arrays(table: Any, wanted: Sequence[Wanted], other_names: Collection[str]) -> Arrays:
    """The wanted columns of a table in memory. A single value holds for every row."""
    if not (isinstance(table, Mapping) or hasattr(table, "columns")):
        kind = type(table).__name__
        refuse(Phrase("a table is a DataFrame or a mapping of columns, not {kind}", kind=kind))
    keys = list(table if isinstance(table, Mapping) else table.columns)
    headers = [Header((str(key),)) for key in keys]
    found = match_headers(headers, wanted, Options(), Place(_TABLE))
    fields = [field for field in wanted if isinstance(field, Field)]
    unused = [
        h for c, h in enumerate(headers) if c not in found.values() and h.text not in other_names
    ]
    _warn_of_doubts(headers, found, unused, fields)
    if not any(field.name in found for field in fields):
        hint = Phrase(
            "the inputs are: {names}", names=listing((f.title for f in fields), len(fields))
        )
        refuse(Phrase("no column of the table is an input of these rules"), hint=hint)
    columns, numbers = {}, []
    for field in wanted:
        if (at := found.get(field.name)) is not None:
            values = table[keys[at]]
            if isinstance(field, Field):
                columns[field.name] = column = _column(values, headers[at], field)
                numbers += [(column, field, headers[at].place(_TABLE))] * (
                    column.size > _VETTED_AT_ONCE and field.is_number
                )
            else:
                columns[field.name] = _array(values)
    lengths = {name: len(column) for name, column in columns.items() if column.ndim}
    if len(set(lengths.values())) > 1:
        titles = {field.name: field.title for field in wanted}
        each = [
            Phrase("{name} has {length}", name=titles[name], length=length)
            for name, length in lengths.items()
        ]
        sizes = listing(each, len(each))
        refuse(Phrase("the columns differ in length: {sizes}", sizes=sizes), Place(_TABLE))
    size = next(iter(lengths.values()), 1)
    return Arrays(size, {name: np.broadcast_to(c, size) for name, c in columns.items()}, numbers)


def read_value(value: Any, field: Field) -> float:
    """One value: text, a number in the field's unit, or a pint quantity."""
    if isinstance(value, str):
        return field.read(value)
    column = _column(value, Header((field.name,)), field)
    if column.ndim:
        refuse(Phrase("{name} needs one value", name=field.title))
    return float(column)


def _warn_of_doubts(
    headers: Sequence[Header],
    found: Mapping[str, int],
    unused: Sequence[Header],
    fields: Sequence[Field],
) -> None:
    for text, field in near_misses(unused, [f for f in fields if f.name not in found]).items():
        _warn(f"column {quoted(text)} is not read; is it {field.name}?")
    for field in (field for field in fields if field.name in found):
        if how := how_near(header := headers[found[field.name]], field):
            _warn(f"column {quoted(header.text)} is read as {field.name}, but {how}")
        for other in unused if field.is_amount else ():
            if could_give(other, field):
                _warn(f"column {quoted(other.text)} is not read, but could be {field.name} too")


def _warn(text: str) -> None:
    warnings.warn(text, stacklevel=6)


def _array(values: Any) -> Column:
    kind = getattr(values, "dtype", np.dtype(object))
    if np.ma.isMaskedArray(values):
        return np.asarray(np.ma.filled(values, np.nan) if kind.kind == "f" else values.tolist())
    if hasattr(values, "isna") and not isinstance(kind, np.dtype):
        stored = getattr(kind, "numpy_dtype", np.dtype(object))
        if stored.kind == "f":
            return np.asarray(values.to_numpy(stored, na_value=np.nan))
        return np.asarray(values.astype(object).where(values.notna(), None))
    if isinstance(values, list | tuple) and len(set(map(type, values))) > 1:
        return np.fromiter(values, object, len(values))
    if isinstance(values, list | tuple) and values and hasattr(values[0], "unit_items"):
        return np.fromiter(values, object, len(values))
    return np.asarray(values)


def _unit_text(quantity: Any) -> str:
    """A quantity's unit in pint's own names, which our table of spellings knows."""
    return " ".join(f"{name}^{float(power):g}" for name, power in quantity.unit_items()) or "1"


def _column(values: Any, header: Header, field: Field) -> Column:
    place, factor = header.place(_TABLE), Fraction(1)
    try:
        if hasattr(values, "unit_items") and isinstance(field.type, Unit):
            factor, values = field.factor_from(_unit_text(values)), values.magnitude
        elif isinstance(field.type, Unit) and (unit := column_unit(header, field, Options())):
            factor = unit[1]
        array = _array(values)
    except InputError as error:
        raise error.at(place) from None
    except ValueError:
        refuse(Phrase("a column needs one value for each row"), place)
    if array.ndim > 1:
        cause = Phrase("a column needs one value for each row")
        hint = Phrase("flatten it with ravel()")
        refuse(cause, place, hint)
    numeric = field.is_number and array.dtype.kind in "fiu"
    column = (_numbers if numeric else _words)(array.reshape(-1), field, factor, place)
    refuse_incredible(column, field, place)
    return column.reshape(array.shape)


def _row_place(place: Place, row: int) -> Place:
    return Place(Phrase("{column}, row {row} (from 0)", column=place.where, row=row))


def _numbers(array: Column, field: Field, factor: Fraction, place: Place) -> Column:
    if array.dtype.kind == "f" and array.itemsize < 8:
        array = shortest_decimals(array)
    array = array.astype(np.float64, copy=False)
    array = array if factor == 1 else scaled(array, factor)
    _refuse_outside(array[:_VETTED_AT_ONCE], field, place)
    return array


def _refuse_outside(values: Column, field: Field, place: Place, first_row: int = 0) -> None:
    least, beyond = limits(field)
    if len(values) and (np.fmin.reduce(values) < least or np.fmax.reduce(values) >= beyond):
        row = int(outside_range(values, field).argmax())
        with located(_row_place(place, first_row + row)):
            field.refuse_range(values[row])


def _words(array: Column, field: Field, factor: Fraction, place: Place) -> Column:
    if array.dtype == object:
        array = np.array([_text(value) for value in array], str)
    distinct, firsts, inverse = np.unique(array, return_index=True, return_inverse=True)
    values = np.empty(len(distinct), dtype_of(field.type))
    for position in np.argsort(firsts):
        try:
            values[position] = field.read(_text(distinct[position]), factor)
        except InputError as error:
            raise error.at(_row_place(place, firsts[position])) from None
    return values[inverse]


def _text(value: Any) -> str:
    if hasattr(value, "unit_items"):
        return f"{value.magnitude} {_unit_text(value)}"
    if isinstance(value, Fraction):
        return repr(float(value))
    if isinstance(value, np.bool_):
        return cell_text(bool(value))
    return "" if str(value) in ("<NA>", "NaT") else cell_text(value)
