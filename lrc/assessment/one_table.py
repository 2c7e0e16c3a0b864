"""Evaluates one table of inputs, from a file or from memory, with no assessment file."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np

from lrc.assessment.geo.slopes_and_totals import ACROSS, measure_across
from lrc.assessment.measuring import enter_measured
from lrc.assessment.result_ranges import refuse_impossible_results
from lrc.assessment.rule_warnings import warn_of_rule_faults
from lrc.assessment.settings import Fills, note_stand_ins, read_settings
from lrc.assessment.tables.ids import ID, NAME
from lrc.assessment.tables.part_sheets import Workbook
from lrc.assessment.tables.parts import warn_of_owners_without_rows
from lrc.assessment.tables.subjects import fields_of, read_subjects
from lrc.engine.columns import Column
from lrc.errors import listing, refuse
from lrc.language.formulas.terms import SUBJECT
from lrc.language.program import Choices, Program
from lrc.notes import Message, Notes
from lrc.phrases import Phrase
from lrc.readers.arrays import read_arrays
from lrc.readers.options import Options
from lrc.result.entity_table import EntityTable
from lrc.result.outcome import Outcome


def evaluate_file(
    program: Program,
    path: Path,
    options: Options,
    readings: Mapping[str, str],
    settings: Mapping[str, Any],
) -> Outcome:
    """The outcome of a table or a workbook."""
    choices, notes = program.choose(readings), Notes()
    fills, workbook = read_settings(program, settings), Workbook(program, path, str(path))
    warn_of_rule_faults(program, notes)
    subjects, features = read_subjects(
        program, path, str(path), workbook.for_subjects(options), notes
    )
    if not subjects.columns and not fills[SUBJECT] and features.shapes is None:
        headers = listing((header.text for header in features.table.headers), 20)
        cause = Phrase("no column is known as an input: {headers}", headers=headers)
        inputs = listing((field.title for field in fields_of(program)), 4)
        hint = Phrase(
            "head them {inputs}, or name them with `columns: {{NAME: HEADER}}`", inputs=inputs
        )
        refuse(cause, features.table.place(), hint)
    outcome = with_parts(workbook, subjects, features.shapes, options, fills, choices, notes)
    note_stand_ins(outcome)
    return outcome


def evaluate_arrays(
    program: Program, table: Any, readings: Mapping[str, str], settings: Mapping[str, Any]
) -> Outcome:
    """The outcome of a data frame, or of a mapping of arrays.

    Rows with no `id` are known by the frame's index, or else by their position.
    """
    choices, fills = program.choose(readings), read_settings(program, settings)[SUBJECT]
    arrays = read_arrays(table, [*fields_of(program), ID, NAME], program.names[SUBJECT])
    size, columns = arrays.size, arrays.columns
    ids: Any = columns.pop("id", None)
    if ids is None:
        index: Any = getattr(table, "index", range(size))
        ids = range(index.start, index.stop, index.step) if hasattr(index, "step") else list(index)
    names = np.asarray(columns.pop("name"), str).tolist() if "name" in columns else None
    tables = {SUBJECT: EntityTable(ids, names, columns, fills=fills)}
    if program.asked(SUBJECT, *ACROSS):
        arrays.vet(0, size)
    measure_across(program, tables, {})
    outcome = Outcome(program=program, choices=choices, entity_tables=tables)
    outcome.coded(program.main, *program.results, vet=arrays.vet)
    refuse_impossible_results(outcome, program.results)
    return outcome


def with_parts(
    workbook: Workbook,
    subjects: EntityTable,
    shapes: Column | None,
    options: Options,
    fills: Fills,
    choices: Choices,
    notes: Notes,
) -> Outcome:
    """The outcome of subjects that were read, with the parts on their workbook's other sheets."""
    program, tables = workbook.program, {SUBJECT: subjects}
    workbook.read_parts(tables, options, notes)
    warn_of_owners_without_rows(program, tables, notes)
    for entity, table in tables.items():
        table.fills = fills[entity]
    if shapes is None:
        enter_measured(program, subjects, "is_cell", lambda: False, Message("from_ellipsoid"))
    else:
        # Only geodata need the libraries that take a second to load.
        from lrc.assessment.geo.subject_shapes import SubjectShapes

        subject_shapes = SubjectShapes(program, subjects, shapes)
        subject_shapes.measure()
        subject_shapes.measure_around()
    measure_across(program, tables, {})
    outcome = Outcome(program=program, choices=choices, entity_tables=tables, notes=notes)
    refuse_impossible_results(outcome)
    return outcome
