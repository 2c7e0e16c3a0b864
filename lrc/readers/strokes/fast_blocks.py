"""The quick way through a large text file: blocks of whole lines, parsed by Arrow.

It serves only blocks in which all is plain. At the first doubt it raises `Irregular`, and that
block is read row by row, so both ways give the same values and the same errors.
"""

import re
from collections.abc import Collection, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, fields, replace
from typing import Any, NoReturn

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from pyarrow import csv

from lrc.engine.columns import Column, Positions
from lrc.engine.exact import scaled
from lrc.errors import Place
from lrc.language.values.fields import Field
from lrc.readers.containers import LONGEST_LINE, Content
from lrc.readers.sheets.read import Sheet
from lrc.readers.tables.number_columns import outside_range
from lrc.readers.tables.table import Faults, Table, unwrapped

BLOCK_BYTES = 6 * 2**20
_BLANKS = ["", "NA", "NaN", "nan", "null", "NULL"]
_LONGEST_CELL_LINES = 50
# Numbers that may lie beyond the limits: a long one, or one with an exponent of three digits.
_EXTREME_NUMBER = r"^.{61}|[eE][-+]?\d{3}"
# A cell of 61 bytes fills at least this many aligned words of 8 bytes.
_WORDS_OF_A_LONG_CELL = 6


class Irregular(Exception):
    """A block holds something that only reading row by row can judge."""


@dataclass(frozen=True)
class Block(Table):
    """A block of lines as a table, parsed by Arrow.

    `arrow` has the columns that were found, under their positions. It has no `rows`.
    """

    arrow: Any = None

    def __len__(self) -> int:
        return int(self.arrow.num_rows)

    def column(self, name: str) -> Any:
        return self.arrow[str(self.found[name])].combine_chunks()

    def taking(self, positions: Sequence[int] | Positions) -> "Block":
        return replace(self, arrow=self.arrow.take(positions))

    def place(self, position: int | None = None, name: str = "") -> Place:
        return super().place(None, name) if position is None else _irregular()

    def cells(self, column: int) -> list[str]:
        return list(self.arrow[str(column)].to_pylist())

    def distinct(self, name: str) -> tuple[list[str], Positions]:
        coded = self.column(name).dictionary_encode()
        return list(map(unwrapped, coded.dictionary.to_pylist())), coded.indices.to_numpy()

    def overlong(self) -> Faults:
        return {}

    def values_and_faults(self, field: Field) -> tuple[Column, Faults]:
        column = self.column(field.name)
        if not pa.types.is_floating(column.type):
            return super().values_and_faults(field)
        if self.is_in_minutes(field):
            _irregular()
        values, factor = column.to_numpy(zero_copy_only=False), self._factor(field)
        if np.count_nonzero(~np.isfinite(values)) != column.null_count:
            _irregular()
        for fill in self.options.no_data:
            with suppress(ValueError):
                values = np.where(values == float(fill.replace(",", ".")), np.nan, values)
        values = values if factor == 1 else scaled(values, factor)
        if outside_range(values, field).any():
            _irregular()
        self._check_median(field, values)
        return values, {}


def _irregular() -> NoReturn:
    raise Irregular


def can_be_cut(content: Content, sheet: Sheet) -> bool:
    """Whether a line's end and the separator are the same bytes wherever they stand."""
    encoding, separator = sheet.encoding, sheet.separator
    is_simple = re.fullmatch(r"utf-?8(-sig)?|gb\w+|ascii", encoding, re.I) and separator in ",;\t"
    return bool(is_simple and separator and not re.search(rb"\r[^\n]", content.start(2**16)))


def blocks_of(content: Content, skipped_lines: int) -> Iterator[tuple[int, bytes]]:
    """The file in blocks of whole rows, each with the number of its first line."""
    line, rest = 1, b""
    for more in content.blocks(BLOCK_BYTES):
        rest += more
        while line <= skipped_lines and b"\n" in rest:
            line, rest = line + 1, rest.partition(b"\n")[2]
        # No character has more than 4 bytes, so such a line is refused, and need not be read on.
        if end := _last_row_end(rest) or (len(rest) > 4 * LONGEST_LINE) * len(rest):
            block, rest = rest[:end], rest[end:]
            yield line, block
            line += int(np.count_nonzero(np.frombuffer(block, np.uint8) == ord("\n")))
    if rest:
        yield line, rest


def _last_row_end(data: bytes) -> int:
    """Where the last whole row ends.

    Not inside a quoted cell, unless a stray quotation mark makes every line look so.
    """
    last = end = data.rfind(b"\n") + 1
    quotes = data.count(b'"', 0, end) if b'"' in data else 0
    for _ in range(_LONGEST_CELL_LINES):
        if not quotes % 2:
            return end
        before = data.rfind(b"\n", 0, end - 1) + 1
        quotes, end = quotes - data.count(b'"', before, end), before
    return last


def parsed(lines: bytes, sheet: Sheet, like: Table, numeric: Collection[str]) -> Block:
    """These lines as a block. `like` is the table's start, read row by row."""
    try:
        data = sheet.delimited(lines)
        if data is None or b"\0" in data or like.decimal == "comma" or _has_long_line(lines):
            _irregular()
        kinds = {
            str(at): pa.float64() if n in numeric else pa.string() for n, at in like.found.items()
        }
        arrow = _read(data, like, kinds)
        if _may_have_extreme_number(data, like.separator):
            texts = {str(at): pa.string() for n, at in like.found.items() if n in numeric}
            for column in _read(data, like, texts).columns:
                if pc.any(pc.match_substring_regex(column, _EXTREME_NUMBER)).as_py():
                    _irregular()
    except (pa.ArrowInvalid, UnicodeError):
        _irregular()
    same: dict[str, Any] = {field.name: getattr(like, field.name) for field in fields(like)}
    return replace(Block(**same, arrow=arrow), rows=[]) if arrow.num_rows else _irregular()


def _read(data: bytes, like: Table, kinds: dict[str, Any]) -> Any:
    return csv.read_csv(
        pa.py_buffer(data),
        csv.ReadOptions(
            use_threads=False,
            block_size=len(data) + 1,
            column_names=list(map(str, range(len(like.headers)))),
        ),
        csv.ParseOptions(delimiter=like.separator),
        csv.ConvertOptions(column_types=kinds, include_columns=list(kinds), null_values=_BLANKS),
    )


def _has_long_line(lines: bytes) -> bool:
    """Whether a line may be too long. One that is fills a stretch of half the limit."""
    half = LONGEST_LINE // 2
    return any(lines.find(b"\n", at, at + half) < 0 for at in range(0, len(lines) - half + 1, half))


def _may_have_extreme_number(data: bytes, separator: str) -> bool:
    """Whether any cell is long or seems to have an exponent, which is quick to rule out."""
    codes = np.frombuffer(data, np.uint8)
    if b"e" in data or b"E" in data:
        before = codes[np.flatnonzero(codes[1:] | 32 == ord("e"))]
        if ((before >= ord(".")) & (before <= ord("9"))).any():
            return True
    unbroken = (codes[: len(codes) // 8 * 8] == ord(separator)).view(np.uint64) == 0
    for _ in range(_WORDS_OF_A_LONG_CELL - 1):
        unbroken = unbroken[1:] & unbroken[:-1]
    return bool(unbroken.any())
