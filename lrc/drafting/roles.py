"""Which file is which, and what cannot be known from the files."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from lrc.assessment.tables.ids import Index
from lrc.assessment.titles import part_title, titled
from lrc.drafting.file_contents import FileContents, stroke_part
from lrc.errors import listing
from lrc.language.formulas.terms import SUBJECT, Call, Input, Term, beneath
from lrc.language.program import Program
from lrc.phrases import Phrase
from lrc.text import folded

_YEAR = re.compile(r"(18|19|20)\d\d年?")
_PLACE = ("latitude", "longitude")
PROPOSED_REACH = "50 km"


@dataclass
class Roles:
    """The files of an assessment by their roles.

    `series` has the input of each table of years, and `stations` those that are joined by place.
    """

    subjects: FileContents | None = None
    tables: list[FileContents] = field(default_factory=list)
    series: dict[str, str] = field(default_factory=dict)
    stations: list[str] = field(default_factory=list)
    strokes: list[str] = field(default_factory=list)
    parts: dict[str, str] = field(default_factory=dict)
    layers: dict[str, str] = field(default_factory=dict)
    open_points: list[Phrase] = field(default_factory=list)

    def leave_out(self, file: FileContents, why: Phrase) -> None:
        self.open_points.append(Phrase("{file} is not used: {why}", file=file.name, why=why))


def roles_of(program: Program, files: Sequence[FileContents]) -> Roles:
    roles, of_subjects = Roles(), []
    for file in files:
        if file.kind == "strokes":
            roles.strokes.append(file.name)
            roles.open_points += [_fault(file)] if file.problem else []
        elif file.problem:
            roles.leave_out(file, _fault(file))
        elif file.kind == "raster":
            _add_raster(program, roles, file, sum(one.kind == "raster" for one in files) == 1)
        elif file.has_results and file.kind == "table":
            roles.leave_out(file, Phrase("it holds results, which `lrc audit` can check"))
        elif (entity := _entity_of(program, file, roles)) == SUBJECT:
            of_subjects.append(file)
        elif entity in roles.parts:
            part, other = part_title(program, entity), roles.parts[entity]
            roles.leave_out(file, Phrase("{other} gives the {part} too", other=other, part=part))
        else:
            roles.parts[entity] = file.name
    _add_subjects(program, roles, of_subjects)
    if lacking := list(_lacking(program, roles)):
        point = Phrase(
            "no file gives {inputs}; what needs them stays undecided", inputs=listing(lacking, 30)
        )
        roles.open_points.append(point)
    return roles


def _fault(file: FileContents) -> Phrase:
    assert file.problem
    cause, hint = file.problem.cause, file.problem.hint
    said = Phrase("{cause} ({hint})", cause=cause, hint=hint) if hint else cause
    return Phrase("{file}: {said}", file=file.name, said=said) if file.kind == "strokes" else said


def _entity_of(program: Program, file: FileContents, roles: Roles) -> str:
    """The one of which it gives the most inputs, and then the largest share of them."""
    counts = {e: len(set(own) - set(_PLACE)) for e, own in file.inputs.items()}
    best = [entity for entity, count in counts.items() if count == max(counts.values()) > 0]
    best.sort(key=lambda entity: len(program.inputs(entity)))
    if len(best) > 1:
        chosen, *others = (part_title(program, entity) for entity in best)
        point = Phrase(
            "{file} is taken for the {chosen}, but its columns would also fit: {others}",
            file=file.name,
            chosen=chosen,
            others=listing(others),
        )
        roles.open_points.append(point)
    return best[0] if best else SUBJECT


def _add_raster(program: Program, roles: Roles, file: FileContents, is_alone: bool) -> None:
    """Pixels do not say what they are. Only the one raster, for the one layer, is proposed."""
    if is_alone and len(program.file.layers) == 1:
        ((name, layer),) = program.file.layers.items()
        roles.layers[str(name)] = file.name
        point = Phrase(
            "{file} is taken for the layer {layer}: check that",
            file=file.name,
            layer=titled(name, layer.label),
        )
        roles.open_points.append(point)
    else:
        roles.leave_out(file, Phrase("a raster does not say what it shows; name it under `layers`"))


def _add_subjects(program: Program, roles: Roles, files: Sequence[FileContents]) -> None:
    """The subjects are the outlines, or else the table, that most other files can be joined to."""
    indexes = {file.name: Index(file.keys) for file in files}

    def joins(table: FileContents, subjects: FileContents) -> bool:
        return any(map(indexes[subjects.name].find, table.keys))

    def is_of_stations(table: FileContents, subjects: FileContents) -> bool:
        # A table of counties may give their centres too.
        are_subjects = all(map(indexes[subjects.name].find, table.keys)) and bool(table.keys)
        is_possible = subjects.is_located and _may_be_stations(program, table)
        return is_possible and (table.names_stations or not are_subjects)

    def rank(file: FileContents) -> tuple[bool, bool, int, int, int]:
        joined = sum(joins(other, file) for other in files if other.inputs[SUBJECT])
        may_be_subjects = not _may_be_stations(program, file)
        given = len(file.inputs[SUBJECT])
        return file.kind == "outlines", may_be_subjects, joined, given, file.rows

    candidates = [file for file in files if file.kind == "outlines" or file.inputs[SUBJECT]]
    roles.subjects = subjects = max(candidates, key=rank, default=None)
    for file in (file for file in files if file is not subjects):
        series = None if _values_in(file) else _series_of(program, file)
        if subjects and file.kind == "outlines" and not file.inputs[SUBJECT]:
            roles.leave_out(
                file, Phrase("{other} is taken for the subjects' outlines", other=subjects.name)
            )
        elif not (file.inputs[SUBJECT] or series):
            headers = listing(filter(None, file.headers))
            roles.leave_out(
                file, Phrase("no column is known as an input: {headers}", headers=headers)
            )
        elif subjects and (_values_in(file) or series) and is_of_stations(file, subjects):
            _add_stations(roles, file, series)
        elif subjects and file.keys and subjects.keys and not joins(file, subjects):
            roles.leave_out(
                file, Phrase("no id or name in it is one of {other}", other=subjects.name)
            )
        else:
            roles.tables.append(file)
            roles.series |= {file.name: series} if series else {}


def _values_in(file: FileContents) -> list[str]:
    """The subjects' inputs that it gives, other than their place."""
    return [name for name in file.inputs[SUBJECT] if name not in _PLACE]


def _may_be_stations(program: Program, file: FileContents) -> bool:
    """Whether it has places and no amounts, and names stations or gives only yearly inputs."""
    inputs = [program.inputs()[name].about for name in _values_in(file)]
    if file.kind != "table" or not file.is_located or any(about.additive for about in inputs):
        return False
    is_observed = all(a.yearly for a in inputs) if inputs else bool(_series_of(program, file))
    return file.names_stations or is_observed


def _add_stations(roles: Roles, file: FileContents, series: str | None) -> None:
    roles.tables.append(file)
    roles.stations.append(file.name)
    roles.series |= {file.name: series} if series else {}
    point = Phrase(
        "{file} is taken for stations, and each subject takes the nearest within {reach}: check"
        " `within`, or weigh all in reach with `method: inverse_distance`",
        file=file.name,
        reach=PROPOSED_REACH,
    )
    roles.open_points.append(point)


def _series_of(program: Program, file: FileContents) -> str | None:
    """The input that columns of years give. They could hold anything, so it must be named."""
    if not any(_YEAR.search(header) for header in file.headers):
        return None
    texts = folded(" ".join([file.name, *file.headers]))
    yearly = (named for named in program.inputs().values() if named.about.yearly)
    return next((n.name for n in yearly if any(folded(h) in texts for h in n.field.headers)), None)


def _lacking(program: Program, roles: Roles) -> Iterator[Phrase]:
    """The inputs that the main result rests on, and that nothing gives or can work out."""
    files = [*filter(None, [roles.subjects]), *roles.tables]
    given = {*roles.series.values(), *(name for file in files for name in file.inputs[SUBJECT])}
    waiting: list[Term] = [program.main]
    seen: set[Term] = set()
    while waiting:
        if (term := waiting.pop()) not in seen:
            seen.add(term)
            is_given = isinstance(term, Input) and term.entity == SUBJECT and term.name in given
            waiting += () if is_given else term.operands
    optional = {
        t.operands[0]
        for t in beneath(program.main)
        if isinstance(t, Call) and t.function == "given"
    }
    for name, named in program.inputs().items():
        is_open = not named.operands and named.default is None
        if is_open and named in seen and named not in optional and name not in given:
            yield named.field.title
    part = stroke_part(program)
    if part and not roles.strokes and any(getattr(term, "part", None) == part for term in seen):
        yield part_title(program, part)
