"""Whether the strokes hold each subject's day and place, and the doubts on finding none there."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely

from lrc.assessment.strokes.stream import StrokeStream
from lrc.engine.columns import Column, Mask
from lrc.notes import Message
from lrc.readers.times import DAY, as_text, start_of
from lrc.result.entity_table import EntityTable
from lrc.spatial.coverage import holds_circles, lie_among, without_lone_points
from lrc.spatial.same_day import SameDay
from lrc.spatial.voids import area_without_voids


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

    def note_doubts(self, subjects: EntityTable, spared: Mask) -> None:
        """Doubts on those that are `spared`: observed, and with no stroke in their circle."""
        stream = self.stream
        for message, doubted in self._doubts(spared) if spared.any() else ():
            if names := subjects.names_of(np.flatnonzero(doubted & spared)):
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
        for gap in stream.gaps():
            yield gap.message, gap.days[nth] & ~beyond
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
