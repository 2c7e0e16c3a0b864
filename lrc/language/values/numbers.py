"""Decimal numbers read exactly, and the 12 significant digits at which two of them are equal."""

import math
import re
from decimal import Decimal
from fractions import Fraction
from typing import NoReturn

from lrc.errors import quoted, refuse
from lrc.phrases import Phrase

SIGNIFICANT_DIGITS = 12
MOST_POWER_OF_TEN = 100
LONGEST = 60
_SMALLEST, _LARGEST = Fraction(1, 10**MOST_POWER_OF_TEN), Fraction(10**MOST_POWER_OF_TEN)
UNSIGNED = r"(?:[0-9]+(?:\.[0-9]+)?|\.[0-9]+)(?:[eE][-+]?[0-9]+)?"
NUMBER = rf"[-+]?{UNSIGNED}"


def exact(text: str) -> Fraction:
    """The number that a decimal text spells, with no rounding."""
    if not re.fullmatch(NUMBER, text):
        cause = Phrase("{text} is not a number", text=quoted(text))
        hint = Phrase("write it like 30.5 or 1e-5, with no commas")
        refuse(cause, hint=hint)
    exponent = text.lower().partition("e")[2]
    if len(text) > LONGEST or len(exponent) > 5 or abs(int(exponent or 0)) > MOST_POWER_OF_TEN:
        _refuse_beyond_limits(text)
    return within_limits(Fraction(text), text)


def within_limits(number: Fraction, text: str) -> Fraction:
    """The number, unless it is too large or too small, as 0.01e-100 is."""
    if number and not _SMALLEST <= abs(number) <= _LARGEST:
        _refuse_beyond_limits(text)
    return number


def _refuse_beyond_limits(text: str) -> NoReturn:
    cause = Phrase(
        "{text} is beyond the limits of 60 digits and 1e±{most}",
        text=quoted(text),
        most=MOST_POWER_OF_TEN,
    )
    refuse(cause)


def printed_step(text: str) -> Fraction:
    """One unit of the last printed digit: 0.01 for 0.30."""
    return Fraction(10) ** int(Decimal(text).as_tuple().exponent)


def last_equal(value: Fraction, direction: int) -> Fraction:
    """Where numbers stop agreeing with this one to 12 digits, going up (1) or down (-1)."""
    if not value:
        return value
    # Just inside a power of ten the digits are ten times finer.
    nudged = abs(value * (1 + Fraction(direction if value > 0 else -direction, 10**14)))
    leading = (Decimal(nudged.numerator) / Decimal(nudged.denominator)).adjusted()
    return value + direction * Fraction(10) ** (leading + 1 - SIGNIFICANT_DIGITS) / 2


def first_float(value: Fraction, included: bool) -> float:
    """The least float that counts as at least the value or, if it is not included, above it."""
    edge = float(last_equal(value, -1 if included else 1))
    # A 13th digit of 5 rounds away from zero.
    return edge if value > 0 or (included and not value) else math.nextafter(edge, math.inf)


def half_up(value: Fraction) -> int:
    return math.floor(abs(value) + Fraction(1, 2)) * (1 if value > 0 else -1)


def written(value: float | Fraction) -> str:
    """A number as text, with all the digits that count."""
    return f"{float(value) + 0.0:.{SIGNIFICANT_DIGITS}g}"
