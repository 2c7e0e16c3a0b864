"""Where the subjects lie: what is measured of their shapes, and which strokes are theirs."""

import copy
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
import pyproj
import shapely

from lrc.assessment.measuring import enter_measured, enter_one, fixed_operands, operands_of
from lrc.assessment.titles import part_title
from lrc.engine.columns import Column
from lrc.engine.evaluation import Evaluation
from lrc.errors import listing, refuse
from lrc.language.formulas.terms import SUBJECT, Request
from lrc.language.program import Program
from lrc.language.source.yaml_tree import Text
from lrc.notes import MOST_NOTED, Message, Notes
from lrc.phrases import Phrase
from lrc.readers.geodata.repair import valid
from lrc.result.entity_table import EntityTable, dataset_of
from lrc.spatial.blocks import Blocks
from lrc.spatial.catchments import Catchments, Circles, Outlines, overlaps
from lrc.spatial.earth import equal_area_crs, projected, transformed, true_areas
from lrc.spatial.footprints import areas_within, girths
from lrc.spatial.grid import Cells
from lrc.spatial.places import Places

# Outlines that were simplified one by one overlap by slivers up to about this part.
_SLIVER = 0.01


@dataclass
class SubjectShapes:
    """The subjects, and where they lie.

    `shapes` are the subjects' own or, with `cells`, those of the regions under the grid.
    """

    program: Program
    table: EntityTable
    shapes: Column | None
    cells: Cells | None = None
    region_names: Sequence[str] = ()

    def copy(self) -> "SubjectShapes":
        """The same shapes, with a table of its own to enter values in."""
        other = copy.copy(self)
        other.table = self.table.copy()
        return other

    def measure(self) -> None:
        """Enters what follows from the shapes alone, such as areas and centres."""

        def enter(measurement: str, measure: Callable[[], Any]) -> None:
            enter_measured(
                self.program, self.table, measurement, measure, Message("from_ellipsoid")
            )

        cells = self.cells
        enter("is_cell", lambda: cells is not None)
        if self.shapes is None:
            return
        if cells:
            enter("cell_side", cells.grid.sides)
        if (shapely.area(shapes := self.shapes) > 0).any():
            enter("area", lambda: (cells.areas() if cells else true_areas(shapes)) / 1e6)
        enter("centre_latitude", lambda: shapely.get_y(self.centres))
        enter("centre_longitude", lambda: shapely.get_x(self.centres))

    def measure_around(self) -> None:
        """Enters what depends on the subjects' inputs too, once those are known."""
        if self.shapes is not None and not self.cells and (shapely.area(self.shapes) > 0).any():
            _measure_around(self.program, SUBJECT, self.table, self.shapes)

    @cached_property
    def centres(self) -> Column:
        return (
            self.cells.grid.centres() if self.cells else np.asarray(shapely.centroid(self.shapes))
        )

    @cached_property
    def plane(self) -> pyproj.CRS:
        """The projection in which areas are true, and lengths nearly so."""
        assert self.shapes is not None
        return equal_area_crs(self.shapes)

    @cached_property
    def on_plane(self) -> Column:
        if not self.cells:
            assert self.shapes is not None
            return projected(self.shapes, self.plane)
        grid = self.cells.grid
        if grid.in_degrees:
            return projected(grid.shapes(), self.plane)
        is_same = grid.crs == self.plane
        return grid.shapes() if is_same else valid(transformed(grid.shapes(), grid.crs, self.plane))

    def tiles(self, part: Text) -> Catchments:
        """The subjects as areas, each of which takes the points inside it."""
        if self.cells:
            return self.cells
        cause = Phrase(
            "counting {part} under {rule_set} needs an outline of each subject",
            part=part_title(self.program, part),
            rule_set=self.program.file.rule_set,
        )
        outlines = self.outlines(part, cause)
        return Outlines(outlines, np.argsort(np.array(self.table.ids, str)))

    def outlines(self, needed_by: Text, cause: Phrase) -> Column:
        """The outline of each subject or cell. `cause` is the error if there are none."""
        shapes = self.require_outlines(needed_by, cause)
        return self.cells.grid.geographic_shapes() if self.cells else shapes

    def require_outlines(self, needed_by: Text, cause: Phrase) -> Column:
        """The outlines of the subjects, or of the regions under a grid."""
        if self.shapes is None or not (shapely.area(self.shapes) > 0).all():
            hint = Phrase("give the subjects as polygons, in GeoJSON, a GeoPackage or a shapefile")
            refuse(cause, needed_by.place, hint)
        return self.shapes

    def overlapping(self) -> list[str]:
        assert self.shapes is not None
        name = self.table.name
        return [f"{name(one)} / {name(other)}" for one, other in overlaps(self.shapes, _SLIVER)]

    def refuse_overlaps(self, grid: Text) -> None:
        if pairs := self.overlapping():
            hint = Phrase(
                "their people would count twice; keep one level of division, such as counties"
            )
            cause = Phrase(
                "a grid needs regions that do not overlap: {pairs}", pairs=listing(pairs)
            )
            refuse(cause, grid.place, hint)

    def catchments(self, part: Text, notes: Notes) -> Catchments:
        """The areas in which a part's strokes count for each subject."""
        request = self.program.belongs[part]
        if request.measurement == "within":
            circles = self._circles(request)
            if np.isnan(circles.areas()).all():
                hint = Phrase("give their latitude and longitude, or give them as geodata")
                title = part_title(self.program, part)
                cause = Phrase("counting {part} needs the place of each subject", part=title)
                refuse(cause, part.place, hint)
            return circles
        tiles = self.tiles(part)
        if request.measurement == "in_block":
            grid = self.cells.grid if self.cells else None
            crs = grid.crs if grid and not grid.in_degrees else self.plane
            return Blocks(
                crs, fixed_operands(self.program, request)[0], shapely.get_coordinates(self.centres)
            )
        if not self.cells and (pairs := self.overlapping()):
            notes.find("", "overlaps", count=len(pairs), pairs=pairs[:MOST_NOTED])
        return tiles

    def places(self, with_circles: bool) -> Places | None:
        """The shapes for maps, with the circles around them if strokes were counted there."""
        if self.cells:
            return Places(grid=self.cells.grid, region_names=self.region_names)
        requests = (*self.program.belongs.values(), *self.program.placed.values())
        around = [r for r in requests if r.measurement in ("within", "nearest_that_day")]
        circles = self._circles(around[0]) if around else None
        if circles is None or np.isnan(circles.areas()).all():
            return None if self.shapes is None else Places(self.shapes)
        points = shapely.points(circles.longitudes, circles.latitudes)
        points[np.isnan(circles.areas())] = None
        shapes = (
            points
            if self.shapes is None
            else np.where(shapely.is_missing(self.shapes), points, self.shapes)
        )
        return Places(shapes, circles.shapes() if with_circles else None)

    def _circles(self, request: Request) -> Circles:
        data = dataset_of({SUBJECT: self.table})
        latitudes, longitudes, *_, radii = Evaluation(self.program, data, {}).columns(
            request.operands
        )
        return Circles(latitudes, longitudes, radii)


def measure_shapes(program: Program, part: str, rows: EntityTable, shapes: Column) -> None:
    """Enters what the rules ask of the shapes of a part's rows."""
    centres = shapely.centroid(shapes)
    measures: dict[str, Callable[[], Column]] = {
        "area": lambda: np.nan_to_num(true_areas(shapes)) / 1e6,
        "centre_latitude": lambda: shapely.get_y(centres),
        "centre_longitude": lambda: shapely.get_x(centres),
    }
    for named in program.asked(part, *measures):
        enter_one(named, rows, measures[named.request.measurement](), Message("from_outline"))
    _measure_around(program, part, rows, shapes)


def _measure_around(program: Program, entity: str, rows: EntityTable, shapes: Column) -> None:
    source = Message("from_outline")
    for named in program.asked(entity, "girth"):
        enter_one(named, rows, girths(shapes), source)
    for named in program.asked(entity, "area_within"):
        (distances,) = operands_of(program, named, rows)
        enter_one(named, rows, areas_within(shapes, distances), source)
