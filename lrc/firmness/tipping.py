"""The nearest change of one input that changes the main result, all else staying as it is.

Each input is moved outwards in widening steps until some table or comparison answers otherwise.
That point is narrowed down, and if the main result is still the same the search goes on from it.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import ROUND_CEILING, ROUND_FLOOR, Context, Decimal

import numpy as np

from lrc.engine.columns import Column, Positions
from lrc.engine.dataset import CHUNK
from lrc.firmness.sensitive_inputs import SensitiveInputs
from lrc.language.formulas.terms import Input
from lrc.language.values.scales import Scale

_WIDENING = 4.0 ** np.arange(-4, 16)
_MOST_CROSSINGS = 40
_CLOSE_ENOUGH = 64  # floats apart, which is about 14 digits
_EXACT_DIGITS, _SETTLED_DIGITS, _SHORT_DIGITS = 6, 10, 4


@dataclass(frozen=True)
class Tipping:
    """A value of an input at which the result changes.

    `way` is 1 for upwards, -1 for downwards, and 0 for another word.

    The result is `outcome` beyond `value`, and if it is `included` at that value too.
    """

    subject: int
    input: Input
    row: int
    now: float
    way: int
    value: float
    included: bool
    outcome: int


def tipping_points(sensitive: SensitiveInputs) -> list[Tipping]:
    found = list(_other_words(sensitive))
    numeric = np.flatnonzero([not isinstance(i.type, Scale) for i in sensitive.inputs])
    chosen = np.flatnonzero(np.isin(sensitive.which, numeric))
    at, way = np.tile(chosen, 2), np.repeat([1, -1], len(chosen))
    at, way, edges, outcomes = _search(sensitive, at, way)
    values = np.array(list(map(_short, edges.tolist(), sensitive.now[at], way)), np.float64)
    there = sensitive.probe(at, values)[0]
    included = there != sensitive.result[at]
    each = zip(at, way, values, included, np.where(included, there, outcomes), strict=True)
    found += [_tipping(sensitive, *one) for one in each]
    return sorted(found, key=lambda t: (t.subject, sensitive.inputs.index(t.input), t.row, -t.way))


def _tipping(
    sensitive: SensitiveInputs, at: int, way: int, value: float, included: bool, to: int
) -> Tipping:
    subject, row, now = int(sensitive.subject[at]), int(sensitive.row[at]), float(sensitive.now[at])
    named = sensitive.inputs[sensitive.which[at]]
    return Tipping(subject, named, row, now, int(way), float(value), bool(included), int(to))


def _other_words(sensitive: SensitiveInputs) -> Iterator[Tipping]:
    sizes = np.array(
        [len(i.type.names) if isinstance(i.type, Scale) else 0 for i in sensitive.inputs]
    )
    at, words = np.nonzero(np.arange(sizes.max(initial=0)) < sizes[sensitive.which, None])
    outcomes = sensitive.probe(at, words.astype(np.float64))[0]
    for one in np.flatnonzero(outcomes != sensitive.result[at]):
        yield _tipping(sensitive, at[one], 0, words[one], True, outcomes[one])


def _search(
    sensitive: SensitiveInputs, at: Positions, way: Column
) -> tuple[Positions, Column, Column, Column]:
    """The searches that find a change, the first value that has it, and the result there."""
    near, edges = sensitive.now[at], np.full(len(at), np.nan)
    outcomes, open_ = np.zeros(len(at), np.int8), np.arange(len(at))
    trials = _trial_values(sensitive, at, way)
    answers = np.full(trials.shape, np.nan)
    searches, steps = np.nonzero(~np.isnan(trials))
    answers[searches, steps] = sensitive.probe(at[searches], trials[searches, steps])[1]
    answer = sensitive.probe(at, near)[1]
    for _ in range(_MOST_CROSSINGS):
        ahead = (trials[open_] - near[open_, None]) * way[open_, None] > 0
        differs = ahead & (answers[open_] != answer[open_, None])
        first, found = differs.argmax(axis=1), differs.any(axis=1)
        if not found.any():
            break
        starts_later = (first > 0) & ahead[np.arange(len(open_)), first - 1]
        start = np.where(starts_later, trials[open_, first - 1], near[open_])[found]
        open_, first = open_[found], first[found]
        near[open_] = _narrowed(sensitive, at[open_], start, trials[open_, first], answer[open_])
        outcomes[open_], answer[open_] = sensitive.probe(at[open_], near[open_])
        tipped = outcomes[open_] != sensitive.result[at[open_]]
        edges[open_[tipped]] = near[open_[tipped]]
        open_ = open_[~tipped]
    found = ~np.isnan(edges)
    return at[found], way[found], edges[found], outcomes[found]


def _trial_values(sensitive: SensitiveInputs, at: Positions, way: Column) -> Column:
    """For each search the values to try, the nearest first, and then NaN. Zero is never skipped."""
    now, way = sensitive.now[at, None], way[:, None]
    ranges = [named.field.range for named in sensitive.inputs]
    limits = np.array([r.floats if r else (-np.inf, np.inf) for r in ranges]).reshape(-1, 2)
    bounds = [(r.low, r.high) if r else (None, None) for r in ranges]
    ends = np.array([[float(b.value) if b else np.nan for b in pair] for pair in bounds])
    least, beyond = limits[sensitive.which[at]].T[:, :, None]
    outwards = now + way * np.where(now == 0, 1, np.abs(now)) * _WIDENING
    own_ends = ends.reshape(-1, 2)[sensitive.which[at]]
    # An end that is left out of the range is approached all the same.
    trials = np.hstack(
        [outwards, now / _WIDENING[5:], 0 * now, own_ends, own_ends - way * np.abs(own_ends) * 1e-9]
    )
    trials[~((least <= trials) & (trials < beyond) & ((trials - now) * way > 0))] = np.nan
    return np.asarray(np.sort(trials * way, axis=1) * way)


def _narrowed(
    sensitive: SensitiveInputs, at: Positions, near: Column, far: Column, answer: Column
) -> Column:
    """The first value between the two at which the answer differs. It counts in floats."""
    sign = np.where(near + far < 0, -1.0, 1.0)
    same, other = (np.abs(end).view(np.int64) for end in (near, far))
    while len(wide := np.flatnonzero(np.abs(other - same) > _CLOSE_ENOUGH)):
        # Few searches can afford many values each, and so fewer rounds.
        parts = int(np.clip(CHUNK // 4 // len(wide), 2, _CLOSE_ENOUGH))
        marks = same[wide, None] + (other - same)[wide, None] // parts * np.arange(parts + 1)
        marks[:, -1] = other[wide]
        tried = marks[:, 1:-1].copy().view(np.float64) * sign[wide, None]
        found = sensitive.probe(np.repeat(at[wide], parts - 1), tried.ravel())[1].reshape(
            tried.shape
        )
        differs = np.c_[found != answer[wide, None], np.ones(len(wide), bool)]
        rows, first = np.arange(len(wide)), differs.argmax(axis=1)
        same[wide], other[wide] = marks[rows, first], marks[rows, first + 1]
    return np.asarray(other.view(np.float64) * sign)


def _short(edge: float, now: float, way: int) -> float:
    """A tipping point in few digits.

    A round threshold as it is. Any other is rounded outwards, so that it does tip the result.
    """
    settled = Context(_SETTLED_DIGITS).create_decimal(edge if abs(edge) > 1e-300 else 0)
    if len(settled.normalize().as_tuple().digits) <= _EXACT_DIGITS:
        return float(settled)
    outwards = ROUND_CEILING if way > 0 else ROUND_FLOOR
    for digits in range(max(_SHORT_DIGITS, settled.adjusted() + 1), _SETTLED_DIGITS):
        short = float(Context(digits, outwards).create_decimal(Decimal(edge)))
        if abs(short - edge) <= abs(edge - now) / 10:
            return short
    return edge
