"""Runs the interpreter over any number of subjects, a chunk at a time."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from lrc.engine.columns import Column, Positions, dtype_of
from lrc.engine.dataset import CHUNK, Dataset
from lrc.engine.interpreter import Interpreter
from lrc.engine.lacking import Lacking
from lrc.language.program import Choices, Program
from lrc.language.terms import SUBJECT, Term


@dataclass(frozen=True)
class Shortfall:
    """What each subject lacks, as a position among the few distinct lists of names."""

    lists: list[tuple[str, ...]]
    which: Positions

    def __getitem__(self, subject: int) -> tuple[str, ...]:
        return self.lists[int(self.which[subject])]


@dataclass(frozen=True)
class Evaluation:
    program: Program
    data: Dataset
    choices: Choices
    chunk: int = CHUNK

    def interpreter(self, start: int, stop: int, keep_all: bool = False) -> Interpreter:
        return Interpreter(self.program, self.data.between(start, stop), self.choices, keep_all)

    def columns(self, terms: Sequence[Term], entity: str = SUBJECT) -> list[Column]:
        size = self.data.rows[entity].size
        columns = [np.empty(size, dtype_of(term.type)) for term in terms]
        for start, stop, interpreter in self._chunks(keep_all=False):
            positions = self.data.positions(entity, start, stop)
            for column, term in zip(columns, terms, strict=True):
                column[positions] = interpreter.value(term, entity)
        return columns

    def shortfall(self, term: Term) -> Shortfall:
        lists: dict[tuple[str, ...], int] = {(): 0}
        which = np.zeros(self.data.size, np.intp)
        order = [named.key for names in self.program.names.values() for named in names.values()]
        for start, stop, interpreter in self._chunks(keep_all=True):
            if not (blame := Lacking(interpreter).of(term)):
                continue
            names = sorted(blame, key=lambda name: order.index(name) if name in order else -1)
            lacks = np.stack([np.broadcast_to(blame[name], stop - start) for name in names], axis=1)
            packed = np.packbits(lacks, axis=1)
            rows = packed.view(f"V{packed.shape[1]}").ravel()
            _, firsts, inverse = np.unique(rows, return_index=True, return_inverse=True)
            found = [tuple(names[n] for n in np.flatnonzero(lacks[first])) for first in firsts]
            which[start:stop] = np.array([lists.setdefault(f, len(lists)) for f in found])[inverse]
        return Shortfall(list(lists), which)

    def _chunks(self, keep_all: bool) -> Iterator[tuple[int, int, Interpreter]]:
        for start, stop in self.data.chunks(self.chunk):
            yield start, stop, self.interpreter(start, stop, keep_all)
