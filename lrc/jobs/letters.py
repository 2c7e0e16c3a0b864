"""Writes a report for each single subject, where the rule file has one."""

import re
import tempfile
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from itertools import chain
from pathlib import Path
from typing import TYPE_CHECKING

from lrc import progress
from lrc.errors import refuse
from lrc.files import writing
from lrc.jobs.reports import stored_report
from lrc.jobs.same_job import job_of
from lrc.notes import Message
from lrc.phrases import Phrase
from lrc.report.document import Signature
from lrc.report.documents.assessment import AssessmentReport
from lrc.report.documents.letter import LetterReport
from lrc.report.formats.html import render_html
from lrc.result.marks import marked, not_written_by, refuse_to_overwrite, write_over
from lrc.wording import phrasebook

if TYPE_CHECKING:
    from lrc.jobs.letter_signer import LetterSigner
    from lrc.jobs.signing_key import KeySource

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
    signature: Signature | None = None
    warnings: Sequence[Message] = ()

    def warning_lines(self, language: str) -> list[str]:
        book = phrasebook(language)
        return [book.say("s_warning", text=book.tell(warning)) for warning in self.warnings]

    def lines(self, language: str) -> list[str]:
        say = phrasebook(language).say
        lines = [say("letters_at", count=self.count, path=str(self.path))]
        if signature := self.signature:
            lines.append(say("s_each_signed", signer=signature.signer, time=signature.time))
            lines += [say("s_trial")] * signature.is_trial
        return lines + [say("letters_findings", count=self.findings)] * bool(self.findings)


def letters_of_result(
    result: Path,
    identities: Sequence[str],
    out: Path,
    language: str | None,
    with_pdf: bool,
    force: bool,
    *,
    key: "KeySource | None" = None,
    ask_password: Callable[[], str] = str,
    authority: str | None = None,
) -> Letters:
    """With a `key`, each letter has a PDF that is signed by itself."""
    if authority and key is None:
        refuse(Phrase("--timestamp needs --key"))
    if out.resolve().is_relative_to(result.resolve()):
        cause = Phrase("{out} lies in the result, whose files are listed in its manifest", out=out)
        refuse(cause, hint=Phrase("choose another --out"))
    report = stored_report(result, language)
    outcome = report.outcome
    if not (isinstance(report, AssessmentReport) and outcome.program.file.report.letter):
        cause = Phrase("{result} has no report for single subjects", result=result)
        refuse(cause, hint=Phrase("`lrc explain` tells of one"))
    positions = list(map(outcome.position, identities)) or range(len(outcome.subjects))
    job, with_pdf, signer = job_of(result, out), with_pdf or key is not None, None
    with writing(out):
        if not force:
            planned = _files(report, positions, out, with_pdf).values()
            refuse_to_overwrite(not_written_by(job, chain.from_iterable(planned)))
        if key is None:
            written = write_letters(report, positions, out, with_pdf, job)
        else:
            from lrc.jobs.letter_signer import letter_signer

            with letter_signer(result, report, key, ask_password, authority) as signer:
                written = _write_signed(report, positions, out, job, signer)
    path = written[0] if len(written) == 1 else out
    done = Letters(path, len(set(positions)), len(report.findings.found), report.formatter.language)
    return replace(done, signature=signer.signature, warnings=signer.warnings) if signer else done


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


def _write_signed(
    report: AssessmentReport,
    positions: Sequence[int],
    folder: Path,
    job: str,
    signer: "LetterSigner",
) -> list[Path]:
    """None is written until all are signed. A signed PDF bears no mark, so no job replaces it."""
    outcome, files = report.outcome, _files(report, positions, folder, with_pdf=True)
    stationery, written = outcome.cover.stationery, list(chain.from_iterable(files.values()))
    with tempfile.TemporaryDirectory() as scratch:
        for done, (at, (page, pdf)) in enumerate(files.items()):
            progress.report("writing_letters", done, len(files))
            document = LetterReport(outcome, report.formatter, report.findings, at).document()
            html = marked(render_html(document, stationery), page.suffix, job)
            Path(scratch, page.name).write_bytes(html)
            Path(scratch, pdf.name).write_bytes(signer.pdf(document, stationery, pdf.name))
        for path in written:
            write_over(path, Path(scratch, path.name).read_bytes())
    return written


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
