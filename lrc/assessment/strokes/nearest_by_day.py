"""Strokes as a part whose rows are kept: for each subject, the nearest ones of its day."""

import numpy as np

from lrc.assessment.measuring import enter_one
from lrc.assessment.strokes.stream import StrokeStream
from lrc.engine.columns import Column
from lrc.engine.evaluation import Evaluation
from lrc.errors import refuse
from lrc.language.formulas.terms import SUBJECT
from lrc.notes import Message
from lrc.phrases import Phrase
from lrc.readers.times import DAY, SECOND, start_of
from lrc.result.entity_table import EntityTable, dataset_of
from lrc.spatial.coverage import holds_circles, lie_among
from lrc.spatial.same_day import SameDay, last_midnight

SAME_DAY = "nearest_that_day"


def nearest_strokes_by_day(stream: StrokeStream, subjects: EntityTable) -> EntityTable:
    """The strokes of each subject's day, the nearest first."""
    program, part = stream.program, stream.part
    evaluation = Evaluation(program, dataset_of({SUBJECT: subjects}), {})
    latitudes, longitudes, days, most, reach = evaluation.columns(program.placed[part].operands)
    finder = SameDay(latitudes, longitudes, days, int(most[0]), float(reach[0]))
    batches = [rows | {SUBJECT: owners} for rows, owners in stream.batches(finder, last_midnight)]
    if not stream.source.timezone and any(
        n.message.key == "times_converted" for n in stream.input_files.notes
    ):
        hint = Phrase("state the zone in which the days are meant, as in `timezone: Asia/Shanghai`")
        cause = Phrase(
            "the times of {file} name a zone, so their local day is not known", file=stream.name
        )
        refuse(cause, part.place, hint)
    rows = {name: np.concatenate([batch[name] for batch in batches]) for name in batches[0]}
    rows["distance"] = finder.distances(rows, rows[SUBJECT])
    order = np.lexsort((rows["distance"], rows[SUBJECT]))
    rows = {name: column[order] for name, column in rows.items()}
    ranks = np.arange(len(order)) - np.searchsorted(rows[SUBJECT], rows[SUBJECT])
    ids = np.arange(1, ranks.max(initial=0) + 2).astype(str).astype(object)[ranks].tolist()
    table = EntityTable(ids, owners={SUBJECT: rows[SUBJECT]})
    source = Message("from_file", {"file": stream.name})
    for name in program.inputs(part).keys() & rows.keys():
        table.enter(name, program.inputs(part)[name].type, rows[name], source)
    measured = {
        "distance": rows["distance"],
        "centre_latitude": rows["latitude"],
        "centre_longitude": rows["longitude"],
        "time_of_day": rows["time"] % DAY // SECOND,
    }
    for named in program.asked(part, *measured):
        enter_one(named, table, measured[named.request.measurement], source)
    for named in (m for m in program.asked(SUBJECT, "is_observed") if m.request.of == part):
        margins, radii = evaluation.columns(named.request.operands)
        enter_one(named, subjects, _is_observed(stream, finder, margins.max(), radii), source)
    return table


def _is_observed(stream: StrokeStream, finder: SameDay, margin: float, radii: Column) -> Column:
    """Whether the data hold a subject's day, and its circle or, if nobody has said, its place."""
    first, last = (start_of(day) // DAY for day in (stream.period.first, stream.period.last))
    known = np.isfinite(finder.latitudes + finder.longitudes + finder.days)
    places = finder.longitudes[known], finder.latitudes[known]
    if stream.source.covers:
        covered = holds_circles(stream.covered(), *places, np.nan_to_num(radii[known]))
    else:
        stream.input_files.notes.tell(stream.name, "coverage_inferred")
        covered = lie_among(
            stream.stroke_counts.sample, stream.stroke_counts.strokes, *places, margin
        )
    answers = np.full(len(known), -1, np.int8)
    answers[known] = covered & (finder.days[known] >= first) & (finder.days[known] <= last)
    return answers
