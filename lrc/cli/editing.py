"""Commands for those who edit rule sets: copy, schema, check, test and diff."""

from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from lrc.cli import options
from lrc.cli.console import FAULT, print_json, print_lines, showing_progress, tell, tell_of_reading
from lrc.errors import InputError, refuse
from lrc.phrases import Phrase

if TYPE_CHECKING:
    from lrc.authoring.rules_test import Tested
    from lrc.explain.formatter import Formatter


@click.command()
@click.argument("rules")
@click.argument("folder", metavar="DIR", type=options.PATH)
@click.option("--version", help="Makes the copy a new edition, such as 2027.1.")
@click.option("--effective", metavar="DAY", help="The day from which that edition applies.")
def copy(rules: str, folder: Path, version: str | None, effective: str | None) -> None:
    """Copy a rule set and its standards into a folder, to edit them there."""
    from lrc.authoring.rules_copy import copy_rules
    from lrc.language.compiler import load_program
    from lrc.readers.times import parse_day

    day = parse_day(effective).isoformat() if effective else None
    files = copy_rules(load_program(rules).editions, folder, version, day)
    advice = (
        "This is a new edition. Bring its `title`, `caveat` and `confirmed` up to date too."
        if version
        else "Once edited, a copy shows as MODIFIED. For an edition of your own, add --version."
    )
    undated = ["It states no `effective` day, so it applies to any date."] * bool(
        version and not day
    )
    print_lines(["Copied:", *(f"  {file}" for file in files), advice, *undated, "After editing:"])
    steps = (f'check "{folder}"', f'test "{folder}"', f'diff "{rules}" "{folder}"')
    print_lines(f"  lrc rules {step}" for step in steps)


@click.command()
@click.option("--into", type=options.PATH, metavar="DIR", help="Sets up a folder of rules with it.")
@options.language
@click.option("--json", "as_json", is_flag=True, hidden=True)
def schema(into: Path | None, language: str | None, as_json: bool) -> None:
    """Print the JSON Schema that gives editors completion and hover help."""
    from lrc.authoring.rules_schema import SCHEMA_FILE, editor_schema, equip

    if not into:
        return print_json(editor_schema(language or "en"))
    files = equip(into, language or "en")
    print_lines([f"Wrote {into / SCHEMA_FILE}. These point to it:", *(f"  {f}" for f in files)])


@click.command()
@click.argument("rules", required=False)
@options.language
@options.as_json
def check(rules: str | None, language: str | None, as_json: bool) -> int:
    """Find every fault of a rule set, or of all built-in ones. Exits with 1 if there is one."""
    from lrc.authoring.rules_check import check_rules
    from lrc.wording import phrasebook

    checked, say = check_rules(rules), phrasebook(language or "en").say
    if as_json:
        print_json(
            {
                "rules": [str(editions.rules[0]) for editions in checked.editions],
                "modified": any(editions.modified for editions in checked.editions),
                "faults": [fault.as_json() for fault in checked.faults],
                "remarks": [remark.as_json() for remark in checked.remarks],
            }
        )
        return FAULT if checked.faults else 0
    names = [
        say("modified" if editions.modified else "unmodified", rules=str(editions.rules[0]))
        for editions in checked.editions
    ]
    told = [
        *(remark.shown("en", as_note=True) for remark in checked.remarks),
        *map(str, checked.faults),
    ]
    verdicts = [say("k_sound", rules=name) for name in names]
    if checked.faults:
        verdicts = [say("k_faults", rules=names or [rules], count=len(checked.faults))]
    print("\n\n".join([*told, "\n".join(verdicts)]))
    return FAULT if checked.faults else 0


@click.command()
@click.argument("rules", required=False)
@options.language
@options.as_json
def test(rules: str | None, language: str | None, as_json: bool) -> int:
    """Run the worked examples, and list what none reaches. Exits with 1 if one fails."""
    from lrc.authoring.rules_check import rule_sets
    from lrc.authoring.rules_test import run_tests, tested_json
    from lrc.language.library.lookup import find_editions

    try:
        tested = [run_tests(find_editions(name), language or "en") for name in rule_sets(rules)]
    except InputError as error:
        if not all(problem.place for problem in error.problems):
            raise
        tell(f"{error}\n\nThe examples cannot run until that is mended.")
        return FAULT
    _tell_of_unused(*(one.formatter for one in tested))
    if as_json:
        print_json([tested_json(one) for one in tested])
    else:
        # A rule set that extends another runs that one's examples too.
        failures = dict.fromkeys(str(failure) for one in tested for failure in one.failures)
        print("".join(f"{failure}\n\n" for failure in failures), end="")
        print_lines(line for one in tested for line in _verdict(one))
    return 0 if all(one.passed for one in tested) else FAULT


def _tell_of_unused(*formatters: "Formatter") -> None:
    """An edit in a file that nothing uses would seem to change nothing."""
    from lrc.language.library.lookup import passed_over

    for formatter in formatters:
        for used, later in passed_over(formatter.program.editions).items():
            say = formatter.say
            tell(f"{say('finding_word')}: {later}: {say('passed_over', used=used)}")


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
    for title, gaps in (("t_unreached", tested.unreached), ("t_unpinned", tested.unpinned)):
        yield from [f"  {say(title)}"] * bool(gaps)
        yield from (f"    {g.text}  [{g.clause}]  {g.place.where if g.place else ''}" for g in gaps)


@click.command()
@click.argument("old")
@click.argument("new")
@click.option(
    "--on", type=options.PATH, metavar="FILE", help="A table or an assessment to try both on."
)
@click.option("--out", type=options.PATH, metavar="DIR", help="Writes a report, with a map.")
@options.settings
@options.readings
@options.language
@options.as_json
@options.force
@options.about_the_file
def diff(
    old: str,
    new: str,
    on: Path | None,
    out: Path | None,
    settings: Mapping[str, str],
    readings: Mapping[str, str],
    language: str | None,
    as_json: bool,
    force: bool,
    **about_the_file: Any,
) -> None:
    """Say what changed in meaning between two rule sets, and whose result moves."""
    from lrc.authoring.changes import changes_between
    from lrc.authoring.impact import impact_json
    from lrc.explain.formatter import Formatter
    from lrc.jobs.rules_diff import impact_on, write_comparison
    from lrc.language.compiler import load_program
    from lrc.readers.options import Options
    from lrc.report.documents.rules_diff import comparison_text, impact_findings
    from lrc.result.folder import REPORT
    from lrc.result.manifest import rules_record

    if not on and (settings or readings):
        refuse(Phrase("--set and --reading are for the data"), hint=Phrase("name those with --on"))
    was = Formatter(load_program(old), language or "en")
    now = Formatter(load_program(new, among_several=was.program.file.rule_set), was.language)
    changes, impact = changes_between(was, now), None
    if on:
        is_table = on.suffix.lower() not in (".yaml", ".yml", "")
        with options.hints_as_flags() if is_table else showing_progress(language):
            stated = Options(**options.stated(about_the_file))
            impact = impact_on(on, was, now, stated, readings, settings)
        tell_of_reading([], impact_findings(impact, now).found, now)
    else:
        _tell_of_unused(was, now)
    if out:
        write_comparison(was, now, changes, impact, on, out, force)
    if not as_json:
        written = ["", now.say("report_at", path=str(out / REPORT))] if out else []
        return print_lines([*comparison_text(was, now, changes, impact), *written])
    print_json(
        {
            "old": rules_record(was.program),
            "new": rules_record(now.program),
            "changes": [change.as_json() for change in changes if not change.is_wording],
            "wording": [change.as_json() for change in changes if change.is_wording],
            **(impact_json(impact) if impact else {"moved": []}),
        }
    )


COMMANDS = (copy, schema, check, test, diff)
