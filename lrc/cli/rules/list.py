"""lrc rules list"""

from lrc.cli import language, options
from lrc.cli.commands import command
from lrc.cli.console import print_json, print_lines


@command("list")
@options.as_json
def list_rules(as_json: bool) -> None:
    """List the built-in rule sets."""
    from lrc.jobs.rules import built_in_rule_sets, rule_set_lines

    if as_json:
        return print_json(built_in_rule_sets(language.asked() or "en"))
    print_lines(rule_set_lines(language.of_answers()))
