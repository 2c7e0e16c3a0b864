"""Turns regions into the cells of a grid, and carries their values over."""

import numpy as np
import pyproj
import shapely

from lrc.assessment.geo.slopes_and_totals import SLOPES
from lrc.assessment.schema import GridLines
from lrc.engine.columns import NOWHERE, Column, Positions
from lrc.engine.evaluation import Evaluation
from lrc.engine.interpreter import Interpreter
from lrc.errors import InputError, located, refuse
from lrc.language.formulas.terms import SUBJECT, Input, Measured
from lrc.language.program import Choices, Program
from lrc.language.source.yaml_tree import Text
from lrc.language.values.fields import Field
from lrc.language.values.intervals import parse_interval
from lrc.language.values.scales import NO
from lrc.notes import MOST_NOTED, Message, Notes
from lrc.phrases import Phrase, explained
from lrc.readers.geodata.systems import parse_crs, refuse_local
from lrc.result.entity_table import EntityTable, Origins, dataset_of
from lrc.spatial.earth import GEOGRAPHIC, true_areas
from lrc.spatial.grid import MOST_CELLS, Cells, Pieces, lay_grid, size_text, sketched_grid
from lrc.spatial.places import Places

_ABOUT_A_CELL = 1.05
_SIDES = {"deg": "0.0001 .. 10", "m": "1 .. 1e6"}


def grid_lines(
    program: Program, stated: GridLines | None, shapes: Column | None
) -> GridLines | None:
    """The grid to lay, if any.

    The rule file's own grid is not laid over subjects that are no larger than its cells.
    """
    if stated:
        return None if stated.size == "none" else stated
    if not program.file.grid or shapes is None or not (shapely.area(shapes) > 0).all():
        return None
    side, in_degrees = _side(program, program.file.grid)
    are_cells = (shapely.area if in_degrees else true_areas)(
        shapes
    ).max() <= _ABOUT_A_CELL * side**2
    return None if are_cells else GridLines(size=program.file.grid)


def lay_cells(program: Program, lines: GridLines, outlines: Column) -> Cells:
    """The cells of a grid, clipped to the outlines."""
    side, in_degrees = _side(program, lines.size)
    with located(lines.size.place):
        crs = _geographic(program, lines) if in_degrees else _projected(lines)
        return lay_grid(outlines, side, crs)


def _geographic(program: Program, lines: GridLines) -> pyproj.CRS:
    if lines.crs:
        cause = Phrase("a grid in degrees follows the meridians and parallels of WGS 84")
        refuse(cause, lines.crs.place, Phrase("leave out its `crs`"))
    if program.asked(SUBJECT, *SLOPES):
        cause = Phrase(
            "these rules take slopes between square cells, and cells in degrees are not square"
        )
        refuse(cause, hint=Phrase("give the size in metres"))
    return GEOGRAPHIC


def _projected(lines: GridLines) -> pyproj.CRS | None:
    crs = parse_crs(lines.crs) if lines.crs else None
    if lines.crs and crs:
        refuse_local(crs, lines.crs.place)
    if lines.crs and crs and {axis.unit_name for axis in crs.axis_info} != {"metre"}:
        hint = Phrase("name a projected one, or leave it out; a size such as 0.5 deg needs none")
        refuse(Phrase("a grid's coordinate system must be in metres"), lines.crs.place, hint)
    return crs


def _side(program: Program, written: Text) -> tuple[float, bool]:
    """The side of a cell, and whether that is in degrees. If not, it is in metres."""
    units = program.symbols.units
    label, hint = Phrase("side of a cell").of("zh"), Phrase("write it like 5 km, 500 m or 0.5 deg")
    try:
        Field("grid", units.parse(unit := "deg"), units).read(written)
    except InputError:  # It is no angle.
        unit = "m"
    allowed = parse_interval(Text(_SIDES[unit]))
    size = Field("grid", units.parse(unit), units, range=allowed, label=label)
    with located(written.place):
        if written[-1:] in "0123456789":
            refuse(Phrase("the size of a cell needs its unit"), hint=hint)
        if np.isnan(side := size.read(written)):
            refuse(Phrase("the grid has no size"), hint=hint)
    return side, unit == "deg"


def sketch_of(evaluation: Evaluation) -> Places | None:
    """A schematic grid for maps.

    Cells that come in a table have no place on the earth, but they can be drawn.
    """
    slope = next(iter(evaluation.program.asked(SUBJECT, *SLOPES)), None)
    if slope is None:
        return None
    rows, columns, sides = evaluation.columns(slope.request.operands[1:])
    if (
        np.isnan(rows + columns + sides).any()
        or (np.ptp(rows) + 1) * (np.ptp(columns) + 1) > MOST_CELLS
    ):
        return None
    rows, columns = ((along - along.min()).astype(np.intp) for along in (rows, columns))
    return Places(grid=sketched_grid(rows, columns, float(sides[0])), is_sketch=True)


def carry_over(
    program: Program, choices: Choices, regions: EntityTable, cells: Cells, notes: Notes
) -> EntityTable:
    """The cells as subjects, with the values of their regions.

    Amounts are shared out by area. Other values come from the region with most of the cell.
    """
    pieces, table = cells.pieces, EntityTable(cells.grid.ids())
    largest = _largest_region(pieces, regions)
    table.names = np.array(regions.names_of(range(len(regions))), object)[largest].tolist()
    share = pieces.area / np.bincount(pieces.region, pieces.area)[pieces.region]
    # An amount that one region lacks may follow from its formula, as an area does from the outline.
    known = Interpreter(program, dataset_of({SUBJECT: regions}), choices)
    _check_regions(known, regions, notes)
    for name, column in regions.columns.items():
        named, origins = program.names[SUBJECT][name], regions.origins[name]
        if isinstance(named, Input) and named.about.additive:
            amounts = np.broadcast_to(known.value(named), len(regions))[pieces.region] * share
            files = sorted({source.values.get("file", "") for source in origins.sources})
            source = Message("from_regions", {"files": files})
            table.enter(name, named.type, np.bincount(pieces.cell, amounts), source)
        elif not isinstance(named, Measured) or named.request.of:
            table.columns[name] = column[largest]
            table.origins[name] = Origins(
                origins.sources, origins.which[largest], origins.rows[largest]
            )
    if len(small := np.setdiff1d(np.arange(len(regions)), largest)):
        names = regions.names_of(small[:MOST_NOTED])
        notes.find("", "regions_without_cell", count=len(small), subjects=names)
    grid = cells.grid
    laid = {"count": len(table), "size": size_text(grid.size, grid.crs), "regions": len(regions)}
    if grid.in_degrees:
        notes.tell("", "grid_in_degrees", **laid)
    else:
        notes.tell("", "grid", **laid, crs=_projection_title(grid.crs))
    return table


def _projection_title(crs: pyproj.CRS) -> Phrase:
    if code := crs.to_epsg():
        return explained(crs.name, Phrase("the coordinate system EPSG:{code}", code=code))
    return explained(crs.srs, Phrase("a projection with the parameters {srs}", srs=crs.srs))


def _check_regions(known: Interpreter, regions: EntityTable, notes: Notes) -> None:
    for check in known.program.checks:
        if check.about.before_grid:
            failing = np.flatnonzero(np.broadcast_to(known.value(check.holds), len(regions)) == NO)
            if names := regions.names_of(failing[:MOST_NOTED]):
                values = {"check": check.name, "count": len(failing), "subjects": names}
                if check.about.caution:
                    notes.doubt("", "region_check", regions.names_of(failing), **values)
                else:
                    notes.find("", "region_check", **values)
    for named in known.program.inputs().values():
        if named.believable and named.about.additive:
            amounts = np.broadcast_to(known.value(named), len(regions))
            if len(rows := np.flatnonzero(named.believable.excludes(amounts))):
                names, found = regions.names_of(rows), amounts[rows].tolist()
                notes.doubt(
                    "",
                    "unbelievable",
                    names,
                    name=named.name,
                    rows=names[:MOST_NOTED],
                    values=found,
                )


def _largest_region(pieces: Pieces, regions: EntityTable) -> Positions:
    """The region with most of each cell.

    A tie goes to the first id, so that the order of the file's rows never matters.
    """
    rank = np.argsort(np.argsort(np.array(regions.ids, str)))
    order = np.lexsort((rank[pieces.region], -np.round(pieces.area, 3), pieces.cell))
    return pieces.region[order[np.flatnonzero(np.diff(pieces.cell[order], prepend=NOWHERE))]]
