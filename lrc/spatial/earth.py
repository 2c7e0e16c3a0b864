"""True areas and distances on the WGS 84 ellipsoid. Shapes are in longitude and latitude."""

from collections.abc import Callable
from functools import lru_cache
from typing import Any

import numpy as np
import pyproj
import shapely

from lrc.engine.columns import Column
from lrc.readers.geodata.repair import valid
from lrc.readers.geodata.systems import GEOGRAPHIC as GEOGRAPHIC

ELLIPSOID = pyproj.Geod(ellps="WGS84")
# An edge is straight in degrees, so it gets a vertex this often before it is projected.
_EDGE_STEP = 0.01


def equal_area_crs(shapes: Column) -> pyproj.CRS:
    """Lambert's azimuthal projection, centred on the shapes."""
    west, south, east, north = shapely.total_bounds(shapes)
    centre = f"+lat_0={(south + north) / 2:.6f} +lon_0={(west + east) / 2:.6f}"
    return pyproj.CRS(f"+proj=laea {centre} +datum=WGS84 +units=m")


def cylinder_crs() -> pyproj.CRS:
    """An equal-area projection of the whole earth, with straight parallels and meridians."""
    return pyproj.CRS("+proj=cea +datum=WGS84")


def even_degrees_crs(shapes: Column) -> pyproj.CRS:
    """A projection that spaces parallels and meridians evenly, true to scale amid the shapes."""
    _, south, _, north = shapely.total_bounds(shapes)
    return pyproj.CRS(f"+proj=eqc +lat_ts={(south + north) / 2:.6f} +R=6371000 +over")


@lru_cache(16)
def _transformer(source: pyproj.CRS, target: pyproj.CRS) -> Callable[..., Any]:
    """The transformation between two coordinate systems, cached.

    Finding the way between two datums takes longer than following it.
    """
    return pyproj.Transformer.from_crs(source, target, always_xy=True).transform


def moved(source: pyproj.CRS, target: pyproj.CRS, x: Column, y: Column) -> tuple[Column, Column]:
    x, y = _transformer(source, target)(*_for_pyproj(x, y))
    return np.asarray(x), np.asarray(y)


def metres_between(*places: Column) -> Column:
    """Geodesic distances, given the longitudes and latitudes of one set of points, then another."""
    return np.asarray(ELLIPSOID.inv(*_for_pyproj(*places))[2])


def _for_pyproj(*columns: Column) -> list[Any]:
    """Columns as pyproj needs them: it takes an array of one for a number."""
    return [column.tolist() if len(column) == 1 else column for column in columns]


def transformed(shapes: Column, source: pyproj.CRS, target: pyproj.CRS) -> Column:
    return np.asarray(shapely.transform(shapes, _transformer(source, target), interleaved=False))


def projected(shapes: Column, crs: pyproj.CRS) -> Column:
    # Projecting can make two edges cross that only touched.
    return valid(transformed(shapely.segmentize(shapes, _EDGE_STEP), GEOGRAPHIC, crs))


def true_areas(shapes: Column) -> Column:
    """Areas in m², and NaN for a point. One projection serves all, so no area sways another."""
    areas = shapely.area(projected(shapes, cylinder_crs()))
    return np.where(areas > 0, areas, np.nan)


def circles(longitudes: Column, latitudes: Column, radii: Column, corners: int = 72) -> Column:
    """Polygons inside the true circles, for drawing and for finding candidates."""
    bearings = np.linspace(0, 360, corners, endpoint=False)
    centres = np.column_stack([longitudes, latitudes, radii]).repeat(corners, axis=0)
    ends = ELLIPSOID.fwd(centres[:, 0], centres[:, 1], np.tile(bearings, len(radii)), centres[:, 2])
    lon, lat = (np.reshape(axis, (len(radii), corners)) for axis in ends[:2])
    # Unwrapped, so that a circle across the date line stays round.
    lon = longitudes[:, None] + (lon - longitudes[:, None] + 180) % 360 - 180
    return np.asarray(shapely.polygons(np.stack([lon, lat], axis=-1)))


def circle_areas(latitudes: Column, radii: Column) -> Column:
    """Areas in m². A circle on a curved surface holds a little less than πr²."""
    squeeze = 1 - ELLIPSOID.es * np.sin(np.radians(latitudes)) ** 2
    curvature = squeeze**2 / (ELLIPSOID.a**2 * (1 - ELLIPSOID.es))
    return np.asarray(4 * np.pi / curvature * np.sin(radii * np.sqrt(curvature) / 2) ** 2)
