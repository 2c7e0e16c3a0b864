"""`typed`: values that someone typed in, where the files have a gap."""

from collections.abc import Mapping

import numpy as np

from lrc.assessment.tables.ids import Index
from lrc.assessment.titles import suggest_titled
from lrc.engine.columns import dtype_of, is_missing
from lrc.errors import located, quoted, refuse, suggest
from lrc.language.program import Program
from lrc.language.source.yaml_tree import Text
from lrc.notes import MOST_NOTED, Message, Notes
from lrc.phrases import Phrase, in_each_language
from lrc.result.entity_table import EntityTable
from lrc.wording import as_phrase

TYPED = "from_typed"


def enter_typed(
    program: Program, subjects: EntityTable, typed: Mapping[Text, Mapping[Text, Text]], notes: Notes
) -> None:
    """`typed` has the values of each subject, by its id or name. None may overrule a file's."""
    ids, names = (Index(own if typed and own else ()) for own in (subjects.ids, subjects.names))
    inputs = program.inputs()
    entries: dict[str, dict[int, float]] = {}
    for identity, values in typed.items():
        if len(found := ids.find(identity) or names.find(identity)) != 1:
            cause = Phrase("there is no subject {identity}", identity=quoted(identity))
            refuse(cause, identity.place, suggest(identity, map(str, subjects.ids)))
        for name, text in values.items():
            if name not in inputs:
                rule_set = program.file.rule_set
                cause = Phrase(
                    "{key} is not an input of {rule_set}", key=quoted(name), rule_set=rule_set
                )
                titles = {known: named.field.title for known, named in inputs.items()}
                refuse(cause, name.place, suggest_titled(name, titles))
            with located(text.place):
                _refuse_if_given(subjects, found[0], name, inputs[name].field.title)
                entries.setdefault(name, {})[found[0]] = inputs[name].field.read(text)
    for key, own in entries.items():
        named = inputs[key]
        column = np.array(list(own.values()), dtype_of(named.type))
        subjects.enter(named.name, named.type, column, Message(TYPED), np.array(list(own)))
        label, whom = in_each_language(named.label), subjects.names_of(list(own)[:MOST_NOTED])
        notes.tell("", "typed_in", label=label, count=len(own), subjects=whom)


def _refuse_if_given(subjects: EntityTable, position: int, name: str, title: Phrase) -> None:
    if name in subjects.columns and not is_missing(subjects.columns[name][position]):
        origin = subjects.origin(name, position)
        assert origin
        cause = Phrase(
            "{name} of {subject} was typed in, but now stands in {origin}",
            name=title,
            subject=subjects.title(position),
            origin=as_phrase(origin),
        )
        refuse(cause, hint=Phrase("remove what was typed, or correct the file"))
