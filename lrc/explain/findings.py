"""What a reader should weigh before relying on a result: failed checks, and faults of the data."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from lrc.engine.columns import Positions
from lrc.explain.doubts import (
    subjects_called,
    subjects_of,
    unbelievable,
    unbelievable_values,
    with_acceptances,
)
from lrc.explain.finding import Finding, Findings, whom_text
from lrc.explain.formatter import Formatter
from lrc.language.checks import Check
from lrc.language.formulas.terms import SUBJECT
from lrc.language.values.scales import NO
from lrc.notes import Note
from lrc.result.outcome import Outcome
from lrc.wording import MOST_LISTED

_MOST_FILES_NAMED = 3


def findings_of(outcome: Outcome, formatter: Formatter) -> Findings:
    program, found, unchecked = outcome.program, [], []
    if modified := program.editions.modified:
        found.append(Finding("modified", formatter.say("rules_modified", files=modified)))

    on_grid = bool(outcome.places and outcome.places.grid)
    checks = [check for check in program.checks if not (on_grid and check.about.before_grid)]
    for entity in outcome.entity_tables:
        own = [check for check in checks if check.entity == entity]
        verdicts = outcome.evaluation.columns([c.holds for c in own], entity) if own else []
        for check, holds in zip(own, verdicts, strict=True):
            if len(failing := np.flatnonzero(holds == NO)):
                text = formatter.words(check.about.otherwise)
                finding = _of_check(outcome, formatter, check, text, failing)
                if check.about.caution:
                    marks = subjects_of(outcome, entity, failing)
                    finding = replace(finding, is_doubt=True, marks=marks)
                found.append(finding)
            if entity == SUBJECT and len(unknown := np.flatnonzero(holds < 0)):
                lists = outcome.evaluation.shortfall(check.holds).lists
                lacking = formatter.labels(sorted({name for names in lists for name in names}))
                label = formatter.words(check.about.label) or check.name.replace("_", " ")
                text = formatter.say("unchecked", check=label, inputs=lacking)
                unchecked.append(_of_check(outcome, formatter, check, text, unknown))
    raised = "unused_columns" if program.file.unread_columns == "finding" else ""
    noted = [
        _of_stored_note(n, outcome, formatter)
        for n in outcome.notes
        if n.is_finding or n.message.key == raised
    ]
    found += [*unbelievable_values(outcome, formatter), *once_for_many_files(noted, formatter)]
    found = with_acceptances(found, outcome, formatter)
    return Findings(sorted(found, key=lambda f: f.key != "modified" and not f.is_doubt), unchecked)


def once_for_many_files(findings: list[Finding], formatter: Formatter) -> Iterator[Finding]:
    """The findings, with alike ones merged.

    What each of a year's daily files repeats would bury all other findings.
    """
    files: dict[tuple[str, str], list[str]] = {}
    for finding in findings:
        files.setdefault((finding.key, finding.text), []).append(finding.file)
    for finding in findings:
        alike = files[finding.key, finding.text]
        if len(alike) <= _MOST_FILES_NAMED or not finding.file:
            yield finding
        elif finding.file == alike[0]:
            yield replace(finding, file=some_files(alike, formatter))


def some_files(files: list[str], formatter: Formatter) -> str:
    listed, more = (
        formatter.phrases.listing(files[:_MOST_FILES_NAMED]),
        len(files) - _MOST_FILES_NAMED,
    )
    return formatter.say("some_files", listed=listed, count=len(files)) if more > 0 else listed


def _of_check(
    outcome: Outcome, formatter: Formatter, check: Check, text: str, rows: Positions
) -> Finding:
    finding = Finding(check.name, text, formatter.clause(check.about.ref))
    if check.entity == SUBJECT:
        return replace(finding, whom=whom_text(outcome, formatter, rows), subjects=rows)
    names = outcome.entity_tables[check.entity].names_of(rows[:MOST_LISTED])
    part = outcome.program.entities[check.entity].label(formatter.language)
    listed = formatter.phrases.listing(names, MOST_LISTED, len(rows))
    return replace(
        finding, whom=formatter.say("concerns_rows", count=len(rows), part=part, rows=listed)
    )


def of_note(note: Note, formatter: Formatter) -> Finding:
    key, values, program = note.message.key, note.message.values, formatter.program
    if key == "region_check":
        check = next(c for c in program.checks if c.name == values["check"])
        text, whom = formatter.words(check.about.otherwise), formatter.tell(note.message)
        clause = formatter.clause(check.about.ref)
        return Finding(check.name, text, clause, whom=whom, is_doubt=note.is_doubt)
    if key == "unbelievable":
        named = program.names[SUBJECT][values["name"]]
        return unbelievable(named, values["rows"], np.array(values["values"]), formatter)
    return Finding(key, formatter.tell(note.message), file=note.file, is_doubt=note.is_doubt)


def _of_stored_note(note: Note, outcome: Outcome, formatter: Formatter) -> Finding:
    finding = of_note(note, formatter)
    return (
        replace(finding, marks=subjects_called(outcome, note.concerns))
        if note.is_doubt
        else finding
    )
