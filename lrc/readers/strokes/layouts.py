"""Stroke files with no header, as sheets with one: the networks' own layouts, and any other."""

import itertools
import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from functools import partial
from typing import NoReturn

import pyarrow as pa
import pyarrow.compute as pc

from lrc.errors import listing, refuse, row_place
from lrc.notes import Notes
from lrc.phrases import Phrase
from lrc.readers.containers import OLD_EXCEL, PARQUET, ZIP, Content
from lrc.readers.options import Options
from lrc.readers.sheets.read import Row, Sheet, read_sheets, text_encoding
from lrc.readers.strokes.time_columns import CLOCK_PARTS, DAY_PARTS
from lrc.readers.tables.header_row import is_number
from lrc.readers.times import split_day

_ADTD = re.compile(
    r"\s*(?:\d+\s+)?(\d{4}-\d\d?-\d\d?\s+\S+)\s+纬度\s*=\s*(\S+?)\s*经度\s*=\s*(\S+?)\s*"
    r"强度\s*=\s*(\S+?)\s*陡度.*?(?:定位方式\s*[:：=]\s*([^\s省]*).*)?",
    re.S,
)
# For Arrow: a line whose cells are simply its words. 省 would end the fix type.
_PLAIN_ADTD = (
    r"^\d+ +\d{4}-\d\d-\d\d +[\d:.]+ +纬度=[-\d.]+ +经度=[-\d.]+ +强度=[-\d.]+ +"
    r"陡度=[-\d.]* +误差=[-\d.]* +定位方式[:：][\w一-眀眂-鿿]+( [^\r\x00]*)?$"
)
# Some exports add whether a record is in-cloud, or its height. These serve Python and Arrow alike.
_ADTD_TYPE = (
    r"(?:云/?地闪|地/?云闪|闪电?类型|闪电种类|\s类型) *[:：=] *(?P<cell>[^\s:：=,]+)(?:\s|$)"
)
_ADTD_HEIGHT = r"高度 *[:：=] *(?P<cell>[-\d.]+)"
_WWLLN_NAME = re.compile(r"(^|[/\\])A\d{8}\.loc(\.gz)?$")
_WWLLN = re.compile(r"\d{4}/\d\d?/\d\d?, *[\d:.]+(, *-?[\d.]+){3}, *\d+\s*")
_MOST_TITLE_ROWS = 20
_UALF = re.compile(r"\s*[01]\s+(19|20)\d\d(\s+\d\d?){5}\s+\d{1,9}(\s+-?[\d.]+){17}\s*")
_UALF_FIELDS = 25
_Split = Callable[[str], list[str] | None]


def _adtd(line: str, untyped: str) -> list[str] | None:
    # Files joined without a line break put two records on one line.
    found = _ADTD.fullmatch(line) if line.count("纬度") == 1 else None
    if not found:
        return None
    kind, height = re.search(_ADTD_TYPE, line), re.search(_ADTD_HEIGHT, line)
    added = kind["cell"] if kind else untyped, height["cell"] if height else ""
    return [*(" ".join(cell.split()) for cell in found.groups("")), *added]


def _wwlln(line: str) -> list[str] | None:
    day, *cells = (cell.strip() for cell in line.split(","))
    return [f"{day} {cells[0]}Z", *cells[1:3]] if _WWLLN.fullmatch(line) else None


def _ualf(line: str) -> list[str] | None:
    fields = line.split()
    if len(fields) != _UALF_FIELDS:
        return None
    day, clock = (
        "-".join(f.zfill(2) for f in fields[1:4]),
        ":".join(f.zfill(2) for f in fields[4:7]),
    )
    return [f"{day} {clock}.{fields[7].zfill(9)}Z", *fields[8:11], fields[21]]


@dataclass(frozen=True)
class _AdtdSheet(Sheet):
    """ADTD's own text, in which each line names its values.

    `untyped` is the type of a record that names none.
    """

    untyped: str = ""

    def rows_of(self, lines: Iterable[str], first: int) -> Iterator[Row]:
        return _rows(lines, partial(_adtd, untyped=self.untyped), first)

    def delimited(self, data: bytes) -> bytes | None:
        text = data.decode(self.encoding).removeprefix("\ufeff")
        lines = pc.ascii_trim_whitespace(pc.split_pattern(pa.array([text]), "\n").flatten())
        lines = lines.filter(pc.not_equal(lines, ""))
        are_plain = pc.match_substring_regex(lines, _PLAIN_ADTD).true_count == len(lines)
        if not are_plain or text.count("纬度") != len(lines) or "\u3000" in text:
            return None
        words = pc.ascii_split_whitespace(lines, max_splits=9)
        day, clock, *numbers, fix = (pc.list_element(words, at) for at in (1, 2, 3, 4, 5, 8))
        has_types = "闪" in text or "类型" in text
        cells = (
            pc.binary_join_element_wise(day, clock, " "),
            *(pc.utf8_slice_codeunits(number, len("纬度=")) for number in numbers),
            pc.utf8_slice_codeunits(fix, len("定位方式:")),
            _added_cells(lines, _ADTD_TYPE, self.untyped) if has_types else self.untyped,
            _added_cells(lines, _ADTD_HEIGHT, "") if "高度" in text else "",
        )
        rows = pc.binary_join_element_wise(*cells, self.separator)
        whole = pc.binary_join(pa.ListArray.from_arrays([0, len(rows)], rows), "\n")
        return bytes(whole[0].as_buffer())


def _added_cells(lines: pa.Array, pattern: str, otherwise: str) -> pa.Array:
    return pc.struct_field(pc.extract_regex(lines, pattern), "cell").fill_null(otherwise)


def stroke_sheets(content: Content, options: Options, notes: Notes) -> list[Sheet]:
    """The sheets of a stroke file, in a network's layout or as an ordinary table."""
    if content.start(4) in (ZIP, OLD_EXCEL, PARQUET):
        return _numbered(read_sheets(content, options, notes), options, notes)
    encoding = text_encoding(content, options, notes)
    opening = content.start(8192).decode(encoding, "ignore").lstrip("\ufeff").splitlines()[:20]

    def rows(layout: str, split: _Split, *others: str) -> Iterator[Row]:
        notes.tell(content.name, "layout", layout=layout)
        header = ["time", "latitude", "longitude", *others]
        return itertools.chain([(0, header)], _rows(content.lines(encoding), split, 1))

    if any(map(_ADTD.fullmatch, opening)):
        has_type, has_height = (
            re.search(p, "\n".join(opening)) for p in (_ADTD_TYPE, _ADTD_HEIGHT)
        )
        # With heights but no types, a record is not known to be to ground.
        untyped = "" if has_height and not has_type else "CG"
        added = ("type", "") if untyped else ("", "高度")
        own = rows("ADTD", partial(_adtd, untyped=untyped), "current (kA)", "fix_type", *added)
        return [
            _AdtdSheet(
                content.name,
                own,
                separator=",",
                header_first=True,
                encoding=encoding,
                untyped=untyped,
            )
        ]
    if any(map(_UALF.fullmatch, opening)):
        return [
            Sheet(content.name, rows("UALF", _ualf, "current (kA)", "cloud"), header_first=True)
        ]
    if _WWLLN_NAME.search(content.name) and any(map(_wwlln, opening)) and not options.columns:
        notes.doubt(content.name, "sparse_network")
        return [Sheet(content.name, rows("WWLLN", _wwlln), header_first=True)]
    sheets = read_sheets(content, options.model_copy(update={"encoding": encoding}), notes)
    return _numbered(sheets, options, notes)


def _numbered(sheets: list[Sheet], options: Options, notes: Notes) -> list[Sheet]:
    """The sheets, with their columns' numbers as headers if none of them has a header."""
    heads = [list(itertools.islice(sheet.rows, _MOST_TITLE_ROWS)) for sheet in sheets]
    # A title has too few cells for a time and a place.
    firsts = [next((r for r in head if sum(map(bool, r[1])) > 2), None) for head in heads]
    records = [first for first in firsts if first]
    is_headerless = (
        records
        and not options.header_row
        and all(_is_record(cells) for _, cells in records)
        and not any(_has_header(head) for head in heads)
    )
    if is_headerless and not any(header.isdecimal() for header in options.columns.values()):
        _refuse_headerless(sheets[0].name, records[0])
    numbered = []
    for sheet, head, first in zip(sheets, heads, firsts, strict=True):
        if is_headerless and first:
            notes.tell(sheet.name, "numbered_columns")
            header = first[0] - 1, [str(n + 1) for n in range(max(len(row[1]) for row in head))]
            head = [header, *head[head.index(first) :]]
        numbered.append(replace(sheet, rows=itertools.chain(head, sheet.rows)))
    return numbered


def _is_record(cells: list[str]) -> bool:
    numbers = [cell for cell in cells if is_number(cell) or split_day(cell)]
    return len(numbers) > 2 and any(re.search(r"\d[.,:]\d", cell) for cell in numbers)


def _has_header(head: list[Row]) -> bool:
    return any(sum(map(bool, c)) > 2 and not any(map(is_number, c)) for _, c in head)


def _refuse_headerless(name: str, first: Row) -> NoReturn:
    row, cells = first
    shown = listing((f"{n}: {cell.strip()}" for n, cell in enumerate(cells, 1)), 30)
    cause = Phrase("the file has no header; by column number, this row holds {cells}", cells=shown)
    day = split_day(cells[0])
    timed = ["date", "time"] if day and not day[1] else ["time"]
    if re.fullmatch(r"(19|20)\d\d", cells[0].strip()):
        timed = [*DAY_PARTS, *CLOCK_PARTS]
    names = [*timed, "latitude", "longitude", "current"]
    hint = Phrase(
        "give each column's number, in the form `columns: {{{example}}}`",
        example=", ".join(f"{name}: {n}" for n, name in enumerate(names[: len(cells)], 1)),
    )
    refuse(cause, row_place(name, row), hint)


def _rows(lines: Iterable[str], split: _Split, first: int) -> Iterator[Row]:
    """Numbered rows of cells.

    A line that does not fit stays one cell, and is rejected for having no time.
    """
    return ((row, split(line) or [line.strip()]) for row, line in enumerate(lines, first))
