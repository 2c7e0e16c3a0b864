"""What the commands that sign have in common."""

from collections.abc import Callable
from pathlib import Path

import click

from lrc.cli.console import print_notice
from lrc.cli.options import F
from lrc.cli.password import VARIABLE
from lrc.phrases import Phrase


def _key_source(_: click.Context, __: click.Parameter, text: str | None) -> Path | str | None:
    from lrc.certify.token_address import is_token_address

    if text is None:
        return None
    if "pin-value=" in text:
        warning = Phrase(
            "warning: others on this computer can see a PIN in a command; type it when asked, "
            "or set {variable}",
            variable=VARIABLE,
        )
        print_notice(warning)
    # What is taken for a file is named in messages, so a mistyped address must not be.
    return text if is_token_address(text) or "pin-value" in text else Path(text)


def key(text: Phrase, required: bool = False) -> Callable[[F], F]:
    return click.option(
        "--key", required=required, metavar="FILE.p12|pkcs11:...", callback=_key_source, help=text
    )


timestamp = click.option(
    "--timestamp", "authority", metavar="URL", help=Phrase("An RFC 3161 timestamp service.")
)
