"""Streams located strokes to their subjects, and keeps only what the rules total of them."""

from collections.abc import Iterator
from functools import partial
from itertools import starmap
from typing import Any

import numpy as np

from lrc.assessment.measuring import as_declared, enter_measured
from lrc.assessment.strokes.flashes import last_pause
from lrc.assessment.strokes.gaps_in_space import note_gaps_in_space
from lrc.assessment.strokes.histograms import as_stored, directions_of, months_of
from lrc.assessment.strokes.replay import replayed
from lrc.assessment.strokes.stream import StrokeStream
from lrc.engine import across
from lrc.engine.columns import Column, Positions
from lrc.engine.dataset import Dataset, Rows
from lrc.engine.stream import Stream
from lrc.engine.totals import Total
from lrc.language.formulas.terms import SUBJECT
from lrc.notes import Message
from lrc.readers.strokes.disk_sort import Batch
from lrc.result.entity_table import EntityTable
from lrc.spatial.catchments import Catchments, Circles

# Of more sites than this, the report shows no rose for each.
_MOST_ROSES = 20
_Batches = Iterator[tuple[Batch, Positions]]


def total_strokes(
    strokes: StrokeStream,
    subjects: EntityTable,
    data: Dataset,
    catchments: Catchments,
    fills: dict[str, float],
) -> tuple[dict[str, Total], dict[str, Any]]:
    """The totals that the rules take of each subject's strokes, and the histograms of all."""
    program, part = strokes.program, strokes.part
    stream, limits = Stream(program, part, data), strokes.limits
    sites = catchments if isinstance(catchments, Circles) and data.size <= _MOST_ROSES else None
    directions: Any = 0

    def as_rows(rows: Batch, owners: Positions) -> Rows:
        values = {name: rows[name] for name in program.inputs(part) if name in rows}
        values |= {name: rows[name].view(np.int8) for name in limits}
        for named in program.asked(part, "month_of_year"):
            order = np.argsort(rows["time"], kind="stable")
            values[named.name] = np.empty(len(order))
            values[named.name][order] = as_declared(named, months_of(rows["time"][order]) % 12 + 1)
        return Rows(len(owners), values, fills, {SUBJECT: owners})

    def after_statistics(batches: _Batches) -> _Batches:
        with replayed(batches) as passes:
            found = across.of_rows(program, part, data, lambda: starmap(as_rows, passes()))
            subjects.statistics = {**subjects.statistics, **found}
            stream.data = across.with_statistics(data, subjects.statistics)
            yield from passes()

    batches = strokes.batches(partial(_located, catchments), partial(last_pause, limits))
    has_statistics = across.asked_of_rows(program, part)
    for rows, owners in after_statistics(batches) if has_statistics else batches:
        stream.add(as_rows(rows, owners))
        if sites:
            centres, places = (
                (sites.longitudes, sites.latitudes),
                (rows["longitude"], rows["latitude"]),
            )
            first = next((rows[name] for name in limits), None)
            directions += directions_of(centres, places, owners, first)
    areas = catchments.areas()
    stream.leave_unknown(np.isnan(areas))
    _measure(strokes, subjects, catchments, areas)
    for gap in strokes.gaps():
        strokes.input_files.notes.doubt(strokes.name, gap.message.key, **gap.message.values)
    note_gaps_in_space(strokes, subjects, catchments, areas)
    counts = strokes.stroke_counts
    histograms = as_stored(counts.histograms, strokes.period, counts.days)
    return stream.totals, histograms | ({"directions": directions.tolist()} if sites else {})


def _located(catchments: Catchments, strokes: Batch) -> tuple[Positions, Positions]:
    return catchments.locate(strokes["longitude"], strokes["latitude"])


def _measure(
    strokes: StrokeStream, subjects: EntityTable, catchments: Catchments, areas: Column
) -> None:
    period, in_file = strokes.period, Message("from_file", {"file": strokes.name})
    days = Message("from_period", {"first": str(period.first), "last": str(period.last)})
    for measurement, measure, source in (
        ("catchment_area", lambda: areas / 1e6, Message("from_ellipsoid")),
        ("period", lambda: float(period.years()), days),
        ("empty_years", lambda: len(strokes.empty_years), in_file),
        ("time_step", lambda: strokes.time_step, in_file),
        ("covered_share", lambda: 100 * catchments.shares_within(strokes.covered), in_file),
    ):
        enter_measured(strokes.program, subjects, measurement, measure, source, strokes.part)
