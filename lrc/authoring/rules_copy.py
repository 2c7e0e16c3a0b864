"""`rules copy`: a rule set's files in a folder of the user's, as they are or as a new edition."""

import re
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from lrc.errors import listing, quoted, refuse
from lrc.files import decode, detect_encoding, writing
from lrc.language.library.editions import FOLDERS, Edition, Editions, age, built_in_file
from lrc.language.source.schema import RuleFile
from lrc.language.source.yaml_tree import Text
from lrc.phrases import Phrase


def copy_rules(
    editions: Editions, folder: Path, version: str | None, effective: str | None
) -> list[Path]:
    """Copies a rule set's files into a folder, and gives their paths.

    It overwrites nothing. A file that is there already, and the same, is left as it is.
    """
    return write_new(copied_files(editions, folder, version, effective), folder)


def copied_files(
    editions: Editions, folder: Path, version: str | None, effective: str | None
) -> dict[Path, bytes]:
    """What a copy would hold. The files of a new edition are in UTF-8."""
    if effective and not version:
        cause = Phrase("--effective is for a new edition")
        hint = Phrase("give that a version with --version")
        refuse(cause, hint=hint)
    files = {folder / edition.home: edition.content for edition in editions.all}
    if version:
        _refuse_version(version, editions)
        if editions.effective and (effective or "") <= editions.effective:
            cause = Phrase(
                "the new edition needs a day after {day}, when this one begins",
                day=editions.effective,
            )
            refuse(cause, hint=Phrase("give it with --effective"))
        files = {
            folder / FOLDERS[type(edition.document)] / edition.name / f"{version}.yaml": _reissued(
                edition, version, effective
            )
            for edition in editions.all
        }
    return files


def write_new(files: Mapping[Path, bytes], folder: Path) -> list[Path]:
    """Writes the files, unless one of them is there already with other content."""
    with writing(folder):
        taken = [path for path in files if path.exists() and path.read_bytes() != files[path]]
        if taken:
            cause = Phrase("this would overwrite {files}", files=listing(taken))
            hint = Phrase("choose another folder or version")
            refuse(cause, hint=hint)
        for path, content in files.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(content)
    return list(files)


def _refuse_version(version: str, editions: Editions) -> None:
    if not re.fullmatch(r"[0-9][0-9A-Za-z.\-]*", version):
        hint = Phrase("start with the year, as in 2027 or 2027.1, so that editions fall in order")
        refuse(Phrase("{version} cannot be a version", version=quoted(version)), hint=hint)
    for edition in editions.all:
        if age(version) <= age(edition.version):
            cause = Phrase(
                "{version} does not come after {edition}", version=version, edition=edition
            )
            refuse(cause, hint=Phrase("choose a later version"))
    refuse_built_in_version(version, editions.all)


def refuse_built_in_version(version: str, editions: Iterable[Edition[Any]]) -> None:
    """Refuses a version under which a user's own edition would count as a modified built-in one."""
    for edition in editions:
        if built_in_file(f"{FOLDERS[type(edition.document)]}/{edition.name}/{version}.yaml"):
            cause = Phrase("{edition} is a built-in edition", edition=f"{edition.name}@{version}")
            refuse(cause, hint=Phrase("choose a later version"))


def _reissued(edition: Edition[Any], version: str, effective: str | None) -> bytes:
    """A file's bytes as a new edition.

    Only the lines that name editions change, so that comments and layout stay.
    """
    document = edition.document
    renamed: list[tuple[Text, str]] = [(edition.version, version)]
    if isinstance(document, RuleFile):
        for named in filter(None, (*document.uses.values(), document.extends)):
            renamed.append((named, f"{named.partition('@')[0]}@{version}"))
    if document.effective and effective:
        renamed.append((document.effective, effective))
    text = decode(edition.content, edition.home, detect_encoding(edition.content))
    lines = text.splitlines(keepends=True)
    for old, new in sorted(renamed, key=lambda pair: _spot(pair[0]), reverse=True):
        line, column = _spot(old)
        lines[line] = lines[line][:column] + lines[line][column:].replace(old, new, 1)
    if effective and not document.effective:
        line = _spot(edition.version)[0]
        end = lines[line].removeprefix(lines[line].rstrip("\r\n"))
        lines[line] += f"effective: {effective}{end}" if end else f"\neffective: {effective}"
    return "".join(lines).encode()


def _spot(text: Text) -> tuple[int, int]:
    assert text.written
    return text.written[1:]
