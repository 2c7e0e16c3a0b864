"""Bar charts, and a rose of directions."""

import math
from collections.abc import Sequence

from lrc.explain.digits import shown
from lrc.report.document import Picture
from lrc.report.figures.map import key_of
from lrc.report.figures.ticks import round_below
from lrc.report.palette import Shade
from lrc.report.templating import render

LIGHT, DARK, WARM = Shade("#b7c7de"), Shade("#24466f"), Shade("#c8782a")
_MOST_LETTERS = 28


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


def rose(
    title: str, names: Sequence[str], counts: Sequence[int], counted: str, note: str
) -> Picture:
    """The share of each sector, clockwise from the one that points up."""
    percents = [100 * count / sum(counts) for count in counts]
    step = round_below(max(percents) / 2)
    rings = math.ceil(max(percents) / step)

    def towards(sectors: float) -> tuple[float, float]:
        angle = math.tau * sectors / len(names)
        return math.sin(angle), -math.cos(angle)

    values = {
        "title": title,
        "fill": DARK.fill,
        "rings": [(at / rings, shown(at * step)) for at in range(1, rings + 1)],
        "ring_labels": towards(0.5),
        "sectors": [
            (name, f"{own:.1f}", own / step / rings, *(towards(at + by) for by in (-0.3, 0, 0.3)))
            for at, (name, own) in enumerate(zip(names, percents, strict=True))
        ],
    }
    return Picture(title, render("svg/rose.svg.j2", values), [key_of(counted, DARK)], note)
