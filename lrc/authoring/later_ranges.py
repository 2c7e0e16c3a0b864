"""The ranges that later built-in editions declare, for an edited copy that has none of its own."""

import re
from dataclasses import replace
from typing import Any

from lrc.bundled import BUNDLED
from lrc.language.library.editions import Edition, Editions, age, read_edition, versions
from lrc.language.source import schema


def with_later_ranges(editions: Editions) -> Editions:
    """The same rule set, with a range on each table and constant that a built-in one has it for."""
    return replace(
        editions,
        rules=tuple(map(_ranged, editions.rules)),
        standards={alias: _ranged(standard) for alias, standard in editions.standards.items()},
    )


def _ranged(edition: Edition[Any]) -> Edition[Any]:
    if edition.status == "built-in":
        return edition
    document, folder = edition.document, (BUNDLED / edition.home).parent
    year = age(edition.version)[0][:1]
    # A revision of the same year comes first: its tables are sure to mean the same.
    nearest = sorted(versions(folder), key=lambda version: age(version)[0][:1] == year)
    for version in reversed(nearest):
        later = read_edition(type(document), folder / f"{version}.yaml").document
        ranged = {
            key: {
                name: _with_range(entry, getattr(later, key).get(name))
                for name, entry in getattr(document, key).items()
            }
            for key in ("tables", "constants")
        }
        document = document.model_copy(update=ranged)
    return replace(edition, document=document)


def _with_range(entry: schema.Printed, later: schema.Printed | None) -> schema.Printed:
    if entry.range or later is None or _unit(entry) != _unit(later):
        return entry
    return entry.model_copy(update={"range": later.range})


def _unit(entry: schema.Printed) -> str | None:
    if isinstance(entry, schema.Table):
        return entry.gives or (entry.unit if entry.factors else None)
    assert isinstance(entry, schema.Constant)
    return re.sub(r"^[-+\d. ]+([eE][-+]?\d+)?\s*", "", entry.value)
