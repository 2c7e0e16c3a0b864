"""Runs an assessment or an audit of the workspace, into the `result` of its folder."""

import shutil
from contextlib import chdir, suppress
from datetime import datetime
from pathlib import Path

from lrc.errors import InputError, refuse
from lrc.files import writing
from lrc.jobs.workspace.file_entries import Content, in_full
from lrc.jobs.workspace.folders import AUDIT, RESULT, AssessmentFolder
from lrc.jobs.workspace.housekeeping import publish, staged
from lrc.jobs.workspace.uploads import Uploads
from lrc.language.source.yaml_edits import new_text
from lrc.phrases import Phrase
from lrc.result.folder import refuse_to_replace
from lrc.result.manifest import read_manifest


def needs_consent(folder: AssessmentFolder) -> bool:
    """Whether a run would replace a result that is signed, or that someone has edited."""
    try:
        refuse_to_replace(folder.result, force=False)
    except InputError:
        return True
    return False


def downloads_of(folder: AssessmentFolder) -> list[str]:
    """The reports and tables of its result, and `letters` if its rules have any."""
    manifest = read_manifest(folder.result) or {}
    names = [n for n in manifest.get("outputs", ()) if "/" not in n and not n.endswith(".yaml")]
    with suppress(InputError):
        names += ["letters"] * bool(
            names and not folder.is_audit and folder.program().file.report.letter
        )
    return names


def run_in_folder(folder: AssessmentFolder, has_consent: bool) -> None:
    """A result that needs consent is first copied aside, so that nothing signed is ever lost."""
    from lrc.jobs.run import run_assessment

    folder.refuse_outside()
    if (is_forced := needs_consent(folder)) and not has_consent:
        cause = Phrase("the result is signed, or someone has changed it")
        refuse(
            cause,
            hint=Phrase("run it again and confirm; the present result is then kept beside the new"),
        )
    kept = folder.at(f"{RESULT}-{datetime.now():%Y%m%d-%H%M%S}")
    if is_forced:
        with staged(folder.workspace) as copy, writing(kept):
            shutil.copytree(folder.result, copy, dirs_exist_ok=True)
            copy.rename(kept)
    try:
        # The report names files as they are given, and must not show the user's own folders.
        with chdir(folder.path):
            if folder.is_audit:
                _audit(folder.content(), is_forced)
            else:
                path, out = Path(folder.file.name), Path(RESULT)
                run_assessment(path, out, force=is_forced, with_pdf=True)
    except (InputError, KeyboardInterrupt):
        if needs_consent(folder):  # It was not replaced after all.
            shutil.rmtree(kept, ignore_errors=True)
        raise


def start_audit(uploads: Uploads, title: str, basis: Content, language: str) -> AssessmentFolder:
    """`basis` has the `rules`, or the result to check the table `against`."""
    table = uploads.only_file()
    content = {"format": "1", "language": language, **basis, "subjects": {"file": table.name}}
    with staged(uploads.workspace) as path:
        shutil.copy2(table, path)
        (path / AUDIT).write_text(new_text(content), "utf-8")
        folder = publish(uploads.workspace, path, title)
    uploads.discard()
    return folder


def _audit(content: Content, is_forced: bool) -> None:
    from lrc.jobs.audit import audit_against, audit_by_rules

    options = in_full(content.get("subjects", ""))
    table, readings, settings = (
        Path(options.pop("file")),
        *(content.get(key) or {} for key in ("readings", "set")),
    )
    if against := content.get("against"):
        done = audit_against(table, options, Path(against), readings, settings, True)
    else:
        done = audit_by_rules(table, options, content["rules"], readings, settings)
    done.save(Path(RESULT), content.get("language", "en"), is_forced, Path(AUDIT), True)
