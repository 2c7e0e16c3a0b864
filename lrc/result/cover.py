"""What a report's cover says, and the stationery that an office brings to it."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from lrc.phrases import Phrase

STATIONERY = "templates"
# By the name under which it is stored: what shows in its first bytes, and its media type.
LETTERHEADS = {
    "letterhead.png": (b"\x89PNG", "image/png"),
    "letterhead.jpg": (b"\xff\xd8\xff", "image/jpeg"),
    "letterhead.svg": (b"<svg", "image/svg+xml"),
}
# These, and the values that they are given, stay from release to release.
OVERRIDABLE = (
    *("html/cover.html.j2", "html/footer.html.j2", "html/office.css"),
    *("pdf/cover.typ.j2", "pdf/footer.typ.j2", "pdf/office.typ.j2"),
)
# An office's Word file is stored under this name, whatever its own.
WORD_TEMPLATE = "docx/office.docx"
NOT_WORD = Phrase("the office's Word file cannot be read")
SAVE_AS_WORD = Phrase("open it in Word or WPS, and save it as a .docx with no password")


@dataclass(frozen=True)
class Cover:
    """The texts of a cover in one language, and the files of its letterhead and templates."""

    number: str = ""
    client: str = ""
    office: str = ""
    assessor: str = ""
    reviewer: str = ""
    date: str = ""
    stationery: Mapping[str, bytes] = field(default_factory=dict)

    def stated(self) -> dict[str, str]:
        return {key: text for key, text in vars(self).items() if text and isinstance(text, str)}
