"""The whole job: from an assessment file to a result folder."""

import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from lrc import progress
from lrc.assessment.gather import gather, program_of
from lrc.assessment.schema import Assessment, read_assessment
from lrc.explain.findings import findings_of
from lrc.explain.formatter import Formatter
from lrc.explain.summary import summarise
from lrc.jobs.letters import LETTERS, MOST_WITH_A_RUN, write_letters
from lrc.jobs.reports import write_reports
from lrc.report.documents.assessment import AssessmentReport
from lrc.report.exports.gis import render_geopackage, render_geotiff
from lrc.report.exports.xlsx import MOST_SPREADSHEET_ROWS, render_workbook
from lrc.result.folder import refuse_to_replace, replacing
from lrc.result.manifest import write_manifest
from lrc.result.results_table import part_tables, to_frame, write_csv, write_part_csv
from lrc.result.store import write_basis


def run_assessment(
    path: Path,
    out: Path,
    rules: str | Path | None,
    language: str | None,
    readings: Mapping[str, str],
    settings: Mapping[str, Any],
    force: bool,
    with_pdf: bool = False,
) -> AssessmentReport:
    assessment = read_assessment(path)
    program = program_of(assessment, rules)
    formatter = Formatter(program, language or assessment.file.language)
    own_files = [assessment.path, *(edition.path for edition in program.editions.all)]
    refuse_to_replace(out, force, own_files)
    outcome, inputs = gather(assessment, program, readings, settings, formatter.language)
    outcome.columns(*program.columns)
    run = AssessmentReport(
        outcome, formatter, summarise(outcome, formatter), findings_of(outcome, formatter)
    )
    refuse_to_replace(out, force, inputs)
    with replacing(out) as folder:
        _write(run, assessment, folder)
        write_reports(run, folder, with_pdf)
        if program.file.report.letter and len(outcome.subjects) <= MOST_WITH_A_RUN:
            write_letters(run, range(len(outcome.subjects)), folder / LETTERS, with_pdf)
        findings = [finding.as_json(outcome) for finding in run.findings.found]
        write_manifest(outcome, findings, folder, source=_way_back(out, assessment.path.parent))
    return run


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
