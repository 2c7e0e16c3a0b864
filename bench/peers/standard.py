"""The regional grading under its default readings, as data for the peers and as an exact oracle."""

import math
from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]
Cells = Mapping[str, Array]

# Level III from, level II from, level I above, and the decimals printed.
BANDS = {
    "thunder_days": (22.8, 30.9, 50.9, 1),
    "flash_density": (0.05, 0.30, 1.06, 2),
    "mean_current": (25.0, 40.0, 60.0, 1),
    "shielding_failure_30": (0.01, 0.3, 2.0, 2),
    "shielding_failure_45": (0.05, 0.6, 5.0, 2),
    "shielding_failure_60": (0.1, 2.0, 10.0, 2),
    "strike_rate_30": (0.5, 2.0, 5.0, 2),
    "strike_rate_45": (1.0, 5.0, 10.0, 2),
    "strike_rate_60": (2.0, 8.0, 15.0, 2),
    "life_modulus": (168.0, 457.0, 1455.0, 0),
    "economic_modulus": (400.0, 1687.0, 11260.0, 0),
}
COLUMNS = tuple(BANDS)
SHIELDING, STRIKE, ROUNDED_UP = COLUMNS[3:6], COLUMNS[6:9], COLUMNS[9:]
GRADES = np.array([None, "extreme", "high", "medium", "low"], object)


def recorded_cells(count: int) -> Cells:
    """Log-normal values astride the bands, to the digits that the standard prints."""
    random, cells = np.random.default_rng(2), {}
    for name, (low, mid, top, decimals) in BANDS.items():
        values = random.lognormal(math.log(low * mid) / 2, math.log(top / low) / 2, count)
        cells[name] = np.minimum(values, 100_000 if name in ROUNDED_UP else 100).round(decimals)
    return cells


def oracle(cells: Cells) -> Array:
    """The grades of recorded cells, in integers alone: each value counts in its last digit."""

    def level(name: str) -> Array:
        *thresholds, decimals = BANDS[name]
        low, mid, top = (round(threshold * 10**decimals) for threshold in thresholds)
        value = np.rint(cells[name] * 10**decimals).astype(np.int64)
        return np.select([value > top, value >= mid, value >= low], [1, 2, 3], 4)

    in_300ths = (
        65 * 3 * level("mean_current")
        + 23 * sum(map(level, SHIELDING))
        + 12 * sum(map(level, STRIKE))
    )
    likelihood = np.minimum(np.minimum(*map(level, COLUMNS[:2])), (in_300ths + 150) // 300)
    score = likelihood * np.minimum(*map(level, ROUNDED_UP))
    return np.select([score <= 2, score <= 4, score <= 9], [1, 2, 3], 4)
