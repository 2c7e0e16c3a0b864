"""The work on one batch of strokes, which needs no other batch and may run on any machine."""

from dataclasses import dataclass, field
from typing import Any, Protocol

import numpy as np

from lrc.assessment.strokes.flashes import Limits, first_of_groups
from lrc.assessment.strokes.histograms import histograms_of, merged
from lrc.assessment.strokes.period import Period
from lrc.assessment.strokes.survey import Survey, sampled
from lrc.engine.columns import Column, Mask, Positions
from lrc.readers.strokes.disk_sort import Batch
from lrc.readers.times import DAY

WHERE_AND_WHEN = ("time", "latitude", "longitude")
AT_EACH_END = 5


class Finder(Protocol):
    """A function that finds the subjects of strokes."""

    def __call__(self, strokes: Batch, /) -> tuple[Positions, Positions]:
        """Pairs of a stroke and a subject."""


@dataclass
class StrokeCounts:
    """The counts of one batch of strokes, or the sum of several.

    `days` counts the observed strokes; `earliest` and `latest` are the times of a few of them.
    `samples` show where all lie, as `StrokeStream.sample` does. `probed` are the subjects that a
    second finder found.
    """

    duplicates: int = 0
    strokes: int = 0
    counts: dict[str, int] = field(default_factory=dict)
    days: dict[int, int] = field(default_factory=dict)
    earliest: list[int] = field(default_factory=list)
    latest: list[int] = field(default_factory=list)
    samples: list[Column] = field(default_factory=list)
    survey: Survey = field(default_factory=Survey)
    probed: set[int] = field(default_factory=set)
    histograms: dict[str, Any] = field(default_factory=dict)

    @property
    def ends(self) -> tuple[int, int]:
        return self.earliest[0], self.latest[-1]

    def add(self, later: "StrokeCounts") -> None:
        self.duplicates += later.duplicates
        self.strokes += later.strokes
        self.counts = {key: self.counts.get(key, 0) + n for key, n in later.counts.items()}
        self.days |= {day: self.days.get(day, 0) + n for day, n in later.days.items()}
        self.earliest = (self.earliest + later.earliest)[:AT_EACH_END]
        self.latest = (self.latest + later.latest)[-AT_EACH_END:]
        self.samples += later.samples
        self.survey.add(later.survey)
        self.probed |= later.probed
        self.histograms = (
            merged(self.histograms, later.histograms) if self.histograms else later.histograms
        )


def distinct_in_order(batch: Batch) -> tuple[Batch, int]:
    """The distinct strokes, and the number of duplicates.

    They are in order of time, then larger magnitude, latitude and longitude.
    A duplicate has the same time, place and current, whatever other columns say.
    """
    same_time = batch["time"][1:] == batch["time"][:-1]
    if not same_time.any():
        return batch, 0
    tied = np.flatnonzero(np.append(same_time, False) | np.append(False, same_time))
    own = {name: column[tied] for name, column in batch.items()}
    keys = [own[name] for name in WHERE_AND_WHEN]
    if "current" in own:
        keys = [keys[0], -np.abs(own["current"]), *keys[1:], own["current"]]
    others = sorted(set(own) - {*WHERE_AND_WHEN, "current"})
    among = np.lexsort([*keys, *(own[name] for name in others)][::-1])
    repeats: Mask = np.arange(len(tied)) > 0
    for this in (key[among] for key in keys):
        repeats[1:] &= (this[1:] == this[:-1]) | (np.isnan(this[1:]) & np.isnan(this[:-1]))
    order = np.arange(len(batch["time"]))
    order[tied] = tied[among]
    order = np.delete(order, tied[repeats])
    return {name: column[order] for name, column in batch.items()}, int(repeats.sum())


def _sample(strokes: Batch, observed: slice, placed: Mask, total: int) -> Column:
    is_placed = np.zeros(len(strokes["time"]), bool)
    is_placed[observed] = placed
    taken = np.flatnonzero(sampled(strokes, total))
    longitude, latitude, time = (strokes[name][taken] for name in WHERE_AND_WHEN[::-1])
    return np.column_stack([longitude, latitude, time // DAY, is_placed[taken]])


def process_batch(
    batch: Batch, limits: Limits, period: Period, find: Finder, total: int, probe: Finder | None
) -> tuple[Batch, Positions, StrokeCounts]:
    """The strokes that count, each as often as it has subjects, and those subjects."""
    strokes, duplicates = distinct_in_order(batch)
    stroke_counts, every = StrokeCounts(duplicates, len(strokes["time"])), strokes
    if probe:
        stroke_counts.probed = set(probe(strokes)[1].tolist())
    values = [name for name in strokes if name not in WHERE_AND_WHEN]
    # Grouped before the period is cut out, so a flash belongs to the day that it began on.
    groups = first_of_groups(limits, strokes["time"], strokes["longitude"], strokes["latitude"])
    observed = period.among(strokes["time"])
    strokes = {name: column[observed] for name, column in (strokes | groups).items()}
    time = strokes["time"]
    points, owners = find(strokes) if len(time) else (np.zeros(0, np.intp),) * 2
    placed = np.zeros(len(time), bool)
    placed[points] = True
    stroke_counts.survey = Survey.of(strokes, total)
    stroke_counts.samples = [_sample(every, observed, placed, total)]
    stroke_counts.counts = {"count_strokes": len(time), "count_strokes_placed": int(placed.sum())}
    first = next((strokes[name] for name in groups), None)
    if first is not None:
        stroke_counts.counts["count_flashes"] = int(first.sum())
        stroke_counts.counts["count_flashes_placed"] = int((first & placed).sum())
    if len(time):
        days = np.arange(time[0] // DAY, time[-1] // DAY + 2)
        counts = np.diff(np.searchsorted(time, days * DAY)).tolist()
        stroke_counts.days = {day: n for day, n in zip(days.tolist(), counts, strict=False) if n}
        stroke_counts.earliest = time[:AT_EACH_END].tolist()
        stroke_counts.latest = time[-AT_EACH_END:].tolist()
    sizes = {name: strokes[name][placed] for name in values}
    stroke_counts.histograms = histograms_of(
        period, time[placed], None if first is None else first[placed], sizes
    )
    return {name: column[points] for name, column in strokes.items()}, owners, stroke_counts
