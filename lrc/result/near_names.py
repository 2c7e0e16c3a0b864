"""The names that a mistyped one most likely stands for."""

import difflib
import re
from collections.abc import Iterable, Sequence

from lrc.errors import closest
from lrc.phrases import Phrase
from lrc.text import is_wide

_DIVISION = re.compile("(自治)?[省市区县旗州盟镇乡]$")
# One wrong character in three.
_LEAST_ALIKE = 0.65
_MOST_OFFERED = 3


def stem_of(name: str) -> str:
    """A place's name without its kind of division: 白鹭 of 白鹭县."""
    return _DIVISION.sub("", name)


def near_names(name: str, known: Iterable[str], cutoff: float = 0.7) -> list[str]:
    """The nearest of the known names.

    Chinese names are short, so that several are often equally near. All of those are given, or
    none if there are too many to be of help.
    """
    names = list(dict.fromkeys(known))
    if len(name) < 2 or not all(map(is_wide, name)):
        return list(filter(None, [closest(name, names, cutoff)]))
    near = _most_alike(name[:100], names) or _one_character_off(name, names)
    return sorted(near, key=names.index) if len(near) <= _MOST_OFFERED else []


def either(names: Sequence[str]) -> str:
    """The names as alternatives, for a message. Several make a phrase."""
    if len(names) < 2:
        return "".join(names)
    return Phrase("{one} or {other}", one=either(names[:-1]), other=names[-1])


def _most_alike(name: str, names: list[str]) -> list[str]:
    near = difflib.get_close_matches(name, names, _MOST_OFFERED + 1, _LEAST_ALIKE)
    ratios = [difflib.SequenceMatcher(None, other, name).ratio() for other in near]
    return [other for other, ratio in zip(near, ratios, strict=True) if ratio == ratios[0]]


def _one_character_off(name: str, names: list[str]) -> list[str]:
    """For a name of two characters, which may have been typed without its 县."""
    if len(name) != 2:
        return []
    sharing = [other for other in names if name[0] == other[:1] or name[1] == other[1:2]]
    is_stem = stem_of(name) == name
    return [other for other in sharing if len(other) == 2 or (is_stem and len(stem_of(other)) == 2)]
