"""The tables and constants of an edition as they are printed, with a control for each value."""

import itertools
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any, get_args

from lrc.explain.formatter import Formatter
from lrc.explain.rule_tables import KEY_JOINT, printed_name
from lrc.fitting.table_values import threshold_tables
from lrc.jobs.previews.controls import Control, words_of
from lrc.jobs.workspace.edition_edits import (
    EDGES,
    choices_of,
    printed_entries,
    tables_with_same_rows,
)
from lrc.jobs.workspace.edits import control_name
from lrc.language.source.lists import KEY as LISTS
from lrc.language.source.lists import Filled
from lrc.language.source.schema import Confirmation
from lrc.language.source.yaml_edits import Keys, keys_of_place
from lrc.language.source.yaml_tree import Text, place_of
from lrc.language.values.scales import Scale, Type
from lrc.language.values.tables import Bands, Constant, Factors, Points, Printed


@dataclass(frozen=True)
class PrintedRow:
    """A row's name, what it holds in words, and its controls. One with a `word` can go."""

    label: str
    controls: list[Control | None]
    holds: str = ""
    word: str = ""


@dataclass(frozen=True)
class PrintedTable:
    """A table or a constant. `new_row` has a control for each table that a new row needs.

    `to_fit` is its name in formulas, if its thresholds can be fitted to data. One that
    `is_listed` is written once for each row of a list: what they share has controls with no name.
    """

    place: str
    home: str
    to_fit: str
    title: str
    unit: str
    note: str
    clause: Control
    provenance: Control
    headings: list[str]
    rows: list[PrintedRow]
    has_edges: bool
    new_row: list[Control]
    is_listed: bool

    @property
    def is_constant(self) -> bool:
        return not self.headings


def printed_tables(formatter: Formatter) -> Iterator[PrintedTable]:
    """Those that the rules rest on, the tables first."""
    program, say = formatter.program, formatter.say
    sources = {word: say(word) for word in get_args(Confirmation)}
    fitting = {id(table): key for key, table in threshold_tables(program).items()}
    entries = (found for found in printed_entries(program) if found[-1] in program.printed)
    for edition, section, name, entry in sorted(entries, key=lambda found: found[1] != "tables"):
        keys, about = [edition.home, section, name], entry.about
        is_listed = isinstance(name, Filled)
        headings, rows = _Rows(formatter, entry, keys, edition.text if is_listed else "").all()
        inherited = say("w_default", value=say(edition.document.confirmed or "unstated"))
        clause = Control(control_name([*keys, "ref"]), say("c_clause"), about.ref, is_required=True)
        yield PrintedTable(
            control_name(keys),
            edition.home,
            "" if is_listed else fitting.get(id(entry), ""),
            printed_name(entry, formatter),
            formatter.unit(entry.unit if isinstance(entry, Bands | Points) else entry.gives),
            formatter.words(about.note),
            replace(clause, clause=formatter.clause(about.ref)),
            Control(
                control_name([*keys, "confirmed"]),
                say("w_provenance"),
                about.confirmed or "",
                sources,
                inherited,
                help=say(entry.confirmed),
            ),
            headings,
            rows,
            isinstance(entry, Bands) and not entry.listed,
            [] if is_listed else list(_new_row(entry, formatter)),
            is_listed,
        )


def _new_row(entry: Printed, formatter: Formatter) -> Iterator[Control]:
    if isinstance(entry, Factors) and _takes_rows(entry, formatter):
        for home, name, table in tables_with_same_rows(formatter.program, entry):
            options = words_of(table.gives, formatter) if isinstance(table.gives, Scale) else {}
            label = printed_name(table, formatter)
            yield Control(control_name([home, "tables", name]), label, options=options)


def _takes_rows(table: Factors, formatter: Formatter) -> bool:
    """The levels of a scale have an order, and other tables give them."""
    documents = (edition.document for edition in formatter.program.editions.all)
    choices = {name for document in documents for name in document.choices}
    return len(table.keys) == 1 and choices.issuperset(choices_of(table))


@dataclass(frozen=True)
class _Rows:
    """Makes the headings and rows of one entry. `keys` lead to it.

    If a list makes it, `listed_in` is the text of its file.
    """

    formatter: Formatter
    entry: Printed
    keys: Keys
    listed_in: str

    def all(self) -> tuple[list[str], list[PrintedRow]]:
        entry, say = self.entry, self.formatter.say
        about: Any = entry.about
        if isinstance(entry, Constant):
            control = self._control(["is"], "", about.value, None)
            return [], [PrintedRow("", [control])]
        if isinstance(entry, Factors):
            return self._factors(entry, about.factors)
        if isinstance(entry, Points):
            pairs = enumerate(zip(about.points, about.results, strict=True), 1)
            rows = [
                PrintedRow(str(n), [
                    self._control(["points", n - 1], f"{say('w_point')} {n}", point, None),
                    self._control(["results", n - 1], f"{say('w_gives')} {n}", result, entry.gives),
                ])
                for n, (point, result) in pairs
            ]  # fmt: skip
            return ["", say("w_point"), say("w_gives")], rows
        assert isinstance(entry, Bands)
        if entry.listed:
            labels = {word: self._given(word) for word in about.values}
            rows = [
                PrintedRow(
                    label, [self._control(["values", word], label, about.values[word], None)]
                )
                for word, label in labels.items()
            ]
            return [say("w_level"), say("w_listed")], rows
        gives = say("w_level" if isinstance(entry.gives, Scale) else "w_gives")
        return [gives, say("w_band"), say("w_edge")], list(self._bands(entry))

    def _bands(self, table: Bands) -> Iterator[PrintedRow]:
        for at, row in enumerate(table.rows):
            label, start = self._given(row.name), row.interval.low
            edge = None
            if at and start:
                name = self.formatter.say("w_edge_of", row=label)
                edge = self._control([EDGES, at - 1], name, start.text, None)
                edge = replace(edge, symbol="≥" if start.included else ">")
            yield PrintedRow(label, [edge], self.formatter.range(row.interval.text))

    def _factors(self, table: Factors, factors: Any) -> tuple[list[str], list[PrintedRow]]:
        """With several keys, the last runs across."""
        words = [words_of(key, self.formatter) for key in table.keys]
        down, across = (words, {"": ""}) if len(words) == 1 else (words[:-1], words[-1])
        rows = []
        for path in itertools.product(*down):
            label = KEY_JOINT.join(own[word] for own, word in zip(down, path, strict=True))
            controls: list[Control | None] = []
            for last, heading in across.items():
                keys, value = [*path, *filter(None, [last])], factors
                for key in keys:
                    value = value[Text(key)]
                name = KEY_JOINT.join(filter(None, (label, heading)))
                controls.append(self._control(["factors", *keys], name, value, table.gives))
            rows.append(
                PrintedRow(
                    label,
                    controls,
                    word=path[0] * (not self.listed_in and _takes_rows(table, self.formatter)),
                )
            )
        return [
            "",
            *(heading or self.formatter.say("w_gives") for heading in across.values()),
        ], rows

    def _given(self, word: str) -> str:
        gives = self.entry.gives
        return self.formatter.word(gives, gives.code(word)) if isinstance(gives, Scale) else word

    def _control(self, keys: Keys, label: str, value: str, kind: Type | None) -> Control:
        return Control(
            self._name_in_list(value) if self.listed_in else control_name([*self.keys, *keys]),
            f"{printed_name(self.entry, self.formatter)} {label}".strip(),
            str(value),
            words_of(kind, self.formatter) if isinstance(kind, Scale) else {},
            is_required=True,
        )

    def _name_in_list(self, value: str) -> str:
        place = place_of(value)
        keys = (
            keys_of_place(self.listed_in, place)
            if place and not isinstance(self.entry, Bands)
            else []
        )
        return control_name([self.keys[0], *keys]) if keys[:1] == [LISTS] else ""
