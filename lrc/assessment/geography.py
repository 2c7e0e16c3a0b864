"""Where the subjects lie: what is measured of their shapes, and which strokes are theirs."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any

import numpy as np
import shapely

from lrc.assessment.measuring import enter_measured, enter_one
from lrc.engine.columns import Column
from lrc.engine.dataset import Dataset
from lrc.engine.evaluation import Evaluation
from lrc.language.program import Choices, Program
from lrc.language.source import Text
from lrc.language.terms import SUBJECT, Request
from lrc.notes import MOST_NOTED, Message, Notes
from lrc.problems import listing, refuse
from lrc.result.register import Register
from lrc.spatial.catchments import Catchments, Circles, Outlines, overlaps
from lrc.spatial.earth import true_areas
from lrc.spatial.footprints import areas_within, girths
from lrc.spatial.grid import Cells
from lrc.spatial.places import Places

# Outlines that were simplified one by one overlap by slivers up to about this part.
_SLIVER = 0.01


@dataclass(frozen=True)
class Geography:
    """`shapes` are the subjects' own or, with `cells`, those of the regions under the grid."""

    program: Program
    subjects: Register
    shapes: Column | None
    cells: Cells | None = None
    region_names: Sequence[str] = ()

    def measure(self) -> None:
        def enter(measurement: str, measure: Callable[[], Any]) -> None:
            enter_measured(
                self.program, self.subjects, measurement, measure, Message("from_ellipsoid")
            )

        enter("is_cell", lambda: self.cells is not None)
        if self.shapes is None:
            return
        shapes, cells = self.shapes, self.cells
        centres = cache(
            lambda: shapely.centroid(cells.grid.geographic_shapes() if cells else shapes)
        )
        if (shapely.area(shapes) > 0).any():
            enter("area", lambda: (cells.areas() if cells else true_areas(shapes)) / 1e6)
        enter("centre_latitude", lambda: shapely.get_y(centres()))
        enter("centre_longitude", lambda: shapely.get_x(centres()))

    def measure_around(self, choices: Choices) -> None:
        """What depends on the subjects' inputs, once those are known."""
        if self.shapes is None or self.cells or not (shapely.area(self.shapes) > 0).any():
            return
        shapes, source = self.shapes, Message("from_outline")
        enter_measured(self.program, self.subjects, "girth", lambda: girths(shapes), source)
        for named in self.program.measured().values():
            if named.request.measurement == "area_within":
                data = Dataset({SUBJECT: self.subjects.rows()})
                (distances,) = Evaluation(self.program, data, choices).columns(
                    named.request.operands
                )
                enter_one(named, self.subjects, areas_within(shapes, distances), source)

    def outlines(self, needed_by: Text, why: str) -> Column:
        if self.cells:
            return self.cells.grid.geographic_shapes()
        if self.shapes is None or not (shapely.area(self.shapes) > 0).all():
            hint = "give the subjects as polygons, in GeoJSON, a GeoPackage or a shapefile"
            refuse(f"{why} needs an outline of each subject", needed_by.place, hint)
        return self.shapes

    def overlapping(self) -> list[str]:
        assert self.shapes is not None
        name = self.subjects.name
        return [f"{name(one)} / {name(other)}" for one, other in overlaps(self.shapes, _SLIVER)]

    def refuse_overlaps(self, grid: Text) -> None:
        if pairs := self.overlapping():
            hint = "their people would count twice; keep one level of division, such as counties"
            refuse(f"a grid needs regions that do not overlap: {listing(pairs)}", grid.place, hint)

    def catchments(self, part: Text, notes: Notes) -> Catchments:
        request = self.program.belongs[part]
        if request.measurement == "within":
            circles = self._circles(request)
            if np.isnan(circles.areas()).all():
                hint = "give their latitude and longitude, or give them as geodata"
                refuse(f"counting {part} needs the place of each subject", part.place, hint)
            return circles
        if self.cells:
            return self.cells
        outlines = self.outlines(part, f"counting {part} under {self.program.file.rule_set}")
        if pairs := self.overlapping():
            notes.find("", "overlaps", count=len(pairs), pairs=pairs[:MOST_NOTED])
        return Outlines(outlines, np.argsort(np.array(self.subjects.ids, str)))

    def places(self, surveyed: bool) -> Places | None:
        if self.cells:
            return Places(grid=self.cells.grid, region_names=self.region_names)
        around = [r for r in self.program.belongs.values() if r.measurement == "within"]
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
        return Places(shapes, circles.shapes() if surveyed else None)

    def _circles(self, request: Request) -> Circles:
        data = Dataset({SUBJECT: self.subjects.rows()})
        return Circles(*Evaluation(self.program, data, {}).columns(request.operands))
