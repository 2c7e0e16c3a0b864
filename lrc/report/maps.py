"""The geometry of a map, in the units of its picture. The template draws it."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field

import numpy as np
import pyproj
import shapely

from lrc.engine.columns import Column
from lrc.result.register import Register
from lrc.spatial.earth import GEOGRAPHIC, equal_area_crs, projected, transformed
from lrc.spatial.grid import Grid
from lrc.spatial.places import Places
from lrc.text import columns_taken, length_text

WIDTH, MOST_HEIGHT, MARGIN = 760, 640, 28
LETTER = 6.2
MOST_LABELLED = 300
_MOST_CELLS_ACROSS = 1_200


@dataclass(frozen=True)
class Mark:
    """A subject's outline or circle, and its dot if it is a site. `group` is -1 if undecided."""

    position: int
    group: int
    path: str
    dot: tuple[float, float] | None


@dataclass(frozen=True)
class Caption:
    text: str
    x: float
    y: float


@dataclass(frozen=True)
class Mosaic:
    """All the cells of each group as one path, in units of a cell from the north-west corner."""

    paths: dict[int, str]
    left: float
    top: float
    cell: float
    outline: str


@dataclass(frozen=True)
class Map:
    width: float
    height: float
    bar: float
    bar_text: str
    graticule: list[tuple[str, Caption]]
    marks: list[Mark] = field(default_factory=list)
    captions: list[Caption] = field(default_factory=list)
    mosaic: Mosaic | None = None
    has_circles: bool = False


class _Frame:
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
        return np.asarray(shapely.simplify(moved, 0.15))

    def furniture(self) -> tuple[float, float, float, str, list[tuple[str, Caption]]]:
        """The picture's size, its scale bar and its lines of latitude and longitude."""
        metres = _round_below(WIDTH / 5 / self.scale)
        return WIDTH, self.height, metres * self.scale, length_text(metres), list(self._graticule())

    def _graticule(self) -> Iterator[tuple[str, Caption]]:
        east, south = self.west + WIDTH / self.scale, self.north - self.height / self.scale
        edge = shapely.box(self.west, south, east, self.north).segmentize(50 / self.scale)
        bounds = shapely.total_bounds(transformed(np.array([edge]), self.crs, GEOGRAPHIC))
        if not np.isfinite(bounds).all() or bounds[2] - bounds[0] > 120:
            return
        step = _round_below(max(bounds[2:] - bounds[:2]) / 3)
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


def _round_below(number: float) -> float:
    """1, 2 or 5 times a power of ten."""
    power = 10.0 ** math.floor(math.log10(number))
    return max(step * power for step in (1, 2, 5) if step * power <= number)


def draw_map(places: Places, subjects: Register, groups: Column) -> Map:
    if places.grid:
        return _grid_map(places.grid, places.region_names, groups)
    assert places.shapes is not None
    crs = equal_area_crs(places.shapes)
    own = projected(places.shapes, crs)
    areas = own if places.circles is None else projected(places.circles, crs)
    frame = _Frame(np.concatenate([own, areas]), crs)
    own, areas = frame.drawn(own), frame.drawn(areas)
    is_site = (shapely.area(own) == 0) | (places.circles is not None)
    spots = shapely.point_on_surface(own)
    # Large ones first, so that none hides a small one inside it.
    order = [at for at in np.argsort(-shapely.area(areas), kind="stable").tolist() if own[at]]
    marks = [
        Mark(
            at,
            int(groups[at]),
            _path(areas[at]),
            (spots[at].x, spots[at].y) if is_site[at] else None,
        )
        for at in order
    ]
    captions = _captions(subjects.name, order, own, is_site)
    return Map(*frame.furniture(), marks, captions, None, places.circles is not None)


def _captions(
    name_of: Callable[[int], str], order: list[int], shapes: Column, is_site: Column
) -> list[Caption]:
    """A name is written where it fits and covers no other. The rest show under the pointer."""
    captions: list[Caption] = []
    taken = shapely.Polygon()
    for at in order if len(order) <= MOST_LABELLED else ():
        name = name_of(at)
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
    return "M" + " ".join(f"{x:.1f},{y:.1f}" for x, y in points.tolist())


def _path(shape: shapely.Geometry) -> str:
    rings = shapely.get_rings(shapely.get_parts(shape))
    return "".join(_line(shapely.get_coordinates(ring)[:-1]) + "Z" for ring in rings)


def _grid_map(grid: Grid, names: Sequence[str], groups: Column) -> Map:
    regions = projected(grid.regions, grid.crs)
    frame = _Frame(regions, grid.crs)
    # Where cells are finer than a screen shows, a block takes the most severe result in it.
    block = math.ceil((max(grid.rows.max(), grid.columns.max()) + 1) / _MOST_CELLS_ACROSS)
    empty, undecided = np.iinfo(np.int16).max, np.iinfo(np.int16).max - 1
    picture = np.full(
        (grid.rows.max() // block + 1, grid.columns.max() // block + 2), empty, np.int16
    )
    codes = np.where(groups < 0, undecided, groups).astype(np.int16)
    np.minimum.at(picture, (grid.rows // block, grid.columns // block), codes)
    flat = picture.ravel()
    starts = np.flatnonzero(np.diff(flat, prepend=-1))
    lengths = np.diff(starts, append=len(flat)) * block
    rows, columns = (place * block for place in np.divmod(starts, picture.shape[1]))
    paths = {}
    for code in sorted(set(flat[starts].tolist()) - {empty}):
        runs = zip(
            *(v[flat[starts] == code].tolist() for v in (columns, rows, lengths)), strict=True
        )
        paths[-1 if code == undecided else code] = "".join(
            f"M{x} {y}h{n}v{block}h-{n}z" for x, y, n in runs
        )
    left, top = (grid.west - frame.west) * frame.scale, (frame.north - grid.north) * frame.scale
    drawn = frame.drawn(regions)
    outline = "".join(map(_path, drawn))
    mosaic = Mosaic(paths, left, top, grid.size * frame.scale, outline)
    order = np.argsort(-shapely.area(drawn)).tolist()
    captions = _captions(names.__getitem__, order, drawn, np.zeros(len(order), bool))
    return Map(*frame.furniture(), captions=captions, mosaic=mosaic)
