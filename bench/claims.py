"""Each claim's nearest stroke of its day, checked against a search of them all."""

from collections.abc import Iterator
from pathlib import Path

import numpy as np
import pandas
import pyproj

from bench import made
from bench.timing import LRC, Figure, Process, Setting, interleaved

_SIDE, _SAMPLED = 600, 200


def measure(setting: Setting) -> Iterator[Figure]:
    size, random = setting.size(100_000), np.random.default_rng(4)
    strokes = made.strokes(100 * size, _SIDE, "2015-01-01", 365, 4)
    days, near = strokes["time"].astype("M8[D]"), random.integers(100 * size, size=size)
    claims = {
        "id": np.arange(size),
        "date": days[near],
        "latitude": (strokes["latitude"][near] + random.normal(0, 0.1, size)).round(5),
        "longitude": (strokes["longitude"][near] + random.normal(0, 0.1, size)).round(5),
        "category": random.choice(["A", "B"], size),
        "population_density": random.lognormal(5.7, 1.5, size).round(),
    }

    def make(folder: Path) -> None:
        made.write_csv(folder / "strokes.csv", strokes)
        made.write_csv(folder / "claims.csv", claims)
        part = {"file": "strokes.csv", "from": "2015-01-01", "to": "2015-12-31"}
        made.write_assessment(
            folder, rules="surge-claim", subjects="claims.csv", parts={"strokes": part}
        )

    folder = setting.made("claims", make)
    run = Process(*LRC, "run", folder / "assessment.yaml", "--out", folder / "result")
    (seconds,) = interleaved({"lrc": run}, setting.rounds).values()
    what = f"{size:,} claims against {100 * size:,} strokes, under a minute"
    yield Figure(what, f"{seconds:.0f} s and {run.gigabytes:.2f} GB", seconds < 60)
    found, apart = pandas.read_csv(folder / "result" / "results.csv")["distance (m)"], []
    for at in range(min(size, _SAMPLED)):
        own = slice(*np.searchsorted(days, claims["date"][at] + np.arange(2)))
        theirs = [strokes[axis][own] for axis in ("longitude", "latitude")]
        x, y = (np.full(len(theirs[0]), claims[axis][at]) for axis in ("longitude", "latitude"))
        apart.append(
            abs(pyproj.Geod(ellps="WGS84").inv(x, y, theirs[0], theirs[1])[2].min() - found[at])
        )
    told = f"{len(apart)} sampled, within {np.max(apart):.2f} m"
    yield Figure("the same distances as a search of all", told, np.max(apart) < 0.06, is_check=True)
