"""An assessment from its files to its outcome, stage by stage."""

from collections.abc import Collection, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from lrc import progress
from lrc.assessment import stages
from lrc.assessment.acceptances import note_acceptances
from lrc.assessment.cover import cover_of
from lrc.assessment.earlier import Earlier
from lrc.assessment.geo.gridding import sketch_of
from lrc.assessment.input_files import InputFiles
from lrc.assessment.planned_measures import read_costs
from lrc.assessment.result_ranges import refuse_impossible_results
from lrc.assessment.rule_warnings import warn_of_other_rules, warn_of_rule_faults
from lrc.assessment.schema import Assessment, AssessmentFile, PartFile
from lrc.assessment.settings import Fills, note_stand_ins, read_settings
from lrc.assessment.titles import part_title, suggest_titled
from lrc.engine.across import of_subjects
from lrc.engine.evaluation import Evaluation
from lrc.errors import Place, refuse
from lrc.language.compiler import load_program
from lrc.language.formulas.terms import SUBJECT
from lrc.language.program import Choices, Program
from lrc.language.source.yaml_tree import Text
from lrc.notes import Notes
from lrc.phrases import Phrase
from lrc.result.entity_table import dataset_of
from lrc.result.outcome import Outcome, now
from lrc.result.plan import Plan


def program_of(assessment: Assessment, rules: str | Path | None) -> Program:
    """The rule set of an assessment. `rules` overrules the file's own."""
    file = assessment.file
    if rules is not None:
        return load_program(rules, day=file.day, among_several=(file.rules or "").partition("@")[0])
    if not file.rules:
        hint = Phrase("add a line such as `rules: grade-region`; `lrc rules list` shows them all")
        refuse(Phrase("the assessment names no rules"), Place(str(assessment.path)), hint)
    return load_program(file.rules, assessment.path.parent, file.day)


def gather(
    assessment: Assessment,
    program: Program,
    readings: Mapping[str, str],
    settings: Mapping[str, Any],
    language: str,
    recorded: Collection[str] | None = None,
    earlier: Earlier | None = None,
) -> tuple[Outcome, list[Path]]:
    """The outcome, and the files that were read. The arguments overrule the file's own.

    What still holds of an `earlier` outcome is not read again.
    """
    file, files = assessment.file, InputFiles(assessment.path.parent, recorded=recorded)
    choices = program.choose({**dict(file.readings.items()), **readings})
    part_files = _part_files(program, file.parts)
    of_parts = {f"{p}.{n}": v for p, source in part_files.items() for n, v in source.set.items()}
    fills = read_settings(program, {**dict(file.set.items()), **of_parts, **settings})
    cover = cover_of(file, assessment.path.parent, language)
    files.notes.extend(_notes_on_rules(assessment, program))
    title = str(file.title.of(language)) or program.title(language)
    if earlier and earlier.has_same_data(file, program, choices, fills, files.folder):
        same = _with_same_data(earlier, assessment, program, choices, fills, files.notes)
        same = replace(same, title=title, language=language, cover=cover)
        return _finished(same, file), [files.path(used.file) for used in same.files]

    progress.report("reading_subjects")
    listed = stages.list_subjects(program, assessment, files)
    table = stages.join_tables(program, listed.subjects, file, files)
    parts = stages.read_parts(program, listed, table, part_files, fills, files)
    subjects = stages.add_outlines(program, table, listed.shapes, file.outlines, files)
    subjects = stages.lay_grid(subjects, parts, file, choices, files)
    subjects = stages.join_stations(subjects, file.tables, fills, files)
    subjects = stages.read_rasters(subjects, file.layers, fills, files)
    subjects, parts = stages.place_parts(subjects, parts, part_files, file.layers, fills, files)
    if earlier and earlier.has_same_strokes(file, subjects, choices, fills, files):
        subjects, strokes = stages.take_over_strokes(subjects, earlier.outcome, part_files, files)
    else:
        subjects, strokes = stages.count_strokes(subjects, parts, part_files, choices, fills, files)

    progress.report("evaluating")
    tables = {SUBJECT: subjects.table, **parts, **strokes.parts}
    tables, plan = stages.evaluate(program, choices, tables, strokes.totals, file, files.notes)
    evaluation = Evaluation(program, dataset_of(tables, strokes.totals), choices)
    outcome = Outcome(
        program=program,
        choices=choices,
        entity_tables=tables,
        totals=strokes.totals,
        notes=files.notes,
        files=tuple(files.used.values()),
        places=subjects.places(with_circles=bool(strokes.totals)) or sketch_of(evaluation),
        title=title,
        language=language,
        created=now(),
        cover=cover,
        histograms=strokes.histograms,
        plan=plan,
    )
    return _finished(outcome, file), list(files.used)


def _finished(outcome: Outcome, file: AssessmentFile) -> Outcome:
    """The outcome, checked, with the notes that rest on its values."""
    refuse_impossible_results(outcome)
    note_stand_ins(outcome)
    note_acceptances(file.accept, outcome)
    return outcome


def _with_same_data(
    earlier: Earlier,
    assessment: Assessment,
    program: Program,
    choices: Choices,
    fills: Fills,
    notes: Notes,
) -> Outcome:
    """An earlier outcome's data under these rules. Its notes on the data are added to `notes`."""
    was = earlier.outcome
    stale = _notes_on_rules(replace(assessment, file=earlier.file), was.program)
    _finished(replace(was, notes=stale), earlier.file)
    kinds = {(note.file, note.message.key) for note in stale}
    notes.extend(note for note in was.notes if (note.file, note.message.key) not in kinds)
    tables = {name: replace(own, fills=fills[name]) for name, own in was.entity_tables.items()}
    tables[SUBJECT].statistics = of_subjects(program, dataset_of(tables, was.totals))
    plan = Plan(costs=read_costs(program, assessment.file.costs))
    return replace(
        was, program=program, choices=choices, entity_tables=tables, notes=notes, plan=plan
    )


def _notes_on_rules(assessment: Assessment, program: Program) -> Notes:
    notes, day = Notes(), assessment.file.day
    warn_of_rule_faults(program, notes, day)
    warn_of_other_rules(assessment, program, notes)
    if day:
        notes.tell("", "dated", day=day, rules=str(program.edition))
    return notes


def _part_files(program: Program, written: Mapping[Text, PartFile]) -> dict[Text, PartFile]:
    """The files of the parts, owners before what they own."""
    known = [e.name for e in program.entities.values() if e.parents and not e.is_pair]
    for name in written:
        if name not in known:
            rule_set = program.file.rule_set
            cause = Phrase("{rule_set} has no part {name}", rule_set=rule_set, name=name)
            titles = {part: part_title(program, part) for part in known}
            refuse(cause, name.place, suggest_titled(name, titles))
    return dict(sorted(written.items(), key=lambda item: known.index(item[0])))
