"""The area that a set of points covers, for when nobody has said, and what lies in it."""

import math

import numpy as np
import shapely

from lrc.engine.columns import Column, Mask
from lrc.spatial.earth import ELLIPSOID, circles
from lrc.spatial.sphere import on_unit_sphere

_MOST_POINTS = 20_000
# In mean spacings of the points: a bay wider than this is taken to lie outside the data,
_WIDEST_GAP = 25
# and the data are taken to reach this far beyond the outermost points.
_FRINGE = 3
# Among many points, one with fewer neighbours than this is a stray, if strays are this rare.
_FEWEST_NEIGHBOURS, _MOST_STRAYS = 3, 0.02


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


def without_lone_points(sample: Column, margin: float) -> Column:
    """The points, thinned, and without the few that have hardly any other within so many metres."""
    from scipy.spatial import KDTree

    sample = thinned(sample)
    points = on_unit_sphere(*sample.T).T
    is_stray = (
        KDTree(points).query(points, [_FEWEST_NEIGHBOURS + 1])[0][:, 0] > margin / ELLIPSOID.a
    )
    return sample[~is_stray] if is_stray.mean() <= _MOST_STRAYS else sample


def lie_among(
    sample: Column, count: int, longitudes: Column, latitudes: Column, margin: float
) -> Mask:
    """Which places lie among the points.

    Within the area that the points cover, or within so many metres of one.
    """
    from scipy.spatial import KDTree

    nearest = KDTree(on_unit_sphere(*sample.T).T).query(on_unit_sphere(longitudes, latitudes).T)[0]
    near = nearest <= margin / ELLIPSOID.a
    return np.asarray(
        near | shapely.intersects_xy(covered_area(sample, count), longitudes, latitudes)
    )


def holds_circles(
    area: shapely.Geometry, longitudes: Column, latitudes: Column, radii: Column
) -> Mask:
    """Which circles lie wholly in the area.

    The radii are in metres. Only the circles near its edge are drawn.
    """
    held, edge = np.asarray(shapely.intersects_xy(area, longitudes, latitudes)), area.boundary
    shapely.prepare([area, edge])
    degrees = 2 * np.degrees(radii / ELLIPSOID.a) / np.cos(np.radians(latitudes))
    near = (
        held & (radii > 0) & shapely.dwithin(edge, shapely.points(longitudes, latitudes), degrees)
    )
    if near.any():
        held[near] = shapely.covers(area, circles(longitudes[near], latitudes[near], radii[near]))
    return held


def thinned(points: Column) -> Column:
    """One point from each square of a mesh that is just coarse enough."""
    mesh = 0.002
    while len(points) > _MOST_POINTS:
        squares = np.floor(points / mesh).astype(np.int64)
        points = points[np.unique(squares[:, 0] * 2**24 + squares[:, 1], return_index=True)[1]]
        mesh *= 1.5
    return points
