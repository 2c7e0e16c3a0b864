"""The stages of an assessment, in order. None changes the subjects or parts that it is given.

`files` is the one thing that they share: the record of what was read, and the notes on it.
"""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, TypeAlias

from lrc.assessment.geo.gridding import carry_over, grid_lines, lay_cells
from lrc.assessment.geo.placed_parts import PartPlacement, read_shaped
from lrc.assessment.geo.raster_focal import FocalRasters
from lrc.assessment.geo.raster_zonal import enter_layer, is_used
from lrc.assessment.geo.slopes_and_totals import measure_across
from lrc.assessment.geo.station_values import join_by_place
from lrc.assessment.geo.subject_shapes import SubjectShapes
from lrc.assessment.input_files import InputFiles
from lrc.assessment.planned_measures import read_costs, take_measures
from lrc.assessment.schema import (
    Assessment,
    AssessmentFile,
    Joined,
    NamedFile,
    PartFile,
    RasterFile,
)
from lrc.assessment.settings import Fills
from lrc.assessment.strokes.flashes import limits_of
from lrc.assessment.strokes.nearest_by_day import SAME_DAY, nearest_strokes_by_day
from lrc.assessment.strokes.stream import StrokeStream
from lrc.assessment.strokes.totals import total_strokes
from lrc.assessment.tables.joins import join_table
from lrc.assessment.tables.outlines import read_outlines
from lrc.assessment.tables.part_sheets import Workbook
from lrc.assessment.tables.parts import read_part, warn_of_owners_without_rows
from lrc.assessment.tables.subjects import read_subjects
from lrc.assessment.tables.typed_values import enter_typed
from lrc.assessment.tables.yaml_subjects import read_records
from lrc.assessment.titles import part_title
from lrc.engine.columns import Column
from lrc.engine.evaluation import Evaluation
from lrc.engine.totals import Total
from lrc.errors import refuse
from lrc.language.formulas.terms import SUBJECT
from lrc.language.program import Choices, Program
from lrc.language.source.validation import validate
from lrc.language.source.yaml_tree import Block, Text
from lrc.notes import Notes
from lrc.phrases import Phrase
from lrc.readers.options import Options
from lrc.result.entity_table import EntityTable, dataset_of
from lrc.result.outcome import Outcome
from lrc.result.plan import Plan

Tables: TypeAlias = dict[str, EntityTable]
PartFiles: TypeAlias = Mapping[Text, PartFile]
Layers: TypeAlias = Mapping[Text, RasterFile]
_RASTER_NEEDS_OUTLINES = Phrase("a raster needs an outline of each subject")


@dataclass(frozen=True)
class ListedSubjects:
    """The subjects as their own file or list gives them, with the parts written among them."""

    subjects: EntityTable
    parts: Tables = field(default_factory=dict)
    shapes: Column | None = None
    workbook: tuple[Workbook, Options] | None = None


@dataclass(frozen=True)
class CountedStrokes:
    """The totals and histograms that are kept of streamed parts, in the place of their rows."""

    parts: Tables = field(default_factory=dict)
    totals: dict[str, Total] = field(default_factory=dict)
    histograms: dict[str, Any] = field(default_factory=dict)


def list_subjects(program: Program, assessment: Assessment, files: InputFiles) -> ListedSubjects:
    """The subjects, from their file or from the list in the assessment file."""
    tree = assessment.file.subjects
    if isinstance(tree, Text):
        if not tree:
            hint = Phrase("name their file, or list them")
            refuse(Phrase("there are no subjects"), tree.place, hint)
        tree = Block({Text("file"): tree})
    if not isinstance(tree, Block) or all(
        isinstance(value, Block) and key != "columns" for key, value in tree.items()
    ):
        tables = read_records(program, tree, assessment.path.name, files.notes)
        return ListedSubjects(tables.pop(SUBJECT), tables)
    source = validate(NamedFile, tree)
    workbook = Workbook(program, files.use(source.file, "role_subjects"), str(source.file))
    subjects, features = read_subjects(
        program, workbook.path, workbook.name, workbook.for_subjects(source), files.notes
    )
    return ListedSubjects(subjects, {}, features.shapes, (workbook, source))


def join_tables(
    program: Program, subjects: EntityTable, file: AssessmentFile, files: InputFiles
) -> EntityTable:
    """The subjects with the values of each table that is joined to them, and those typed in."""
    joined = subjects.copy()
    for table in file.tables:
        if table.by not in ("cell", "place"):
            join_table(program, joined, table, files)
    enter_typed(program, joined, file.typed, files.notes)
    return joined


def read_parts(
    program: Program,
    listed: ListedSubjects,
    subjects: EntityTable,
    part_files: PartFiles,
    fills: Fills,
    files: InputFiles,
) -> Tables:
    """The parts whose rows name their owners."""
    tables = {SUBJECT: subjects, **listed.parts}
    for name, entity in program.entities.items():
        part = next((part for part in part_files if part == name), None)
        if part and entity.kind == "part":
            _read_part_table(program, tables, part, part_files[part], files)
        elif listed.workbook and name in listed.workbook[0].sheets:
            workbook, options = listed.workbook
            workbook.read_part(name, tables, options, files.notes)
    warn_of_owners_without_rows(program, tables, files.notes)
    return _parts_with_fills(tables, fills)


def add_outlines(
    program: Program,
    subjects: EntityTable,
    shapes: Column | None,
    outlines: Joined | None,
    files: InputFiles,
) -> SubjectShapes:
    """The subjects with their shapes, and with what is measured of those."""
    if outlines and shapes is not None:
        cause = Phrase("the subjects have outlines of their own")
        refuse(cause, outlines.file.place, Phrase("keep one"))
    shapes = read_outlines(subjects, outlines, files) if outlines else shapes
    shaped = SubjectShapes(program, subjects.copy(), shapes)
    shaped.measure()
    return shaped


def lay_grid(
    regions: SubjectShapes, parts: Tables, file: AssessmentFile, choices: Choices, files: InputFiles
) -> SubjectShapes:
    """The cells over the regions, if there is to be a grid, with the tables that are for cells."""
    program, subjects = regions.program, regions.copy()
    if lines := grid_lines(program, file.grid, regions.shapes):
        outlines = regions.outlines(lines.size, Phrase("a grid needs an outline of each subject"))
        regions.refuse_overlaps(lines.size)
        cells = lay_cells(program, lines, outlines)
        table = carry_over(program, choices, regions.table, cells, files.notes)
        names = regions.table.names_of(range(len(outlines)))
        subjects = SubjectShapes(program, table, outlines, cells, names)
        subjects.measure()
    for source in file.tables:
        if source.by == "cell":
            join_table(program, subjects.table, source, files)
    if subjects.cells and parts:
        cause = Phrase("parts that name their subject cannot go on a grid")
        refuse(cause, hint=Phrase("give them as geodata"))
    return subjects


def join_stations(
    subjects: SubjectShapes, tables: Sequence[Joined], fills: Fills, files: InputFiles
) -> SubjectShapes:
    """The subjects, or their cells, with the values of the stations around them."""
    subjects = subjects.copy()
    for source in tables:
        if source.by == "place":
            join_by_place(subjects, source, fills[SUBJECT], files)
    return subjects


def read_rasters(
    subjects: SubjectShapes, layers: Layers, fills: Fills, files: InputFiles
) -> SubjectShapes:
    """The subjects with all their own values: those of rasters, and then those that are set."""
    program, subjects = subjects.program, subjects.copy()
    for name, layer in layers.items():
        if is_used(program, name, layer, files):
            outlines = subjects.outlines(name, _RASTER_NEEDS_OUTLINES)
            enter_layer(program, subjects.table, outlines, name, layer, files)
    subjects.table.fills = fills[SUBJECT]
    subjects.measure_around()
    focal = FocalRasters.declared(program, layers, files)
    for name in focal.layers:
        subjects.require_outlines(name, _RASTER_NEEDS_OUTLINES)
    if focal.layers:
        focal.measure(SUBJECT, subjects.table, subjects.centres)
    return subjects


def place_parts(
    subjects: SubjectShapes,
    parts: Tables,
    part_files: PartFiles,
    layers: Layers,
    fills: Fills,
    files: InputFiles,
) -> tuple[SubjectShapes, Tables]:
    """The subjects and their parts, with those that belong to them by where they lie."""
    program, subjects = subjects.program, subjects.copy()
    tables = {SUBJECT: subjects.table, **parts}
    for part, source in part_files.items():
        if part not in program.placed:
            continue
        if program.placed[part].measurement == SAME_DAY:
            strokes = StrokeStream(program, part, source, files)
            tables[str(part)] = nearest_strokes_by_day(strokes, subjects.table)
            continue
        _refuse_unless_one_table(program, tables, part, source, "covers")
        if shaped := read_shaped(program, part, source, files):
            rows, shapes, doubt_rows = shaped
            title = part_title(program, part)
            cause = Phrase("placing {part} needs an outline of each subject", part=title)
            subjects.require_outlines(part, cause)
            rows.fills = fills[part]
            placement = PartPlacement(subjects, part, source, rows, shapes, files)
            tables[str(part)] = placement.placed(FocalRasters.declared(program, layers, files))
            doubt_rows(placement.subjects_affected)
        else:
            _read_part_table(program, tables, part, source, files)
    return subjects, _parts_with_fills(tables, fills)


def count_strokes(
    subjects: SubjectShapes,
    parts: Tables,
    part_files: PartFiles,
    choices: Choices,
    fills: Fills,
    files: InputFiles,
) -> tuple[SubjectShapes, CountedStrokes]:
    """The subjects with what is measured of their strokes, and the totals of those."""
    program, subjects, counted = subjects.program, subjects.copy(), CountedStrokes()
    for part, source in part_files.items():
        if program.entities[part].streamed:
            data = dataset_of({SUBJECT: subjects.table, **parts, **counted.parts})
            catchments = subjects.catchments(part, files.notes)
            strokes = StrokeStream(program, part, source, files, limits_of(program, part, choices))
            totals, histograms = total_strokes(
                strokes, subjects.table, data, catchments, fills[part]
            )
            counted.totals.update(totals)
            counted.histograms[str(part)] = histograms
            counted.parts[str(part)] = replace(EntityTable.streamed(), fills=fills[part])
    return subjects, counted


def take_over_strokes(
    subjects: SubjectShapes, earlier: Outcome, part_files: PartFiles, files: InputFiles
) -> tuple[SubjectShapes, CountedStrokes]:
    """What `count_strokes` would give, from an outcome of the same strokes and places."""
    program, subjects, was = subjects.program, subjects.copy(), earlier.subjects
    parts = {part: own for part, own in earlier.entity_tables.items() if part in program.belongs}
    for name, named in program.measured().items():
        if named.request.of in parts and name in was.columns:
            subjects.table.columns[name] = was.columns[name]
            subjects.table.origins[name] = was.origins[name]
    subjects.table.statistics = was.statistics  # Those of the subjects are then taken anew.
    used = [one for one in earlier.files if one.role in ("role_strokes", "role_coverage")]
    files.used |= {files.path(one.file): one for one in used}
    names = {one.file for one in used}
    names |= {", ".join(own.file) for part, own in part_files.items() if part in parts}
    for note in earlier.notes:
        if note.file in names or note.file.startswith(tuple(f"{name}/" for name in names)):
            files.notes.append(note)
    return subjects, CountedStrokes(parts, dict(earlier.totals), dict(earlier.histograms))


def evaluate(
    program: Program,
    choices: Choices,
    tables: Tables,
    totals: Mapping[str, Total],
    file: AssessmentFile,
    notes: Notes,
) -> tuple[Tables, Plan]:
    """The tables with what is measured across all subjects, and with the planned measures taken."""
    tables = {entity: table.copy() for entity, table in tables.items()}
    measure_across(program, tables, totals)
    before = Evaluation(program, dataset_of(tables, totals), choices)
    plan = take_measures(before, tables, file.measures, read_costs(program, file.costs), notes)
    return tables, plan


def _parts_with_fills(tables: Tables, fills: Fills) -> Tables:
    return {
        part: replace(own, fills=fills[part]) for part, own in tables.items() if part != SUBJECT
    }


def _read_part_table(
    program: Program, tables: Tables, part: Text, source: PartFile, files: InputFiles
) -> None:
    _refuse_unless_one_table(program, tables, part, source)
    path = files.use(source.file[0], "role_part")
    read_part(program, tables, str(part), path, str(source.file[0]), source, files.notes)


def _refuse_unless_one_table(
    program: Program, tables: Collection[str], part: Text, source: PartFile, *keys: str
) -> None:
    """Refuses a part that is given twice, or with options that only strokes have."""
    title = part_title(program, part)
    if part in tables:
        cause = Phrase("the {part} are written out under their owners too", part=title)
        refuse(cause, part.place, Phrase("keep one"))
    if others := sorted(source.model_fields_set - {*Options.model_fields, "file", "set", *keys}):
        key = PartFile.model_fields[others[0]].alias or others[0]
        cause = Phrase("`{key}` is for strokes, and has no meaning for {part}", key=key, part=title)
        refuse(cause, part.place)
    if len(source.file) > 1:
        refuse(Phrase("the {part} come from one table", part=title), source.file[1].place)
