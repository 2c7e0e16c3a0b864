"""Tables with a row for each indicator and a column for each place, as in county yearbooks."""

import itertools
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from lrc.readers.sheets.read import Row
from lrc.readers.tables.blocks import has_values
from lrc.readers.tables.captions import CONTINUED, states_unit
from lrc.readers.tables.header_row import filled, is_footnote, is_unit
from lrc.readers.tables.headers import DERIVED, NARROWING, YEARS, Header
from lrc.text import folded, plain

_CORNER = re.compile(r"(主要)?(指标|项目)(名称)?|indicators?|items?|variables?")
_UNITS = re.compile(r"(计量)?单位|units?")
_NO_PLACE = re.compile(r"序号|(指标)?代码|备注|no\.?|code|notes?|remarks?")
_NUMBERING = re.compile(
    r"^(?:[一二三四五六七八九十]+[、.]|\([一二三四五六七八九十\d]+\)|\d+[、.])\s*"
)


@dataclass(frozen=True)
class Turned:
    """A block with its rows as columns. The first column has the places, or the years.

    `numbers` has the row of the sheet that each column came from.
    """

    headers: list[Header]
    numbers: list[int]
    rows: list[list[str]]
    titles: list[str]
    footnotes: list[str]

    @property
    def is_by_year(self) -> bool:
        return all(YEARS.fullmatch(plain(cells[0])) for cells in self.rows)


def turned_blocks(rows: list[Row], is_input: Callable[[str], bool], most: int) -> list[Turned]:
    """The blocks of a sheet whose inputs stand down a column, within `most` rows; else none."""
    head = rows[:most]
    if any(sum(map(is_input, filled(cells))) > 1 for _, cells in head):
        return []
    for column in range(3):
        named = [
            at
            for at, (_, cells) in enumerate(head)
            if has_values(cells[column + 1 :]) and is_input(_indicator(cells[column]))
        ]
        tops = [at for at in range(min(named, default=0)) if _names_places(head[at][1], column)]
        if not tops:
            continue
        corner = Header((head[tops[-1]][1][column],)).bare
        is_plain = not any(is_input(cell) for at in tops for cell in filled(head[at][1]))
        if is_plain and (len(named) > 1 or _CORNER.match(corner)):
            return list(_blocks(rows, tops[-1], column))
    return []


def _indicator(cell: str) -> str:
    return _NUMBERING.sub("", plain(cell))


def _names_places(cells: list[str], column: int) -> bool:
    places = [c for c in filled(cells[column + 1 :]) if not (is_unit(c) or states_unit(c))]
    is_corner = bool(places) and _CORNER.match(folded(cells[column]))
    is_years = len(places) > 1 and all(YEARS.fullmatch(plain(place)) for place in places)
    is_words = not has_values(cells) and all(re.search(r"[^\W\d]", p) for p in places)
    has_unit = any(map(is_unit, filled(cells[column + 1 :])))
    return bool(places) and not has_unit and bool(is_corner or is_years or is_words)


def _blocks(rows: list[Row], first: int, column: int) -> Iterator[Turned]:
    corner = folded(rows[first][1][column])
    tops = [
        at
        for at, (_, cells) in enumerate(rows)
        if at >= first and _names_places(cells, column) and folded(cells[column]) == corner
    ]
    titles = [cell for _, cells in rows[:first] for cell in filled(cells)]
    for top, end in itertools.pairwise([*tops, len(rows)]):
        last = end
        while end < len(rows) and last > top + 1 and _is_caption(rows[last - 1][1]):
            last -= 1
        yield _turned(rows[top:last], column, titles)
        titles = [cell for _, cells in rows[last:end] for cell in filled(cells)]


def _is_caption(cells: list[str]) -> bool:
    text = plain(" ".join(cells))
    return not has_values(cells) and bool(CONTINUED.search(text) or states_unit(text))


def _turned(rows: list[Row], column: int, titles: list[str]) -> Turned:
    (number, top), *below = rows
    keys = [Header((cell,)).bare for cell in top]
    below = [(row, cells + [""] * (len(top) - len(cells))) for row, cells in below]
    units = next((c for c, key in enumerate(keys) if _UNITS.match(key)), None)
    places = [
        c
        for c in range(column + 1, len(top))
        if top[c].strip() and c != units and not _NO_PLACE.fullmatch(keys[c])
    ]
    headers, numbers, columns, footnotes = [Header((top[column],))], [number], [top], []
    section: tuple[str, ...] = ()
    for row, cells in below:
        name = _indicator(cells[column])
        if len(filled(cells)) == 1 and is_footnote(filled(cells)[0]):
            footnotes += filled(cells)
        elif len(filled(cells)) == 1:
            # Under 增长速度 or 城镇, an indicator is another quantity.
            matters = DERIVED.search(folded(name)) or NARROWING.match(folded(name))
            section = (name,) if matters else ()
        else:
            unit = "" if units is None else plain(cells[units]).strip("()—-/")
            headers.append(Header((*section, f"{name}({unit})" if unit else name)))
            numbers.append(row)
            columns.append(cells)
    return Turned(headers, numbers, [[c[p] for c in columns] for p in places], titles, footnotes)
