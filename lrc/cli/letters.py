"""lrc letters"""

from pathlib import Path

import click

from lrc.cli import language, options
from lrc.cli.commands import command
from lrc.cli.console import print_lines, showing_progress
from lrc.phrases import Phrase


@command("letters")
@click.argument("result", type=options.PATH)
@click.argument("identities", metavar="[ID]...", nargs=-1)
@click.option(
    "--out", type=options.PATH, required=True, metavar="DIR", help=Phrase("The folder for them.")
)
@options.pdf
@options.force
def letters(
    result: Path, identities: tuple[str, ...], out: Path, with_pdf: bool, force: bool
) -> None:
    """Write a report for each claim of a result, or for those named, to send to its holder."""
    from lrc.jobs.letters import letters_of_result

    with showing_progress():
        done = letters_of_result(result, identities, out, language.asked(), with_pdf, force)
    print_lines(done.lines(language.of_answers(done.language)))
