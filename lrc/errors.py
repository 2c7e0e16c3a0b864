"""Errors that a user can act on: what is wrong, where it stands, and what to try."""

import difflib
import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import NoReturn

from lrc.phrases import NOTHING, Phrase, in_each_language, in_language
from lrc.text import columns_taken, is_wide, plain, printable

MOST_SHOWN = 12
_EXCERPT_WIDTH = 160
_CLAUSE_WORDS = {
    "Table": Phrase("Table"),
    "Eq": Phrase("Eq"),
    "Fig": Phrase("Fig"),
    "Annex": Phrase("Annex"),
    "note": Phrase("note"),
    "et al": Phrase("et al"),
    "Calendar": Phrase("Calendar"),
    "Counting": Phrase("Counting"),
    "Rolling sphere": Phrase("Rolling sphere"),
    "Classes": Phrase("Classes"),
    "Combining": Phrase("Combining"),
    "Evaluation": Phrase("Evaluation"),
    "Factors": Phrase("Factors"),
    "Intensity": Phrase("Intensity"),
    "Membership": Phrase("Membership"),
    "Rescaling": Phrase("Rescaling"),
    "Weights": Phrase("Weights"),
}
_CLAUSE = r"(?:[A-Z]\.)?\d+(?:\.\d+)*(?: [A-Z])?(?=,|$)"
_BARE_CLAUSES = re.compile(rf"^{_CLAUSE}(?:, {_CLAUSE})*")


@dataclass(frozen=True)
class Place:
    """A spot in a file, with the line that it stands on where there is one to show."""

    where: str
    line: int = 0
    source: str = ""
    start: int = 0
    width: int = 1

    @property
    def file(self) -> str:
        return self.where.removesuffix(f":{self.line}")

    def excerpt(self) -> list[str]:
        if not self.source.strip():
            return []
        first = max(0, self.start - _EXCERPT_WIDTH // 2) if self.start > _EXCERPT_WIDTH else 0
        source = self.source[first : first + 2 * _EXCERPT_WIDTH].replace("\t", "→")
        start = self.start - first
        indent = " " * columns_taken(source[:start])
        marks = "^" * max(1, columns_taken(source[start : start + self.width]))
        gutter = f"{self.line:5}"
        return [f"{gutter} | {source}", f"{' ' * len(gutter)} | {indent}{marks}"]


@dataclass(frozen=True)
class Problem:
    """One thing that is wrong. It is data until `shown` puts it into a language."""

    cause: Phrase
    place: Place | None = None
    hint: Phrase = NOTHING
    clause: str = ""

    def __str__(self) -> str:
        return self.shown("en")

    def as_json(self, language: str = "en") -> dict[str, object]:
        place = self.place or Place("")
        return {
            "cause": in_language(self.cause, language),
            "file": place.file,
            "line": place.line,
            "ref": self.clause,
            "hint": in_language(self.hint, language),
        }

    def shown(self, language: str, as_note: bool = False) -> str:
        start = Phrase("note: ") if as_note else Phrase("error: ")
        lines = [start.of(language) + in_language(self.cause, language)]
        if place := self.place:
            clause = f"  ({clause_in(language, self.clause)})" if self.clause else ""
            lines += [f"  {in_language(place.where, language)}{clause}", *place.excerpt()]
        if self.hint:
            lines.append("  " + Phrase("hint: {hint}", hint=self.hint).of(language))
        return "\n".join(map(printable, lines))


class InputError(ValueError):
    """A file, a value or a call that cannot be used. Its text is the message for the user."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = tuple(dict.fromkeys(problems))

    def __str__(self) -> str:
        return error_text(self.problems, "en")

    def at(self, place: Place | None = None, clause: str = "") -> "InputError":
        """The same error, with the place and the clause filled in where they were not known."""
        return InputError(
            *(replace(p, place=p.place or place, clause=p.clause or clause) for p in self.problems)
        )


def error_text(problems: Sequence[Problem], language: str) -> str:
    shown = [problem.shown(language) for problem in problems[:MOST_SHOWN]]
    if (more := len(problems) - MOST_SHOWN) > 0:
        shown.append(Phrase("... and {more:,} more", more=more).of(language))
    return "\n\n".join(shown)


def row_place(file: str, row: object) -> Place:
    return Place(Phrase("{file}, row {row}", file=file, row=row))


def refuse(cause: Phrase, place: Place | None = None, hint: Phrase = NOTHING) -> NoReturn:
    raise InputError(Problem(cause, place, hint))


@contextmanager
def located(place: Place | None = None, clause: str = "") -> Iterator[None]:
    """Gives the place to any error inside that does not know its own."""
    try:
        yield
    except InputError as error:
        raise error.at(place, clause) from None


def clause_in(language: str, ref: str) -> str:
    """A reference such as Table A.1, as this language writes it."""
    if language == "en":
        return ref
    # A bare 3 would read as a row's number, and 3 A as a current. After a word, all are its own.
    ref = _BARE_CLAUSES.sub(lambda found: _numbered(found[0]).of(language), ref)
    words = rf"\b({'|'.join(_CLAUSE_WORDS)})s?\b\.?"
    return re.sub(words, lambda found: _CLAUSE_WORDS[found[1]].of(language), ref)


def _numbered(clauses: str) -> Phrase:
    numbers = listing(clauses.split(", "), MOST_SHOWN)
    if "." in clauses:
        return Phrase("clause {numbers}", numbers=numbers)
    return Phrase("section {numbers}", numbers=numbers)


def range_of(written: str) -> Phrase:
    """A range of a rule file, such as `> 0 .. 1e3`. English keeps it as it is written."""
    text = re.sub(
        r"(?<![\d.])(\d+e\d|\d{5,})\b", lambda found: f"{float(found[0]):,.0f}", plain(written)
    )
    text = text.replace(">=", "≥").replace("<=", "≤")
    low, to, high = (part.strip() for part in text.replace("~", "..").partition(".."))
    if to and low and high and low[0] not in ">≥" and high[0] not in "<≤":
        text = f"{low}～{high}"
    elif to:
        ends = ((low, ">≥"), (high, "<≤"))
        text = " 且 ".join(e if e[0] in signs else f"{signs[1]} {e}" for e, signs in ends if e)
    return in_each_language(lambda language: written if language == "en" else text)


def closest(word: str, known: Iterable[str], cutoff: float = 0.7) -> str | None:
    """The known word that was most likely meant."""
    # One wrong character is a third of a Chinese name, but a small part of an English one.
    if len(word) > 2 and all(map(is_wide, word)):
        cutoff = min(cutoff, 0.65)
    return next(iter(difflib.get_close_matches(word[:100], list(known), 1, cutoff)), None)


def did_you_mean(match: object) -> Phrase:
    if isinstance(match, str) and not isinstance(match, Phrase) and is_wide(match[:1]):
        name = match
        match = in_each_language(lambda language: name if language == "en" else f"“{name}”")
    return Phrase("did you mean {match}?", match=match) if match else NOTHING


def one_of(known: Iterable[object]) -> Phrase:
    words = listing(known, 30)
    return Phrase("use one of: {words}", words=words) if words else NOTHING


def suggest(word: str, known: Iterable[str]) -> Phrase:
    """A hint for a word that is not among the known ones."""
    names = list(known)
    return did_you_mean(closest(word, names)) or one_of(names)


def listing(items: Iterable[object], most: int = 8) -> Phrase:
    """The first few items, and how many more there are."""
    every = list(items)
    first = [item if isinstance(item, Phrase) else str(item) for item in every[:most]]
    commas = {"en": ", ", "zh": "、"}
    listed = in_each_language(
        lambda language: commas[language].join(in_language(item, language) for item in first)
    )
    if len(every) <= most:
        return listed
    return Phrase("{listed} and {more:,} more", listed=listed, more=len(every) - most)


def quoted(text: object) -> Phrase:
    """A user's text inside a message: short, on one line, with no terminal control codes."""
    shown = printable(str(text)[:61])
    return Phrase('"{text}"', text=f"{shown[:60]}…" if len(shown) > 60 else shown)
