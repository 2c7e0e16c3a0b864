"""A table of stations: where each lies, and its values or the means of its yearly series."""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import shapely

from lrc.assessment.tables.ids import ID, NAME, STATIONS, key_of, tidy_id
from lrc.assessment.tables.joins import TableInputs
from lrc.assessment.tables.row_doubts import doubt_rows, doubt_series
from lrc.assessment.tables.subjects import read_columns
from lrc.engine.columns import Column
from lrc.errors import listing, refuse
from lrc.language.values.fields import Field
from lrc.phrases import Phrase
from lrc.readers.coordinates import LATITUDE, LONGITUDE
from lrc.readers.tables.headers import Label
from lrc.readers.tables.minutes import DOTTED, PACKED
from lrc.readers.tables.table import Table

_NUMBERS = "区站号 站号 台站号 站点编号 station_id station_no station_number station_id_c"
_NAMES = (*STATIONS, "station", "台站", "站点")
# Of lists in true decimals, one in twenty has so many coordinates, and all end below .60.
_TOO_MANY_FOR_CHANCE = 6
# A column that only a table of stations has.
OF_STATIONS = Label("station", (*_NUMBERS.split(), *_NAMES))
# A station's own number and name come before those of its county.
STATION_LABELS = (
    Label(ID.name, (*_NUMBERS.split(), *ID.headers)),
    Label(NAME.name, (*_NAMES, *NAME.headers)),
)


@dataclass(frozen=True)
class Stations:
    """The stations of a table, in the order of their ids and names, which settles a tie.

    `places` has rows of longitude and latitude, and `years` the length of each yearly series.
    """

    titles: list[str]
    rows: list[int]
    places: Column
    values: dict[Field, Column]
    years: dict[Field, Column]


def stations_of(inputs: TableInputs) -> Stations:
    table = inputs.table
    if not len(table):
        refuse(Phrase("the table has a header, but no rows"), table.place())
    places = _places(table, inputs.shapes)
    titles, rows = _rows_by_station(table, places)
    own_places = [_one_place(table, places, titles[at], own) for at, own in rows.items()]
    series = inputs.series(rows)
    inputs.refuse_repeats(rows, titles.__getitem__)
    firsts = table.taking([own[0] for own in rows.values()])
    values = read_columns(firsts, inputs.plain)
    doubt_rows(firsts, values, lambda _: [])
    for field, found in series.items():
        doubt_series(table, field, found.by_year, titles, concerns_all=True)
    return Stations(
        titles,
        firsts.numbers,
        np.array(own_places),
        values | {field: found.means for field, found in series.items()},
        {field: found.years for field, found in series.items()},
    )


def _places(table: Table, shapes: Column | None) -> Column:
    """Each row's longitude and latitude, missing where it has none."""
    if shapes is not None:
        centres = shapely.centroid(shapes)
        return np.column_stack([shapely.get_x(centres), shapely.get_y(centres)])
    if not {LONGITUDE.name, LATITUDE.name} <= table.found.keys():
        headers = listing([header.text for header in table.headers if header.text], 20)
        cause = Phrase(
            "`by: place` needs the stations' latitudes and longitudes, and the columns are:"
            " {headers}",
            headers=headers,
        )
        hint = Phrase("name them, as in `columns: {{latitude: Y, longitude: X}}`")
        refuse(cause, table.place(), hint)
    _check_for_minutes(table)
    return np.column_stack(list(read_columns(table, [LONGITUDE, LATITUDE]).values()))


def _check_for_minutes(table: Table) -> None:
    """Lists of stations often write 29°35′ as 2935 or 29.35, and do not say so."""
    unstated = [
        field
        for field in (LONGITUDE, LATITUDE)
        if field.name not in table.options.units and not table.is_in_minutes(field)
    ]
    cells = [cell for field in unstated for cell in set(table.texts(field.name)) if cell]
    if cells and all(map(PACKED.fullmatch, cells)):
        cause = Phrase("the places look like degrees and minutes, as 2935 is 29°35′")
        hint = Phrase("if they are, state `units: {{latitude: ddmm, longitude: ddmm}}`")
        refuse(cause, table.place(name=unstated[0].name), hint)
    uneven = sum(bool(re.search(r"\.\d[1-9]", cell)) for cell in cells)
    if uneven >= _TOO_MANY_FOR_CHANCE and all(map(DOTTED.fullmatch, cells)):
        table.notes.doubt(table.file, "may_be_minutes")


def _rows_by_station(table: Table, places: Column) -> tuple[list[str], dict[int, list[int]]]:
    """Each station's title and rows. One with neither id nor name is known by its place."""
    ids, names = (
        table.texts(key) if key in table.found else [""] * len(table) for key in ("id", "name")
    )
    rows: dict[tuple[str, ...], list[int]] = defaultdict(list)
    titles: dict[tuple[str, ...], str] = {}
    for position, (identity, name) in enumerate(zip(map(tidy_id, ids), names, strict=True)):
        longitude, latitude = places[position]
        title = f"{name} ({identity})" if name and identity else name or identity
        if not title and np.isnan(longitude + latitude):
            _refuse_no_place(table, position)
        title = title or f"({latitude:.7g}°, {longitude:.7g}°)"
        key = (key_of(identity), key_of(name or title))
        rows[key].append(position)
        titles.setdefault(key, title)
    order = sorted(rows)
    return [titles[key] for key in order], {at: rows[key] for at, key in enumerate(order)}


def _one_place(table: Table, places: Column, title: str, rows: Sequence[int]) -> Column:
    """A station's place. Of the rows of its years, one is enough to give it."""
    placed = [row for row in rows if not np.isnan(places[row]).any()]
    if not placed:
        _refuse_no_place(table, rows[0])
    for row in placed:
        if (places[row] != places[placed[0]]).any():
            hint = Phrase(
                "row {row} has the other; give a station that moved one place, and stations of one"
                " name an id each",
                row=table.rows[placed[0]][0],
            )
            cause = Phrase("the station {station} has two places", station=title)
            refuse(cause, table.place(row), hint)
    return np.asarray(places[placed[0]])


def _refuse_no_place(table: Table, position: int) -> None:
    hint = Phrase("give its latitude and longitude, or remove it")
    refuse(Phrase("this station has no place"), table.place(position), hint)
