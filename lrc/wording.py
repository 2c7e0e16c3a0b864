"""Says a message in English or Chinese. The words themselves are in templates/wording/."""

import re
import string
from collections.abc import Sequence
from functools import cache
from typing import Any

import yaml

from lrc.bundled import BUNDLED
from lrc.errors import quoted, refuse
from lrc.notes import Message

LANGUAGES = ("en", "zh")
MOST_LISTED = 12
_COUNTED = ("rows", "subjects", "ids", "pairs")


_pieces = cache(lambda phrase: list(string.Formatter().parse(phrase)))


class Phrasebook:
    """`{count:row/rows}` gives "1 row" or "2 rows"; `{count:?is/are}` gives the word alone."""

    def __init__(self, language: str) -> None:
        if language not in LANGUAGES:
            refuse(f"there is no language {quoted(language)}", hint=f"use {' or '.join(LANGUAGES)}")
        self.language = language
        text = (BUNDLED / "templates" / "wording" / f"{language}.yaml").read_text("utf-8")
        groups = yaml.load(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))
        self.phrases: dict[str, str] = {k: v for group in groups.values() for k, v in group.items()}

    def say(self, key: str, /, **values: Any) -> str:
        return "".join(
            text
            + (
                self._shown(
                    values[name], spec or "", values.get("count") if name in _COUNTED else 0
                )
                if name
                else ""
            )
            for text, name, spec, _ in _pieces(self.phrases[key])
        )

    def tell(self, message: Message) -> str:
        return self.say(message.key, **message.values)

    def listing(self, items: Sequence[object], most: int = MOST_LISTED, total: int = 0) -> str:
        listed = self.phrases["comma"].join(map(str, items[:most]))
        total = max(total, len(items))
        shown = min(most, len(items))
        return listed if total <= shown else self.say("and_more", listed=listed, more=total - shown)

    def clause(self, ref: str) -> str:
        def translated(word: re.Match[str]) -> str:
            return self.phrases.get(f"clause_{word[1].lower().removesuffix('s')}", word[0])

        return (
            re.sub(r"\b(Tables?|Eqs?|Figs?|Annex|note)\b\.?", translated, ref)
            if self.language != "en"
            else ref
        )

    def _shown(self, value: Any, format_spec: str, count: int | None) -> str:
        """A list may hold only the first few of `count` items."""
        if "/" in format_spec:
            word = format_spec.removeprefix("?").split("/")[value != 1]
            return word if format_spec.startswith("?") else f"{value:,} {word}"
        if isinstance(value, list | tuple):
            return self.listing(value, total=count or 0)
        if isinstance(value, dict):
            return str(value.get(self.language) or next(iter(value.values())))
        return f"{value:,}" if isinstance(value, int) else str(value)


@cache
def phrasebook(language: str) -> Phrasebook:
    return Phrasebook(language)
