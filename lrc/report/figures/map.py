"""Paints layers on the map of an outcome's subjects."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np

from lrc.engine.columns import Column
from lrc.explain.formatter import Formatter
from lrc.report.document import Key, Picture
from lrc.report.figures.map_classes import MapLayer
from lrc.report.palette import Shade
from lrc.report.templating import render, render_piece
from lrc.result.outcome import Outcome
from lrc.text import printable

if TYPE_CHECKING:
    from lrc.report.figures.map_geometry import Map
    from lrc.spatial.grid import Grid

_MOST_MARKS = 20_000


def can_be_drawn(outcome: Outcome) -> bool:
    """Whether there is a map. Unless it is a grid, a map has an element for each subject."""
    return bool(outcome.places and (outcome.places.grid or len(outcome.subjects) <= _MOST_MARKS))


def key_of(label: str, shade: Shade) -> Key:
    return Key(label, render_piece("svg/shades.svg.j2", "swatch", shade))


class MapBuilder:
    """Makes the maps of one outcome, all on the same geometry."""

    def __init__(self, outcome: Outcome, formatter: Formatter) -> None:
        self.outcome = outcome
        self.formatter = formatter

    @cached_property
    def drawn(self) -> "Map":
        from lrc.report.figures.map_geometry import draw_map

        assert self.outcome.places
        return draw_map(self.outcome.places, self.outcome.subjects)

    @property
    def grid(self) -> "Grid | None":
        return self.outcome.places.grid if self.outcome.places else None

    def legend(self, layer: MapLayer) -> Picture:
        keys = zip(layer.groups, layer.shades, strict=True)
        note = self.formatter.say("map_circles") if self.drawn.circles else ""
        return Picture(layer.title, "", [key_of(group.label, shade) for group, shade in keys], note)

    def for_paper(self, layer: MapLayer, small: bool = False) -> Picture:
        return self._painted(layer, [layer], small=small, titles=None)

    def smoothed(self, layer: MapLayer) -> Picture:
        from lrc.report.figures.smoothing import smoothed

        assert self.grid
        fine, blended = smoothed(self.grid, layer)
        picture = self._painted(blended, [layer], fine, small=True, titles=None)
        title = self.formatter.say("map_smoothed", label=layer.title)
        return replace(picture, title=title, note=self.formatter.say("map_smoothed_note"))

    def with_dots(self, layer: MapLayer, part: str) -> Picture:
        """A map with a dot for each row of a part whose rows' centres were measured."""
        program, language = self.outcome.program, self.formatter.language
        axes = [program.asked(part, f"centre_{axis}") for axis in ("longitude", "latitude")]
        places = self.outcome.columns(axes[0][0], axes[1][0]) if all(axes) else [np.zeros(0)] * 2
        note = self.formatter.say("map_dots", part=program.entities[part].label(language))
        return replace(self.with_points(layer, places, small=True), note=note)

    def with_points(self, layer: MapLayer, places: Sequence[Column], small: bool) -> Picture:
        """`places` are the points' longitudes and latitudes."""
        dots = self.drawn.spots(*places)
        return self._painted(layer, [layer], small=small, titles=None, dots=dots)

    def for_screen(self, layers: Sequence[MapLayer], value_of: Callable[[int], str]) -> Picture:
        """The page's map. It shows the first layer, and has the paints of them all."""
        subjects, say = self.outcome.subjects, self.formatter.say
        titles = {
            mark.position: say(
                "labelled", label=subjects.title(mark.position), value=value_of(mark.position)
            )
            for mark in self.drawn.marks
        }
        return self._painted(layers[0], layers, small=False, titles=titles)

    def _painted(
        self, layer: MapLayer, layers: Sequence[MapLayer], finer: "Grid | None" = None, **how: Any
    ) -> Picture:
        from lrc.report.figures.grid_image import grid_image

        grid = finer or self.grid
        values = {
            "map": self.drawn,
            "label": printable(self.formatter.say("map_of", label=layer.title)),
            "north": self.formatter.say("north"),
            "shades": layer.shades,
            "all_shades": list(dict.fromkeys(shade for each in layers for shade in each.shades)),
            "classes": {
                mark.position: int(layer.classes[mark.position]) for mark in self.drawn.marks
            },
            "grid_image": grid_image(grid, layer) if grid else None,
            "part_of_cell": finer.size / self.grid.size if finer and self.grid else 1,
            "dots": [],
        }
        legend = self.legend(layer)
        return Picture(
            layer.title, render("svg/map.svg.j2", values | how), legend.legend, legend.note
        )
