"""The least and the greatest value that a term could take, whatever its missing inputs are.

Operands are taken to be independent, so the bounds may be too wide, but never too narrow.
"""

import math
from collections.abc import Callable, Mapping
from functools import reduce
from typing import NamedTuple

import numpy as np

from lrc.engine.columns import Column, is_missing, picked
from lrc.engine.exact import scaled
from lrc.engine.interpreter import Interpreter
from lrc.engine.operations import OPERATIONS, look_up, row_of
from lrc.engine.totals import Selection, Total
from lrc.language.formulas.functions import ROUNDINGS
from lrc.language.formulas.terms import (
    SUBJECT,
    Aggregate,
    Call,
    Input,
    Lookup,
    Named,
    Rescale,
    Rule,
    Select,
    Term,
)
from lrc.language.values.scales import Scale
from lrc.language.values.tables import Bands, Points


class Span(NamedTuple):
    """The least and the greatest value of each row, as floats. A word is its position."""

    low: Column
    high: Column


class Bounds:
    """The span of each term, for one chunk of subjects.

    `slack` says by how much the given values of some inputs may be off.
    """

    def __init__(self, interpreter: Interpreter, slack: Mapping[Named, Column] | None = None):
        self.interpreter = interpreter
        self.slack = slack or {}
        self._known: dict[tuple[Term, str], Span] = {}

    def of(self, term: Term, entity: str = SUBJECT) -> Span:
        if (term, entity) not in self._known:
            with np.errstate(all="ignore"):
                low, high = self._find(term, entity)
            least, most = _limits(term)
            size = self.interpreter.relations.size(entity)
            self._known[term, entity] = Span(
                np.broadcast_to(np.fmin(np.fmax(low, least), most), size),
                np.broadcast_to(np.fmax(np.fmin(high, most), least), size),
            )
        return self._known[term, entity]

    def _find(self, term: Term, entity: str) -> tuple[Column, Column]:
        """The two ends of a term's span. NaN stands for no bound."""
        match term:
            case Named() if term.entity != entity:
                owner = self.interpreter.relations.owner(entity, term.entity)
                low, high = self.of(term, term.entity)
                return picked(low, owner), picked(high, owner)
            case Input():
                return self._input(term)
            case Aggregate():
                return self._aggregate(term, entity)
        spans = [self.of(operand, entity) for operand in term.operands]
        match term:
            case Rule():
                return spans[0]
            case Rescale():
                return scaled(spans[0].low, term.factor), scaled(spans[0].high, term.factor)
            case Select():
                return _union(
                    [(_holds(spans[0], code), span) for code, span in enumerate(spans[1:])]
                )
            case Lookup():
                return _look_up(term, spans)
            case Call(function=function) if function in _SPANS:
                return _SPANS[function](*spans)
        value = _as_float(self.interpreter.value(term, entity))
        for span in () if isinstance(term, Call) and term.function == "given" else spans:
            value = np.where(span.low < span.high, np.nan, value)
        return value, value

    def _input(self, term: Input) -> tuple[Column, Column]:
        value, slack = _as_float(self.interpreter.value(term, term.entity)), self.slack.get(term, 0)
        low, high = value - np.nan_to_num(slack), value + np.nan_to_num(slack)
        for formula in term.operands:
            computed = is_missing(self.interpreter.given(term))
            computed = computed & ~is_missing(self.interpreter.value(formula, term.entity))
            span = self.of(formula, term.entity)
            low, high = np.where(computed, span.low, low), np.where(computed, span.high, high)
        if term.field.range:
            least, beyond = term.field.range.floats
            low = np.where(np.isnan(value), least, low)
            high = np.where(np.isnan(value), math.nextafter(beyond, -math.inf), high)
        return low, high

    def _aggregate(self, term: Aggregate, entity: str) -> tuple[Column, Column]:
        relations, part = self.interpreter.relations, term.part
        if self.interpreter.program.entities[part].streamed or part not in relations.rows:
            value = _as_float(self.interpreter.value(term, entity))
            return value, value
        span, where = (self.of(operand, part) for operand in term.operands)
        # Folding the ends gives the ends, if it is sure which rows count and no factor is negative.
        unsure = (where.low < where.high) | ((span.low < 0) & (term.function == "product"))
        counted = np.where(unsure, -1, where.low).astype(np.int8)
        ends = []
        for end in span:
            total = Total.empty(term.function, relations.size(entity))
            total.add(term.function, Selection(relations.owner(part, entity), counted), end)
            total.unknown[self.interpreter.without_rows(part, entity)] += 1
            ends.append(_as_float(total.result(term)))
        value = _as_float(self.interpreter.value(term, entity))
        if self.slack:
            return ends[0], ends[1]
        return np.where(np.isnan(value), ends[0], value), np.where(np.isnan(value), ends[1], value)


def _limits(term: Term) -> tuple[float, float]:
    if isinstance(term.type, Scale):
        return 0, len(term.type.names) - 1
    if isinstance(term, Aggregate) and term.function in ("count", "share"):
        return 0, 1 if term.function == "share" else math.inf
    return -math.inf, math.inf


def _as_float(column: Column) -> Column:
    return np.where(is_missing(column), np.nan, column.astype(np.float64))


def _holds(span: Span, value: float) -> Column:
    return (span.low <= value) & (value <= span.high)


def _union(spans: list[tuple[Column, Span]]) -> Span:
    """The span that covers them all, each in the rows where it is possible."""
    return Span(
        reduce(np.minimum, (np.where(possible, span.low, np.inf) for possible, span in spans)),
        reduce(np.maximum, (np.where(possible, span.high, -np.inf) for possible, span in spans)),
    )


def _look_up(lookup: Lookup, keys: list[Span]) -> Span:
    table = lookup.table
    if isinstance(table, Points):
        # It is straight between points, so its extremes lie at those or at the span's ends.
        first, last = (float(row.at) for row in (table.rows[0], table.rows[-1]))
        ends = [np.clip(end, first, last) for end in keys[0]]
        found = [look_up(lookup, [np.clip(float(row.at), *ends)]) for row in table.rows]
        return Span(reduce(np.minimum, found), reduce(np.maximum, found))
    if isinstance(table, Bands):
        rows = Span(*(row_of(lookup, [end]) for end in keys[0]))
        cells = [(_holds(rows, at), row.outcome) for at, row in enumerate(table.rows)]
    else:
        words = np.ndindex(*(len(key.names) for key in table.keys))
        possible = (reduce(np.logical_and, map(_holds, keys, codes)) for codes in words)
        cells = list(zip(possible, table.cells, strict=True))
    return _union([(may, Span(*[np.array(float(cell))] * 2)) for may, cell in cells])


def _rising(function: Callable[..., Column]) -> Callable[..., Span]:
    return lambda *spans: Span(*(function(*ends) for ends in zip(*spans, strict=True)))


def _corners(function: Callable[..., Column], left: Span, right: Span) -> Span:
    corners = [function(one, other) for one in left for other in right]
    return Span(reduce(np.minimum, corners), reduce(np.maximum, corners))


def _times(left: Span, right: Span) -> Span:
    return _corners(lambda a, b: np.where((a == 0) | (b == 0), 0, a * b), left, right)


def _over(left: Span, right: Span) -> Span:
    # Only from one side can a divisor come close to zero and leave a bound.
    unbounded = ((right.low < 0) & (right.high >= 0)) | (right.high == 0)
    low, high = _corners(lambda a, b: np.where(a == 0, 0, a / (b + 0.0)), left, right)
    return Span(np.where(unbounded, np.nan, low), np.where(unbounded, np.nan, high))


def _power(base: Span, exponent: Span) -> Span:
    low, high = _corners(np.power, base, exponent)
    exact = (base.low == base.high) & (exponent.low == exponent.high)
    sure = exact | (base.low >= 0)
    even = (exponent.low == exponent.high) & (exponent.low % 2 == 0)
    return Span(np.where(sure, low, np.where(even, 0, np.nan)), np.where(sure, high, np.nan))


def _size(span: Span) -> Span:
    low, high = _corners(lambda end, _: np.abs(end), span, span)
    return Span(np.where(_holds(span, 0), 0, low), high)


def _below(sign: str) -> Callable[[Span, Span], Span]:
    holds = OPERATIONS[sign]
    return lambda left, right: Span(holds(left.high, right.low), holds(left.low, right.high))


def _same(left: Span, *listed: Span) -> Span:
    at_most = _below("<=")
    each = [_rising(np.minimum)(at_most(left, other), at_most(other, left)) for other in listed]
    return Span(*(reduce(np.maximum, ends) for ends in zip(*each, strict=True)))


def _not(span: Span) -> Span:
    return Span(1 - span.high, 1 - span.low)


_least, _greatest = _rising(OPERATIONS["min"]), _rising(OPERATIONS["max"])
_SPANS: dict[str, Callable[..., Span]] = {
    **{name: _rising(OPERATIONS[name]) for name in ("+", "mean", "normal_cdf", *ROUNDINGS)},
    **dict.fromkeys(("min", "and", "most_severe"), _least),
    **dict.fromkeys(("max", "or"), _greatest),
    **dict.fromkeys(("==", "in"), _same),
    "-": lambda left, right: _rising(OPERATIONS["-"])(left, right[::-1]),
    "*": _times,
    "/": _over,
    "^": _power,
    "<": _below("<"),
    "<=": _below("<="),
    ">": lambda left, right: _below("<")(right, left),
    ">=": lambda left, right: _below("<=")(right, left),
    "!=": lambda left, right: _not(_same(left, right)),
    "not": _not,
    "negative": lambda span: Span(-span.high, -span.low),
    "abs": _size,
    "sqrt": _rising(lambda end: np.sqrt(np.maximum(end, 0))),
    "exp": _rising(np.exp),
    "ln": _rising(np.log),
    "log10": _rising(np.log10),
    "rank": _rising(lambda code: code + 1),
    "at_rank": _rising(lambda rank: np.rint(rank) - 1),
}
