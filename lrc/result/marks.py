"""The mark by which a job knows its own unedited files, where no manifest lists them.

It is a comment in the file: a hash of the rest of the file, and of whose job it was.
"""

import hashlib
import os
from collections.abc import Iterable
from pathlib import Path

from lrc.errors import listing, refuse
from lrc.files import read_bytes
from lrc.phrases import Phrase

# The comment, and what it stands before, if not at the end: PDF/A allows nothing there.
_FORMS = {
    ".html": (b"<!-- lrc %s -->\n", b""),
    ".json": (b', "$comment": "lrc %s"\n', b"}"),
    ".pdf": (b"%%lrc %s\n", b"startxref"),
}


def marked(content: bytes, suffix: str, job: str) -> bytes:
    form, landmark = _FORMS[suffix]
    at = content.rindex(landmark)
    digest = hashlib.sha256(job.encode() + content).hexdigest().encode()
    return content[:at] + form % digest + content[at:]


def not_written_by(job: str, paths: Iterable[Path]) -> list[Path]:
    """Those that exist, and are not as this job wrote them."""
    return [p for p in paths if p.is_symlink() or (p.exists() and not _is_own(p, job))]


def _is_own(path: Path, job: str) -> bool:
    content, (form, landmark) = read_bytes(path), _FORMS[path.suffix]
    end = content.rfind(landmark)
    start = end - len(form % bytes(2 * hashlib.sha256().digest_size))
    return start > 0 and marked(content[:start] + content[end:], path.suffix, job) == content


def refuse_to_overwrite(paths: Iterable[Path]) -> None:
    if taken := list(paths):
        cause = Phrase(
            "this would overwrite files that hold other work: {files}",
            files=listing(taken),
        )
        refuse(cause, hint=Phrase("choose another place, or add --force to replace them"))


def write_over(path: Path, content: bytes) -> None:
    """The earlier file stays until the new one is whole. A link is replaced, and not followed."""
    path.parent.mkdir(parents=True, exist_ok=True)
    fresh = path.with_name(f".{path.name}.{os.getpid()}.new")
    try:
        fresh.write_bytes(content)
        fresh.replace(path)
    finally:
        fresh.unlink(missing_ok=True)
