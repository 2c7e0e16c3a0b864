"""The shape of standard files and rule files. templates/keys.yaml says what each key means."""

from collections.abc import Iterator
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field, field_serializer, model_validator

from lrc.language.source.labels import Name, Wording, Words, matching
from lrc.language.source.report_schema import Report
from lrc.language.source.validation import Model, Texts, short_for
from lrc.language.source.yaml_tree import Text
from lrc.phrases import Phrase

FileName = Annotated[
    Text, matching(r"\w[\w.\-]*", Phrase("use letters, digits, dots and hyphens only"))
]
Clause = Annotated[Text, matching(r"(?s).+", Phrase("name the clause, table or equation"))]
Colour = Annotated[
    Text,
    matching(
        r"red|orange|yellow|green|blue|purple|#[0-9a-fA-F]{6}",
        Phrase('use red, orange, yellow, green, blue, purple, or a code such as "#d7301f"'),
    ),
]
Date = Annotated[Text, matching(r"\d{4}-\d\d-\d\d", Phrase("write the date as 2018-03-01"))]
Confirmation = Literal[
    "standard",
    "draft",
    "paper",
    "several_sources",
    "one_source",
    "recalled",
    "inferred",
    "chosen",
    "fitted",
    "unstated",
]
READ_IN_SOURCE = ("standard", "draft", "paper")


class Member(Model):
    """One word of a scale or a set of choices, or a thing that is counted."""

    name: Text
    label: Wording | None = None
    aliases: Texts = []
    colour: Colour | None = None


Members = Annotated[list[Annotated[Member, short_for("name")]], Field(min_length=1)]


class Described(Model):
    """An entry that has a clause and a label."""

    ref: Clause
    label: Wording | None = None
    symbol: Text | None = None
    note: Wording | None = None


class Printed(Described):
    """An entry whose values were read in a document."""

    confirmed: Confirmation | None = None
    range: Text | None = None


class Constant(Printed):
    """One number with its unit."""

    value: Text = Field(alias="is")


class Table(Printed):
    """A table of bands, of listed values, of factors, or of points to interpolate between."""

    unit: Text | None = None
    gives: Text | None = None
    bands: dict[Text, Text] | None = None
    values: dict[Text, Text] | None = None
    factors: dict[Text, Any] | None = None
    by: Texts = []
    sum: Text | None = None
    points: Texts = []
    results: Texts = []
    beyond: Literal["nearest", "missing"] | None = None

    @model_validator(mode="after")
    def _one_kind(self) -> "Table":
        if sum(map(bool, (self.bands, self.values, self.factors, self.points))) != 1:
            raise ValueError(Phrase("a table has one of `bands`, `values`, `factors` and `points`"))
        if len({bool(key) for key in (self.points, self.results, self.beyond)}) > 1:
            raise ValueError(Phrase("`points`, `results` and `beyond` go together"))
        if not self.factors and (self.by or self.sum):
            raise ValueError(Phrase("`by` and `sum` go with `factors`"))
        return self


class Document(Model):
    """What a standard and a rule file may both hold."""

    format: Literal["1"]
    title: Wording | None = None
    effective: Date | None = None
    caveat: Wording | None = None
    confirmed: Confirmation | None = None
    lists: dict[Name, Any] = {}
    counts: list[Annotated[Member, short_for("name")]] = []
    scales: dict[Name, Members] = {}
    choices: dict[Name, Members] = {}
    constants: dict[Name, Constant] = {}
    tables: dict[Name, Table] = {}


class Standard(Document):
    """A standard's file: its scales, constants and tables, with no formulas."""

    standard: FileName
    edition: FileName


class Typed(Described):
    """An entry whose value is a number in a unit, or a word."""

    unit: Text | None = None
    one_of: Text | None = None

    @model_validator(mode="after")
    def _one_type(self) -> "Typed":
        if self.unit and self.one_of:
            raise ValueError(Phrase("give `unit` or `one_of`, not both"))
        return self


class Input(Typed):
    """A value that the user's files give."""

    ref: Text = Text()
    group: Wording | None = None
    aliases: Texts = []
    near_aliases: dict[Text, Wording] = {}
    unit_aliases: Texts = []
    range: Text | None = None
    usual: Text | None = None
    credible: Text | None = None
    believable: Text | None = None
    otherwise: Text | None = None
    assumed: Text | None = None
    default: Text | None = None
    additive: bool = False
    yearly: bool = False
    fractions: bool = False

    @model_validator(mode="after")
    def _one_formula(self) -> "Input":
        if self.assumed and (self.otherwise or self.default):
            raise ValueError(Phrase("`assumed` stands in the place of `otherwise` and `default`"))
        return self

    @property
    def formula(self) -> Text | None:
        return self.otherwise if self.assumed is None else self.assumed


class Cases(Model):
    """One formula, or with `by` a formula for each word of a reading or a choice."""

    by: Text | None = None
    formula: Any = Field(alias="is")

    def cases(self) -> Iterator[tuple[str, Text]]:
        """Each formula, with the words under which it holds."""
        if self.by is None:
            yield "", self.formula
        for word, case in self.formula.items() if self.by else ():
            inner = Cases.model_validate({"is": case} if isinstance(case, str) else case).cases()
            yield from ((f"{self.by} = {word}, {more}".strip(", "), text) for more, text in inner)


class Rule(Typed, Cases):
    """A value that a formula gives."""

    confirmed: Confirmation | None = None
    range: Text | None = None
    believable: Text | None = None


class Measured(Typed):
    """A value that lrc measures in the data."""

    ref: Text = Text()
    request: Text = Field(alias="is")


class Scope(Model):
    """The inputs, measured values and rules of the subject or of a part."""

    inputs: dict[Name, Input] = {}
    measured: dict[Name, Measured] = {}
    rules: dict[Name, Rule] = {}
    ignores: Texts = []


class Part(Scope):
    """Rows that belong to the subject, such as its zones."""

    label: Wording | None = None
    of: Name | None = None
    pairs: list[Name] | None = None
    links: dict[Name, Name] = {}
    aliases: Texts = []
    presence: Literal["required", "optional"] | None = None
    inline: bool = False
    belongs: Text | None = None
    placed: Text | None = None
    counts_as: Text | None = None


class Layer(Model):
    """A raster that measurements read."""

    label: Wording | None = None
    unit: Text | None = None
    range: Text | None = None


class Reading(Described):
    """A question that the standard leaves open, and the ways to answer it."""

    question: Wording
    choices: Annotated[dict[Text, Wording], Field(min_length=1)]
    default: Text
    reason: Wording


class Check(Described):
    """A condition on a valid assessment."""

    of: Name | None = None
    when: Text | None = None
    require: Text
    caution: bool = False
    before_grid: bool = False
    otherwise: Wording = Field(alias="else")


class Measure(Described):
    """A protective measure: an input that can be changed, and its options."""

    sets: Text
    options: Annotated[list[Text], Field(min_length=1)]
    each: bool = False


class Example(Model):
    """A worked example: given values, and the results that they must have."""

    name: Wording
    readings: dict[Text, Text] = {}
    together: bool = False
    given: dict[Text, Any]
    expect: Annotated[dict[Text, Any], Field(min_length=1)]

    @property
    def written_name(self) -> Text:
        return self.name.en or self.name.zh

    @field_serializer("name")
    def _one_text(self, name: Words) -> str:
        return self.written_name


class GapClosing(Model):
    """How a value between two printed bands is classed."""

    always: Literal["lower_bound", "round"] | None = None
    reading: Text | None = None


class RuleFile(Document, Scope):
    """A rule file: the method that applies the tables of its standards."""

    rule_set: FileName
    version: FileName
    extends: Text | None = None
    uses: dict[Name, Text] = {}
    main: Text | None = None
    worse: Text | None = None
    results: Texts = []
    unread_columns: Literal["note", "finding"] = "note"
    grid: Text | None = None
    layers: dict[Name, Layer] = {}
    close_gaps: Annotated[GapClosing, short_for("always")] | None = None
    readings: dict[Name, Reading] = {}
    parts: dict[Name, Annotated[Part, BeforeValidator(lambda part: part or {})]] = {}
    checks: dict[Name, Check] = {}
    measures: dict[Name, Measure] = {}
    report: Report = Field(default_factory=Report)
    examples: list[Example] = []
