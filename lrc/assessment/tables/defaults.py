"""Doubts on a default that stands in for an input, beside an unread column that may give it."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace

import numpy as np

from lrc.engine.columns import Positions, is_missing
from lrc.engine.exact import equal
from lrc.explain.doubts import subjects_of
from lrc.explain.formatter import Formatter
from lrc.language.formulas.terms import Input
from lrc.language.values.scales import Scale
from lrc.notes import Note
from lrc.result.outcome import Outcome


def doubt_defaults(outcome: Outcome, formatters: Mapping[str, Formatter]) -> None:
    """A doubt for each unread column that could change a result by taking a default's place.

    A column is put down to one input: one that its header resembles, or else the first.
    """
    doubted = set()
    for note, name, words in list(_candidates(outcome)):
        column = (note.file, note.message.values["header"])
        for entity, table in outcome.entity_tables.items():
            named = outcome.program.inputs(entity).get(name)
            if column in doubted or not named or named.default is None or name in table.fills:
                continue
            if len(swayed := swayed_by(outcome, named, words)):
                doubted.add(column)
                outcome.notes.doubt(
                    note.file,
                    "default_beside_unread",
                    outcome.subjects.names_of(swayed),
                    header=column[1],
                    name=named.field.title,
                    label={language: named.label(language) for language in formatters},
                    value={each: f.value(named, named.default) for each, f in formatters.items()},
                )
                if note.is_finding:
                    outcome.notes.remove(note)


def _candidates(outcome: Outcome) -> Iterator[tuple[Note, str, list[str] | None]]:
    """Each note on an unread column, an input that it may give, and the words that it may hold."""
    for note in outcome.notes:
        if note.message.key == "near_miss" and isinstance(
            name := note.message.values["name"], dict
        ):
            yield note, name["en"], None
    for note in outcome.notes:
        if note.message.key == "unread_words":
            values = note.message.values
            for title, words in zip(values["names"], values["words"], strict=True):
                yield note, title["en"], words.split()


def swayed_by(outcome: Outcome, named: Input, words: Collection[str] | None = None) -> Positions:
    """The subjects whose result would differ, if an input were not its default where it is.

    The other words, or those given, are tried. A number could be anything, so it sways all.
    """
    table, main = outcome.entity_tables[named.entity], outcome.program.main
    given = table.columns.get(named.name)
    gaps = np.ones(len(table), bool) if given is None else is_missing(given)
    if named.about.otherwise:
        gaps = gaps & is_missing(outcome.evaluation.columns(named.operands, named.entity)[0])
    if not gaps.any() or not isinstance(named.type, Scale):
        return subjects_of(outcome, named.entity, np.flatnonzero(gaps))
    before, differs = outcome.columns(main)[0], np.zeros(len(outcome.subjects), bool)
    for code, word in enumerate(named.type.names):
        if code != named.default and (words is None or word in words):
            changed = {named.entity: replace(table, fills={**table.fills, named.name: code})}
            other = replace(outcome, entity_tables={**outcome.entity_tables, **changed})
            after = other.columns(main)[0]
            differs |= ~is_missing(before) & ~equal(before * 1.0, after * 1.0)
    return np.flatnonzero(differs)
