"""Plain, zipped and gzipped files as streams of bytes or lines, unpacked within a limit."""

import gzip
import io
import re
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import IO, NoReturn, cast

from lrc.errors import Place, quoted, refuse, row_place, suggest
from lrc.files import detect_encoding, is_litter, reading, require_file
from lrc.phrases import Phrase, explained

MOST_UNPACKED = 512 * 2**20
MOST_UNPACKED_STREAM = 8 * 2**30
# The first four bytes of each kind of file.
ZIP, OLD_EXCEL, PARQUET = b"PK\3\4", b"\xd0\xcf\x11\xe0", b"PAR1"
GEOPACKAGE, SHAPEFILE = b"SQLi", b"\0\0\x27\x0a"
LONGEST_LINE = 2**20
_README = re.compile(r"(^|/)(\w*说明|read_?me)\.txt$|\.(docx?|pdf|md)$", re.I)
_BLOCK = 2**20
_UTF8_NAME = 0x800
_DAMAGED = (zipfile.BadZipFile, gzip.BadGzipFile, zlib.error, EOFError, NotImplementedError)
_UNKNOWN_PACKING = Phrase("it is packed by a method that is not known")
_NOT_UNPACKED = Phrase("it cannot be unpacked")


@dataclass(frozen=True)
class Content:
    """One file, which may lie inside another."""

    name: str
    path: Path
    opener: Callable[[], IO[bytes]]
    limit: int | None = None

    @contextmanager
    def open(self) -> Iterator[IO[bytes]]:
        with reading(self.path), unpacking(self.name), self.opener() as stream:
            yield stream

    def start(self, size: int = 4096) -> bytes:
        with self.open() as stream:
            return stream.read(size)

    def blocks(self, most: int = 0) -> Iterator[bytes]:
        size = 0
        with self.open() as stream:
            while block := stream.read(most or _BLOCK):
                size += len(block)
                if self.limit and size > self.limit:
                    _refuse_too_large(self.name, self.limit)
                yield block

    def whole(self) -> bytes:
        return b"".join(self.blocks())

    def encoding(self) -> str:
        """Its encoding, by the first block that is not plain ASCII, however late it comes."""
        block = self.telling_block()
        return detect_encoding(block, whole=len(block) < _BLOCK)

    def telling_block(self) -> bytes:
        return next((b for b in self.blocks() if not b.isascii() or b"\0" in b), b"")

    def lines(self, encoding: str, first: int = 1) -> Iterator[str]:
        size = 0
        with self.open() as stream:
            try:
                text = io.TextIOWrapper(stream, encoding, "surrogateescape", newline="")
                for row, line in enumerate(
                    iter(partial(text.readline, LONGEST_LINE + 2), ""), first
                ):
                    size += len(line)
                    if self.limit and size > self.limit:
                        _refuse_too_large(self.name, self.limit)
                    if len(line) > LONGEST_LINE or "\0" in line or not line.isascii():
                        self._check_line(line, row, encoding)
                    yield line.lstrip("\ufeff").rstrip("\x1a")
            except LookupError:
                cause = Phrase("{encoding} is not an encoding", encoding=encoding)
                hint = Phrase("try utf-8 or gb18030")
                refuse(cause, Place(self.name), hint)
            except UnicodeError:
                cause = Phrase("this is not {encoding} text", encoding=encoding)
                hint = Phrase("state its `encoding`")
                refuse(cause, Place(self.name), hint)

    def _check_line(self, line: str, row: int, encoding: str) -> None:
        is_long = 4 * len(line) > LONGEST_LINE and (
            len(line.rstrip("\r\n").encode(encoding, "replace")) > LONGEST_LINE
        )
        if is_long or "\0" in line:
            cause = Phrase("this is not a table of text")
            if "\0" not in line:
                cause = Phrase("this line is longer than the limit of 1 MiB")
            hint = Phrase("save it as CSV or as an Excel workbook")
            refuse(cause, row_place(self.name, row), hint)
        try:
            line.encode()
        except UnicodeError:
            hint = Phrase("save the file as UTF-8, or state its `encoding`")
            cause = Phrase("this row is not {encoding} text", encoding=encoding)
            refuse(cause, row_place(self.name, row), hint)


def contents(path: Path, name: str, limit: int) -> list[Content]:
    """The file itself, or the files in it. A workbook is a zip archive too, but stays whole."""
    require_file(path)
    plain = Content(name, path, lambda: path.open("rb"))
    start = plain.start(4)
    if start.startswith(b"\x1f\x8b"):
        with plain.open() as stream:
            stream.seek(max(0, path.stat().st_size - 4))
            if limit < int.from_bytes(stream.read(4), "little") < 1100 * stream.tell():
                _refuse_too_large(name, limit)
        return [Content(name, path, lambda: cast(IO[bytes], gzip.open(path)), limit)]
    if start not in (ZIP, b"PK\5\6"):
        return [plain]
    with plain.open() as stream:
        entries = checked_entries(stream, name, limit)
    if "[Content_Types].xml" in entries or "mimetype" in entries:
        return [plain]
    if not entries:
        refuse(Phrase("the archive is empty"), Place(name))
    return [
        Content(f"{name}/{inner}", path, partial(_open_member, path, entry), limit)
        for inner, entry in sorted(entries.items())
    ]


def chosen_members(inside: list[Content], name: str, member: str | None) -> list[Content]:
    """The stated member of an archive, or else all but its read-me files."""
    members = {content.name.removeprefix(f"{name}/"): content for content in inside}
    if member is not None and member not in members:
        cause = Phrase("there is no {member} in it", member=quoted(member))
        refuse(cause, Place(name), suggest(member, members))
    if member is not None:
        return [members[member]]
    return [content for inner, content in members.items() if not _README.search(inner)] or inside


def checked_entries(stream: IO[bytes], name: str, limit: int) -> dict[str, zipfile.ZipInfo]:
    """A zip archive's files by name. Refuses one that is too large or has a password."""
    with unpacking(name), zipfile.ZipFile(stream) as archive:
        entries = {_name_of(entry): entry for entry in archive.infolist() if not entry.is_dir()}
    if sum(entry.file_size for entry in entries.values()) > limit:
        _refuse_too_large(name, limit)
    if any(entry.flag_bits & 1 for entry in entries.values()):
        refuse(Phrase("the archive has a password"), Place(name), Phrase("unpack it first"))
    return {inner: entry for inner, entry in entries.items() if not is_litter(inner)}


def _name_of(entry: zipfile.ZipInfo) -> str:
    """A member's name. Chinese Windows writes names in GBK, and does not mark them."""
    if entry.flag_bits & _UTF8_NAME:
        return entry.filename
    raw = entry.filename.encode("cp437", "replace")
    return raw.decode(detect_encoding(raw), "replace")


def _open_member(path: Path, entry: zipfile.ZipInfo) -> IO[bytes]:
    with zipfile.ZipFile(path) as archive:
        return archive.open(entry)


@contextmanager
def unpacking(name: str) -> Iterator[None]:
    try:
        yield
    except _DAMAGED as error:
        is_unknown = isinstance(error, NotImplementedError)
        reason = explained(error, _UNKNOWN_PACKING if is_unknown else _NOT_UNPACKED)
        cause = Phrase("the file is damaged or cut short: {reason}", reason=reason)
        refuse(cause, Place(name), Phrase("copy or save it again"))


def _refuse_too_large(name: str, limit: int) -> NoReturn:
    cause = Phrase("it unpacks to more than the limit of {limit:,} MiB", limit=limit // 2**20)
    refuse(cause, Place(name), Phrase("unpack it first, or split it"))
