"""lrc rules copy"""

from pathlib import Path

import click

from lrc.cli import options
from lrc.cli.commands import command
from lrc.cli.console import print_lines
from lrc.phrases import Phrase


@command("copy")
@click.argument("rules")
@click.argument("folder", metavar="DIR", type=options.PATH)
@click.option("--version", help=Phrase("Makes the copy a new edition, such as 2027.1."))
@click.option("--effective", metavar="DAY", help=Phrase("The day from which that edition applies."))
def copy_rules(rules: str, folder: Path, version: str | None, effective: str | None) -> None:
    """Copy a rule set and its standards into a folder, to edit them there."""
    from lrc.jobs.rules import copy_rule_set

    files = copy_rule_set(rules, folder, version, effective)
    advice = [
        Phrase("Once edited, a copy shows as MODIFIED. For an edition of your own, add --version.")
    ]
    if version:
        advice = [
            Phrase(
                "This is a new edition. Bring its `title`, `caveat` and `confirmed` up to date too."
            )
        ]
    if version and not effective:
        advice.append(Phrase("It states no `effective` day, so it applies to any date."))
    steps = (f'check "{folder}"', f'test "{folder}"', f'diff "{rules}" "{folder}"')
    print_lines([Phrase("Copied:"), *(f"  {file}" for file in files), *advice])
    print_lines([Phrase("After editing:"), *(f"  lrc rules {step}" for step in steps)])
