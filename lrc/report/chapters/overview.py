"""Sections that look at all subjects together: sums by region or class, drivers, smoothed maps."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from lrc.engine.columns import Column as Values
from lrc.engine.columns import Positions
from lrc.explain.digits import shown
from lrc.explain.formatter import Formatter
from lrc.explain.summary import Group
from lrc.language.formulas.terms import SUBJECT, Named
from lrc.language.report_names import REGION
from lrc.language.source.report_schema import Section
from lrc.report.chapters.result_tables import (
    MOST_REGIONS,
    id_cells,
    id_columns,
    label_and_remark,
    with_values,
)
from lrc.report.document import Block, Cell, Column, Pictures, ReportTable, heading, paragraph
from lrc.report.figures.line_charts import curves_of
from lrc.report.figures.map import MapBuilder
from lrc.report.figures.map_classes import value_layers
from lrc.result.outcome import Outcome

_MOST_RANKED, _MOST_DRIVERS = 15, 3
_STANDS_OUT = 1.2


@dataclass(frozen=True)
class Overview:
    """The sections on all subjects together. `order` has the subjects, the most severe first."""

    outcome: Outcome
    formatter: Formatter
    map_builder: MapBuilder | None
    order: Positions

    def blocks(self) -> Iterator[Block]:
        for section in self.outcome.program.file.report.sections:
            if blocks := list(self._of_section(section)):
                yield heading(self.formatter.words(section.title))
                yield from [paragraph(self.formatter.words(section.text))] * bool(section.text)
                yield from blocks

    def totals(self) -> Iterator[Cell]:
        """For the conclusion: the sum of each value that recurs, and its return period."""
        for section in (s for s in self.outcome.program.file.report.sections if s.recurrence):
            for named in self._known([str(section.recurrence)]) if len(self.order) > 1 else ():
                total = self._sum(named, self.order).text
                value = self.formatter.with_unit(total, named.type)
                yield Cell(
                    self.formatter.say(
                        "in_all", label=named.label(self.formatter.language), value=value
                    )
                )

    def _of_section(self, section: Section) -> Iterator[Block]:
        if section.sum_by == REGION:
            yield from self._by_region(section)
        elif section.sum_by:
            yield from self._by_class(section)
        elif section.drivers:
            yield from self._drivers(self._known(section.show))
        elif section.curves:
            first = replace(
                self.outcome.evaluation, data=self.outcome.evaluation.data.between(0, 1)
            )
            names = [self.outcome.program.names[SUBJECT][name] for name in section.show]
            yield Pictures(list(curves_of(first, section.curves, names, self.formatter)))
        elif section.smooth and self.map_builder and self.map_builder.grid:
            layers = value_layers(self.outcome, self.formatter, self._known(section.show)).values()
            pairs = (
                (self.map_builder.for_paper(one, True), self.map_builder.smoothed(one))
                for one in layers
            )
            yield from (Pictures(list(pair)) for pair in pairs)

    def _known(self, names: Sequence[str]) -> list[Named]:
        return with_values(self.outcome, [self.outcome.program.names[SUBJECT][n] for n in names])

    def _values(self, named: Named) -> Values:
        return self.outcome.columns(named)[0]

    def _sum(self, named: Named, subjects: Positions) -> Cell:
        """A value's sum over some subjects.

        Where some are undecided, the sum of the others is only a lower bound.
        """
        values = self._values(named)[subjects]
        if len(values) and np.isnan(values).all():
            return Cell("—")
        total = float(np.nansum(values))
        return Cell("≥ " * bool(np.isnan(values).any()) + shown(total), order=total)

    def _column(self, named: Named) -> Column:
        return Column(
            named.label(self.formatter.language), self.formatter.unit(named.type), "right", 1
        )

    def _by_region(self, section: Section) -> Iterator[Block]:
        names, say = self._known(section.show), self.formatter.say
        if not names:
            return
        regions = self._regions()
        regions.sort(key=lambda group: -np.nansum(self._values(names[-1])[group.subjects]))
        regions = regions * (1 < len(regions) <= MOST_REGIONS) + [Group(say("c_total"), self.order)]
        columns = [Column(say("c_region")), *map(self._column, names)]
        rows = [
            [Cell(g.label), *(self._sum(named, g.subjects) for named in names)] for g in regions
        ]
        for at, named in enumerate(names, 1):
            if named.name == section.recurrence:
                columns.append(Column(say("c_period"), say("years"), "right", 1))
                for row in rows:
                    row.append(_period(row[at]))
        rows[-1] = [Cell(cell.text, style="strong") for cell in rows[-1]]
        yield ReportTable(columns, rows)

    def _regions(self) -> list[Group]:
        """The subjects by region.

        A cell counts for the region that covers most of it. With no grid, each is its own.
        """
        subjects = self.outcome.subjects
        on_grid = self.map_builder and self.map_builder.grid and subjects.names
        names = subjects.names if on_grid else subjects.names_of(range(len(subjects)))
        distinct, which = np.unique(np.array(names, str), return_inverse=True)
        members = np.split(np.argsort(which, kind="stable"), np.cumsum(np.bincount(which))[:-1])
        return list(map(Group, distinct.tolist(), members))

    def _by_class(self, section: Section) -> Iterator[Block]:
        """The sums by class. Nothing, unless all that it shows is known and is there at all."""
        outcome, names = self.outcome, self._known(section.show)
        totals = [float(np.nansum(self._values(named))) for named in names]
        layers = value_layers(
            outcome, self.formatter, [outcome.program.names[SUBJECT][str(section.sum_by)]]
        )
        if len(names) < len(section.show) or not all(totals):
            return
        for layer in layers.values():
            columns, share = (
                [Column(layer.title, share=1)],
                Column(self.formatter.say("c_share"), "%", "right", 1),
            )
            rows = [
                [Cell(g.label, shade=s)] for g, s in zip(layer.groups, layer.shades, strict=True)
            ]
            for named, total in zip(names, totals, strict=True):
                columns += [self._column(named), share]
                for row, group in zip(rows, layer.groups, strict=True):
                    part = self._sum(named, group.subjects)
                    row += [part, Cell(f"{100 * (part.order or 0) / total:.1f}")]
            yield ReportTable(columns, rows)
            if self.map_builder and section.dots in outcome.entity_tables:
                yield Pictures([self.map_builder.with_dots(layer, str(section.dots))])

    def _drivers(self, factors: list[Named]) -> Iterator[Block]:
        """The worst subjects with their leading factors.

        A factor drives a product by as many times as it exceeds its usual value.
        """
        outcome, formatter, main = self.outcome, self.formatter, self.outcome.program.main
        worst = self.order[self._values(main)[self.order] > 0][:_MOST_RANKED]
        if not len(worst):
            return
        values = np.array([self._values(named) for named in factors])
        ratios = values[:, worst].T / [
            np.median(own[own > 0]) if (own > 0).any() else np.inf for own in values
        ]
        rows = []
        for rank, (at, own) in enumerate(zip(worst.tolist(), ratios, strict=True), 1):
            leading = [
                f for f in np.argsort(-own)[:_MOST_DRIVERS].tolist() if own[f] >= _STANDS_OUT
            ]
            drivers = (
                formatter.say(
                    "times_usual",
                    label=label_and_remark(factors[f], formatter)[0],
                    value=formatter.value(factors[f], values[f, at]),
                    times=shown(float(f"{own[f]:.2g}")),
                )
                for f in leading
            )
            result = Cell(formatter.bare(main, self._values(main)[at]))
            rows.append(
                [
                    Cell(str(rank)),
                    *id_cells(outcome, at),
                    result,
                    Cell(formatter.say("semicolon").join(drivers) or "—"),
                ]
            )
        columns = [Column("", align="right"), *id_columns(outcome, formatter)]
        columns += [
            Column(main.label(formatter.language), align="right"),
            Column(formatter.say("c_drivers"), share=1),
        ]
        yield ReportTable(columns, rows)


def _period(total: Cell) -> Cell:
    if not total.order:
        return Cell("—")
    return Cell("≤ " * total.text.startswith("≥") + shown(float(f"{1 / total.order:.3g}")))
