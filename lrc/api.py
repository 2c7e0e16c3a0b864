"""The Python interface. Whatever is offered here is kept for good, so it is small."""

from collections.abc import Mapping
from dataclasses import replace
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from lrc.assessment.one_table import evaluate_arrays
from lrc.errors import suggest
from lrc.explain.tree import explanation_of
from lrc.language.compiler import load_program
from lrc.language.formulas.terms import SUBJECT
from lrc.language.program import Program
from lrc.result import results_table
from lrc.result.outcome import Outcome

if TYPE_CHECKING:
    import pandas


class Result:
    """What a rule set found for each subject. `RuleSet.evaluate` and `run` make one."""

    def __init__(self, outcome: Outcome) -> None:
        self._outcome = outcome

    def __len__(self) -> int:
        return len(self._outcome.subjects)

    def __repr__(self) -> str:
        return f"<Result of {self._outcome.program.edition} for {len(self):,} subjects>"

    def __getitem__(self, name: str) -> NDArray[Any]:
        """Any input or rule, or `id`, `name` or `missing`, for every subject.

        Numbers are floats in their declared unit, with NaN where undecided. Words are text and
        yes or no is a bool, with None where undecided.
        """
        outcome, names = self._outcome, self._outcome.program.names[SUBJECT]
        if name == "missing":
            return results_table.missing_texts(outcome)
        if name in (labels := results_table.labels(outcome)):
            return np.array(labels[name], object)
        if name not in names:
            raise KeyError(f"{name} is not defined; {suggest(str(name), names)}")
        (column,) = outcome.coded(names[name])
        return replace(
            column, values=results_table.python_values(column.values, names[name].type)
        ).plain()

    def to_frame(self) -> "pandas.DataFrame":
        """The rows and columns of results.csv, headed by their bare names."""
        return results_table.to_frame(self._outcome)

    def explain(self, id: object, *, lang: str = "en") -> str:
        """Every step behind one subject's result."""
        return explanation_of(self._outcome, id, lang)


class RuleSet:
    """A rule set that has passed every check. `load` makes one."""

    def __init__(self, program: Program) -> None:
        self._program = program

    def __repr__(self) -> str:
        modified = " (modified)" if self._program.editions.modified else ""
        return f"<RuleSet {self._program.edition}{modified}>"

    def evaluate(
        self,
        table: Any,
        *,
        set: Mapping[str, Any] | None = None,
        readings: Mapping[str, str] | None = None,
    ) -> Result:
        """Evaluates a DataFrame, or a mapping of arrays in the declared units or pint quantities.

        Large arrays are not copied: leave them unchanged while the result is in use.
        """
        return Result(evaluate_arrays(self._program, table, readings or {}, set or {}))


def load(rules: str | PathLike[str]) -> RuleSet:
    """Loads a name, name@version, a rule file, or a folder that holds `rules/`."""
    return RuleSet(load_program(rules if isinstance(rules, str) else Path(rules)))


def run(
    assessment: str | PathLike[str],
    out: str | PathLike[str],
    *,
    rules: str | PathLike[str] | None = None,
    lang: str | None = None,
    set: Mapping[str, Any] | None = None,
    readings: Mapping[str, str] | None = None,
    force: bool = False,
    pdf: bool = False,
    docx: bool = False,
) -> Result:
    """Does the whole job of `lrc run`, and writes the result folder."""
    from lrc.jobs.run import run_assessment

    chosen = rules if isinstance(rules, str | None) else Path(rules)
    done = run_assessment(
        Path(assessment),
        Path(out),
        rules=chosen,
        language=lang,
        readings=readings,
        settings=set,
        force=force,
        with_pdf=pdf,
        with_docx=docx,
    )
    return Result(done.outcome)
