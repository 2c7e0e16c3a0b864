"""Gathers all the inputs of an assessment, in the order in which they depend on each other."""

from collections.abc import Collection, Mapping
from pathlib import Path
from typing import Any

from lrc import progress
from lrc.assessment.books import Book
from lrc.assessment.cells import carry_over, lay_cells
from lrc.assessment.cover import cover_of
from lrc.assessment.events import Events
from lrc.assessment.geography import Geography
from lrc.assessment.joins import join_table
from lrc.assessment.layers import enter_layer, is_used
from lrc.assessment.ledger import Ledger
from lrc.assessment.outlines import read_outlines
from lrc.assessment.parts import read_part, tell_of_owners_without_rows
from lrc.assessment.planning import read_costs, take_measures
from lrc.assessment.records import read_records
from lrc.assessment.schema import Assessment, NamedFile, PartFile
from lrc.assessment.settings import read_settings, tell_of_stand_ins
from lrc.assessment.slips import tell_of_other_rules, tell_of_slips
from lrc.assessment.subjects import read_subjects
from lrc.engine.columns import Column
from lrc.engine.dataset import Dataset
from lrc.engine.evaluation import Evaluation
from lrc.engine.totals import Total
from lrc.language.compiler import load_program
from lrc.language.program import Program
from lrc.language.source import Block, Text
from lrc.language.terms import SUBJECT
from lrc.language.validation import validate
from lrc.problems import Place, refuse, suggest
from lrc.readers.options import Options
from lrc.result.outcome import Outcome, now
from lrc.result.register import Register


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
    geography = Geography(program, registers[SUBJECT], shapes)
    geography.measure()
    if file.grid:
        if len(registers) > 1:
            refuse("parts that name their subject cannot go on a grid", file.grid.size.place)
        outlines = geography.outlines(file.grid.size, "a grid")
        geography.refuse_overlaps(file.grid.size)
        cells = lay_cells(program, file.grid, outlines)
        names = registers[SUBJECT].names_of(range(len(outlines)))
        registers[SUBJECT] = carry_over(program, choices, registers[SUBJECT], cells, ledger.notes)
        geography = Geography(program, registers[SUBJECT], outlines, cells, names)
        geography.measure()
    for name, layer in file.layers.items():
        if is_used(program, name, layer, ledger):
            outlines = geography.outlines(name, "a raster")
            enter_layer(program, registers[SUBJECT], outlines, name, layer, ledger)
    for entity, register in registers.items():
        register.fills = fills[entity]
    geography.measure_around(choices)

    totals: dict[str, Total] = {}
    for part, written in parts.items():
        if program.entities[part].streamed:
            data = Dataset({entity: register.rows() for entity, register in registers.items()})
            catchments = geography.catchments(part, ledger.notes)
            events = Events(program, part, written, ledger)
            totals |= events.total(registers[SUBJECT], data, catchments, fills[part])
            registers[str(part)] = Register.streamed()
            registers[part].fills = fills[part]

    progress.report("evaluating")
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
        geography.places(surveyed=bool(totals)),
        title,
        language,
        now(),
        cover,
        ledger.censuses,
        plan,
    )
    tell_of_stand_ins(outcome)
    return outcome, list(ledger.files)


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
    for table in assessment.file.tables:
        join_table(program, registers[SUBJECT], table, ledger)
    for name, entity in program.entities.items():
        if (part := next((part for part in parts if part == name), None)) and not entity.streamed:
            _part_table(program, registers, part, parts[part], ledger)
        elif book and name in book.sheets:
            book.read_part(name, registers, source, ledger.notes)
    tell_of_owners_without_rows(program, registers, ledger.notes)
    return registers, shapes


def _part_table(
    program: Program, registers: dict[str, Register], part: Text, source: PartFile, ledger: Ledger
) -> None:
    if part in registers:
        refuse(f"the {part} are written out under their owners too", part.place, "keep one")
    if others := sorted(source.model_fields_set - {*Options.model_fields, "file", "set"}):
        key = PartFile.model_fields[others[0]].alias or others[0]
        refuse(f"`{key}` is for strokes, and has no meaning for {part}", part.place)
    if len(source.file) > 1:
        refuse(f"the {part} come from one table", source.file[1].place)
    path = ledger.use(source.file[0], "role_part")
    read_part(program, registers, str(part), path, str(source.file[0]), source, ledger.notes)
