"""What a reader should weigh before relying on a result: failed checks, and faults of the data."""

from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from lrc.engine.columns import Positions
from lrc.explain.voice import Voice
from lrc.language.program import Check
from lrc.language.scales import NO
from lrc.notes import Note
from lrc.result.outcome import Outcome
from lrc.wording import MOST_LISTED


@dataclass(frozen=True)
class Finding:
    """`whom` says in words which of the subjects it concerns."""

    key: str
    text: str
    clause: str = ""
    file: str = ""
    whom: str = ""
    subjects: Positions = field(default_factory=lambda: np.zeros(0, np.intp))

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
    """`unchecked` are the checks that could not be made, for want of an input."""

    found: list[Finding]
    unchecked: list[Finding]


def findings_of(outcome: Outcome, voice: Voice) -> Findings:
    program, found, unchecked = outcome.program, [], []
    if modified := program.editions.modified:
        found.append(Finding("modified", voice.say("rules_modified", files=modified)))

    def of_check(check: Check, text: str, subjects: Positions) -> Finding:
        whom = _whom(outcome, voice, subjects, MOST_LISTED)
        return Finding(check.name, text, voice.clause(check.about.ref), "", whom, subjects)

    on_grid = bool(outcome.places and outcome.places.grid)
    checks = [check for check in program.checks if not (on_grid and check.about.before_grid)]
    verdicts = outcome.evaluation.columns([check.holds for check in checks])
    for check, holds in zip(checks, verdicts, strict=True):
        if len(failing := np.flatnonzero(holds == NO)):
            found.append(of_check(check, voice.words(check.about.otherwise), failing))
        if len(unknown := np.flatnonzero(holds < 0)):
            lacking = {
                n for names in outcome.evaluation.shortfall(check.holds).lists for n in names
            }
            label = voice.words(check.about.label) or check.name.replace("_", " ")
            text = voice.say("unchecked", check=label, inputs=voice.labels(sorted(lacking)))
            unchecked.append(of_check(check, text, unknown))
    found += [of_note(note, voice) for note in outcome.notes if note.is_finding]
    return Findings(found, unchecked)


def in_brief(finding: Finding, outcome: Outcome, voice: Voice, most_named: int) -> Finding:
    if not len(finding.subjects):
        return finding
    return replace(finding, whom=_whom(outcome, voice, finding.subjects, most_named))


def of_note(note: Note, voice: Voice) -> Finding:
    if note.message.key == "region_check":
        check = next(c for c in voice.program.checks if c.name == note.message.values["check"])
        text, whom = voice.words(check.about.otherwise), voice.phrases.tell(note.message)
        return Finding(check.name, text, voice.clause(check.about.ref), whom=whom)
    return Finding(note.message.key, voice.phrases.tell(note.message), file=note.file)


def _whom(outcome: Outcome, voice: Voice, subjects: Positions, most: int) -> str:
    if len(subjects) == len(outcome.subjects):
        return voice.say("concerns_all") if len(subjects) > 1 else ""
    names = outcome.subjects.names_of(subjects[:most])
    listed = voice.phrases.listing(names, most, len(subjects))
    return voice.say("concerns", count=len(subjects), total=len(outcome.subjects), subjects=listed)
