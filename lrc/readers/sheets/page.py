"""One sheet as its file stores it, in any format, and its cells as the text that they mean."""

import re
from collections import defaultdict
from dataclasses import dataclass, field
from datetime import date, datetime
from typing import Any

from lrc.errors import refuse
from lrc.language.values.cell_marks import uncalculated
from lrc.language.values.fields import is_blank
from lrc.phrases import Phrase
from lrc.readers.sheets.cells import address, cell_text
from lrc.readers.sheets.number_formats import shown_text

Cells = list[list[str]]
Spot = tuple[int, int]
MOST_CELLS = 30_000_000
_CAPTION = re.compile(r"单\s*位|\bunits?\b", re.I)


@dataclass
class Page:
    """A sheet's values, and whatever changes their meaning. Rows and columns count from 0.

    `formats` has those that are not plain. `merged` has each area's first row, the row beyond it,
    and its first column. `remarks` are its comments, text boxes, and print headers and footers.
    """

    title: str
    values: list[list[Any]] = field(default_factory=list)
    is_hidden: bool = False
    formats: dict[Spot, str] = field(default_factory=dict)
    merged: list[tuple[int, int, int]] = field(default_factory=list)
    hidden_rows: set[int] = field(default_factory=set)
    struck_rows: set[int] = field(default_factory=set)
    remarks: list[str] = field(default_factory=list)
    hidden_columns: set[int] = field(default_factory=set)
    uncalculated: dict[Spot, str] = field(default_factory=dict)
    _width: int = 0

    def put(self, row: int, column: int, value: Any) -> None:
        self._width = max(self._width, column + 1)
        refuse_too_many(max(row + 1, len(self.values)) * self._width)
        self.values += [[] for _ in range(row + 1 - len(self.values))]
        cells = self.values[row]
        cells += [""] * (column + 1 - len(cells))
        cells[column] = value

    def cells(self, zeros: bool = False) -> Cells:
        """Its rows, all of one length. With `zeros`, those that a format shows stay."""
        for spot, formula in self.uncalculated.items():
            self.put(*spot, uncalculated(formula, address(*spot)))
        cells = _texts(self.values)
        if self.formats:
            self._apply_formats(cells, zeros)
        # A word merged down over rows holds for each. A number may be their sum, and stays in one.
        for top, beyond, column in self.merged:
            text = cells[top][column] if top < len(cells) and column < len(cells[top]) else ""
            if text and not re.match(r"\s*[-+]?[\d.]", text):
                for row in cells[top + 1 : beyond]:
                    row[column] = text
        return cells

    def _apply_formats(self, cells: Cells, zeros: bool) -> None:
        """Words that follow a column's formatted numbers start a new header."""
        columns = sorted({column for _, column in self.formats})
        headers, captions, closed = defaultdict[int, str](str), "", set[int]()
        for at, (texts, values) in enumerate(zip(cells, self.values, strict=True)):
            filled = [value for value in values if value not in ("", None)]
            if len(filled) < 4 and len(captions) < 500 and all(type(v) is str for v in filled):
                captions += "".join(
                    f" {v}" for v in filled if len(filled) < 2 or _CAPTION.search(v)
                )
            for column in columns:
                value: Any = values[column] if column < len(values) else ""
                if type(value) in (int, float) and (code := self.formats.get((at, column))):
                    texts[column] = shown_text(value, code, headers[column], captions, zeros)
                    closed.add(column)
                elif type(value) is str and re.match(r"\W*[^\W\d]", value) and not is_blank(value):
                    kept = "" if column in closed else headers[column][-200:]
                    headers[column] = f"{kept} {value}"
                    closed.discard(column)


@dataclass
class Formulas:
    """A workbook's formulas whose saved result is 0 or empty, as programs write for want of one."""

    has_results: bool = False
    _doubted: list[tuple[Page, Spot, str]] = field(default_factory=list)

    def add(self, page: Page, spot: Spot, formula: str, result: object) -> None:
        """The result is None if nothing was saved."""
        if result is None:
            page.uncalculated[spot] = formula
        elif result in (0, ""):
            self._doubted.append((page, spot, formula))
        else:
            self.has_results = True

    def settle(self, is_calculated: bool) -> None:
        for page, spot, formula in () if is_calculated else self._doubted:
            page.uncalculated[spot] = formula


def refuse_too_many(cells: int) -> None:
    if cells > MOST_CELLS:
        cause = Phrase("a sheet has more than the limit of {most:,} cells", most=MOST_CELLS)
        refuse(cause, hint=Phrase("delete what lies outside the table, or save it as CSV"))


def _texts(rows: list[list[Any]]) -> Cells:
    """A time of midnight is stored as a bare date; its neighbours show which it is."""
    timed = {column for row in rows for column, v in enumerate(row) if type(v) is datetime}
    width = max(map(len, rows), default=0)
    return [
        [
            f"{v} 00:00:00" if type(v) is date and column in timed else cell_text(v)
            for column, v in enumerate(row)
        ]
        + [""] * (width - len(row))
        for row in rows
    ]
