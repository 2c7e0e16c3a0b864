"""A control of a page: one value of a file, with all that is needed to show and change it."""

from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any

from lrc.errors import InputError
from lrc.explain.formatter import Formatter
from lrc.jobs.workspace.edits import control_name
from lrc.language.formulas.terms import Input
from lrc.language.source.yaml_edits import Keys
from lrc.language.values.numbers import SIGNIFICANT_DIGITS
from lrc.language.values.scales import Scale
from lrc.wording import Phrasebook


@dataclass(frozen=True)
class Control:
    """`name` holds the keys that lead to its value. With `options`, it is a list to choose from.

    `unset` says what holds while it is empty. One that `is_required` cannot be emptied.
    """

    name: str
    label: str
    value: str = ""
    options: dict[str, str] = field(default_factory=dict)
    unset: str = ""
    unit: str = ""
    symbol: str = ""
    clause: str = ""
    help: str = ""
    is_required: bool = False


def stated_at(content: Any, keys: Keys, language: str = "en") -> str:
    """The text at the end of these keys, or nothing."""
    for key in keys:
        content = content.get(key) if isinstance(content, dict) else None
    if isinstance(content, dict):
        return str(content.get(language) or "")
    return " ".join(map(str, content)) if isinstance(content, list) else str(content or "")


def option_control(
    book: Phrasebook, holder: Keys, settings: Any, key: str, options: dict[str, str] | None = None
) -> Control:
    """The control of a key that lrc itself defines. Dots in `key` lead further in."""
    keys, wording = key.split("."), f"w_option_{key.replace('.', '_')}"
    return Control(
        control_name([*holder, *keys]),
        book.say(wording),
        stated_at(settings, keys, book.language),
        options or {},
        book.phrases.get(f"{wording}_unset", ""),
        help=book.phrases.get(f"{wording}_help", ""),
    )


def input_control(named: Input, keys: Keys, text: str, formatter: Formatter) -> Control:
    kind, about, say = named.type, named.about, formatter.say
    unset = say("w_assumed" if about.assumed else "w_worked_out") if about.formula else ""
    if named.default is not None:
        default = formatter.bare(named, named.default, SIGNIFICANT_DIGITS)
        unset = say("w_default", value=default)
    if isinstance(kind, Scale) and text:
        with suppress(InputError):
            code = int(named.field.read(text))
            text = kind.names[code] if code >= 0 else ""
    elif " " in text:
        # The unit stands beside the control.
        with suppress(InputError):
            number = text.partition(" ")[0]
            text = number if named.field.read(text) == named.field.read(number) != 0 else text
    return Control(
        control_name(keys),
        named.label(formatter.language),
        text,
        words_of(kind, formatter) if isinstance(kind, Scale) else {},
        unset,
        formatter.unit(kind) if named.field.is_number else "",
        about.symbol or "",
        formatter.clause(about.ref),
        formatter.words(about.note),
    )


def words_of(scale: Scale, formatter: Formatter) -> dict[str, str]:
    return {str(name): formatter.word(scale, code) for code, name in enumerate(scale.names)}
