"""Text as people type it: widths on a console, and forms that mean the same."""

import re
import unicodedata

FOOTNOTE_SIGNS = "①-⒛⓫-⓾❶-➓㈠-㈩"
_RAISED = "[⁰¹²³⁴-⁹]+"
_SUPERSCRIPTS = re.compile(f"[⁺⁻]?{_RAISED}")
# No power is taken of a Chinese word, unless it ends as a unit of length or time does.
_WORD = r"(?![米里尺秒])[\u4e00-\u9fff]"
_FOOTNOTE_MARKS = re.compile(
    rf"(?<=\S)[{FOOTNOTE_SIGNS}]+|[{FOOTNOTE_SIGNS}]+(?=\S| +\d)|(?<=[\d%]) +[{FOOTNOTE_SIGNS}]+"
    rf"|(?<=\S)⁽?{_RAISED}⁾|(?:(?<={_WORD})|(?<={_WORD}[)）])|(?<=[%％])){_RAISED}"
    rf"|(?:(?<=\d)|(?<={_WORD}))[ᵃᵇᶜᵈᵉ]|(?<=[A-Za-z)）米里])¹(?!{_RAISED})"
)
_RAISED_AFTER_NUMBER = re.compile(rf"(?<![\d.,])(\d[\d.,]{{0,80}}) ?({_RAISED})")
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
    text = _FOOTNOTE_MARKS.sub("", text.translate(_INVISIBLE))
    text = _RAISED_AFTER_NUMBER.sub(_power_or_mark, text)
    text = _SUPERSCRIPTS.sub(lambda match: "^" + match[0], text)
    return unicodedata.normalize("NFKC", text).replace("−", "-").strip()


def _power_or_mark(found: re.Match[str]) -> str:
    """Only ten is raised to a power: 52¹ is 52[1], with a footnote."""
    number, digits = (unicodedata.normalize("NFKC", part) for part in found.groups())
    return f"10^{digits}" if number == "10" else f"{number}[{digits}]"


def folded(text: str) -> str:
    """The form in which headers and words are compared: case and separators do not count."""
    return _SEPARATORS.sub("", plain(text).casefold())
