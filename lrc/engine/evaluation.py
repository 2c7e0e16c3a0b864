"""Runs the interpreter over any number of subjects, a chunk at a time."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import starmap

import numpy as np

from lrc.engine.columns import Coded, Column, Positions, dtype_of
from lrc.engine.dataset import CHUNK, Dataset
from lrc.engine.interpreter import Interpreter
from lrc.engine.missing import MissingInputs
from lrc.engine.tabulation import Coder, Tabulation
from lrc.language.formulas.terms import SUBJECT, Term
from lrc.language.program import Choices, Program
from lrc.workers import each

# Sees each run of subjects before it is evaluated, and may refuse it.
Vet = Callable[[int, int], None]


@dataclass(frozen=True)
class Shortfall:
    """What each subject lacks, as a position among the few distinct lists of names."""

    lists: list[tuple[str, ...]]
    which: Positions

    def __getitem__(self, subject: int) -> tuple[str, ...]:
        return self.lists[int(self.which[subject])]


@dataclass(frozen=True)
class Evaluation:
    """A rule set, its data and the chosen readings, from which columns are computed."""

    program: Program
    data: Dataset
    choices: Choices
    chunk: int = CHUNK

    @property
    def fixed_readings(self) -> list[str]:
        """The readings that cannot be changed now: the totals were taken under them."""
        return self.program.measuring_readings if self.data.totals else []

    def interpreter(self, start: int, stop: int, keep_all: bool = False) -> Interpreter:
        return Interpreter(self.program, self.data.between(start, stop), self.choices, keep_all)

    def columns(self, terms: Sequence[Term], entity: str = SUBJECT) -> list[Column]:
        return [column.plain() for column in self.coded(terms, entity)]

    def coded(
        self, terms: Sequence[Term], entity: str = SUBJECT, vet: Vet | None = None
    ) -> list[Coded]:
        """A column for each term, as codes where it can take only a few values."""
        size, is_large = self.data.rows[entity].size, self.data.size > 2 * self.chunk
        tabulation = Tabulation(self.interpreter(0, 0)) if is_large and entity == SUBJECT else None
        domains = [tabulation.domain_of(term) if tabulation else None for term in terms]
        varying = {domain.coding for domain in domains if domain and len(domain.values) > 1}
        codes = {domain: np.empty(size, domain.code_type) for domain in varying}
        plain = {
            t: np.empty(size, dtype_of(t.type))
            for t, domain in zip(terms, domains, strict=True)
            if not domain
        }

        def fill(start: int, stop: int) -> None:
            if vet:
                vet(start, stop)
            interpreter = self.interpreter(start, stop)
            positions, coder = self.data.positions(entity, start, stop), Coder(interpreter)
            for domain, column in codes.items():
                column[positions] = coder.codes(domain)
            for term, column in plain.items():
                column[positions] = interpreter.value(term, entity)

        # Codes are small, and longer chunks leave the threads less to wait for.
        chunks = self.data.chunks(self.chunk * (8 if all(domains) else 1))
        list(each(fill, chunks, here=True) if is_large else starmap(fill, chunks))
        same = np.broadcast_to(np.uint8(0), size)
        return [
            Coded(domain.values, codes.get(domain.coding, same)) if domain else Coded(plain[term])
            for term, domain in zip(terms, domains, strict=True)
        ]

    def shortfall(self, term: Term) -> Shortfall:
        """The inputs for want of which the term is missing, for each subject."""
        lists: dict[tuple[str, ...], int] = {(): 0}
        which = np.zeros(self.data.size, np.intp)
        order = [named.key for names in self.program.names.values() for named in names.values()]
        for start, stop in self.data.chunks(self.chunk):
            interpreter = self.interpreter(start, stop, keep_all=True)
            if not (causes := MissingInputs(interpreter).of(term)):
                continue
            names = sorted(causes, key=lambda name: order.index(name) if name in order else -1)
            is_absent = np.stack(
                [np.broadcast_to(causes[name], stop - start) for name in names], axis=1
            )
            packed = np.packbits(is_absent, axis=1)
            rows = packed.view(f"V{packed.shape[1]}").ravel()
            _, firsts, inverse = np.unique(rows, return_index=True, return_inverse=True)
            found = [tuple(names[n] for n in np.flatnonzero(is_absent[first])) for first in firsts]
            which[start:stop] = np.array([lists.setdefault(f, len(lists)) for f in found])[inverse]
        return Shortfall(list(lists), which)
