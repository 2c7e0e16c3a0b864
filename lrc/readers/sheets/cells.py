"""A typed cell of a workbook, a database or JSON as the text that a table would show."""

from typing import Any


def cell_text(value: Any) -> str:
    """A stored value as the text that means it: 500101.0 is 500101."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, float):
        return "" if value != value else repr(float(value)).removesuffix(".0")
    return "" if value is None else str(value)
