"""The headerless layouts of lightning location networks, as sheets with ordinary headers."""

import itertools
import re
from collections.abc import Callable, Iterator

from lrc.notes import Notes
from lrc.readers.containers import OLD_EXCEL, PARQUET, ZIP, Content
from lrc.readers.options import Options
from lrc.readers.sheets import Row, Sheet, read_sheets, text_encoding

_ADTD = re.compile(
    r"\s*(?:\d+\s+)?(\d{4}-\d\d?-\d\d?\s+\S+)\s+纬度\s*=\s*(\S+?)\s*经度\s*=\s*(\S+?)\s*"
    r"强度\s*=\s*(\S+?)\s*陡度.*?(?:定位方式\s*[:：=]\s*([^\s省]*).*)?",
    re.S,
)
_UALF = re.compile(r"\s*[01]\s+(19|20)\d\d(\s+\d\d?){5}\s+\d{1,9}(\s+-?[\d.]+){17}\s*")
_UALF_FIELDS = 25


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


_LAYOUTS: dict[str, tuple[re.Pattern[str], Callable[[str], list[str] | None], str]] = {
    "ADTD": (_ADTD, _adtd, "fix_type"),
    "UALF": (_UALF, _ualf, "cloud"),
}


def stroke_sheets(content: Content, options: Options, notes: Notes) -> list[Sheet]:
    if content.start(4) in (ZIP, OLD_EXCEL, PARQUET):
        return read_sheets(content, options, notes)
    encoding = text_encoding(content, options, notes)
    opening = content.start(8192).decode(encoding, "ignore").lstrip("\ufeff").splitlines()
    for layout, (pattern, split, last) in _LAYOUTS.items():
        if any(map(pattern.fullmatch, opening[:20])):
            notes.tell(content.name, "layout", layout=layout)
            header = ["time", "latitude", "longitude", "current (kA)", last]
            rows = itertools.chain([(0, header)], _rows(content.lines(encoding), split))
            return [Sheet(content.name, rows, header_first=True)]
    return read_sheets(content, options.model_copy(update={"encoding": encoding}), notes)


def _rows(lines: Iterator[str], split: Callable[[str], list[str] | None]) -> Iterator[Row]:
    """A line that does not fit stays one cell, and is rejected for having no time."""
    return ((row, split(line) or [line.strip()]) for row, line in enumerate(lines, 1))
