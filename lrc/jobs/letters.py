"""Writes a report for each single subject, where the rule file has one."""

import re
from collections.abc import Sequence
from pathlib import Path

from lrc import progress
from lrc.report.documents.assessment import AssessmentReport
from lrc.report.documents.letter import LetterReport
from lrc.report.formats.html import render_html

LETTERS = "letters"
# A run writes them all if they are no more than this. `lrc letters` writes any.
MOST_WITH_A_RUN = 200
_KEPT_BY_WINDOWS = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)$", re.I)


def write_letters(
    report: AssessmentReport, positions: Sequence[int], folder: Path, with_pdf: bool
) -> list[Path]:
    outcome, written, taken = report.outcome, [], set[str]()
    folder.mkdir(parents=True, exist_ok=True)
    for done, at in enumerate(positions):
        progress.report("writing_letters", done, len(positions))
        document = LetterReport(outcome, report.formatter, report.findings, at).document()
        name = _file_name(str(outcome.subjects.ids[at]), at, taken)
        files = {"html": render_html(document, outcome.cover.stationery)}
        if with_pdf:
            from lrc.report.formats.pdf import render_pdf

            files["pdf"] = render_pdf(document, outcome.cover.stationery, [])[0]
        for suffix, content in files.items():
            written.append(folder / f"{name}.{suffix}")
            written[-1].write_bytes(content)
    return written


def _file_name(identity: str, position: int, taken: set[str]) -> str:
    """An id may hold anything. One that cannot be a file's name gets its row's number too."""
    name = re.sub(r"[^\w-]", "_", identity)[:60]
    if name != identity or name.casefold() in taken or _KEPT_BY_WINDOWS.match(name):
        name += f"~{position + 1}"
    taken.add(name.casefold())
    return name
