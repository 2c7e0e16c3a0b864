"""Runs the worked examples of a rule file."""

from dataclasses import dataclass

import numpy as np

from lrc.assessment.records import read_records
from lrc.engine.columns import dtype_of, is_missing
from lrc.engine.exact import equal
from lrc.language import schema
from lrc.language.fields import Field
from lrc.language.numbers import written
from lrc.language.program import Program
from lrc.language.scales import Scale
from lrc.language.source import Block, Items, Text
from lrc.language.terms import SUBJECT, Named
from lrc.notes import Notes
from lrc.problems import located, refuse, suggest
from lrc.result.outcome import Outcome

MISSING = "missing"


@dataclass(frozen=True)
class Miss:
    name: str
    expected: str
    found: str


def run_example(program: Program, example: schema.Example) -> list[Miss]:
    """What came out otherwise than expected. A part's value is named as in zones.Z1.risk."""
    registers = read_records(program, Items([Block(example.given)]), example.name, Notes())
    outcome = Outcome(program, program.choose(dict(example.readings.items())), registers)
    misses = []
    for key, text in example.expect.items():
        named, position = _located(outcome, key)
        found = outcome.columns(named)[0][position]
        with located(text.place):
            field = Field(named.name, named.type, program.vocabulary.units)
            value = field.nothing if text == MISSING else field.read(text)
        expected = np.array(value, dtype_of(named.type))
        if not (is_missing(found) if is_missing(expected) else equal(found * 1.0, expected * 1.0)):
            shown = named.type.names[found] if isinstance(named.type, Scale) else written(found)
            misses.append(Miss(str(key), str(text), MISSING if is_missing(found) else shown))
    return misses


def _located(outcome: Outcome, key: Text) -> tuple[Named, int]:
    entity, _, rest = key.partition(".") if "." in key else (SUBJECT, "", key)
    identity, _, name = rest.rpartition(".")
    if entity not in outcome.registers:
        refuse(f"this example gives no {entity}", key.place)
    names, ids = outcome.program.names[entity], list(outcome.registers[entity].ids)
    if name not in names:
        refuse(f"{name} is not defined", key.place, suggest(name, names))
    found = [position for position, known in enumerate(ids) if identity in ("", known)]
    if len(found) != 1:
        refuse(f"{key} does not name one row", key.place, f"write {entity}.<id>.{name}")
    return names[name], found[0]


def tell_of_slips(program: Program, notes: Notes) -> None:
    """Signs that an edit of the rules went astray. The tests hold the built-in examples."""
    for used, later in program.editions.passed_over.items():
        notes.find(later, "passed_over", used=used)
    if all(edition.status == "built-in" for edition in program.editions.all):
        return
    for example in program.file.examples:
        for miss in run_example(program, example):
            notes.find(
                program.edition.home, "example_fails", example=str(example.name), **vars(miss)
            )
