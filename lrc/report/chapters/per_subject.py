"""What a report says of single subjects: their parts, what dominates, and the measures."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from lrc.advice.search import Advice
from lrc.engine.columns import dtype_of
from lrc.engine.evaluation import Evaluation
from lrc.explain import advice as advice_words
from lrc.explain.digits import shown, times_text
from lrc.explain.formatter import Formatter
from lrc.language.formulas.terms import SUBJECT, Named
from lrc.language.source.report_schema import Section
from lrc.language.values.scales import Scale
from lrc.report.chapters.result_tables import label_and_remark
from lrc.report.document import (
    Align,
    Block,
    Cell,
    Column,
    Pictures,
    ReportTable,
    heading,
    paragraph,
)
from lrc.report.figures.bar_charts import bar_chart
from lrc.report.palette import Shade
from lrc.result.outcome import Outcome

_MOST_ROWS = 60
_MOST_SOLUTIONS = 12


@dataclass(frozen=True)
class PerSubject:
    """The sections and the measures of the subject at one position."""

    outcome: Outcome
    formatter: Formatter
    position: int

    @property
    def alone(self) -> Evaluation:
        evaluation = self.outcome.evaluation
        return replace(evaluation, data=evaluation.data.taking(np.array([self.position])))

    def sections(self) -> Iterator[Block]:
        for section in self.outcome.program.file.report.sections:
            blocks = list(
                self._of_rows(section)
                if section.rows
                else self._varied(section)
                if section.vary
                else ()
            )
            if blocks:
                yield self._heading(self.formatter.words(section.title))
                yield from [paragraph(self.formatter.words(section.text))] * bool(section.text)
                yield from blocks

    def summary(self) -> ReportTable:
        own, formatter = self.outcome.program.names[SUBJECT], self.formatter
        names = [own[name] for name in self.outcome.program.file.report.summary]
        values = (float(column[0]) for column in self.alone.columns(names))
        rows = [
            [Cell(named.label(formatter.language)), Cell(formatter.value(named, value))]
            for named, value in zip(names, values, strict=True)
            if formatter.bare(named, value)
        ]
        return ReportTable([Column("", share=1), Column("", share=1)], rows)

    def advice(self, advice: Advice) -> Iterator[Block]:
        outcome, formatter, at, say = (
            self.outcome,
            self.formatter,
            self.position,
            self.formatter.say,
        )
        names, solutions = advice_words.figures_of(outcome, at), advice.solutions[:_MOST_SOLUTIONS]
        yield self._heading(say("m_enough"))
        yield from [paragraph(say("m_on_top"))] * bool(outcome.plan.changes)
        yield from map(paragraph, advice_words.verdict_lines(advice, names, formatter))
        if not solutions:
            return
        priced = any(solution.cost is not None for solution in solutions)
        columns = [Column("", align="right"), Column(say("c_measures"), share=4)]
        columns += [Column(say("c_cost"), align="right", share=1)] * priced + [
            self._column(n) for n in names
        ]
        rows = [
            [
                Cell(str(number)),
                Cell(advice_words.measures_text(one, outcome, at, formatter)),
                *[Cell("—" if one.cost is None else shown(one.cost))] * priced,
                *(
                    self._cell(n, c[0])
                    for n, c in zip(names, one.after.columns(names), strict=True)
                ),
            ]
            for number, one in enumerate(solutions, 1)
        ]
        yield ReportTable(columns, rows)
        if len(advice.solutions) > len(solutions):
            yield paragraph(say("m_more", count=len(advice.solutions) - len(solutions)), "aside")
        yield from self.before_and_after(advice.alone, solutions[0].after, say("m_first"))

    def planned(self) -> Iterator[Block]:
        evaluation, plan = self.outcome.evaluation, self.outcome.plan
        before = replace(
            evaluation, data=plan.undone(evaluation.data).taking(np.array([self.position]))
        )
        return self.before_and_after(before, self.alone, self.formatter.say("m_planned"))

    def before_and_after(
        self, before: Evaluation, after: Evaluation, title: str
    ) -> Iterator[Block]:
        program, say = self.outcome.program, self.formatter.say
        own = program.names[SUBJECT]
        listed = [program.main, *(own[name] for name in program.file.report.columns)]
        lines = [
            (named, 0, "")
            for named in listed
            if not isinstance(named.type, Scale) or named is program.main
        ]
        for section in (s for s in program.file.report.sections if s.rows and s.total):
            assert section.rows and section.total
            lines += [(own[name], 0, "") for name in section.show if name in own]
            total = program.names[section.rows][section.total]
            lines += [(total, row, name) for row, name in enumerate(self._row_names(section.rows))]
        rows = []
        for named, row, name in dict.fromkeys(lines):
            was, now = (
                float(side.columns([named], named.entity)[0][row]) for side in (before, after)
            )
            if isinstance(named.type, Scale) or abs(was) > 0 or abs(now) > 0:
                label = named.label(self.formatter.language)
                what = Cell(
                    say("labelled", label=name, value=label) if name else label,
                    clause=named.about.symbol or "",
                )
                change = (
                    f"{100 * (now / was - 1):+.1f} %".replace("-", "−")
                    if abs(was) > 0
                    and now != was
                    and now == now
                    and not isinstance(named.type, Scale)
                    else ""
                )
                rows.append(
                    [
                        what,
                        *(Cell(self.formatter.result(named, value)) for value in (was, now)),
                        Cell(change),
                    ]
                )
        columns = [
            Column(say(f"c_{key}"), align="right", share=1) for key in ("before", "after", "change")
        ]
        yield from (self._heading(title), ReportTable([Column("", share=3), *columns], rows))

    def _heading(self, title: str) -> Block:
        subjects = self.outcome.subjects
        return heading(title, subjects.title(self.position) if len(subjects) > 1 else "")

    def _row_names(self, part: str) -> list[str]:
        if part not in self.outcome.entity_tables:
            return []
        rows = self.outcome.evaluation.data.positions(part, self.position, self.position + 1)
        return self.outcome.entity_tables[part].names_of(
            [self.position] if isinstance(rows, slice) else rows
        )

    def _column(self, named: Named, times: float = 1) -> Column:
        unit = times_text(times) + self.formatter.unit(named.type)
        align: Align = "center" if isinstance(named.type, Scale) else "right"
        return Column(
            named.about.symbol or named.label(self.formatter.language),
            unit,
            align,
            1,
            is_symbol=bool(named.about.symbol),
        )

    def _cell(self, named: Named, value: float, times: float = 1) -> Cell:
        return Cell(self.formatter.in_multiples(named, float(value), times) or "—")

    def _of_rows(self, section: Section) -> Iterator[Block]:
        """A section's table of a part's rows. Nothing, if all its values are missing or zero."""
        program, part, say = self.outcome.program, str(section.rows), self.formatter.say
        if not (titles := self._row_names(part)):
            return
        names = [program.names[part][name] for name in filter(None, (*section.show, section.total))]
        values, times = (
            np.array(self.alone.columns(names, part), np.float64).T,
            float(section.times or 1),
        )
        if not (np.abs(values[:, -1] if section.total else values) > 0).any():
            return
        rows = [
            [
                Cell(title),
                *(self._cell(n, value, times) for n, value in zip(names, own, strict=True)),
            ]
            for title, own in zip(titles, values, strict=True)
        ]
        if section.total:
            row, column = self._largest(values)
            rows[row][column + 1] = replace(rows[row][column + 1], style="marked")
            share = shown(round(100 * values[row, column] / values[row, -1], 1))
            largest = names[column]
            yield paragraph(
                say(
                    "p_dominates",
                    label=self._bare_label(largest),
                    symbol=largest.about.symbol or largest.name,
                    row=titles[row],
                    share=share,
                )
            )
        sums = [program.names[SUBJECT].get(named.name) for named in names]
        whole = [named for named in sums if named]
        rows = rows[:_MOST_ROWS] + [[Cell("…"), *[Cell("")] * len(names)]] * (
            len(rows) > _MOST_ROWS
        )
        if section.total and len(whole) == len(names) and len(titles) > 1:
            cells = (
                self._cell(n, c[0], times)
                for n, c in zip(whole, self.alone.columns(whole), strict=True)
            )
            rows.append([replace(cell, style="strong") for cell in (Cell(say("c_total")), *cells)])
        label = program.entities[part].label(self.formatter.language)
        yield ReportTable([Column(label), *(self._column(named, times) for named in names)], rows)
        key = [f"{n.about.symbol} {self._bare_label(n)}" for n in names if n.about.symbol]
        yield from [paragraph(say("semicolon").join(key), "aside")] * bool(key)

    def _bare_label(self, named: Named) -> str:
        """A label without its remark.

        Under the section's title, a remark in brackets says nothing new.
        """
        return label_and_remark(named, self.formatter)[0]

    @staticmethod
    def _largest(values: np.ndarray) -> tuple[int, int]:
        """The largest component of the row with the largest total."""
        row = int(np.nanargmax(values[:, -1]))
        return row, int(np.argmax(np.nan_to_num(values[row, :-1])))

    def _varied(self, section: Section) -> Iterator[Block]:
        """A section that tries each word of an input.

        The first value shown is charted, and the word that makes it least is marked.
        """
        program, formatter, alone = self.outcome.program, self.formatter, self.alone
        varied, names = (
            program.names[SUBJECT][str(section.vary)],
            [program.names[SUBJECT][n] for n in section.show],
        )
        assert isinstance(varied.type, Scale)
        codes = np.arange(len(varied.type.names), dtype=dtype_of(varied.type))
        data = alone.data.taking(np.zeros(len(codes), np.intp))
        subjects = replace(
            data.rows[SUBJECT], columns={**data.rows[SUBJECT].columns, varied.name: codes}
        )
        columns = replace(alone, data=replace(data, rows={**data.rows, SUBJECT: subjects})).columns(
            names
        )
        if not names or isinstance(names[0].type, Scale) or not np.ptp(np.nan_to_num(columns[0])):
            return
        words = [formatter.bare(varied, code) for code in codes.tolist()]
        least = np.isclose(columns[0], np.nanmin(columns[0]), rtol=1e-9, atol=0)
        label, now = names[0].label(formatter.language), int(alone.columns([varied])[0][0])
        best = [word for word, is_least in zip(words, least, strict=True) if is_least]
        yield paragraph(
            formatter.say(
                "p_least", label=label, input=varied.label(formatter.language), words=best
            )
        )
        if not np.isnan(columns[0]).any() and columns[0].min() >= 0:
            numbers = [str(code + 1) for code in codes.tolist()]
            yield Pictures(
                [bar_chart(label, numbers, [columns[0].tolist()], [(label, Shade("#24466f"))])]
            )
        rows = [
            [
                Cell(str(at + 1)),
                Cell(
                    word,
                    clause=formatter.say("p_as_assessed") * (at == now),
                    style="marked" if least[at] else "",
                ),
                *(
                    self._cell(named, column[at])
                    for named, column in zip(names, columns, strict=True)
                ),
            ]
            for at, word in enumerate(words)
        ]
        yield ReportTable(
            [
                Column("", align="right"),
                Column(varied.label(formatter.language), share=1),
                *map(self._column, names),
            ],
            rows,
        )
