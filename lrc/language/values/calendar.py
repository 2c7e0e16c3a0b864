"""Days of the calendar and times of day. They are held as numbers, but never written as such."""

import re
from collections.abc import Iterable
from datetime import date, timedelta

from lrc.errors import quoted, refuse
from lrc.language.values.scales import Type
from lrc.phrases import Phrase
from lrc.text import plain

_EPOCH, _SPREADSHEET_EPOCH = date(1970, 1, 1), date(1899, 12, 30)
_YEAR_LAST = re.compile(r"(\d\d?)([-/.])(\d\d?)\2(\d{4})(?!\d)")
MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec".split()  # noqa: SIM905
_NAMED_MONTH = re.compile(
    rf"(?:(?P<before>\d\d?)[- ])?(?P<month>{'|'.join(MONTHS)})[a-z]{{0,6}}\.?[- ]"
    r"(?(before)|(?P<after>\d\d?),? )(?P<year>\d{4})(?!\d)"
)
_DAY = re.compile(
    r"(?:(\d{4})\s*[-/.年]\s*(\d\d?)\s*[-/.月]\s*(\d\d?)\s*日?|(\d{4})(\d\d)(\d\d)(?:\.0)?)"
    # A time in UTC says nothing of the local day.
    r"(?:[T ]*(?:[上下]午 ?)?(?<!\d)\d\d?(?::\d\d[\d:.]*|[时点][\d分秒]*)"
    r"(?: ?[AaPp][Mm])?(?: ?[-+](?!00)\d\d:?\d\d)?)?"
)


def is_day(kind: Type) -> bool:
    return "[calendar_day]" in getattr(kind, "dimensions", ())


def is_calendar(kind: Type) -> bool:
    return is_day(kind) or "[time_of_day]" in getattr(kind, "dimensions", ())


def read_day(text: str) -> float:
    """A typed date in days since 1970. A time after it is dropped; a serial number will do."""
    spelled = plain(text)
    if re.fullmatch(r"[2-7]\d{4}(\.\d+)?", spelled):
        return int(spelled[:5]) + (_SPREADSHEET_EPOCH - _EPOCH).days
    if found := _YEAR_LAST.match(spelled):
        one, two = int(found[1]), int(found[3])
        if one != two and max(one, two) <= 12:
            cause = Phrase("in {text}, the day could be first or second", text=quoted(text))
            refuse(
                cause,
                hint=Phrase(
                    "write the year first, or state `date_order: dmy` or `date_order: mdy`"
                ),
            )
        spelled = year_first(spelled, "dmy" if one > 12 else "mdy")
    elif found := _NAMED_MONTH.match(spelled.lower()):
        month, day = MONTHS.index(found["month"]) + 1, found["before"] or found["after"]
        spelled = f"{found['year']}-{month}-{day}{spelled[found.end() :]}"
    if found := _DAY.fullmatch(spelled):
        try:
            return (date(*map(int, filter(None, found.groups()))) - _EPOCH).days
        except ValueError:
            refuse(Phrase("there is no day {text}", text=quoted(text)))
    cause = Phrase("{text} is not a date", text=quoted(text))
    hint = Phrase("write the local day, year first: 2024-07-09")
    refuse(cause, hint=hint)


def order_shown(texts: Iterable[str]) -> str | None:
    """Whether a column's dates are `dmy` or `mdy`, if its days above 12 all stand in one place."""
    dates = filter(None, (_YEAR_LAST.match(plain(text)) for text in texts))
    pairs = {(int(found[1]), int(found[3])) for found in dates}
    orders = {"dmy" if one > 12 else "mdy" for one, two in pairs if max(one, two) > 12}
    return orders.pop() if len(orders) == 1 else None


def year_first(text: str, order: str) -> str:
    """A text that starts with a date such as 03/04/2014, as 2014-04-03. Any other stays."""
    if found := _YEAR_LAST.match(text.strip()):
        day, month = (found[1], found[3]) if order == "dmy" else (found[3], found[1])
        if int(month) <= 12:
            return f"{found[4]}-{month:0>2}-{day:0>2}{text.strip()[found.end() :]}"
    return text


def calendar_text(kind: Type, value: float) -> str:
    """A day, or a time of day in seconds, as it is written."""
    if is_day(kind):
        return str(_EPOCH + timedelta(days=int(value)))
    return f"{int(value) // 3600:02}:{int(value) // 60 % 60:02}:{int(value) % 60:02}"
