"""The geometry of a map, in the units of its picture. The template draws it."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace

import numpy as np
import pyproj
import shapely

from lrc.engine.columns import Column
from lrc.report.figures.ticks import round_below
from lrc.result.entity_table import EntityTable
from lrc.spatial.earth import GEOGRAPHIC, equal_area_crs, even_degrees_crs, projected, transformed
from lrc.spatial.grid import Grid
from lrc.spatial.places import Places
from lrc.text import columns_taken, length_text, printable

WIDTH, MOST_HEIGHT, MARGIN = 760, 640, 28
LETTER = 6.2
MOST_LABELLED = 300
_MOST_CIRCLES = 60
_LEAST_SEEN = 12


@dataclass(frozen=True)
class Mark:
    """A subject's outline, and its dot if it is a site or too small to see."""

    position: int
    path: str
    dot: tuple[float, float] | None


@dataclass(frozen=True)
class Caption:
    """A text at a spot of the picture."""

    text: str
    x: float
    y: float


@dataclass(frozen=True)
class Cells:
    """Where a grid's north-west corner lies, the size of a cell, and the regions under it."""

    left: float
    top: float
    width: float
    height: float
    outline: str


@dataclass(frozen=True)
class Map:
    """All that a map draws, but for its colours.

    `metres` is the length on the ground of one unit of the picture.
    """

    width: float
    height: float
    metres: float
    bar: float
    bar_text: str
    graticule: list[tuple[str, Caption]]
    frame: "Frame"
    marks: list[Mark] = field(default_factory=list)
    captions: list[Caption] = field(default_factory=list)
    cells: Cells | None = None
    circles: list[str] = field(default_factory=list)
    dot: float = 0

    def spots(self, longitudes: Column, latitudes: Column) -> list[list[float]]:
        points = transformed(shapely.points(longitudes, latitudes), GEOGRAPHIC, self.frame.crs)
        return list(shapely.get_coordinates(self.frame.drawn(points)).round(1).tolist())


class Frame:
    """Fits projected metres into the picture."""

    def __init__(self, shapes: Column, crs: pyproj.CRS) -> None:
        self.crs = crs
        west, south, east, north = shapely.total_bounds(shapes)
        across, down = max(east - west, 200.0), max(north - south, 200.0)
        self.scale = min((WIDTH - 2 * MARGIN) / across, (MOST_HEIGHT - 2 * MARGIN) / down)
        self.height = max(down * self.scale + 2 * MARGIN, MOST_HEIGHT / 2)
        self.west = (west + east - WIDTH / self.scale) / 2
        self.north = (south + north + self.height / self.scale) / 2

    def drawn(self, shapes: Column) -> Column:
        moved = shapely.transform(
            shapes, lambda xy: (xy - (self.west, self.north)) * (self.scale, -self.scale)
        )
        return np.asarray(shapely.simplify(moved, 0.06))

    def size_and_scale(self) -> tuple[float, float, float, float, str, list[tuple[str, Caption]]]:
        """The picture's size and scale, its scale bar, and its lines of latitude and longitude."""
        metres = round_below(WIDTH / 5 / self.scale)
        bar = (metres * self.scale, length_text(metres))
        return WIDTH, round(self.height, 1), 1 / self.scale, *bar, list(self._graticule())

    def _graticule(self) -> Iterator[tuple[str, Caption]]:
        east, south = self.west + WIDTH / self.scale, self.north - self.height / self.scale
        edge = shapely.box(self.west, south, east, self.north).segmentize(50 / self.scale)
        bounds = shapely.total_bounds(transformed(np.array([edge]), self.crs, GEOGRAPHIC))
        if not np.isfinite(bounds).all() or bounds[2] - bounds[0] > 120:
            return
        step = round_below(max(bounds[2:] - bounds[:2]) / 3)
        for axis, sides in enumerate(("WE", "SN")):
            for degrees in (
                np.arange(math.ceil(bounds[axis] / step), bounds[axis + 2] / step) * step
            ):
                ends = bounds.reshape(2, 2).copy()
                ends[:, axis] = degrees
                line = self.drawn(projected(np.array([shapely.linestrings(ends)]), self.crs))[0]
                points = shapely.get_coordinates(
                    shapely.clip_by_rect(line, 0, 0, WIDTH, self.height)
                )
                if len(points):
                    x, y = points[points[:, 0].argmax() if axis else points[:, 1].argmin()]
                    spot = (x, y - 3) if axis else (x + 3, y + 11)
                    text = f"{abs(round(degrees, 6)):.9g}°{sides[int(degrees >= 0)]}"
                    yield _line(points), Caption(text, *spot)


def draw_map(places: Places, subjects: EntityTable) -> Map:
    if places.grid:
        drawn = _grid_map(places.grid, places.region_names)
        return replace(drawn, graticule=[]) if places.is_sketch else drawn
    assert places.shapes is not None
    crs = equal_area_crs(places.shapes)
    own = projected(places.shapes, crs)
    areas = own if places.circles is None else projected(places.circles, crs)
    frame = Frame(np.concatenate([own, areas]), crs)
    own, areas = frame.drawn(own), frame.drawn(areas)
    is_site = shapely.area(own) < _LEAST_SEEN
    spots = shapely.point_on_surface(own)
    # Large ones first, so that none hides a small one inside it.
    order = [at for at in np.argsort(-shapely.area(own), kind="stable").tolist() if own[at]]
    marks = [
        Mark(at, _path(own[at]), (spots[at].x, spots[at].y) if is_site[at] else None)
        for at in order
    ]
    captions = _captions(subjects.name, order, own, is_site)
    has_circles = places.circles is not None and len(order) <= _MOST_CIRCLES
    circles = [_path(areas[at]) for at in order] if has_circles else []
    dot = float(np.clip(50 / math.sqrt(max(is_site.sum(), 1)), 2, 7).round(1))
    return Map(*frame.size_and_scale(), frame, marks, captions, None, circles, dot)


def _captions(
    name_of: Callable[[int], str], order: list[int], shapes: Column, is_site: Column
) -> list[Caption]:
    """The names on a map.

    A name is written where it fits and covers no other. The rest show under the pointer.
    """
    captions: list[Caption] = []
    taken = shapely.Polygon()
    for at in order if len(order) <= MOST_LABELLED else ():
        name = printable(name_of(at))
        half = LETTER * columns_taken(name) / 2
        if is_site[at]:
            x, y = shapely.get_coordinates(shapely.point_on_surface(shapes[at]))[0] - (0, 16)
            x = min(max(x, half), WIDTH - half)
        else:
            x, y = shapely.get_coordinates(shapely.maximum_inscribed_circle(shapes[at], 0.5))[0]
        box = shapely.box(x - half, y - LETTER, x + half, y + LETTER)
        fits = is_site[at] or shapely.intersection(box, shapes[at]).area > 0.72 * box.area
        if fits and not taken.intersects(box):
            captions.append(Caption(name, x, y))
            taken = taken.union(box)
    return captions


def _line(points: Column) -> str:
    return "M" + " ".join(f"{x:.2f},{y:.2f}" for x, y in points.tolist())


def _path(shape: shapely.Geometry) -> str:
    rings = shapely.get_rings(shapely.get_parts(shape))
    return "".join(_line(shapely.get_coordinates(ring)[:-1]) + "Z" for ring in rings)


def _grid_map(grid: Grid, names: Sequence[str]) -> Map:
    crs = even_degrees_crs(grid.regions) if grid.in_degrees else grid.crs
    regions = projected(grid.regions, crs)
    frame = Frame(regions, crs)
    corners = shapely.points(
        [grid.west, grid.west + grid.size], [grid.north, grid.north - grid.size]
    )
    corner, opposite = shapely.get_coordinates(frame.drawn(transformed(corners, grid.crs, crs)))
    drawn = frame.drawn(regions)
    outline = "".join(map(_path, drawn))
    (left, top), (width, height) = corner.tolist(), (opposite - corner).tolist()
    cells = Cells(left, top, width, height, outline)
    order = np.argsort(-shapely.area(drawn)).tolist() if len(names) > 1 else []
    captions = _captions(names.__getitem__, order, drawn, np.zeros(len(order), bool))
    return Map(*frame.size_and_scale(), frame, captions=captions, cells=cells)
