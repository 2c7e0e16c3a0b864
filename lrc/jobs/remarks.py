"""Notes and findings in words, for a job that writes no report to hold them."""

from collections.abc import Iterable
from dataclasses import dataclass

from lrc.explain.finding import Finding
from lrc.explain.findings import of_note, once_for_many_files
from lrc.explain.formatter import Formatter
from lrc.language.formulas.terms import SUBJECT
from lrc.notes import Note
from lrc.wording import phrasebook


@dataclass(frozen=True)
class Remark:
    """A note or a finding. `heading` says which, in the language of its text."""

    heading: str
    text: str
    is_finding: bool


def remarks_of(
    notes: Iterable[Note], findings: Iterable[Finding], formatter: Formatter
) -> list[Remark]:
    """The notes that say something of their own, and then the findings."""
    findings = list(findings)
    unsaid = {"subjects_read", *(finding.key for finding in findings)}
    inputs = formatter.program.names[SUBJECT]

    def is_news(note: Note) -> bool:
        # Under our own header, our own unit goes without saying.
        key, column = note.message.key, note.message.values.get("column")
        own_unit = key == "unit_assumed" and str(column) in inputs
        return not (note.is_finding or own_unit or key in unsaid)

    def remark(finding: Finding, is_finding: bool) -> Remark:
        word = formatter.say("finding_word" if is_finding else "note_word")
        return Remark(formatter.say("labelled", label=word, value=""), str(finding), is_finding)

    noted = once_for_many_files([of_note(n, formatter) for n in notes if is_news(n)], formatter)
    return [*(remark(one, False) for one in noted), *(remark(one, True) for one in findings)]


def as_findings(texts: Iterable[str], language: str) -> list[Remark]:
    say = phrasebook(language).say
    heading = say("labelled", label=say("finding_word"), value="")
    return [Remark(heading, text, True) for text in texts]


def findings_among(notes: Iterable[Note], formatter: Formatter) -> list[Finding]:
    found = [of_note(note, formatter) for note in notes if note.is_finding]
    return list(once_for_many_files(found, formatter))
