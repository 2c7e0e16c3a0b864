"""Where claimed values differ from those that the rules give."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from lrc.engine.columns import Column, Mask, Positions, dtype_of, filled, is_missing, missing_where
from lrc.engine.evaluation import Evaluation
from lrc.engine.exact import differs
from lrc.engine.interpreter import Interpreter
from lrc.firmness.bounds import Bounds
from lrc.language.formulas.functions import ROUNDINGS
from lrc.language.formulas.possible_values import PossibleValues
from lrc.language.formulas.terms import SUBJECT, Call, Named, Term, beneath
from lrc.language.values.scales import Scale

# Noise: of a number exactly half a digit away, and of one that was worked out from long decimals.
_NOISE = 1e-9


@dataclass(frozen=True)
class Comparison:
    """Claimed values beside those that an evaluation gives."""

    evaluation: Evaluation
    claimed: Mapping[Named, Column]
    slack: Mapping[Named, Column]

    def taking(self, subjects: Positions) -> "Comparison":
        """These subjects, which are in rising order, with the rows of their parts."""
        data, rows = self.evaluation.data, {SUBJECT: subjects}
        for part in {named.entity for named in (*self.claimed, *self.slack)} - {SUBJECT}:
            own = np.flatnonzero(np.isin(whose := data.subject_of(part), subjects))
            rows[part] = own[np.argsort(whose[own], kind="stable")]
        return Comparison(
            replace(self.evaluation, data=data.taking(subjects)),
            {named: column[rows[named.entity]] for named, column in self.claimed.items()},
            {named: column[rows[named.entity]] for named, column in self.slack.items()},
        )

    def for_any_row(self, named: Named, rows: Mask) -> Mask:
        """Which subjects have one of these rows of a value's entity."""
        if named.entity == SUBJECT:
            return rows
        data = self.evaluation.data
        return np.bincount(data.subject_of(named.entity)[rows], minlength=data.size) > 0

    def implied(self, main: Named) -> Column:
        """The main result that the claims lead to, with each that differs taken as claimed."""
        data, wrong = self.evaluation.data, self.differing
        implied = np.empty(data.size, dtype_of(main.type))
        for start, stop in data.chunks():
            interpreter = _ClaimsFirst(self.evaluation, start, stop)
            for named, column in self.claimed.items():
                rows = data.positions(named.entity, start, stop)
                interpreter.claimed[named] = missing_where(~wrong[named][rows], column[rows])
            implied[start:stop] = interpreter.value(main)
        return implied

    def read_as(self, choices: Mapping[str, int]) -> "Comparison":
        chosen = {**self.evaluation.choices, **choices}
        return replace(self, evaluation=replace(self.evaluation, choices=chosen))

    @cached_property
    def expected(self) -> dict[Named, Column]:
        """What each claimed value should be. Where inputs lack, it follows from earlier claims."""
        size = self.evaluation.data.size
        own = [named for named in self.claimed if named.entity == SUBJECT]
        expected = {named: np.empty(size, dtype_of(named.type)) for named in own}
        reach = PossibleValues()
        exact = [named for named in own if _is_exact(named, reach)]
        for start, stop in self.evaluation.data.chunks():
            interpreter = _TrustingInterpreter(self.evaluation, start, stop)
            interpreter.claimed = {named: self.claimed[named][start:stop] for named in exact}
            for named, column in expected.items():
                value = interpreter.value(named)
                column[start:stop] = interpreter.worked_out.get(named, value)
        for part in {named.entity for named in self.claimed} - {SUBJECT}:
            names = [named for named in self.claimed if named.entity == part]
            expected |= zip(names, self.evaluation.columns(names, part), strict=True)
        return expected

    @cached_property
    def agreeing(self) -> dict[Named, Mask]:
        """Where each claim agrees.

        A number agrees within its printed precision, or as the rules themselves round it.
        """
        agreeing = {named: self._agrees(named, self.expected[named]) for named in self.claimed}
        for named, rounding in self._roundings():
            agreeing[named] |= self._agrees(named, *self.evaluation.columns([rounding]))
        return agreeing

    @cached_property
    def differing(self) -> dict[Named, Mask]:
        return {
            named: ~(self.agreeing[named] | is_missing(column) | is_missing(self.expected[named]))
            for named, column in self.claimed.items()
        }

    def within_rounding(self) -> Mask:
        """Whether the digits that the table's inputs leave out could make up every difference."""
        size = self.evaluation.data.size
        given = {
            named: slack * (1 - _NOISE)
            for named, slack in self.slack.items()
            if named.entity == SUBJECT
        }
        bounds, within = (
            Bounds(self.evaluation.interpreter(0, size, True), given),
            np.ones(size, bool),
        )
        for named, column in self.claimed.items():
            if named.entity != SUBJECT:
                within &= ~self.for_any_row(named, self.differing[named])
                continue
            (low, high), slack = bounds.of(named), self.slack.get(named, 0)
            known = ~is_missing(bounds.interpreter.value(named))
            within &= ~self.differing[named] | (
                known & (low - slack <= column) & (column <= high + slack)
            )
        return within

    def _agrees(self, named: Named, expected: Column) -> Mask:
        claimed = self.claimed[named]
        same = ~differs(claimed, expected) & ~is_missing(claimed)
        if isinstance(named.type, Scale):
            return same
        allowed = self.slack[named] + np.abs(expected) * _NOISE
        return np.asarray(same | (np.abs(claimed - expected) <= allowed))

    def _roundings(self) -> Iterator[tuple[Named, Term]]:
        for term in beneath(*self.evaluation.program.results):
            if isinstance(term, Call) and term.function in ROUNDINGS:
                rounded = term.operands[0]
                if (
                    isinstance(rounded, Named)
                    and rounded in self.claimed
                    and rounded.entity == SUBJECT
                ):
                    yield rounded, term


def _is_exact(named: Named, reach: PossibleValues) -> bool:
    """Whether a claim can be built on.

    A word or a score. Any other number may have been rounded for print.
    """
    values = reach.values(named)
    return values is not None and all(value.denominator == 1 for value in values)


class _TrustingInterpreter(Interpreter):
    """An interpreter that takes a claimed value on trust where the rules give none."""

    def __init__(self, evaluation: Evaluation, start: int, stop: int) -> None:
        super().__init__(
            evaluation.program, evaluation.data.between(start, stop), evaluation.choices
        )
        self.claimed: dict[Term, Column] = {}
        self.worked_out: dict[Term, Column] = {}

    def _compute(self, term: Term, entity: str) -> Column:
        column = super()._compute(term, entity)
        if entity != SUBJECT or term not in self.claimed:
            return column
        self.worked_out[term] = column
        return filled(np.asarray(column), self.claimed[term])


class _ClaimsFirst(_TrustingInterpreter):
    """An interpreter that takes a claimed value even where the rules give another."""

    def _compute(self, term: Term, entity: str) -> Column:
        column = Interpreter._compute(self, term, entity)
        if isinstance(term, Named) and term.entity == entity and term in self.claimed:
            return filled(self.claimed[term], np.asarray(column))
        return column
