"""What an HTML report holds for its script: the engine's results, column by column.

A column is a list of texts and, in compressed blocks, which of them each subject has. A click
inflates one block of each column that it needs, however many subjects there are.
"""

import base64
import html
import zlib
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from lrc.engine.columns import Column
from lrc.explain.columnar import BLANK, ColumnarSteps, stepped
from lrc.explain.digits import USUAL_DIGITS, printed_column
from lrc.explain.formatter import Formatter
from lrc.language.formulas.terms import Named
from lrc.language.values.calendar import is_calendar
from lrc.language.values.scales import Scale
from lrc.report.document import Picture
from lrc.report.figures.map import MapBuilder, can_be_drawn
from lrc.report.figures.map_classes import MapLayer
from lrc.report.templating import render_piece
from lrc.result.outcome import Outcome
from lrc.workers import each

BLOCK = 2**16
# Beyond this a browser would be slow to open the page, so it holds the main layer alone.
MOST_ON_PAGE = 2_000_000
# The steps of all subjects together. A long method's would else take hundreds of megabytes.
_MOST_STEPS = 120_000_000


def can_hold_steps(outcome: Outcome) -> bool:
    """Whether a page has room for every subject's steps."""
    size = len(outcome.subjects)
    return size <= MOST_ON_PAGE and size * len(stepped(outcome.program)) <= _MOST_STEPS


@dataclass
class PageData:
    """The data for a page's script, which its methods gather in `content`."""

    outcome: Outcome
    formatter: Formatter
    content: dict[str, Any] = field(default_factory=lambda: {"block": BLOCK, "columns": {}})

    def __post_init__(self) -> None:
        self.content["size"] = len(self.outcome.subjects)

    def column(self, name: str, texts: Sequence[str], which: Column) -> str:
        if name not in self.content["columns"]:
            self.content["columns"][name] = _packed(texts, which)
        return name

    def texts(self, name: str, texts: Sequence[Any]) -> str:
        distinct = {text: code for code, text in enumerate(sorted(set(texts), key=_naturally))}
        return self.column(name, list(map(str, distinct)), np.array([distinct[t] for t in texts]))

    def values(self, named: Named) -> str:
        """Adds a value's column, and gives its name.

        Its texts are in rising order, so that a table sorts by their positions.
        """
        (column,), name = self.outcome.columns(named), f"value {named.name}"
        if name in self.content["columns"]:
            return name
        if isinstance(named.type, Scale):
            words = [self.formatter.bare(named, code) for code in range(len(named.type.names))]
            return self.column(name, [*words, ""], np.where(column < 0, len(words), column))
        if is_calendar(named.type):
            distinct, which = np.unique(column, return_inverse=True)
            return self.column(
                name, [self.formatter.bare(named, one) for one in distinct.tolist()], which
            )
        return self.column(
            name, *printed_column(column, self.formatter.judges.get(named, ()), USUAL_DIGITS)
        )

    def doubts(self, doubted: Column) -> str:
        return self.column("doubt", ["", self.formatter.say("in_doubt")], doubted)

    def identities(self) -> None:
        """Adds the ids and names. A cell's id follows from its place."""
        subjects, places = self.outcome.subjects, self.outcome.places
        if not (places and places.grid) or places.is_sketch:
            self.texts("id", subjects.ids)
        if subjects.names:
            self.texts("name", subjects.names)

    def layers(self, layers: Sequence[MapLayer], map_builder: MapBuilder | None) -> None:
        self.content["layers"] = [
            {
                "column": self.column(
                    f"layer {at}", [g.label for g in layer.groups], layer.classes
                ),
                "shades": [
                    vars(shade) | {"ink": shade.ink, "paint": shade.paint} for shade in layer.shades
                ],
            }
            for at, layer in enumerate(layers)
        ]
        grid = self.outcome.places.grid if self.outcome.places else None
        if map_builder:
            self.content["metres"] = map_builder.drawn.metres
        if map_builder and grid and (cells := map_builder.drawn.cells):
            # Cells come row by row, so runs of them say where each one lies.
            keys = grid.rows * (grid.columns.max() + 2) + grid.columns
            firsts = np.flatnonzero(np.diff(keys, prepend=-2) != 1)
            self.content["grid"] = {
                "place": [cells.left, cells.top, cells.width, cells.height],
                "size": [int(grid.columns.max()) + 1, int(grid.rows.max()) + 1],
                "runs": np.c_[firsts, grid.rows[firsts], grid.columns[firsts]].ravel().tolist(),
            }

    def steps(self) -> None:
        outcome, formatter, main = self.outcome, self.formatter, self.outcome.program.main
        columnar = ColumnarSteps(outcome, formatter)
        steps: dict[str, Any] = self.content.setdefault("steps", {})
        for name, step in columnar.steps().items():
            wordings = [
                {
                    "cells": render_piece("html/steps.html.j2", "cells", one.line),
                    "brief": one.brief,
                    "beneath": one.beneath,
                    "absorbed": one.absorbed,
                    "missing": one.is_missing,
                }
                for one in step.wordings
            ]
            steps[name] = {
                "column": self.column(f"step {name}", [], step.which),
                "wordings": wordings,
            }
        said = (f"{w['cells']} {w['brief']}" for step in steps.values() for w in step["wordings"])
        blanks = sorted(set(map(int, BLANK.findall(" ".join(said)))))
        filled = each(lambda blank: _escaped(*columnar.filling(blank)), zip(blanks), here=True)
        self.content["columns"] |= {
            f"blank {b}": one for b, one in zip(blanks, filled, strict=True)
        }
        self.content["roots"] = [
            main.name,
            *(named.name for named in reversed(outcome.program.results)),
        ]
        lacks = [
            names and formatter.say("for_want_of", inputs=formatter.labels(names))
            for names in outcome.shortfall.lists
        ]
        self.column("lacking", [text or "" for text in lacks], outcome.shortfall.which)
        self.content["main"] = {
            "column": self.values(main),
            "unit": formatter.with_unit("", main.type),
        }


def _escaped(texts: Sequence[str], which: Column) -> dict[str, Any]:
    """A blank's texts, which go into HTML. Most are numbers, but some name a user's stations."""
    is_plain = not any(sign in "".join(texts) for sign in "&<>")
    return _packed(texts if is_plain else [html.escape(text, False) for text in texts], which)


def _packed(texts: Sequence[str], which: Column) -> dict[str, Any]:
    codes = which.astype(np.min_scalar_type(int(which.max())).newbyteorder("<"))
    pieces = (codes[at : at + BLOCK].tobytes() for at in range(0, len(codes), BLOCK))
    blocks = [base64.b64encode(zlib.compress(piece, 2)).decode() for piece in pieces]
    return {"texts": list(texts), "bytes": codes.itemsize, "blocks": blocks}


def _naturally(text: Any) -> tuple[int, str]:
    """A sort key under which 9 comes before 10."""
    return len(str(text)) if str(text).isdecimal() else 99, str(text)


def single_map(
    outcome: Outcome, formatter: Formatter, layer: MapLayer, medium: str
) -> tuple[Picture | None, dict[str, Any]]:
    """For a report with one layer and no steps: its map, and what the script needs for it."""
    if not can_be_drawn(outcome):
        return None, {}
    map_builder, page_data = MapBuilder(outcome, formatter), PageData(outcome, formatter)
    if medium == "paper":
        return map_builder.for_paper(layer), {}
    page_data.layers([layer], map_builder)
    return map_builder.for_screen(
        [layer], lambda position: layer.chip(position).text
    ), page_data.content
