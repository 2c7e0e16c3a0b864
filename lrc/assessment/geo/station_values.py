"""`by: place`: each subject takes its values from the stations around its centre."""

from dataclasses import dataclass, replace

import numpy as np
import shapely

from lrc.assessment.geo.subject_shapes import SubjectShapes
from lrc.assessment.input_files import InputFiles
from lrc.assessment.measuring import enter_measured
from lrc.assessment.schema import Joined
from lrc.assessment.tables.joins import read_inputs, refuse_conflicts
from lrc.assessment.tables.stations import STATION_LABELS, Stations, stations_of
from lrc.assessment.tables.subjects import fields_of, note_unused
from lrc.engine.columns import Column, Positions, is_missing
from lrc.engine.evaluation import Evaluation
from lrc.errors import located, refuse
from lrc.language.formulas.terms import SUBJECT
from lrc.language.program import Program
from lrc.language.source.yaml_tree import Text
from lrc.language.values.fields import Field
from lrc.language.values.intervals import parse_interval
from lrc.notes import MOST_NOTED, Message
from lrc.phrases import Phrase
from lrc.readers.coordinates import LATITUDE, LONGITUDE
from lrc.readers.tables.table import Table
from lrc.result.entity_table import EntityTable, dataset_of
from lrc.result.stations_used import StationsUsed
from lrc.spatial.neighbours import Pairs, stations_within
from lrc.text import length_text

_PLACE = (LONGITUDE, LATITUDE)


def join_by_place(
    subjects: SubjectShapes, source: Joined, fills: dict[str, float], files: InputFiles
) -> None:
    """Enters the values of a table of stations. `fills` are the subjects' set values."""
    program, reach = subjects.program, _reach(subjects.program, source)
    if source.optional and files.is_absent(source.file):
        return
    centres = _centres(subjects, fills, source)
    fields = [f for f in fields_of(program) if f.name not in (LONGITUDE.name, LATITUDE.name)]
    inputs = read_inputs(program, subjects.table, source, fields, [*_PLACE, *STATION_LABELS], files)
    stations = stations_of(inputs)
    if not source.series:
        note_unused(
            program, inputs.table, [f for f in fields if f.name not in subjects.table.columns]
        )
    join = _Join(program, subjects.table, centres, stations, inputs.table, source, reach)
    for field in stations.values:
        join.enter(field)


def _reach(program: Program, source: Joined) -> float:
    """`within`, in metres."""
    hint = Phrase("say how far a station's values hold, as in `within: 50 km`")
    if not source.within:
        refuse(Phrase("`by: place` needs `within`"), source.file.place, hint)
    units, label = program.symbols.units, Phrase("reach of a station").of("zh")
    field = Field(
        "within", units.parse("m"), units, range=parse_interval(Text("1 .. 2e7")), label=label
    )
    with located(source.within.place):
        if source.within[-1].isdigit() or np.isnan(metres := field.read(source.within)):
            refuse(Phrase("`within` needs a distance with its unit"), hint=hint)
    return metres


def _centres(subjects: SubjectShapes, fills: dict[str, float], source: Joined) -> Column:
    """Rows of longitude and latitude: the subjects' own inputs, or else their shapes' centres."""
    program, table = subjects.program, subjects.table
    centres = np.full((len(table), 2), np.nan)
    if subjects.shapes is not None:
        centres = np.column_stack(
            [shapely.get_x(subjects.centres), shapely.get_y(subjects.centres)]
        )
    named = [program.inputs()[f.name] for f in _PLACE if f.name in program.inputs()]
    # A cell has only its region's inputs.
    if len(named) == len(_PLACE) and not subjects.cells:
        data = dataset_of({SUBJECT: replace(table, fills=fills)})
        stated = np.column_stack(Evaluation(program, data, {}).columns(named))
        centres = np.where(np.isnan(stated).any(axis=1, keepdims=True), centres, stated)
    if np.isnan(centres).all():
        hint = Phrase("give them as geodata, or name their `outlines`")
        if named:
            hint = Phrase("give their latitude and longitude, or give them as geodata")
        refuse(Phrase("`by: place` needs the place of each subject"), source.file.place, hint)
    return centres


@dataclass(frozen=True)
class _Join:
    """The stations of one table, and the subjects that take their values. `reach` is in metres."""

    program: Program
    subjects: EntityTable
    centres: Column
    stations: Stations
    table: Table
    source: Joined
    reach: float

    @property
    def method(self) -> str:
        return self.source.method or "nearest"

    def enter(self, field: Field) -> None:
        self._refuse_unfit(field)
        values, is_nearest = self.stations.values[field], self.method == "nearest"
        pairs = self._in_reach(np.flatnonzero(~is_missing(values)), is_nearest)
        if is_nearest:
            self._doubt_ties(field, pairs)
        # At a station its weight is infinite, so it alone counts.
        pairs = pairs.where(
            pairs.is_first if is_nearest else (pairs.least > 0) | (pairs.metres == 0)
        )
        firsts = np.flatnonzero(pairs.is_first)
        at, taken = pairs.place[firsts], values[pairs.station[firsts]]
        if not is_nearest:
            taken = _weighted_means(pairs, values)
            self._doubt_unbelievable(field, pairs)
        refuse_conflicts(self.subjects, field, at, taken, lambda _: self.table.place())
        origin = self._record(field, pairs)
        self.subjects.enter(field.name, field.type, taken, origin, at)
        if (years := self.stations.years.get(field)) is not None and len(at):
            least = np.minimum.reduceat(years[pairs.station], firsts)
            origin = Message("from_station_years", {"file": self.table.file})
            enter_measured(
                self.program, self.subjects, "years_of", least.copy, origin, field.name, at
            )
            self.table.notes.tell(
                self.table.file, "series", name=field.title, least=int(least.min())
            )
        self._note_use(field, pairs)
        self._note_empty_stations(field, pairs)

    def _doubt_unbelievable(self, field: Field, pairs: Pairs) -> None:
        """A mean would hide a station's slip, and pass a share of it to all in its reach."""
        believable, values = self.program.inputs()[field.name].believable, self.stations.values
        if not believable:
            return
        swayed = pairs.where(believable.excludes(values[field])[pairs.station])
        if len(odd := np.unique(swayed.station)):
            self.table.notes.doubt(
                self.table.file,
                "unbelievable",
                self.subjects.names_of(np.unique(swayed.place)),
                name=field.name,
                rows=[self.stations.titles[at] for at in odd[:MOST_NOTED]],
                values=values[field][odd].tolist(),
            )

    def _refuse_unfit(self, field: Field) -> None:
        hint = Phrase('leave it out with `columns: {{{key}: ""}}`', key=field.name)
        if self.program.inputs()[field.name].about.additive:
            cause = Phrase("{name} is an amount, which no station can give", name=field.title)
            refuse(cause, self.table.place(), hint)
        if self.method != "nearest" and not field.is_number:
            cause = Phrase(
                "{name} is no number, and cannot be weighed by distance", name=field.title
            )
            refuse(cause, self.table.place(), hint)

    def _in_reach(self, among: Positions, nearest: bool) -> Pairs:
        assert self.source.within
        with located(self.source.within.place):
            pairs = stations_within(self.centres, self.stations.places[among], self.reach, nearest)
        return replace(pairs, station=among[pairs.station])

    def _record(self, field: Field, pairs: Pairs) -> Message:
        """Keeps the stations behind each value with the subjects, and gives the values' origin."""
        stations, years = self.stations, self.stations.years.get(field)
        serving = np.flatnonzero(np.bincount(pairs.station))
        used = StationsUsed(
            [stations.titles[station] for station in serving],
            [stations.rows[station] for station in serving],
            stations.values[field][serving].tolist(),
            [] if years is None else years[serving].astype(int).tolist(),
            pairs.place,
            np.searchsorted(serving, pairs.station),
            pairs.metres,
        )
        self.subjects.stations = (*self.subjects.stations, used)
        about = {"file": self.table.file, "stations": len(self.subjects.stations) - 1}
        return Message(f"from_{self.method}", about | {"within": length_text(self.reach)})

    def _note_use(self, field: Field, pairs: Pairs) -> None:
        notes, file = self.table.notes, self.table.file
        about = {"name": field.title, "within": length_text(self.reach)}
        notes.tell(
            file,
            f"joined_by_{self.method}",
            count=len(self.stations.titles),
            used=int(np.count_nonzero(np.bincount(pairs.station))),
            matched=int(pairs.is_first.sum()),
            **about,
        )
        lacking = is_missing(self.subjects.columns[field.name])
        unplaced = np.isnan(self.centres).any(axis=1)
        for key, whose in (("no_station", ~unplaced), ("no_place_for_stations", unplaced)):
            if len(rows := np.flatnonzero(lacking & whose)):
                names = self.subjects.names_of(rows[:MOST_NOTED])
                notes.find(file, key, count=len(rows), subjects=names, **about)

    def _note_empty_stations(self, field: Field, pairs: Pairs) -> None:
        """Names the stations with no value. That is a doubt where others stand in for them."""
        empty = np.flatnonzero(is_missing(self.stations.values[field]))
        if not len(empty):
            return
        passed = self._in_reach(empty, nearest=True)
        served = np.full(len(self.centres), np.nan)
        served[pairs.place] = pairs.least
        farthest = served if self.method == "nearest" else np.where(served > 0, self.reach, served)
        swayed = np.unique(passed.place[passed.metres <= farthest[passed.place]])
        titles = [self.stations.titles[station] for station in empty[:MOST_NOTED]]
        about = {"name": field.title, "count": len(empty), "rows": titles}
        notes, file = self.table.notes, self.table.file
        if len(swayed):
            notes.doubt(file, "stations_passed_over", self.subjects.names_of(swayed), **about)
        else:
            notes.find(file, "empty_stations", **about)

    def _doubt_ties(self, field: Field, pairs: Pairs) -> None:
        values = self.stations.values[field][pairs.station]
        differs = np.flatnonzero(~pairs.is_first & (values != np.roll(values, 1)))
        if len(differs):
            tied = np.unique(np.c_[pairs.station[differs - 1], pairs.station[differs]], axis=0)
            titles = [" / ".join(self.stations.titles[s] for s in two) for two in tied[:MOST_NOTED]]
            whom = self.subjects.names_of(np.unique(pairs.place[differs]))
            about = {"name": field.title, "count": len(tied), "pairs": titles}
            self.table.notes.doubt(self.table.file, "tied_stations", whom, **about)


def _weighted_means(pairs: Pairs, values: Column) -> Column:
    """For each place that has any, the mean of its stations' values, weighed by 1/d²."""
    first, own = pairs.is_first, values[pairs.station]
    place = np.cumsum(first) - 1
    weights = 1 / np.where(pairs.metres > 0, pairs.metres, 1) ** 2
    # As differences from the nearest, so that stations which agree give exactly their value.
    apart = np.bincount(place, weights * (own - own[first][place]))
    return np.asarray(own[first] + apart / np.bincount(place, weights))
