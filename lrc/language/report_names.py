"""Checks the names that a rule file lists: its results, and what its report shows."""

from collections.abc import Collection, Mapping

from lrc.errors import refuse, suggest
from lrc.language.checks import PLACEHOLDER
from lrc.language.formulas.terms import SUBJECT
from lrc.language.source import schema
from lrc.language.source.error_list import ErrorList
from lrc.language.source.yaml_tree import Text
from lrc.language.values.numbers import exact
from lrc.phrases import Phrase

REGION = "region"


def listed_results(
    file: schema.RuleFile,
    declared: Mapping[str, Collection[str]],
    refused: Collection[str],
    problems: ErrorList,
) -> list[Text]:
    """The results, then the main one. `declared` has the names of each entity."""

    def require(name: Text | None, known: Collection[str]) -> bool:
        with problems.kept(name):
            if name is not None and name not in known and name not in refused:
                refuse(Phrase("{name} is not defined", name=name), hint=suggest(name, known))
        return name in known

    results = file.results or list(file.rules)
    with problems.kept(file.rule_set):
        if not file.main and len(results) != 1:
            cause = Phrase("the file does not say which result is the main one")
            hint = Phrase("add `main: ...`")
            refuse(cause, hint=hint)
    for name in (
        *results,
        file.main,
        *file.report.columns,
        *file.report.maps,
        *file.report.summary,
    ):
        require(name, declared[SUBJECT])
    for name, classes in file.report.classes.items():
        for named in (name, classes.apart):
            require(named, declared[SUBJECT])
        with problems.kept(name):
            if (breaks := list(map(exact, classes.breaks))) != sorted(set(breaks)):
                refuse(Phrase("the breaks of classes must rise"))
    for section in file.report.sections:
        if not section.rows or require(section.rows, declared):
            for name in (*section.show, section.total):
                require(name, declared[section.rows or SUBJECT])
        require(section.sum_by, [REGION, *declared[SUBJECT]])
        require(section.recurrence, section.show)
        require(section.dots, [name for name, part in file.parts.items() if part.placed])
        require(section.vary, [name for name, about in file.inputs.items() if about.one_of])
        with problems.kept(section.times):
            if section.times and exact(section.times) <= 0:
                refuse(Phrase("`times` is a number above 0, such as 1e-5"))
        if curves := section.curves:
            for name in (curves.along, curves.each, *curves.fixed):
                require(name, file.inputs)
    if letter := file.report.letter:
        for name in (*letter.show, letter.radius, *(one.when for one in letter.paragraphs)):
            require(name, declared[SUBJECT])
        for text in (text for one in letter.paragraphs for text in (one.text.en, one.text.zh)):
            for found in PLACEHOLDER.finditer(text):
                with problems.kept():
                    if "." not in found[1] and found[1] not in (
                        *declared[SUBJECT],
                        *file.constants,
                        *refused,
                    ):
                        cause = Phrase("{name} is not defined", name=found[1])
                        hint = suggest(found[1], declared[SUBJECT])
                        refuse(cause, text.span(*found.span()), hint)
        require(
            letter.around,
            [
                name
                for name, part in file.parts.items()
                if "nearest_that_day" in (part.placed or "")
            ],
        )
    return [*results, *([file.main] if file.main else results)]
