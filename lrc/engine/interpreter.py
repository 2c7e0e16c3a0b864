"""The interpreter: the value of any term, for every row of one chunk of subjects."""

from collections.abc import Mapping

import numpy as np

from lrc.engine.columns import Column, Mask, dtype_of, filled, is_missing, nothing, picked
from lrc.engine.dataset import Dataset, Rows, Statistic
from lrc.engine.exact import scaled
from lrc.engine.operations import OPERATIONS, look_up
from lrc.engine.relations import Relations
from lrc.engine.totals import Selection, Total, statistic_key, total_key
from lrc.language.formulas.terms import (
    SUBJECT,
    Aggregate,
    Call,
    Input,
    Linked,
    Literal,
    Lookup,
    Measured,
    Named,
    Reading,
    Rescale,
    Select,
    Term,
)
from lrc.language.program import Choices, Program


class Interpreter:
    """The values of terms for one chunk of subjects.

    It evaluates on demand. It keeps named values, and with `keep_all` every step between.
    """

    def __init__(
        self, program: Program, data: Dataset, choices: Choices, keep_all: bool = False
    ) -> None:
        self.program = program
        self.data = data
        self.choices = choices
        self.relations = Relations(program.entities, data)
        self._kept_kinds = Term if keep_all else Named
        self._values: dict[tuple[Term, str], Column] = {}
        self._totals: dict[tuple[Aggregate, str], Total | None] = {}
        self._selections: dict[tuple[Term, str, str], Selection] = {}

    def value(self, term: Term, entity: str = SUBJECT) -> Column:
        if (column := self._values.get((term, entity))) is None:
            # Every branch is computed for every row, so a division by zero may be harmless.
            with np.errstate(all="ignore"):
                column = np.asarray(self._compute(term, entity))
            if isinstance(term, self._kept_kinds):
                self._values[term, entity] = column
        return column

    def supposing(self, term: Term, operands: Mapping[Term, Column]) -> Column:
        """The subject's term, if its operands had these values."""
        other = Interpreter(self.program, self.data, self.choices)
        other._values = {(operand, SUBJECT): column for operand, column in operands.items()}
        return other.value(term)

    def rows(self, entity: str) -> Rows:
        return self.relations.rows.get(entity) or Rows(0)

    def given(self, named: Named) -> Column:
        """What the data hold for an input or a measured value. A set value beats an assumption."""
        rows = self.rows(named.entity)
        column = rows.columns.get(named.name, nothing(named.type))
        if isinstance(named, Input) and named.about.assumed and named.name in rows.fills:
            return filled(column, np.array(rows.fills[named.name], column.dtype))
        if named.name not in rows.columns and (taken := self.statistic(named)):
            return column if taken.value is None else np.array(taken.value)
        return column

    def statistic(self, named: Named) -> Statistic | None:
        """The statistic that gives a value, if one does and it was taken."""
        if not (isinstance(named, Measured) and named.is_statistic):
            return None
        return self.rows(SUBJECT).statistics.get(statistic_key(named, self.choices))

    def total(self, aggregate: Aggregate, entity: str) -> Total | None:
        """An aggregate's total for each row of the entity; None if the part is absent."""
        if (aggregate, entity) not in self._totals:
            total = None
            if self.program.entities[aggregate.part].streamed:
                total = self.data.totals.get(total_key(aggregate, self.choices))
            elif aggregate.part in self.relations.rows:
                total = Total.empty(aggregate.function, self.relations.size(entity))
                self.add_rows(total, aggregate, entity)
                total.unknown[self.without_rows(aggregate.part, entity)] += 1
            self._totals[aggregate, entity] = total
        return self._totals[aggregate, entity]

    def without_rows(self, part: str, owner: str) -> Mask:
        """The owners that lack a part which they are required to have."""
        about, size = self.program.entities[part], self.relations.size(owner)
        if about.about.presence != "required" or about.parents != (owner,):
            return np.zeros(size, bool)
        return np.asarray(np.bincount(self.relations.owner(part, owner), minlength=size) == 0)

    def add_rows(self, total: Total, aggregate: Aggregate, entity: str) -> None:
        (value, where), part = aggregate.operands, aggregate.part
        if (rows := self._selections.get((where, part, entity))) is None:
            rows = Selection(self.relations.owner(part, entity), self.value(where, part))
            self._selections[where, part, entity] = rows
        total.add(aggregate.function, rows, self.value(value, part))

    def _compute(self, term: Term, entity: str) -> Column:
        match term:
            case Named() if term.entity != entity:
                return picked(
                    self.value(term, term.entity), self.relations.owner(entity, term.entity)
                )
            case Input():
                return self._input(term)
            case Measured():
                return self.given(term)
            case Named():
                return self.value(term.operands[0], entity)
            case Literal():
                return np.array(float(term.value), dtype_of(term.type))
            case Reading():
                return np.array(self.choices[term.name], np.int8)
            case Rescale():
                return scaled(self.value(term.operands[0], entity), term.factor)
            case Select():
                return self._select(term, entity)
            case Lookup():
                return look_up(term, [self.value(key, entity) for key in term.operands])
            case Aggregate():
                return self._aggregate(term, entity)
            case Call(function="missing"):
                return nothing(term.type)
            case Linked():
                return (self.relations.owner(entity, term.part) >= 0).astype(np.int8)
            case Call(function="given", operands=(Named() as named,)):
                is_set = named.name in self.rows(named.entity).fills
                given = (~is_missing(self.given(named)) | is_set).astype(np.int8)
                return picked(given, self.relations.owner(entity, named.entity))
        assert isinstance(term, Call)
        return OPERATIONS[term.function](
            *[self.value(operand, entity) for operand in term.operands]
        )

    def _input(self, term: Input) -> Column:
        """A given value; else its formula's; else the one that was set; else the default."""
        column = self.given(term)
        if term.operands and is_missing(column).any():
            column = filled(column, self.value(term.operands[0], term.entity))
        fill = self.rows(term.entity).fills.get(term.name, term.default)
        return column if fill is None else filled(column, np.array(fill, column.dtype))

    def _select(self, term: Select, entity: str) -> Column:
        selector, result = self.value(term.operands[0], entity), nothing(term.type)
        for code, branch in enumerate(term.operands[1:]):
            taken = selector == code
            if taken.all():
                return self.value(branch, entity)
            if taken.any():
                result = np.where(taken, self.value(branch, entity), result)
        return result

    def _aggregate(self, term: Aggregate, entity: str) -> Column:
        total = self.total(term, entity)
        return nothing(term.type) if total is None else total.result(term)
