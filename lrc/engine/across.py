"""Takes the statistics that a rule set asks for, under every reading that they depend on."""

import itertools
import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cache, cached_property

import numpy as np

from lrc.engine import statistics
from lrc.engine.columns import Column
from lrc.engine.dataset import Dataset, Rows, Statistic
from lrc.engine.evaluation import Evaluation
from lrc.engine.exact import scaled
from lrc.engine.interpreter import Interpreter
from lrc.engine.totals import statistic_key
from lrc.language.formulas.terms import SUBJECT, Measured, Term, beneath, readings_beneath
from lrc.language.measurements import OF_ROWS, OF_SUBJECTS
from lrc.language.program import Choices, Program
from lrc.language.values.units import Unit

_AT_ONCE = 8  # values, each of which takes a column of memory
# A value, the readings that it is worked out under, and what is asked of it.
_Question = tuple[Term, Choices, list[Measured]]


def of_subjects(program: Program, data: Dataset) -> dict[str, Statistic]:
    """The statistics that the data hold, with those of all subjects taken anew."""
    found = dict(data.rows[SUBJECT].statistics)
    data = with_statistics(data, found)
    for questions in _rounds(program.asked(SUBJECT, *OF_SUBJECTS)):
        evaluation = Evaluation(program, data, questions[0][1])
        columns = evaluation.columns([value for value, _, _ in questions])
        for column, (_, _, asked) in zip(columns, questions, strict=True):
            sample = _Sample(column, len(column), statistics.summed(column))
            found |= sample.answers(asked, evaluation)
    return found


def asked_of_rows(program: Program, part: str) -> list[Measured]:
    return [named for named in program.asked(SUBJECT, *OF_ROWS) if named.request.of == part]


def of_rows(
    program: Program, part: str, data: Dataset, batches: Callable[[], Iterator[Rows]]
) -> dict[str, Statistic]:
    """The statistics of a streamed part. Most often one pass over its batches is enough."""
    questions = [one for own in _rounds(asked_of_rows(program, part)) for one in own]

    def values(value: Term, choices: Choices, rows: Rows) -> Column:
        interpreter = Interpreter(program, replace(data, rows={**data.rows, part: rows}), choices)
        return np.broadcast_to(interpreter.value(value, part), rows.size)

    def passes(value: Term, choices: Choices) -> statistics.Values:
        return lambda: (values(value, choices, rows) for rows in batches())

    size, tallies = 0, [statistics.Tally()] * len(questions)
    for rows in batches() if questions else ():
        size += rows.size
        for at, (value, choices, _) in enumerate(questions):
            tallies[at] += statistics.Tally.of(values(value, choices, rows))
    found: dict[str, Statistic] = {}
    for (value, choices, own), tally in zip(questions, tallies, strict=True):
        sample = _Sample(passes(value, choices), size, statistics.Sum(count=tally.count), tally)
        found |= sample.answers(own, Evaluation(program, data, choices))
    return found


def with_statistics(data: Dataset, found: Mapping[str, Statistic]) -> Dataset:
    return replace(data, rows={**data.rows, SUBJECT: replace(data.rows[SUBJECT], statistics=found)})


def _rounds(asked: list[Measured]) -> Iterator[list[_Question]]:
    """What is asked of values that one pass can give, after all statistics that they rest on."""

    @cache
    def depth(value: Term) -> int:
        under = (t for t in beneath(value) if isinstance(t, Measured) and t in asked)
        return max((1 + depth(named.request.operands[0]) for named in under), default=0)

    by_value: dict[Term, list[Measured]] = {}
    for named in asked:
        by_value.setdefault(named.request.operands[0], []).append(named)
    rounds: dict[object, list[_Question]] = {}
    for value in sorted(by_value, key=depth):
        readings = {r.name: range(len(r.scale.names)) for r in readings_beneath(value)}
        for codes in itertools.product(*readings.values()):
            choices = dict(zip(readings, codes, strict=True))
            own = rounds.setdefault((depth(value), *choices.items()), [])
            own.append((value, choices, by_value[value]))
    for own in rounds.values():
        yield from (own[at : at + _AT_ONCE] for at in range(0, len(own), _AT_ONCE))


@dataclass
class _Sample:
    """The values of `size` subjects or rows, with what several statistics of them share."""

    values: statistics.Values
    size: int
    sum: statistics.Sum
    known_tally: statistics.Tally | None = None

    @cached_property
    def tally(self) -> statistics.Tally:
        return self.known_tally or statistics.tallied(self.values)

    def answers(self, asked: list[Measured], evaluation: Evaluation) -> dict[str, Statistic]:
        fixed = Interpreter(evaluation.program, Dataset({SUBJECT: Rows(1)}), {})
        given = {n: [float(fixed.value(term)) for term in n.request.operands[1:]] for n in asked}
        percents = [given[n][0] for n in asked if n.request.measurement.startswith("percentile")]
        found = statistics.percentile(self.values, percents, self.tally) if percents else []
        breaks = cache(lambda classes: statistics.natural_breaks(self.tally, int(classes)))
        lacking = self.size - self.sum.count
        ways: dict[str, Callable[..., float]] = {
            "total": lambda: math.nan if lacking else float(self.sum.exact),
            "count_of_all": lambda: self.sum.count,
            "least_of_all": lambda: self.sum.least,
            "greatest_of_all": lambda: self.sum.greatest,
            "mean_of_all": lambda: self.sum.mean,
            "deviation_of_all": lambda: statistics.deviation(self.values),
            "percentile_of_all": lambda percent: found[percents.index(percent)],
            "percentile_of_rows": lambda percent: found[percents.index(percent)],
            "natural_break": lambda nth, classes: breaks(classes)[int(nth) - 1],
        }
        answers = {}
        for named in asked:
            value = np.array(ways[named.request.measurement](*given[named]), np.float64)
            assert isinstance(named.type, Unit) and isinstance(named.request.type, Unit)
            value = scaled(value, named.request.type.size / named.type.size)
            answers[statistic_key(named, evaluation.choices)] = Statistic(
                None if np.isnan(value) else float(value), self.sum.count, lacking
            )
        return answers
