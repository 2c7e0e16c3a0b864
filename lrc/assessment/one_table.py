"""Evaluates one table of inputs, from a file or from memory, with no assessment file."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np

from lrc.assessment.geo.slopes_and_totals import ACROSS, measure_across
from lrc.assessment.measuring import enter_measured
from lrc.assessment.rule_warnings import tell_of_slips
from lrc.assessment.settings import Fills, read_settings, tell_of_stand_ins
from lrc.assessment.tables.ids import ID, NAME
from lrc.assessment.tables.part_sheets import Book
from lrc.assessment.tables.parts import tell_of_owners_without_rows
from lrc.assessment.tables.subjects import fields_of, read_subjects
from lrc.engine.columns import Column
from lrc.errors import listing, refuse
from lrc.language.formulas.terms import SUBJECT
from lrc.language.program import Choices, Program
from lrc.notes import Message, Notes
from lrc.readers.arrays import read_arrays
from lrc.readers.options import Options
from lrc.result.entity_table import Register
from lrc.result.outcome import Outcome


def evaluate_file(
    program: Program,
    path: Path,
    options: Options,
    readings: Mapping[str, str],
    settings: Mapping[str, Any],
) -> Outcome:
    choices, notes = program.choose(readings), Notes()
    fills, book = read_settings(program, settings), Book(program, path, str(path))
    tell_of_slips(program, notes)
    subjects, features = read_subjects(program, path, str(path), book.for_subjects(options), notes)
    if not subjects.columns and not fills[SUBJECT] and features.shapes is None:
        headers = listing((header.text for header in features.table.headers), 20)
        hint = f"head them {listing(program.inputs(), 4)}, or name them with --column NAME=HEADER"
        refuse(f"no column is known as an input: {headers}", features.table.place(), hint)
    outcome = with_parts(book, subjects, features.shapes, options, fills, choices, notes)
    tell_of_stand_ins(outcome)
    return outcome


def evaluate_arrays(
    program: Program, table: Any, readings: Mapping[str, str], settings: Mapping[str, Any]
) -> Outcome:
    """Rows with no `id` are known by the frame's index, or else by their position."""
    choices, fills = program.choose(readings), read_settings(program, settings)[SUBJECT]
    arrays = read_arrays(table, [*fields_of(program), ID, NAME], program.names[SUBJECT])
    size, columns = arrays.size, arrays.columns
    ids: Any = columns.pop("id", None)
    if ids is None:
        index: Any = getattr(table, "index", range(size))
        ids = range(index.start, index.stop, index.step) if hasattr(index, "step") else list(index)
    names = np.asarray(columns.pop("name"), str).tolist() if "name" in columns else None
    registers = {SUBJECT: Register(ids, names, columns, fills=fills)}
    if program.asked(SUBJECT, *ACROSS):
        arrays.vet(0, size)
    measure_across(program, registers, {})
    outcome = Outcome(program, choices, registers)
    outcome.coded(program.main, *program.results, vet=arrays.vet)
    return outcome


def with_parts(
    book: Book,
    subjects: Register,
    shapes: Column | None,
    options: Options,
    fills: Fills,
    choices: Choices,
    notes: Notes,
) -> Outcome:
    program, registers = book.program, {SUBJECT: subjects}
    book.read_parts(registers, options, notes)
    tell_of_owners_without_rows(program, registers, notes)
    for entity, register in registers.items():
        register.fills = fills[entity]
    if shapes is None:
        enter_measured(program, subjects, "is_cell", lambda: False, Message("from_ellipsoid"))
    else:
        # Only geodata need the libraries that take a second to load.
        from lrc.assessment.geo.subject_shapes import Geography

        geography = Geography(program, subjects, shapes)
        geography.measure()
        geography.measure_around()
    measure_across(program, registers, {})
    return Outcome(program, choices, registers, notes=notes)
