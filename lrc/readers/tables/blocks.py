"""Cuts a sheet into blocks that each have a header: one under another, or side by side."""

import itertools
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace

from lrc.readers.sheets.read import Row
from lrc.readers.tables.captions import CONTINUED, states_unit
from lrc.readers.tables.header_row import (
    MOST_HEADER_ROWS,
    TITLE,
    Layout,
    filled,
    find_layout,
    is_footnote,
    is_unit,
    layout_at,
)
from lrc.readers.tables.headers import BRACKETS, DERIVED, YEARS, Header, Label, gives
from lrc.text import folded, plain

_VALUE = re.compile(r"\s*[-+(]?\.?\d[\d.,\s]*([eE][-+]?\d+)?[%)]?\s*")
_WORD = re.compile(r"(\d{4}年?\s*)?[^\W\d]{2}")
_SECTION = re.compile(
    r".{0,8}(增长(速度|率)?|增速|指数|构成|比重|人均.{0,6}|绝对[数值额]|growth(rate)?|percapita)(\(.*\))?$"
)
_NO_DATA = re.compile("缺测|暂[无缺].*|不详|未知|无.*|n/?a|null|nan")


@dataclass(frozen=True)
class Block:
    """Rows from a table's titles to its footnotes, and where its header stands among them."""

    rows: list[Row]
    layout: Layout

    @property
    def body(self) -> list[Row]:
        return self.rows[self.layout.last + 1 :]


def has_values(cells: Sequence[str]) -> bool:
    return any(map(_VALUE.fullmatch, cells))


def is_heading(cell: str) -> bool:
    """Whether a cell that stands where numbers do has words, other than those for no data."""
    return bool(_WORD.match(cell.strip())) and not _NO_DATA.fullmatch(folded(cell))


def heads_section(cells: list[str]) -> bool:
    """Whether a row among the values says what those below it are, as 增长速度(%) does."""
    if (len(cells) > 1 and cells[-1]) or len(words := filled(cells)) != 1:
        return False
    return bool(_SECTION.match(folded(words[0])))


def from_the_top(rows: list[Row], layout: Layout, recognises: Callable[[str], bool]) -> Layout:
    """The first header of a sheet, where a later one has more columns that are known."""
    while layout.first > 1:
        above = rows[: layout.first]
        earlier = find_layout(above, recognises, None, "")
        shared = {h.bare for h in earlier.headers} & {h.bare for h in layout.headers}
        is_table = any(has_values(cells) for _, cells in above[earlier.last + 1 :])
        if not (is_table and (earlier.recognised > 1 or any(map(recognises, shared)))):
            break
        layout = earlier
    return layout


def stacked_blocks(
    rows: list[Row], layout: Layout, recognises: Callable[[str], bool]
) -> Iterator[Block]:
    """A block for each header. One that merely comes again on a new page starts none."""
    start, at, by_years = 0, layout.last + 1, _has_years(layout)
    while at < len(rows):
        cells = rows[at][1]
        if has_values([c for c in cells if not YEARS.fullmatch(c)] if by_years else cells):
            at += 1
            continue
        top = at
        while top > start + layout.last + 1 and _is_title(rows, top - 1):
            top -= 1
        if _is_header(rows, at, top, layout, recognises):
            below = rows[at + 1 : at + MOST_HEADER_ROWS + 1]
            end = at + 2 + sum(1 for _ in itertools.takewhile(_has_no_values, below))
            following = find_layout(rows[top:end], recognises, None, "")
            if following.last < at - top:
                following = find_layout(rows[top:end], recognises, rows[at][0], "")
        elif _is_row_of_units(cells, layout) and not layout.is_skipped(cells):
            if not any(has_values(later) for _, later in rows[at + 1 : at + 3]):
                layout = _with_units(layout, cells, instead=False)
                at += 1
                continue
            top, following = at, replace(_with_units(layout, cells, instead=True), first=0, last=0)
        else:
            at += 1
            continue
        yield Block(rows[start:top], layout)
        start, layout, at = top, following, top + following.last + 1
    yield Block(rows[start:], layout)


def _has_no_values(row: Row) -> bool:
    return not has_values(row[1])


def _has_years(layout: Layout) -> bool:
    return any(YEARS.fullmatch(part) for header in layout.headers for part in header.parts)


def _is_title(rows: list[Row], at: int) -> bool:
    """Whether a row may be a title. A name alone may be a subject with no values."""
    number, cells = rows[at]
    text = plain(" ".join(cells))
    if has_values(cells) or (is_footnote(text) and re.match("注|备注|说明|note", text, re.I)):
        return False
    if CONTINUED.search(text) or states_unit(text) or not cells[0].strip():
        return True
    stands_out = TITLE.search(text) or DERIVED.search(folded(text)) or is_unit(text)
    return len(filled(cells)) == 1 and bool(stands_out or number > rows[at - 1][0] + 1)


def _is_header(
    rows: list[Row], at: int, top: int, layout: Layout, recognises: Callable[[str], bool]
) -> bool:
    cells = rows[at][1]
    words, titles = filled(cells), [plain(" ".join(row)) for _, row in rows[top:at]]
    if len(words) < 2 or CONTINUED.search(plain(" ".join(words))):
        return False
    if layout.is_skipped(cells):
        is_repeat = words[0] in {part for header in layout.headers for part in header.parts}
        return is_repeat and any(states_unit(t) or not CONTINUED.search(t) for t in titles)
    known = list(filter(recognises, words))
    if len(known) > 1:
        return True
    # Otherwise it is told by words where the rows above and below it have numbers.
    below = (row for _, row in rows[at + 1 : at + MOST_HEADER_ROWS] if has_values(row))
    over = [c for c, value in zip(cells, next(below, ()), strict=False) if _VALUE.fullmatch(value)]
    names = list(filter(is_heading, over))
    if _is_row_of_units(cells, layout) or not (names or any(map(YEARS.fullmatch, over))):
        return False
    again = any(Header((word,)).bare == header.bare for word in known for header in layout.headers)
    return again or (len(names) == len(over) and bool(known or titles))


def _is_row_of_units(cells: list[str], layout: Layout) -> bool:
    first, *others = (plain(cell) for cell in cells)
    words = filled(others)
    if folded(first).rstrip(":") not in ("", "单位", "计量单位", "unit", "units") or not words:
        return False
    return len(layout.headers) > 1 and all(is_unit(w) and not w[0].isdigit() for w in words)


def _with_units(layout: Layout, cells: list[str], instead: bool) -> Layout:
    """The header with the units of a row, beside its own or instead of them."""
    headers = list(layout.headers)
    for column, cell in list(enumerate(cells[: len(headers)]))[1:]:
        if unit := plain(cell).strip("()[]"):
            parts = headers[column].parts
            if instead:
                parts = tuple(BRACKETS.sub("", plain(p)) for p in parts if not is_unit(p))
            headers[column] = Header((*parts, f"({unit})"))
    return replace(layout, headers=headers, unit_rows=(*layout.unit_rows, tuple(cells)))


def side_by_side(block: Block, labels: Sequence[Label]) -> list[Block]:
    """A block cut before each further column of names, which starts a table of its own."""
    headers, cuts = block.layout.headers, [0]
    for label in labels:
        first, *others = [
            column for column, h in enumerate(headers) if any(gives(p, label) for p in h.parts)
        ] or [0]
        for column in others:
            if _starts_table(block, first, column):
                # Serial numbers may stand before the names in each.
                before = [header.bare for header in headers[column - first : column]]
                cuts.append(column - first * (before == [h.bare for h in headers[:first]]))
        if len(cuts) > 1:
            break
    if len(cuts) == 1:
        return [block]
    width = max(len(cells) for _, cells in block.rows)
    pieces = (_columns(block, left, right) for left, right in itertools.pairwise([*cuts, width]))
    # A wide table may have its names again at its right edge.
    return [p for p in pieces if sum(bool(h.text) for h in p.layout.headers) > 1] or [block]


def _starts_table(block: Block, first: int, column: int) -> bool:
    headers = block.layout.headers
    if column < first + 2:
        return False
    if headers[column].bare == headers[first].bare:
        return True
    pairs = [(cells[first], cells[column]) for _, cells in block.body if len(cells) > column]
    one, other = ({pair[side] for pair in pairs} - {""} for side in (0, 1))
    return 2 * len(one & other) > len(one) and any(a != b for a, b in pairs if a and b)


def _columns(block: Block, left: int, right: int) -> Block:
    rows = [(number, (cells + [""] * right)[left:right]) for number, cells in block.rows]
    last = block.layout.last
    layout = layout_at(rows, block.layout.first, last, block.layout.recognised)
    return Block(rows[: last + 1] + [row for row in rows[last + 1 :] if filled(row[1])], layout)
