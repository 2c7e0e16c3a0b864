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
from lrc.language.formulas.terms import SUBJECT, Input, Measured, Term, beneath
from lrc.language.program import Program
from lrc.language.source.yaml_edits import Keys, new_text
from lrc.language.source.yaml_tree import Block, Text, parse_yaml
from lrc.notes import Notes
from lrc.result.entity_table import dataset_of

_FEW = 6


@dataclass(frozen=True)
class FormField:
    """A control, with the key of its input. It `is_needed` if no result can be had without it."""

    control: Control
    key: str = ""
    is_needed: bool = False
    is_link: bool = False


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
        asked_for = _asked_for(program, inputs)
        groups = [self.formatter.words(named.about.group) for named in inputs]
        open_groups = {g for g, named in zip(groups, inputs, strict=True) if named.key in asked_for}
        for group, named in zip(groups, inputs, strict=True):
            field = self._field(named, keys, record)
            is_open = named.key in asked_for or field.control.value or group in open_groups - {""}
            (shown if is_open else folded).setdefault(group, []).append(field)
        return FormRow(control_name(keys), name.value or identity, shown, folded, parts)

    def _field(self, named: Input, keys: Keys, record: Content) -> FormField:
        key = key_for(named, record)
        control = input_control(named, [*keys, key], stated_at(record, [key]), self.formatter)
        # A key that was written by hand may name a unit of its own.
        control = control if key == named.name else replace(control, label=key, unit="")
        needed, language = _needed(self.formatter.program), self.formatter.language
        if sources := [own.label(language) for own in needed.get(named.key, ())]:
            said = self.formatter.say("w_worked_out_from", inputs=sources)
            said = self.formatter.say("w_as_above") if sources == [control.label] else said
            control = replace(control, unset="", clause="", help=f"{said} {control.help}".strip())
        elif named.key in needed:
            control = replace(control, unset="")
        return FormField(control, named.key, named.key in needed and not sources)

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
            yield FormField(control, f"{entity}.{link}", is_needed=True, is_link=True)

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


def _asked_for(program: Program, inputs: list[Input]) -> set[str]:
    """Those of a row's inputs that are not folded away. No value is assumed out of sight."""
    needed = _needed(program)
    keys = {*needed, *(own.key for sources in needed.values() for own in sources)}
    placing = set(beneath(*program.belongs.values()))
    for one in inputs:
        is_assumed = one.about.assumed and not any(
            isinstance(t, Input) for t in beneath(*one.operands)
        )
        keys |= (
            {one.key} if one.default is not None or (is_assumed and one not in placing) else set()
        )
    others = {one.key for one in inputs if not one.about.formula and one.entity != SUBJECT} - keys
    return keys | others if len(others) <= _FEW else keys


@lru_cache(16)
def _needed(program: Program) -> dict[str, list[Input]]:
    """What a subject with an empty row of each part lacks, and what each may be worked out from."""
    tree = parse_yaml(new_text({"subjects": [first_row(program, SUBJECT, "1", True)]}), "")
    assert isinstance(tree, Block)
    tables = read_records(program, tree[Text("subjects")], "", Notes())
    evaluation = Evaluation(program, dataset_of(tables), program.choose({}))
    lacking = set(evaluation.shortfall(program.main)[0])
    inputs = (named for entity in program.entities for named in program.inputs(entity).values())
    return {
        named.key: [own for own in _sources(named) if not program.entities[own.entity].streamed]
        for named in inputs
        if named.key in lacking
    }


@lru_cache(4096)
def _sources(term: Term) -> list[Input]:
    """The inputs that a formula reads, but for those that have a value without being given."""
    found: list[Input] = []
    for operand in term.operands:
        if isinstance(operand, Input):
            found += [operand] * (operand.default is None and not operand.about.assumed)
        elif not isinstance(operand, Measured):
            found += _sources(operand)
    return list(dict.fromkeys(found))
