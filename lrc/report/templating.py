"""Runs the templates in Jinja's sandbox: the built-in ones, and those that an office replaces."""

import json
import re
import traceback
from collections.abc import Callable, Mapping
from functools import cache
from typing import Any, ClassVar

import jinja2
from jinja2.exceptions import SecurityError
from jinja2.sandbox import ImmutableSandboxedEnvironment
from markupsafe import Markup

from lrc.bundled import BUNDLED
from lrc.errors import Place, refuse
from lrc.files import decode, detect_encoding
from lrc.phrases import Phrase, explained
from lrc.result.cover import OVERRIDABLE, STATIONERY


class _Sandbox(ImmutableSandboxedEnvironment):
    """Jinja's sandbox, which remembers what is safe.

    Jinja's verdict goes by the type and the name alone, and takes half of its time.
    """

    _verdicts: ClassVar[dict[tuple[type, str], bool]] = {}

    def is_safe_attribute(self, obj: Any, attr: str, value: Any) -> bool:
        if (key := (type(obj), attr)) not in self._verdicts:
            self._verdicts[key] = super().is_safe_attribute(obj, attr, value)
        return self._verdicts[key]


def render(
    template: str,
    values: Mapping[str, Any],
    stationery: Mapping[str, bytes] | None = None,
    finalize: Callable[[Any], Any] | None = None,
) -> str:
    own = tuple((name, data) for name, data in (stationery or {}).items() if name in OVERRIDABLE)
    try:
        return _environment(own, finalize).get_template(template).render(values)
    except Exception as error:
        frames = [(f.filename, f.lineno or 0) for f in traceback.extract_tb(error.__traceback__)]
        name, line = next((f for f in reversed(frames) if f[0] in dict(own)), ("", 0))
        if not name:
            raise
        place = Place(f"{STATIONERY}/{name}:{line}")
        reason = explained(str(error) or repr(error), _meaning_of(error))
        refuse(Phrase("the office's template fails: {reason}", reason=reason), place)


def _meaning_of(error: Exception) -> Phrase:
    """What Jinja complains of. The last name that it quotes is the one at fault."""
    name = "".join(re.findall(r"'([^']+)'", str(error))[-1:])
    if isinstance(error, jinja2.TemplateNotFound):
        return Phrase("there is no template {name}", name=error.name)
    if isinstance(error, jinja2.TemplateSyntaxError):
        return Phrase("a tag is misspelt, or is not closed")
    if isinstance(error, jinja2.UndefinedError) and name:
        return Phrase("{name} is not defined", name=name)
    if isinstance(error, SecurityError):
        return Phrase("it reaches for something that a template may not use")
    return Phrase("an expression in it cannot be worked out")


def render_piece(template: str, macro: str, value: Any) -> str:
    """One macro's output as plain text, which the next template escapes unless it is `safe`."""
    return str(getattr(_environment((), None).get_template(template).module, macro)(value))


@cache
def _environment(
    own: tuple[tuple[str, bytes], ...], finalize: Callable[[Any], Any] | None
) -> jinja2.Environment:
    def of_office(name: str) -> tuple[str, str, Callable[[], bool]] | None:
        data = dict(own).get(name)
        return (
            None
            if data is None
            else (decode(data, name, detect_encoding(data)), name, lambda: True)
        )

    built_in = jinja2.FileSystemLoader(BUNDLED / "templates", encoding="utf-8")
    environment = _Sandbox(
        loader=jinja2.ChoiceLoader([jinja2.FunctionLoader(of_office), built_in]),
        autoescape=True,
        finalize=finalize,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters["script_data"] = _script_data
    environment.filters["hex_colour"] = _hex_colour
    return environment


def _hex_colour(colour: str) -> str:
    """A shade's colour as Word writes it."""
    return colour.removeprefix("#").upper()


def _script_data(value: Any) -> Markup:
    """A value as JSON inside a page.

    Jinja's `tojson` would spell every Chinese character in six bytes.
    """
    text = json.dumps(value, ensure_ascii=False, separators=(",", ":"))
    return Markup(text.replace("<", r"\u003c"))
