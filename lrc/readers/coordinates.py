"""Latitudes and longitudes: their usual headers, and the offsets of Chinese web maps."""

from dataclasses import replace

import numpy as np

from lrc.engine.columns import Column
from lrc.errors import Place, refuse
from lrc.language.source.yaml_tree import Text
from lrc.language.values.fields import Field
from lrc.language.values.intervals import parse_interval
from lrc.language.values.units import Units
from lrc.notes import Notes
from lrc.phrases import Phrase
from lrc.readers.tables.table import Table


def _angle(name: str, label: str, headers: str, allowed: str) -> Field:
    units = Units()
    spellings = (name, *headers.split())
    loose = ("N", "E", "°N", "°E", "WGS84", "CGCS2000")
    span = parse_interval(Text(allowed))
    return Field(name, units.parse("deg"), units, spellings, loose, span, label=label)


LATITUDE = _angle("latitude", "纬度", "lat 纬度 北纬", "-90 .. 90")
LONGITUDE = _angle("longitude", "经度", "lon lng long 经度 东经", "-180 .. 360")

# GCJ-02 is defined on the Krasovsky ellipsoid.
_AXIS, _ECCENTRICITY_SQUARED = 6_378_245.0, 0.00669342162296594323
_ITERATIONS = 6


def refuse_swapped(latitudes: Column, longitudes: Column, place: Place, hint: Phrase) -> None:
    # Swapped, the west of China would pass for a place in the Arctic Ocean.
    beyond = (np.abs(latitudes) > 90) | ((latitudes > 73) & (longitudes > 26) & (longitudes < 50))
    if 2 * beyond.sum() > len(beyond) and (np.abs(latitudes[beyond]) <= 180).all():
        row = int(beyond.argmax())
        if abs(longitudes[row]) <= 90:
            cause = Phrase(
                "latitude and longitude look swapped: latitude is {latitude:g} and longitude"
                " {longitude:g}",
                latitude=latitudes[row],
                longitude=longitudes[row],
            )
            refuse(cause, place, hint)


def refuse_swapped_columns(table: Table) -> None:
    if LATITUDE.name in table.found and LONGITUDE.name in table.found:
        sample = replace(table.taking(range(min(len(table), 500))), notes=Notes())
        angles = (replace(field, range=None) for field in (LATITUDE, LONGITUDE))
        latitudes, longitudes = (sample.values_and_faults(field)[0] for field in angles)
        one, other = (table.headers[table.found[f.name]].text for f in (LONGITUDE, LATITUDE))
        hint = Phrase(
            "state `columns: {{latitude: {one}, longitude: {other}}}`", one=one, other=other
        )
        refuse_swapped(latitudes, longitudes, table.place(name=LATITUDE.name), hint)


def to_wgs84(longitudes: Column, latitudes: Column, datum: str | None) -> tuple[Column, Column]:
    """True longitudes and latitudes from those of a Chinese web map.

    The offsets have no closed inverse, but are so smooth that a few corrections undo them.
    """
    if datum is None:
        return longitudes, latitudes
    lon, lat = longitudes, latitudes
    for _ in range(_ITERATIONS):
        shown_lon, shown_lat = _gcj02(lon, lat)
        if datum == "bd-09":
            shown_lon, shown_lat = _bd09(shown_lon, shown_lat)
        lon, lat = lon + longitudes - shown_lon, lat + latitudes - shown_lat
    return lon, lat


def _gcj02(lon: Column, lat: Column) -> tuple[Column, Column]:
    x, y = lon - 105, lat - 35

    def waves(value: Column, *terms: tuple[float, float]) -> Column:
        each = [size * np.sin(np.pi * value / length) for size, length in terms]
        return np.asarray(2 / 3 * np.sum(each, axis=0))

    shared = waves(x, (20, 1 / 6), (20, 1 / 2))
    north = -100 + 2 * x + 3 * y + 0.2 * y * y + 0.1 * x * y + 0.2 * np.sqrt(np.abs(x))
    north += shared + waves(y, (20, 1), (40, 3), (160, 12), (320, 30))
    east = 300 + x + 2 * y + 0.1 * x * x + 0.1 * x * y + 0.1 * np.sqrt(np.abs(x))
    east += shared + waves(x, (20, 1), (40, 3), (150, 12), (300, 30))
    flattening = 1 - _ECCENTRICITY_SQUARED * np.sin(np.radians(lat)) ** 2
    meridian = _AXIS * (1 - _ECCENTRICITY_SQUARED) / flattening**1.5
    parallel = _AXIS / np.sqrt(flattening) * np.cos(np.radians(lat))
    return lon + np.degrees(east / parallel), lat + np.degrees(north / meridian)


def _bd09(lon: Column, lat: Column) -> tuple[Column, Column]:
    radius = np.hypot(lon, lat) + 0.00002 * np.sin(np.radians(lat) * 3000)
    angle = np.arctan2(lat, lon) + 0.000003 * np.cos(np.radians(lon) * 3000)
    return radius * np.cos(angle) + 0.0065, radius * np.sin(angle) + 0.006
