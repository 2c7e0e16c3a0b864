"""`set`: values that fill what no file gives."""

from collections.abc import Container, Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from lrc.assessment.tables.defaults import doubt_defaults, swayed_by
from lrc.assessment.titles import suggest_titled, titled
from lrc.engine.columns import Column, Mask, is_missing
from lrc.errors import InputError, Place, quoted, refuse
from lrc.explain.formatter import Formatter
from lrc.language.formulas.terms import SUBJECT, Input, Measured, unconverted
from lrc.language.program import Program
from lrc.language.source.yaml_tree import place_of
from lrc.notes import MOST_NOTED
from lrc.phrases import LANGUAGES, Phrase
from lrc.readers.arrays import read_value
from lrc.result.outcome import Outcome

Fills = dict[str, dict[str, float]]
# A value copied from a printed table may be off by about this part.
_ROUNDING = 0.01


def read_settings(program: Program, settings: Mapping[str, Any]) -> Fills:
    """The set values, by entity and name.

    A part's input is named with its part, as in zones.hours.
    """
    inputs = {n.key: n for entity in program.entities for n in program.inputs(entity).values()}
    fills: Fills = {entity: {} for entity in program.entities}
    by_label = {named.label("zh"): key for key, named in program.inputs().items()}
    for written, value in settings.items():
        place = place_of(value) or Place(f"--set {written}={value}")
        key = written if written in inputs else by_label.get(written, written)
        if key != written and key in settings:
            refuse(Phrase("{name} is given twice", name=inputs[key].field.title), place)
        entity, _, name = key.rpartition(".")
        if (
            entity in ("", *program.entities)
            and name in program.entities[entity or SUBJECT].about.ignores
        ):
            continue
        if key not in inputs:
            rule_set = program.file.rule_set
            cause = Phrase(
                "{key} is not an input of {rule_set}", key=quoted(key), rule_set=rule_set
            )
            titles = {known: titled(known, named.about.label) for known, named in inputs.items()}
            refuse(cause, place_of(key) or place, suggest_titled(key, titles))
        named = inputs[key]
        try:
            fill = read_value(value, named.field)
        except InputError as error:
            raise InputError(*(replace(p, place=place) for p in error.problems)) from None
        if np.isnan(fill) or (fill == named.field.nothing):
            cause = Phrase("{key} is set to no value", key=titled(key, named.about.label))
            refuse(cause, place, Phrase("give it one, or leave it out"))
        fills[named.entity][named.name] = fill
    return fills


def note_stand_ins(outcome: Outcome, only: Container[str] | None = None) -> None:
    """Says where a set value or a default stood in, and where a given value overruled others."""
    formatters = {language: Formatter(outcome.program, language) for language in LANGUAGES}
    for named in outcome.program.inputs().values():
        label = {language: named.label(language) for language in LANGUAGES}
        given = outcome.subjects.columns.get(named.name)
        fill = outcome.subjects.fills.get(named.name, named.default)
        if (given is None and fill is None) or (only is not None and named.name not in only):
            continue
        gaps = np.ones(len(outcome.subjects), bool) if given is None else is_missing(given)
        derived = named.about.otherwise
        computed = outcome.evaluation.columns(named.operands)[0] if derived else None
        if given is not None and computed is not None:
            _note_overruled(outcome, named, given, computed, label)
        if fill is None:
            continue
        filled = gaps if computed is None else gaps & is_missing(computed)
        shown = {
            language: formatter.value(named, fill) for language, formatter in formatters.items()
        }
        values = {"label": label, "value": shown, **_count_and_names(outcome, filled)}
        if named.name in outcome.subjects.fills:
            tell = outcome.notes.tell if filled.any() else outcome.notes.find
            tell("", "set_used" if filled.any() else "set_unused", **values)
        elif filled.any() and given is None:
            outcome.notes.tell("", "default_used", **values)
        elif filled.any():
            if len(swayed := swayed_by(outcome, named)):
                whom = outcome.subjects.names_of(swayed)
                outcome.notes.doubt("", "default_in_gaps", whom, **values)
            else:
                outcome.notes.find("", "default_in_gaps", **values)
    if only is None:
        doubt_defaults(outcome, formatters)
        _note_stand_ins_of_parts(outcome, formatters)


def _note_stand_ins_of_parts(outcome: Outcome, formatters: Mapping[str, Formatter]) -> None:
    """A note for each value that was set, and one for all of a part's defaults."""
    for part, entity_table in outcome.entity_tables.items():
        label = {
            language: outcome.program.entities[part].label(language) for language in formatters
        }
        defaults: dict[str, list[str]] = {language: [] for language in formatters}
        for named in outcome.program.inputs(part).values() if part != SUBJECT else ():
            fill = entity_table.fills.get(named.name, named.default)
            given = entity_table.columns.get(named.name)
            count = len(entity_table) if given is None else int(is_missing(given).sum())
            if fill is None or not count or named.about.otherwise:
                continue
            what = {language: named.label(language) for language in formatters}
            value = {
                language: formatter.value(named, fill) for language, formatter in formatters.items()
            }
            if named.name in entity_table.fills:
                outcome.notes.tell("", "part_set", count=count, part=label, label=what, value=value)
                continue
            for language, formatter in formatters.items():
                defaults[language].append(
                    formatter.say(
                        "default_of", count=count, label=what[language], value=value[language]
                    )
                )
        if any(defaults.values()):
            listed = {
                each: formatters[each].say("semicolon").join(own) for each, own in defaults.items()
            }
            outcome.notes.tell("", "part_default", part=label, defaults=listed)


def _note_overruled(
    outcome: Outcome, named: Input, given: Column, computed: Column, label: dict[str, str]
) -> None:
    """A finding where a given value takes the place of one that could be computed."""
    known = ~is_missing(given)
    if outcome.stream_under(named):
        key, overruled = "overruled", known
    elif isinstance(unconverted(named.operands[0]), Measured):
        return  # An official area is expected to differ from a measured one.
    else:
        agrees = np.isclose(given, computed, rtol=_ROUNDING, atol=0)
        key, overruled = "contradicted", known & ~is_missing(computed) & ~agrees
    values = {"label": label, **_count_and_names(outcome, overruled)}
    if overruled.any() and key == "contradicted":
        outcome.notes.doubt("", key, outcome.subjects.names_of(np.flatnonzero(overruled)), **values)
    elif overruled.any():
        outcome.notes.find("", key, **values)


def _count_and_names(outcome: Outcome, subjects: Mask) -> dict[str, Any]:
    names = outcome.subjects.names_of(np.flatnonzero(subjects)[:MOST_NOTED])
    return {"count": int(subjects.sum()), "subjects": names}
