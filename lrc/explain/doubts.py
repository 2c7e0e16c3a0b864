"""Doubts on a result: values that cannot be believed, and the doubts that an office accepts."""

from collections.abc import Collection, Iterator
from dataclasses import replace

import numpy as np

from lrc.engine.columns import Column, Positions
from lrc.explain.finding import Finding, whom_text
from lrc.explain.formatter import Formatter
from lrc.language.formulas.terms import SUBJECT, Input, Named, beneath
from lrc.phrases import in_language
from lrc.result.outcome import Outcome

ACCEPTED = "accepted"
_MOST_SHOWN = 5


def unbelievable_values(outcome: Outcome, formatter: Formatter) -> Iterator[Finding]:
    """A doubt for each input or result that lies outside its `believable` range in some row."""
    on_grid = bool(outcome.places and outcome.places.grid)
    for entity, table in outcome.entity_tables.items():
        names = [named for named in outcome.program.names[entity].values() if named.believable]
        # A cell's share of an amount may be of any size. The regions were checked instead.
        names = [n for n in names if not (on_grid and entity == SUBJECT and is_amount(n))]
        reported: set[Named] = set()
        for named, values in zip(names, outcome.columns(*names), strict=True):
            assert named.believable
            rows = np.flatnonzero(named.believable.excludes(values))
            # What merely follows from a value that was reported adds nothing.
            for cause in reported.intersection(beneath(named)):
                assert cause.believable
                rows = rows[~cause.believable.excludes(outcome.columns(cause)[0][rows])]
            if len(rows):
                reported.add(named)
                names_shown = table.names_of(rows[:_MOST_SHOWN])
                finding = unbelievable(named, names_shown, values[rows], formatter)
                yield replace(finding, marks=subjects_of(outcome, entity, rows))


def unbelievable(named: Named, rows: list[str], values: Column, formatter: Formatter) -> Finding:
    """The doubt on these values, of which the first are those of the named rows."""
    assert named.believable
    shown = [
        formatter.say("labelled", label=row, value=formatter.value(named, value))
        for row, value in zip(rows, values[: len(rows)].tolist(), strict=True)
    ]
    text = formatter.say(
        "unbelievable",
        label=named.label(formatter.language),
        range=formatter.with_unit(formatter.range(named.believable.text), named.type),
        values=formatter.phrases.listing(shown, _MOST_SHOWN, len(values)),
    )
    key = "unbelievable_" + named.key.replace(".", "_")
    return Finding(key, text, formatter.clause(named.about.ref), is_doubt=True)


def is_amount(named: Named) -> bool:
    return isinstance(named, Input) and named.about.additive


def subjects_of(outcome: Outcome, entity: str, rows: Positions) -> Positions:
    """The subjects that these rows belong to."""
    if entity == SUBJECT:
        return rows
    return np.unique(outcome.evaluation.data.subject_of(entity)[rows])


def subjects_called(outcome: Outcome, wanted: Collection[str]) -> Positions:
    """Those of these ids or names, or all if none is given. A cell bears its region's name."""
    subjects, known = outcome.subjects, set(wanted)
    if not known:
        return np.arange(len(subjects))
    pairs = zip(map(str, subjects.ids), subjects.names or [""] * len(subjects), strict=True)
    return np.flatnonzero([i in known or n in known or f"{n} ({i})" in known for i, n in pairs])


def with_acceptances(found: list[Finding], outcome: Outcome, formatter: Formatter) -> list[Finding]:
    """The findings, where each doubt that is accepted has become a plain one with its reason."""
    for note in outcome.notes:
        if note.message.key == ACCEPTED:
            stated = note.message.values
            whose = subjects_called(outcome, stated["subjects"])
            reason = in_language(stated["reason"], formatter.language)
            after = [
                piece
                for finding in found
                for piece in (
                    _accepted(finding, whose, reason, outcome, formatter)
                    if finding.is_doubt and finding.key == stated["finding"]
                    else [finding]
                )
            ]
            if sum(bool(f.accepted) for f in after) == sum(bool(f.accepted) for f in found):
                open_ones = [f.key for f in found if f.is_doubt] or [formatter.say("no_doubt")]
                text = formatter.say("accepted_in_vain", key=stated["finding"], doubts=open_ones)
                after.append(Finding("accepted_in_vain", text))
            found = after
    return found


def _accepted(
    doubt: Finding, whose: Positions, reason: str, outcome: Outcome, formatter: Formatter
) -> Iterator[Finding]:
    """The part of a doubt that stays, and the part that is accepted."""
    taken, rest = np.intersect1d(doubt.marks, whose), np.setdiff1d(doubt.marks, whose)
    if len(rest):
        whom = whom_text(outcome, formatter, rest)
        yield replace(doubt, whom=whom, subjects=rest, marks=rest) if len(taken) else doubt
    if len(taken) or not len(rest):
        whom = whom_text(outcome, formatter, taken) if len(rest) else doubt.whom
        whom = f"{whom} {formatter.say('accepted', reason=reason)}".strip()
        yield replace(doubt, whom=whom, subjects=taken, is_doubt=False, accepted=reason)
