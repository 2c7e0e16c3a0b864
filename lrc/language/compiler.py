"""Checks a rule set as a whole, and turns its definitions into a program."""

from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache
from pathlib import Path
from typing import Any

from lrc.errors import InputError, Problem, listing, located, refuse, suggest
from lrc.files import decode, detect_encoding
from lrc.language.checks import build_check
from lrc.language.formulas import terms
from lrc.language.formulas.entities import Entities
from lrc.language.formulas.functions import alike, convert, described, like, refuse_bare_share
from lrc.language.formulas.parser import Node, parse
from lrc.language.formulas.possible_values import PossibleValues
from lrc.language.formulas.symbols import Symbols
from lrc.language.formulas.terms import SUBJECT, Named, Reading, Select, Term
from lrc.language.formulas.typecheck import TypeChecker
from lrc.language.library.editions import Editions
from lrc.language.library.extends import merged
from lrc.language.library.lookup import find_editions
from lrc.language.measurement_calls import check_request, refuse_second_pass
from lrc.language.program import Program, refuse_unfit_worse
from lrc.language.protection import build_measure
from lrc.language.report_matrices import build_matrix
from lrc.language.report_names import listed_results
from lrc.language.source import schema
from lrc.language.source.error_list import AlreadyRefused, ErrorList
from lrc.language.source.typing_slips import by_their_slips, typing_slips
from lrc.language.source.validation import validate
from lrc.language.source.yaml_tree import Text, parse_yaml, place_of
from lrc.language.values.fields import Field
from lrc.language.values.intervals import Interval, parse_interval
from lrc.language.values.scales import Scale, Type, scale_named
from lrc.language.values.tables import CLOSINGS, in_order, parse_unit, range_for
from lrc.language.values.units import ONE, Unit
from lrc.phrases import Phrase, in_each_language
from lrc.text import folded, plain

MOST_DEPTH = 120
RESERVED = ("id", "name", "missing", "pi")


def load_program(
    rules: str | Path, beside: Path = Path(), day: str | None = None, among_several: str = ""
) -> Program:
    """The compiled rule set of a name, a file or a folder, as `find_editions` finds it."""
    return compile_editions(find_editions(rules, beside, day, among_several))


@lru_cache(32)
def compile_editions(editions: Editions) -> Program:
    return _Compiler(editions).program()


def slips_of(editions: Editions) -> Iterator[Problem]:
    """The mistyped characters in a rule set's own files. Alone they never keep it from loading."""
    for edition in editions.all:
        if edition.status != "built-in":
            name, content = str(edition.path), edition.content
            yield from typing_slips(
                parse_yaml(decode(content, name, detect_encoding(content)), name)
            )


class _Compiler:
    """The definitions of one rule set while they are checked, each when it is first needed."""

    def __init__(self, editions: Editions) -> None:
        self.editions = editions
        self.file = file = merged(editions)
        self.problems = ErrorList(fault for edition in editions.all for fault in edition.faults)
        standards = {alias: edition.document for alias, edition in editions.standards.items()}
        self.symbols = Symbols({**standards, "": file}, self.problems, editions.dropped)
        subject = schema.Part(**{key: getattr(file, key) for key in schema.Scope.model_fields})
        self.entities = Entities(subject, file.parts)
        self.possible_values = PossibleValues()
        self.readings: dict[str, Reading] = {}
        self.closing: str | Reading = ""
        self._declared = {entity: self._declarations(entity) for entity in self.entities}
        self._defined: dict[tuple[str, str], Named | None] = {}
        self._being_defined: list[tuple[str, str]] = []
        self._nesting = 0

    def program(self) -> Program:
        self._add_readings()
        for entity, declared in self._declared.items():
            for name in declared:
                with self.problems.kept():
                    self.named(entity, name, None)
        belongs: dict[str, terms.Request] = {}
        placed: dict[str, terms.Request] = {}
        checks, subject = [], TypeChecker(self, SUBJECT, SUBJECT)
        for part in self.entities.values():
            with self.problems.kept():
                parse_unit(part.about.counts_as, self.symbols.units)
                for key, found in (("belongs", belongs), ("placed", placed)):
                    if (text := getattr(part.about, key)) is not None:
                        found[part.name] = check_request(text, subject, key, {})
        for name, check in self.file.checks.items():
            with self.problems.kept(name, check.ref):
                checks.append(build_check(name, check, self))
        matrices = []
        for section in self.file.report.sections:
            with self.problems.kept(section.title.en or section.title.zh):
                if section.matrix:
                    matrices.append(build_matrix(section, section.matrix, subject))
        listed = listed_results(self.file, self._declared, self.symbols.refused, self.problems)
        inputs = {n.key: n for n in self._defined.values() if isinstance(n, terms.Input)}
        measures = {}
        for name, measure in self.file.measures.items():
            with self.problems.kept(name, measure.ref):
                if self._defined.get(_entity_and_name(measure.sets), True):
                    measures[str(name)] = build_measure(name, measure, inputs)
        with self.problems.kept():
            defined = [named for named in self._defined.values() if named]
            refuse_second_pass([*defined, *(c.holds for c in checks)], belongs, self.entities)
        if self.problems:
            raise InputError(*by_their_slips(self.problems.distinct(), slips_of(self.editions)))
        names = {e: {n: self.named(e, n, None) for n in d} for e, d in self._declared.items()}
        *results, main = (names[SUBJECT][name] for name in listed)
        refuse_unfit_worse(self.file.worse, main)
        return Program(
            self.editions,
            self.file,
            self.symbols,
            self.entities,
            names,
            belongs,
            placed,
            tuple(checks),
            measures,
            main,
            tuple(dict.fromkeys([*results, main])),
            tuple(matrices),
        )

    def names_in(self, entity: str) -> list[str]:
        return list(self._declared[entity])

    def named(self, entity: str, name: str, used_at: Node | None) -> Named:
        key = (entity, name)
        if key in self._being_defined:
            circle = [step for _, step in self._being_defined[self._being_defined.index(key) :]]
            cause = Phrase(
                "{name} depends on itself: {circle}", name=name, circle=" → ".join([*circle, name])
            )
            refuse(cause, used_at.place if used_at else None, Phrase("one of them must do without"))
        if key not in self._defined:
            written, about = self._declared[entity][name]
            self._defined[key] = None
            self._being_defined.append(key)
            with self.problems.kept(written, about.ref):
                self._defined[key] = self._define(entity, written, about)
            self._being_defined.pop()
        if (named := self._defined[key]) is None:
            raise AlreadyRefused
        return named

    def _declarations(self, entity: str) -> dict[str, tuple[Text, schema.Typed]]:
        scope, file = self.entities[entity].about, self.file
        taken = {*RESERVED, *file.readings, *file.constants, *self.entities, *scope.links}
        declared: dict[str, tuple[Text, schema.Typed]] = {}
        for name, about in (*scope.inputs.items(), *scope.measured.items(), *scope.rules.items()):
            with self.problems.kept(name, about.ref):
                if name in declared or name in taken:
                    cause = Phrase("the name {name} is taken", name=name)
                    hint = Phrase("give this one another name")
                    refuse(cause, hint=hint)
                declared[str(name)] = (name, about)
        return declared

    def _add_readings(self) -> None:
        for name, about in self.file.readings.items():
            with self.problems.kept(name, about.ref):
                scale = Scale(name, tuple(schema.Member(name=word) for word in about.choices))
                default = scale.code(about.default, about.default.place)
                self.readings[name] = Reading(scale, (), str(name), about, scale, default)
            if name not in self.readings:
                self.symbols.refused.add(name)
        if closing := self.file.close_gaps:
            self.closing = closing.always or CLOSINGS[0]
            with self.problems.kept(closing.reading):
                if closing.reading:
                    self._close_by(closing.reading)

    def _close_by(self, name: Text) -> None:
        if name not in self.file.readings:
            cause = Phrase("there is no reading {name}", name=name)
            hint = suggest(name, self.file.readings)
            refuse(cause, hint=hint)
        if not set(self.file.readings[name].choices) <= set(CLOSINGS):
            cause = Phrase(
                "the choices of {name} must be among: {words}", name=name, words=listing(CLOSINGS)
            )
            refuse(cause)
        self.closing = self.readings.get(name, self.closing)

    def _define(self, entity: str, name: Text, about: schema.Typed) -> Named:
        checker, kind = TypeChecker(self, entity, entity), self._declared_type(about)
        named: Named
        if isinstance(about, schema.Input):
            named = self._input(checker, name, about, kind or ONE)
        elif isinstance(about, schema.Measured):
            where = self.entities[entity].kind
            request = check_request(about.request, checker, where, self.file.layers)
            convert(request, kind or request.type, parse(about.request), like(name))
            named = terms.Measured(kind or request.type, (), str(name), entity, about, request)
        else:
            assert isinstance(about, schema.Rule)
            formula = self._checked(kind, lambda: self._rule(checker, name, about, kind))
            kind = kind or _plain(formula.type)
            allowed = self._range_of_rows(about.range, kind, entity)
            believable = self._range_of_rows(about.believable, kind, entity)
            named = terms.Rule(
                kind, (formula,), str(name), entity, about, allowed, believable=believable
            )
        self._refuse_too_deep(named.depth - self._nesting)
        return named

    def _checked(self, kind: Type | None, build: Callable[[], Term]) -> Term:
        """The built formula, or a stand-in for a faulty one.

        Where the type is declared, what rests on a faulty formula can still be checked.
        """
        with self.problems.kept():
            return build()
        if kind is None:
            raise AlreadyRefused
        return terms.Faulty(kind, ())

    def _rule(
        self, checker: TypeChecker, name: Text, about: schema.Rule, kind: Type | None
    ) -> Term:
        formula, node = self._cases(checker, about, kind, name)
        if kind is None and isinstance(formula.type, Unit) and formula.type.dimensions:
            hint = Phrase("add `unit: {unit}`, or check the formula", unit=formula.type)
            cause = Phrase(
                "{name} comes out {kind}, but has no unit", name=name, kind=described(formula.type)
            )
            refuse(cause, hint=hint)
        return convert(formula, kind or _plain(formula.type), node, like(name))

    def _declared_type(self, about: schema.Typed) -> Type | None:
        if not about.one_of:
            return parse_unit(about.unit, self.symbols.units) if about.unit else None
        if about.one_of in self.symbols.refused:
            raise AlreadyRefused
        return scale_named(about.one_of, self.symbols.scales)

    def _input(self, checker: TypeChecker, name: Text, about: schema.Input, kind: Type) -> Named:
        limits = (about.range, about.usual, about.credible)
        numeric = any(limits) or about.additive or about.yearly
        if numeric and isinstance(kind, Scale):
            refuse(Phrase("ranges, `additive` and `yearly` are for numbers, not for words"))
        labels = filter(None, (about.label.en, about.label.zh) if about.label else ())
        allowed, usual, credible = (None if t is None else parse_interval(t) for t in limits)
        field = Field(
            str(name),
            kind,
            self.symbols.units,
            (name, *labels, *about.aliases),
            tuple(map(plain, about.unit_aliases)),
            allowed,
            usual,
            credible,
            label=str(about.label.zh) if about.label else "",
            near_headers=tuple(
                (str(header), in_each_language(how.of))
                for header, how in about.near_aliases.items()
            ),
            is_amount=about.additive,
            takes_fractions=about.fractions,
        )
        self._refuse_shared_header(checker.home, name, about.aliases)
        with located(place_of(about.default)):
            default = field.read(about.default) if about.default else None

        def computed() -> Term:
            formula, node = self._formula(checker, about.formula or Text(), kind)
            return convert(formula, kind, node, like(name))

        otherwise = () if about.formula is None else (self._checked(kind, computed),)
        believable = self._range_of_rows(about.believable, kind, checker.home)
        return terms.Input(
            kind, otherwise, str(name), checker.home, about, field, default, believable=believable
        )

    def _range_of_rows(self, written: Text | None, kind: Type, entity: str) -> Interval | None:
        """A range that each row's value is held against once all are known."""
        if written is not None and self.entities[entity].streamed:
            cause = Phrase("the rows of {part} are not kept, so none can be named", part=entity)
            refuse(cause, written.place, Phrase("declare `usual` for the input instead"))
        return range_for(written, kind)

    def _refuse_shared_header(self, entity: str, name: Text, aliases: Iterable[Text]) -> None:
        inputs = self.entities[entity].about.inputs
        taken = {folded(h): n for n, i in inputs.items() if n != name for h in (n, *i.aliases)}
        for alias in aliases:
            if other := taken.get(folded(alias)):
                cause = Phrase(
                    "the header {header} would mean both {name} and {other}",
                    header=alias,
                    name=name,
                    other=other,
                )
                refuse(cause, alias.place)

    def _cases(
        self, checker: TypeChecker, cases: schema.Cases, kind: Type | None, name: Text
    ) -> tuple[Term, Node]:
        if cases.by is None:
            if not isinstance(cases.formula, Text):
                cause = Phrase("`is` needs one formula")
                hint = Phrase("for several cases, add `by`")
                refuse(cause, name.place, hint)
            return self._formula(checker, cases.formula, kind)
        selector, node = self._formula(checker, cases.by, None)
        if not isinstance(selector.type, Scale):
            cause = Phrase(
                "`by` needs a reading or a word, and {source} is a number", source=cases.by
            )
            refuse(cause, node.place)

        def branch(row: tuple[Text, Any]) -> tuple[Term, Node]:
            if isinstance(row[1], Text):
                return self._formula(checker, row[1], kind)
            return self._cases(checker, validate(schema.Cases, row[1]), kind, row[0])

        rows = in_order(cases.formula, selector.type, Phrase("rule {name}", name=name), name.place)
        branches = self.problems.each(branch, rows)
        found, converted = alike([n for _, n in branches], [term for term, _ in branches])
        return Select(found, (selector, *converted)), branches[0][1]

    def _formula(self, checker: TypeChecker, text: Text, kind: Type | None) -> tuple[Term, Node]:
        node = parse(text)
        self._refuse_too_deep(node.depth + 1)
        self._nesting += node.depth + 1
        try:
            term = checker.term(node, kind)
        finally:
            self._nesting -= node.depth + 1
        refuse_bare_share(term, kind or ONE, node)
        return term, node

    def _refuse_too_deep(self, depth: int) -> None:
        if self._nesting + depth > MOST_DEPTH:
            refuse(Phrase("rules rest on rules more than {most} operations deep", most=MOST_DEPTH))


def _plain(kind: Type) -> Type:
    """The type of a rule with no `unit`. It is a plain number, so 50 % comes out as 0.5."""
    return kind if isinstance(kind, Scale) else ONE


def _entity_and_name(key: str) -> tuple[str, str]:
    entity, _, name = key.rpartition(".")
    return entity or SUBJECT, name
