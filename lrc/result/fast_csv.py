"""The lines of a CSV file, put together by Arrow. They equal those that Python would write."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from lrc.engine.columns import Column
from lrc.language.values.numbers import SIGNIFICANT_DIGITS, written

# Between these, Arrow and Python both write a number with no exponent.
_PLAIN_FROM, _PLAIN_BELOW = 1e-4, 1e9


def number_cells(column: Column) -> Any:
    """Numbers as cells. A missing number is null.

    They are rounded first, so that the shortest text which gives the float is the one wanted.
    """
    coded = pa.array(column + 0.0, from_pandas=True).dictionary_encode()
    values = coded.dictionary.to_numpy()
    is_plain = (np.abs(values) >= _PLAIN_FROM) & (np.abs(values) < _PLAIN_BELOW)
    plain = np.where(is_plain, values, 1)
    power = 10.0 ** (SIGNIFICANT_DIGITS - 1 - np.floor(np.log10(np.abs(plain))))
    digits = np.rint(plain * power)
    doubtful = ~is_plain | (np.abs(plain * power - digits) > 0.499)
    others = pa.array(list(map(written, values[doubtful].tolist())), pa.string())
    texts = pc.replace_with_mask(pa.array(digits / power).cast(pa.string()), doubtful, others)
    return texts.take(coded.indices)


def label_cells(labels: Sequence[str], formula_starts: Sequence[str]) -> Any:
    """A user's texts as cells that no spreadsheet runs as formulas."""
    cells = pa.array(labels, pa.string())
    would_run = pc.is_in(
        pc.utf8_slice_codeunits(pc.utf8_ltrim(cells, " "), 0, 1), pa.array(formula_starts)
    )
    return text_cells(pc.if_else(would_run, pc.binary_join_element_wise("'", cells, ""), cells))


def text_cells(texts: Sequence[str], which: Column | None = None) -> Any:
    """Texts as cells, quoted where they need it. `which` picks one for each row."""
    cells = pa.array(texts, pa.string())
    if (needs_quotes := pc.match_substring_regex(cells, '[",\r\n]')).true_count:
        quoted = pc.binary_join_element_wise('"', pc.replace_substring(cells, '"', '""'), '"', "")
        cells = pc.if_else(needs_quotes, quoted, cells)
    return cells if which is None else cells.take(np.asarray(which, np.intp) % len(texts))


def lines(columns: Sequence[Any], line_end: str) -> str:
    rows = pc.binary_join_element_wise(*columns, ",", null_handling="replace")
    return joined(rows, line_end) + line_end


def joined(texts: Any, between: str) -> str:
    return str(pc.binary_join(pa.ListArray.from_arrays([0, len(texts)], texts), between)[0])
