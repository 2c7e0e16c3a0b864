"""Units that stand in a column of their own, or among a row's remarks."""

import re
from collections.abc import Sequence
from dataclasses import replace
from functools import cache

from lrc.language.values.fields import Field, is_blank
from lrc.notes import MOST_NOTED
from lrc.readers.tables.blocks import has_values
from lrc.readers.tables.captions import Captions, states_unit
from lrc.readers.tables.header_row import filled, is_unit
from lrc.readers.tables.headers import Header, fitting_factor
from lrc.readers.tables.table import Table

_HEADER = re.compile(r"(.*?)(?:计量|金额)?(?:单位|units?)|备注|说明|注|remarks?|notes?|")


def with_unit_columns(table: Table, fields: Sequence[Field]) -> Table:
    """The table with the units of such columns put to their numbers."""
    read = [field for field in fields if field.name in table.found and field.is_number]
    width = max([len(table.headers), *(len(cells) for _, cells in table.rows)]) if read else 0
    for column in sorted(set(range(width)) - set(table.found.values())):
        header = table.headers[column] if column < len(table.headers) else Header(())
        is_caption = states_unit(header.text) or is_unit(header.text)
        if not (is_caption or _HEADER.fullmatch(header.bare)):
            continue
        texts = filled(table.cells(column))
        if not texts:
            table.captions.add(header.text, is_title=True)
        elif not header.text and len(texts) == 1:
            table.captions.add(texts[0], is_title=False)
        elif _HEADER.fullmatch(header.bare):
            _note_unfitting(table, header, sorted(set(texts)), read)
            for field in read:
                if _may_be_for(table, column, header, field, read):
                    table = _applied(table, column, header, field)
    return table


def _note_unfitting(
    table: Table, header: Header, texts: Sequence[str], read: Sequence[Field]
) -> None:
    """Takes units that fit no column for stated ones. Under 单位 there may be offices instead."""
    are_units = all(is_unit(text) or re.fullmatch(r".{0,3}元", text) for text in texts)
    if header.bare in ("单位", "计量单位", "unit", "units") and are_units:
        table.captions.stated += [t for t in texts if not any(fitting_factor(t, f) for f in read)]


def _may_be_for(
    table: Table, column: int, header: Header, field: Field, read: Sequence[Field]
) -> bool:
    """Whether a column's units may be a field's, and not those of a neighbour or a namesake."""
    own = table.found[field.name]
    if (named := _HEADER.fullmatch(header.bare)) and named[1]:
        return table.headers[own].bare.endswith(named[1])
    if own == column - 1:
        return True
    units = {unit for cell in set(table.cells(column)) for unit in _units_in(cell)}
    rivals = (f for f in read if f is not field and any(fitting_factor(u, f) for u in units))
    shared = any(fitting_factor(u, field) and fitting_factor(u, f) for f in rivals for u in units)
    left_is_unread = column - 1 not in table.found.values() and column > 0
    is_neighbours = left_is_unread and "单位" in header.bare and has_values(table.cells(column - 1))
    return not shared and not (is_neighbours and own < column)


def _units_in(cell: str) -> list[str]:
    if not cell.strip() or has_values([cell]):
        return []
    captions = Captions()
    captions.add(cell, is_title=False)
    return [cell.strip(" ()（）")] if is_unit(cell) else captions.units


def _applied(table: Table, column: int, header: Header, field: Field) -> Table:
    @cache
    def unit_in(cell: str) -> str:
        return next((unit for unit in _units_in(cell) if fitting_factor(unit, field)), "")

    own, cells = table.found[field.name], table.cells(column)
    units, values = list(map(unit_in, cells)), table.cells(own)
    if not any(units):
        return table
    bare = [has_values([v]) and v.strip() not in table.options.no_data for v in values]
    table.notes.tell(table.file, "unit_column", column=table.headers[own].text, other=column + 1)
    if len(
        {unit for unit, is_bare in zip(units, bare, strict=True) if is_bare} - {""}
    ) == 1 and all(unit for unit, value in zip(units, values, strict=True) if not is_blank(value)):
        headers = list(table.headers)
        headers[own] = Header((*headers[own].parts, f"({next(filter(None, units))})"))
        return replace(table, headers=headers)
    lacking = [n for n, unit, b in zip(table.numbers, units, bare, strict=True) if b and not unit]
    if lacking and re.search("单位|unit|^$", header.bare):
        about = {"column": table.headers[own].text, "count": len(lacking)}
        table.notes.doubt(table.file, "unit_lacking", rows=lacking[:MOST_NOTED], **about)
    rows = [
        (number, [*row[:own], f"{row[own]} {unit}", *row[own + 1 :]] if unit and is_bare else row)
        for (number, row), unit, is_bare in zip(table.rows, units, bare, strict=True)
    ]
    return replace(table, rows=rows)
