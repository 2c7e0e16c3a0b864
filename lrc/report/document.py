"""What a report says, as plain values. HTML, PDF and Word show the same document.

Templates get nothing else, so an office's template cannot reach a file or a result through it.
"""

from dataclasses import dataclass, field
from typing import Any, ClassVar, Literal, TypeAlias

from lrc.explain.tree import Line
from lrc.report.palette import Shade

Align: TypeAlias = Literal["left", "center", "right"]
Style: TypeAlias = Literal["", "strong", "aside", "alarm", "caution", "code", "marked", "lines"]


@dataclass(frozen=True)
class Cell:
    """A piece of text. `note` goes under it, and `clause` and `code` after it.

    It may lead to a `subject`'s steps or to a `chapter`. `order` is what a table sorts it by.
    A `mark` says that it is in doubt: it leads a `caution`, and follows anything else.
    """

    text: str
    note: str = ""
    clause: str = ""
    code: str = ""
    digest: str = ""
    style: Style = ""
    shade: Shade | None = None
    subject: int | None = None
    chapter: str = ""
    order: float | None = None
    mark: str = ""


@dataclass(frozen=True)
class Paragraph:
    """A block of running text."""

    kind: ClassVar = "paragraph"
    content: Cell


@dataclass(frozen=True)
class Heading:
    """A heading inside a chapter."""

    kind: ClassVar = "heading"
    content: Cell


@dataclass(frozen=True)
class Items:
    """A list, with bullets or numbers, in a box or in small print. `doubts` start with a head."""

    kind: ClassVar = "items"
    entries: list[Cell]
    look: Literal["bullets", "numbers", "boxed", "small", "doubts"] = "bullets"


@dataclass(frozen=True)
class Column:
    """A table's column.

    `share` is its part of the spare width. `script_column` names its values for the script.
    """

    label: str
    unit: str = ""
    align: Align = "left"
    share: int = 0
    script_column: str = ""
    is_symbol: bool = False


@dataclass(frozen=True)
class ReportTable:
    """A table of cells.

    `anchors` are the subjects whose links lead to a row, by the row's position. Word gives it a
    caption, which is its `title` or else the heading above it.
    """

    kind: ClassVar = "table"
    columns: list[Column]
    rows: list[list[Cell]]
    sortable: bool = False
    anchors: dict[int, int] = field(default_factory=dict)
    title: str = ""


@dataclass(frozen=True)
class Count:
    """One line of a tally: a result, how many subjects have it, and a `mark` for those in doubt."""

    label: str
    shade: Shade
    count: int
    share: float
    names: list[Cell]
    mark: str = ""


@dataclass(frozen=True)
class Tally:
    """How many subjects came to each result."""

    kind: ClassVar = "tally"
    counts: list[Count]
    headings: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class Key:
    """One entry of a legend. `swatch` is its SVG."""

    label: str
    swatch: str


@dataclass(frozen=True)
class Picture:
    """A map or a chart. `svg` is markup that lrc made, with all of a user's text escaped."""

    title: str
    svg: str
    legend: list[Key]
    note: str = ""


@dataclass(frozen=True)
class Pictures:
    """Maps or charts that stand side by side."""

    kind: ClassVar = "pictures"
    pictures: list[Picture]


@dataclass(frozen=True)
class Steps:
    """A subject's steps. With no `headline` it stands open, as a part of the text around it."""

    kind: ClassVar = "steps"
    lines: list[Line]
    subject: int | None = None
    headline: Cell | None = None
    firmness: list[tuple[int, str]] = field(default_factory=list)


@dataclass(frozen=True)
class Case:
    """What is said of one subject, kept together."""

    kind: ClassVar = "case"
    subject: int
    verdict: Cell
    headline: str
    blocks: list["Block"]


Block: TypeAlias = Paragraph | Heading | Items | ReportTable | Tally | Pictures | Steps | Case


@dataclass(frozen=True)
class Chapter:
    """A titled run of blocks. Links lead to it by its `key`."""

    key: str
    title: str
    blocks: list[Block]


@dataclass(frozen=True)
class Signature:
    """What a report shows of its signature. It has a `role` if others sign in turn."""

    signer: str
    issuer: str
    fingerprint: str
    time: str
    is_trial: bool
    role: str = ""


@dataclass(frozen=True)
class CoverPage:
    """What the cover and the footer show. `facts` are labelled lines, such as the client.

    A brief report has a head in the place of a cover, and no contents.
    """

    language: str
    title: str
    kind: str
    office: str
    number: str
    date: str
    facts: list[tuple[str, str]]
    rules: str
    is_modified: bool
    status: str
    is_signed: bool
    made_with: str
    is_brief: bool = False
    doubt: str = ""
    is_in_turn: bool = False


@dataclass(frozen=True)
class Document:
    """A whole report. `front` is its cover, under the name that offices' templates know.

    `legends` are those of the map's other layers, and `page_data` is data for the page's script.
    """

    front: CoverPage
    conclusion: list[Block]
    chapters: list[Chapter]
    map: Picture | None = None
    legends: list[Picture] = field(default_factory=list)
    page_data: dict[str, Any] = field(default_factory=dict)

    @property
    def anchored(self) -> list[int]:
        """The subjects that a link can lead to."""
        blocks = [block for chapter in self.chapters for block in chapter.blocks]
        own = [block.subject for block in blocks if isinstance(block, Steps | Case)]
        rows = [
            at
            for block in blocks
            if isinstance(block, ReportTable)
            for at in block.anchors.values()
        ]
        return [subject for subject in (*own, *rows) if subject is not None]


def paragraph(text: str, style: Style = "") -> Paragraph:
    return Paragraph(Cell(text, style=style))


def heading(text: str, clause: str = "") -> Heading:
    return Heading(Cell(text, clause=clause))
