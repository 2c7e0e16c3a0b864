"""The area that a set of points covers, for when nobody has said."""

import math

import numpy as np
import shapely

from lrc.engine.columns import Column

_MOST_POINTS = 20_000
# In mean spacings of the points: a bay wider than this is taken to lie outside the data,
_WIDEST_GAP = 25
# and the data are taken to reach this far beyond the outermost points.
_FRINGE = 3


def covered_area(sample: Column, count: int) -> shapely.Geometry:
    """An outline that follows the points, as exports are often clipped to a province.

    `sample` has rows of longitude and latitude, thinned out from so many points.
    """
    points = shapely.multipoints(sample)
    hull = shapely.convex_hull(points)
    if not hull.area:
        return shapely.Polygon()
    spacing = math.sqrt(hull.area / count)
    edges = shapely.length(shapely.get_parts(shapely.delaunay_triangles(points, only_edges=True)))
    gap = max(_WIDEST_GAP * spacing, 5 * float(np.median(edges)))
    ratio = min(1.0, (gap - edges.min()) / max(edges.max() - edges.min(), gap))
    fringe = max(_FRINGE * spacing, float(np.median(edges)))
    return shapely.concave_hull(points, ratio).buffer(fringe, quad_segs=2)


def thinned(points: Column) -> Column:
    """One point from each square of a mesh that is just coarse enough."""
    mesh = 0.002
    while len(points) > _MOST_POINTS:
        squares = np.floor(points / mesh).astype(np.int64)
        points = points[np.unique(squares[:, 0] * 2**24 + squares[:, 1], return_index=True)[1]]
        mesh *= 1.5
    return points
