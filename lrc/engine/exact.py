"""Comparing and rounding, such that numbers which agree to 12 significant digits are equal."""

from collections.abc import Callable
from fractions import Fraction

import numpy as np

from lrc.engine.columns import Column, Mask
from lrc.language.values.numbers import SIGNIFICANT_DIGITS

_WIDEST = 0.5 * 10.0 ** (1 - SIGNIFICANT_DIGITS)
_NOISE = 4 * np.finfo(np.float64).eps


def equal(left: Column, right: Column) -> Mask:
    """Whether the numbers agree to 12 significant digits."""
    apart = np.asarray(np.abs(left - right))
    same = np.asarray(apart <= np.abs(right) * _WIDEST)
    # The logarithm is slow, and needed only for the few that are this close.
    if same.any() and (doubtful := same & (apart > 0)).any():
        sides = (np.abs(np.broadcast_to(side, same.shape)[doubtful]) for side in (left, right))
        leading = 10.0 ** np.floor(np.log10(np.minimum(*sides)))
        same[doubtful] = apart[doubtful] < leading * _WIDEST
    return same


def differs(left: Column, right: Column) -> Mask:
    """Whether numbers or words differ. Missing differs from any value, but not from missing."""
    if left.dtype == np.int8:
        return np.asarray(left != right)
    return ~(equal(left, right) | (np.isnan(left) & np.isnan(right)))


def difference(left: Column, right: Column) -> Column:
    """left - right, with rounding noise taken for zero.

    What is left of 0.1 + 0.2 - 0.3 is noise, yet no digits agree with those of zero.
    """
    result = left - right
    return np.where(np.abs(result) <= np.abs(left) * _NOISE, 0.0, result)


def scaled(column: Column, factor: Fraction) -> Column:
    """A column times an exact factor.

    Dividing by 1000 rounds once; multiplying by 0.001 would round twice.
    """
    if max(factor.numerator, factor.denominator) > 2**53:
        return column * float(factor)
    return column * float(factor.numerator) / float(factor.denominator)


def round_up(column: Column) -> Column:
    return _whole(np.ceil, column)


def round_down(column: Column) -> Column:
    return _whole(np.floor, column)


def round_half_up(column: Column) -> Column:
    """The nearest whole numbers. A half goes away from zero."""
    settled = _settled(column, np.rint(2 * column) / 2)
    return np.asarray(np.copysign(np.floor(np.abs(settled) + 0.5), settled))


def least_reaching(rising: Callable[[Column], Column], goals: Column) -> Column:
    """For each goal, the least float at which a function that never falls has reached it."""

    def floats(ranks: Column) -> Column:
        return np.asarray(np.copysign(np.abs(ranks).view(np.float64), ranks))

    # Floats of one sign are in the order of their bits.
    high = np.full(len(goals), np.array(np.inf).view(np.int64))
    low = -high
    while (low + 1 < high).any():
        middle = (low >> 1) + (high >> 1) + (low & high & 1)
        reached = rising(floats(middle)) >= goals
        low, high = np.where(reached, low, middle), np.where(reached, middle, high)
    return floats(high)


def _whole(rounding: np.ufunc, column: Column) -> Column:
    """A column rounded up or down.

    Only the few that lie a hair beside a whole number need their digits compared.
    """
    whole = np.asarray(rounding(column))
    apart = np.asarray(whole - column)
    largest = max(np.fmax.reduce(column, None, initial=1), -np.fmin.reduce(column, None, initial=0))
    if (doubtful := np.abs(apart, out=apart) >= 1 - 2 * largest * _WIDEST).any():
        whole[doubtful] = rounding(_settled(column[doubtful], np.rint(column[doubtful])))
    return whole


def _settled(column: Column, nearest: Column) -> Column:
    return np.where(equal(column, nearest), nearest, column)
