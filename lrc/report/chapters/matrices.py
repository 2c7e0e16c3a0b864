"""Sections that lay values out in rows and columns, such as a matrix of judgements."""

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property

import numpy as np

from lrc.engine.exact import differs
from lrc.engine.interpreter import Interpreter
from lrc.explain.formatter import Formatter
from lrc.language.formulas.terms import Input, Literal, Named, Term
from lrc.language.report_matrices import Matrix
from lrc.language.values.scales import YES, Scale
from lrc.report.document import Block, Cell, Column, Pictures, ReportTable, heading, paragraph
from lrc.report.figures.bar_charts import bar_chart
from lrc.report.palette import Shade
from lrc.result.outcome import Outcome

_LARGEST_DENOMINATOR = 20


@dataclass(frozen=True)
class Matrices:
    """The matrices of a report. One that is the same for several subjects is shown once."""

    outcome: Outcome
    formatter: Formatter

    def of_all(self) -> Iterator[Block]:
        for matrix in self._common:
            yield from self._section(matrix, self._subject(0), "")

    def of_one(self, position: int) -> Iterator[Block]:
        subjects, subject = self.outcome.subjects, self._subject(position)
        whose = subjects.title(position) if len(subjects) > 1 else ""
        for matrix in self.outcome.program.matrices:
            yield from () if matrix in self._common else self._section(matrix, subject, whose)

    @cached_property
    def _common(self) -> list[Matrix]:
        evaluation, first = self.outcome.evaluation, self._subject(0)
        common = list(self.outcome.program.matrices) if evaluation.data.size > 1 else []
        for chunk in evaluation.data.chunks() if common else ():
            some = evaluation.interpreter(*chunk)
            common = [
                matrix
                for matrix in common
                if not any(differs(some.value(t), first.value(t)).any() for t in matrix.terms)
            ]
        return common

    def _subject(self, position: int) -> Interpreter:
        return self.outcome.evaluation.interpreter(position, position + 1)

    def _section(self, matrix: Matrix, subject: Interpreter, whose: str) -> Iterator[Block]:
        """Nothing where its condition does not hold, or none of its values is known."""
        section, words = matrix.section, self.formatter.words
        if matrix.when and _value(matrix.when, subject) != YES:
            return
        rows = [
            (words(title), [self._cell(term, subject) for term in terms])
            for title, terms in matrix.rows
            if any(self._text(t, subject) for t in terms if t and not isinstance(t, Literal))
        ]
        if not rows:
            return
        yield heading(words(section.title), whose)
        yield from [paragraph(words(section.text))] * bool(section.text)
        columns = [Column(words(title), align="right", share=1) for title in matrix.about.columns]
        if matrix.about.ranked:
            rows.sort(key=lambda row: np.inf if row[1][-1].order is None else -row[1][-1].order)
            rows = [(f"{rank}. {title}", cells) for rank, (title, cells) in enumerate(rows, 1)]
            yield from _chart(columns[-1].label, [cells[-1].order for _, cells in rows])
        yield ReportTable([Column("", share=2), *columns], [[Cell(t), *own] for t, own in rows])

    def _cell(self, term: Term | None, subject: Interpreter) -> Cell:
        if term is None:
            return Cell("")
        if not (text := self._text(term, subject)):
            return Cell("—")
        if isinstance(term.type, Scale):
            return Cell(text)
        return Cell(self.formatter.with_unit(text, term.type), order=_value(term, subject))

    def _text(self, term: Term, subject: Interpreter) -> str:
        text = self.formatter.bare(term, value := _value(term, subject))
        if text and not isinstance(term.type, Scale) and _is_typed_as_fraction(term):
            fraction = Fraction(value).limit_denominator(_LARGEST_DENOMINATOR)
            if fraction.numerator == 1 and np.isclose(float(fraction), value, rtol=1e-9, atol=0):
                return str(fraction)
        return text


def _value(term: Term, subject: Interpreter) -> float:
    return float(subject.value(term).flat[0])


def _is_typed_as_fraction(term: Term) -> bool:
    """Whether it is an input that takes fractions, or is worked out straight from one."""
    if isinstance(term, Named):
        return isinstance(term, Input) and term.about.fractions
    return any(map(_is_typed_as_fraction, term.operands))


def _chart(label: str, values: list[float | None]) -> Iterator[Block]:
    known = [value for value in values if value is not None]
    if len(known) == len(values) and min(known) >= 0 and max(known) > 0:
        ranks = [str(rank) for rank in range(1, len(known) + 1)]
        yield Pictures([bar_chart(label, ranks, [known], [(label, Shade("#24466f"))])])
