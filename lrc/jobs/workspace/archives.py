"""Assessments, results and editions as zip archives, for other computers."""

import shutil
import zipfile
from collections.abc import Iterator, Mapping
from pathlib import Path

from lrc import progress
from lrc.authoring.rules_copy import write_new
from lrc.errors import InputError, Place, refuse
from lrc.explain.formatter import Formatter
from lrc.files import is_litter, writing
from lrc.jobs.draft import ASSESSMENT
from lrc.jobs.workspace.editions import RuleSet
from lrc.jobs.workspace.folders import AUDIT, LIBRARY, RESULT, AssessmentFolder, Workspace
from lrc.jobs.workspace.housekeeping import publish, staged
from lrc.jobs.workspace.names import relative_name
from lrc.jobs.workspace.uploads import Uploads, unpack
from lrc.language.compiler import load_program
from lrc.language.library.editions import Editions
from lrc.language.library.lookup import rule_files
from lrc.language.source.yaml_edits import new_text
from lrc.phrases import Phrase
from lrc.report.exports.blank_workbook import render_blank_workbook
from lrc.result.manifest import MANIFEST, require_manifest


def export_assessment(folder: AssessmentFolder, out: Path) -> Path:
    """With the office's own editions that it uses, so that it runs elsewhere."""
    folder.refuse_outside()
    files = {f"{folder.name}/{name}": path for name, path in files_in(folder.path)}
    return packed(files | _own_files(folder.workspace, folder.editions()), out)


def export_result(folder: AssessmentFolder, out: Path) -> Path:
    folder.refuse_links()
    return packed({f"{folder.name}/{name}": path for name, path in files_in(folder.result)}, out)


def export_edition(rules: RuleSet, out: Path) -> Path:
    return packed(_own_files(rules.workspace, rules.editions()), out)


def export_word(folder: AssessmentFolder, out: Path) -> Path:
    """A fresh copy: one that was edited in the result's folder stays as it is."""
    from lrc.jobs.word_copy import write_word_copy

    folder.refuse_links()
    return write_word_copy(folder.result, out)


def import_archive(uploads: Uploads) -> AssessmentFolder | list[Path]:
    """The assessment that a zip held, or if it held only editions, their rule files."""
    workspace, archive = uploads.workspace, uploads.only_file()
    with staged(workspace) as scratch:
        unpack(archive, unpacked := scratch / "unpacked")
        found = _outermost(unpacked, ASSESSMENT, AUDIT, MANIFEST)
        library = (
            unpacked if found else next(iter(sorted(unpacked.rglob("rules/"))), scratch).parent
        )
        heads = [] if found == unpacked else rule_files(library)
        if not found and not heads:
            cause = Phrase("this archive holds no assessment, result or edition")
            refuse(cause, Place(archive.name), Phrase("use one that the workbench exported"))
        for head in heads:
            load_program(head)
        files = (own for name in LIBRARY if heads for own in library.glob(f"{name}/*/*.yaml"))
        editions = {workspace.root / own.relative_to(library): own.read_bytes() for own in files}
        write_new(editions, workspace.root)
        title = archive.stem if found in (None, unpacked) else found.name if found else ""
        imported = _imported(workspace, found, scratch, title) if found else None
    uploads.discard()
    return imported or [workspace.root / head.relative_to(library) for head in heads]


def export_blank_workbook(folder: AssessmentFolder, language: str, out: Path) -> Path:
    with writing(out):
        out.write_bytes(render_blank_workbook(Formatter(folder.program(), language)))
    return out


def _imported(workspace: Workspace, path: Path, scratch: Path, title: str) -> AssessmentFolder:
    if (path / MANIFEST).is_file():
        path = _around_result(path, scratch / "folder")
    if (path / RESULT / MANIFEST).is_file():
        for name in require_manifest(path / RESULT)["outputs"]:
            relative_name(name)
    folder = publish(workspace, path, title)
    try:
        folder.refuse_outside()
    except InputError:
        folder.path.rename(path)
        raise
    return folder


def _around_result(result: Path, folder: Path) -> Path:
    """A folder for a result that came alone, to be read and signed."""
    manifest = require_manifest(result)
    folder.mkdir()
    result.rename(folder / RESULT)
    if (folder / RESULT / ASSESSMENT).is_file():
        shutil.copy2(folder / RESULT / ASSESSMENT, folder)
    else:
        rules = manifest.get("rules", {})
        own = f"{RESULT}/rules/{rules.get('name')}/{rules.get('version')}.yaml"
        (folder / AUDIT).write_text(new_text({"format": "1", "rules": own}), "utf-8")
    return folder


def _outermost(folder: Path, *names: str) -> Path | None:
    found = (path.parent for name in names for path in folder.rglob(name))
    return min(found, key=lambda path: len(path.parts), default=None)


def files_in(folder: Path) -> Iterator[tuple[str, Path]]:
    for path in sorted(folder.rglob("*")):
        name = path.relative_to(folder).as_posix()
        is_hidden = any(part.startswith(".") for part in name.split("/"))
        if path.is_file() and not is_hidden and not is_litter(name):
            yield name, path


def _own_files(workspace: Workspace, editions: Editions) -> dict[str, Path]:
    own = (e for e in editions.all if e.path.resolve() == workspace.root / e.home)
    return {edition.home: edition.path for edition in own}


def packed(files: Mapping[str, Path], out: Path) -> Path:
    with (
        writing(out),
        zipfile.ZipFile(
            out, "w", zipfile.ZIP_DEFLATED, compresslevel=1, strict_timestamps=False
        ) as archive,
    ):
        for done, (name, path) in enumerate(files.items()):
            progress.report("w_packing", done, len(files))
            archive.write(path, name)
    return out
