"""A rule set as the question that it answers, with the standards behind it."""

from contextlib import suppress
from dataclasses import dataclass

from lrc.errors import InputError
from lrc.explain.formatter import Formatter
from lrc.jobs.workspace.editions import RuleSet, rule_sets
from lrc.jobs.workspace.folders import Workspace
from lrc.jobs.workspace.form_rows import can_be_typed, parts_in
from lrc.language.formulas.terms import SUBJECT
from lrc.language.values.scales import NO, YES, Scale


@dataclass(frozen=True)
class Method:
    """`prefers_form` if its subjects have parts, which few offices hold in tables."""

    rules: RuleSet
    question: str
    title: str
    standards: list[str]
    can_be_typed: bool
    prefers_form: bool


def methods_of(workspace: Workspace, language: str) -> dict[str, list[Method]]:
    """Under what they assess, or under "" if no other does. The office's own come first.

    One that cannot be opened is left to the editor.
    """
    by_noun: dict[str, list[Method]] = {}
    for rules in rule_sets(workspace):
        with suppress(InputError):
            formatter = Formatter(program := rules.program(), language)
            titles = (
                formatter.words(s.document.title) for s in program.editions.standards.values()
            )
            typed = can_be_typed(program)
            by_noun.setdefault(_noun(formatter), []).append(
                Method(
                    rules,
                    _question(formatter),
                    rules.title(language),
                    list(dict.fromkeys(filter(None, titles))),
                    typed,
                    typed and bool(parts_in(program, SUBJECT)),
                )
            )
    shared = [(noun, own) for noun, own in by_noun.items() if len(own) > 1]
    shared.sort(key=lambda group: sum(one.prefers_form for one in group[1]))
    return dict(shared) | {"": [own[0] for own in by_noun.values() if len(own) == 1]}


def _noun(formatter: Formatter) -> str:
    return formatter.words(formatter.program.file.report.subjects) or formatter.say("subjects")


def _question(formatter: Formatter) -> str:
    program, say, noun = formatter.program, formatter.say, _noun(formatter)
    if formatter.verdict(YES):
        return say(
            "w_asks_whether", noun=noun, yes=formatter.verdict(YES), no=formatter.verdict(NO)
        )
    key = "w_asks_which" if isinstance(program.main.type, Scale) else "w_asks_how_much"
    return say(key, noun=noun, label=program.main.label(formatter.language))
