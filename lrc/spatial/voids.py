"""Where points are lacking, as far as chance and the paths of storms cannot explain it."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
import shapely

from lrc.engine.columns import Column, Mask, Positions

# The test disc is so large that it usually holds this many points, of this many days.
_POINTS, _DAYS = 40, 5
# Few storms leave wide voids by themselves, and a few more still leave narrow ones.
_FEWEST_STORMS, _MANY_STORMS = 7, 12
# The disc's radius in squares of the mesh, and the smaller ones that serve where points are dense.
_RADIUS, _SMALLER = 5, (2.3, 3, 3.7)
# A disc is empty with this part of what is usual, as some points are misplaced.
_STRAYS = 0.04
# Around a smaller disc, the points must be dense enough to give it this part of the above number.
_AMID = 0.7
# Beside no busy disc, only one of this many radii counts as empty.
_WIDE = 3.5
# Chance leaves the rim of an empty disc empty too, so only this part of its radius is void.
_CORE = 0.7
# Data that were clipped to the subjects seem void in slivers of them, which lack fewer points.
_SLIVER = 30
_MOST_SQUARES, _FRAME = 500_000, 50
# A mesh of so few squares is made twice as fine, for narrow voids where the points are dense.
_FEW_SQUARES = 30_000
# One year's void must lack so many discs' worth of points, by a sample of the other years.
_PLAINLY, _MOST_COMPARED = 2, 20_000

Locator = Callable[[Column, Column], tuple[Positions, Positions]]


@dataclass(frozen=True)
class _Mesh:
    """Squares in longitude and latitude, from a corner in the south-west."""

    corner: Column
    step: Column
    shape: tuple[int, int]

    def counts(self, places: Column) -> Column:
        columns, rows = np.floor((places - self.corner) / self.step).astype(np.intp).T
        height, width = self.shape
        inside = (rows >= 0) & (rows < height) & (columns >= 0) & (columns < width)
        squares = (rows * width + columns)[inside]
        return np.bincount(squares, minlength=height * width).reshape(self.shape)

    def centres(self, rows: Positions, columns: Positions) -> Column:
        return np.asarray(self.corner + (np.column_stack([columns, rows]) + 0.5) * self.step)

    def outline(self, chosen: Mask) -> shapely.Geometry:
        rows, edges = np.nonzero(np.diff(chosen, axis=1, prepend=False, append=False))
        strips = shapely.box(edges[::2], rows[::2], edges[1::2], rows[::2] + 1)
        whole = shapely.simplify(shapely.union_all(strips), 0.8)
        return shapely.transform(whole, lambda corners: corners * self.step + self.corner)


def area_without_voids(points: Column, locate: Locator | None = None) -> shapely.Geometry | None:
    """The area in which the points are not plainly lacking; None if they are too few to tell.

    `points` has rows of longitude, latitude, day, and whether to judge by it what is usual.
    With `locate`, a void that takes only a sliver of the subjects is left out.
    """
    places, days, relevant = points[:, :2], points[:, 2].astype(np.int64), points[:, 3] > 0
    if len(places) < 2 * _POINTS or np.ptp(places[:, 0]) == 0:
        return None
    relevant = relevant if relevant.sum() >= 5 * _POINTS else np.ones(len(places), bool)
    by_day = np.bincount(days[relevant] - days.min()) / relevant.sum()
    if (storms := 1 / (by_day @ by_day)) < _FEWEST_STORMS:
        return None
    aspect = np.array([1 / max(math.cos(math.radians(np.median(places[relevant, 1]))), 0.1), 1])
    found = _usual_square(places / aspect, days - days.min(), relevant)
    if found is None:
        return None
    side, usual, is_busy = found
    step = aspect * side / math.sqrt(math.pi) / _RADIUS
    fine = 2 if math.prod(_mesh_around(places[is_busy], step, _RADIUS).shape) < _FEW_SQUARES else 1
    disc = fine * _RADIUS
    mesh = _mesh_around(places[is_busy], step / fine, disc)
    counts = mesh.counts(places)
    near, wide = _in_discs(counts, disc), _around(counts, _WIDE * disc)
    # Data that were cut end abruptly, where a dry region fades.
    beside_busy = _around(near >= usual, 2.5 * disc) > 0
    void = _in_discs((near <= _STRAYS * usual) & beside_busy, _CORE * disc) > 0
    for radius in {times * radius for times in (1, fine) for radius in _SMALLER}:
        amid_busy = _around(counts, 3 * radius) >= 3**2 * _POINTS * _AMID
        is_empty = _in_discs(counts, radius) <= _STRAYS * _POINTS
        void |= _in_discs(is_empty & amid_busy, _CORE * radius) > 0
    if locate:
        rows, columns = np.nonzero(void)
        held, taken = locate(*mesh.centres(rows, columns).T)[0], np.zeros(mesh.shape, bool)
        taken[rows[held], columns[held]] = True
        density = wide / np.maximum(_around((near > _STRAYS * usual) & ~void, _WIDE * disc), 1)
        is_large = _around(taken, 1.5 * disc) * density >= _SLIVER
        void &= _around(is_large & taken, 2 * disc) > 0
    void = void if storms >= _MANY_STORMS else np.zeros_like(void)
    void |= _around(wide <= _STRAYS * usual * _WIDE, disc) > 0
    return mesh.outline(~void)


def voids_in_part(points: Column, own: Mask, locate: Locator | None) -> shapely.Geometry | None:
    """Where some of the points, such as a year's, are lacking and the others are not."""
    if (area := area_without_voids(points[own], locate)) is None:
        return None
    shapely.prepare(area)
    others = points[~own, :2]
    others = others[:: len(others) // _MOST_COMPARED + 1]
    held = shapely.contains_xy(area, *others.T)
    # What each of the others stands for among the own points, judged where both are whole.
    weight, lacking = own.sum() / max(held.sum(), 1), others[~held]
    if weight * len(lacking) < _POINTS * _PLAINLY:
        return None
    # The rim of any data has a few points beyond it, so only squares with many count.
    side = math.sqrt(area.area * max(_POINTS / own.sum(), _POINTS / 4 / max(held.sum(), 1)))
    squares, counts = np.unique(np.floor(lacking / side), axis=0, return_counts=True)
    busy = squares[counts * weight >= _POINTS / 2] * side
    if counts[counts * weight >= _POINTS / 2].sum() * weight < _POINTS * _PLAINLY:
        return None
    around = shapely.union_all(shapely.box(*(busy - side / 2).T, *(busy + 1.5 * side).T))
    return around.difference(area) or None


def _usual_square(places: Column, days: Column, relevant: Mask) -> tuple[float, float, Mask] | None:
    """The side of a large enough square, what it usually holds, and the points that are no strays.

    Three quarters of the relevant points lie in squares that hold the usual number or more.
    """
    low, high = np.quantile(places[relevant], [0.1, 0.9], axis=0)
    among = max(np.count_nonzero(((places >= low) & (places <= high)).all(axis=1)), _POINTS)
    span = float((high - low).max())
    side = max(math.sqrt(np.prod(high - low) * _POINTS / among), span / 500, 1e-4)
    while side <= span:
        # Far strays share the squares of a frame, which keeps the squares few.
        own = np.clip(np.floor((places - low) / side), -_FRAME, span // side + _FRAME) + _FRAME
        square = (own[:, 1] * (own[:, 0].max() + 1) + own[:, 0]).astype(np.int64)
        counts = np.bincount(square)
        usual = float(np.quantile(counts[square[relevant]], 0.25))
        if usual >= _POINTS:
            visits = np.sort(square << 20 | days)
            visited = visits[np.diff(visits, prepend=-1) > 0] >> 20
            if np.quantile(np.bincount(visited)[square[relevant]], 0.25) >= _DAYS:
                is_near = ((own > 0) & (own < span // side + 2 * _FRAME)).all(axis=1)
                return side, usual, (is_near | relevant) & (counts[square] > _STRAYS * usual)
        side *= min(max(math.sqrt(_POINTS / usual), 1.15), 2)
    return None


def _mesh_around(places: Column, step: Column, disc: int) -> _Mesh:
    """A mesh that reaches well beyond the points, and is coarser than asked only if it must be."""
    low, high = places.min(axis=0), places.max(axis=0)
    step = step * max(1, math.sqrt(np.prod((high - low) / step) / _MOST_SQUARES))
    margin = step * _WIDE * disc
    width, height = np.ceil((high - low + 2 * margin) / step).astype(int).tolist()
    return _Mesh(low - margin, step, (height, width))


def _in_discs(values: Column, radius: float) -> Column:
    """For each square, the sum over those whose centres lie within the radius of its own."""
    reach, (height, width) = int(radius), values.shape
    if not values.any():
        return np.zeros(values.shape, np.int32)
    running = np.pad(values, ((reach, reach), (reach + 1, reach))).cumsum(axis=1, dtype=np.int32)
    sums = np.zeros(values.shape, np.int32)
    for north in range(-reach, reach + 1):
        half = int(math.sqrt(radius**2 - north**2))
        rows = running[reach + north : reach + north + height]
        sums += rows[:, reach + half + 1 :][:, :width]
        sums -= rows[:, reach - half :][:, :width]
    return sums


def _around(values: Column, radius: float) -> Column:
    """As `_in_discs`, but over blocks of about the same area, which is far quicker."""
    reach = round((radius * math.sqrt(math.pi) - 1) / 2)
    side, sums = 2 * reach + 1, np.pad(values, (reach + 1, reach)).astype(np.int32)
    np.cumsum(sums, axis=1, out=sums)
    sums = sums[:, side:] - sums[:, :-side]
    # Row by row, as numpy sums down columns slowly.
    for above, row in pairwise(sums):
        row += above
    return np.asarray(sums[side:] - sums[:-side])
