"""lrc explain"""

from collections.abc import Mapping
from pathlib import Path

import click

from lrc.cli import language, options
from lrc.cli.commands import command
from lrc.cli.console import print_json


@command("explain")
@click.argument("result", type=options.PATH)
@click.argument("identity", metavar="ID")
@options.readings
@options.as_json
def explain(result: Path, identity: str, readings: Mapping[str, str], as_json: bool) -> None:
    """Show every step behind one subject's result, and how firm it is. ID may be its name."""
    from lrc.jobs.explain import explain_subject

    found = explain_subject(result, identity, readings)
    if as_json:
        print_json(found.as_json(language.asked() or found.outcome.language))
    else:
        print(found.text(language.of_answers(found.outcome.language)))
