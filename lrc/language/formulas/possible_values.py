"""Which values a formula can take, so that a table can be shown to have a row for each."""

import itertools
import math
import operator
from collections.abc import Callable
from fractions import Fraction
from typing import TypeAlias

from lrc.language.formulas.terms import Call, Input, Literal, Lookup, Rescale, Rule, Select, Term
from lrc.language.values.intervals import Interval
from lrc.language.values.numbers import half_up
from lrc.language.values.scales import Scale
from lrc.language.values.tables import Bands, Factors

MOST_COMBINATIONS = 20_000
Values: TypeAlias = frozenset[Fraction] | None

_EXACT: dict[str, Callable[..., Fraction]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "negative": operator.neg,
    "abs": abs,
    "min": min,
    "max": max,
    "mean": lambda *values: sum(values, Fraction()) / len(values),
    "rank": lambda code: code + 1,
    "round_up": lambda value, step: math.ceil(value / step) * step,
    "round_down": lambda value, step: math.floor(value / step) * step,
    "round_half_up": lambda value, step: half_up(value / step) * step,
}


class PossibleValues:
    """The values that each term can take.

    Operands are taken to be independent, so a value may be listed that never occurs.
    """

    def __init__(self) -> None:
        self._known: dict[Term, Values] = {}

    def of(self, term: Term) -> frozenset[Fraction] | Interval | None:
        if isinstance(term, Input) and not term.operands and term.field.range:
            return term.field.range
        return self.values(term)

    def values(self, term: Term) -> Values:
        """Every value of the term, or None where they are too many to list."""
        if term not in self._known:
            found = self._find(term)
            long = found and any((v.numerator * v.denominator).bit_length() > 900 for v in found)
            self._known[term] = None if long else found
        return self._known[term]

    def _find(self, term: Term) -> Values:
        match term:
            case Literal():
                return frozenset({term.value})
            case Term(type=Scale(names=names)):
                return frozenset(map(Fraction, range(len(names))))
            case Lookup(table=Bands(rows=rows)):
                return frozenset(row.outcome for row in rows)
            case Lookup(table=Factors() as table, operands=keys):
                only = keys[0] if len(keys) == 1 else None
                fixed = isinstance(only, Literal) and [table.cells[int(only.value)]]
                return frozenset(fixed or table.cells)
            case Rule():
                return self.values(term.operands[0])
            case Rescale(factor=factor):
                return self._combined(lambda value: value * factor, term)
            case Call(function=function) if function in _EXACT:
                return self._combined(_EXACT[function], term)
            case Select():
                branches = [self.values(branch) for branch in term.operands[1:]]
                return None if None in branches else frozenset().union(*filter(None, branches))
        return None

    def _combined(self, function: Callable[..., Fraction], term: Term) -> Values:
        sets = [values for operand in term.operands if (values := self.values(operand))]
        if len(sets) < len(term.operands) or math.prod(map(len, sets)) > MOST_COMBINATIONS:
            return None
        dividing = function is operator.truediv
        return frozenset(function(*v) for v in itertools.product(*sets) if not dividing or v[1])
