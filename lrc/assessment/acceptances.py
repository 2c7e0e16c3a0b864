"""`accept`: the doubts that an office has weighed, each with its reason."""

from collections.abc import Sequence

from lrc.assessment.schema import Acceptance
from lrc.errors import located, refuse
from lrc.explain.doubts import ACCEPTED, subjects_called
from lrc.phrases import Phrase, in_each_language
from lrc.result.outcome import Outcome


def note_acceptances(acceptances: Sequence[Acceptance], outcome: Outcome) -> None:
    """They are kept as notes, so that a stored result gives its reasons too."""
    for one in acceptances:
        if not one.reason.of("en").strip():
            hint = Phrase("say why the result is right all the same; the report prints it")
            refuse(Phrase("a doubt cannot be accepted without a reason"), one.finding.place, hint)
        for subject in one.subjects:
            if not len(subjects_called(outcome, [subject])):
                with located(subject.place):
                    outcome.position(subject)
        stated = {"finding": str(one.finding), "subjects": list(map(str, one.subjects))}
        outcome.notes.tell("", ACCEPTED, reason=in_each_language(one.reason.of), **stated)
