"""The shape of standard files and rule files. The descriptions are help for their editors."""

import re
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, BeforeValidator, Field, model_validator

from lrc.language.source import Text
from lrc.language.validation import Model, Texts, short_for

KEYWORDS = frozenset({"if", "else", "and", "or", "not", "in", "where"})


def _matching(pattern: str, complaint: str) -> AfterValidator:
    def check(text: Text) -> Text:
        if not re.fullmatch(pattern, text) or text in KEYWORDS:
            raise ValueError(complaint)
        return text

    return AfterValidator(check)


Name = Annotated[Text, _matching(r"[^\W\d]\w*", "a name is one word of letters, digits and _")]
FileName = Annotated[Text, _matching(r"\w[\w.\-]*", "use letters, digits, dots and hyphens only")]
Clause = Annotated[Text, _matching(r"(?s).+", "name the clause, table or equation")]
Colour = Annotated[
    Text,
    _matching(
        r"red|orange|yellow|green|blue|purple|#[0-9a-fA-F]{6}",
        'use red, orange, yellow, green, blue, purple, or a code such as "#d7301f"',
    ),
]
Date = Annotated[Text, _matching(r"\d{4}-\d\d-\d\d", "write the date as 2018-03-01")]
Confirmation = Literal[
    "standard", "draft", "several_sources", "one_source", "recalled", "inferred", "chosen"
]


class Words(Model):
    """Text for people, in each language of the reports."""

    en: Text = Text()
    zh: Text = Text()

    def of(self, language: str) -> str:
        return getattr(self, language) or self.en or self.zh


Wording = Annotated[Words, short_for("en", "zh")]


class Member(Model):
    name: Text
    label: Wording | None = None
    aliases: Texts = Field(default=[], description="Other spellings accepted in users' tables.")
    colour: Colour | None = None


Members = Annotated[list[Annotated[Member, short_for("name")]], Field(min_length=1)]


class Described(Model):
    ref: Clause = Field(description="The clause, table or equation that this comes from.")
    label: Wording | None = None
    symbol: Text | None = None
    note: Wording | None = None


class Printed(Described):
    confirmed: Confirmation | None = Field(
        default=None,
        description="How the values were confirmed, where that differs from the file's.",
    )


class Constant(Printed):
    value: Text = Field(alias="is", description="A number with its unit.")


class Table(Printed):
    unit: Text | None = Field(default=None, description="The unit of the numbers in the rows.")
    gives: Text | None = Field(
        default=None, description="The scale, or the unit, of what the table gives."
    )
    bands: dict[Text, Text] | None = Field(default=None, description='Ranges: {III: "22 .. 30"}.')
    values: dict[Text, Text] | None = Field(
        default=None, description='Listed numbers: {high: "3, 4"}.'
    )
    factors: dict[Text, Any] | None = Field(default=None, description="A cell for each word.")
    by: Texts = Field(default=[], description="The scales or choices that select a factor.")
    sum: Text | None = Field(default=None, description="What the factors must add up to.")

    @model_validator(mode="after")
    def _one_kind(self) -> "Table":
        if sum(map(bool, (self.bands, self.values, self.factors))) != 1:
            raise ValueError("a table has one of `bands`, `values` and `factors`")
        if not self.factors and (self.by or self.sum):
            raise ValueError("`by` and `sum` go with `factors`")
        return self


class Document(Model):
    """What both kinds of file may hold."""

    format: Literal["1"]
    title: Wording | None = None
    effective: Date | None = Field(
        default=None, description="The day from which this edition applies."
    )
    caveat: Wording | None = Field(
        default=None, description="Said on the first page of every report."
    )
    confirmed: Confirmation | None = Field(
        default=None, description="How the values were confirmed."
    )
    counts: list[Annotated[Member, short_for("name")]] = Field(
        default=[], description="Things that are counted. Each becomes a unit of its own."
    )
    scales: dict[Name, Members] = Field(
        default={}, description="Ordered words, the most severe first."
    )
    choices: dict[Name, Members] = Field(default={}, description="Words with no order.")
    constants: dict[Name, Constant] = {}
    tables: dict[Name, Table] = {}


class Standard(Document):
    standard: FileName
    edition: FileName


class Typed(Described):
    unit: Text | None = None
    one_of: Text | None = Field(default=None, description="A scale, a set of choices, or yes_no.")

    @model_validator(mode="after")
    def _one_type(self) -> "Typed":
        if self.unit and self.one_of:
            raise ValueError("give `unit` or `one_of`, not both")
        return self


class Input(Typed):
    ref: Text = Field(default=Text(), description="The clause that asks for this input.")
    aliases: Texts = Field(default=[], description="Other headers under which tables give it.")
    unit_aliases: Texts = Field(
        default=[], description="Loose spellings that mean this input's unit."
    )
    range: Text | None = Field(default=None, description="A given value outside it is an error.")
    usual: Text | None = Field(default=None, description="A median size outside it is a finding.")
    credible: Text | None = Field(
        default=None, description="A median size outside it is taken for a mistake of unit."
    )
    otherwise: Text | None = Field(
        default=None, description="A formula for when no value is given."
    )
    default: Text | None = None
    additive: bool = Field(
        default=False, description="Shared out by area when a subject is divided."
    )
    yearly: bool = Field(
        default=False, description="May be given year by year, and is then averaged."
    )


class Cases(Model):
    """One formula, or with `by` a formula for each word of a reading or a choice."""

    by: Text | None = None
    formula: Any = Field(alias="is")


class Rule(Typed, Cases):
    pass


class Measured(Typed):
    ref: Text = Field(default=Text(), description="The clause that asks for this measurement.")
    request: Text = Field(alias="is", description="A measurement, such as area().")


class Scope(Model):
    inputs: dict[Name, Input] = {}
    measured: dict[Name, Measured] = {}
    rules: dict[Name, Rule] = {}


class Part(Scope):
    label: Wording | None = None
    of: Name | None = Field(
        default=None, description="The part that owns this one; else the subject."
    )
    pairs: list[Name] | None = Field(
        default=None, description="Two parts: a row for every pair of them."
    )
    links: dict[Name, Name] = Field(
        default={}, description="Inputs that name a row of another part."
    )
    belongs: Text | None = Field(default=None, description="How streamed rows find their subject.")
    counts_as: Text | None = Field(
        default=None, description="The unit in which `count` gives its rows."
    )


class Reading(Described):
    question: Wording
    choices: Annotated[dict[Text, Wording], Field(min_length=1)]
    default: Text
    reason: Wording


class Check(Described):
    when: Text | None = None
    require: Text
    before_grid: bool = Field(default=False, description="On a grid, check its regions instead.")
    otherwise: Wording = Field(alias="else", description="The finding where the check fails.")


class Example(Model):
    name: Text
    readings: dict[Text, Text] = {}
    given: dict[Text, Any]
    expect: Annotated[dict[Text, Text], Field(min_length=1)]


class Section(Model):
    title: Wording
    text: Wording | None = None
    show: Texts = Field(default=[], description="Values to tabulate for each subject.")


class GapClosing(Model):
    always: Literal["lower_bound", "round"] | None = None
    reading: Text | None = None


class Report(Model):
    subjects: Wording | None = Field(default=None, description="What they are called: regions.")
    columns: Texts = Field(default=[], description="The values in the table of results.")
    sections: list[Section] = []


class RuleFile(Document, Scope):
    rule_set: FileName
    version: FileName
    extends: Text | None = Field(
        default=None, description="A rule set that this file adds to and amends."
    )
    uses: dict[Name, Text] = Field(default={}, description="Standards: {std: name@edition}.")
    main: Text | None = Field(default=None, description="The result that a subject is judged by.")
    results: Texts = Field(default=[], description="The results in results.csv; else every rule.")
    close_gaps: Annotated[GapClosing, short_for("always")] | None = None
    readings: dict[Name, Reading] = {}
    parts: dict[Name, Annotated[Part, BeforeValidator(lambda part: part or {})]] = {}
    checks: dict[Name, Check] = {}
    report: Report = Field(default_factory=Report)
    examples: list[Example] = []
