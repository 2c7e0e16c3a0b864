"""Opening users' files, with the operating system's complaints put in plain words."""

import codecs
import errno
import hashlib
import os
import re
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path, PurePosixPath, PureWindowsPath
from typing import TextIO

from lrc.errors import Place, closest, did_you_mean, refuse, row_place
from lrc.phrases import NOTHING, Phrase, explained

_CLOSE_IT = Phrase("close it in other programs")
_SYSTEM_REASONS = {
    **dict.fromkeys(
        (errno.EACCES, errno.EPERM, errno.EBUSY),
        Phrase("permission is lacking, or another program holds it open"),
    ),
    **dict.fromkeys((errno.ENOSPC, errno.EDQUOT, errno.EFBIG), Phrase("the disk is full")),
    **dict.fromkeys(
        (errno.EEXIST, errno.ENOTDIR), Phrase("a file stands where a folder is needed")
    ),
    errno.ENOENT: Phrase("it is not there"),
    errno.EISDIR: Phrase("it is a folder"),
    errno.EROFS: Phrase("the disk is read-only"),
    errno.ENAMETOOLONG: Phrase("its name is too long"),
    errno.EINVAL: Phrase("its name holds a character that is not allowed"),
    errno.EIO: Phrase("the disk or the network failed"),
}
# The legacy code pages that are told from Chinese, by chardet's names and by Python's.
_FOREIGN = {
    "cp1251": "cp1251",
    "cp932": "cp932",
    "cp949": "cp949",
    "big5": "cp950",
    "big5hkscs": "cp950",
}
# With fewer different characters, chardet takes one Chinese name in twenty for Korean or Big5.
_ENOUGH_TO_TELL = 10
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def require_file(path: Path, named_at: Place | None = None) -> None:
    with reading(path):
        if path.is_dir():
            refuse(Phrase("{path} is a folder, and a file is needed here", path=path), named_at)
        if not path.exists():
            siblings = [p.name for p in path.parent.iterdir()] if path.parent.is_dir() else []
            match = closest(path.name, siblings)
            refuse(Phrase("there is no file {path}", path=path), named_at, did_you_mean(match))


@contextmanager
def reading(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        cause = Phrase("{path} cannot be read: {reason}", path=path, reason=system_reason(error))
        refuse(cause, hint=_CLOSE_IT if isinstance(error, PermissionError) else NOTHING)


@contextmanager
def writing(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        cause = Phrase("{path} cannot be written: {reason}", path=path, reason=system_reason(error))
        refuse(cause, hint=_CLOSE_IT if isinstance(error, PermissionError) else NOTHING)


def system_reason(error: OSError) -> Phrase:
    """Why the operating system refused."""
    code = getattr(error, "winerror", None) or error.errno
    other = Phrase("the system refused, with code {code}", code=code or "?")
    return explained(error.strerror or error, _SYSTEM_REASONS.get(error.errno or 0, other))


@contextmanager
def replacing_file(path: Path, encoding: str) -> Iterator[TextIO]:
    """The earlier file stays until the new one is whole."""
    with writing(path):
        if path.exists() and not path.is_file():
            refuse(Phrase("{path} is not a file", path=path), hint=Phrase("choose another --out"))
        path.parent.mkdir(parents=True, exist_ok=True)
        fresh = path.with_name(f".{path.name[:40]}.{os.getpid()}.new")
        try:
            with fresh.open("w", encoding=encoding, newline="") as file:
                yield file
            fresh.replace(path)
        finally:
            fresh.unlink(missing_ok=True)


def is_litter(name: str) -> bool:
    """What file browsers and office programs leave in folders."""
    path = PurePosixPath(name)
    left = path.name in (".DS_Store", "Thumbs.db", "desktop.ini") or "__MACOSX" in path.parts
    return left or path.name.startswith(("~$", ".~lock.", "._"))


def stays_inside(name: str) -> bool:
    """Whether a listed name leads to a file inside its folder, on any system."""
    plain = name.isprintable() and "\\" not in name and name == PurePosixPath(name).as_posix()
    return plain and not PureWindowsPath(name).anchor and ".." not in name.split("/")


def read_bytes(path: Path) -> bytes:
    require_file(path)
    with reading(path):
        return path.read_bytes()


def sha256_of(path: Path) -> str:
    with reading(path), path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def detect_encoding(start: bytes, whole: bool = True) -> str:
    """The encoding that a file's bytes, or its first bytes, are in."""
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding
    even, odd = start[0:4096:2].count(0), start[1:4096:2].count(0)
    if max(even, odd) > min(len(start), 4096) / 10 + 2 * min(even, odd):
        return "utf-16-le" if odd > even else "utf-16-be"
    if _decoded(start, "utf-8", whole) is not None:
        return "utf-8"
    chinese = _decoded(start, "gb18030", whole)
    if chinese is not None and _reads_as_chinese(chinese) and not _is_western(start):
        is_telling = len(_beyond_ascii(chinese)) >= _ENOUGH_TO_TELL
        return (is_telling and foreign_encoding(start)) or "gb18030"
    # A damaged Chinese file would pass as Windows-1251 or 1252, which accept almost any byte.
    for encoding in () if _is_western(start) else ("utf-8", "gb18030"):
        text = start.decode(encoding, "replace")
        if sum("\u4e00" <= c <= "\u9fff" for c in text) > 2 * text.count("\ufffd") and (
            _reads_as_chinese(text)
        ):
            # Pairs of Cyrillic letters decode as Chinese too, but as rare characters.
            is_usual = 2 * len(_common_codes(text)) >= len(_beyond_ascii(text))
            return encoding if is_usual else foreign_encoding(start) or encoding
    return foreign_encoding(start) or "cp1252"


def foreign_encoding(start: bytes) -> str | None:
    """The Cyrillic, Japanese, Korean or Big5 code page that text in no Unicode seems to be in."""
    sample = b" ".join(re.findall(rb"(?:[\x80-\xff][\x30-\x7e]?){2,}", start[:200_000]))
    if not re.search(rb"[\x80-\xff]{2}|[\x81-\x9f].[\x81-\x9f]", sample) or _is_surely_chinese(
        sample
    ):
        return None
    import chardet

    known = ["gb18030", "cp1252", "cp1251", "cp932", "cp949", "big5hkscs"]
    lines = b"\n".join(line for line in start[:200_000].splitlines() if not line.isascii())
    guess = chardet.detect(lines, include_encodings=known, empty_input_encoding="cp1252")[
        "encoding"
    ]
    found = _FOREIGN.get(codecs.lookup(guess or "cp1252").name)
    return found if found and _decoded(start, found, whole=False) is not None else None


def is_guess(encoding: str) -> bool:
    """Whether a detected encoding is one that only the frequencies of characters point to."""
    return encoding in _FOREIGN.values()


def is_encoding(name: str) -> bool:
    try:
        b"\0\0\0\0".decode(name)
    except (LookupError, ValueError):
        return False
    return True


def decode(data: bytes, name: str, encoding: str) -> str:
    try:
        return data.decode(encoding).lstrip("\ufeff")
    except LookupError:
        refuse(
            Phrase("{encoding} is not an encoding", encoding=encoding),
            Place(name),
            Phrase("try utf-8, gb18030 or utf-16"),
        )
    except UnicodeError as error:
        line = data[: getattr(error, "start", 0)].count(b"\n") + 1
        refuse(
            Phrase("this line is not {encoding} text", encoding=encoding),
            row_place(name, line),
            Phrase("save the file as UTF-8, or state its `encoding`"),
        )


def _decoded(data: bytes, encoding: str, whole: bool) -> str | None:
    try:
        return codecs.getincrementaldecoder(encoding)().decode(data, final=whole)
    except UnicodeDecodeError:
        return None


def _beyond_ascii(text: str) -> Counter[str]:
    return Counter(re.sub(r"[\0-\x7f\ufffd]+", "", text[:200_000]))


def _is_western(data: bytes) -> bool:
    """Whether all that is not ASCII stands inside Latin words, as in São Paulo."""
    rest = re.sub(rb"(?<=[A-Za-z])[\xdf-\xff]{1,2}(?=[a-z])", b"", data[:200_000])
    return rest.isascii() and not data[:200_000].isascii()


def _is_surely_chinese(data: bytes) -> bool:
    """Whether nearly all is among GB2312's common characters, and some lies beyond Korean's."""
    text = data.decode("gb18030", "ignore")
    common, count = _common_codes(text), len(_beyond_ascii(text))
    return 5 * len(common) >= 4 * count and 8 * sum(code >= b"\xc9" for code in common) > count


def _common_codes(text: str) -> list[bytes]:
    """The codes of a text's different characters that are GB2312's signs or its first level."""
    codes = (character.encode("gb2312", "ignore") for character in _beyond_ascii(text))
    return [code for code in codes if b"\xa1" <= code < b"\xa4" or b"\xb0" <= code < b"\xd8"]


def _reads_as_chinese(text: str) -> bool:
    """An accented letter and its neighbour also decode as GB18030, but to a rare character."""
    foreign = _beyond_ascii(text)
    usual = sum(n for c, n in foreign.items() if c.encode("gb2312", "ignore"))
    return 2 * usual >= foreign.total()
