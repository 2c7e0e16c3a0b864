"""The report of an audit, and the same in brief for a console."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from lrc.audit import presentation
from lrc.audit.verdicts import Audit, Case, Difference
from lrc.explain.finding import Finding, Findings
from lrc.explain.formatter import Formatter
from lrc.explain.tree import marked
from lrc.language.values.scales import Scale
from lrc.report.chapters import common
from lrc.report.chapters.page_data import single_map
from lrc.report.chapters.result_tables import id_cells, id_columns
from lrc.report.document import (
    Block,
    Cell,
    Column,
    Document,
    Items,
    ReportTable,
    Signature,
    paragraph,
)
from lrc.report.document import Case as SubjectBlock
from lrc.report.figures.map_classes import MapLayer, layer_of, tally_of, with_doubts
from lrc.result.outcome import Outcome
from lrc.text import tally

_MOST_LISTED = {"screen": 3_000, "paper": 500}
_MOST_ON_CONSOLE = 40
_MOST_NAMED = 200


@dataclass(frozen=True)
class WordedVerdict:
    """One subject in words. Each difference is its label, clause, claimed and expected value."""

    case: Case
    claimed: str
    computed: str
    verdict: str
    differences: list[tuple[str, str, str, str]]
    working: str
    remarks: list[str]
    in_doubt: bool


def worded_verdict(
    audit: Audit,
    position: int,
    doubts: Sequence[Finding],
    formatter: Formatter,
    with_working: bool = True,
) -> WordedVerdict:
    case, main = audit.case(position), audit.main
    claimed, computed = presentation.sides(Difference(main, case.claimed, case.computed), formatter)
    return WordedVerdict(
        case,
        claimed if formatter.bare(main, case.claimed) else "",
        computed if formatter.bare(main, case.computed) else formatter.say("undecided"),
        presentation.verdict_text(case, formatter),
        [
            (
                presentation.step_title(audit, one, formatter),
                formatter.clause(one.named.about.ref),
                *presentation.sides(one, formatter),
            )
            for one in case.differences
        ],
        presentation.working_of(audit, case, formatter)
        if case.differences and with_working
        else "",
        list(presentation.remarks(audit, case, doubts, formatter)),
        bool(doubts),
    )


@dataclass(frozen=True)
class AuditReport:
    """Builds an audit's document."""

    audit: Audit
    formatter: Formatter
    findings: Findings

    @property
    def outcome(self) -> Outcome:
        return self.audit.outcome

    def document(self, medium: str, signature: Signature | None = None) -> Document:
        audit, formatter, outcome, say = (
            self.audit,
            self.formatter,
            self.audit.outcome,
            self.formatter.say,
        )
        summary = presentation.audit_summary(audit, formatter)
        layer = layer_of(say("c_verdict"), summary.groups, len(outcome.subjects), formatter)
        listed = audit.order[: _MOST_LISTED[medium]]
        doubts = presentation.doubts_by_subject(self.findings)
        cases = {
            at: worded_verdict(audit, at, doubts.get(at, ()), formatter) for at in listed.tolist()
        }
        unchecked = presentation.unchecked_line(audit, formatter)
        ends = [Cell(text) for text in presentation.loose_ends(audit, formatter, _MOST_NAMED)]
        counts = tally_of(layer, outcome, len(outcome.subjects) <= _MOST_NAMED)
        conclusion = [
            paragraph(say("space").join(filter(None, (summary.sentence, unchecked))), "strong"),
            *common.doubts(outcome, formatter, self.findings),
            with_doubts(counts, layer, self.findings.doubted(len(outcome.subjects)), formatter),
            *([Items(ends, "boxed")] if ends else []),
            *common.cautions(
                outcome, formatter, self.findings, presentation.basis_of(audit, formatter)
            ),
        ]
        open_cases: list[Block] = [
            self.case(one, layer) for at, one in cases.items() if self._has_case(one)
        ]
        chapters = [
            *common.chapter("verdicts", formatter, self._verdicts(cases, layer)),
            *common.chapter("cases", formatter, open_cases),
            *common.chapter("findings", formatter, common.findings_of(self.findings, formatter)),
            *common.closing_chapters(outcome, formatter, signature),
        ]
        cover = common.cover_page(outcome, formatter, say("a_kind"), signature)
        picture, page_data = single_map(outcome, formatter, layer, medium)
        return Document(cover, conclusion, chapters, picture, page_data=page_data)

    def _has_case(self, one: WordedVerdict) -> bool:
        """A doubt on all subjects stands on the first page, and needs no case for each."""
        at, size = one.case.position, len(self.outcome.subjects)
        own = (doubt for doubt in self.findings.doubts if len(doubt.marks) < size)
        return bool(self.audit.is_open[at] or (one.in_doubt and any(at in d.marks for d in own)))

    def _verdicts(self, cases: dict[int, WordedVerdict], layer: MapLayer) -> Iterator[Block]:
        audit, say = self.audit, self.formatter.say
        yield paragraph(say("a_meaning"))
        if len(cases) < len(audit.order):
            yield paragraph(say("a_cut", shown=len(cases), total=len(audit.order)))
        main, rows = audit.outcome.program.main, []
        codes = range(len(main.type.names)) if isinstance(main.type, Scale) else ()
        ranks = {self.formatter.bare(main, code): code for code in codes}
        for at, one in cases.items():
            label, clause, *_ = next(iter(one.differences), ("", ""))
            readings = presentation.explanations_text(one.case, self.formatter)
            explained = Cell("", code=readings) if self.formatter.shows_keys else Cell(readings)
            claimed, computed = (
                Cell(text or "—", order=ranks.get(text)) for text in (one.claimed, one.computed)
            )
            values = (claimed, computed, Cell(label, clause=clause))
            rows.append([*id_cells(audit.outcome, at), self._chip(one, layer), *values, explained])
        shares = {"verdict": 0, "claimed": 0, "computed": 0, "first": 1, "explained": 1}
        columns = [Column(say(f"c_{key}"), share=share) for key, share in shares.items()]
        anchors = {row: at for row, at in enumerate(cases) if not self._has_case(cases[at])}
        yield ReportTable(
            [*id_columns(audit.outcome, self.formatter), *columns], rows, True, anchors
        )

    def _chip(self, one: WordedVerdict, layer: MapLayer) -> Cell:
        chip = layer.chip(one.case.position)
        return replace(chip, mark=self.formatter.say("in_doubt")) if one.in_doubt else chip

    def case(self, one: WordedVerdict, layer: MapLayer) -> SubjectBlock:
        say, at = self.formatter.say, one.case.position
        blocks: list[Block] = []
        if one.differences:
            columns = [
                Column(say(f"c_{k}"), share=1) for k in ("step", "clause", "claimed", "computed")
            ]
            rows = [
                [Cell(text, style="" if row else "strong") for text in difference]
                for row, difference in enumerate(one.differences)
            ]
            blocks += [
                ReportTable(columns, rows),
                paragraph(say("a_by_the_rules", working=one.working)),
            ]
        blocks += [paragraph(say("space").join(one.remarks))] if one.remarks else []
        title = say("labelled", label=self.audit.outcome.subjects.title(at), value=one.verdict)
        return SubjectBlock(at, self._chip(one, layer), title, blocks)


def audit_text(audit: Audit, formatter: Formatter) -> Iterator[str]:
    say, summary = formatter.say, presentation.audit_summary(audit, formatter)
    yield from (say("a_title", file=audit.claims.file), presentation.basis_of(audit, formatter))
    yield from (*common.departures(audit.outcome, formatter), "")
    yield from tally([(group.label, len(group.subjects)) for group in summary.groups])
    unchecked = presentation.unchecked_line(audit, formatter)
    yield from [f"  {unchecked}"] * bool(unchecked)
    findings = presentation.audit_findings(audit, formatter)
    doubts = presentation.doubts_by_subject(findings)
    shown = audit.is_open | findings.doubted(len(audit.is_open)).astype(bool)
    open_cases = audit.order[shown[audit.order]]
    for at in open_cases[:_MOST_ON_CONSOLE].tolist():
        one = worded_verdict(audit, at, doubts.get(at, ()), formatter)
        title, verdict = audit.outcome.subjects.title(at), summary.groups[audit.verdicts[at]].label
        verdict = marked(verdict, formatter) if one.in_doubt else verdict
        yield from ("", say("a_case", subject=title, verdict=verdict, text=one.verdict))
        for label, clause, claimed, expected in one.differences[:1]:
            step = say("a_step", label=label, claimed=claimed, expected=expected)
            yield "  " + say("a_first", step=f"{step} [{clause}]" if clause else step)
            yield f"    {one.working}"
        yield from (f"  {remark}" for remark in one.remarks)
    if len(open_cases) > _MOST_ON_CONSOLE:
        yield from ("", say("a_more", count=len(open_cases) - _MOST_ON_CONSOLE))
    ends = list(presentation.loose_ends(audit, formatter, 12))
    if ends or not audit.finds_fault:
        yield from ("", *ends)
    if not audit.finds_fault:
        yield say(
            "a_partly_checked" if unchecked else "a_but_doubted" if doubts else "a_nothing_open"
        )
