"""Names, and texts for people, as rule files write them."""

import re
from typing import Annotated

from pydantic import AfterValidator

from lrc.language.source.validation import Model, short_for
from lrc.language.source.yaml_tree import Text
from lrc.phrases import Phrase, in_each_language

KEYWORDS = frozenset({"if", "else", "and", "or", "not", "in", "where"})


def matching(pattern: str, complaint: Phrase) -> AfterValidator:
    """A validator that refuses a text unless it fits the pattern and is no keyword."""

    def check(text: Text) -> Text:
        if not re.fullmatch(pattern, text) or text in KEYWORDS:
            raise ValueError(complaint)
        return text

    return AfterValidator(check)


Name = Annotated[
    Text, matching(r"[^\W\d]\w*", Phrase("a name is one word of letters, digits and _"))
]


class Words(Model):
    """A text for people, in English, Chinese or both."""

    en: Text = Text()
    zh: Text = Text()

    def of(self, language: str) -> str:
        return getattr(self, language) or self.en or self.zh


Wording = Annotated[Words, short_for("en", "zh")]


def titled(name: str, label: str) -> Phrase:
    """A name as a message gives it. In Chinese its label comes first, and then the key to type."""
    both = f"{label}（{name}）" if label not in ("", name) else name
    return in_each_language(lambda language: both if language == "zh" else name)
