"""Puts an audit into words and into JSON."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from lrc.audit.verdicts import CONFIRMED, LEFT_OUT, VERDICTS, Audit, Case, Difference
from lrc.engine.columns import is_missing
from lrc.explain.digits import USUAL_DIGITS
from lrc.explain.finding import Finding, Findings
from lrc.explain.findings import findings_of
from lrc.explain.firmness import possible_json, possible_text
from lrc.explain.formatter import Formatter
from lrc.explain.steps import Explainer
from lrc.explain.summary import Group, Summary, noun_of
from lrc.explain.tree import lines_of, rules_name
from lrc.language.values.numbers import SIGNIFICANT_DIGITS
from lrc.phrases import LANGUAGES
from lrc.result.results_table import json_of, rules_summary
from lrc.wording import phrasebook

# None is a colour that standards give their grades.
_COLOURS = ("#a0155f", "#5b4bb0", "#b9bfc9", "#bfe3d5", "#f1f2f4")


def audit_summary(audit: Audit, formatter: Formatter) -> Summary:
    order, noun = audit.order, noun_of(audit.outcome, formatter)
    groups = [
        Group(formatter.say(f"a_{verdict}"), order[audit.verdicts[order] == code], _COLOURS[code])
        for code, verdict in enumerate(VERDICTS)
    ]
    counts = [
        formatter.say("so_many", count=len(g.subjects), value=g.label)
        for g in groups
        if len(g.subjects)
    ]
    sentence = formatter.say("a_conclusion", total=len(order), noun=noun, counts=counts)
    if not len(order):
        sentence = formatter.say("a_nobody")
    if len(audit.left_out):
        groups.append(Group(formatter.say("a_left_out"), audit.left_out, _COLOURS[LEFT_OUT]))
    return Summary(noun, groups, np.zeros(0, np.intp), [], sentence)


def basis_of(audit: Audit, formatter: Formatter) -> str:
    rules, against = rules_name(formatter.program, formatter), audit.claims.against
    return formatter.say("a_against" if against else "a_own_inputs", rules=rules, result=against)


def audit_findings(audit: Audit, formatter: Formatter) -> Findings:
    findings = findings_of(audit.outcome, formatter)
    unchecked = [
        Finding(
            "unchecked",
            formatter.say("a_unchecked", label=n.label(formatter.language), count=count),
        )
        for n, count in audit.unchecked.items()
    ]
    return Findings(findings.found, [*unchecked, *findings.unchecked])


def loose_ends(audit: Audit, formatter: Formatter, most: int) -> Iterator[str]:
    """What the counts of the verdicts do not show."""
    say, listing, subjects = formatter.say, formatter.phrases.listing, audit.outcome.subjects
    if slips := int((audit.differs & (audit.verdicts == CONFIRMED)).sum()):
        yield say("a_slips", count=slips)
    if impossible := int(audit.impossible.sum()):
        yield say("a_impossibles", count=impossible)
    if unmatched := audit.claims.unmatched:
        rows = [say("a_in_row", id=one.id or "—", row=str(one.row)) for one in unmatched[:most]]
        yield say("a_strangers", count=len(unmatched), listed=listing(rows, most, len(unmatched)))
    if len(left_out := audit.left_out):
        titles = [subjects.title(at) for at in left_out[:most].tolist()]
        yield say("a_omitted", count=len(left_out), listed=listing(titles, most, len(left_out)))
    yield from _unread_columns(audit, formatter)


def _unread_columns(audit: Audit, formatter: Formatter) -> Iterator[str]:
    own = {"missing", "modified rules", *(phrasebook(each).say("c_missing") for each in LANGUAGES)}
    for note in audit.outcome.notes:
        is_ours = (note.file, note.message.key) == (audit.claims.file, "unused_columns")
        if is_ours and (columns := [h for h in note.message.values["columns"] if h not in own]):
            yield formatter.say("a_unread", columns=columns)


def verdict_text(case: Case, formatter: Formatter) -> str:
    main = formatter.program.main
    if case.verdict == "unverifiable" and not formatter.bare(main, case.claimed):
        return formatter.say("a_no_claim", computed=formatter.result(main, case.computed))
    claimed, computed = sides(Difference(main, case.claimed, case.computed), formatter)
    key = {"confirmed": "a_agrees", "unverifiable": "a_cannot_tell"}.get(case.verdict, "a_differs")
    return formatter.say(key, claimed=claimed, computed=computed)


def sides(difference: Difference, formatter: Formatter) -> tuple[str, str]:
    """The claim as it was printed, and the expected value with as many digits as tell it apart."""
    named = difference.named
    claimed = formatter.value(named, difference.claimed, SIGNIFICANT_DIGITS)
    digits = range(max(USUAL_DIGITS, sum(map(str.isdigit, claimed.split()[0].lstrip("0.")))), 13)
    texts = [formatter.value(named, difference.expected, each) for each in digits] or [claimed]
    return claimed, next((text for text in texts if text != claimed), claimed)


def working_of(audit: Audit, case: Case, formatter: Formatter) -> str:
    """How the first step that differs comes about, or where its value is from."""
    named, at = case.differences[0].named, case.position
    if is_missing(audit.outcome.columns(named)[0][at]):
        return formatter.say("a_own_figures")
    line = next(lines_of([Explainer(audit.outcome, formatter, at, at + 1).step(named, at)]))
    return (
        formatter.say("a_working", text=line.text, origin=line.origin) if line.origin else line.text
    )


def explanations_text(case: Case, formatter: Formatter) -> str:
    """Each set of other readings that would give the claimed values."""
    each = (" + ".join(map(formatter.setting, settings)) for settings in case.explanations)
    return formatter.say("or").join(each)


def remarks(case: Case, formatter: Formatter) -> Iterator[str]:
    say = formatter.say
    if case.explanations:
        yield say("a_explained", readings=explanations_text(case, formatter))
    elif case.same_result_under:
        yield say(
            "a_half_explained",
            readings=say("or").join(map(formatter.setting, case.same_result_under)),
        )
    elif case.differences and formatter.program.readings:
        yield say("a_unexplained")
    if case.within_rounding:
        yield say("a_rounding")
    if case.possible:
        yield say("a_lacking", inputs=formatter.labels(case.lacking))
        yield possible_text(*case.possible, formatter)
    if case.impossible:
        yield say("a_impossible")


def case_json(audit: Audit, position: int) -> dict[str, Any]:
    case, subjects, main = audit.case(position), audit.outcome.subjects, audit.main
    first = case.differences[0].named if case.differences else None
    return {
        "id": str(subjects.ids[position]),
        "name": subjects.names[position] if subjects.names else None,
        "row": int(audit.claims.rows[position]),
        "verdict": case.verdict,
        "claimed": json_of(main, case.claimed),
        "computed": json_of(main, case.computed),
        "first_difference": first and first.name,
        "ref": first and first.about.ref,
        "differences": [
            {
                "name": one.named.name,
                "claimed": json_of(one.named, one.claimed),
                "computed": json_of(one.named, one.expected),
            }
            for one in case.differences
        ],
        "explained_by": list(dict.fromkeys(s for each in case.explanations for s in each)),
        "explanations": case.explanations,
        "same_result_under": case.same_result_under,
        "within_rounding": case.within_rounding,
        "missing": list(case.lacking),
        "possible": possible_json(main, case.possible),
    }


def audit_json(audit: Audit, formatter: Formatter) -> dict[str, Any]:
    outcome = audit.outcome
    return {
        **rules_summary(outcome),
        "counts": {name: int((audit.verdicts == code).sum()) for code, name in enumerate(VERDICTS)},
        "subjects": [case_json(audit, at) for at in audit.order.tolist()],
        "unknown_ids": [row.id for row in audit.claims.unmatched],
        "left_out": [str(outcome.subjects.ids[at]) for at in audit.left_out.tolist()],
        "findings": [
            finding.as_json(outcome) for finding in audit_findings(audit, formatter).found
        ],
    }
