"""Checks: conditions on a valid assessment, whose failure is a finding."""

import re
from dataclasses import dataclass

from lrc.errors import refuse, suggest
from lrc.language.formulas.parser import parse
from lrc.language.formulas.terms import SUBJECT, Select, Term
from lrc.language.formulas.typecheck import ALWAYS, Definitions, TypeChecker
from lrc.language.source import schema
from lrc.language.source.yaml_tree import Text
from lrc.language.values.scales import YES_NO
from lrc.phrases import Phrase

PLACEHOLDER = re.compile(r"\{([\w.]+)\}")


@dataclass(frozen=True)
class Check:
    """A compiled check. `holds` is yes where it is met, or does not apply."""

    name: str
    about: schema.Check
    holds: Term

    @property
    def entity(self) -> str:
        return str(self.about.of or SUBJECT)


def build_check(name: Text, about: schema.Check, known: Definitions) -> Check:
    parts = [e.name for e in known.entities.values() if not (e.streamed or e.is_pair)]
    if about.of and about.of not in parts:
        cause = Phrase("there is no part {name} to check", name=about.of)
        hint = suggest(about.of, parts)
        refuse(cause, about.of.place, hint)
    entity, constants = str(about.of or SUBJECT), known.symbols.constants
    checker = TypeChecker(known, entity, entity)
    holds = checker.condition(parse(about.require))
    if about.when:
        holds = Select(YES_NO, (checker.condition(parse(about.when)), ALWAYS, holds))
    for text in (about.otherwise.en, about.otherwise.zh):
        for match in PLACEHOLDER.finditer(text):
            if match[1] not in constants and not known.problems:
                hint = suggest(match[1], constants)
                cause = Phrase("there is no constant {name}", name=match[1])
                refuse(cause, text.span(*match.span()), hint)
    return Check(str(name), about, holds)
