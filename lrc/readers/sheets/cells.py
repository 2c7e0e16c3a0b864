"""A typed cell of a workbook, a database or JSON as the text that a table would show."""

import itertools
import re
from collections.abc import Iterable
from typing import Any

from lrc.text import plain

_SUPERSCRIPTS = str.maketrans("+-0123456789", "⁺⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_FOOTNOTE = re.compile(r"(?:[\s\d,、*#†‡※§()\[\]【】〔〕注]|(?<![A-Za-z])[A-Za-z](?![A-Za-z]))+")


def cell_text(value: Any) -> str:
    """A stored value as the text that means it: 500101.0 is 500101."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, float):
        return "" if value != value else repr(float(value)).removesuffix(".0")
    return "" if value is None else str(value)


def with_raised(runs: Iterable[tuple[str, bool]]) -> str:
    """Rich text as plain text, from its pieces and whether each is raised.

    Raised digits stay raised, as they may be a power. Any other mark of a footnote is dropped.
    """
    joined = itertools.groupby((run for run in runs if run[0]), key=lambda run: run[1])
    pieces = (("".join(text for text, _ in group), raised) for raised, group in joined)
    return "".join(_raised(text) if raised else text for text, raised in pieces)


def _raised(text: str) -> str:
    mark = plain(text)
    if re.fullmatch(r"[-+]?[0-9]+", mark) and not re.search("[①-⒛]", text):
        return mark.translate(_SUPERSCRIPTS)
    if mark in ("o", "。"):
        return "°"
    return "" if _FOOTNOTE.fullmatch(mark) else text


def printed_text(header: str) -> str:
    """A print header or footer without Excel's codes for its place, font and page number."""
    return re.sub(r'&(?:"[^"]*"|K[\dA-F]{6}|\d+|[A-Z])', " ", header).strip()


def address(row: int, column: int) -> str:
    """A cell's name, such as F3. Rows and columns count from 0."""
    return f"{column_letters(column)}{row + 1}"


def column_letters(column: int) -> str:
    before, last = divmod(column, 26)
    return (column_letters(before - 1) if before else "") + chr(ord("A") + last)
