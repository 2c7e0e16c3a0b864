"""What every HTML report shares: the sandbox, the tally and the map, the data and the basis."""

import json
from collections.abc import Callable
from functools import cache
from typing import Any

from jinja2 import FileSystemLoader, StrictUndefined
from jinja2.sandbox import SandboxedEnvironment
from markupsafe import Markup

from lrc.bundled import BUNDLED
from lrc.explain.findings import Findings
from lrc.explain.printed import printed_label, printed_rows
from lrc.explain.summary import Summary
from lrc.explain.tree import rules_name
from lrc.explain.voice import Voice
from lrc.report import contents
from lrc.report.palette import shades
from lrc.result.outcome import Outcome
from lrc.version import __version__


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


def render_page(template: str, voice: Voice, **values: Any) -> str:
    program = voice.program
    return (
        _environment()
        .get_template(template)
        .render(
            program=program,
            voice=voice,
            say=voice.say,
            version=__version__,
            rules_name=rules_name(program, voice),
            printed=[(e, printed_label(e, voice), printed_rows(e, voice)) for e in program.printed],
            **values,
        )
    )


def about_subjects(
    outcome: Outcome,
    voice: Voice,
    summary: Summary,
    findings: Findings,
    label: str,
    value_of: Callable[[int], str],
) -> dict[str, Any]:
    """`label` says what the summary's groups are of, and `value_of` what one subject has."""
    groups, drawn = summary.group_of_each(), None
    if outcome.places:
        from lrc.report.maps import draw_map

        drawn = draw_map(outcome.places, outcome.subjects, groups)
    return {
        "outcome": outcome,
        "subjects": outcome.subjects,
        "summary": summary,
        "findings": findings,
        "groups": groups,
        "shades": shades([group.colour for group in summary.groups]),
        "main_label": label,
        "main_value": value_of,
        "map": drawn,
        "sources": contents.sources(outcome, voice),
        "readings": list(contents.readings(outcome, voice)),
        "caveats": contents.caveats(outcome, voice),
    }
