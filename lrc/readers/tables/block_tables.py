"""Makes a table of each block of a sheet, and one of them all."""

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

from lrc.errors import InputError, Place, located, refuse, row_place
from lrc.language.source.yaml_tree import Text
from lrc.language.values.fields import Field
from lrc.notes import MOST_NOTED, Notes
from lrc.phrases import Phrase
from lrc.readers.options import Options
from lrc.readers.sheets.read import Row, Sheet
from lrc.readers.tables.blocks import Block, has_values, heads_section
from lrc.readers.tables.captions import Captions, mentions_unit, states_unit
from lrc.readers.tables.column_units import column_unit
from lrc.readers.tables.decimal_mark import decimal_mark
from lrc.readers.tables.gathered import gathered
from lrc.readers.tables.header_row import filled, merged_units
from lrc.readers.tables.headers import (
    BRACKETS,
    Header,
    Label,
    Wanted,
    fitting_factor,
    has_column,
    match_headers,
)
from lrc.readers.tables.meaning import doubt_meanings
from lrc.readers.tables.table import Table
from lrc.readers.tables.transposed import Turned
from lrc.readers.tables.unit_columns import with_unit_columns
from lrc.text import plain

SAMPLED_ROWS = 2_000
_MOST_REMARKS, _LONGEST_REMARK = 300, 1_000


@dataclass(frozen=True)
class Reading:
    """A sheet, what messages call it, and what is wanted of it."""

    sheet: Sheet
    name: str
    wanted: Sequence[Wanted]
    options: Options
    notes: Notes

    @property
    def fields(self) -> list[Field]:
        return [one for one in self.wanted if isinstance(one, Field)]

    def decimal_in(self, rows: Sequence[Row]) -> str | None:
        cells = (cell for _, row in rows for cell in row)
        decimal = self.options.decimal or decimal_mark(cells, self.sheet.separator)
        if decimal == "comma":
            self.notes.tell(self.sheet.name, "decimal_comma")
        return decimal

    def table(self, headers: Sequence[Header], titles: Sequence[str], decimal: str | None) -> Table:
        """A table with these headers, and no rows yet."""
        found = match_headers(headers, self.wanted, self.options, Place(self.name))
        unread = (header.bare for c, header in enumerate(headers) if c not in found.values())
        captions = Captions(tuple(filter(None, unread)))
        for title in filter(None, (self.sheet.title, *titles)):
            captions.add(title, is_title=True)
        for column in (found[name] for name in ("id", "name", "year") if name in found):
            if states_unit(headers[column].text) or mentions_unit(headers[column].text):
                captions.add(headers[column].text, is_title=False)
        captions.hint_from(re.split(r"[/\\]", self.sheet.name)[-1])
        for remark in list(dict.fromkeys(self.sheet.remarks))[:_MOST_REMARKS]:
            captions.add_remark(remark[:_LONGEST_REMARK])
        about = (self.options, self.notes, captions, self.sheet.separator, decimal)
        return Table(self.sheet.name, self.name, headers, found, [], *about)

    def note_header(self, block: Block) -> None:
        if block.layout.last:
            rows = [number for number, _ in block.rows[block.layout.first : block.layout.last + 1]]
            self.notes.tell(self.sheet.name, "header_rows", count=len(rows), rows=rows)

    def note_skipped(self, rows: Sequence[int]) -> None:
        if rows:
            self.notes.tell(self.sheet.name, "rows_aside", count=len(rows), rows=rows[:MOST_NOTED])


def table_of_blocks(reading: Reading, blocks: Sequence[Block]) -> Table:
    decimal = reading.decimal_in([row for block in blocks for row in block.body[:SAMPLED_ROWS]])
    each = _for_each(reading, [block.layout.headers for block in blocks])
    tables: list[Table] = []
    skipped = set()
    for block, own in zip(blocks, each, strict=True):
        reading.note_header(block)
        table, rows = own.table(block.layout.headers, block.layout.titles, decimal), []
        asides = []
        for row in block.body:
            is_heading = len(table.headers) > 1 and heads_section(row[1])
            if reading.sheet.header_first or not (is_heading or block.layout.is_skipped(row[1])):
                rows.append(row)
            else:
                skipped.add(row[0])
                asides.append((row[0], " ".join(filled(row[1])), is_heading))
        for number, line, is_heading in asides:
            if rows and rows[0][0] < number < rows[-1][0]:
                _refuse_change_of_unit(table, reading.fields, number, line)
            table.captions.add(line, is_title=is_heading)
        found = _with_labels(table, tables, reading.wanted)
        table = replace(table, rows=rows, found=found, options=reading.options)
        _check_widths(table)
        _note_rows_above(table, block)
        tables.append(
            with_unit_columns(_with_merged_units(table, block, reading.fields), reading.fields)
        )
    reading.note_skipped(sorted(skipped))
    _weigh_together(reading, tables)
    if len(tables) == 1:
        return tables[0]
    starts = sorted({table.numbers[0] for table in tables if len(table)})
    reading.notes.tell(
        reading.sheet.name, "blocks", blocks=len(tables), count=len(starts), rows=starts
    )
    return gathered(tables, reading.wanted)


def table_of_turned(reading: Reading, blocks: Sequence[Turned]) -> Table:
    reading.notes.tell(reading.sheet.name, "transposed")
    decimal = reading.decimal_in([(0, row) for block in blocks for row in block.rows])
    by_year, tables = any(one.name == "year" for one in reading.wanted), []
    for block, own in zip(blocks, _for_each(reading, [b.headers for b in blocks]), strict=True):
        table = own.table(block.headers, block.titles, decimal)
        for footnote in block.footnotes:
            table.captions.add(footnote, is_title=False)
        label = "year" if by_year and block.is_by_year else "name"
        found = table.found if 0 in table.found.values() else {label: 0} | table.found
        rows = [(block.numbers[0], row) for row in block.rows]
        tables.append(replace(table, found=found, rows=rows, options=reading.options))
    _weigh_together(reading, tables)
    return gathered(tables, reading.wanted, [block.numbers for block in blocks])


def _weigh_together(reading: Reading, tables: Sequence[Table]) -> None:
    """Lets each block see the captions of all, and then doubts what its columns mean."""
    shared = Captions()
    for captions in (table.captions for table in tables if len(tables) > 1):
        shared.titles += captions.titles
        shared.footnotes += captions.footnotes
        shared.possible += captions.possible
        shared.unsure += captions.unsure
        shared.stated += captions.stated
        captions.shared = shared
    for table in tables:
        doubt_meanings(table, reading.fields)


def _for_each(reading: Reading, headers: Sequence[Sequence[Header]]) -> list[Reading]:
    """How to read each block. A stated column need stand in only one of them."""

    def in_block(own: Sequence[Header], stated: Text) -> Text:
        if has_column(own, stated) or not any(has_column(other, stated) for other in headers):
            return stated
        in_any_unit = Text(BRACKETS.sub("", plain(stated)))
        return in_any_unit if has_column(own, in_any_unit) else Text()

    options = reading.options
    each = ({n: h and in_block(own, h) for n, h in options.columns.items()} for own in headers)
    return [replace(reading, options=options.model_copy(update={"columns": c})) for c in each]


def _with_labels(
    table: Table, earlier: Sequence[Table], wanted: Sequence[Wanted]
) -> dict[str, int]:
    """A block's columns. If it heads none as names or codes, they stand as in the block before."""
    labels = {one.name for one in wanted if isinstance(one, Label)}
    if not earlier or labels & table.found.keys():
        return table.found
    free = set(range(len(table.headers))) - set(table.found.values())
    return table.found | {n: c for n, c in earlier[-1].found.items() if n in labels and c in free}


def _with_merged_units(table: Table, block: Block, fields: Sequence[Field]) -> Table:
    headers = list(table.headers)
    for field in (field for field in fields if field.name in table.found and field.is_amount):
        column = table.found[field.name]
        for unit in merged_units(block.rows, block.layout, column):
            is_whole = unit[-1:] not in "十百千万亿" and fitting_factor(unit, field)
            with suppress(InputError):
                if is_whole and not column_unit(headers[column], field, table.options):
                    headers[column] = Header((*headers[column].parts, f"({unit})"))
    return replace(table, headers=headers)


def _refuse_change_of_unit(table: Table, fields: Sequence[Field], row: int, line: str) -> None:
    """Refuses a line amid the values that states another unit than the one of those above it."""
    if not states_unit(line):
        return
    below = Captions(table.captions.unread)
    below.add(line, is_title=False)
    for field in (field for field in fields if field.name in table.found and field.is_number):
        stated = {factor: u for u in below.stated if (factor := fitting_factor(u, field))}
        header = table.headers[table.found[field.name]]
        with located(table.place(name=field.name)):
            above = column_unit(header, field, table.options, table.captions) if stated else None
        if above and above[1] not in stated:
            cause = Phrase(
                "the table goes on in {unit} with no header, and {name} is in {other} above",
                unit=next(iter(stated.values())),
                name=field.title,
                other=above[0],
            )
            hint = Phrase("repeat the header below this row, with the units of the rows under it")
            refuse(cause, row_place(table.name, row), hint)


def _check_widths(table: Table) -> None:
    if faults := table.overlong():
        raise InputError(*faults.values())
    if short := [table.rows[position][0] for position in table.short_rows()]:
        table.notes.find(table.file, "short_rows", count=len(short), rows=short[:MOST_NOTED])
    unheaded = [c for c, h in enumerate(table.headers) if not h.text and any(table.cells(c))]
    if columns := [column + 1 for column in unheaded if column not in table.found.values()]:
        table.notes.tell(table.file, "unheaded_columns", count=len(columns), columns=columns)


def _note_rows_above(table: Table, block: Block) -> None:
    """A finding on rows above the header that have numbers where the table has."""
    width = max(table.found.values(), default=0)
    above = block.rows[: 0 if table.options.header_row else block.layout.first]
    rows = [n for n, cells in above if len(filled(cells)) > max(width, 1) and has_values(cells)]
    if rows:
        table.notes.find(table.file, "rows_above", count=len(rows), rows=rows)
