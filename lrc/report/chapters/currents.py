"""The section on the strength of lightning: polarity, the spread of currents, and their curve."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from lrc.engine.columns import Column as Values
from lrc.explain.digits import shown
from lrc.explain.formatter import Formatter
from lrc.fitting.magnitudes import FEWEST_FITTED, Magnitudes
from lrc.language.formulas.terms import Named
from lrc.report.document import (
    Block,
    Cell,
    Column,
    Picture,
    Pictures,
    ReportTable,
    heading,
    paragraph,
)
from lrc.report.figures.bar_charts import DARK, WARM, bar_chart
from lrc.report.figures.line_charts import line_chart
from lrc.report.figures.ticks import round_below

# The few largest share the last bar, or they would squeeze all the others.
_BEYOND_THE_CHART = 0.01
_BEYOND_THE_MAIN_RANGE = 0.05
_EXCEEDED_BY = (50, 20, 10, 5, 2, 1)
_POINTS = 200


@dataclass(frozen=True)
class Sizes:
    """Signed values, and how often each was counted."""

    values: Values
    counts: Values

    @classmethod
    def in_tenths(cls, counts: Mapping[str, int]) -> "Sizes":
        return cls(np.array(list(map(int, counts))) / 10, np.array(list(counts.values())))

    @classmethod
    def in_whole_units(cls, negative: Sequence[int], positive: Sequence[int]) -> "Sizes":
        middles = np.arange(len(negative)) + 0.5
        return cls(np.append(-middles, middles), np.append(negative, positive))

    @cached_property
    def both(self) -> Magnitudes:
        return Magnitudes.of(self.values, self.counts)

    def of_sign(self, sign: int) -> Magnitudes:
        own = np.sign(self.values) == sign
        return Magnitudes.of(self.values[own], self.counts[own])

    @cached_property
    def edges(self) -> Values:
        """Where the bars of a chart start."""
        reach = int(self.both.exceeded_by(_BEYOND_THE_CHART)) + 1
        width = max(1, int(round_below(reach / 12)))
        return np.arange(math.ceil(reach / width) + 1) * width


def percent(share: float) -> str:
    return f"{100 * share:.2f}"


def size_chart(
    sizes: Sizes, named: Named, counted: str, formatter: Formatter, only_positive: bool = False
) -> Picture:
    say, edges = formatter.say, np.append(sizes.edges, np.inf)
    counts = [np.diff(each.below(edges)).tolist() for each in (sizes.both, sizes.of_sign(1))]
    labels = [*map(str, sizes.edges[:-1]), f"≥{sizes.edges[-1]}"]
    label, unit = named.label(formatter.language), formatter.unit(named.type)
    title = say("s_sizes", counted=counted, label=label, unit=unit)
    series = [(say("s_negative"), DARK), (say("s_positive"), WARM)]
    drawn = slice(int(only_positive), None)
    chart = bar_chart(title, labels, counts[drawn], series[drawn], from_edges=True)
    return replace(chart, note=say("s_last_bar", size=int(sizes.edges[-1]), unit=unit))


def strength_blocks(
    sizes: Sizes, named: Named, counted: str, total: int, formatter: Formatter
) -> Iterator[Block]:
    """`total` is the number of all that were counted, with a current or without."""
    say, unit, both = formatter.say, formatter.unit(named.type), sizes.both
    kinds = {"s_negative": sizes.of_sign(-1), "s_positive": sizes.of_sign(1), "s_both": both}
    kinds = {say(key): own for key, own in kinds.items() if own.total}
    width = int(sizes.edges[1])
    low = int(both.exceeded_by(1 - _BEYOND_THE_MAIN_RANGE) // width) * width
    high = int(both.exceeded_by(_BEYOND_THE_MAIN_RANGE) // width + 1) * width
    sentences = [
        say(
            "s_main_range", low=low, high=high, unit=unit, share=percent(both.share_from(low, high))
        )
    ]
    sentences += [say("s_no_current", count=total - both.total)] * (total > both.total)
    yield from (heading(say("s_strength")), paragraph(say("space").join(sentences)))
    headings = [
        (say("c_count"), ""),
        (say("c_share"), "%"),
        *((say(key), unit) for key in ("s_least", "s_mean", "s_greatest")),
        (say("s_share_within", low=low, high=high, unit=unit), "%"),
    ]
    yield _table(
        headings, {name: _figures(own, both, low, high) for name, own in kinds.items()}, formatter
    )
    charts = [size_chart(sizes, named, counted, formatter)]
    # They are so few that the chart of both hides their spread.
    if FEWEST_FITTED <= sizes.of_sign(1).total < both.total:
        positive = say("s_positive_ones", counted=counted)
        charts.append(size_chart(sizes, named, positive, formatter, only_positive=True))
    yield Pictures([*charts, _exceedance(sizes, named, formatter)])
    yield paragraph(say("s_curve_is", unit=unit, fewest=FEWEST_FITTED))
    headings = [
        ("a", unit),
        ("b", ""),
        *((say("s_exceeded_by", share=n), unit) for n in _EXCEEDED_BY),
    ]
    curves = {name: _curve_figures(own) for name, own in kinds.items()}
    yield replace(_table(headings, curves, formatter), title=say("s_curves"))
    tail = np.array([round_below(both.exceeded_by(_BEYOND_THE_CHART))])
    if both.curve:
        shares = {
            "counted": percent(both.above(tail)[0]),
            "fitted": percent(both.curve.above(tail)[0]),
        }
        yield paragraph(say("s_tail", size=shown(float(tail[0])), unit=unit, **shares))


def _figures(own: Magnitudes, both: Magnitudes, low: int, high: int) -> list[str]:
    sizes = (f"{own.values[0]:.1f}", f"{own.mean:.2f}", f"{own.values[-1]:.1f}")
    return [
        f"{own.total:,}",
        percent(own.total / both.total),
        *sizes,
        percent(own.share_from(low, high)),
    ]


def _curve_figures(own: Magnitudes) -> list[str]:
    """A share that stands for less than one row has no current."""
    fitted = [f"{own.curve.median:.2f}", f"{own.curve.exponent:.3f}"] if own.curve else ["–"] * 2
    return fitted + [
        f"{own.exceeded_by(share / 100):.1f}" if own.total * share >= 100 else "–"
        for share in _EXCEEDED_BY
    ]


def _table(
    headings: Sequence[tuple[str, str]], rows: Mapping[str, Sequence[str]], formatter: Formatter
) -> ReportTable:
    columns = [Column(label, unit, "right", share=1) for label, unit in headings]
    cells = [list(map(Cell, (name, *figures))) for name, figures in rows.items()]
    return ReportTable([Column(formatter.say("s_polarity")), *columns], cells)


def _exceedance(sizes: Sizes, named: Named, formatter: Formatter) -> Picture:
    say, both, x = formatter.say, sizes.both, np.linspace(0, sizes.edges[-1], _POINTS + 1)
    lines = {say("s_as_counted"): 100 * both.above(x)}
    lines |= {say("s_as_fitted"): 100 * both.curve.above(x)} if both.curve else {}
    along = say("with_unit", label=named.label(formatter.language), unit=formatter.unit(named.type))
    return line_chart(say("s_exceedance"), along, x, lines)
