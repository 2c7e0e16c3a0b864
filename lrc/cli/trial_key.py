"""lrc trial-key"""

from functools import partial
from pathlib import Path

import click

from lrc.cli import options
from lrc.cli.commands import command
from lrc.cli.console import print_lines
from lrc.cli.password import ask_password
from lrc.phrases import Phrase


@command("trial-key")
@click.argument("key", metavar="FILE.p12", type=options.PATH)
@click.option("--name", required=True, help=Phrase("The office's name, for the certificate."))
def trial_key(key: Path, name: str) -> None:
    """Make a key for trying out signatures. Its certificate is marked as a trial one."""
    from lrc.jobs.trial_key import make_trial_key

    made = make_trial_key(key, name, partial(ask_password, twice=True))
    print_lines(
        [
            Phrase("Key: {key}  (keep it, and its password, to yourself)", key=key),
            Phrase("Certificate: {file}  (for `lrc verify --trust`)", file=made.certificate),
            Phrase(
                "This is a TRIAL certificate. It proves no identity, and lasts {days} days.",
                days=made.days,
            ),
        ]
    )
