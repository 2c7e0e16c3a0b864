"""KML: each placemark is a feature, and each folder a layer. No link is followed."""

import html
import re
from collections.abc import Iterator
from typing import Any, NoReturn
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

import numpy as np
import shapely

from lrc.errors import Place, refuse, row_place
from lrc.notes import MOST_NOTED, Notes
from lrc.phrases import Phrase
from lrc.readers.geodata.formats import refuse_reference
from lrc.readers.geodata.layers import Layer, chosen_layer
from lrc.readers.geodata.systems import GEOGRAPHIC
from lrc.readers.options import Options

# ArcGIS writes a feature's attributes as a table of two columns in its description.
_TABLE_ROW = re.compile(
    r"<tr[^<>]*>\s*<t[dh][^<>]*>([^<]*)</t[dh]>\s*<td[^<>]*>([^<]*)</td>\s*</tr>", re.I
)


def read_kml(text: str, name: str, options: Options, notes: Notes) -> Layer:
    """All placemarks, unless `layer` names a folder or the folders hold unlike shapes."""
    root = _parsed(text, name)
    if next(root.iter("NetworkLink"), None) is not None:
        refuse_reference(name)
    if images := len(list(root.iter("GroundOverlay"))):
        notes.tell(name, "images_unread", count=images)
    folders, marks = [], []
    for path, mark in _placemarks(root):
        folders.append(path)
        marks.append(mark)
    shapes = np.array([_shape(mark, name, row) for row, mark in enumerate(marks, 1)], object)
    rows = list(range(len(marks)))
    titles = list(dict.fromkeys(path[-1] for path in folders if path))
    is_mixed = len(titles) > 1 and len(set(shapely.get_dimensions(shapes))) > 1
    if options.layer is not None or is_mixed:
        outer = [title for path in folders for title in path if title not in titles]
        layer = chosen_layer([*titles, *dict.fromkeys(outer)], [], name, options.layer, notes)
        rows = [row for row in rows if layer in folders[row]]
    elif len(titles) > 1:
        notes.tell(name, "folders_read", folders=titles[:MOST_NOTED])
    systems = {(own.text or "").upper() for row in rows for own in marks[row].iter("OvCoordType")}
    if not options.datum and any(system.startswith("GCJ") for system in systems):
        notes.doubt(name, "web_map_datum")
    return Layer([_attributes(marks[row]) for row in rows], shapes[rows], GEOGRAPHIC)


def _parsed(text: str, name: str) -> Element:
    """The document with no namespaces, as much KML uses prefixes that it never declares."""

    def refuse_doctype(*_: Any) -> NoReturn:
        refuse_reference(name)

    builder, parser = TreeBuilder(), expat.ParserCreate()
    parser.StartElementHandler = lambda tag, more: builder.start(tag.rpartition(":")[2], more)
    parser.EndElementHandler = lambda tag: builder.end(tag.rpartition(":")[2])
    parser.CharacterDataHandler = builder.data
    parser.StartDoctypeDeclHandler = refuse_doctype
    try:
        parser.Parse(text.lstrip(), True)
    except expat.ExpatError as error:
        hint = Phrase("export it from GIS software as GeoJSON")
        cause = Phrase("this is not valid {kind}", kind="KML")
        refuse(cause, Place(f"{name}:{error.lineno}"), hint)
    return builder.close()


def _placemarks(root: Element) -> Iterator[tuple[tuple[str, ...], Element]]:
    """Each placemark in its order, with the names of the folders around it."""
    waiting: list[tuple[tuple[str, ...], Element]] = [((), root)]
    while waiting:
        path, element = waiting.pop()
        if element.tag == "Placemark":
            yield path, element
            continue
        title = element.findtext("name", "").strip()
        if title and element.tag in ("Folder", "Document"):
            path = (*path, title)
        waiting += [(path, child) for child in reversed(element)]


def _attributes(mark: Element) -> dict[str, str]:
    description = mark.findtext("description", "").strip()
    rows = [tuple(html.unescape(c).strip() for c in row) for row in _TABLE_ROW.findall(description)]
    record = {key: "" if value in ("<Null>", "<空>") else value for key, value in rows}
    record |= {own.get("name", ""): own.findtext("value", "").strip() for own in mark.iter("Data")}
    record |= {own.get("name", ""): (own.text or "").strip() for own in mark.iter("SimpleData")}
    title = mark.findtext("name", "").strip()
    if title and "name" not in map(str.lower, record):
        record["name"] = title
    if description and not rows:
        record.setdefault("description", description)
    return record


def _shape(mark: Element, name: str, row: int) -> Any:
    """A placemark's polygons, or else its lines or points. A point by a polygon is its label."""

    def points(within: Element, path: str) -> list[list[list[float]]]:
        texts = (re.sub(r"\s*,\s*", ",", own.text or "") for own in within.iterfind(path))
        return [[_point(word) for word in text.split()] for text in texts]

    try:
        polygons = [
            shapely.Polygon(
                points(own, "outerBoundaryIs//coordinates")[0],
                points(own, "innerBoundaryIs//coordinates"),
            )
            for own in mark.iter("Polygon")
        ] or list(map(shapely.Polygon, points(mark, ".//LinearRing/coordinates")))
        if polygons:
            return polygons[0] if len(polygons) == 1 else shapely.MultiPolygon(polygons)
        if lines := points(mark, ".//LineString/coordinates"):
            return shapely.MultiLineString(lines)
        spots = [own[0] for own in points(mark, ".//Point/coordinates")]
        return shapely.Point(spots[0]) if len(spots) == 1 else shapely.MultiPoint(spots)
    except (LookupError, ValueError, shapely.errors.ShapelyError):
        refuse(Phrase("this feature is not valid {kind}", kind="KML"), row_place(name, row))


def _point(word: str) -> list[float]:
    numbers = [float(number) for number in word.rstrip(",").split(",")]
    if len(numbers) not in (2, 3):
        raise ValueError(word)
    return numbers[:2]
