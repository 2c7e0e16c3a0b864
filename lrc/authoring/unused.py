"""What a rule file defines and nothing uses.

It goes by the words of the formulas, so that it works on a file that has other faults too.
"""

import difflib
import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from typing import Any

from pydantic import BaseModel

from lrc.errors import Problem, closest, did_you_mean, one_of
from lrc.language.checks import PLACEHOLDER
from lrc.language.source import schema
from lrc.language.source.labels import Words
from lrc.language.source.yaml_tree import Text

_FORMULA_KEYS = ("by", "formula", "otherwise", "assumed", "request", "one_of", "when", "require")
_NEAR = 0.85
_UNKNOWN_KEY = "{name} is not a known key here"
_BROKEN_FORMULA = (
    "{character} has no meaning in a formula",
    "the formula ends where {wanted} should be",
    "{found} stands where {wanted} should be",
)


def definitions(file: schema.Document) -> Iterator[tuple[Text, schema.Described]]:
    """Every table, constant, reading, input, measured value and rule of a file."""
    groups: list[dict[Text, Any]] = [file.tables, file.constants]
    if isinstance(file, schema.RuleFile):
        groups.append(file.readings)
        for scope in (file, *file.parts.values()):
            groups += [scope.inputs, scope.measured, scope.rules]
    return (definition for group in groups for definition in group.items())


def names_in_use(file: schema.RuleFile, standards: Mapping[str, schema.Standard]) -> set[str]:
    """All that the results, the checks and the report rest on. A standard's bear its alias."""
    mentions: dict[str, set[str]] = defaultdict(set)
    for prefix, document in (("", file), *((f"{alias}.", s) for alias, s in standards.items())):
        for name, about in definitions(document):
            mentions[prefix + name] |= _mentioned(about)
    report, closing, letter = file.report, file.close_gaps, file.report.letter
    matrices = [section.matrix for section in report.sections if section.matrix]
    waiting = {
        *(file.results or file.rules),
        *filter(None, (file.main, closing and closing.reading)),
        *report.columns,
        *report.maps,
        *report.summary,
        *filter(None, (classes.apart for classes in report.classes.values())),
        *(name for s in report.sections for name in (*s.show, s.total, s.vary, s.sum_by) if name),
        *(word for part in file.parts.values() for word in _words([part.belongs, part.placed])),
        *(filter(None, (*letter.show, letter.radius)) if letter else ()),
        *(word for one in (letter.paragraphs if letter else ()) for word in _mentioned(one)),
        *(word for m in matrices for word in _words([m.when, *(row.cells for row in m.rows)])),
        # These stand in their part's table of results.
        *(
            name
            for part in file.parts.values()
            if part.placed
            for name in (*part.inputs, *part.measured)
        ),
        *(word for e in (*file.checks.values(), *report.sections) for word in _mentioned(e)),
    }
    scales = [
        m for d in (file, *standards.values()) for m in (*d.scales.values(), *d.choices.values())
    ]
    words = {str(member.name) for members in scales for member in members}
    words |= {
        f"{alias}.{name}" for alias, s in standards.items() for name in (*s.scales, *s.choices)
    }
    used: set[str] = set()
    while waiting:
        word, _, rest = str(waiting.pop()).partition(".")
        if word in standards and rest:
            word += "." + rest.partition(".")[0]
        else:
            waiting.update(filter(None, [rest]))
        # A mistyped name is a fault of its own, and must not make the right one look unused.
        is_known = word in mentions or word in words
        for meant in [word] if is_known else difflib.get_close_matches(word, mentions, 9, _NEAR):
            if meant in mentions and meant not in used:
                used.add(meant)
                waiting |= mentions[meant]
    return used


def may_hide_a_use(fault: Problem) -> bool:
    """Whether a fault is a name or a key so mistyped that nobody can tell what was meant."""
    hint, place = fault.hint, fault.place
    if fault.cause.template == _UNKNOWN_KEY:
        return hint.template != did_you_mean("a").template
    if hint.template == did_you_mean("a").template and place:
        typed = place.source[place.start : place.start + place.width].partition("(")[0]
        return not closest(typed, [hint.values["match"]], _NEAR) or not typed.isascii()
    return hint.template == one_of("a").template or fault.cause.template in _BROKEN_FORMULA


def _mentioned(entry: BaseModel) -> set[str]:
    found: set[str] = set()
    for key, value in entry:
        if isinstance(value, Words):
            found.update(_words(PLACEHOLDER.findall(f"{value.en} {value.zh}")))
        elif key in _FORMULA_KEYS:
            found.update(_words(value))
    return found


def _words(formulas: Any) -> Iterator[str]:
    if isinstance(formulas, str):
        yield from re.findall(r"[^\W\d]\w*(?:\.\w+)*", formulas)
    elif isinstance(formulas, dict | list):
        for formula in formulas.values() if isinstance(formulas, dict) else formulas:
            yield from _words(formula)
