"""One rule set's values, units and names, as one language says them."""

import math
from collections.abc import Iterable, Sequence
from functools import cache, cached_property, lru_cache, partial

from lrc.errors import clause_in, range_of
from lrc.explain.digits import USUAL_DIGITS, judges_of, scaled_judges, shown
from lrc.explain.labels import Labels
from lrc.language.checks import PLACEHOLDER
from lrc.language.formulas.terms import Term
from lrc.language.program import Program
from lrc.language.source.labels import Words
from lrc.language.source.yaml_tree import Text
from lrc.language.values.calendar import calendar_text, is_calendar
from lrc.language.values.scales import YES_NO, Scale, Type
from lrc.notes import Message
from lrc.wording import MOST_LISTED, phrasebook

# Under this many multiples, more digits would only hide the large ones beside them.
_FEW = 0.1


class Formatter:
    """Puts one rule set's values and names into one language.

    Keys are English words, so English `shows_keys` as they are. Chinese puts a label before each.
    """

    def __init__(self, program: Program, language: str) -> None:
        self.program = program
        self.language = language
        self.phrases = phrasebook(language)
        self.say = self.phrases.say
        self.shows_keys = language == "en"
        self.labelling = Labels(program, self.phrases)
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
            return "" if value < 0 else self.word(term.type, int(value))
        if is_calendar(term.type) and not math.isnan(value):
            return calendar_text(term.type, value)
        return "" if math.isnan(value) else shown(value, self.judges.get(term, ()), digits)

    def word(self, scale: Scale, code: int) -> str:
        return scale.label(code, "en") if self.shows_keys else self.labelling.word(scale, code)

    def function(self, name: str) -> str:
        """A function or a measurement of the formula language. Symbols, such as ln, stay."""
        return self.phrases.phrases.get(f"call_{name}", name)

    def setting(self, setting: str) -> str:
        """A reading's choice, given as `gaps=round`."""
        if self.shows_keys:
            return setting
        name, _, word = setting.partition("=")
        question = self.words(self.program.readings[name].about.question)
        return self.say("setting", question=question, choice=self.choice(name, word), key=setting)

    def choice(self, reading: str, word: str) -> str:
        meaning = self.program.readings[reading].about.choices[Text(word)]
        return self.words(meaning).removesuffix(self.say("stop"))

    def settings(self, settings: Sequence[str]) -> str:
        return self.statements(list(map(self.setting, settings)))

    def statements(self, texts: Sequence[str]) -> str:
        """A list of texts that, in Chinese, have commas of their own."""
        return self.phrases.listing(texts) if self.shows_keys else self.say("semicolon").join(texts)

    def range(self, written: object) -> str:
        return range_of(str(written)).of(self.language)

    def tell(self, message: Message) -> str:
        """A note, with a label for each key among its values."""
        if self.shows_keys:
            return self.phrases.tell(message)
        labelled = {b: self.labelling.of_blank(b, value) for b, value in message.values.items()}
        return self.say(message.key, **labelled)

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
        """A rule file's text, with each {constant} filled in, so that no text repeats a number."""
        constants = self.program.symbols.constants

        def filled(name: str) -> str:
            return self.with_unit(shown(float(constants[name].value)), constants[name].gives)

        text = words.of(self.language) if words else ""
        if not self.shows_keys and words and words.zh:
            text = self.labelling.in_prose(text)
        return PLACEHOLDER.sub(lambda m: filled(m[1]) if m[1] in constants else m[0], text)

    def labels(self, keys: Iterable[str], most: int = MOST_LISTED) -> str:
        """The labels of the inputs and parts that a subject lacks, as a list in words."""
        return self.phrases.listing([self._labels[key] for key in keys], most)

    @cached_property
    def _labels(self) -> dict[str, str]:
        program, language = self.program, self.language
        every = (named for names in program.names.values() for named in names.values())
        parts = {name: entity.label(language) for name, entity in program.entities.items()}
        return {named.key: named.label(language) for named in every} | parts
