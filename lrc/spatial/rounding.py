"""The step to which coordinates were rounded, where that is coarse."""

import math
from dataclasses import dataclass

import numpy as np

from lrc.engine.columns import Column
from lrc.spatial.earth import ELLIPSOID

_STEPS = (1, 0.5, 0.25, 0.2, 0.1, 0.05, 1 / 60, 0.01, 0.001)
# Single precision moves a longitude by up to this much.
_SLACK = 1e-5
# One file of several may be the rounded one. By chance, a finer step gives a quarter at most.
_LEAST_SHARE = 1 / 3
_FEWEST, _MOST_LOOKED_AT = 20, 2_000


@dataclass(frozen=True)
class Rounding:
    """A step in degrees, and its length towards the east and the north, in metres."""

    degrees: float
    east: float
    north: float

    @property
    def values(self) -> dict[str, str]:
        return {"degrees": f"{self.degrees:.3g}", "km": f"{self.north / 1000:.2g}"}

    @property
    def greatest_error(self) -> float:
        return math.hypot(self.east, self.north) / 2


def rounding_of(places: Column) -> Rounding | None:
    """Of rows of longitude and latitude."""
    places = places[:: len(places) // _MOST_LOOKED_AT + 1]
    for step in _STEPS if len(places) >= _FEWEST else ():
        is_round = (np.abs(places - np.rint(places / step) * step) < _SLACK).all(axis=1)
        if is_round.mean() > _LEAST_SHARE:
            north = math.radians(step) * ELLIPSOID.a
            return Rounding(step, north * math.cos(math.radians(np.median(places[:, 1]))), north)
    return None
