"""The doubt on a datum that PROJ cannot shift to WGS 84, and so leaves where it is."""

import warnings

import numpy as np
import pyproj
from pyproj.transformer import TransformerGroup

from lrc.engine.columns import Column
from lrc.notes import Notes
from lrc.readers.geodata.systems import GEOGRAPHIC, horizontal, in_degrees

_WGS84 = pyproj.Geod(ellps="WGS84")
# In metres. Less than this is no shift at all.
_NO_SHIFT = 0.01


def doubt_unshifted_datum(crs: pyproj.CRS, points: Column, name: str, notes: Notes) -> None:
    """Doubts points, given as rows of x and y, that stay on a datum of their own.

    A datum on the ellipsoid of WGS 84, as CGCS2000 is, needs no shift; nor does a sphere.
    """
    plain = horizontal(crs)
    datum, ellipsoid = plain.geodetic_crs, plain.ellipsoid
    if not (datum and ellipsoid and ellipsoid.inverse_flattening):
        return
    if abs(ellipsoid.semi_major_metre - _WGS84.a) < 0.5:
        return
    places = in_degrees(plain, points, datum)
    places = places[np.isfinite(places).all(axis=1)]
    if crs.is_bound and crs.coordinate_operation:
        stated = crs.coordinate_operation.towgs84
        unshifted = places if stated and not any(stated) else places[:0]
    else:
        unshifted = places[_metres(places, in_degrees(datum, places)) < _NO_SHIFT]
    if not len(unshifted):
        return
    title = ellipsoid.name if "unknown" in datum.name.lower() else datum.name
    if size := _largest_known_shift(datum, unshifted[:1]):
        notes.doubt(name, "datum_unshifted", datum=title, metres=size)
    else:
        notes.doubt(name, "datum_unknown", datum=title)


def _metres(places: Column, others: Column) -> Column:
    return np.asarray(_WGS84.inv(*places.T.tolist(), *others.T.tolist())[2])


def _largest_known_shift(datum: pyproj.CRS, place: Column) -> int:
    """How far EPSG's parameters for other regions would move a place, to the nearest 10 m."""
    with warnings.catch_warnings(action="ignore"):
        ways = TransformerGroup(datum, GEOGRAPHIC, always_xy=True).transformers
    moved = (np.column_stack(way.transform(*place.T.tolist())) for way in ways)
    shifts = [_metres(place, there)[0] for there in moved if np.isfinite(there).all()]
    return int(round(max(shifts, default=0), -1))
