"""The form of a subject that is typed in, made from the rule file alone."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache

from lrc.assessment.tables.yaml_subjects import read_records
from lrc.engine.evaluation import Evaluation
from lrc.explain.formatter import Formatter
from lrc.jobs.previews.controls import Control, input_control, stated_at
from lrc.jobs.workspace.edits import control_name
from lrc.jobs.workspace.file_entries import Content
from lrc.jobs.workspace.form_rows import (
    first_row,
    inline_inputs,
    is_inline,
    key_for,
    parts_in,
    rows_of,
)
from lrc.language.formulas.terms import SUBJECT, Input
from lrc.language.program import Program
from lrc.language.source.yaml_edits import Keys, new_text
from lrc.language.source.yaml_tree import Block, Text, parse_yaml
from lrc.notes import Notes
from lrc.result.entity_table import dataset_of


@dataclass(frozen=True)
class FormField:
    """A control, with the key of its input. It `is_needed` if no result can be had without it."""

    control: Control
    key: str = ""
    is_needed: bool = False


Groups = dict[str, list[FormField]]


@dataclass(frozen=True)
class FormPart:
    """The rows of one part under one owner. `place` is the name of their list.

    One that `is_inline` has its one row among its owner's fields. `is_none` says it has none.
    """

    entity: str
    label: str
    place: str
    rows: list["FormRow"]
    is_inline: bool
    is_none: bool
    may_be_none: bool


@dataclass(frozen=True)
class FormRow:
    """A subject, or a row of a part. Its fields stand under their groups' labels."""

    place: str
    title: str
    open: Groups
    folded: Groups
    parts: list[FormPart]


def subject_titles(content: Content) -> list[str]:
    return [record.get("name") or own for _, own, record in rows_of(content["subjects"])]


def form_of(content: Content, position: int, formatter: Formatter) -> FormRow:
    rows = list(rows_of(content["subjects"]))
    key, identity, record = rows[min(position, len(rows) - 1)]
    return _Form(formatter, record).row(SUBJECT, ["subjects", key], identity, record)


@dataclass(frozen=True)
class _Form:
    """Makes the rows of one subject."""

    formatter: Formatter
    subject: Content

    def row(self, entity: str, keys: Keys, identity: str, record: Content) -> FormRow:
        program, say = self.formatter.program, self.formatter.say
        name = Control(control_name([*keys, "name"]), say("w_name"), stated_at(record, ["name"]))
        shown: Groups = {
            "": [FormField(replace(name, unset=identity)), *self._links(entity, keys, record)]
        }
        folded: Groups = {}
        inputs, parts = list(program.inputs(entity).values()), []
        for part in parts_in(program, entity):
            inline = is_inline(program, part, record)
            inputs += inline_inputs(program, part) if inline else ()
            parts.append(self._part(part, keys, record, inline))
        for named in inputs:
            field = self._field(named, keys, record)
            is_open = field.is_needed or field.control.value or named.default is not None
            group = self.formatter.words(named.about.group)
            (shown if is_open else folded).setdefault(group, []).append(field)
        return FormRow(control_name(keys), name.value or identity, shown, folded, parts)

    def _field(self, named: Input, keys: Keys, record: Content) -> FormField:
        key = key_for(named, record)
        control = input_control(named, [*keys, key], stated_at(record, [key]), self.formatter)
        # A key that was written by hand may name a unit of its own.
        control = control if key == named.name else replace(control, label=key, unit="")
        return FormField(control, named.key, named.key in _needed(self.formatter.program))

    def _links(self, entity: str, keys: Keys, record: Content) -> Iterator[FormField]:
        entities, say = self.formatter.program.entities, self.formatter.say
        for link, part in entities[entity].about.links.items():
            rows = rows_of(self.subject.get(part))
            options = {own: row.get("name") or own for _, own, row in rows} | {
                "none": say("w_none")
            }
            label = say("w_link", part=entities[part].label(self.formatter.language))
            control = Control(
                control_name([*keys, link]), label, stated_at(record, [link]), options
            )
            yield FormField(control, f"{entity}.{link}")

    def _part(self, part: str, keys: Keys, owner: Content, inline: bool) -> FormPart:
        entity, held = self.formatter.program.entities[part], owner.get(part)
        return FormPart(
            part,
            entity.label(self.formatter.language),
            control_name([*keys, part]),
            [self.row(part, [*keys, part, key], own, row) for key, own, row in rows_of(held)],
            inline,
            held is not None and not held,
            entity.about.presence is None,
        )


@lru_cache(16)
def _needed(program: Program) -> set[str]:
    """What a subject lacks that has an empty row of each part."""
    tree = parse_yaml(new_text({"subjects": [first_row(program, SUBJECT, "1", True)]}), "")
    assert isinstance(tree, Block)
    tables = read_records(program, tree[Text("subjects")], "", Notes())
    evaluation = Evaluation(program, dataset_of(tables), program.choose({}))
    return set(evaluation.shortfall(program.main)[0])
