"""One table made of several blocks, in which each cell keeps its own header, unit and row."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from lrc.engine.columns import Column, Positions, dtype_of
from lrc.errors import Place, located, refuse
from lrc.language.values.fields import Field, is_blank
from lrc.phrases import Phrase
from lrc.readers.tables.captions import Captions
from lrc.readers.tables.column_units import column_unit, refuse_two_units
from lrc.readers.tables.headers import Header, Label, Wanted, refuse_several
from lrc.readers.tables.table import Faults, Table
from lrc.text import folded


class Home(NamedTuple):
    """Where a cell stood."""

    header: Header
    captions: Captions
    row: int


@dataclass(frozen=True)
class Gathered(Table):
    """A table of several blocks. `homes` has, for each row, the home of each cell that it has."""

    homes: Sequence[Mapping[int, Home]] = ()

    def taking(self, positions: Sequence[int] | Positions) -> "Gathered":
        rows, homes = [self.rows[at] for at in positions], [self.homes[at] for at in positions]
        return replace(self, rows=rows, homes=homes)

    def place(self, position: int | None = None, name: str = "") -> Place:
        if position is not None and name and (home := self.homes[position].get(self.found[name])):
            return home.header.place(self.name, home.row)
        return super().place(position, name)

    def numbers_of(self, name: str) -> list[int]:
        homes = (own.get(self.found[name]) for own in self.homes)
        return [home.row if home else row for home, row in zip(homes, self.numbers, strict=True)]

    def values_and_faults(self, field: Field) -> tuple[Column, Faults]:
        values, faults = np.full(len(self), field.nothing, dtype_of(field.type)), Faults()
        for positions, block in self._blocks(field):
            values[positions], own = block.values_and_faults(field)
            faults |= {positions[at]: fault for at, fault in own.items()}
        return values, faults

    def printed_steps(self, field: Field) -> Column:
        steps = np.zeros(len(self))
        for positions, block in self._blocks(field):
            steps[positions] = block.printed_steps(field)
        return steps

    def _blocks(self, field: Field) -> Iterator[tuple[list[int], Table]]:
        """A field's cells under each header, as tables of one column, with their positions."""
        column = self.found[field.name]
        cells, under = self.cells(column), defaultdict(list)
        for position, homes in enumerate(self.homes):
            if home := homes.get(column):
                under[home.header, home.captions].append(position)
        for (header, captions), positions in under.items():
            rows = [(self.homes[at][column].row, [cells[at]]) for at in positions]
            about = (self.options, self.notes, captions, self.separator, self.decimal)
            yield positions, Table(self.file, self.name, [header], {field.name: 0}, rows, *about)


def gathered(
    blocks: Sequence[Table], wanted: Sequence[Wanted], rows: Sequence[Sequence[int]] = ()
) -> Gathered:
    """The blocks as one table. A block may add rows, or add columns to the rows of another.

    `rows` has the row of each column, for blocks that were transposed.
    """
    _refuse_lost_units(blocks, [f for f in wanted if isinstance(f, Field) and f.is_number])
    labels = [one.name for one in wanted if isinstance(one, Label)]
    keys = [name for name in labels if all(name in block.found for block in blocks)]
    keys = [name for name in keys if name != "name" or "id" not in keys]
    headers, found, columns = _united_columns(blocks)
    of_labels = {found[name] for name in labels if name in found}
    of_inputs = {column: name for name, column in found.items() if name not in labels}
    if not keys and len({frozenset(block.found) for block in blocks}) > 1:
        cause = Phrase("the table goes on under another header, and no column of names links them")
        hint = Phrase("put all columns under one header")
        refuse(cause, blocks[1].place(0 if len(blocks[1]) else None), hint)
    united: list[tuple[int, list[str]]] = []
    homes: list[dict[int, Home]] = []
    earlier: dict[tuple[str, ...], list[int]] = defaultdict(list)
    for count, (block, places) in enumerate(zip(blocks, columns, strict=True)):
        texts = [block.texts(name) for name in keys]
        own = set(places.values()) - of_labels
        for position, (number, cells) in enumerate(block.rows):
            key = tuple(folded(text[position]) for text in texts)
            cells = cells + [""] * (len(block.headers) - len(cells))
            fitting = (at for at in earlier[key] if not own <= homes[at].keys())
            at = next(fitting, len(united)) if any(key) else len(united)
            if at == len(united):
                united.append((number, [""] * len(headers)))
                homes.append({})
                earlier[key] += [at] * any(key)
            for column, place in places.items():
                row = rows[count][column] if rows else number
                home, before = (
                    Home(block.headers[column], block.captions, row),
                    united[at][1][place],
                )
                if is_blank(before):
                    united[at][1][place], homes[at][place] = cells[column], home
                elif place in of_inputs and cells[column] != before and not is_blank(cells[column]):
                    field = next(one for one in wanted if one.name == of_inputs[place])
                    both = [homes[at][place].header, home.header]
                    refuse_several(field, both, home.header.place(block.name, row))
    first = blocks[0]
    about = (first.options, first.notes, first.captions, first.separator, first.decimal)
    return Gathered(first.file, first.name, headers, found, united, *about, homes=homes)


def _united_columns(
    blocks: Sequence[Table],
) -> tuple[list[Header], dict[str, int], list[dict[int, int]]]:
    """The headers of all blocks, the column of each field, and where each block's columns go."""
    headers: list[Header] = []
    known: dict[tuple[str, int], int] = {}
    columns = []
    for block in blocks:
        names, places = {column: name for name, column in block.found.items()}, {}
        for column, header in enumerate(block.headers):
            repeats = block.headers[:column].count(header)
            key = (names[column], -1) if column in names else (header.text, repeats)
            places[column] = known.setdefault(key, len(headers))
            headers += [header] * (places[column] == len(headers))
        columns.append(places)
    return headers, {name: at for (name, repeats), at in known.items() if repeats < 0}, columns


def _refuse_lost_units(blocks: Sequence[Table], fields: Sequence[Field]) -> None:
    """Refuses a column with no unit, where the same has one in another block."""
    for field in fields:
        units = []
        for block in (block for block in blocks if field.name in block.found):
            with located(block.place(name=field.name)):
                header = block.headers[block.found[field.name]]
                units.append((block, column_unit(header, field, block.options, block.captions)))
        other = next((unit[0] for _, unit in units if unit and unit[1] != 1), None)
        for block, unit in units:
            if other and not unit:
                with located(block.place(name=field.name)):
                    refuse_two_units(field, [other, field.units.phrase(field.type)])  # type: ignore[arg-type]
