"""Bands of a threshold table that divide a result's own values, and an edition with them."""

import hashlib
import itertools
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

import numpy as np

from lrc.authoring.rules_copy import copied_files, write_new
from lrc.errors import one_of, quoted, refuse
from lrc.explain.finding import in_brief
from lrc.explain.findings import findings_of
from lrc.explain.formatter import Formatter
from lrc.explain.rule_tables import printed_label, printed_rows
from lrc.explain.summary import names_of
from lrc.fitting.bands import METHODS, counts_in, fitted_table, rows_of
from lrc.fitting.proposal import Move, ProposedBand, histogram_of, owner_of, stale_examples
from lrc.fitting.proposal import Proposal as Proposal
from lrc.fitting.proposal import with_proposal as with_proposal
from lrc.fitting.table_values import (
    Entered,
    entered_values,
    key_of_table,
    threshold_tables,
    title_of,
)
from lrc.language.compiler import load_program
from lrc.language.formulas.terms import SUBJECT
from lrc.language.program import Program
from lrc.language.values.tables import Bands
from lrc.phrases import Phrase
from lrc.readers.times import parse_day
from lrc.result.manifest import open_result, read_manifest
from lrc.result.outcome import Outcome
from lrc.wording import phrasebook

# With fewer values in a band, one subject more or less moves its edges.
_FEW_IN_A_BAND = 5
# A grid always has some cells that its outline cuts; more than this share can move an edge.
_FEW_SCRAPS = 0.05
_MOST_NAMED = 5
_MOST_MOVERS = 200


def tables_to_calibrate(rules: str | Program, language: str) -> dict[str, str]:
    """The label of each table that has thresholds, under a name that `propose_bands` takes."""
    formatter = Formatter(_program(rules), language)
    tables = threshold_tables(formatter.program)
    return {key: printed_label(table, formatter) for key, table in tables.items()}


def propose_bands(
    rules: str | Program, table: str, on: Path | Outcome, method: str, language: str
) -> Proposal:
    """Writes nothing. `on` is a result's folder, or an outcome that is at hand."""
    if method not in METHODS:
        refuse(Phrase("there is no method {method}", method=quoted(method)), hint=one_of(METHODS))
    program = _program(rules)
    key, formatter = key_of_table(program, table), Formatter(program, language)
    old, owner = threshold_tables(program)[key], owner_of(program, key)
    outcome = open_result(on, {}, with_places=True) if isinstance(on, Path) else on
    entered = entered_values(program, key, outcome)
    every, closing = entered.values, entered.closing
    values = np.sort(every[np.isfinite(every)]) + 0.0
    if not len(values):
        cause = Phrase("every value for the table {table} is missing", table=title_of(old))
        refuse(cause, hint=Phrase("the result's findings say what it lacks"))
    new = fitted_table(old, values, method, closing)
    before, after = (counts_in(own, values, closing) for own in (old, new))
    bands = [
        ProposedBand(str(a.name), label, str(a.interval.text), str(b.interval.text), *counts)
        for a, b, (label, _), *counts in zip(
            old.rows, new.rows, printed_rows(old, formatter), before, after, strict=True
        )
    ]
    missing = len(every) - len(values)
    findings = [formatter.say("bands_missing", count=missing)] * bool(missing)
    findings += [formatter.say("bands_few", count=min(after))] * (min(after) < _FEW_IN_A_BAND)
    if (scraps := _scraps(entered, outcome)) > len(values) * _FEW_SCRAPS:
        findings.append(formatter.say("bands_scraps", count=scraps))
    moves = list(_moves(entered, old, new, outcome, formatter))
    proposal = Proposal(
        owner=str(owner.name),
        table=str(old.name),
        label=printed_label(old, formatter),
        unit=str(owner.document.tables[old.name].unit or ""),
        method=method,
        bands=bands,
        old_edges=[start.text for *_, start in old.joints()],
        new_edges=[start.text for *_, start in new.joints()],
        count=len(values),
        missing=missing,
        moved=sum(move.count for move in moves),
        moves=moves,
        histogram=histogram_of(values),
        sha256=hashlib.sha256(values.astype("<f8").tobytes()).hexdigest(),
        findings=[*findings, *_doubts(outcome, language)],
        examples=[],
    )
    return replace(proposal, examples=list(stale_examples(program, owner, proposal, language)))


def write_calibrated(
    rules: str | Program, proposal: Proposal, folder: Path, version: str, effective: str | None
) -> list[Path]:
    """Copies the rule set into a folder as a new edition with these bands. Overwrites nothing."""
    around = (folder, *folder.resolve().parents)
    if result := next((one for one in around if read_manifest(one)), None):
        cause = Phrase("{folder} holds a result, to which nothing may be added", folder=result)
        refuse(cause, hint=Phrase("choose another --out"))
    day = parse_day(effective).isoformat() if effective else None
    # With no version, the copy would be a modified built-in edition.
    if not version:
        refuse(Phrase("the new edition needs a version, such as 2027.1"))
    copies = copied_files(_program(rules).editions, folder, version, day)
    texts = with_proposal({path: content.decode() for path, content in copies.items()}, proposal)
    return write_new({path: text.encode() for path, text in texts.items()}, folder)


def proposal_lines(proposal: Proposal, language: str) -> Iterator[str]:
    say, method = phrasebook(language).say, proposal.method_title(language)
    yield say("bands_head", table=proposal.label, method=method, count=proposal.count)
    yield from (f"  {say('bands_band', **vars(band))}" for band in proposal.bands)
    yield say("bands_moved", count=proposal.moved)
    for move in proposal.moves:
        key = "bands_move_of_many" if move.count > _MOST_NAMED else "bands_move"
        yield f"  {say(key, **vars(move) | {'names': move.names[:_MOST_NAMED]})}"
    yield say("bands_hash", sha256=proposal.sha256)
    yield say("bands_relative")
    if proposal.examples:
        yield from ("", say("bands_renew"))
        yield from (f"  {say('bands_example', **vars(one))}" for one in proposal.examples)


def _program(rules: str | Program) -> Program:
    return rules if isinstance(rules, Program) else load_program(rules)


def _moves(
    entered: Entered, old: Bands, new: Bands, outcome: Outcome, formatter: Formatter
) -> Iterator[Move]:
    labels = [label for label, _ in printed_rows(old, formatter)]
    named = outcome.entity_tables[entered.entity].names_of
    rows = np.flatnonzero(np.isfinite(entered.values))
    before, after = (rows_of(table, entered.values[rows], entered.closing) for table in (old, new))
    for start, end in itertools.permutations(range(len(labels)), 2):
        if len(own := rows[(before == start) & (after == end)]):
            first, of_subjects = own[:_MOST_MOVERS], entered.entity == SUBJECT
            names = names_of(outcome, formatter, first) if of_subjects else named(first)
            yield Move(labels[start], labels[end], len(own), names)


def _scraps(entered: Entered, outcome: Outcome) -> int:
    """How many of the values are those of cells that are less than half whole."""
    grid = outcome.places.grid if outcome.places and entered.entity == SUBJECT else None
    if not grid:
        return 0
    small = [cell for cell, shape in grid.clipped.items() if shape.area < grid.size**2 / 2]
    return int(np.isfinite(entered.values[small]).sum())


def _doubts(outcome: Outcome, language: str) -> Iterator[str]:
    """What may be wrong with the result may be wrong with the bands."""
    formatter = Formatter(outcome.program, language)
    for doubt in findings_of(outcome, formatter).doubts:
        text = str(in_brief(doubt, outcome, formatter, _MOST_NAMED))
        yield formatter.say("bands_doubt", doubt=text)
