"""Two gamma and two normal distributions, fitted by expectation-maximisation.

Each start runs on groups of neighbouring values, which is quick. The best then runs on them all.
"""

from dataclasses import dataclass, replace

import numpy as np
from scipy import special

from lrc.engine.columns import Column

PARAMETERS = 11
_GROUPS = 600
_MOST_ROUNDS = 3_000
# Per value: a round that gains less than this in log-likelihood is the last.
_TOLERANCE = 1e-9
# The normals stand for far outliers. Left free, they would fit the gammas' bulk just as well.
_NORMALS_BEYOND = 0.85
# A component this narrow beside its mean sits on a few equal values; its likelihood has no bound.
_NARROWEST = 0.004


class Collapsed(Exception):
    """A component shrank onto one value, which is `args[0]`."""


@dataclass(frozen=True)
class Mixture:
    """Two gammas and two normals. The nearer gamma comes first, and the farther normal."""

    weights: Column
    shapes: Column
    rates: Column
    means: Column
    deviations: Column

    def beyond(self, distance: float) -> float:
        """The share that lies beyond a distance, of the gammas alone."""
        tails = special.gammaincc(self.shapes, self.rates * distance)
        return float(self.weights[:2] @ tails / self.weights[:2].sum())

    def densities(self, values: Column) -> Column:
        """The density at the values: a row for each component, times its weight."""
        return np.asarray(np.exp(_log_densities(self, _Values.of(values))))

    def in_order(self) -> "Mixture":
        near, far = np.argsort(self.shapes / self.rates), np.argsort(-self.means)
        weights = self.weights[[*near, *(2 + far)]]
        return Mixture(
            weights, self.shapes[near], self.rates[near], self.means[far], self.deviations[far]
        )


@dataclass(frozen=True)
class Fit:
    """A fitted mixture. `collapsed` has a place for each start that was given up."""

    mixture: Mixture
    likelihood: float
    converged: bool
    rounds: int = 0
    collapsed: tuple[float, ...] = ()


@dataclass(frozen=True)
class _Values:
    """For each value or group: the mean of 1, x, x² and ln x; and how many it stands for."""

    moments: Column
    counts: Column

    @classmethod
    def of(cls, values: Column) -> "_Values":
        ones = np.ones(len(values))
        return cls(np.array([ones, values, values**2, np.log(values)]), ones)

    def grouped(self) -> "_Values":
        """Sorted values in groups that are narrow in rank and in ratio, to keep the tails."""
        logs, ranks = self.moments[3], np.arange(len(self.counts))
        keys = ranks * _GROUPS // len(ranks) + np.floor((logs - logs[0]) * 50)
        starts = np.flatnonzero(np.diff(keys, prepend=-1))
        counts = np.add.reduceat(self.counts, starts)
        return _Values(np.add.reduceat(self.moments, starts, axis=1) / counts, counts)


def fit_mixture(values: Column, seed: int, starts: int) -> Fit:
    """The likeliest mixture of several starts.

    The values are positive. Raises `Collapsed` if every start does.
    """
    values, random = np.sort(values), np.random.default_rng(seed)
    each, least_mean = _Values.of(values), float(np.quantile(values, _NORMALS_BEYOND))
    groups, fits, collapsed = each.grouped(), [], []
    for start in range(starts):
        try:
            fits.append(_iterate(_start(values, random, start > 0), groups, least_mean))
        except Collapsed as error:
            collapsed.append(error.args[0])
    for rough in sorted(fits, key=lambda fit: -fit.likelihood):
        try:
            best = _iterate(rough.mixture, each, least_mean)
        except Collapsed as error:
            collapsed.append(error.args[0])
            continue
        rounds = rough.rounds + best.rounds
        return replace(
            best, mixture=best.mixture.in_order(), rounds=rounds, collapsed=tuple(collapsed)
        )
    raise Collapsed(collapsed[0])


def _start(values: Column, random: np.random.Generator, is_random: bool) -> Mixture:
    def about(*numbers: float) -> Column:
        return np.asarray(random.lognormal(0, 0.3 * is_random, len(numbers)) * numbers)

    weights, shapes = about(0.35, 0.55, 0.05, 0.05), about(2.3, 1.2)
    near, far, farthest, outlying = np.quantile(values, [0.3, 0.7, 0.98, 0.93]) * about(1, 1, 1, 1)
    means = np.array([farthest, outlying])
    return Mixture(
        weights / weights.sum(), shapes, shapes / (near, far), means, means * about(0.3, 0.3)
    )


def _log_densities(mixture: Mixture, values: _Values) -> Column:
    """The log of each component's weighted density, which is linear in the moments."""
    shapes, rates, means, spread = (
        mixture.shapes,
        mixture.rates,
        mixture.means,
        mixture.deviations**2,
    )
    gammas = [shapes * np.log(rates) - special.gammaln(shapes), -rates, 0 * rates, shapes - 1]
    normals = [
        -(means**2 / spread + np.log(2 * np.pi * spread)) / 2,
        means / spread,
        -0.5 / spread,
        0 * means,
    ]
    factors = np.hstack([gammas, normals]).T
    factors[:, 0] += np.log(mixture.weights)
    return np.asarray(factors @ values.moments)


def _iterate(mixture: Mixture, values: _Values, least_mean: float) -> Fit:
    """Rounds of expectation and maximisation, until the likelihood stops rising."""
    before, size = -np.inf, values.counts.sum()
    for rounds in range(1, _MOST_ROUNDS + 1):
        logs = _log_densities(mixture, values)
        top = logs.max(axis=0)
        shares = np.exp(logs - top)
        totals = shares.sum(axis=0)
        likelihood = float((top + np.log(totals)) @ values.counts)
        if likelihood - before < _TOLERANCE * size:
            return Fit(mixture, likelihood, True, rounds)
        before = likelihood
        sums = (shares * (values.counts / totals)) @ values.moments.T
        mixture = _most_likely(mixture, sums, least_mean)
    return Fit(mixture, before, False, _MOST_ROUNDS)


def _most_likely(before: Mixture, sums: Column, least_mean: float) -> Mixture:
    """The maximisation step.

    `sums` has a row of summed moments for each component. An empty one stays as it was.
    """
    counts = np.maximum(sums[:, 0], 1e-200)
    _, mean, square, log_mean = (sums / counts[:, None]).T
    is_empty, centre = counts < 1e-3, np.append(mean[:2], np.maximum(mean[2:], least_mean))
    deviations = np.sqrt(np.maximum(square - 2 * centre * mean + centre**2, 0))
    for narrow in np.flatnonzero((deviations <= _NARROWEST * centre) & ~is_empty):
        raise Collapsed(float(centre[narrow]))
    shapes = _gamma_shapes(np.log(np.maximum(mean[:2], 1e-300)) - log_mean[:2])
    gammas, normals = is_empty[:2], is_empty[2:]
    return Mixture(
        counts / counts.sum(),
        np.where(gammas, before.shapes, shapes),
        np.where(gammas, before.rates, shapes / np.maximum(mean[:2], 1e-300)),
        np.where(normals, before.means, centre[2:]),
        np.where(normals, before.deviations, deviations[2:]),
    )


def _gamma_shapes(gaps: Column) -> Column:
    """Solves ln α − ψ(α) = gap, by Newton's method from Minka's approximation."""
    gaps = np.maximum(gaps, 1e-9)
    shapes = (3 - gaps + np.sqrt((gaps - 3) ** 2 + 24 * gaps)) / (12 * gaps)
    for _ in range(2):
        slope = 1 / shapes - special.zeta(2, shapes)
        shapes -= (np.log(shapes) - special.digamma(shapes) - gaps) / slope
    return np.asarray(shapes)
