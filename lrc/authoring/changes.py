"""What differs in meaning between two rule sets, in plain words and with its clauses."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from lrc.explain.printed import printed_label, row_name
from lrc.explain.voice import Voice
from lrc.language import schema
from lrc.language.numbers import written
from lrc.language.program import Program
from lrc.language.scales import YES_NO, Scale
from lrc.language.source import Text
from lrc.language.syntax import Node, parse
from lrc.language.tables import Bands, Constant, Factors, Printed
from lrc.language.terms import SUBJECT, Input, Measured, Named
from lrc.language.validation import Model

_FORMULAS = ("otherwise", "when", "require", "belongs")
# These change what reports say, but no result and no finding.
_WORDING = {"label", "symbol", "note", "ref", "question", "reason", "else", "choices", "confirmed"}
_WORDING |= {"title", "caveat", "report", "colour"}


@dataclass(frozen=True)
class _Fact:
    """Two facts are the same if they mean the same, however they are written."""

    text: str
    meaning: object


@dataclass(frozen=True)
class _Entry:
    label: str
    clause: str
    facts: dict[tuple[str, str], _Fact]


@dataclass(frozen=True)
class Change:
    """`key` is empty where a whole entry came or went. `old` or `new` is None for nothing."""

    kind: str
    name: str
    key: str
    old: str | None
    new: str | None
    ref: str
    text: str
    is_wording: bool

    def as_json(self) -> dict[str, Any]:
        return {key: value for key, value in vars(self).items() if key != "is_wording"}


def changes_between(old: Voice, new: Voice) -> list[Change]:
    before, after = dict(_entries(old)), dict(_entries(new))
    changes: list[Change] = []
    for kind, name in {**after, **before}:
        was, now = before.get((kind, name)), after.get((kind, name))
        if was and now:
            changes += _altered(kind, name, was, now, new)
        elif entry := was or now:
            changes.append(_came_or_went(kind, name, entry, bool(now), new))
    return changes


def _came_or_went(kind: str, name: str, entry: _Entry, is_new: bool, voice: Voice) -> Change:
    held = voice.say("semicolon").join(
        voice.say("labelled", label=_key_text(key, voice), value=fact.text)
        for key, fact in entry.facts.items()
        if key[0] not in _WORDING
    )
    what = voice.say(f"d_{kind}", label=entry.label)
    text = voice.say("d_added" if is_new else "d_removed", what=what, facts=held)
    old, new = (None, held) if is_new else (held, None)
    return Change(kind, name, "", old, new, entry.clause, text, is_wording=False)


def _altered(kind: str, name: str, was: _Entry, now: _Entry, voice: Voice) -> Iterator[Change]:
    what = voice.say(f"d_{kind}", label=now.label)
    for key in {**now.facts, **was.facts}:
        one, other = was.facts.get(key), now.facts.get(key)
        if not (one and other and one.meaning == other.meaning):
            old, new = (fact.text if fact else None for fact in (one, other))
            phrase = "d_changed" if one and other else "d_set" if other else "d_unset"
            text = voice.say(phrase, what=what, key=_key_text(key, voice), old=old, new=new)
            yield Change(
                kind, name, key[1] or key[0], old, new, now.clause, text, key[0] in _WORDING
            )


def _key_text(key: tuple[str, str], voice: Voice) -> str:
    phrase = f"d_key_{key[0]}"
    if phrase in voice.phrases.phrases:
        return voice.say(phrase, which=key[1]).strip()
    return f"`{key[0]}` {key[1]}".strip()


def _entries(voice: Voice) -> Iterator[tuple[tuple[str, str], _Entry]]:
    program, vocabulary, language = voice.program, voice.program.vocabulary, voice.language
    yield ("file", ""), _Entry("", "", _of_file(program))
    for name, scale in vocabulary.scales.items():
        if scale is not YES_NO and name not in vocabulary.tables:
            yield ("words", name), _Entry(scale.name, "", dict(_of_scale(scale)))
    for name, entry in (*vocabulary.tables.items(), *vocabulary.constants.items()):
        kind = "constant" if isinstance(entry, Constant) else "table"
        facts = {**dict(_of_printed(entry, voice)), ("confirmed", ""): _plain(entry.confirmed)}
        facts |= _stated(entry.about, "bands", "values", "factors", "is", "unit", "confirmed")
        yield (kind, name), _Entry(printed_label(entry, voice), entry.about.ref, facts)
    for name, about in program.file.readings.items():
        facts = {("options", ""): _plain(", ".join(sorted(about.choices))), **_stated(about)}
        yield ("reading", name), _Entry(name, about.ref, facts)
    for entity in program.entities.values():
        if entity.name != SUBJECT:
            facts = _stated(entity.about, "inputs", "measured", "rules")
            yield ("part", entity.name), _Entry(entity.label(language), "", facts)
        for named in program.names[entity.name].values():
            kind = (
                "input"
                if isinstance(named, Input)
                else "measured"
                if isinstance(named, Measured)
                else "rule"
            )
            yield (
                (kind, named.key),
                _Entry(named.label(language), named.about.ref, _of_named(named)),
            )
    for check in program.checks:
        label = voice.words(check.about.label) or check.name
        yield ("check", check.name), _Entry(label, check.about.ref, _stated(check.about))


def _of_file(program: Program) -> dict[tuple[str, str], _Fact]:
    file, documents = program.file, [edition.document for edition in program.editions.all]
    facts = {
        "main": program.main.name,
        "worse": file.worse,
        "results": [named.name for named in program.results],
        "close_gaps": _dumped(file.close_gaps),
        "counts": [_dumped(thing) for document in documents for thing in document.counts],
        "title": [_dumped(document.title) for document in documents if document.title],
        "caveat": [_dumped(document.caveat) for document in documents if document.caveat],
        "report": _dumped(file.report),
    }
    return {(key, ""): _plain(value) for key, value in facts.items() if value}


def _of_scale(scale: Scale) -> Iterator[tuple[tuple[str, str], _Fact]]:
    order = scale.names if scale.ordered else sorted(scale.names)
    yield ("options", ""), _Fact(", ".join(scale.names), order)
    for member in scale.members:
        yield from (
            ((key, member.name), fact) for (key, _), fact in _stated(member, "name").items()
        )


def _of_printed(entry: Printed, voice: Voice) -> Iterator[tuple[tuple[str, str], _Fact]]:
    gives = entry.gives
    size = (1, gives.name) if isinstance(gives, Scale) else (gives.size, gives.dimensions)
    if isinstance(entry, Constant):
        yield ("value", ""), _Fact(entry.about.value, (entry.value * size[0], size[1]))  # type: ignore[attr-defined]
    elif isinstance(entry, Factors):
        for at, cell in enumerate(entry.cells):
            word = gives.names[int(cell)] if isinstance(gives, Scale) else None
            text = word or voice.with_unit(written(cell), gives)
            yield (
                ("cell", row_name(entry, at, voice)),
                _Fact(text, (word or cell * size[0], size[1])),
            )
    elif isinstance(entry, Bands):
        yield ("unit", ""), _Fact(entry.unit.text, entry.unit)
        for name in dict.fromkeys(row.name for row in entry.rows):
            own = [row.interval for row in entry.rows if row.name == name]
            yield ("band", name), _Fact(own[0].text, [interval.floats for interval in own])
        if voice.program.file.close_gaps and not entry.listed:
            # Rounding into a gap goes by the digits that the table prints.
            yield ("step", ""), _Fact(written(entry.step), entry.step)


def _of_named(named: Named) -> dict[tuple[str, str], _Fact]:
    facts = _stated(named.about, "is", "by", "unit")
    if not isinstance(named.type, Scale):
        facts["unit", ""] = _Fact(str(named.type), named.type)
    if isinstance(named.about, schema.Rule):
        facts |= dict(_cases(named.about.by, named.about.formula, ()))
    elif isinstance(named, Measured):
        facts["formula", ""] = _formula(named.about.request)
    return facts


def _cases(
    by: str | None, formula: Any, words: tuple[str, ...]
) -> Iterator[tuple[tuple[str, str], _Fact]]:
    if by is None:
        yield ("case" if words else "formula", ", ".join(words)), _formula(formula)
        return
    for word, case in formula.items():
        inner = (case.get("by"), case["is"]) if isinstance(case, Mapping) else (None, case)
        yield from _cases(*inner, (*words, f"{by} = {word}"))


def _stated(model: Model, *told_apart: str) -> dict[tuple[str, str], _Fact]:
    """Every other key, so that none can change unseen."""
    facts = {}
    for name, field in type(model).model_fields.items():
        key, value = field.alias or name, getattr(model, name)
        if value and key not in told_apart:
            is_formula = key in _FORMULAS and isinstance(value, Text)
            facts[key, ""] = _formula(value) if is_formula else _plain(_dumped(value))
    return facts


def _dumped(value: Any) -> Any:
    if isinstance(value, Model):
        return {key: _dumped(inner) for key, inner in value if inner}
    if isinstance(value, dict):
        return {key: _dumped(inner) for key, inner in value.items()}
    return list(map(_dumped, value)) if isinstance(value, list) else value


def _plain(value: Any) -> _Fact:
    def text(inner: Any) -> str:
        if isinstance(inner, dict):
            return "; ".join(f"{key}: {text(inner[key])}" for key in sorted(inner))
        if isinstance(inner, list):
            return ", ".join(map(text, inner))
        return "yes" if inner is True else " ".join(str(inner).split())

    return _Fact(text(value), text(value))


def _formula(text: Text) -> _Fact:
    def shape(node: Node) -> object:
        word = float(node.text) if node.kind == "number" else node.text
        return word, node.unit, tuple(map(shape, node.arguments))

    return _Fact(" ".join(text.split()), shape(parse(text)))
