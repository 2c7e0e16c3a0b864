"""How many digits a number is shown with: few, but never so few that it contradicts its level."""

import math
from collections import defaultdict
from collections.abc import Callable, Sequence
from decimal import ROUND_HALF_UP, Context, Decimal
from fractions import Fraction
from functools import partial
from typing import Any

import numpy as np

from lrc.engine.columns import Column
from lrc.engine.exact import equal, round_half_up
from lrc.engine.operations import OPERATIONS
from lrc.explain.distinct import distinct
from lrc.language.formulas.functions import ROUNDINGS
from lrc.language.formulas.parser import COMPARISONS
from lrc.language.formulas.terms import (
    Call,
    Literal,
    Lookup,
    Named,
    Rescale,
    Term,
    beneath,
    unconverted,
)
from lrc.language.program import Program
from lrc.language.values.numbers import SIGNIFICANT_DIGITS, first_float, written
from lrc.language.values.tables import Points

USUAL_DIGITS = 4
_SHOWN_WHOLE = 6

# What some step of the rules makes of numbers. A shown number must fare as the true one does.
Judge = Callable[[Any], Any]


def judges_of(program: Program) -> dict[Term, list[Judge]]:
    judges = defaultdict(list)
    for term in beneath(*program.roots()):
        for position, operand in enumerate(term.operands):
            if judge := _judge(term, position):
                judges[operand].append(judge)
                if isinstance(operand, Rescale):
                    judges[unconverted(operand)].append(
                        partial(_scaled, judge, float(operand.factor))
                    )
    return judges


def _judge(term: Term, position: int) -> Judge | None:
    if isinstance(term, Lookup) and term.edges:
        return partial(np.array(term.edges).searchsorted, side="right")
    if isinstance(term, Lookup) and isinstance(term.table, Points):
        return partial(np.array(term.table.edges).searchsorted, side="right")
    if not isinstance(term, Call) or term.function not in (*ROUNDINGS, *COMPARISONS):
        return None
    other = term.operands[1 - position]
    if (fixed := _usual_value(other)) is None:
        return None
    if term.function in COMPARISONS:
        edges = np.array([first_float(fixed, True), first_float(fixed, False)])
        return partial(edges.searchsorted, side="right")
    rounding, step = OPERATIONS[term.function], np.array(float(fixed))

    def judge(values: Any) -> Any:
        # "121 rounded up to 121" would hide that anything was rounded.
        rounded = rounding(np.asarray(values), step)
        return np.rint(rounded / step) * 2 + equal(rounded, np.asarray(values))

    return judge


def _usual_value(term: Term) -> Fraction | None:
    """The value of a number, or of a limit that stands unless an assessment gives its own."""
    if isinstance(term, Literal):
        return term.value
    inner = (
        _usual_value(term.operands[0])
        if term.operands and isinstance(term, Rescale | Named)
        else None
    )
    return inner * term.factor if inner is not None and isinstance(term, Rescale) else inner


def times_text(factor: float) -> str:
    """A factor as ×10⁻⁵, to stand before a unit."""
    power = round(math.log10(factor))
    raised = str(power).translate(str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹"))
    return (
        ""
        if factor == 1
        else f"×10{raised}"
        if math.isclose(factor, 10.0**power)
        else f"×{factor:g}"
    )


def scaled_judges(judges: Sequence[Judge], factor: float) -> list[Judge]:
    return [partial(_scaled, judge, factor) for judge in judges]


def _scaled(judge: Judge, factor: float, values: Any) -> Any:
    return judge(values * factor)


def shown(value: float, judges: Sequence[Judge] = (), least: int = USUAL_DIGITS) -> str:
    full = Decimal(written(value))
    if len(full.normalize().as_tuple().digits) <= _SHOWN_WHOLE:
        return _printed(full)
    verdicts = [judge(value) for judge in judges]
    for digits in range(
        max(least, full.adjusted() + 1 if abs(full) < 10**12 else 0), SIGNIFICANT_DIGITS
    ):
        short = Context(digits, ROUND_HALF_UP).create_decimal(full)
        if all(judge(float(short)) == was for judge, was in zip(judges, verdicts, strict=True)):
            return _printed(short)
    return _printed(full)


def printed_column(values: Column, judges: Sequence[Judge], least: int) -> tuple[list[str], Column]:
    """What `shown` gives for each: the distinct texts in rising order, and a position in those."""
    found, which = distinct(values)
    known = found[~np.isnan(found)]
    short = _shortened(known, least)
    waiting = np.arange(len(known))
    for digits in range(least + 1, SIGNIFICANT_DIGITS + 1):
        wrong = np.zeros(len(waiting), bool)
        for judge in judges:
            wrong |= judge(short[waiting]) != judge(known[waiting])
        waiting = waiting[wrong]
        short[waiting] = _shortened(known[waiting], digits)
    numbers, position = np.unique(short, return_inverse=True)
    texts = [_printed(Decimal(written(number))) for number in numbers.tolist()]
    return [*texts, ""], np.append(position, len(texts))[which]


def digits_to_differ(left: Column, right: Column) -> Column:
    """The digits that tell two numbers apart, so that a comparison never reads 5 < 5."""
    left, right = np.broadcast_arrays(np.atleast_1d(left), np.atleast_1d(right))
    digits = np.full(left.shape, USUAL_DIGITS)
    alike = np.flatnonzero(np.isclose(left, right, rtol=0.01, atol=0) & ~equal(left, right))
    for tried in range(USUAL_DIGITS, SIGNIFICANT_DIGITS):
        if not len(alike):
            break
        alike = alike[_shortened(left[alike], tried) == _shortened(right[alike], tried)]
        digits[alike] += 1
    return digits


def _shortened(values: Column, digits: int) -> Column:
    leading = np.floor(np.log10(np.where(values == 0, 1, np.abs(values)))) + 1

    def to(kept: Any) -> Column:
        power, up = 10.0 ** np.abs(kept - leading), kept > leading
        finer, coarser = round_half_up(values * power), round_half_up(values / power)
        return np.asarray(np.where(up, finer / power, coarser * power))

    whole = to(_SHOWN_WHOLE)
    kept = np.where(leading > SIGNIFICANT_DIGITS, digits, np.maximum(digits, leading))
    return np.asarray(np.where(equal(values, whole), whole, to(kept)))


def _printed(number: Decimal) -> str:
    number = number.normalize()
    return f"{number:,f}" if not number or -3 <= number.adjusted() < 15 else f"{number:e}"
