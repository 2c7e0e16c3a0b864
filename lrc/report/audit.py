"""The report of an audit, and the same in brief for a console."""

from collections.abc import Iterator
from dataclasses import dataclass

from lrc.audit import telling
from lrc.audit.verdicts import Audit, Case, Difference
from lrc.explain.findings import Findings
from lrc.explain.voice import Voice
from lrc.text import tally

MOST_LISTED = 3_000
_MOST_ON_CONSOLE = 40
_MOST_NAMED = 200


@dataclass(frozen=True)
class Told:
    """One subject in words. Each difference is its label, clause, claimed and expected value."""

    case: Case
    claimed: str
    computed: str
    verdict: str
    differences: list[tuple[str, str, str, str]]
    working: str
    remarks: list[str]


def told(audit: Audit, position: int, voice: Voice, with_working: bool = True) -> Told:
    case, main = audit.case(position), audit.main
    claimed, computed = telling.sides(Difference(main, case.claimed, case.computed), voice)
    return Told(
        case,
        claimed if voice.bare(main, case.claimed) else "",
        computed if voice.bare(main, case.computed) else voice.say("undecided"),
        telling.verdict_text(case, voice),
        [
            (
                one.named.label(voice.language),
                voice.clause(one.named.about.ref),
                *telling.sides(one, voice),
            )
            for one in case.differences
        ],
        telling.working_of(audit, case, voice) if case.differences and with_working else "",
        list(telling.remarks(case, voice)),
    )


def render_audit(audit: Audit, voice: Voice, findings: Findings) -> str:
    from lrc.report.pages import about_subjects, render_page

    summary = telling.audit_summary(audit, voice)
    cases = {at: told(audit, at, voice) for at in audit.order[:MOST_LISTED].tolist()}

    def verdict_of(position: int) -> str:
        return summary.groups[int(audit.verdicts[position])].label

    return render_page(
        "audit.html.j2",
        voice,
        **about_subjects(
            audit.outcome, voice, summary, findings, voice.say("c_verdict"), verdict_of
        ),
        title=audit.outcome.title,
        basis=telling.basis_of(audit, voice),
        submitted=len(audit.order),
        cases=cases,
        anchored=cases,
        open_cases={at: one for at, one in cases.items() if audit.is_open[at]},
        loose_ends=list(telling.loose_ends(audit, voice, _MOST_NAMED)),
        finds_fault=audit.finds_fault,
    )


def audit_text(audit: Audit, voice: Voice) -> Iterator[str]:
    say, summary = voice.say, telling.audit_summary(audit, voice)
    yield from (say("a_title", file=audit.claims.file), telling.basis_of(audit, voice), "")
    yield from tally([(group.label, len(group.subjects)) for group in summary.groups])
    open_cases = audit.order[audit.is_open[audit.order]]
    for at in open_cases[:_MOST_ON_CONSOLE].tolist():
        one, title = told(audit, at, voice), audit.outcome.subjects.title(at)
        verdict = summary.groups[audit.verdicts[at]].label
        yield from ("", say("a_case", subject=title, verdict=verdict, text=one.verdict))
        for label, clause, claimed, expected in one.differences[:1]:
            step = say("a_step", label=label, claimed=claimed, expected=expected)
            yield "  " + say("a_first", step=f"{step} [{clause}]" if clause else step)
            yield f"    {one.working}"
        yield from (f"  {remark}" for remark in one.remarks)
    if len(open_cases) > _MOST_ON_CONSOLE:
        yield from ("", say("a_more", count=len(open_cases) - _MOST_ON_CONSOLE))
    ends = list(telling.loose_ends(audit, voice, 12))
    if ends or not audit.finds_fault:
        yield from ("", *ends, *([] if audit.finds_fault else [say("a_nothing_open")]))
