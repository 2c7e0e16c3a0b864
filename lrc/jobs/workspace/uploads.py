"""Uploaded files, which wait in a hidden folder of the workspace until their form is sent."""

import re
import secrets
import shutil
import stat
import time
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import IO, NoReturn

from lrc import progress
from lrc.errors import Place, quoted, refuse
from lrc.files import is_litter, reading, writing
from lrc.jobs.workspace.folders import Workspace
from lrc.jobs.workspace.names import relative_name
from lrc.phrases import Phrase
from lrc.readers.containers import MOST_UNPACKED_STREAM, checked_entries, unpacking

MOST_BYTES = MOST_UNPACKED_STREAM
_PARTIAL = ".partial"
_KEPT_FOR = 7 * 24 * 3600


@dataclass(frozen=True)
class Uploads:
    """The files that were dropped on one control. `batch` is the name that its page made up."""

    workspace: Workspace
    batch: str

    @property
    def path(self) -> Path:
        if not re.fullmatch(r"[0-9a-z]{8,40}", self.batch):
            refuse(Phrase("no file was given"), hint=Phrase("choose one, or drop it here"))
        return self.workspace.hidden("incoming") / self.batch

    def files(self) -> list[Path]:
        found = (path for path in sorted(self.path.rglob("*")) if path.is_file())
        return [path for path in found if path.suffix != _PARTIAL and not is_litter(path.name)]

    def only_file(self) -> Path:
        """The last one that was dropped."""
        if not (files := self.files()):
            refuse(Phrase("no file was given"), hint=Phrase("choose one, or drop it here"))
        return max(files, key=lambda path: path.stat().st_mtime_ns)

    def path_for(self, name: str, size: int) -> Path:
        """Refuses a file that would not be taken, before any of it is sent."""
        path = self.path / relative_name(name)
        if size > MOST_BYTES:
            most = MOST_BYTES // 2**30
            cause = Phrase(
                "{name} is larger than the limit of {most} GiB", name=quoted(name), most=most
            )
            refuse(cause, hint=Phrase("split it into several files"))
        _refuse_unless_room(name, size, self.workspace.root)
        return path

    @contextmanager
    def receiving(self, name: str, size: int) -> Iterator[IO[bytes]]:
        """The file to write into. It gets its name only once it is whole."""
        path = self.path_for(name, size)
        partial = path.with_name(path.name + _PARTIAL)
        with writing(Path(name)):
            path.parent.mkdir(parents=True, exist_ok=True)
            try:
                with partial.open("wb") as file:
                    yield file
                partial.replace(path)
            finally:
                partial.unlink(missing_ok=True)

    def discard(self) -> None:
        shutil.rmtree(self.path, ignore_errors=True)


def for_download(workspace: Workspace, name: str) -> Path:
    """Where a job writes a file that the browser will fetch. It goes with old uploads."""
    folder = workspace.hidden("incoming") / secrets.token_hex(8)
    with writing(folder):
        folder.mkdir(parents=True)
    return folder / name


def clear_old_uploads(workspace: Workspace) -> None:
    """Removes the copies that were uploaded long ago, for forms that were never sent."""
    for path in workspace.hidden("incoming").glob("*"):
        if path.stat().st_mtime < time.time() - _KEPT_FOR:
            shutil.rmtree(path, ignore_errors=True)


def unpack(archive: Path, folder: Path) -> None:
    """Unpacks a zip archive. If one member is refused, none is written."""
    with reading(archive), archive.open("rb") as stream:
        entries = checked_entries(stream, archive.name, MOST_BYTES)
    members = {relative_name(name): entry for name, entry in entries.items()}
    for name, entry in members.items():
        if stat.S_ISLNK(entry.external_attr >> 16):
            _refuse_link(name, archive)
    _refuse_unless_room(archive.name, sum(e.file_size for e in members.values()), archive.parent)
    with writing(folder), unpacking(archive.name), zipfile.ZipFile(archive) as opened:
        for done, (name, entry) in enumerate(members.items()):
            progress.report("w_unpacking", done, len(members))
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            with opened.open(entry) as source, (folder / name).open("wb") as target:
                shutil.copyfileobj(source, target)


def _refuse_link(name: str, archive: Path) -> NoReturn:
    cause = Phrase("{name} is a link, and could point outside the workspace", name=quoted(name))
    refuse(cause, Place(archive.name), Phrase("pack the file itself"))


def _refuse_unless_room(name: str, size: int, folder: Path) -> None:
    if shutil.disk_usage(folder).free < size:
        refuse(Phrase("the disk has no room for {name}", name=quoted(name)))
