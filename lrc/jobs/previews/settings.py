"""The controls of an assessment as a whole, and the decisions that are recorded in it."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace

from lrc.errors import InputError
from lrc.explain.formatter import Formatter
from lrc.jobs.previews.controls import Control, input_control, option_control, stated_at
from lrc.jobs.workspace.editions import rule_sets
from lrc.jobs.workspace.edits import control_name
from lrc.jobs.workspace.file_entries import Content, file_entries, in_full
from lrc.jobs.workspace.folders import AssessmentFolder
from lrc.language.formulas.terms import SUBJECT
from lrc.phrases import LANGUAGES, in_language
from lrc.wording import Phrasebook

_COVER = ("title", "number", "office", "client", "assessor", "reviewer", "date")
_PICTURES, _STATIONERY = (".png", ".jpg", ".jpeg", ".svg"), "letterhead"


@dataclass(frozen=True)
class Decision:
    """Something that was settled with a click. Emptying its `control` takes it back."""

    text: str
    control: str


def cover_controls(
    folder: AssessmentFolder, content: Content, book: Phrasebook
) -> Iterator[Control]:
    """A text that is written in two languages is edited in that of the report."""
    language = str(content.get("language") or "en")
    for key in _COVER:
        control = option_control(book, [], content, key)
        if isinstance(content.get(key), dict):
            keys = [key, language]
            control = replace(control, name=control_name(keys), value=stated_at(content, keys))
        yield control
    names = {own: book.say(f"w_language_{own}") for own in LANGUAGES}
    yield replace(
        option_control(book, [], content, "language", names), value=language, is_required=True
    )
    pictures = [p.name for p in sorted(folder.path.iterdir()) if p.suffix.lower() in _PICTURES]
    yield option_control(book, [], content, _STATIONERY, {"": "", **{n: n for n in pictures}})


def method_controls(
    folder: AssessmentFolder, content: Content, book: Phrasebook
) -> Iterator[Control]:
    """If its rules cannot be opened, any rule set may take their place."""
    if "against" in content:
        return
    in_use = ""
    with suppress(InputError):
        in_use = str(folder.editions(content).rules[0])
    name = in_use.partition("@")[0]
    known = [one for one in rule_sets(folder.workspace) if name in ("", one.key.partition("@")[0])]
    stated = stated_at(content, ["rules"])
    options = {
        stated
        if one.key == in_use
        else one.written: f"{one.title(book.language)} · {one.version_name}"
        for one in known
    }
    yield replace(option_control(book, [], content, "rules", options), is_required=True)
    if not folder.is_audit:
        grid = content.get("grid")
        size = stated_at(grid, ["size"]) if isinstance(grid, dict) else str(grid or "")
        control = option_control(book, [], content, "grid")
        yield replace(control, name="grid/size" if isinstance(grid, dict) else "grid", value=size)


def reading_controls(content: Content, formatter: Formatter) -> Iterator[Control]:
    for name, reading in formatter.program.readings.items():
        about, keys = reading.about, ["readings", name]
        choices = {str(word): formatter.choice(name, word) for word in about.choices}
        yield Control(
            control_name(keys),
            formatter.words(about.question),
            stated_at(content, keys),
            choices,
            formatter.say("w_default", value=choices[about.default]),
            clause=formatter.clause(about.ref),
            help=formatter.words(about.reason),
        )


def set_controls(content: Content, formatter: Formatter) -> Iterator[tuple[str, list[Control]]]:
    """The values that fill what no file gives, under the label of each entity."""
    program = formatter.program
    for name, entity in program.entities.items():
        keys = {named: ["set", named.key] for named in program.inputs(name).values()}
        controls = [input_control(n, k, stated_at(content, k), formatter) for n, k in keys.items()]
        if controls and not entity.streamed:
            yield "" if name == SUBJECT else entity.label(formatter.language), controls


def decisions(content: Content, formatter: Formatter) -> Iterator[Decision]:
    say, language, inputs = formatter.say, formatter.language, formatter.program.inputs()
    for entry in file_entries(content):
        for text, meant in in_full(entry.settings.get("matches") or {}).items():
            said = say("w_matched", file=entry.files[0], text=text, subject=meant)
            yield Decision(said, control_name([*entry.keys, "matches", text]))
    for subject, values in (content.get("typed") or {}).items():
        for name, text in values.items():
            label = inputs[name].label(language) if name in inputs else name
            said = say("w_typed", subject=subject, label=label, value=text)
            yield Decision(said, control_name(["typed", subject, name]))
    for at, accepted in enumerate(content.get("accept") or ()):
        reason = in_language(accepted.get("reason", ""), language)
        yield Decision(say("w_accepted", reason=reason), control_name(["accept", at]))


def planned_measures(content: Content, formatter: Formatter) -> Iterator[Decision]:
    for name, planned in (content.get("measures") or {}).items():
        measure = formatter.program.measures.get(name)
        for row, option in planned.items() if isinstance(planned, dict) else [("", planned)]:
            label, value = name, option
            if measure:
                label = measure.label(formatter.language)
                with suppress(InputError):
                    value = formatter.value(measure.input, measure.ladder[measure.rung(option)])
            text = formatter.say("labelled", label=label, value=value)
            text = formatter.say("m_where", measure=text, rows=[row]) if row else text
            yield Decision(text, control_name(["measures", name, *filter(None, [row])]))
