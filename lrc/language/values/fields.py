"""What a column or a setting may hold, and how one typed value is read into it."""

import math
import re
from contextlib import suppress
from dataclasses import dataclass
from fractions import Fraction
from typing import NoReturn

from lrc.errors import InputError, one_of, quoted, range_of, refuse
from lrc.language.source.labels import titled
from lrc.language.values.calendar import is_day, read_day
from lrc.language.values.cell_marks import both_numbers, refuse_formula, without_mark
from lrc.language.values.intervals import Interval
from lrc.language.values.numbers import UNSIGNED, exact, printed_step, within_limits, written
from lrc.language.values.scales import NO_WORD, Scale, Type
from lrc.language.values.units import Unit, Units
from lrc.phrases import NOTHING, Phrase, in_each_language
from lrc.text import folded, plain

CHECK_THE_UNIT = Phrase("check the number and its unit")
_FRACTION_AS_TEXT = Phrase(
    "a spreadsheet turns 1/3 into a date: give the cell the format Text and type it again,"
    " or type =1/3"
)
_BLANKS = frozenset({"", "na", "n/a", "#n/a", "nan", "null", "—", "——", "–", "/", "...", "缺测"})
_QUANTITY = re.compile(
    rf"([-+]?{UNSIGNED})(?:\.(?!\S))?(?:\s*[×x*]\s*10\^([-+]?\d+))?\s*(.*)", re.S
)
_ANGLE = re.compile(
    r"(?P<sign>-)?(?P<degrees>[\d.]+)\s*(?:[°度]\s*(?:(?P<minutes>[\d.]+)\s*['′’分]\s*"
    r"(?:(?P<seconds>[\d.]+)\s*(?:[\"”秒]|''|′′)\s*)?)?)?(?P<side>[NSEW])?"
)
_TENTHS = re.compile(r"^(0\.0?1)?\s*(.*)", re.S)
_FRACTION = re.compile(rf"(?:0 )?({UNSIGNED}) ?[/⁄∕] ?({UNSIGNED})")
_LIKE_A_DATE = re.compile(r"\d+([-/.])\d+\1\d+( [\d:]+)?|.*\d月.*|\d+-[A-Za-z]{3}|[A-Za-z]{3}-\d+")
_FILL = re.compile(r"-?9{3,}(\.[09]*)?|32766|32767|-32768|65535|-?[\d.]+e\+?\d\d\d?")


def is_blank(text: str) -> bool:
    return folded(text) in _BLANKS


@dataclass(frozen=True)
class Field:
    """A column or a setting: its name, its type, its headers and its limits."""

    name: str
    type: Type
    units: Units
    headers: tuple[str, ...] = ()
    unit_aliases: tuple[str, ...] = ()
    range: Interval | None = None
    usual: Interval | None = None
    credible: Interval | None = None
    label: str = ""
    near_headers: tuple[tuple[str, Phrase], ...] = ()  # each with how it differs
    is_amount: bool = False
    takes_fractions: bool = False

    @property
    def title(self) -> Phrase:
        """How a message names it."""
        return titled(self.name, self.label)

    @property
    def nothing(self) -> float:
        return NO_WORD if isinstance(self.type, Scale) else math.nan

    @property
    def is_number(self) -> bool:
        return isinstance(self.type, Unit) and not is_day(self.type)

    @property
    def is_per_year(self) -> bool:
        return isinstance(self.type, Unit) and self.type.dimensions.get("[year]") == -1

    def read(self, text: str, factor: Fraction = Fraction(1)) -> float:
        """A word's code, or a number in this field's unit. The factor is for a bare number."""
        refuse_formula(text)
        if isinstance(self.type, Scale):
            return self._word(text, self.type)
        if is_blank(spelled := without_mark(text)):
            return math.nan
        if is_day(self.type):
            return read_day(spelled)
        if both := both_numbers(spelled):
            spelled = self._stored(*both, factor)
        number, unit = self._quantity(spelled, text)
        size = number * (self.factor_from(unit) if unit else factor)
        value = float(within_limits(size, text))
        if self.range and value not in self.range:
            self.refuse_range(value, text)
        return value

    def step(self, text: str, factor: Fraction) -> float:
        """One unit of a number's last digit, in this field's unit."""
        if _FRACTION.fullmatch(bare := without_mark(text)) or not (
            match := _QUANTITY.fullmatch(bare)
        ):
            return 0.0
        size = exact(f"1e{match[2] or 0}") * (self.factor_from(match[3]) if match[3] else factor)
        return float(printed_step(match[1]) * size)

    def factor_from(self, spelled: str) -> Fraction:
        """What turns a number in the spelled unit into this field's unit."""
        assert isinstance(self.type, Unit)
        # Stations keep their records in tenths: 0.1天.
        tenths, alias = _TENTHS.split(plain(spelled).casefold())[1:3]
        if alias in map(str.casefold, self.unit_aliases):
            return Fraction(tenths or 1)
        # In a header that is all capitals, D/A cannot be told from d/a; the dimension settles it.
        with suppress(InputError):
            lowered = self.units.parse(spelled.lower())
            if spelled.isupper() and (fitting := self.units.factor_for_data(lowered, self.type)):
                return fitting
        factor = self.units.factor_for_data(self.units.parse(spelled), self.type)
        if factor is None:
            cause = Phrase(
                "{name} cannot be given in {unit}", name=self.title, unit=quoted(spelled)
            )
            hint = Phrase(
                "give it in {unit}, or a multiple of that", unit=self.units.phrase(self.type)
            )
            refuse(cause, hint=hint if self.type.text else NOTHING)
        return factor

    def refuse_range(self, value: float, text: str = "") -> NoReturn:
        assert isinstance(self.type, Unit)
        hint = CHECK_THE_UNIT
        if _FILL.fullmatch(text := plain(text or written(value))):
            hint = Phrase(
                "if {text} stands for no data, empty the cell or declare `no_data: {text}`",
                text=text,
            )
        elif self.takes_fractions and re.fullmatch(r"[45]\d{4}", text):  # A date's serial number.
            hint = _FRACTION_AS_TEXT
        number, unit = written(value), self.units.phrase(self.type)
        shown = in_each_language(lambda language: f"{number} {unit.of(language)}".strip())
        allowed = Phrase("the finite numbers")
        if self.range:
            allowed = Phrase("its range {range}", range=range_of(self.range.text))
        cause = Phrase(
            "{name} is {value}, outside {allowed}", name=self.title, value=shown, allowed=allowed
        )
        refuse(cause, hint=hint)

    def _stored(self, shown: str, stored: str, factor: Fraction) -> str:
        """Which number a cell means, whose format scales it under a header that does not say so."""
        assert isinstance(self.type, Unit)
        # Nobody stores thousandths of a person.
        if factor == 1 and self.type.dimensions and self.units.is_count(self.type):
            return stored
        cause = Phrase(
            "{name} is shown as {shown}, but the cell holds {stored}",
            name=self.title,
            shown=shown,
            stored=stored,
        )
        hint = Phrase("give the cells the format General, and name their unit in the header")
        refuse(cause, hint=hint)

    def _quantity(self, spelled: str, text: str) -> tuple[Fraction, str]:
        if self.takes_fractions and (ratio := _FRACTION.fullmatch(spelled)) and exact(ratio[2]):
            return exact(ratio[1]) / exact(ratio[2]), ""
        if self.takes_fractions and _LIKE_A_DATE.fullmatch(spelled):
            cause = Phrase("{name} holds the date {text}", name=self.title, text=quoted(text))
            refuse(cause, hint=_FRACTION_AS_TEXT)
        if (angle := _ANGLE.fullmatch(spelled)) and (angle["minutes"] or angle["side"]):
            minutes, seconds = (exact(angle[part] or "0") for part in ("minutes", "seconds"))
            sign = -1 if angle["sign"] or angle["side"] in ("S", "W") else 1
            if minutes < 60 and seconds < 60 and "[angle]" in getattr(self.type, "dimensions", ()):
                return sign * (exact(angle["degrees"]) + minutes / 60 + seconds / 3600), "°"
        # 10² and 10³ are as likely to be a 10 with a footnote, and are refused.
        match = _QUANTITY.fullmatch(re.sub(r"^([-+]?)(?=10\^(?![23](?!\d)))", r"\g<1>1×", spelled))
        if not match or re.match(r"[\d,.'^+~*×(\[-]|/ ?[\d.]+$", match[3]):
            hint = Phrase("write one number such as 30.5, or leave it empty if it is not known")
            cause = Phrase("{name} needs a number, not {text}", name=self.title, text=quoted(text))
            refuse(cause, hint=hint)
        return exact(match[1]) * exact(f"1e{match[2] or 0}"), match[3]

    def _word(self, text: str, scale: Scale) -> int:
        # A spreadsheet may have stored class 2 as 2.0.
        code = scale.spelled(re.sub(r"(?<=\d)\.0+$", "", folded(text)))
        if code is not None and not re.match(r"-\s*\d", plain(text)):
            return code
        if is_blank(unmarked := re.sub(r"\^\d$", "", without_mark(text))):
            return NO_WORD
        if len(unmarked) < len(plain(text)) < 100:
            return self._word(unmarked, scale)
        cause = Phrase("{name} cannot be {text}", name=self.title, text=quoted(text))
        refuse(cause, hint=one_of(_offered(scale, code) for code in range(len(scale.names))))


def _offered(scale: Scale, code: int) -> Phrase:
    """A word and its Chinese label, as a table may hold either. The reader's own comes first."""
    name, label = scale.names[code], scale.label(code, "zh")
    texts = {
        "en": name if name == label else f"{name} ({label})",
        "zh": titled(name, label).of("zh"),
    }
    return in_each_language(texts.__getitem__)
