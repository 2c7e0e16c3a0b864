"""manifest.json: what a result was made from and what it holds. It also opens a stored result."""

import json
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import asdict
from pathlib import Path
from typing import Any

from lrc.errors import Place, refuse
from lrc.files import read_bytes, sha256_of
from lrc.language.compiler import compile_editions
from lrc.language.library.lookup import sealed_editions
from lrc.language.program import Program
from lrc.language.source.validation import FORMAT
from lrc.language.values.calendar import calendar_text, is_day
from lrc.language.values.numbers import written
from lrc.language.values.scales import Scale
from lrc.phrases import Phrase
from lrc.result.cover import STATIONERY, Cover
from lrc.result.outcome import FileUsed, Outcome
from lrc.version import __version__

MANIFEST = "manifest.json"
SIGNATURE = "manifest.p7s"
_NEEDED_TO_OPEN = ("data/", "rules/", "standards/", f"{STATIONERY}/")


def write_manifest(
    outcome: Outcome,
    findings: Sequence[Mapping[str, Any]],
    folder: Path,
    kind: str = "assessment",
    source: str = "",
    job: str = "",
) -> None:
    """Writes the manifest of an outcome.

    `source` is the folder that the inputs' names start from, as seen from this one. `job`
    tells a later run whether the result is its own to replace.
    """
    about = {
        "created": outcome.created,
        "title": outcome.title,
        "cover": outcome.cover.stated(),
        "language": outcome.language,
        "rules": rules_record(outcome.program),
        "readings": outcome.program.chosen(outcome.choices),
        "set": dict(_settings(outcome)),
        "source": source,
        "job": job,
        "inputs": [asdict(used) for used in outcome.files],
        "findings": list(findings),
    }
    write_listing(folder, kind, about)


def write_listing(folder: Path, kind: str, about: Mapping[str, Any]) -> None:
    """Writes a manifest, with the hash of every file that the folder holds."""
    files = sorted(path for path in folder.rglob("*") if path.is_file())
    outputs = {path.relative_to(folder).as_posix(): sha256_of(path) for path in files}
    manifest = {
        "format": int(FORMAT),
        "lrc": __version__,
        "kind": kind,
        **about,
        "outputs": outputs,
    }
    save_manifest(folder, manifest)


def save_manifest(folder: Path, manifest: Mapping[str, Any]) -> None:
    text = json.dumps(manifest, ensure_ascii=False, indent=2) + "\n"
    (folder / MANIFEST).write_bytes(text.encode())


def rules_record(program: Program) -> dict[str, Any]:
    """The name, version and hashes of the rules, as a manifest records them."""
    return {
        "name": program.edition.name,
        "version": program.edition.version,
        "sha256": program.editions.identity,
        "modified": bool(program.editions.modified),
        "files": [
            {"file": edition.home, "meaning": edition.meaning, "status": edition.status}
            for edition in program.editions.all
        ],
    }


def _settings(outcome: Outcome) -> Iterator[tuple[str, str]]:
    """The set values as `--set` takes them, since the command line's are in no stored file."""
    for entity, entity_table in outcome.entity_tables.items():
        for name, value in entity_table.fills.items():
            named = outcome.program.names[entity][name]
            if isinstance(named.type, Scale):
                yield named.key, named.type.names[int(value)]
            elif is_day(named.type):
                yield named.key, calendar_text(named.type, value)
            else:
                yield named.key, f"{written(value)} {named.type.text}".strip()


def read_manifest(folder: Path) -> dict[str, Any] | None:
    """A folder's manifest, or None if it holds no result."""
    try:
        manifest = json.loads(read_bytes(folder / MANIFEST))
    except ValueError:
        return None
    ours = isinstance(manifest, dict) and {"format", "lrc", "outputs"} <= manifest.keys()
    return manifest if ours and isinstance(manifest["outputs"], dict) else None


def require_manifest(folder: Path) -> dict[str, Any]:
    """The manifest of a folder that must hold a result which this release can read."""
    manifest = read_manifest(folder)
    if manifest is None or manifest.get("kind") == "comparison":
        hint = Phrase("name a folder that `lrc run` wrote")
        refuse(Phrase("{folder} holds no result", folder=folder), hint=hint)
    if str(manifest["format"]) != FORMAT:
        cause = Phrase("format {found} is not known", found=manifest["format"])
        refuse(cause, Place(str(folder / MANIFEST)), Phrase("a later format needs a later lrc"))
    return manifest


def open_result(folder: Path, readings: Mapping[str, str], with_places: bool = False) -> Outcome:
    """The stored result under its own rules. `readings` replace the stored choices."""
    from lrc.result.store import read_data, read_table

    manifest = require_manifest(folder)
    _refuse_changes(folder, manifest["outputs"])
    try:
        rules = manifest["rules"]
        program = compile_editions(sealed_editions(folder, f"{rules['name']}@{rules['version']}"))
        entity_tables, totals, notes, histograms, plan = read_data(program, folder / "data")
        places = None
        if with_places and "data/shapes.parquet" in manifest["outputs"]:
            from lrc.spatial.places import Places

            places = Places.restored(*read_table(folder / "data" / "shapes.parquet"))
        choices = program.choose({**manifest["readings"], **readings})
        if totals:
            _refuse_other_measuring(program, manifest["readings"], readings)
        files = tuple(FileUsed(**used) for used in manifest["inputs"])
        own = (name for name in manifest["outputs"] if name.startswith(f"{STATIONERY}/"))
        stationery = {name.partition("/")[2]: read_bytes(folder / name) for name in own}
        cover = Cover(**manifest.get("cover", {}), stationery=stationery)
        return Outcome(
            program=program,
            choices=choices,
            entity_tables=entity_tables,
            totals=totals,
            notes=notes,
            files=files,
            places=places,
            title=manifest["title"],
            language=manifest["language"],
            created=manifest["created"],
            cover=cover,
            histograms=histograms,
            plan=plan,
        )
    except (KeyError, TypeError, OSError):
        hint = Phrase("run the assessment again")
        refuse(Phrase("the manifest is damaged"), Place(str(folder / MANIFEST)), hint)


def _refuse_other_measuring(
    program: Program, stored: Mapping[str, str], asked: Mapping[str, str]
) -> None:
    """Refuses a reading under which the stored totals would have come out otherwise."""
    for name in program.measuring_readings:
        if asked.get(name, stored[name]) != stored[name]:
            cause = Phrase(
                "the strokes were counted under {setting}, and a result does not keep them",
                setting=f"{name}={stored[name]}",
            )
            hint = Phrase(
                "run the assessment again with `--reading {setting}`",
                setting=f"{name}={asked[name]}",
            )
            refuse(cause, hint=hint)


def _refuse_changes(folder: Path, outputs: Mapping[str, str]) -> None:
    """Refuses stored files that were changed.

    An explanation from edited rules or data would not be that of the stored grade.
    """
    for name, digest in outputs.items():
        path = folder / name
        if not name.startswith(_NEEDED_TO_OPEN):
            continue
        inside = path.resolve().is_relative_to(folder.resolve())
        if not (inside and path.is_file() and sha256_of(path) == digest):
            hint = Phrase("restore it, or run the assessment again")
            refuse(Phrase("this file is not as the run wrote it"), Place(str(path)), hint)
