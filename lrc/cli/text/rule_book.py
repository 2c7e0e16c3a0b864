"""A rule set as a document: every input, table, formula, reading and check, with its clause."""

import textwrap
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from lrc.explain.formatter import Formatter
from lrc.explain.formula_words import FormulaWords
from lrc.explain.rule_tables import printed_label, printed_rows
from lrc.explain.tree import rules_name
from lrc.language.formulas.terms import SUBJECT, Input, Measured, Named, Rule, Term
from lrc.language.program import Program
from lrc.language.source import schema
from lrc.language.values.numbers import SIGNIFICANT_DIGITS
from lrc.language.values.scales import Scale
from lrc.text import columns_taken, is_wide, padded

_WIDTH = 100
_MOST_ALIKE = 4


def rule_book(formatter: Formatter, examples: Sequence[tuple[str, str]]) -> str:
    """The rule set as text.

    `examples` are the worked examples' names, each with its verdict in words.
    """
    program, say = formatter.program, formatter.say
    chapters = {
        say("r_inputs"): _entries(formatter, SUBJECT, Input),
        say("r_measured"): _entries(formatter, SUBJECT, Measured),
        **{
            say("r_part", part=entity.label(formatter.language)): _part(formatter, entity.name)
            for entity in list(program.entities.values())[1:]
        },
        say("r_rules"): _entries(formatter, SUBJECT, Rule),
        say("h_values"): _printed(formatter),
        say("r_readings"): _readings(formatter),
        say("r_checks"): _checks(formatter),
        say("h_measures"): _measures(formatter),
        say("r_examples"): _examples(formatter, examples),
    }
    lines = list(_title(formatter))
    for title, chapter in chapters.items():
        if body := list(chapter):
            lines += ["", title, "─" * columns_taken(title), *body]
    return "\n".join(lines)


def _title(formatter: Formatter) -> Iterator[str]:
    program = formatter.program
    name = rules_name(program, formatter)
    yield f"{name}  {program.title(formatter.language)}" if formatter.shows_keys else name
    yield formatter.say(
        "labelled", label=formatter.say("identity"), value=program.editions.identity
    )
    yield formatter.say("r_main", name=_title_of(program.main.name, formatter))
    for edition in program.editions.all:
        document = edition.document
        effective = (
            formatter.say("effective", date=document.effective) if document.effective else ""
        )
        about = filter(
            None,
            (formatter.say(f"status_{edition.status}"), formatter.words(document.title), effective),
        )
        said = formatter.say("semicolon").join(about)
        yield "  " + formatter.say("labelled", label=edition.home, value=said)
        yield from _indented(formatter.words(document.caveat))


def _indented(text: str) -> list[str]:
    return textwrap.wrap(
        text,
        _WIDTH,
        initial_indent="    ",
        subsequent_indent="      ",
        break_on_hyphens=False,
        break_long_words=False,
    )


def _heading(text: str, clause: str, formatter: Formatter) -> str:
    return f"{text}  [{formatter.clause(clause)}]" if clause else text


def _entry(key: str, label: str, formatter: Formatter) -> str:
    return f"{key}: {label}" if formatter.shows_keys else formatter.labelling.keyed(label, key)


def _title_of(key: str, formatter: Formatter) -> str:
    labels = formatter.labelling
    return key if formatter.shows_keys else labels.keyed(labels.of(key), key)


def _formula(written: str, term: Term, formatter: Formatter) -> str:
    return written if formatter.shows_keys else FormulaWords(formatter).text(term)


def _examples(formatter: Formatter, examples: Sequence[tuple[str, str]]) -> Iterator[str]:
    """A built-in one that has an English name only is numbered in another language."""
    by_number = not formatter.shows_keys and formatter.program.edition.status == "built-in"
    for number, (name, verdict) in enumerate(examples, 1):
        is_numbered = by_number and not any(map(is_wide, name))
        label = formatter.say("r_example", number=number) if is_numbered else name
        yield formatter.say("labelled", label=label, value=verdict)


def _part(formatter: Formatter, name: str) -> Iterator[str]:
    about = formatter.program.entities[name].about
    for key, value in about.model_dump(include={"of", "pairs", "links", "belongs"}).items():
        if not value:
            continue
        if key == "belongs":
            text = _formula(value, formatter.program.belongs[name], formatter)
        elif key == "links" and not formatter.shows_keys:
            links = (
                formatter.labelling.keyed(formatter.labels([to]), k) for k, to in value.items()
            )
            text = ", ".join(links)
        else:
            parts = [value] if isinstance(value, str) else value
            text = ", ".join(_title_of(part, formatter) for part in parts)
        yield formatter.say("labelled", label=formatter.say(f"r_{key}"), value=text)
    yield from _entries(formatter, name, Named)


def _entries(formatter: Formatter, entity: str, kind: type[Named]) -> Iterator[str]:
    for named, *alike in _written_once(formatter.program, entity, kind):
        about = named.about
        if isinstance(named.type, Scale):
            holds = _words(named.type, formatter)
        else:
            holds = named.type.text if formatter.shows_keys else formatter.unit(named.type)
        label = named.label(formatter.language) + (f", {about.symbol}" if about.symbol else "")
        yield _heading(
            _entry(named.name, label, formatter) + (f" ({holds})" if holds else ""),
            about.ref,
            formatter,
        )
        if isinstance(about, schema.Rule) and about.confirmed:
            yield from _indented(formatter.say(about.confirmed))
        yield from _indented(formatter.words(about.note))
        if isinstance(named, Input):
            yield from _input(formatter, named)
        elif isinstance(named, Measured):
            yield from _indented(f"= {_formula(named.about.request, named.request, formatter)}")
        elif not formatter.shows_keys:
            for case in FormulaWords(formatter).cases(named.operands[0]):
                yield from _indented(case)
        elif isinstance(named, Rule):
            for case, formula in named.about.cases():
                when = f"{formatter.say('r_when', formula=case)}: " if case else "= "
                yield from _indented(when + formula)
        if names := [
            other.name if formatter.shows_keys else other.label(formatter.language)
            for other in alike
        ]:
            listed = formatter.phrases.listing(names, _MOST_ALIKE)
            yield from _indented(formatter.say("r_alike", count=len(alike), names=listed))


def _written_once(program: Program, entity: str, kind: type[Named]) -> Iterable[list[Named]]:
    """The values of a kind, with those together that one entry gives for the rows of a list."""
    scope = program.entities[entity].about
    written = {str(name): name.written for name in (*scope.measured, *scope.rules)}
    groups: dict[object, list[Named]] = {}
    for name, named in program.names[entity].items():
        if isinstance(named, kind):
            spot = written.get(name)
            groups.setdefault((spot[0].name, *spot[1:]) if spot else name, []).append(named)
    return groups.values()


def _words(scale: Scale, formatter: Formatter) -> str:
    labels = (scale.label(code, formatter.language) for code in range(len(scale.names)))
    pairs = zip(scale.names, labels, strict=True)
    if not formatter.shows_keys:
        return " | ".join(formatter.labelling.keyed(label, name) for name, label in pairs)
    return " | ".join(name if label.isascii() else f"{name} {label}" for name, label in pairs)


def _input(formatter: Formatter, named: Input) -> Iterator[str]:
    about, default = named.about, str(named.about.default)
    if named.default is not None and not formatter.shows_keys:
        default = formatter.value(named, named.default, SIGNIFICANT_DIGITS)
    headers = formatter.say("key_after", key=", ".join(about.aliases))
    said = [
        about.range and formatter.say("r_range", range=formatter.range(about.range)),
        about.default and formatter.say("r_default", value=default),
        about.aliases and formatter.say("r_headers", headers=headers),
    ]
    yield from _indented(formatter.say("semicolon").join(str(text) for text in said if text))
    if about.formula:
        formula = _formula(about.formula, named.operands[0], formatter)
        yield from _indented(formatter.say("r_otherwise", formula=formula))


def _printed(formatter: Formatter) -> Iterator[str]:
    for entry in formatter.program.printed:
        heading = _heading(
            _entry(entry.name, printed_label(entry, formatter), formatter),
            entry.about.ref,
            formatter,
        )
        yield f"{heading}  {formatter.say(entry.confirmed)}"
        rows = printed_rows(entry, formatter)
        width = max(columns_taken(name) for name, _ in rows)
        yield from (f"    {padded(name, width + 2 if width else 0)}{cell}" for name, cell in rows)
        yield from _indented(formatter.words(entry.about.note))


def _readings(formatter: Formatter) -> Iterator[str]:
    for name, reading in formatter.program.readings.items():
        about = reading.about
        yield _heading(
            _entry(name, formatter.words(about.question), formatter), about.ref, formatter
        )
        for word, meaning in about.choices.items():
            mark = f" ({formatter.say('by_default')})" if word == about.default else ""
            if formatter.shows_keys:
                yield from _indented(f"{word}{mark}: {formatter.words(meaning)}")
            else:
                yield from _indented(_entry(word, formatter.words(meaning), formatter) + mark)
        yield from _indented(f"{formatter.say('why_default')} {formatter.words(about.reason)}")


def _checks(formatter: Formatter) -> Iterator[str]:
    for check in formatter.program.checks:
        about = check.about
        yield _heading(
            _entry(check.name, formatter.words(about.label), formatter), about.ref, formatter
        )
        when = f"{formatter.say('r_when', formula=about.when)}: " if about.when else ""
        in_words = not formatter.shows_keys and FormulaWords(formatter).requirement(check)
        yield from _indented(in_words or when + about.require)
        yield from _indented(formatter.words(about.otherwise))


def _measures(formatter: Formatter) -> Iterator[str]:
    for name, measure in formatter.program.measures.items():
        yield _heading(
            _entry(name, measure.label(formatter.language), formatter), measure.about.ref, formatter
        )
        sets, options = str(measure.about.sets), list(map(str, measure.about.options))
        if not formatter.shows_keys:
            labels = (formatter.value(measure.input, value) for value in measure.ladder)
            sets = formatter.labelling.keyed(measure.input.label(formatter.language), sets)
            options = list(map(formatter.labelling.keyed, labels, options))
        yield from _indented(formatter.say("labelled", label=sets, value=" < ".join(options)))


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
