"""The steps behind one subject of a stored result."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from lrc.explain import steps
from lrc.explain.findings import findings_of
from lrc.explain.firmness import firmness_json
from lrc.explain.formatter import Formatter
from lrc.explain.tree import explanation_of, row_steps
from lrc.firmness.overall import firmness_of
from lrc.result.manifest import open_result
from lrc.result.outcome import Outcome
from lrc.result.results_table import rules_summary


@dataclass(frozen=True)
class Explanation:
    """One subject of a result, or one row of a part, to be explained."""

    outcome: Outcome
    identity: str

    def text(self, language: str) -> str:
        return explanation_of(self.outcome, self.identity, language)

    def as_json(self, language: str) -> dict[str, Any]:
        outcome, formatter = self.outcome, Formatter(self.outcome.program, language)
        if row := outcome.part_row(self.identity):
            subject, own = row_steps(outcome, formatter, *row)
            about = {
                "id": self.identity,
                "part": row[0],
                "subject": str(outcome.subjects.ids[subject]),
            }
            return {**about, **rules_summary(outcome), "steps": steps.as_json(own)}
        position = outcome.position(self.identity)
        explainer = steps.Explainer(outcome, formatter, position, position + 1)
        found = explainer.steps(position)
        doubts = [
            one.text for one in findings_of(outcome, formatter).doubts if position in one.marks
        ]
        (firmness,) = firmness_of(outcome.evaluation, np.array([position]))
        return {
            "id": str(outcome.subjects.ids[position]),
            "name": outcome.subjects.names[position] if outcome.subjects.names else None,
            "value": found[0].value,
            "missing": explainer.lacking(position),
            **({"doubts": doubts} if doubts else {}),
            **rules_summary(outcome),
            "steps": steps.as_json(found),
            "firmness": firmness_json(firmness, outcome, position),
        }


def explain_subject(result: Path, identity: str, readings: Mapping[str, str]) -> Explanation:
    return Explanation(open_result(result, readings), identity)
