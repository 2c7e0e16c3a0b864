"""Patches up a file whose shape is faulty, so that the rest of it can be checked in the same run.

What comes of this is never evaluated: the faults go with it.
"""

from dataclasses import dataclass
from typing import Generic

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from lrc.errors import InputError, Problem, closest
from lrc.language.source.validation import (
    FORMAT,
    M,
    Model,
    complaints,
    keys_at,
    refuse_other_format,
)
from lrc.language.source.yaml_tree import Block, Items, Text, Tree

_STAND_INS = {"ref": "no clause", "format": FORMAT}
_ROUNDS = 3


@dataclass(frozen=True)
class Recovered(Generic[M]):
    """A document, the faults that were patched, and the entries that had to be `dropped`."""

    document: M
    faults: tuple[Problem, ...] = ()
    dropped: frozenset[str] = frozenset()


def recover_document(model: type[M], tree: Tree) -> Recovered[M]:
    """The document of a tree, patched up where its shape is faulty."""
    refuse_other_format(tree)
    faults: list[Problem] = []
    dropped: set[str] = set()
    for _ in range(_ROUNDS):
        try:
            return Recovered(model.model_validate(tree), tuple(faults), frozenset(dropped))
        except ValidationError as error:
            errors = error.errors()
        faults += complaints(model, tree, errors)
        # Mistyped keys first, as they may be the missing ones; then from the end of each list.
        errors.reverse()
        errors.sort(key=lambda error: error["type"] != "extra_forbidden")
        unmended = [error for error in errors if not _mend(model, tree, error, dropped)]
        beyond_repair = dict.fromkeys(_entry(error["loc"]) for error in unmended)
        for *path, name in filter(None, beyond_repair):
            if isinstance(holder := _at(tree, tuple(path)), Items):
                del holder[int(name)]
            elif isinstance(holder, Block) and holder.pop(Text(name), None) is not None:
                dropped.add(str(name))
    raise InputError(*faults)


def _mend(model: type[Model], tree: Tree, error: ErrorDetails, dropped: set[str]) -> bool:
    """Patches one fault in place, and says whether it could."""
    path, key = error["loc"][:-1], Text(error["loc"][-1] if error["loc"] else "")
    if not isinstance(block := _at(tree, path), Block):
        return False
    if error["type"] == "extra_forbidden":
        value = block.pop(key, Text())
        if meant := closest(key, set(keys_at(model, path)) - set(block)):
            block[Text(meant)] = value
        elif isinstance(value, Block):
            dropped.update(value)
        return bool(meant) or not isinstance(value, Block)
    if key in _STAND_INS and not block.get(key):
        block[key] = Text(_STAND_INS[key])
        return True
    return error["type"] == "missing" and key in block


def _entry(path: tuple[int | str, ...]) -> tuple[int | str, ...]:
    """The table, rule or the like in which a fault lies; nothing for the file's own keys."""
    depth = 4 if path[:1] == ("parts",) else 2
    return path[:depth] if len(path) >= depth else ()


def _at(tree: Tree | None, path: tuple[int | str, ...]) -> Tree | None:
    for step in path:
        if isinstance(tree, Block):
            tree = tree.get(Text(step))
        else:
            tree = tree[step] if isinstance(tree, Items) and isinstance(step, int) else None
    return tree
