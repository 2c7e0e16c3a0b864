"""Strokes as a part whose rows are kept: for each subject, the nearest ones of its day."""

from dataclasses import replace
from datetime import datetime

import numpy as np

from lrc.assessment.measuring import enter_one
from lrc.assessment.strokes.observed_days import ObservedDays
from lrc.assessment.strokes.stream import StrokeStream
from lrc.engine.columns import Column
from lrc.engine.evaluation import Evaluation
from lrc.errors import located, refuse
from lrc.language.formulas.terms import SUBJECT
from lrc.language.source.yaml_tree import place_of
from lrc.notes import Message
from lrc.phrases import Phrase
from lrc.readers.times import DAY, SECOND, parse_zone
from lrc.result.entity_table import EntityTable, dataset_of
from lrc.spatial.same_day import OnAnotherClock, SameDay, last_midnight

SAME_DAY = "nearest_that_day"


def nearest_strokes_by_day(stream: StrokeStream, subjects: EntityTable) -> EntityTable:
    """The strokes of each subject's day, the nearest first."""
    program, part = stream.program, stream.part
    evaluation = Evaluation(program, dataset_of({SUBJECT: subjects}), {})
    latitudes, longitudes, days, most, reach = evaluation.columns(program.placed[part].operands)
    finder = SameDay(latitudes, longitudes, days, int(most[0]), float(reach[0]))
    asked = [m for m in program.asked(SUBJECT, "is_observed") if m.request.of == part]
    operands = [evaluation.columns(named.request.operands) for named in asked]
    probe = _probe(stream, finder, operands[0][1]) if asked else None
    found = stream.batches(finder, last_midnight, probe)
    batches = [rows | {SUBJECT: owners} for rows, owners in found]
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
    for named, (margins, radii) in zip(asked, operands, strict=True):
        days_and_places = ObservedDays(stream, finder, float(margins.max()), radii)
        answers = days_and_places.answers()
        enter_one(named, subjects, answers, source)
        nearest = np.full(len(subjects), np.inf)
        nearest[rows[SUBJECT][ranks == 0]] = rows["distance"][ranks == 0]
        days_and_places.note_doubts(subjects, answers == 1, nearest)
    return table


def _probe(stream: StrokeStream, finder: SameDay, radii: Column) -> OnAnotherClock | None:
    """The search for strokes that would be on a subject's day if their times were in UTC."""
    zone = stream.source.timezone
    with located(place_of(zone)):
        last = datetime.combine(stream.period.last, datetime.min.time())
        offset = parse_zone(zone).utcoffset(last) if zone else None
    nearest = replace(finder, most=1)
    return OnAnotherClock(nearest, radii, int(offset.total_seconds()) * SECOND) if offset else None
