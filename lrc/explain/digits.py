"""How many digits a number is shown with: few, but never so few that it contradicts its level."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Callable, Sequence
from decimal import ROUND_HALF_UP, Context, Decimal
from functools import partial

import numpy as np

from lrc.engine.operations import OPERATIONS
from lrc.language.functions import ROUNDINGS
from lrc.language.numbers import SIGNIFICANT_DIGITS, first_float, written
from lrc.language.program import Program
from lrc.language.syntax import COMPARISONS
from lrc.language.terms import Call, Literal, Lookup, Rescale, Term, beneath, unconverted

USUAL_DIGITS = 4
_SHOWN_WHOLE = 6

# What some step of the rules makes of a number. The shown number must fare as the true one does.
Judge = Callable[[float], object]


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
        return partial(bisect_right, term.edges)
    if not isinstance(term, Call) or term.function not in (*ROUNDINGS, *COMPARISONS):
        return None
    other = term.operands[1 - position]
    if not isinstance(literal := unconverted(other), Literal):
        return None
    fixed = literal.value * (other.factor if isinstance(other, Rescale) else 1)
    if term.function in COMPARISONS:
        return partial(bisect_right, (first_float(fixed, True), first_float(fixed, False)))
    rounding, step = OPERATIONS[term.function], np.array(float(fixed))

    def judge(value: float) -> object:
        # "121 rounded up to 121" would hide that anything was rounded.
        rounded = float(rounding(np.array(value), step))
        return rounded, written(rounded) == written(value)

    return judge


def _scaled(judge: Judge, factor: float, value: float) -> object:
    return judge(value * factor)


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


def _printed(number: Decimal) -> str:
    number = number.normalize()
    return f"{number:,f}" if not number or -4 <= number.adjusted() < 15 else f"{number:e}"
