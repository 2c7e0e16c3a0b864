"""Changes to an assessment's file, which keep its comments and never undo another's change."""

import re
import threading
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any
from urllib.parse import quote, unquote

from lrc.assessment.schema import AssessmentFile
from lrc.assessment.strokes.period import period_of
from lrc.assessment.tables.yaml_subjects import read_records
from lrc.errors import InputError, Place, Problem, located, refuse
from lrc.files import read_bytes, replacing_file
from lrc.jobs.workspace.file_entries import Content, is_written_out
from lrc.jobs.workspace.folders import AssessmentFolder, text_of, version_of
from lrc.language.compiler import compile_editions
from lrc.language.source.validation import validate
from lrc.language.source.yaml_edits import Keys, keys_of_place, rewritten
from lrc.language.source.yaml_tree import Block, Text, parse_yaml
from lrc.notes import Notes
from lrc.phrases import Phrase
from lrc.readers.times import parse_zone

SAVING = threading.RLock()
# What a single value under one of these keys is short for.
_SHORT_FOR = {"grid": "size"}
_LISTS = ("no_data", "in_cloud", "fix_type")


class AtControl(Place):
    """The place of an error in a page: `where` is the name of a control."""


def control_name(keys: Keys) -> str:
    return "/".join(quote(str(key), safe="") for key in keys)


def keys_of(name: str) -> list[str]:
    return list(map(unquote, name.split("/")))


def version_of_file(path: Path) -> str:
    return version_of(read_bytes(path))


def refuse_if_changed(version: str | None, now: str) -> None:
    if version is not None and version != now:
        cause = Phrase("this was not saved: the file has been changed in another tab or program")
        hint = Phrase("load the page again; what you typed will still be there, to be saved")
        refuse(cause, hint=hint)


@contextmanager
def editing(
    folder: AssessmentFolder, version: str | None, may_be_unfinished: bool = False
) -> Iterator[Content]:
    """The content to change. It is saved if it has no new fault, and the file is that version."""
    with SAVING:
        refuse_if_changed(version, version_of_file(folder.file))
        text, content = text_of(folder.file), folder.content()
        yield content
        new = rewritten(text, str(folder.file), content)
        if not may_be_unfinished and (faults := _faults(folder, new)):
            known = {fault.cause for fault in _faults(folder, text)}
            if added := [fault for fault in faults if fault.cause not in known]:
                raise at_controls(InputError(*added), {str(folder.file): ([], new)})
        list(folder.named_paths(content))
        if new != text:
            with replacing_file(folder.file, "utf-8") as file:
                file.write(new)


def at_controls(error: InputError, texts: Mapping[str, tuple[Keys, str]]) -> InputError:
    """The error, with each place in one of these files as the name of its control.

    `texts` has, for a file's name, the keys that its controls start with and its text.
    """

    def moved(place: Place | None) -> Place | None:
        if not (place and place.line and place.file in texts):
            return place
        start, text = texts[place.file]
        with suppress(Exception):  # The text itself is at fault, so only the line can be shown.
            name = control_name([*start, *keys_of_place(text, place)])
            return AtControl(name, 0, place.source, place.start, place.width)
        return place

    return InputError(*(type(p)(p.cause, moved(p.place), p.hint, p.clause) for p in error.problems))


def enter(content: Content, keys: Keys, value: Any) -> None:
    """Sets a value, or removes it if it is None. A block that this leaves empty goes too."""
    holders: list[tuple[Any, Any]] = []
    holder: Any = content
    key: Any
    try:
        for key in keys[:-1]:
            key = int(key) if isinstance(holder, list) else key
            inner = holder[key] if isinstance(holder, list) else holder.get(key)
            is_names = len(holders) == 1 and keys[0] == "parts" and isinstance(inner, list)
            if isinstance(inner, str | None) or is_names:
                if value is None:
                    return
                inner = holder[key] = {_SHORT_FOR.get(str(key), "file"): inner} if inner else {}
            holders.append((holder, key))
            holder = inner
        last: Any = int(keys[-1]) if isinstance(holder, list) else keys[-1]
        if value is not None and last == len(holder):
            holder.append(value)
        elif value is not None:
            holder[last] = value
        elif isinstance(holder, list) or last in holder:
            del holder[last]
    except (ValueError, IndexError):
        refuse_if_changed("", "another")
    is_record = keys[0] == "subjects" and is_written_out(content)
    for holder, key in () if is_record else reversed(holders):
        if not holder[key]:
            del holder[key]


def save_values(folder: AssessmentFolder, version: str | None, values: Mapping[str, str]) -> None:
    """`values` has the text of each control that was changed."""
    with editing(folder, version) as content:
        for name, text in values.items():
            keys = keys_of(name)
            is_list = keys[-1] in _LISTS and keys[0] not in ("set", "typed")
            words = list(filter(None, re.split(r"[\s、;；]+", text))) if is_list else []
            enter(content, keys, words if len(words) > 1 else text.strip() or None)


def accept_doubt(
    folder: AssessmentFolder, version: str, finding: str, subjects: list[str], reason: str
) -> None:
    if not reason.strip():
        hint = Phrase("say why the result is right all the same; the report prints it")
        refuse(Phrase("a doubt cannot be accepted without a reason"), AtControl("reason"), hint)
    stated = {"finding": finding, "subjects": subjects, "reason": reason.strip()}
    with editing(folder, version) as content:
        content["accept"] = [*(content.get("accept") or ()), {k: v for k, v in stated.items() if v}]


def plan_measures(folder: AssessmentFolder, version: str, measures: Content) -> None:
    """Adds to those that are planned. A measure has one option, or one for each of some rows."""
    with editing(folder, version) as content:
        planned = content["measures"] = content.get("measures") or {}
        for name, option in measures.items():
            is_by_row = isinstance(option, dict) and isinstance(planned.get(name), dict)
            planned[name] = planned[name] | option if is_by_row else option


def choose_column(
    folder: AssessmentFolder, version: str, keys: Keys, header: str, was: str, now: str
) -> None:
    """Reads the column with this header as another field, or with `now` empty as none."""
    with editing(folder, version) as content:
        if was:
            enter(content, [*keys, "columns", was], "")
            enter(content, [*keys, "units", was], None)
        if now:
            enter(content, [*keys, "columns", now], header)


def _faults(folder: AssessmentFolder, text: str) -> list[Problem]:
    try:
        tree = parse_yaml(text, str(folder.file))
        assert isinstance(tree, Block)
        own = Block({Text("subjects"): Text()} | {k: v for k, v in tree.items() if k != "against"})
        _refuse_unfit(folder, validate(AssessmentFile, own), tree)
    except InputError as error:
        return list(error.problems)
    return []


def _refuse_unfit(folder: AssessmentFolder, file: AssessmentFile, tree: Block) -> None:
    """Refuses at once what a run would, where that needs no data."""
    for part in file.parts.values():
        for end in filter(None, (part.first, part.last)):
            period_of(part.first or end, part.last or end)
        if part.timezone:
            with located(part.timezone.place):
                parse_zone(part.timezone)
    stated = {key: own for key in ("rules", "against", "date") if (own := tree.get(Text(key)))}
    program = compile_editions(folder.editions(stated | {"format": file.format, "day": file.day}))
    if is_written_out({"subjects": file.subjects}):
        read_records(program, file.subjects, folder.file.name, Notes())
    program.choose(dict(file.readings.items()))
    inputs = {n.key: n for entity in program.entities for n in program.inputs(entity).values()}
    for values in (file.set, *file.typed.values()):
        for name, value in values.items():
            with located(value.place):
                _ = name in inputs and inputs[name].field.read(value)
