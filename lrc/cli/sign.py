"""lrc sign"""

from pathlib import Path

import click

from lrc.cli import language, options
from lrc.cli.commands import command
from lrc.cli.console import print_lines, print_notice
from lrc.cli.password import ask_password
from lrc.phrases import Phrase


@command("sign")
@click.argument("result", type=options.PATH)
@click.option(
    "--key", type=options.PATH, required=True, metavar="FILE.p12", help=Phrase("The office's key.")
)
@click.option(
    "--timestamp", "authority", metavar="URL", help=Phrase("An RFC 3161 timestamp service.")
)
@click.option("--force", is_flag=True, help=Phrase("Replaces an earlier signature."))
def sign(result: Path, key: Path, authority: str | None, force: bool) -> None:
    """Sign a result or an audit. The password is asked for, or taken from LRC_KEY_PASSWORD."""
    from lrc.jobs.sign import sign_result

    done = sign_result(result, key, ask_password, authority, force)
    for warning in done.warning_lines(language.of_notices(done.language)):
        print_notice(warning)
    print_lines(done.lines(language.of_answers(done.language)))
