"""Draws maps and charts, with their legends, as PNG: WPS and older Word show no SVG."""

import io
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass

import typst

from lrc.errors import refuse
from lrc.phrases import Phrase
from lrc.report.document import Block, Case, Document, Picture, Pictures
from lrc.report.formats.typesetting import compiling, literal
from lrc.report.formats.word.base import Base
from lrc.report.templating import render
from lrc.result.cover import LETTERHEADS

_DOTS_PER_INCH = 400
_EMU_PER_INCH = 914_400
# Of the width of the text, which counts only as far as an upright page's.
_MAP, _ALONE, _IN_A_PAIR = 0.88, 0.6, 0.47
_MOST_ROOM = 500


@dataclass(frozen=True)
class Image:
    """A picture that the file holds, and its size in Word's unit."""

    id: str
    width: int
    height: int


def add_images(
    base: Base, document: Document, stationery: Mapping[str, bytes]
) -> tuple[dict[int, Image], Image | None]:
    """Each picture's image by the picture's `id()`, and that of the letterhead."""
    room = min(base.room / 20, _MOST_ROOM)
    blocks = [*document.conclusion, *(b for chapter in document.chapters for b in chapter.blocks)]
    shares = [*([(document.map, _MAP)] if document.map else []), *_pictures(blocks)]
    files = {name: stationery[name] for name in LETTERHEADS if name in stationery}
    if not (shares or files):
        return {}, None
    values = {
        "language": document.front.language,
        "pictures": [(picture, round(room * share)) for picture, share in shares],
        "letterhead": next(iter(files), ""),
        "room": room,
    }
    source = render("docx/pictures.typ.j2", values, None, literal)
    try:
        with compiling(source, files) as compiler:
            pages = compiler.compile(format="png", ppi=_DOTS_PER_INCH)
    except typst.TypstError:
        if not files:
            raise
        refuse(Phrase("the letterhead is damaged"))
    assert pages
    images = [_added(base, png) for png in (pages if isinstance(pages, list) else [pages])]
    by_picture = {id(picture): image for (picture, _), image in zip(shares, images, strict=False)}
    return by_picture, images[-1] if files else None


def _pictures(blocks: Iterable[Block]) -> Iterator[tuple[Picture, float]]:
    for block in blocks:
        if isinstance(block, Case):
            yield from _pictures(block.blocks)
        elif isinstance(block, Pictures):
            share = _ALONE if len(block.pictures) == 1 else _IN_A_PAIR
            yield from ((picture, share) for picture in block.pictures)


def _added(base: Base, png: bytes) -> Image:
    id_, image = base.file.part.get_or_add_image(io.BytesIO(png))
    width, height = (n * _EMU_PER_INCH // _DOTS_PER_INCH for n in (image.px_width, image.px_height))
    return Image(id_, width, height)
