"""Lengths and areas around small outlines, such as a building's."""

import numpy as np
import shapely

from lrc import workers
from lrc.engine.columns import Column
from lrc.spatial.buffers import Buffers, quarter_for
from lrc.spatial.earth import ELLIPSOID

_SHAPES_AT_ONCE = 2_000


def in_own_plane(shapes: Column) -> Column:
    """Each shape in metres east and north of its centre, which is exact enough over kilometres."""
    points, owners = shapely.get_coordinates(shapes, return_index=True)
    centres = shapely.centroid(shapes)
    longitude, latitude = shapely.get_x(centres)[owners], shapely.get_y(centres)[owners]
    bearing, _, metres = ELLIPSOID.inv(longitude, latitude, points[:, 0], points[:, 1])
    plane = (
        np.column_stack([np.sin(np.radians(bearing)), np.cos(np.radians(bearing))])
        * metres[:, None]
    )
    return np.asarray(shapely.make_valid(shapely.set_coordinates(shapes.copy(), plane)))


def areas_within(shapes: Column, distances: Column) -> Column:
    """The area in m² of each outline with all within the distance of it. NaN for a point."""
    quarter, starts = quarter_for(len(shapes)), range(0, len(shapes), _SHAPES_AT_ONCE)
    tasks = (
        (shapes[at : at + _SHAPES_AT_ONCE], distances[at : at + _SHAPES_AT_ONCE], quarter)
        for at in starts
    )
    return np.concatenate(list(workers.each(_areas_within, tasks)))


def _areas_within(shapes: Column, distances: Column, quarter: int) -> Column:
    plane = in_own_plane(shapes)
    known = (shapely.area(plane) > 0) & (distances >= 0)
    areas = np.full(len(shapes), np.nan)
    areas[known] = Buffers(plane[known], distances[known]).areas(np.arange(known.sum()), quarter)
    return areas


def girths(shapes: Column) -> Column:
    """The perimeter in m of each outline's convex hull."""
    hulls = shapely.convex_hull(in_own_plane(shapes))
    return np.where(shapely.area(hulls) > 0, shapely.length(hulls), np.nan)
