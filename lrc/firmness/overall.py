"""All that can be said of how firm some subjects' main results are."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace

import numpy as np

from lrc.engine.columns import Column, Mask, Positions, is_missing
from lrc.engine.dataset import CHUNK
from lrc.engine.evaluation import Evaluation
from lrc.engine.exact import differs
from lrc.engine.interpreter import Interpreter
from lrc.firmness.bounds import Bounds
from lrc.firmness.poisson import PoissonInterval, poisson_intervals
from lrc.firmness.sensitive_inputs import SensitiveInputs
from lrc.firmness.tipping import Tipping, tipping_points
from lrc.language.formulas.terms import readings_beneath
from lrc.language.values.scales import Scale

_TOGETHER = 1_024


@dataclass
class Firmness:
    """How firm one subject's result is.

    `possible` is for an undecided result: the worst and the best that it can still be.
    """

    result: float
    tippings: list[Tipping] = field(default_factory=list)
    readings: list[tuple[str, float]] = field(default_factory=list)
    poisson_intervals: list[PoissonInterval] = field(default_factory=list)
    possible: tuple[float, float] | None = None


def firmness_of(evaluation: Evaluation, positions: Positions) -> Iterator[Firmness]:
    for start in range(0, len(positions), _TOGETHER):
        data = evaluation.data.taking(positions[start : start + _TOGETHER])
        yield from _firmness_of_all(replace(evaluation, data=data))


def under_other_readings(evaluation: Evaluation) -> Iterator[tuple[str, Column, Mask]]:
    """For each choice that is not in force: its setting, the main result, and where it differs."""
    main = evaluation.program.main
    (results,) = evaluation.columns([main])
    deciding = [r for r in readings_beneath(main) if r.name not in evaluation.fixed_readings]
    for name, reading in evaluation.program.readings.items():
        for code, word in enumerate(reading.scale.names if reading in deciding else ()):
            if code != evaluation.choices[name]:
                other = replace(evaluation, choices={**evaluation.choices, name: code})
                (column,) = other.columns([main])
                yield f"{name}={word}", column, differs(column, results)


def possible_results(evaluation: Evaluation, subjects: Positions) -> Column:
    """What undecided subjects can still be: the worst in the first row, the best in the second."""
    program, ends = evaluation.program, np.zeros((2, len(subjects)))
    for start in range(0, len(subjects), CHUNK):
        data = evaluation.data.taking(subjects[start : start + CHUNK])
        interpreter = Interpreter(program, data, evaluation.choices, keep_all=True)
        ends[:, start : start + CHUNK] = Bounds(interpreter).of(program.main)
    return ends[::-1] if program.worse_is_higher else ends


def _firmness_of_all(evaluation: Evaluation) -> list[Firmness]:
    main = evaluation.program.main
    (results,) = evaluation.columns([main])
    found = [Firmness(result) for result in results.tolist()]
    if isinstance(main.type, Scale):
        for tipping in tipping_points(SensitiveInputs(evaluation)):
            found[tipping.subject].tippings.append(tipping)
    for setting, column, changed in under_other_readings(evaluation):
        for subject in np.flatnonzero(changed).tolist():
            found[subject].readings.append((setting, float(column[subject])))
    for interval in poisson_intervals(evaluation):
        found[interval.subject].poisson_intervals.append(interval)
    undecided = np.flatnonzero(is_missing(results))
    for subject, (worst, best) in zip(
        undecided.tolist(), possible_results(evaluation, undecided).T, strict=True
    ):
        found[subject].possible = (float(worst), float(best))
    return found
