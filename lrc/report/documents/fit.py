"""The report of a fit: its figures, and its density over the histogram."""

from collections.abc import Iterator, Sequence

import numpy as np

from lrc.explain.digits import shown
from lrc.explain.findings import Findings
from lrc.explain.formatter import Voice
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
    Table,
    heading,
    paragraph,
)
from lrc.report.figures.line_charts import line_chart
from lrc.result.outcome import Outcome

_BARS = 50


def title_of(sample: Sample, voice: Voice) -> str:
    return sample.group or voice.say("fit_all")


def fit_lines(sample: Sample, voice: Voice) -> Iterator[str]:
    fit, say = sample.fit, voice.say
    key = "fit_converged" if fit.converged else "fit_not_converged"
    yield say(
        key, count=len(sample.distances), rounds=fit.rounds, likelihood=f"{fit.likelihood:,.1f}"
    )
    if fit.collapsed:
        yield say(
            "fit_collapsed", count=len(fit.collapsed), place=f"{fit.collapsed[0] * 1000:,.0f} m"
        )
    yield from (say("fit_emptied", component=str(number)) for number in sample.emptied)


def parameter_rows(sample: Sample, voice: Voice) -> list[tuple[str, str]]:
    mixture, say = sample.fit.mixture, voice.say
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
    outcome: Outcome, voice: Voice, samples: Sequence[Sample], findings: Findings, how: str
) -> Document:
    say = voice.say
    columns = [Column(""), *(Column(f"{km} km", "%", "right", 1) for km in TOLD_AT)]
    rows = [
        [
            Cell(title_of(one, voice)),
            *(Cell(f"{100 * one.fit.mixture.beyond(km):.2f}") for km in TOLD_AT),
        ]
        for one in samples
    ]
    conclusion: list[Block] = [
        paragraph(say("fit_beyond"), "strong"),
        Table(columns, rows),
        paragraph(how, "aside"),
    ]
    chapters = [
        *common.chapter("fits", voice, (block for one in samples for block in _blocks(one, voice))),
        *common.chapter("findings", voice, common.findings_of(findings, voice)),
        *common.chapter("data", voice, data_of(outcome, voice)),
    ]
    return Document(common.front_of(outcome, voice, say("fit_kind"), None), conclusion, chapters)


def _blocks(sample: Sample, voice: Voice) -> Iterator[Block]:
    yield from (heading(title_of(sample, voice)), Items(list(map(Cell, fit_lines(sample, voice)))))
    columns = [
        Column(voice.say("c_weight"), align="right"),
        Column(voice.say("c_component"), share=1),
    ]
    yield Table(columns, [list(map(Cell, row)) for row in parameter_rows(sample, voice)])
    yield Pictures([_histogram(sample, voice, share) for share in (0.8, 0.99)])


def _histogram(sample: Sample, voice: Voice, share: float) -> Picture:
    edges = np.linspace(0, np.quantile(sample.distances, share), _BARS + 1)
    heights = np.histogram(sample.distances, edges)[0] / len(sample.distances) / edges[1]
    x, say = np.linspace(0, edges[-1], 301)[1:], voice.say
    parts = sample.fit.mixture.densities(x)
    lines = {
        say("fit_whole"): parts.sum(axis=0),
        say("fit_near"): parts[0],
        say("fit_far"): parts[1],
        say("fit_normals"): parts[2:].sum(axis=0),
    }
    title = say("fit_picture", share=round(100 * share))
    return line_chart(title, say("fit_axis"), x, lines, (say("fit_rows"), edges, heights))
