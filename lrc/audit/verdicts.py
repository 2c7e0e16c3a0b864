"""Each subject's verdict, the first step that differs, and what could explain it."""

import itertools
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from lrc.audit.claims import Claims, Unchecked
from lrc.audit.comparison import Comparison
from lrc.engine.columns import Column, Mask, Positions, is_missing, missing_where, nothing
from lrc.engine.dataset import CHUNK
from lrc.engine.exact import differs
from lrc.firmness.overall import possible_results
from lrc.language.formulas.terms import SUBJECT, Named, Term, in_order_of_working, readings_beneath
from lrc.result.outcome import Outcome

VERDICTS = ("understated", "overstated", "unverifiable", "confirmed")
UNDERSTATED, OVERSTATED, UNVERIFIABLE, CONFIRMED, LEFT_OUT = range(5)
_MOST_COMBINATIONS = 256


@dataclass(frozen=True)
class Difference:
    """A value that is claimed otherwise than the rules give it, for this row of its entity."""

    named: Named
    claimed: float
    expected: float
    row: int = 0


@dataclass(frozen=True)
class Case:
    """The audit of one subject.

    Each explanation is a least set of other readings that gives all its claims.

    `possible` is the worst and the best that an unverifiable subject can be. Where the table
    has no column of the main result, `implied` is the one that its other claims lead to.
    """

    position: int
    verdict: str
    claimed: float
    computed: float
    differences: list[Difference]
    explanations: list[tuple[str, ...]]
    same_result_under: list[str]
    within_rounding: bool
    lacking: tuple[str, ...]
    possible: tuple[float, float] | None
    impossible: bool
    implied: float | None
    unchecked: list[Unchecked]


class Audit:
    """A table's claims, compared with an outcome."""

    def __init__(self, outcome: Outcome, claims: Claims) -> None:
        self.outcome = outcome
        self.claims = claims
        self.main = outcome.program.main
        worked = in_order_of_working(self.main, *claims.values)
        self._components = {} if claims.unchecked is None else _components(worked, self.main)
        places = {
            named: (worked.index(self._components.get(named, named)), n)
            for n, named in enumerate(worked)
        }
        claimed = {
            named: claims.values[named] for named in sorted(claims.values, key=places.__getitem__)
        }
        self._comparison = comparison = Comparison(outcome.evaluation, claimed, claims.slack)
        (self.computed,) = outcome.columns(self.main)
        self.differs = self._for_any(comparison.differing)
        self.claims_something = self._for_any({n: ~is_missing(c) for n, c in claimed.items()})
        self.is_implied = self.main not in claimed
        self.claimed = (
            missing_where(~self.claims_something, comparison.implied(self.main))
            if self.is_implied
            else claimed[self.main]
        )

    def _for_any(self, rows: dict[Named, Mask]) -> Mask:
        each = [self._comparison.for_any_row(named, own) for named, own in rows.items()]
        return np.asarray(np.logical_or.reduce([np.zeros(len(self.computed), bool), *each]))

    @cached_property
    def verdicts(self) -> Column:
        milder = (self.claimed < self.computed) == self.outcome.program.worse_is_higher
        return np.select(
            [
                ~self.claims.present,
                is_missing(self.claimed) | is_missing(self.computed),
                ~differs(self.claimed, self.computed)
                if self.is_implied
                else self._comparison.agreeing[self.main],
                milder,
            ],
            [LEFT_OUT, UNVERIFIABLE, CONFIRMED, UNDERSTATED],
            OVERSTATED,
        )

    @cached_property
    def is_open(self) -> Mask:
        """Which subjects need a second look. To claim nothing of an undecided one is no fault."""
        silent = is_missing(self.claimed) & is_missing(self.computed)
        silent &= ~(self.claims_something & self.is_implied)
        is_open = self.differs | ((self.verdicts != CONFIRMED) & ~silent)
        is_open[list(self._unchecked_cells)] = True
        return np.asarray(is_open)

    @cached_property
    def _unchecked_cells(self) -> dict[int, list[Unchecked]]:
        cells = defaultdict(list)
        for piece in self.claims.unchecked or ():
            if piece.subject is not None:
                cells[piece.subject].append(piece)
        return dict(cells)

    @property
    def finds_fault(self) -> bool:
        unread_claims = any(piece.reason for piece in self.claims.unchecked or ())
        return bool(self.is_open.any() or self.claims.unmatched or unread_claims)

    @cached_property
    def order(self) -> Positions:
        """The submitted subjects: understatements first, and among them the widest."""
        apart = np.where(
            self.verdicts < UNVERIFIABLE, np.abs(self.claimed - self.computed * 1.0), 0
        )
        keys = (
            self.claims.rows,
            -apart,
            ~self.is_open,
            ~self.differs,
            ~self.impossible,
            self.verdicts,
        )
        order = np.lexsort(keys)
        return order[self.claims.present[order]]

    @property
    def left_out(self) -> Positions:
        return np.flatnonzero(~self.claims.present)

    @property
    def unchecked(self) -> dict[Named, int]:
        """In how many cells a claimed step could not be worked out."""
        expected = self._comparison.expected
        counts = {
            named: int((~is_missing(column) & is_missing(expected[named])).sum())
            for named, column in self._comparison.claimed.items()
        }
        return {named: count for named, count in counts.items() if count and named is not self.main}

    def case(self, at: int) -> Case:
        undecided = bool(is_missing(self.computed[at]))
        explanations = self._explanations.get(at, [])
        return Case(
            at,
            VERDICTS[self.verdicts[at]],
            float(nothing(self.main.type) if self.is_implied else self.claimed[at]),
            float(self.computed[at]),
            self._differences(at),
            explanations,
            [] if explanations else self._same_results.get(at, []),
            bool(self._within_rounding[at]),
            self.outcome.shortfall[at],
            (float(self._possible[0, at]), float(self._possible[1, at])) if undecided else None,
            bool(self.impossible[at]),
            float(self.claimed[at]) if self.is_implied and self.claims_something[at] else None,
            self._unchecked_cells.get(at, []),
        )

    def _differences(self, at: int) -> list[Difference]:
        """A subject's differences.

        In the order of working, but first those that carry through to the main result.
        """
        if not self.differs[at]:
            return []
        comparison, data = self._comparison, self.outcome.evaluation.data
        entities = {named.entity for named in comparison.claimed}
        rows = {e: [at] if e == SUBJECT else data.positions(e, at, at + 1) for e in entities}
        found = [
            Difference(named, float(column[row]), float(comparison.expected[named][row]), int(row))
            for named, column in comparison.claimed.items()
            for row in np.asarray(rows[named.entity])
            if comparison.differing[named][row]
        ]
        carrying: set[Term] = set()
        waiting: list[Term] = [self.main] if len(found) > 1 else []
        while waiting:
            term = waiting.pop()
            agrees = (
                isinstance(term, Named)
                and term in comparison.agreeing
                and comparison.agreeing[term][rows[term.entity]].all()
            )
            if term not in carrying and not agrees:
                carrying.add(term)
                waiting += term.operands
        carrying |= {named for named, of in self._components.items() if of in carrying}
        return sorted(found, key=lambda one: one.named not in carrying)

    def _in_chunks(self, subjects: Mask) -> Iterator[tuple[Positions, Comparison]]:
        positions = np.flatnonzero(subjects)
        for start in range(0, len(positions), CHUNK):
            among = positions[start : start + CHUNK]
            yield among, self._comparison.taking(among)

    @cached_property
    def _possible(self) -> Column:
        ends = np.full((2, len(self.claimed)), np.nan)
        undecided = np.flatnonzero(is_missing(self.computed) & self.claims.present)
        ends[:, undecided] = possible_results(self.outcome.evaluation, undecided)
        return ends

    @cached_property
    def impossible(self) -> Mask:
        low, high = np.sort(self._possible, axis=0)
        slack = self.claims.slack.get(self.main, 0)
        outside = (self.claimed < low - slack) | (self.claimed > high + slack)
        return np.asarray(outside & ~is_missing(self.claimed))

    @cached_property
    def _within_rounding(self) -> Mask:
        within = np.zeros(len(self.claimed), bool)
        for among, comparison in () if self.claims.against else self._in_chunks(self.differs):
            within[among] = comparison.within_rounding()
        return within

    @cached_property
    def _explanations(self) -> dict[int, list[tuple[str, ...]]]:
        found: dict[int, list[tuple[str, ...]]] = defaultdict(list)
        for among, comparison in self._in_chunks(self.differs):
            checked = {n: a | comparison.differing[n] for n, a in comparison.agreeing.items()}
            for choices in itertools.islice(self._other_readings(), _MOST_COMBINATIONS):
                agreeing = comparison.read_as(choices).agreeing
                fits = ~np.logical_or.reduce(
                    [comparison.for_any_row(n, checked[n] & ~agreeing[n]) for n in checked]
                )
                settings = self._settings(choices)
                for at in among[fits].tolist():
                    if not any(set(fewer) <= set(settings) for fewer in found[at]):
                        found[at].append(settings)
        return found

    @cached_property
    def _same_results(self) -> dict[int, list[str]]:
        """Single readings that give the claimed main result, whatever they make of the steps."""
        found: dict[int, list[str]] = defaultdict(list)
        for among, comparison in self._in_chunks(
            (self.verdicts < UNVERIFIABLE) & (not self.is_implied)
        ):
            for choices in itertools.takewhile(lambda c: len(c) == 1, self._other_readings()):
                for at in among[comparison.read_as(choices).agreeing[self.main]].tolist():
                    found[at] += self._settings(choices)
        return found

    def _settings(self, choices: dict[str, int]) -> tuple[str, ...]:
        return tuple(map("=".join, self.outcome.program.chosen(choices).items()))

    def _other_readings(self) -> Iterator[dict[str, int]]:
        """The other choices of readings: one change at a time, then two, and so on."""
        bearing = readings_beneath(*self._comparison.claimed)
        others = [
            [
                (name, code)
                for code in range(len(r.scale.names))
                if code != self.outcome.choices[name]
            ]
            for name, r in self.outcome.program.readings.items()
            if r in bearing and name not in self.outcome.evaluation.fixed_readings
        ]
        for size in range(1, len(others) + 1):
            for chosen in itertools.combinations(others, size):
                yield from map(dict, itertools.product(*chosen))


def _components(worked: list[Named], main: Named) -> dict[Named, Named]:
    """The values that only gather a part's value, and that nothing else rests on; each with that.

    A structure's total may add up its zones' totals. A component of it then stands beside
    the working, and takes the place of the zones' component.
    """
    used = {main, *(term for named in worked for term in _direct(named))}
    return {
        named: max(gathered, key=worked.index)
        for named in worked
        if named not in used and named.entity == SUBJECT
        if (gathered := [term for term in _direct(named) if term.entity != SUBJECT])
    }


def _direct(term: Term) -> Iterator[Named]:
    """The named values in a term's own formula."""
    for operand in term.operands:
        yield from [operand] if isinstance(operand, Named) else _direct(operand)
