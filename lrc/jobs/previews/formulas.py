"""The formulas of an edition, each with a control for its text."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from lrc.explain.formatter import Formatter
from lrc.explain.formula_words import FormulaWords
from lrc.jobs.previews.controls import Control
from lrc.jobs.workspace.edits import control_name
from lrc.language.formulas.terms import SUBJECT, Named
from lrc.language.source.yaml_edits import Keys
from lrc.language.source.yaml_tree import Text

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
    program, say = formatter.program, formatter.say
    for entity, names in program.names.items():
        part = (
            "" if entity == SUBJECT else f"{program.entities[entity].label(formatter.language)} › "
        )
        for named in names.values():
            if not (keys := _keys_of(named, formatter)):
                continue
            title, about = part + named.label(formatter.language), named.about
            written = about.model_dump(by_alias=True, exclude_none=True)
            texts = list(_cases([], "", written)) if "is" in written else []
            texts += [
                ([k], say(f"w_formula_{k}"), written[k]) for k in _FORMULA_KEYS if k in written
            ]
            controls = [
                Control(
                    control_name([*keys, *own]), when or say("w_formula"), text, is_required=True
                )
                for own, when, text in texts
            ]
            words = FormulaWords(formatter).cases(named.operands[0]) if named.operands else []
            if controls:
                clause = formatter.clause(about.ref)
                yield Formula(keys[0], named.name, title, clause, words, controls)


def _keys_of(named: Named, formatter: Formatter) -> list[str]:
    """The file that gives a value, and the keys that lead to it there."""
    for edition in formatter.program.editions.rules:
        is_part = named.entity != SUBJECT
        scope = edition.document.parts.get(Text(named.entity)) if is_part else edition.document
        for section in _SECTIONS if scope else ():
            if named.name in getattr(scope, section):
                return [edition.home, *["parts", named.entity] * is_part, section, named.name]
    return []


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
