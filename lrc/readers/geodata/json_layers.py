"""GeoJSON, TopoJSON and Esri JSON."""

from collections.abc import Callable, Sequence
from functools import reduce
from typing import Any

import numpy as np
import pyproj
import shapely

from lrc.engine.columns import Column
from lrc.errors import Place, refuse, row_place
from lrc.notes import Notes
from lrc.phrases import Phrase
from lrc.readers.geodata.formats import refuse_echarts, refuse_reference
from lrc.readers.geodata.layers import Layer, chosen_layer
from lrc.readers.geodata.systems import GEOGRAPHIC, parse_crs
from lrc.readers.options import Options

_MALFORMED = (AttributeError, LookupError, TypeError, ValueError, shapely.errors.ShapelyError)
_Feature = tuple[dict[str, Any], Any]


def read_json(document: Any, name: str, options: Options, notes: Notes) -> Layer:
    """The layer of a parsed document, in whichever of the three formats it is."""
    document = document if isinstance(document, dict) else {}
    kind, features = document.get("type"), document.get("features")
    if kind == "Topology":
        return _read_topojson(document, name, options, notes)
    if isinstance(features, list) and kind != "FeatureCollection":
        return _read_esri(document, name, options, notes)
    features = features if kind == "FeatureCollection" else [document]
    if not kind or not isinstance(features, list):
        hint = Phrase("export it from GIS software as GeoJSON")
        refuse(Phrase("this is not GeoJSON"), Place(name), hint)
    if document.get("UTF8Encoding") or (features and "encodeOffsets" in str(features[0])):
        refuse_echarts(name)
    _doubt_part(document, name, notes)
    records, shapes = _each(features, _geojson_feature, "GeoJSON", name)
    return Layer(records, shapes, _named_crs(document, name, options))


def _each(
    features: Sequence[Any], read: Callable[[Any], _Feature], kind: str, name: str
) -> tuple[list[dict[str, Any]], Column]:
    records, shapes = [], np.empty(len(features), object)
    for row, feature in enumerate(features):
        try:
            record, shapes[row] = read(feature)
        except _MALFORMED:
            refuse(Phrase("this feature is not valid {kind}", kind=kind), row_place(name, row + 1))
        records.append(record)
    return records, shapes


def _properties(feature: Any) -> dict[str, Any]:
    record = dict(feature.get("properties") or {})
    if "id" in feature:
        record.setdefault("feature_id", feature["id"])
    return record


def _geojson_feature(feature: Any) -> _Feature:
    geometry = feature if "coordinates" in feature else feature.get("geometry")
    return _properties(feature), shapely.geometry.shape(geometry) if geometry else None


def _named_crs(document: dict[str, Any], name: str, options: Options) -> pyproj.CRS | None:
    stated = document.get("crs")
    about = stated.get("properties") if isinstance(stated, dict) else {"name": stated}
    about = about if isinstance(about, dict) else {}
    if options.crs:
        return None
    if "href" in about or "url" in about:
        refuse_reference(name)
    crs = about.get("name") or about.get("code")
    return parse_crs(str(crs), Place(name)) if crs else GEOGRAPHIC


def _doubt_part(document: dict[str, Any], name: str, notes: Notes) -> None:
    """A map server gives out only so many features at once, and says so."""
    about = document.get("properties")
    flags = document | (about if isinstance(about, dict) else {})
    total = flags.get("totalFeatures") or flags.get("numberMatched")
    count = len(document.get("features") or ())
    if flags.get("exceededTransferLimit") or (isinstance(total, int) and total > count):
        notes.doubt(name, "features_lacking", count=count)


def _read_topojson(document: dict[str, Any], name: str, options: Options, notes: Notes) -> Layer:
    objects, packing = document.get("objects"), document.get("transform")
    objects = objects if isinstance(objects, dict) else {}
    chosen = chosen_layer(list(objects), [], name, options.layer, notes) if objects else ""
    try:
        scale, shift = (packing["scale"][:2], packing["translate"][:2]) if packing else (1, 0)
        steps = (np.array([at[:2] for at in arc], float) for arc in document.get("arcs", ()))
        arcs = [(arc.cumsum(axis=0) if packing else arc) * scale + shift for arc in steps]
        layer = objects[chosen]
        features = list(layer["geometries"]) if layer["type"] == "GeometryCollection" else [layer]
    except _MALFORMED:
        hint = Phrase("export it from GIS software as GeoJSON")
        refuse(Phrase("this is not valid {kind}", kind="TopoJSON"), Place(name), hint)

    def lines(nested: list[Any]) -> list[Any]:
        if isinstance(nested[0], list):
            return list(map(lines, nested))
        pieces = [arcs[at] if at >= 0 else arcs[~at][::-1] for at in nested]
        return list(np.concatenate([pieces[0][:1], *(piece[1:] for piece in pieces)]).tolist())

    def shape(own: Any) -> Any:
        if "geometries" in own:
            return shapely.GeometryCollection(list(map(shape, own["geometries"])))
        if not own.get("type"):
            return None
        if "arcs" in own:
            points = lines(own["arcs"])
        else:
            points = (np.array(own["coordinates"], float)[..., :2] * scale + shift).tolist()
        return shapely.geometry.shape({"type": own["type"], "coordinates": points})

    records, shapes = _each(features, lambda own: (_properties(own), shape(own)), "TopoJSON", name)
    return Layer(records, shapes, _named_crs(document, name, options))


def _read_esri(document: dict[str, Any], name: str, options: Options, notes: Notes) -> Layer:
    features = document["features"]
    _doubt_part(document, name, notes)
    records, shapes = _each(features, _esri_feature, "Esri JSON", name)
    if not document.get("geometryType") and shapely.is_missing(shapes).all():
        return Layer(records, None, None)
    first = (features[0].get("geometry") or {}) if features else {}
    system = document.get("spatialReference") or first.get("spatialReference")
    if options.crs or not isinstance(system, dict):
        return Layer(records, shapes, None)
    code = str(system.get("latestWkid") or system.get("wkid") or "")
    # Esri numbers its own systems from 37,001, and EPSG's stay below that.
    text = f"ESRI:{code}" if code.isdecimal() and int(code) > 37_000 else code or system.get("wkt")
    return Layer(records, shapes, parse_crs(str(text), Place(name)) if text else None)


def _esri_feature(feature: Any) -> _Feature:
    record, own = dict(feature["attributes"] or {}), feature.get("geometry")
    if not own:
        return record, None
    if "x" in own:
        return record, shapely.Point(own["x"], own["y"])
    if "points" in own:
        return record, shapely.MultiPoint([at[:2] for at in own["points"]])
    if "paths" in own:
        return record, shapely.MultiLineString([[at[:2] for at in path] for path in own["paths"]])
    rings = [shapely.Polygon([at[:2] for at in ring]) for ring in own["rings"]]
    if len(rings) == 1:
        return record, rings[0]
    # The rings come in any order: what lies within an odd number of them is inside.
    filled = shapely.make_valid(rings, method="structure", keep_collapsed=False)
    return record, reduce(shapely.symmetric_difference, filled, shapely.Polygon())
