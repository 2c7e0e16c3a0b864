"""lrc rules calibrate"""

from dataclasses import asdict
from pathlib import Path

import click

from lrc.cli import language, options
from lrc.cli.commands import command
from lrc.cli.console import print_json, print_lines, print_remarks
from lrc.phrases import Phrase


@command("calibrate")
@click.argument("rules")
@click.option("--table", required=True, metavar="NAME", help=Phrase("The table of thresholds."))
@click.option(
    "--on",
    required=True,
    type=options.PATH,
    metavar="RESULT",
    help=Phrase("The result whose values the bands are to divide."),
)
@click.option(
    "--method",
    required=True,
    type=click.Choice(["quantiles", "natural-breaks"]),
    metavar="NAME",
    help=Phrase("`quantiles` for equal shares, or `natural-breaks` for the least spread."),
)
@click.option("--version", required=True, help=Phrase("Of the new edition, such as 2027.1."))
@click.option("--effective", metavar="DAY", help=Phrase("The day from which that edition applies."))
@click.option(
    "--out", required=True, type=options.PATH, metavar="DIR", help=Phrase("The folder of rules.")
)
@options.as_json
def calibrate_table(
    rules: str,
    table: str,
    on: Path,
    method: str,
    version: str,
    effective: str | None,
    out: Path,
    as_json: bool,
) -> None:
    """Write a new edition in which a table's bands divide a result's values."""
    from lrc.jobs.calibrate import proposal_lines, propose_bands, write_calibrated
    from lrc.jobs.remarks import as_findings
    from lrc.jobs.rules import open_rules

    spoken = language.of_answers()
    program = open_rules(rules, spoken).program
    # A folder may be about to get a newer edition.
    old = program.edition.path if Path(rules).is_dir() else rules
    proposal = propose_bands(program, table, on, method, spoken)
    files = write_calibrated(program, proposal, out, version, effective)
    print_remarks(as_findings(proposal.findings, spoken))
    if as_json:
        print_json(asdict(proposal) | {"files": list(map(str, files))})
        return
    print_lines([*proposal_lines(proposal, spoken), ""])
    print_lines([Phrase("Wrote the new edition:"), *(f"  {file}" for file in files)])
    print_lines(
        [
            Phrase("Bring its `title` and `caveat` up to date. Then test it, and see who moves:"),
            f'  lrc rules test "{out}"',
            f'  lrc rules diff "{old}" "{out}" --on assessment.yaml',
        ]
    )
