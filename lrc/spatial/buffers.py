"""How the buffers of many shapes overlap each other, and what they cover. All is in metres.

The work is cut into tiles. Each has all the shapes that reach into it, so the cuts change nothing.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely

from lrc import progress, workers
from lrc.engine.columns import Column, Mask, Positions

# With so many segments to a quarter circle, a buffer's area is within 0.04 %.
QUARTER = 32
# For a few shapes, so many make it right to 0.001 %.
_FINE, _FEW = 256, 2_000
_NEARLY_CONVEX = 1 + 1e-5
TILE_SHAPES = 1_500
_UNITED_AT_ONCE = 12


@dataclass(frozen=True)
class Buffers:
    """Each shape, with all that lies within its distance of it."""

    shapes: Column
    distances: Column

    def __getitem__(self, at: Positions) -> "Buffers":
        # Copies, as two threads must not use one geometry.
        return Buffers(shapely.force_2d(self.shapes[at]), self.distances[at])

    @cached_property
    def boxes(self) -> Column:
        grown = self.distances[:, None] * np.array([-1, -1, 1, 1])
        return np.asarray(shapely.box(*(shapely.bounds(self.shapes) + grown).T))

    @cached_property
    def tree(self) -> shapely.STRtree:
        return shapely.STRtree(self.boxes)

    @cached_property
    def discs(self) -> tuple[Column, Column]:
        """A point of each shape, as x + iy, and how far from that the shape extends."""
        x, y = shapely.get_coordinates(shapely.point_on_surface(self.shapes)).T
        corners, owners = shapely.get_coordinates(self.shapes, return_index=True)
        extents = np.zeros(len(x))
        np.maximum.at(
            extents, owners, np.hypot(corners[:, 0] - x[owners], corners[:, 1] - y[owners])
        )
        return x + 1j * y, extents

    def areas(self, at: Positions, quarter: int) -> Column:
        """These buffers' areas.

        A convex shape's is exact by Steiner's formula, and needs no drawing.
        """
        shapes, reach = self.shapes[at], self.distances[at]
        hulls, own = shapely.convex_hull(shapes), shapely.area(shapes)
        areas = own + shapely.length(hulls) * reach + np.pi * reach**2
        others = np.flatnonzero((own == 0) | (shapely.area(hulls) > own * _NEARLY_CONVEX))
        areas[others] = shapely.area(
            self.drawn(at[others])
            if quarter == QUARTER
            else shapely.buffer(shapes[others], reach[others], quad_segs=quarter)
        )
        return np.asarray(areas)

    def drawn(self, at: Positions) -> Column:
        """These buffers as polygons. Each is made when it is first needed; many never are."""
        new = np.unique(at[shapely.is_missing(self._drawn[at])])
        self._drawn[new] = shapely.buffer(self.shapes[new], self.distances[new], quad_segs=QUARTER)
        return np.asarray(self._drawn[at])

    @cached_property
    def _drawn(self) -> Column:
        return np.full(len(self.shapes), None, object)

    def reaching(self, shapes: Column) -> tuple[Positions, Positions]:
        """Pairs of one of these other shapes and a buffer that reaches into it."""
        which, buffers = self.tree.query(shapes)
        shapely.prepare(shapes)
        near = shapely.dwithin(shapes[which], self.shapes[buffers], self.distances[buffers])
        return which[near], buffers[near]


def quarter_for(shapes: int) -> int:
    """The segments to a quarter circle with which so many shapes are buffered."""
    return _FINE if shapes <= _FEW else QUARTER


def overlaps(buffers: Buffers, values: Column, tile: int = TILE_SHAPES) -> tuple[Column, Column]:
    """For each buffer: how much of it others cover, and the sum of their values and its own."""
    shared, sums = np.zeros(len(values)), np.zeros(values.shape)
    tiles = list(_tiles(buffers.discs[0], np.arange(len(values)), tile))

    def tasks() -> Iterator[tuple[Buffers, Positions, Column, int]]:
        for own in tiles:
            near = np.sort(
                buffers.tree.query(shapely.box(*shapely.total_bounds(buffers.boxes[own])))
            )
            yield buffers[near], np.searchsorted(near, own), values[near], quarter_for(len(values))

    for done, (own, found) in enumerate(zip(tiles, workers.each(_in_tile, tasks()), strict=True)):
        progress.report("measuring_overlaps", done, len(tiles))
        shared[own], sums[own] = found
    return shared, sums


def _tiles(centres: Column, among: Positions, most: int) -> Iterator[Positions]:
    """Groups of nearby shapes, made by halving the longer side until each has few enough."""
    if len(among) <= most:
        yield from [among] if len(among) else []
        return
    x, y = centres[among].real, centres[among].imag
    order = among[np.argsort(x if np.ptp(x) > np.ptp(y) else y, kind="stable")]
    for half in np.array_split(order, 2):
        yield from _tiles(centres, half, most)


def _in_tile(near: Buffers, own: Positions, values: Column, quarter: int) -> tuple[Column, Column]:
    (centres, extents), reach = near.discs, near.distances
    which, other = near.tree.query(near.boxes[own])
    one = own[which]
    apart, together = np.abs(centres[one] - centres[other]), reach[one] + reach[other]
    # The discs settle most pairs. Only those in between need their true distance.
    meet = (apart < together) & (one != other)
    doubtful = (apart >= together) & (apart <= together + extents[one] + extents[other])
    at = np.flatnonzero(doubtful & (one != other))
    gaps = shapely.distance(near.shapes[one[at]], near.shapes[other[at]])
    meet[at] = (gaps < together[at]) | (gaps == 0)
    which, one, other, apart = which[meet], one[meet], other[meet], apart[meet]
    order = np.lexsort((other, apart - reach[other], which))
    which, one, other, apart = which[order], one[order], other[order], apart[order]
    sums = values[own].copy()
    np.add.at(sums, which, values[other])
    # As a share, so that a buffer which is wholly covered has exactly its own area covered.
    share = np.zeros(len(own))
    share[which[apart + extents[one] + reach[one] <= reach[other] * 0.999]] = 1
    cut, pairs = np.unique(which[share[which] == 0]), share[which] == 0
    left = np.full(len(own), None, object)
    left[cut] = near.drawn(own[cut])
    whole = shapely.area(left[cut])
    left = _left_over(near, left, which[pairs], other[pairs])
    share[cut] = np.maximum(whole - shapely.area(left[cut]), 0) / np.where(whole > 0, whole, 1)
    covered = np.flatnonzero(share)
    share[covered] *= near.areas(own[covered], quarter)
    return share, sums


def _left_over(near: Buffers, left: Column, which: Positions, other: Positions) -> Column:
    """What no neighbour covers of each buffer.

    Takes the neighbours away, the deepest first, until none can touch what is left.
    """
    centres, extents = near.discs
    while len(which):
        west, south, east, north = shapely.bounds(left).T
        x, y = centres[other].real, centres[other].imag
        across = np.maximum(np.maximum(west[which] - x, x - east[which]), 0)
        down = np.maximum(np.maximum(south[which] - y, y - north[which]), 0)
        may: Mask = np.hypot(across, down) <= (near.distances + extents)[other]
        which, other = which[may], other[may]
        firsts = np.flatnonzero(np.diff(which, prepend=-1))
        at, taken = which[firsts], other[firsts]
        cuts = shapely.dwithin(near.shapes[taken], left[at], near.distances[taken])
        left[at[cuts]] = shapely.difference(left[at[cuts]], near.drawn(taken[cuts]))
        which, other = np.delete(which, firsts), np.delete(other, firsts)
    return left


def areas_reached(buffers: Buffers, shapes: Column) -> Column:
    """How much of each shape lies in at least one buffer."""
    which, reaching = buffers.reaching(shapes)
    reached, starts = np.unique(which, return_index=True)
    groups = np.split(reaching, starts[1:]) if len(which) else []
    copies = shapely.force_2d(shapes[reached])
    tasks = ((shape, buffers[np.sort(own)]) for shape, own in zip(copies, groups, strict=True))
    areas = np.zeros(len(shapes))
    for done, area in enumerate(workers.each(_area_reached, tasks)):
        progress.report("measuring_cover", done, len(reached))
        areas[reached[done]] = area
    return areas


def _area_reached(shape: shapely.Geometry, near: Buffers) -> float:
    """How much of one shape the buffers cover.

    The widest go first, and leave little for the others to cover.
    """
    if not near.distances.any():
        parts = near.shapes[shapely.area(near.shapes) > 0]
        return float(shapely.intersection(shapely.disjoint_subset_union_all(parts), shape).area)
    waiting, left, count = np.argsort(-near.distances, kind="stable"), shape, _UNITED_AT_ONCE
    while len(waiting) and not left.is_empty:
        left = shapely.difference(left, shapely.union_all(near.drawn(waiting[:count])))
        waiting, count = waiting[count:], 2 * count
        shapely.prepare(left)
        waiting = waiting[shapely.dwithin(left, near.shapes[waiting], near.distances[waiting])]
    return float(shape.area - left.area)
