"""For each place and day, the nearest of that day's events."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from lrc.engine.columns import Column, Positions
from lrc.readers.times import DAY
from lrc.spatial.earth import ELLIPSOID, metres_between
from lrc.spatial.sphere import on_unit_sphere

# The sphere can misorder two events that are within 0.6 % of each other, so a few are always kept.
_ALWAYS = 3


@dataclass(frozen=True)
class SameDay:
    """A search for the nearest events on each place's own day.

    It finds at most `most`, and beyond the first few only those within `reach` metres.
    """

    latitudes: Column
    longitudes: Column
    days: Column
    most: int
    reach: float

    def __call__(self, events: Mapping[str, Column]) -> tuple[Positions, Positions]:
        """Pairs of an event and a place. The events are in order of time, and of whole days."""
        from scipy.spatial import KDTree

        time, found = events["time"], [(np.zeros(0, np.intp),) * 2]
        for day in np.arange(time[0] // DAY, time[-1] // DAY + 1).tolist():
            first, last = np.searchsorted(time, (day * DAY, (day + 1) * DAY))
            if day not in self._by_day or first == last:
                continue
            places, own = self._by_day[day], slice(first, last)
            points = on_unit_sphere(events["longitude"][own], events["latitude"][own]).T
            tree = KDTree(points, leafsize=32, balanced_tree=False, compact_nodes=False)
            ranks = range(1, min(max(self.most, _ALWAYS), last - first) + 1)
            asked = on_unit_sphere(self.longitudes[places], self.latitudes[places]).T
            chords, nearest = tree.query(asked, list(ranks))
            kept = (chords * ELLIPSOID.a <= self.reach) | (np.array(ranks) <= _ALWAYS)
            found.append((first + nearest[kept], places[np.nonzero(kept)[0]]))
        points, places = map(np.concatenate, zip(*found, strict=True))
        return points, places

    def distances(self, events: Mapping[str, Column], places: Positions) -> Column:
        """Metres on the ellipsoid, to 0.1 m, so that the printed figure is the one judged."""
        own = self.longitudes[places], self.latitudes[places]
        return metres_between(*own, events["longitude"], events["latitude"]).round(1)

    @cached_property
    def _by_day(self) -> dict[int, Positions]:
        known = np.flatnonzero(np.isfinite(self.latitudes + self.longitudes + self.days))
        order = known[np.argsort(self.days[known], kind="stable")]
        days, firsts = np.unique(self.days[order].astype(np.int64), return_index=True)
        return dict(zip(days.tolist(), np.split(order, firsts[1:]), strict=False))


@dataclass(frozen=True)
class OnAnotherClock:
    """A search for events near each place that would fall on its day if they were `shift` later.

    The shift is in nanoseconds, and the radii are in metres.
    """

    same_day: SameDay
    radii: Column
    shift: int

    def __call__(self, events: Mapping[str, Column]) -> tuple[Positions, Positions]:
        time = events["time"]
        moved = np.flatnonzero((time + self.shift) // DAY != time // DAY)
        if not len(moved):
            return moved, moved
        own = {name: events[name][moved] for name in ("longitude", "latitude")}
        points, places = self.same_day(own | {"time": time[moved] + self.shift})
        distances = self.same_day.distances({n: c[points] for n, c in own.items()}, places)
        near = distances <= self.radii[places]
        return moved[points[near]], places[near]


def last_midnight(time: Column) -> int:
    """Where the last day of these sorted times begins."""
    return int(np.searchsorted(time, time[-1] // DAY * DAY)) if len(time) else 0
