"""Square cells over regions, clipped to them. Rows and columns count from the north-west."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pyproj
import shapely

from lrc import progress
from lrc.engine.columns import Column, Mask, Positions
from lrc.problems import refuse
from lrc.readers.shapes import valid, without_strays
from lrc.spatial.catchments import Outlines, shares_within
from lrc.spatial.earth import GEOGRAPHIC, equal_area_crs, mover, projected, transformed

MOST_CELLS = 30_000_000
# What is smaller than this part of a cell is an artefact of rounding.
_SLIVER = 1e-10


@dataclass(frozen=True)
class Pieces:
    """Where a cell and a region overlap, with the true area in m²."""

    cell: Positions
    region: Positions
    area: Column


@dataclass(frozen=True)
class Grid:
    """`regions` are in longitude and latitude; `clipped` has the cells that are not square."""

    crs: pyproj.CRS
    size: float
    west: float
    north: float
    rows: Positions
    columns: Positions
    clipped: Mapping[int, shapely.Geometry]
    regions: Column

    def __len__(self) -> int:
        return len(self.rows)

    def ids(self) -> list[str]:
        cells = zip((self.rows + 1).tolist(), (self.columns + 1).tolist(), strict=True)
        return [f"r{row}c{column}" for row, column in cells]

    def shapes(self) -> Column:
        """In the grid's own coordinate system."""
        shapes = _squares(self.west, self.north, self.size, self.rows, self.columns)
        for cell, shape in self.clipped.items():
            shapes[cell] = shape
        return shapes

    def geographic_shapes(self) -> Column:
        return valid(transformed(self.shapes(), self.crs, GEOGRAPHIC))

    def cell_at(self, rows: Column, columns: Column) -> Positions:
        """-1 where there is none."""
        keys = rows * self._width + columns
        found = np.minimum(np.searchsorted(self._keys, keys), len(self) - 1)
        exists = (self._keys[found] == keys) & (columns >= 0) & (columns < self._width)
        return np.where(exists, found, -1)

    @cached_property
    def _width(self) -> int:
        return int(self.columns.max()) + 1

    @cached_property
    def _keys(self) -> Positions:
        return self.rows * self._width + self.columns


@dataclass(frozen=True)
class Cells:
    """The catchments of a grid. A point counts if a region holds it, so the totals agree."""

    grid: Grid
    pieces: Pieces

    def locate(self, longitudes: Column, latitudes: Column) -> tuple[Positions, Positions]:
        grid = self.grid
        regions = Outlines(grid.regions, np.arange(len(grid.regions)))
        points = np.unique(regions.locate(longitudes, latitudes)[0])
        move = mover(GEOGRAPHIC, grid.crs)
        x, y = map(np.asarray, move(longitudes[points].tolist(), latitudes[points].tolist()))
        down, across = (grid.north - y) / grid.size, (x - grid.west) / grid.size
        cells = grid.cell_at(np.floor(down).astype(np.intp), np.floor(across).astype(np.intp))
        # A point on the regions' very edge may fall just across a line into a cell that is none.
        for south in (-0.5, 0.5):
            for east in (-0.5, 0.5):
                lost = cells < 0
                beside = (
                    np.floor(v[lost] + d).astype(np.intp)
                    for v, d in ((down, south), (across, east))
                )
                cells[lost] = grid.cell_at(*beside)
        return points[cells >= 0], cells[cells >= 0]

    def areas(self) -> Column:
        return np.bincount(self.pieces.cell, self.pieces.area, len(self.grid))

    def shares_within(self, outline: shapely.Geometry) -> Column:
        on_grid = projected(np.array([outline], object), self.grid.crs)[0]
        return shares_within(self.grid.shapes(), on_grid)


def lay_grid(regions: Column, size: float, crs: pyproj.CRS | None = None) -> Cells:
    """The lines lie at multiples of the size, which is in metres."""
    equal_area = equal_area_crs(regions)
    crs = crs or equal_area
    outlines = projected(regions, crs)
    bounds = shapely.total_bounds(outlines)
    if not np.isfinite(bounds).all():
        refuse("the subjects lie outside the grid's coordinate system", hint="leave out its `crs`")
    west, north = math.floor(bounds[0] / size) * size, math.ceil(bounds[3] / size) * size
    width = math.ceil((bounds[2] - west) / size)
    boxes = shapely.area(shapely.envelope(outlines)).sum()
    if (count := max(shapely.area(outlines).sum(), boxes / 20) / size**2) > MOST_CELLS:
        cause = f"a grid of {size:g} m needs about {count:,.0f} cells; the limit is {MOST_CELLS:,}"
        refuse(cause, hint="choose larger cells, or a smaller area")
    found = []
    for region, outline in enumerate(outlines):
        progress.report("laying_grid", region, len(outlines))
        for rows, columns, whole, shapes in _overlay(outline, west, north, size):
            true = shapes if crs is equal_area else transformed(shapes, crs, equal_area)
            shapes[whole] = None
            area = (
                np.where(whole, size**2, shapely.area(true))
                if true is shapes
                else shapely.area(true)
            )
            found.append((rows * width + columns, np.full(len(rows), region), area, shapes))
    keys, region_of, areas, shapes = map(np.concatenate, zip(*found, strict=True))
    distinct, cell_of = np.unique(keys, return_inverse=True)
    clipped = _clipped(cell_of, shapes, size)
    grid = Grid(crs, size, west, north, distinct // width, distinct % width, clipped, regions)
    return Cells(grid, Pieces(cell_of, region_of, areas))


def sketched_grid(rows: Positions, columns: Positions, size: float) -> Grid:
    """Laid anywhere, for drawing only."""
    crs = equal_area_crs(shapely.points([[0, 0]]))
    outline = shapely.coverage_union_all(_squares(0, 0, size, rows, columns))
    return Grid(
        crs, size, 0, 0, rows, columns, {}, transformed(np.array([outline]), crs, GEOGRAPHIC)
    )


def _squares(west: float, north: float, size: float, rows: Column, columns: Column) -> Column:
    left, top = west + columns * size, north - rows * size
    return np.asarray(shapely.box(left, top - size, left + size, top))


def _overlay(
    outline: shapely.Geometry, west: float, north: float, size: float
) -> Iterator[tuple[Positions, Positions, Mask, Column]]:
    """A row of cells at a time, so that each is cut from a small part of the outline."""
    left, bottom, right, top = outline.bounds
    for row in range(math.floor((north - top) / size), math.ceil((north - bottom) / size)):
        strip = shapely.box(
            left - size, north - row * size - size, right + size, north - row * size
        )
        band = without_strays(np.array([shapely.intersection(outline, strip)], object))[0]
        if band.is_empty:
            continue
        first, last = ((edge - west) / size for edge in band.bounds[::2])
        columns = np.arange(math.floor(first), math.ceil(last))
        shapes = _squares(west, north, size, np.full(len(columns), row), columns)
        shapely.prepare(band)
        whole = shapely.covers(band, shapes)
        shapes[~whole] = without_strays(shapely.intersection(shapes[~whole], band))
        kept = shapely.area(shapes) > _SLIVER * size**2
        yield np.full(kept.sum(), row), columns[kept], whole[kept], shapes[kept]


def _clipped(cell_of: Positions, shapes: Column, size: float) -> dict[int, shapely.Geometry]:
    """The cells on the outer edge. One that several regions fill between them is whole."""
    filled = np.bincount(cell_of, np.nan_to_num(shapely.area(shapes), nan=size**2))
    parts: dict[int, list[shapely.Geometry]] = {}
    for piece in np.flatnonzero(filled[cell_of] < size**2 * (1 - 1e-6)):
        parts.setdefault(int(cell_of[piece]), []).append(shapes[piece])
    return {cell: shapely.union_all(pieces) for cell, pieces in sorted(parts.items())}
