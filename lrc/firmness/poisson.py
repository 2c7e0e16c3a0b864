"""What chance alone could make of a count of streamed rows, and of all that rests on it."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from lrc.engine.columns import Column, Mask, is_missing
from lrc.engine.dataset import Dataset
from lrc.engine.evaluation import Evaluation
from lrc.engine.exact import differs
from lrc.engine.totals import total_key
from lrc.language.formulas.terms import (
    Aggregate,
    Input,
    Named,
    beneath,
    in_order_of_working,
    rests_on_statistic,
)
from lrc.language.values.scales import Scale

CONFIDENCE = 0.95
_TRIED = 65


@dataclass(frozen=True)
class PoissonInterval:
    """A count's interval, and what follows from it.

    `amount` is the number that the count goes into, and `level` the first word that it moves.

    `outcomes` are the main result's, from the low end of the interval to the high one.
    """

    subject: int
    counted: Aggregate
    count: int
    interval: tuple[float, float]
    amount: tuple[Named, float, float]
    level: tuple[Named, float, float] | None
    outcomes: list[float]


def poisson_interval(counts: Column) -> tuple[Column, Column]:
    """The exact interval (Garwood, 1936)."""
    from scipy.special import gammaincinv

    tail = (1 - CONFIDENCE) / 2
    low = np.where(counts > 0, gammaincinv(np.maximum(counts, 1), tail), 0)
    return low, gammaincinv(counts + 1, 1 - tail)


def _counts(evaluation: Evaluation) -> dict[str, Aggregate]:
    """The counts that the main result rests on, by the keys of their totals.

    Rows that a percentile picks are a fixed share of all, so their count is no Poisson count.
    """
    terms = (term for term in beneath(evaluation.program.main) if isinstance(term, Aggregate))
    free = (t for t in terms if t.function == "count" and not rests_on_statistic(t))
    counts = {total_key(term, evaluation.choices): term for term in free}
    return {key: term for key, term in counts.items() if key in evaluation.data.totals}


def _with_count(evaluation: Evaluation, data: Dataset, key: str, counts: Column) -> Evaluation:
    totals = {**data.totals, key: replace(data.totals[key], folded=counts)}
    return replace(evaluation, data=replace(data, totals=totals))


def moved_by_chance(evaluation: Evaluation) -> Iterator[Mask]:
    """The decided subjects whose main result is another at either end of the interval."""
    main, data = evaluation.program.main, evaluation.data
    (results,) = evaluation.columns([main])
    for key in _counts(evaluation):
        distinct, which = np.unique(data.totals[key].folded, return_inverse=True)
        low, high = (
            _with_count(evaluation, data, key, end[which]).columns([main])[0]
            for end in poisson_interval(distinct)
        )
        yield ~is_missing(results) & (differs(low, results) | differs(high, results))


def poisson_intervals(evaluation: Evaluation) -> Iterator[PoissonInterval]:
    program, data = evaluation.program, evaluation.data
    for key, counted in _counts(evaluation).items():
        total = data.totals[key]
        low, high = poisson_interval(total.folded)
        copies = data.taking(np.repeat(np.arange(data.size), _TRIED))
        varied = _with_count(
            evaluation, copies, key, np.linspace(low, high, _TRIED, axis=1).ravel()
        )
        names = [
            n
            for n in in_order_of_working(program.main)
            if n.key == n.name and counted in beneath(n)
        ]
        columns = [column.reshape(data.size, _TRIED) for column in varied.columns(names)]
        for subject in np.flatnonzero(total.unknown == 0).tolist():
            ends = [(n, c[subject, 0], c[subject, -1]) for n, c in zip(names, columns, strict=True)]
            if amount := _amount(ends):
                words = (e for e in ends[:-1] if isinstance(e[0].type, Scale) and e[1] != e[2])
                outcomes = columns[-1][subject]
                yield PoissonInterval(
                    subject,
                    counted,
                    int(total.folded[subject]),
                    (float(low[subject]), float(high[subject])),
                    amount,
                    next(words, None),
                    list(dict.fromkeys(outcomes.tolist())),
                )


def _amount(ends: list[tuple[Named, float, float]]) -> tuple[Named, float, float] | None:
    """An input that is computed from the count, such as a density; else the last number that is."""
    numbers = []
    for entry in ends:
        if isinstance(entry[0].type, Scale):
            break
        numbers.append(entry)
    chosen = next((e for e in numbers if isinstance(e[0], Input)), numbers[-1] if numbers else None)
    # A value that a table gave does not move with the count.
    return chosen if chosen and abs(chosen[1] - chosen[2]) > 0 else None
