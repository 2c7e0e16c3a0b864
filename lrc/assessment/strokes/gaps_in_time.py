"""Stretches of the stated period for which records seem to be lacking.

Lightning comes in storms, so the evidence is in days with records rather than in strokes.
"""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import islice, pairwise

import numpy as np

from lrc.assessment.strokes.period import Period
from lrc.engine.columns import Column, Mask
from lrc.notes import Message

# The narrowest usual season, as a bell around midsummer, so that a quiet spring is no alarm.
_MIDSUMMER, _SEASON_WIDTH, _YEAR = 196, 38, 365.25
_HIGH_SEASON, _IN_SEASON = 0.45, 0.05
# Nearer to the equator, dry seasons come at any time of the year.
_LEAST_LATITUDE = 15
_FEWEST_DAYS, _SHORTEST_MONTH, _MONTH = 10, 28, 30
# A busy month has this many strokes, and this part of those of the busiest.
_MANY, _BUSY_SHARE = 100, 0.2
_SHORTEST_SEASON = 1 / 5
_RARE = 0.001
# Apart from the luck of single storms, years are taken to differ by this much, on a log scale.
_CLIMATE = 0.2


@dataclass(frozen=True)
class Gap:
    """Which days of the period lack records, and what to say of them."""

    days: Mask
    message: Message


def gaps_in_time(period: Period, by_day: Mapping[int, int], latitude: float) -> list[Gap]:
    """`by_day` counts the strokes of the period, by days since 1970."""
    days = np.arange(np.datetime64(period.first), np.datetime64(period.last) + 1)
    counts = np.zeros(len(days), np.int64)
    counts[np.array(list(by_day)) - days[0].astype(int)] = list(by_day.values())
    record = _Record(days, counts, latitude)
    first, last = np.flatnonzero(counts)[[0, -1]]
    thin = [*islice(_thin_years(record, period), 1)]
    gaps = [*thin, *_empty_stretches(record, thin[0].days if thin else record.between(0, 0))]
    is_short = counts.sum() >= _MANY and last + 1 - first < len(days) * _SHORTEST_SEASON
    # What is lacking at one end only is better said as that.
    if is_short and len(gaps) != 1:
        span = {"first": str(days[first]), "last": str(days[last])}
        return [Gap(~record.between(first, last + 1), Message("short_span", span))]
    return gaps


@dataclass(frozen=True)
class _Record:
    """The strokes of each day of the period."""

    days: Column
    counts: Column
    latitude: float

    def between(self, start: int, stop: int) -> Mask:
        return np.asarray((np.arange(len(self.days)) >= start) & (np.arange(len(self.days)) < stop))

    @cached_property
    def months(self) -> Column:
        """Each day's month, counted from the period's first."""
        months = self.days.astype("M8[M]")
        return np.asarray((months - months[0]).astype(np.intp))

    @cached_property
    def monthly(self) -> Column:
        return np.bincount(self.months, self.counts)

    @cached_property
    def season(self) -> Column:
        """How likely a storm is on each day, from 0 to 1."""
        if abs(self.latitude) < _LEAST_LATITUDE:
            return np.zeros(len(self.days))
        peak = _MIDSUMMER + (self.latitude < 0) * _YEAR / 2
        apart = (self.days.astype(int) - peak + _YEAR / 2) % _YEAR - _YEAR / 2
        return np.asarray(np.exp(-((apart / _SEASON_WIDTH) ** 2) / 2))

    def share_of_season(self, days: slice) -> float:
        return float(self.season[days].sum() / (_SEASON_WIDTH * math.sqrt(2 * math.pi)))

    @cached_property
    def in_high_season(self) -> Mask:
        """Which months lie wholly in the period, and at the height of the season."""
        lengths = np.bincount(self.months)
        return np.asarray(
            (lengths >= _MONTH) & (np.bincount(self.months, self.season) > _HIGH_SEASON * lengths)
        )

    @cached_property
    def active(self) -> Mask:
        """The days with records. A summer month with only a stray record or two has none."""
        few_days = np.bincount(self.months, self.counts > 0) <= 2
        only_strays = self.in_high_season & few_days & (self.monthly < self.monthly.max() / 100)
        return np.asarray((self.counts > 0) & ~only_strays[self.months])

    def whole_months(self, start: int, stop: int) -> Column:
        inside = np.bincount(self.months[start:stop], minlength=len(self.monthly))
        return np.flatnonzero((inside == np.bincount(self.months)) & (inside >= _SHORTEST_MONTH))

    def named(self, months: Column) -> list[str]:
        """Runs of these months, without those of the winter unless there are no others."""
        season = np.bincount(self.months, self.season) / np.bincount(self.months)
        stormy = months[season[months] > _IN_SEASON]
        names = self.days[0].astype("M8[M]") + (stormy if len(stormy) else months)
        runs = np.split(names, np.flatnonzero(np.diff(names).astype(int) > 1) + 1)
        return [" ~ ".join(dict.fromkeys((str(run[0]), str(run[-1])))) for run in runs]

    def is_busy(self, day: int) -> bool:
        """Whether the month of a day is busy, beside those within half a year of it."""
        month = self.months[day]
        busiest = self.monthly[max(month - 6, 0) : month + 7].max()
        return bool(self.monthly[month] >= max(_MANY, _BUSY_SHARE * busiest))


def _thin_years(record: _Record, period: Period) -> Iterator[Gap]:
    """Years that have far fewer strokes than the fuller half: the period's, then the calendar's."""
    calendar = Period(period.first.replace(month=1, day=1), period.last)
    for starts in (period.anniversaries(), calendar.anniversaries()):
        years = {}
        for start, end in pairwise(starts):
            first, stop = ((day - period.first).days for day in (start, end))
            days = slice(max(first, 0), stop)
            # A year that the period cuts short counts if it has nearly all of its season.
            if (first >= 0 and stop <= len(record.days)) or record.share_of_season(days) > 0.9:
                years[str(start.year)] = days
        if len(years) > 1:
            yield from _far_below(record, years)


def _far_below(record: _Record, years: Mapping[str, slice]) -> Iterator[Gap]:
    daily = [record.counts[days].astype(float) for days in years.values()]
    strokes = np.array([int(counts.sum()) for counts in daily])
    storms = np.array([np.count_nonzero(counts) for counts in daily])
    usual, usual_storms = (np.median(np.sort(n)[len(n) // 2 :]) for n in (strokes, storms))
    # Where one storm can be most of a year's strokes, real years differ more.
    luck = np.median([counts @ counts / max(counts.sum(), 1) ** 2 for counts in daily])
    least = np.clip(math.exp(-3 * math.sqrt(luck + _CLIMATE**2)), 1 / 4, 2 / 5)
    is_low = (strokes < usual * least) & ((storms < usual_storms / 2) | (usual >= 10 * _MANY))
    thin = np.flatnonzero(is_low | (strokes < usual / 8))
    if len(thin) and usual_storms >= 5:
        named = [list(years)[n] for n in thin]
        days = np.any([record.between(years[n].start, years[n].stop) for n in named], axis=0)
        values = {"years": named, "counts": list(map(str, strokes[thin])), "usual": round(usual)}
        yield Gap(days, Message("thin_years", values))


def _empty_stretches(record: _Record, skipped: Mask) -> Iterator[Gap]:
    """The runs of days without records that neither the season nor chance explains."""
    days, size = record.days, len(record.days)
    edges = np.flatnonzero(np.diff(~record.active & ~skipped, prepend=False, append=False))
    found: dict[str, tuple[Mask, list[str]]] = {}
    for start, stop in edges.reshape(-1, 2).tolist():
        if stop - start < _FEWEST_DAYS or not _Pause(record, start, stop, skipped).is_unlikely():
            continue
        own, first, last = record.between(start, stop), days[start], days[stop - 1]
        whole = record.whole_months(start, stop)
        months = record.named(whole) if len(whole) else [f"{first} ~ {last}"]
        if start == 0:
            yield Gap(own, Message("records_start_late", {"day": str(last + 1), "months": months}))
        elif stop == size:
            yield Gap(own, Message("records_end_early", {"day": str(first - 1), "months": months}))
        else:
            key = "empty_months" if len(whole) else "empty_weeks"
            all_days, names = found.get(key, (own, []))
            found[key] = all_days | own, names + months
    for key, (all_days, names) in found.items():
        yield Gap(all_days, Message(key, {key.removeprefix("empty_"): names}))


class _Pause:
    """A run of days without records, beside the other days but for the `skipped` ones."""

    def __init__(self, record: _Record, start: int, stop: int, skipped: Mask) -> None:
        self.record, self.length, self.season = record, stop - start, record.season[start:stop]
        others = ~record.between(start, stop) & ~skipped
        self.storms = max(int(record.active[others].sum()), 1)
        self.years = max(len(others) / _YEAR, 1)
        # The days with storms that it would have had, at the rate of the other days.
        self.expected = self.storms * self.season.sum() / max(record.season[others].sum(), 1)
        self.months = record.whole_months(start, stop)
        self.share = record.share_of_season(slice(start, stop))
        flanks = {start - 1: slice(max(start - _MONTH, 0), start), stop: slice(stop, stop + _MONTH)}
        self.flanks = {
            day: f for day, f in flanks.items() if 0 <= day < len(others) and others[day]
        }
        self.daily = [record.active[flank].sum() / _MONTH for flank in self.flanks.values()]

    def is_unlikely(self) -> bool:
        return bool(self.flanks) and (
            self._borders_busy_month() or self._takes_much_of_season() or self._is_amid_storms()
        )

    def _expects(self, storms: float) -> bool:
        """More years give chance more tries."""
        return bool(self.expected >= storms + math.log(self.years))

    def _borders_busy_month(self) -> bool:
        record = self.record
        busy = [record.months[day] for day in self.flanks if record.is_busy(day)]
        if not len(self.months):
            is_like_one = self.length >= _SHORTEST_MONTH and self.season.mean() > _HIGH_SEASON
            return bool(busy and is_like_one and self._expects(4))
        if any(record.active[record.months == month].sum() >= _MONTH / 2 for month in busy):
            return True
        return (bool(busy) and self._expects(2.5)) or (max(self.daily) >= 0.6 and self._expects(2))

    def _takes_much_of_season(self) -> bool:
        if self.record.in_high_season[self.months].any() and self._expects(4):
            return True
        chance = (1 + self.expected / self.storms) ** -self.storms
        # Between storms, a real summer can have a pause of seven weeks.
        shortest, tries = (21, 1) if len(self.flanks) == 1 else (56, self.storms)
        return bool(self.length >= shortest and self.share >= 0.15 and chance * tries < _RARE)

    def _is_amid_storms(self) -> bool:
        """Whether the days around it have records too often, and too many, for such a pause."""
        if len(self.flanks) == 1 and self.season.max() < _HIGH_SEASON:
            return False
        counts = self.record.counts
        lost = np.mean([counts[flank].mean() for flank in self.flanks.values()]) * self.length
        # Dry spells last, so two days count as one.
        chance = (1 - min(self.daily)) ** (min(self.length, _MONTH) / 2)
        return bool(lost >= counts.sum() / self.years / 50 and chance < _RARE / self.years)
