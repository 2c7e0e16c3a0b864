"""What the sections of a report say, as plain values for any template."""

import itertools
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from lrc import progress
from lrc.engine.columns import Positions, is_missing
from lrc.explain.firmness import firmness_lines
from lrc.explain.steps import Explainer
from lrc.explain.tree import Line, headline, lines_of
from lrc.explain.voice import Voice
from lrc.firmness.survey import firmness_of
from lrc.language.scales import Scale
from lrc.language.terms import SUBJECT, Named
from lrc.result.outcome import FileUsed, Outcome

_EXPLAINED_TOGETHER = 4_096
_MOST_COLUMNS = 10
_REASON_DEPTH = 3


@dataclass(frozen=True)
class Heading:
    label: str
    unit: str
    is_number: bool


@dataclass(frozen=True)
class Listing:
    headings: list[Heading]
    rows: dict[int, list[str]]
    notes: list[str]


@dataclass(frozen=True)
class Explained:
    headline: str
    lines: list[Line]
    firmness: list[tuple[int, str]]

    @property
    def reasons(self) -> list[Line]:
        """The main result's first steps, without the other results that follow it."""
        beneath = itertools.takewhile(lambda line: len(line.later) > 1, self.lines[1:])
        return [self.lines[0], *(line for line in beneath if len(line.later) <= _REASON_DEPTH)]


@dataclass
class Source:
    """One entry of the assessment: a file, or all that a pattern matched."""

    name: str
    files: list[FileUsed] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)
    counts: list[tuple[str, int]] = field(default_factory=list)


def listing(outcome: Outcome, voice: Voice, names: Sequence[Named], rows: Positions) -> Listing:
    """A column that is empty for every subject is left out."""
    columns = zip(names, outcome.columns(*names), strict=True)
    kept = [(named, column) for named, column in columns if not is_missing(column).all()]
    headings = [
        Heading(
            named.label(voice.language), voice.unit(named.type), not isinstance(named.type, Scale)
        )
        for named, _ in kept
    ]
    cells = {at: [voice.bare(named, column[at]) for named, column in kept] for at in rows.tolist()}
    return Listing(headings, cells, [voice.words(n.about.note) for n, _ in kept if n.about.note])


def main_columns(outcome: Outcome) -> list[Named]:
    program = outcome.program
    stated = [program.names[SUBJECT][name] for name in program.file.report.columns]
    return [n for n in stated or program.results[-_MOST_COLUMNS:] if n is not program.main]


def explained(
    outcome: Outcome, voice: Voice, positions: Positions, with_firmness: int
) -> dict[int, Explained]:
    """The first so many also say how firm they are."""
    found: dict[int, Explained] = {}
    first = positions[:with_firmness]
    firm = dict(zip(first.tolist(), firmness_of(outcome.evaluation, first), strict=True))
    for run in np.unique(positions // _EXPLAINED_TOGETHER).tolist():
        among = positions[positions // _EXPLAINED_TOGETHER == run].tolist()
        explainer = Explainer(outcome, voice, min(among), max(among) + 1)
        for position in among:
            progress.report("writing_report", len(found), len(positions))
            steps = explainer.steps(position)
            head = headline(outcome, voice, position, steps[0], outcome.shortfall[position])
            firmness = [(0, voice.say("f_on_demand"))]
            if position in firm:
                firmness = list(firmness_lines(firm[position], outcome, position, voice))
            found[position] = Explained(head, list(lines_of(steps)), firmness)
    return {position: found[position] for position in positions.tolist()}


def packed(outcome: Outcome, steps: dict[int, Explained]) -> dict[str, Any]:
    """For the page's script. Subjects share most of their lines, so each is held once."""
    texts: dict[str, int] = {}

    def held(*each: str) -> list[int]:
        return [texts.setdefault(text, len(texts)) for text in each]

    subjects = [
        [
            str(outcome.subjects.ids[position]),
            one.headline,
            [
                n
                for line in one.lines
                for n in (len(line.later) - 1, *held(line.text, line.clause, line.origin))
            ],
            [n for depth, text in one.firmness for n in (depth, *held(text))],
        ]
        for position, one in steps.items()
    ]
    return {"texts": list(texts), "subjects": subjects}


def sources(outcome: Outcome, voice: Voice) -> list[Source]:
    """The one with no name holds what concerns no single file."""
    found = {used.file: Source(used.file, [used]) for used in outcome.files}
    for note in outcome.notes:
        if note.is_finding:
            continue
        source, text = (
            found.setdefault(note.file, Source(note.file)),
            voice.phrases.tell(note.message),
        )
        if note.message.key.startswith("count_"):
            source.counts.append((text, note.message.values["count"]))
        else:
            source.remarks.append(text)
    return list(found.values())


def readings(outcome: Outcome, voice: Voice) -> Iterator[dict[str, Any]]:
    for name, reading in outcome.program.readings.items():
        choices = {str(word): voice.words(text) for word, text in reading.about.choices.items()}
        chosen = reading.scale.names[outcome.choices[name]]
        yield {
            "name": name,
            "setting": f"{name}={chosen}",
            "meaning": choices.pop(chosen),
            "others": choices,
            "is_default": chosen == reading.about.default,
            "question": voice.words(reading.about.question),
            "reason": voice.words(reading.about.reason),
            "clause": voice.clause(reading.about.ref),
        }


def caveats(outcome: Outcome, voice: Voice) -> list[str]:
    documents = (edition.document for edition in outcome.program.editions.all)
    return list(dict.fromkeys(voice.words(d.caveat) for d in documents if d.caveat))
