"""The tables of results: a row for each subject, and for a grid a row for each region."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from lrc.engine.columns import Positions, is_missing
from lrc.explain.formatter import Formatter
from lrc.explain.summary import names_of, noun_of
from lrc.language.formulas.terms import SUBJECT, Named
from lrc.language.program import Program
from lrc.language.source.report_schema import Section
from lrc.language.values.scales import Scale
from lrc.report.chapters.page_data import PageData
from lrc.report.document import Align, Block, Cell, Column, ReportTable, heading, paragraph
from lrc.report.figures.map_classes import MapLayer
from lrc.result.outcome import Outcome

_MOST_COLUMNS = 10
MOST_REGIONS = 400


def shown_values(program: Program) -> list[list[Named]]:
    """The values that the table of results shows, and then those of each section."""
    names, report = program.names[SUBJECT], program.file.report
    stated = [names[name] for name in report.columns] or program.results[-_MOST_COLUMNS:]
    sections = ([names[name] for name in section.show] for section in _own_sections(program))
    return [[named for named in stated if named is not program.main], *sections]


def _own_sections(program: Program) -> list[Section]:
    """The sections that are a table with a row for each subject.

    The others are shown subject by subject, or for all subjects together.
    """
    sections = program.file.report.sections
    return [
        s
        for s in sections
        if not (s.rows or s.vary or s.sum_by or s.drivers or s.smooth or s.curves or s.matrix)
    ]


def with_values(outcome: Outcome, names: Sequence[Named]) -> list[Named]:
    """Those that at least one subject has a value for."""
    columns = zip(names, outcome.columns(*names), strict=True)
    return [named for named, column in columns if not is_missing(column).all()]


def label_and_remark(named: Named, formatter: Formatter) -> list[str]:
    return re.split(r"\s*[(（](.*)[)）]$", named.label(formatter.language))[:2]


def id_cells(outcome: Outcome, position: int) -> list[Cell]:
    subjects = outcome.subjects
    names = [Cell(subjects.names[position])] if subjects.names else []
    return [Cell(str(subjects.ids[position]), subject=position), *names]


def id_columns(outcome: Outcome, formatter: Formatter, for_script: bool = False) -> list[Column]:
    keys = ("id", "name") if outcome.subjects.names else ("id",)
    return [Column(formatter.say(f"c_{key}"), script_column=key * for_script) for key in keys]


@dataclass(frozen=True)
class ResultTables:
    """The chapter of results.

    With a `page_data`, the page's script can show the rows that are not `listed`.
    """

    outcome: Outcome
    formatter: Formatter
    layer: MapLayer
    listed: Positions
    page_data: PageData | None
    on_paper: bool
    doubted: NDArray[Any]

    def blocks(self, by_region: bool) -> Iterator[Block]:
        outcome, formatter, program = self.outcome, self.formatter, self.outcome.program
        first, *others = (with_values(outcome, names) for names in shown_values(program))
        if by_region and isinstance(program.main.type, Scale):
            yield from self._regions()
        if len(self.listed) < len(outcome.subjects):
            yield paragraph(
                formatter.say("table_cut", shown=len(self.listed), total=len(outcome.subjects))
            )
        if by_region and not formatter.shows_keys:
            yield paragraph(formatter.say("cell_ids"))
        yield from self._decided_anyway()
        yield from (
            paragraph(formatter.words(named.about.note)) for named in first if named.about.note
        )
        yield self._table(first, with_result=True)
        yield from self._lacking() if self.on_paper else ()
        for section, names in zip(_own_sections(program), others, strict=True):
            if names or not section.show:
                yield heading(formatter.words(section.title))
                yield from [paragraph(formatter.words(section.text))] * bool(section.text)
                yield from [self._table(names, with_result=False)] if names else []

    def _decided_anyway(self) -> Iterator[Block]:
        outcome, formatter = self.outcome, self.formatter
        names = shown_values(outcome.program)[0]
        main, *columns = outcome.columns(outcome.program.main, *names)
        gaps = [is_missing(column) & ~is_missing(main) for column in columns]
        if labels := [
            named.label(formatter.language)
            for named, gap in zip(names, gaps, strict=True)
            if gap.any()
        ]:
            count, noun = int(np.logical_or.reduce(gaps).sum()), noun_of(outcome, formatter)
            yield paragraph(formatter.say("decided_anyway", count=count, noun=noun, labels=labels))

    def _lacking(self) -> Iterator[Block]:
        """What the listed subjects lack, under the table, as paper has no room for a column."""
        shortfall, formatter = self.outcome.shortfall, self.formatter
        for code in dict.fromkeys(shortfall.which[self.listed].tolist()):
            if lacks := shortfall.lists[code]:
                names = names_of(
                    self.outcome, formatter, self.listed[shortfall.which[self.listed] == code]
                )
                subjects = formatter.phrases.listing(names, len(names))
                yield paragraph(
                    formatter.say(
                        "lacking_names", inputs=formatter.labels(lacks), subjects=subjects
                    ),
                    "aside",
                )

    def _table(self, names: Sequence[Named], with_result: bool) -> ReportTable:
        outcome, formatter, page_data, main = (
            self.outcome,
            self.formatter,
            self.page_data,
            self.outcome.program.main,
        )
        listed = self.listed.tolist()
        columns, rows = (
            id_columns(outcome, formatter, bool(page_data)),
            [id_cells(outcome, at) for at in listed],
        )

        def add(column: Column, cells: Iterator[Cell]) -> None:
            columns.append(column)
            for row, cell in zip(rows, cells, strict=True):
                row.append(cell)

        if with_result:
            (results,) = outcome.columns(main)
            is_word = isinstance(main.type, Scale)
            texts = (
                (formatter.result if is_word else formatter.bare)(main, float(results[at]))
                for at in listed
            )
            title, unit = main.label(formatter.language), formatter.unit(main.type)
            add(
                Column(title, unit, "center", script_column="main" * bool(page_data)),
                map(self.layer.chip, listed, texts),
            )
        if with_result and self.doubted.any():
            marks = ["", formatter.say("in_doubt")]
            script_column = page_data.doubts(self.doubted) if page_data else ""
            add(
                Column(formatter.say("c_in_doubt"), align="center", script_column=script_column),
                (Cell("", mark=marks[flag], order=-flag) for flag in self.doubted[listed].tolist()),
            )
        for named, values in zip(names, outcome.columns(*names), strict=True):
            align: Align = "center" if isinstance(named.type, Scale) else "right"
            script_column = page_data.values(named) if page_data else ""
            cells = (
                Cell(text, order=value) if (text := formatter.bare(named, value)) else Cell("—")
                for value in values[self.listed].tolist()
            )
            # A remark in brackets goes on the header's second line, with the unit.
            label, *remark = label_and_remark(named, formatter)
            below = ", ".join([*remark, *filter(None, [formatter.unit(named.type)])])
            add(Column(label, below, align, 1, script_column), cells)
        lacks = [formatter.labels(lacking, 3) for lacking in outcome.shortfall.lists]
        if with_result and any(lacks) and not self.on_paper:
            script_column = (
                page_data.column("lacks", lacks, outcome.shortfall.which) if page_data else ""
            )
            cells = (Cell(lacks[outcome.shortfall.which[at]]) for at in listed)
            add(Column(formatter.say("c_missing"), share=2, script_column=script_column), cells)
        return ReportTable(columns, rows, sortable=len(rows) > 1)

    def _regions(self) -> Iterator[Block]:
        """The count of cells by region and result.

        A cell counts for the region that covers most of it.
        """
        names, groups = self.outcome.subjects.names or (), self.layer.groups
        regions = {name: code for code, name in enumerate(dict.fromkeys(names))}
        if not 1 < len(regions) <= MOST_REGIONS:
            return
        counts = np.zeros((len(regions), len(groups)), np.int64)
        region_of = np.array([regions[name] for name in names])
        np.add.at(counts, (region_of, self.layer.classes), 1)
        order = sorted(
            regions, key=lambda n: (-counts[regions[n]] / counts[regions[n]].sum()).tolist()
        )
        rows = [
            [Cell(name), *(Cell(f"{n:,}", order=n) for n in (*own, sum(own)))]
            for name in order
            for own in [counts[regions[name]].tolist()]
        ]
        labels = (*(group.label for group in groups), self.formatter.say("c_total"))
        columns = [
            Column(self.formatter.say("c_region")),
            *(Column(text, align="right", share=1) for text in labels),
        ]
        if self.doubted.any():
            doubted = np.bincount(region_of[self.doubted > 0], minlength=len(regions)).tolist()
            columns.append(Column(self.formatter.say("c_in_doubt"), align="center"))
            for row, name in zip(rows, order, strict=True):
                count = doubted[regions[name]]
                mark = self.formatter.say("doubted_among", count=count) if count else ""
                row.append(Cell("", mark=mark, order=-count))
        yield from (
            heading(self.formatter.say("h_regions")),
            ReportTable(columns, rows, sortable=True),
        )
        yield heading(self.formatter.say("h_cells"))
