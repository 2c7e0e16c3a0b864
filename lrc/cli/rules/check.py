"""lrc rules check"""

import click

from lrc.cli import language, options
from lrc.cli.commands import command
from lrc.cli.console import FAULT, print_json


@command("check")
@click.argument("rules", required=False)
@options.as_json
def check_rules(rules: str | None, as_json: bool) -> int:
    """Find every fault of a rule set, or of all built-in ones. Exits with 1 if there is one."""
    from lrc.jobs.rules import check_rule_sets

    done = check_rule_sets(rules)
    if as_json:
        print_json(done.as_json(language.asked() or "en"))
    else:
        print("\n\n".join(done.paragraphs(language.of_answers())))
    return FAULT if done.checked.faults else 0
