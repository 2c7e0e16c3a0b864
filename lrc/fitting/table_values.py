"""The threshold tables of a rule set, and the values with which a result enters one."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from lrc.assessment.titles import suggest_titled, titled
from lrc.engine.columns import Column
from lrc.engine.exact import scaled
from lrc.errors import listing, quoted, refuse
from lrc.language.formulas.fingerprints import Fingerprints
from lrc.language.formulas.terms import (
    Aggregate,
    Lookup,
    Named,
    Reading,
    Select,
    Term,
    unconverted,
)
from lrc.language.program import Choices, Program
from lrc.language.values.tables import Bands
from lrc.language.values.units import Unit
from lrc.phrases import Phrase
from lrc.result.outcome import Outcome


@dataclass(frozen=True)
class Entered:
    """A value for each row of an entity, in a table's unit, and how the table's gaps are closed."""

    values: Column
    entity: str
    closing: str


@dataclass(frozen=True)
class _Use:
    """A look-up in the formula of a named value, for the rows of an entity."""

    lookup: Lookup
    entity: str
    by: Named


def threshold_tables(program: Program) -> dict[str, Bands]:
    """The tables of two bands or more that the rules use, as formulas name them."""
    return {
        key: table
        for key, table in program.symbols.tables.items()
        if isinstance(table, Bands) and not table.listed and len(table.rows) > 1
        if table in program.printed
    }


def key_of_table(program: Program, name: str) -> str:
    """The name that formulas give a threshold table. `name` may lack the alias, or be a label."""
    tables = threshold_tables(program)
    if name in tables:
        return name
    labels = {key: table.about.label for key, table in tables.items()}
    fitting = [
        key
        for key, label in labels.items()
        if name in (tables[key].name, *((label.en, label.zh) if label else ()))
    ]
    if len(fitting) != 1:
        titles = {key: titled(key, labels[key]) for key in fitting or tables}
        cause = Phrase(
            "{name} names no one table of thresholds in {rules}",
            name=quoted(name),
            rules=program.edition,
        )
        refuse(cause, hint=suggest_titled(name, titles))
    return fitting[0]


def entered_values(program: Program, key: str, outcome: Outcome) -> Entered:
    """The values with which a result enters a table.

    They are the result's own, under its own rules and readings. If those have no such table, they
    are its values of the same name as those with which `program` enters it.
    """
    table, stored = threshold_tables(program)[key], outcome.program
    chosen = stored.chosen(outcome.choices).items()
    readings = program.readings
    known = {n: word for n, word in chosen if n in readings and word in readings[n].scale.names}
    use, term = _one_use(program, table, program.choose(known)), None
    if use and (same := threshold_tables(stored).get(key)):
        own = _one_use(stored, same, outcome.choices)
        term, entity = (own.lookup.operands[0], own.entity) if own else (None, "")
    elif use and isinstance(named := unconverted(use.lookup.operands[0]), Named):
        term, entity = stored.names.get(named.entity, {}).get(named.name), named.entity
    factor = term.type.factor_to(table.unit) if term and isinstance(term.type, Unit) else None
    if not (use and term and factor) or entity not in outcome.entity_tables:
        cause = Phrase("this result has no values for the table {table}", table=title_of(table))
        hint = Phrase("run an assessment under {rules} that gives them", rules=program.edition)
        refuse(cause, hint=hint)
    if stored.entities[entity].streamed:
        cause = Phrase(
            "the table {table} is entered for each stroke, and a result keeps only their totals",
            table=title_of(table),
        )
        refuse(cause)
    (values,) = outcome.evaluation.columns([term], entity)
    return Entered(np.asarray(scaled(values, factor)), entity, use.lookup.closing)


def title_of(table: Bands) -> Phrase:
    return titled(table.name, table.about.label)


def _one_use(program: Program, table: Bands, choices: Choices) -> _Use | None:
    """How the rules enter a table under these readings. Unlike values are never pooled."""
    prints, uses = Fingerprints(), dict[str, _Use]()
    for named in (term for term in program.roots() if isinstance(term, Named)):
        for lookup, entity in _lookups(named.operands, named.entity, choices):
            if lookup.table is table:
                operand = lookup.operands[0]
                whose = operand.entity if isinstance(operand, Named) else entity
                uses.setdefault(prints.of(operand), _Use(lookup, whose, named))
    if len(uses) > 1:
        cause = Phrase(
            "the table {table} is entered with several different values, for: {names}",
            table=title_of(table),
            names=listing(titled(use.by.name, use.by.about.label) for use in uses.values()),
        )
        refuse(cause, hint=Phrase("give each a table of its own, or set the bands by hand"))
    return next(iter(uses.values()), None)


def _lookups(
    terms: tuple[Term, ...], entity: str, choices: Choices
) -> Iterator[tuple[Lookup, str]]:
    """Those of one formula, along the branches that the readings take."""
    for term in terms:
        if isinstance(term, Lookup):
            yield term, entity
        if isinstance(term, Select) and isinstance(reading := term.operands[0], Reading):
            yield from _lookups((term.operands[1 + choices[reading.name]],), entity, choices)
        elif not isinstance(term, Named):
            inner = term.part if isinstance(term, Aggregate) else entity
            yield from _lookups(term.operands, inner, choices)
