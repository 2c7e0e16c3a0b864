"""Puts polygons right after they were read, projected or cut."""

import numpy as np
import shapely

from lrc.engine.columns import Column


def valid(shapes: Column) -> Column:
    """The shapes, with those that are not valid repaired."""
    shapes = shapes.copy()
    broken = ~shapely.is_valid(shapes) & ~shapely.is_missing(shapes)
    shapes[broken] = shapely.make_valid(shapes[broken], method="structure", keep_collapsed=False)
    return shapes


def without_strays(shapes: Column) -> Column:
    """Drops the lines and points that are mixed in with polygons."""
    shapes = shapes.copy()
    mixed = shapely.get_type_id(shapes) == shapely.GeometryType.GEOMETRYCOLLECTION
    for position in np.flatnonzero(mixed):
        parts = shapely.get_parts(shapes[position])
        shapes[position] = shapely.union_all(parts[shapely.get_dimensions(parts) == 2])
    return shapes
