"""A table or constant of the rules as text, for proofreading against the document it came from."""

from fractions import Fraction

import numpy as np

from lrc.explain.formatter import Formatter
from lrc.language.values.numbers import written
from lrc.language.values.scales import Scale
from lrc.language.values.tables import Bands, Constant, Factors, Points, Printed

KEY_JOINT = " / "


def printed_name(entry: Printed, formatter: Formatter) -> str:
    return formatter.words(entry.about.label) or entry.name.replace("_", " ")


def printed_label(entry: Printed, formatter: Formatter) -> str:
    """Its name, and the unit that a threshold table is entered in."""
    label = printed_name(entry, formatter)
    unit = formatter.unit(entry.unit) if isinstance(entry, Bands | Points) else ""
    return f"{label} ({unit})" if unit else label


def printed_rows(entry: Printed, formatter: Formatter) -> list[tuple[str, str]]:
    """Each row's name and what it holds. A constant has one row, with no name."""
    if isinstance(entry, Bands):
        rows = (
            (_given(entry, row.outcome, formatter), formatter.range(row.interval.text))
            for row in entry.rows
        )
        return list(dict.fromkeys(rows))
    if isinstance(entry, Factors):
        cells = enumerate(entry.cells)
        return [
            (row_name(entry, at, formatter), _given(entry, cell, formatter)) for at, cell in cells
        ]
    if isinstance(entry, Points):
        points = [(str(row.text), _given(entry, row.outcome, formatter)) for row in entry.rows]
        beyond = formatter.say("beyond_nearest" if entry.holds else "undecided")
        return [*points, (formatter.say("beyond_points"), beyond)]
    assert isinstance(entry, Constant)
    return [("", _given(entry, entry.value, formatter))]


def row_name(entry: Printed, position: int, formatter: Formatter) -> str:
    if isinstance(entry, Bands):
        row = entry.rows[position]
        holds = row.interval.low.text if entry.listed and row.interval.low else row.interval.text
        return f"{_given(entry, row.outcome, formatter)} ({formatter.range(holds)})"
    if isinstance(entry, Points):
        return entry.rows[position].text
    if not isinstance(entry, Factors):
        return ""
    codes = np.unravel_index(position, [len(key.names) for key in entry.keys])
    words = (formatter.word(key, int(c)) for key, c in zip(entry.keys, codes, strict=True))
    return KEY_JOINT.join(words)


def _given(entry: Printed, value: Fraction, formatter: Formatter) -> str:
    if isinstance(entry.gives, Scale):
        return formatter.word(entry.gives, int(value))
    return formatter.with_unit(written(value), entry.gives)
