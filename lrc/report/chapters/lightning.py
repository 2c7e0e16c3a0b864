"""The chapter on lightning in the period: when it came, how strong it was, and where it fell.

A result of an earlier release has only the counts by year, month, hour and whole size.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from lrc.explain.formatter import Formatter
from lrc.language.formulas.terms import Reading, Select, Term
from lrc.report.chapters.currents import Sizes, percent, size_chart, strength_blocks
from lrc.report.document import (
    Block,
    Cell,
    Column,
    Picture,
    Pictures,
    ReportTable,
    heading,
    paragraph,
)
from lrc.report.figures.bar_charts import DARK, LIGHT, WARM, bar_chart, rose
from lrc.result.outcome import Outcome

_BUSIEST = 3
_BUSY_HOURS = 6


def lightning_blocks(outcome: Outcome, formatter: Formatter) -> Iterator[Block]:
    for part, stored in outcome.histograms.items():
        by_flash = len(stored["months"]) > 1 and ("days" not in stored or _groups(outcome, part))
        if sum(stored["months"][by_flash]):
            yield from _Lightning(outcome, formatter, part, stored, int(by_flash)).blocks()


def _groups(outcome: Outcome, part: str) -> bool:
    """Whether the results rest on the first rows of groups, under the readings in force."""
    seen: set[Term] = set()
    waiting: list[Term] = list(outcome.program.results)
    while waiting:
        if (term := waiting.pop()) not in seen:
            seen.add(term)
            if isinstance(term, Select) and isinstance(reading := term.operands[0], Reading):
                waiting.append(term.operands[1 + outcome.choices[reading.name]])
            else:
                waiting += term.operands
    return not seen.isdisjoint(outcome.program.asked(part, "first_of_group"))


@dataclass(frozen=True)
class _Lightning:
    """One part's histograms in words and charts. `series` is 1 for flashes and 0 for strokes."""

    outcome: Outcome
    formatter: Formatter
    part: str
    stored: Mapping[str, Any]
    series: int

    def blocks(self) -> Iterator[Block]:
        say, stored = self.formatter.say, self.stored
        totals = [sum(own) for own in stored["months"]]
        key = "s_of_flashes" if self.series else "s_of_strokes"
        counted = say(key, strokes=totals[0], flashes=totals[-1])
        yield paragraph(say("space").join([*self._period(), counted]))
        yield heading(say("s_when" if len(self._years) > 1 else "s_when_in_a_year"))
        yield paragraph(say("space").join(self._when()))
        charts = [
            self._chart(key, bins)
            for key, bins in (
                ("years", self._years),
                ("months", range(1, 13)),
                ("hours", range(24)),
            )
            if len(bins) > 1
        ]
        names = self.outcome.program.names[self.part]
        sizes = {name: self._sizes(name) for name in stored.get("tenths", stored.get("sizes", ()))}
        currents = sizes.pop("current", None) if "tenths" in stored else None
        charts += (
            size_chart(own, names[name], self._noun, self.formatter)
            for name, own in sizes.items()
            if own.both.total
        )
        yield Pictures(charts)
        if "days" in stored:
            yield from self._days()
        if currents and currents.both.total:
            yield from strength_blocks(
                currents, names["current"], self._noun, totals[self.series], self.formatter
            )
        if "directions" in stored:
            yield from self._directions()

    @property
    def _noun(self) -> str:
        return self.formatter.say(("s_strokes", "s_flashes")[self.series])

    @property
    def _years(self) -> range:
        first = self.stored["first_year"]
        return range(first, first + len(self.stored["years"][0]))

    def _sizes(self, name: str) -> Sizes:
        if "tenths" in self.stored:
            return Sizes.in_tenths(self.stored["tenths"][name][self.series])
        return Sizes.in_whole_units(*self.stored["sizes"][name])

    def _period(self) -> list[str]:
        """The stated period, unless parts differ in it."""
        messages = (note.message for note in self.outcome.notes if note.message.key == "period")
        periods = set(map(self.formatter.tell, messages))
        return list(periods) if len(periods) == 1 else []

    def _when(self) -> Iterator[str]:
        say, names = self.formatter.say, self.formatter.say("months").split(",")
        years, months, hours = (
            self.stored[key][self.series] for key in ("years", "months", "hours")
        )
        yield from self._between_years("s_year_range", years)
        busiest = _ranked(months)[:_BUSIEST]
        yield say("s_peak_month", month=names[busiest[0]], share=percent(max(months) / sum(months)))
        if len(_ranked(months)) > _BUSIEST:
            share = percent(sum(months[at] for at in busiest) / sum(months))
            yield say("s_busy_months", months=[names[at] for at in sorted(busiest)], share=share)
        if 0 < len(quiet := [n for n, count in zip(names, months, strict=True) if not count]) <= 6:
            yield say("s_quiet_months", months=quiet)
        peak = _ranked(hours)[0]
        yield say("s_peak_hour", hour=peak, next=peak + 1, share=percent(max(hours) / sum(hours)))
        if len(_ranked(hours)) > _BUSY_HOURS:
            # A night's storms run past midnight.
            runs = [sum(np.roll(hours, -start)[:_BUSY_HOURS]) for start in range(24)]
            first, share = _ranked(runs)[0], percent(max(runs) / sum(hours))
            last = (first + _BUSY_HOURS - 1) % 24 + 1
            key = "s_busy_hours" if first < last else "s_busy_night"
            yield say(key, count=_BUSY_HOURS, first=first, last=last, share=share)

    def _between_years(self, key: str, counts: Sequence[int]) -> Iterator[str]:
        """The mean, the most and the fewest, of the years that can be compared."""
        whole = {str(y): counts[self._years.index(y)] for y in self.stored.get("whole_years", ())}
        if len(whole) > 1:
            most, fewest = max(whole.values()), min(whole.values())
            yield self.formatter.say(
                key,
                years=len(whole),
                mean=f"{sum(whole.values()) / len(whole):,.1f}",
                most=most,
                fewest=fewest,
                most_in=[year for year, count in whole.items() if count == most],
                fewest_in=[year for year, count in whole.items() if count == fewest],
            )

    def _chart(self, key: str, bins: range) -> Picture:
        say, counts = self.formatter.say, self.stored[key][: 1 + self.series]
        series = [(say("s_strokes"), LIGHT)] * self.series + [(self._noun, DARK)]
        if "positive" in self.stored:
            counts.append(self.stored["positive"][key][self.series])
            series.append((say("s_of_them_positive"), WARM))
        return bar_chart(say(f"s_{key}"), list(map(str, bins)), counts, series)

    def _days(self) -> Iterator[Block]:
        say, stored, days = self.formatter.say, self.stored, self.stored["days"]
        of_years = [[day for day in days if int(day[:4]) == year] for year in self._years]
        by_year = list(map(len, of_years))
        by_month = [sum(int(day[5:7]) == month for day in days) for month in range(1, 13)]
        sentences = [
            say("s_days_are", count=len(days)),
            *self._between_years("s_day_range", by_year),
        ]
        yield from (heading(say("s_days")), paragraph(say("space").join(sentences)))
        counts = dict(
            zip(("s_strokes", "s_flashes"), stored["years"][: 1 + self.series], strict=False)
        )
        if "positive" in stored:
            counts["s_of_them_positive"] = stored["positive"]["years"][self.series]
        counts["s_days"] = by_year
        labels = [say(key) for key in (*counts, "s_first_day", "s_last_day")]
        columns = [Column(label[0].upper() + label[1:], align="right", share=1) for label in labels]
        rows = [
            [
                Cell(str(year), "" if year in stored["whole_years"] else say("s_not_whole")),
                *(Cell(f"{each[at]:,}") for each in counts.values()),
                *(Cell(own[end] if own else "–") for end in (0, -1)),
            ]
            for at, (year, own) in enumerate(zip(self._years, of_years, strict=True))
        ]
        yield ReportTable([Column(say("s_year"), share=2), *columns], rows)
        key = [(say("s_days"), DARK)]
        charts = (
            ("s_days_by_year", self._years, by_year),
            ("s_days_by_month", range(1, 13), by_month),
        )
        yield Pictures(
            [
                bar_chart(say(title), list(map(str, bins)), [own], key)
                for title, bins, own in charts
                if len(bins) > 1
            ]
        )

    def _directions(self) -> Iterator[Block]:
        say, names, roses = self.formatter.say, self.formatter.say("s_compass").split(","), []
        for at, counts in enumerate(self.stored["directions"][self.series]):
            if ranked := _ranked(counts):
                title = say("s_rose", site=self.outcome.subjects.title(at))
                levels = sorted(set(counts) - {0}, reverse=True)[:2]
                note = say("semicolon").join(
                    say(key, ways=[names[way] for way in ranked if counts[way] == level])
                    for key, level in zip(("s_main_way", "s_second_way"), levels, strict=False)
                )
                counted = say("s_rose_key", counted=self._noun, count=sum(counts))
                roses.append(rose(title, names, counts, counted, note))
        yield from (heading(say("s_where")), paragraph(say("s_roses_are")), Pictures(roses))


def _ranked(counts: Sequence[int]) -> list[int]:
    """The positions of the counts above zero, the greatest first."""
    return [at for at in np.argsort(-np.array(counts), kind="stable").tolist() if counts[at]]
