"""audit.csv for programs and audit.xlsx for people, both with the understatements first."""

import csv
from collections.abc import Iterator
from pathlib import Path
from typing import Any, TextIO

from lrc.audit import presentation
from lrc.audit.verdicts import Audit
from lrc.explain.finding import Findings
from lrc.explain.formatter import Formatter
from lrc.explain.tree import marked
from lrc.report.documents.audit import worded_verdict
from lrc.report.exports.xlsx import MOST_SPREADSHEET_ROWS, add_about, header_style, new_workbook
from lrc.report.palette import Shade
from lrc.result.results_table import as_text, marks

_KEYS = (
    "id",
    "name",
    "verdict",
    "claimed",
    "computed",
    "first_difference",
    "ref",
    "explained_by",
    "missing",
    "row",
)


def write_audit_sheets(
    audit: Audit, formatter: Formatter, findings: Findings, folder: Path
) -> None:
    with (folder / "audit.csv").open("w", encoding="utf-8-sig", newline="") as file:
        write_audit_csv(audit, file)
    if len(audit.outcome.subjects) <= MOST_SPREADSHEET_ROWS:
        with (
            (folder / "audit.xlsx").open("wb") as sheets,
            new_workbook(sheets, audit.outcome) as book,
        ):
            _verdicts(book, audit, formatter, findings)
            said = (
                presentation.basis_of(audit, formatter),
                presentation.unchecked_line(audit, formatter),
            )
            add_about(
                book,
                audit.outcome,
                formatter,
                findings,
                formatter.say("space").join(filter(None, said)),
            )


def write_audit_csv(audit: Audit, file: TextIO) -> None:
    writer, modified = csv.writer(file), marks(audit.outcome.program)
    writer.writerow([*_KEYS, *modified])
    writer.writerows([*map(_cell, map(r.get, _KEYS)), *modified.values()] for r in _records(audit))


def _records(audit: Audit) -> Iterator[dict[str, Any]]:
    subjects = audit.outcome.subjects
    yield from (presentation.case_json(audit, at) for at in audit.order.tolist())
    yield from ({**vars(row), "verdict": "unknown_id"} for row in audit.claims.unmatched)
    for at in audit.left_out.tolist():
        name = subjects.names[at] if subjects.names else None
        yield {"id": str(subjects.ids[at]), "name": name, "verdict": "left_out"}


def _cell(value: Any) -> Any:
    if isinstance(value, bool):
        return "yes" if value else "no"
    text = ", ".join(value) if isinstance(value, list) else value
    return as_text(text) if isinstance(text, str) else text


def _verdicts(book: Any, audit: Audit, formatter: Formatter, findings: Findings) -> None:
    say, subjects, groups = (
        formatter.say,
        audit.outcome.subjects,
        presentation.audit_summary(audit, formatter).groups,
    )
    styles = {
        group.label: book.add_format({"bg_color": shade.fill, "font_color": shade.ink})
        for group in groups
        for shade in [Shade(group.colour or "")]
    }
    styles |= {marked(label, formatter): style for label, style in styles.items()}
    doubts = presentation.doubts_by_subject(findings)
    rows: list[list[Any]] = []
    steps: list[list[Any]] = []
    for at in [*audit.order.tolist(), *audit.left_out.tolist()]:
        who = [str(subjects.ids[at]), subjects.names[at] if subjects.names else ""]
        verdict = groups[audit.verdicts[at]].label
        rows.append([*who, marked(verdict, formatter) if at in doubts else verdict])
        if audit.claims.present[at]:
            one = worded_verdict(audit, at, doubts.get(at, ()), formatter, with_working=False)
            first = next(iter(one.differences), ("",) * 4)
            remarks = formatter.say("space").join(one.remarks)
            rows[-1] += [one.claimed, one.computed, *first, remarks, int(audit.claims.rows[at])]
            steps += [[*who, *difference] for difference in one.differences]
    rows += [[s.id, s.name, say("a_unknown"), *[""] * 7, s.row] for s in audit.claims.unmatched]
    of_step = {"clause": 16, "claimed": 20, "computed": 20}
    for title, body, widths in (
        (
            "sheet_audit",
            rows,
            [
                ("verdict", 14),
                ("claimed", 14),
                ("computed", 14),
                ("first", 26),
                *of_step.items(),
                ("remarks", 70),
                ("row", 7),
            ],
        ),
        ("sheet_differences", steps, [("step", 30), *of_step.items()]),
    ):
        sheet, columns = book.add_worksheet(say(title)), [("id", 14), ("name", 22), *widths]
        for column, (key, width) in enumerate(columns):
            sheet.write_string(0, column, say(f"c_{key}"), header_style(book))
            sheet.set_column(column, column, width)
        for row, cells in enumerate(body, 1):
            for column, cell in enumerate(cells):
                write = sheet.write_number if isinstance(cell, int) else sheet.write_string
                if cell != "":
                    write(
                        row,
                        column,
                        cell,
                        styles.get(cell) if body is rows and column == 2 else None,
                    )
        sheet.freeze_panes(1, 2)
        sheet.autofilter(0, 0, len(body), len(columns) - 1)
