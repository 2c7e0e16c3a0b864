"""Works out once what rests only on words and table rows, for every way that those can fall.

A row then needs its tables entered and a few small integers combined, whatever the formulas
between. The interpreter makes the tables, so that a formula has one meaning.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from lrc.engine.columns import Column, dtype_of, nothing
from lrc.engine.exact import least_reaching
from lrc.engine.interpreter import Interpreter
from lrc.engine.operations import bands_passed, cells_of
from lrc.language.formulas.functions import ROUNDINGS
from lrc.language.formulas.terms import (
    SUBJECT,
    Aggregate,
    Call,
    Input,
    Lookup,
    Measured,
    Select,
    Term,
)
from lrc.language.values.scales import NO_WORD, Scale
from lrc.language.values.tables import Bands

_MOST_WAYS = 2**14


@dataclass(frozen=True, eq=False)
class SmallDomain:
    """The values that a term can take. Each row has a code, which is a position among them."""

    values: Column

    @property
    def coding(self) -> "SmallDomain":
        """The domain whose codes it has. A function of one operand keeps that operand's."""
        return self

    @cached_property
    def code_type(self) -> type[np.integer]:
        return np.uint8 if len(self.values) < 2**8 else np.uint16

    @cached_property
    def distinct(self) -> "SmallDomain":
        """The same values, each once: shorter, at the price of a look-up for each row."""
        values, codes = np.unique(self.values, return_inverse=True)
        if len(values) == len(self.values):
            return self
        return _Renumbered(values, self, codes.astype(SmallDomain(values).code_type))


@dataclass(frozen=True, eq=False)
class _Banded(SmallDomain):
    """The outcomes of a threshold table, coded by the band in which the key falls.

    With `as_given`, nothing could fill a gap in the key's column.
    """

    key: Term
    edges: tuple[float, ...]
    as_given: bool


@dataclass(frozen=True, eq=False)
class _Worded(SmallDomain):
    """The words of a term's scale, and missing."""

    term: Term


@dataclass(frozen=True, eq=False)
class _Combined(SmallDomain):
    """A value for each combination of the parts' codes, the last part's running fastest."""

    parts: tuple[SmallDomain, ...]

    @cached_property
    def coding(self) -> SmallDomain:
        return self.parts[0].coding if len(self.parts) == 1 else self


@dataclass(frozen=True, eq=False)
class _Renumbered(SmallDomain):
    """Another domain without its repeats. `codes` maps that one's codes to its own."""

    of: SmallDomain
    codes: Column


class Tabulation:
    """The small domain of each term that has one.

    `sample` holds any of the subjects: it tells what the data have, and which readings hold.
    """

    def __init__(self, sample: Interpreter) -> None:
        self.sample = sample
        self._found: dict[Term, SmallDomain | None] = {}

    def domain_of(self, term: Term) -> SmallDomain | None:
        """The term's small domain, or None if it can take many values."""
        if term not in self._found:
            self._found[term] = self._tabulated(term) or self._entered(term)
        return self._found[term]

    def _tabulated(self, term: Term) -> SmallDomain | None:
        if self._reads_rows(term):
            return None
        if isinstance(term, Aggregate):
            return SmallDomain(nothing(term.type).reshape(1))
        operands = self._needed(term)
        parts = [domain for operand in operands if (domain := self.domain_of(operand))]
        if len(parts) < len(operands) or not self._shortened(parts):
            return None
        ways = np.meshgrid(*(part.values for part in parts), indexing="ij")
        values = self.sample.supposing(term, dict(zip(operands, map(np.ravel, ways), strict=True)))
        varying = tuple(part for part in parts if len(part.values) > 1)
        return _Combined(np.broadcast_to(values, _ways(parts)), varying)

    def _reads_rows(self, term: Term) -> bool:
        rows = self.sample.rows(SUBJECT)
        match term:
            case Input() | Measured():
                return term.name in rows.columns
            case Aggregate():
                return self.sample.total(term, SUBJECT) is not None
            case Call(function="given", operands=(Input() | Measured() as named,)):
                return named.name in rows.columns
        return False

    def _needed(self, term: Term) -> Sequence[Term]:
        match term:
            case Measured() | Call(function="given"):
                return ()
            case Select(operands=(selector, *branches)):
                if (domain := self.domain_of(selector)) and len(domain.values) == 1:
                    return [
                        selector,
                        *([branches[code]] if (code := domain.values[0]) >= 0 else []),
                    ]
        return list(dict.fromkeys(term.operands))

    def _shortened(self, parts: list[SmallDomain]) -> bool:
        """Shortens the longest of them until their combinations are few enough, if it can."""
        for at in sorted(range(len(parts)), key=lambda at: -len(parts[at].values)):
            if _ways(parts) > _MOST_WAYS:
                parts[at] = parts[at].distinct
        return _ways(parts) <= _MOST_WAYS

    def _entered(self, term: Term) -> SmallDomain | None:
        if isinstance(term, Lookup) and isinstance(term.table, Bands):
            key, edges = self._unrounded(term.operands[0], term.edges)
            values = np.append(nothing(term.type), cells_of(term))
            return _Banded(values, key, edges, self._is_as_given(key))
        if isinstance(term.type, Scale):
            return _Worded(
                np.arange(NO_WORD, len(term.type.names), dtype=dtype_of(term.type)), term
            )
        return None

    def _unrounded(self, key: Term, edges: tuple[float, ...]) -> tuple[Term, tuple[float, ...]]:
        """A table's key without its rounding, and the edges that go with that.

        Rounding keeps the order of values, so the edges can be moved instead, once.
        """
        if not (isinstance(key, Call) and key.function in ROUNDINGS):
            return key, edges
        number, step = key.operands
        if not (
            (domain := self.domain_of(step)) and len(domain.values) == 1 and domain.values[0] > 0
        ):
            return key, edges

        def rounded(values: Column) -> Column:
            return self.sample.supposing(key, {number: values, step: domain.values[0, ...]})

        return number, tuple(least_reaching(rounded, np.array(edges)).tolist())

    def _is_as_given(self, key: Term) -> bool:
        rows = self.sample.rows(SUBJECT)
        if not isinstance(key, Input) or key.default is not None or key.name in rows.fills:
            return False
        return all(
            (domain := self.domain_of(one)) and np.isnan(domain.values).all()
            for one in key.operands
        )


def _ways(parts: Sequence[SmallDomain]) -> int:
    return math.prod(len(part.values) for part in parts)


class Coder:
    """The codes of one chunk of subjects."""

    def __init__(self, interpreter: Interpreter) -> None:
        self.interpreter = interpreter
        self._codes: dict[SmallDomain, Column] = {}

    def codes(self, domain: SmallDomain) -> Column:
        if (domain := domain.coding) not in self._codes:
            self._codes[domain] = np.asarray(self._compute(domain)).astype(
                domain.code_type, copy=False
            )
        return self._codes[domain]

    def _compute(self, domain: SmallDomain) -> Column:
        match domain:
            case _Banded(key=Input() as key, as_given=True):
                return bands_passed(domain.edges, self.interpreter.given(key))
            case _Banded():
                return bands_passed(domain.edges, self.interpreter.value(domain.key))
            case _Worded():
                return self.interpreter.value(domain.term) - NO_WORD
            case _Renumbered():
                return domain.codes.take(self.codes(domain.of))
            case _Combined(parts=(first, *rest)):
                codes = self.codes(first).astype(domain.code_type, copy=False)
                for part in rest:
                    codes = codes * len(part.values) + self.codes(part)
                return codes
        return np.zeros((), domain.code_type)
