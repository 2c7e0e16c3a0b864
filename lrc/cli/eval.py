"""lrc eval"""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

import click

from lrc.cli import language, options
from lrc.cli.commands import command
from lrc.cli.console import data_stream, print_json, print_notice, print_remarks
from lrc.phrases import Phrase


@command("eval")
@click.argument("rules")
@click.argument("table", type=options.PATH)
@click.option(
    "--out", type=options.PATH, metavar="FILE", help=Phrase("Writes a CSV file for Excel instead.")
)
@options.settings
@options.readings
@options.as_json
@options.about_the_file
def evaluate(
    rules: str,
    table: Path,
    out: Path | None,
    settings: Mapping[str, str],
    readings: Mapping[str, str],
    as_json: bool,
    **about_the_file: Any,
) -> None:
    """Evaluate one table of inputs, and print the results as CSV."""
    from lrc.jobs.evaluate import evaluate_table, refuse_unfit_output

    if out:
        refuse_unfit_output(out, table, as_json)
    with options.hints_as_flags():
        done = evaluate_table(rules, table, options.stated(about_the_file), readings, settings)
    print_remarks(done.remarks(language.of_notices()))
    # The CSV is for programs and keeps the rule file's English names.
    if not as_json and language.of_notices() == "zh":
        hint = Phrase("The CSV uses the rules' own names. `lrc run` writes a workbook with labels.")
        for line in (*done.conclusion("zh"), hint):
            print_notice(line)
    if out:
        done.save(out, as_json, language.asked() or "en")
    elif as_json:
        print_json(done.as_json(language.asked() or "en"))
    else:
        done.write_csv(data_stream())
