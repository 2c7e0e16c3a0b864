"""Outlines and points with their attributes, in longitude and latitude whatever the file's CRS."""

from collections.abc import Sequence
from dataclasses import replace

import geopandas
import numpy as np
import pyproj
import shapely

from lrc.engine.columns import Column
from lrc.errors import Place, refuse
from lrc.files import decode
from lrc.notes import MOST_NOTED, Notes
from lrc.phrases import Phrase
from lrc.readers.containers import Content
from lrc.readers.coordinates import refuse_swapped, to_wgs84
from lrc.readers.geodata.area_of_use import check_area_of_use, refuse_unnamed_system
from lrc.readers.geodata.datums import doubt_unshifted_datum
from lrc.readers.geodata.formats import VECTOR_DRIVERS, Format
from lrc.readers.geodata.json_layers import read_json
from lrc.readers.geodata.kml import read_kml
from lrc.readers.geodata.layers import Layer
from lrc.readers.geodata.measured_columns import without_measures
from lrc.readers.geodata.repair import valid, without_strays
from lrc.readers.geodata.systems import GEOGRAPHIC, parse_crs, refuse_local
from lrc.readers.options import Options
from lrc.readers.sheets.read import parse_json, sheet_of_records, text_encoding
from lrc.readers.tables.from_sheets import whole_table
from lrc.readers.tables.headers import Header, Label, Wanted, gives
from lrc.readers.tables.table import Table

# A projected edge is straight on its own map only, so it gets a vertex this often, in metres.
_EDGE_STEP = 2_000
_FEATURE = "feature number"
_MOST_SAMPLED = 2_000
_METRES_IN_A_DEGREE = 111_195
# A repair that changes an area by less than this part only removes slivers.
_SLIGHT = 0.01


def read_vector(
    content: Content,
    kind: Format,
    beside: Sequence[Content],
    wanted: Sequence[Wanted],
    options: Options,
    notes: Notes,
) -> tuple[Table, Column | None]:
    """A vector file's attributes as a table, and its shapes if it has any.

    `beside` holds the files that belong to it.
    """
    name, layer = content.name, _read_layer(content, kind, beside, options, notes)
    if not layer.records:
        refuse(Phrase("the file holds no features"), Place(name))
    table = _attributes(layer, name, wanted, options, notes)
    if layer.shapes is None:
        return table, None
    for position in np.flatnonzero(
        shapely.is_missing(layer.shapes) | shapely.is_empty(layer.shapes)
    ):
        cause = Phrase("this feature has no shape")
        hint = Phrase("draw it, or remove it")
        refuse(cause, table.place(int(position)), hint)
    drawn = shapely.force_2d(layer.shapes)
    shapes = _repaired(_geographic(drawn, layer.crs, name, options, notes), table)
    return without_measures(table, wanted, *_measures(shapes, drawn)), shapes


def _read_layer(
    content: Content, kind: Format, beside: Sequence[Content], options: Options, notes: Notes
) -> Layer:
    if kind in VECTOR_DRIVERS:
        from lrc.readers.geodata.gdal_layers import read_with_gdal

        return read_with_gdal(content, kind, beside, options, notes)
    text = decode(content.whole(), content.name, text_encoding(content, options, notes))
    if kind == Format.KML:
        return read_kml(text, content.name, options, notes)
    return read_json(parse_json(text, content.name), content.name, options, notes)


def _attributes(
    layer: Layer, name: str, wanted: Sequence[Wanted], options: Options, notes: Notes
) -> Table:
    key = _key_header(layer, wanted, options)
    # The number keeps a feature whose attributes are all empty from passing as a blank row.
    numbered = [record | {_FEATURE: row} for row, record in enumerate(layer.records, 1)]
    for record in numbered if layer.key else ():
        value = record.pop(layer.key)
        record.update({key: value} if key else {})
    table = whole_table([sheet_of_records(name, numbered)], wanted, options, notes)
    read = {table.headers[column].text for column in table.found.values()}
    hidden = {_FEATURE, key} - read
    return replace(table, headers=[Header(()) if h.text in hidden else h for h in table.headers])


def _key_header(layer: Layer, wanted: Sequence[Wanted], options: Options) -> str:
    """The header under which the primary key is offered, if at all.

    A key that only counts the rows yields to an attribute that is an id. One that is not called an
    id, such as fid, is the id where nothing else names the features.
    """
    if not layer.key or layer.key.casefold() in map(str.casefold, options.columns.values()):
        return layer.key
    labels = [label for label in wanted if isinstance(label, Label)]
    others = [header for header in layer.records[0] if header != layer.key]
    given = {label.name for label in labels if any(gives(header, label) for header in others)}
    if not any(gives(layer.key, field) for field in wanted):
        return layer.key if given or {"id", "name"} & set(options.columns) else "feature_id"
    counts = all(record[layer.key] == row for row, record in enumerate(layer.records, 1))
    return "" if counts and "id" in given else layer.key


def _geographic(
    shapes: Column, own: pyproj.CRS | None, name: str, options: Options, notes: Notes
) -> Column:
    crs = parse_crs(options.crs) if options.crs else own or GEOGRAPHIC
    if options.crs:
        notes.tell(name, "crs_stated", crs=crs.name)
    elif own is None:
        notes.tell(name, "no_crs")
    refuse_local(crs, Place(name))
    points = shapely.get_coordinates(shapes)
    if not np.isfinite(points).all():
        refuse(Phrase("its coordinates are not longitudes and latitudes"), Place(name))
    sample = points[:: 1 + len(points) // _MOST_SAMPLED]
    if crs.is_geographic:
        _refuse_other_than_degrees(points, name)
    check_area_of_use(crs, sample, name, notes)
    doubt_unshifted_datum(crs, sample, name, notes)
    series = geopandas.GeoSeries(shapes, crs=crs)
    if crs.is_projected:
        notes.tell(name, "projected", crs=crs.name)
        straight = series.is_valid & (series.length < 1e8)
        series = series.where(~straight, series[straight].segmentize(_EDGE_STEP))
    shapes = series.to_crs(GEOGRAPHIC).to_numpy()
    longitudes, latitudes = shapely.get_coordinates(shapes).T
    if not np.isfinite(longitudes + latitudes).all():
        cause = Phrase("some of its coordinates cannot be in {crs}", crs=crs.name)
        refuse(cause, Place(name), Phrase("export it again with all features in one system"))
    if options.datum:
        notes.tell(name, "datum", datum=options.datum.upper())
        true = np.column_stack(to_wgs84(longitudes, latitudes, options.datum))
        shapes = shapely.set_coordinates(shapes.copy(), true)
    return np.asarray(shapes)


def _refuse_other_than_degrees(points: Column, name: str) -> None:
    hint = Phrase("export it again with the longitude first")
    refuse_swapped(points[:, 1], points[:, 0], Place(name), hint)
    if not (np.abs(points) <= (180, 90)).all():
        refuse_unnamed_system(points, name)


def _repaired(shapes: Column, table: Table) -> Column:
    invalid = np.flatnonzero(~shapely.is_valid(shapes))
    before, shapes = shapely.area(shapes[invalid]), without_strays(valid(shapes))
    for position in np.flatnonzero(
        shapely.is_empty(shapes) | (shapely.get_dimensions(shapes) == 1)
    ):
        hint = Phrase("an outline must be a polygon; a site may be a point")
        refuse(Phrase("this shape encloses no area"), table.place(int(position)), hint)
    if len(invalid):
        rows = [table.rows[position][0] for position in invalid[:MOST_NOTED]]
        is_slight = np.allclose(before, shapely.area(shapes[invalid]), _SLIGHT, 0)
        note = table.notes.find if is_slight else table.notes.doubt
        note(table.file, "repaired", count=len(invalid), rows=rows)
    return shapes


def _measures(shapes: Column, drawn: Column) -> tuple[list[Column], list[Column]]:
    """Rough areas and perimeters: in metres, in degrees, as drawn, and on a web map."""
    bounds = shapely.bounds(shapes)
    narrowing = np.cos(np.radians(bounds[:, 1] + bounds[:, 3]) / 2)
    points, owners = shapely.get_coordinates(shapes, return_index=True)
    points[:, 0] *= narrowing[owners]
    flat = shapely.set_coordinates(shapes.copy(), points * _METRES_IN_A_DEGREE)
    areas = [shapely.area(own) for own in (flat, shapes, drawn)]
    girths = [shapely.length(own) for own in (flat, shapes, drawn)]
    return [*areas, areas[0] / narrowing**2], [*girths, girths[0] / narrowing]
