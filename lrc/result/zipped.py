"""A result folder that travels as a zip."""

import os
import shutil
import tempfile
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from lrc.errors import InputError, Place, Problem, quoted, refuse
from lrc.files import is_litter, stays_inside, writing
from lrc.phrases import Phrase, in_each_language, in_language
from lrc.readers.containers import MOST_UNPACKED_STREAM, Content, contents
from lrc.result.manifest import MANIFEST


def is_zip(path: Path) -> bool:
    return path.suffix.lower() == ".zip" and not path.is_dir()


@contextmanager
def unpacked(path: Path, write_back: bool = False) -> Iterator[Path]:
    """The result in a zip, as a temporary folder. A folder is given as it is.

    With `write_back`, the zip is replaced by what the folder then holds, if all goes well.
    """
    if not is_zip(path):
        yield path
        return
    members = _members(path)
    manifests = [name for name in members if name.rpartition("/")[2] == MANIFEST]
    top = min(manifests, key=len, default=MANIFEST).removesuffix(MANIFEST)
    if not manifests:
        hint = Phrase("name a folder that `lrc run` wrote")
        refuse(Phrase("{folder} holds no result", folder=path), hint=hint)
    if beside := [name for name in members if not name.startswith(top)]:
        cause = Phrase("the archive holds {name} beside the result", name=quoted(beside[0]))
        refuse(cause, Place(str(path)), Phrase("pack the result's folder alone"))
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch, "result")
        try:
            with writing(folder):
                for name, member in members.items():
                    _write(member, folder / name.removeprefix(top))
            yield folder
        except InputError as error:
            raise InputError(*(_renamed(p, folder, path) for p in error.problems)) from None
        if write_back:
            _pack(folder, top, path)


def _members(path: Path) -> dict[str, Content]:
    """The files by name. Refuses names that programs would unpack in different ways."""
    name, place = str(path), Place(str(path))
    inside = contents(path, name, MOST_UNPACKED_STREAM)
    if inside[0].name == name:
        refuse(Phrase("this is not the zip of a result"), place)
    # Some programs on Windows write backslashes, and mark a folder with one.
    named = ((one.name.removeprefix(f"{name}/").replace("\\", "/"), one) for one in inside)
    members = {inner: one for inner, one in named if not (inner.endswith("/") or is_litter(inner))}
    with zipfile.ZipFile(path) as archive:
        every = [entry.replace("\\", "/") for entry in archive.namelist()]
    # Litter is not unpacked here, but another program would put it where it leads.
    outside = [entry for entry in every if ".." in entry.split("/")]
    outside += [inner for inner in members if not stays_inside(inner) or ":" in inner]
    if outside:
        refuse(Phrase("{name} leads out of the archive", name=quoted(outside[0])), place)
    count = sum(not (entry.endswith("/") or is_litter(entry)) for entry in every)
    if count != len({inner.casefold() for inner in members}):
        refuse(Phrase("the archive holds two files of one name"), place)
    return members


def _write(member: Content, path: Path) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("xb") as file:
        file.writelines(member.blocks())


def _pack(folder: Path, top: str, path: Path) -> None:
    """The earlier zip stays until the new one is whole."""
    target = path.resolve()
    fresh = target.with_name(f".{target.name[:40]}.{os.getpid()}.new")
    with writing(path):
        try:
            with zipfile.ZipFile(fresh, "w", zipfile.ZIP_DEFLATED) as archive:
                for file in sorted(filter(Path.is_file, folder.rglob("*"))):
                    archive.write(file, top + file.relative_to(folder).as_posix())
            shutil.copymode(target, fresh)
            fresh.replace(target)
        finally:
            fresh.unlink(missing_ok=True)


def _renamed(problem: Problem, folder: Path, shown: Path) -> Problem:
    """A problem that names the zip, as the user knows nothing of the temporary folder."""

    def renamed(text: str) -> Phrase:
        return in_each_language(
            lambda language: in_language(text, language).replace(str(folder), str(shown))
        )

    place = problem.place and replace(problem.place, where=renamed(problem.place.where))
    return replace(problem, cause=renamed(problem.cause), place=place)
