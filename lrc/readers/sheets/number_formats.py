"""A spreadsheet's number format, and the text that means what it shows of a number."""

import math
import operator
import re
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache

from lrc.language.values.cell_marks import shown_and_stored
from lrc.readers.sheets.cells import cell_text
from lrc.text import plain

_TOKEN = re.compile(
    r'"(?P<quoted>[^"]*)"?|[\\!](?P<escaped>.)|[_*].|\[\$(?P<currency>[^\]-]*)[^\]]*\]'
    r"|\[(?P<test>[<>=]{1,2}) *(?P<edge>-?\d{1,30}(?:\.\d{1,30})?)\]|(?P<clock>\[[hms]+\])"
    r"|\[[^\]]*\]|(?P<general>general|G/通用格式)|(?P<exponent>e[-+][0#]+)|(?P<sign>.)",
    re.I | re.S,
)
_TESTS = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "=": operator.eq,
    "<>": operator.ne,
}
# Each with its power of ten.
_MULTIPLES = {"千": 3, "K": 3, "k": 3, "万": 4, "W": 4, "w": 4, "百万": 6, "M": 6, "亿": 8}
_HEADED = {
    3: r"千(?=[人元户米安伏)\]/]|\s|$)|公里|(?i:thousand)"
    r"|\b1?[,' ]?000s?\b|(?<![A-Za-z])k[mAV](?![A-Za-z^2])",
    4: r"(?<![百千])万(?=[人元户亩吨平公)\]/、,]|\s|$)|公顷|\bha\b|\b10[, ]?000\b|10\^4",
    6: r"百万|(?i:million)|平方(公里|千米)|km\^?2",
    8: r"(?<![十万])亿|(?i:100 million)|10\^8",
    9: r"十亿|(?i:billion)",
}
_DECORATION = re.compile(r"[\s()+\-¥△▲▼↑↓]|RMB|CNY|人民币")
_HARMLESS_BEFORE = re.compile(r"约|第|No\.?|北纬|东经|[NE]")
_HARMLESS_AFTER = re.compile(r"[个层级类号座栋幢次处台名根条回路项分.]|元整")
_YUAN = re.compile(r"元|yuan|RMB|CNY", re.I)


@dataclass(frozen=True)
class _Section:
    """The part of a format for some numbers, such as the negative ones.

    `digits` has a 0 for each digit before the point, and any text that stands among them. The
    number is shown divided by ten to the power of `scale`.
    """

    condition: tuple[str, float] | None = None
    before: str = ""
    digits: tuple[str, ...] = ("0",)
    after: str = ""
    scale: int = 0
    decimals: int = 0
    width: int = 0
    is_percent: bool = False

    @property
    def is_plain(self) -> bool:
        changes = self.before or self.after or self.scale or self.is_percent or self.width
        return not changes and set(self.digits) <= {"0"}


def is_plain(code: str, zeros: bool = False) -> bool:
    """Whether a format leaves each number to mean what is stored, or is that of a date."""
    return all(part.is_plain and not (zeros and part.decimals) for part in _sections(code))


def shown_text(value: float, code: str, header: str, captions: str, zeros: bool = False) -> str:
    """A number with all its digits, in the scale and with the unit that its format shows.

    `header` is the text above it in its column, and `captions` the lines above the table. With
    `zeros`, the zeros that the format shows after the point stay.
    """
    part, stored = _section_for(value, _sections(code)), cell_text(value)
    if not part or not math.isfinite(value):
        return stored
    if not part.digits:
        return part.before if re.search(r"[^\W_]", part.before) else stored
    if set(part.digits) != {"0"}:
        return part.before + _among_text(stored, part.digits) + part.after
    shift = 2 * part.is_percent - part.scale
    number = f"{Decimal(stored).scaleb(shift).normalize():f}" if shift else stored
    if zeros and part.decimals and "e" not in number:
        whole, _, decimals = number.partition(".")
        number = f"{whole}.{decimals.ljust(part.decimals, '0')}"
    if number.isdigit():
        number = number.zfill(part.width)
    before, after = part.before, part.after
    if before in ("$", "€", "£"):
        # Excel's own format for money has the sign of the country that it was installed for.
        before, after = "", after if _YUAN.search(header + captions + after) else after + before
    if after == "年" and re.fullmatch(r"(19|20)\d\d", number):
        after = ""
    if power := _MULTIPLES.get(after):
        if power in _powers(header):
            return before + number if not part.scale or part.scale == power else number + after
        if power == part.scale and not _powers(header):
            return before + stored
    if part.scale and value and not (after or part.is_percent):
        # Sums in 万元 are often shown in 亿元.
        named = _powers(header if "(" in plain(header) or _powers(header) else captions)
        if not named & {part.scale, part.scale + 4}:
            return shown_and_stored(number, stored)
    return before + number + "%" * part.is_percent + after


@lru_cache(1_024)
def _powers(header: str) -> frozenset[int]:
    """The powers of ten that the units in a header have, such as 4 for 万人."""
    text = plain(header)
    return frozenset(power for power, pattern in _HEADED.items() if re.search(pattern, text))


def _among_text(stored: str, digits: tuple[str, ...]) -> str:
    """A number's digits with text among them, as 294312 is shown as 29°43′12."""
    sign, whole, rest = re.split(r"(\d+)", stored, maxsplit=1)
    left = list(whole.zfill(digits.count("0")))
    pieces = [left.pop() if piece == "0" else piece for piece in reversed(digits)]
    return sign + "".join(left + pieces[::-1]) + rest


def _section_for(value: float, parts: tuple[_Section, ...]) -> _Section | None:
    usual = [(">" if len(parts) > 2 else ">=", 0.0), ("<", 0.0)]
    for position, part in enumerate(parts):
        is_last = position == len(parts) - 1
        condition = part.condition or (None if is_last else usual[position])
        if not condition or _TESTS[condition[0]](value, condition[1]):
            return part
    return None


@lru_cache(1_024)
def _sections(code: str) -> tuple[_Section, ...]:
    groups: list[list[re.Match[str]]] = [[]]
    for token in _TOKEN.finditer(code[:255]):
        if token["sign"] == ";":
            groups.append([])
        else:
            groups[-1].append(token)
    for_numbers = [group for group in groups[:3] if all(t["sign"] != "@" for t in group)]
    return tuple(map(_section, for_numbers))


def _section(tokens: list[re.Match[str]]) -> _Section:
    condition = next(((t["test"], float(t["edge"])) for t in tokens if t["test"] in _TESTS), None)
    # One character for each token: itself where it has a meaning, and a space for text.
    shape = "".join(map(_role, tokens))
    texts = [
        t["quoted"] or t["escaped"] or t["currency"] or (t["sign"] or "") * (role in " D/")
        for t, role in zip(tokens, shape, strict=True)
    ]
    if re.match(r"[^0#]*D", shape) or re.search(r"[0#] */ *[0# ]", shape.replace(" ", "")):
        return _Section(condition)
    if not (found := re.search(r"\.?[0#](.*[0#E])?", shape)):
        word = "".join(texts).strip()
        return _Section(condition, word if re.search(r"[^\W_]", word) else "", ())
    start, end = found.span()
    whole, _, fraction = found[0].partition(".")
    commas = re.search(r",*$", whole) if fraction else None
    trailing = shape[end:].count(",") + (len(commas[0]) if commas else 0)
    digits = [
        "0" if role in "0#" else text
        for role, text in zip(whole, texts[start:], strict=False)
        if role in "0#" or text.strip(" ,'万亿")
    ] or ["0"]
    scale = 3 * trailing
    if [piece for piece in digits if piece != "0"] == ["."]:
        scale, digits = scale + digits[::-1].index("."), ["0"]
    before, after = _DECORATION.sub("", plain("".join(texts[:start]))), "".join(texts[end:]).strip()
    if not _DECORATION.sub("", plain(after)) or _HARMLESS_AFTER.fullmatch(after):
        after = after if len(set(digits)) > 1 else ""
    elif "(" in "".join(texts[:start]):
        after = after.removesuffix(")")
    elif re.fullmatch(r"[(（][^()（）]*[)）]", after):
        after = after[1:-1]
    # A space keeps km apart, as people write it; Chinese has none.
    gap = " " * (after[:1].isascii() and after[:1].isalpha() and after not in _MULTIPLES)
    return _Section(
        condition,
        "" if _HARMLESS_BEFORE.fullmatch(before) else before,
        tuple(digits),
        gap + after,
        scale,
        0 if "E" in shape else len(fraction) - len(fraction.lstrip("0")),
        len(found[0]) if re.fullmatch("0{4,}", found[0]) else 0,
        "%" in shape,
    )


def _role(token: re.Match[str]) -> str:
    sign = token["sign"] or " "
    if token["general"] or sign in "#?":
        return "#"
    if token["clock"] or sign in "ymdhsYMDHS":
        return "D"
    return "E" if token["exponent"] else sign if sign in "0.,%/" else " "
