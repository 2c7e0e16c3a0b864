"""What is measured across the subjects, once their own values are known: statistics and slopes."""

import re
from collections.abc import Mapping

import numpy as np

from lrc.assessment.measuring import enter_measured, enter_one
from lrc.engine import across
from lrc.engine.evaluation import Evaluation
from lrc.engine.totals import Total
from lrc.errors import listing, refuse
from lrc.language.formulas.terms import SUBJECT
from lrc.language.measurements import OF_SUBJECTS
from lrc.language.program import Program
from lrc.notes import Message
from lrc.phrases import Phrase
from lrc.result.entity_table import EntityTable, dataset_of
from lrc.spatial import slopes

CELL_ID = re.compile(r"r(\d{1,7})c(\d{1,7})", re.I)
SLOPES = ("steepest_slope", "central_slope")
ACROSS = (*OF_SUBJECTS, *SLOPES)


def enter_cell_places(program: Program, subjects: EntityTable) -> None:
    """Enters the row and column of each cell.

    A cell's id says where it lies, whether lrc laid the grid or a table brings it.
    """
    if program.asked(SUBJECT, "cell_row", "cell_column"):
        found = (CELL_ID.fullmatch(str(identity)) for identity in subjects.ids)
        places = np.array([match.groups() if match else ("nan", "nan") for match in found], float)
        for measurement, column in zip(("cell_row", "cell_column"), places.T, strict=True):
            enter_measured(program, subjects, measurement, column.copy, Message("from_id"))


def measure_across(
    program: Program, tables: Mapping[str, EntityTable], totals: Mapping[str, Total]
) -> None:
    """Enters the statistics of all subjects, and the slopes between neighbouring cells."""
    subjects = tables[SUBJECT]
    enter_cell_places(program, subjects)
    for named in program.asked(SUBJECT, *SLOPES):
        data = dataset_of(tables, totals)
        values, *place = Evaluation(program, data, {}).columns(named.request.operands)
        cells = slopes.Neighbours(values, *place[:2])
        if (repeated := cells.repeated()).any():
            names = listing(subjects.names_of(np.flatnonzero(repeated)))
            refuse(Phrase("these cells have the row and column of another: {names}", names=names))
        slope = getattr(slopes, named.request.measurement)(cells, place[2])
        enter_one(named, subjects, slope, Message("from_neighbours"))
    subjects.statistics = across.of_subjects(program, dataset_of(tables, totals))
