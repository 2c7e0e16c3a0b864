"""The chapter on the data: each file with its hash, what was assumed of it, and its counts."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from fnmatch import fnmatchcase

from lrc.explain.doubts import ACCEPTED
from lrc.explain.findings import some_files
from lrc.explain.formatter import Formatter
from lrc.report.document import Block, Cell, Column, Heading, Items, ReportTable
from lrc.result.outcome import FileUsed, Outcome

# More files of one role than this share an entry.
_MOST_APART = 24


@dataclass
class _Source:
    """What stands under one heading. `remarks` has the files of which each is said."""

    files: list[FileUsed] = field(default_factory=list)
    remarks: dict[str, list[str]] = field(default_factory=dict)
    counts: list[list[Cell]] = field(default_factory=list)


def data_of(outcome: Outcome, formatter: Formatter) -> Iterator[Block]:
    entries, sources = _entries(outcome, formatter), defaultdict[str, _Source](_Source)
    for used in outcome.files:
        sources[entries[used.file]].files.append(used)
    for note in (n for n in outcome.notes if not n.is_finding and n.message.key != ACCEPTED):
        # A note names its file as the assessment does; the manifest always has forward slashes.
        entry = entries.get(note.file) or entries.get(note.file.replace("\\", "/"), note.file)
        source, text = sources[entry], formatter.tell(note.message)
        if note.message.key.startswith("count_"):
            source.counts.append([Cell(f"{note.message.values['count']:,}"), Cell(text)])
        else:
            source.remarks.setdefault(text, []).append(note.file)
    for name, source in sources.items():
        yield from _blocks(name or formatter.say("h_assumed"), source, formatter)


def _entries(outcome: Outcome, formatter: Formatter) -> dict[str, str]:
    """The heading that each file stands under. Many members stand under their archive's."""
    roles, members = defaultdict[str, list[str]](list), defaultdict[str, list[str]](list)
    entries: dict[str, str] = {}
    noted = {note.file for note in outcome.notes}
    for used in outcome.files:
        roles[used.role].append(used.file)
    for files in roles.values():
        together = formatter.say("many_files", count=len(files), first=files[0], last=files[-1])
        entries |= {file: together if len(files) > _MOST_APART else file for file in files}
        if len(files) > _MOST_APART:
            entries |= {name: together for name in noted if _stands_for_all(name, files)}
    for file in noted:
        for archive in (file[: slash.start()] for slash in re.finditer("/", file)):
            if archive in entries:
                members[entries[archive]].append(file)
    return entries | {
        file: entry for entry, own in members.items() if len(own) > _MOST_APART for file in own
    }


def _stands_for_all(name: str, files: Iterable[str]) -> bool:
    """Whether a name covers all these files.

    What is said of files read as one is noted under the user's list of names or patterns.
    """
    patterns = name.replace("\\", "/").split(", ")
    return all(any(fnmatchcase(file, pattern) for pattern in patterns) for file in files)


def _blocks(name: str, source: _Source, formatter: Formatter) -> Iterator[Block]:
    role = formatter.say(source.files[-1].role) if source.files else ""
    hashes = {used.file: used.sha256 for used in source.files}
    are_many = len(hashes) > 1
    yield Heading(Cell(name, clause=role, digest="" if are_many else "".join(hashes.values())))
    remarks = [Cell(formatter.say("hashes_in_manifest"))] * are_many
    for text, files in source.remarks.items():
        of_all = set(files) in ({name}, {""}, set(hashes)) or _stands_for_all(files[0], hashes)
        remarks.append(Cell(text, "" if of_all else some_files(files, formatter)))
    if remarks:
        yield Items(remarks)
    if source.counts:
        yield ReportTable([Column("", align="right"), Column("", share=1)], source.counts)
