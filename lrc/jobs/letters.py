"""Writes a report for each single subject, where the rule file has one."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import chain
from pathlib import Path

from lrc import progress
from lrc.errors import refuse
from lrc.files import writing
from lrc.jobs.reports import stored_report
from lrc.jobs.same_job import job_of
from lrc.phrases import Phrase
from lrc.report.documents.assessment import AssessmentReport
from lrc.report.documents.letter import LetterReport
from lrc.report.formats.html import render_html
from lrc.result.marks import marked, not_written_by, refuse_to_overwrite, write_over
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
    result: Path,
    identities: Sequence[str],
    out: Path,
    language: str | None,
    with_pdf: bool,
    force: bool,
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
    job = job_of(result, out)
    with writing(out):
        if not force:
            planned = _files(report, positions, out, with_pdf).values()
            refuse_to_overwrite(not_written_by(job, chain.from_iterable(planned)))
        written = write_letters(report, positions, out, with_pdf, job)
    path = written[0] if len(written) == 1 else out
    return Letters(path, len(set(positions)), len(report.findings.found), report.formatter.language)


def write_letters(
    report: AssessmentReport, positions: Sequence[int], folder: Path, with_pdf: bool, job: str = ""
) -> list[Path]:
    """Letters outside a result, which no manifest lists, bear the mark of their `job`."""
    outcome, files = report.outcome, _files(report, positions, folder, with_pdf)
    for done, (at, paths) in enumerate(files.items()):
        progress.report("writing_letters", done, len(files))
        document = LetterReport(outcome, report.formatter, report.findings, at).document()
        contents = [render_html(document, outcome.cover.stationery)]
        if with_pdf:
            from lrc.report.formats.pdf import render_pdf

            contents.append(render_pdf(document, outcome.cover.stationery, [])[0])
        for path, content in zip(paths, contents, strict=True):
            write_over(path, marked(content, path.suffix, job) if job else content)
    return list(chain.from_iterable(files.values()))


def _files(
    report: AssessmentReport, positions: Sequence[int], folder: Path, with_pdf: bool
) -> dict[int, list[Path]]:
    """The page of each subject, and its PDF."""
    ids, taken, suffixes = report.outcome.subjects.ids, set[str](), ("html", "pdf")[: 1 + with_pdf]
    names = {at: _file_name(str(ids[at]), at, taken) for at in dict.fromkeys(positions)}
    return {at: [folder / f"{name}.{suffix}" for suffix in suffixes] for at, name in names.items()}


def _file_name(identity: str, position: int, taken: set[str]) -> str:
    """An id may hold anything. One that cannot be a file's name gets its row's number too."""
    name = re.sub(r"[^\w-]", "_", identity)[:60]
    if name != identity or name.casefold() in taken or _KEPT_BY_WINDOWS.match(name):
        name += f"~{position + 1}"
    taken.add(name.casefold())
    return name
