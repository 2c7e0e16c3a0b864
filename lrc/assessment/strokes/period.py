"""The observed period. It is stated, never guessed: the first storm is not the first day."""

import re
from dataclasses import dataclass
from datetime import date, timedelta
from fractions import Fraction

import numpy as np

from lrc.assessment.schema import PartFile
from lrc.engine.columns import Column
from lrc.errors import located, refuse
from lrc.language.source.yaml_tree import Text
from lrc.phrases import Phrase
from lrc.readers.times import parse_day, start_of


@dataclass(frozen=True)
class Period:
    """The days of observation, from the first to the last, both included."""

    first: date
    last: date

    def among(self, times: Column) -> slice:
        """Those of the sorted times that it holds."""
        return slice(*np.searchsorted(times, [start_of(self.first), start_of(self._end)]))

    def years(self) -> Fraction:
        """Its length in years.

        From a day to the eve of its anniversary is one year, leap or not.
        """
        *_, begun, next_one = starts = self.anniversaries()
        return len(starts) - 2 + Fraction((self._end - begun).days, (next_one - begun).days)

    def empty_years(self, times: Column) -> list[str]:
        """The years of the period in which none of the sorted times falls."""
        starts = self.anniversaries()
        counts = np.diff(np.searchsorted(times, [start_of(min(day, self._end)) for day in starts]))
        return [str(start.year) for start, count in zip(starts, counts, strict=False) if not count]

    @property
    def _end(self) -> date:
        return self.last + timedelta(days=1)

    def anniversaries(self) -> list[date]:
        """The starts of its years, up to the first that is not before the end.

        29 February returns on 1 March.
        """
        starts = [self.first]
        while starts[-1] < self._end:
            month = date(self.first.year + len(starts), self.first.month, 1)
            starts.append(month + timedelta(days=self.first.day - 1))
        return starts


def stated_period(part: Text, title: Phrase, source: PartFile) -> Period:
    """The period that `from` and `to` give. A year stands for the whole of it."""
    if source.first is None or source.last is None:
        hint = Phrase(
            "add the first and last day of observation, as in `from: 2014-01-01` and `to:"
            " 2014-12-31`; the first and last record would make it too short"
        )
        cause = Phrase("the period that the {part} cover is not stated", part=title)
        refuse(cause, part.place, hint)
    return period_of(source.first, source.last)


def period_of(first: Text, last: Text) -> Period:
    period = Period(_day(first, "-01-01"), _day(last, "-12-31"))
    if period.last < period.first:
        cause = Phrase("the period ends before {first}, when it begins", first=period.first)
        refuse(cause, last.place)
    return period


def _day(text: Text, of_whole_year: str) -> date:
    with located(text.place):
        return parse_day(text + of_whole_year if re.fullmatch(r"\d{4}", text) else text)
