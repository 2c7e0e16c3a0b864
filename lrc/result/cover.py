"""What a report's cover says, and the stationery that an office brings to it."""

from collections.abc import Mapping
from dataclasses import dataclass, field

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
