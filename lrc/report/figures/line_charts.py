"""Line charts: of a rule set's values along one input, and of anything else that is a curve."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np

from lrc.engine.columns import Column, dtype_of
from lrc.engine.evaluation import Evaluation
from lrc.explain.digits import shown
from lrc.explain.formatter import Formatter
from lrc.language.formulas.terms import SUBJECT, Named
from lrc.language.source.report_schema import Curves
from lrc.report.document import Key, Picture
from lrc.report.figures.map import key_of
from lrc.report.figures.ticks import round_below
from lrc.report.palette import Shade
from lrc.report.templating import render, render_piece

# Told apart by their dashes too.
_LINES = (("#24466f", "none"), ("#c8782a", "6 3"), ("#2e8b57", "2 2"), ("#7b3fa0", "8 2 2 2"))
_BARS = Shade("#b7c7de")
_POINTS = 300


def line_chart(
    title: str,
    x_label: str,
    x: Column,
    lines: Mapping[str, Column],
    bars: tuple[str, Column, Column] | None = None,
) -> Picture:
    """A line chart.

    Both axes start at zero. `bars` has their label, their edges and their heights.
    """
    label, edges, heights = bars or ("", np.zeros(1), np.zeros(0))
    highest = heights.max() * 1.1 if bars else max(np.nan_to_num(y).max() for y in lines.values())
    (right, x_ticks), (top, y_ticks) = _axis(float(x[-1]), 4), _axis(float(highest) or 1, 2.5)
    looks = [_LINES[at % len(_LINES)] for at in range(len(lines))]
    values = {
        "title": title,
        "x_label": x_label,
        "x_ticks": x_ticks,
        "y_ticks": y_ticks,
        "bars": np.column_stack([edges[:-1] / right, edges[1:] / right, heights / top]).tolist(),
        "bar_fill": _BARS.fill,
        "lines": [
            (*look, np.column_stack([x / right, np.minimum(y / top, 1)])[~np.isnan(y)].tolist())
            for look, y in zip(looks, lines.values(), strict=True)
        ],
    }
    swatches = (render_piece("svg/shades.svg.j2", "stroke", look) for look in looks)
    keys = [key_of(label, _BARS)] * bool(bars) + list(map(Key, lines, swatches))
    return Picture(title, render("svg/curves.svg.j2", values), keys)


def _axis(most: float, steps: float) -> tuple[float, list[tuple[float, str]]]:
    step = round_below(most / steps)
    count = math.ceil(most / step - 1e-9)
    return count * step, [(at / count, shown(float(f"{at * step:.6g}"))) for at in range(count + 1)]


def curves_of(
    one: Evaluation, about: Curves, names: Sequence[Named], formatter: Formatter
) -> Iterator[Picture]:
    """A chart for each value. `one` holds the subject whose other inputs stay as they are."""
    inputs = one.program.inputs()
    along, each = inputs[about.along], inputs[about.each]
    x = np.linspace(0, along.field.read(about.upto), _POINTS + 1)[1:]
    options = [each.field.read(option) for option in about.options]
    data = one.data.taking(np.zeros(len(x) * len(options), np.intp))
    changed = {along: np.tile(x, len(options)), each: np.repeat(options, len(x))}
    changed |= {
        inputs[n]: np.full(data.size, inputs[n].field.read(t)) for n, t in about.fixed.items()
    }
    columns = {named.name: column.astype(dtype_of(named.type)) for named, column in changed.items()}
    subjects = replace(data.rows[SUBJECT], columns={**data.rows[SUBJECT].columns, **columns})
    varied = replace(one, data=replace(data, rows={**data.rows, SUBJECT: subjects}))

    def titled(named: Named) -> str:
        label, unit = named.label(formatter.language), formatter.unit(named.type)
        return formatter.say("with_unit", label=label, unit=unit) if unit else label

    def with_value(named: Named, value: float) -> str:
        return formatter.say(
            "has_value", label=named.label(formatter.language), value=formatter.value(named, value)
        )

    note = formatter.phrases.listing(
        [with_value(inputs[n], changed[inputs[n]][0]) for n in about.fixed]
    )
    for named, column in zip(names, varied.columns(names), strict=True):
        lines = dict(
            zip(
                (with_value(each, one) for one in options),
                column.reshape(len(options), -1),
                strict=True,
            )
        )
        yield replace(line_chart(titled(named), titled(along), x, lines), note=note)
