"""Errors that a user can act on: what is wrong, where it stands, and what to try."""

import difflib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import NoReturn

from lrc.text import columns_taken, printable

MOST_SHOWN = 12
_EXCERPT_WIDTH = 160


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
    cause: str
    place: Place | None = None
    hint: str = ""
    clause: str = ""

    def __str__(self) -> str:
        return self.told_as("error")

    def as_json(self) -> dict[str, object]:
        place = self.place or Place("")
        return {
            "cause": self.cause,
            "file": place.file,
            "line": place.line,
            "ref": self.clause,
            "hint": self.hint,
        }

    def told_as(self, word: str) -> str:
        lines = [f"{word}: {self.cause}"]
        if self.place:
            lines.append(f"  {self.place.where}" + (f"  ({self.clause})" if self.clause else ""))
            lines += self.place.excerpt()
        if self.hint:
            lines.append(f"  hint: {self.hint}")
        return "\n".join(map(printable, lines))


class InputError(ValueError):
    """A file, a value or a call that cannot be used. Its text is the message for the user."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = tuple(dict.fromkeys(problems))

    def __str__(self) -> str:
        shown = [str(problem) for problem in self.problems[:MOST_SHOWN]]
        if len(self.problems) > MOST_SHOWN:
            shown.append(f"... and {len(self.problems) - MOST_SHOWN:,} more")
        return "\n\n".join(shown)

    def at(self, place: Place | None = None, clause: str = "") -> "InputError":
        """The same error, with the place and the clause filled in where they were not known."""
        return InputError(
            *(replace(p, place=p.place or place, clause=p.clause or clause) for p in self.problems)
        )


def refuse(cause: str, place: Place | None = None, hint: str = "") -> NoReturn:
    raise InputError(Problem(cause, place, hint))


@contextmanager
def located(place: Place | None = None, clause: str = "") -> Iterator[None]:
    """Gives the place to any error inside that does not know its own."""
    try:
        yield
    except InputError as error:
        raise error.at(place, clause) from None


def closest(word: str, known: Iterable[str], cutoff: float = 0.7) -> str | None:
    return next(iter(difflib.get_close_matches(word[:100], list(known), 1, cutoff)), None)


def suggest(word: str, known: Iterable[str]) -> str:
    """A hint for a word that is not among the known ones."""
    names = list(known)
    if match := closest(word, names):
        return f"did you mean {match}?"
    return f"use one of: {listing(names, 30)}" if names else ""


def listing(items: Iterable[object], most: int = 8) -> str:
    texts = [str(item) for item in items]
    rest = f" and {len(texts) - most:,} more" if len(texts) > most else ""
    return ", ".join(texts[:most]) + rest


def quoted(text: object) -> str:
    """A user's text inside a message: short, on one line, with no terminal control codes."""
    shown = printable(str(text)[:61])
    return f'"{shown[:60]}…"' if len(shown) > 60 else f'"{shown}"'
