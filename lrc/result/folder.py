"""A result folder appears whole or not at all, and replaces nothing that it should not."""

import shutil
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from lrc.errors import listing, refuse
from lrc.files import is_litter, writing
from lrc.phrases import Phrase
from lrc.result.manifest import MANIFEST, SIGNATURE, read_manifest
from lrc.result.staging import beside, recover

REPORT, PDF = "report.html", "report.pdf"
_CHOOSE_ANOTHER = Phrase("choose another --out")


def refuse_to_replace(
    folder: Path, force: bool, needed: Iterable[Path] = (), hint: Phrase = _CHOOSE_ANOTHER
) -> None:
    """Refuses a folder that a new result must not replace.

    `needed` are the run's own inputs, which no flag may destroy.
    """
    with writing(folder):
        recover(folder.resolve())
        if not folder.exists():
            return
        if not folder.is_dir():
            cause = Phrase("{folder} is a file, and a folder is needed", folder=folder)
            refuse(cause, hint=_CHOOSE_ANOTHER)
        for path in (Path.cwd(), *needed):
            if path.resolve().is_relative_to(folder.resolve()):
                refuse(_cannot_replace(folder, path), hint=hint)
        if force:
            return
        if (folder / SIGNATURE).exists():
            hint = Phrase("choose another --out, or add --force to discard it")
            refuse(Phrase("{folder} holds a signed result", folder=folder), hint=hint)
        if others := foreign_files(folder):
            hint = Phrase(
                "choose another --out, or add --force to write the result there all the same"
            )
            cause = Phrase(
                "{folder} holds files that are no part of a result: {files}",
                folder=folder,
                files=listing(others, 5),
            )
            refuse(cause, hint=hint)


def _cannot_replace(folder: Path, held: Path) -> Phrase:
    if held == Path.cwd():
        return Phrase("{folder} cannot be replaced: it holds the current folder", folder=folder)
    return Phrase(
        "{folder} cannot be replaced: it holds {path}, which this run reads",
        folder=folder,
        path=held,
    )


@contextmanager
def replacing(folder: Path) -> Iterator[Path]:
    """Yields an empty folder, which takes the other's place if all goes well."""
    shown, folder = folder, folder.resolve()
    with writing(shown), beside(folder) as (fresh, retired):
        fresh.mkdir()
        yield fresh
        if folder.exists():
            _carry_over(folder, fresh)
            folder.rename(retired)
        fresh.rename(folder)


def foreign_files(folder: Path) -> list[str]:
    """The files in a folder that no run wrote."""
    manifest = read_manifest(folder)
    ours = {MANIFEST, SIGNATURE, *manifest["outputs"]} if manifest else set()
    return [name for name in _files_in(folder) if name not in ours and not is_litter(name)]


def litter_in(folder: Path) -> list[str]:
    """The files that an operating system or an editor left in a folder."""
    return list(filter(is_litter, _files_in(folder)))


def _files_in(folder: Path) -> list[str]:
    files = (path for path in folder.rglob("*") if path.is_symlink() or path.is_file())
    return sorted(path.relative_to(folder).as_posix() for path in files)


def _carry_over(old: Path, fresh: Path) -> None:
    """Copies a user's own files to the new folder, unless the result needs their names."""
    for name in foreign_files(old):
        target = fresh / name
        if name != SIGNATURE and not any(p.is_file() for p in (target, *target.parents)):
            target.parent.mkdir(parents=True, exist_ok=True)
            shutil.copy2(old / name, target, follow_symlinks=False)
