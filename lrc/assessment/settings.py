"""`set`: values that fill what no file gives."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from lrc.engine.columns import is_missing
from lrc.explain.voice import Voice
from lrc.language.program import Program
from lrc.language.source import place_of
from lrc.problems import InputError, Place, quoted, refuse, suggest
from lrc.readers.arrays import read_value
from lrc.result.outcome import Outcome

Fills = dict[str, dict[str, float]]


def read_settings(program: Program, settings: Mapping[str, Any]) -> Fills:
    """By entity and name. A part's input is named with its part, as in zones.hours."""
    inputs = {n.key: n for entity in program.entities for n in program.inputs(entity).values()}
    fills: Fills = {entity: {} for entity in program.entities}
    for key, value in settings.items():
        place = place_of(value) or Place(f"--set {key}={value}")
        if key not in inputs:
            cause = f"{quoted(key)} is not an input of {program.file.rule_set}"
            refuse(cause, place_of(key) or place, suggest(key, inputs))
        named = inputs[key]
        try:
            fill = read_value(value, named.field)
        except InputError as error:
            raise InputError(*(replace(p, place=place) for p in error.problems)) from None
        if np.isnan(fill) or (fill == named.field.nothing):
            refuse(f"{key} is set to no value", place, "give it one, or leave it out")
        fills[named.entity][named.name] = fill
    return fills


def tell_of_stand_ins(outcome: Outcome) -> None:
    """Says how often a set value or a default stood in, and where a table overruled raw data."""
    program, notes, subjects = outcome.program, outcome.notes, outcome.subjects
    for named in program.inputs().values():
        column = subjects.columns.get(named.name)
        open_rows = np.ones(len(subjects), bool) if column is None else is_missing(column)
        label = {language: named.label(language) for language in ("en", "zh")}
        if outcome.stream_under(named) and not open_rows.all():
            notes.find("", "overruled", label=label, count=int((~open_rows).sum()))
        if named.name not in subjects.fills and named.default is None:
            continue
        if named.operands:
            open_rows &= is_missing(outcome.evaluation.columns(named.operands)[0])
        value = subjects.fills.get(named.name, named.default)
        assert value is not None
        shown = {language: Voice(program, language).value(named, value) for language in label}
        values = {"label": label, "value": shown, "count": int(open_rows.sum())}
        if named.name in subjects.fills and not open_rows.any():
            notes.find("", "set_unused", **values)
        elif open_rows.any():
            notes.tell("", "set_used" if named.name in subjects.fills else "default_used", **values)
