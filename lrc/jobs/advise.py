"""The least measures with which each failing subject of an assessment complies."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from lrc.advice import search
from lrc.assessment.gather import gather, program_of
from lrc.assessment.schema import read_assessment
from lrc.errors import refuse
from lrc.explain.advice import advice_json, advice_lines
from lrc.explain.findings import findings_of
from lrc.explain.formatter import Formatter
from lrc.explain.tree import basis
from lrc.jobs.remarks import Remark, remarks_of
from lrc.phrases import Phrase
from lrc.result.outcome import Outcome
from lrc.result.results_table import json_of, rules_summary


@dataclass(frozen=True)
class Measures:
    """Advice for each subject that was asked about, by position. Only one that fails has any."""

    outcome: Outcome
    advice: dict[int, search.Advice | None]

    def remarks(self, language: str) -> list[Remark]:
        formatter = Formatter(self.outcome.program, language)
        return remarks_of([], findings_of(self.outcome, formatter).found, formatter)

    def as_json(self) -> dict[str, Any]:
        outcome, main = self.outcome, self.outcome.program.main
        (results,) = outcome.columns(main)
        subjects = [
            {
                "id": str(outcome.subjects.ids[at]),
                main.name: json_of(main, results[at]),
                "missing": list(outcome.shortfall[at]),
                **(advice_json(advice, outcome, at) if advice else {"solutions": []}),
            }
            for at, advice in self.advice.items()
        ]
        return {**rules_summary(outcome), "subjects": subjects}

    def lines(self, language: str, most: int | None) -> Iterator[str]:
        outcome, formatter = self.outcome, Formatter(self.outcome.program, language)
        for at, advice in self.advice.items():
            if advice:
                yield from advice_lines(
                    advice, outcome, at, formatter, most or len(advice.solutions)
                )
                yield ""
            else:
                title, lacks = outcome.subjects.title(at), formatter.labels(outcome.shortfall[at])
                yield formatter.say(
                    "m_open" if lacks else "m_complies", subject=title, inputs=lacks
                )
        yield from basis(outcome, formatter)


def find_measures(
    path: Path,
    identities: Sequence[str],
    rules: str | None,
    readings: Mapping[str, str],
    settings: Mapping[str, Any],
) -> Measures:
    assessment = read_assessment(path)
    program = program_of(assessment, rules)
    if not search.can_advise(program):
        hint = Phrase(
            "advice needs `measures` in the rule file, and a main result that is yes or no"
        )
        refuse(Phrase("{rules} declares no measures", rules=program.edition), hint=hint)
    outcome = gather(assessment, program, readings, settings, assessment.file.language)[0]
    (results,) = outcome.columns(program.main)

    def advice(at: int) -> search.Advice | None:
        fails = results[at] not in (-1, search.goal_of(program))
        return search.advise(outcome.evaluation, at, outcome.plan.costs) if fails else None

    positions = list(map(outcome.position, identities)) or range(len(results))
    return Measures(outcome, {at: advice(at) for at in positions})
