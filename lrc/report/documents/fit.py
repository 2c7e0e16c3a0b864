"""The report of a fit: its figures, and its density over the histogram."""

from collections.abc import Iterator, Sequence

import numpy as np

from lrc.explain.digits import shown
from lrc.explain.finding import Findings
from lrc.explain.formatter import Formatter
from lrc.fitting.samples import TOLD_AT, Sample
from lrc.report.chapters import common
from lrc.report.chapters.data_sources import data_of
from lrc.report.document import (
    Block,
    Cell,
    Column,
    Document,
    Items,
    Picture,
    Pictures,
    ReportTable,
    heading,
    paragraph,
)
from lrc.report.figures.line_charts import line_chart
from lrc.result.outcome import Outcome

_BARS = 50


def title_of(sample: Sample, formatter: Formatter) -> str:
    return sample.group or formatter.say("fit_all")


def fit_lines(sample: Sample, formatter: Formatter) -> Iterator[str]:
    fit, say = sample.fit, formatter.say
    key = "fit_converged" if fit.converged else "fit_not_converged"
    yield say(
        key, count=len(sample.distances), rounds=fit.rounds, likelihood=f"{fit.likelihood:,.1f}"
    )
    if fit.collapsed:
        yield say(
            "fit_collapsed", count=len(fit.collapsed), place=f"{fit.collapsed[0] * 1000:,.0f} m"
        )
    yield from (say("fit_emptied", component=str(number)) for number in sample.emptied)


def parameter_rows(sample: Sample, formatter: Formatter) -> list[tuple[str, str]]:
    mixture, say = sample.fit.mixture, formatter.say
    gammas = (
        say("fit_gamma", shape=shown(s), rate=shown(r))
        for s, r in zip(mixture.shapes, mixture.rates, strict=True)
    )
    normals = (
        say("fit_normal", mean=shown(m), deviation=shown(d))
        for m, d in zip(mixture.means, mixture.deviations, strict=True)
    )
    return list(
        zip((f"{weight:.4f}" for weight in mixture.weights), (*gammas, *normals), strict=True)
    )


def fit_document(
    outcome: Outcome, formatter: Formatter, samples: Sequence[Sample], findings: Findings, how: str
) -> Document:
    say = formatter.say
    columns = [Column(""), *(Column(f"{km} km", "%", "right", 1) for km in TOLD_AT)]
    rows = [
        [
            Cell(title_of(one, formatter)),
            *(Cell(f"{100 * one.fit.mixture.beyond(km):.2f}") for km in TOLD_AT),
        ]
        for one in samples
    ]
    conclusion: list[Block] = [
        paragraph(say("fit_beyond"), "strong"),
        ReportTable(columns, rows),
        paragraph(how, "aside"),
    ]
    chapters = [
        *common.chapter(
            "fits", formatter, (block for one in samples for block in _blocks(one, formatter))
        ),
        *common.chapter("findings", formatter, common.findings_of(findings, formatter)),
        *common.chapter("data", formatter, data_of(outcome, formatter)),
    ]
    return Document(
        common.cover_page(outcome, formatter, say("fit_kind"), None), conclusion, chapters
    )


def _blocks(sample: Sample, formatter: Formatter) -> Iterator[Block]:
    yield from (
        heading(title_of(sample, formatter)),
        Items(list(map(Cell, fit_lines(sample, formatter)))),
    )
    columns = [
        Column(formatter.say("c_weight"), align="right"),
        Column(formatter.say("c_component"), share=1),
    ]
    yield ReportTable(columns, [list(map(Cell, row)) for row in parameter_rows(sample, formatter)])
    yield Pictures([_histogram(sample, formatter, share) for share in (0.8, 0.99)])


def _histogram(sample: Sample, formatter: Formatter, share: float) -> Picture:
    edges = np.linspace(0, np.quantile(sample.distances, share), _BARS + 1)
    heights = np.histogram(sample.distances, edges)[0] / len(sample.distances) / edges[1]
    x, say = np.linspace(0, edges[-1], 301)[1:], formatter.say
    parts = sample.fit.mixture.densities(x)
    lines = {
        say("fit_whole"): parts.sum(axis=0),
        say("fit_near"): parts[0],
        say("fit_far"): parts[1],
        say("fit_normals"): parts[2:].sum(axis=0),
    }
    title = say("fit_picture", share=round(100 * share))
    return line_chart(title, say("fit_axis"), x, lines, (say("fit_rows"), edges, heights))
