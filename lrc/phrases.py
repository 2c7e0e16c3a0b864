"""Sentences that are written in English where they arise, and translated when they are shown.

Each folder's `messages.zh.yaml` holds the Chinese of the phrases in that folder.
"""

import string
from collections.abc import Callable, Mapping
from functools import cache
from pathlib import Path
from typing import Any, Self

from lrc.text import is_wide

LANGUAGES = ("en", "zh")
CATALOGUE = "messages.zh.yaml"


class Phrase(str):
    """A sentence with blanks, and their values. As a `str` it is the English.

    A value may be a phrase itself, or a text for each language. Joining phrases with `+` or in an
    f-string loses their Chinese: put them into the blanks of another.
    """

    template: str
    values: dict[str, Any]

    def __new__(cls, template: str, /, **values: object) -> Self:
        # Only text and numbers are kept, so that an error can travel from a worker.
        kept = {
            name: value if isinstance(value, Phrase | dict | int | float) else str(value)
            for name, value in values.items()
        }
        phrase = super().__new__(cls, _filled(template, kept, "en"))
        phrase.template, phrase.values = template, kept
        return phrase

    def __getnewargs_ex__(self) -> tuple[tuple[str], dict[str, Any]]:
        return (self.template,), self.values

    def of(self, language: str) -> str:
        return _filled(translated(self.template, language), self.values, language)


def in_each_language(word: Callable[[str], str]) -> Phrase:
    """A phrase whose texts need no catalogue, such as a label from a rule file."""
    return Phrase("{text}", text={language: str(word(language)) for language in LANGUAGES})


def explained(raw: object, meaning: Phrase) -> Phrase:
    """A library's own complaint: its words in English, and what it means in any other language."""
    return in_each_language(lambda language: str(raw) if language == "en" else meaning.of(language))


def in_language(text: Any, language: str) -> Any:
    """A phrase, or a text for each language, in this one. Anything else is left as it is."""
    if isinstance(text, dict):
        return text.get(language) or next(iter(text.values()))
    return text.of(language) if isinstance(text, Phrase) else text


def translated(english: str, language: str) -> str:
    return english if language == "en" else _chinese().get(english, english)


def read_catalogue(path: Path) -> dict[str, str]:
    import yaml

    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    return dict(yaml.load(path.read_text("utf-8"), loader))


@cache
def _chinese() -> dict[str, str]:
    paths = Path(__file__).parent.rglob(CATALOGUE)
    return {english: chinese for path in paths for english, chinese in read_catalogue(path).items()}


def _filled(template: str, values: Mapping[str, Any], language: str) -> str:
    if language == "en":
        return template.format(**{name: in_language(v, "en") for name, v in values.items()})
    # A space sets a name apart from the Chinese around it, but never Chinese from more Chinese.
    text, last = "", ""
    for words, name, spec, _ in string.Formatter().parse(template):
        if words[:1] == " " and is_wide(last[-1:]) and is_wide(words[1:2]):
            words = words[1:]
        value = values[name] if name else ""
        shown = format(in_language(value, language), spec or "")
        last = shown if isinstance(value, Phrase | dict) else ""
        if words[-1:] == " " and is_wide(words[-2:-1]) and is_wide(last[:1]):
            words = words[:-1]
        text += words + shown
    return text


NOTHING = Phrase("")
