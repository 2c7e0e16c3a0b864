"""Coordinate systems: how they are named, and which of them tie coordinates to the earth."""

import numpy as np
import pyproj

from lrc.engine.columns import Column
from lrc.errors import Place, quoted, refuse
from lrc.language.source.yaml_tree import place_of
from lrc.phrases import Phrase

GEOGRAPHIC = pyproj.CRS("EPSG:4326")


def parse_crs(text: str, place: Place | None = None) -> pyproj.CRS:
    try:
        return pyproj.CRS.from_user_input(int(text) if text.isdecimal() else str(text))
    except pyproj.exceptions.CRSError:
        cause = Phrase("{text} is not a known coordinate system", text=quoted(text))
        refuse(cause, place_of(text) or place, Phrase("write it like EPSG:4490"))


def refuse_local(crs: pyproj.CRS, place: Place | None) -> None:
    """Refuses a system from which no way leads to longitude and latitude."""
    try:
        if crs.is_geographic or crs.is_projected:
            pyproj.Transformer.from_crs(crs, GEOGRAPHIC)
            return
    except pyproj.exceptions.ProjError:
        pass
    cause = Phrase("the coordinate system {crs} is not tied to the earth", crs=quoted(crs.name))
    hint = Phrase(
        "have the surveyor convert a local system to CGCS2000; if the system is misnamed, state"
        " the right `crs`"
    )
    refuse(cause, place, hint)


def horizontal(crs: pyproj.CRS) -> pyproj.CRS:
    """The system without its heights, and without parameters of its own for the datum."""
    inner = crs.sub_crs_list[0] if crs.is_compound else crs.source_crs if crs.is_bound else None
    return horizontal(inner) if inner else crs


def in_degrees(crs: pyproj.CRS, points: Column, target: pyproj.CRS = GEOGRAPHIC) -> Column:
    """Rows of longitude and latitude, from rows of x and y. They are infinite where none fit."""
    convert = pyproj.Transformer.from_crs(crs, target, always_xy=True).transform
    return np.column_stack(convert(*points.T.tolist()))
