"""A rule set that has passed every check, ready for the engine."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property

from lrc.errors import closest, did_you_mean, one_of, quoted, refuse
from lrc.language.checks import Check
from lrc.language.formulas.entities import Entities
from lrc.language.formulas.symbols import Symbols
from lrc.language.formulas.terms import (
    SUBJECT,
    Input,
    Literal,
    Lookup,
    Measured,
    Named,
    Reading,
    Request,
    Rule,
    Term,
    beneath,
    readings_beneath,
)
from lrc.language.library.editions import Edition, Editions
from lrc.language.protection import Measure
from lrc.language.report_matrices import Matrix
from lrc.language.source import schema
from lrc.language.source.labels import Words, titled
from lrc.language.source.yaml_tree import Text, place_of
from lrc.language.values.scales import YES_NO, Scale
from lrc.language.values.tables import Printed
from lrc.phrases import Phrase

Choices = Mapping[str, int]


@dataclass(frozen=True, eq=False)
class Program:
    """A compiled rule set: its named values, checks, measures and results."""

    editions: Editions
    file: schema.RuleFile
    symbols: Symbols
    entities: Entities
    names: Mapping[str, Mapping[str, Named]]
    belongs: Mapping[str, Request]
    placed: Mapping[str, Request]
    checks: tuple[Check, ...]
    measures: Mapping[str, Measure]
    main: Named
    results: tuple[Named, ...]
    matrices: tuple[Matrix, ...] = ()

    @property
    def edition(self) -> Edition[schema.RuleFile]:
        return self.editions.rules[0]

    def title(self, language: str) -> str:
        return self.file.title.of(language) if self.file.title else self.file.rule_set

    def inputs(self, entity: str = SUBJECT) -> dict[str, Input]:
        return {name: n for name, n in self.names[entity].items() if isinstance(n, Input)}

    def measured(self, entity: str = SUBJECT) -> dict[str, Measured]:
        return {name: n for name, n in self.names[entity].items() if isinstance(n, Measured)}

    def asked(self, entity: str, *measurements: str) -> list[Measured]:
        """The values of an entity that one of these measurements gives."""
        return [m for m in self.measured(entity).values() if m.request.measurement in measurements]

    def roots(self) -> Iterator[Term]:
        """Every named value and the condition of every check."""
        yield from (named for names in self.names.values() for named in names.values())
        yield from (check.holds for check in self.checks)

    def requests(self) -> list[Request]:
        """What each measured value asks of the data."""
        return [m.request for entity in self.entities for m in self.measured(entity).values()]

    @cached_property
    def columns(self) -> list[Named]:
        """The values that results.csv lists."""
        return list(dict.fromkeys([*self.inputs().values(), *self.results]))

    @cached_property
    def readings(self) -> dict[str, Reading]:
        """The readings that a formula depends on, as the file lists them."""
        used = {
            reading.name: reading for reading in readings_beneath(*self.roots(), *self.requests())
        }
        return {str(name): used[name] for name in self.file.readings if name in used}

    @cached_property
    def measuring_readings(self) -> list[str]:
        """The readings under which streamed rows are measured, once and for the whole run."""
        requests = (m.request for part in self.belongs for m in self.measured(part).values())
        return [reading.name for reading in readings_beneath(*requests)]

    @cached_property
    def printed(self) -> list[Printed]:
        """The tables and constants that it rests on, as the files list them."""
        terms = list(
            beneath(*self.roots(), *self.belongs.values(), *self.placed.values(), *self.requests())
        )
        used = {t.table for t in terms if isinstance(t, Lookup)}
        constants = {t.constant for t in terms if isinstance(t, Literal)}
        listed = [*self.symbols.tables.values(), *self.symbols.constants.values()]
        return [entry for entry in listed if entry in used or entry in constants]

    @cached_property
    def sourced_rules(self) -> dict[Named, str]:
        """The rules that say how their formula was confirmed, each with what it says."""
        rules = (named for named in self.roots() if isinstance(named, Rule))
        return {rule: rule.about.confirmed for rule in rules if rule.about.confirmed}

    @property
    def worse_is_higher(self) -> bool:
        """Whether a higher main result is worse: its number, or its word's position."""
        if self.file.worse:
            return self.file.worse in ("higher", "yes")
        return not isinstance(self.main.type, Scale)

    def choose(self, chosen: Mapping[str, str]) -> Choices:
        """Every reading's choice: the given one, or else its default."""
        choices = {name: reading.default for name, reading in self.readings.items()}
        for name, word in chosen.items():
            if name not in self.readings:
                cause = Phrase(
                    "{rule_set} has no reading {name}",
                    rule_set=self.file.rule_set,
                    name=quoted(name),
                )
                hint = did_you_mean(closest(name, self.readings))
                titles = (
                    _with_meaning(n, r.about.label or r.about.question)
                    for n, r in self.readings.items()
                )
                refuse(cause, place_of(name), hint or one_of(titles))
            names = self.readings[name].scale.names
            if word not in names:
                cause = Phrase(
                    "the reading {name} has no choice {word}", name=name, word=quoted(word)
                )
                meanings = self.readings[name].about.choices.items()
                refuse(cause, place_of(word), one_of(_with_meaning(*choice) for choice in meanings))
            choices[name] = names.index(word)
        return choices

    def chosen(self, choices: Choices) -> dict[str, str]:
        return {name: self.readings[name].scale.names[code] for name, code in choices.items()}


def refuse_unfit_worse(worse: Text | None, main: Named) -> None:
    fitting = ("yes", "no") if main.type is YES_NO else ("higher", "lower")
    if worse and isinstance(main.type, Scale) and main.type is not YES_NO:
        hint = Phrase("list its words with the most severe first, and remove this line")
        cause = Phrase("{main} is {kind}, so `worse` has no use", main=main.name, kind=main.type)
        refuse(cause, worse.place, hint)
    if worse and worse not in fitting:
        one, other = fitting
        cause = Phrase(
            "for {main}, `worse` is {one} or {other}", main=main.name, one=one, other=other
        )
        refuse(cause, worse.place)


def _with_meaning(key: str, meaning: Words) -> Phrase:
    return titled(key, meaning.of("zh").rstrip("。"))
