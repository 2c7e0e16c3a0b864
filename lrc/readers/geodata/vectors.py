"""Outlines and points with their attributes, in longitude and latitude whatever the file's CRS."""

import tempfile
import warnings
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path, PurePosixPath
from typing import Any

import geopandas
import numpy as np
import pyogrio
import pyproj
import shapely

from lrc.engine.columns import Column
from lrc.errors import Place, listing, quoted, refuse, row_place, suggest
from lrc.files import decode, detect_encoding, sidecars
from lrc.language.source.yaml_tree import place_of
from lrc.notes import MOST_NOTED, Notes
from lrc.phrases import NOTHING, Phrase, explained
from lrc.readers.containers import GEOPACKAGE, SHAPEFILE, Content
from lrc.readers.coordinates import refuse_swapped, to_wgs84
from lrc.readers.geodata.repair import valid, without_strays
from lrc.readers.options import Options
from lrc.readers.sheets.read import accepted_encoding, parse_json, sheet_of_records, text_encoding
from lrc.readers.tables.from_sheets import whole_table
from lrc.readers.tables.headers import Header, Wanted
from lrc.readers.tables.number_columns import shortest_decimals
from lrc.readers.tables.table import Table

GEOGRAPHIC = "EPSG:4326"
# A projected edge is straight on its own map only, so it gets a vertex this often, in metres.
_EDGE_STEP = 2_000
_FEATURE = "feature number"
# By words that GDAL's complaint holds.
_GDAL_REASONS = {
    ".shx": Phrase("its .shx file is missing or damaged"),
    "dbf": Phrase("its .dbf file is missing or damaged"),
    "malformed": Phrase("it is damaged or cut short"),
    "fread": Phrase("it is damaged or cut short"),
    "not recognized": Phrase("its format is not known"),
    "locked": Phrase("another program holds it open"),
}


@dataclass(frozen=True)
class _Layer:
    """The features of one layer: their attributes, their shapes and the file's CRS."""

    records: list[dict[str, Any]]
    shapes: Column
    crs: Any


def read_vector(
    content: Content,
    beside: Sequence[Content],
    wanted: Sequence[Wanted],
    options: Options,
    notes: Notes,
) -> tuple[Table, Column]:
    """A vector file's attributes as a table, and its shapes.

    `beside` holds the other files of the same archive.
    """
    name = content.name
    if content.start(4) in (GEOPACKAGE, SHAPEFILE):
        layer = _read_with_gdal(content, beside, options, notes)
    else:
        text = decode(content.whole(), name, text_encoding(content, options, notes))
        layer = _read_geojson(parse_json(text, name), name)
    if not layer.records:
        refuse(Phrase("the file holds no features"), Place(name))
    # The number keeps a feature whose attributes are all empty from passing as a blank row.
    numbered = [record | {_FEATURE: row} for row, record in enumerate(layer.records, 1)]
    table = whole_table([sheet_of_records(name, numbered)], wanted, options, notes)
    table = replace(table, headers=[h if h.text != _FEATURE else Header(()) for h in table.headers])
    for position in np.flatnonzero(
        shapely.is_missing(layer.shapes) | shapely.is_empty(layer.shapes)
    ):
        cause = Phrase("this feature has no shape")
        hint = Phrase("draw it, or remove it")
        refuse(cause, table.place(int(position)), hint)
    shapes = _geographic(shapely.force_2d(layer.shapes), layer.crs, name, options, notes)
    return table, _repaired(shapes, table)


def parse_crs(text: str, place: Place | None = None) -> pyproj.CRS:
    try:
        return pyproj.CRS.from_user_input(int(text) if text.isdecimal() else str(text))
    except pyproj.exceptions.CRSError:
        cause = Phrase("{text} is not a known coordinate system", text=quoted(text))
        refuse(cause, place_of(text) or place, Phrase("write it like EPSG:4490"))


def _read_geojson(document: Any, name: str) -> _Layer:
    kind = document.get("type") if isinstance(document, dict) else None
    features = document.get("features") if kind == "FeatureCollection" else [document]
    if not kind or not isinstance(features, list):
        cause = Phrase("this is not GeoJSON")
        hint = Phrase("export it from GIS software as GeoJSON")
        refuse(cause, Place(name), hint)
    records, shapes = [], np.empty(len(features), object)
    for row, feature in enumerate(features):
        try:
            geometry = feature if "coordinates" in feature else feature.get("geometry")
            shapes[row] = geometry and shapely.geometry.shape(geometry)
            records.append(dict(feature.get("properties") or {}))
        except (AttributeError, LookupError, TypeError, ValueError, shapely.errors.ShapelyError):
            refuse(Phrase("this feature is not valid GeoJSON"), row_place(name, row + 1))
        if "id" in feature:
            records[-1].setdefault("feature_id", feature["id"])
    stated = document.get("crs")
    properties = stated.get("properties") if isinstance(stated, dict) else None
    crs = properties.get("name") if isinstance(properties, dict) else None
    return _Layer(records, shapes, parse_crs(str(crs), Place(name)) if crs else GEOGRAPHIC)


def _read_with_gdal(
    content: Content, beside: Sequence[Content], options: Options, notes: Notes
) -> _Layer:
    with tempfile.TemporaryDirectory() as folder, warnings.catch_warnings(action="ignore"):
        path = content.path if content.limit is None else _unpacked(content, beside, Path(folder))
        is_shapefile = content.start(4) == SHAPEFILE
        try:
            layer = None if is_shapefile else _chosen_layer(path, content.name, options.layer)
            # Latin-1 hands over the bytes unchanged, whatever the file claims.
            raw = {"encoding": "ISO-8859-1"} if is_shapefile else {}
            frame = geopandas.read_file(path, layer=layer, **raw)
        except (pyogrio.errors.DataSourceError, pyogrio.errors.DataLayerError) as error:
            hint = (
                Phrase("a shapefile needs its .shx and .dbf beside it") if is_shapefile else NOTHING
            )
            reason = _gdal_reason(
                str(error).replace(str(path), content.name).partition(". Set ")[0]
            )
            cause = Phrase("the file cannot be read: {reason}", reason=reason)
            refuse(cause, Place(content.name), hint)
        claimed = [p.read_text("ascii", "ignore").strip() for p in sidecars(path, ".cpg")]
    attributes = frame.drop(columns=frame.geometry.name)
    columns = {
        header: shortest_decimals(column.to_numpy()).tolist()
        if column.dtype == np.float32
        else column.astype(object).where(column.notna(), None).tolist()
        for header, column in attributes.items()
    }
    if is_shapefile:
        columns = _decoded(columns, claimed, content.name, options, notes)
    records = [{h: column[row] for h, column in columns.items()} for row in range(len(frame))]
    return _Layer(records, frame.geometry.to_numpy(), frame.crs)


def _gdal_reason(complaint: str) -> Phrase:
    known = (meaning for words, meaning in _GDAL_REASONS.items() if words in complaint.lower())
    return explained(
        complaint, next(known, Phrase("it is damaged, or is no GeoPackage or shapefile"))
    )


def _unpacked(content: Content, beside: Sequence[Content], folder: Path) -> Path:
    stem = PurePosixPath(content.name).with_suffix("")
    for member in beside:
        inner = PurePosixPath(member.name)
        if inner.with_suffix("") == stem and inner.suffix[1:].isalnum():
            (folder / f"layer{inner.suffix.lower()}").write_bytes(member.whole())
    return folder / f"layer{PurePosixPath(content.name).suffix.lower()}"


def _chosen_layer(path: Path, name: str, stated: str | None) -> str:
    layers = [layer for layer, geometry in pyogrio.list_layers(path) if geometry]
    if stated is not None and stated not in layers:
        cause = Phrase("there is no layer {layer}", layer=quoted(stated))
        refuse(cause, Place(name), suggest(stated, layers))
    if not layers:
        refuse(Phrase("the file holds no layer of shapes"), Place(name))
    if stated is None and len(layers) > 1:
        cause = Phrase("the file holds several layers: {layers}", layers=listing(layers))
        refuse(cause, Place(name), Phrase("say which with `layer: {layer}`", layer=layers[0]))
    return str(stated or layers[0])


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


def _geographic(shapes: Column, crs: Any, name: str, options: Options, notes: Notes) -> Column:
    if crs is None and not options.crs:
        notes.tell(name, "no_crs")
    series = geopandas.GeoSeries(
        shapes, crs=parse_crs(options.crs) if options.crs else crs or GEOGRAPHIC
    )
    if not (series.crs.is_geographic or series.crs.is_projected):
        cause = Phrase("its coordinate system is not tied to the earth")
        hint = Phrase("state its `crs`")
        refuse(cause, Place(name), hint)
    if series.crs.is_projected:
        notes.tell(name, "projected", crs=series.crs.name)
        straight = series.is_valid & (series.length < 1e8)
        series = series.where(~straight, series[straight].segmentize(_EDGE_STEP))
    shapes = series.to_crs(GEOGRAPHIC).to_numpy()
    longitudes, latitudes = shapely.get_coordinates(shapes).T
    hint = Phrase("export it again with the longitude first")
    refuse_swapped(latitudes, longitudes, Place(name), hint)
    if not ((np.abs(longitudes) <= 180) & (np.abs(latitudes) <= 90)).all():
        hint = Phrase("state its coordinate system, as in `crs: EPSG:4544`")
        refuse(Phrase("its coordinates are not longitudes and latitudes"), Place(name), hint)
    if options.datum:
        notes.tell(name, "datum", datum=options.datum.upper())
        true = np.column_stack(to_wgs84(longitudes, latitudes, options.datum))
        shapes = shapely.set_coordinates(shapes.copy(), true)
    return np.asarray(shapes)


def _repaired(shapes: Column, table: Table) -> Column:
    invalid = np.flatnonzero(~shapely.is_valid(shapes))
    shapes = without_strays(valid(shapes))
    if len(invalid):
        rows = [table.rows[position][0] for position in invalid[:MOST_NOTED]]
        table.notes.find(table.file, "repaired", count=len(invalid), rows=rows)
    for position in np.flatnonzero(
        shapely.is_empty(shapes) | (shapely.get_dimensions(shapes) == 1)
    ):
        hint = Phrase("an outline must be a polygon; a site may be a point")
        refuse(Phrase("this shape encloses no area"), table.place(int(position)), hint)
    return shapes
