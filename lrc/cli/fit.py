"""lrc fit"""

from pathlib import Path
from typing import Any

import click

from lrc.cli import language, options
from lrc.cli.commands import command
from lrc.cli.console import print_json, print_lines, print_remarks, showing_progress
from lrc.errors import refuse
from lrc.phrases import Phrase


@command("fit")
@click.argument("table", type=options.PATH)
@click.option("--by", metavar="HEADER", help=Phrase("Fits each group of this column too."))
@click.option(
    "--seed", type=click.IntRange(0), default=0, show_default=True, help=Phrase("For the starts.")
)
@click.option(
    "--starts",
    type=click.IntRange(1, 1000),
    default=8,
    show_default=True,
    help=Phrase("How many are tried."),
)
@click.option("--skip-bad-rows", is_flag=True, help=Phrase("Leaves out distances of zero or less."))
@click.option(
    "--out", type=options.PATH, metavar="DIR", help=Phrase("Writes fit.html there, with the plots.")
)
@click.option(
    "--edition",
    metavar="NAME",
    help=Phrase("Also writes the fit there as an edition for surge-claim."),
)
@options.force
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
    force: bool,
    as_json: bool,
    **about_the_file: Any,
) -> None:
    """Fit the mixture of damage distances to a table's `distance` column."""
    from lrc.jobs.fit import fit_distances

    if edition and not out:
        cause = Phrase("--edition needs a folder to be written to")
        refuse(cause, hint=Phrase("name one with --out"))
    with options.hints_as_flags(), showing_progress():
        stated = options.stated(about_the_file)
        done = fit_distances(table, stated, by, seed, starts, skip_bad_rows, edition)
    print_remarks(done.remarks(language.of_notices()))
    if out:
        done.save(out, language.asked() or "en", force)
    if as_json:
        print_json(done.as_json())
    else:
        print_lines(done.lines(language.of_answers(), out))
