"""Thresholds that are fitted to an assessment's values, before an edition takes them."""

from dataclasses import dataclass

from lrc.authoring.impact import Impact
from lrc.explain.digits import shown
from lrc.explain.formatter import Formatter
from lrc.fitting.proposal import Proposal, program_with
from lrc.jobs.calibrate import propose_bands
from lrc.jobs.previews.trial import trial_outcome
from lrc.jobs.workspace.editions import RuleSet
from lrc.jobs.workspace.folders import AssessmentFolder
from lrc.report.document import Block, Picture
from lrc.report.documents.rules_diff import impact_blocks
from lrc.report.figures.bar_charts import bar_chart
from lrc.report.palette import Shade

_MOST_LISTED, _BARS = 50, Shade("#24466f")


@dataclass(frozen=True)
class Calibration:
    """A proposal, with the histogram of its values. `effect` says who would move.

    `ranges` has each range as it is printed.
    """

    proposal: Proposal
    ranges: dict[str, str]
    histogram: Picture
    effect: list[Block]


def calibration_of(
    folder: AssessmentFolder, edited: RuleSet, table: str, method: str, language: str
) -> Calibration:
    old = edited.program()
    before = trial_outcome(folder, old)
    proposal = propose_bands(old, table, before, method, language)
    new = program_with(old, table, proposal)
    impact = Impact(before, trial_outcome(folder, new))
    formatters = Formatter(old, language), Formatter(new, language)
    edges, counts = proposal.histogram.edges, proposal.histogram.counts
    labels, series = [shown(float(f"{edge:.3g}")) for edge in edges[:-1]], [(proposal.label, _BARS)]
    histogram = bar_chart(proposal.label, labels, [counts], series, from_edges=True)
    ranges = {own: formatters[0].range(own) for b in proposal.bands for own in (b.old, b.new)}
    effect = list(impact_blocks(impact, *formatters, _MOST_LISTED))
    return Calibration(proposal, ranges, histogram, effect)
