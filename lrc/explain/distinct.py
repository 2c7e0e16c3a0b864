"""The distinct values of a column."""

import numpy as np

from lrc.engine.columns import Column, Positions

_WORTH_HASHING = 30_000


def distinct(column: Column) -> tuple[Column, Positions]:
    """In rising order, with NaN last; and each row's position among them."""
    if len(column) < _WORTH_HASHING:
        return np.unique(column, return_inverse=True)
    import pyarrow as pa

    # numpy would sort all rows, and slowly where they repeat or are missing.
    coded = pa.array(column).dictionary_encode()
    found = coded.dictionary.to_numpy()
    known = found == found
    values, own = np.unique(found[known], return_inverse=True)
    which = np.full(len(found), len(values))
    which[known] = own
    return np.append(values, found[~known][:1]), which.take(coded.indices.to_numpy())
