"""Results that cannot be true, such as a negative risk. They show a fault of the rules."""

from collections.abc import Iterable

import numpy as np

from lrc.assessment.titles import titled
from lrc.errors import range_of, refuse
from lrc.language.formulas.terms import Named, Rule
from lrc.language.values.numbers import written
from lrc.phrases import Phrase
from lrc.result.outcome import Outcome


def refuse_impossible_results(outcome: Outcome, among: Iterable[Named] | None = None) -> None:
    """Holds each rule that declares a `range` against it, or only those `among` these."""
    if among is None:
        among = (
            n for entity in outcome.entity_tables for n in outcome.program.names[entity].values()
        )
    for named in among:
        if not (isinstance(named, Rule) and named.range):
            continue
        # The distinct values settle it for millions of rows at once.
        if not named.range.excludes(outcome.coded(named)[0].values).any():
            continue
        (values,) = outcome.columns(named)
        for row in np.flatnonzero(named.range.excludes(values))[:1].tolist():
            cause = Phrase(
                "{name} comes out {value} for {row}, outside its range {range}",
                name=titled(named.name, named.about.label),
                value=written(values[row]),
                row=outcome.entity_tables[named.entity].title(row),
                range=range_of(named.range.text),
            )
            hint = Phrase("check its formula, and the tables and inputs that it rests on")
            refuse(cause, named.range.text.place, hint)
