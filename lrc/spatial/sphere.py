"""The earth as a sphere, where that is near enough and no GIS library should have to load."""

import numpy as np

from lrc.engine.columns import Column


def on_unit_sphere(longitudes: Column, latitudes: Column) -> Column:
    """Places as unit vectors: rows of x, y and z."""
    lon, lat = np.radians(longitudes), np.radians(latitudes)
    across = np.cos(lat)
    return np.stack([across * np.cos(lon), across * np.sin(lon), np.sin(lat)])


def bearings(*places: Column) -> Column:
    """Degrees east of north, given the longitudes and latitudes of starts and then of ends."""
    start_lon, start_lat, lon, lat = map(np.radians, places)
    east = np.sin(lon - start_lon) * np.cos(lat)
    north = np.cos(start_lat) * np.sin(lat) - np.sin(start_lat) * np.cos(lat) * np.cos(
        lon - start_lon
    )
    return np.asarray(np.degrees(np.arctan2(east, north)))
