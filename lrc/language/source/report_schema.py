"""The shape of a rule file's `report`."""

from typing import Annotated, Literal

from pydantic import Field

from lrc.language.source.labels import Name, Wording
from lrc.language.source.validation import Model, Texts
from lrc.language.source.yaml_tree import Text


class Curves(Model):
    """A chart of values along one input, with a curve for each option of another."""

    along: Text
    upto: Text
    each: Text
    options: Annotated[list[Text], Field(min_length=1)]
    fixed: dict[Name, Text] = {}


class Paragraph(Model):
    """A paragraph of a letter, which may depend on a condition."""

    when: Text | None = None
    text: Wording


class Letter(Model):
    """A short report for each subject."""

    title: Wording
    paragraphs: list[Paragraph] = []
    show: Texts = []
    around: Text | None = None
    radius: Text | None = None
    limits: list[Wording] = []


class MatrixRow(Model):
    """A row of a matrix, with a formula for each cell."""

    title: Wording
    cells: Annotated[list[Text], Field(min_length=1)]


class Matrix(Model):
    """Values of a subject in rows and columns."""

    when: Text | None = None
    columns: list[Wording]
    rows: list[MatrixRow]
    ranked: bool = False


class Section(Model):
    """A section that the rule file adds to the report."""

    title: Wording
    text: Wording | None = None
    show: Texts = []
    rows: Text | None = None
    total: Text | None = None
    times: Text | None = None
    vary: Text | None = None
    sum_by: Text | None = None
    recurrence: Text | None = None
    dots: Text | None = None
    drivers: bool = False
    smooth: bool = False
    curves: Curves | None = None
    matrix: Matrix | None = None


class Classes(Model):
    """The classes in which a map shows a number."""

    breaks: Texts = []
    apart: Text | None = None


class Report(Model):
    """What the report of a rule set shows."""

    subjects: Wording | None = None
    verdicts: dict[Literal["yes", "no"], Wording] = {}
    columns: Texts = []
    summary: Texts = []
    maps: Texts = []
    classes: dict[Name, Classes] = {}
    sections: list[Section] = []
    letter: Letter | None = None
