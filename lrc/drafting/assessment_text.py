"""The text of a drafted assessment file, with a comment wherever the user has to decide."""

import json
import re
from collections.abc import Iterator, Mapping

from lrc.drafting.file_contents import stroke_part
from lrc.drafting.roles import PROPOSED_REACH, Roles
from lrc.language.program import Program
from lrc.phrases import Phrase
from lrc.text import printable

# What to write for each key of the strokes that is not known, once the # is removed.
_UNKNOWN = {
    "from": Phrase("the first day of observation, which is not that of the first stroke"),
    "to": Phrase("the last day of observation"),
    "timezone": Phrase("that of the strokes' times; Beijing time is Asia/Shanghai"),
}


def assessment_text(
    program: Program, rules: str, roles: Roles, period: Mapping[str, str], language: str
) -> str:
    """`period` has those of `from`, `to` and `timezone` that the user gave."""
    assert roles.subjects
    head = Phrase("Drafted by `lrc draft`. Check which file is which, and settle these points:")
    points = (f"# - {printable(point.of(language))}" for point in roles.open_points)
    lines = [f"# {head.of(language)}", *points] if roles.open_points else []
    lines += ["format: 1", f"language: {language}", f"rules: {_scalar(rules)}", ""]
    lines += ["subjects:", f"  file: {_scalar(roles.subjects.name)}"]
    lines += ["", "tables:"] * bool(roles.tables)
    for table in roles.tables:
        lines.append(f"  - file: {_scalar(table.name)}")
        lines += ["    by: place", f"    within: {PROPOSED_REACH}"] * (table.name in roles.stations)
        lines += [f"    series: {roles.series.get(table.name)}"] * (table.name in roles.series)
    lines += ["", "parts:"] * bool(roles.strokes or roles.parts)
    lines += _stroke_lines(program, roles, period, language) if roles.strokes else ()
    lines += (f"  {part}: {_scalar(name)}" for part, name in roles.parts.items())
    lines += ["", "layers:"] * bool(roles.layers)
    lines += (f"  {layer}: {_scalar(name)}" for layer, name in roles.layers.items())
    return "\n".join(lines) + "\n"


def _stroke_lines(
    program: Program, roles: Roles, period: Mapping[str, str], language: str
) -> Iterator[str]:
    yield from (f"  {stroke_part(program)}:", "    file:")
    yield from (f"      - {_scalar(name)}" for name in roles.strokes)
    for key, meaning in _UNKNOWN.items():
        yield (
            f"    {key}: {_scalar(period[key])}"
            if key in period
            else f"    # {key}:  # {meaning.of(language)}"
        )


def _scalar(text: str) -> str:
    return text if re.fullmatch(r"\w[\w./@-]*", text) else json.dumps(text, ensure_ascii=False)
