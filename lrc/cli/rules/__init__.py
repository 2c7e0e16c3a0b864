"""lrc rules: a file for each of its commands."""

import click

from lrc.cli.commands import Group
from lrc.cli.rules.blank import write_blank
from lrc.cli.rules.calibrate import calibrate_table
from lrc.cli.rules.check import check_rules
from lrc.cli.rules.copy import copy_rules
from lrc.cli.rules.diff import diff_rules
from lrc.cli.rules.list import list_rules
from lrc.cli.rules.schema import write_schema
from lrc.cli.rules.show import show_rules
from lrc.cli.rules.test import run_examples


@click.group(
    cls=Group,
    commands=[
        write_blank,
        calibrate_table,
        check_rules,
        copy_rules,
        diff_rules,
        list_rules,
        write_schema,
        show_rules,
        run_examples,
    ],
)
def rules() -> None:
    """List, read, copy, check, test and compare rule sets."""
