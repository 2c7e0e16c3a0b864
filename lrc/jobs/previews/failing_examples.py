"""The worked examples of an edition that no longer hold, each with a control for its answer."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from lrc.assessment.worked_examples import Trial, run_example
from lrc.errors import InputError, Place, Problem
from lrc.explain.formatter import Formatter
from lrc.jobs.previews.controls import Control, words_of
from lrc.jobs.workspace.editions import RuleSet
from lrc.jobs.workspace.edits import control_name
from lrc.jobs.workspace.form_rows import rows_of
from lrc.language.compiler import compile_editions
from lrc.language.formulas.terms import SUBJECT, Named
from lrc.language.library.lookup import lineage
from lrc.language.source.yaml_edits import keys_of_place
from lrc.language.values.fields import Field
from lrc.language.values.numbers import SIGNIFICANT_DIGITS
from lrc.language.values.scales import Scale


@dataclass(frozen=True)
class FailingExample:
    """An expected value that is not met. Its control is empty: the answer is in the standard."""

    title: str
    given: list[str]
    label: str
    expected: str
    control: Control | None


@dataclass(frozen=True)
class ExampleTrials:
    """How many cases were tried, those that fail, and the examples that cannot be run."""

    cases: int
    failing: list[FailingExample]
    problems: list[Problem]


def try_examples(rules: RuleSet, language: str) -> ExampleTrials:
    texts, cases = rules.texts(), 0
    failing: list[FailingExample] = []
    problems: list[Problem] = []
    for program in map(compile_editions, lineage(rules.editions())):
        formatter, home = Formatter(program, language), program.edition.home
        for example in program.file.examples:
            try:
                trials = run_example(program, example)
            except InputError as error:
                problems += error.problems
                continue
            cases += len(trials)
            for trial in trials:
                title = example.name.of(language)
                failing += _failing(title, trial, formatter, home, texts.get(home))
    return ExampleTrials(cases, failing, problems)


def _failing(
    title: str, trial: Trial, formatter: Formatter, home: str, text: str | None
) -> Iterator[FailingExample]:
    language = formatter.language
    unmet = (one for one in trial.asked if not one.accepts(one.found_by(trial.interpreter)))
    for miss, asked in zip(trial.misses, unmet, strict=True):
        term, control = asked.term, None
        label = term.label(language) if isinstance(term, Named) else miss.name.of(language)
        if text and (name := _control_at(home, text, miss.place)):
            options = words_of(term.type, formatter) if isinstance(term.type, Scale) else {}
            unit = formatter.unit(term.type)
            control = Control(
                name, formatter.say("w_right_value", label=label), "", options, unit=unit
            )
        expected = formatter.result(term, float(asked.value))
        given = list(_given(trial.given, SUBJECT, formatter))
        yield FailingExample(title, given, label, expected, control)


def _given(record: Mapping[Any, Any], entity: str, formatter: Formatter) -> Iterator[str]:
    """What a case states, from which the user works out its answer."""
    program, language = formatter.program, formatter.language
    for key, held in record.items():
        if key in program.entities and not isinstance(held, str):
            for _, identity, row in rows_of(held):
                label = f"{program.entities[key].label(language)} {identity}"
                own = formatter.say("comma").join(_given(row, key, formatter))
                yield formatter.say("labelled", label=label, value=own)
        elif named := program.names[entity].get(key):
            value = held
            with suppress(InputError):
                code = Field(key, named.type, program.symbols.units).read(held)
                value = formatter.value(named, code, SIGNIFICANT_DIGITS)
            yield f"{named.label(language)} {value}"
        elif key != "id":
            yield f"{key} {held}"


def _control_at(home: str, text: str, place: Place | None) -> str:
    with suppress(InputError):
        return control_name([home, *keys_of_place(text, place)]) if place else ""
    return ""
