"""The whole job: from an assessment file to a result folder."""

import os
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

from lrc import progress
from lrc.assessment.gather import gather, program_of
from lrc.assessment.schema import Assessment, read_assessment
from lrc.explain.finding import in_brief
from lrc.explain.formatter import Formatter
from lrc.explain.tree import rules_name
from lrc.jobs.letters import LETTERS, MOST_WITH_A_RUN, write_letters
from lrc.jobs.reports import report_of, write_docx, write_reports
from lrc.jobs.same_job import DEMO, is_of_kind, is_same_demo
from lrc.report.documents.assessment import AssessmentReport
from lrc.report.exports.gis import render_geopackage, render_geotiff
from lrc.report.exports.xlsx import MOST_SPREADSHEET_ROWS, render_workbook
from lrc.result.folder import DOCX, PDF, REPORT, refuse_to_replace, replacing
from lrc.result.manifest import write_manifest
from lrc.result.outcome import Outcome
from lrc.result.results_table import part_tables, to_frame, write_csv, write_part_csv
from lrc.result.store import write_basis
from lrc.wording import phrasebook


@dataclass(frozen=True)
class RunSummary:
    """A run in brief, in one language. `outputs` say where its reports are."""

    title: str
    rules: str
    result_label: str
    counts: list[tuple[str, int]]
    remarks: list[str]
    findings: list[str]
    outputs: list[str]


@dataclass(frozen=True)
class FinishedRun:
    """A result folder that was just written."""

    assessment: Assessment
    report: AssessmentReport
    folder: Path
    with_pdf: bool
    with_docx: bool = False

    @property
    def outcome(self) -> Outcome:
        return self.report.outcome

    def summary(self, language: str) -> RunSummary:
        outcome = self.outcome
        report = self.report if language == outcome.language else report_of(outcome, language)
        formatter, summary, say = report.formatter, report.summary, report.formatter.say
        counts = [(group.label, len(group.subjects)) for group in summary.groups]
        counts += [(say("undecided"), len(summary.undecided))] if len(summary.undecided) else []
        if doubted := int(report.findings.doubted(len(outcome.subjects)).sum()):
            counts.append((say("of_them_in_doubt"), doubted))
        planned = (note.message for note in outcome.notes if note.message.key == "planned")
        return RunSummary(
            self.assessment.file.title.of(language) or outcome.program.title(language),
            rules_name(outcome.program, formatter),
            say("count_by", label=outcome.program.main.label(language)),
            counts,
            [*(group.label for group in summary.wanting[:3]), *map(formatter.tell, planned)],
            [str(in_brief(f, outcome, formatter, most_named=3)) for f in report.findings.found],
            list(self._outputs(formatter)),
        )

    def _outputs(self, formatter: Formatter) -> Iterator[str]:
        for name in (REPORT, PDF)[: 1 + self.with_pdf]:
            yield formatter.say("report_at", path=str(self.folder / name))
        if self.with_docx:
            yield formatter.say("copy_at", path=str(self.folder / DOCX))
        if (letters := self.folder / LETTERS).is_dir():
            yield formatter.say("letters_at", count=len(self.outcome.subjects), path=str(letters))
        elif self.outcome.program.file.report.letter:
            yield formatter.say("letters_on_demand", path=str(self.folder))


def run_assessment(
    path: Path,
    out: Path,
    *,
    rules: str | Path | None = None,
    language: str | None = None,
    readings: Mapping[str, str] | None = None,
    settings: Mapping[str, Any] | None = None,
    force: bool = False,
    with_pdf: bool = False,
    with_docx: bool = False,
    is_demo: bool = False,
) -> FinishedRun:
    assessment = read_assessment(path)
    program = program_of(assessment, rules)
    language = phrasebook(language or assessment.file.language).language
    own_files = [assessment.path, *(edition.path for edition in program.editions.all)]
    same = partial(is_same_demo, out) if is_demo else partial(is_of_kind, "assessment")
    refuse_to_replace(out, force, own_files, is_same_job=same)
    outcome, inputs = gather(assessment, program, readings or {}, settings or {}, language)
    outcome.columns(*program.columns)
    run = report_of(outcome, language)
    refuse_to_replace(out, force, inputs, is_same_job=same)
    with replacing(out) as folder:
        _write(run, assessment, folder)
        write_reports(run, folder, with_pdf)
        if with_docx:
            write_docx(run, folder)
        if program.file.report.letter and len(outcome.subjects) <= MOST_WITH_A_RUN:
            write_letters(run, range(len(outcome.subjects)), folder / LETTERS, with_pdf)
        findings = [finding.as_json(outcome) for finding in run.findings.found]
        job = DEMO if is_demo else "run"
        source = _way_back(out, assessment.path.parent)
        write_manifest(outcome, findings, folder, source=source, job=job)
    return FinishedRun(assessment, run, out, with_pdf, with_docx)


def _way_back(result: Path, source: Path) -> str:
    """From the result to the raw files, if they lie near: a whole path could name its user."""
    result, source = result.resolve(), source.resolve()
    shared = [folder for folder in (source, *source.parents) if result.is_relative_to(folder)]
    is_near = bool(shared) and len(shared[0].parts) > 2
    return Path(os.path.relpath(source, result)).as_posix() if is_near else ""


def _write(run: AssessmentReport, assessment: Assessment, folder: Path) -> None:
    outcome = run.outcome
    places = outcome.places if outcome.places and not outcome.places.is_sketch else None
    progress.report("writing_results")
    (folder / "assessment.yaml").write_bytes(assessment.content)
    write_basis(outcome, folder)
    with (folder / "results.csv").open("w", encoding="utf-8-sig", newline="") as file:
        write_csv(outcome, file)
    for part, name in part_tables(outcome).items():
        with (folder / name).open("w", encoding="utf-8-sig", newline="") as file:
            write_part_csv(outcome, part, file)
    if len(outcome.subjects) > MOST_SPREADSHEET_ROWS:
        to_frame(outcome).to_parquet(folder / "results.parquet", index=False)
    else:
        (folder / "results.xlsx").write_bytes(render_workbook(outcome, run.formatter, run.findings))
        if places:
            (folder / "results.gpkg").write_bytes(render_geopackage(outcome, places))
    if places and places.grid:
        (folder / "results.tif").write_bytes(render_geotiff(outcome, places.grid))
