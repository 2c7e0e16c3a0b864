"""Whose main result moves when the same data are evaluated under other rules."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from lrc.engine.columns import Column, Mask, Positions, is_missing, picked
from lrc.engine.exact import differs, scaled
from lrc.errors import refuse
from lrc.explain.formatter import Formatter
from lrc.explain.summary import Group, Summary, noun_of
from lrc.language.formulas.terms import SUBJECT, Named, in_order_of_working
from lrc.language.values.scales import Scale
from lrc.language.values.units import Unit
from lrc.phrases import Phrase
from lrc.result.outcome import Outcome
from lrc.result.results_table import json_of

# None is a colour that standards give their grades.
_MOVES = {"worse": "#a0155f", "milder": "#1a7d7d", "otherwise": "#8f85d0", "unchanged": "#e4e7eb"}


@dataclass(frozen=True)
class Impact:
    """The outcomes of the same data under the old rules and the new."""

    old: Outcome
    new: Outcome

    def __post_init__(self) -> None:
        old, new = self.old.program.main, self.new.program.main
        if self._compared(new, old) is None:
            cause = Phrase(
                "the main results cannot be compared: {old} and {new} differ in kind",
                old=old.name,
                new=new.name,
            )
            refuse(cause)

    @cached_property
    def before(self) -> Column:
        return self.old.columns(self.old.program.main)[0]

    @cached_property
    def after(self) -> Column:
        return self.new.columns(self.new.program.main)[0]

    @cached_property
    def moves(self) -> Column:
        """Each subject's position among the kinds of move."""
        compared = self._compared(self.new.program.main, self.old.program.main)
        assert compared
        was, changed = compared
        worse = (self.after > was) == self.new.program.worse_is_higher
        return np.select([~changed, is_missing(was) | is_missing(self.after), worse], [3, 2, 0], 1)

    @cached_property
    def moved(self) -> Positions:
        """The subjects whose main result moved, those that became more severe first."""
        return np.argsort(self.moves, kind="stable")[: (self.moves < 3).sum()]

    def matrix(self) -> Column | None:
        """How many subjects went from each word to each; None for a number.

        Old words down, new ones across, each followed by the undecided.
        """
        old, new = self.old.program.main.type, self.new.program.main.type
        if not (isinstance(old, Scale) and isinstance(new, Scale)):
            return None
        counts = np.zeros((len(old.names) + 1, len(new.names) + 1), np.int64)
        np.add.at(counts, (self.before, self.after), 1)
        return counts

    def steps_moved(self, position: int) -> Iterator[tuple[Named, Named]]:
        """The old and the new of each step that differs, in the order of working."""
        return ((old, new) for old, new, changed in self._steps if changed[position])

    @cached_property
    def _steps(self) -> list[tuple[Named, Named, Mask]]:
        """Each step towards the main result, old and new, and the subjects where it differs.

        Only the listed results, if the file lists any beside the main one.
        """
        program, known = self.new.program, self.old.program.names[SUBJECT]
        steps = []
        for new in in_order_of_working(program.main)[:-1]:
            old = known.get(new.key)
            if old and new in program.columns and (compared := self._compared(new, old)):
                steps.append((old, new, compared[1]))
        return steps

    def _compared(self, new: Named, old: Named) -> tuple[Column, Mask] | None:
        """The old values in the terms of the new, and where they differ."""
        (was,), (now,) = self.old.columns(old), self.new.columns(new)
        if isinstance(old.type, Scale) and isinstance(new.type, Scale):
            words = new.type.names
            codes = np.array(
                [words.index(w) if w in words else -1 for w in old.type.names], np.int8
            )
            same_word = picked(codes, was)
            return same_word, differs(same_word, now) | (is_missing(same_word) & ~is_missing(was))
        if isinstance(old.type, Unit) and isinstance(new.type, Unit):
            factor = old.type.factor_to(new.type)
            return (scaled(was, factor), differs(scaled(was, factor), now)) if factor else None
        return None


def impact_summary(impact: Impact, formatter: Formatter) -> Summary:
    groups = [
        Group(formatter.say(f"d_{move}"), np.flatnonzero(impact.moves == code), colour)
        for code, (move, colour) in enumerate(_MOVES.items())
    ]
    counts = [
        formatter.say("so_many", count=len(g.subjects), value=g.label)
        for g in groups[:-1]
        if len(g.subjects)
    ]
    noun = noun_of(impact.new, formatter)
    sentence = formatter.say(
        "d_moved" if counts else "d_none_moved",
        count=len(impact.moved),
        total=len(impact.moves),
        noun=noun,
        label=formatter.program.main.label(formatter.language),
        counts=counts,
    )
    return Summary(noun, groups, np.zeros(0, np.intp), [], sentence)


def move_of(impact: Impact, position: int, old: Formatter, new: Formatter) -> tuple[str, str, str]:
    """The old result, the new one, and the steps that moved on the way."""

    def both(was: Named, now: Named) -> tuple[str, str]:
        return (
            old.result(was, float(impact.old.columns(was)[0][position])),
            new.result(now, float(impact.new.columns(now)[0][position])),
        )

    steps = [
        new.say("has_value", label=now.label(new.language), value=" → ".join(both(was, now)))
        for was, now in impact.steps_moved(position)
    ]
    return *both(old.program.main, new.program.main), new.say("semicolon").join(steps)


def matrix_rows(impact: Impact, old: Formatter, new: Formatter) -> list[list[str]]:
    """The matrix as text, with its headings. The undecided are left out if there are none."""
    if (counts := impact.matrix()) is None:
        return []
    open_ = bool(counts[-1].any() or counts[:, -1].any())
    down, across = ([*range(size - 1), *[-1] * open_] for size in counts.shape)
    rows = [[old.result(old.program.main, r), *(f"{counts[r, c]:,}" for c in across)] for r in down]
    return [[new.say("d_axes"), *(new.result(new.program.main, c) for c in across)], *rows]


def impact_json(impact: Impact) -> dict[str, Any]:
    old, new, subjects = impact.old.program.main, impact.new.program.main, impact.new.subjects
    counts = impact.matrix()
    cells = [] if counts is None else np.argwhere(counts).tolist()

    def word(main: Named, code: int) -> Any:
        return json_of(main, code) if code < len(getattr(main.type, "names", ())) else None

    return {
        "subjects": len(subjects),
        "moved": [
            {
                "id": str(subjects.ids[at]),
                "name": subjects.names[at] if subjects.names else None,
                "old": json_of(old, impact.before[at]),
                "new": json_of(new, impact.after[at]),
                "steps": [named.name for _, named in impact.steps_moved(at)],
            }
            for at in impact.moved.tolist()
        ],
        "matrix": [
            {"old": word(old, row), "new": word(new, column), "count": int(counts[row, column])}
            for row, column in cells
            if counts is not None
        ],
    }
