"""A table or constant of the rules as text, for proofreading against the document it came from."""

import itertools
from fractions import Fraction

from lrc.explain.voice import Voice
from lrc.language.numbers import written
from lrc.language.scales import Scale
from lrc.language.tables import Bands, Constant, Factors, Printed


def printed_label(entry: Printed, voice: Voice) -> str:
    label = voice.words(entry.about.label) or entry.name.replace("_", " ")
    unit = voice.unit(entry.unit) if isinstance(entry, Bands) else ""
    return f"{label} ({unit})" if unit else label


def printed_rows(entry: Printed, voice: Voice) -> list[tuple[str, str]]:
    """Each row's name and what it holds. A constant has one row, with no name."""

    def given(value: Fraction) -> str:
        if isinstance(entry.gives, Scale):
            return entry.gives.label(int(value), voice.language)
        return voice.with_unit(written(value), entry.gives)

    if isinstance(entry, Bands):
        return list(
            dict.fromkeys((given(row.outcome), str(row.interval.text)) for row in entry.rows)
        )
    if isinstance(entry, Factors):
        words = (
            [key.label(code, voice.language) for code in range(len(key.names))]
            for key in entry.keys
        )
        return list(
            zip(map(" / ".join, itertools.product(*words)), map(given, entry.cells), strict=True)
        )
    assert isinstance(entry, Constant)
    return [("", given(entry.value))]
