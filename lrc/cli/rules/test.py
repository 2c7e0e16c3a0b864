"""lrc rules test"""

from collections.abc import Iterator
from typing import TYPE_CHECKING

import click

from lrc.bundled import BUNDLED
from lrc.cli import language, options
from lrc.cli.commands import command
from lrc.cli.console import (
    FAULT,
    print_json,
    print_lines,
    print_notice,
    print_problems,
    print_remarks,
)
from lrc.errors import InputError
from lrc.phrases import Phrase

if TYPE_CHECKING:
    from lrc.authoring.rules_test import Tested


@command("test")
@click.argument("rules", required=False)
@options.as_json
def run_examples(rules: str | None, as_json: bool) -> int:
    """Run the worked examples, and list what none reaches. Exits with 1 if one fails."""
    from lrc.authoring.rules_test import tested_json
    from lrc.jobs.rules import run_worked_examples, unused_editions

    chosen = (language.asked() or "en") if as_json else language.of_answers()
    try:
        tested = run_worked_examples(rules, chosen)
    except InputError as error:
        if not all(problem.place for problem in error.problems):
            raise
        print_problems(error.problems)
        print_notice("")
        print_notice(Phrase("The examples cannot run until that is mended."))
        return FAULT
    print_remarks(unused_editions([one.formatter.program for one in tested], language.of_notices()))
    if as_json:
        print_json([tested_json(one) for one in tested])
    else:
        # A rule set that extends another runs that one's examples too.
        failures = dict.fromkeys(
            failure.shown(chosen) for one in tested for failure in one.failures
        )
        print("".join(f"{failure}\n\n" for failure in failures), end="")
        print_lines(line for one in tested for line in _verdict(one))
    return 0 if all(one.passed for one in tested) else FAULT


def _verdict(tested: "Tested") -> Iterator[str]:
    from lrc.explain.tree import rules_name

    say, name = tested.formatter.say, rules_name(tested.formatter.program, tested.formatter)
    key = "t_failed" if tested.failures else "t_passed" if tested.cases else "t_none"
    yield say(key, rules=name, count=tested.cases, failed=len(tested.failures))
    if not tested.cases:
        return
    yield "  " + say(
        "t_reach",
        reached=tested.rows - len(tested.unreached),
        rows=tested.rows,
        pinned=tested.thresholds - len(tested.unpinned),
        thresholds=tested.thresholds,
    )
    if tested.numbers:
        reached = tested.numbers - len(tested.loose_numbers)
        yield "  " + say("t_numbers", reached=reached, numbers=tested.numbers)
    # Nobody can add an example to a built-in file, so the count says enough of those.
    is_own = tested.formatter.program.editions.library != BUNDLED
    unreached = [*tested.unreached, *(tested.loose_numbers if is_own else ())]
    for title, gaps in (("t_unreached", unreached), ("t_unpinned", tested.unpinned)):
        yield from [f"  {say(title)}"] * bool(gaps)
        yield from (f"    {g.text}  [{g.clause}]  {g.place.where if g.place else ''}" for g in gaps)
