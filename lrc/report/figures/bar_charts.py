"""Bar charts of the strokes that were counted: by year, month and hour, and by their sizes."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from lrc.explain.digits import shown
from lrc.explain.formatter import Formatter
from lrc.report.document import Block, Picture, Pictures, paragraph
from lrc.report.figures.map import key_of
from lrc.report.figures.ticks import round_below
from lrc.report.palette import Shade
from lrc.report.templating import render
from lrc.result.outcome import Outcome

_LIGHT, _DARK, _WARM = Shade("#b7c7de"), Shade("#24466f"), Shade("#c8782a")
_MOST_LETTERS = 28
_SHOWN_SHARE = 0.99


def histogram_blocks(outcome: Outcome, formatter: Formatter) -> Iterator[Block]:
    say = formatter.say
    for part, counted in outcome.histograms.items():
        if not (total := sum(counted["months"][0])):
            continue
        series = [(say("count_strokes"), _LIGHT), (say("count_flashes"), _DARK)]
        series = series if len(counted["months"]) > 1 else [(say("count_strokes"), _DARK)]
        years = range(counted["first_year"], counted["first_year"] + len(counted["years"][0]))
        pictures = [
            bar_chart(say(f"s_{key}"), list(map(str, bins)), counted[key], series)
            for key, bins in (("years", years), ("months", range(1, 13)), ("hours", range(24)))
        ]
        pictures += _sizes(counted["sizes"], part, series[-1][0], formatter)
        months, hours = (int(np.argmax(counted[key][-1])) for key in ("months", "hours"))
        month = say("months").split(",")[months]
        yield paragraph(say("s_intro", count=total, month=month, hour=hours, next=hours + 1))
        yield Pictures(pictures)


def _sizes(
    sizes: Mapping[str, Any], part: str, counted: str, formatter: Formatter
) -> Iterator[Picture]:
    for name, (negative, positive) in sizes.items():
        both, named = np.add(negative, positive), formatter.program.names[part][name]
        if not both.any():
            continue
        # The few largest share the last bar, or they would squeeze all the others.
        reach = int(np.searchsorted(both.cumsum(), _SHOWN_SHARE * both.sum())) + 1
        width = max(1, int(round_below(reach / 10)))
        starts = np.arange(0, min(math.ceil(reach / width) * width + 1, len(both)), width)
        counts = [np.add.reduceat(each, starts).tolist() for each in (both, np.array(positive))]
        labels = [*map(str, starts[:-1]), f"≥{starts[-1]}"]
        label, unit = named.label(formatter.language), formatter.unit(named.type)
        title = formatter.say("s_sizes", counted=counted, label=label, unit=unit)
        series = [(formatter.say("s_negative"), _DARK), (formatter.say("s_positive"), _WARM)]
        yield bar_chart(title, labels, counts, series, from_edges=True)


def bar_chart(
    title: str,
    labels: Sequence[str],
    counts: Sequence[Sequence[float]],
    series: Sequence[tuple[str, Shade]],
    from_edges: bool = False,
) -> Picture:
    """A bar chart. Each series is a part of the one before, and is drawn in front of it."""
    most = max(counts[0])
    step = max(round_below(most / 2.5), isinstance(most, int))
    every = math.ceil(len(labels) * max(2, *map(len, labels)) / _MOST_LETTERS)
    values = {
        "title": title,
        "ticks": [(tick * step, shown(tick * step)) for tick in range(math.ceil(most / step) + 1)],
        "labels": [label if at % every == 0 else "" for at, label in enumerate(labels)],
        "names": labels,
        "series": [
            (shade.fill, [(n, shown(n)) for n in own])
            for (_, shade), own in zip(series, counts, strict=True)
        ],
        "from_edges": from_edges,
    }
    return Picture(title, render("svg/chart.svg.j2", values), [key_of(*each) for each in series])
