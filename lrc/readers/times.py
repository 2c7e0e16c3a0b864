"""Dates and times as they are written, to the nanosecond."""

import calendar
import re
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import UTC, date, datetime, timedelta, timezone, tzinfo
from decimal import Decimal
from functools import cache
from typing import Any
from zoneinfo import ZoneInfo

import numpy as np

from lrc.engine.columns import Column, Mask
from lrc.errors import InputError, Problem, quoted, refuse
from lrc.language.values.calendar import MONTHS
from lrc.phrases import Phrase
from lrc.text import plain

SECOND = 10**9
DAY = 86_400 * SECOND
_EPOCH = date(1970, 1, 1).toordinal()
_SPREADSHEET_EPOCH = date(1899, 12, 30).toordinal()
_YEARS = range(1900, 2200)
_DATE = re.compile(
    r"(?P<year>\d{4})\s*[-/.年]\s*(?P<month>\d\d?)\s*[-/.月]\s*(?P<day>\d\d?)(?!\d)\s*日?"
    r"|(?P<one>\d\d?)[-/.](?P<two>\d\d?)[-/.](?P<last>\d{4})(?!\d)"
    r"|(?P<before>\d\d?[- ])?(?P<named>[A-Za-z]{3,9})\.?[- ](?P<after>\d\d?,? )?(?P<then>\d{4})"
    r"|(?P<packed>(?:19|20|21)\d{6})"
)
_CLOCK = re.compile(
    r"[T_,\s]*(?P<half>上午|下午)?\s*(?:(?P<hour>\d\d?)\s*[:时点]\s*(?P<minute>\d\d?)\s*(?:[:分]\s*"
    r"(?P<second>\d\d?)?)?|(?P<packed>\d{6}))"
    # After a space, only a fraction that is padded to a usual width can be read in one way.
    r"(?:(?:[.,:]|(?=\d{3}$)|[\s秒]\s*(?=(?:\d{3}|\d{6,7}|\d{9})(?!\d)))"
    r"(?P<fraction>-?\d{1,12})(?:(?<=\D\d{3})\s*(?:毫秒|ms))?)?秒?"
    r"\s*(?P<meridian>[AaPp][Mm])?\s*(?P<zone>Z|UTC|GMT)?(?P<offset>[-+]\d\d?(?::?\d\d)?)?"
)


class AmbiguousDate(InputError):
    """A date that fits both orders of day and month: a fault of the file, not of one row."""


@dataclass(frozen=True)
class Times:
    """Nanoseconds since 1970: in UTC where the text named its zone, else as on its clock."""

    values: Column
    zoned: Mask
    faults: dict[int, InputError]


def parse_zone(text: str) -> tzinfo:
    if found := re.fullmatch(r"(?:UTC|GMT)?\s*([-+]\d\d?(?::?\d\d)?)?", text.upper()):
        offset = _offset(found[1] or "+0")
        if abs(offset) < 86_400:
            return timezone(timedelta(seconds=offset)) if offset else UTC
    try:
        return ZoneInfo("Asia/Shanghai" if text in ("北京时", "北京时间") else text)
    except (KeyError, ValueError, OSError):
        cause = Phrase("{text} is not a time zone", text=quoted(text))
        hint = Phrase("write Asia/Shanghai, UTC or +08:00")
        refuse(cause, hint=hint)


def parse_day(text: str) -> date:
    found = _DATE.fullmatch(plain(text))
    if not found:
        cause = Phrase("{text} is not a date", text=quoted(text))
        hint = Phrase("write it like 2014-12-31")
        refuse(cause, hint=hint)
    return _day(found, None)


def split_day(text: str) -> tuple[str, str] | None:
    """A text's date and what follows it; None if it starts with none."""
    found = _DATE.match(spelled := plain(text))
    return (found[0], spelled[found.end() :]) if found else None


def start_of(day: date) -> int:
    return (day.toordinal() - _EPOCH) * DAY


def date_order(texts: Sequence[str]) -> str | None:
    """Whether a column's 03/04/2014 is `dmy` or `mdy`. A day above 12 anywhere settles it."""
    for text in texts:
        if (found := _DATE.match(plain(text))) and found["year"]:
            return None
        if found and found["one"] and max(int(found["one"]), int(found["two"])) > 12:
            return "dmy" if int(found["one"]) > 12 else "mdy"
    return None


def parse_times(texts: Sequence[str], order: str | None) -> Times:
    import pyarrow as pa

    if texts and (quick := in_iso_form(pa.array(texts, pa.string()))):
        return quick
    values, zoned = np.zeros(len(texts), np.int64), np.zeros(len(texts), bool)
    faults = {}
    for position, text in enumerate(texts):
        try:
            values[position], zoned[position] = parse_time(text, order)
        except InputError as error:
            faults[position] = error
    return Times(values, zoned, faults)


def in_iso_form(strings: Any) -> Times | None:
    """The times of an Arrow array that is not empty, or None unless all are in ISO 8601."""
    import pyarrow as pa
    import pyarrow.compute as pc

    if pc.min(pc.binary_length(strings)).as_py() < len("2014-01-01 00:00"):
        return None
    for zone in (None, "UTC"):
        try:
            # A whole column takes long to fail.
            strings[:1].cast(pa.timestamp("ns", zone))
            values = strings.cast(pa.timestamp("ns", zone)).cast(pa.int64()).to_numpy()
        except pa.ArrowInvalid:
            continue
        earliest, latest = (start_of(date(year, 1, 1)) for year in (_YEARS.start, _YEARS.stop))
        if earliest <= values.min() and values.max() < latest:
            return Times(values, np.full(len(values), bool(zone)), {})
    return None


def parse_time(text: str, order: str | None = None) -> tuple[int, bool]:
    """Nanoseconds since 1970, and whether the text named its zone."""
    spelled = plain(text)
    if re.fullmatch(r"[1-7][0-9]{4}[.,][0-9]{1,20}|[1-7][0-9]{4}", spelled):
        # A spreadsheet's serial is exact to the millisecond, and no finer.
        days = Decimal(spelled.replace(",", ".")) + _SPREADSHEET_EPOCH - _EPOCH
        return round(days * 86_400_000) * 10**6, False
    if re.fullmatch(r"1[0-8][0-9]{8}(\.[0-9]{1,9}|([0-9]{3}){0,3})", spelled):
        # Unix time in seconds, or in thousandths, millionths or billionths of one.
        return int(spelled.replace(".", "").ljust(19, "0")), True
    day = _DATE.match(spelled)
    clock = _CLOCK.fullmatch(spelled, day.end()) if day else None
    if clock and clock["fraction"] and not (clock["second"] or clock["packed"]):
        clock = None
    if not (day and clock):
        cause = (
            Phrase("{text} has no time of day", text=quoted(text))
            if day and day.end() == len(spelled)
            else Phrase("{text} is not a time", text=quoted(text))
        )
        refuse(cause, hint=Phrase("write it like 2014-07-09 18:02:02.35"))
    zoned = bool(clock["zone"] or clock["offset"])
    return start_of(_day(day, order)) + _since_midnight(clock, text), zoned


def _day(found: re.Match[str], order: str | None) -> date:
    if found["year"]:
        parts = found["year"], found["month"], found["day"]
    elif packed := found["packed"]:
        parts = packed[:4], packed[4:6], packed[6:]
    elif named := found["named"]:
        month = MONTHS.index(named[:3].lower()) + 1 if named[:3].lower() in MONTHS else 0
        parts = found["then"], str(month), (found["before"] or found["after"] or "0").strip("-, ")
    else:
        one, two = int(found["one"]), int(found["two"])
        if not order and one != two and max(one, two) <= 12:
            hint = Phrase("write the year first, or state `date_order: dmy` or `date_order: mdy`")
            cause = Phrase(
                "{text} could be {one} or {other}",
                text=quoted(found[0]),
                one=_day_and_month(one, two),
                other=_day_and_month(two, one),
            )
            raise AmbiguousDate(Problem(cause, hint=hint))
        day_first = order == "dmy" if order else one > 12
        parts = found["last"], *((str(two), str(one)) if day_first else (str(one), str(two)))
    return _checked_day(*map(int, parts))


def _day_and_month(day: int, month: int) -> Phrase:
    names = {"en": calendar.month_abbr[month], "zh": str(month)}
    return Phrase("{day} {month}", day=day, month=names)


@cache
def _checked_day(year: int, month: int, day: int) -> date:
    if (
        year not in _YEARS
        or not 1 <= month <= 12
        or not 1 <= day <= calendar.monthrange(year, month)[1]
    ):
        written = f"{year}-{month:02}-{day:02}"
        refuse(Phrase("there is no day {day} between 1900 and 2199", day=written))
    return date(year, month, day)


def _since_midnight(clock: re.Match[str], text: str) -> int:
    if packed := clock["packed"]:
        hour, minute, second = int(packed[:2]), int(packed[2:4]), int(packed[4:])
    else:
        hour, minute, second = (int(clock[part] or 0) for part in ("hour", "minute", "second"))
    if hour > 23 or minute > 59 or second > 60:
        refuse(Phrase("{text} is not a time of day", text=quoted(text)))
    if half := (clock["half"] or clock["meridian"] or "").lower():
        hour = hour % 12 + (12 if half in ("下午", "pm") or hour > 12 else 0)
    # ADTD prints a fraction below zero with its sign in the place of the first digit.
    fraction = clock["fraction"] or ""
    nanoseconds = int(fraction.replace("-", "0")[:9].ljust(9, "0")) * (-1 if "-" in fraction else 1)
    seconds = 3600 * hour + 60 * minute + second - _offset(clock["offset"] or "+0")
    return seconds * SECOND + nanoseconds


def _offset(text: str) -> int:
    digits = text[1:].replace(":", "")
    hours, minutes = (digits, "0") if len(digits) < 3 else (digits[:-2], digits[-2:])
    return (3600 * int(hours) + 60 * int(minutes)) * (-1 if text[0] == "-" else 1)


def on_clock(times: Times, zone: tzinfo) -> Column:
    """The times as the zone's clock shows them."""
    if not times.zoned.any() or zone is UTC:
        return times.values
    import pandas as pd

    local = pd.to_datetime(times.values, unit="ns", utc=True).tz_convert(zone).tz_localize(None)
    return np.where(times.zoned, local.to_numpy("datetime64[ns]").view(np.int64), times.values)


def as_text(moment: int) -> str:
    return f"{datetime(1970, 1, 1) + timedelta(seconds=int(moment) // SECOND)}"
