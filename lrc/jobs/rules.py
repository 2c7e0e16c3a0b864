"""Rule sets: listing, opening, copying, checking and testing them."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from lrc.assessment.worked_examples import run_example
from lrc.authoring.rules_check import Checked, check_rules, rule_sets
from lrc.authoring.rules_copy import copy_rules
from lrc.authoring.rules_test import Tested, run_tests
from lrc.bundled import SUPERSEDED
from lrc.explain.finding import Finding
from lrc.explain.formatter import Formatter
from lrc.jobs.remarks import Remark, remarks_of
from lrc.language.compiler import load_program
from lrc.language.library.lookup import (
    built_in_editions,
    find_editions,
    passed_over,
    rule_files,
    superseded_editions,
)
from lrc.language.program import Program
from lrc.readers.times import parse_day
from lrc.wording import phrasebook


@dataclass(frozen=True)
class CheckedRules:
    """The faults of the rule sets that `name` leads to."""

    name: str | None
    checked: Checked

    def as_json(self, language: str) -> dict[str, Any]:
        checked = self.checked
        return {
            "rules": [str(editions.rules[0]) for editions in checked.editions],
            "modified": any(editions.modified for editions in checked.editions),
            "faults": [fault.as_json(language) for fault in checked.faults],
            "remarks": [remark.as_json(language) for remark in checked.remarks],
        }

    def paragraphs(self, language: str) -> Iterator[str]:
        checked, say = self.checked, phrasebook(language).say
        yield from (remark.shown(language, as_note=True) for remark in checked.remarks)
        yield from (fault.shown(language) for fault in checked.faults)
        names = [
            say("modified" if editions.modified else "unmodified", rules=str(editions.rules[0]))
            for editions in checked.editions
        ]
        if checked.faults:
            yield say("k_faults", rules=names or [self.name], count=len(checked.faults))
        else:
            yield "\n".join(say("k_sound", rules=name) for name in names)


def built_in_rule_sets(language: str) -> list[dict[str, Any]]:
    return [
        {
            "name": editions.rules[0].name,
            "version": editions.rules[0].version,
            "title": title.of(language) if (title := editions.rules[0].document.title) else "",
            "uses": [str(edition) for edition in editions.all[1:]],
            "sha256": editions.identity,
            "superseded_by": editions.rules[0].successor,
        }
        for editions in (*built_in_editions(), *superseded_editions())
    ]


def rule_set_lines(language: str) -> Iterator[str]:
    """The current built-in rule sets with their titles, then a line on the superseded ones."""
    heads = [editions.rules[0] for editions in built_in_editions()]
    width = max(len(str(head)) for head in heads)
    for head in heads:
        title = head.document.title
        yield f"{head!s:{width}}  {title.of(language) if title else ''}"
    yield phrasebook(language).say("superseded_listed", count=len(rule_files(SUPERSEDED)))


def open_rules(rules: str, language: str) -> Formatter:
    return Formatter(load_program(rules), language)


def example_verdicts(formatter: Formatter) -> list[tuple[str, str]]:
    """Each worked example's name, and whether it holds."""
    verdicts = []
    for example in formatter.program.file.examples:
        trials = run_example(formatter.program, example)
        misses = [formatter.say("r_fails", **vars(miss)) for one in trials for miss in one.misses]
        verdicts.append(
            (formatter.words(example.name), "; ".join(misses) or formatter.say("r_holds"))
        )
    return verdicts


def copy_rule_set(
    rules: str, folder: Path, version: str | None, effective: str | None
) -> list[Path]:
    day = parse_day(effective).isoformat() if effective else None
    return copy_rules(load_program(rules).editions, folder, version, day)


def check_rule_sets(rules: str | None) -> CheckedRules:
    return CheckedRules(rules, check_rules(rules))


def run_worked_examples(rules: str | None, language: str) -> list[Tested]:
    return [run_tests(find_editions(name), language) for name in rule_sets(rules)]


def unused_editions(programs: Iterable[Program], language: str) -> Iterator[Remark]:
    """Findings on later editions that nothing uses, in which an edit would seem to do nothing."""
    for program in programs:
        formatter = Formatter(program, language)
        for used, later in passed_over(program.editions).items():
            finding = Finding("passed_over", formatter.say("passed_over", used=used), file=later)
            yield from remarks_of([], [finding], formatter)
