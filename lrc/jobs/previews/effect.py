"""What an edition changes: in its own words, and in the results of an assessment."""

from dataclasses import dataclass

from lrc.authoring.changes import changes_between
from lrc.authoring.impact import Impact
from lrc.explain.formatter import Formatter
from lrc.jobs.previews.trial import trial_outcome
from lrc.jobs.workspace.editions import RuleSet
from lrc.jobs.workspace.folders import AssessmentFolder
from lrc.report.chapters.changes import change_text
from lrc.report.document import Block
from lrc.report.documents.rules_diff import impact_blocks

_MOST_LISTED = 100


@dataclass(frozen=True)
class Effect:
    """The moves from the edition `before`. One that `is_in_use` is compared with its origin."""

    before: str
    is_in_use: bool
    blocks: list[Block]


def effect_on(folder: AssessmentFolder, edited: RuleSet, language: str) -> Effect:
    old, new = folder.program(), edited.program()
    is_in_use = str(old.edition) == edited.key
    if is_in_use and (origin := edited.origin()):
        old = origin.program()
    impact = Impact(trial_outcome(folder, old), trial_outcome(folder, new))
    blocks = impact_blocks(impact, Formatter(old, language), Formatter(new, language), _MOST_LISTED)
    return Effect(str(old.edition.version), is_in_use, list(blocks))


def changes_from_origin(edited: RuleSet, language: str) -> list[str]:
    if not (origin := edited.origin()):
        return []
    old, new = (Formatter(one.program(), language) for one in (origin, edited))
    return [change_text(change, old, new) for change in changes_between(old, new)]
