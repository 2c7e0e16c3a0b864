"""Subjects in classes, each with a shade: for a tally, and for the layers of a map."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from lrc.engine.columns import Column, is_missing
from lrc.explain.formatter import Formatter
from lrc.explain.summary import Group, classes_of
from lrc.language.formulas.terms import Named
from lrc.report.document import Cell, Count, Tally
from lrc.report.palette import UNDECIDED, Shade, shades
from lrc.result.outcome import Outcome

_MOST_NAMED = 30


@dataclass(frozen=True)
class MapLayer:
    """Subjects in shaded groups. `classes` holds each subject's position among the groups."""

    title: str
    groups: list[Group]
    shades: list[Shade]
    classes: Column

    @property
    def ranked(self) -> int:
        """How many of the groups come in an order. The others follow them."""
        return sum(not group.is_apart for group in self.groups)

    def chip(self, position: int, text: str = "") -> Cell:
        code = int(self.classes[position])
        return Cell(text or self.groups[code].label, shade=self.shades[code], order=code)


def layer_of(title: str, groups: Sequence[Group], size: int, formatter: Formatter) -> MapLayer:
    """A layer of these groups. Whoever is in none of the groups is undecided, and comes last."""
    classes = np.full(size, len(groups), np.uint8)
    for code, group in enumerate(groups):
        classes[group.subjects] = code
    own, colours = list(groups), shades([group.colour for group in groups])
    if len(rest := np.flatnonzero(classes == len(groups))):
        own, colours = (
            [*own, Group(formatter.say("undecided"), rest, is_apart=True)],
            [*colours, UNDECIDED],
        )
    return MapLayer(title, own, colours, classes)


def value_layers(
    outcome: Outcome, formatter: Formatter, names: Sequence[Named]
) -> dict[Named, MapLayer]:
    layers = {}
    for named, column in zip(names, outcome.columns(*names), strict=True):
        if not is_missing(column).all():
            # The unit stands once, in the title.
            label, unit = named.label(formatter.language), formatter.unit(named.type)
            groups = classes_of(outcome, named, formatter)
            groups = [replace(g, label=g.label.removesuffix(unit).strip()) for g in groups]
            title = formatter.say("with_unit", label=label, unit=unit) if unit else label
            layers[named] = layer_of(title, groups, len(column), formatter)
    return layers


def with_doubts(tally: Tally, layer: MapLayer, doubted: Column, formatter: Formatter) -> Tally:
    """A layer's tally, with a mark on each name in doubt, and a count where not all are named."""

    def marked(line: Count, group: Group) -> Count:
        names = [
            replace(name, mark=formatter.say("in_doubt")) if doubted[at] else name
            for name, at in zip(line.names, group.subjects, strict=False)
        ]
        count = int(doubted[group.subjects].sum()) if len(names) < line.count else 0
        mark = formatter.say("doubted_among", count=count) if count else ""
        return replace(line, names=names, mark=mark)

    return replace(tally, counts=list(map(marked, tally.counts, layer.groups)))


def tally_of(layer: MapLayer, outcome: Outcome, with_names: bool) -> Tally:
    def names(group: Group) -> list[Cell]:
        first = group.subjects[: _MOST_NAMED * with_names].tolist()
        return [Cell(outcome.subjects.name(at), subject=at) for at in first]

    total = len(outcome.subjects)
    return Tally(
        [
            Count(
                group.label, shade, len(group.subjects), len(group.subjects) / total, names(group)
            )
            for group, shade in zip(layer.groups, layer.shades, strict=True)
        ]
    )
