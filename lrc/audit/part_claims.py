"""Claims on parts, such as zones and lines: in columns like Z3.R_B, and on sheets of their own."""

import re
from collections import defaultdict
from collections.abc import Container, Iterator, Sequence
from dataclasses import replace
from functools import cache, cached_property
from pathlib import Path

import numpy as np

from lrc.assessment.tables.ids import ID, NAME, key_of
from lrc.assessment.tables.parts import headers_of, inline_parts
from lrc.assessment.tables.subjects import fields_of, part_rows_of
from lrc.audit.claim_collector import ClaimCollector
from lrc.audit.claim_fields import claim_fields
from lrc.audit.headings import shared_symbols
from lrc.engine.columns import NOWHERE, Positions
from lrc.engine.relations import Relations
from lrc.errors import InputError, row_place
from lrc.language.formulas.terms import SUBJECT, Input, Named, beneath
from lrc.language.source.yaml_tree import Text
from lrc.language.values.fields import is_blank
from lrc.notes import Notes
from lrc.phrases import NOTHING, Phrase
from lrc.readers.features import read_features
from lrc.readers.options import AsPrinted
from lrc.readers.tables.headers import BRACKETS, Header, Label, Wanted, gives
from lrc.readers.tables.table import Table
from lrc.text import folded, plain

_JOINT = re.compile(r"[\s._:/·\-]+|(?<=[!-~])(?=[^\0-\x7f])")
_MOST_ACROSS = 200
_NO_ROW = Phrase("it does not name exactly one row of the assessment")


class PartClaims:
    """Finds the rows of parts that a file speaks of, and enters its claims on them."""

    def __init__(
        self, collector: ClaimCollector, path: Path, options: AsPrinted, notes: Notes
    ) -> None:
        self.collector, self.path, self.options, self.notes = collector, path, options, notes
        self.program, self.tables = collector.outcome.program, collector.outcome.entity_tables
        self.parts = [e for e in self.program.entities if e != SUBJECT and self.tables.get(e)]
        self._relations = Relations(self.program.entities, collector.outcome.evaluation.data)
        self._fields = cache(lambda entity: claim_fields(self.program, entity))
        self._rows_called = cache(self._index)

    def names_a_row(self, header: Header) -> bool:
        """Whether a header sets its value apart as a row's, as R1 (Z3) does, or Z3 over R1."""
        above = header.parts if len(header.parts) > 1 else ()
        return any(key_of(t) in self._ids for t in (*above, *BRACKETS.findall(plain(header.text))))

    def read_columns(self, table: Table, subjects: Positions) -> set[int]:
        """Enters the claims among a table's other columns, and returns those columns."""
        return {
            column
            for column in _others(table)
            if self._as_own(table, column, SUBJECT, subjects)
            or self._as_a_rows(table, column, subjects)
        }

    def read_sheet(self, title: str, part: str | None, holds_inputs: bool) -> None:
        """Enters a sheet's claims. With no `part`, its title or its headers may tell which."""
        try:
            if not holds_inputs and self._read_transposed(title):
                return
            part = part or self._part_of(title)
            if part is None:
                self.collector.leave_out("sheet", title)
            elif part in self.parts:
                self._read_sheet(title, part, holds_inputs)
            elif not holds_inputs:
                cause = Phrase("the assessment has no such rows")
                self.collector.leave_out("sheet", title, cause)
        except InputError as error:
            if (cause := error.problems[0].cause).template != "the file is empty":
                self.collector.leave_out("sheet", title, cause if part else NOTHING)

    def _read_sheet(self, title: str, part: str, holds_inputs: bool) -> None:
        fields, owners = self._fields(part), self._owners(part)
        if holds_inputs:
            # The inputs were read under their own headers alone.
            fields = fields | {named: named.field for named in self.program.inputs(part).values()}
        wanted: list[Wanted] = [*fields.values(), *map(self._label, (part, *owners)), ID, NAME]
        if holds_inputs:
            links = self.program.entities[part].about.links.items()
            wanted += [Label(n, (n, *headers_of(self.program, to))) for n, to in links]
            inline = (
                f for p in inline_parts(self.program, part) for f in fields_of(self.program, p)
            )
            wanted += [field for field in inline if field.name not in self.program.names[part]]
        table = self._sheet(title, wanted)
        claimed = [n for n in fields if n.name in table.found]
        claimed = [n for n in claimed if not (holds_inputs and isinstance(n, Input))]
        rows = self._rows(table, part, holds_inputs)
        for named in claimed:
            self.collector.claim_column(table, named, fields[named], rows)
        more = {column for column in _others(table) if self._as_own(table, column, part, rows)}
        if not (claimed or more or holds_inputs):
            return self.collector.leave_out("sheet", title, Phrase("no column is known as a value"))
        for at in np.flatnonzero(rows < 0).tolist() if claimed or more else ():
            self.collector.leave_out("row", table.place(at).where, _NO_ROW)
        self._close(title, table, {*table.found.values(), *more})

    def _read_transposed(self, title: str) -> bool:
        """Enters a sheet with a column for each row of a part, as standards print their zones."""
        # An id that is a number could be any cell.
        labels = [Label(key, (key,)) for key in sorted(self._ids) if not key.isdigit()]
        if not 0 < len(labels) <= _MOST_ACROSS:
            return False
        try:
            across = self._sheet(title, labels)
        except InputError:
            return False
        cells = {key: across.cells(column) for key, column in across.found.items()}
        part = next((p for p in self.parts if cells.keys() <= self._rows_called(p, p).keys()), None)
        if not (cells and part):
            return False
        before = range(min(across.found.values()))
        texts = zip(*map(across.cells, before), strict=True)
        headers = [Header((self._heading(own, part, across),)) for own in texts]
        if not any(self._value(header.text, part, (), across) for header in headers):
            return False
        rows = np.array([_only([self._rows_called(part, part).get(key, set())]) for key in cells])
        for at, header in enumerate(headers):
            number, text = across.numbers[at], header.text
            named = self._value(text, part, (), across)
            if not named or (rows < 0).any():
                self.collector.leave_out(
                    "row", across.place(at).where, _NO_ROW if named else NOTHING
                )
                continue
            own = [(number, [column[at]]) for column in cells.values()]
            about = (across.options, Notes(), across.captions, across.separator, across.decimal)
            self._enter(
                Table(across.file, across.name, [header], {}, own, *about), 0, text, named, rows
            )
        self._close(title, across, {*before, *across.found.values()})
        return True

    def _heading(self, texts: Sequence[str], part: str, table: Table) -> str:
        """The header that a row's first cells make: the one that names a value, and any unit."""
        name = next((text for text in texts if self._value(plain(text), part, (), table)), "")
        units = self.program.symbols.units
        after = texts[texts.index(name) + 1 :] if name else ()
        stated = (t for t in after if not is_blank(t) and (units.knows(t) or "10" in plain(t)))
        return plain(name) + "".join(f" ({text.strip('()（） ')})" for text in stated)

    def _close(self, title: str, table: Table, read: set[int]) -> None:
        """Accounts for the rest of a sheet, with the rows that its reader set aside."""
        self.notes.extend(n for n in table.notes if n.is_finding and n not in self.notes)
        for note in table.notes:
            for row in note.message.values["rows"] if note.message.key == "rows_aside" else ():
                self.collector.leave_out("row", row_place(table.name, row).where)
        self.collector.read.add(title)
        self.collector.close(table, read, title)

    def _sheet(self, title: str, wanted: Sequence[Wanted]) -> Table:
        names = {one.name for one in wanted} - {ID.name, NAME.name, *self.program.names[SUBJECT]}
        columns, units = (
            {name: text for name, text in stated.items() if name in names}
            for stated in (self.options.columns, self.options.units)
        )
        options = AsPrinted(
            sheet=Text(title.strip()), no_data=self.options.no_data, columns=columns, units=units
        )
        return read_features(self.path, str(self.path), wanted, options, Notes()).table

    def _part_of(self, title: str) -> str | None:
        """The innermost part that a column of the sheet names, or else that its title does."""
        labels = [self._label(part) for part in self.parts]
        found = self._sheet(title, [*labels, ID, NAME]).found
        titled = [one for one in labels if any(folded(h) in folded(title) for h in one.headers)]
        fitting = [label for label in labels if label.name in found] or titled
        return fitting[-1].name if fitting else None

    def _label(self, entity: str) -> Label:
        return Label(entity, headers_of(self.program, entity))

    def _owners(self, part: str) -> list[str]:
        return [owner for near in self.program.entities.outwards(part) for owner in near][1:]

    def _rows(self, table: Table, part: str, holds_inputs: bool) -> Positions:
        """For each of a sheet's rows, the one row of the part that it names."""
        if holds_inputs and list(part_rows_of(table).ids) == list(self.tables[part].ids):
            return np.arange(len(table))
        naming = {entity: entity for entity in (part, *self._owners(part)) if entity in table.found}
        # Beside a column of zones, the one of ids is the subjects'.
        whose = next((entity for entity in (part, SUBJECT) if entity not in naming), None)
        label = next((label for label in (ID.name, NAME.name) if label in table.found), None)
        naming |= {whose: label} if whose and label else {}
        if whose == SUBJECT and len(self.tables[SUBJECT]) == 1:
            naming.pop(SUBJECT, None)
        texts = {entity: table.texts(column) for entity, column in naming.items()}
        every = set(range(len(self.tables[part])))
        found = (
            [self._rows_called(part, e).get(key_of(own[at]), set()) for e, own in texts.items()]
            for at in range(len(table))
        )
        return np.array([_only(sets or [every]) for sets in found], np.intp)

    def _index(self, part: str, entity: str) -> dict[str, set[int]]:
        """A part's rows by the id, or else the name, of the row of this entity that they lie in."""
        table, owners = self.tables[entity], self._relations.owner(part, entity).tolist()
        index: dict[str, set[int]] = {}
        for texts in filter(None, (table.names, table.ids)):
            rows = defaultdict(set)
            for row, owner in enumerate(owners):
                rows[key_of(str(texts[owner]))].add(row)
            index |= rows
        index.pop("", None)
        return index

    @cached_property
    def _ids(self) -> set[str]:
        return {key for part in self.parts for key in self._rows_called(part, part)}

    @cached_property
    def _totals(self) -> dict[str, str]:
        return {key_of(named.name): named.name for named in self.program.results}

    @cached_property
    def _qualifiers(self) -> set[str]:
        words = (word for part in self.parts for word in headers_of(self.program, part))
        return {*self._ids, *self._totals, *map(key_of, words)}

    def _as_own(self, table: Table, column: int, entity: str, rows: Positions) -> bool:
        """Enters a column whose symbol several of the entity's values share."""
        header = table.headers[column]
        readings = (
            [] if self.names_a_row(header) else [*_readings(plain(header.text), self._totals)]
        )
        for words, rest in reversed(readings):
            if named := self._by_symbol(rest, entity, words, table):
                self._enter(table, column, rest, named, rows)
                return True
        return False

    def _as_a_rows(self, table: Table, column: int, subjects: Positions) -> bool:
        """Enters a column whose header names a row of a part, and then one of its values."""
        header = table.headers[column]
        for words, rest in _readings(plain(header.text), self._qualifiers):
            ids = [word for word in words if word in self._ids]
            for part in self.parts if ids else ():
                named = self._value(rest, part, words, table)
                if named and (rows := self._rows_under(part, ids, subjects)) is not None:
                    self._enter(table, column, rest, named, rows)
                    for at, cell in enumerate(table.cells(column)):
                        if rows[at] < 0 <= subjects[at] and not is_blank(cell):
                            place = header.place(table.name, table.numbers[at])
                            self.collector.leave_out(
                                "cell", place.where, _NO_ROW, int(subjects[at])
                            )
                    return True
        _, dot, rest = BRACKETS.sub("", plain(header.text)).rpartition(".")
        parts = [e for e in self.program.entities if e != SUBJECT] if dot else []
        if is_claim := any(self._value(rest, part, (), table) for part in parts):
            self.collector.leave_out(
                "column", header.text, Phrase("the assessment has no such rows")
            )
        return is_claim

    def _rows_under(self, part: str, ids: Sequence[str], subjects: Positions) -> Positions | None:
        """Each subject's row of the part that these ids name, from its owners inwards."""
        above = [owner for owner in self._owners(part) if owner != SUBJECT]
        sets = [self._rows_called(part, part).get(ids[-1], set())]
        for key in ids[:-1]:
            sets.append({row for o in above for row in self._rows_called(part, o).get(key, ())})
        if not (fitting := np.array(sorted(set.intersection(*sets)), np.intp)).size:
            return None
        whose = self._relations.owner(part, SUBJECT)[fitting]
        rows = np.full(len(self.tables[SUBJECT]) + 1, NOWHERE)
        rows[whose] = np.where(np.bincount(whose)[whose] == 1, fitting, NOWHERE)
        return np.asarray(rows[subjects])

    def _value(self, text: str, entity: str, words: Sequence[str], table: Table) -> Named | None:
        own = (named for named, field in self._fields(entity).items() if gives(text, field))
        return next(own, None) or self._by_symbol(text, entity, words, table)

    def _by_symbol(
        self, text: str, entity: str, words: Sequence[str], table: Table
    ) -> Named | None:
        """Of the values that share a symbol, as R_B does, the one in the total that is meant.

        That is the total which the header names, or else the table, or else the first.
        """
        fields, names = self._fields(entity), self.program.names
        for symbol, sharing in shared_symbols(self.program, entity).items():
            if gives(text, replace(fields[sharing[0]], headers=(symbol,))):
                stated = [self._totals[word] for word in words if word in self._totals]
                totals = stated or [n for n in self._totals.values() if n in table.found]
                for total in (names[SUBJECT][name] for name in totals):
                    within = {term.name for term in beneath(total) if isinstance(term, Named)}
                    if len(fitting := [n for n in sharing if n.name in within]) == 1:
                        return fitting[0]
                return None if stated else sharing[0]
        return None

    def _enter(self, table: Table, column: int, text: str, named: Named, rows: Positions) -> None:
        """Enters a column that is headed `text`, once the words that qualify it are taken off."""
        field = self._fields(named.entity)[named]
        field = replace(field, headers=(*field.headers, named.about.symbol or named.name))
        headers = list(table.headers)
        if BRACKETS.findall(text) != BRACKETS.findall(plain(headers[column].text)):
            headers[column] = Header((text,))
        own = replace(table, headers=headers, found={named.name: column}, notes=Notes())
        self.collector.claim_column(own, named, field, rows)


def _others(table: Table) -> list[int]:
    return [column for column in range(len(table.headers)) if column not in table.found.values()]


def _only(sets: Sequence[set[int]]) -> int:
    first, *others = sorted(sets, key=len)
    common = first.intersection(*others) if others else first
    return next(iter(common)) if len(common) == 1 else NOWHERE


def _readings(text: str, known: Container[str]) -> Iterator[tuple[list[str], str]]:
    """The words that qualify a header, and the rest of it: with none taken off, one, and so on."""
    words: list[str] = []
    while text:
        yield words, text
        end = found.start() if (found := BRACKETS.search(text)) else len(text)
        joints = list(_JOINT.finditer(text[:end].rstrip()))
        cuts = [
            *((b[1], text[: b.start()] + text[b.end() :]) for b in BRACKETS.finditer(text)),
            *((text[: j.start()], text[j.end() :]) for j in reversed(joints)),
            *((text[j.end() : end], text[: j.start()] + text[end:]) for j in joints),
        ]
        word, text = next(((key_of(w), r.strip()) for w, r in cuts if key_of(w) in known), ("", ""))
        words = [*words, word]
