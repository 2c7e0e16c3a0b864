"""Text as people type it: widths on a console, and forms that mean the same."""

import re
import unicodedata

_SUPERSCRIPTS = re.compile("[⁺⁻]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+")
_FOOTNOTE_MARKS = re.compile(r"(?<=\S)[①-⒛]+|[①-⒛]+(?=\S)")
_INVISIBLE = dict.fromkeys(map(ord, "\u200b\u200c\u200d\u200e\u200f\u2060\ufeff"))
_SEPARATORS = re.compile(r"[\s_\-]+")


def is_wide(character: str) -> bool:
    """Whether it is Chinese, or one of the signs that are set like it."""
    return bool(character) and (
        unicodedata.east_asian_width(character) in "WF" or character in "“”"
    )


def columns_taken(text: str) -> int:
    """A Chinese character takes two columns of a console."""
    return sum(2 if unicodedata.east_asian_width(c) in "WF" else 1 for c in text)


def padded(text: str, width: int) -> str:
    return text + " " * (width - columns_taken(text))


def tally(counts: list[tuple[str, int]]) -> list[str]:
    width = max(columns_taken(label) for label, _ in counts)
    return [f"  {padded(label, width)} {count:7,}" for label, count in counts]


def length_text(metres: float) -> str:
    return f"{metres / 1000:g} km" if metres >= 1000 else f"{metres:g} m"


def printable(text: str) -> str:
    """A user's text must not steer the terminal."""
    return "".join(character if character.isprintable() else " " for character in text)


def plain(text: str) -> str:
    """Full-width digits, signs and spaces as their ordinary forms."""
    if text.isascii():
        return text.strip()
    # NFKC alone would turn 10⁴ into 104, and 156① into 1561.
    text = _SUPERSCRIPTS.sub(lambda match: "^" + match[0], text.translate(_INVISIBLE))
    text = _FOOTNOTE_MARKS.sub("", text)
    return unicodedata.normalize("NFKC", text).replace("−", "-").strip()


def folded(text: str) -> str:
    """The form in which headers and words are compared: case and separators do not count."""
    return _SEPARATORS.sub("", plain(text).casefold())
