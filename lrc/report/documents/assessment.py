"""The report of an assessment."""

import itertools
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from lrc import progress
from lrc.advice.search import advise, can_advise, goal_of
from lrc.engine.columns import Positions
from lrc.explain.finding import Findings
from lrc.explain.firmness import firmness_lines
from lrc.explain.formatter import Formatter
from lrc.explain.steps import MOST_PART_ROWS, Explainer
from lrc.explain.summary import Summary
from lrc.explain.tree import headline, lines_of, marked
from lrc.firmness.overall import firmness_of
from lrc.language.formulas.terms import SUBJECT, Input, Named
from lrc.language.values.scales import Scale
from lrc.report.chapters import common
from lrc.report.chapters.firmness import firmness_blocks
from lrc.report.chapters.lightning import lightning_blocks
from lrc.report.chapters.matrices import Matrices
from lrc.report.chapters.overview import Overview
from lrc.report.chapters.page_data import MOST_ON_PAGE, PageData, can_hold_steps
from lrc.report.chapters.per_subject import PerSubject
from lrc.report.chapters.result_tables import ResultTables, shown_values
from lrc.report.document import (
    Block,
    Cell,
    Document,
    Items,
    Paragraph,
    Picture,
    Pictures,
    Signature,
    Steps,
    Tally,
    paragraph,
)
from lrc.report.figures.map import MapBuilder, can_be_drawn
from lrc.report.figures.map_classes import MapLayer, layer_of, tally_of, value_layers, with_doubts
from lrc.result.outcome import Outcome

# Up to so many subjects and rows of parts, all is written out. Of more, or a grid, a sample is.
_MOST_WRITTEN_OUT = {"screen": 300, "paper": 60}
# Nor is all written out beyond so many lines of steps. On paper, a long sample shrinks to one.
_MOST_LINES, _MOST_IN_SAMPLE = {"screen": 30_000, "paper": 4_000}, 1_000
_MOST_LISTED = {"screen": 300, "paper": 1_000}
_CELLS_ON_PAPER = 15
_MOST_FIRM = 5_000
_MOST_DETAILED, _MOST_ADVISED = 20, 5
_SMALL_MAPS, _MOST_REPEATED = 6, 100_000
_REASON_DEPTH = 3
_ROWS_OF_MANY = 2
_Firmness = dict[int, list[tuple[int, str]]]


@dataclass(frozen=True)
class AssessmentReport:
    """Builds an assessment's document."""

    outcome: Outcome
    formatter: Formatter
    summary: Summary
    findings: Findings

    def document(self, medium: str, signature: Signature | None = None) -> Document:
        """The report for one medium. `medium` is `screen` or `paper`."""
        outcome, formatter, on_screen = self.outcome, self.formatter, medium == "screen"
        order = self.summary.order()
        is_whole = self._is_written_out(medium)
        listed = order[
            : _CELLS_ON_PAPER if self._on_grid and not on_screen else _MOST_LISTED[medium]
        ]
        page_data = (
            PageData(outcome, formatter)
            if on_screen and not is_whole and can_hold_steps(outcome)
            else None
        )
        tables = ResultTables(
            outcome, formatter, self._main_layer, listed, page_data, not on_screen, self._doubted
        )
        # Else the most severe one of each result.
        written = (
            order
            if is_whole
            else np.array([g.subjects[0] for g in self._main_layer.groups if len(g.subjects)])
        )
        sample = "steps_sample_held" if page_data else "steps_sample"
        if not (is_whole or on_screen) and len(written) * self._lines_of_one > _MOST_IN_SAMPLE:
            written, sample = order[:1], "steps_first"
        # For the other cells of a grid, `lrc explain` works firmness out on demand.
        with_firmness = order[: _MOST_LISTED["screen"] if self._on_grid else _MOST_FIRM]
        firmness = self._firmness(np.union1d(written, with_firmness) if page_data else written)
        steps = list(self._steps(written, firmness))
        intro = [paragraph(formatter.say("steps_intro"))]
        if not is_whole:
            intro.append(paragraph(formatter.say(sample)))
        chapters = [
            *common.chapter(
                "findings", formatter, common.findings_of(self.findings, formatter, can_accept=True)
            ),
            *common.chapter(
                "overview", formatter, [*self._overview.blocks(), *self._matrices.of_all()]
            ),
            *common.chapter("results", formatter, tables.blocks(by_region=self._on_grid)),
            *common.chapter("details", formatter, self._details),
            *common.chapter("measures", formatter, self._measures),
            *common.chapter("maps", formatter, self._small_maps(on_screen)),
            *common.chapter("firmness", formatter, firmness_blocks(outcome, formatter)),
            *common.chapter("lightning", formatter, lightning_blocks(outcome, formatter)),
            *common.closing_chapters(outcome, formatter, signature),
            *common.chapter("steps", formatter, [*intro, *steps]),
        ]
        cover = common.cover_page(
            outcome, formatter, outcome.program.title(formatter.language), signature
        )
        cover = replace(cover, doubt=common.doubt_line(outcome, formatter, self.findings))
        conclusion = list(self._conclusion(steps[0]))
        if not on_screen:
            picture = self._map_builder.for_paper(self._main_layer) if self._map_builder else None
            return Document(cover, conclusion, chapters, picture)
        return Document(cover, conclusion, chapters, *self._for_script(page_data, firmness))

    def _is_written_out(self, medium: str) -> bool:
        """Whether the steps of every subject stand in the report."""
        size, rows = len(self.outcome.subjects), sum(map(len, self.outcome.entity_tables.values()))
        if self._on_grid or size == 1:
            return not self._on_grid
        return (
            rows <= _MOST_WRITTEN_OUT[medium] and size * self._lines_of_one <= _MOST_LINES[medium]
        )

    @cached_property
    def _lines_of_one(self) -> int:
        """How long the steps of the most severe subject are, without those of its parts' rows."""
        at = int(self.summary.order()[0])
        steps = Explainer(self.outcome, self.formatter, at, at + 1, most_part_rows=0).steps(at)
        return len(list(lines_of(steps)))

    @property
    def _on_grid(self) -> bool:
        return bool(self.outcome.places and self.outcome.places.grid)

    @cached_property
    def _map_builder(self) -> MapBuilder | None:
        return MapBuilder(self.outcome, self.formatter) if can_be_drawn(self.outcome) else None

    @cached_property
    def _doubted(self) -> Positions:
        return self.findings.doubted(len(self.outcome.subjects))

    @cached_property
    def _overview(self) -> Overview:
        return Overview(self.outcome, self.formatter, self._map_builder, self.summary.order())

    @cached_property
    def _matrices(self) -> Matrices:
        return Matrices(self.outcome, self.formatter)

    @cached_property
    def _main_layer(self) -> MapLayer:
        label = self.outcome.program.main.label(self.formatter.language)
        return layer_of(label, self.summary.groups, len(self.outcome.subjects), self.formatter)

    @cached_property
    def _details(self) -> list[Block]:
        order = self.summary.order()
        each = (
            PerSubject(self.outcome, self.formatter, at) for at in order[:_MOST_DETAILED].tolist()
        )
        blocks = [
            block
            for details in each
            for block in (*details.sections(), *self._matrices.of_one(details.position))
        ]
        cut = bool(blocks) and len(order) > _MOST_DETAILED
        return [
            paragraph(self.formatter.say("details_cut", shown=_MOST_DETAILED, total=len(order)))
        ] * cut + blocks

    @cached_property
    def _measures(self) -> list[Block]:
        outcome, program, order = self.outcome, self.outcome.program, self.summary.order()
        blocks: list[Block] = []
        for at in order[:_MOST_DETAILED].tolist() if outcome.plan.changes else ():
            blocks += PerSubject(outcome, self.formatter, at).planned()
        if can_advise(program):
            failing = order[outcome.columns(program.main)[0][order] == 1 - goal_of(program)]
            for at in failing[:_MOST_ADVISED].tolist():
                blocks += PerSubject(outcome, self.formatter, at).advice(
                    advise(outcome.evaluation, at, outcome.plan.costs)
                )
            if len(failing) > _MOST_ADVISED:
                blocks.append(
                    paragraph(self.formatter.say("m_others", count=len(failing) - _MOST_ADVISED))
                )
        return blocks

    def _result(self, position: int) -> str:
        main = self.outcome.program.main
        result = self.formatter.result(main, float(self.outcome.columns(main)[0][position]))
        return marked(result, self.formatter) if self._doubted[position] else result

    def _mark(self, position: int) -> str:
        return self.formatter.say("in_doubt") if self._doubted[position] else ""

    def _conclusion(self, first: Steps) -> Iterator[Block]:
        outcome, say, wanting = self.outcome, self.formatter.say, self.summary.wanting
        mark = self._mark(0) if len(outcome.subjects) == 1 else ""
        yield Paragraph(Cell(self.summary.sentence, style="strong", mark=mark))
        yield from common.doubts(outcome, self.formatter, self.findings)
        if totals := list(self._overview.totals()):
            yield Items(totals)
        if len(outcome.subjects) == 1 and outcome.program.file.report.summary:
            yield PerSubject(outcome, self.formatter, 0).summary()
        elif len(outcome.subjects) == 1:
            # The main result's first steps, without the other results that follow it.
            beneath = itertools.takewhile(lambda line: len(line.later) > 1, first.lines[1:])
            yield Steps(
                [first.lines[0], *(one for one in beneath if len(one.later) <= _REASON_DEPTH)]
            )
        else:
            yield self._tally()
        if wanting:
            needs = [Cell(group.label) for group in wanting[:4]] + [Cell("…")] * (len(wanting) > 4)
            yield Items([*needs, Cell(say("not_mild"), style="aside")], "boxed")
        yield from common.cautions(outcome, self.formatter, self.findings)

    def _tally(self) -> Tally:
        outcome, formatter, layer = self.outcome, self.formatter, self._main_layer
        few = len(outcome.subjects) <= _MOST_WRITTEN_OUT["screen"] and not self._on_grid
        tally = with_doubts(tally_of(layer, outcome, few), layer, self._doubted, formatter)
        if formatter.shows_keys or isinstance(outcome.program.main.type, Scale):
            return tally
        last = self.summary.noun if few else formatter.say("c_share")
        return replace(tally, headings=[layer.title, formatter.say("c_count"), last])

    def _steps(self, positions: Positions, firmness: _Firmness) -> Iterator[Steps]:
        outcome, formatter = self.outcome, self.formatter
        together = len(positions) == len(outcome.subjects)
        rows = _ROWS_OF_MANY if outcome.program.placed else MOST_PART_ROWS
        shared = Explainer(outcome, formatter, 0, len(positions), rows) if together else None
        for done, at in enumerate(positions.tolist()):
            progress.report("writing_report", done, len(positions))
            steps = (shared or Explainer(outcome, formatter, at, at + 1, rows)).steps(at)
            head = headline(outcome, formatter, at, steps[0], outcome.shortfall[at])
            chip = replace(self._main_layer.chip(at, head), mark=self._mark(at))
            yield Steps(list(lines_of(steps)), at, chip, firmness[at])

    def _firmness(self, positions: Positions) -> _Firmness:
        each = zip(positions.tolist(), firmness_of(self.outcome.evaluation, positions), strict=True)
        return {
            at: list(firmness_lines(firm, self.outcome, at, self.formatter)) for at, firm in each
        }

    def _small_maps(self, on_screen: bool) -> list[Block]:
        """The levels in the table of results, then the inputs that come from streamed rows."""
        outcome, shown = self.outcome, shown_values(self.outcome.program)
        # On a screen the one map has them all as layers, unless they are the report's very point.
        is_left_out = on_screen and (not self._mapped or len(outcome.subjects) > _MOST_REPEATED)
        if not self._map_builder or len(outcome.subjects) == 1 or is_left_out:
            return []
        worded = [named for named in shown[0] if isinstance(named.type, Scale)]
        counted = [
            n for n in itertools.chain(*shown) if isinstance(n, Input) and outcome.stream_under(n)
        ]
        stated = self._mapped
        names = stated or list(dict.fromkeys([*worded, *counted] or shown[0]))
        drawn = {name for s in outcome.program.file.report.sections if s.smooth for name in s.show}
        names = [named for named in names if not (self._on_grid and named.name in drawn)]
        layers = list(value_layers(outcome, self.formatter, names).values())
        pictures = [
            self._map_builder.for_paper(one, True) for one in layers[: len(stated) or _SMALL_MAPS]
        ]
        has_breaks = any(classes.breaks for classes in outcome.program.file.report.classes.values())
        note = paragraph(self.formatter.say("map_breaks" if has_breaks else "map_classes"))
        return [note, Pictures(pictures)] if pictures else []

    @property
    def _mapped(self) -> list[Named]:
        program = self.outcome.program
        return [program.names[SUBJECT][name] for name in program.file.report.maps]

    def _for_script(
        self, page_data: PageData | None, firmness: _Firmness
    ) -> tuple[Picture | None, list[Picture], dict[str, object]]:
        outcome, map_builder, layers = self.outcome, self._map_builder, [self._main_layer]
        if map_builder and len(outcome.subjects) <= MOST_ON_PAGE:
            listed = self._mapped or itertools.chain(*shown_values(outcome.program))
            names = [named for named in dict.fromkeys(listed) if named is not outcome.program.main]
            layers += value_layers(outcome, self.formatter, names).values()
        if page_data:
            page_data.identities()
            page_data.steps()
            page_data.content["firmness"] = firmness
        page_data = page_data or PageData(outcome, self.formatter)
        page_data.layers(layers, map_builder)
        if self._doubted.any():
            page_data.doubts(self._doubted)
        if not map_builder:
            return None, [], page_data.content
        return (
            map_builder.for_screen(layers, self._result),
            list(map(map_builder.legend, layers[1:])),
            page_data.content,
        )
