"""Tries the combinations of measures, and keeps those from which nothing can be spared.

Combinations are tried from the lightest up. One that holds a complying one is not minimal, whatever
comes of it, so it is skipped.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import reduce

import numpy as np

from lrc import progress
from lrc.advice.measure_states import Costs, MeasureState, measure_states, with_measures
from lrc.engine.columns import Column, Mask
from lrc.engine.evaluation import Evaluation
from lrc.engine.exact import differs
from lrc.errors import refuse
from lrc.firmness.sensitive_inputs import worked_terms
from lrc.language.formulas.parser import COMPARISONS
from lrc.language.formulas.terms import Call
from lrc.language.program import Program
from lrc.language.values.scales import NO, YES, YES_NO
from lrc.phrases import Phrase

MOST_COMBINATIONS = 3_000_000
_TOGETHER = 4_096


@dataclass(frozen=True)
class Solution:
    """A combination that is enough: each measure taken with its option, and what comes of it."""

    taken: list[tuple[MeasureState, int]]
    cost: float | None
    after: Evaluation


@dataclass(frozen=True)
class Advice:
    """What the search found for one subject.

    `undecided` counts the combinations that gave no result. `strongest` takes every measure.
    """

    alone: Evaluation
    solutions: list[Solution]
    combinations: int
    undecided: int
    row_by_row: bool
    strongest: Evaluation


def can_advise(program: Program) -> bool:
    return bool(program.measures) and program.main.type is YES_NO


def goal_of(program: Program) -> int:
    return NO if program.worse_is_higher else YES


def advise(evaluation: Evaluation, position: int, costs: Costs) -> Advice:
    alone = replace(evaluation, data=evaluation.data.taking(np.array([position])))
    states, row_by_row = _effective(alone, measure_states(alone, row_by_row=True)), True
    if math.prod(_shape(states)) > MOST_COMBINATIONS:
        states, row_by_row = _effective(alone, measure_states(alone, row_by_row=False)), False
    if math.prod(shape := _shape(states)) > MOST_COMBINATIONS:
        refuse(
            Phrase("the measures have more than {most:,} combinations", most=MOST_COMBINATIONS),
            hint=Phrase("declare fewer"),
        )
    weight = reduce(np.add.outer, map(np.arange, shape), np.zeros((), np.int16)).ravel()
    covered, minimal, undecided = np.zeros(shape, bool), [], 0
    for total in range(int(weight.max()) + 1):
        open_ = np.flatnonzero((weight == total) & ~covered.ravel())
        for start in range(0, len(open_), _TOGETHER):
            progress.report("trying_measures", total, int(weight.max()))
            among = open_[start : start + _TOGETHER]
            levels = np.array(np.unravel_index(among, shape) if states else np.zeros((0, 1), int)).T
            (results,) = with_measures(alone, states, levels).columns([alone.program.main])
            complies = results == goal_of(alone.program)
            covered.ravel()[among[complies]] = True
            minimal += list(levels[complies])
            undecided += int((results < 0).sum())
        for axis in range(len(shape)):
            np.logical_or.accumulate(covered, axis, out=covered)
    solutions = [_solution(alone, states, levels, costs) for levels in minimal]
    solutions.sort(key=lambda one: (one.cost is None, one.cost, len(one.taken)))
    strongest = with_measures(alone, states, np.array([shape], int).reshape(1, -1) - 1)
    return Advice(alone, solutions, covered.size, undecided, row_by_row, strongest)


def _shape(states: Sequence[MeasureState]) -> tuple[int, ...]:
    return tuple(len(state.rungs) + 1 for state in states)


def _effective(alone: Evaluation, states: list[MeasureState]) -> list[MeasureState]:
    """The measures that move something which is compared, alone or among all the others."""
    strongest, own = np.array(_shape(states), int) - 1, np.eye(len(states), dtype=int)
    levels = np.vstack([0 * strongest, strongest, own * strongest, (1 - own) * strongest])
    copies, moves = with_measures(alone, states, levels), np.zeros(len(states), bool)
    interpreter, steps = copies.interpreter(0, len(levels)), worked_terms(alone)
    compared = [
        (o, e)
        for t, e in steps
        if isinstance(t, Call) and t.function in COMPARISONS
        for o in t.operands
    ]
    for term, entity in (*compared, steps[-1]):
        size = interpreter.relations.size(entity)
        values = np.broadcast_to(interpreter.value(term, entity), size).reshape(
            len(levels), size // len(levels)
        )
        moves |= _moved(values[2 : 2 + len(states)], values[0]) | _moved(
            values[2 + len(states) :], values[1]
        )
    return [state for state, has_effect in zip(states, moves, strict=True) if has_effect]


def _moved(values: Column, baseline: Column) -> Mask:
    return np.asarray(differs(values, np.broadcast_to(baseline, values.shape)).any(axis=1))


def _solution(
    alone: Evaluation, states: Sequence[MeasureState], levels: Column, costs: Costs
) -> Solution:
    taken = [
        (state, state.rungs[level - 1])
        for state, level in zip(states, levels.tolist(), strict=True)
        if level
    ]
    prices = [state.cost(rung, costs) for state, rung in taken]
    cost = None if None in prices or not costs else math.fsum(filter(None, prices))
    return Solution(taken, cost, with_measures(alone, states, levels[None]))
