"""The areas and perimeters that GIS software writes beside a shape, with no unit."""

import re
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from lrc.engine.columns import Column
from lrc.language.values.fields import Field
from lrc.language.values.units import Unit
from lrc.notes import MOST_NOTED
from lrc.readers.tables.headers import Header, Wanted
from lrc.readers.tables.table import Table

# Shape_Area, SHAPE_Leng, Shape.STArea(), Shape__Length, st_area(shape), PERIMETER and the like.
_OF_SOFTWARE = re.compile(
    r"(shape|geom|st|sm|poly)[\W_]*(st)?(ar(ea?)?|le(ng?(th)?)?|perimeter)[\W_\d]*(\(shape\))?"
    r"|perimeter",
    re.I,
)
_BARE = re.compile(r"area|len(gth)?|面积|周长|长度", re.I)
# An official area is not that of the outline, but lies within this factor of it.
_LIKE = 2
# No side of a shape is more than half its perimeter.
_LIKE_A_PERIMETER = 1.5
_SAME = 1.02


def without_measures(
    table: Table, wanted: Sequence[Wanted], areas: Sequence[Column], girths: Sequence[Column]
) -> Table:
    """The table without the columns that only measure its shapes.

    `areas` and `girths` are those of the shapes: in metres first, and then in other likely units.
    """
    found, headers = dict(table.found), list(table.headers)
    for field, size in _unitless(table, wanted, "m2"):
        text, numbers = _header(table, field), _numbers(table, field)
        fit = min(_factor(numbers, own) for own in areas)
        if field.name not in table.options.columns and fit < _LIKE < _factor(
            numbers * size, areas[0]
        ):
            headers[found.pop(field.name)] = Header(())
            note = table.notes.tell if fit < _SAME else table.notes.find
            note(table.file, "measure_unread", column=text)
        else:
            _weigh_area(table, field, numbers * size / np.where(areas[0] > 0, areas[0], np.nan))
    for field, _ in _unitless(table, wanted, "m"):
        if min(_factor(_numbers(table, field), own) for own in girths) > _LIKE_A_PERIMETER:
            continue
        if field.name in table.options.columns:
            table.notes.doubt(table.file, "measure_in_doubt", column=_header(table, field))
        elif not _is_perimeter(field):
            table.notes.tell(table.file, "measure_unread", column=_header(table, field))
            headers[found.pop(field.name)] = Header(())
    for column, header in enumerate(headers):
        if column not in found.values() and _OF_SOFTWARE.fullmatch(header.text):
            table.notes.tell(table.file, "measure_unread", column=header.text)
            headers[column] = Header(())
    return replace(table, found=found, headers=headers)


def doubt_measures(table: Table, wanted: Sequence[Wanted]) -> None:
    """Doubts an area in a table that came from a GIS, and has no outlines to compare it with."""
    if any(_OF_SOFTWARE.fullmatch(header.text) for header in table.headers):
        for field, _ in _unitless(table, wanted, "m2"):
            if _header(table, field).isascii():
                table.notes.doubt(table.file, "measure_in_doubt", column=_header(table, field))


def _unitless(table: Table, wanted: Sequence[Wanted], unit: str) -> list[tuple[Field, float]]:
    """The fields of this kind that such a column gives with no unit, each with its unit's size."""
    fields = []
    for field in wanted:
        if isinstance(field, Field) and isinstance(field.type, Unit) and field.name in table.found:
            header, metric = _header(table, field), field.units.parse(unit)
            is_bare = _BARE.fullmatch(header) or _OF_SOFTWARE.fullmatch(header)
            is_alike = field.type.dimensions == metric.dimensions
            if is_bare and is_alike and field.name not in table.options.units:
                fields.append((field, float(field.type.size / metric.size)))
    return fields


def _is_perimeter(field: Field) -> bool:
    return any(word in (field.name, *field.headers) for word in ("perimeter", "girth", "周长"))


def _header(table: Table, field: Field) -> str:
    return table.headers[table.found[field.name]].text


def _numbers(table: Table, field: Field) -> Column:
    """A column's bare numbers. A cell that names its own unit is left out."""
    cells = table.texts(field.name)
    is_bare = re.compile(r"\d*\.?\d+(e[-+]?\d{1,2})?", re.I).fullmatch
    return np.array([cell if is_bare(cell) else "nan" for cell in cells], float)


def _factor(numbers: Column, measures: Column) -> float:
    """The factor by which the numbers usually differ from the measures, either way."""
    known = (numbers > 0) & (measures > 0)
    if not known.any():
        return np.inf
    return float(np.exp(np.median(np.abs(np.log(numbers[known] / measures[known])))))


def _weigh_area(table: Table, field: Field, ratios: Column) -> None:
    """Says that a stated area is used, and doubts it where it is unlike the outline's."""
    header, far = _header(table, field), np.flatnonzero((ratios > _LIKE) | (ratios < 1 / _LIKE))
    if len(far):
        rows = [table.rows[position][0] for position in far[:MOST_NOTED]]
        values = {"column": header, "count": len(far), "rows": rows}
        table.notes.doubt(table.file, "area_unlike_outline", **values)
    elif not np.isnan(ratios).all():
        table.notes.tell(table.file, "area_stated", column=header)
