"""`extends`: one rule file made of several, each amending the one before."""

from functools import reduce
from typing import Any

from lrc.language.library.editions import Editions
from lrc.language.source import schema
from lrc.language.source.validation import M
from lrc.language.source.yaml_tree import Text


def _amended(base: M, file: M) -> M:
    """The base with a later file's changes.

    A file's entries replace those of the same name; parts are amended entry by entry.
    """
    changes: dict[str, Any] = {}
    for key in file.model_fields_set:
        old, new = getattr(base, key), getattr(file, key)
        if key == "parts":
            new = {name: _amended(old[name], p) if name in old else p for name, p in new.items()}
        elif key == "report":
            new = _amended(old, new)
        if isinstance(new, dict):
            # In the old order, but with the new file's names, as they know their lines.
            names = {name: name for name in (*old, *new)}
            new = {names[name]: entry for name, entry in {**old, **new}.items()}
        changes[key] = new
    if isinstance(base, schema.Scope) and isinstance(file, schema.Scope):
        # What was an input may become a rule, and the other way round.
        redefined = {*file.inputs, *file.measured, *file.rules}
        for key in ("inputs", "measured", "rules"):
            entries, own = changes.get(key, getattr(base, key)), getattr(file, key)
            changes[key] = {n: v for n, v in entries.items() if n in own or n not in redefined}
    return base.model_copy(update=changes)


def merged(editions: Editions) -> schema.RuleFile:
    """The rule file with all that it extends. Provenance and examples stay with their own file."""

    def stamped(file: schema.RuleFile, key: str) -> dict[Text, schema.Printed]:
        return {
            name: entry.model_copy(update={"confirmed": entry.confirmed or file.confirmed})
            for name, entry in getattr(file, key).items()
        }

    files = [
        file.model_copy(update={key: stamped(file, key) for key in ("tables", "constants")})
        for file in (edition.document for edition in reversed(editions.rules))
    ]
    own = {"examples": files[-1].examples, "confirmed": None}
    return reduce(_amended, files).model_copy(update=own)
