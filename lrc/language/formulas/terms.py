"""A checked formula: every name resolved, every type known, every conversion a plain factor."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property

from lrc.language.formulas.parser import Node
from lrc.language.measurements import STATISTICS
from lrc.language.source import schema
from lrc.language.values.fields import Field
from lrc.language.values.intervals import Interval
from lrc.language.values.scales import Scale, Type
from lrc.language.values.tables import Constant, LookupTable

SUBJECT = "subject"


@dataclass(frozen=True, eq=False)
class Term:
    """A step of a checked formula: its type, and the steps that it rests on."""

    type: Type
    operands: tuple["Term", ...]

    @cached_property
    def depth(self) -> int:
        return 1 + max((operand.depth for operand in self.operands), default=0)


@dataclass(frozen=True, eq=False)
class Literal(Term):
    """A number, or a word's code. `written` is the spot of a bare number in its formula."""

    value: Fraction
    constant: Constant | None = None
    written: Node | None = field(default=None, repr=False)


@dataclass(frozen=True, eq=False)
class Reading(Term):
    """The choice that is in force for a reading."""

    name: str
    about: schema.Reading
    scale: Scale
    default: int


@dataclass(frozen=True, eq=False)
class Call(Term):
    """An operator or a function, applied to the operands."""

    function: str


@dataclass(frozen=True, eq=False)
class Rescale(Term):
    """The operand in another unit."""

    factor: Fraction


@dataclass(frozen=True, eq=False)
class Lookup(Term):
    """What a table gives for the operands. `closing` says how its gaps are closed."""

    table: LookupTable
    closing: str = ""
    edges: tuple[float, ...] = ()


@dataclass(frozen=True, eq=False)
class Select(Term):
    """A choice between formulas.

    The first operand is a word; the others are the branches, one for each of its words.
    """


@dataclass(frozen=True, eq=False)
class Aggregate(Term):
    """A sum, a mean or the like over the rows of a part.

    It carries the first operand up from the rows of a part for which the second is yes.
    """

    function: str
    part: str
    source: str


@dataclass(frozen=True, eq=False)
class Linked(Term):
    """Whether a row names a row of the other part."""

    part: str


@dataclass(frozen=True, eq=False)
class Request(Term):
    """A measurement that the rule file asks of the data. `of` names a part or an input."""

    measurement: str
    of: str = ""


@dataclass(frozen=True, eq=False)
class Faulty(Term):
    """A stand-in for what was refused, so that what rests on it can still be checked."""


@dataclass(frozen=True, eq=False)
class Named(Term):
    """An input, a measured value or a rule. Its operand, if it has one, is its formula."""

    name: str
    entity: str
    about: schema.Typed = field(repr=False)
    believable: Interval | None = field(default=None, kw_only=True)

    @property
    def key(self) -> str:
        return self.name if self.entity == SUBJECT else f"{self.entity}.{self.name}"

    def label(self, language: str) -> str:
        return self.about.label.of(language) if self.about.label else self.name.replace("_", " ")


@dataclass(frozen=True, eq=False)
class Input(Named):
    """A value that the user gives. Its formula, if it has one, fills the gaps."""

    about: schema.Input
    field: Field
    default: float | None


@dataclass(frozen=True, eq=False)
class Measured(Named):
    """A value that is measured in the data."""

    about: schema.Measured
    request: Request

    @property
    def is_statistic(self) -> bool:
        """Whether it is one number for all subjects, taken under every reading."""
        return self.request.measurement in STATISTICS

    @cached_property
    def readings(self) -> list[Reading]:
        """The readings that it has a value for each choice of."""
        return readings_beneath(self.request) if self.is_statistic else []


@dataclass(frozen=True, eq=False)
class Rule(Named):
    """A value that its formula gives."""

    about: schema.Rule
    range: Interval | None = None


def beneath(*terms: Term) -> Iterator[Term]:
    """The terms and all that they rest on, each once, depth first."""
    seen: set[Term] = set()
    waiting = list(reversed(terms))
    while waiting:
        if (term := waiting.pop()) not in seen:
            seen.add(term)
            yield term
            waiting.extend(reversed(term.operands))


def in_order_of_working(*terms: Term) -> list[Named]:
    """The named values beneath the terms, each after all that it rests on."""
    done: dict[Term, None] = {}

    def work_out(term: Term) -> None:
        if term not in done:
            for operand in term.operands:
                work_out(operand)
            done[term] = None

    for term in terms:
        work_out(term)
    return [term for term in done if isinstance(term, Named)]


def readings_beneath(*terms: Term) -> list[Reading]:
    found = (t.readings if isinstance(t, Measured) else [t] for t in beneath(*terms))
    readings = {term for own in found for term in own if isinstance(term, Reading)}
    return sorted(readings, key=lambda reading: reading.name)


def rests_on_statistic(term: Term) -> bool:
    return any(isinstance(found, Measured) and found.is_statistic for found in beneath(term))


def unconverted(term: Term) -> Term:
    return unconverted(term.operands[0]) if isinstance(term, Rescale) else term
