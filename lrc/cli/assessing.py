"""Commands that produce results: demo, init, run and eval."""

import json
import shutil
import textwrap
from collections.abc import Mapping
from contextlib import nullcontext
from pathlib import Path
from typing import Any

import click

from lrc.bundled import BUNDLED
from lrc.cli import options
from lrc.cli.console import data_stream, print_json, print_lines, showing_progress, tell_of_reading
from lrc.errors import listing, quoted, refuse
from lrc.files import is_litter, replacing_file, writing
from lrc.phrases import Phrase
from lrc.text import tally

_MOST_FINDINGS = 8


def _example(name: str) -> Path:
    known = sorted(path.parent.name for path in BUNDLED.glob("examples/*/assessment.yaml"))
    if name not in known:
        refuse(
            Phrase("there is no example {name}", name=quoted(name)),
            hint=Phrase("use one of: {known}", known=listing(known, 30)),
        )
    return BUNDLED / "examples" / name


@click.command()
@click.argument("example", default="region")
@click.option(
    "--out", type=options.PATH, help="The result folder.  [default: lrc-demo]", default="lrc-demo"
)
@options.language
@options.pdf
@options.force
def demo(example: str, out: Path, language: str | None, with_pdf: bool, force: bool) -> None:
    """Run a bundled example. An EXAMPLE that is not known gets the list of them all."""
    _run(_example(example), out, None, language, {}, {}, force, with_pdf)


@click.command()
@click.argument("example")
@click.argument("folder", metavar="DIR", type=options.PATH)
def init(example: str, folder: Path) -> None:
    """Copy an example as a starting point. Name any EXAMPLE to get the list of them all."""
    files = sorted(path for path in _example(example).iterdir() if not is_litter(path.name))
    with writing(folder):
        if taken := [file.name for file in files if (folder / file.name).exists()]:
            refuse(
                Phrase("{folder} already holds {taken}", folder=folder, taken=listing(taken)),
                hint=Phrase("choose another folder"),
            )
        folder.mkdir(parents=True, exist_ok=True)
        for file in files:
            shutil.copyfile(file, folder / file.name)
    print(f"Copied to {folder}: {listing((file.name for file in files), 30)}")
    print("Put your own files in the place of these, edit assessment.yaml, and then:")
    print(f'  lrc run "{folder / "assessment.yaml"}" --out "{folder / "result"}"')


@click.command()
@click.argument("assessment", type=options.PATH)
@click.option("--out", type=options.PATH, required=True, metavar="DIR", help="The result folder.")
@click.option("--rules", metavar="RULES", help="Other rules than the assessment names.")
@options.language
@options.settings
@options.readings
@options.pdf
@options.force
@click.option("--scheduler", metavar="ADDRESS", help="Shares the work out on this Dask cluster.")
def run(assessment: Path, scheduler: str | None, **arguments: Any) -> None:
    """Go from raw files to a result folder with its report."""
    from lrc.jobs.cluster import on_cluster

    with on_cluster(scheduler) if scheduler else nullcontext():
        _run(assessment, **arguments)


def _run(
    assessment: Path,
    out: Path,
    rules: str | None,
    language: str | None,
    readings: Mapping[str, str],
    settings: Mapping[str, str],
    force: bool,
    with_pdf: bool,
) -> None:
    with showing_progress(language):
        from lrc.explain.findings import in_brief
        from lrc.explain.tree import rules_name
        from lrc.jobs.letters import LETTERS
        from lrc.jobs.run import run_assessment
        from lrc.result.folder import PDF, REPORT

        done = run_assessment(assessment, out, rules, language, readings, settings, force, with_pdf)
    summary, say = done.summary, done.formatter.say
    counts = [(group.label, len(group.subjects)) for group in summary.groups]
    counts += [(say("undecided"), len(summary.undecided))] if len(summary.undecided) else []
    findings = [
        in_brief(f, done.outcome, done.formatter, most_named=3) for f in done.findings.found
    ]
    lines = [
        done.outcome.title,
        say("rules_line", rules=rules_name(done.outcome.program, done.formatter)),
        "",
        *tally(counts),
        "",
        *(group.label for group in summary.wanting[:3]),
        *(
            say("planned", **n.message.values)
            for n in done.outcome.notes
            if n.message.key == "planned"
        ),
        say("findings_count", count=len(findings)) if findings else say("no_findings"),
        *(
            f"  - {textwrap.shorten(str(f), 260, placeholder=' ...')}"
            for f in findings[:_MOST_FINDINGS]
        ),
    ]
    if len(findings) > _MOST_FINDINGS:
        lines.append(f"  {say('more_findings', count=len(findings) - _MOST_FINDINGS)}")
    reports = [say("report_at", path=str(out / name)) for name in (REPORT, PDF)[: 1 + with_pdf]]
    if (out / LETTERS).is_dir():
        reports.append(say("letters_at", count=len(done.outcome.subjects), path=str(out / LETTERS)))
    elif done.outcome.program.file.report.letter:
        reports.append(say("letters_on_demand", path=str(out)))
    print_lines([*lines, "", *reports])


@click.command("eval")
@click.argument("rules")
@click.argument("table", type=options.PATH)
@click.option(
    "--out", type=options.PATH, metavar="FILE", help="Writes a CSV file for Excel instead."
)
@options.settings
@options.readings
@options.as_json
@options.language
@options.about_the_file
def evaluate(
    rules: str,
    table: Path,
    out: Path | None,
    settings: Mapping[str, str],
    readings: Mapping[str, str],
    as_json: bool,
    language: str | None,
    **about_the_file: Any,
) -> None:
    """Evaluate one table of inputs, and print the results as CSV."""
    from lrc.assessment.one_table import evaluate_file
    from lrc.explain.findings import findings_of
    from lrc.explain.formatter import Formatter
    from lrc.language.compiler import load_program
    from lrc.readers.options import Options
    from lrc.result.results_table import records, rules_summary, write_csv

    if out and out.resolve() == table.resolve():
        refuse(Phrase("{out} is the table itself", out=out), hint=Phrase("choose another --out"))
    if out and not as_json and out.suffix.lower() in (".xlsx", ".xls", ".parquet", ".json"):
        refuse(
            Phrase("{out} would hold CSV", out=out),
            hint=Phrase("end its name in .csv, which Excel opens"),
        )
    program = load_program(rules)
    with options.hints_as_flags():
        stated = Options(**options.stated(about_the_file))
        outcome = evaluate_file(program, table, stated, readings, settings)
    formatter = Formatter(program, language or "en")
    findings = findings_of(outcome, formatter).found
    tell_of_reading(outcome.notes, findings, formatter)
    if as_json:
        answer = {
            **rules_summary(outcome),
            "subjects": list(records(outcome)),
            "findings": [finding.as_json(outcome) for finding in findings],
        }
        if not out:
            return print_json(answer)
        with replacing_file(out, "utf-8") as file:
            json.dump(answer, file, ensure_ascii=False, indent=2)
    elif out:
        with replacing_file(out, "utf-8-sig") as file:
            write_csv(outcome, file)
    else:
        write_csv(outcome, data_stream(), "\n")


COMMANDS = (demo, init, run, evaluate)
