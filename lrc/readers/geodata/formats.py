"""The formats of geodata, each told by how its file starts."""

import re
from enum import Enum, auto
from typing import NoReturn

from lrc.errors import Place, refuse
from lrc.phrases import Phrase
from lrc.readers.containers import GEOPACKAGE, SHAPEFILE

START = 16_384


class Format(Enum):
    """A format that is read."""

    SHAPEFILE = auto()
    DBASE = auto()
    GEOPACKAGE = auto()
    GEODATABASE = auto()
    JSON = auto()
    KML = auto()
    GEOTIFF = auto()
    ASCII_GRID = auto()
    IMAGINE = auto()


# The only drivers of GDAL that get a user's file. Others, such as VRT, name files and addresses.
VECTOR_DRIVERS = {
    Format.SHAPEFILE: "ESRI Shapefile",
    Format.DBASE: "ESRI Shapefile",
    Format.GEOPACKAGE: "GPKG",
    Format.GEODATABASE: "OpenFileGDB",
}
RASTER_DRIVERS = {Format.GEOTIFF: "GTiff", Format.ASCII_GRID: "AAIGrid", Format.IMAGINE: "HFA"}

_MARKS = {
    SHAPEFILE: Format.SHAPEFILE,
    GEOPACKAGE: Format.GEOPACKAGE,
    b"EHFA_HEADER_TAG\0": Format.IMAGINE,
    **dict.fromkeys((b"II*\0", b"MM\0*", b"II+\0", b"MM\0+"), Format.GEOTIFF),
}
# A version, a date, a count of records, two lengths, and the first field's name and type.
_DBASE = re.compile(rb"[\x03\x04\x30\x31\x83\x8b\xf5].[\0-\x0c][\0-\x1f]...\0.{35}[CDFILMN]", re.S)
_TEXTS = {
    Format.JSON: rb'\W*\{.*(?:"(?:FeatureCollection|coordinates|esriGeometry\w+)"'
    rb'|"type"\s*:\s*"Topology"|"(?:arcs|rings)"\s*:\s*\[\s*\['
    rb'|"features"\s*:\s*\[\s*\{\s*"attributes")',
    Format.KML: rb"\W*<(?:.*<)?(?:\w+:)?(?:kml|Placemark)[\s>]|\W*<kml[\s>]",
    Format.ASCII_GRID: rb"(?i)\W*n(?:cols|rows)\s+\d+\s+n(?:cols|rows)\s",
}


def format_of(start: bytes) -> Format | None:
    """The format of a file that starts so; None for a plain table, or anything else."""
    for mark, marked in _MARKS.items():
        if start.startswith(mark):
            return marked
    if _DBASE.match(start):
        return Format.DBASE
    text = start.replace(b"\0", b"")
    return next((kind for kind, pattern in _TEXTS.items() if re.match(pattern, text, re.S)), None)


def refuse_reference(name: str) -> NoReturn:
    hint = Phrase("open it in GIS software, and save the data themselves in one file")
    refuse(Phrase("it refers to another file or an address, which is not read"), Place(name), hint)


def refuse_echarts(name: str) -> NoReturn:
    hint = Phrase(
        "get the outlines as plain GeoJSON or a shapefile; for those of a Chinese web map,"
        " state `datum: gcj-02`"
    )
    cause = Phrase("this is a compressed ECharts map, whose outlines are only for drawing")
    refuse(cause, Place(name), hint)
