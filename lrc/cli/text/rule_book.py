"""A rule set as a document: every input, table, formula, reading and check, with its clause."""

import textwrap
from collections.abc import Iterator, Sequence
from typing import Any

from lrc.explain.formatter import Voice
from lrc.explain.rule_tables import printed_label, printed_rows
from lrc.explain.tree import rules_name
from lrc.language.formulas.terms import SUBJECT, Input, Measured, Named, Rule
from lrc.language.program import Program
from lrc.language.source import schema
from lrc.language.values.scales import Scale
from lrc.text import columns_taken, padded

_WIDTH = 100


def rule_book(voice: Voice, examples: Sequence[tuple[str, str]]) -> str:
    """`examples` are the worked examples' names, each with its verdict in words."""
    program, say = voice.program, voice.say
    chapters = {
        say("r_inputs"): _entries(voice, SUBJECT, Input),
        say("r_measured"): _entries(voice, SUBJECT, Measured),
        **{
            say("r_part", part=entity.label(voice.language)): _part(voice, entity.name)
            for entity in list(program.entities.values())[1:]
        },
        say("r_rules"): _entries(voice, SUBJECT, Rule),
        say("h_values"): _printed(voice),
        say("r_readings"): _readings(voice),
        say("r_checks"): _checks(voice),
        say("h_measures"): _measures(voice),
        say("r_examples"): (f"{name}: {verdict}" for name, verdict in examples),
    }
    lines = list(_title(voice))
    for title, chapter in chapters.items():
        if body := list(chapter):
            lines += ["", title, "─" * columns_taken(title), *body]
    return "\n".join(lines)


def _title(voice: Voice) -> Iterator[str]:
    program = voice.program
    yield f"{rules_name(program, voice)}  {program.title(voice.language)}"
    yield f"{voice.say('identity')}: {program.editions.identity}"
    yield voice.say("r_main", name=program.main.name)
    for edition in program.editions.all:
        document = edition.document
        effective = voice.say("effective", date=document.effective) if document.effective else ""
        about = filter(
            None, (voice.say(f"status_{edition.status}"), voice.words(document.title), effective)
        )
        yield f"  {edition.home}: {'; '.join(about)}"
        yield from _indented(voice.words(document.caveat))


def _indented(text: str) -> list[str]:
    return textwrap.wrap(
        text, _WIDTH, initial_indent="    ", subsequent_indent="      ", break_on_hyphens=False
    )


def _heading(text: str, clause: str, voice: Voice) -> str:
    return f"{text}  [{voice.clause(clause)}]" if clause else text


def _part(voice: Voice, name: str) -> Iterator[str]:
    about = voice.program.entities[name].about
    for key, value in about.model_dump(include={"of", "pairs", "links", "belongs"}).items():
        if value:
            yield f"{key}: {', '.join(value) if isinstance(value, list | dict) else value}"
    yield from _entries(voice, name, Named)


def _entries(voice: Voice, entity: str, kind: type[Named]) -> Iterator[str]:
    for named in voice.program.names[entity].values():
        if not isinstance(named, kind):
            continue
        about = named.about
        holds = _words(named.type, voice) if isinstance(named.type, Scale) else named.type.text
        label = named.label(voice.language) + (f", {about.symbol}" if about.symbol else "")
        yield _heading(
            f"{named.name}: {label}" + (f" ({holds})" if holds else ""), about.ref, voice
        )
        yield from _indented(voice.words(about.note))
        if isinstance(named, Input):
            yield from _input(voice, named.about)
        elif isinstance(named, Measured):
            yield from _indented(f"= {named.about.request}")
        elif isinstance(named, Rule):
            for case, formula in named.about.cases():
                when = f"{voice.say('r_when', formula=case)}: " if case else "= "
                yield from _indented(when + formula)


def _words(scale: Scale, voice: Voice) -> str:
    labels = (scale.label(code, voice.language) for code in range(len(scale.names)))
    pairs = zip(scale.names, labels, strict=True)
    return " | ".join(name if label.isascii() else f"{name} {label}" for name, label in pairs)


def _input(voice: Voice, about: schema.Input) -> Iterator[str]:
    said = [
        about.range and voice.say("r_range", range=about.range),
        about.default and voice.say("r_default", value=about.default),
        about.aliases and voice.say("r_headers", headers=", ".join(about.aliases)),
    ]
    yield from _indented("; ".join(str(text) for text in said if text))
    if about.formula:
        yield from _indented(voice.say("r_otherwise", formula=about.formula))


def _printed(voice: Voice) -> Iterator[str]:
    for entry in voice.program.printed:
        heading = _heading(f"{entry.name}: {printed_label(entry, voice)}", entry.about.ref, voice)
        yield f"{heading}  {voice.say(entry.confirmed)}"
        rows = printed_rows(entry, voice)
        width = max(columns_taken(name) for name, _ in rows)
        yield from (f"    {padded(name, width + 2 if width else 0)}{cell}" for name, cell in rows)
        yield from _indented(voice.words(entry.about.note))


def _readings(voice: Voice) -> Iterator[str]:
    for name, reading in voice.program.readings.items():
        about = reading.about
        yield _heading(f"{name}: {voice.words(about.question)}", about.ref, voice)
        for word, meaning in about.choices.items():
            mark = f" ({voice.say('by_default')})" if word == about.default else ""
            yield from _indented(f"{word}{mark}: {voice.words(meaning)}")
        yield from _indented(f"{voice.say('why_default')} {voice.words(about.reason)}")


def _checks(voice: Voice) -> Iterator[str]:
    for check in voice.program.checks:
        about = check.about
        yield _heading(f"{check.name}: {voice.words(about.label)}", about.ref, voice)
        when = f"{voice.say('r_when', formula=about.when)}: " if about.when else ""
        yield from _indented(when + about.require)
        yield from _indented(voice.words(about.otherwise))


def _measures(voice: Voice) -> Iterator[str]:
    for name, measure in voice.program.measures.items():
        yield _heading(f"{name}: {measure.label(voice.language)}", measure.about.ref, voice)
        yield from _indented(f"{measure.about.sets}: {' < '.join(measure.about.options)}")


def rules_as_json(program: Program) -> dict[str, Any]:
    """The files as they are written, with their identities."""

    def dumped(document: schema.Document) -> dict[str, Any]:
        return document.model_dump(mode="json", by_alias=True, exclude_unset=True)

    return {
        "name": program.edition.name,
        "version": program.edition.version,
        "sha256": program.editions.identity,
        "modified": bool(program.editions.modified),
        "main": program.main.name,
        "inputs": list(program.inputs()),
        "results": [named.name for named in program.results],
        "readings": {name: reading.scale.names for name, reading in program.readings.items()},
        "files": {edition.home: dumped(edition.document) for edition in program.editions.all},
    }
