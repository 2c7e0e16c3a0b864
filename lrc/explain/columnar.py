"""The steps of many subjects at once: a few wordings of each step, and the numbers to put in.

Subjects that took the same branches and rows share a step's wording. It is written once, from one
of them, with a blank for each number. Whoever fills in the blanks evaluates nothing.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from lrc.engine.columns import Column, is_missing
from lrc.engine.exact import round_half_up
from lrc.engine.interpreter import Interpreter
from lrc.engine.operations import row_of
from lrc.explain.digits import USUAL_DIGITS, digits_to_differ, printed_column
from lrc.explain.distinct import distinct
from lrc.explain.formatter import Formatter
from lrc.explain.stations import STATIONS, stations_column
from lrc.explain.steps import Explainer, entered_with
from lrc.explain.tree import Line, lines_of
from lrc.language.formulas.parser import COMPARISONS
from lrc.language.formulas.terms import (
    SUBJECT,
    Aggregate,
    Call,
    Input,
    Lookup,
    Measured,
    Named,
    Term,
    beneath,
    in_order_of_working,
)
from lrc.language.program import Program
from lrc.language.values.scales import Scale
from lrc.language.values.tables import Bands, Points
from lrc.result.outcome import Outcome

# Unicode keeps these two for a program's own use, and no text has them.
BLANK = re.compile("\ufdd0(\\d+)\ufdd1")


@dataclass(frozen=True)
class Wording:
    """One wording of a step.

    `brief` is for a step that was shown before. `beneath` names the steps that follow the line, and
    `absorbed` one that it tells as well.
    """

    line: Line
    brief: str
    beneath: list[str]
    absorbed: str
    is_missing: bool


@dataclass(frozen=True)
class StepColumn:
    """One step's wordings, and which of them each subject has."""

    wordings: list[Wording]
    which: Column


class _WithBlanks(Formatter):
    """Leaves a blank for every number that varies between subjects."""

    def __init__(self, formatter: Formatter) -> None:
        self.blanks: dict[tuple[Term, str, int], int] = {}
        super().__init__(formatter.program, formatter.language)

    def _bare(self, term: Term, value: float, digits: int = USUAL_DIGITS) -> str:
        text = super()._bare(term, value, digits)
        varies = any(map(_is_own, beneath(term)))
        return (
            self._blank(term, "", digits)
            if text and varies and not isinstance(term.type, Scale)
            else text
        )

    def fact(self, term: Term, aspect: str, text: str) -> str:
        return self._blank(term, aspect, 0)

    def _blank(self, term: Term, aspect: str, digits: int) -> str:
        return f"\ufdd0{self.blanks.setdefault((term, aspect, digits), len(self.blanks))}\ufdd1"


def stepped(program: Program) -> list[Named]:
    """The subject's values that have a step."""
    worked = in_order_of_working(program.main, *program.results)
    return [named for named in worked if named.entity == SUBJECT]


class ColumnarSteps:
    """Words the steps of all subjects, and gives the numbers for their blanks."""

    def __init__(self, outcome: Outcome, formatter: Formatter) -> None:
        self.outcome = outcome
        self.formatter = formatter
        self._blanked = _WithBlanks(formatter)
        self._names = stepped(outcome.program)

    def steps(self) -> dict[str, StepColumn]:
        size = len(self.outcome.subjects)
        found = {named.name: StepColumn([], np.zeros(size, np.int32)) for named in self._names}
        known: dict[tuple[Named, int], int] = {}
        for start, stop in self.outcome.evaluation.data.chunks():
            explainer = Explainer(
                self.outcome, self._blanked, start, stop, most_part_rows=0, levels=1
            )
            for named in self._names:
                step, state = found[named.name], np.zeros(stop - start, np.int64)
                for column in self._states(named, explainer.interpreter, slice(start, stop)):
                    state *= 1_000_003
                    state += column
                states, which = distinct(state)
                for one in states.tolist():
                    if known.setdefault((named, one), len(step.wordings)) == len(step.wordings):
                        first = start + int((state == one).argmax())
                        step.wordings.append(self._wording(explainer, named, first))
                step.which[start:stop] = np.array([known[named, s] for s in states.tolist()])[which]
        return found

    def filling(self, blank: int) -> tuple[list[str], Column]:
        """The distinct texts for a blank, and which of them each subject has."""
        term, aspect, digits = list(self._blanked.blanks)[blank]
        evaluation = self.outcome.evaluation
        if isinstance(term, Named) and aspect == "row":
            rows, which = distinct(self.outcome.subjects.origins[term.name].rows)
            return list(map(str, rows.tolist())), which
        if isinstance(term, Named) and aspect == STATIONS:
            return stations_column(self.outcome.subjects, term, self.formatter)
        if isinstance(term, Aggregate) and aspect:
            totals = (
                evaluation.interpreter(*chunk).total(term, SUBJECT)
                for chunk in evaluation.data.chunks()
            )
            counts = [total.rows if aspect == "rows" else total.folded for total in totals if total]
            return printed_column(np.concatenate(counts).astype(np.float64), (), USUAL_DIGITS)
        if isinstance(term, Lookup) and isinstance(term.table, Bands) and aspect == "rounded":
            (entered,), step = evaluation.columns(term.operands), float(term.table.step)
            return printed_column(round_half_up(entered / step) * step, (), USUAL_DIGITS)
        values = (
            self.outcome.columns(term) if isinstance(term, Named) else evaluation.columns([term])
        )
        return printed_column(values[0], self.formatter.judges.get(term, ()), digits)

    def _wording(self, explainer: Explainer, named: Named, position: int) -> Wording:
        step = explainer.step(named, position)
        line, own = next(lines_of([step])), self.outcome.program.names[SUBJECT]
        under = (*step.steps[0].steps, *step.steps[1:]) if step.absorbs else step.steps
        names = [inner.name for inner in under if inner.name in own]
        if len(names) < len(under):
            line = replace(line, origin=line.origin or self.formatter.say("rows_on_demand"))
        return Wording(
            line, step.brief, names, step.steps[0].name if step.absorbs else "", step.value is None
        )

    def _states(self, named: Named, interpreter: Interpreter, rows: slice) -> Iterator[Column]:
        """All that a step's wording depends on, beside the numbers in it."""
        yield _state(named, interpreter)
        if isinstance(named, Input | Measured):
            yield is_missing(interpreter.given(named))
        if origins := self.outcome.subjects.origins.get(named.name):
            yield origins.which[rows]
        waiting = list(named.operands)
        while waiting:
            term = waiting.pop()
            yield _state(term, interpreter)
            if not isinstance(term, Named | Aggregate):
                waiting += term.operands
                yield from _finer_states(term, interpreter)
            if entered := entered_with(term):
                yield from self._states(entered, interpreter, rows)


def _is_own(term: Term) -> bool:
    """Whether the data can give each subject a value of its own."""
    return (
        not term.is_statistic if isinstance(term, Measured) else isinstance(term, Input | Aggregate)
    )


def _state(term: Term, interpreter: Interpreter) -> Column:
    """A word; or whether a number is there, and its sign."""
    value = interpreter.value(term)
    return value if isinstance(term.type, Scale) else np.isnan(value) * np.int8(2) + (value < 0)


def _finer_states(term: Term, interpreter: Interpreter) -> Iterator[Column]:
    if isinstance(term, Lookup) and isinstance(term.table, Bands):
        entered = interpreter.value(term.operands[0])
        yield row_of(term, [entered])
        yield np.searchsorted(
            [edge for row in term.table.rows for edge in row.interval.floats], entered, "right"
        )
    elif isinstance(term, Lookup) and isinstance(term.table, Points):
        yield np.searchsorted(term.table.edges, interpreter.value(term.operands[0]), "right")
    elif isinstance(term, Call) and term.function in COMPARISONS:
        left, right = (interpreter.value(operand).astype(np.float64) for operand in term.operands)
        yield digits_to_differ(left, right)
