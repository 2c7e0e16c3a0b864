"""Puts an audit into words and into JSON."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from typing import Any, get_args

import numpy as np

from lrc.audit.claim_collector import claims_nothing
from lrc.audit.claims import Piece, Unchecked
from lrc.audit.verdicts import CONFIRMED, LEFT_OUT, VERDICTS, Audit, Case, Difference
from lrc.engine.columns import is_missing
from lrc.explain.digits import USUAL_DIGITS
from lrc.explain.finding import Finding, Findings
from lrc.explain.findings import findings_of
from lrc.explain.firmness import possible_json, possible_text, untried_readings
from lrc.explain.formatter import Formatter
from lrc.explain.steps import Explainer
from lrc.explain.summary import Group, Summary, noun_of
from lrc.explain.tree import lines_of, rules_name
from lrc.language.formulas.terms import SUBJECT
from lrc.language.values.numbers import SIGNIFICANT_DIGITS
from lrc.phrases import LANGUAGES
from lrc.result.results_table import json_of, rules_summary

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
            formatter.say(
                "a_unchecked" if n.entity == SUBJECT else "a_unchecked_rows",
                label=n.label(formatter.language),
                count=count,
            ),
        )
        for n, count in audit.unchecked.items()
    ]
    return Findings(findings.found, [*unchecked, *findings.unchecked])


def loose_ends(audit: Audit, formatter: Formatter, most: int) -> Iterator[str]:
    """What the counts of the verdicts do not show."""
    say, listing, subjects = formatter.say, formatter.phrases.listing, audit.outcome.subjects
    if audit.is_implied:
        yield say("a_no_verdicts")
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
    pieces = unchecked_pieces(audit)
    for kind, key in (
        ("sheet", "a_unread_sheets"),
        ("column", "a_unread"),
        ("row", "a_unread_rows"),
    ):
        if titles := [
            p.where[formatter.language] for p in pieces if p.kind == kind and not p.reason
        ]:
            yield say(key, columns=listing(titles, most, len(titles)))
    others = [piece for piece in pieces if piece.reason and piece.subject is None]
    yield from (unchecked_text(piece, formatter) for piece in others[:most])
    if len(others) > most:
        yield say("a_more_unchecked", count=len(others) - most)


def unchecked_pieces(audit: Audit) -> list[Unchecked]:
    """What was not checked. An older folder has only its unread columns, among its notes."""
    if audit.claims.unchecked is not None:
        return audit.claims.unchecked
    ours = (audit.claims.file, "unused_columns")
    notes = (note.message for note in audit.outcome.notes if (note.file, note.message.key) == ours)
    headers = (h for note in notes for h in note.values["columns"] if not claims_nothing(h))
    return [Unchecked("column", dict.fromkeys(LANGUAGES, header)) for header in headers]


def unchecked_counts(audit: Audit) -> dict[str, int]:
    """How many sheets, columns, rows and cells were not checked, for whatever reason."""
    counts = Counter(piece.kind for piece in unchecked_pieces(audit))
    counts["cell"] += sum(audit.unchecked.values())
    return {f"{kind}s": counts[kind] for kind in get_args(Piece)}


def unchecked_line(audit: Audit, formatter: Formatter) -> str:
    """The count that stands beside the verdict. Empty if all was checked."""
    counts = unchecked_counts(audit).items()
    each = [formatter.say(f"a_{kind}", count=count) for kind, count in counts if count]
    return formatter.say("a_not_checked", pieces=each) if each else ""


def unchecked_text(piece: Unchecked, formatter: Formatter) -> str:
    where, reason = piece.where[formatter.language], piece.reason[formatter.language]
    return formatter.say("a_piece", where=where, reason=reason)


def doubts_by_subject(findings: Findings) -> dict[int, list[Finding]]:
    doubts = defaultdict(list)
    for doubt in findings.doubts:
        for at in doubt.marks.tolist():
            doubts[at].append(doubt)
    return dict(doubts)


def step_title(audit: Audit, difference: Difference, formatter: Formatter) -> str:
    """A value's label, after the title of its row if it is a part's."""
    named, language = difference.named, formatter.language
    if named.entity == SUBJECT:
        return named.label(language)
    row = audit.outcome.row_title(named.entity, difference.row, language)
    return f"{row} › {named.label(language)}"


def step_key(audit: Audit, difference: Difference) -> str:
    """A value's name; a part's as in zones.Z3.R_B, with the ids of its owners before its own."""
    named, tables, ids = difference.named, audit.outcome.entity_tables, list[str]()
    entity, row = named.entity, difference.row
    while entity != SUBJECT:
        ids.insert(0, str(tables[entity].ids[row]))
        owner = audit.outcome.program.entities[entity].parents[0]
        entity, row = owner, int(tables[entity].owners[owner][row])
    return ".".join([named.entity, *ids, named.name]) if ids else named.name


def verdict_text(case: Case, formatter: Formatter) -> str:
    main = formatter.program.main
    if case.implied is not None and case.verdict != "unverifiable":
        implied, computed = sides(Difference(main, case.implied, case.computed), formatter)
        key = "a_implied_agrees" if case.verdict == "confirmed" else "a_implied_differs"
        return formatter.say(key, claimed=implied, computed=computed)
    if case.verdict == "unverifiable" and not formatter.bare(main, case.claimed):
        key = "a_none_read" if case.unchecked else "a_no_claim"
        return formatter.say(key, computed=formatter.result(main, case.computed))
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
    first, at = case.differences[0], case.position
    if is_missing(audit.outcome.columns(first.named)[0][first.row]):
        return formatter.say("a_own_figures")
    explainer = Explainer(audit.outcome, formatter, at, at + 1)
    line = next(lines_of([explainer.step(first.named, first.row)]))
    return (
        formatter.say("a_working", text=line.text, origin=line.origin) if line.origin else line.text
    )


def explanations_text(case: Case, formatter: Formatter) -> str:
    """Each set of other readings that would give the claimed values."""
    each = (" + ".join(map(formatter.setting, settings)) for settings in case.explanations)
    return formatter.say("or").join(each)


def remarks(
    audit: Audit, case: Case, doubts: Sequence[Finding], formatter: Formatter
) -> Iterator[str]:
    say = formatter.say
    yield from (say("a_doubt", text=doubt.text) for doubt in doubts)
    yield from (unchecked_text(piece, formatter) for piece in case.unchecked)
    if case.explanations:
        yield say("a_explained", readings=explanations_text(case, formatter))
    elif case.same_result_under:
        yield say(
            "a_half_explained",
            readings=say("or").join(map(formatter.setting, case.same_result_under)),
        )
    elif case.differences and formatter.program.readings:
        untried = untried_readings(audit.outcome, formatter)
        yield say("a_unexplained_so_far" if untried else "a_unexplained", untried=untried)
    if case.within_rounding:
        yield say("a_rounding")
    if case.possible:
        yield say("a_lacking", inputs=formatter.labels(case.lacking))
        yield possible_text(*case.possible, formatter)
    if case.impossible:
        yield say("a_impossible")


def case_json(audit: Audit, position: int) -> dict[str, Any]:
    case, subjects, main = audit.case(position), audit.outcome.subjects, audit.main
    first = case.differences[0] if case.differences else None
    return {
        "id": str(subjects.ids[position]),
        "name": subjects.names[position] if subjects.names else None,
        "row": int(audit.claims.rows[position]),
        "verdict": case.verdict,
        "claimed": json_of(main, case.claimed),
        "implied": None if case.implied is None else json_of(main, case.implied),
        "computed": json_of(main, case.computed),
        "first_difference": first and step_key(audit, first),
        "ref": first and first.named.about.ref,
        "differences": [
            {
                "name": step_key(audit, one),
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
    outcome, findings = audit.outcome, audit_findings(audit, formatter)
    doubts, language = doubts_by_subject(findings), formatter.language
    return {
        **rules_summary(outcome),
        "counts": {name: int((audit.verdicts == code).sum()) for code, name in enumerate(VERDICTS)},
        "subjects": [
            case_json(audit, at) | {"doubts": [doubt.key for doubt in doubts.get(at, ())]}
            for at in audit.order.tolist()
        ],
        "unchecked": unchecked_counts(audit),
        "unchecked_pieces": [
            {"kind": one.kind, "where": one.where[language], "reason": one.reason.get(language)}
            for one in unchecked_pieces(audit)
        ],
        "unknown_ids": [row.id for row in audit.claims.unmatched],
        "left_out": [str(outcome.subjects.ids[at]) for at in audit.left_out.tolist()],
        "findings": [finding.as_json(outcome) for finding in findings.found],
    }
