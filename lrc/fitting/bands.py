"""New bands for a threshold table, which divide some values."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction

import numpy as np

from lrc.engine.columns import Column
from lrc.engine.operations import bands_passed
from lrc.engine.statistics import natural_breaks, percentile
from lrc.errors import InputError, listing, refuse
from lrc.fitting.table_values import title_of
from lrc.language.source.yaml_tree import Text
from lrc.language.values.intervals import Bound, parse_interval
from lrc.language.values.numbers import written
from lrc.language.values.tables import Bands
from lrc.phrases import Phrase


def _quantiles(values: Column, classes: int) -> list[float]:
    return percentile(values, [100 * at / classes for at in range(1, classes)])


def _between_natural_classes(values: Column, classes: int) -> list[float]:
    """Midway between two classes, from where rounding is the least likely to split either."""
    ends = np.array(natural_breaks(values, classes))
    starts = values[np.minimum(np.searchsorted(values, ends, "right"), len(values) - 1)]
    return list((ends + starts) / 2)


METHODS: dict[str, Callable[[Column, int], list[float]]] = {
    "quantiles": _quantiles,
    "natural-breaks": _between_natural_classes,
}


def fitted_table(table: Bands, values: Column, method: str, closing: str) -> Bands:
    """The table with new edges, each written in the form and to the digits of the old ones.

    `values` are in rising order, and none is missing.
    """
    found = METHODS[method](values, len(table.rows))
    lows, highs = [table.rows[0].interval.low], list[Bound | None]()
    for edge, (_, end, _, start) in zip(found, table.joints(), strict=True):
        steps, half = Fraction(written(edge)) / table.step, Fraction(1, 2)
        # A tie goes to the side on which the edge itself counts.
        whole = math.floor(steps + half) if start.included else math.ceil(steps - half)
        lows.append(_moved(start, whole, table.step))
        highs.append(_moved(end, whole - (end.value < start.value), table.step))
    highs.append(table.rows[-1].interval.high)
    try:
        rows = tuple(
            replace(row, interval=parse_interval(_range_text(low, high)))
            for row, low, high in zip(table.rows, lows, highs, strict=True)
        )
    except InputError:  # A band ends before it starts.
        rows = ()
    if not rows or 0 in counts_in(fitted := replace(table, rows=rows), values, closing):
        cause = Phrase(
            "these values do not fill the {count} bands of {table}: in steps of {step}, the edges"
            " would be {edges}",
            count=len(table.rows),
            table=title_of(table),
            step=written(table.step),
            edges=listing(low.text for low in lows[1:] if low),
        )
        hint = Phrase("try the other method or a larger result, or print the table to more digits")
        refuse(cause, hint=hint)
    return fitted


def rows_of(table: Bands, values: Column, closing: str) -> Column:
    """The position of each value's band."""
    return bands_passed(table.edges(closing), values).astype(np.intp) - 1


def counts_in(table: Bands, values: Column, closing: str) -> Sequence[int]:
    return list(np.bincount(rows_of(table, values, closing), minlength=len(table.rows)).tolist())


def _moved(bound: Bound, steps: int, step: Fraction) -> Bound:
    power = Decimal(written(step)).adjusted()
    # Written out, 3e3 would claim three more digits.
    text = f"{steps}e{power}" if power > 0 else f"{Decimal(steps).scaleb(power):f}"
    return replace(bound, value=steps * step, text=text)


def _range_text(low: Bound | None, high: Bound | None) -> Text:
    start = low and (low.text if low.included else f"> {low.text}")
    end = high and (high.text if high.included else f"< {high.text}")
    if low and high:
        return Text(f"{start} .. {end}")
    if low:
        return Text(f">= {start}" if low.included else start)
    return Text(f"<= {end}" if high and high.included else end)
