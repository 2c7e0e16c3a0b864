"""Values that are words: levels, grades, choices, and yes or no."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import TypeAlias

from lrc.errors import Place, quoted, refuse, suggest
from lrc.language.source.labels import Words
from lrc.language.source.schema import Member
from lrc.language.source.yaml_tree import Text
from lrc.language.values.units import Unit
from lrc.phrases import Phrase
from lrc.text import folded

# A word is held as its position in one signed byte.
MOST_MEMBERS = 127
NO_WORD = -1
# What offices add to a level's own word: 高, 高风险, 高风险区, high-risk area.
_ENDING = re.compile(r"(?<=.)(风险|risk)?(区域?|地区|等?级别?|area|zone|level|grade)?$")


@dataclass(frozen=True, eq=False)
class Scale:
    """A set of words. If it is `ordered`, the most severe comes first."""

    name: str
    members: tuple[Member, ...]
    ordered: bool = False

    def __post_init__(self) -> None:
        if len(self.members) > MOST_MEMBERS:
            cause = Phrase("{name} has more than {most} words", name=self.name, most=MOST_MEMBERS)
            refuse(cause, self.members[0].name.place)
        for code, member in enumerate(self.members):
            for spelling in _spellings(member):
                if (other := self.spellings[folded(spelling)]) != code:
                    cause = Phrase(
                        "{spelling} stands for {one} and {other}",
                        spelling=quoted(spelling),
                        one=member.name,
                        other=self.names[other],
                    )
                    refuse(cause, spelling.place, Phrase("each word needs spellings of its own"))

    def __str__(self) -> str:
        return Phrase("yes or no") if self is YES_NO else Phrase("a word of {name}", name=self.name)

    @cached_property
    def names(self) -> list[str]:
        return [str(member.name) for member in self.members]

    @cached_property
    def spellings(self) -> dict[str, int]:
        return {folded(s): code for code, m in enumerate(self.members) for s in _spellings(m)}

    def spelled(self, text: str) -> int | None:
        """The code of a folded spelling. A level may have another ending, if only one fits."""
        if text in self.spellings or not self.ordered:
            return self.spellings.get(text)
        stem = _ENDING.sub("", text)
        codes = {code for known, code in self.spellings.items() if _ENDING.sub("", known) == stem}
        return codes.pop() if len(codes) == 1 else None

    def code(self, name: str, place: Place | None = None) -> int:
        if name not in self.names:
            cause = Phrase("{word} is not {kind}", word=quoted(name), kind=self)
            hint = suggest(name, self.names)
            refuse(cause, place, hint)
        return self.names.index(name)

    def label(self, code: int, language: str) -> str:
        member = self.members[code]
        return member.label.of(language) if member.label else member.name


def scale_named(name: Text, scales: Mapping[str, Scale]) -> Scale:
    if name not in scales:
        cause = Phrase("there is no scale or set of choices {name}", name=name)
        refuse(cause, name.place, suggest(name, scales))
    return scales[name]


def _spellings(member: Member) -> list[Text]:
    labels = [member.label.en, member.label.zh] if member.label else []
    return [member.name, *filter(None, labels), *member.aliases]


def _answer(name: str, chinese: str, aliases: str) -> Member:
    label = Words.model_construct(en=Text(name), zh=Text(chinese))
    spellings = [Text(alias) for alias in aliases.split()]
    return Member.model_construct(name=Text(name), label=label, aliases=spellings)


YES_NO = Scale(
    "yes_no",
    (
        _answer("no", "否", "n false f 0 无 不是 × ✗ ✘ ✕"),
        _answer("yes", "是", "y true t 1 有 √ ✓ ✔ ☑"),
    ),
)
NO, YES = 0, 1

Type: TypeAlias = Unit | Scale
