"""How messages and notes name a key: alone in English, and after its label in Chinese."""

from collections.abc import Mapping

from lrc.errors import closest, did_you_mean, one_of
from lrc.language.formulas.terms import SUBJECT
from lrc.language.program import Program
from lrc.language.source.labels import Words
from lrc.phrases import Phrase, in_each_language
from lrc.wording import phrasebook


def titled(key: str, label: Words | str | None) -> Phrase:
    """A key with its label, which is a rule file's or the Chinese text itself."""
    chinese = chinese_of(label)
    both = key if chinese in ("", key) else f"{chinese}（{key}）"
    return in_each_language(lambda language: both if language == "zh" else key)


def part_title(program: Program, entity: str) -> Phrase:
    """The name of a part, or of the subject."""
    if entity == SUBJECT:
        return titled(entity, phrasebook("zh").say("role_subjects"))
    return titled(entity, program.entities[entity].about.label)


def suggest_titled(word: str, titles: Mapping[str, Phrase]) -> Phrase:
    """A hint for a word that is not among these keys."""
    match = closest(word, titles)
    return did_you_mean(titles[match]) if match else one_of(titles.values())


def chinese_of(label: Words | str | None) -> str:
    return str(label.of("zh") if isinstance(label, Words) else label or "")
