"""Reads a file that may be a table or geodata."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from lrc.engine.columns import Column
from lrc.errors import Place, listing, refuse
from lrc.notes import Notes
from lrc.phrases import Phrase
from lrc.readers.containers import (
    GEOPACKAGE,
    MOST_UNPACKED,
    SHAPEFILE,
    Content,
    chosen_members,
    contents,
)
from lrc.readers.coordinates import refuse_swapped_columns
from lrc.readers.options import Options
from lrc.readers.sheets.read import read_sheets
from lrc.readers.tables.from_sheets import whole_table
from lrc.readers.tables.headers import Wanted
from lrc.readers.tables.table import Table

_GEOJSON = re.compile(rb'\W*\{.*"(?:FeatureCollection|coordinates)"', re.S)
_UNREAD = re.compile(r".*\.(kml|kmz|dwg|dxf|gml|mdb|tab|mif|rar|7z|docx?|pdf)$", re.I)


@dataclass(frozen=True)
class Features:
    """A table, with a shape for each row if it is geodata. `shapes` is None for a plain table."""

    table: Table
    shapes: Column | None = None


def read_features(
    path: Path, name: str, wanted: Sequence[Wanted], options: Options, notes: Notes
) -> Features:
    inside = contents(path, name, MOST_UNPACKED)
    candidates = chosen_members(inside, name, options.member)
    candidates = [c for c in candidates if c.name.lower().endswith(".shp")] or candidates
    if len(candidates) > 1:
        names = [content.name.removeprefix(f"{name}/") for content in candidates]
        cause = Phrase("the archive holds several files: {names}", names=listing(names))
        refuse(cause, Place(name), Phrase("say which with `member: {name}`", name=names[0]))
    content = candidates[0]
    if unread := _UNREAD.match(name) or _UNREAD.match(content.name):
        hint = Phrase(
            "save a table as CSV or xlsx, outlines as GeoJSON or GeoPackage, an archive as zip"
        )
        refuse(Phrase("{kind} files cannot be read", kind=unread[1].upper()), Place(name), hint)
    if _is_geodata(content):
        from lrc.readers.geodata.vectors import read_vector

        return Features(*read_vector(content, inside, wanted, options, notes))
    sheets = read_sheets(content, options, notes)
    table = whole_table(sheets, wanted, options, notes)
    refuse_swapped_columns(table)
    return Features(table)


def _is_geodata(content: Content) -> bool:
    start = content.start(16_384)
    if start.startswith((GEOPACKAGE, SHAPEFILE)):
        return True
    return content.name.lower().endswith(".geojson") or bool(
        _GEOJSON.match(start.replace(b"\0", b""))
    )
