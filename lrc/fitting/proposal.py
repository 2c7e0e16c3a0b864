"""Proposed bands for a threshold table, as plain data, and the files of an edition with them."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any, TypeVar

import numpy as np

from lrc.assessment.worked_examples import run_example
from lrc.engine.columns import Column
from lrc.errors import refuse
from lrc.language.compiler import compile_editions
from lrc.language.library.editions import Edition, Editions
from lrc.language.library.lookup import lineage
from lrc.language.program import Program
from lrc.language.source.recovery import recover_document
from lrc.language.source.yaml_edits import plain_of, rewritten
from lrc.language.source.yaml_tree import parse_yaml
from lrc.phrases import LANGUAGES, Phrase
from lrc.wording import phrasebook

K = TypeVar("K")
_BINS = 40
# Values that span more than this factor would crowd into the first of equal bins.
_WIDE_SPAN = 1000


@dataclass(frozen=True)
class ProposedBand:
    """One band under its key in the table: its range before and after, and the values in each."""

    name: str
    label: str
    old: str
    new: str
    old_count: int
    new_count: int


@dataclass(frozen=True)
class Move:
    """The subjects or rows that go from one band to another, and the names of the first of them."""

    old: str
    new: str
    count: int
    names: list[str]


@dataclass(frozen=True)
class Histogram:
    """How many values lie between each two edges, which rise by equal steps or equal ratios."""

    edges: list[float]
    counts: list[int]
    is_logarithmic: bool


@dataclass(frozen=True)
class StaleExample:
    """A worked example of a rule set that holds under the old bands, but not under the new."""

    rule_set: str
    name: str
    cases: list[str]


@dataclass(frozen=True)
class Proposal:
    """New bands for a table of the standard or rule set `owner`. All lists rise with the values.

    Of the result's values `count` were divided, `missing` were not, and `moved` change their band,
    as `moves` tells by the bands' labels. `sha256` is of the divided values, sorted, as
    little-endian doubles. `unit` is as the file writes it.
    Labels, names of examples and `findings` are in the language that was asked for.
    """

    owner: str
    table: str
    label: str
    unit: str
    method: str
    bands: list[ProposedBand]
    old_edges: list[str]
    new_edges: list[str]
    count: int
    missing: int
    moved: int
    moves: list[Move]
    histogram: Histogram
    sha256: str
    findings: list[str]
    examples: list[StaleExample]

    def method_title(self, language: str) -> str:
        return phrasebook(language).say(f"bands_{self.method.replace('-', '_')}")


def histogram_of(values: Column) -> Histogram:
    least, greatest = float(values.min()), float(values.max())
    is_wide = 0 < least * _WIDE_SPAN < greatest
    edges = (np.geomspace if is_wide else np.linspace)(least, greatest, _BINS + 1)
    return Histogram(edges.tolist(), np.histogram(values, edges)[0].tolist(), is_wide)


def owner_of(program: Program, key: str) -> Edition[Any]:
    """The file that holds a table, given its name in formulas."""
    alias, _, name = key.rpartition(".")
    if alias:
        return program.editions.standards[alias]
    return next(edition for edition in program.editions.rules if name in edition.document.tables)


def with_proposal(texts: Mapping[K, str], proposal: Proposal) -> dict[K, str]:
    """The texts of an edition's files, with the new bands in the first that holds the table.

    The table is marked as fitted, and its note gives the method and the hash. All else stays.
    """
    for name, text in texts.items():
        content = plain_of(parse_yaml(text, str(name)))
        if table := _table_in(content, proposal):
            table["bands"] = {band.name: band.new for band in proposal.bands}
            table |= {"confirmed": "fitted", "note": _note(table.get("note", ""), proposal)}
            return {**texts, name: rewritten(text, str(name), content)}
    cause = Phrase(
        "this edition has no table {table} with the same bands and unit", table=proposal.table
    )
    refuse(cause, hint=Phrase("fit the bands again, under this edition"))


def _table_in(content: Any, proposal: Proposal) -> dict[str, Any] | None:
    try:
        table = content["tables"][proposal.table]
        found = content.get("standard", content.get("rule_set")), table.get("unit", "")
        is_same = set(table["bands"]) == {band.name for band in proposal.bands}
    except (KeyError, TypeError, AttributeError):  # An edition in the making may have any shape.
        return None
    return table if is_same and found == (proposal.owner, proposal.unit) else None


def _note(old: str | dict[str, str], proposal: Proposal) -> dict[str, str]:
    """The table's own note, and then how it was fitted, in the place of any earlier fit."""
    notes = {}
    for language in LANGUAGES:
        say = phrasebook(language).say
        own = old if isinstance(old, str) else old.get(language, "")
        method, start = proposal.method_title(language), say("bands_note_start")
        how = say("bands_note", method=method, count=proposal.count, sha256=proposal.sha256)
        notes[language] = f"{own.partition(start)[0].strip()} {start}{how}".strip()
    return notes


def stale_examples(
    program: Program, owner: Edition[Any], proposal: Proposal, language: str
) -> Iterator[StaleExample]:
    """Those of the rule set, and of each that it extends."""
    fitted = _fitted(owner, proposal)
    for editions in lineage(program.editions):
        old, new = map(compile_editions, (editions, _exchanged(editions, fitted)))
        for example in old.file.examples:
            after = run_example(new, example)
            before = run_example(old, example) if any(one.misses for one in after) else after
            trials = zip(before, after, strict=True)
            if cases := [b.title.of(language) for a, b in trials if b.misses and not a.misses]:
                yield StaleExample(str(old.edition.name), str(example.name.of(language)), cases)


def program_with(program: Program, key: str, proposal: Proposal) -> Program:
    """The rules as they would be with the new bands."""
    return compile_editions(_exchanged(program.editions, _fitted(owner_of(program, key), proposal)))


def _fitted(owner: Edition[Any], proposal: Proposal) -> Edition[Any]:
    text = with_proposal({owner.home: owner.text}, proposal)[owner.home]
    document = recover_document(type(owner.document), parse_yaml(text, owner.home)).document
    return replace(owner, document=document)


def _exchanged(editions: Editions, new: Edition[Any]) -> Editions:
    def latest(edition: Edition[Any]) -> Edition[Any]:
        return new if edition.home == new.home else edition

    standards = {alias: latest(edition) for alias, edition in editions.standards.items()}
    return replace(editions, rules=tuple(map(latest, editions.rules)), standards=standards)
