"""Writes a report for each single subject, where the rule file has one."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from lrc import progress
from lrc.errors import refuse
from lrc.files import writing
from lrc.jobs.reports import stored_report
from lrc.phrases import Phrase
from lrc.report.documents.assessment import AssessmentReport
from lrc.report.documents.letter import LetterReport
from lrc.report.formats.html import render_html
from lrc.wording import phrasebook

LETTERS = "letters"
# A run writes them all if they are no more than this. `lrc letters` writes any.
MOST_WITH_A_RUN = 200
_KEPT_BY_WINDOWS = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)$", re.I)


@dataclass(frozen=True)
class Letters:
    """Letters that were just written. `path` is their folder, or the file if there is one only."""

    path: Path
    count: int
    findings: int
    language: str

    def lines(self, language: str) -> list[str]:
        say = phrasebook(language).say
        lines = [say("letters_at", count=self.count, path=str(self.path))]
        return lines + [say("letters_findings", count=self.findings)] * bool(self.findings)


def letters_of_result(
    result: Path, identities: Sequence[str], out: Path, language: str | None, with_pdf: bool
) -> Letters:
    if out.resolve().is_relative_to(result.resolve()):
        cause = Phrase("{out} lies in the result, whose files are listed in its manifest", out=out)
        refuse(cause, hint=Phrase("choose another --out"))
    report = stored_report(result, language)
    outcome = report.outcome
    if not (isinstance(report, AssessmentReport) and outcome.program.file.report.letter):
        cause = Phrase("{result} has no report for single subjects", result=result)
        refuse(cause, hint=Phrase("`lrc explain` tells of one"))
    positions = list(map(outcome.position, identities)) or range(len(outcome.subjects))
    with writing(out):
        written = write_letters(report, positions, out, with_pdf)
    path = written[0] if len(written) == 1 else out
    return Letters(path, len(positions), len(report.findings.found), report.formatter.language)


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
