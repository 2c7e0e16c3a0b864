"""Names the inputs for want of which a value is missing. Those that cannot matter are left out."""

from functools import reduce
from typing import TypeAlias

import numpy as np

from lrc.engine.columns import Mask, is_missing
from lrc.engine.interpreter import Interpreter
from lrc.language.formulas.terms import (
    SUBJECT,
    Aggregate,
    Input,
    Measured,
    Named,
    Select,
    Term,
    beneath,
)
from lrc.language.values.scales import NO

# By the name of each missing input, the rows in which it leaves a value missing.
Causes: TypeAlias = dict[str, Mask]
_NO_ROW = np.array(False)


class MissingInputs:
    """The missing inputs behind each missing value of one chunk of subjects."""

    def __init__(self, interpreter: Interpreter) -> None:
        self.interpreter = interpreter
        self._known: dict[tuple[Term, str], Causes] = {}

    def of(self, term: Term, entity: str = SUBJECT) -> Causes:
        """For each name, the rows in which the term is missing because that is."""
        if (term, entity) not in self._known:
            missing = is_missing(self.interpreter.value(term, entity))
            found = self._causes(term, entity, missing) if missing.any() else {}
            self._known[term, entity] = _within(found, missing)
        return self._known[term, entity]

    def _causes(self, term: Term, entity: str, missing: Mask) -> Causes:
        match term:
            case Named() if term.entity != entity:
                owner = self.interpreter.relations.owner(entity, term.entity)
                size = self.interpreter.relations.size(term.entity)
                above = self.of(term, term.entity).items()
                found = {n: np.append(np.broadcast_to(m, size), False)[owner] for n, m in above}
                return _joined(found, {term.entity: owner < 0})
            case Input():
                return self._of_input(term, missing)
            case Measured():
                return self._of_measured(term)
            case Named():
                return _or_else(self.of(term.operands[0], entity), term.key, missing)
            case Select(operands=(selector, *branches)):
                word = self.interpreter.value(selector, entity)
                taken = [(branch, word == code) for code, branch in enumerate(branches)]
                inside = [_within(self.of(b, entity), rows) for b, rows in taken if rows.any()]
                return _joined(self.of(selector, entity), *inside)
            case Aggregate():
                return self._of_aggregate(term, entity)
        return _joined(*(self.of(operand, entity) for operand in term.operands))

    def _of_input(self, term: Input, missing: Mask) -> Causes:
        """Names what the user set out to give: the input, or what its formula needs, or both."""
        if term.about.assumed:
            return _or_else(self.of(term.operands[0], term.entity), term.key, missing)
        if not term.operands or not self.is_fed(term.operands[0]):
            return {term.key: missing}
        needed = self.of(term.operands[0], term.entity)
        if not self._is_supplied(term):
            return _or_else(needed, term.key, missing)
        supplied = {t.key for t in beneath(term) if isinstance(t, Named) and self._is_supplied(t)}
        return {term.key: missing} | {n: rows for n, rows in needed.items() if n in supplied}

    def _of_aggregate(self, term: Aggregate, entity: str) -> Causes:
        interpreter, part = self.interpreter, term.part
        total = interpreter.total(term, entity)
        if total is None:
            sides = interpreter.program.entities[part].parents
            absent = [side for side in sides if side not in interpreter.relations.rows]
            pair = interpreter.program.entities[part].is_pair
            return dict.fromkeys(absent if pair else [part], ~_NO_ROW)
        if interpreter.program.entities[part].streamed:
            unplaced = self._of_placing(part)
            unknown = (total.unknown > 0) & ~_any(unplaced)
            read = [t for t in beneath(term) if isinstance(t, Input)]
            own = {t.key: unknown for t in read if t.entity == part}
            above = [_within(self.of(t), unknown) for t in read if t.entity == SUBJECT]
            return _joined(unplaced, own, *above)
        value, where = term.operands
        concerned = interpreter.value(where, part) != NO
        below = _joined(self.of(where, part), _within(self.of(value, part), concerned))
        owner = interpreter.relations.owner(part, entity)
        # A mean of no rows lacks the part itself.
        none = (total.rows == 0) & (total.unknown == 0)
        return {part: none | interpreter.without_rows(part, entity)} | {
            name: np.bincount(owner[rows & (owner >= 0)], minlength=len(total.rows)) > 0
            for name, rows in below.items()
        }

    def _of_measured(self, term: Measured) -> Causes:
        request, interpreter = term.request, self.interpreter
        if request.of in interpreter.program.placed:
            return {} if request.of in interpreter.data.rows else {request.of: ~_NO_ROW}
        if term.is_statistic and request.of:
            return self._of_placing(request.of)
        taken_with = (self.of(operand, term.entity) for operand in request.operands)
        return _joined(self._of_placing(request.of), *taken_with)

    def _of_placing(self, part: str) -> Causes:
        """What a subject lacks so that the rows of a streamed part could find it."""
        request = self.interpreter.program.belongs.get(part)
        if request is None:
            return {}
        if part not in self.interpreter.data.rows:
            return {part: ~_NO_ROW}
        return _joined(*map(self.of, request.operands))

    def _is_supplied(self, named: Named) -> bool:
        rows = self.interpreter.rows(named.entity)
        taken = self.interpreter.statistic(named)
        return named.name in rows.columns or named.name in rows.fills or bool(taken and taken.among)

    def is_fed(self, formula: Term) -> bool:
        """Whether the data supply anything that the formula reads."""
        return any(
            self._is_supplied(term)
            if isinstance(term, Named)
            else isinstance(term, Aggregate) and term.part in self.interpreter.relations.rows
            for term in beneath(formula)
        )


def _within(causes: Causes, rows: Mask) -> Causes:
    narrowed = {name: np.asarray(mask & rows) for name, mask in causes.items()}
    return {name: mask for name, mask in narrowed.items() if mask.any()}


def _joined(*several: Causes) -> Causes:
    joined: Causes = {}
    for causes in several:
        for name, mask in causes.items():
            joined[name] = joined.get(name, _NO_ROW) | mask
    return joined


def _any(causes: Causes) -> Mask:
    return reduce(np.logical_or, causes.values(), _NO_ROW)


def _or_else(causes: Causes, name: str, missing: Mask) -> Causes:
    """The causes, with the value's own name for the rows that have none.

    Where nothing beneath is lacking, as in a division by zero, the value itself is named.
    """
    return _joined(causes, {name: missing & ~_any(causes)})
