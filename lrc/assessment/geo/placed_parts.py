"""Parts whose rows have shapes: what is measured of them, and which subjects they belong to."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property, partial

import numpy as np
import shapely

from lrc import progress
from lrc.assessment.geo.raster_focal import FocalRasters
from lrc.assessment.geo.subject_shapes import SubjectShapes, measure_shapes
from lrc.assessment.input_files import InputFiles
from lrc.assessment.measuring import enter_measured, enter_one, fixed_operands, operands_of
from lrc.assessment.schema import PartFile
from lrc.assessment.tables.ids import ID, NAME
from lrc.assessment.tables.row_doubts import Whose, doubt_rows
from lrc.assessment.tables.subjects import enter_columns, fields_of, part_rows_of, read_columns
from lrc.assessment.titles import part_title
from lrc.engine.columns import Column, Positions
from lrc.errors import refuse
from lrc.language.formulas.terms import SUBJECT
from lrc.language.program import Program
from lrc.language.source.yaml_tree import Text
from lrc.notes import MOST_NOTED, Message, Notes
from lrc.phrases import LANGUAGES, Phrase
from lrc.readers.coordinates import LATITUDE, LONGITUDE
from lrc.readers.features import read_features
from lrc.result.entity_table import EntityTable
from lrc.spatial.buffers import Buffers, areas_reached, overlaps
from lrc.spatial.catchments import shares_within
from lrc.spatial.earth import projected

# In metres: more than is lost when coordinates are written in degrees.
_EDGE_TOLERANCE = 0.05


def read_shaped(
    program: Program, part: str, source: PartFile, input_files: InputFiles
) -> tuple[EntityTable, Column, Callable[[Whose], None]] | None:
    """A part's rows, their shapes, and what notes the doubts on them once they are placed.

    None for a table with no places, whose rows must then name their subjects.
    """
    fields, notes, name = fields_of(program, part), Notes(), str(source.file[0])
    wanted = [*fields, LONGITUDE, LATITUDE]
    path = input_files.use(source.file[0], "role_part")
    features = read_features(path, name, [*wanted, ID, NAME], source, notes)
    table, shapes = features.table, features.shapes
    if shapes is None and not {LONGITUDE.name, LATITUDE.name} <= table.found.keys():
        return None
    columns = read_columns(table, wanted if shapes is None else fields)
    if shapes is None:
        places = np.column_stack([columns.pop(LONGITUDE), columns.pop(LATITUDE)])
        for position in np.flatnonzero(np.isnan(places).any(axis=1)).tolist():
            hint = Phrase("give it one, or remove it")
            refuse(Phrase("this row has no place"), table.place(position), hint)
        shapes = shapely.points(places)
    entity_table = part_rows_of(table)
    enter_columns(entity_table, table, columns, whose=None)
    table.note_unused(fields)
    notes.tell(name, "parts_read", count=len(table), part=part_title(program, part))
    input_files.notes.extend(notes)
    doubt = partial(doubt_rows, replace(table, notes=input_files.notes), columns)
    return entity_table, shapes, doubt


@dataclass(frozen=True)
class PartPlacement:
    """The placing of one part's rows among the subjects. `shapes` are in degrees."""

    subject_shapes: SubjectShapes
    part: Text
    source: PartFile
    rows: EntityTable
    shapes: Column
    input_files: InputFiles

    @property
    def program(self) -> Program:
        return self.subject_shapes.program

    @cached_property
    def on_plane(self) -> Column:
        return projected(self.shapes, self.subject_shapes.plane)

    def placed(self, focal_rasters: FocalRasters) -> EntityTable:
        """The measured rows, each once for every subject that it belongs to.

        Rows outside the subjects are measured too, as they are neighbours of those inside.
        """
        if not len(self.rows):
            return EntityTable([], owners={SUBJECT: np.zeros(0, np.intp)}, fills=self.rows.fills)
        progress.report("measuring_shapes")
        measure_shapes(self.program, self.part, self.rows, self.shapes)
        focal_rasters.measure(self.part, self.rows, shapely.centroid(self.shapes))
        self._measure_neighbours()
        self._measure_reach()
        self._measure_cover()
        rows, owners = self._pairs()
        entity_table = self.rows.taking(rows)
        entity_table.owners[SUBJECT] = owners
        for named in self.program.asked(self.part, "distance"):
            centres = shapely.centroid(self.subject_shapes.on_plane)[owners]
            distances = shapely.distance(centres, self.on_plane[rows]).round(6)
            enter_one(named, entity_table, distances, Message("from_outline"))
        self._note_outlying_rows(rows)
        return entity_table

    def subjects_affected(self, rows: Positions) -> list[str]:
        """The subjects that some rows belong to, or can reach by the distances that are asked."""
        program, subjects = self.program, self.subject_shapes
        paired, owners = self._pairs()
        affected, reach = owners[np.isin(paired, rows)], np.zeros(len(rows))
        reaching = program.asked(SUBJECT, "area_reached", "sum_reaching")
        overlapping = program.asked(self.part, "overlap_within", "sum_overlapping")
        asked = [*(named for named in reaching if named.request.of == self.part), *overlapping]
        for named in asked:
            distances = np.nan_to_num(operands_of(program, named, self.rows)[0])
            of_others = np.delete(distances, rows).max(initial=0) if named in overlapping else 0
            reach = np.maximum(reach, distances[rows] + of_others)
        if asked:
            near = shapely.STRtree(subjects.on_plane).query(self.on_plane[rows], "dwithin", reach)
            affected = np.append(affected, near[1])
        return subjects.table.names_of(np.unique(affected))

    def _buffers(self, distances: Column) -> Buffers:
        """The shapes, widened by these distances.

        A shape whose distance is not known stands for itself alone.
        """
        return Buffers(self.on_plane, np.maximum(np.nan_to_num(distances), 0))

    def _measure_neighbours(self) -> None:
        asked = self.program.asked(self.part, "overlap_within", "sum_overlapping")
        operands = {named: operands_of(self.program, named, self.rows) for named in asked}
        for key, distances in {own[0].tobytes(): own[0] for own in operands.values()}.items():
            alike = [named for named in asked if operands[named][0].tobytes() == key]
            known = ~np.isnan(distances)
            values = np.column_stack([np.where(known, operands[named][-1], 0) for named in alike])
            shared, sums = overlaps(self._buffers(distances), values)
            for at, named in enumerate(alike):
                found = shared if named.request.measurement == "overlap_within" else sums[:, at]
                enter_one(named, self.rows, np.where(known, found, np.nan), self._source)

    def _measure_reach(self) -> None:
        subjects = self.subject_shapes.table
        enter_measured(
            self.program, subjects, "rows_in_file", self.rows.__len__, self._source, self.part
        )
        for named in self.program.asked(SUBJECT, "area_reached", "sum_reaching"):
            if named.request.of != self.part:
                continue
            distances, *values = operands_of(self.program, named, self.rows)
            buffers, outlines = self._buffers(distances), self.subject_shapes.on_plane
            which, rows = buffers.reaching(outlines)
            found = (
                np.bincount(which, values[0][rows], len(subjects))
                if values
                else areas_reached(buffers, outlines)
            )
            found = found.astype(np.float64)
            found[which[np.isnan(distances[rows])]] = np.nan
            enter_one(named, subjects, found, self._source)

    def _measure_cover(self) -> None:
        def shares() -> Column:
            if covers := self.source.covers:
                outline = projected(self.input_files.outlines(covers), self.subject_shapes.plane)
                return 100 * shares_within(self.subject_shapes.on_plane, shapely.union_all(outline))
            self.input_files.notes.tell(str(self.source.file[0]), "hull_inferred")
            hull = shapely.convex_hull(shapely.multipoints(shapely.get_coordinates(self.on_plane)))
            return 100 * shares_within(self.subject_shapes.on_plane, hull)

        subjects = self.subject_shapes.table
        enter_measured(self.program, subjects, "covered_share", shares, self._source, self.part)

    def _pairs(self) -> tuple[Positions, Positions]:
        """Each pair of a row and its subject, in the order of the rows."""
        request, subject_shapes = self.program.placed[self.part], self.subject_shapes
        if request.measurement == "inside":
            centres = shapely.get_coordinates(shapely.centroid(self.shapes)).T
            rows, owners = subject_shapes.tiles(self.part).locate(*centres)
        elif request.measurement == "touching":
            rows, owners = self._touching()
        elif request.measurement == "near":
            (distance,) = fixed_operands(self.program, request)
            centres = shapely.STRtree(shapely.centroid(subject_shapes.on_plane))
            rows, owners = centres.query(self.on_plane, "dwithin", distance + 1e-6)
        else:
            from scipy.spatial import KDTree

            own, theirs = (
                shapely.get_coordinates(shapely.centroid(shapes))
                for shapes in (self.on_plane, subject_shapes.on_plane)
            )
            count = int(np.clip(fixed_operands(self.program, request)[0], 1, len(own)))
            rows = np.ravel(KDTree(own).query(theirs, count)[1])
            owners = np.repeat(np.arange(len(theirs)), count)
        order = np.lexsort((owners, rows))
        return rows[order], owners[order]

    def _touching(self) -> tuple[Positions, Positions]:
        """The pairs that touch. An outline that only runs along a subject's edge is not in it."""
        shrunk = shapely.buffer(self.on_plane, -_EDGE_TOLERANCE, join_style="mitre")
        shapes = np.where(shapely.is_empty(shrunk), self.on_plane, shrunk)
        rows, owners = shapely.STRtree(self.subject_shapes.on_plane).query(shapes, "intersects")
        return rows, owners

    def _note_outlying_rows(self, placed: Positions) -> None:
        key, outlying = "rows_outside", np.setdiff1d(np.arange(len(self.rows)), placed)
        if self.program.placed[self.part].measurement == "nearest":
            whole, used = (
                shapely.box(*shapely.total_bounds(self.subject_shapes.on_plane)),
                np.unique(placed),
            )
            is_far = shapely.distance(whole, self.on_plane[used]) > whole.length / 2
            key, outlying = "rows_far", used[is_far]
        if len(outlying):
            entity = self.program.entities[self.part]
            notes = self.input_files.notes
            # A far row is used, and a file with no row inside is likely in the wrong place.
            note = notes.doubt if key == "rows_far" or not len(placed) else notes.find
            note(
                str(self.source.file[0]),
                key,
                count=len(outlying),
                total=len(self.rows),
                part={language: entity.label(language) for language in LANGUAGES},
                rows=self.rows.names_of(outlying[:MOST_NOTED]),
            )

    @property
    def _source(self) -> Message:
        return Message("from_shapes", {"file": str(self.source.file[0])})
