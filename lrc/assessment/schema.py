"""The keys of an assessment file, and how one is read."""

from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field, model_validator

from lrc.assessment.cover import CoverFile
from lrc.errors import Place, refuse
from lrc.language.source.labels import Wording
from lrc.language.source.validation import Model, Texts, short_for, validate
from lrc.language.source.yaml_tree import Block, Text, read_yaml
from lrc.phrases import Phrase
from lrc.readers.options import Options
from lrc.readers.strokes.rows import StrokeOptions

MOST_BYTES = 32 * 2**20


class NamedFile(Options):
    """A table or geodata file, with the options for reading it."""

    file: Text


class Joined(Options):
    """A file whose rows are matched to the subjects."""

    file: Text
    by: Literal["id", "name", "cell", "place"] | None = None
    within: Text | None = Field(default=None, description="How far a station's values hold.")
    method: Literal["nearest", "inverse_distance"] | None = None
    optional: bool = Field(default=False, description="Go on, with a finding, if it is absent.")
    matches: dict[Text, Text] = Field(
        default={}, description="An id or name in this file: the id of the subject that it means."
    )
    series: Text | None = Field(default=None, description="The input that year columns give.")

    @model_validator(mode="after")
    def _of_stations(self) -> "Joined":
        if self.by != "place" and (self.within is not None or self.method):
            raise ValueError(Phrase("`within` and `method` go with `by: place`"))
        return self


class PartFile(StrokeOptions):
    """The file of a part, or the files of its strokes with their period."""

    file: Annotated[Texts, Field(min_length=1)]
    first: Text | None = Field(default=None, alias="from")
    last: Text | None = Field(default=None, alias="to")
    covers: Annotated[NamedFile, short_for("file")] | None = Field(
        default=None, description="An outline of what the data cover."
    )
    set: dict[Text, Text] = {}


class RasterFile(Model):
    """A raster under `layers`."""

    file: Text
    unit: Text | None = Field(default=None, description="Per pixel, or per area for a density.")
    band: int | None = Field(default=None, ge=1)
    crs: Text | None = None
    no_data: Texts = []
    no_data_means: Text | None = Field(default=None, description="The value of no-data pixels.")
    optional: bool = False


class GridLines(Model):
    """The cell size and coordinate system of a grid."""

    size: Text
    crs: Text | None = None


class Acceptance(Model):
    """A doubt that the office has weighed, for these subjects or else for all."""

    finding: Text
    subjects: Texts = []
    reason: Wording


def _empty_as(kind: type) -> BeforeValidator:
    """A validator that reads a key whose lines were all commented out as empty."""
    return BeforeValidator(lambda value: kind() if value == "" else value)


def _part(value: Any) -> Any:
    return {"file": value} if isinstance(value, str | list) else value


class AssessmentFile(CoverFile):
    """All that an assessment file may state."""

    language: Literal["en", "zh"] = "en"
    rules: Text | None = None
    subjects: Any
    outlines: Annotated[Joined, short_for("file")] | None = None
    grid: Annotated[GridLines, short_for("size")] | None = None
    tables: Annotated[list[Annotated[Joined, short_for("file")]], _empty_as(list)] = []
    parts: Annotated[dict[Text, Annotated[PartFile, BeforeValidator(_part)]], _empty_as(dict)] = {}
    layers: Annotated[dict[Text, Annotated[RasterFile, short_for("file")]], _empty_as(dict)] = {}
    typed: Annotated[dict[Text, dict[Text, Text]], _empty_as(dict)] = {}
    set: Annotated[dict[Text, Text], _empty_as(dict)] = {}
    readings: Annotated[dict[Text, Text], _empty_as(dict)] = {}
    measures: Annotated[dict[Text, Any], _empty_as(dict)] = {}
    accept: Annotated[list[Acceptance], _empty_as(list)] = []
    costs: Annotated[dict[Text, dict[Text, Text]], _empty_as(dict)] = {}


@dataclass(frozen=True)
class Assessment:
    """An assessment file as it was read: its path, its bytes and what it states."""

    path: Path
    content: bytes
    file: AssessmentFile


def read_assessment(path: Path) -> Assessment:
    """The assessment in a file, or in a folder's assessment.yaml."""
    if (path / "assessment.yaml").is_file():
        path /= "assessment.yaml"
    if path.suffix.lower() in (".csv", ".xlsx", ".xls", ".geojson"):
        hint = Phrase(
            "grade one table with `lrc eval RULES TABLE`, or start from `lrc init region DIR`"
        )
        refuse(Phrase("this is a table, not an assessment file"), Place(str(path)), hint)
    tree, content = read_yaml(path, MOST_BYTES)
    if isinstance(tree, Block) and ("rule_set" in tree or "standard" in tree):
        hint = Phrase("name it under `rules:` in an assessment file, or with --rules")
        cause = Phrase("this is a rule file or a standard, not an assessment file")
        refuse(cause, Place(str(path)), hint)
    return Assessment(path, content, validate(AssessmentFile, tree))
