"""The notes on what a workbook holds but does not show: rows, columns and sheets."""

import re

from lrc.notes import MOST_NOTED, Notes
from lrc.phrases import Phrase
from lrc.readers.sheets.cells import column_letters
from lrc.readers.sheets.page import Cells, Page

_HEAD_ROWS = 10


def note_hidden_cells(page: Page, cells: Cells, file: str, is_alone: bool, notes: Notes) -> None:
    """What is hidden or struck out is read like the rest. A sheet that is alone is surely used."""
    table = Phrase("the sheet {sheet}", sheet=page.title) if page.title else Phrase("the table")
    for key, marked in (("hidden_rows", page.hidden_rows), ("struck_rows", page.struck_rows)):
        if rows := [at + 1 for at in sorted(marked) if at < len(cells) and any(cells[at])]:
            note = notes.doubt if is_alone else notes.find
            note(file, key, table=table, count=len(rows), rows=rows[:MOST_NOTED])
    columns = [
        f"{column_letters(at)} ({' '.join(first.split())[:30]})"
        for at in sorted(page.hidden_columns)
        if cells and at < len(cells[0]) and (first := next((r[at] for r in cells if r[at]), ""))
    ]
    if columns:
        notes.find(file, "hidden_columns", table=table, columns=columns[:MOST_NOTED])


def note_hidden_sheet(page: Page, read: list[Cells], file: str, notes: Notes) -> None:
    """One with the header of a sheet that is read may hold more of its rows, or newer ones."""
    cells = page.cells()
    if not any(re.match(r"\s*-?\d", cell) for row in cells for cell in row):
        if any(map(any, cells)):
            notes.tell(file, "hidden_sheet", sheet=page.title)
    elif any(_headers(cells) & _headers(other) for other in read):
        notes.doubt(file, "hidden_sheet_alike", sheet=page.title)
    else:
        notes.find(file, "hidden_sheet", sheet=page.title)


def _headers(cells: Cells) -> set[tuple[str, ...]]:
    rows = (tuple(filter(None, row)) for row in cells[:_HEAD_ROWS])
    return {row for row in rows if len(row) > 1 and not any(cell[0].isdigit() for cell in row)}
