"""Shapefiles, dBase tables, GeoPackages and file geodatabases, which GDAL reads from a copy."""

import re
import sqlite3
import tempfile
import warnings
from collections.abc import Sequence
from contextlib import closing
from pathlib import Path, PurePosixPath
from typing import Any, NoReturn

import pyogrio
import shapely

from lrc.errors import Place, refuse
from lrc.files import detect_encoding, writing
from lrc.notes import Notes
from lrc.phrases import NOTHING, Phrase, explained
from lrc.readers.containers import Content
from lrc.readers.geodata.formats import VECTOR_DRIVERS, Format, refuse_reference
from lrc.readers.geodata.layers import Layer, chosen_layer
from lrc.readers.geodata.side_files import in_utf8, private_name
from lrc.readers.options import Options
from lrc.readers.sheets.read import accepted_encoding
from lrc.readers.tables.number_columns import shortest_decimals

_SUFFIXES = {Format.SHAPEFILE: ".shp", Format.DBASE: ".dbf", Format.GEOPACKAGE: ".gpkg"}
_DAMAGED = Phrase("it is damaged or cut short")
_UNKNOWN = Phrase("its format is not known")
# By words that GDAL's complaint holds.
_GDAL_REASONS = {
    ".shx": Phrase("its .shx file is missing or damaged"),
    "dbf": Phrase("its .dbf file is missing or damaged"),
    "not recognized": _UNKNOWN,
}
_FAILURES = (
    pyogrio.errors.DataSourceError,
    pyogrio.errors.DataLayerError,
    shapely.errors.ShapelyError,
    sqlite3.Error,
    UnicodeError,
)
_OWN_TABLE = re.compile(r'CREATE VIRTUAL TABLE ("[^"]+"|\w+) USING (rtree|fts\d)\b', re.I)


def read_with_gdal(
    content: Content, kind: Format, beside: Sequence[Content], options: Options, notes: Notes
) -> Layer:
    """A file's layer. `beside` holds its side files, or the tables of a geodatabase."""
    name, is_dbase = content.name, kind in (Format.SHAPEFILE, Format.DBASE)
    with tempfile.TemporaryDirectory() as folder, warnings.catch_warnings(action="ignore"):
        path = _copied(content, kind, beside, Path(folder))
        if kind == Format.SHAPEFILE:
            _refuse_other_count(path, name)
        try:
            if kind == Format.GEOPACKAGE:
                _vet_geopackage(path, name, notes)
            layer = None if is_dbase else _layer_name(path, name, options, notes)
            # Latin-1 hands over the bytes unchanged, whatever the file claims.
            raw = {"encoding": "ISO-8859-1"} if is_dbase else {}
            about = pyogrio.read_info(path, layer=layer, **raw)
            if about["driver"] != VECTOR_DRIVERS[kind]:
                _refuse_unreadable(_UNKNOWN, name)
            frame = pyogrio.read_dataframe(path, layer=layer, fid_as_index=True, **raw)
        except _FAILURES as error:
            stem = str(PurePosixPath(name).with_suffix(""))
            complaint = str(error).replace(str(path.with_suffix("")), stem).partition(". Set ")[0]
            known = (why for words, why in _GDAL_REASONS.items() if words in complaint.lower())
            hint = Phrase("a shapefile needs its .shx and .dbf beside it")
            reason = explained(complaint, next(known, _DAMAGED))
            _refuse_unreadable(reason, name, hint if kind == Format.SHAPEFILE else NOTHING)
        claimed = [p.read_text("ascii", "ignore").strip() for p in Path(folder).glob("*.cpg")]
        has_prj = any(p.stat().st_size for p in Path(folder).glob("*.prj"))
    is_shaped = bool(about["geometry_type"])
    attributes = frame.drop(columns=frame.geometry.name) if is_shaped else frame
    columns = {
        header: shortest_decimals(column.to_numpy()).tolist()
        if column.dtype == "float32"
        else column.astype(object).where(column.notna(), None).tolist()
        for header, column in attributes.items()
    }
    if is_dbase:
        columns = _decoded(columns, claimed, name, options, notes)
    if key := "" if about["fid_column"] in columns else about["fid_column"]:
        columns[key] = frame.index.tolist()
    records = [{h: column[row] for h, column in columns.items()} for row in range(len(frame))]
    if not is_shaped:
        return Layer(records, None, None, key)
    if has_prj and frame.crs is None and not options.crs:
        notes.doubt(name, "prj_unread")
    return Layer(records, frame.geometry.to_numpy(), frame.crs, key)


def _refuse_unreadable(reason: Phrase, name: str, hint: Phrase = NOTHING) -> NoReturn:
    refuse(Phrase("the file cannot be read: {reason}", reason=reason), Place(name), hint)


def _copied(content: Content, kind: Format, beside: Sequence[Content], folder: Path) -> Path:
    """A copy with its side files and no others, under a name that leaves GDAL no choice."""
    if kind == Format.GEODATABASE:
        path = folder / "layer.gdb"
        files = {path / PurePosixPath(own.name).name.lower(): own for own in beside}
        if any(".gdbtable." in file.name for file in files):
            hint = Phrase("uncompress it in ArcGIS, or export the layer as a shapefile")
            refuse(Phrase("this geodatabase is compressed"), Place(content.name), hint)
    else:
        suffix = _SUFFIXES[kind]
        path = folder / f"layer{suffix}"
        files = {folder / private_name(own.name, content.name, suffix): own for own in beside}
        files[path] = content
    for file, own in files.items():
        with writing(file):
            file.parent.mkdir(exist_ok=True)
            with file.open("wb") as copy:
                copy.writelines([in_utf8(own.whole())] if file.suffix == ".prj" else own.blocks())
    return path


def _refuse_other_count(path: Path, name: str) -> None:
    """Refuses attributes that have lost or gained rows, as they go with the shapes by order."""
    index, table = path.with_suffix(".shx"), path.with_suffix(".dbf")
    if not (index.exists() and table.exists()):
        return
    with table.open("rb") as file:
        rows = int.from_bytes(file.read(8)[4:], "little")
    with index.open("rb") as file:
        shapes = max(0, int.from_bytes(file.read(28)[24:], "big") - 50) // 4
    if rows != shapes:
        cause = Phrase(
            "it has {shapes} shapes, but its .dbf has {rows} rows", shapes=shapes, rows=rows
        )
        hint = Phrase("export it again from GIS software; do not edit the .dbf in Excel")
        refuse(cause, Place(name), hint)


def _vet_geopackage(path: Path, name: str, notes: Notes) -> None:
    """Refuses another SQLite database, and a virtual table, which can stand for another file."""
    with closing(sqlite3.connect(path)) as database:
        tables = database.execute(
            "SELECT name, sql, rootpage FROM sqlite_master WHERE type = 'table'"
        ).fetchall()
        if "gpkg_contents" not in (table for table, *_ in tables):
            hint = Phrase("export it from GIS software as GeoPackage")
            refuse(Phrase("this SQLite database is no GeoPackage"), Place(name), hint)
        if any(not page and not _OWN_TABLE.match(str(sql)) for _, sql, page in tables):
            refuse_reference(name)
        images = database.execute(
            "SELECT 1 FROM gpkg_contents WHERE data_type IN ('tiles', '2d-gridded-coverage')"
        ).fetchall()
    if images:
        notes.tell(name, "images_unread", count=len(images))


def _layer_name(path: Path, name: str, options: Options, notes: Notes) -> str:
    layers = pyogrio.list_layers(path)
    shaped = [layer for layer, geometry in layers if geometry]
    tables = [layer for layer, geometry in layers if not geometry]
    return chosen_layer(shaped, tables, name, options.layer, notes)


def _decoded(
    columns: dict[str, list[Any]], claimed: list[str], name: str, options: Options, notes: Notes
) -> dict[str, list[Any]]:
    texts = [*columns, *(v for column in columns.values() for v in column if isinstance(v, str))]
    encoding = options.encoding or detect_encoding(" ".join(texts).encode("latin-1", "replace"))
    # Detection knows UTF-8 and GBK; for anything else the file's own word is better.
    if claimed and not options.encoding and encoding == "cp1252":
        encoding = f"cp{claimed[0]}" if claimed[0].isdecimal() else claimed[0] or encoding
    accepted_encoding(encoding, name, options, notes)

    def text(value: Any) -> Any:
        if not isinstance(value, str):
            return value
        # A field of fixed width may end in half a character.
        return value.encode("latin-1", "replace").decode(encoding, "replace").rstrip("\ufffd")

    return {text(header): list(map(text, column)) for header, column in columns.items()}
