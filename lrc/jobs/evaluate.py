"""One table of inputs, evaluated with no assessment file."""

import json
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TextIO

from lrc.assessment.one_table import evaluate_file
from lrc.errors import refuse
from lrc.explain.findings import findings_of
from lrc.explain.formatter import Formatter
from lrc.explain.summary import summarise
from lrc.files import replacing_file
from lrc.jobs.remarks import Remark, remarks_of
from lrc.language.compiler import load_program
from lrc.phrases import Phrase
from lrc.readers.options import Options
from lrc.result.outcome import Outcome
from lrc.result.results_table import records, rules_summary, write_csv


@dataclass(frozen=True)
class EvaluatedTable:
    """The results of one table."""

    outcome: Outcome

    def remarks(self, language: str) -> list[Remark]:
        formatter = Formatter(self.outcome.program, language)
        return remarks_of(self.outcome.notes, findings_of(self.outcome, formatter).found, formatter)

    def conclusion(self, language: str) -> list[str]:
        """What the results come to, and what the undecided lack."""
        summary = summarise(self.outcome, Formatter(self.outcome.program, language))
        return [summary.sentence, *(group.label for group in summary.wanting[:3])]

    def as_json(self, language: str) -> dict[str, Any]:
        findings = findings_of(self.outcome, Formatter(self.outcome.program, language)).found
        return {
            **rules_summary(self.outcome),
            "subjects": list(records(self.outcome)),
            "findings": [finding.as_json(self.outcome) for finding in findings],
        }

    def write_csv(self, file: TextIO) -> None:
        write_csv(self.outcome, file, "\n")

    def save(self, path: Path, as_json: bool, language: str) -> None:
        """CSV gets a byte-order mark, for Excel."""
        with replacing_file(path, "utf-8" if as_json else "utf-8-sig") as file:
            if as_json:
                json.dump(self.as_json(language), file, ensure_ascii=False, indent=2)
            else:
                write_csv(self.outcome, file)


def evaluate_table(
    rules: str,
    table: Path,
    options: Mapping[str, Any],
    readings: Mapping[str, str],
    settings: Mapping[str, Any],
) -> EvaluatedTable:
    program = load_program(rules)
    return EvaluatedTable(evaluate_file(program, table, Options(**options), readings, settings))


def refuse_unfit_output(out: Path, table: Path, as_json: bool) -> None:
    if out.resolve() == table.resolve():
        refuse(Phrase("{out} is the table itself", out=out), hint=Phrase("choose another --out"))
    if not as_json and out.suffix.lower() in (".xlsx", ".xls", ".parquet", ".json"):
        hint = Phrase("end its name in .csv, which Excel opens")
        refuse(Phrase("{out} would hold CSV", out=out), hint=hint)
