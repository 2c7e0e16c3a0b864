"""lrc letters"""

from contextlib import nullcontext
from functools import partial
from pathlib import Path

import click

from lrc.cli import language, options, signing_options
from lrc.cli.commands import command
from lrc.cli.console import print_lines, print_notice, showing_progress
from lrc.cli.password import ask_password
from lrc.phrases import Phrase


@command("letters")
@click.argument("result", type=options.PATH)
@click.argument("identities", metavar="[ID]...", nargs=-1)
@click.option(
    "--out", type=options.PATH, required=True, metavar="DIR", help=Phrase("The folder for them.")
)
@options.pdf
@signing_options.key(Phrase("Signs each letter's PDF with this key."))
@signing_options.timestamp
@options.force
def letters(
    result: Path,
    identities: tuple[str, ...],
    out: Path,
    with_pdf: bool,
    key: Path | str | None,
    authority: str | None,
    force: bool,
) -> None:
    """Write a report for each claim of a result, or for those named, to send to its holder."""
    from lrc.jobs.letters import letters_of_result

    ask = partial(ask_password, of_token=isinstance(key, str))
    # A progress bar would hide the question for the password.
    with nullcontext() if key else showing_progress():
        done = letters_of_result(
            result,
            identities,
            out,
            language.asked(),
            with_pdf,
            force,
            key=key,
            ask_password=ask,
            authority=authority,
        )
    for warning in done.warning_lines(language.of_notices(done.language)):
        print_notice(warning)
    print_lines(done.lines(language.of_answers(done.language)))
