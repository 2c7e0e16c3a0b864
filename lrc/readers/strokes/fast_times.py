"""The usual ways of writing a time, read a whole column at once."""

from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from lrc.readers import times
from lrc.readers.strokes.fast_blocks import Block
from lrc.readers.strokes.time_columns import CLOCK_PARTS, DAY_PARTS

_CLOCK = r"^(?P<hour>\d\d?):(?P<minute>\d\d?):(?P<second>\d\d?)(?:\.(?P<fraction>\d{1,9}))?$"
_TIMED = {"time", "date", *DAY_PARTS, *CLOCK_PARTS}


def quick_times(block: Block, order: str | None) -> times.Times | None:
    """A block's times, or None if they are not written in one of the usual ways."""
    found = _TIMED & set(block.found)
    if found == {"time"}:
        if iso := times.in_iso_form(block.column("time")):
            return iso
        cut = pc.extract_regex(block.column("time"), r"^(?P<day>\S+) +(?P<clock>\S+)$")
        return None if cut.null_count else _joined(cut.field("day"), cut.field("clock"), order)
    if found == {"date", "time"}:
        return _joined(block.column("date"), block.column("time"), order)
    if found == {*DAY_PARTS, *CLOCK_PARTS}:
        days = pc.binary_join_element_wise(*map(block.column, DAY_PARTS), "-")
        return _joined(
            days, pc.binary_join_element_wise(*map(block.column, CLOCK_PARTS), ":"), order
        )
    return None


def _joined(days: Any, clocks: Any, order: str | None) -> times.Times | None:
    clock, coded = pc.extract_regex(clocks, _CLOCK), days.dictionary_encode()
    starts = times.parse_times([f"{day} 00:00:00" for day in coded.dictionary.to_pylist()], order)
    if clock.null_count or starts.faults:
        return None
    hour, minute, second = (clock.field(part).cast(pa.int64()).to_numpy() for part in CLOCK_PARTS)
    if hour.max() > 23 or minute.max() > 59 or second.max() > 60:
        return None
    fraction = pc.utf8_rpad(clock.field("fraction"), 9, "0").cast(pa.int64()).to_numpy()
    since_midnight = (3600 * hour + 60 * minute + second) * times.SECOND + fraction
    values = starts.values[coded.indices.to_numpy()] + since_midnight
    return times.Times(values, np.zeros(len(values), bool), {})
