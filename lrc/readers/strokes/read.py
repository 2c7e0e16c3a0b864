"""Reads located strokes from any number of files, in any order, and sorts them by time."""

import io
from collections.abc import Iterator, Mapping, Sequence
from contextlib import closing, contextmanager
from dataclasses import dataclass, replace
from datetime import UTC, datetime, timedelta, tzinfo
from functools import partial
from pathlib import Path

from lrc import progress, workers
from lrc.engine.columns import Column
from lrc.errors import InputError, located, refuse, suggest
from lrc.language.source.yaml_tree import place_of
from lrc.language.values.fields import Field
from lrc.language.values.units import Unit
from lrc.notes import Notes
from lrc.phrases import Phrase
from lrc.readers import times
from lrc.readers.containers import MOST_UNPACKED_STREAM, Content, chosen_members, contents
from lrc.readers.coordinates import LATITUDE, LONGITUDE, refuse_swapped_columns
from lrc.readers.strokes import columns, fast_blocks, time_columns
from lrc.readers.strokes.disk_sort import Batch, DiskSort, by_time
from lrc.readers.strokes.fast_times import quick_times
from lrc.readers.strokes.layouts import stroke_sheets
from lrc.readers.strokes.rows import RecordCounts, StrokeFilter, StrokeOptions
from lrc.readers.strokes.unread_columns import watched_columns
from lrc.readers.tables.from_sheets import Body, bodies_of
from lrc.readers.tables.headers import Wanted
from lrc.readers.tables.table import Table
from lrc.text import folded

_STEPS = (times.DAY, 60 * times.SECOND, *(10**power for power in range(9, -1, -1)))
_ENOUGH_TO_JUDGE_STEP = 20


@dataclass(frozen=True)
class Strokes:
    """Ground strokes, duplicates and all. `time_step` is the coarsest that a part of them has."""

    disk_sort: DiskSort
    time_step: float
    record_counts: RecordCounts
    zone: tzinfo = UTC
    zone_name: str = ""

    @property
    def zone_offset(self) -> timedelta:
        """How far the times are behind the stated clock, if they are really in UTC.

        Times that name their own zone cannot be.
        """
        is_zoned = 2 * self.record_counts.zoneless <= len(self.disk_sort)
        return timedelta() if is_zoned else self.ahead_of_utc

    @property
    def ahead_of_utc(self) -> timedelta:
        """Of the stated clock, at the last stroke."""
        last = datetime(1970, 1, 1) + timedelta(seconds=int(self.disk_sort.ends[1]) // times.SECOND)
        return self.zone.utcoffset(last) or timedelta()


@contextmanager
def read_strokes(
    files: Mapping[str, Path], fields: Sequence[Field], options: StrokeOptions, notes: Notes
) -> Iterator[Strokes]:
    with located(place_of(options.timezone)):
        zone = times.parse_zone(options.timezone) if options.timezone else UTC
    stroke_filter = StrokeFilter(fields, options, zone, RecordCounts())
    steps, finest, empty = [], _STEPS[0], []
    with closing(DiskSort()) as disk_sort:
        for name, path in files.items():
            # Each new note is looked for among the others, and there may be thousands of files.
            own = Notes()
            for batch in _batches_of(path, name, stroke_filter, own):
                disk_sort.add(batch)
                progress.report("reading_strokes", stroke_filter.record_counts.records)
                finest = min(finest, step := _time_step(batch["time"]))
                steps += [step] * (len(batch["time"]) >= _ENOUGH_TO_JUDGE_STEP)
            empty += [note.file for note in own if note.message.key == "empty_file"]
            notes.extend(own)
        if empty:
            notes.find(empty[0], "empty_files", count=len(empty), files=empty)
        stroke_filter.record_counts.unread.note(notes)
        known = stroke_filter.record_counts.fix_types
        for wanted in options.keep.fix_type:
            if folded(wanted) not in map(folded, known):
                hint = suggest(wanted, known) or Phrase("no column gives the fix type")
                cause = Phrase("no stroke has the fix type {fix_type}", fix_type=wanted)
                refuse(cause, wanted.place, hint)
        time_step, zone_name = max([finest, *steps]) / times.SECOND, str(options.timezone or "")
        yield Strokes(disk_sort, time_step, stroke_filter.record_counts, zone, zone_name)


def _time_step(moments: Column) -> int:
    """The coarsest step, in nanoseconds, of which all these times are multiples."""
    fits = (step for step in _STEPS if not (moments[:64] % step).any())
    return next(step for step in fits if not (moments % step).any())


def _batches_of(
    path: Path, name: str, stroke_filter: StrokeFilter, notes: Notes
) -> Iterator[Batch]:
    wanted: list[Wanted] = [LATITUDE, LONGITUDE, *stroke_filter.fields, *columns.LABELS]
    options = stroke_filter.options
    for content in chosen_members(contents(path, name, MOST_UNPACKED_STREAM), name, options.member):
        if not content.start().strip(b"\xef\xbb\xbf \r\n"):
            notes.tell(content.name, "empty_file")
            continue
        for body in bodies_of(stroke_sheets(content, options, notes), wanted, options, notes):
            yield from _SheetReader(body, stroke_filter).batches(content)
            body.note_skipped_rows()


class _SheetReader:
    """One sheet's strokes: in whole blocks where it is long and plain, else row by row."""

    def __init__(self, body: Body, stroke_filter: StrokeFilter) -> None:
        self.body, self.stroke_filter = body, stroke_filter
        self.start = replace(body.start, found=columns.settle_columns(body.start))
        self.order: str | None = stroke_filter.options.date_order
        refuse_swapped_columns(self.start)
        self.start.note_unused(stroke_filter.fields)
        self.start = replace(
            self.start,
            found=self.start.found | watched_columns(self.start),
            options=time_columns.with_fraction_unit(self.start),
        )

    def batches(self, content: Content) -> Iterator[Batch]:
        sheet = self.body.sheet
        if not (self.body.is_long and fast_blocks.can_be_cut(content, sheet)):
            yield from map(self._row_by_row, self.body.tables())
            return
        self.order = self.order or times.date_order(time_columns.time_texts(self.start))
        cut = fast_blocks.blocks_of(content, self.body.header_row)
        for found in workers.each(self._whole_block, cut, here=True):
            if len(found) == 2:
                line, data = found
                own = replace(content, opener=partial(io.BytesIO, data))
                rows = sheet.rows_of(own.lines(sheet.encoding, line), line)
                yield from map(self._row_by_row, self.body.tables(rows))
            else:
                batch, record_counts, notes = found
                self.stroke_filter.record_counts.add(record_counts)
                self.start.notes.take(notes)
                yield batch

    def _row_by_row(self, rows: Table) -> Batch:
        table = replace(rows, found=self.start.found, options=self.start.options)
        texts = time_columns.time_texts(table)
        self.order = self.order or times.date_order(texts)
        return by_time(self.stroke_filter.strokes(table, times.parse_times(texts, self.order)))

    def _whole_block(
        self, line: int, data: bytes
    ) -> tuple[Batch, RecordCounts, Notes] | tuple[int, bytes]:
        """A block's strokes, counts and notes, or the block itself if it is not plain.

        It runs in a thread, so it changes nothing.
        """
        stroke_filter = replace(self.stroke_filter, record_counts=RecordCounts())
        like = replace(self.start, notes=Notes())
        numbers = (
            LATITUDE,
            LONGITUDE,
            *(f for f in stroke_filter.fields if isinstance(f.type, Unit)),
        )
        try:
            numeric = [*(field.name for field in numbers), *time_columns.FRACTIONS]
            block = fast_blocks.parsed(data, self.body.sheet, like, numeric)
            moments = quick_times(block, self.order)
            moments = moments or times.parse_times(time_columns.time_texts(block), self.order)
            return (
                by_time(stroke_filter.strokes(block, moments)),
                stroke_filter.record_counts,
                like.notes,
            )
        except (fast_blocks.Irregular, InputError):
            return line, data
