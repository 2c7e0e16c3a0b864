"""The shades behind the colour names that a standard gives its grades."""

from collections.abc import Sequence
from dataclasses import dataclass

_NAMED = {
    "red": "#d7261e",
    "orange": "#f58a1f",
    "yellow": "#f7d938",
    "green": "#2e8b57",
    "blue": "#2b6cc4",
    "purple": "#7b3fa0",
}
_TEXTURES = ("crossed", "rising", "dotted", "", "level", "upright")
# For results that have no colours of their own: one hue, so that none passes for an official one.
_DARK, _LIGHT = (88, 52, 148), (226, 220, 240)


@dataclass(frozen=True)
class Shade:
    """A fill for a chip or a map.

    A colour that a standard or a verdict names has a texture too, so that it reads in grey.
    """

    fill: str
    texture: str = ""

    @property
    def paint(self) -> str:
        """The fill, as a picture refers to it."""
        return f"url(#{self.texture}{self.fill[1:]})" if self.texture else self.fill

    @property
    def channels(self) -> tuple[int, ...]:
        return tuple(bytes.fromhex(self.fill[1:]))

    @property
    def ink(self) -> str:
        """The text colour that reads on it."""
        red, green, blue = self.channels
        return "#ffffff" if 0.299 * red + 0.587 * green + 0.114 * blue < 140 else "#1a1a1a"


UNDECIDED = Shade("#f1f2f4", "falling")


def shades(colours: Sequence[str | None]) -> list[Shade]:
    def ramp(position: int) -> str:
        along = position / max(1, colours.count(None) - 1)
        return (
            "#"
            + bytes(round(d + (li - d) * along) for d, li in zip(_DARK, _LIGHT, strict=True)).hex()
        )

    return [
        Shade(
            _NAMED.get(colour, colour), _TEXTURES[at % len(_TEXTURES)] if all(colours) else "dotted"
        )
        if colour
        else Shade(ramp(colours[:at].count(None)))
        for at, colour in enumerate(colours)
    ]
