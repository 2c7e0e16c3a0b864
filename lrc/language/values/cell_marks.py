"""What a cell's text may hold beside its value: a footnote's mark, or a sign of a fault."""

import re

from lrc.errors import refuse
from lrc.phrases import Phrase
from lrc.text import FOOTNOTE_SIGNS, plain

_MARK = (
    r"[*†‡※§]{1,3}|[\[【〔](?:注 ?)?(?:\d\d?(?:[,-]\d\d?){0,3}|[a-e]|注)[\]】〕]"
    r"|\((?:(?:[见备]?注|(?i:note)) ?\d{0,2}|[1-9a-c*])\)|注\d{0,2}"
)
_AFTER = re.compile(rf"(?:(?: ?(?:{_MARK})){{1,3}}|(?<=\d)#)$")
_ALONE = re.compile(rf"(?:{_MARK}|[{FOOTNOTE_SIGNS}¹²³⁰⁴-⁹⁽⁾ᵃᵇᶜᵈᵉ＊ ]){{1,6}}")
_UNCALCULATED = re.compile(r"=(.*) @([A-Z]+\d+)", re.S)
_SHOWN_AND_STORED = re.compile(r"(\S+) \(=(\S+)\)")


def without_mark(text: str) -> str:
    """A cell in plain form, without the marks of footnotes. Empty if it holds nothing else."""
    spelled = plain(text)
    if spelled[-1:].isdigit() and text.isascii() and spelled[0] != "*":
        return spelled
    if _ALONE.fullmatch(text.strip()):
        return ""
    spelled = plain(re.sub(f"(?<=\\S) [{FOOTNOTE_SIGNS}]$", "", text))
    return _AFTER.sub("", re.sub(r"^[*※]{1,3} ?(?=[-\d])", "", spelled)).strip()


def uncalculated(formula: str, cell: str) -> str:
    """The text of a cell whose formula has no saved result. It is refused wherever it is read."""
    if literal := re.fullmatch(r'"([^"]*)"|(-?[\d.]+)', formula):
        return literal[1] or literal[2] or ""
    return f"={formula[:40]} @{cell}"


def is_uncalculated(text: str) -> bool:
    return bool(_UNCALCULATED.fullmatch(text))


def refuse_formula(text: str) -> None:
    if text.startswith("="):
        found = _UNCALCULATED.fullmatch(text)
        cell = found[2] if found else text[:40]
        cause = Phrase("the cell {cell} holds a formula that was never calculated", cell=cell)
        hint = Phrase("open the file in Excel or WPS, press Ctrl+Alt+F9, and save it")
        refuse(cause, hint=hint)


def shown_and_stored(shown: str, stored: str) -> str:
    """The text of a cell whose format scales its number, where nothing says which one is meant."""
    return f"{shown} (={stored})"


def both_numbers(text: str) -> tuple[str, str] | None:
    found = _SHOWN_AND_STORED.fullmatch(text)
    return (found[1], found[2]) if found else None
