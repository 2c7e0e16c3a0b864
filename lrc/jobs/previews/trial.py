"""An assessment's outcome as its files stand now, with no more read again than has changed."""

from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from lrc.assessment.earlier import Earlier
from lrc.assessment.gather import gather, program_of
from lrc.assessment.schema import read_assessment
from lrc.errors import InputError
from lrc.jobs.workspace.folders import AssessmentFolder
from lrc.language.program import Program
from lrc.result.manifest import open_result
from lrc.result.outcome import Outcome

_MOST_KEPT = 3
_latest: dict[Path, Earlier] = {}


def trial_outcome(folder: AssessmentFolder, other_rules: Program | None = None) -> Outcome:
    folder.refuse_outside()
    assessment = read_assessment(folder.file)
    if other_rules:
        file = assessment.file.model_copy(update={"rules": None, "date": None})
        assessment = replace(assessment, file=file)
    program, earlier = other_rules or program_of(assessment, None), _earlier(folder)
    outcome = gather(assessment, program, {}, {}, assessment.file.language, earlier=earlier)[0]
    _keep(folder, Earlier(assessment.file, outcome))
    return outcome


def _earlier(folder: AssessmentFolder) -> Earlier | None:
    """The latest trial of this process, or else the stored result."""
    if folder.path not in _latest:
        with suppress(InputError):
            file = read_assessment(folder.result / folder.file.name).file
            _keep(folder, Earlier(file, open_result(folder.result, {}, with_places=True)))
    return _latest.get(folder.path)


def _keep(folder: AssessmentFolder, earlier: Earlier) -> None:
    _latest.pop(folder.path, None)
    _latest[folder.path] = earlier
    for path in list(_latest)[:-_MOST_KEPT]:
        del _latest[path]
