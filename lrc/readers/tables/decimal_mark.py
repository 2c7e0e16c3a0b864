"""Whether a table writes 1,234.5 or 1.234,5, and its numbers in the one plain form."""

import re
from collections import Counter
from collections.abc import Iterable
from functools import lru_cache

from lrc.errors import quoted, refuse
from lrc.phrases import Phrase
from lrc.text import plain

_DIGITS = re.compile(r"([-+]?)((?:\d|[.,]\d)(?:[\d.,]|[ '’](?=\d{3}(?!\d)))*)(.*)", re.S)
_NEGATIVE = re.compile(r"\((\d[\d.,]*)\)|(\d[\d.,]*)-")
_WRITTEN = {
    "point": re.compile(r"(\d*|[1-9]\d{0,2}([, '’])\d{3}(\2\d{3})*)(\.\d*)?"),
    "comma": re.compile(r"(\d*|[1-9]\d{0,2}([. '’])\d{3}(\2\d{3})*)(,\d+)?"),
}
# Which digit stands where does not matter, unless it is a zero.
_ALIKE = str.maketrans("23456789", "11111111")


def decimal_mark(cells: Iterable[str], separator: str) -> str | None:
    """`point` or `comma`, as the table's other numbers show. None where nothing shows it."""
    votes: Counter[str] = Counter()
    for cell in cells:
        if "," in cell or "." in cell:
            mark = _only_mark(cell.translate(_ALIKE))
            if mark == "point" and separator in (",", ""):
                return mark
            votes[mark] += 1
    del votes[""]
    if separator in (",", "") and not votes:
        return "point"
    return votes.most_common(1)[0][0] if votes else None


@lru_cache(4_096)
def _only_mark(cell: str) -> str:
    found = _DIGITS.match(plain(cell))
    marks = _fitting(found[2]) if found and not re.search(r"\d\d", found[3]) else []
    return marks[0] if len(marks) == 1 else ""


def with_point(cell: str, mark: str | None, separator: str) -> str:
    if in_accounts := _NEGATIVE.fullmatch(plain(cell)):
        cell = f"-{in_accounts[1] or in_accounts[2]}"
    found = _DIGITS.fullmatch(plain(cell))
    if not found or found[2].isdigit():
        return cell
    sign, digits, rest = found.groups()
    marks = _fitting(digits)
    if mark is None:
        if len(marks) == 2 and ("," in digits or ("." in digits and separator == ";")):
            whole, part = digits.replace(",", "").replace(".", ""), digits.replace(",", ".")
            cause = Phrase(
                "{text} could be {one} or {other}", text=quoted(cell), one=whole, other=part
            )
            refuse(cause, hint=Phrase("say which with `decimal: point` or `decimal: comma`"))
        mark = marks[0] if marks else "point"
    if mark not in marks:
        if not marks:
            return cell
        cause = (
            Phrase(
                "{cell} does not fit this table, whose decimal mark is a point", cell=quoted(cell)
            )
            if mark == "point"
            else Phrase(
                "{cell} does not fit this table, whose decimal mark is a comma", cell=quoted(cell)
            )
        )
        hint = Phrase(
            "correct the cell, or state `decimal: {mark}` for the whole file", mark=marks[0]
        )
        refuse(cause, hint=hint)
    kept = "." if mark == "point" else ","
    return sign + re.sub(rf"[^\d{kept}]", "", digits).replace(",", ".") + rest


def _fitting(digits: str) -> list[str]:
    return [mark for mark, pattern in _WRITTEN.items() if pattern.fullmatch(digits)]
