"""Hands values and files to Typst, which sets the PDF and draws the pictures of a Word file."""

import tempfile
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import typst
from markupsafe import Markup

from lrc.report.formats.fonts import FONT_FOLDER, with_known_glyphs

_ESCAPES = str.maketrans({"\\": "\\\\", '"': '\\"', "\n": "\\n"})


@contextmanager
def compiling(source: str, files: Mapping[str, bytes]) -> Iterator[typst.Compiler]:
    """A compiler that can read nothing outside a folder which holds just these files."""
    with tempfile.TemporaryDirectory() as folder:
        for name, content in {**files, "main.typ": source.encode()}.items():
            Path(folder, name).write_bytes(content)
        yield typst.Compiler(
            str(Path(folder, "main.typ")),
            root=folder,
            font_paths=[str(FONT_FOLDER)],
            ignore_system_fonts=True,
        )


def literal(value: Any) -> Markup:
    """A printed value as a Typst literal.

    Whatever a template prints is a Typst value, so no text of a user's is ever markup.
    """
    if isinstance(value, Markup):
        return value
    if value is None or isinstance(value, bool | int | float):
        return Markup("none" if value is None else str(value).lower())
    return Markup('"' + with_known_glyphs(str(value)).translate(_ESCAPES) + '"')
