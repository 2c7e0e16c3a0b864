"""The stations behind a value, and their distances, in words."""

import numpy as np

from lrc.engine.columns import Column
from lrc.explain.formatter import Formatter
from lrc.language.formulas.terms import Named
from lrc.result.entity_table import EntityTable
from lrc.result.stations_used import StationsUsed

# The aspect under which a step asks for this text.
STATIONS = "stations"
# A page that worded more pairs of a subject and a station would grow by many megabytes.
_MOST_WORDED = 100_000
_METRES_SHOWN = 100


def stations_text(used: StationsUsed, position: int, named: Named, formatter: Formatter) -> str:
    own = used.of(position)
    pairs = zip(used.station[own].tolist(), _steps(used.metres[own]).tolist(), strict=True)
    return _worded(used, list(pairs), named, formatter)


def stations_column(
    subjects: EntityTable, named: Named, formatter: Formatter
) -> tuple[list[str], Column]:
    """The distinct texts of all subjects, and which of them each has."""
    origins, texts, which = subjects.origins[named.name], [""], np.zeros(len(subjects), np.intp)
    for at, source in enumerate(origins.sources):
        if STATIONS in source.values:
            used = subjects.stations[source.values[STATIONS]]
            own_texts, own = _column(used, len(subjects), named, formatter)
            which = np.where(origins.which == at, own + len(texts), which)
            texts += own_texts
    return texts, which


def _column(
    used: StationsUsed, size: int, named: Named, formatter: Formatter
) -> tuple[list[str], Column]:
    counts, which = np.bincount(used.subject, minlength=size), np.zeros(size, np.intp)
    if len(used.subject) <= _MOST_WORDED:
        served = np.flatnonzero(counts)
        which[served] = np.arange(len(served))
        return [stations_text(used, at, named, formatter) for at in served.tolist()], which
    if counts.max() == 1:
        # Many cells have the same station at the same printed distance.
        count = len(used.titles)
        keys, kinds = np.unique(_steps(used.metres) * count + used.station, return_inverse=True)
        if len(keys) <= _MOST_WORDED:
            which[used.subject] = kinds
            pairs = ((key % count, key // count) for key in keys.tolist())
            return [_worded(used, [pair], named, formatter) for pair in pairs], which
    return [formatter.say("stations_on_demand", count=n) for n in range(counts.max() + 1)], counts


def _steps(metres: Column) -> Column:
    return np.rint(metres / _METRES_SHOWN).astype(np.int64)


def _worded(
    used: StationsUsed, pairs: list[tuple[int, int]], named: Named, formatter: Formatter
) -> str:
    texts = []
    for station, steps in pairs:
        text = formatter.say(
            "station_series" if used.years else "station_row",
            station=used.titles[station],
            distance=f"{steps * _METRES_SHOWN / 1000:.1f} km",
            row=str(used.years[station] if used.years else used.rows[station]),
        )
        if len(pairs) > 1:
            value = formatter.value(named, used.values[station])
            text = formatter.say("station_value", station=text, value=value)
        texts.append(text)
    return formatter.say("semicolon").join(texts)
