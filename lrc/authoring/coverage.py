"""Which rows, thresholds, constants and bare numbers the examples' expected values rest on."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from lrc.assessment.worked_examples import WHERE_AND_WHEN, Trial
from lrc.engine.columns import Mask, is_missing
from lrc.engine.operations import row_of
from lrc.errors import Place
from lrc.language.formulas.parser import Node
from lrc.language.formulas.terms import (
    Aggregate,
    Input,
    Literal,
    Lookup,
    Measured,
    Named,
    Rule,
    Select,
    Term,
)
from lrc.language.values.intervals import Bound
from lrc.language.values.numbers import first_float
from lrc.language.values.scales import NO
from lrc.language.values.tables import Bands, Factors, Points, Printed


@dataclass(frozen=True)
class Edge:
    """A threshold that could move one printed step, down or up, with no example noticing."""

    start: Bound
    open_below: bool
    open_above: bool


@dataclass(frozen=True)
class _Entered:
    """A row of a table that a case reached, and the value that it was entered with."""

    trial: Trial
    entry: Printed
    row: int
    value: float

    def tells(self, row: int, neighbour: int) -> bool:
        """Whether it lies in this row, and its case has the digits to tell it from the next."""
        assert isinstance(self.entry, Bands)
        return self.row == row and not self.trial.overlooks(self.entry, row, neighbour)


class Coverage:
    """The table rows and constants that examples have reached so far.

    It can gather from several rule sets, as a table is known by where it is written.
    """

    def __init__(self) -> None:
        self._entered: dict[tuple[str, str], list[_Entered]] = defaultdict(list)
        self._numbers: set[Place | None] = set()

    def add(self, trial: Trial) -> None:
        walk = _Walk(trial)
        for one in trial.asked:
            rows = np.arange(trial.interpreter.relations.size(one.entity)) == one.row
            walk.visit(one.term, one.entity, rows)
        for entry, row, value in walk.entered:
            self._entered[_identity(entry)].append(_Entered(trial, entry, row, value))
        self._numbers |= {number.place for number in walk.numbers}

    def reaches(self, number: Node) -> bool:
        """Whether an expected value rests on this bare number of a formula."""
        return number.place in self._numbers

    def unreached(self, entry: Printed) -> list[int]:
        """The positions of the rows that no example reaches. A constant has one row."""
        reached = {one.row for one in self._entered[_identity(entry)]}
        return [row for row in range(row_count(entry)) if row not in reached]

    def unpinned(self, table: Bands) -> Iterator[Edge]:
        """The thresholds that lack an example just beside them, on one side or both."""
        entered = self._entered[_identity(table)]
        for above, (*_, start) in enumerate(() if table.listed else table.joints(), 1):
            lower, higher = (
                first_float(start.value + shift, start.included)
                for shift in (-table.step, table.step)
            )
            below_held = any(one.value >= lower and one.tells(above - 1, above) for one in entered)
            above_held = any(one.value < higher and one.tells(above, above - 1) for one in entered)
            if not (below_held and above_held):
                yield Edge(start, not below_held, not above_held)


def row_count(entry: Printed) -> int:
    if isinstance(entry, Bands | Points):
        return len(entry.rows)
    return len(entry.cells) if isinstance(entry, Factors) else 1


def _identity(entry: Printed) -> tuple[str, str]:
    place = entry.about.ref.place
    return entry.name, place.where if place else ""


class _Walk:
    """A walk from the expected values of one case down to the tables and constants.

    It follows only the branches that were taken. A missing value rests on nothing.
    """

    def __init__(self, trial: Trial) -> None:
        self.interpreter = trial.interpreter
        self.entered: list[tuple[Printed, int, float]] = []
        self.numbers: list[Node] = []
        self._seen: dict[tuple[Term, str], Mask] = {}

    def visit(self, term: Term, entity: str, rows: Mask) -> None:
        value, relations = self.interpreter.value, self.interpreter.relations
        seen = self._seen.get((term, entity), np.False_)
        if not (rows := rows & ~seen & ~is_missing(value(term, entity))).any():
            return None
        self._seen[term, entity] = seen | rows
        operands = term.operands
        match term:
            case Named() if term.entity != entity:
                owners = relations.owner(entity, term.entity)[rows]
                above = np.isin(np.arange(relations.size(term.entity)), owners)
                return self.visit(term, term.entity, above)
            case Input() | Rule():
                rows = rows & is_missing(self.interpreter.given(term))
            case Measured() if self.interpreter.statistic(term):
                entity, operands = term.request.of or entity, term.request.operands
                rows = np.ones(relations.size(entity), bool)
            case Measured() if self.interpreter.rows(entity).columns.keys() >= set(WHERE_AND_WHEN):
                operands = term.request.operands
            case Literal(constant=constant) if constant:
                self.entered.append((constant, 0, 0.0))
            case Literal(written=number) if number:
                self.numbers.append(number)
            case Lookup():
                keys = [np.broadcast_to(value(key, entity), rows.shape)[rows] for key in operands]
                found = zip(row_of(term, keys).tolist(), keys[0].tolist(), strict=True)
                self.entered += [(term.table, row, number) for row, number in found]
            case Select(operands=(selector, *branches)):
                for code, branch in enumerate(branches):
                    self.visit(branch, entity, rows & (value(selector, entity) == code))
                operands = (selector,)
            case Aggregate(operands=(carried, where), part=part):
                below = np.append(rows, False)[relations.owner(part, entity)]
                self.visit(where, part, below)
                return self.visit(carried, part, below & (value(where, part) != NO))
        for operand in operands:
            self.visit(operand, entity, rows)
