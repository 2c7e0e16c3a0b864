"""Runs the worked examples of a rule file."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import partial
from typing import Any, TypeGuard

import numpy as np

from lrc.assessment.strokes.flashes import first_of_groups, limits_of
from lrc.assessment.tables.yaml_subjects import read_records
from lrc.assessment.titles import chinese_of, part_title, titled
from lrc.engine import across
from lrc.engine.columns import Column, dtype_of, filled, is_missing
from lrc.engine.dataset import Dataset
from lrc.engine.exact import differs, equal
from lrc.engine.interpreter import Interpreter
from lrc.engine.operations import row_of
from lrc.engine.stream import Stream
from lrc.engine.totals import Total
from lrc.errors import Place, located, refuse, suggest
from lrc.language.formulas.terms import (
    SUBJECT,
    Input,
    Literal,
    Lookup,
    Named,
    Rule,
    Select,
    Term,
    unconverted,
)
from lrc.language.program import Choices, Program
from lrc.language.source import schema
from lrc.language.source.yaml_tree import Block, Items, Text, Tree
from lrc.language.values.fields import Field
from lrc.language.values.numbers import written
from lrc.language.values.scales import Scale
from lrc.language.values.tables import Bands, Points
from lrc.notes import Notes
from lrc.phrases import Phrase, in_each_language
from lrc.result.entity_table import EntityTable, dataset_of
from lrc.text import plain
from lrc.wording import phrasebook

MISSING = "missing"
# What a streamed row of an example needs, if it is to be grouped.
WHERE_AND_WHEN = {"time": "s", "longitude": "deg", "latitude": "deg"}


@dataclass(frozen=True)
class Miss:
    """An expected value that an example did not give."""

    name: Phrase
    expected: Phrase
    found: Phrase
    place: Place | None


@dataclass(frozen=True)
class Expected:
    """A value that an example expects of one row. `slack` is how far a number may lie from it."""

    term: Term
    entity: str
    row: int
    value: Column
    slack: float

    def found_by(self, interpreter: Interpreter) -> Any:
        return _in_row(interpreter, self.term, self.entity, self.row)

    def accepts(self, found: Column) -> bool:
        if is_missing(self.value) or is_missing(found):
            return bool(is_missing(self.value) and is_missing(found))
        apart = np.abs(found * 1.0 - self.value)
        at_the_end = self.slack and equal(apart, np.array(self.slack))
        return bool(equal(found * 1.0, self.value * 1.0) or apart <= self.slack or at_the_end)


@dataclass(frozen=True)
class Trial:
    """One case of an example."""

    title: Phrase
    given: Block
    interpreter: "_WithStatedSteps"
    asked: list[Expected]
    misses: list[Miss]

    def overlooks(self, table: Bands, row: int, instead: int) -> bool:
        """Whether its numbers have too few digits to tell two rows of a table apart."""
        if not any(expected.slack for expected in self.asked):
            return False
        own = self.interpreter
        other = _WithStatedSteps(own.program, own.data, own.choices, keep_all=True)
        other.exchanged = table, row, instead
        found = [(one, one.found_by(own), one.found_by(other)) for one in self.asked]
        changed = [(one, new) for one, old, new in found if differs(old * 1.0, new * 1.0)]
        return bool(changed) and all(one.accepts(new) for one, new in changed)


def run_example(program: Program, example: schema.Example) -> list[Trial]:
    """A trial for each case of an example."""
    choices = program.choose(dict(example.readings.items()))
    trials, cases = [], list(_cases(example))
    for group in [cases] if example.together else [[case] for case in cases]:
        subjects = Items(given for _, given, _ in group)
        tables = read_records(
            program, subjects, example.written_name, Notes(), _stated_fields(program)
        )
        data = _dataset(program, tables, choices)
        if example.together:
            data = across.with_statistics(data, across.of_subjects(program, data))
        interpreter = _WithStatedSteps(program, data, choices, keep_all=True)
        for subject, (title, given, expected) in enumerate(group):
            trial = Trial(title, given, interpreter, [], [])
            for key, text in expected.items():
                term, entity, row = _term_and_row(program, tables, key)
                _compare(trial, key, text, term, entity, subject if entity == SUBJECT else row)
            trials.append(trial)
    return trials


def _cases(example: schema.Example) -> Iterator[tuple[Phrase, Block, Block]]:
    """The title, inputs and expected values of each case: one for each position in its lists."""
    given, expected = Block(example.given), Block(example.expect)
    series = [*_series(given), *_series(expected)]
    for key, values in series:
        if len(values) != len(series[0][1]):
            first, its_values = series[0]
            cause = Phrase(
                "{key} lists {count} values, and {first} {first_count}",
                key=key,
                count=len(values),
                first=first,
                first_count=len(its_values),
            )
            refuse(cause, key.place, Phrase("the lists of an example need a value for each case"))
    for case in range(len(series[0][1]) if series else 1):
        varied = ", ".join(f"{key} {values[case]}" for key, values in _series(given))
        yield _title(example, varied), _in_case(given, case), _in_case(expected, case)


def _title(example: schema.Example, varied: str) -> Phrase:
    return in_each_language(lambda each: example.name.of(each) + (varied and f" ({varied})"))


def _is_series(tree: Tree) -> TypeGuard[Items]:
    return isinstance(tree, Items) and bool(tree) and all(isinstance(t, Text) for t in tree)


def _series(tree: Tree) -> Iterator[tuple[Text, Items]]:
    for key, inner in tree.items() if isinstance(tree, Block) else ():
        yield from [(key, inner)] if _is_series(inner) else _series(inner)
    for inner in tree if isinstance(tree, Items) else ():
        yield from _series(inner)


def _in_case(tree: Tree, case: int) -> Any:
    if isinstance(tree, Text):
        return tree
    if _is_series(tree):
        return tree[case]
    made = (
        Block({key: _in_case(inner, case) for key, inner in tree.items()})
        if isinstance(tree, Block)
        else Items(_in_case(inner, case) for inner in tree)
    )
    made.place = tree.place
    return made


def _stated_fields(program: Program) -> dict[str, list[Field]]:
    """The fields that an example may state beside its inputs.

    An example has no files, so it states what would be measured. It may state a step too.
    """
    units, facts = program.symbols.units, {}
    for name, entity in program.entities.items():
        others = (n for n in program.names[name].values() if not isinstance(n, Input))
        facts[name] = [
            Field(n.name, n.type, units, label=chinese_of(n.about.label)) for n in others
        ]
        if entity.streamed:
            facts[name] += [Field(n, units.parse(u), units) for n, u in WHERE_AND_WHEN.items()]
    return facts


class _WithStatedSteps(Interpreter):
    """An interpreter that takes a rule's value from the example, where that states one.

    With `exchanged`, one row of a table gives what another does.
    """

    exchanged: tuple[Bands, int, int] | None = None

    def _compute(self, term: Term, entity: str) -> Column:
        column = np.asarray(super()._compute(term, entity))
        if isinstance(term, Rule) and term.entity == entity:
            return filled(self.given(term), column)
        if self.exchanged and isinstance(term, Lookup) and term.table is self.exchanged[0]:
            table, row, instead = self.exchanged
            entered = row_of(term, [self.value(term.operands[0], entity)])
            outcome = np.array(float(table.rows[instead].outcome)).astype(column.dtype)
            return np.where(entered == row, outcome, column)
        return column


def _dataset(program: Program, tables: dict[str, EntityTable], choices: Choices) -> Dataset:
    """An example's rows and totals.

    Every streamed row that an example gives counts for its subject.
    """
    streamed = [part for part in program.belongs if part in tables]
    for part in streamed:
        columns = tables[part].columns
        if columns.keys() >= WHERE_AND_WHEN.keys():
            if not (np.diff(columns["time"]) >= 0).all():
                title = part_title(program, part)
                refuse(Phrase("the {part} of an example must be in order of time", part=title))
            seconds, *place = (columns[name] for name in WHERE_AND_WHEN)
            groups = first_of_groups(
                limits_of(program, part, choices), np.rint(seconds * 1e9).astype(np.int64), *place
            )
            columns.update({name: first.astype(np.int8) for name, first in groups.items()})
    totals: dict[str, Total] = {}
    for part in streamed:
        rows = tables[part].rows()
        found = across.of_rows(program, part, dataset_of(tables), partial(iter, [rows]))
        tables[SUBJECT].statistics = {**tables[SUBJECT].statistics, **found}
        stream = Stream(program, part, dataset_of(tables))
        stream.add(rows)
        totals |= stream.totals
    return dataset_of(tables, totals)


def _term_and_row(
    program: Program, tables: dict[str, EntityTable], key: Text
) -> tuple[Term, str, int]:
    """The term, entity and row that an expected value's key names.

    A part's value is named as in zones.Z1.risk, and a check's verdict by the check's name.
    """
    entity, _, rest = key.partition(".") if "." in key else (SUBJECT, "", key)
    identity, _, name = rest.rpartition(".")
    if entity not in tables:
        title = part_title(program, entity) if entity in program.entities else entity
        refuse(Phrase("this example gives no {part}", part=title), key.place)
    checks = {check.name: check.holds for check in program.checks if check.entity == entity}
    constants = program.symbols.constants.items()
    terms: dict[str, Term] = {n: Literal(c.gives, (), c.value, c) for n, c in constants}
    terms |= {**checks, **program.names[entity]}
    if name not in terms:
        refuse(Phrase("{name} is not defined", name=name), key.place, suggest(name, terms))
    found = [at for at, known in enumerate(tables[entity].ids) if identity in ("", known)]
    if len(found) != 1 and (identity or entity != SUBJECT):
        hint = Phrase("write {part}.<id>.{name}", part=entity, name=name)
        refuse(Phrase("{key} does not name one row", key=key), key.place, hint)
    return terms[name], entity, found[0]


def _value_title(term: Term, text: str, value: Any) -> Phrase:
    """A value as an example writes it, with its label if it is a word."""
    if is_missing(value):
        return titled(text, phrasebook("zh").say("undecided"))
    return titled(text, term.type.label(int(value), "zh") if isinstance(term.type, Scale) else "")


def _in_row(interpreter: Interpreter, term: Term, entity: str, row: int) -> Any:
    column = interpreter.value(term, entity)
    return column[row] if column.ndim else column[()]


def _slack(field: Field, text: str) -> float:
    """Half a unit of the last digit. A lone digit is a count or a score, and means itself."""
    if re.fullmatch(r"[-+]?\d(\s+[^\d×x*].*)?", plain(text)):
        return 0.0
    return field.step(text, Fraction(1)) / 2


def _is_copied(interpreter: Interpreter, term: Term, entity: str, row: int) -> bool:
    """Whether a value is a printed number as it stands, which an example gives in full."""
    term = unconverted(term)
    if isinstance(term, Select):
        code = int(_in_row(interpreter, term.operands[0], entity, row))
        return code >= 0 and _is_copied(interpreter, term.operands[1 + code], entity, row)
    if isinstance(term, Named) and term.operands:
        return _is_copied(interpreter, term.operands[0], entity, row)
    return (
        not isinstance(term.table, Points)
        if isinstance(term, Lookup)
        else isinstance(term, Literal)
    )


def _compare(trial: Trial, key: Text, text: Tree, term: Term, entity: str, row: int) -> None:
    if not isinstance(text, Text):
        refuse(Phrase("{key} needs a value, or a list of values", key=key), key.place)
    found = _in_row(trial.interpreter, term, entity, row)
    label = chinese_of(term.about.label) if isinstance(term, Named) else ""
    field = Field(key, term.type, trial.interpreter.program.symbols.units, label=label)
    with located(text.place):
        value = field.nothing if text == MISSING else field.read(text)
    expected = np.array(value, dtype_of(term.type))
    is_rounded = field.is_number and value and not _is_copied(trial.interpreter, term, entity, row)
    slack = _slack(field, text) if is_rounded and not is_missing(expected) else 0.0
    trial.asked.append(Expected(term, entity, row, expected, slack))
    if not trial.asked[-1].accepts(found):
        shown = term.type.names[found] if isinstance(term.type, Scale) else written(float(found))
        values = (
            _value_title(term, text, expected),
            _value_title(term, MISSING if is_missing(found) else shown, found),
        )
        trial.misses.append(Miss(field.title, *values, text.place))
