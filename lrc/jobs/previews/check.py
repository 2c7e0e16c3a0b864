"""What to settle before a run: who lacks what, names that may match, and doubts."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from lrc.explain.finding import Finding, in_brief
from lrc.explain.findings import findings_of
from lrc.explain.formatter import Formatter
from lrc.explain.summary import summarise
from lrc.jobs.previews.controls import Control, input_control, stated_at
from lrc.jobs.previews.trial import trial_outcome
from lrc.jobs.workspace.edits import control_name
from lrc.jobs.workspace.file_entries import Content, file_entries, is_written_out
from lrc.jobs.workspace.folders import AssessmentFolder
from lrc.language.formulas.terms import Input
from lrc.notes import Note
from lrc.phrases import in_language
from lrc.result.outcome import Outcome

_MOST_GAPS, _MOST_NAMED = 60, 8


@dataclass(frozen=True)
class Gap:
    """A subject that lacks something. It has a control, or None, for each column of gaps.

    `others` are what cannot be typed here, such as the rows of a part.
    """

    subject: str
    controls: list[Control | None]
    others: str


@dataclass(frozen=True)
class LikelyMatch:
    """A row that no subject has. `meant` has each likely subject's title, by its id or name."""

    text: str
    control: str
    meant: dict[str, str]


@dataclass(frozen=True)
class Doubt:
    """An open doubt, and the subjects for which it would be accepted: none stands for all."""

    key: str
    text: str
    subjects: list[str]


@dataclass(frozen=True)
class Checked:
    """`for_all` has a control for each column of gaps, that fills what is left of it.

    `unmatched` has one for each row with no likely match, that lists the subjects with no row.
    """

    sentence: str
    for_all: list[Control]
    gaps: list[Gap]
    more_gaps: int
    matches: list[LikelyMatch]
    unmatched: list[Control]
    doubts: list[Doubt]
    findings: list[str]


def check_assessment(folder: AssessmentFolder, language: str) -> Checked:
    outcome, content = trial_outcome(folder), folder.content()
    formatter = Formatter(outcome.program, language)
    summary, findings = summarise(outcome, formatter), findings_of(outcome, formatter)
    lacks = _lacks(outcome, content)
    shown = dict(list(lacks.items())[:_MOST_GAPS])
    wanted = {name for names in shown.values() for name in names} | set(content.get("set") or ())
    inputs = outcome.program.inputs()
    columns = [] if is_written_out(content) else [n for n in inputs.values() if n.name in wanted]

    def control(named: Input, *keys: str) -> Control:
        return input_control(
            named, [*keys, named.name], stated_at(content, [*keys, named.name]), formatter
        )

    gaps = [
        Gap(
            title,
            [control(named, "typed", key) if named.name in names else None for named in columns],
            formatter.labels([name for name in names if inputs.get(name) not in columns]),
        )
        for (key, title), names in shown.items()
    ]
    others = (f for f in findings.found if not f.is_doubt and f.key != "likely_match")
    return Checked(
        summary.sentence,
        [control(named, "set") for named in columns],
        gaps,
        len(lacks) - len(shown),
        list(_likely_matches(outcome, content, formatter)),
        list(_unmatched(outcome, content)),
        [_doubt(doubt, outcome, formatter) for doubt in findings.doubts],
        [str(in_brief(finding, outcome, formatter, _MOST_NAMED)) for finding in others],
    )


def _lacks(outcome: Outcome, content: Content) -> dict[tuple[str, str], list[str]]:
    """What each subject lacks or was typed in for, by its key under `typed` and its title.

    Values are typed for a region, and its cells take them from there.
    """
    subjects, shortfall, typed = outcome.subjects, outcome.shortfall, content.get("typed") or {}
    on_grid = bool(outcome.places and outcome.places.grid and subjects.names)
    keys = np.array(subjects.names if on_grid else list(map(str, subjects.ids)), str)
    rows = np.flatnonzero((shortfall.which > 0) | np.isin(keys, list(typed)))
    lacks: dict[tuple[str, str], list[str]] = {}
    for at in dict(
        zip(zip(keys[rows], shortfall.which[rows], strict=True), rows.tolist(), strict=True)
    ).values():
        key = str(keys[at])
        names = lacks.setdefault((key, key if on_grid else subjects.title(at)), [])
        names += (name for name in (*shortfall[at], *typed.get(key, ())) if name not in names)
    return lacks


def _likely_matches(
    outcome: Outcome, content: Content, formatter: Formatter
) -> Iterator[LikelyMatch]:
    entries = {name: entry for entry in file_entries(content) for name in entry.files}
    for note in outcome.notes:
        if note.message.key == "likely_match" and note.file in entries:
            control = control_name(
                [*entries[note.file].keys, "matches", note.message.values["text"]]
            )
            yield LikelyMatch(f"{note.file}: {formatter.tell(note.message)}", control, _meant(note))


def _unmatched(outcome: Outcome, content: Content) -> Iterator[Control]:
    entries = {name: entry for entry in file_entries(content) for name in entry.files}
    told = {(note.file, note.message.key): note.message.values for note in outcome.notes}
    for file, entry in entries.items():
        rows = told.get((file, "unmatched_rows"), {}).get("rows", ())
        names = told.get((file, "unmatched_subjects"), {}).get("subjects", ())
        for text in (in_language(row, "en").rpartition(" [")[0] for row in rows if names):
            name = control_name([*entry.keys, "matches", text])
            yield Control(name, f"{file}: {text}", options={own: own for own in names})


def _meant(note: Note) -> dict[str, str]:
    titles = re.split(", | or ", in_language(note.message.values["match"], "en"))
    return {re.sub(r".* \((.+)\)$", r"\1", title): title for title in titles}


def _doubt(doubt: Finding, outcome: Outcome, formatter: Formatter) -> Doubt:
    """Accepting it for some subjects must not cover others that it comes to concern later."""
    subjects, marks = outcome.subjects, doubt.marks.tolist()
    on_grid = bool(outcome.places and outcome.places.grid)
    is_named = not on_grid and len(marks) < len(subjects) and len(marks) <= _MOST_GAPS
    whose = [str(subjects.ids[at]) for at in marks] if is_named else []
    return Doubt(doubt.key, str(in_brief(doubt, outcome, formatter, _MOST_NAMED)), whose)
