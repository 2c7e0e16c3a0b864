"""Reads located strokes from any number of files, and accounts for every record."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import UTC
from pathlib import Path
from typing import Literal

import numpy as np
import pydantic

from lrc import progress
from lrc.engine.columns import Column, Mask, dtype_of
from lrc.language.fields import Field
from lrc.language.intervals import parse_interval
from lrc.language.source import Text, place_of
from lrc.language.validation import Model, Texts
from lrc.notes import Notes
from lrc.problems import InputError, Problem, located, refuse, suggest
from lrc.readers import stroke_columns, stroke_times, times
from lrc.readers.batches import batches_by_sheet
from lrc.readers.containers import MOST_UNPACKED_STREAM, chosen_members, contents
from lrc.readers.coordinates import LATITUDE, LONGITUDE, refuse_swapped_columns, to_wgs84
from lrc.readers.headers import Wanted
from lrc.readers.options import Options
from lrc.readers.stroke_layouts import stroke_sheets
from lrc.readers.table import Faults, Table
from lrc.text import folded

MOST_FAULTS_KEPT = 50
_STEPS = (times.DAY, 60 * times.SECOND, *(10**power for power in range(9, -1, -1)))
_LIKELY_FILLS = (-999.9, -999, 999, 999.9)
_ENOUGH_TO_JUDGE_STEP = 20


class Keep(Model):
    fix_type: Texts = pydantic.Field(default=[], description="The fix types to keep.")
    current: Text | None = pydantic.Field(
        default=None, description='Magnitudes to keep, as "2 .. 300".'
    )


class StrokeOptions(Options):
    timezone: Text | None = pydantic.Field(
        default=None, description="The zone of the times and period."
    )
    in_cloud: Texts = pydantic.Field(default=[], description="The type column's in-cloud values.")
    bad_rows: Literal["refuse", "drop"] = "refuse"
    keep: Keep = pydantic.Field(default_factory=Keep)


@dataclass
class Account:
    """records = rejected + in_cloud + filtered + duplicates + the strokes that are left."""

    records: int = 0
    rejected: int = 0
    in_cloud: int = 0
    filtered: Counter[str] = field(default_factory=Counter)
    too_large: int = 0
    duplicates: int = 0
    fix_types: Counter[str] = field(default_factory=Counter)
    faults: list[Problem] = field(default_factory=list)


@dataclass(frozen=True)
class Strokes:
    """Ground strokes by time, then larger magnitude, latitude and longitude."""

    time: Column
    latitude: Column
    longitude: Column
    values: Mapping[str, Column]
    time_step: float
    account: Account

    def __len__(self) -> int:
        return len(self.time)


def read_strokes(
    files: Mapping[str, Path], fields: Sequence[Field], options: StrokeOptions, notes: Notes
) -> Strokes:
    reader = _Reader(fields, options, notes)
    pieces, steps = [], []
    for name, path in files.items():
        for piece in reader.pieces(path, name):
            pieces.append(piece)
            progress.report("reading_strokes", reader.account.records)
            if len(piece["time"]) >= _ENOUGH_TO_JUDGE_STEP:
                steps.append(_time_step(piece["time"]))
    reader.refuse_unknown_fix_types()
    names = [
        "time",
        "latitude",
        "longitude",
        *(f.name for f in fields if f.name in reader.supplied),
    ]
    columns = _in_order({name: np.concatenate([p.pop(name) for p in pieces]) for name in names})
    repeated = _repeats(columns)
    reader.account.duplicates = int(repeated.sum())
    time, latitude, longitude = (columns.pop(name)[~repeated] for name in names[:3])
    values = {name: column[~repeated] for name, column in columns.items()}
    step = max([_time_step(time), *steps])
    return Strokes(time, latitude, longitude, values, step, reader.account)


def _time_step(moments: Column) -> float:
    return next(step for step in _STEPS if not (moments % step).any()) / times.SECOND


def _in_order(columns: dict[str, Column]) -> dict[str, Column]:
    keys = [columns["time"], columns["latitude"], columns["longitude"]]
    if "current" in columns:
        keys = [keys[0], -np.abs(columns["current"]), *keys[1:], columns["current"]]
    others = sorted(set(columns) - {"time", "latitude", "longitude", "current"})
    order = np.lexsort([*keys, *(columns[name] for name in others)][::-1])
    return {name: column[order] for name, column in columns.items()}


def _repeats(columns: Mapping[str, Column]) -> Mask:
    """The same time, place and current, whatever other columns say."""
    same = np.arange(len(columns["time"])) > 0
    for name in {"time", "latitude", "longitude", "current"} & set(columns):
        this, before = columns[name][1:], columns[name][:-1]
        same[1:] &= (this == before) | (np.isnan(this) & np.isnan(before))
    return same


class _Reader:
    def __init__(self, fields: Sequence[Field], options: StrokeOptions, notes: Notes) -> None:
        self.fields = fields
        self.options = options
        self.notes = notes
        self.account = Account()
        self.supplied: set[str] = set()
        with located(place_of(options.timezone)):
            self.zone = times.parse_zone(options.timezone) if options.timezone else UTC

    def pieces(self, path: Path, name: str) -> Iterator[dict[str, Column]]:
        wanted: list[Wanted] = [LATITUDE, LONGITUDE, *self.fields, *stroke_columns.LABELS]
        inside = contents(path, name, MOST_UNPACKED_STREAM)
        for content in chosen_members(inside, name, self.options.member):
            if not content.start().strip(b"\xef\xbb\xbf \r\n"):
                self.notes.tell(content.name, "empty_file")
                yield self._nothing()
                continue
            sheets = stroke_sheets(content, self.options, self.notes)
            for batches in batches_by_sheet(sheets, wanted, self.options, self.notes):
                yield from self._sheet(batches)

    def _sheet(self, batches: Iterator[Table]) -> Iterator[dict[str, Column]]:
        found = None
        order: str | None = self.options.date_order
        for batch in batches:
            table = replace(batch, found=found or stroke_columns.settle_columns(batch))
            if not found:
                refuse_swapped_columns(table)
                table.tell_unused(self.fields)
            found = table.found
            texts, column = stroke_times.time_texts(table)
            order = order or times.date_order(texts)
            moments = times.parse_times(texts, order)
            if stroke_times.says_utc(table, column):
                moments = replace(moments, zoned=np.ones(len(table), bool))
            yield self._piece(table, moments, column)

    def refuse_unknown_fix_types(self) -> None:
        known = self.account.fix_types
        for wanted in self.options.keep.fix_type:
            if folded(wanted) not in map(folded, known):
                hint = suggest(wanted, known) or "no column gives the fix type"
                refuse(f"no stroke has the fix type {wanted}", wanted.place, hint)

    def _nothing(self) -> dict[str, Column]:
        numbers = {
            f.name: np.zeros(0, dtype_of(f.type)) for f in (LATITUDE, LONGITUDE, *self.fields)
        }
        return {"time": np.zeros(0, np.int64), **numbers}

    def _piece(self, table: Table, moments: times.Times, column: str) -> dict[str, Column]:
        faults = table.overlong()
        for position, error in moments.faults.items():
            located = error.at(table.place(position, column))
            if isinstance(error, times.AmbiguousDate):
                raise located
            faults.setdefault(position, located.problems[0])
        if moments.zoned.any():
            self.notes.tell(table.file, "times_converted", zone=self.options.timezone or "UTC")
        time, late = stroke_times.add_fractions(table, times.on_clock(moments, self.zone))
        cloud, unclear = stroke_columns.in_cloud(table, list(self.options.in_cloud))
        piece, faults = {"time": time}, late | unclear | faults
        for wanted in (LATITUDE, LONGITUDE, *self.fields):
            piece[wanted.name], found = self._values(table, wanted, cloud)
            faults = found | faults
        if ((piece["latitude"] == 0) & (piece["longitude"] == 0)).any():
            self.notes.find(table.file, "at_origin")
        kept = self._without(faults, table)
        self.account.in_cloud += int((kept & cloud).sum())
        kept = self._filtered(kept & ~cloud, table, piece)
        piece = {name: values[kept] for name, values in piece.items()}
        longitude = np.where(piece["longitude"] > 180, piece["longitude"] - 360, piece["longitude"])
        true = to_wgs84(longitude, piece["latitude"], self.options.datum)
        return piece | {"longitude": true[0], "latitude": true[1]}

    def _values(self, table: Table, wanted: Field, cloud: Mask) -> tuple[Column, Faults]:
        values = np.full(len(table), wanted.nothing, dtype_of(wanted.type))
        if wanted.name not in table.found:
            self.notes.find(table.file, "no_column", name=wanted.name)
            return values, {}
        self.supplied.add(wanted.name)
        # In-cloud records often have no current, or a tiny one, and are dropped anyway.
        ground = np.flatnonzero(~cloud).tolist()
        values[ground], found = (table.taking(ground) if cloud.any() else table).values_and_faults(
            wanted
        )
        faults = {ground[position]: fault for position, fault in found.items()}
        for fill in np.intersect1d(values, _LIKELY_FILLS)[:1]:
            column = table.headers[table.found[wanted.name]].text
            self.notes.find(table.file, "likely_fill", column=column, value=f"{fill:g}")
        if wanted in (LATITUDE, LONGITUDE):
            for position in np.flatnonzero(np.isnan(values) & ~cloud).tolist():
                place = table.place(position, wanted.name)
                faults.setdefault(position, Problem(f"this stroke has no {wanted.name}", place))
        return values, faults

    def _without(self, faults: Faults, table: Table) -> Mask:
        problems = [faults[position] for position in sorted(faults)]
        if len(problems) == len(table) > 1:
            raise InputError(problems[0])
        if problems and self.options.bad_rows == "refuse":
            way_out = "to go on without such rows, state `bad_rows: drop`"
            hints = ["; ".join(filter(None, (p.hint, way_out))) for p in problems]
            raise InputError(*(replace(p, hint=h) for p, h in zip(problems, hints, strict=True)))
        self.account.records += len(table)
        self.account.rejected += len(faults)
        self.account.faults += problems[: MOST_FAULTS_KEPT - len(self.account.faults)]
        kept = np.ones(len(table), bool)
        kept[list(faults)] = False
        return kept

    def _filtered(self, kept: Mask, table: Table, piece: Mapping[str, Column]) -> Mask:
        keep, passes = self.options.keep, {}
        if "fix_type" in table.found:
            fixes = np.array(table.texts("fix_type"), str)
            self.account.fix_types.update(filter(None, fixes[kept].tolist()))
            if keep.fix_type:
                wanted = set(map(folded, keep.fix_type))
                passes["fix_type"] = np.isin(fixes, [f for f in set(fixes) if folded(f) in wanted])
        elif keep.fix_type:
            refuse(
                "no column gives the fix type", table.place(), "name it: `columns: {fix_type: ...}`"
            )
        if keep.current is not None:
            if "current" not in table.found:
                refuse("no column gives the current, so it cannot be filtered", table.place())
            least, beyond = parse_interval(keep.current).floats
            size = np.abs(piece["current"])
            passes["current"] = ~((size < least) | (size >= beyond))
            self.account.too_large += int((kept & (size >= beyond)).sum())
        for name, passing in passes.items():
            self.account.filtered[name] += int((kept & ~passing).sum())
            kept = kept & passing
        return kept
