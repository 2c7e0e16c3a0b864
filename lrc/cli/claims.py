"""Commands for insurers: a report for each claim, and the fit of their own distances."""

from pathlib import Path
from typing import Any

import click

from lrc.cli import options
from lrc.cli.console import print_json, print_lines, showing_progress, tell_of_reading
from lrc.errors import refuse
from lrc.files import replacing_file, writing
from lrc.phrases import Phrase


@click.command()
@click.argument("result", type=options.PATH)
@click.argument("identities", metavar="[ID]...", nargs=-1)
@click.option("--out", type=options.PATH, required=True, metavar="DIR", help="The folder for them.")
@options.pdf
@options.language
def letters(
    result: Path, identities: tuple[str, ...], out: Path, with_pdf: bool, language: str | None
) -> None:
    """Write a report for each claim of a result, or for those named, to send to its holder."""
    from lrc.jobs.letters import write_letters
    from lrc.jobs.reports import stored_report
    from lrc.report.documents.assessment import AssessmentReport

    if out.resolve().is_relative_to(result.resolve()):
        refuse(
            Phrase("{out} lies in the result, whose files are listed in its manifest", out=out),
            hint=Phrase("choose another --out"),
        )
    report = stored_report(result, language)
    outcome = report.outcome
    if not (isinstance(report, AssessmentReport) and outcome.program.file.report.letter):
        refuse(
            Phrase("{result} has no report for single subjects", result=result),
            hint=Phrase("`lrc explain` tells of one"),
        )
    positions = list(map(outcome.position, identities)) or range(len(outcome.subjects))
    with showing_progress(report.formatter.language), writing(out):
        written = write_letters(report, positions, out, with_pdf)
    say, findings = report.formatter.say, len(report.findings.found)
    where = str(written[0] if len(written) == 1 else out)
    lines = [say("letters_at", count=len(positions), path=where)]
    print_lines(lines + [say("letters_findings", count=findings)] * bool(findings))


@click.command()
@click.argument("table", type=options.PATH)
@click.option("--by", metavar="HEADER", help="Fits each group of this column too.")
@click.option(
    "--seed", type=click.IntRange(0), default=0, show_default=True, help="For the starts."
)
@click.option(
    "--starts",
    type=click.IntRange(1, 1000),
    default=8,
    show_default=True,
    help="How many are tried.",
)
@click.option("--skip-bad-rows", is_flag=True, help="Leaves out distances of zero or less.")
@click.option(
    "--out", type=options.PATH, metavar="DIR", help="Writes fit.html there, with the plots."
)
@click.option(
    "--edition", metavar="NAME", help="Also writes the fit there as an edition for surge-claim."
)
@options.language
@options.as_json
@options.about_the_file
def fit(
    table: Path,
    by: str | None,
    seed: int,
    starts: int,
    skip_bad_rows: bool,
    out: Path | None,
    edition: str | None,
    language: str | None,
    as_json: bool,
    **about_the_file: Any,
) -> None:
    """Fit the mixture of damage distances to a table's `distance` column."""
    from lrc.explain.findings import Findings, of_note
    from lrc.explain.formatter import Formatter
    from lrc.fitting.edition import RULES, rows_of, write_edition
    from lrc.fitting.samples import TOLD_AT, fitted_samples
    from lrc.language.compiler import load_program
    from lrc.notes import Notes
    from lrc.readers.options import Options
    from lrc.report.documents import fit as telling
    from lrc.report.formats.html import render_html
    from lrc.result.outcome import FileUsed, Outcome, now

    if edition and not out:
        refuse(
            Phrase("--edition needs a folder to be written to"), hint=Phrase("name one with --out")
        )
    program, notes = load_program(RULES), Notes()
    formatter = Formatter(program, language or "en")
    with options.hints_as_flags(), showing_progress(formatter.language):
        stated = Options(**options.stated(about_the_file))
        samples = fitted_samples(table, stated, by, seed, starts, skip_bad_rows, notes)
    used = rows_of(program, samples)
    if edition and (
        idle := [one.group for one in samples[1:] if not any(one is s for s in used.values())]
    ):
        notes.find(str(table), "groups_unused", groups=idle, rows=list(used))
    findings = Findings([of_note(note, formatter) for note in notes if note.is_finding], [])
    tell_of_reading(notes, findings.found, formatter)
    lines = []
    for sample in samples:
        shares = (f"{km} km {100 * sample.fit.mixture.beyond(km):.2f} %" for km in TOLD_AT)
        told = [
            *telling.fit_lines(sample, formatter),
            *("  ".join(row) for row in telling.parameter_rows(sample, formatter)),
        ]
        lines += [
            telling.title_of(sample, formatter),
            *(
                f"  {line}"
                for line in (*told, formatter.say("fit_beyond"), "  " + ", ".join(shares))
            ),
        ]
    if out and edition:
        write_edition(program, samples, edition, table.name, out)
        lines.append(formatter.say("fit_edition", folder=str(out)))
    if out:
        files = (FileUsed.of(table, str(table), "role_table"),)
        outcome = Outcome(
            program, {}, {}, {}, notes, files, None, table.name, formatter.language, now()
        )
        document = telling.fit_document(
            outcome,
            formatter,
            samples,
            findings,
            formatter.say("fit_how", seed=str(seed), starts=starts),
        )
        with replacing_file(out / "fit.html", "utf-8") as file:
            file.write(render_html(document, {}).decode())
        lines.append(formatter.say("report_at", path=str(out / "fit.html")))
    groups = {"groups": {one.group: one.as_json() for one in samples[1:]}} if by else {}
    print_json(
        samples[0].as_json() | {"seed": seed, "starts": starts} | groups
    ) if as_json else print_lines(lines)


COMMANDS = (letters, fit)
