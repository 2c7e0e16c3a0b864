"""The steps behind one subject, of a stored result or of an assessment as it stands."""

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from pathlib import Path

import numpy as np

from lrc.explain.findings import findings_of
from lrc.explain.firmness import firmness_lines
from lrc.explain.formatter import Formatter
from lrc.explain.steps import Explainer
from lrc.explain.tree import headline, lines_of
from lrc.firmness.overall import firmness_of
from lrc.jobs.previews.trial import trial_outcome
from lrc.jobs.workspace.editions import RuleSet
from lrc.jobs.workspace.folders import RESULT, AssessmentFolder
from lrc.report.document import Block, Cell, Heading, Steps, paragraph
from lrc.result.manifest import open_result
from lrc.result.outcome import Outcome


def stored_steps(folder: AssessmentFolder, identity: str, language: str) -> list[Block]:
    outcome = _opened(folder.result, folder.stamp_of([RESULT]))
    return list(_blocks(outcome, outcome.position(identity), language))


def trial_steps(
    folder: AssessmentFolder, position: int, rules: RuleSet | None, language: str
) -> list[Block]:
    outcome = trial_outcome(folder, rules.program() if rules else None)
    return list(_blocks(outcome, min(position, len(outcome.subjects) - 1), language))


@lru_cache(1)
def _opened(result: Path, _stamp: str) -> Outcome:
    return open_result(result, {})


def _blocks(outcome: Outcome, at: int, language: str) -> Iterator[Block]:
    formatter = Formatter(outcome.program, language)
    explainer = Explainer(outcome, formatter, at, at + 1)
    steps = explainer.steps(at)
    doubts = [one for one in findings_of(outcome, formatter).doubts if at in one.marks]
    head = headline(outcome, formatter, at, steps[0], explainer.lacking(at))
    yield Heading(Cell(head, mark=formatter.say("in_doubt") if doubts else ""))
    yield from (paragraph(str(replace(doubt, whom="")), "alarm") for doubt in doubts)
    (firmness,) = firmness_of(outcome.evaluation, np.array([at]))
    firm = list(firmness_lines(firmness, outcome, at, formatter))
    yield Steps(list(lines_of(steps)), firmness=firm)
