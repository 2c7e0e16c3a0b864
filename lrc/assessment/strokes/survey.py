"""What is kept of all strokes to judge them, and the doubts that concern no single subject."""

from collections import Counter
from dataclasses import dataclass, field
from datetime import date, timedelta
from functools import cached_property

import numpy as np

from lrc.assessment.strokes.gaps_in_time import Gap, gaps_in_time
from lrc.assessment.strokes.period import Period
from lrc.assessment.strokes.repeats import repeats_in, sample_for_repeats
from lrc.engine.columns import Column, Mask
from lrc.notes import Notes
from lrc.readers.strokes.disk_sort import Batch
from lrc.readers.strokes.read import Strokes
from lrc.readers.times import DAY, SECOND, as_text

_HOUR = 3_600 * SECOND
_MOST_SAMPLED = 400_000
_SCRAMBLE = np.uint64(0x9E3779B97F4A7C15)
# Over land, storms are commonest in these hours of the sun's day, and rarest in the morning.
_AFTERNOON = (13, 20)
_LEAST_OFFSET = timedelta(hours=5)
# Storms do come by night in and around the Sichuan basin: west, south, east and north.
_NIGHT_STORMS = (97, 24, 110, 34)
_FEWEST_STROKES, _FEWEST_CURRENTS = 100, 10
# If one stroke in a hundred is positive, so many have none once in some 150 times.
_FEWEST_NEGATIVE = 500
_FEW_ZEROS = 0.005


def sampled(strokes: Batch, total: int) -> Mask:
    """Which strokes show where all lie. Each decides for itself, so that batches do not matter."""
    most = min(2**64 * _MOST_SAMPLED // max(total, 1), 2**64 - 1)
    own = strokes["time"].view(np.uint64) ^ strokes["latitude"].view(np.uint64)
    return np.asarray(own * _SCRAMBLE <= np.uint64(most))


@dataclass
class Survey:
    """The strokes of each hour since 1970, and a sample in which repeats show, batch by batch."""

    hourly: list[Column] = field(default_factory=list)
    samples: list[Batch] = field(default_factory=list)

    @classmethod
    def of(cls, strokes: Batch, total: int) -> "Survey":
        """Of one batch, out of so many strokes in all."""
        if not len(time := strokes["time"]):
            return cls()
        hours = np.arange(time[0] // _HOUR, time[-1] // _HOUR + 2)
        counts = np.diff(np.searchsorted(time, hours * _HOUR))
        hourly = np.column_stack([hours[:-1], counts])[counts > 0]
        return cls([hourly], [sample_for_repeats(strokes, total)])

    def add(self, later: "Survey") -> None:
        self.hourly += later.hourly
        self.samples += later.samples

    @cached_property
    def sample(self) -> Batch:
        return {name: np.concatenate([s[name] for s in self.samples]) for name in self.samples[0]}

    def gaps_between_ends(self) -> list[Gap]:
        """The gaps in time that show with no period stated."""
        if not self.samples or not len(self.sample["time"]):
            return []
        by_day = Counter[int]()
        for hour, count in np.concatenate(self.hourly).tolist():
            by_day[hour // 24] += count
        first, last = (date(1970, 1, 1) + timedelta(end(by_day)) for end in (min, max))
        return gaps_in_time(Period(first, last), by_day, float(np.median(self.sample["latitude"])))

    def note(self, notes: Notes, file: str, strokes: Strokes, counted: bool, dated: bool) -> None:
        """The doubts on all strokes. The result may rest on their being `counted`, or `dated`."""
        _note_currents(notes, file, strokes)
        if not self.samples or not len(self.sample["time"]):
            return
        repeats = repeats_in(self.sample)
        for repeat in sorted(repeats, key=lambda repeat: -repeat.share)[:2]:
            one, other = map(as_text, repeat.times)
            share = f"{100 * repeat.share:.1f}"
            if repeat.hours:
                values = {"hours": repeat.hours, "one": one, "other": other}
                notes.doubt(file, "strokes_shifted", share=share, **values)
            else:
                add = notes.doubt if counted else notes.find
                add(file, "strokes_repeated", share=share, one=one)
        if repeats:
            return
        add, ahead = notes.doubt if dated else notes.find, strokes.ahead_of_utc
        late = -max(ahead, timedelta())
        if afternoon := self._afternoon_share(ahead, strokes.zone_offset):
            add(file, "times_look_utc", zone=strokes.zone_name, share=round(100 * afternoon))
        elif not self._has_night_storms() and (afternoon := self._afternoon_share(ahead, late)):
            values = {"hours": f"{ahead / timedelta(hours=1):g}", "share": round(100 * afternoon)}
            add(file, "times_look_late", zone=strokes.zone_name, **values)

    def _has_night_storms(self) -> bool:
        west, south, east, north = _NIGHT_STORMS
        longitude, latitude = (np.median(self.sample[name]) for name in ("longitude", "latitude"))
        return bool(west < longitude < east and south < latitude < north)

    def _afternoon_share(self, ahead: timedelta, shift: timedelta) -> float | None:
        """How much lightning would fall in the afternoon if the times were shifted, if that tells.

        The stated clock is so far `ahead` of UTC.
        """
        hours, which = np.unique(np.concatenate(self.hourly)[:, 0], return_inverse=True)
        counts = np.bincount(which, np.concatenate(self.hourly)[:, 1])
        if abs(shift) < _LEAST_OFFSET or counts.sum() < _FEWEST_STROKES:
            return None
        # The root keeps one great storm from outvoting the rest.
        weights = np.sqrt(counts) / np.sqrt(counts).sum()
        longitude = np.median(self.sample["longitude"])
        stated = hours + 0.5 + longitude / 15 - ahead / timedelta(hours=1)
        if_shifted, as_stated = (
            weights[(solar % 24 >= _AFTERNOON[0]) & (solar % 24 < _AFTERNOON[1])].sum()
            for solar in (stated + shift / timedelta(hours=1), stated)
        )
        by_day = np.bincount((hours - hours[0]) * _HOUR // DAY, weights)
        storms = 1 / (by_day @ by_day)
        is_telling = storms > 2.5 and if_shifted > 0.4 + 1 / storms and if_shifted > 1.8 * as_stated
        return float(if_shifted) if is_telling else None


def _note_currents(notes: Notes, file: str, strokes: Strokes) -> None:
    signs = strokes.record_counts.signs
    if signs["zero"]:
        add = notes.doubt if signs["zero"] >= _FEW_ZEROS * signs.total() else notes.find
        columns = sorted(strokes.record_counts.zero_columns)
        add(file, "zero_current", count=signs["zero"], column=columns)
    if signs["positive"] >= _FEWEST_CURRENTS and not signs["negative"]:
        notes.doubt(file, "currents_all_positive", count=signs["positive"])
    if signs["negative"] >= _FEWEST_NEGATIVE and not signs["positive"]:
        notes.doubt(file, "currents_all_negative", count=signs["negative"])
