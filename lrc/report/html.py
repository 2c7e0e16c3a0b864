"""Renders the report as one HTML file that needs nothing else."""

import json
from functools import cache, partial
from typing import Any

import numpy as np
from jinja2 import FileSystemLoader, StrictUndefined
from jinja2.sandbox import SandboxedEnvironment
from markupsafe import Markup

from lrc.bundled import BUNDLED
from lrc.engine.columns import is_missing
from lrc.explain.findings import Findings
from lrc.explain.summary import Summary
from lrc.explain.tree import rules_name
from lrc.explain.voice import Voice
from lrc.language.terms import SUBJECT
from lrc.report import contents
from lrc.report.maps import draw_map
from lrc.report.palette import shades
from lrc.report.printed import printed_label, printed_rows
from lrc.result.outcome import Outcome
from lrc.version import __version__

# Up to so many subjects, all is written out and reads without a script.
MOST_WRITTEN_OUT = 300
MOST_EXPLAINED = 5_000


@cache
def _environment() -> SandboxedEnvironment:
    environment = SandboxedEnvironment(
        loader=FileSystemLoader(BUNDLED / "templates" / "html", encoding="utf-8"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters["script_data"] = _script_data
    return environment


def _script_data(value: Any) -> Markup:
    """Jinja's `tojson` would spell every Chinese character in six bytes."""
    return Markup(
        json.dumps(value, ensure_ascii=False, separators=(",", ":")).replace("<", r"\u003c")
    )


def render_html(outcome: Outcome, voice: Voice, summary: Summary, findings: Findings) -> str:
    program, order = outcome.program, summary.order()
    groups = np.full(len(order), -1, np.int16)
    for code, group in enumerate(summary.groups):
        groups[group.subjects] = code
    listed = order[:MOST_WRITTEN_OUT]
    steps = contents.explained(outcome, voice, order[:MOST_EXPLAINED])
    # A click on a grid finds its cell by id, so a grid's steps are always held for the script.
    written_out = len(order) == len(listed) and not (outcome.places and outcome.places.grid)
    listing = partial(contents.listing, outcome, voice, rows=listed)
    sections = [
        (section, listing([program.names[SUBJECT][name] for name in section.show]))
        for section in program.file.report.sections
    ]
    shown = contents.main_columns(outcome)
    has_gap = np.logical_or.reduce([is_missing(c) for c in outcome.columns(program.main, *shown)])
    main = outcome.columns(program.main)[0]
    return (
        _environment()
        .get_template("report.html.j2")
        .render(
            outcome=outcome,
            program=program,
            subjects=outcome.subjects,
            voice=voice,
            say=voice.say,
            version=__version__,
            rules_name=rules_name(program, voice),
            summary=summary,
            findings=findings,
            groups=groups,
            shades=shades([group.colour for group in summary.groups]),
            main_label=program.main.label(voice.language),
            main_value=lambda position: voice.value(program.main, float(main[position])),
            decided_anyway=int((has_gap & (groups >= 0)).sum()),
            map=draw_map(outcome.places, outcome.subjects, groups) if outcome.places else None,
            results=listing(shown),
            sections=sections,
            steps=steps if written_out else None,
            packed=None if written_out else contents.packed(outcome, steps),
            sources=contents.sources(outcome, voice),
            readings=list(contents.readings(outcome, voice)),
            caveats=contents.caveats(outcome, voice),
            printed=[(e, printed_label(e, voice), printed_rows(e, voice)) for e in program.printed],
        )
    )
