"""The report of what changed between two rule sets, and the same for a console."""

import csv
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from lrc.authoring.changes import Change
from lrc.authoring.impact import Impact, impact_summary, matrix_rows, move_of
from lrc.explain.findings import Findings, findings_of
from lrc.explain.tree import rules_name
from lrc.explain.voice import Voice
from lrc.result.tabular import as_text, marks
from lrc.text import columns_taken, padded

_MOST_LISTED = 3_000
_MOST_ON_CONSOLE = 40


def _heading(voice: Voice, key: str) -> str:
    name, effective = rules_name(voice.program, voice), voice.program.editions.effective
    rules = [name, voice.say("effective", date=effective)] if effective else [name]
    return voice.say(key, rules=rules)


def impact_findings(impact: Impact, voice: Voice) -> Findings:
    """An edition is compared before it comes into force, so that is no finding here."""
    found = findings_of(impact.new, voice).found
    return Findings([finding for finding in found if finding.key != "not_in_force"], [])


def render_comparison(
    old: Voice, new: Voice, changes: Sequence[Change], impact: Impact | None
) -> str:
    from lrc.report.pages import about_subjects, render_page

    affected: dict[str, Any] = {"shades": [], "summary": None, "map": None}
    if impact:
        summary = impact_summary(impact, new)
        moved = {at: move_of(impact, at, old, new) for at in impact.moved[:_MOST_LISTED].tolist()}

        def move_text(position: int) -> str:
            return " → ".join(dict.fromkeys(move_of(impact, position, old, new)[:2]))

        label, findings = new.program.main.label(new.language), impact_findings(impact, new)
        affected = about_subjects(impact.new, new, summary, findings, label, move_text) | {
            "matrix": matrix_rows(impact, old, new),
            "moved": moved,
            "anchored": moved,
            "moved_count": len(impact.moved),
        }
    return render_page(
        "comparison.html.j2",
        new,
        title=new.say(
            "d_title", old=rules_name(old.program, old), new=rules_name(new.program, new)
        ),
        sides=[(_heading(old, "d_old"), old), (_heading(new, "d_new"), new)],
        changes=[change for change in changes if not change.is_wording],
        wording=[change for change in changes if change.is_wording],
        **affected,
    )


def write_moved(impact: Impact, old: Voice, new: Voice, path: Path) -> None:
    subjects, modified = impact.new.subjects, marks(old.program) | marks(new.program)
    with path.open("w", encoding="utf-8-sig", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(
            [*(new.say(f"c_{k}") for k in ("id", "name", "old", "new", "moved")), *modified]
        )
        for at in impact.moved.tolist():
            name = subjects.names[at] if subjects.names else ""
            cells = (
                str(subjects.ids[at]),
                name,
                *move_of(impact, at, old, new),
                *modified.values(),
            )
            writer.writerow(map(as_text, cells))


def comparison_text(
    old: Voice, new: Voice, changes: Sequence[Change], impact: Impact | None
) -> Iterator[str]:
    say = new.say
    yield from (_heading(old, "d_old"), _heading(new, "d_new"), "")
    for is_wording, key in ((False, "d_count"), (True, "d_wording")):
        own = [change for change in changes if change.is_wording == is_wording]
        if own or not is_wording:
            yield (
                say("labelled", label=say(key, count=len(own)), value="").rstrip()
                if own
                else say("d_same")
            )
        for change in own:
            yield f"  - {change.text}" + (f"  [{new.clause(change.ref)}]" if change.ref else "")
    if not impact:
        return
    yield from ("", impact_summary(impact, new).sentence)
    if rows := matrix_rows(impact, old, new):
        widths = [max(map(columns_taken, column)) for column in zip(*rows, strict=True)]
        yield ""
        for first, *cells in rows:
            flush_right = (
                " " * (w + 2 - columns_taken(c)) + c for w, c in zip(widths[1:], cells, strict=True)
            )
            yield "  " + padded(first, widths[0]) + "".join(flush_right)
    yield from [""] * bool(len(impact.moved))
    for at in impact.moved[:_MOST_ON_CONSOLE].tolist():
        was, now, steps = move_of(impact, at, old, new)
        line = say("labelled", label=impact.new.subjects.title(at), value=f"{was} → {now}")
        yield f"  {line}  ({steps})" if steps else f"  {line}"
    if len(impact.moved) > _MOST_ON_CONSOLE:
        yield "  " + say("a_more", count=len(impact.moved) - _MOST_ON_CONSOLE)
