"""Columns that are not read, but whose cells are the words of an input that nothing gives."""

import re
from collections import Counter
from collections.abc import Sequence

from lrc.language.values.fields import Field, is_blank
from lrc.language.values.scales import YES_NO, Scale
from lrc.readers.tables.headers import Header
from lrc.text import folded, plain

_QUESTION = re.compile(r"是否|有无|与否|\?$|^(is|has)[\s_]", re.I)
_TICKS = re.compile(r"[√✓✔☑●×✗有无ynt]")


def words_in(header: Header, cells: Sequence[str], field: Field) -> list[str]:
    """The words of a field that a column may stand for, by their names."""
    if not isinstance(scale := field.type, Scale):
        return []
    texts = Counter(folded(cell) for cell in cells if not is_blank(cell))
    asks = scale is YES_NO and bool(_QUESTION.search(plain(header.text)))
    # Any column may hold 1, 2 and 3.
    known = {
        t: scale.spellings[t] for t in texts if t in scale.spellings and (asks or not t.isdigit())
    }
    if texts and len(known) == len(texts):
        return sorted({scale.names[code] for code in known.values()})
    mostly = 2 * sum(texts[text] for text in known) > texts.total()
    if scale is YES_NO and texts:
        spellings = [s for s in map(folded, field.headers) if len(s.encode()) > 5]
        names_it = any(spelling in text for text in texts for spelling in spellings)
        mostly = mostly or asks or names_it or all(map(_TICKS.fullmatch, texts))
    return list(scale.names) if mostly else []
