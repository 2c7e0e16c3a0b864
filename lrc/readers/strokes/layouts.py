"""The headerless layouts of lightning location networks, as sheets with ordinary headers."""

import itertools
import re
from collections.abc import Callable, Iterable, Iterator

import pyarrow as pa
import pyarrow.compute as pc

from lrc.notes import Notes
from lrc.readers.containers import OLD_EXCEL, PARQUET, ZIP, Content
from lrc.readers.options import Options
from lrc.readers.sheets.read import Row, Sheet, read_sheets, text_encoding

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
_UALF = re.compile(r"\s*[01]\s+(19|20)\d\d(\s+\d\d?){5}\s+\d{1,9}(\s+-?[\d.]+){17}\s*")
_UALF_FIELDS = 25
_Split = Callable[[str], list[str] | None]


def _adtd(line: str) -> list[str] | None:
    # Files joined without a line break put two records on one line.
    found = _ADTD.fullmatch(line) if line.count("纬度") == 1 else None
    return [" ".join(cell.split()) for cell in found.groups("")] if found else None


def _ualf(line: str) -> list[str] | None:
    fields = line.split()
    if len(fields) != _UALF_FIELDS:
        return None
    day, clock = (
        "-".join(f.zfill(2) for f in fields[1:4]),
        ":".join(f.zfill(2) for f in fields[4:7]),
    )
    return [f"{day} {clock}.{fields[7].zfill(9)}Z", *fields[8:11], fields[21]]


class _AdtdSheet(Sheet):
    """ADTD's own text, in which each line names its values."""

    def rows_of(self, lines: Iterable[str], first: int) -> Iterator[Row]:
        return _rows(lines, _adtd, first)

    def delimited(self, data: bytes) -> bytes | None:
        text = data.decode(self.encoding).removeprefix("\ufeff")
        lines = pc.ascii_trim_whitespace(pc.split_pattern(pa.array([text]), "\n").flatten())
        lines = lines.filter(pc.not_equal(lines, ""))
        are_plain = pc.match_substring_regex(lines, _PLAIN_ADTD).true_count == len(lines)
        if not are_plain or text.count("纬度") != len(lines):
            return None
        words = pc.ascii_split_whitespace(lines, max_splits=9)
        day, clock, *numbers, fix = (pc.list_element(words, at) for at in (1, 2, 3, 4, 5, 8))
        cells = (
            pc.binary_join_element_wise(day, clock, " "),
            *(pc.utf8_slice_codeunits(number, len("纬度=")) for number in numbers),
            pc.utf8_slice_codeunits(fix, len("定位方式:")),
        )
        rows = pc.binary_join_element_wise(*cells, self.separator)
        whole = pc.binary_join(pa.ListArray.from_arrays([0, len(rows)], rows), "\n")
        return bytes(whole[0].as_buffer())


def stroke_sheets(content: Content, options: Options, notes: Notes) -> list[Sheet]:
    """The sheets of a stroke file, in a network's layout or as an ordinary table."""
    if content.start(4) in (ZIP, OLD_EXCEL, PARQUET):
        return read_sheets(content, options, notes)
    encoding = text_encoding(content, options, notes)
    opening = content.start(8192).decode(encoding, "ignore").lstrip("\ufeff").splitlines()[:20]

    def rows(layout: str, split: _Split, last: str) -> Iterator[Row]:
        notes.tell(content.name, "layout", layout=layout)
        header = ["time", "latitude", "longitude", "current (kA)", last]
        return itertools.chain([(0, header)], _rows(content.lines(encoding), split, 1))

    if any(map(_ADTD.fullmatch, opening)):
        own = rows("ADTD", _adtd, "fix_type")
        return [_AdtdSheet(content.name, own, separator=",", header_first=True, encoding=encoding)]
    if any(map(_UALF.fullmatch, opening)):
        return [Sheet(content.name, rows("UALF", _ualf, "cloud"), header_first=True)]
    return read_sheets(content, options.model_copy(update={"encoding": encoding}), notes)


def _rows(lines: Iterable[str], split: _Split, first: int) -> Iterator[Row]:
    """Numbered rows of cells.

    A line that does not fit stays one cell, and is rejected for having no time.
    """
    return ((row, split(line) or [line.strip()]) for row, line in enumerate(lines, first))
