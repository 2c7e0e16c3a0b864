"""The evidence for what no file states: strokes by month, and strokes over the outlines."""

import json
from collections import Counter
from dataclasses import dataclass
from functools import lru_cache, partial

import numpy as np
import shapely

from lrc import progress
from lrc.assessment.strokes.batch import distinct_in_order
from lrc.assessment.strokes.flashes import last_pause, limits_of
from lrc.assessment.strokes.histograms import months_of
from lrc.assessment.tables.ids import ID, NAME
from lrc.assessment.tables.subjects import fields_of, part_rows_of
from lrc.engine.columns import Column
from lrc.errors import InputError, Problem
from lrc.explain.formatter import Formatter
from lrc.explain.summary import Group
from lrc.jobs.previews.file_options import is_strokes
from lrc.jobs.workspace.file_entries import FileEntry, file_entries, options_of
from lrc.jobs.workspace.folders import AssessmentFolder
from lrc.language.formulas.terms import SUBJECT
from lrc.notes import Notes
from lrc.readers.features import read_features
from lrc.readers.options import Options
from lrc.readers.strokes.read import read_strokes
from lrc.readers.strokes.rows import StrokeOptions
from lrc.readers.times import as_text
from lrc.report.document import Picture
from lrc.report.figures.bar_charts import bar_chart
from lrc.report.figures.map import MapBuilder, can_be_drawn
from lrc.report.figures.map_classes import MapLayer
from lrc.report.palette import Shade
from lrc.result.outcome import Outcome
from lrc.spatial.places import Places

_SAMPLED, _MOST_MONTHS = 600, 36
_LAND, _BARS = Shade("#dfe7f1"), Shade("#24466f")


@dataclass(frozen=True)
class Survey:
    """What stroke files hold. `sample` has the longitudes and latitudes of some strokes."""

    months: dict[int, int]
    ends: tuple[str, ...]
    sample: Column
    faults: list[Problem]


@dataclass(frozen=True)
class Evidence:
    """A sentence and a picture, and the rows that could not be read."""

    text: str
    picture: Picture | None = None
    faults: tuple[Problem, ...] = ()


def stroke_entry(folder: AssessmentFolder) -> FileEntry | None:
    program = folder.program()
    return next((e for e in file_entries(folder.content()) if is_strokes(program, e)), None)


def strokes_by_month(folder: AssessmentFolder, language: str) -> Evidence:
    formatter, entry = Formatter(folder.program(), language), stroke_entry(folder)
    if not entry or not (survey := _survey_of(folder, entry)).months:
        return Evidence(formatter.say("w_no_strokes"))
    first, last = min(survey.months) // 12 * 12, max(survey.months) // 12 * 12 + 12
    counts = np.array([survey.months.get(month, 0) for month in range(first, last)])
    labels = [str(np.datetime64(month, "M")) for month in range(first, last)]
    if len(counts) > _MOST_MONTHS:
        counts, labels = counts.reshape(-1, 12).sum(axis=1), [text[:4] for text in labels[::12]]
    elif len(counts) == 12:
        labels = [str(month) for month in range(1, 13)]
    title = formatter.say("s_years" if last - first > _MOST_MONTHS else "s_months")
    chart = bar_chart(title, labels, [counts.tolist()], [(formatter.say("count_strokes"), _BARS)])
    start, end = (text[:10] for text in survey.ends)
    text = formatter.say("w_strokes_span", count=int(counts.sum()), first=start, last=end)
    return Evidence(text, chart, () if entry.settings.get("bad_rows") else tuple(survey.faults))


def strokes_over_outlines(folder: AssessmentFolder, entry: FileEntry, language: str) -> Evidence:
    """`entry` names the outlines."""
    folder.refuse_outside()
    formatter, name = Formatter(folder.program(), language), entry.files[0]
    options = options_of(entry, Options).model_copy(update={"columns": {}, "units": {}})
    try:
        features = read_features(folder.at(name), name, [ID, NAME], options, Notes())
    except InputError:  # Its first rows say what is wrong.
        return Evidence("")
    subjects, shapes = part_rows_of(features.table), features.shapes
    outcome = Outcome(formatter.program, {}, {SUBJECT: subjects}, places=Places(shapes))
    if shapes is None or not can_be_drawn(outcome):
        return Evidence("")
    label, everybody = formatter.say("role_outlines"), np.arange(len(shapes))
    layer = MapLayer(label, [Group(label, everybody)], [_LAND], np.zeros(len(shapes), np.uint8))
    strokes = stroke_entry(folder)
    sample = _survey_of(folder, strokes).sample if strokes else np.zeros((2, 0))
    picture = MapBuilder(outcome, formatter).with_points(layer, list(sample), small=False)
    text = formatter.say("w_outlines_read", count=len(shapes))
    if total := sample.shape[1]:
        inside = shapely.STRtree(shapes).query(shapely.points(*sample), "intersects")[0]
        among = formatter.say("w_strokes_inside", total=total, count=len(set(inside.tolist())))
        text = formatter.say("space").join((text, among))
    return Evidence(text, picture)


def _survey_of(folder: AssessmentFolder, entry: FileEntry) -> Survey:
    folder.refuse_outside()
    options = {k: v for k, v in entry.settings.items() if k in StrokeOptions.model_fields}
    names = tuple(folder.files_of(entry))
    return _survey(folder, entry.role, names, json.dumps(options), folder.stamp_of(names))


@lru_cache(8)
def _survey(
    folder: AssessmentFolder, role: str, names: tuple[str, ...], settings: str, _stamp: str
) -> Survey:
    program, part = folder.program(), role.partition(":")[2]
    options = options_of(FileEntry(role, [], json.loads(settings)), StrokeOptions)
    options = options.model_copy(update={"bad_rows": "drop"})
    files, limits = (
        {name: folder.at(name) for name in names},
        limits_of(program, part, program.choose({})),
    )
    months, sample = Counter[int](), [np.zeros((2, 0))]
    with read_strokes(files, fields_of(program, part), options, Notes()) as strokes:
        total = len(strokes.disk_sort)
        for batch in strokes.disk_sort.batches(partial(last_pause, limits)):
            own = distinct_in_order(batch)[0]
            distinct, counts = np.unique(months_of(own["time"]), return_counts=True)
            months.update(dict(zip(distinct.tolist(), counts.tolist(), strict=True)))
            every = total // _SAMPLED + 1
            sample.append(np.array([own["longitude"][::every], own["latitude"][::every]]))
            progress.report("grouping_strokes", months.total(), total)
        ends = tuple(map(as_text, strokes.disk_sort.ends)) if total else ()
    return Survey(months, ends, np.hstack(sample), strokes.record_counts.faults)
