"""Problems and findings as a page shows them, with its controls' names in place of flags."""

import os
import re
from dataclasses import dataclass
from pathlib import Path

from lrc.errors import Problem, clause_in
from lrc.jobs.workspace.edits import AtControl
from lrc.phrases import in_language
from lrc.text import printable
from lrc.wording import Phrasebook

_SNIPPET = re.compile(r" ?`([^`]+)` ?| ?(--[a-z-]+) ?")
_KEY = re.compile(r"^.*\w: |^\s+")
_KEY_AFTER_LABEL = re.compile(r"（[a-z][a-z0-9_.]{3,}）")
_OF_FORMULA = re.compile(r"yaml/(parts/\w+/)?(inputs|rules)/")
_SETTING = re.compile(r"([a-z_]+):?\s*(.*)")


@dataclass(frozen=True)
class ShownProblem:
    """`control` is where it belongs, and `mends` the keys of the controls that its hint names.

    `excerpt` is a line in three pieces, of which the second is at fault.
    """

    cause: str
    hint: str
    where: str
    control: str
    mends: list[str]
    excerpt: tuple[str, str, str] | None


def shown_problem(problem: Problem, book: Phrasebook, root: Path) -> ShownProblem:
    place, language = problem.place, book.language
    cause, hint = (in_language(text, language) for text in (problem.cause, problem.hint))
    control, where, excerpt = "", "", None
    if isinstance(place, AtControl):
        control = place.where
        if not _OF_FORMULA.search(control):
            cause, hint = without_keys(cause), without_keys(hint)
    elif place:
        where = in_language(place.where, language)
        where += f" ({clause_in(language, problem.clause)})" if problem.clause else ""
    if place and place.source.strip():
        end = place.start + max(1, place.width)
        before = place.source[: place.start]
        before = _KEY.sub("", before) if control else before
        excerpt = before, place.source[place.start : end], place.source[end:]
    return ShownProblem(
        in_page_words(cause, book, root),
        in_page_words(hint, book, root),
        in_page_words(where, book, root),
        control,
        keys_named_in(problem),
        excerpt,
    )


def keys_named_in(problem: Problem) -> list[str]:
    texts = (in_language(text, "en") for text in (problem.cause, problem.hint))
    return re.findall(r"`([a-z_]+)", " ".join(texts))


def without_keys(text: str) -> str:
    """Chinese gives a key after its label, for those who must type it."""
    return _KEY_AFTER_LABEL.sub("", text)


def in_page_words(text: str, book: Phrasebook, root: Path) -> str:
    """Without the workspace's path, and with a label for each key or flag that has one."""

    def labelled(found: re.Match[str]) -> str:
        snippet = found[1] or found[2]
        words = _label_of(snippet, book)
        return (
            found[0]
            if not words
            else words
            if book.language == "zh"
            else found[0].replace(found[0].strip(), words)
        )

    text = re.sub(rf"{re.escape(str(root) + os.sep)}(\.incoming.\w+.)?", "", text)
    return printable(_SNIPPET.sub(labelled, text))


def _label_of(snippet: str, book: Phrasebook) -> str:
    wording = book.phrases
    if snippet.startswith(("--", "lrc ")):
        command = re.sub(r"\W+", "_", re.split(r" [A-Z]| \S*=", snippet)[0]).strip("_")
        return wording.get(f"w_for_{command}", "")
    if not (setting := _SETTING.fullmatch(snippet)) or f"w_option_{setting[1]}" not in wording:
        return ""
    key, value = setting[1], re.sub(r'^\{\w+: |\}$|"|\.\.\.', "", setting[2])
    label, value = wording[f"w_option_{key}"], wording.get(f"w_choice_{key}_{value}", value)
    return book.say(
        "w_control", label=book.say("labelled", label=label, value=value) if value else label
    )
