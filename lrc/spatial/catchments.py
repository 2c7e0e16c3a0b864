"""Which points belong to which subject: those inside its outline, or those near its centre."""

import threading
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Protocol

import numpy as np
import shapely

from lrc.engine.columns import Column, Positions
from lrc.readers.geodata.repair import without_strays
from lrc.spatial.earth import circle_areas, circles, metres_between, true_areas

# The drawn circle lies inside the true one; its box is widened to hold it.
_MARGIN = 1.01
# A prepared shape builds its index as it is used, which two threads must not do at once.
_LOCK = threading.Lock()
# In shapes times corners of the outline that they are cut with.
_LITTLE_WORK = 5_000


class Catchments(Protocol):
    """For each subject, the area whose points count for it."""

    def locate(self, longitudes: Column, latitudes: Column) -> tuple[Positions, Positions]:
        """Pairs of a point and a subject."""

    def areas(self) -> Column:
        """In m², and NaN for a subject that has no catchment."""

    def shares_within(self, outline: shapely.Geometry) -> Column:
        """How much of each catchment lies in the outline."""


@dataclass(frozen=True)
class Outlines:
    """Catchments that are the subjects' outlines.

    A point on a shared edge goes to one subject only: the one that comes first in `order`.
    """

    shapes: Column
    order: Positions

    def locate(self, longitudes: Column, latitudes: Column) -> tuple[Positions, Positions]:
        with _LOCK:
            return self._locate(longitudes, latitudes)

    def _locate(self, longitudes: Column, latitudes: Column) -> tuple[Positions, Positions]:
        shapely.prepare(self.shapes)
        inside, on_edge = [], []
        for subject, points in _candidates(
            shapely.bounds(self.shapes), self.order, longitudes, latitudes
        ):
            shape = self.shapes[subject]
            points = points[shapely.intersects_xy(shape, longitudes[points], latitudes[points])]
            within = shapely.contains_xy(shape, longitudes[points], latitudes[points])
            inside.append((points[within], subject))
            on_edge.append((points[~within], subject))
        placed = np.zeros(len(longitudes), bool)
        placed[_paired(inside)[0]] = True
        for points, subject in on_edge:
            inside.append((points[~placed[points]], subject))
            placed[points] = True
        return _paired(inside)

    def areas(self) -> Column:
        return true_areas(self.shapes)

    def shares_within(self, outline: shapely.Geometry) -> Column:
        return shares_within(self.shapes, outline)


@dataclass(frozen=True)
class Circles:
    """Catchments that are circles.

    Circles may overlap, and a point then belongs to each. Radii are in metres.
    """

    latitudes: Column
    longitudes: Column
    radii: Column

    def shapes(self, margin: float = 1) -> Column:
        known = np.isfinite(self.latitudes + self.longitudes + self.radii)
        shapes = np.full(len(known), None, object)
        shapes[known] = circles(
            self.longitudes[known], self.latitudes[known], self.radii[known] * margin
        )
        return shapes

    def locate(self, longitudes: Column, latitudes: Column) -> tuple[Positions, Positions]:
        found, order = [], np.arange(len(self.radii))
        for subject, points in _candidates(self._boxes, order, longitudes, latitudes):
            centre = (np.full(len(points), c[subject]) for c in (self.longitudes, self.latitudes))
            distances = metres_between(*centre, longitudes[points], latitudes[points])
            found.append((points[np.round(distances, 6) <= self.radii[subject]], subject))
        return _paired(found)

    @cached_property
    def _boxes(self) -> Column:
        return np.asarray(shapely.bounds(self.shapes(_MARGIN)))

    def areas(self) -> Column:
        return np.where(np.isnan(self.longitudes), np.nan, circle_areas(self.latitudes, self.radii))

    def shares_within(self, outline: shapely.Geometry) -> Column:
        return shares_within(self.shapes(), outline)


def shares_within(shapes: Column, outline: shapely.Geometry) -> Column:
    shapely.prepare(outline)
    held = shapely.covers(outline, shapes)
    shares = np.where(shapely.is_missing(shapes), np.nan, held)
    if len(cut := np.flatnonzero(~held & shapely.intersects(outline, shapes))):
        shares[cut] = _areas_within(shapes[cut], outline) / shapely.area(shapes[cut])
    return shares


def _areas_within(shapes: Column, outline: shapely.Geometry) -> Column:
    """The area of each shape that lies in the outline.

    Many shapes are halved again and again, so that each meets only its part of the outline.
    """
    if len(shapes) < 8 or shapely.get_num_coordinates(outline) < _LITTLE_WORK / len(shapes):
        return np.asarray(shapely.area(shapely.intersection(shapes, outline)))
    boxes, areas = shapely.bounds(shapes), np.empty(len(shapes))
    longer = np.argmax(np.ptp(boxes[:, :2], axis=0))
    for half in np.array_split(np.argsort(boxes[:, longer]), 2):
        around = shapely.box(*boxes[half, :2].min(axis=0), *boxes[half, 2:].max(axis=0))
        (near,) = without_strays(np.array([shapely.intersection(outline, around)], object))
        areas[half] = _areas_within(shapes[half], near)
    return areas


def overlaps(shapes: Column, tolerated: float) -> list[tuple[int, int]]:
    """The pairs of outlines that share more than the tolerated part of the smaller one."""
    one, other = shapely.STRtree(shapes).query(shapes, predicate="intersects")
    one, other = one[one < other], other[one < other]
    shared = shapely.area(shapely.intersection(shapes[one], shapes[other]))
    areas = shapely.area(shapes)
    large = shared > tolerated * np.minimum(areas[one], areas[other])
    return sorted(zip(one[large].tolist(), other[large].tolist(), strict=True))


def _candidates(
    boxes: Column, order: Positions, longitudes: Column, latitudes: Column
) -> Iterator[tuple[int, Positions]]:
    """For each box, the points in it."""
    west, south, east, north = boxes.T
    by_latitude = np.argsort(latitudes)
    starts = np.searchsorted(latitudes[by_latitude], south, "left")
    stops = np.searchsorted(latitudes[by_latitude], north, "right")
    for subject in order[(stops > starts)[order]].tolist():
        points = by_latitude[starts[subject] : stops[subject]]
        points = points[(longitudes[points] - west[subject]) % 360 <= east[subject] - west[subject]]
        if len(points):
            yield subject, points


def _paired(found: list[tuple[Positions, int]]) -> tuple[Positions, Positions]:
    points = np.concatenate([np.zeros(0, np.intp), *(points for points, _ in found)])
    subjects = np.array([subject for _, subject in found], np.intp)
    return points, np.repeat(subjects, [len(points) for points, _ in found])
