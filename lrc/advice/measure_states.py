"""How far one subject has taken each measure, and the subject as it would be with more."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from lrc.engine.columns import Column, Positions, nothing
from lrc.engine.evaluation import Evaluation
from lrc.language.protection import Measure

# By measure, and then by the position of its option.
Costs = Mapping[str, Sequence[float | None]]


@dataclass(frozen=True, eq=False)
class MeasureState:
    """A measure on some of the subject's rows, with the option that each has reached.

    At level 0 it changes nothing, and at each further level it takes the next of its `rungs`.
    """

    measure: Measure
    rows: tuple[int, ...]
    reached: tuple[int, ...]

    @property
    def rungs(self) -> range:
        return range(min(self.reached) + 1, len(self.measure.ladder))

    def improved(self, rung: int) -> list[int]:
        return [row for row, reached in zip(self.rows, self.reached, strict=True) if reached < rung]

    def cost(self, rung: int, costs: Costs) -> float | None:
        """An option's cost. A measure that is taken row by row costs that much for each."""
        price = costs[self.measure.name][rung] if self.measure.name in costs else None
        times = len(self.improved(rung)) if self.measure.about.each else 1
        return None if price is None else price * times


def measure_states(alone: Evaluation, row_by_row: bool) -> list[MeasureState]:
    """The measures that are open to the one subject that `alone` holds."""
    states = []
    for measure in alone.program.measures.values():
        named = measure.input
        if named.entity not in alone.data.rows:
            continue
        (values,) = alone.columns([named], named.entity)
        reached = tuple(map(measure.reached, values.tolist()))
        if measure.about.each and row_by_row:
            states += [MeasureState(measure, (row,), (own,)) for row, own in enumerate(reached)]
        elif reached:
            states.append(MeasureState(measure, tuple(range(len(reached))), reached))
    return [state for state in states if state.rungs]


def with_measures(alone: Evaluation, states: Sequence[MeasureState], levels: Column) -> Evaluation:
    """A copy of the subject for each row of levels."""
    data = alone.data.taking(np.zeros(len(levels), np.intp))
    columns = {entity: dict(rows.columns) for entity, rows in data.rows.items()}
    for state, level in zip(states, levels.T, strict=True):
        named, ladder = state.measure.input, np.array(state.measure.ladder)
        empty = np.full(data.rows[named.entity].size, nothing(named.type))
        by_copy = columns[named.entity].setdefault(named.name, empty).reshape(len(levels), -1)
        rung: Positions = state.rungs.start - 1 + level
        for row, reached in zip(state.rows, state.reached, strict=True):
            by_copy[rung > reached, row] = ladder[rung[rung > reached]]
    rows = {entity: replace(own, columns=columns[entity]) for entity, own in data.rows.items()}
    return replace(alone, data=replace(data, rows=rows))
