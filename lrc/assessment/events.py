"""Streams located strokes to their subjects, and keeps only what the rules total of them."""

from dataclasses import dataclass

import numpy as np
import shapely

from lrc import progress
from lrc.assessment.census import census
from lrc.assessment.grouping import first_of_groups
from lrc.assessment.ledger import Ledger
from lrc.assessment.measuring import as_declared, enter_measured
from lrc.assessment.period import Period, stated_period
from lrc.assessment.schema import PartFile
from lrc.assessment.subjects import fields_of
from lrc.engine.columns import Column, Mask
from lrc.engine.dataset import Dataset, Rows
from lrc.engine.stream import Stream
from lrc.engine.totals import Total
from lrc.language.program import Program
from lrc.language.source import Text
from lrc.language.terms import SUBJECT
from lrc.notes import Message, Notes
from lrc.problems import refuse
from lrc.readers.strokes import Strokes, read_strokes
from lrc.readers.times import DAY, as_text
from lrc.result.register import Register
from lrc.spatial.catchments import Catchments
from lrc.spatial.coverage import covered_area

BATCH = 2**18
_BUSY_MONTH = 100
_SHORTEST_SEASON = 1 / 5


@dataclass(frozen=True)
class Events:
    """One streamed part of an assessment."""

    program: Program
    part: Text
    source: PartFile
    ledger: Ledger

    @property
    def name(self) -> str:
        return ", ".join(self.source.file)

    def total(
        self, subjects: Register, data: Dataset, catchments: Catchments, fills: dict[str, float]
    ) -> dict[str, Total]:
        period = stated_period(self.part, self.source)
        files = self.ledger.matching(self.source.file, "role_strokes")
        fields = fields_of(self.program, self.part)
        strokes = read_strokes(files, fields, self.source, self.ledger.notes)
        observed = np.flatnonzero(period.holds(strokes.time))
        if not len(observed):
            self._refuse_empty(strokes, period)
        # Grouped before the period is cut out, so a flash belongs to the day that it began on.
        progress.report("grouping_strokes")
        groups = first_of_groups(
            self.program, self.part, strokes.time, strokes.longitude, strokes.latitude
        )
        columns = {**strokes.values, **{n: first.astype(np.int8) for n, first in groups.items()}}
        for name, measured in self.program.measured(self.part).items():
            if measured.request.measurement == "month_of_year":
                months = strokes.time.view("M8[ns]").astype("M8[M]").astype(np.int64) % 12 + 1
                columns[name] = as_declared(measured, months)
        stream, placed = Stream(self.program, self.part, data), np.zeros(len(strokes), bool)
        for start in range(0, len(observed), BATCH):
            progress.report("placing_strokes", start, len(observed))
            batch = observed[start : start + BATCH]
            points, owners = catchments.locate(strokes.longitude[batch], strokes.latitude[batch])
            rows = batch[points]
            values = {name: column[rows] for name, column in columns.items()}
            stream.add(Rows(len(rows), values, fills, {SUBJECT: owners}))
            placed[rows] = True
        areas = catchments.areas()
        stream.leave_unknown(np.isnan(areas))
        self._measure(subjects, strokes, period, catchments, areas)
        first = next(iter(groups.values()), None)
        self._tell(strokes, period, first, placed)
        self.ledger.censuses[str(self.part)] = census(
            period,
            strokes.time[placed],
            None if first is None else first[placed],
            {name: column[placed] for name, column in strokes.values.items()},
        )
        return stream.totals

    def _measure(
        self,
        subjects: Register,
        strokes: Strokes,
        period: Period,
        catchments: Catchments,
        areas: Column,
    ) -> None:
        days = Message("from_period", {"first": str(period.first), "last": str(period.last)})
        in_file = Message("from_file", {"file": self.name})
        for measurement, measure, source in (
            ("catchment_area", lambda: areas / 1e6, Message("from_ellipsoid")),
            ("period", lambda: float(period.years()), days),
            ("empty_years", lambda: len(period.empty_years(strokes.time)), in_file),
            ("time_step", lambda: strokes.time_step, in_file),
            (
                "covered_share",
                lambda: 100 * catchments.shares_within(self._covered(strokes)),
                in_file,
            ),
        ):
            enter_measured(self.program, subjects, measurement, measure, source, self.part)

    def _covered(self, strokes: Strokes) -> shapely.Geometry:
        covers, notes = self.source.covers, self.ledger.notes
        if covers is None:
            notes.tell(self.name, "coverage_inferred")
            return covered_area(strokes.longitude, strokes.latitude)
        return shapely.union_all(self.ledger.outlines(covers))

    def _refuse_empty(self, strokes: Strokes, period: Period) -> None:
        """A density of zero everywhere would look like a result."""
        hint = f"none of the {strokes.account.records:,} records is a ground stroke that is kept"
        if len(strokes):
            hint = f"the records run from {as_text(strokes.time[0])} to {as_text(strokes.time[-1])}"
        cause = f"{self.name} has no strokes from {period.first} to {period.last}"
        refuse(cause, self.source.first.place if self.source.first else None, hint)

    def _tell(self, strokes: Strokes, period: Period, first: Mask | None, placed: Mask) -> None:
        notes, account, name = self.ledger.notes, strokes.account, self.name
        observed = period.holds(strokes.time)
        notes.tell(name, "period", first=str(period.first), last=str(period.last))
        if self.source.timezone:
            notes.tell(name, "timezone", zone=str(self.source.timezone))
        if self.source.datum:
            notes.tell(name, "datum", datum=self.source.datum.upper())
        keep = self.source.keep
        counts = {
            "count_records": account.records,
            "count_rejected": account.rejected,
            "count_in_cloud": account.in_cloud,
            **{f"count_filtered_{key}": count for key, count in account.filtered.items()},
            "count_duplicates": account.duplicates,
            "count_outside_period": int((~observed).sum()),
            "count_strokes": int(observed.sum()),
            "count_strokes_placed": int(placed.sum()),
        }
        if first is not None:
            counts["count_flashes"] = int((first & observed).sum())
            counts["count_flashes_placed"] = int((first & placed).sum())
        kept = {"fix_types": list(map(str, keep.fix_type)), "currents": str(keep.current or "")}
        for key, count in counts.items():
            notes.tell(name, key, count=count, **(kept if "filtered" in key else {}))
        if account.rejected:
            rows = [f"{p.place.where}: {p.cause}" for p in account.faults[:5] if p.place]
            notes.find(name, "rejected_rows", count=account.rejected, rows=rows)
        if empty := period.empty_years(strokes.time):
            notes.tell(name, "empty_years", years=empty)
        _tell_of_spread(strokes.time[observed], period, name, notes)
        if account.too_large:
            notes.find(name, "large_dropped", count=account.too_large)
        if not placed.any():
            notes.find(name, "none_placed")


def _tell_of_spread(times: Column, period: Period, name: str, notes: Notes) -> None:
    """A file that was left out shows as a hole in the season, or as records that end too soon."""
    first, last = as_text(times[0]), as_text(times[-1])
    notes.tell(name, "first_and_last", first=first, last=last)
    months = times.view("M8[ns]").astype("M8[M]")
    counts = np.bincount((months - months[0]).astype(np.intp))
    busy = counts >= max(_BUSY_MONTH, counts.max() / 10)
    holes = np.flatnonzero((counts[1:-1] == 0) & busy[:-2] & busy[2:]) + 1
    if len(holes):
        notes.find(name, "empty_months", months=[str(months[0] + hole) for hole in holes])
    days = (period.last - period.first).days + 1
    if len(times) >= _BUSY_MONTH and (times[-1] - times[0]) / DAY < days * _SHORTEST_SEASON:
        notes.find(name, "short_span", first=first[:10], last=last[:10])
