"""The report of what changed between two rule sets, and the same for a console."""

import csv
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from lrc.authoring.changes import Change
from lrc.authoring.impact import Impact, impact_summary, matrix_rows, move_of
from lrc.explain.finding import Findings
from lrc.explain.findings import findings_of
from lrc.explain.formatter import Formatter
from lrc.explain.tree import rules_name
from lrc.report.chapters import common
from lrc.report.chapters.changes import change_text
from lrc.report.chapters.data_sources import data_of
from lrc.report.chapters.page_data import single_map
from lrc.report.chapters.result_tables import id_cells, id_columns
from lrc.report.document import (
    Block,
    Cell,
    Column,
    Document,
    Pictures,
    ReportTable,
    heading,
    paragraph,
)
from lrc.report.figures.map import MapBuilder, can_be_drawn
from lrc.report.figures.map_classes import MapLayer, layer_of, tally_of
from lrc.result.outcome import Outcome, now
from lrc.result.results_table import as_text, marks
from lrc.text import columns_taken, padded

_MOST_LISTED = 3_000
_MOST_NAMED = 300
_MOST_ON_CONSOLE = 40


def _heading(formatter: Formatter, key: str) -> str:
    name, effective = rules_name(formatter.program, formatter), formatter.program.editions.effective
    rules = [name, formatter.say("effective", date=effective)] if effective else [name]
    return formatter.say(key, rules=rules)


def impact_findings(impact: Impact, formatter: Formatter) -> Findings:
    """The findings under the new rules.

    An edition is compared before it comes into force, so that is no finding here.
    """
    found = findings_of(impact.new, formatter).found
    return Findings([finding for finding in found if finding.key != "not_in_force"], [])


def comparison_document(
    old: Formatter, new: Formatter, changes: Sequence[Change], impact: Impact | None
) -> Document:
    say, count = new.say, sum(not change.is_wording for change in changes)
    sentence = say("d_count", count=count) + say("stop") if count else say("d_same")
    title = say("d_title", old=rules_name(old.program, old), new=rules_name(new.program, new))
    cover = replace(
        common.cover_page(
            Outcome(new.program, {}, {}, title=title, created=now()), new, say("d_kind"), None
        ),
        rules=say("semicolon").join((_heading(old, "d_old"), _heading(new, "d_new"))),
        is_modified=bool(old.program.editions.modified or new.program.editions.modified),
    )
    sides = (
        (heading(_heading(old, "d_old")), common.editions_of(old)),
        (heading(_heading(new, "d_new")), common.editions_of(new)),
    )
    first = common.chapter("changes", new, _changes(changes, old, new))
    last = common.chapter("basis", new, [block for side in sides for block in side])
    if not impact:
        return Document(cover, [paragraph(sentence, "strong")], [*first, *last])
    summary, outcome = impact_summary(impact, new), impact.new
    layer = layer_of(say("d_kind"), summary.groups, len(outcome.subjects), new)
    conclusion: list[Block] = [
        paragraph(say("space").join((sentence, summary.sentence)), "strong"),
        tally_of(layer, outcome, len(outcome.subjects) <= _MOST_NAMED),
    ]
    chapters = [
        *common.chapter("matrix", new, _matrix(matrix_rows(impact, old, new))),
        *common.chapter("moved", new, _moved(impact, old, new, layer, _MOST_LISTED)),
        *common.chapter("findings", new, common.findings_of(impact_findings(impact, new), new)),
        *common.chapter("data", new, data_of(outcome, new)),
    ]
    picture, page_data = single_map(outcome, new, layer, "screen")
    return Document(cover, conclusion, [*first, *chapters, *last], picture, page_data=page_data)


def impact_blocks(impact: Impact, old: Formatter, new: Formatter, most: int) -> Iterator[Block]:
    """The impact in brief, with no more than so many of those that moved."""
    summary, outcome = impact_summary(impact, new), impact.new
    layer = layer_of(new.say("d_kind"), summary.groups, len(outcome.subjects), new)
    yield paragraph(summary.sentence, "strong")
    yield from _matrix(matrix_rows(impact, old, new))
    if can_be_drawn(outcome):
        yield Pictures([MapBuilder(outcome, new).for_paper(layer)])
    yield from _moved(impact, old, new, layer, most)


def _changes(changes: Sequence[Change], old: Formatter, formatter: Formatter) -> Iterator[Block]:
    columns = [Column(formatter.say("c_clause")), Column(formatter.say("c_what"), share=1)]
    for is_wording in (False, True):
        own = [change for change in changes if change.is_wording == is_wording]
        if own and is_wording:
            yield heading(formatter.say("d_wording", count=len(own)))
        if own:
            yield ReportTable(
                columns,
                [
                    [Cell(formatter.clause(one.ref)), Cell(change_text(one, old, formatter))]
                    for one in own
                ],
            )


def _matrix(texts: list[list[str]]) -> Iterator[Block]:
    for (corner, *across), *rows in filter(None, [texts]):
        yield ReportTable(
            [Column(corner), *(Column(word, align="right", share=1) for word in across)],
            [
                [
                    Cell(word, style="strong"),
                    *(
                        Cell(n, style="" if n == "0" or to == word else "marked")
                        for to, n in zip(across, counts, strict=True)
                    ),
                ]
                for word, *counts in rows
            ],
        )


def _moved(
    impact: Impact, old: Formatter, new: Formatter, layer: MapLayer, most: int
) -> Iterator[Block]:
    listed, rows = impact.moved[:most].tolist(), []
    if len(listed) < len(impact.moved):
        yield paragraph(new.say("d_cut", shown=len(listed), total=len(impact.moved)))
    for at in listed:
        was, now_, steps = move_of(impact, at, old, new)
        rows.append([*id_cells(impact.new, at), layer.chip(at, f"{was} → {now_}"), Cell(steps)])
    own = [Column(new.program.main.label(new.language)), Column(new.say("c_moved"), share=1)]
    if rows:
        yield ReportTable([*id_columns(impact.new, new), *own], rows, True, dict(enumerate(listed)))


def write_moved(impact: Impact, old: Formatter, new: Formatter, path: Path) -> None:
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
    old: Formatter, new: Formatter, changes: Sequence[Change], impact: Impact | None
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
            yield f"  - {change_text(change, old, new)}" + (
                f"  [{new.clause(change.ref)}]" if change.ref else ""
            )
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
