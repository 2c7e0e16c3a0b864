"""Turns sheets into tables: picks the sheet, finds its header, and sets its notes aside."""

import itertools
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache

from lrc.errors import Place, listing, refuse
from lrc.language.values.fields import is_blank
from lrc.notes import Notes
from lrc.phrases import Phrase
from lrc.readers.options import Options
from lrc.readers.sheets.read import Row, Sheet
from lrc.readers.tables.block_tables import SAMPLED_ROWS, Reading, table_of_blocks, table_of_turned
from lrc.readers.tables.blocks import Block, from_the_top, side_by_side, stacked_blocks
from lrc.readers.tables.header_row import Layout, find_layout, is_number
from lrc.readers.tables.headers import (
    Header,
    Label,
    Wanted,
    gives,
    how_near,
)
from lrc.readers.tables.meaning import doubt_meanings
from lrc.readers.tables.table import Table
from lrc.readers.tables.transposed import turned_blocks
from lrc.text import folded

BATCH = 65_536
_HEAD_ROWS = 60


@dataclass(frozen=True)
class _LaidOut:
    """A sheet whose header has been found. `head` has its first rows, and `rest` the others."""

    name: str
    sheet: Sheet
    layout: Layout
    head: list[Row]
    rest: Iterator[Row]


def whole_table(
    sheets: Sequence[Sheet], wanted: Sequence[Wanted], options: Options, notes: Notes
) -> Table:
    """The one table that these sheets hold, with all its rows."""
    fitting = _fitting_sheets(sheets, wanted, options, notes)
    if len(fitting) > 1:
        titles = [entry.sheet.title for entry in fitting]
        cause = Phrase("several sheets could hold the table: {titles}", titles=listing(titles))
        hint = Phrase("say which with `sheet: {title}`", title=titles[0])
        refuse(cause, Place(sheets[0].name), hint)
    entry = fitting[0]
    reading, rows = (
        Reading(entry.sheet, entry.name, wanted, options, notes),
        [*entry.head, *entry.rest],
    )
    if entry.sheet.header_first:
        return table_of_blocks(reading, [Block(rows, entry.layout)])
    recognises, layout = _recogniser(wanted, options), entry.layout
    if turned := turned_blocks(rows, _recogniser(reading.fields, options), _HEAD_ROWS):
        return table_of_turned(reading, turned)
    if not options.header_row:
        layout = from_the_top(rows, layout, recognises)
    labels = [one for one in wanted if isinstance(one, Label)]
    stacked = stacked_blocks(rows, layout, recognises)
    return table_of_blocks(reading, [p for block in stacked for p in side_by_side(block, labels)])


def _recogniser(wanted: Sequence[Wanted], options: Options) -> Callable[[str], bool]:
    """Tells whether a cell is a header of one of these."""
    stated = {folded(header) for header in options.columns.values()}

    @cache
    def recognises(cell: str) -> bool:
        header = Header((cell,))
        if folded(cell) in stated - {""} or header.bare in stated - {""}:
            return True
        return not is_blank(cell) and any(gives(cell, f) or how_near(header, f) for f in wanted)

    return recognises


def bodies_of(
    sheets: Sequence[Sheet], wanted: Sequence[Wanted], options: Options, notes: Notes
) -> Iterator["Body"]:
    """The body of each sheet that fits, as records may run on over a sheet for each month."""
    return (
        Body(one, wanted, options, notes) for one in _fitting_sheets(sheets, wanted, options, notes)
    )


def _fitting_sheets(
    sheets: Sequence[Sheet], wanted: Sequence[Wanted], options: Options, notes: Notes
) -> list[_LaidOut]:
    file, recognises = sheets[0].name, _recogniser(wanted, options)
    laid_out = []
    for sheet in sheets:
        rows = _filled(sheet.rows)
        if head := list(itertools.islice(rows, _HEAD_ROWS + (options.header_row or 0))):
            layout = find_layout(
                head, recognises, 0 if sheet.header_first else options.header_row, file
            )
            in_sheet = Phrase("{file}, sheet {sheet}", file=file, sheet=sheet.title)
            name = in_sheet if len(sheets) > 1 or options.sheet else file
            laid_out.append(_LaidOut(name, sheet, layout, head, rows))
    if not laid_out:
        refuse(Phrase("the file is empty"), Place(file))
    enough = min(2, max(entry.layout.recognised for entry in laid_out))
    fitting = [entry for entry in laid_out if entry.layout.recognised >= enough]
    for entry in laid_out:
        if len(laid_out) > 1 and entry in fitting:
            notes.tell(file, "sheet", sheet=entry.sheet.title)
        elif entry not in fitting and _continues(entry, fitting[0]):
            notes.doubt(file, "sheet_without_header", sheet=entry.sheet.title)
        elif entry not in fitting:
            notes.tell(file, "sheet_unread", sheet=entry.sheet.title)
    return fitting


def _continues(entry: _LaidOut, read: _LaidOut) -> bool:
    """Whether a sheet without a header looks like the continuation of one that is read."""
    cells = entry.head[0][1]
    return len(cells) == len(read.layout.headers) and any(map(is_number, cells))


class Body:
    """A sheet's rows under its header. `start` is a table of the first of them."""

    def __init__(
        self, entry: _LaidOut, wanted: Sequence[Wanted], options: Options, notes: Notes
    ) -> None:
        layout, self._entry, self._skipped = entry.layout, entry, dict[int, None]()
        self.sheet, self.header_row = entry.sheet, entry.head[layout.last][0]
        self._reading = reading = Reading(entry.sheet, entry.name, wanted, options, notes)
        reading.note_header(Block(entry.head, layout))
        self._sample = [*entry.head[layout.last + 1 :], *itertools.islice(entry.rest, SAMPLED_ROWS)]
        self.start = reading.table(layout.headers, layout.titles, reading.decimal_in(self._sample))
        self.start = replace(self.start, rows=list(filter(self._is_data, self._sample)))
        doubt_meanings(self.start, reading.fields)

    @property
    def is_long(self) -> bool:
        """Whether there is more than the start, and that has no header of several lines."""
        broken = any("\n" in cell for _, cells in self._entry.head for cell in cells)
        return len(self._sample) >= SAMPLED_ROWS and not broken

    def tables(self, rows: Iterator[Row] | None = None) -> Iterator[Table]:
        """These rows, or else all, in batches. There is at least one, which may be empty."""
        rows = itertools.chain(self._sample, self._entry.rest) if rows is None else _filled(rows)
        data = filter(self._is_data, rows)
        yield replace(self.start, rows=list(itertools.islice(data, BATCH)))
        while batch := list(itertools.islice(data, BATCH)):
            yield replace(self.start, rows=batch)

    def note_skipped_rows(self) -> None:
        self._reading.note_skipped(sorted(self._skipped))

    def _is_data(self, row: Row) -> bool:
        if self.sheet.header_first or not self._entry.layout.is_skipped(row[1]):
            return True
        if row[0] not in self._skipped:
            self._skipped[row[0]] = None
            self.start.captions.add(" ".join(row[1]), is_title=False)
        return False


def _filled(rows: Iterator[Row]) -> Iterator[Row]:
    return (row for row in rows if "".join(row[1]).strip())
