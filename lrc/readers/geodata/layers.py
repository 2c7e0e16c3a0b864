"""One layer of a vector file, as each format gives it, and the choice among several."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import pyproj

from lrc.engine.columns import Column
from lrc.errors import Place, listing, quoted, refuse, suggest
from lrc.notes import MOST_NOTED, Notes
from lrc.phrases import Phrase


@dataclass(frozen=True)
class Layer:
    """The features of one layer: their attributes, their shapes and the file's CRS.

    `shapes` is None for a table of attributes alone. `key` names the primary key.
    """

    records: list[dict[str, Any]]
    shapes: Column | None
    crs: pyproj.CRS | None
    key: str = ""


def chosen_layer(
    shaped: Sequence[str], tables: Sequence[str], name: str, stated: str | None, notes: Notes
) -> str:
    """The stated layer, or else the only one of shapes, or else the only table."""
    every, likely = [*shaped, *tables], shaped or tables
    if stated is not None and stated not in every:
        cause = Phrase("there is no layer {layer}", layer=quoted(stated))
        refuse(cause, Place(name), suggest(stated, every))
    if not every:
        refuse(Phrase("the file holds no layer of shapes"), Place(name))
    if stated is None and len(likely) > 1:
        cause = Phrase("the file holds several layers: {layers}", layers=listing(likely))
        refuse(cause, Place(name), Phrase("say which with `layer: {layer}`", layer=likely[0]))
    chosen = str(stated or likely[0])
    if others := [layer for layer in every if layer != chosen]:
        notes.tell(name, "layer_read", layer=chosen, others=others[:MOST_NOTED])
    return chosen
