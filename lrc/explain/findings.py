"""What a reader should weigh before relying on a result: failed checks, and faults of the data."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from lrc.engine.columns import Positions
from lrc.explain.formatter import Formatter
from lrc.language.checks import Check
from lrc.language.formulas.terms import SUBJECT
from lrc.language.values.scales import NO
from lrc.notes import Note
from lrc.result.outcome import Outcome
from lrc.wording import MOST_LISTED

_MOST_FILES_NAMED = 3


@dataclass(frozen=True)
class Finding:
    """One thing that a reader should weigh.

    `whom` says in words which of the subjects it concerns.
    """

    key: str
    text: str
    clause: str = ""
    file: str = ""
    whom: str = ""
    subjects: Positions = field(default_factory=lambda: np.zeros(0, np.intp))
    is_caution: bool = False

    def __str__(self) -> str:
        start = f"{self.file}: " if self.file else ""
        return " ".join(
            filter(None, (start + self.text, self.whom, self.clause and f"[{self.clause}]"))
        )

    def as_json(self, outcome: Outcome) -> dict[str, Any]:
        ids = [str(outcome.subjects.ids[position]) for position in self.subjects[:1000].tolist()]
        concerned = {"count": len(self.subjects), "subjects": ids} if ids else {}
        about = {"name": self.key, "text": self.text, "ref": self.clause, "file": self.file}
        return {key: value for key, value in about.items() if value} | concerned


@dataclass(frozen=True)
class Findings:
    """All findings of a result.

    `unchecked` are the checks that could not be made, for want of an input.
    """

    found: list[Finding]
    unchecked: list[Finding]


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
                found.append(_of_check(outcome, formatter, check, text, failing))
            if entity == SUBJECT and len(unknown := np.flatnonzero(holds < 0)):
                lists = outcome.evaluation.shortfall(check.holds).lists
                lacking = formatter.labels(sorted({name for names in lists for name in names}))
                label = formatter.words(check.about.label) or check.name.replace("_", " ")
                text = formatter.say("unchecked", check=label, inputs=lacking)
                unchecked.append(_of_check(outcome, formatter, check, text, unknown))
    raised = "unused_columns" if program.file.unread_columns == "finding" else ""
    noted = [
        of_note(n, formatter) for n in outcome.notes if n.is_finding or n.message.key == raised
    ]
    return Findings([*found, *once_for_many_files(noted, formatter)], unchecked)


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
    clause = formatter.clause(check.about.ref)
    if check.entity == SUBJECT:
        whom = _whom(outcome, formatter, rows, MOST_LISTED)
        return Finding(check.name, text, clause, "", whom, rows, check.about.caution)
    names = outcome.entity_tables[check.entity].names_of(rows[:MOST_LISTED])
    part, listed = (
        outcome.program.entities[check.entity].label(formatter.language),
        formatter.phrases.listing(names, MOST_LISTED, len(rows)),
    )
    whom = formatter.say("concerns_rows", count=len(rows), part=part, rows=listed)
    return Finding(check.name, text, clause, whom=whom, is_caution=check.about.caution)


def in_brief(finding: Finding, outcome: Outcome, formatter: Formatter, most_named: int) -> Finding:
    if not len(finding.subjects):
        return finding
    return replace(finding, whom=_whom(outcome, formatter, finding.subjects, most_named))


def of_note(note: Note, formatter: Formatter) -> Finding:
    if note.message.key == "region_check":
        check = next(c for c in formatter.program.checks if c.name == note.message.values["check"])
        text, whom = formatter.words(check.about.otherwise), formatter.tell(note.message)
        return Finding(check.name, text, formatter.clause(check.about.ref), whom=whom)
    return Finding(note.message.key, formatter.tell(note.message), file=note.file)


def _whom(outcome: Outcome, formatter: Formatter, subjects: Positions, most: int) -> str:
    if len(subjects) == len(outcome.subjects):
        return formatter.say("concerns_all") if len(subjects) > 1 else ""
    names = outcome.subjects.names_of(subjects[:most])
    listed = formatter.phrases.listing(names, most, len(subjects))
    return formatter.say(
        "concerns", count=len(subjects), total=len(outcome.subjects), subjects=listed
    )
