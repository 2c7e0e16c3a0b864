"""The formulas of an edition, each with a control for its text."""

import itertools
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from lrc.explain.formatter import Formatter
from lrc.explain.formula_words import FormulaWords
from lrc.jobs.previews.controls import Control
from lrc.jobs.workspace.edits import control_name
from lrc.jobs.workspace.file_entries import Content
from lrc.language.formulas.terms import SUBJECT, Named
from lrc.language.program import Program
from lrc.language.source.lists import Filled
from lrc.language.source.yaml_edits import Keys, plain_of
from lrc.language.source.yaml_tree import Text, parse_yaml

_SECTIONS = ("inputs", "rules")
_FORMULA_KEYS = ("otherwise", "assumed", "default")


@dataclass(frozen=True)
class Formula:
    """A named value. `words` are its formula with labels, and `key` is its name in others."""

    home: str
    key: str
    title: str
    clause: str
    words: list[str]
    controls: list[Control]


def formulas_of(formatter: Formatter) -> Iterator[Formula]:
    """As the files write them: one that stands for each row of a list is shown once."""
    program, say, seen = formatter.program, formatter.say, set[Named]()
    for entity, keys, names, written in _entries(program):
        fitting = (program.names[entity].get(name) for name in names)
        if not (meant := [named for named in fitting if named and named not in seen]):
            continue
        seen.update(meant)
        texts = list(_cases([], "", written)) if "is" in written else []
        texts += [([k], say(f"w_formula_{k}"), written[k]) for k in _FORMULA_KEYS if k in written]
        controls = [
            Control(control_name([*keys, *own]), when or say("w_formula"), text, is_required=True)
            for own, when, text in texts
        ]
        named, language = meant[0], formatter.language
        part = "" if entity == SUBJECT else f"{program.entities[entity].label(language)} › "
        title = part + named.label(language)
        title = say("w_and_alike", label=title, count=len(meant)) if meant[1:] else title
        words = FormulaWords(formatter).cases(named.operands[0]) if named.operands else []
        if controls:
            yield Formula(
                keys[0], keys[-1], title, formatter.clause(named.about.ref), words, controls
            )


def _entries(program: Program) -> Iterator[tuple[str, list[str], list[Text], Content]]:
    """Each input and rule as written, after its entity, its keys and the names it stands for."""
    for edition in program.editions.rules:
        tree: Any = parse_yaml(edition.text, edition.home)
        scopes: dict[str, tuple[Any, Any]] = {SUBJECT: (tree, edition.document)}
        scopes |= {name: (tree["parts"][name], own) for name, own in edition.document.parts.items()}
        for (entity, (written, scope)), section in itertools.product(scopes.items(), _SECTIONS):
            start = [edition.home, *["parts", entity] * (entity != SUBJECT), section]
            for key, entry in written[section].items() if getattr(scope, section) else ():
                names = [own for own in getattr(scope, section) if _as_written(own) == key]
                yield entity, [*start, str(key)], names, plain_of(entry) or {}


def _as_written(name: Text) -> Text:
    return name.pattern if isinstance(name, Filled) else name


def _cases(keys: Keys, when: str, written: Any) -> Iterator[tuple[Keys, str, str]]:
    """Each formula, after its keys and the words under which it holds."""
    if isinstance(written, str):
        yield keys, when, written
    elif "by" not in written:
        yield [*keys, "is"], when, written["is"]
    else:
        for word, case in written["is"].items():
            own = f"{when}, {written['by']} = {word}".lstrip(", ")
            yield from _cases([*keys, "is", word], own, case)
