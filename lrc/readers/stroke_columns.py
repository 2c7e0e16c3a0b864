"""What the columns of a stroke table mean: which give the time, and which flag the cloud."""

import re
from dataclasses import replace
from decimal import Decimal

import numpy as np

from lrc.engine.columns import Column, Mask
from lrc.language.fields import Field
from lrc.language.intervals import parse_interval
from lrc.language.scales import YES, YES_NO
from lrc.language.source import Text
from lrc.language.units import Units
from lrc.notes import Notes
from lrc.problems import InputError, Problem, listing, quoted, refuse
from lrc.readers.headers import Label
from lrc.readers.table import Faults, Table
from lrc.readers.times import SECOND, parse_time
from lrc.text import folded, plain

_CLOCK_PARTS = ("year", "month", "day", "hour", "minute", "second")
_FRACTIONS = {"millisecond": "ms", "microsecond": "us", "nanosecond": "ns"}
_HEADERS = {
    "time": "datetime event_time timestamp 资料时间 发生时间 闪电时间 日期时间 观测时间 时间",
    "date": "日期",
    "year": "yr 年",
    "month": "mon 月",
    "day": "日",
    "hour": "hr 时 小时",
    "minute": "min minutes 分 分钟",
    "second": "sec seconds 秒",
    "millisecond": "msecond msec ms 毫秒",
    "microsecond": "usec 微秒",
    "nanosecond": "nanoseconds nano nsec 纳秒",
    "cloud": "in_cloud cloud_indicator cloud_flag is_cloud intracloud ic is_ic 云闪 是否云闪",
    "type": "strike_type stroke_type flash_type cg_ic 闪电类型 闪电种类 云地闪 类型",
    "fix_type": "locate_style pois_type location_method 定位方式 定位方法",
}
LABELS = tuple(Label(name, (name, *headers.split())) for name, headers in _HEADERS.items())
_IN_CLOUD = re.compile(
    r"\+?(c|ic|cc|cloud|cloudtocloud|in(tra)?cloud)\+?|[正负]?云闪|云[内间]闪电?"
)
_TO_GROUND = re.compile(r"\+?(g|cg|ground|cloudtoground)\+?|[正负]?(云?地闪电?|闪)")


def settle_columns(table: Table) -> dict[str, int]:
    """Adds the columns that are known by what they hold, and refuses what stays unclear."""
    found, stated = dict(table.found), table.options.columns
    sample = table.taking(range(min(len(table), 200)))
    free = [c for c in range(len(table.headers)) if c not in found.values()]
    if "time" in stated:
        found = {n: c for n, c in found.items() if n not in _CLOCK_PARTS or n in stated}
    if "time" not in found and not all(part in found for part in _CLOCK_PARTS):
        timed = [c for c in range(len(table.headers)) if _holds_times(sample.cells(c))]
        if len(timed) != 1:
            headers = [table.headers[c].text for c in timed or range(len(table.headers))]
            cause = "several columns hold times" if timed else "no column is known as the time"
            hint = f"say which is the stroke's, as in `columns: {{time: {headers[-1]}}}`"
            refuse(f"{cause}: {listing(headers, 20)}", table.place(), hint)
        found["time"] = timed[0]
        table.notes.tell(table.file, "time_column", column=table.headers[timed[0]].text)
    for name in ("latitude", "longitude"):
        if name not in found:
            hint = f"name it with `columns: {{{name}: ...}}`; the headers are "
            hint += listing((header.text for header in table.headers), 20)
            refuse(f"no column is known as the {name}", table.place(), hint)
    if not {"cloud", "type"} & {*found, *stated}:
        typed = [c for c in free if all(_kind(cell) is not None for cell in sample.cells(c))]
        found |= {"type": typed[0]} if typed and len(sample) else {}
    return found


def _holds_times(cells: list[str]) -> bool:
    timed = [cell for cell in cells if re.search(r"\d[:时]\d", plain(cell))]
    try:
        return 2 * len(timed) > len(cells) and bool(parse_time(timed[0], "dmy"))
    except InputError:
        return False


def time_texts(table: Table) -> tuple[list[str], str]:
    """Each row's time as one text, and the field to name if it is faulty."""
    if all(part in table.found for part in _CLOCK_PARTS):
        parts = zip(*map(table.texts, _CLOCK_PARTS), strict=True)
        return [_assembled(*row) for row in parts], "year"
    texts = table.texts("time")
    if "date" in table.found and table.found["date"] != table.found["time"]:
        texts = list(map(_on_day, table.texts("date"), texts))
    return texts, "time"


def says_utc(table: Table, name: str) -> bool:
    header = folded(table.headers[table.found[name]].text)
    return bool(re.search(r"(utc|gmt|世界时间?)[)\]]?$|^(utc|gmt)\D*$", header))


def _assembled(*parts: str) -> str:
    year, month, day, hour, minute, second = (part.removesuffix(".0") for part in parts)
    whole, point, fraction = second.replace(",", ".").partition(".")
    if not all((year, month, day, hour, minute, whole)):
        return " ".join(parts)
    return f"{year}-{month:0>2}-{day:0>2} {hour:0>2}:{minute:0>2}:{whole:0>2}{point}{fraction}"


def _on_day(day: str, clock: str) -> str:
    if re.fullmatch(r"[1-7][0-9]{4}", day) and re.fullmatch(r"0|0\.[0-9]+", clock):
        return str(Decimal(day) + Decimal(clock))
    if re.match(r"\d{4}\D\d\d?\D\d|\d\d?[-/.]\d\d?[-/.]\d{4}", clock):
        return clock
    return f"{day.removesuffix(' 00:00:00')} {clock}"


def add_fractions(table: Table, times: Column) -> tuple[Column, Faults]:
    """Adds a column of milliseconds, or the like, to times that stop at the second."""
    name = next((name for name in _FRACTIONS if name in table.found), None)
    if name is None:
        return times, {}
    units = Units()
    field = Field(name, units.parse("s"), units, range=parse_interval(Text("0 .. < 1")))
    stated = table.options.model_copy(
        update={"units": _FRACTIONS | dict(table.options.units.items())}
    )
    fractions, faults = replace(table, options=stated, notes=Notes()).values_and_faults(field)
    hint = f"if it counts tenths of a microsecond, state `units: {{{name}: 100 ns}}`"
    faults = {position: replace(fault, hint=hint) for position, fault in faults.items()}
    nanoseconds = np.rint(np.nan_to_num(fractions) * SECOND).astype(np.int64)
    return np.where(times % SECOND, times, times + nanoseconds), faults


def _kind(cell: str) -> bool | None:
    word = folded(cell)
    return True if _IN_CLOUD.fullmatch(word) else False if _TO_GROUND.fullmatch(word) else None


def in_cloud(table: Table, stated: list[str]) -> tuple[Mask, Faults]:
    name = next((name for name in ("cloud", "type") if name in table.found), None)
    if name is None:
        return np.zeros(len(table), bool), {}
    # Networks disagree on which number is which, but ENTLN's layout is known by its height column.
    numbered = name == "cloud" or any(header.bare == "icheight" for header in table.headers)
    cells, meaning = table.texts(name), {}
    for cell in set(cells):
        answer = YES_NO.spellings.get(folded(cell).removesuffix(".0")) if numbered else None
        meaning[cell] = _kind(cell) if answer is None else answer == YES
        if stated and cell:
            meaning[cell] = folded(cell) in map(folded, stated)
    hint = "list the in-cloud values, as in `in_cloud: [1]`"
    hint += f', or leave the column out with `columns: {{{name}: ""}}`'
    faults = {
        position: Problem(
            f"it is not clear whether {quoted(cell)} is in-cloud or to ground",
            table.place(position, name),
            hint,
        )
        for position, cell in enumerate(cells)
        if meaning[cell] is None
    }
    if len(faults) == len(table) > 0:
        raise InputError(faults[0])
    return np.array([bool(meaning[cell]) for cell in cells], bool), faults
