"""The verdicts of a stored audit, a page at a time."""

from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from pathlib import Path

import numpy as np

from lrc.audit import presentation
from lrc.engine.columns import Column
from lrc.errors import refuse
from lrc.explain.finding import Finding
from lrc.explain.summary import Summary
from lrc.jobs.reports import stored_report
from lrc.jobs.workspace.folders import RESULT, AssessmentFolder
from lrc.phrases import Phrase
from lrc.report.chapters import common
from lrc.report.document import Block, Cell, Items, paragraph
from lrc.report.documents.audit import AuditReport, WordedVerdict, worded_verdict
from lrc.report.figures.map_classes import MapLayer, layer_of

PAGE = 50
_MOST_NAMED = 12


@dataclass(frozen=True)
class VerdictRow:
    """One subject. `first` is the first step that differs."""

    position: int
    subject: str
    verdict: Cell
    claimed: str
    computed: str
    first: str


@dataclass(frozen=True)
class VerdictPage:
    """`counts` has each verdict's label and count. `total` rows pass the filter."""

    conclusion: list[Block]
    counts: list[tuple[str, int]]
    rows: list[VerdictRow]
    total: int


def verdict_page(
    folder: AssessmentFolder, verdict: int | None, search: str, page: int, language: str
) -> VerdictPage:
    """`verdict` is a position among the counts."""
    stored = _stored(folder.result, folder.stamp_of([RESULT]), language)
    groups = stored.summary.groups
    rows = stored.report.audit.order if verdict is None else groups[verdict % len(groups)].subjects
    if search.strip():
        rows = rows[np.strings.find(stored.titles[rows], search.strip().casefold()) >= 0]
    listed = [stored.row(at) for at in rows[page * PAGE : (page + 1) * PAGE].tolist()]
    counts = [(group.label, len(group.subjects)) for group in groups]
    return VerdictPage(stored.conclusion, counts, listed, len(rows))


def verdict_case(folder: AssessmentFolder, position: int, language: str) -> list[Block]:
    stored = _stored(folder.result, folder.stamp_of([RESULT]), language)
    worded = stored.worded(position % len(stored.report.outcome.subjects), with_working=True)
    return [stored.report.case(worded, stored.layer)]


@dataclass(frozen=True)
class _Stored:
    """An audit, with what every page of it needs."""

    report: AuditReport

    @cached_property
    def summary(self) -> Summary:
        return presentation.audit_summary(self.report.audit, self.report.formatter)

    @cached_property
    def layer(self) -> MapLayer:
        size = len(self.report.outcome.subjects)
        return layer_of("", self.summary.groups, size, self.report.formatter)

    @cached_property
    def titles(self) -> Column:
        subjects = self.report.outcome.subjects
        return np.array([subjects.title(at).casefold() for at in range(len(subjects))], str)

    @cached_property
    def doubts(self) -> dict[int, list[Finding]]:
        return presentation.doubts_by_subject(self.report.findings)

    @cached_property
    def conclusion(self) -> list[Block]:
        audit, formatter = self.report.audit, self.report.formatter
        said = filter(None, (self.summary.sentence, presentation.unchecked_line(audit, formatter)))
        ends = list(map(Cell, presentation.loose_ends(audit, formatter, _MOST_NAMED)))
        doubts = [Cell(str(doubt), style="alarm") for doubt in self.report.findings.doubts]
        departures = map(Cell, common.departures(audit.outcome, formatter))
        listed = [*doubts, *ends, *departures]
        return [
            paragraph(formatter.say("space").join(said), "strong"),
            *[Items(listed)] * bool(listed),
        ]

    def worded(self, at: int, with_working: bool) -> WordedVerdict:
        report = self.report
        return worded_verdict(
            report.audit, at, self.doubts.get(at, ()), report.formatter, with_working
        )

    def row(self, at: int) -> VerdictRow:
        one, say = self.worded(at, with_working=False), self.report.formatter.say
        chip = replace(self.layer.chip(at), mark=say("in_doubt") if one.in_doubt else "")
        first = one.differences[0][0] if one.differences else ""
        title = self.report.outcome.subjects.title(at)
        return VerdictRow(at, title, chip, one.claimed, one.computed, first)


@lru_cache(1)
def _stored(result: Path, _stamp: str, language: str) -> _Stored:
    report = stored_report(result, language)
    if not isinstance(report, AuditReport):
        refuse(Phrase("this result is not that of an audit"))
    return _Stored(report)
