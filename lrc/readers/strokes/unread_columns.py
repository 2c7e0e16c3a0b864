"""Columns of a stroke table that are not read, although they may bear on what is counted."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np

from lrc.engine.columns import Mask
from lrc.language.values.fields import is_blank
from lrc.notes import Notes
from lrc.readers.strokes.kinds import KIND_COLUMNS, means_in_cloud, tells_of_cloud
from lrc.readers.tables.table import Table

_HEIGHT, _TYPE = "unread_cloud_height", "unread_stroke_type"
_COUNT, _QUALITY, _ZONE = "unread_multiplicity", "unread_quality", "unread_zone"
# By the key of the finding. The first that fits a header holds.
_HEADERS = {
    "": "海拔|地形|terrain|elev|定位|locat|fix|sensor|station|站|传感器|设备|土地|land|省|市|县",
    _HEIGHT: "height|altitude|^(alt|hgt|[hz])_?(k?m)?$|高度|云高",
    _COUNT: "multiplicity|^(n|num)strokes|strokecount|回击[次个]?数",
    _QUALITY: "quality|valid|^qc|质控|质量|有效",
    _ZONE: "^tz$|timezone|utcoffset|时区",
    _TYPE: "type|class|kind|categ|cloud|ground|^(is)?(ic|cg)|(cg|isic)$|^flag$|"
    "类型|类别|种类|性质|云|地闪|^标[志识记]",
}
_PREFIX = "unread "
_MOST_VALUES = 4


def watched_columns(start: Table) -> dict[str, int]:
    """The columns to watch, under names for `Table.found`."""
    watched, is_settled = {}, _kind_is_settled(start)
    for column, header in enumerate(start.headers):
        if column in start.found.values():
            continue
        key = next((key for key, words in _HEADERS.items() if re.search(words, header.bare)), "")
        if any(len(cell) > 1 and means_in_cloud(cell) for cell in set(start.cells(column))):
            key = _TYPE
        if key and not (is_settled and key in (_HEIGHT, _TYPE)):
            watched[f"{_PREFIX}{key} {column}"] = column
    return watched


def _kind_is_settled(start: Table) -> bool:
    """Whether a column tells in-cloud from ground, or the user has said that none does."""
    if {*KIND_COLUMNS} & start.options.columns.keys() or {"cloud", "ground"} & start.found.keys():
        return True
    column = start.found.get("type")
    if column is None:
        return False
    # Values that are no known words are either explained by the user or refused.
    unknown = all(means_in_cloud(cell) is None for cell in set(start.cells(column)))
    return unknown or tells_of_cloud(start, column)


@dataclass
class UnreadValues:
    """A few values of each watched column, by key and header, and the first file that has it."""

    values: dict[tuple[str, str], list[str]] = field(default_factory=dict)
    files: dict[tuple[str, str], str] = field(default_factory=dict)

    def watch(self, table: Table, kept: Mask) -> None:
        for name in (name for name in table.found if name.startswith(_PREFIX)):
            key, (cells, which) = name.split()[1], table.distinct(name)
            held = {cells[at] for at in np.unique(which[kept]).tolist()}
            self._add((key, table.headers[table.found[name]].text), table.file, held)

    def add(self, other: "UnreadValues") -> None:
        for column, values in other.values.items():
            self._add(column, other.files[column], set(values))

    def _add(self, column: tuple[str, str], file: str, values: set[str]) -> None:
        self.files.setdefault(column, file)
        all_values = sorted(values.union(self.values.get(column, ())))
        self.values[column] = list(_telling(column[0], all_values))

    def note(self, notes: Notes) -> None:
        for (key, header), values in self.values.items():
            # A flag that never changes sets no record apart.
            is_flag = key in (_TYPE, _QUALITY) and not any(map(means_in_cloud, values))
            if len(values) > is_flag:
                add = notes.doubt if key in (_HEIGHT, _TYPE) else notes.find
                shown = [value or '""' for value in values]
                add(self.files[key, header], key, column=header, values=shown)


def _telling(key: str, values: list[str]) -> Iterator[str]:
    """The first few values, without those that say nothing, such as a height of 0."""
    usual = {_HEIGHT: r"-.*|0*\.?0*", _COUNT: r"[01](\.0*)?"}.get(key)
    telling = (v for v in values if not (usual and (re.fullmatch(usual, v) or is_blank(v))))
    return (value for _, value in zip(range(_MOST_VALUES), telling, strict=False))
