"""One rule set's values, units and names, as one language says them."""

import math
from collections.abc import Iterable
from functools import cache, cached_property, lru_cache, partial

from lrc.errors import clause_in
from lrc.explain.digits import USUAL_DIGITS, judges_of, scaled_judges, shown
from lrc.language.checks import PLACEHOLDER
from lrc.language.formulas.terms import Term
from lrc.language.program import Program
from lrc.language.source.labels import Words
from lrc.language.values.calendar import calendar_text, is_calendar
from lrc.language.values.scales import YES_NO, Scale, Type
from lrc.wording import MOST_LISTED, phrasebook

# Under this many multiples, more digits would only hide the large ones beside them.
_FEW = 0.1


class Formatter:
    def __init__(self, program: Program, language: str) -> None:
        self.program = program
        self.language = language
        self.phrases = phrasebook(language)
        self.say = self.phrases.say
        self.clause = cache(partial(clause_in, language))
        self.judges = judges_of(program)
        self.bare = lru_cache(2**16)(self._bare)
        self.counted = cache(self._counted)
        self._units: dict[str, str] = {}

    def unit(self, kind: Type) -> str:
        if isinstance(kind, Scale):
            return ""
        if kind.text not in self._units:
            self._units[kind.text] = self.program.symbols.units.shown(kind, self.language)
        return self._units[kind.text]

    def _bare(self, term: Term, value: float, digits: int = USUAL_DIGITS) -> str:
        """A value without its unit; empty if it is missing."""
        if isinstance(term.type, Scale):
            return "" if value < 0 else term.type.label(int(value), self.language)
        if is_calendar(term.type) and not math.isnan(value):
            return calendar_text(term.type, value)
        return "" if math.isnan(value) else shown(value, self.judges.get(term, ()), digits)

    def value(self, term: Term, value: float, digits: int = USUAL_DIGITS) -> str:
        text = self.bare(term, value, digits)
        return self.with_unit(text, term.type) if text else self.say("unknown")

    def in_multiples(self, term: Term, value: float, times: float) -> str:
        if times == 1 or isinstance(term.type, Scale) or math.isnan(value):
            return self.bare(term, value)
        if 0 < abs(multiple := value / times) < _FEW:
            return shown(round(multiple, 3)) if round(multiple, 3) else "<0.001"
        return shown(multiple, scaled_judges(self.judges.get(term, ()), times))

    def fact(self, term: Term, aspect: str, text: str) -> str:
        """A number about a term that is not its value, such as the row that gave it."""
        return text

    def verdict(self, value: float) -> str:
        """What the rule file calls a yes or a no of its main result, if anything."""
        if self.program.main.type is not YES_NO or value < 0:
            return ""
        return self.words(self.program.file.report.verdicts.get("yes" if value else "no"))

    def result(self, term: Term, value: float) -> str:
        if term is self.program.main and (verdict := self.verdict(value)):
            return verdict
        return self.value(term, value) if self.bare(term, value) else self.say("undecided")

    def with_unit(self, text: str, kind: Type) -> str:
        unit = self.unit(kind)
        return f"{text}{unit}" if unit in ("", "°") else f"{text} {unit}"

    def _counted(self, part: str) -> str:
        entity = self.program.entities[part]
        unit = self.program.symbols.units.parse(entity.about.counts_as or "")
        return self.unit(unit) or entity.label(self.language)

    def words(self, words: Words | None) -> str:
        """With each {constant} replaced by its value, so that no text repeats a number."""
        constants = self.program.symbols.constants

        def filled(name: str) -> str:
            return self.with_unit(shown(float(constants[name].value)), constants[name].gives)

        text = words.of(self.language) if words else ""
        return PLACEHOLDER.sub(lambda m: filled(m[1]) if m[1] in constants else m[0], text)

    def labels(self, keys: Iterable[str], most: int = MOST_LISTED) -> str:
        """For the names of inputs and parts that a subject lacks."""
        return self.phrases.listing([self._labels[key] for key in keys], most)

    @cached_property
    def _labels(self) -> dict[str, str]:
        program, language = self.program, self.language
        every = (named for names in program.names.values() for named in names.values())
        parts = {name: entity.label(language) for name, entity in program.entities.items()}
        return {named.key: named.label(language) for named in every} | parts
