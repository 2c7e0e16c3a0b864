"""An insurer's distances, overall and by group, and the fit to each."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any, NoReturn

import numpy as np

from lrc import progress
from lrc.engine.columns import Column
from lrc.errors import InputError, Place, Problem, quoted, refuse
from lrc.fitting.mixture import PARAMETERS, Collapsed, Fit, fit_mixture
from lrc.language.source.yaml_tree import Text
from lrc.language.values.fields import Field
from lrc.language.values.intervals import parse_interval
from lrc.language.values.units import Units
from lrc.notes import MOST_NOTED, Notes
from lrc.phrases import Phrase
from lrc.readers.features import read_features
from lrc.readers.options import Options
from lrc.readers.tables.headers import Label
from lrc.readers.tables.table import Table

# In km: where the share of damages farther off is told.
TOLD_AT = (0.5, 1.0, 1.5, 2.0, 2.5, 3.0)
FEWEST_ROWS = 20 * PARAMETERS
_NEXT_TO_NONE = 5
_FARTHEST = 30  # km
_COARSE, _COARSEST = 50, 200  # m
_FEWEST_STEPS = 8
_GROUP = "group"


@dataclass(frozen=True)
class Sample:
    """One group's distances in km, and the fit to them. The whole table's `group` is empty."""

    group: str
    distances: Column
    fit: Fit

    @property
    def emptied(self) -> list[int]:
        """The components, from 1, to which next to no rows belong."""
        return list(
            np.flatnonzero(self.fit.mixture.weights * len(self.distances) < _NEXT_TO_NONE) + 1
        )

    def as_json(self) -> dict[str, Any]:
        fit, mixture = self.fit, self.fit.mixture
        return {
            "rows": len(self.distances),
            "weights": mixture.weights.tolist(),
            "beyond": {str(km): mixture.beyond(km) for km in TOLD_AT},
            "gammas": [
                {"shape": s, "rate": r}
                for s, r in zip(mixture.shapes.tolist(), mixture.rates.tolist(), strict=True)
            ],
            "normals": [
                {"mean": m, "deviation": d}
                for m, d in zip(mixture.means.tolist(), mixture.deviations.tolist(), strict=True)
            ],
            "log_likelihood": fit.likelihood,
            "converged": fit.converged,
            "iterations": fit.rounds,
            "collapsed_starts": len(fit.collapsed),
        }


def fitted_samples(
    path: Path, options: Options, by: str | None, seed: int, starts: int, skips: bool, notes: Notes
) -> list[Sample]:
    """A fit to the whole table, and then one to each group."""
    units = Units()
    headers = ("distance", "距离", "最近距离")
    credible = parse_interval(Text("20 .. 1e5"))
    field = Field("distance", units.parse("m"), units, headers, credible=credible, label="距离")
    if by:
        options = options.model_copy(
            update={"columns": {**options.columns, Text(_GROUP): Text(by)}}
        )
    table = read_features(
        path, str(path), [field, *[Label(_GROUP, ())] * bool(by)], options, notes
    ).table
    if field.name not in table.found:
        cause = Phrase("no column is known as the distance")
        hint = Phrase("name it: `columns: {{distance: HEADER}}`")
        refuse(cause, table.place(), hint)
    distances = table.values(field) / 1000
    distances = _unrounded(table, distances, seed)
    usable = _usable(table, distances, skips)
    usable &= ~_far_out(table, np.where(usable, distances, np.nan))
    groups = np.array(table.texts(_GROUP) if by else [""] * len(table), str)
    if by and (unnamed := int((usable & (groups == "")).sum())):
        notes.find(table.file, "no_group", count=unnamed)
    samples = {"": distances[usable]}
    samples |= {g: distances[usable & (groups == g)] for g in dict.fromkeys(groups.tolist()) if g}
    for group, own in samples.items():
        if len(own) < FEWEST_ROWS:
            _refuse_too_few(group, len(own), table.place())
    return [_fitted(group, own, seed, starts, table.place()) for group, own in samples.items()]


def _refuse_too_few(group: str, count: int, place: Place) -> NoReturn:
    if group:
        sample = Phrase("the group {group}", group=quoted(group))
        hint = Phrase("merge small groups, or leave out --by")
    else:
        sample = Phrase("the table")
        hint = Phrase("it has {count} parameters to find", count=PARAMETERS)
    cause = Phrase(
        "{sample} has too few distances: {count}, where a fit needs {fewest}",
        sample=sample,
        count=count,
        fewest=FEWEST_ROWS,
    )
    refuse(cause, place, hint)


def _unrounded(table: Table, distances: Column, seed: int) -> Column:
    """The distances, spread at random over the step to which they were rounded.

    A component would shrink onto one of the steps. A zero is then a short distance, no fault.
    """
    metres = np.unique(np.rint(distances[distances > 0] * 1000)).astype(np.int64)
    if len(metres) < _FEWEST_STEPS or (step := int(np.gcd.reduce(metres))) < _COARSE:
        return distances
    if step > _COARSEST:
        cause = Phrase(
            "the distances are rounded to {step} m, and a fit needs {coarsest} m or finer",
            step=step,
            coarsest=_COARSEST,
        )
        hint = Phrase("most damage lies within a few hundred metres of a stroke")
        refuse(cause, table.place(), hint)
    table.notes.find(table.file, "rounded_distances", step=step)
    shifts = np.random.default_rng(seed).uniform(-step, step, len(distances)) / 2000
    return np.where(distances >= 0, np.abs(distances + shifts), distances)


def _far_out(table: Table, distances: Column) -> Column:
    """Which distances are too far to be fitted.

    A storm elsewhere was the nearest on those days, which no component stands for.
    """
    near = distances[distances <= _FARTHEST]
    limit = min(np.ceil(2 * np.quantile(near, 0.99)), _FARTHEST) if len(near) else _FARTHEST
    if rows := np.array(table.numbers)[distances > limit].tolist():
        told = {"count": len(rows), "limit": int(limit), "rows": rows[:MOST_NOTED]}
        table.notes.find(table.file, "far_distances", **told)
    return np.asarray(distances > limit)


def _usable(table: Table, distances: Column, skips: bool) -> Column:
    bad = np.flatnonzero(distances <= 0).tolist()
    if bad and not skips:
        hint = Phrase("a gamma distribution has no room for it; correct it, or add --skip-bad-rows")
        zero, negative = Phrase("this distance is zero"), Phrase("this distance is negative")
        causes = {at: zero if distances[at] == 0 else negative for at in bad}
        raise InputError(*(Problem(causes[at], table.place(at, "distance"), hint) for at in bad))
    if left_out := np.array(table.numbers)[~(distances > 0)].tolist():
        table.notes.find(table.file, "no_distance", count=len(left_out), rows=left_out[:MOST_NOTED])
    return distances > 0


def _fitted(group: str, distances: Column, seed: int, starts: int, place: Place) -> Sample:
    progress.report("fitting")
    try:
        return Sample(group, distances, fit_mixture(distances, seed, starts))
    except Collapsed as error:
        metres = error.args[0] * 1000
        cause = (
            Phrase(
                "in every start of the group {group}, a component collapsed onto about"
                " {metres:,.0f} m",
                group=quoted(group),
                metres=metres,
            )
            if group
            else Phrase(
                "in every start, a component collapsed onto about {metres:,.0f} m", metres=metres
            )
        )
        hint = Phrase("many rows hold one distance, or one lies far from the rest: look for a slip")
        refuse(cause, place, hint)
