"""Units with exact factors. pint does the algebra; it never sees a user's raw text."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cache
from pathlib import Path
from typing import Any

import yaml
from pint.util import ParserHelper, UnitsContainer

from lrc.errors import InputError, closest, did_you_mean, quoted, refuse
from lrc.language.source.schema import Member
from lrc.phrases import Phrase, in_each_language
from lrc.text import plain

MOST_EXPONENT = 12
_LONGEST = 80
_POWERS = {"square": 2, "sq": 2, "平方": 2, "cubic": 3, "立方": 3}
_TOKEN = re.compile(
    r"(?P<over>/|\bper\b|每)|(?P<times>[\s·⋅•∙*×.()\[\]]|\band\b|\bof\b)"
    r"|(?P<ten>10\^\d{1,2}(?!\d)|1(?:[, ]?0){0,9}(?![\d^])|0\.0{0,5}1(?!\d))"
    r"|(?P<power>square\b|sq(?=\W|km|m)|[平立]方)"
    r"|(?P<word>(?:(?!每|[平立]方)[^\W\d])+|[%‰°¥])(?:\^?(?P<exponent>-?\d{1,2})(?!\d))?"
)
# No Chinese unit ends in one of these, so a space after it lies inside the unit.
_SPACED = re.compile(r"(?<=[十百千万亿平立方公])\s+(?=[十百千万亿平方公里米顷亩元人])")
_PLAIN_NUMBER = Phrase("a plain number")
_HOW_TO_WRITE = Phrase("write it like kA, km2 or person/km2")
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def closed_up(text: str) -> str:
    """A text without the spaces that yearbooks set inside a unit, as in 亿 元."""
    return text if text.isascii() else _SPACED.sub("", text)


@dataclass(frozen=True)
class Unit:
    """A unit: its size in base units, its dimensions, and how it was spelled."""

    size: Fraction
    dimensions: UnitsContainer
    text: str = field(default="", compare=False)

    def __mul__(self, other: "Unit") -> "Unit":
        text = "·".join(filter(None, (self.text, other.text)))
        return Unit(self.size * other.size, self.dimensions * other.dimensions, text)

    def __truediv__(self, other: "Unit") -> "Unit":
        below = f"({other.text})" if re.search("[·/]", other.text) else other.text
        text = f"{self.text}/{below}" if below else self.text
        return Unit(self.size / other.size, self.dimensions / other.dimensions, text)

    def __pow__(self, exponent: int) -> "Unit":
        text = f"({self.text})^{exponent}" if self.text else ""
        return Unit(self.size**exponent, self.dimensions**exponent, text)

    def __str__(self) -> str:
        return self.text or _PLAIN_NUMBER

    @property
    def highest_power(self) -> Fraction:
        return max((abs(Fraction(str(n))) for n in self.dimensions.values()), default=Fraction())

    def factor_to(self, other: "Unit") -> Fraction | None:
        return self.size / other.size if self.dimensions == other.dimensions else None


def _dimensions(powers: Any) -> UnitsContainer:
    return UnitsContainer({name: Fraction(n) for name, n in powers.items()}, non_int_type=Fraction)


ONE = Unit(Fraction(1), _dimensions({}))


@dataclass(frozen=True)
class _NamedUnit:
    """A unit that has a name, with its spellings."""

    unit: Unit
    spellings: tuple[str, ...]
    shown: dict[str, str]
    counted: bool = False
    multiple: bool = False


@cache
def _built_in() -> tuple[_NamedUnit, ...]:
    text = Path(__file__).with_suffix(".yaml").read_text("utf-8")
    table = yaml.load(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    known: dict[str, _NamedUnit] = {}
    for name, entry in table.items():
        defined: Any = ParserHelper.from_string(entry["is"], Fraction)
        unit = Unit(Fraction(defined.scale), ONE.dimensions)
        for word, power in defined.items():
            base = known[word].unit if word in known else Unit(Fraction(1), _dimensions({word: 1}))
            unit *= base ** int(power)
        shown = {language: entry.get(language, entry["spellings"][0]) for language in ("en", "zh")}
        spellings = tuple(map(plain, entry["spellings"]))
        known[name] = _NamedUnit(unit, spellings, shown, "counted" in entry, "multiple" in entry)
    return tuple(known.values())


def _counted(thing: Member) -> _NamedUnit:
    shown = {code: thing.label.of(code) if thing.label else thing.name for code in ("en", "zh")}
    unit = Unit(Fraction(1), _dimensions({f"[{thing.name}]": 1}))
    return _NamedUnit(unit, (thing.name, *map(plain, thing.aliases), *shown.values()), shown, True)


class Units:
    """The units that one rule set knows, by every spelling that it accepts."""

    def __init__(self, counts: Iterable[Member] = ()) -> None:
        known = [*map(_counted, counts), *_built_in()]
        self._exact = {spelling: entry for entry in known for spelling in entry.spellings}
        # Single letters keep their case: A is not a.
        self._loose = {s.casefold(): entry for s, entry in self._exact.items() if len(s) > 1}
        self._multiples = [s for s, entry in self._exact.items() if entry.multiple]
        self._counted = {name for e in known if e.counted for name in e.unit.dimensions}

    def parse(self, text: str) -> Unit:
        """The unit that a text spells.

        Whatever follows a slash is below it, so 次/km²·a is per km² and year.
        """
        spelled = re.sub(r"^['’]?000s?(?!\S)", "1000", closed_up(plain(text)).replace("**", "^"))
        unit, sign, power, position = ONE, 1, 1, 0
        while position < len(spelled):
            token = _TOKEN.match(spelled, position)
            if not token or len(spelled) > _LONGEST:
                refuse(Phrase("{text} is not a unit", text=quoted(text)), hint=_HOW_TO_WRITE)
            position = token.end()
            if token["over"]:
                sign = -1
            elif token["power"]:
                power = _POWERS[token["power"]]
            elif ten := token["ten"]:
                zeros = int(ten[3:]) if "^" in ten else ten.count("0") * (-1 if "." in ten else 1)
                unit *= Unit(Fraction(10) ** (sign * zeros), ONE.dimensions)
            elif token["word"]:
                multiple, named = self._word(token["word"])
                exponent = power * int(token["exponent"] or 1)
                if not 0 < abs(exponent) <= MOST_EXPONENT:
                    cause = Phrase(
                        "{text} is not a unit: its exponent is out of range", text=quoted(text)
                    )
                    refuse(cause)
                unit *= multiple**sign * named ** (sign * exponent)
                power = 1
        if power != 1 or spelled.endswith(("/", "per", "每")):
            refuse(Phrase("{text} is not a whole unit", text=quoted(text)))
        return Unit(unit.size, unit.dimensions, str(text).strip())

    def knows(self, text: str) -> bool:
        try:
            self.parse(text)
        except InputError:
            return False
        return True

    def factor_for_data(self, given: Unit, wanted: Unit) -> Fraction | None:
        """The factor from a unit of the data to the wanted one, or None.

        Data may leave out what is counted: /km2 will do for person/km2, and 万 for person.
        亿 will do for 亿元, but `million` names no currency.
        """
        left_out = wanted.dimensions / given.dimensions
        if dict(left_out) == {"[money]": 1} and re.match("[十百千]?[万亿]", given.text):
            return given.size / wanted.size
        implied = all(
            name in self._counted and name not in given.dimensions and power == 1
            for name, power in left_out.items()
        )
        a_share = bool(left_out) and not given.dimensions and given.size < 1
        return given.size / wanted.size if implied and not a_share else None

    def is_count(self, unit: Unit) -> bool:
        return unit.size == 1 and all(
            name in self._counted and power == 1 for name, power in unit.dimensions.items()
        )

    def shown(self, unit: Unit, language: str) -> str:
        """A unit as reports print it."""

        def show(token: re.Match[str]) -> str:
            known = self._exact.get(token["word"] or "")
            if not known:
                return token[0]
            return known.shown[language] + (token["exponent"] or "").translate(_RAISED)

        return _TOKEN.sub(show, plain(unit.text))

    def phrase(self, unit: Unit) -> Phrase:
        """A unit for a message: as the rule file spells it in English, as printed in Chinese."""
        return in_each_language(lambda each: unit.text if each == "en" else self.shown(unit, each))

    def _word(self, word: str) -> tuple[Unit, Unit]:
        if known := self._exact.get(word) or self._loose.get(word.casefold()):
            return ONE, known.unit
        for multiple in self._multiples:
            if word.startswith(multiple) and (known := self._exact.get(word[len(multiple) :])):
                return self._exact[multiple].unit, known.unit
        hint = did_you_mean(closest(word, self._exact)) or _HOW_TO_WRITE
        refuse(Phrase("{word} is not a known unit", word=quoted(word)), hint=hint)
