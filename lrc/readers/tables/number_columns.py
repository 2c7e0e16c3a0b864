"""Whole columns of numbers: the quick way in, and the checks that every way must pass."""

import re
from collections.abc import Sequence
from fractions import Fraction

import numpy as np

from lrc.engine.columns import Column, Mask
from lrc.engine.exact import scaled
from lrc.errors import Place, range_of, refuse
from lrc.language.values.fields import Field
from lrc.language.values.intervals import Interval
from lrc.language.values.numbers import MOST_POWER_OF_TEN
from lrc.language.values.units import Unit
from lrc.phrases import NOTHING, Phrase, explained

_NOT_PLAIN = re.compile(r"[^0-9eE.+\- ]")
_LONG_EXPONENT = re.compile(r"[eE][-+]?\d{3}")
_LONGEST_PLAIN = 30
_LARGEST = 10.0**MOST_POWER_OF_TEN


def plain_numbers(cells: Sequence[str], factor: Fraction) -> Column | None:
    """A column of cells as numbers.

    None unless every cell is empty or a bare number well within the limits. float() alone would
    take 1_0, inf and 1e-400.
    """
    text = " ".join(cells)
    if _NOT_PLAIN.search(text) or _LONG_EXPONENT.search(text):
        return None
    if max(map(len, cells), default=0) > _LONGEST_PLAIN:
        return None
    try:
        values = np.array([float(cell or "nan") for cell in cells], np.float64)
    except ValueError:
        return None
    with np.errstate(over="ignore"):
        return values if factor == 1 else scaled(values, factor)


def limits(field: Field) -> tuple[float, float]:
    least, beyond = field.range.floats if field.range else (-_LARGEST, _LARGEST)
    return max(least, -_LARGEST), min(beyond, _LARGEST)


def outside_range(values: Column, field: Field) -> Mask:
    least, beyond = limits(field)
    return np.asarray((values < least) | (values >= beyond))


def shortest_decimals(values: Column) -> Column:
    """Narrow floats as float64.

    A float32 means the shortest decimal that gives it: 0.1, not 0.100000001.
    """
    wide = values.astype(np.float64)
    waiting = np.flatnonzero(np.isfinite(wide) & (wide != 0))
    leading = np.floor(np.log10(np.abs(wide[waiting])))
    for digits in range(np.finfo(values.dtype).precision, 10):
        shift, number = digits - 1 - leading, wide[waiting]
        power = 10.0 ** np.abs(shift)
        short = np.where(
            shift > 0, np.rint(number * power) / power, np.rint(number / power) * power
        )
        with np.errstate(over="ignore"):
            fits = short.astype(values.dtype) == values[waiting]
        wide[waiting[fits]] = short[fits]
        waiting, leading = waiting[~fits], leading[~fits]
    return wide


def median_outside(values: Column, span: Interval) -> float | None:
    """The median size of the values, if it lies outside."""
    sizes, (least, beyond) = np.abs(values[~np.isnan(values)]), span.floats
    # Where most lie inside, so does the median, and counting is quicker than finding it.
    if 2 * np.count_nonzero((sizes >= least) & (sizes < beyond)) > len(sizes) or not sizes.any():
        return None
    median = float(np.median(sizes))
    return None if median in span else median


def unit_of(field: Field) -> Phrase:
    """A numeric field's unit, as it follows a number in a message."""
    assert isinstance(field.type, Unit)
    return field.units.phrase(field.type) if field.type.text else explained(field.type, NOTHING)


def refuse_incredible(values: Column, field: Field, place: Place) -> None:
    if field.credible and (median := median_outside(values, field.credible)) is not None:
        cause = Phrase(
            "the median of {name} is {median:,g} {unit}, where {usual} is usual: this"
            " looks like a mistake of unit",
            name=field.title,
            median=median,
            unit=unit_of(field),
            usual=range_of(field.credible.text),
        )
        hint = Phrase(
            "state the unit that the file is in, as in `units: {{{name}: ...}}`", name=field.name
        )
        refuse(cause, place, hint)
