"""What each operator, function and table does to columns. Missing spreads unless it is told."""

import math
from collections.abc import Callable, Sequence
from functools import reduce
from typing import Any

import numpy as np

from lrc.engine import exact
from lrc.engine.columns import Column, Mask, dtype_of, is_missing, missing_where, nothing
from lrc.language.formulas.terms import Lookup
from lrc.language.values.scales import NO, NO_WORD, YES
from lrc.language.values.tables import Bands, Factors, Points

Operation = Callable[..., Column]
MOST_SEVERE = 0
# Up to here, comparing with every edge is quicker than a binary search.
_FEW_BANDS = 32


def _any_missing(columns: Sequence[Column]) -> Mask:
    return reduce(np.logical_or, map(is_missing, columns))


def _defined(function: Operation) -> Operation:
    """The operation, with missing for an infinite result.

    A division by zero gives no number. It is missing, and reported under its rule's name.
    """

    def operation(*columns: Column) -> Column:
        result = np.asarray(function(*columns))
        return missing_where(np.isinf(result), result)

    return operation


def _power(base: Column, exponent: Column) -> Column:
    # numpy takes NaN ^ 0 and 1 ^ NaN to be 1.
    return missing_where(_any_missing((base, exponent)), np.power(base, exponent))


def _same(left: Column, right: Column) -> Mask:
    return np.asarray(left == right) if left.dtype == np.int8 else exact.equal(left, right)


def _test(holds: Callable[..., Mask]) -> Operation:
    return lambda *c: missing_where(_any_missing(c), np.asarray(holds(*c)).astype(np.int8))


def _settled_by(decisive: int, combine: np.ufunc) -> Operation:
    """An operation such as `and`, which may be decided though an operand is missing.

    One operand with the decisive word settles the result, whatever the others lack.
    """

    def operation(*columns: Column) -> Column:
        settled = reduce(np.logical_or, (column == decisive for column in columns))
        result = missing_where(_any_missing(columns), reduce(combine, columns))
        return np.where(settled, np.int8(decisive), result)

    return operation


def _special() -> Any:
    """scipy.special, imported late: it takes long to load, and few rule sets need it."""
    from scipy import special

    return special


def _in_steps(rounding: Operation) -> Operation:
    def operation(column: Column, step: Column) -> Column:
        return rounding(column) if not step.ndim and step == 1 else rounding(column / step) * step

    return operation


OPERATIONS: dict[str, Operation] = {
    "+": np.add,
    "-": exact.difference,
    "*": _defined(np.multiply),
    "/": _defined(np.divide),
    "^": _defined(_power),
    "<": _test(lambda a, b: (a < b) & ~_same(a, b)),
    "<=": _test(lambda a, b: (a < b) | _same(a, b)),
    ">": _test(lambda a, b: (a > b) & ~_same(a, b)),
    ">=": _test(lambda a, b: (a > b) | _same(a, b)),
    "==": _test(_same),
    "!=": _test(lambda a, b: ~_same(a, b)),
    "in": _test(lambda a, *listed: reduce(np.logical_or, (_same(a, b) for b in listed))),
    "and": _settled_by(NO, np.minimum),
    "or": _settled_by(YES, np.maximum),
    "not": _test(lambda a: a == NO),
    "mod": lambda a, b: exact.difference(a, exact.round_down(a / b) * b),
    "negative": np.negative,
    "abs": np.abs,
    "min": lambda *columns: reduce(np.minimum, columns),
    "max": lambda *columns: reduce(np.maximum, columns),
    "mean": lambda *columns: reduce(np.add, columns) / len(columns),
    "sqrt": np.sqrt,
    "exp": _defined(np.exp),
    "ln": _defined(np.log),
    "log10": _defined(np.log10),
    "normal_cdf": lambda z: _special().ndtr(z),
    "gamma_cdf": lambda x, shape: _special().gammainc(shape, np.maximum(x, 0)),
    "pi": lambda: np.array(math.pi),
    "round_up": _in_steps(exact.round_up),
    "round_down": _in_steps(exact.round_down),
    "round_half_up": _in_steps(exact.round_half_up),
    "most_severe": _settled_by(MOST_SEVERE, np.minimum),
    "rank": lambda code: missing_where(code < 0, code + 1.0),
    "at_rank": lambda rank: np.where(np.isnan(rank), NO_WORD, np.rint(rank) - 1).astype(np.int8),
}


def bands_passed(starts: Sequence[float], key: Column) -> Column:
    """Each key's band: 0 for a missing one, 1 for one in the lowest band, and so on."""
    edges = np.array((-np.inf, *starts)).reshape(-1, *(1,) * key.ndim)
    if len(edges) > _FEW_BANDS:
        return np.where(np.isnan(key), 0, np.searchsorted(edges.ravel(), key, "right"))
    return np.asarray(np.add.reduce((key >= edges).view(np.uint8), dtype=np.uint8))


def row_of(lookup: Lookup, keys: Sequence[Column]) -> Column:
    """The row, or the cell, of the table at which each entry arrives; -1 for a missing entry.

    Among points, it is the nearest one.
    """
    if isinstance(lookup.table, Points):
        at = np.array([float(row.at) for row in lookup.table.rows])
        return np.asarray(bands_passed(list((at[1:] + at[:-1]) / 2), keys[0]).astype(np.intp) - 1)
    if isinstance(lookup.table, Bands):
        return np.asarray(bands_passed(lookup.edges, keys[0]).astype(np.intp) - 1)
    row = np.zeros((), np.intp)
    for key, scale in zip(keys, lookup.table.keys, strict=True):
        row = row * len(scale.members) + key
    return np.where(_any_missing(keys), -1, row)


def cells_of(lookup: Lookup) -> Column:
    table = lookup.table
    cells = table.cells if isinstance(table, Factors) else [row.outcome for row in table.rows]
    return np.array(list(map(float, cells))).astype(dtype_of(lookup.type))


def look_up(lookup: Lookup, keys: Sequence[Column]) -> Column:
    if isinstance(table := lookup.table, Points):
        found = np.interp(keys[0], [float(row.at) for row in table.rows], cells_of(lookup))
        beyond = (keys[0] < table.edges[0]) | (keys[0] >= table.edges[-1])
        return missing_where(np.asarray(beyond & (not table.holds)), np.asarray(found))
    return np.asarray(np.append(cells_of(lookup), nothing(lookup.type))[row_of(lookup, keys)])
