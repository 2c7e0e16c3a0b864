"""The widths of a table's columns, estimated from its texts, as lrc cannot measure Word's fonts."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

from lrc.report.document import Cell, Column, ReportTable, Tally
from lrc.text import is_wide

# On either side of a cell's text.
PADDING = 70
_USUAL, _DENSE = 9, 7.5
_MOST_KEPT_TOGETHER, _MOST_LINES_UNBROKEN = 10, 12
_NUMBER = re.compile(r"-?[0-9,]+(\.[0-9]+)?")
_UNBREAKABLE = re.compile(r"[!-~\xa0-\u2e7f]+")


@dataclass(frozen=True)
class FittedTable:
    """How a table is set. `insets` line up each cell's decimal point; a tall row may be split."""

    widths: list[int]
    is_dense: bool
    is_short: bool
    insets: list[list[int]]
    is_tall: list[bool]


def width_of(text: str, points: float) -> float:
    """The width of its longest line in Times New Roman and 宋体, erring on the wide side."""

    def ems(character: str) -> float:
        if is_wide(character) or character in "≥≤…—→%×":
            return 1
        if character in "mwMW":
            return 0.95 if character.isupper() else 0.78
        return 0.3 if character in " .,:;()/il" else 0.72 if character.isupper() else 0.52

    return 20 * points * max(sum(map(ems, line)) for line in text.split("\n"))


def split_to_fit(table: ReportTable, room: int) -> Iterator[ReportTable]:
    """The table, or several that repeat its first column: Word would break a number to fit it."""
    unbroken = [_unbroken(*one, room) for one in zip(table.columns, _cells(table), strict=True)]
    groups = [[0]]
    for at in range(1, len(unbroken)):
        if len(groups[-1]) > 1 and sum(unbroken[one] for one in (*groups[-1], at)) > room:
            groups.append([0])
        groups[-1].append(at)
    for group in groups:
        yield replace(
            table,
            columns=[table.columns[at] for at in group],
            rows=[[row[at] for at in group] for row in table.rows],
            anchors=table.anchors if group is groups[0] else {},
        )


def fit(table: ReportTable, room: int) -> FittedTable:
    cells = _cells(table)
    most = room * (0.21 if len(cells) > 4 else 0.35)
    for points in (_USUAL, _DENSE):
        least = [_least(*one, points, most) for one in zip(table.columns, cells, strict=True)]
        if sum(least) <= room:
            break
    shares: list[float] = [column.share for column in table.columns]
    if sum(least) > room:
        # Words give way, and numbers do not.
        wanted = least
        least = [_unbroken(*one, room) for one in zip(table.columns, cells, strict=True)]
        shares = [max(more - less, 0) for more, less in zip(wanted, least, strict=True)]
    widths = _shared_out(least, shares, room)
    insets = [_insets(*one, points) for one in zip(table.columns, cells, strict=True)]
    lines = [
        max(_lines(cell, points, width) for cell, width in zip(row, widths, strict=True))
        for row in table.rows
    ]
    return FittedTable(
        widths,
        points == _DENSE,
        len(lines) <= _MOST_KEPT_TOGETHER and sum(lines) <= 2 * _MOST_KEPT_TOGETHER,
        [list(row) for row in zip(*insets, strict=True)],
        [count > _MOST_LINES_UNBROKEN for count in lines],
    )


def tally_widths(tally: Tally, room: int) -> list[int]:
    labels = (*tally.headings[:1], *(one.label for one in tally.counts))
    first = round(min(_widest(labels, _USUAL) + 6 * PADDING, 0.4 * room))
    first, second = max(first, room // 8), room // 9
    return [first, second, room - first - second]


def _cells(table: ReportTable) -> list[list[Cell]]:
    """The cells of each column."""
    return [[row[at] for row in table.rows] for at in range(len(table.columns))]


def _unbroken(column: Column, cells: Sequence[Cell], room: int) -> float:
    """The width at which no number or word of a dense column is broken, unless it is very long."""
    texts = (f"\xa0{cell.text}\xa0" if cell.shade else cell.text for cell in cells)
    insets = _insets(column, cells, _DENSE)
    own = (
        _widest(_UNBREAKABLE.findall(text), _DENSE) + inset
        for text, inset in zip(texts, insets, strict=True)
    )
    header = 1.1 * _widest((*_UNBREAKABLE.findall(column.label), "0000"), _DENSE)
    return min(max([header, *own]), room / 4) + 2 * PADDING + 20


def _least(column: Column, cells: Sequence[Cell], points: float, most: float) -> float:
    """A header may break between words. A column of prose lives on its share of what is left."""
    words = (*_UNBREAKABLE.findall(f"{column.label} {column.unit}"), "0000")
    header = max(1.1 * _widest(words, points), min(width_of(column.label, points), 42 * points))
    if column.share and column.align == "left":
        own = min(max((_width(cell, points) for cell in cells), default=0), 80 * points)
    else:
        texts = max((_width(cell, points) for cell in cells), default=0)
        inset = max(_insets(column, cells, points), default=0)
        label = 0 if column.share else 1.1 * width_of(column.label, points)
        own = min(max(texts + inset, label), most)
    return max(header, own) + 2 * PADDING + 20


def _shared_out(least: Sequence[float], shares: Sequence[float], room: int) -> list[int]:
    spare = room - sum(least)
    weights = shares if spare > 0 and any(shares) else least
    return [int(own + spare * w / sum(weights)) for own, w in zip(least, weights, strict=True)]


def _widest(texts: Iterable[str], points: float) -> float:
    return max((width_of(text, points) for text in texts), default=0)


def _width(cell: Cell, points: float) -> float:
    beside = "".join(f"  {text}" for text in (cell.mark, cell.code, cell.clause) if text)
    text = cell.text + beside + "  " * bool(cell.shade)
    return max(width_of(text, points), _widest((cell.note, cell.digest), _DENSE))


def _lines(cell: Cell, points: float, width: int) -> int:
    lines = f"{cell.text}\n{cell.note}".strip().split("\n")
    return sum(1 + int(width_of(line, points) / max(width - 2 * PADDING, 1)) for line in lines)


def _insets(column: Column, cells: Sequence[Cell], points: float) -> list[int]:
    numbers = [_NUMBER.fullmatch(c.text) if column.align == "right" else None for c in cells]
    decimals = [
        10 * points * (len(found[1]) - 0.5) if found and found[1] else 0 for found in numbers
    ]
    longest = max(decimals, default=0)
    return [round(longest - own) if n else 0 for n, own in zip(numbers, decimals, strict=True)]
