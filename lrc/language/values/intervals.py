"""Ranges as standards print them: "< 5", "5 .. 9.9", "> 5 .. 20", "5 .. < 20", ">= 10"."""

import math
import re
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import Any

from lrc.errors import Place, located, quoted, refuse
from lrc.language.source.yaml_tree import Text, typing_hint
from lrc.language.values.numbers import NUMBER, exact, first_float
from lrc.phrases import NOTHING, Phrase
from lrc.text import plain

_ABOVE, _BELOW, _TO = r">=|≥|>", r"<=|≤|<", r"\.\.|~"
_RANGE = re.compile(
    rf"(?:(?P<low_sign>{_ABOVE})?\s*(?P<low>{NUMBER}))?\s*(?P<to>{_TO})?\s*"
    rf"(?:(?P<high_sign>{_BELOW})?\s*(?P<high>{NUMBER}))?"
)


@dataclass(frozen=True)
class Bound:
    """One end of a range, as it is printed."""

    value: Fraction
    included: bool
    text: str
    place: Place | None


@dataclass(frozen=True)
class Interval:
    """A range of numbers. An end that is None is open."""

    low: Bound | None
    high: Bound | None
    text: Text

    @cached_property
    def floats(self) -> tuple[float, float]:
        """The first float inside, and the first one beyond."""
        low, high = self.low, self.high
        return (
            first_float(low.value, low.included) if low else -math.inf,
            first_float(high.value, not high.included) if high else math.inf,
        )

    def __contains__(self, value: float | Fraction) -> bool:
        return self.floats[0] <= float(value) < self.floats[1]

    def excludes(self, values: Any) -> Any:
        """For an array: which values lie outside. A missing one does not."""
        return (values < self.floats[0]) | (values >= self.floats[1])


def parse_interval(text: Text) -> Interval:
    match = _RANGE.fullmatch(plain(text)) if len(text) < 200 else None
    if not match or not _well_formed(match):
        slip = typing_hint(text.place.source) if text.place else NOTHING
        hint = slip or Phrase('write it like "< 5", "5 .. 9.9" or "> 10", with no unit')
        refuse(Phrase("{text} is not a range", text=quoted(text)), text.place, hint)
    low, high = (_bound(text, match, side) for side in ("low", "high"))
    interval = Interval(low, high, text)
    if low and high and interval.floats[0] >= interval.floats[1]:
        hint = Phrase("the smaller number comes first; is a decimal point out of place?")
        refuse(Phrase("the range {text} holds no number", text=text), low.place, hint)
    return interval


def parse_values(text: Text) -> list[Interval]:
    """Listed numbers, each as an interval that holds it alone."""
    found = list(re.finditer(r"[^,，、\s]+", text))
    if not found:
        refuse(Phrase("this row lists no number"), text.place, Phrase('write it like "3, 4"'))
    bounds = [_number(text, match[0], True, *match.span()) for match in found]
    return [Interval(bound, bound, text) for bound in bounds]


def _well_formed(match: re.Match[str]) -> bool:
    if match["to"]:
        return bool(match["low"] and match["high"])
    if match["low"]:
        return bool(match["low_sign"] and not match["high"])
    return bool(match["high_sign"])


def _bound(text: Text, match: re.Match[str], side: str) -> Bound | None:
    if not match[side]:
        return None
    return _number(text, match[side], match[f"{side}_sign"] not in ("<", ">"), *match.span(side))


def _number(text: Text, number: str, included: bool, start: int, end: int) -> Bound:
    place = text.span(start, end)
    with located(place):
        return Bound(exact(plain(number)), included, plain(number), place)
