"""`rules check`: every fault of a rule set, in one run and in the order of its lines."""

import itertools
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from pathlib import Path
from typing import Any

from lrc.assessment.worked_examples import run_example
from lrc.authoring.later_ranges import with_later_ranges
from lrc.authoring.unused import definitions, may_hide_a_use, names_in_use
from lrc.errors import Place, Problem
from lrc.language.compiler import compile_editions, slips_of
from lrc.language.library.editions import Edition, Editions, age
from lrc.language.library.extends import merged
from lrc.language.library.lookup import (
    built_in_editions,
    built_in_names,
    find_editions,
    lineage,
    passed_over,
    rule_files,
)
from lrc.language.source import schema
from lrc.language.source.error_list import ErrorList
from lrc.language.source.typing_slips import by_their_slips
from lrc.phrases import Phrase


@dataclass(frozen=True)
class Checked:
    """What `rules check` found. `remarks` are worth a look, but no faults."""

    editions: list[Editions]
    faults: list[Problem]
    remarks: list[Problem]


def rule_sets(rules: str | None) -> list[str | Path]:
    """The rule sets that a name means: every edition in a folder; with None, all built-in."""
    if rules is None:
        return [str(editions.rules[0]) for editions in built_in_editions()]
    path = Path(rules)
    if path.is_dir() and rules not in built_in_names() and (files := rule_files(path)):
        return list(files)
    if not path.is_file():
        find_editions(rules)  # Naming nothing is a wrong call, not a fault of some rule set.
    return [rules]


def check_rules(rules: str | None) -> Checked:
    problems = ErrorList()
    found: dict[str, Editions] = {}
    for name in rule_sets(rules):
        with problems.kept():
            found |= {str(e.rules[0]): e for e in lineage(find_editions(name))}
    used: dict[Path, set[str]] = {}
    for editions in found.values():
        with problems.kept():
            program = compile_editions(with_later_ranges(editions))
            for example in program.file.examples:
                with problems.kept(example.written_name):
                    run_example(program, example)
        problems.extend(_unused_editions(editions))
        names = names_in_use(
            merged(editions), {a: s.document for a, s in editions.standards.items()}
        )
        prefixes: list[tuple[str, Edition[Any]]] = [("", file) for file in editions.rules]
        for prefix, edition in (*prefixes, *((f"{a}.", s) for a, s in editions.standards.items())):
            own = (name.removeprefix(prefix) for name in names if name.startswith(prefix))
            used.setdefault(edition.path, set()).update(own)
    remarks = list(_never_in_force(list(found.values())))
    files = {edition.path: edition for editions in found.values() for edition in editions.all}
    slips = [slip for editions in found.values() for slip in slips_of(editions)]
    # What was dropped or mistyped may have been the one to use a name.
    dropped = any(edition.dropped for edition in files.values())
    whole = not (dropped or slips or any(map(may_hide_a_use, problems)))
    told = set(map(_line, problems))
    problems[:] = [*by_their_slips(problems, slips), *(s for s in slips if _line(s) not in told)]
    for edition in files.values():
        problems.extend(_oversights(edition))
        # A standard prints more than one method needs.
        if whole and isinstance(edition.document, schema.RuleFile):
            problems.extend(_unused(edition, used[edition.path]))
        elif whole and edition.status != "built-in":
            remarks += _unused(edition, used[edition.path])
    return Checked(list(found.values()), sorted(dict.fromkeys(problems), key=_line), remarks)


def _line(problem: Problem) -> tuple[str, int]:
    place = problem.place or Place("")
    return place.file, place.line


def _unused(edition: Edition[Any], used: set[str]) -> Iterator[Problem]:
    for name, about in definitions(edition.document):
        if name not in used:
            hint = Phrase("use it in a formula, or remove it")
            if isinstance(about, schema.Rule):
                hint = Phrase("use it in a formula, list it under `results`, or remove it")
            causes = {
                schema.Table: Phrase("the table {name} is unused", name=name),
                schema.Constant: Phrase("the constant {name} is unused", name=name),
                schema.Reading: Phrase("the reading {name} is unused", name=name),
                schema.Input: Phrase("the input {name} is unused", name=name),
                schema.Measured: Phrase("the measured value {name} is unused", name=name),
                schema.Rule: Phrase("the rule {name} is unused", name=name),
            }
            yield Problem(causes[type(about)], name.place, hint, about.ref)


def _unused_editions(editions: Editions) -> Iterator[Problem]:
    for used, later in passed_over(editions).items():
        cause = Phrase("this edition is unused: the rule file asks for {edition}", edition=used)
        hint = Phrase("change its `uses` or `extends`")
        yield Problem(cause, Place(str(editions.library / later)), hint)


def _never_in_force(found: list[Editions]) -> Iterator[Problem]:
    for one, later in itertools.permutations(found, 2):
        old, new = one.rules[0], later.rules[0]
        follows = old.name == new.name and age(old.version) < age(new.version)
        if follows and one.effective and later.effective <= one.effective:
            cause = Phrase(
                "no date picks {old}, as {new} applies no later than it", old=old, new=new
            )
            place = (new.document.effective or new.version).place
            yield Problem(cause, place, Phrase("correct `effective`"))


def _oversights(edition: Edition[Any]) -> Iterator[Problem]:
    """The faults of a file that do not keep its rule set from running."""
    for name, about in definitions(edition.document):
        if isinstance(about, schema.Input) and about.formula and not about.ref:
            hint = Phrase("name the clause that its formula comes from, as in `ref: Eq. 2`")
            yield Problem(Phrase("{name} has a formula, but no `ref`", name=name), name.place, hint)
    if effective := edition.document.effective:
        try:
            date.fromisoformat(effective)
        except ValueError:
            cause = Phrase("there is no day {text}", text=effective)
            yield Problem(cause, effective.place, Phrase("write year-month-day"))
