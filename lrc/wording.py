"""The wording of reports, explanations and notes, by key, from templates/wording/."""

import re
import string
from collections.abc import Sequence
from functools import cache
from typing import Any

import yaml

from lrc.bundled import BUNDLED
from lrc.errors import quoted, refuse
from lrc.notes import Message
from lrc.phrases import LANGUAGES, Phrase, in_each_language, in_language

MOST_LISTED = 12
_COUNTED = ("rows", "subjects", "ids", "pairs")
_MEASURE_WORD = "个"


_pieces = cache(lambda phrase: list(string.Formatter().parse(phrase)))


class Phrasebook:
    """One language's wording.

    `{count:row/rows}` gives "1 row" or "2 rows"; `{count:?is/are}` gives the word alone.
    `{name:key}` gives the English of a value, which is the key that a user types.
    `{noun:个}` gives the Chinese measure word of a noun: 个, unless `measure_words` has another.
    `{noun:unsaid}` gives nothing, for a blank that only the other language needs.
    """

    def __init__(self, language: str) -> None:
        if language not in LANGUAGES:
            refuse(
                Phrase("there is no language {language}", language=quoted(language)),
                hint=Phrase("use en or zh"),
            )
        self.language = language
        self.phrases = {key: texts[language] for key, texts in _wordings().items()}

    def say(self, key: str, /, **values: Any) -> str:
        def filled(name: str, spec: str) -> str:
            if spec == "unsaid":
                return ""
            if spec == _MEASURE_WORD:
                return self._measure_word(values.get(name, ""))
            return self._shown(values[name], spec, values.get("count") if name in _COUNTED else 0)

        return "".join(
            text + (filled(name, spec or "") if name else "")
            for text, name, spec, _ in _pieces(self.phrases[key])
        )

    def tell(self, message: Message) -> str:
        return self.say(message.key, **message.values)

    def with_terms(self, text: str) -> str:
        """A name that a library gave, with the terms that the wording knows in this language."""
        terms = {t["en"]: t[self.language] for k, t in _wordings().items() if k.startswith("term_")}
        pattern = "|".join(map(re.escape, sorted(terms, key=len, reverse=True)))
        return re.sub(rf"\b({pattern})\b", lambda found: terms[found[0]], text)

    def listing(self, items: Sequence[object], most: int = MOST_LISTED, total: int = 0) -> str:
        texts = (str(in_language(item, self.language)) for item in items[:most])
        listed = self.phrases["comma"].join(texts)
        total = max(total, len(items))
        shown = min(most, len(items))
        return listed if total <= shown else self.say("and_more", listed=listed, more=total - shown)

    def _measure_word(self, noun: object) -> str:
        said = str(in_language(noun, self.language))
        pairs = self.phrases["measure_words"].split()
        return next((pair[0] for pair in pairs if said.endswith(pair[1:])), _MEASURE_WORD)

    def _shown(self, value: Any, format_spec: str, count: int | None) -> str:
        """A blank's value as text. A list may hold only the first few of `count` items."""
        if format_spec == "key":
            return str(in_language(value, "en"))
        if "/" in format_spec:
            word = format_spec.removeprefix("?").split("/")[value != 1]
            return word if format_spec.startswith("?") else f"{value:,} {word}"
        if isinstance(value, list | tuple):
            return self.listing(value, total=count or 0)
        return f"{value:,}" if isinstance(value, int) else str(in_language(value, self.language))


@cache
def phrasebook(language: str) -> Phrasebook:
    return Phrasebook(language)


def as_phrase(message: Message) -> Phrase:
    """A note, for use inside an error."""
    return in_each_language(lambda language: phrasebook(language).tell(message))


@cache
def _wordings() -> dict[str, dict[str, str]]:
    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    paths = sorted((BUNDLED / "templates" / "wording").glob("*.yaml"))
    topics = (yaml.load(path.read_text("utf-8"), loader) for path in paths)
    return {key: texts for topic in topics for key, texts in topic.items()}
