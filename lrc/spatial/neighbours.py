"""The stations in reach of each of many places, by their distances on the ellipsoid."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from lrc.engine.columns import Column, Mask, Positions
from lrc.errors import refuse
from lrc.phrases import Phrase
from lrc.spatial.earth import ELLIPSOID, metres_between
from lrc.spatial.sphere import on_unit_sphere

MOST_PAIRS = 30_000_000
_PAIRS_AT_ONCE = 1_000_000
# The tree works on a sphere, whose distances differ from true ones by less than this factor.
_MARGIN = 1.02
# Distances that agree to the millimetre are equal.
_DECIMALS = 3


@dataclass(frozen=True)
class Pairs:
    """Places and stations, with the metres between them. By place, and then the nearest first."""

    place: Positions
    station: Positions
    metres: Column

    def where(self, kept: Mask) -> "Pairs":
        return Pairs(self.place[kept], self.station[kept], self.metres[kept])

    @property
    def is_first(self) -> Mask:
        """Which pair is the first of its place."""
        return np.asarray(np.diff(self.place, prepend=-1) != 0)

    @property
    def least(self) -> Column:
        """For each pair, the distance of its place's nearest station."""
        first = self.is_first
        return np.asarray(self.metres[first][np.cumsum(first) - 1])


def stations_within(places: Column, stations: Column, reach: float, nearest: bool) -> Pairs:
    """All that are in reach, or only the nearest. Those equally near keep their order.

    Places and stations are rows of longitude and latitude. A place may be missing.
    """
    found = [(np.zeros(0, np.intp), np.zeros(0, np.intp), np.zeros(0))]
    for place, station in _candidates(places, stations, reach, nearest):
        metres = metres_between(*places[place].T, *stations[station].T).round(_DECIMALS)
        order = np.lexsort((station, metres, place))
        order = order[metres[order] <= reach]
        found.append((place[order], station[order], metres[order]))
    pairs = Pairs(*map(np.concatenate, zip(*found, strict=True)))
    return pairs.where(pairs.metres == pairs.least) if nearest else pairs


def _candidates(
    places: Column, stations: Column, reach: float, nearest: bool
) -> Iterator[tuple[Positions, Positions]]:
    """Pairs of a place and a station, among which are all that are wanted."""
    from scipy.spatial import KDTree

    known = np.flatnonzero(np.isfinite(places).all(axis=1))
    if not len(known) or not len(stations):
        return
    tree, points = KDTree(on_unit_sphere(*stations.T).T), on_unit_sphere(*places[known].T).T
    radii = np.full(len(points), reach / ELLIPSOID.a)
    if nearest:
        radii = np.minimum(radii, tree.query(points)[0])
    radii = radii * _MARGIN + 10**-_DECIMALS / ELLIPSOID.a
    counts = tree.query_ball_point(points, radii, return_length=True)
    if (total := int(counts.sum())) > MOST_PAIRS:
        cause = Phrase(
            "the subjects have {count:,} stations in reach between them; the limit is {most:,}",
            count=total,
            most=MOST_PAIRS,
        )
        refuse(cause, hint=Phrase("choose a shorter reach, or larger cells"))
    step = max(_PAIRS_AT_ONCE // max(counts.max(), 1), 1)
    for own in (slice(start, start + step) for start in range(0, len(points), step)):
        if most := int(counts[own].max()):
            station = np.asarray(tree.query(points[own], list(range(1, most + 1)))[1])
            wanted = np.arange(most) < counts[own, None]
            yield known[own][np.nonzero(wanted)[0]], station[wanted]
