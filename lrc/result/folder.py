"""A result folder appears whole or not at all, and replaces nothing that it should not."""

import shutil
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from lrc.errors import InputError, Problem, listing, refuse
from lrc.files import is_litter, sha256_of, writing
from lrc.phrases import Phrase
from lrc.result.manifest import MANIFEST, SIGNATURE, read_manifest
from lrc.result.staging import beside, recover

REPORT, PDF, DOCX = "report.html", "report.pdf", "report.docx"
_CHOOSE_ANOTHER = Phrase("choose another --out")
# Whether the manifest of an earlier result is that of the job at hand.
SameJob = Callable[[Mapping[str, Any]], bool]


def refuse_to_replace(
    folder: Path,
    force: bool,
    needed: Iterable[Path] = (),
    hint: Phrase = _CHOOSE_ANOTHER,
    is_same_job: SameJob = lambda _: True,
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
        if not force and (problems := list(_objections(folder, is_same_job))):
            raise InputError(*problems)


def _objections(folder: Path, is_same_job: SameJob) -> Iterator[Problem]:
    """All at once, so that the user knows what --force would do."""
    manifest = read_manifest(folder)
    discard = Phrase("choose another --out, or add --force to discard it")
    held = [name for name in _files_in(folder) if manifest and name in manifest["outputs"]]
    going = listing(sorted(held, key=lambda name: "/" in name) or [SIGNATURE])
    if (folder / SIGNATURE).exists():
        cause = Phrase(
            "{folder} holds a signed result, which would be lost: {files}",
            folder=folder,
            files=going,
        )
        yield Problem(cause, hint=discard)
    elif manifest and held and not _is_recognised(manifest, is_same_job):
        cause = Phrase(
            "{folder} holds the result of another job, which would be lost: {files}",
            folder=folder,
            files=going,
        )
        yield Problem(cause, hint=discard)
    if edited := _edited_files(folder):
        cause = Phrase(
            "{folder} holds files that were edited, and would be replaced: {files}",
            folder=folder,
            files=listing(edited, 20),
        )
        hint = Phrase("move them elsewhere, choose another --out, or add --force to replace them")
        yield Problem(cause, hint=hint)
    if others := foreign_files(folder):
        cause = Phrase(
            "{folder} holds files that are no part of a result: {files}",
            folder=folder,
            files=listing(others, 5),
        )
        hint = Phrase(
            "choose another --out, or add --force to write the result there all the same; "
            "it replaces only those whose names it needs"
        )
        yield Problem(cause, hint=hint)


def _is_recognised(manifest: Mapping[str, Any], is_same_job: SameJob) -> bool:
    try:
        return is_same_job(manifest)
    except (LookupError, TypeError, AttributeError):  # The manifest is damaged.
        return False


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


def _edited_files(folder: Path) -> list[str]:
    """The files that a run wrote, and that are no longer as it wrote them."""
    outputs = (read_manifest(folder) or {}).get("outputs", {})
    listed = ((name, folder / name) for name in _files_in(folder) if name in outputs)
    return [name for name, path in listed if path.is_symlink() or sha256_of(path) != outputs[name]]


def _carry_over(old: Path, fresh: Path) -> None:
    """Copies what the user made or edited to the new folder, unless the result needs its name."""
    empty = (
        p for p in old.rglob("*") if p.is_dir() and not p.is_symlink() and not any(p.iterdir())
    )
    folders = [path.relative_to(old).as_posix() for path in empty]
    for name in (*foreign_files(old), *_edited_files(old), *folders):
        target = fresh / name
        is_needed = target.exists() or any(path.is_file() for path in target.parents)
        if name != SIGNATURE and not is_needed:
            target.parent.mkdir(parents=True, exist_ok=True)
            if name in folders:
                target.mkdir()
            else:
                shutil.copy2(old / name, target, follow_symlinks=False)
