"""Draws test geodata in metres, around one spot."""

import numpy as np
import pyproj
import rasterio
import shapely

from tests.support import geojson

CRS = "+proj=laea +lat_0=30 +lon_0=110 +datum=WGS84 +units=m"
_TO_DEGREES = pyproj.Transformer.from_crs(CRS, 4326, always_xy=True).transform


def place(x, y):
    """Latitude and longitude."""
    return _TO_DEGREES(x, y)[::-1]


def drawn(name, shapes, /, **properties):
    def in_degrees(shape):
        fine = shapely.segmentize(shape, 250) if shape.is_valid else shape
        moved = shapely.transform(fine, _TO_DEGREES, interleaved=False)
        return shapely.geometry.mapping(moved)

    return geojson(name, {key: in_degrees(shape) for key, shape in shapes.items()}, **properties)


def terrain(name, height_at, half=1500, pixel=25):
    x, y = np.meshgrid(np.arange(-half, half, pixel), np.arange(half, -half, -pixel))
    heights = height_at(x + pixel / 2, y - pixel / 2).astype("float32")
    corner = rasterio.transform.from_origin(-half, half, pixel, pixel)
    shape = {"width": len(heights), "height": len(heights), "count": 1, "dtype": "float32"}
    with rasterio.open(name, "w", driver="GTiff", crs=CRS, transform=corner, **shape) as file:
        file.write(heights, 1)
    return name
