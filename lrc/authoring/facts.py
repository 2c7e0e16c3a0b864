"""A rule set as entries, and those as facts that can be compared one by one."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from lrc.explain.formatter import Formatter
from lrc.explain.rule_tables import printed_label, printed_rows, row_name
from lrc.language.formulas.parser import Node, parse
from lrc.language.formulas.terms import SUBJECT, Input, Measured, Named
from lrc.language.program import Program
from lrc.language.source import schema
from lrc.language.source.validation import Model
from lrc.language.source.yaml_tree import Text
from lrc.language.values.numbers import written
from lrc.language.values.scales import YES_NO, Scale
from lrc.language.values.tables import Bands, Constant, Factors, Points, Printed
from lrc.text import folded

_CELLS = ("bands", "values", "factors", "points", "results", "is")
_FORMULAS = ("otherwise", "assumed", "when", "require", "belongs", "placed")


@dataclass(frozen=True)
class Fact:
    """One thing that an entry states.

    Two are the same if they mean the same, however they are written. `which` names a row.
    """

    text: str
    meaning: object
    which: str = ""


# By the key under which a fact is written, and by its row or its path there.
Facts = dict[tuple[str, str], Fact]


@dataclass(frozen=True)
class Entry:
    """A table, an input, a rule or the like, as the facts that it states."""

    label: str
    clause: str
    facts: Facts


def entries(formatter: Formatter) -> Iterator[tuple[tuple[str, str], Entry]]:
    """The entries of a rule set, each by its kind and its name."""
    program, symbols, language = formatter.program, formatter.program.symbols, formatter.language
    yield ("file", ""), Entry("", "", _of_file(program))
    for name, scale in symbols.scales.items():
        if scale is not YES_NO and name not in symbols.tables:
            yield ("words", name), Entry(scale.name, "", _of_scale(scale))
    for name, entry in (*symbols.tables.items(), *symbols.constants.items()):
        facts = _of_printed(entry, formatter) | _flat("confirmed", entry.confirmed)
        facts |= _stated(entry.about, *_CELLS, "unit", "confirmed")
        kind = "constant" if isinstance(entry, Constant) else "table"
        yield (kind, name), Entry(printed_label(entry, formatter), entry.about.ref, facts)
    for name, about in program.file.readings.items():
        facts = _flat("options", sorted(about.choices)) | _stated(about)
        yield ("reading", name), Entry(name, about.ref, facts)
    for entity in program.entities.values():
        if entity.name != SUBJECT:
            facts = _stated(entity.about, "inputs", "measured", "rules")
            yield ("part", entity.name), Entry(entity.label(language), "", facts)
        for named in program.names[entity.name].values():
            kind = {Input: "input", Measured: "measured"}.get(type(named), "rule")
            yield (kind, named.key), Entry(named.label(language), named.about.ref, _of_named(named))
    for name, measure in program.measures.items():
        yield (
            ("measure", name),
            Entry(measure.label(language), measure.about.ref, _stated(measure.about)),
        )
    for check in program.checks:
        label = formatter.words(check.about.label) or check.name
        yield ("check", check.name), Entry(label, check.about.ref, _stated(check.about))


def _of_file(program: Program) -> Facts:
    file, standards = program.file, program.editions.standards
    facts = _flat("main", program.main.name) | _flat("results", [n.name for n in program.results])
    for entity in program.entities:
        for named in program.inputs(entity).values():
            for header in named.field.headers:
                facts["spelling", f"{entity} {folded(header)}"] = Fact(named.key, named.key, header)
    for key in ("worse", "ignores", "close_gaps", "unread_columns", "grid", "layers", "report"):
        facts |= _flat(key, getattr(file, key))
    for alias, document in (("", file), *((a, s.document) for a, s in standards.items())):
        facts |= _flat("counts", {thing.name: thing for thing in document.counts}, alias)
        facts |= _flat("title", document.title, alias) | _flat("caveat", document.caveat, alias)
    return facts


def _of_scale(scale: Scale) -> Facts:
    facts = _flat("options", scale.names if scale.ordered else sorted(scale.names))
    for spelling, code in scale.spellings.items():
        facts["spelling", spelling] = Fact(scale.names[code], scale.names[code], spelling)
    for member in scale.members:
        for key in ("label", "aliases", "colour"):
            facts |= _flat(key, getattr(member, key), member.name)
    return facts


def _of_printed(entry: Printed, formatter: Formatter) -> Facts:
    gives, texts = entry.gives, [text for _, text in printed_rows(entry, formatter)]

    def meant(value: Any) -> object:
        if isinstance(gives, Scale):
            return gives.names[int(value)]
        return value * gives.size, gives.dimensions

    if isinstance(entry, Constant):
        return {("value", ""): Fact(texts[0], meant(entry.value))}
    facts: Facts = {}
    if isinstance(entry, Factors):
        for at, codes in enumerate(np.ndindex(*(len(key.names) for key in entry.keys))):
            words = " / ".join(key.names[code] for key, code in zip(entry.keys, codes, strict=True))
            facts["cell", words] = Fact(
                texts[at], meant(entry.cells[at]), row_name(entry, at, formatter)
            )
    elif isinstance(entry, Points):
        facts["unit", ""] = Fact(str(entry.unit), entry.unit)
        for number, (point, text) in enumerate(zip(entry.rows, texts, strict=False), 1):
            meaning = (point.at, meant(point.outcome))
            facts["cell", str(number)] = Fact(f"{point.text} → {text}", meaning, f"({number})")
    elif isinstance(entry, Bands):
        facts["unit", ""] = Fact(str(entry.unit), entry.unit)
        for row in entry.rows:
            spans = [other.interval.floats for other in entry.rows if other.name == row.name]
            name = (
                gives.label(int(row.outcome), formatter.language)
                if isinstance(gives, Scale)
                else row.name
            )
            facts["band", row.name] = Fact(row.interval.text, (spans, meant(row.outcome)), name)
        if formatter.program.file.close_gaps and not entry.listed:
            # Rounding into a gap goes by the digits that the table prints.
            facts["step", ""] = Fact(written(entry.step), entry.step)
    return facts


def _of_named(named: Named) -> Facts:
    facts = _stated(named.about, "is", "by", "unit")
    if not isinstance(named.type, Scale):
        facts["unit", ""] = Fact(str(named.type), named.type)
    if isinstance(named.about, schema.Rule):
        for case, formula in named.about.cases():
            facts["case" if case else "formula", case] = _formula(formula, case)
    elif isinstance(named, Measured):
        facts["formula", ""] = _formula(named.about.request)
    return facts


def _stated(model: Model, *told_apart: str) -> Facts:
    """The facts of every key that is not told apart, so that none can change unseen."""
    facts: Facts = {}
    for name, field in type(model).model_fields.items():
        key, value = field.alias or name, getattr(model, name)
        if key in _FORMULAS and isinstance(value, Text):
            facts[key, ""] = _formula(value)
        elif key not in told_apart:
            facts |= _flat(key, value)
    return facts


def _flat(key: str, value: Any, path: str = "") -> Facts:
    """A fact for each text that the value holds."""
    if isinstance(value, list) and all(isinstance(item, str) for item in value):
        value = ", ".join(value)
    if isinstance(value, Model | dict | list):
        inner = enumerate(value, 1) if isinstance(value, list) else dict(value).items()
        each = (_flat(key, item, f"{path} {step}".strip()) for step, item in inner)
        return {spot: fact for facts in each for spot, fact in facts.items()}
    text = "yes" if value is True else " ".join(str(value).split())
    return {(key, path): Fact(text, text, path and f"({path})")} if value else {}


def _formula(text: Text, which: str = "") -> Fact:
    def shape(node: Node) -> object:
        word = float(node.text) if node.kind == "number" else node.text
        return word, node.unit, tuple(map(shape, node.arguments))

    return Fact(" ".join(text.split()), shape(parse(text)), which)
