"""Finds a sheet's header among its titles, and tells its data from its notes and totals."""

import itertools
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from lrc.errors import Place, refuse
from lrc.language.values.units import Units
from lrc.phrases import Phrase
from lrc.readers.sheets.read import Row
from lrc.readers.tables.captions import CONTINUED, mentions_unit, states_unit
from lrc.readers.tables.headers import TOTALS, YEARS, Header
from lrc.text import folded, plain

MOST_TITLE_ROWS = 50
MOST_HEADER_ROWS = 5
TITLE = re.compile(r"表|情况|统计|指标|一览|^[^(（]{14}")
_NOTE = re.compile(
    r"[#*※](?!\d)|//|(注|备\s*注|说\s*明|资料来源|数据来源|来源|制表|填表|填报|审核|单\s*位)\w{0,3}\s*[:.]"
    r"|(notes?|sources?|data source|exported|generated|prepared)\b|\(?\d+ rows?\b",
    re.I,
)
# A sentence, or words after the mark of a footnote.
_SENTENCE = re.compile(
    r".{6,}[。;]$|(\(?[a-z\d]\)|[a-z\d][.、])\s*([^\W\d].*[,为按含指].{3}|([\w,'-]+ ){2})"
    r"|([\w,'()-]+ ){4,}[\w)]+\.$",
    re.I | re.S,
)


@dataclass(frozen=True)
class Layout:
    """A sheet's header and the titles above it. `recognised` counts the headers that we know."""

    headers: list[Header]
    titles: list[str]
    first: int
    last: int
    recognised: int
    unit_rows: tuple[tuple[str, ...], ...] = ()  # those that stand below the values

    def is_skipped(self, cells: list[str]) -> bool:
        """Whether a row is a note, a total, a ruled line, or the header again on a new page."""
        if cells[0][:1].isdigit() and (cells[0].isdigit() or any(cells[1:2])):
            return len(cells[0]) < 4 and len(cells) > 1 and folded(cells[1]) in TOTALS
        first, *others = map(plain, filled(cells))
        if tuple(cells) in self.unit_rows:
            return True
        if len(self.headers) > 1 and not any(map(is_number, others)):
            is_caption = CONTINUED.search(first) or (not others and is_footnote(first))
            if is_caption or (not others and mentions_unit(first)):
                return True
        # "#1油库" and "Source Plant" are names, where other cells follow.
        is_prose = not others or ":" in first or first.startswith("# ")
        if _NOTE.match(first) and is_prose and not any(map(is_number, others)):
            return len(self.headers) > 1 or first.startswith("#")
        if folded(first) in TOTALS or not re.search(r"[^\W_]", "".join(cells)):
            return True
        return all(
            not cell.strip() or cell.strip() in header.parts
            for cell, header in zip(cells, self.headers, strict=False)
        )


def is_footnote(text: str) -> bool:
    """Whether a cell that has its row to itself is a remark, and no name."""
    text = plain(text)
    return bool(_NOTE.match(text) or _SENTENCE.match(text)) or states_unit(text)


def find_layout(
    rows: Sequence[Row], recognises: Callable[[str], bool], stated: int | None, name: str
) -> Layout:
    """Where a sheet's header stands.

    `rows` are the first ones that are not blank; `first` and `last` are positions among them.
    """
    known = [sum(map(recognises, filled(cells))) for _, cells in rows[:MOST_TITLE_ROWS]]
    if stated is not None:
        first = best = next((i for i, (number, _) in enumerate(rows) if number == stated), -1)
        if best < 0:
            cause = Phrase("row {row} holds no header", row=stated)
            hint = Phrase("check `header_row`")
            refuse(cause, Place(name), hint)
    else:
        widest = max(len(filled(cells)) for _, cells in rows)
        full = [2 * len(filled(cells)) > widest for _, cells in rows]
        first = best = max(range(len(known)), key=lambda i: (known[i], full[i], -i))
        while first and best - first < 2 and _heads_groups(rows[first - 1], rows[first]):
            first -= 1
    last = best
    while last + 1 < min(len(rows), first + MOST_HEADER_ROWS) and stated != 0:
        if not _continues_header(rows[last + 1][1], rows[best][1], recognises):
            break
        last += 1
    return layout_at(rows, first, last, max(known))


def layout_at(rows: Sequence[Row], first: int, last: int, recognised: int) -> Layout:
    titles = [title for _, cells in rows[:first] for title in _titles(filled(cells))]
    headers = _stacked([cells for _, cells in rows[first : last + 1]])
    return Layout(headers, titles, first, last, recognised)


def _titles(cells: list[str]) -> list[str]:
    """The titles in a row. The word 单位 may have a cell of its own."""
    # A comma that was not quoted cuts 10,000 in two.
    cells = re.sub(r"(?<=\d)\0(?=000)", ",", "\0".join(cells)).split("\0")
    pairs = itertools.pairwise(cells)
    return cells + [f"单位:{unit}" for word, unit in pairs if folded(word).rstrip(":") == "单位"]


def filled(cells: list[str]) -> list[str]:
    return [cell.strip() for cell in cells if cell.strip()]


def is_number(cell: str) -> bool:
    return bool(re.match(r"[-+]?\.?\d[\d.,:/ eE+-]*(\s*\D{0,8}|T.*)$", plain(cell)))


def is_unit(cell: str) -> bool:
    if not Units().knows(cell):
        return plain(cell).startswith(("(", "["))
    return not re.fullmatch(r"[\d\s,./]+", plain(cell))


def _heads_groups(above: Row, below: Row) -> bool:
    cells = filled(above[1])
    a_title = len(cells) == 1 and (
        above[1][0].strip() or is_unit(cells[0]) or TITLE.search(cells[0])
    )
    remarks = any(is_number(cell) or ":" in plain(cell) for cell in cells)
    starts_left = _first_filled(above[1]) < _first_filled(below[1]) or len(cells) == 1
    fits = len(above[1]) == len(below[1]) and (starts_left or "" in above[1])
    return above[0] + 1 == below[0] and fits and not a_title and not remarks


def _first_filled(cells: list[str]) -> int:
    return next(column for column, cell in enumerate(cells) if cell.strip())


def _continues_header(
    cells: list[str], header: list[str], recognises: Callable[[str], bool]
) -> bool:
    # A header cell that is merged down stands in this row too.
    own = [
        "" if cell == above else cell
        for cell, above in itertools.zip_longest(cells, header, fillvalue="")
    ]
    if not filled(own):
        return False
    starts_right = _first_filled(own) > _first_filled(header)
    words = [cell for cell in filled(own) if not is_unit(cell)]
    if numbers := list(filter(is_number, words)):
        return starts_right and len(numbers) > 1 and all(YEARS.fullmatch(plain(n)) for n in numbers)
    if not words:
        openings = [plain(cell)[:1] for cell in filled(own)]
        only_names = len(openings) > 1 and not any(map(str.isdigit, openings))
        return starts_right or only_names or openings[0] in ("(", "[")
    under_gap = any(c.strip() and not h.strip() for c, h in zip(cells, header, strict=False))
    only_units = len(words) == 1 and folded(words[0]).rstrip(":") in ("单位", "unit", "units")
    pairs = [(cell, above) for cell, above in zip(own, header, strict=False) if cell.strip()]
    translates = all(cell.isascii() and not above.isascii() for cell, above in pairs)
    return (starts_right and (under_gap or translates)) or only_units or any(map(recognises, words))


def _stacked(rows: list[list[str]]) -> list[Header]:
    """Each column's header, from several header rows.

    A cell that is merged over several columns stands in the first of them only.
    """
    width = max(map(len, rows))
    columns = [[row[c].strip() if c < len(row) else "" for row in rows] for c in range(width)]
    columns = [[part * (part not in c[:level]) for level, part in enumerate(c)] for c in columns]
    for left, column in itertools.pairwise(columns):
        for level in range(len(rows) - 1):
            words_below = [any(not is_unit(p) for p in c[level + 1 :] if p) for c in (left, column)]
            if not column[level] and all(words_below) and left[:level] == column[:level]:
                column[level] = left[level]
    return [Header(tuple(filter(None, column))) for column in columns]


def merged_units(rows: Sequence[Row], layout: Layout, column: int) -> list[str]:
    """Units in a header's rows that stand left of a column's empty cell, as merged cells do."""
    header = (cells[: column + 1] for _, cells in rows[layout.first : layout.last + 1])
    left = (filled(cells)[-1:] for cells in header if not "".join(cells[column:]).strip())
    return [plain(cell).strip("()[]") for cells in left for cell in cells if is_unit(cell)]
