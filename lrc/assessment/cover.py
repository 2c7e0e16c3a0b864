"""Who a report is from and for, and the office's own letterhead and templates."""

import io
import zipfile
from pathlib import Path
from typing import Literal

from lrc.errors import Place, listing, located, refuse
from lrc.files import is_litter, read_bytes, require_file
from lrc.language.source.labels import Wording, Words
from lrc.language.source.validation import Model, validate
from lrc.language.source.yaml_tree import Block, Text, place_of, read_yaml
from lrc.phrases import Phrase
from lrc.readers.times import parse_day
from lrc.result.cover import LETTERHEADS, NOT_WORD, OVERRIDABLE, SAVE_AS_WORD, WORD_TEMPLATE, Cover

_MOST_BYTES, _MOST_UNPACKED = 8 * 2**20, 64 * 2**20
_OF_WORD = (".docx", ".doc", ".docm", ".dot", ".dotx", ".dotm", ".wps", ".wpt")


class CoverFile(Model):
    """The keys of a report's cover, in an assessment file or a file of their own."""

    format: Literal["1"]
    title: Wording = Words()
    number: Wording = Words()
    client: Wording = Words()
    office: Wording = Words()
    assessor: Wording = Words()
    reviewer: Wording = Words()
    date: Text | None = None
    letterhead: Text | None = None
    templates: Text | None = None

    @property
    def day(self) -> str | None:
        """Its date, as in 2026-05-01."""
        with located(place_of(self.date)):
            return parse_day(self.date).isoformat() if self.date else None


def read_cover_file(path: Path) -> CoverFile:
    """The cover in a file. Of an assessment file, only the cover is read."""
    tree = read_yaml(path, _MOST_BYTES)[0]
    if isinstance(tree, Block) and "subjects" in tree:
        tree = Block({key: value for key, value in tree.items() if key in CoverFile.model_fields})
    return validate(CoverFile, tree)


def cover_of(file: CoverFile, folder: Path, language: str) -> Cover:
    """The cover in one language, with the letterhead and templates that it names."""
    stationery = _templates(file.templates, folder) if file.templates else {}
    if file.letterhead:
        picture = _read_limited(folder / file.letterhead.replace("\\", "/"), file.letterhead)
        names = [name for name, (mark, _) in LETTERHEADS.items() if mark in picture[:1024]]
        if not names:
            refuse(Phrase("a letterhead is a PNG, JPEG or SVG picture"), file.letterhead.place)
        stationery[names[0]] = picture
    people = (file.number, file.client, file.office, file.assessor, file.reviewer)
    number, client, office, assessor, reviewer = (str(words.of(language)) for words in people)
    return Cover(number, client, office, assessor, reviewer, file.day or "", stationery)


def _templates(written: Text, folder: Path) -> dict[str, bytes]:
    root = folder / written.replace("\\", "/")
    if root.is_file() and root.suffix.lower() in _OF_WORD:
        return {WORD_TEMPLATE: _read_word_file(root, written)}
    if not root.is_dir():
        hint = Phrase("start one with `lrc templates DIR`")
        refuse(Phrase("there is no folder {folder}", folder=root), written.place, hint)
    found, word_files = {}, []
    for path in sorted(root.rglob("*")):
        name = path.relative_to(root).as_posix()
        if not path.is_file() or is_litter(name):
            continue
        if path.suffix.lower() in _OF_WORD:
            word_files.append(name)
            found[WORD_TEMPLATE] = _read_word_file(path, written)
        elif name in OVERRIDABLE:
            found[name] = _read_limited(path, written)
        else:
            cause = Phrase("{path} is no template, and would not be used", path=path)
            names = listing([*OVERRIDABLE, WORD_TEMPLATE], len(OVERRIDABLE) + 1)
            hint = Phrase("those that an office can replace are {names}", names=names)
            refuse(cause, written.place, hint)
    if len(word_files) > 1:
        cause = Phrase(
            "{folder} holds several Word files: {files}", folder=root, files=listing(word_files)
        )
        refuse(cause, written.place, Phrase("keep the one whose styles the report is to have"))
    return found


def _read_word_file(path: Path, named_at: Text) -> bytes:
    content = _read_limited(path, named_at)
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            sizes = {member.filename: member.file_size for member in archive.infolist()}
    except (zipfile.BadZipFile, ValueError, NotImplementedError):
        sizes = {}
    if path.suffix.lower() != ".docx" or not any(name.startswith("word/") for name in sizes):
        refuse(NOT_WORD, Place(str(path)), SAVE_AS_WORD)
    _refuse_large(path, sum(sizes.values()), _MOST_UNPACKED, named_at)
    return content


def _read_limited(path: Path, named_at: Text) -> bytes:
    require_file(path, named_at.place)
    _refuse_large(path, path.stat().st_size, _MOST_BYTES, named_at)
    return read_bytes(path)


def _refuse_large(path: Path, size: int, limit: int, named_at: Text) -> None:
    if size > limit:
        most = limit // 2**20
        cause = Phrase("{path} is larger than the limit of {most} MiB", path=path, most=most)
        refuse(cause, named_at.place)
