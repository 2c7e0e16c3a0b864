"""`rules test`: whether the worked examples hold, and what none of them reaches."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from lrc.assessment.worked_examples import MISSING, Miss, Trial, run_example
from lrc.authoring.coverage import Coverage, row_count
from lrc.errors import Place, Problem
from lrc.explain.formatter import Formatter
from lrc.explain.rule_tables import printed_label, row_name
from lrc.language.compiler import compile_editions
from lrc.language.formulas.parser import Node
from lrc.language.formulas.terms import Literal, Named, Term
from lrc.language.library.editions import Editions
from lrc.language.library.lookup import lineage
from lrc.language.source import schema
from lrc.language.values.tables import Bands, Printed
from lrc.notes import Message
from lrc.phrases import Phrase, explained
from lrc.wording import as_phrase


@dataclass(frozen=True)
class Gap:
    """Something in a table or a formula that no example holds in place."""

    table: str
    clause: str
    what: str
    text: str
    place: Place | None


@dataclass(frozen=True)
class Tested:
    """What `rules test` found: the failures, and how much the examples cover."""

    formatter: Formatter
    cases: int
    failures: list[Problem]
    rows: int
    numbers: int
    loose_numbers: list[Gap]
    unreached: list[Gap]
    thresholds: int
    unpinned: list[Gap]

    @property
    def passed(self) -> bool:
        return self.cases > 0 and not self.failures


def run_tests(editions: Editions, language: str) -> Tested:
    """Runs the examples of a rule set.

    The examples of a file that is extended run too, under that file's own rules.
    """
    programs = [compile_editions(each) for each in lineage(editions)]
    formatter, coverage = Formatter(programs[0], language), Coverage()
    trials = [t for p in programs for example in p.file.examples for t in run_example(p, example)]
    for trial in trials:
        coverage.add(trial)
    printed = programs[0].printed
    banded = [entry for entry in printed if isinstance(entry, Bands) and not entry.listed]
    numbers = list(_bare_numbers(formatter))
    return Tested(
        formatter,
        len(trials),
        [_failure(trial, miss) for trial in trials for miss in trial.misses],
        sum(map(row_count, printed)),
        len(numbers),
        [gap for number, gap in numbers if not coverage.reaches(number)],
        [gap for entry in printed for gap in _unreached(entry, coverage, formatter)],
        sum(len(table.rows) - 1 for table in banded),
        [gap for table in banded for gap in _unpinned(table, coverage, formatter)],
    )


def _failure(trial: Trial, miss: Miss) -> Problem:
    found, expected = (
        explained(text, Phrase("undecided (missing)")) if text == MISSING else text
        for text in (miss.found, miss.expected)
    )
    values = {"example": trial.title, "name": miss.name, "found": found, "expected": expected}
    return Problem(as_phrase(Message("t_fails", values)), miss.place)


def _unreached(entry: Printed, coverage: Coverage, formatter: Formatter) -> Iterator[Gap]:
    for row in coverage.unreached(entry):
        name, label = row_name(entry, row, formatter), printed_label(entry, formatter)
        text = formatter.say("labelled", label=label, value=name) if name else label
        place = (entry.rows[row].name if isinstance(entry, Bands) else entry.about.ref).place
        yield Gap(entry.name, formatter.clause(entry.about.ref), name, text, place)


def _bare_numbers(formatter: Formatter) -> Iterator[tuple[Node, Gap]]:
    """Each number other than 0 that a formula spells out, as the gap that it would be."""
    program = formatter.program
    named = (one for names in program.names.values() for one in names.values())
    formulas: list[tuple[str, str, schema.Described, tuple[Term, ...]]] = [
        *((n.key, n.label(formatter.language), n.about, n.operands) for n in named),
        *((c.name, formatter.words(c.about.label), c.about, (c.holds,)) for c in program.checks),
    ]
    for name, label, about, terms in formulas:
        for number in dict.fromkeys(_numbers_in(terms)):
            text = formatter.say("t_number", number=number.source, label=label or name)
            yield number, Gap(name, formatter.clause(about.ref), number.source, text, number.place)


def _numbers_in(terms: tuple[Term, ...]) -> Iterator[Node]:
    for term in terms:
        if isinstance(term, Literal) and term.written and term.value:
            yield term.written
        elif not isinstance(term, Named):
            yield from _numbers_in(term.operands)


def _unpinned(table: Bands, coverage: Coverage, formatter: Formatter) -> Iterator[Gap]:
    for edge in coverage.unpinned(table):
        side = (
            "both" if edge.open_below and edge.open_above else ("above", "below")[edge.open_below]
        )
        text = formatter.say(
            f"t_open_{side}", table=printed_label(table, formatter), edge=edge.start.text
        )
        yield Gap(
            table.name, formatter.clause(table.about.ref), edge.start.text, text, edge.start.place
        )


def tested_json(tested: Tested) -> dict[str, Any]:
    def gaps(found: list[Gap]) -> list[dict[str, Any]]:
        return [{"table": gap.table, "what": gap.what, "ref": gap.clause} for gap in found]

    return {
        "rules": str(tested.formatter.program.edition),
        "modified": bool(tested.formatter.program.editions.modified),
        "passed": tested.passed,
        "cases": tested.cases,
        "failures": [failure.as_json(tested.formatter.language) for failure in tested.failures],
        "unreached": gaps(tested.unreached),
        "unreached_numbers": gaps(tested.loose_numbers),
        "unpinned": gaps(tested.unpinned),
    }
