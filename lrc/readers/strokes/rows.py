"""Turns a table's rows into ground strokes, and accounts for every one that is left out."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import tzinfo
from typing import Literal

import numpy as np
import pydantic

from lrc.engine.columns import Column, Mask, dtype_of
from lrc.errors import InputError, Problem, refuse
from lrc.language.source.validation import Model, Texts
from lrc.language.source.yaml_tree import Text
from lrc.language.values.fields import Field
from lrc.language.values.intervals import parse_interval
from lrc.phrases import Phrase
from lrc.readers import times
from lrc.readers.coordinates import LATITUDE, LONGITUDE, to_wgs84
from lrc.readers.options import Options
from lrc.readers.strokes import kinds, time_columns
from lrc.readers.strokes.unread_columns import UnreadValues
from lrc.readers.tables.number_columns import refuse_incredible
from lrc.readers.tables.table import Faults, Table
from lrc.text import folded

MOST_FAULTS_KEPT = 50
_LIKELY_FILLS = (-999.9, -999, 999, 999.9)


class Keep(Model):
    """Which ground strokes to keep."""

    fix_type: Texts = pydantic.Field(default=[], description="The fix types to keep.")
    current: Text | None = pydantic.Field(
        default=None, description='Magnitudes to keep, as "2 .. 300".'
    )


class StrokeOptions(Options):
    """How to read stroke files, and which of their rows to keep."""

    timezone: Text | None = pydantic.Field(
        default=None, description="The zone of the times and period."
    )
    in_cloud: Texts = pydantic.Field(default=[], description="The type column's in-cloud values.")
    bad_rows: Literal["refuse", "drop"] = "refuse"
    keep: Keep = pydantic.Field(default_factory=Keep)


@dataclass
class RecordCounts:
    """What became of the records that were read.

    records = rejected + in_cloud + filtered + duplicates + the strokes that are left.
    """

    records: int = 0
    rejected: int = 0
    in_cloud: int = 0
    filtered: Counter[str] = field(default_factory=Counter)
    too_large: int = 0
    duplicates: int = 0
    fix_types: Counter[str] = field(default_factory=Counter)
    faults: list[Problem] = field(default_factory=list)
    supplied: set[str] = field(default_factory=set)
    # Of the strokes that are kept: their currents by sign, and the headers of those that are 0.
    signs: Counter[str] = field(default_factory=Counter)
    zero_columns: set[str] = field(default_factory=set)
    zoneless: int = 0
    unread: UnreadValues = field(default_factory=UnreadValues)

    def add(self, other: "RecordCounts") -> None:
        """Adds the counts of rows that had no fault."""
        self.records += other.records
        self.in_cloud += other.in_cloud
        self.too_large += other.too_large
        self.filtered.update(other.filtered)
        self.fix_types.update(other.fix_types)
        self.supplied |= other.supplied
        self.signs.update(other.signs)
        self.zero_columns |= other.zero_columns
        self.zoneless += other.zoneless
        self.unread.add(other.unread)


@dataclass(frozen=True)
class StrokeFilter:
    """Picks the ground strokes to keep from a table's rows, and counts what it leaves out."""

    fields: Sequence[Field]
    options: StrokeOptions
    zone: tzinfo
    record_counts: RecordCounts

    def strokes(self, table: Table, moments: times.Times) -> dict[str, Column]:
        faults, column = table.overlong(), time_columns.time_column(table)
        for position, error in moments.faults.items():
            located = error.at(table.place(position, column))
            if isinstance(error, times.AmbiguousDate):
                raise located
            faults.setdefault(position, located.problems[0])
        if time_columns.says_utc(table, column):
            moments = replace(moments, zoned=np.ones(len(table), bool))
        if moments.zoned.any():
            table.notes.tell(table.file, "times_converted", zone=self.options.timezone or "UTC")
        time, late = time_columns.add_fractions(table, times.on_clock(moments, self.zone))
        cloud, unclear = kinds.in_cloud(table, list(self.options.in_cloud))
        batch, faults = {"time": time}, late | unclear | faults
        for wanted in (LATITUDE, LONGITUDE, *self.fields):
            batch[wanted.name], found = self._values(table, wanted, cloud)
            faults = found | faults
        if ((batch["latitude"] == 0) & (batch["longitude"] == 0)).any():
            table.notes.find(table.file, "at_origin")
        if "current" in table.found:
            batch["current"] = kinds.signed(table, batch["current"])
        kept = self._sound_rows(faults, table)
        self.record_counts.in_cloud += int((kept & cloud).sum())
        if not (kept := self._filtered(kept & ~cloud, table, batch)).all():
            batch = {name: values[kept] for name, values in batch.items()}
        self.record_counts.zoneless += int(np.count_nonzero(kept & ~moments.zoned))
        self.record_counts.unread.watch(table, kept)
        if "current" in table.found:
            self._count_signs(table, batch["current"])
        longitude = np.where(batch["longitude"] > 180, batch["longitude"] - 360, batch["longitude"])
        true = to_wgs84(longitude, batch["latitude"], self.options.datum)
        return batch | {"longitude": true[0], "latitude": true[1]}

    def _count_signs(self, table: Table, currents: Column) -> None:
        signs = {"negative": currents < 0, "zero": currents == 0, "positive": currents > 0}
        self.record_counts.signs.update({s: int(np.count_nonzero(m)) for s, m in signs.items()})
        if signs["zero"].any():
            self.record_counts.zero_columns.add(table.headers[table.found["current"]].text)

    def _values(self, table: Table, wanted: Field, cloud: Mask) -> tuple[Column, Faults]:
        values = np.full(len(table), wanted.nothing, dtype_of(wanted.type))
        if wanted.name not in table.found:
            table.notes.find(table.file, "no_column", name=wanted.title)
            return values, {}
        self.record_counts.supplied.add(wanted.name)
        # In-cloud records often have no current, or a tiny one, and are dropped anyway.
        ground = np.flatnonzero(~cloud)
        rows, own = (ground, table.taking(ground)) if cloud.any() else (slice(None), table)
        values[rows], found = _values_and_faults(own, wanted)
        faults = {int(ground[position]): fault for position, fault in found.items()}
        for fill in np.sort(values[np.isin(values, _LIKELY_FILLS)])[:1]:
            column = table.headers[table.found[wanted.name]].text
            table.notes.doubt(table.file, "likely_fill", column=column, value=f"{fill:g}")
        if wanted in (LATITUDE, LONGITUDE):
            cause = Phrase("this stroke has no {name}", name=wanted.title)
            for position in np.flatnonzero(np.isnan(values) & ~cloud).tolist():
                faults.setdefault(position, Problem(cause, table.place(position, wanted.name)))
        return values, faults

    def _sound_rows(self, faults: Faults, table: Table) -> Mask:
        """Which rows have no fault. Refuses the others, unless they may be dropped."""
        problems = [faults[position] for position in sorted(faults)]
        if len(problems) == len(table) > 1:
            raise InputError(problems[0])
        if problems and self.options.bad_rows == "refuse":
            raise InputError(*map(_offering_to_drop, problems))
        self.record_counts.records += len(table)
        self.record_counts.rejected += len(faults)
        self.record_counts.faults += problems[: MOST_FAULTS_KEPT - len(self.record_counts.faults)]
        kept = np.ones(len(table), bool)
        kept[list(faults)] = False
        return kept

    def _filtered(self, kept: Mask, table: Table, batch: Mapping[str, Column]) -> Mask:
        keep, passes = self.options.keep, {}
        if "fix_type" in table.found:
            fixes, which = table.distinct("fix_type")
            for fix, count in zip(
                fixes, np.bincount(which[kept], minlength=len(fixes)), strict=True
            ):
                self.record_counts.fix_types.update({fix: int(count)} if fix and count else {})
            if keep.fix_type:
                wanted = set(map(folded, keep.fix_type))
                passes["fix_type"] = np.array([folded(fix) in wanted for fix in fixes], bool)[which]
        elif keep.fix_type:
            cause = Phrase("no column gives the fix type")
            hint = Phrase("name it: `columns: {{fix_type: ...}}`")
            refuse(cause, table.place(), hint)
        if keep.current is not None:
            if "current" not in table.found:
                cause = Phrase("no column gives the current, so it cannot be filtered")
                refuse(cause, table.place())
            least, beyond = parse_interval(keep.current).floats
            size = np.abs(batch["current"])
            passes["current"] = ~((size < least) | (size >= beyond))
            self.record_counts.too_large += int((kept & (size >= beyond)).sum())
        for name, passing in passes.items():
            self.record_counts.filtered[name] += int((kept & ~passing).sum())
            kept = kept & passing
        return kept


def _values_and_faults(table: Table, wanted: Field) -> tuple[Column, Faults]:
    """As the table gives them, except that zeros, however many, are no mistake of unit."""
    try:
        return table.values_and_faults(wanted)
    except InputError:
        values, faults = table.values_and_faults(replace(wanted, credible=None))
        if values.all() or 2 * len(faults) > np.count_nonzero(values):
            raise
    refuse_incredible(values[values != 0], wanted, table.place(name=wanted.name))
    return values, faults


def _offering_to_drop(problem: Problem) -> Problem:
    hint = Phrase("to go on without such rows, state `bad_rows: drop`")
    if problem.hint:
        hint = Phrase("{first}; {second}", first=problem.hint, second=hint)
    return replace(problem, hint=hint)
