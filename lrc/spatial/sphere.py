"""The earth as a sphere, where that is near enough and no GIS library should have to load."""

import numpy as np

from lrc.engine.columns import Column


def on_unit_sphere(longitudes: Column, latitudes: Column) -> Column:
    """Places as unit vectors: rows of x, y and z."""
    lon, lat = np.radians(longitudes), np.radians(latitudes)
    across = np.cos(lat)
    return np.stack([across * np.cos(lon), across * np.sin(lon), np.sin(lat)])
