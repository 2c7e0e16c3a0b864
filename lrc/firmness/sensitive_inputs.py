"""The inputs that a main result rests on, and what comes of it when one of them is changed."""

from dataclasses import replace

import numpy as np

from lrc.engine.columns import Column, Positions, dtype_of, is_missing, nothing
from lrc.engine.dataset import CHUNK, Dataset
from lrc.engine.evaluation import Evaluation
from lrc.engine.interpreter import Interpreter
from lrc.language.formulas.terms import (
    SUBJECT,
    Aggregate,
    Call,
    Input,
    Lookup,
    Named,
    Reading,
    Select,
    Term,
    beneath,
)
from lrc.language.values.scales import YES_NO

# Among more rows of a part than this, no single one is worth naming.
MOST_PART_ROWS = 50


class SensitiveInputs:
    """The values that can be varied: each known one of an input, where the result is decided.

    For each there is `which` of the inputs, its `row` among the subject's, and its value `now`.
    """

    def __init__(self, evaluation: Evaluation) -> None:
        self.evaluation = evaluation
        program, data = evaluation.program, evaluation.data
        steps = worked_terms(evaluation)
        self._judgements = [(term, entity) for term, entity in steps if _judges(term)]
        # Streamed rows are gone, so what they read cannot be changed any more.
        totalled = [t for t, _ in steps if isinstance(t, Aggregate) and t.part in program.belongs]
        # Nor can what a measurement was taken with.
        taken = [
            m.request
            for name, m in program.measured().items()
            if name in data.rows[SUBJECT].columns or m.is_statistic
        ]
        fixed = set(beneath(*totalled, *taken))
        read = dict.fromkeys(term for term, _ in steps if isinstance(term, Input))
        self.inputs = [named for named in read if named not in fixed and named.entity in data.rows]
        (results,) = evaluation.columns([program.main])
        found = [np.zeros((4, 0))]
        for which, named in enumerate(self.inputs):
            (values,), subjects = (
                evaluation.columns([named], named.entity),
                data.subject_of(named.entity),
            )
            few = np.bincount(subjects)[subjects] <= MOST_PART_ROWS
            usable = few & ~is_missing(values) & ~is_missing(results[subjects])
            own = (np.full(len(values), which), subjects, data.nth(named.entity), values)
            found.append(np.array(own, np.float64)[:, usable])
        *positions, self.now = np.hstack(found)
        self.which, self.subject, self.row = (each.astype(np.intp) for each in positions)
        self.result = results[self.subject]

    def probe(self, at: Positions, values: Column) -> tuple[Column, Column]:
        """The main result with these values changed, and a mark of how it came about.

        The mark changes whenever a table or a comparison on the way answers otherwise.
        """
        program, results, marks = (
            self.evaluation.program,
            np.zeros(len(at), np.int8),
            np.zeros(len(at)),
        )
        for start in range(0, len(at), CHUNK):
            chunk = slice(start, start + CHUNK)
            data = self._changed(at[chunk], values[chunk])
            interpreter = Interpreter(program, data, self.evaluation.choices, keep_all=True)
            results[chunk] = marks[chunk] = interpreter.value(program.main)
            for weight, (term, entity) in enumerate(self._judgements):
                answers = np.nan_to_num(interpreter.value(term, entity), nan=-1) * np.log(
                    2.5 + weight
                )
                if entity != SUBJECT:
                    owners = interpreter.relations.owner(entity, SUBJECT)
                    answers = np.bincount(owners, np.broadcast_to(answers, owners.shape), data.size)
                marks[chunk] += answers
        return results, marks

    def _changed(self, at: Positions, values: Column) -> Dataset:
        data = self.evaluation.data.taking(self.subject[at])
        columns = {entity: dict(rows.columns) for entity, rows in data.rows.items()}
        for which, named in enumerate(self.inputs):
            if len(copies := np.flatnonzero(self.which[at] == which)):
                subjects, own = data.subject_of(named.entity), columns[named.entity]
                column = own.setdefault(named.name, np.full(len(subjects), nothing(named.type)))
                rows = np.searchsorted(subjects, copies) + self.row[at[copies]]
                column[rows] = values[copies].astype(dtype_of(named.type))
        return replace(data, rows={e: replace(r, columns=columns[e]) for e, r in data.rows.items()})


def worked_terms(evaluation: Evaluation) -> list[tuple[Term, str]]:
    """All beneath the main result, under the readings in force, each with its entity."""
    done: dict[tuple[Term, str], None] = {}

    def work_out(term: Term, entity: str) -> None:
        entity, operands = term.entity if isinstance(term, Named) else entity, term.operands
        if (term, entity) in done:
            return
        if isinstance(term, Select) and isinstance(reading := operands[0], Reading):
            operands = (operands[1 + evaluation.choices[reading.name]],)
        if isinstance(term, Aggregate) and term.part in evaluation.program.belongs:
            operands = ()
        for operand in operands:
            work_out(operand, term.part if isinstance(term, Aggregate) else entity)
        done[term, entity] = None

    work_out(evaluation.program.main, SUBJECT)
    return list(done)


def _judges(term: Term) -> bool:
    if isinstance(term, Call):
        return term.function == "at_rank" or (term.type is YES_NO and term.function != "given")
    return isinstance(term, Lookup) and bool(term.edges)
