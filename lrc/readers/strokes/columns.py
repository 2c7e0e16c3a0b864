"""What the columns of a stroke table mean: which give the time, and which flag the cloud."""

import re
from typing import NoReturn

import numpy as np

from lrc.engine.columns import Mask
from lrc.errors import InputError, Problem, listing, quoted, refuse
from lrc.language.values.scales import YES, YES_NO
from lrc.phrases import NOTHING, Phrase
from lrc.readers.coordinates import LATITUDE, LONGITUDE
from lrc.readers.strokes.time_columns import CLOCK_PARTS, DAY_PARTS, is_timed
from lrc.readers.tables.headers import Label
from lrc.readers.tables.table import Faults, Table
from lrc.readers.times import parse_time
from lrc.text import folded, plain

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
    """The column of each field, with those known by what they hold. Refuses what stays unclear."""
    found, stated = dict(table.found), table.options.columns
    sample = table.taking(range(min(len(table), 200)))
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
    if not {"cloud", "type"} & set(stated) and "cloud" not in found:
        candidates = [*([found["type"]] if "type" in found else []), *free]
        if telling := [column for column in candidates if _tells_of_cloud(sample, column)]:
            found["type"] = telling[0]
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


def _tells_of_cloud(table: Table, column: int) -> bool:
    """Whether a column tells in-cloud from ground.

    By its words, or else by its header. A column of 正闪 and 负闪 tells polarity only.
    """
    cells = [cell for cell in table.cells(column) if cell.strip()]
    kinds = [cell for cell in cells if _means_in_cloud(cell) is not None]
    if 2 * len(kinds) > len(cells):
        return any(folded(cell) not in ("正闪", "负闪") for cell in kinds)
    is_flag = 0 < len(set(cells)) <= 3 and all(len(cell) < 3 for cell in cells)
    return is_flag and bool(re.search("云地?闪|cloud|cg/?ic|ic/?cg", table.headers[column].bare))


def _holds_times(cells: list[str]) -> bool:
    timed = [cell for cell in cells if re.search(r"\d[:时]\d", plain(cell))]
    try:
        return 2 * len(timed) > len(cells) and bool(parse_time(timed[0], "dmy"))
    except InputError:
        return False


def _means_in_cloud(cell: str) -> bool | None:
    """Whether a word means in-cloud; None if it is not known."""
    word = folded(cell)
    return True if _IN_CLOUD.fullmatch(word) else False if _TO_GROUND.fullmatch(word) else None


def in_cloud(table: Table, stated: list[str]) -> tuple[Mask, Faults]:
    """Which rows are in-cloud, and the faults of those that are unclear."""
    name = next((name for name in ("cloud", "type") if name in table.found), None)
    if name is None:
        return np.zeros(len(table), bool), {}
    # Networks disagree on which number is which, but ENTLN's layout is known by its height column.
    numbered = name == "cloud" or any(header.bare == "icheight" for header in table.headers)
    (cells, which), meaning = table.distinct(name), {}
    for cell in cells:
        answer = YES_NO.spellings.get(folded(cell).removesuffix(".0")) if numbered else None
        meaning[cell] = _means_in_cloud(cell) if answer is None else answer == YES
        if stated and cell:
            meaning[cell] = folded(cell) in map(folded, stated)
    hint = Phrase(
        "list the in-cloud values, as in `in_cloud: [1]`, or leave the column out with"
        ' `columns: {{{name}: ""}}`',
        name=name,
    )
    unclear = np.array([meaning[cell] is None for cell in cells], bool)
    causes = [
        Phrase("it is not clear whether {cell} is in-cloud or to ground", cell=quoted(cell))
        if meaning[cell] is None
        else NOTHING
        for cell in cells
    ]
    faults = {
        position: Problem(causes[which[position]], table.place(position, name), hint)
        for position in np.flatnonzero(unclear[which]).tolist()
    }
    if len(faults) == len(table) > 0:
        raise InputError(faults[0])
    return np.array([bool(meaning[cell]) for cell in cells], bool)[which], faults
