"""Whether the strokes hold each subject's day and place, and the doubts on finding none there."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np
import shapely

from lrc.assessment.strokes.batch import AT_EACH_END
from lrc.assessment.strokes.gaps_in_space import voids_by_year
from lrc.assessment.strokes.stream import StrokeStream
from lrc.engine.columns import Column, Mask
from lrc.notes import Message
from lrc.readers.times import DAY, SECOND, as_text, start_of
from lrc.result.entity_table import EntityTable
from lrc.spatial.coverage import holds_circles, lie_among, without_lone_points
from lrc.spatial.same_day import SameDay
from lrc.spatial.voids import area_without_voids

_LULL = 15 * 60 * SECOND
_BUSY_DAY = 5
# An error of this part of a radius is lost among those of locating.
_SLIGHT = 0.1


@dataclass(frozen=True)
class ObservedDays:
    """The subjects' days and circles, against strokes that have been read.

    With no stated cover, the data are taken to reach `margin` metres beyond the strokes.
    """

    stream: StrokeStream
    finder: SameDay
    margin: float
    radii: Column

    def answers(self) -> Column:
        """Whether the data hold a subject's day and its circle or, with no cover, its place."""
        stream, finder, period = self.stream, self.finder, self.stream.period
        first, last = (start_of(day) // DAY for day in (period.first, period.last))
        known = np.isfinite(finder.latitudes + finder.longitudes + finder.days)
        if stream.source.covers:
            covered = self._held(stream.covered, known)[known]
        else:
            stream.input_files.notes.tell(stream.name, "coverage_inferred")
            places = finder.longitudes[known], finder.latitudes[known]
            covered = lie_among(self._places, stream.stroke_counts.strokes, *places, self.margin)
        answers = np.full(len(known), -1, np.int8)
        answers[known] = covered & (finder.days[known] >= first) & (finder.days[known] <= last)
        return answers

    def note_doubts(self, subjects: EntityTable, observed: Mask, nearest: Column) -> None:
        """Doubts on the observed subjects, by the distance to the nearest stroke of their day."""
        stream, spared = self.stream, observed & ~(nearest <= self.radii)
        doubts = [(say, own & spared) for say, own in self._doubts(spared)] if spared.any() else []
        if rounding := stream.rounding:
            error = rounding.greatest_error
            is_open = (np.abs(nearest - self.radii) < error) & (error > _SLIGHT * self.radii)
            doubts.append((Message("coarse_for_limit", rounding.values), is_open & observed))
        for message, doubted in doubts:
            if names := subjects.names_of(np.flatnonzero(doubted)):
                stream.input_files.notes.doubt(stream.name, message.key, names, **message.values)

    def _doubts(self, spared: Mask) -> Iterator[tuple[Message, Mask]]:
        stream, days = self.stream, self.finder.days
        first, last = stream.stroke_counts.ends
        beyond = (days < first // DAY) | (days > last // DAY)
        yield (
            Message("day_beyond_records", {"first": as_text(first), "last": as_text(last)}),
            beyond,
        )
        nth = np.where(spared, days - start_of(stream.period.first) // DAY, 0).astype(np.intp)
        yield from self._cut_days()
        explained = beyond
        for gap in stream.gaps():
            yield gap.message, gap.days[nth] & ~beyond
            explained = explained | gap.days[nth]
        yield Message("day_without_records"), np.isin(days, self._skipped_days()) & ~explained
        for year, void in voids_by_year(stream, None):
            start = start_of(stream.period.anniversaries()[int(year) - stream.period.first.year])
            in_year = (days >= start // DAY) & (days <= start // DAY + 365)
            within = shapely.intersects_xy(void, self.finder.longitudes, self.finder.latitudes)
            yield Message("area_lacking_in_years", {"years": [year]}), in_year & within
        if stream.zone_offset:
            moved = np.isin(np.arange(len(days)), list(stream.stroke_counts.probed))
            yield Message("near_if_utc", {"zone": str(stream.source.timezone)}), moved
        if not stream.source.covers:
            held = self._held(shapely.convex_hull(shapely.multipoints(self._places)), spared)
            if (area := area_without_voids(stream.observed_sample * (1, 1, 1, 0))) is not None:
                held &= self._held(area, spared)
            bounds = (*self._places.min(axis=0), *self._places.max(axis=0))
            sides = zip(("west", "south", "east", "north"), bounds, strict=True)
            yield Message("place_beyond_records", {s: f"{at:.3f}" for s, at in sides}), ~held

    def _cut_days(self) -> Iterator[tuple[Message, Mask]]:
        """The files' first and last day, where they may hold only a part of it.

        An export begins at some zone's midnight, but ends whenever it is made.
        """
        stream, counts = self.stream, self.stream.stroke_counts
        (first, last), days = stream.file_ends, self.finder.days
        is_converted = any(n.message.key == "times_converted" for n in stream.input_files.notes)
        is_cut = is_converted or _is_abrupt(counts.earliest)
        if first == counts.ends[0] and is_cut and first % DAY > _LULL:
            yield Message("first_day_of_records", {"time": as_text(first)}), days == first // DAY
        is_cut = is_converted or _is_abrupt(counts.latest) or last < start_of(stream.period.last)
        if last == counts.ends[1] and is_cut and -last % DAY > _LULL:
            yield Message("last_day_of_records", {"time": as_text(last)}), days == last // DAY

    def _skipped_days(self) -> list[int]:
        """The days with no record, in runs of up to three, between days that have many."""
        by_day = self.stream.stroke_counts.days
        return [
            day
            for before, after in pairwise(sorted(by_day))
            if after - before <= 4 and min(by_day[before], by_day[after]) >= _BUSY_DAY
            if sum(before - n in by_day and after + n in by_day for n in (1, 2)) == 2
            for day in range(before + 1, after)
        ]

    @cached_property
    def _places(self) -> Column:
        return without_lone_points(self.stream.sample[:, :2], self.margin)

    def _held(self, area: shapely.Geometry, asked: Mask) -> Mask:
        """Which of the asked subjects have their whole circle in the area."""
        held, finder = np.zeros(len(asked), bool), self.finder
        if area.area:
            places = finder.longitudes[asked], finder.latitudes[asked]
            held[asked] = holds_circles(area, *places, np.nan_to_num(self.radii[asked]))
        return held


def _is_abrupt(times: list[int]) -> bool:
    """Whether the outermost strokes are amid a storm, as one begins and ends with sparse ones."""
    return len(times) == AT_EACH_END and times[-1] - times[0] < _LULL
