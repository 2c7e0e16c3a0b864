"""What kind a record is: in-cloud or to ground, and of which polarity."""

import re

import numpy as np

from lrc.engine.columns import Column, Mask
from lrc.errors import InputError, Problem, quoted
from lrc.language.values.scales import YES, YES_NO
from lrc.phrases import NOTHING, Phrase
from lrc.readers.tables.table import Faults, Table
from lrc.text import folded, plain

# The columns that can tell in-cloud from ground, the surest first.
KIND_COLUMNS = ("cloud", "ground", "type")
_POLARITY = re.compile(r"[正负](极性)?(闪电?(?=\)|$))?|(posi|nega)tive|^(pos|neg)|[+()\[\],/]")
_IN_CLOUD = re.compile(
    r"c|ic|cc|(cloudto|in|int(er|ra))?cloud(pulse|flash|lightning)?|云[内间中]?(闪电?|放电|脉冲)"
)
_TO_GROUND = re.compile(
    r"g|cg|(cloud(to)?)?ground(stroke|strike|flash|lightning)?|(云对?)?地闪(电|回击)?"
)
_ONLY_POLARITY = re.compile(r"[正负](极性)?闪电?")
_NEGATIVE = re.compile(r"-(1(\.0)?|c?g)?|c?g-|n|neg(ative.*)?|.*负.*", re.I)


def means_in_cloud(cell: str) -> bool | None:
    """Whether a word means in-cloud, whatever polarity it adds; None if it is not known."""
    word = _POLARITY.sub("", folded(cell))
    if _IN_CLOUD.fullmatch(word):
        return True
    return False if _TO_GROUND.fullmatch(word) or _ONLY_POLARITY.fullmatch(folded(cell)) else None


def tells_of_cloud(table: Table, column: int) -> bool:
    """Whether a column tells in-cloud from ground.

    By its words, or else by its header. A column of 正闪 and 负闪 tells polarity only.
    """
    cells = [cell for cell in table.cells(column) if cell.strip()]
    kinds = [cell for cell in cells if means_in_cloud(cell) is not None]
    if 2 * len(kinds) > len(cells):
        return not all(_ONLY_POLARITY.fullmatch(folded(cell)) for cell in kinds)
    is_flag = 0 < len(set(cells)) <= 3 and all(len(cell) < 3 for cell in cells)
    header = table.headers[column].bare
    return is_flag and bool(re.search("云/?地?闪|cloud|cg/?ic|ic/?cg", header))


def in_cloud(table: Table, stated: list[str]) -> tuple[Mask, Faults]:
    """Which rows are in-cloud, and the faults of those that are unclear."""
    name = next((name for name in KIND_COLUMNS if name in table.found), None)
    if name is None:
        return np.zeros(len(table), bool), {}
    # Networks disagree on which number is which, but ENTLN's layout is known by its height column.
    numbered = name != "type" or any(header.bare == "icheight" for header in table.headers)
    (cells, which), meaning = table.distinct(name), {}
    for cell in cells:
        answer = YES_NO.spellings.get(folded(cell).removesuffix(".0")) if numbered else None
        flagged = (answer == YES) != (name == "ground")
        meaning[cell] = means_in_cloud(cell) if answer is None else flagged
        if stated and cell:
            meaning[cell] = folded(cell) in map(folded, stated)
    hint = Phrase(
        "list the in-cloud values, as in `in_cloud: [1]`, or leave the column out with"
        ' `columns: {{{name}: ""}}`',
        name=name,
    )
    unclear = np.array([meaning[cell] is None for cell in cells], bool)
    causes = [
        Phrase("it is not clear whether {cell} is in-cloud or to ground", cell=quoted(cell))
        if meaning[cell] is None
        else NOTHING
        for cell in cells
    ]
    faults = {
        position: Problem(causes[which[position]], table.place(position, name), hint)
        for position in np.flatnonzero(unclear[which]).tolist()
    }
    if len(faults) == len(table) > 0:
        raise InputError(faults[0])
    return np.array([bool(meaning[cell]) for cell in cells], bool)[which], faults


def signed(table: Table, currents: Column) -> Column:
    """The currents, negative wherever a column of polarities or types says so."""
    for name in {"polarity", "type"} & table.found.keys():
        cells, which = table.distinct(name)
        # Among types, -1 and N may mean anything.
        words = [plain(cell) if name == "polarity" or len(cell) > 1 else "" for cell in cells]
        negative = [bool(_NEGATIVE.fullmatch(w)) and (name, w) != ("type", "-1") for w in words]
        if any(negative):
            currents = np.where(np.array(negative)[which], -np.abs(currents), currents)
    return currents
