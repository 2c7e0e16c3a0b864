"""Cells over regions, clipped to them. Rows and columns count from the north-west.

Cells are square in the grid's coordinate system: in metres, or in degrees.
"""

import itertools
import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property, reduce

import numpy as np
import pyproj
import shapely

from lrc import progress, workers
from lrc.engine.columns import Column, Mask, Positions
from lrc.errors import refuse
from lrc.phrases import Phrase
from lrc.readers.geodata.repair import valid, without_strays
from lrc.spatial.catchments import Outlines, shares_within
from lrc.spatial.earth import (
    GEOGRAPHIC,
    cylinder_crs,
    equal_area_crs,
    moved,
    projected,
    transformed,
)
from lrc.text import length_text

MOST_CELLS = 30_000_000
# What is smaller than this part of a cell is an artefact of rounding.
_SLIVER = 1e-10
_CELLS_AT_ONCE = 2**15


@dataclass(frozen=True)
class Pieces:
    """Where a cell and a region overlap, with the true area in m²."""

    cell: Positions
    region: Positions
    area: Column


@dataclass(frozen=True)
class Grid:
    """The cells of a square grid that lie in some regions.

    `regions` are in longitude and latitude; `clipped` has the cells that are not square.
    """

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

    @property
    def in_degrees(self) -> bool:
        return bool(self.crs.is_geographic)

    def sides(self) -> Column | float:
        """The side of the cells in metres. For those in degrees, that of a square as large."""
        if not self.in_degrees:
            return self.size
        rows = np.arange(self.rows.max() + 1)
        squares = _squares(self.west, self.north, self.size, rows, np.zeros(len(rows)))
        areas = shapely.area(transformed(squares, self.crs, cylinder_crs()))
        return np.asarray(np.sqrt(areas)[self.rows])

    def ids(self) -> list[str]:
        cells = zip((self.rows + 1).tolist(), (self.columns + 1).tolist(), strict=True)
        return [f"r{row}c{column}" for row, column in cells]

    def shapes(self, cells: Positions | None = None) -> Column:
        """The shapes of these cells or of all, in the grid's own coordinate system."""
        cells = np.arange(len(self)) if cells is None else cells
        shapes = _squares(self.west, self.north, self.size, self.rows[cells], self.columns[cells])
        for at in np.flatnonzero(self.is_clipped[cells]).tolist():
            shapes[at] = self.clipped[int(cells[at])]
        return shapes

    def geographic_shapes(self, cells: Positions | None = None) -> Column:
        return valid(transformed(self.shapes(cells), self.crs, GEOGRAPHIC))

    def centres(self) -> Column:
        """The cells' centroids in degrees. Only some of their shapes are made at a time."""

        def of_some(cells: Positions) -> Column:
            return np.asarray(shapely.centroid(self.geographic_shapes(cells)))

        runs = np.array_split(np.arange(len(self)), len(self) // _CELLS_AT_ONCE + 1)
        return np.concatenate(list(workers.each(of_some, zip(runs), here=True)))

    def cell_at(self, down: Column, across: Column) -> Positions:
        """The cell at each place, given in cells from the corner; -1 where there is none."""
        # The index has an empty border, where all that lies outside ends up.
        rows, columns = (
            np.clip(np.nan_to_num(along, nan=-1) + 1, 0, side - 1).astype(np.intp)
            for along, side in zip((down, across), self._index.shape, strict=True)
        )
        return np.asarray(self._index.ravel()[rows * self._index.shape[1] + columns], np.intp)

    @cached_property
    def is_clipped(self) -> Mask:
        """Which cells are clipped, with a last entry, of yes, for where there is no cell."""
        return np.isin(np.arange(len(self) + 1), [*self.clipped, len(self)])

    @cached_property
    def _index(self) -> Column:
        index = np.full((self.rows.max() + 3, self.columns.max() + 3), -1, np.int32)
        index[self.rows + 1, self.columns + 1] = np.arange(len(self))
        return index


@dataclass(frozen=True)
class Cells:
    """The catchments of a grid. A point counts if a region holds it, so the totals agree."""

    grid: Grid
    pieces: Pieces

    def locate(self, longitudes: Column, latitudes: Column) -> tuple[Positions, Positions]:
        grid = self.grid
        x, y = moved(GEOGRAPHIC, grid.crs, longitudes, latitudes)
        down, across = (_in_cells(d, grid.size, grid.crs) for d in (grid.north - y, x - grid.west))
        cells = grid.cell_at(down, across)
        # Only in and beside the cells on the edge can a point lie otherwise than its square does.
        edge = np.flatnonzero(self._near_edge.cell_at(down + 1, across + 1) >= 0)
        regions = Outlines(grid.regions, np.arange(len(grid.regions)))
        held = edge[np.unique(regions.locate(longitudes[edge], latitudes[edge])[0])]
        own, cells[edge] = cells[held], -1
        # A point on the regions' very edge may fall just across a line into a cell that is none.
        for south, east in itertools.product((-0.5, 0.5), repeat=2):
            lost = own < 0
            own[lost] = grid.cell_at(down[held[lost]] + south, across[held[lost]] + east)
        cells[held] = own
        points = np.flatnonzero(cells >= 0)
        return points, cells[points]

    @cached_property
    def _near_edge(self) -> Grid:
        """The squares in which regions end, with their neighbours. It starts one square early."""
        grid = self.grid
        kinds = np.zeros((grid.rows.max() + 5, grid.columns.max() + 5), np.int8)
        kinds[grid.rows + 2, grid.columns + 2] = 2 - grid.is_clipped[:-1]
        height, width = np.subtract(kinds.shape, 2)
        around = [kinds[r : r + height, c : c + width] for r in range(3) for c in range(3)]
        rows, columns = np.nonzero(
            (reduce(np.minimum, around) < 2) & (reduce(np.maximum, around) > 0)
        )
        return replace(grid, rows=rows, columns=columns, clipped={})

    def areas(self) -> Column:
        return np.bincount(self.pieces.cell, self.pieces.area, len(self.grid))

    def shares_within(self, outline: shapely.Geometry) -> Column:
        on_grid = projected(np.array([outline], object), self.grid.crs)[0]
        grid, shares = self.grid, np.zeros(len(self.grid))
        # Only the cells that its edge may cross need their shapes.
        x, y = (
            grid.west + (grid.columns + 0.5) * grid.size,
            grid.north - (grid.rows + 0.5) * grid.size,
        )
        inside = shapely.contains_xy(on_grid.buffer(-grid.size), x, y)
        near = np.flatnonzero(~inside)
        near = near[shapely.contains_xy(on_grid.buffer(grid.size), x[near], y[near])]
        shares[inside], shares[near] = 1, shares_within(grid.shapes(near), on_grid)
        return shares


def lay_grid(regions: Column, size: float, crs: pyproj.CRS | None = None) -> Cells:
    """A grid over the regions. The lines lie at multiples of the size, in the unit of `crs`."""
    equal_area = cylinder_crs() if crs and crs.is_geographic else equal_area_crs(regions)
    crs = crs or equal_area
    outlines = projected(regions, crs)
    bounds = shapely.total_bounds(outlines)
    if not np.isfinite(bounds).all():
        cause = Phrase("the subjects lie outside the grid's coordinate system")
        hint = Phrase("leave out its `crs`")
        refuse(cause, hint=hint)
    left, _, _, top = _in_cells(bounds, size, crs)
    west, north = math.floor(left) * size, math.ceil(top) * size
    width = math.ceil((bounds[2] - west) / size)
    boxes = shapely.area(shapely.envelope(outlines)).sum()
    if (count := max(shapely.area(outlines).sum(), boxes / 20) / size**2) > MOST_CELLS:
        cause = Phrase(
            "a grid of {size} needs about {count:,.0f} cells; the limit is {most:,}",
            size=size_text(size, crs),
            count=count,
            most=MOST_CELLS,
        )
        refuse(cause, hint=Phrase("choose larger cells, or a smaller area"))
    found = []
    for region, outline in enumerate(outlines):
        progress.report("laying_grid", region, len(outlines))
        for rows, columns, whole, shapes in _overlay(outline, west, north, size):
            area = np.where(whole, size**2, shapely.area(shapes))
            if crs is not equal_area:
                squares = np.where(whole, _squares(west, north, size, rows, columns), shapes)
                area = shapely.area(transformed(squares, crs, equal_area))
            found.append((rows * width + columns, np.full(len(rows), region), area, shapes))
    keys, region_of, areas, shapes = map(np.concatenate, zip(*found, strict=True))
    distinct, cell_of = np.unique(keys, return_inverse=True)
    clipped = _clipped(cell_of, shapes, size)
    grid = Grid(crs, size, west, north, distinct // width, distinct % width, clipped, regions)
    return Cells(grid, Pieces(cell_of, region_of, areas))


def size_text(size: float, crs: pyproj.CRS) -> str:
    return f"{size:g}°" if crs.is_geographic else length_text(size)


def sketched_grid(rows: Positions, columns: Positions, size: float) -> Grid:
    """A grid that is laid anywhere, for drawing only."""
    crs = equal_area_crs(shapely.points([[0, 0]]))
    outline = shapely.coverage_union_all(_squares(0, 0, size, rows, columns))
    return Grid(
        crs, size, 0, 0, rows, columns, {}, transformed(np.array([outline]), crs, GEOGRAPHIC)
    )


def _in_cells(lengths: Column, size: float, crs: pyproj.CRS) -> Column:
    """Lengths in cells. A place printed as 106.3° lies on that line, though no float does."""
    return np.round(lengths / size, 10) if crs.is_geographic else lengths / size


def _squares(west: float, north: float, size: float, rows: Column, columns: Column) -> Column:
    left, top = west + columns * size, north - rows * size
    return np.asarray(shapely.box(left, top - size, left + size, top))


def _overlay(
    outline: shapely.Geometry, west: float, north: float, size: float
) -> Iterator[tuple[Positions, Positions, Mask, Column]]:
    """The cells that an outline reaches: rows, columns, which are whole, and the others' shapes.

    A row of cells at a time, so that each is cut from a small part of the outline.
    """
    left, bottom, right, top = outline.bounds
    for row in range(math.floor((north - top) / size), math.ceil((north - bottom) / size)):
        strip = shapely.box(
            left - size, north - row * size - size, right + size, north - row * size
        )
        band = without_strays(np.array([shapely.intersection(outline, strip)], object))[0]
        if band.is_empty:
            continue
        columns = np.flatnonzero(_crossed(band, left, west, size, right))
        rest = shapely.difference(strip, band)
        whole = ~_crossed(rest, left, west, size, right)[columns]
        columns += math.floor((left - west) / size)
        shapes = np.full(len(columns), None, object)
        squares = _squares(west, north, size, np.full((~whole).sum(), row), columns[~whole])
        shapes[~whole] = without_strays(shapely.intersection(squares, band))
        kept = whole | (shapely.area(shapes) > _SLIVER * size**2)
        yield np.full(kept.sum(), row), columns[kept], whole[kept], shapes[kept]


def _crossed(shape: shapely.Geometry, left: float, west: float, size: float, right: float) -> Mask:
    """For each column from `left` to `right`, whether it holds some of a shape in one row."""
    first = math.floor((left - west) / size)
    crossed = np.zeros(math.ceil((right - west) / size) - first, bool)
    for start, _, end, _ in shapely.bounds(shapely.get_parts(shape)).tolist():
        start, end = (start - west) / size - first, (end - west) / size - first
        crossed[max(math.floor(start), 0) : max(math.ceil(end), 0)] = True
    return crossed


def _clipped(cell_of: Positions, shapes: Column, size: float) -> dict[int, shapely.Geometry]:
    """The cells on the outer edge. One that several regions fill between them is whole."""
    filled = np.bincount(cell_of, np.nan_to_num(shapely.area(shapes), nan=size**2))
    parts: dict[int, list[shapely.Geometry]] = {}
    for piece in np.flatnonzero(filled[cell_of] < size**2 * (1 - 1e-6)):
        parts.setdefault(int(cell_of[piece]), []).append(shapes[piece])
    return {cell: shapely.union_all(pieces) for cell, pieces in sorted(parts.items())}
