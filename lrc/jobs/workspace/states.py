"""How far each assessment has come: a draft, a result, one that is out of date, or signed."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime
from typing import Any, Literal

from lrc.assessment.earlier import is_unchanged
from lrc.errors import InputError
from lrc.jobs.draft import ASSESSMENT
from lrc.jobs.turns import turns_of
from lrc.jobs.workspace.folders import RESULT, AssessmentFolder, Workspace
from lrc.language.library.editions import Editions
from lrc.language.source.labels import Words
from lrc.result.manifest import MANIFEST, SIGNATURE, read_manifest
from lrc.result.outcome import FileUsed

State = Literal["draft", "result", "out_of_date", "signed"]
# A file that is larger, and older than the result, is taken to be unchanged without reading it.
_ALWAYS_HASHED = 2**20


@dataclass(frozen=True)
class Standing:
    """One assessment as a list shows it. `changed` names what differs from its result's basis."""

    folder: AssessmentFolder
    method: Words
    edition: str
    time: datetime
    has_result: bool
    is_signed: bool
    changed: list[str]

    @property
    def awaits_signature(self) -> bool:
        with suppress(InputError):
            return self.is_signed and not turns_of(self.folder.result).is_complete
        return False

    @property
    def state(self) -> State:
        if self.is_signed:
            return "signed"
        return "draft" if not self.has_result else "out_of_date" if self.changed else "result"


def standings(workspace: Workspace) -> list[Standing]:
    """The latest first."""
    known: dict[str, Editions] = {}
    found = [standing_of(folder, known) for folder in workspace.folders()]
    return sorted(found, key=lambda one: one.time, reverse=True)


def standing_of(folder: AssessmentFolder, known: dict[str, Editions] | None = None) -> Standing:
    """`known` keeps the rules that were looked up, for a long list."""
    known, result = {} if known is None else known, folder.path / RESULT
    stamped = [path for path in (folder.file, result / MANIFEST) if path.is_file()]
    time = datetime.fromtimestamp(max((path.stat().st_mtime for path in stamped), default=0))
    has_result, is_signed = len(stamped) > 1, (result / SIGNATURE).is_file()
    try:
        content = folder.workspace.folder(folder.name).content()
        rules = str(content.get("rules"))
        key = f"{rules} {content.get('date')} {folder.name * (rules[:3] != '../' and '/' in rules)}"
        editions = known[key] if key in known and "rules" in content else folder.editions(content)
        known[key], manifest = editions, read_manifest(folder.result) if has_result else None
        changed = list(_changes(folder, content, editions, manifest)) if manifest else []
    except (InputError, KeyError, TypeError):  # Its own page says what is wrong.
        return Standing(folder, Words(), "", time, has_result, is_signed, [folder.file.name])
    head = editions.rules[0]
    title = head.document.title or Words(en=head.name)
    return Standing(folder, title, str(head), time, bool(manifest), is_signed, changed)


def _changes(
    folder: AssessmentFolder, content: dict[str, Any], editions: Editions, manifest: dict[str, Any]
) -> Iterator[str]:
    written = (folder.result / MANIFEST).stat().st_mtime_ns
    if folder.is_audit:
        is_later = folder.file.stat().st_mtime_ns > written
        yield from [folder.file.name] * (is_later and "subjects" in content)
    elif not is_unchanged(_as_used(folder, manifest), folder.file):
        yield folder.file.name
    if manifest["rules"]["sha256"] != editions.identity:
        yield str(editions.rules[0])
    recorded = {used["file"]: FileUsed(**used) for used in manifest["inputs"]}
    if against := content.get("against"):
        # It lists that result's files too, which lie elsewhere.
        other = folder.at(against) / MANIFEST
        is_rerun = other.is_file() and other.stat().st_mtime_ns > written
        yield from [other.parents[1].resolve().name] * (is_rerun)
        recorded = {
            name: recorded[name] for name, _ in folder.named_paths(content) if name in recorded
        }
    elif not any(folder.at(name).exists() for name in recorded):
        return  # The result came alone, to be read and signed.
    for name, used in recorded.items():
        now = path.stat() if (path := folder.at(name)).is_file() else None
        is_old = now and now.st_size == used.size > _ALWAYS_HASHED and now.st_mtime_ns < written
        yield from [name] * (not is_old and not is_unchanged(used, path))
    for name, path in folder.named_paths(content):
        if name not in recorded and path.is_file():
            now = path.stat()
            yield from [name] * (max(now.st_mtime_ns, now.st_ctime_ns) > written)


def _as_used(folder: AssessmentFolder, manifest: dict[str, Any]) -> FileUsed:
    return FileUsed(ASSESSMENT, "", manifest["outputs"][ASSESSMENT], folder.file.stat().st_size)
