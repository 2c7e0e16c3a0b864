"""What a user can say about a file where it does not speak for itself."""

from typing import ClassVar, Literal

from pydantic import Field

from lrc.language.source.validation import Model, Texts
from lrc.language.source.yaml_tree import Text


class Options(Model):
    """How to read one file, as an assessment or a command's flags state it."""

    keeps_zeros: ClassVar[bool] = False

    columns: dict[Text, Text] = Field(
        default={}, description="Our name: their header, or empty for none."
    )
    units: dict[Text, Text] = Field(
        default={}, description="Our name: the unit that its numbers are in."
    )
    no_data: Texts = Field(
        default=[], description="Cells that stand for a missing value, such as -9999."
    )
    encoding: Text | None = None
    separator: Literal[",", ";", "|", "tab", "space"] | None = None
    decimal: Literal["point", "comma"] | None = None
    date_order: Literal["dmy", "mdy"] | None = None
    header_row: int | None = Field(default=None, ge=1)
    sheet: Text | None = Field(default=None, description="The sheet of a workbook.")
    layer: Text | None = Field(
        default=None, description="The layer of a GeoPackage, geodatabase, KML or TopoJSON."
    )
    member: Text | None = Field(default=None, description="The file inside a zip archive.")
    crs: Text | None = Field(default=None, description="For geodata that do not state their own.")
    datum: Literal["gcj-02", "bd-09"] | None = None


class AsPrinted(Options):
    """Options for a table whose digits matter: a workbook's 1, shown as 1.00, is read as 1.00."""

    keeps_zeros: ClassVar[bool] = True
