"""Reads a part's stroke files, yields the strokes of subjects, and notes what became of all."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from datetime import timedelta
from functools import cached_property

import numpy as np
import shapely

from lrc import progress, workers
from lrc.assessment.input_files import InputFiles
from lrc.assessment.schema import PartFile
from lrc.assessment.strokes.batch import WHERE_AND_WHEN, Finder, StrokeCounts, process_batch
from lrc.assessment.strokes.flashes import Limits
from lrc.assessment.strokes.gaps_in_time import Gap, gaps_in_time
from lrc.assessment.strokes.period import Period, stated_period
from lrc.assessment.tables.subjects import fields_of
from lrc.assessment.titles import part_title
from lrc.engine.columns import Column, Positions
from lrc.errors import refuse
from lrc.language.program import Program
from lrc.language.source.yaml_tree import Text
from lrc.phrases import Phrase
from lrc.readers.strokes.disk_sort import Batch
from lrc.readers.strokes.read import Strokes, read_strokes
from lrc.readers.times import DAY, as_text, start_of
from lrc.spatial.coverage import covered_area, thinned
from lrc.spatial.rounding import Rounding, rounding_of

_MANY_REJECTED = 0.005


@dataclass
class StrokeStream:
    """The strokes of one part, batch by batch. Its counts are known once `batches` has ended."""

    program: Program
    part: Text
    source: PartFile
    input_files: InputFiles
    limits: Limits = field(default_factory=dict)
    stroke_counts: StrokeCounts = field(default_factory=StrokeCounts)
    time_step: float = 0
    zone_offset: timedelta = timedelta()
    file_ends: tuple[int, ...] = ()

    @property
    def name(self) -> str:
        return ", ".join(self.source.file)

    @cached_property
    def period(self) -> Period:
        return stated_period(self.part, part_title(self.program, self.part), self.source)

    @property
    def empty_years(self) -> list[str]:
        return self.period.empty_years(np.array(list(self.stroke_counts.days)) * DAY)

    @cached_property
    def sample(self) -> Column:
        """Rows of longitude, latitude, day, and whether the stroke counts for a subject."""
        return np.concatenate(self.stroke_counts.samples)

    @cached_property
    def rounding(self) -> Rounding | None:
        return rounding_of(self.sample[:, :2])

    @cached_property
    def observed_sample(self) -> Column:
        """The period's part of the sample. Rounded places are spread, lest they leave voids."""
        first, last = (start_of(day) // DAY for day in (self.period.first, self.period.last))
        sample = np.asarray(self.sample[(self.sample[:, 2] >= first) & (self.sample[:, 2] <= last)])
        if self.rounding:
            half = self.rounding.degrees / 2
            sample[:, :2] += np.random.default_rng(0).uniform(-half, half, (len(sample), 2))
        return sample

    def gaps(self) -> list[Gap]:
        latitude = float(np.median(self.sample[:, 1])) if len(self.sample) else 0
        return gaps_in_time(self.period, self.stroke_counts.days, latitude)

    def batches(
        self, find: Finder, last_cut: Callable[[Column], int], probe: Finder | None = None
    ) -> Iterator[tuple[Batch, Positions]]:
        """The strokes that count, and the subject of each."""
        period, limits = self.period, self.limits
        files = self.input_files.matching(self.source.file, "role_strokes")
        fields = fields_of(self.program, self.part)
        with read_strokes(files, fields, self.source, self.input_files.notes) as strokes:
            size = len(strokes.disk_sort)
            kept = [*WHERE_AND_WHEN, *sorted(strokes.record_counts.supplied)]
            about = (limits, period, workers.shared(find), size, probe and workers.shared(probe))
            tasks = (({n: b[n] for n in kept}, *about) for b in strokes.disk_sort.batches(last_cut))
            for rows, owners, counts in workers.each(process_batch, tasks):
                self.stroke_counts.add(counts)
                progress.report("placing_strokes", self.stroke_counts.strokes, size)
                yield rows, owners
            if not self.stroke_counts.days:
                self._refuse_empty(strokes)
            self.file_ends = tuple(map(int, strokes.disk_sort.ends))
        self.time_step, self.zone_offset = strokes.time_step, strokes.zone_offset
        self._note_counts(strokes)
        counted = self.program.entities[self.part].streamed
        notes = self.input_files.notes
        self.stroke_counts.survey.note(notes, self.name, strokes, counted, dated=not counted)

    @cached_property
    def covered(self) -> shapely.Geometry:
        """The area that the data cover, as it is stated or else inferred."""
        if self.source.covers:
            return shapely.union_all(self.input_files.outlines(self.source.covers))
        self.input_files.notes.tell(self.name, "coverage_inferred")
        return covered_area(thinned(self.sample[:, :2]), self.stroke_counts.strokes)

    def _refuse_empty(self, strokes: Strokes) -> None:
        """Refuses a period with no strokes, as a density of zero would look like a result."""
        hint = Phrase(
            "none of the {records:,} records is a ground stroke that is kept",
            records=strokes.record_counts.records,
        )
        if len(strokes.disk_sort):
            first, last = map(as_text, strokes.disk_sort.ends)
            hint = Phrase("the records run from {first} to {last}", first=first, last=last)
        cause = Phrase(
            "{file} has no strokes from {first} to {last}",
            file=self.name,
            first=self.period.first,
            last=self.period.last,
        )
        refuse(cause, self.source.first.place if self.source.first else None, hint)

    def _note_counts(self, strokes: Strokes) -> None:
        notes, name = self.input_files.notes, self.name
        record_counts, stroke_counts = strokes.record_counts, self.stroke_counts
        notes.tell(name, "period", first=str(self.period.first), last=str(self.period.last))
        if self.source.timezone:
            notes.tell(name, "timezone", zone=str(self.source.timezone))
        if self.source.datum:
            notes.tell(name, "datum", datum=self.source.datum.upper())
        counts = {
            "count_records": record_counts.records,
            "count_rejected": record_counts.rejected,
            "count_in_cloud": record_counts.in_cloud,
            **{f"count_filtered_{key}": count for key, count in record_counts.filtered.items()},
            "count_duplicates": stroke_counts.duplicates,
            "count_outside_period": stroke_counts.strokes - stroke_counts.counts["count_strokes"],
            **stroke_counts.counts,
        }
        keep = self.source.keep
        kept = {"fix_types": list(map(str, keep.fix_type)), "currents": str(keep.current or "")}
        for key, count in counts.items():
            notes.tell(name, key, count=count, **(kept if "filtered" in key else {}))
        if record_counts.rejected:
            faults = record_counts.faults[:5]
            rows = [
                Phrase("{place}: {cause}", place=p.place.where, cause=p.cause)
                for p in faults
                if p.place
            ]
            is_much = record_counts.rejected >= _MANY_REJECTED * record_counts.records
            add = notes.doubt if is_much else notes.find
            add(name, "rejected_rows", count=record_counts.rejected, rows=rows)
        if empty := self.empty_years:
            notes.tell(name, "empty_years", years=empty)
        first, last = map(as_text, stroke_counts.ends)
        notes.tell(name, "first_and_last", first=first, last=last)
        if record_counts.too_large:
            notes.find(name, "large_dropped", count=record_counts.too_large)
        if not counts["count_strokes_placed"]:
            (notes.doubt if self.program.entities[self.part].streamed else notes.find)(
                name, "none_placed"
            )
