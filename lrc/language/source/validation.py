"""Checks a YAML tree against a pydantic model, and words each complaint with its line."""

import re
import types
import typing
from typing import Annotated, Any, TypeVar

from pydantic import BaseModel, BeforeValidator, ConfigDict, ValidationError
from pydantic_core import ErrorDetails

from lrc.errors import InputError, Place, Problem, closest, listing, quoted, refuse
from lrc.language.source.key_labels import key_title, suggest_key
from lrc.language.source.yaml_tree import Block, Items, Text, Tree, typing_hint
from lrc.phrases import NOTHING, Phrase, explained

FORMAT = "1"

_EXPECTED = {
    "string_type": Phrase("a single value"),
    **dict.fromkeys(("dict_type", "model_type"), Phrase("lines of the form `name: value`")),
    "list_type": Phrase("a list such as [a, b]"),
    **dict.fromkeys(("bool_parsing", "bool_type"), Phrase("yes or no")),
    **dict.fromkeys(("int_parsing", "int_type"), Phrase("a whole number")),
    "too_short": Phrase("at least one entry"),
}


class Model(BaseModel):
    """The base of every schema: frozen, and with no keys but its own."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)


M = TypeVar("M", bound=Model)


def short_for(*keys: str) -> BeforeValidator:
    """Lets a single value stand for a block that has it under these keys."""
    return BeforeValidator(lambda v: dict.fromkeys(keys, v) if isinstance(v, str) else v)


Texts = Annotated[list[Text], BeforeValidator(lambda v: [v] if isinstance(v, str) else v)]


def validate(model: type[M], tree: Tree) -> M:
    """The model of a tree, or an error with every fault of its shape."""
    refuse_other_format(tree)
    try:
        return model.model_validate(tree)
    except ValidationError as error:
        raise InputError(*complaints(model, tree, error.errors())) from None


def refuse_other_format(tree: Tree) -> None:
    if isinstance(tree, Block) and (found := tree.get(Text("format"), FORMAT)) != FORMAT:
        hint = Phrase(
            "this release reads format {format}; a later format needs a later lrc", format=FORMAT
        )
        cause = Phrase("format {format} is not known", format=quoted(found))
        refuse(cause, getattr(found, "place", None), hint)


def complaints(model: type[Model], tree: Tree, errors: list[ErrorDetails]) -> list[Problem]:
    """pydantic's errors as problems, each with its place."""
    unknown_keys = [error["loc"] for error in errors if error["type"] == "extra_forbidden"]
    return [_problem(model, tree, error) for error in errors if not _misspelt(error, unknown_keys)]


def _misspelt(error: ErrorDetails, unknown_keys: list[tuple[int | str, ...]]) -> bool:
    """Whether a key is missing only because it was mistyped, which is told at the other one."""
    path = error["loc"]
    beside = [str(unknown[-1]) for unknown in unknown_keys if unknown[:-1] == path[:-1]]
    return error["type"] == "missing" and closest(str(path[-1]), beside) is not None


def _problem(model: type[Model], tree: Tree, error: ErrorDetails) -> Problem:
    path, kind = error["loc"], error["type"]
    node, name, place, clause = _follow(tree, path)
    if kind == "missing":
        key, value = path[-1], FORMAT if path[-1] == "format" else "..."
        hint = Phrase("add a line `{key}: {value}`", key=key, value=value)
        if key == "ref":
            hint = Phrase(
                "name the clause, table or equation that it comes from, as in `ref: Table 2`"
            )
        return Problem(Phrase("{name} has no `{key}`", name=name, key=key), place, hint, clause)
    hint = typing_hint(place.source) if place else NOTHING
    if kind == "extra_forbidden":
        if node == "" and not hint:
            hint = Phrase("text that holds a comma needs quotes around it")
        cause = Phrase("{name} is not a known key here", name=quoted(name))
        return Problem(cause, place, hint or suggest_key(name, keys_at(model, path[:-1])), clause)
    if isinstance(node, Text) and kind != "value_error":
        place = node.place
    if expected := _expected(error):
        cause = Phrase("{name} needs {expected}", name=name, expected=expected)
    else:
        cause = Phrase("{name}: {complaint}", name=name, complaint=_complaint(error))
    return Problem(cause, place, hint, clause)


def _expected(error: ErrorDetails) -> Phrase:
    """The kind of value, or the words, that should have stood there."""
    if words := error.get("ctx", {}).get("expected"):
        listed = listing(map(key_title, re.findall(r"[^\s',]+", words.replace(" or ", " "))), 30)
        return explained(words, Phrase("one of these: {words}", words=listed))
    return _EXPECTED.get(error["type"], NOTHING)


def _complaint(error: ErrorDetails) -> Phrase:
    """A validator's phrase, or else pydantic's own words with their meaning."""
    context, meaning = error.get("ctx", {}), Phrase("this value cannot be used here")
    if error["type"] == "value_error":
        said = next(iter(context["error"].args), None)
        return said if isinstance(said, Phrase) else explained(context["error"], meaning)
    for key, sign in {"gt": ">", "ge": "≥", "lt": "<", "le": "≤"}.items():
        if key in context:
            meaning = Phrase("the number must be {sign} {limit}", sign=sign, limit=context[key])
    if error["type"] == "too_long":
        meaning = Phrase("it takes at most {most} entries", most=context["max_length"])
    elif error["type"].startswith(("float", "finite")):
        meaning = Phrase("a number is needed here")
    return explained(error["msg"], meaning)


def _follow(tree: Tree, path: tuple[int | str, ...]) -> tuple[Tree, str, Place | None, str]:
    """The deepest value on the path, its name and its place, and the nearest clause reference."""
    name: str = Phrase("the file")
    key, clause = None, ""
    for step in (*path, None):
        if isinstance(tree, Block):
            ref = tree.get(Text("ref"))
            clause = ref if isinstance(ref, Text) else clause
            if found := next((known for known in tree if known == step), None):
                name, key, tree = found, found, tree[found]
        elif isinstance(tree, Items) and isinstance(step, int):
            name = Phrase("entry {number} of {name}", number=step + 1, name=name)
            key, tree = Text(name), tree[step]
            if isinstance(tree, Block) and tree:
                key.written = next(iter(tree)).written
    return tree, name, (key and key.place) or tree.place, clause


def keys_at(annotation: Any, path: tuple[int | str, ...]) -> list[str]:
    """The keys that a model allows at the end of a path."""
    origin, arguments = typing.get_origin(annotation), typing.get_args(annotation)
    if origin in (typing.Union, types.UnionType, Annotated):
        return [key for argument in arguments for key in keys_at(argument, path)]
    if origin in (dict, list):
        return keys_at(arguments[-1], path[1:]) if path else []
    if not (isinstance(annotation, type) and issubclass(annotation, BaseModel)):
        return []
    fields = {f.alias or name: f.annotation for name, f in annotation.model_fields.items()}
    return keys_at(fields.get(str(path[0])), path[1:]) if path else list(fields)
