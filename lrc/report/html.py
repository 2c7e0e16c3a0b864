"""Renders an assessment's report as one HTML file that needs nothing else."""

from functools import partial

import numpy as np

from lrc.engine.columns import is_missing
from lrc.explain.findings import Findings
from lrc.explain.summary import Summary
from lrc.explain.voice import Voice
from lrc.language.terms import SUBJECT
from lrc.report import contents
from lrc.report.firmness import firmness_overview
from lrc.report.pages import about_subjects, render_page
from lrc.result.outcome import Outcome

# Up to so many subjects, all is written out and reads without a script.
MOST_WRITTEN_OUT = 300
MOST_EXPLAINED = 5_000


def render_html(outcome: Outcome, voice: Voice, summary: Summary, findings: Findings) -> str:
    program, order = outcome.program, summary.order()
    listed, on_grid = order[:MOST_WRITTEN_OUT], bool(outcome.places and outcome.places.grid)
    # For the other cells of a grid, `lrc explain` works out the firmness on demand.
    steps = contents.explained(
        outcome, voice, order[:MOST_EXPLAINED], MOST_WRITTEN_OUT if on_grid else MOST_EXPLAINED
    )
    # A click on a grid finds its cell by id, so a grid's steps are always held for the script.
    written_out = len(order) == len(listed) and not on_grid
    listing = partial(contents.listing, outcome, voice, rows=listed)
    shown = contents.main_columns(outcome)
    main, *others = outcome.columns(program.main, *shown)
    has_gap = np.logical_or.reduce([is_missing(column) for column in (main, *others)])

    def result_of(position: int) -> str:
        return voice.value(program.main, float(main[position]))

    label = program.main.label(voice.language)
    return render_page(
        "report.html.j2",
        voice,
        **about_subjects(outcome, voice, summary, findings, label, result_of),
        title=outcome.title,
        decided_anyway=int((has_gap & ~is_missing(main)).sum()),
        results=listing(shown),
        sections=[
            (section, listing([program.names[SUBJECT][name] for name in section.show]))
            for section in program.file.report.sections
        ],
        firmness=firmness_overview(outcome, voice),
        anchored=steps if written_out else {},
        steps=steps if written_out else None,
        packed=None if written_out else contents.packed(outcome, steps),
    )
