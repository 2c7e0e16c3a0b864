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
from lrc.advice.measure_states import Costs, Knob, knobs_of, turned
from lrc.engine.columns import Column, Mask
from lrc.engine.evaluation import Evaluation
from lrc.engine.exact import differs
from lrc.errors import refuse
from lrc.firmness.sensitive_inputs import worked_terms
from lrc.language.formulas.parser import COMPARISONS
from lrc.language.formulas.terms import Call
from lrc.language.program import Program
from lrc.language.values.scales import NO, YES, YES_NO

MOST_COMBINATIONS = 3_000_000
_TOGETHER = 4_096


@dataclass(frozen=True)
class Solution:
    """Each knob that is turned, with the option that it takes."""

    taken: list[tuple[Knob, int]]
    cost: float | None
    after: Evaluation


@dataclass(frozen=True)
class Advice:
    """`undecided` counts the combinations that gave no result. `strongest` takes every measure."""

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
    knobs, row_by_row = _effective(alone, knobs_of(alone, row_by_row=True)), True
    if math.prod(_shape(knobs)) > MOST_COMBINATIONS:
        knobs, row_by_row = _effective(alone, knobs_of(alone, row_by_row=False)), False
    if math.prod(shape := _shape(knobs)) > MOST_COMBINATIONS:
        refuse(
            f"the measures have more than {MOST_COMBINATIONS:,} combinations", hint="declare fewer"
        )
    weight = reduce(np.add.outer, map(np.arange, shape), np.zeros((), np.int16)).ravel()
    covered, minimal, undecided = np.zeros(shape, bool), [], 0
    for total in range(int(weight.max()) + 1):
        open_ = np.flatnonzero((weight == total) & ~covered.ravel())
        for start in range(0, len(open_), _TOGETHER):
            progress.report("trying_measures", total, int(weight.max()))
            among = open_[start : start + _TOGETHER]
            levels = np.array(np.unravel_index(among, shape) if knobs else np.zeros((0, 1), int)).T
            (results,) = turned(alone, knobs, levels).columns([alone.program.main])
            complies = results == goal_of(alone.program)
            covered.ravel()[among[complies]] = True
            minimal += list(levels[complies])
            undecided += int((results < 0).sum())
        for axis in range(len(shape)):
            np.logical_or.accumulate(covered, axis, out=covered)
    solutions = [_solution(alone, knobs, levels, costs) for levels in minimal]
    solutions.sort(key=lambda one: (one.cost is None, one.cost, len(one.taken)))
    strongest = turned(alone, knobs, np.array([shape], int).reshape(1, -1) - 1)
    return Advice(alone, solutions, covered.size, undecided, row_by_row, strongest)


def _shape(knobs: Sequence[Knob]) -> tuple[int, ...]:
    return tuple(len(knob.rungs) + 1 for knob in knobs)


def _effective(alone: Evaluation, knobs: list[Knob]) -> list[Knob]:
    """Leaves out a knob that moves nothing which is compared, alone or among all the others."""
    strongest, own = np.array(_shape(knobs), int) - 1, np.eye(len(knobs), dtype=int)
    levels = np.vstack([0 * strongest, strongest, own * strongest, (1 - own) * strongest])
    copies, moves = turned(alone, knobs, levels), np.zeros(len(knobs), bool)
    interpreter, steps = copies.interpreter(0, len(levels)), worked_terms(alone)
    compared = [
        (o, e)
        for t, e in steps
        if isinstance(t, Call) and t.function in COMPARISONS
        for o in t.operands
    ]
    for term, entity in (*compared, steps[-1]):
        size = interpreter.family.size(entity)
        values = np.broadcast_to(interpreter.value(term, entity), size).reshape(
            len(levels), size // len(levels)
        )
        moves |= _moved(values[2 : 2 + len(knobs)], values[0]) | _moved(
            values[2 + len(knobs) :], values[1]
        )
    return [knob for knob, has_effect in zip(knobs, moves, strict=True) if has_effect]


def _moved(values: Column, baseline: Column) -> Mask:
    return np.asarray(differs(values, np.broadcast_to(baseline, values.shape)).any(axis=1))


def _solution(alone: Evaluation, knobs: Sequence[Knob], levels: Column, costs: Costs) -> Solution:
    taken = [
        (k, k.rungs[level - 1]) for k, level in zip(knobs, levels.tolist(), strict=True) if level
    ]
    prices = [knob.cost(rung, costs) for knob, rung in taken]
    cost = None if None in prices or not costs else math.fsum(filter(None, prices))
    return Solution(taken, cost, turned(alone, knobs, levels[None]))
