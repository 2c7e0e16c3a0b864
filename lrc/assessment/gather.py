"""Gathers all the inputs of an assessment, in the order in which they depend on each other."""

from collections.abc import Collection, Mapping
from pathlib import Path
from typing import Any

from lrc import progress
from lrc.assessment.cover import cover_of
from lrc.assessment.geo.gridding import carry_over, grid_lines, lay_cells, sketch_of
from lrc.assessment.geo.placed_parts import Placing, read_shaped
from lrc.assessment.geo.raster_focal import Terrain
from lrc.assessment.geo.raster_zonal import enter_layer, is_used
from lrc.assessment.geo.slopes_and_totals import measure_across
from lrc.assessment.geo.subject_shapes import Geography
from lrc.assessment.input_files import Ledger
from lrc.assessment.planned_measures import read_costs, take_measures
from lrc.assessment.rule_warnings import tell_of_other_rules, tell_of_slips
from lrc.assessment.schema import Assessment, AssessmentFile, NamedFile, PartFile
from lrc.assessment.settings import Fills, read_settings, tell_of_stand_ins
from lrc.assessment.strokes.nearest_by_day import SAME_DAY, sightings
from lrc.assessment.strokes.stream import Observation
from lrc.assessment.strokes.totals import total_strokes
from lrc.assessment.tables.joins import join_table
from lrc.assessment.tables.outlines import read_outlines
from lrc.assessment.tables.part_sheets import Book
from lrc.assessment.tables.parts import read_part, tell_of_owners_without_rows
from lrc.assessment.tables.subjects import read_subjects
from lrc.assessment.tables.yaml_subjects import read_records
from lrc.engine.columns import Column
from lrc.engine.dataset import Dataset
from lrc.engine.evaluation import Evaluation
from lrc.engine.totals import Total
from lrc.errors import Place, refuse, suggest
from lrc.language.compiler import load_program
from lrc.language.formulas.terms import SUBJECT
from lrc.language.program import Choices, Program
from lrc.language.source.validation import validate
from lrc.language.source.yaml_tree import Block, Text
from lrc.readers.options import Options
from lrc.result.entity_table import Register
from lrc.result.outcome import Outcome, now


def program_of(assessment: Assessment, rules: str | Path | None) -> Program:
    """`rules` overrules the file's own."""
    file = assessment.file
    if rules is not None:
        return load_program(rules, day=file.day, among_several=(file.rules or "").partition("@")[0])
    if not file.rules:
        hint = "add a line such as `rules: grade-region`; `lrc rules list` shows them all"
        refuse("the assessment names no rules", Place(str(assessment.path)), hint)
    return load_program(file.rules, assessment.path.parent, file.day)


def gather(
    assessment: Assessment,
    program: Program,
    readings: Mapping[str, str],
    settings: Mapping[str, Any],
    language: str,
    recorded: Collection[str] | None = None,
) -> tuple[Outcome, list[Path]]:
    """The outcome, and the files that were read. The arguments overrule the file's own."""
    file, ledger = assessment.file, Ledger(assessment.path.parent, recorded=recorded)
    choices = program.choose({**dict(file.readings.items()), **readings})
    parts = _parts(program, file.parts)
    of_parts = {f"{p}.{n}": v for p, source in parts.items() for n, v in source.set.items()}
    fills = read_settings(program, {**dict(file.set.items()), **of_parts, **settings})
    cover = cover_of(file, assessment.path.parent)
    tell_of_slips(program, ledger.notes, file.day)
    tell_of_other_rules(assessment, program, ledger.notes)
    if file.day:
        ledger.notes.tell("", "dated", day=file.day, rules=str(program.edition))

    progress.report("reading_subjects")
    registers, shapes = _subjects_and_parts(program, assessment, parts, ledger)
    if file.outlines and shapes is not None:
        refuse("the subjects have outlines of their own", file.outlines.file.place, "keep one")
    shapes = read_outlines(registers[SUBJECT], file.outlines, ledger) if file.outlines else shapes
    geography = _on_grid(Geography(program, registers[SUBJECT], shapes), file, choices, ledger)
    if geography.cells and len(registers) > 1:
        refuse("parts that name their subject cannot go on a grid", hint="give them as geodata")
    registers[SUBJECT] = geography.subjects
    for name, layer in file.layers.items():
        if is_used(program, name, layer, ledger):
            outlines = geography.outlines(name, "a raster")
            enter_layer(program, registers[SUBJECT], outlines, name, layer, ledger)
    for entity, register in registers.items():
        register.fills = fills[entity]
    geography.measure_around()
    _place_parts(geography, registers, file, parts, fills, ledger)

    totals: dict[str, Total] = {}
    for part, written in parts.items():
        if program.entities[part].streamed:
            data = Dataset({entity: register.rows() for entity, register in registers.items()})
            catchments = geography.catchments(part, ledger.notes)
            seen = Observation(program, part, written, ledger)
            totals |= total_strokes(seen, registers[SUBJECT], data, catchments, fills[part])
            registers[str(part)] = Register.streamed()
            registers[part].fills = fills[part]

    progress.report("evaluating")
    measure_across(program, registers, totals)
    data = Dataset({entity: register.rows() for entity, register in registers.items()}, totals)
    costs = read_costs(program, file.costs)
    plan = take_measures(
        Evaluation(program, data, choices), registers, file.measures, costs, ledger.notes
    )
    files, title = tuple(ledger.files.values()), str(file.title) or program.title(language)
    outcome = Outcome(
        program,
        choices,
        registers,
        totals,
        ledger.notes,
        files,
        geography.places(surveyed=bool(totals)) or sketch_of(Evaluation(program, data, choices)),
        title,
        language,
        now(),
        cover,
        ledger.censuses,
        plan,
    )
    tell_of_stand_ins(outcome)
    return outcome, list(ledger.files)


def _on_grid(
    regions: Geography, file: AssessmentFile, choices: Choices, ledger: Ledger
) -> Geography:
    """The cells over the regions, if there is to be a grid, with the tables that are for cells."""
    program, geography = regions.program, regions
    regions.measure()
    if lines := grid_lines(program, file.grid, regions.shapes):
        outlines = regions.outlines(lines.size, "a grid")
        regions.refuse_overlaps(lines.size)
        cells, names = (
            lay_cells(program, lines, outlines),
            regions.subjects.names_of(range(len(outlines))),
        )
        subjects = carry_over(program, choices, regions.subjects, cells, ledger.notes)
        geography = Geography(program, subjects, outlines, cells, names)
        geography.measure()
    for table in (table for table in file.tables if table.by == "cell"):
        join_table(program, geography.subjects, table, ledger)
    return geography


def _place_parts(
    geography: Geography,
    registers: dict[str, Register],
    file: AssessmentFile,
    parts: Mapping[Text, PartFile],
    fills: Fills,
    ledger: Ledger,
) -> None:
    program = geography.program
    layers = {name: layer for name, layer in file.layers.items() if name in program.file.layers}
    terrain = Terrain(program, layers, ledger)
    for name in layers:
        geography.require_outlines(name, "a raster")
    if layers:
        terrain.measure(SUBJECT, geography.subjects, geography.centres)
    for part, source in ((p, s) for p, s in parts.items() if p in program.placed):
        if program.placed[part].measurement == SAME_DAY:
            registers[str(part)] = sightings(
                Observation(program, part, source, ledger), geography.subjects
            )
            registers[part].fills = fills[part]
            continue
        _refuse_unfit(registers, part, source, "covers")
        if shaped := read_shaped(program, part, source, ledger):
            geography.require_outlines(part, f"placing {part}")
            shaped[0].fills = fills[part]
            registers[str(part)] = Placing(geography, part, source, *shaped, ledger).placed(terrain)
        else:
            _part_table(program, registers, part, source, ledger)
            registers[part].fills = fills[part]


def _parts(program: Program, written: Mapping[Text, PartFile]) -> dict[Text, PartFile]:
    """Owners before what they own."""
    known = [e.name for e in program.entities.values() if e.parents and not e.is_pair]
    for name in written:
        if name not in known:
            refuse(f"{program.file.rule_set} has no part {name}", name.place, suggest(name, known))
    return dict(sorted(written.items(), key=lambda item: known.index(item[0])))


def _subjects_and_parts(
    program: Program, assessment: Assessment, parts: Mapping[Text, PartFile], ledger: Ledger
) -> tuple[dict[str, Register], Column | None]:
    tree, shapes, book = assessment.file.subjects, None, None
    if isinstance(tree, Text):
        if not tree:
            refuse("there are no subjects", tree.place, "name their file, or list them")
        tree = Block({Text("file"): tree})
    if not isinstance(tree, Block) or all(
        isinstance(v, Block) and k != "columns" for k, v in tree.items()
    ):
        registers = read_records(program, tree, assessment.path.name, ledger.notes)
    else:
        source = validate(NamedFile, tree)
        book = Book(program, ledger.use(source.file, "role_subjects"), str(source.file))
        subjects, features = read_subjects(
            program, book.path, book.name, book.for_subjects(source), ledger.notes
        )
        registers, shapes = {SUBJECT: subjects}, features.shapes
    for table in (table for table in assessment.file.tables if table.by != "cell"):
        join_table(program, registers[SUBJECT], table, ledger)
    for name, entity in program.entities.items():
        part = next((part for part in parts if part == name), None)
        if part and entity.kind == "part":
            _part_table(program, registers, part, parts[part], ledger)
        elif book and name in book.sheets:
            book.read_part(name, registers, source, ledger.notes)
    tell_of_owners_without_rows(program, registers, ledger.notes)
    return registers, shapes


def _part_table(
    program: Program, registers: dict[str, Register], part: Text, source: PartFile, ledger: Ledger
) -> None:
    _refuse_unfit(registers, part, source)
    path = ledger.use(source.file[0], "role_part")
    read_part(program, registers, str(part), path, str(source.file[0]), source, ledger.notes)


def _refuse_unfit(registers: Collection[str], part: Text, source: PartFile, *keys: str) -> None:
    if part in registers:
        refuse(f"the {part} are written out under their owners too", part.place, "keep one")
    if others := sorted(source.model_fields_set - {*Options.model_fields, "file", "set", *keys}):
        key = PartFile.model_fields[others[0]].alias or others[0]
        refuse(f"`{key}` is for strokes, and has no meaning for {part}", part.place)
    if len(source.file) > 1:
        refuse(f"the {part} come from one table", source.file[1].place)
