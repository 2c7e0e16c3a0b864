"""What the columns of a stroke table mean: which give the time, and which flag the cloud."""

import re
from typing import NoReturn

from lrc.errors import InputError, listing, refuse
from lrc.phrases import Phrase
from lrc.readers.coordinates import LATITUDE, LONGITUDE
from lrc.readers.strokes.kinds import KIND_COLUMNS, tells_of_cloud
from lrc.readers.strokes.time_columns import CLOCK_PARTS, DAY_PARTS, is_timed
from lrc.readers.tables.headers import Label
from lrc.readers.tables.table import Table
from lrc.readers.times import parse_time
from lrc.text import plain

_HEADERS = {
    "time": "datetime event_time timestamp 资料时间 发生时间 闪电时间 日期时间 观测时间 时间",
    "date": "日期",
    "year": "yr 年 年份",
    "month": "mon 月 月份",
    "day": "日",
    "hour": "hr 时 小时",
    "minute": "min minutes 分 分钟",
    "second": "sec seconds 秒 秒钟",
    "millisecond": "milliseconds millisec millis milli msecond msec ms minisecond 毫秒",
    "microsecond": "microseconds microsec micros micro usecond usec us μs 微秒",
    "nanosecond": "nanoseconds nanosec nanos nano nsecond nsec ns 纳秒",
    "cloud": "in_cloud cloud_indicator cloud_flag is_cloud intracloud ic is_ic 云闪 是否云闪",
    "ground": "is_ground is_cg cg_flag ground_flag cloud_to_ground is_cloud_to_ground 是否地闪",
    "polarity": "pol 极性 闪电极性 雷电流极性 正负极性 正负闪",
    "type": "strike_type stroke_type flash_type cg_ic 闪电类型 闪电种类 云地闪 类型",
    "fix_type": "locate_style pois_type location_method 定位方式 定位方法",
}
LABELS = tuple(Label(name, (name, *headers.split())) for name, headers in _HEADERS.items())
# Headers such as MM or D mean something only in their place among three.
_SHORT_PARTS = {
    DAY_PARTS: "(y+|yr|years?|年份?) (m+|mo|mon|months?|月份?) (d+|dy|days?|日期?|天)",
    CLOCK_PARTS: "(h+|hh24|hr|hours?|小?时) (m+|mi|mn|min|minutes?|分钟?) (s+|sec|seconds?|秒钟?)",
}


def settle_columns(table: Table) -> dict[str, int]:
    """The column of each field, with those known by what they hold. Refuses what stays unclear."""
    found, stated = dict(table.found), table.options.columns
    sample = table.taking(range(min(len(table), 200)))
    found = _with_short_parts(table, found)
    if "ground" in found and "ground" not in stated and len(set(sample.texts("ground"))) > 3:
        del found["ground"]
    free = [c for c in range(len(table.headers)) if c not in found.values()]
    if "time" in stated:
        found = {
            n: c for n, c in found.items() if n not in (*DAY_PARTS, *CLOCK_PARTS) or n in stated
        }
    if not is_timed(found):
        timed = [c for c in range(len(table.headers)) if _holds_times(sample.cells(c))]
        if len(timed) != 1:
            _refuse_unclear_time(table, timed)
        found["time"] = timed[0]
        table.notes.tell(table.file, "time_column", column=table.headers[timed[0]].text)
    for field in (LATITUDE, LONGITUDE):
        if field.name not in found:
            hint = Phrase(
                "name it with `columns: {{{name}: ...}}`; the headers are {headers}",
                name=field.name,
                headers=listing((header.text for header in table.headers), 20),
            )
            cause = Phrase("no column is known as the {name}", name=field.title)
            refuse(cause, table.place(), hint)
    if named := {*KIND_COLUMNS} & {name for name, header in stated.items() if header}:
        found = {n: c for n, c in found.items() if n in named or n not in KIND_COLUMNS}
    if not {*KIND_COLUMNS} & set(stated) and not {"cloud", "ground"} & set(found):
        candidates = [*([found["type"]] if "type" in found else []), *free]
        if telling := [column for column in candidates if tells_of_cloud(sample, column)]:
            found["type"] = telling[0]
    return found


def _with_short_parts(table: Table, found: dict[str, int]) -> dict[str, int]:
    """With the parts of a time that stand side by side, as in YYYY, MM, DD, HH, MM, SS."""
    headers, stated = [header.bare for header in table.headers], table.options.columns
    for parts, pattern in _SHORT_PARTS.items():
        if set(parts) <= set(found) or {*parts, "date"} & set(stated):
            continue
        for first in range(len(headers) - 2):
            own = range(first, first + 3)
            cells = [cell for column in own for cell in table.cells(column)[:1]]
            are_numbers = all(re.fullmatch(r"\d{1,4}(?:[.,]\d+)?", plain(c)) for c in cells)
            if are_numbers and re.fullmatch(pattern, " ".join(headers[first : first + 3])):
                found = {n: c for n, c in found.items() if c not in own or n in stated}
                found |= dict(zip(parts, own, strict=True))
    return found


def _refuse_unclear_time(table: Table, timed: list[int]) -> NoReturn:
    headers = [table.headers[c].text for c in timed or range(len(table.headers))]
    listed, example = listing(headers, 20), headers[-1] if timed else "..."
    cause = (
        Phrase("several columns hold times: {headers}", headers=listed)
        if timed
        else Phrase("no column is known as the time: {headers}", headers=listed)
    )
    hint = Phrase("say which is the stroke's, as in `columns: {{time: {header}}}`", header=example)
    refuse(cause, table.place(), hint)


def _holds_times(cells: list[str]) -> bool:
    timed = [cell for cell in cells if re.search(r"\d[:时]\d", plain(cell))]
    try:
        return 2 * len(timed) > len(cells) and bool(parse_time(timed[0], "dmy"))
    except InputError:
        return False
