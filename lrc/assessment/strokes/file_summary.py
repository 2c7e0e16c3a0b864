"""What stroke files hold, before any assessment is written for them."""

from collections import Counter
from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from lrc import progress, workers
from lrc.assessment.input_files import InputFiles
from lrc.assessment.strokes.batch import distinct_in_order
from lrc.assessment.strokes.flashes import Limits, first_of_groups, last_pause, limits_of
from lrc.assessment.strokes.histograms import months_of
from lrc.assessment.strokes.survey import Survey
from lrc.assessment.tables.subjects import fields_of
from lrc.engine.columns import Column
from lrc.errors import refuse
from lrc.language.program import Program
from lrc.notes import Notes
from lrc.phrases import Phrase
from lrc.readers.strokes.disk_sort import Batch
from lrc.readers.strokes.read import read_strokes
from lrc.readers.strokes.rows import StrokeOptions
from lrc.readers.times import as_text
from lrc.result.results_table import json_value

# Currents are counted in thousandths, so that their median needs no room for them all.
_FINE = 1000


def summarise_strokes(
    program: Program, patterns: Sequence[str], options: StrokeOptions
) -> tuple[dict[str, Any], Notes]:
    """The counts, period, extent and currents of stroke files, and the notes on them."""
    part = next(iter(program.belongs), None)
    if part is None:
        cause = Phrase("{rule_set} counts no strokes", rule_set=program.file.rule_set)
        refuse(cause, hint=Phrase("leave out --rules"))
    input_files, limits = InputFiles(Path()), limits_of(program, part, program.choose({}))
    files = input_files.matching(patterns, "role_strokes")
    counts, months, currents, corners = Counter[Any](), Counter[Any](), Counter[Any](), []
    with read_strokes(files, fields_of(program, part), options, input_files.notes) as strokes:
        batches, survey = strokes.disk_sort.batches(partial(last_pause, limits)), Survey()
        total = len(strokes.disk_sort)
        tasks = ((batch, limits, total) for batch in batches)
        for *found, ends, surveyed in workers.each(_batch_summary, tasks):
            for counter, more in zip((counts, months, currents), found, strict=True):
                counter.update(more)
            corners.append(ends)
            survey.add(surveyed)
            progress.report("grouping_strokes", counts["strokes"], total)
    name = ", ".join(patterns)
    survey.note(input_files.notes, name, strokes, counted=True, dated=True)
    for gap in survey.gaps_between_ends():
        input_files.notes.doubt(name, gap.message.key, **gap.message.values)
    record_counts = strokes.record_counts
    summary: dict[str, Any] = {
        "files": list(files),
        "records": record_counts.records,
        "rejected": record_counts.rejected,
        "in_cloud": record_counts.in_cloud,
        "duplicates": counts["duplicates"],
        "strokes": counts["strokes"],
        "flashes": counts["flashes"] if limits else None,
        **dict.fromkeys(("period", "extent", "time_step")),
        "currents": _currents(currents) if currents else None,
        "months": {str(np.datetime64(month, "M")): count for month, count in months.items()},
        "fix_types": dict(record_counts.fix_types.most_common()),
        "rejections": [
            {"where": p.place.where if p.place else "", "why": p.cause}
            for p in record_counts.faults
        ],
    }
    if corners:
        bounds = (*np.min(corners, axis=(0, 1)), *np.max(corners, axis=(0, 1)))
        summary |= {
            "period": dict(
                zip(("first", "last"), map(as_text, strokes.disk_sort.ends), strict=True)
            ),
            "extent": dict(
                zip(("west", "south", "east", "north"), map(json_value, bounds), strict=True)
            ),
            "time_step": strokes.time_step,
        }
    return summary, input_files.notes


def _batch_summary(batch: Batch, limits: Limits, total: int) -> tuple[Any, ...]:
    """A batch's counts, its strokes by month and by current, its corners and its survey."""
    strokes, duplicates = distinct_in_order(batch)
    time, place = strokes["time"], (strokes["longitude"], strokes["latitude"])
    first = next(iter(first_of_groups(limits, time, *place).values()), np.zeros(0))
    counts = {"duplicates": duplicates, "strokes": len(time), "flashes": int(first.sum())}
    current = strokes.get("current", np.zeros(0))
    fine = np.rint(current[~np.isnan(current)] * _FINE).astype(np.int64)
    ends = [[end(axis) for axis in place] for end in (np.min, np.max)]
    return counts, _counted(months_of(time)), _counted(fine), ends, Survey.of(strokes, total)


def _counted(values: Column) -> dict[int, int]:
    distinct, counts = np.unique(values, return_counts=True)
    return dict(zip(distinct.tolist(), counts.tolist(), strict=True))


def _currents(counted: Counter[int]) -> dict[str, Any]:
    values, counts = np.array(sorted(counted.items(), key=lambda item: abs(item[0]))).T
    sizes, total = np.abs(values) / _FINE, counts.sum()
    middle = np.searchsorted(counts.cumsum(), [(total - 1) // 2, total // 2], "right")
    figures = {
        "least": sizes[0],
        "median": sizes[middle].mean(),
        "mean": sizes @ counts / total,
        "greatest": sizes[-1],
    }
    signs = {"negative": int(counts[values < 0].sum()), "positive": int(counts[values > 0].sum())}
    return {name: round(float(value), 2) for name, value in figures.items()} | signs
