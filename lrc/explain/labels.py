"""Labels for the keys of a rule set, for a reader to whom the keys are foreign words.

They are looked up when a text is shown, so a stored note that holds a key gets its label too.
"""

import re
from functools import cached_property
from typing import Any

from lrc.errors import range_of
from lrc.language.formulas.terms import SUBJECT, Named
from lrc.language.program import Program
from lrc.language.values.scales import Scale
from lrc.phrases import in_language
from lrc.wording import Phrasebook

_QUOTED_KEY = re.compile(r"`(\w+)`|(?<![\w`（{=.])(\w+=\w+|[a-z]{3,}_[a-z_]+)\b", re.ASCII)
_SPACE_IN_CHINESE = re.compile("(?<=[一-鿿）]) (?=[一-鿿])")
_EQUAL_AREA = re.compile(r"\+proj=laea \+lat_0=([-\d.]+) \+lon_0=([-\d.]+) .*")


class Labels:
    """One rule set's labels in one language, by key."""

    def __init__(self, program: Program, phrases: Phrasebook) -> None:
        self.program = program
        self.phrases = phrases
        self.language = phrases.language

    def keyed(self, label: str, key: str) -> str:
        """A label, and after it the key to type."""
        return key if label in ("", key) else self.phrases.say("keyed", label=label, key=key)

    def of(self, key: str, entity: str = SUBJECT) -> str:
        """The label of whatever a key names, seen from an entity. Empty if that is not clear."""
        entities = self.program.entities
        if key in entities and entities[key].about.label:
            return entities[key].label(self.language)
        for generation in entities.outwards(entity if entity in entities else SUBJECT):
            for owner in generation:
                if named := self.program.names[owner].get(key):
                    return named.label(self.language) if named.about.label else ""
        labels = self._by_key.get(key, ())
        return next(iter(labels)) if len(labels) == 1 else ""

    def of_word(self, word: str) -> str:
        """The label of a word whose scale is not known. Empty unless all scales agree on it."""
        scales = self.program.symbols.scales.values()
        labels = {s.label(s.code(word), self.language) for s in scales if word in s.names}
        return labels.pop() if len(labels) == 1 else ""

    def word(self, scale: Scale, code: int) -> str:
        """A word of a scale. A table's own words have no labels, but a value may bear the name."""
        label, name = scale.label(code, self.language), scale.names[code]
        if scale.members[code].label or not re.match("[a-z]{3}", name):
            return label
        namesake = self.program.names[SUBJECT].get(name)
        if namesake and namesake.about.label:
            return namesake.label(self.language)
        return self.keyed(self.phrases.say("nth_word", number=code + 1), name)

    def in_prose(self, text: str) -> str:
        """A rule file's own sentence, with a label before each key that it mentions."""

        def labelled(found: re.Match[str]) -> str:
            key = found[1] or found[2]
            is_choice = "=" in key and key.partition("=")[0] in self.program.readings
            if is_choice:
                return self.phrases.say("reading_to_type", key=key)
            return self.keyed(label, key) if (label := self.of(key)) else found[0]

        said = _QUOTED_KEY.sub(labelled, text)
        # The spaces that set a key apart now stand between Chinese and Chinese.
        return said if said == text else _SPACE_IN_CHINESE.sub("", said)

    def of_blank(self, blank: str, value: Any) -> Any:
        """What a note shows in one blank. `{name:key}` in its wording still gives the key."""
        if isinstance(value, list):
            return [self.of_blank(blank, item) for item in value]
        if blank == "crs" and (centre := _EQUAL_AREA.fullmatch(in_language(value, "en"))):
            return self.phrases.say("equal_area", latitude=centre[1], longitude=centre[2])
        if not isinstance(value, str):
            return value
        shown = value
        if blank in ("name", "names", "parts"):
            shown = self.keyed(self.of(value), value)
        elif blank == "part" and value in self.program.entities:
            shown = self.program.entities[value].label(self.language)
        elif blank in ("unit", "given"):
            shown = self.unit(value)
        elif blank == "usual":
            shown = range_of(value).of(self.language)
        elif blank in ("crs", "zone"):
            shown = self.phrases.with_terms(value)
        return value if shown == value else {"en": value, self.language: shown}

    def unit(self, text: str) -> str:
        units = self.program.symbols.units
        return units.shown(units.parse(text), self.language) if units.knows(text) else text

    @cached_property
    def _by_key(self) -> dict[str, set[str]]:
        """All the labels that each key has anywhere in the rule set."""
        program, language, symbols = self.program, self.language, self.program.symbols
        values: list[Named] = [n for names in program.names.values() for n in names.values()]
        described = [
            *((key, named.about.label) for named in values for key in (named.name, named.key)),
            *((name, layer.label) for name, layer in program.file.layers.items()),
            *((key, e.about.label) for key, e in (symbols.tables | symbols.constants).items()),
            *((name, r.label or r.question) for name, r in program.file.readings.items()),
            *(choice for r in program.file.readings.values() for choice in r.choices.items()),
            *((m.name, m.label) for scale in symbols.scales.values() for m in scale.members),
        ]
        found: dict[str, set[str]] = {}
        for key, label in described:
            if label:
                found.setdefault(key, set()).add(label.of(language).rstrip("。"))
        # A scale has no label, so it goes by the first value that it is the type of.
        for key, scale in symbols.scales.items():
            for named in (n for n in values if n.type is scale and n.about.label):
                found.setdefault(key, {named.label(language)})
                found.setdefault(scale.name, {named.label(language)})
        return found
