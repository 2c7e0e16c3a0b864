"""Statistics in passes, against plain ways of working them out."""

import itertools
import math
import statistics as plain

import numpy as np
import pytest

from lrc.engine import statistics
from lrc.engine.statistics import deviation, natural_breaks, percentile, summed

PERCENTS = [0, 12.5, 60, 80, 90, 95, 100]


def samples():
    random = np.random.default_rng(17)
    yield random.lognormal(3, 1, 3000).round(1)
    yield random.normal(0, 1, 3000) * 10.0 ** random.integers(-20, 20, 3000)
    yield np.append(1000 + random.random(3000) * 1e-9, [0.0, -0.0, 1e9])
    yield np.append(np.zeros(2000), random.random(500))


def in_chunks(values, count, seed):
    shuffled = np.random.default_rng(seed).permutation(np.append(values, [np.nan] * 9))
    return lambda: np.array_split(shuffled, count)


@pytest.fixture(params=[64, statistics.MOST_BINS])
def bins(request, monkeypatch):
    monkeypatch.setattr(statistics, "MOST_BINS", request.param)


@pytest.mark.parametrize("values", list(samples()))
def test_each_is_exact_and_the_same_in_any_order_and_chunks(values, bins):
    def everything(source):
        return summed(source), deviation(source), percentile(source, PERCENTS), natural_breaks(source, 5)  # fmt: skip

    total, spread, percentiles, _ = whole = everything(values)
    assert (float(total.exact), total.mean) == (math.fsum(values), plain.mean(values.tolist()))
    assert (total.count, total.least, total.greatest) == (len(values), min(values), max(values))
    assert spread == pytest.approx(plain.pstdev(values.tolist()), rel=1e-12)
    assert percentiles == pytest.approx(np.percentile(values, PERCENTS), rel=1e-11, abs=0)
    for count in (2, 37):
        assert everything(in_chunks(values, count, count)) == whole


def squares_within(values, breaks):
    classes = np.searchsorted(breaks, values)
    return sum(values[classes == c].var() * (classes == c).sum() for c in set(classes))


@pytest.mark.parametrize("seed", range(6))
def test_natural_breaks_are_the_best_of_all_splits(seed):
    values = np.random.default_rng(seed).lognormal(1, 1, 14).round(seed % 2)
    best = min(
        squares_within(values, cuts) for cuts in itertools.combinations(np.unique(values), 3)
    )
    breaks = natural_breaks(values, 4)
    assert set(breaks) <= set(values)
    assert squares_within(values, breaks) == pytest.approx(best)


def test_binned_natural_breaks_are_nearly_the_best(monkeypatch):
    values = np.random.default_rng(3).lognormal(0, 0.7, 20_000)
    best = squares_within(values, natural_breaks(values, 5))
    monkeypatch.setattr(statistics, "MOST_BINS", 2048)
    assert best <= squares_within(values, natural_breaks(values, 5)) < 1.005 * best


def test_too_few_values():
    nothing = np.array([np.nan])
    found = [summed(nothing).mean, deviation(nothing), *percentile(nothing, [50]), *natural_breaks(nothing, 3)]  # fmt: skip
    assert np.isnan(found).tolist() == [True] * 5
    assert natural_breaks(np.array([2.0, 1, 2]), 4) == [1, 2, 2]
