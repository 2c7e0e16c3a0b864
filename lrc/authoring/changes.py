"""What differs in meaning between two rule sets, in plain words and with its clauses."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from lrc.authoring.facts import Entry, Fact, entries
from lrc.explain.formatter import Formatter

# These change what reports say, but no result and no finding.
_WORDING = {
    *("title", "caveat", "report", "label", "symbol", "note", "colour", "ref", "confirmed"),
    *("question", "choices", "reason", "else"),
}


@dataclass(frozen=True)
class Change:
    """One difference between two rule sets.

    `key` is empty where a whole entry came or went. `old` or `new` is None for nothing.
    """

    kind: str
    name: str
    key: str
    old: str | None
    new: str | None
    ref: str
    text: str
    is_wording: bool

    def as_json(self) -> dict[str, Any]:
        return {key: value for key, value in vars(self).items() if key != "is_wording"}


def changes_between(old: Formatter, new: Formatter) -> list[Change]:
    before, after = dict(entries(old)), dict(entries(new))
    changes: list[Change] = []
    for kind, name in {**after, **before}:
        was, now = before.get((kind, name)), after.get((kind, name))
        if was and now:
            changes += _altered(kind, name, was, now, new)
        elif entry := was or now:
            changes.append(_came_or_went(kind, name, entry, bool(now), new))
    return changes


def _came_or_went(kind: str, name: str, entry: Entry, is_new: bool, formatter: Formatter) -> Change:
    held = formatter.say("semicolon").join(
        formatter.say("labelled", label=_key_text(key, fact, formatter), value=fact.text)
        for (key, _), fact in entry.facts.items()
        if key not in (*_WORDING, "spelling")
    )
    what = formatter.say(f"d_{kind}", label=entry.label)
    text = formatter.say("d_added" if is_new else "d_removed", what=what, facts=held)
    old, new = (None, held) if is_new else (held, None)
    return Change(kind, name, "", old, new, entry.clause, text, is_wording=False)


def _altered(
    kind: str, name: str, was: Entry, now: Entry, formatter: Formatter
) -> Iterator[Change]:
    what = formatter.say(f"d_{kind}", label=now.label)
    for (key, row), either in {**was.facts, **now.facts}.items():
        one, other = was.facts.get((key, row)), now.facts.get((key, row))
        # A spelling that comes or goes is told with its label. One that moves rereads data.
        if one.meaning != other.meaning if one and other else key != "spelling":
            old, new = (fact.text if fact else None for fact in (one, other))
            phrase = "d_changed" if one and other else "d_set" if other else "d_unset"
            text = formatter.say(
                phrase, what=what, key=_key_text(key, either, formatter), old=old, new=new
            )
            yield Change(
                kind, name, f"{key} {row}".strip(), old, new, now.clause, text, key in _WORDING
            )


def _key_text(key: str, fact: Fact, formatter: Formatter) -> str:
    if f"d_key_{key}" in formatter.phrases.phrases:
        return formatter.say(f"d_key_{key}", which=fact.which).strip()
    return f"`{key}` {fact.which}".strip()
