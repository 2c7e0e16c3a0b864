"""Reads a file that may be a table or geodata."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import NoReturn

from lrc.engine.columns import Column
from lrc.errors import Place, listing, refuse
from lrc.notes import MOST_NOTED, Notes
from lrc.phrases import Phrase
from lrc.readers.containers import MOST_UNPACKED, Content, chosen_members, contents
from lrc.readers.coordinates import refuse_swapped_columns
from lrc.readers.geodata.formats import RASTER_DRIVERS, START, Format, format_of, refuse_echarts
from lrc.readers.geodata.measured_columns import doubt_measures
from lrc.readers.geodata.side_files import (
    CATALOGUE,
    geodatabase_files,
    is_of_geodatabase,
    is_side_file,
    side_files,
)
from lrc.readers.options import Options
from lrc.readers.sheets.read import read_sheets
from lrc.readers.tables.from_sheets import whole_table
from lrc.readers.tables.headers import Wanted
from lrc.readers.tables.table import Table

_UNREAD = re.compile(r".*\.(gml|mdb|tab|mif|rar|7z|docx?|pdf)$", re.I)
_DRAWING = re.compile(rb"( *999\r?\n.*\n)* *0\r?\nSECTION\s|AutoCAD Binary DXF|AC10\d\d\0")
# In an archive these come with other files, which are theirs.
_MAIN = (".shp", ".gdb", ".kml", ".dbf")
_COMPANION = re.compile(
    r"\.(dbf|shx|prj|cpg|sb[nx]|qix|qpj|qmd|(shp|dbf)\.xml|png|jpe?g|gif|xsl|lock)$", re.I
)


@dataclass(frozen=True)
class Features:
    """A table, with a shape for each row if it is geodata. `shapes` is None for a plain table."""

    table: Table
    shapes: Column | None = None


def read_features(
    path: Path, name: str, wanted: Sequence[Wanted], options: Options, notes: Notes
) -> Features:
    content, kind, beside = _chosen_file(path, name, options, notes)
    shapes = None
    if kind:
        from lrc.readers.geodata.vectors import read_vector

        table, shapes = read_vector(content, kind, beside, wanted, options, notes)
    else:
        table = whole_table(read_sheets(content, options, notes), wanted, options, notes)
    if shapes is None:
        refuse_swapped_columns(table)
        doubt_measures(table, wanted)
    return Features(table, shapes)


def _chosen_file(
    path: Path, name: str, options: Options, notes: Notes
) -> tuple[Content, Format | None, list[Content]]:
    """The file to read, its format if it is geodata, and the files that belong to it."""
    if tables := geodatabase_files(path):
        return _on_disk(tables[0], name), Format.GEODATABASE, [_on_disk(p, p.name) for p in tables]
    if unread := _UNREAD.match(name):
        _refuse_unread(unread[1], name)
    inside = contents(path, name, MOST_UNPACKED)
    content = _chosen_member(inside, name, options, notes)
    tables_inside = [
        own
        for own in inside
        if is_of_geodatabase(own.name) and own.name.rpartition("/")[0] == content.name
    ]
    if tables_inside:
        return content, Format.GEODATABASE, tables_inside
    kind = _format(content)
    if kind and content.limit is None:
        stem = name.removesuffix(path.suffix)
        inside = [_on_disk(p, stem + p.name[len(path.stem) :]) for p in side_files(path)]
    return content, kind, [c for c in inside if kind and is_side_file(c.name, content.name, kind)]


def _on_disk(path: Path, name: str) -> Content:
    return Content(name, path, lambda: path.open("rb"))


def _chosen_member(inside: list[Content], name: str, options: Options, notes: Notes) -> Content:
    """The one file of an archive that is meant. A geodatabase in it counts as one file."""
    for own in [own for own in inside if own.name.lower().endswith(f"/{CATALOGUE}")]:
        folder = own.name.rpartition("/")[0]
        others = [other for other in inside if not other.name.startswith(f"{folder}/")]
        inside = [replace(own, name=folder), *others]
    candidates = chosen_members(inside, name, options.member)
    for suffix in _MAIN:
        if main := [own for own in candidates if own.name.lower().endswith(suffix)]:
            others = [c for c in candidates if c not in main and not _COMPANION.search(c.name)]
            if others and suffix != ".shp":
                break
            if names := [own.name.removeprefix(f"{name}/") for own in others]:
                notes.tell(name, "members_unread", members=names[:MOST_NOTED])
            candidates = main
            break
    if len(candidates) > 1:
        names = [content.name.removeprefix(f"{name}/") for content in candidates]
        cause = Phrase("the archive holds several files: {names}", names=listing(names))
        refuse(cause, Place(name), Phrase("say which with `member: {name}`", name=names[0]))
    return candidates[0]


def _format(content: Content) -> Format | None:
    """The format of vector data, or None for a table. Other geodata are refused."""
    name, start = content.name, content.start(START)
    if unread := _UNREAD.match(name):
        _refuse_unread(unread[1], name)
    if name.lower().endswith((".dxf", ".dwg")) or _DRAWING.match(start):
        cause = Phrase("this is a CAD drawing (DXF or DWG), which names no coordinate system")
        hint = Phrase(
            "in ArcGIS or QGIS, turn its closed lines into polygons, give them their coordinate"
            " system, and export them as a shapefile or GeoPackage"
        )
        refuse(cause, Place(name), hint)
    if b"echarts" in start and b"registerMap" in start:
        refuse_echarts(name)
    if (kind := format_of(start)) in RASTER_DRIVERS:
        cause = Phrase("this is a raster, and a table or outlines are needed here")
        refuse(cause, Place(name), Phrase("name a raster under `layers`"))
    return kind or (Format.JSON if name.lower().endswith(".geojson") else None)


def _refuse_unread(suffix: str, name: str) -> NoReturn:
    hint = Phrase(
        "save a table as CSV or xlsx, outlines as GeoJSON or GeoPackage, an archive as zip"
    )
    refuse(Phrase("{kind} files cannot be read", kind=suffix.upper()), Place(name), hint)
