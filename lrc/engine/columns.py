"""How values are held: numbers as float64 with NaN for missing, words as int8 codes with -1.

A value that is the same in every row may be held once, as an array with no dimensions.
"""

from dataclasses import dataclass
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from lrc.language.values.scales import NO_WORD, Scale, Type

Column: TypeAlias = NDArray[Any]
Mask: TypeAlias = NDArray[np.bool_]
Positions: TypeAlias = NDArray[np.intp]
NOWHERE = -1


@dataclass(frozen=True)
class Coded:
    """A column as its few values and each row's position among them; with no codes, as it is."""

    values: Column
    codes: Column | None = None

    def plain(self) -> Column:
        return self.values if self.codes is None else self.values[self.codes]


def dtype_of(kind: Type) -> type[np.generic]:
    return np.int8 if isinstance(kind, Scale) else np.float64


def nothing(kind: Type) -> Column:
    return np.array(NO_WORD if isinstance(kind, Scale) else np.nan, dtype_of(kind))


def is_missing(column: Column) -> Mask:
    return np.asarray(column < 0 if column.dtype == np.int8 else np.isnan(column))


def missing_where(mask: Mask, column: Column) -> Column:
    if not mask.any():
        return np.asarray(column)
    return np.where(mask, np.int8(NO_WORD) if column.dtype == np.int8 else np.nan, column)


def picked(column: Column, positions: Column) -> Column:
    """The values at these positions, and missing for NOWHERE."""
    if not column.ndim:
        return missing_where(positions < 0, column)
    if not len(column):
        return missing_where(np.ones(positions.shape, bool), np.zeros((), column.dtype))
    return missing_where(positions < 0, column[positions])


def filled(column: Column, other: Column) -> Column:
    gaps = is_missing(column)
    return other if gaps.all() else np.where(gaps, other, column)
