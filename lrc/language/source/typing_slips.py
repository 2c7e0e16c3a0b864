"""Characters that a Chinese keyboard or a word processor puts in the place of YAML's own."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace

from lrc.errors import Place, Problem, quoted
from lrc.language.source.yaml_tree import CURLY_QUOTES, SLIPS, Block, Text, Tree
from lrc.phrases import Phrase

# Text for people may hold any character.
_PROSE = frozenset(
    "en zh label title note caveat question reason else text ref symbol "  # noqa: SIM905
    "near_aliases verdicts subjects limits".split()
)
_SPELLINGS = ("aliases", "unit_aliases")


def typing_slips(tree: Tree, path: tuple[str, ...] = ()) -> Iterator[Problem]:
    """The slips of a rule file or a standard. Some leave it valid, with another meaning."""
    if isinstance(tree, Text):
        yield from () if _is_prose(path) else _in_value(tree, path)
    elif isinstance(tree, Block):
        for key, value in tree.items():
            yield from _in_key(key, value) if "near_aliases" not in path else ()
            yield from typing_slips(value, (*path, key))
    else:
        for item in tree:
            yield from typing_slips(item, path)


def by_their_slips(problems: Iterable[Problem], slips: Iterable[Problem]) -> list[Problem]:
    """The problems, with a slip in the place of those that it brings about on its line."""
    on_line = {slip.place.where: slip for slip in reversed(list(slips)) if slip.place}
    return [_by_slip(one, on_line.get(one.place.where) if one.place else None) for one in problems]


def _by_slip(problem: Problem, slip: Problem | None) -> Problem:
    if not (slip and slip.place and problem.place):
        return problem
    # One that underlines the slip is true as it stands, and lacks only the way out.
    underlines = 0 <= slip.place.start - problem.place.start < problem.place.width
    return replace(problem, hint=slip.hint) if underlines else slip


def _is_prose(path: tuple[str, ...]) -> bool:
    of_reading = path[:1] == ("readings",) and path[2:3] == ("choices",)
    of_example = path[:1] == ("examples",) and path[-1] in ("name", "id")
    return of_reading or of_example or not _PROSE.isdisjoint(path[-1:] + path[-2:-1])


def _in_key(key: Text, value: Tree) -> Iterator[Problem]:
    if found := re.search("：" if value == "" else f"^[，{CURLY_QUOTES}]", key):
        yield _slip(found[0], key.span(*found.span()))
    # Inside braces a comma ends the entry, and the decimals become a key.
    place = key.place if value == "" and key[:1].isdigit() else None
    if place and re.search(r"\d,$", place.source[: place.start]):
        yield _decimal_comma(",", Place(place.where, place.line, place.source, place.start - 1))


def _in_value(text: Text, path: tuple[str, ...]) -> Iterator[Problem]:
    is_spelling, is_list = path[-1] in _SPELLINGS, path[2:3] == ("values",)
    # In max(0,5) the comma may be meant, unless the formula's other commas have a space.
    is_number = not (is_spelling or is_list) and ("(" not in text or ", " in text)
    if found := re.search(f"^[{CURLY_QUOTES}]" if is_spelling else f"[{CURLY_QUOTES}]", text):
        yield _slip(found[0], text.span(*found.span()))
    elif is_number and (found := re.search(r"(?<![\w.])\d+([,，])\d", text)):
        yield _decimal_comma(found[1], text.span(*found.span(1)))
    elif not (is_list or _is_quoted(text)):
        # 学校、医院 is one spelling, but I、一类 is two.
        commas = r"[，；]|(?<=[!-~])、|、(?=[!-~])"
        if found := re.search(commas, text):
            hint = SLIPS["，"]
            if is_spelling:
                hint = Phrase("{hint}; if it is one spelling, put quotes around it", hint=hint)
            yield _slip(found[0], text.span(*found.span()), hint)


def _is_quoted(text: Text) -> bool:
    if text.written is None:
        return False
    source, line, column = text.written
    return column > 0 and source.lines[line][column - 1 : column] in ("'", '"')


def _slip(character: str, place: Place | None, hint: Phrase | None = None) -> Problem:
    cause = Phrase("the character {character} cannot stand here", character=character)
    return Problem(cause, place, hint or SLIPS[character])


def _decimal_comma(comma: str, place: Place | None) -> Problem:
    cause = Phrase("a number has the comma {comma} in it", comma=quoted(comma))
    return Problem(cause, place, SLIPS[","])
