"""The mixture of damage distances, fitted to an insurer's own table."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from lrc.assessment.input_files import files_of
from lrc.explain.finding import Findings
from lrc.explain.formatter import Formatter
from lrc.files import read_bytes, writing
from lrc.fitting.edition import RULES, edition_files, rows_of
from lrc.fitting.samples import TOLD_AT, Sample, fitted_samples
from lrc.jobs.remarks import Remark, findings_among, remarks_of
from lrc.jobs.same_job import job_of
from lrc.language.compiler import load_program
from lrc.language.program import Program
from lrc.notes import Notes
from lrc.readers.options import Options
from lrc.report.documents.fit import fit_document, fit_lines, parameter_rows, title_of
from lrc.report.formats.html import render_html
from lrc.result.marks import marked, not_written_by, refuse_to_overwrite, write_over
from lrc.result.outcome import Outcome, now

PAGE = "fit.html"


@dataclass(frozen=True)
class FittedTable:
    """The fit to a whole table, and then to each of its groups."""

    table: Path
    program: Program
    samples: list[Sample]
    notes: Notes
    by: str | None
    seed: int
    starts: int
    edition: str | None

    def remarks(self, language: str) -> list[Remark]:
        formatter = Formatter(self.program, language)
        return remarks_of(self.notes, findings_among(self.notes, formatter), formatter)

    def as_json(self) -> dict[str, Any]:
        whole, *groups = self.samples
        of_groups = {"groups": {one.group: one.as_json() for one in groups}} if self.by else {}
        return whole.as_json() | {"seed": self.seed, "starts": self.starts} | of_groups

    def lines(self, language: str, saved_in: Path | None) -> Iterator[str]:
        formatter = Formatter(self.program, language)
        for sample in self.samples:
            shares = (f"{km} km {100 * sample.fit.mixture.beyond(km):.2f} %" for km in TOLD_AT)
            yield title_of(sample, formatter)
            yield from (f"  {line}" for line in fit_lines(sample, formatter))
            yield from ("  " + "  ".join(row) for row in parameter_rows(sample, formatter))
            yield from (f"  {formatter.say('fit_beyond')}", "    " + ", ".join(shares))
        if saved_in and self.edition:
            yield formatter.say("fit_edition", folder=str(saved_in))
        if saved_in:
            yield formatter.say("report_at", path=str(saved_in / PAGE))

    def save(self, out: Path, language: str, force: bool) -> None:
        table, formatter = self.table, Formatter(self.program, language)
        page, job = out / PAGE, job_of(table, out)
        edition: dict[Path, bytes] = {}
        if self.edition:
            edition = edition_files(self.program, self.samples, self.edition, table.name, out)
        if not force:
            # An edition may be in use, so it never changes unasked, whoever wrote it.
            issued = (p for p in edition if p.exists() and read_bytes(p) != edition[p])
            refuse_to_overwrite([*issued, *not_written_by(job, [page])])
        files = files_of(table, "role_table")
        outcome = Outcome(
            self.program,
            {},
            {},
            notes=self.notes,
            files=files,
            title=table.name,
            language=language,
            created=now(),
        )
        findings = Findings(findings_among(self.notes, formatter), [])
        method = formatter.say("fit_how", seed=str(self.seed), starts=self.starts)
        document = fit_document(outcome, formatter, self.samples, findings, method)
        written = edition | {page: marked(render_html(document, {}), page.suffix, job)}
        for path, content in written.items():
            with writing(path):
                write_over(path, content)


def fit_distances(
    table: Path,
    options: Mapping[str, Any],
    by: str | None,
    seed: int,
    starts: int,
    skip_bad_rows: bool,
    edition: str | None,
) -> FittedTable:
    program, notes = load_program(RULES), Notes()
    samples = fitted_samples(table, Options(**options), by, seed, starts, skip_bad_rows, notes)
    used = rows_of(program, samples)
    idle = [one.group for one in samples[1:] if not any(one is own for own in used.values())]
    if edition and idle:
        notes.find(str(table), "groups_unused", groups=idle, rows=list(used))
    return FittedTable(table, program, samples, notes, by, seed, starts, edition)
