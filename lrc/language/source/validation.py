"""Checks a YAML tree against a pydantic model, and words each complaint with its line."""

import types
import typing
from typing import Annotated, Any, TypeVar

from pydantic import BaseModel, BeforeValidator, ConfigDict, ValidationError
from pydantic_core import ErrorDetails

from lrc.errors import InputError, Problem, closest, quoted, refuse, suggest
from lrc.language.source.yaml_tree import Block, Items, Text, Tree, typing_hint
from lrc.phrases import Phrase

FORMAT = "1"

_EXPECTED = {
    "string_type": "a single value",
    "dict_type": "lines of the form `name: value`",
    "model_type": "lines of the form `name: value`",
    "list_type": "a list such as [a, b]",
    "bool_parsing": "yes or no",
    "bool_type": "yes or no",
    "int_parsing": "a whole number",
    "int_type": "a whole number",
    "too_short": "at least one entry",
}


class Model(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)


M = TypeVar("M", bound=Model)


def short_for(*keys: str) -> BeforeValidator:
    """Lets a single value stand for a block that has it under these keys."""
    return BeforeValidator(lambda v: dict.fromkeys(keys, v) if isinstance(v, str) else v)


Texts = Annotated[list[Text], BeforeValidator(lambda v: [v] if isinstance(v, str) else v)]


def validate(model: type[M], tree: Tree) -> M:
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
        refuse(
            Phrase("format {found} is not known", found=quoted(found)),
            getattr(found, "place", None),
            hint,
        )


def complaints(model: type[Model], tree: Tree, errors: list[ErrorDetails]) -> list[Problem]:
    strays = [error["loc"] for error in errors if error["type"] == "extra_forbidden"]
    return [_problem(model, tree, error) for error in errors if not _misspelt(error, strays)]


def _misspelt(error: ErrorDetails, strays: list[tuple[int | str, ...]]) -> bool:
    """A key that is missing because it was mistyped is told once, at the mistyped one."""
    path = error["loc"]
    beside = [str(stray[-1]) for stray in strays if stray[:-1] == path[:-1]]
    return error["type"] == "missing" and closest(str(path[-1]), beside) is not None


def _problem(model: type[Model], tree: Tree, error: ErrorDetails) -> Problem:
    path, kind = error["loc"], error["type"]
    node, key, clause = _follow(tree, path)
    place = (key or node).place
    name = key or "the file"
    if kind == "missing":
        hint = Phrase(
            "add a line `{path}: {value}`",
            path=path[-1],
            value=FORMAT if path[-1] == "format" else "...",
        )
        if path[-1] == "ref":
            hint = Phrase(
                "name the clause, table or equation that it comes from, as in `ref: Table 2`"
            )
        return Problem(
            Phrase("{name} has no `{path}`", name=name, path=path[-1]), place, hint, clause
        )
    slip = typing_hint(place.source) if place else ""
    if kind == "extra_forbidden":
        cut = "text that holds a comma needs quotes around it" if node == "" else ""
        hint = slip or cut or suggest(name, keys_at(model, path[:-1]))
        return Problem(
            Phrase("{name} is not a known key here", name=quoted(name)), place, hint, clause
        )
    if kind == "value_error":
        return Problem(
            Phrase("{name}: {error}", name=name, error=error["ctx"]["error"]), place, slip, clause
        )
    expected = _EXPECTED.get(kind) or error.get("ctx", {}).get("expected")
    cause = (
        Phrase("{name} needs {expected}", name=name, expected=expected)
        if expected
        else Phrase("{name}: {error}", name=name, error=error["msg"])
    )
    return Problem(cause, node.place if isinstance(node, Text) else place, slip, clause)


def _follow(tree: Tree, path: tuple[int | str, ...]) -> tuple[Tree, Text | None, str]:
    """The deepest value on the path, its key, and the nearest clause reference."""
    key, clause = None, ""
    for step in (*path, None):
        if isinstance(tree, Block):
            ref = tree.get(Text("ref"))
            clause = ref if isinstance(ref, Text) else clause
            if found := next((known for known in tree if known == step), None):
                key, tree = found, tree[found]
        elif isinstance(tree, Items) and isinstance(step, int):
            tree = tree[step]
            key = Text(f"entry {step + 1} of {key}")
            if isinstance(tree, Block) and tree:
                key.written = next(iter(tree)).written
    return tree, key, clause


def keys_at(annotation: Any, path: tuple[int | str, ...]) -> list[str]:
    origin, arguments = typing.get_origin(annotation), typing.get_args(annotation)
    if origin in (typing.Union, types.UnionType, Annotated):
        return [key for argument in arguments for key in keys_at(argument, path)]
    if origin in (dict, list):
        return keys_at(arguments[-1], path[1:]) if path else []
    if not (isinstance(annotation, type) and issubclass(annotation, BaseModel)):
        return []
    fields = {f.alias or name: f.annotation for name, f in annotation.model_fields.items()}
    return keys_at(fields.get(str(path[0])), path[1:]) if path else list(fields)
