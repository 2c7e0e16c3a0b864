"""Whether coordinates lie where their system is meant for, and if not, why."""

from typing import NoReturn

import numpy as np
import pyproj
from pyproj.database import query_crs_info
from pyproj.enums import PJType

from lrc.engine.columns import Column
from lrc.errors import Place, refuse
from lrc.notes import Notes
from lrc.phrases import Phrase
from lrc.readers.geodata.systems import horizontal, in_degrees

Bounds = tuple[float, float, float, float]
# In degrees beyond the area of use. Offices map the next zone in their own, and some a province.
_NEAR, _FAR = 3, 12
# China's zones of 6° and of 3°. A survey writes the zone's number before the easting.
_WIDE_ZONES, _NARROW_ZONES = range(13, 24), range(24, 46)
_MILLION, _FALSE_EASTING, _HALF_A_ZONE = 1e6, 500_000, 350_000
_FAMILIES = ("CGCS2000", "Xian 1980", "Beijing 1954")
_EASTING_FIRST = Phrase(
    "surveys write the northing as X, and GIS needs the easting as X: swap them, and export it"
    " again"
)


def check_area_of_use(crs: pyproj.CRS, points: Column, name: str, notes: Notes) -> None:
    """Refuses points, given as rows of x and y, that cannot be in this system."""
    crs = horizontal(crs)
    if crs.is_projected and crs.area_of_use and (np.abs(points) <= (180, 90)).all():
        cause = Phrase("its coordinates look like degrees, but {crs} is projected", crs=crs.name)
        refuse(cause, Place(name), Phrase("if they are degrees, state `crs: EPSG:4490`"))
    if not (area := _area_of_use(crs)):
        return
    if _easting_origin(crs):
        _refuse_other_prefix(crs, points, name, notes)
    places = in_degrees(crs, points)
    outside = _gaps(places, area).max(axis=1) > _NEAR
    if outside.any() and (_gaps(in_degrees(crs, points[outside, ::-1]), area) <= _NEAR).all():
        cause = Phrase(
            "its axes look swapped: as written, it lies outside the area of use of {crs}",
            crs=crs.name,
        )
        hint = Phrase("export it again with the longitude first")
        refuse(cause, Place(name), _EASTING_FIRST if crs.is_projected else hint)
    known = places[np.isfinite(places).all(axis=1)]
    gap = np.inf
    if len(known):
        # The point of the data's bounds that is nearest to the area's middle.
        nearest = np.clip(_middle(area), known.min(axis=0), known.max(axis=0))
        gap = _gaps(np.vstack([known, nearest]), area).max(axis=1).min()
    if gap > _FAR:
        _refuse_outside(crs, points[0], area, name)
    if gap > _NEAR and crs.is_projected:
        longitude, latitude = known.mean(axis=0).round(1).tolist()
        notes.doubt(name, "beyond_zone", crs=crs.name, longitude=longitude, latitude=latitude)


def refuse_unnamed_system(points: Column, name: str) -> NoReturn:
    """Refuses coordinates that are no degrees, with the system that they suggest."""
    cause = Phrase("its coordinates are not longitudes and latitudes")
    if zone := _common_prefix(points[:, 1]):
        _refuse_prefixed_y(zone, name)
    hint = Phrase(
        "ask the surveyor for its system and central meridian, and state them: `crs: EPSG:4544`"
        " is CGCS2000 on 105° E, and `crs: EPSG:3857` is that of web maps"
    )
    # Up to zone 15, the x of a web map of eastern China looks the same.
    if (zone := _common_prefix(points[:, 0])) > 15:
        cgcs2000, xian, beijing = (_code(_zone_name(family, zone, True)) for family in _FAMILIES)
        hint = Phrase(
            "its eastings start with the zone number {zone}: state `crs: EPSG:{cgcs2000}` for"
            " CGCS2000, EPSG:{xian} for Xi'an 1980, or EPSG:{beijing} for Beijing 1954",
            zone=zone,
            cgcs2000=cgcs2000,
            xian=xian,
            beijing=beijing,
        )
    refuse(cause, Place(name), hint)


def _area_of_use(crs: pyproj.CRS) -> Bounds | None:
    """EPSG's area, or the zone around the meridian of a Gauss-Krüger system that it lacks."""
    if crs.area_of_use:
        return crs.area_of_use.bounds
    meridian = _parameter(crs, "8802")
    return None if meridian is None else (meridian - 3, -80, meridian + 3, 84)


def _parameter(crs: pyproj.CRS, code: str) -> float | None:
    """A parameter of a transverse Mercator projection, by its EPSG code."""
    projection = crs.coordinate_operation
    if not projection or projection.method_name != "Transverse Mercator":
        return None
    return next((float(p.value) for p in projection.params if p.code == code), None)


def _easting_origin(crs: pyproj.CRS) -> float | None:
    """The false easting of a Gauss-Krüger system, with its zone prefix if it has one."""
    origin = _parameter(crs, "8806")
    is_usual = origin and origin % _MILLION == _FALSE_EASTING and _parameter(crs, "8805") == 1
    return origin if is_usual else None


def _middle(area: Bounds) -> tuple[float, float]:
    west, south, east, north = area
    return west + (east - west + 360 * (east < west)) / 2, (south + north) / 2


def _gaps(places: Column, area: Bounds) -> Column:
    """How many degrees of longitude and of latitude each place lies beyond the area."""
    middle = np.array(_middle(area))
    is_known = np.isfinite(places)
    away = np.abs((np.where(is_known, places, 0) - middle + 180) % 360 - 180)
    return np.where(is_known, away - (middle - area[:2]), np.inf)


def _prefixes(eastings: Column) -> list[int]:
    """The zones before these eastings, with 0 for none. Empty unless all are such eastings."""
    zones, rest = np.divmod(eastings, _MILLION)
    found = [int(zone) for zone in np.unique(zones)]
    are_zones = set(found) <= {0, *_WIDE_ZONES, *_NARROW_ZONES}
    return found if are_zones and (np.abs(rest - _FALSE_EASTING) < _HALF_A_ZONE).all() else []


def _common_prefix(eastings: Column) -> int:
    zones = _prefixes(eastings)
    return zones[0] if len(zones) == 1 else 0


def _refuse_other_prefix(crs: pyproj.CRS, points: Column, name: str, notes: Notes) -> None:
    own, zones = int((_easting_origin(crs) or 0) // _MILLION), _prefixes(points[:, 0])
    if zone := _common_prefix(points[:, 1]):
        _refuse_prefixed_y(zone, name)
    if len(zones) > 1:
        notes.doubt(name, "several_zones", zones=zones, crs=crs.name)
    if len(zones) != 1 or zones == [own] or own not in (0, *_WIDE_ZONES, *_NARROW_ZONES):
        return
    if zone := zones[0]:
        cause = Phrase(
            "its eastings start with the zone number {zone}, which {crs} does not expect",
            zone=zone,
            crs=crs.name,
        )
    else:
        cause = Phrase(
            "its eastings lack the zone number {zone}, which {crs} expects", zone=own, crs=crs.name
        )
    datum = crs.datum.name.replace("_", " ") if crs.datum else ""
    family = "CGCS2000" if datum == "China 2000" else datum.removeprefix("D ")
    system = _zone_name(family, zone or own, bool(zone))
    if not (code := _code(system)):
        system = _zone_name(_FAMILIES[0], zone or own, bool(zone))
        code = _code(system)
    hint = Phrase("if it is in {system}, state `crs: EPSG:{code}`", system=system, code=code)
    refuse(cause, Place(name), hint if code else Phrase("state its `crs`"))


def _refuse_prefixed_y(zone: int, name: str) -> NoReturn:
    cause = Phrase("its axes look swapped: its y starts with the zone number {zone}", zone=zone)
    refuse(cause, Place(name), _EASTING_FIRST)


def _zone_name(family: str, zone: int, is_prefixed: bool) -> str:
    """EPSG's name of a zone's system, with or without the zone's number before its eastings."""
    width, meridian = ("", 6 * zone - 3) if zone in _WIDE_ZONES else ("3-degree ", 3 * zone)
    return f"{family} / {width}Gauss-Kruger " + (
        f"zone {zone}" if is_prefixed else f"CM {meridian}E"
    )


def _code(system: str) -> str:
    known = query_crs_info("EPSG", PJType.PROJECTED_CRS)
    return next((own.code for own in known if own.name == system), "")


def _refuse_outside(crs: pyproj.CRS, point: Column, area: Bounds, name: str) -> NoReturn:
    cause = Phrase(
        "at x {x:.8g}, y {y:.8g} it lies far outside the area of use of {crs}, which is longitude"
        " {west:g} to {east:g} and latitude {south:g} to {north:g}",
        x=point[0],
        y=point[1],
        crs=crs.name,
        west=area[0],
        south=area[1],
        east=area[2],
        north=area[3],
    )
    hint = Phrase("ask the surveyor for its true system, and state that as its `crs`")
    refuse(cause, Place(name), hint)
