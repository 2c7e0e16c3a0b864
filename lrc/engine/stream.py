"""Totals a streamed part batch by batch, under every reading, so that its rows need not be kept."""

import itertools

from lrc.engine.columns import Mask
from lrc.engine.dataset import Dataset, Rows
from lrc.engine.interpreter import Interpreter
from lrc.engine.totals import Total, total_key
from lrc.language.formulas.terms import SUBJECT, Aggregate, beneath, readings_beneath
from lrc.language.program import Program


class Stream:
    """The running totals of one streamed part."""

    def __init__(self, program: Program, part: str, data: Dataset) -> None:
        self.program = program
        self.part = part
        self.data = data
        self.totals: dict[str, Total] = {}
        self._work: dict[tuple[tuple[str, int], ...], list[tuple[Aggregate, Total]]] = {}
        for term in beneath(*program.roots(), *program.requests()):
            if isinstance(term, Aggregate) and term.part == part:
                self._plan(term)

    def add(self, batch: Rows) -> None:
        data = Dataset({**self.data.rows, self.part: batch}, self.data.totals)
        for choices, aggregates in self._work.items():
            interpreter = Interpreter(self.program, data, dict(choices))
            for aggregate, total in aggregates:
                interpreter.add_rows(total, aggregate, SUBJECT)

    def leave_unknown(self, subjects: Mask) -> None:
        """Marks the totals of subjects that no row could find as unknown, not zero."""
        for total in self.totals.values():
            total.unknown[subjects] += 1

    def _plan(self, aggregate: Aggregate) -> None:
        options = [
            [(reading.name, code) for code in range(len(reading.scale.names))]
            for reading in readings_beneath(aggregate)
        ]
        for choices in itertools.product(*options):
            key = total_key(aggregate, dict(choices))
            if key not in self.totals:
                self.totals[key] = Total.empty(aggregate.function, self.data.size)
                self._work.setdefault(choices, []).append((aggregate, self.totals[key]))
