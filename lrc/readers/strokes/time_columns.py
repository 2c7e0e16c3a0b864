"""A stroke's time, from however many columns it is spread over."""

import re
from collections.abc import Collection
from dataclasses import replace
from decimal import Decimal

import numpy as np

from lrc.engine.columns import Column
from lrc.language.source.yaml_tree import Text
from lrc.language.values.fields import Field
from lrc.language.values.intervals import parse_interval
from lrc.language.values.units import Units
from lrc.notes import Notes
from lrc.phrases import Phrase
from lrc.readers.options import Options
from lrc.readers.tables.table import Faults, Table
from lrc.readers.times import SECOND, split_day
from lrc.text import folded

DAY_PARTS, CLOCK_PARTS = ("year", "month", "day"), ("hour", "minute", "second")
FRACTIONS = {"millisecond": "ms", "microsecond": "us", "nanosecond": "ns"}
_FRACTION_LABELS = {"millisecond": "毫秒", "microsecond": "微秒", "nanosecond": "纳秒"}


def is_timed(found: Collection[str]) -> bool:
    has_day = "date" in found or set(DAY_PARTS) <= set(found)
    return "time" in found or (has_day and set(CLOCK_PARTS) <= set(found))


def time_column(table: Table) -> str:
    """The field to name if a time is faulty."""
    return next(name for name in ("time", "date", "year") if name in table.found)


def time_texts(table: Table) -> list[str]:
    """Each row's time as one text."""
    found, days = table.found, None
    if set(DAY_PARTS) <= set(found):
        parts = zip(*map(table.texts, DAY_PARTS), strict=True)
        days = ["-".join(part.removesuffix(".0").zfill(2) for part in row) for row in parts]
    elif "date" in found and found["date"] != found.get("time"):
        days = table.texts("date")
    texts = table.texts("time") if "time" in found else None
    joined = list(map(_on_day, days, texts)) if days and texts else days or texts or []
    if "second" in found:
        clock = [
            table.texts(part) if part in found else [None] * len(table) for part in CLOCK_PARTS
        ]
        joined = list(map(_with_clock, joined, *clock))
    return joined


def _on_day(day: str, clock: str) -> str:
    if re.fullmatch(r"[1-7][0-9]{4}", day) and re.fullmatch(r"0|0\.[0-9]+", clock):
        return str(Decimal(day) + Decimal(clock))
    if split_day(clock):
        return clock
    # A spreadsheet drops the leading zeros of 080202.
    clock = clock.zfill(6) if clock.isdecimal() and len(clock) > 4 else clock
    return f"{day.removesuffix(' 00:00:00')} {clock}"


def _with_clock(text: str, *columns: str | None) -> str:
    """A time with its clock taken from columns of their own.

    Columns of hours, minutes and seconds are finer than a time that stops at the hour.
    """
    day, rest = split_day(text) or (text, "")
    if re.search(r"[.,]\d*[1-9]", rest):
        return text
    written = re.match(r"\D*(\d\d?)?:?(\d\d)?:?(\d\d)?(?:[.,]\d+)?(.*)", rest, re.S)
    assert written
    hour, minute, second = (
        (own or "") if column is None else column.removesuffix(".0")
        for own, column in zip(written.groups(), columns, strict=False)
    )
    whole, point, fraction = second.replace(",", ".").partition(".")
    clock = ":".join(part.zfill(2) if part else "?" for part in (hour, minute, whole))
    return f"{day} {clock}{point}{fraction}{written[4]}"


def says_utc(table: Table, name: str) -> bool:
    header = folded(table.headers[table.found[name]].text)
    return bool(re.search(r"(utc|gmt|世界时间?)[)\]]?$|^(utc|gmt)\D*$", header))


def with_fraction_unit(table: Table) -> Options:
    """The options, with the unit of a column MINISECOND.

    The three-dimensional network of the Chinese Academy of Sciences counts it in 100 ns.
    """
    options, column = table.options, table.found.get("millisecond")
    if column is None or "millisecond" in options.units:
        return options
    header = table.headers[column]
    if header.bare != "minisecond" or not any(
        re.fullmatch(r"\d{7}(\.0)?", cell) for cell in table.texts("millisecond")
    ):
        return options
    table.notes.tell(table.file, "fraction_unit", column=header.text)
    return options.model_copy(update={"units": {**options.units, "millisecond": Text("100 ns")}})


def add_fractions(table: Table, times: Column) -> tuple[Column, Faults]:
    """Adds a column of milliseconds, or the like, to times that stop at the second."""
    name = next((name for name in FRACTIONS if name in table.found), None)
    if name is None:
        return times, {}
    units = Units()
    under_a_second = parse_interval(Text("0 .. < 1"))
    field = Field(name, units.parse("s"), units, range=under_a_second, label=_FRACTION_LABELS[name])
    stated = table.options.model_copy(
        update={"units": FRACTIONS | dict(table.options.units.items())}
    )
    fractions, faults = replace(table, options=stated, notes=Notes()).values_and_faults(field)
    hint = Phrase(
        "if it counts tenths of a microsecond, state `units: {{{name}: 100 ns}}`", name=name
    )
    faults = {position: replace(fault, hint=hint) for position, fault in faults.items()}
    nanoseconds = np.rint(np.nan_to_num(fractions) * SECOND).astype(np.int64)
    return np.where(times % SECOND, times, times + nanoseconds), faults
