"""One finding in words, and all those of a result."""

from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from lrc.engine.columns import Column, Positions
from lrc.explain.formatter import Formatter
from lrc.explain.summary import names_of, noun_of
from lrc.result.outcome import Outcome
from lrc.wording import MOST_LISTED

_MOST_IN_JSON = 1000


def _nobody() -> Positions:
    return np.zeros(0, np.intp)


@dataclass(frozen=True)
class Finding:
    """One thing that a reader should weigh.

    `whom` says in words which `subjects` or rows it concerns. A doubt `marks` the subjects whose
    results may be wrong, unless the assessment has `accepted` it, for that reason.
    """

    key: str
    text: str
    clause: str = ""
    file: str = ""
    whom: str = ""
    subjects: Positions = field(default_factory=_nobody)
    is_doubt: bool = False
    marks: Positions = field(default_factory=_nobody)
    accepted: str = ""

    def __str__(self) -> str:
        start = f"{self.file}: " if self.file else ""
        return " ".join(
            filter(None, (start + self.text, self.whom, self.clause and f"[{self.clause}]"))
        )

    def as_json(self, outcome: Outcome) -> dict[str, Any]:
        whose = self.subjects if len(self.subjects) else self.marks
        ids = [str(outcome.subjects.ids[at]) for at in whose[:_MOST_IN_JSON].tolist()]
        concerned = {"count": len(whose), "subjects": ids} if ids else {}
        about = {"name": self.key, "text": self.text, "ref": self.clause, "file": self.file}
        weight = {"doubt": self.is_doubt, "accepted": self.accepted}
        return {key: value for key, value in (about | weight).items() if value} | concerned


@dataclass(frozen=True)
class Findings:
    """All findings of a result, the doubts first.

    `unchecked` are the checks that could not be made, for want of an input.
    """

    found: list[Finding]
    unchecked: list[Finding]

    @property
    def doubts(self) -> list[Finding]:
        return [finding for finding in self.found if finding.is_doubt]

    def doubted(self, size: int) -> Column:
        """For each of so many subjects, 1 if its result is in doubt, and else 0."""
        marked = np.zeros(size, np.uint8)
        for doubt in self.doubts:
            marked[doubt.marks] = 1
        return marked


def in_brief(finding: Finding, outcome: Outcome, formatter: Formatter, most_named: int) -> Finding:
    if not len(finding.subjects) or finding.accepted:
        return finding
    return replace(finding, whom=whom_text(outcome, formatter, finding.subjects, most_named))


def whom_text(
    outcome: Outcome, formatter: Formatter, subjects: Positions, most: int = MOST_LISTED
) -> str:
    if len(subjects) == len(outcome.subjects):
        return formatter.say("concerns_all") if len(subjects) > 1 else ""
    names = names_of(outcome, formatter, subjects[:most])
    listed = formatter.phrases.listing(names, most, len(subjects))
    total, noun = len(outcome.subjects), noun_of(outcome, formatter)
    return formatter.say("concerns", count=len(subjects), total=total, noun=noun, subjects=listed)
