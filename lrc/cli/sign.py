"""lrc sign"""

from functools import partial
from pathlib import Path

import click

from lrc.cli import language, options, signing_options
from lrc.cli.commands import command
from lrc.cli.console import print_lines, print_notice
from lrc.cli.password import ask_password
from lrc.phrases import Phrase


@command("sign")
@click.argument("result", type=options.PATH)
@signing_options.key(Phrase("Your key: a file, or its address on a token."), required=True)
@click.option(
    "--role",
    metavar="assessor|reviewer|approver",
    help=Phrase("Signs in turn with others, in this role."),
)
@signing_options.timestamp
@click.option("--force", is_flag=True, help=Phrase("Replaces an earlier signature."))
def sign(
    result: Path, key: Path | str, role: str | None, authority: str | None, force: bool
) -> None:
    """Sign a result or an audit. The password is asked for, or taken from LRC_KEY_PASSWORD."""
    from lrc.jobs.sign import sign_result

    ask = partial(ask_password, of_token=isinstance(key, str))
    done = sign_result(result, key, ask, authority, force, role=role)
    for warning in done.warning_lines(language.of_notices(done.language)):
        print_notice(warning)
    print_lines(done.lines(language.of_answers(done.language)))
