"""The files that belong to a file of geodata, and can change what is read from it.

These are hashed, and GDAL is shown no others: it gets them in a folder of their own.
"""

import re
from pathlib import Path, PurePosixPath

from lrc.files import detect_encoding, reading
from lrc.readers.geodata.formats import START, Format, format_of

# What follows the file's stem. A * stands for the file's own suffix.
_ENDINGS = {
    Format.SHAPEFILE: ".dbf .shx .prj .cpg",
    Format.DBASE: ".cpg",
    Format.GEOPACKAGE: "*-wal *-journal",
    Format.GEOTIFF: "*.aux.xml .aux *.aux .tfw *w .wld .tab *.msk .prj .xml",
    Format.ASCII_GRID: "*.aux.xml *.msk .prj",
    Format.IMAGINE: "*.aux.xml *.msk .ige .igw *w .wld .prj",
}
# A GIS writes statistics into such a file whenever it shows the raster; those change nothing.
_TELLING_XML = re.compile(
    rb"SRS|GeoTransform|GeodataXform|GCP|NoData|Scale|Offset|Unit|Fill|missing|refSysInfo", re.I
)
# Indexes and locks change nothing either. A compressed table is listed so as to be refused.
_OF_A_GEODATABASE = re.compile(r"a[0-9a-f]{8}\.(gdbtable|gdbtablx|gdbtable\.[cs]d[fc])", re.I)
CATALOGUE = "a00000001.gdbtable"


def side_files(path: Path) -> list[Path]:
    """The files beside this one that are read with it."""
    with reading(path):
        with path.open("rb") as file:
            kind = format_of(file.read(START))
        if kind not in _ENDINGS:
            return []
        own = [p for p in sorted(path.parent.iterdir()) if is_side_file(p.name, path.name, kind)]
        # Windows takes G.DBF for g.dbf. Where both can exist, the same spelling is meant.
        exact = {p.name.casefold() for p in own if p.name.startswith(path.stem)}
        own = [p for p in own if p.name.startswith(path.stem) or p.name.casefold() not in exact]
        return [p for p in own if p.is_file() and _tells_something(p)]


def is_side_file(name: str, main: str, kind: Format) -> bool:
    suffix = PurePosixPath(main).suffix
    endings = _ENDINGS.get(kind, "").replace("*", suffix).split()
    names = {(main.removesuffix(suffix) + ending).casefold() for ending in endings}
    return name != main and name.casefold() in names


def _tells_something(path: Path) -> bool:
    name = path.name.lower()
    if name.endswith(".xml"):
        return bool(_TELLING_XML.search(path.read_bytes().replace(b"\0", b"")))
    return not name.endswith(("-wal", "-journal")) or path.stat().st_size > 0


def geodatabase_files(path: Path) -> list[Path]:
    """The tables of a file geodatabase, which is a folder. Anything else has none."""
    with reading(path):
        inside = sorted(path.iterdir()) if path.is_dir() else []
    tables = [p for p in inside if is_of_geodatabase(p.name)]
    return tables if any(p.name.lower() == CATALOGUE for p in tables) else []


def is_of_geodatabase(name: str) -> bool:
    return bool(_OF_A_GEODATABASE.fullmatch(PurePosixPath(name).name))


def private_name(name: str, main: str, suffix: str) -> str:
    """What a side file is called beside `layer` + suffix. GDAL never sees a user's own name."""
    own = PurePosixPath(main)
    if name.casefold().startswith(main.casefold()) and own.suffix:
        return f"layer{suffix}{name[len(main) :].lower()}"
    return f"layer{name[len(main) - len(own.suffix) :].lower()}"


def in_utf8(data: bytes) -> bytes:
    """A side file's text as GDAL needs it. Chinese software writes names of systems in GBK."""
    return data.decode(detect_encoding(data), "replace").strip("\ufeff \r\n").encode()
