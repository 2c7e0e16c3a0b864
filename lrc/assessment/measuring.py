"""Answers the measurements that a rule set asks for, each in the unit that it declared."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np

from lrc.engine.columns import Column, Positions, dtype_of
from lrc.engine.dataset import Dataset, Rows
from lrc.engine.evaluation import Evaluation
from lrc.engine.exact import scaled
from lrc.language.formulas.terms import SUBJECT, Measured, Request
from lrc.language.program import Choices, Program
from lrc.language.values.units import Unit
from lrc.notes import Message
from lrc.result.entity_table import EntityTable, dataset_of


def enter_measured(
    program: Program,
    subjects: EntityTable,
    measurement: str,
    measure: Callable[[], Any],
    source: Message,
    of: str = "",
    at: Positions | None = None,
) -> None:
    """Enters a measurement under each name by which the rules ask for it.

    `measure` gives the unit that measurements.py names. It is called only if the rules ask.
    """
    for named in program.measured().values():
        if (named.request.measurement, named.request.of) == (measurement, of):
            enter_one(named, subjects, measure(), source, at)


def enter_one(
    named: Measured,
    subjects: EntityTable,
    values: Any,
    source: Message,
    at: Positions | None = None,
) -> None:
    """Enters one measured value, in the unit that the rules declare for it."""
    subjects.enter(named.name, named.type, as_declared(named, values), source, at)


def operands_of(program: Program, named: Measured, rows: EntityTable) -> list[Column]:
    """What a measurement is taken with. Of a part, that rests on the part's own values alone."""
    entity = named.request.of if named.request.of in program.placed else named.entity
    if entity == SUBJECT:
        return Evaluation(program, dataset_of({SUBJECT: rows}), {}).columns(named.request.operands)
    own = replace(rows.rows(), owners={SUBJECT: np.zeros(len(rows), np.intp)})
    data = Dataset({SUBJECT: Rows(1), entity: own})
    return Evaluation(program, data, {}).columns(named.request.operands, entity)


def fixed_operands(
    program: Program, request: Request, choices: Choices | None = None
) -> list[float]:
    """The operands of a measurement that are the same for every row."""
    evaluation = Evaluation(program, Dataset({SUBJECT: Rows(1)}), choices or {})
    return [float(column[0]) for column in evaluation.columns(request.operands)]


def as_declared(named: Measured, values: Any) -> Column:
    """Measured values, converted to the unit that the rules declare."""
    column = np.asarray(values, dtype_of(named.type))
    if isinstance(named.type, Unit) and isinstance(named.request.type, Unit):
        return scaled(column, named.request.type.size / named.type.size)
    return column
