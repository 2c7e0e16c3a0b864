"""Edits of a YAML text that change only their own characters, so that comments and order stay."""

import difflib
import itertools
import json
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

import yaml

from lrc.errors import Place, refuse
from lrc.language.source.yaml_tree import LINE_BREAK, LOADER, Block, Text, Tree, parse_yaml
from lrc.phrases import Phrase

Keys = Sequence[str | int]
_WIDEST_LINE = 90
_BARE = re.compile(r"-?[\w./][\w./@+%*()（）-]*( [\w./@+%*()（）-]+)*")


def plain_of(tree: Tree) -> Any:
    """A tree as dictionaries, lists and strings, of which none is shared."""
    if isinstance(tree, Text):
        return str(tree)
    if isinstance(tree, Block):
        return {str(key): plain_of(value) for key, value in tree.items()}
    return list(map(plain_of, tree))


def with_value(text: str, name: str, keys: Keys, value: Any) -> str:
    """The text with another value at the end of these keys, or without it if that is None."""
    holder = content = plain_of(parse_yaml(text, name))
    for key in keys[:-1]:
        holder = holder[int(key)] if isinstance(holder, list) else holder.setdefault(key, {})
    if value is None:
        del holder[keys[-1]]
    else:
        holder[keys[-1]] = value
    return rewritten(text, name, content)


def rewritten(text: str, name: str, content: dict[str, Any]) -> str:
    """The text, changed no more than it must be to hold this content."""
    parse_yaml(text, name)
    lines = text.replace("\r\n", "\n")
    root = _nodes(lines)
    new = lines[: root.start] + _Writer(lines).node(root, content) + lines[root.end :]
    if plain_of(parse_yaml(new, name)) != content:
        hint = Phrase("make this change in the file's own text")
        refuse(Phrase("this file is laid out in a way that lrc cannot edit"), Place(name), hint)
    return new.replace("\n", "\r\n") if "\r\n" in text else new


def new_text(content: dict[str, Any]) -> str:
    return "".join(f"{_entry(_scalar(key) + ':', value, 0)}\n" for key, value in content.items())


def keys_of_place(text: str, place: Place) -> Keys:
    """The keys that lead to what stands at a place of this text."""
    text = text.replace("\r\n", "\n")
    starts = _line_starts(text)
    offset = starts[min(place.line, len(starts)) - 1] + place.start
    node, keys = _nodes(text), list[str | int]()
    while inside := [at for at, e in enumerate(node.entries) if e.start <= offset <= e.value.end]:
        entry = node.entries[inside[-1]]
        node, keys = entry.value, [*keys, entry.key.content if entry.key else inside[-1]]
    return keys


@dataclass
class _Node:
    """A value, and the stretch of the text that it takes. `repeats` is an alias's anchor."""

    content: Any
    start: int
    end: int
    anchor: str | None = None
    repeats: str | None = None
    is_block: bool = False
    entries: list["_Entry"] = field(default_factory=list)


@dataclass
class _Entry:
    """One entry of a mapping or a list. It starts at its key or its dash."""

    start: int
    key: _Node | None
    value: _Node


def _line_starts(text: str) -> list[int]:
    return [0, *(found.end() for found in LINE_BREAK.finditer(text))]


def _line_end(text: str, offset: int) -> int:
    return end if (end := text.find("\n", offset)) >= 0 else len(text)


def _nodes(text: str) -> _Node:
    starts, events, anchored = _line_starts(text), yaml.parse(text, LOADER), dict[str, _Node]()

    def offset(mark: Any) -> int:
        return int(starts[mark.line] + mark.column) if mark.line < len(starts) else len(text)

    def node(event: Any) -> _Node:
        made = _Node(None, offset(event.start_mark), offset(event.end_mark))
        if isinstance(event, yaml.AliasEvent):
            made.content, made.repeats = anchored[str(event.anchor)].content, event.anchor
            return made
        if isinstance(event, yaml.ScalarEvent):
            made.content = event.value.strip()
            made.end = made.start + len(text[made.start : made.end].rstrip())
        else:
            collection(made, event)
        if event.anchor:
            made.anchor, anchored[event.anchor] = event.anchor, made
        return made

    def collection(made: _Node, event: Any) -> None:
        inner = []
        while not isinstance(last := next(events), yaml.CollectionEndEvent):
            inner.append(node(last))
        made.is_block, made.end = not event.flow_style, offset(last.end_mark)
        if isinstance(event, yaml.MappingStartEvent):
            pairs = list(zip(inner[::2], inner[1::2], strict=True))
            made.entries = [_Entry(key.start, key, value) for key, value in pairs]
            made.content = {key.content: value.content for key, value in pairs}
        else:
            afters = [made.start, *(item.end for item in inner)]
            made.entries = [
                _Entry(_dash(text, after) if made.is_block else item.start, None, item)
                for after, item in zip(afters, inner, strict=False)
            ]
            made.content = [item.content for item in inner]
        if made.is_block:
            made.start, made.end = made.entries[0].start, _line_end(text, inner[-1].end)

    return node(next(event for event in events if isinstance(event, yaml.NodeEvent)))


def _dash(text: str, after: int) -> int:
    return next(m.start() for m in re.compile(r"#.*|-(?=\s)").finditer(text, after) if m[0] == "-")


class _Writer:
    """Writes nodes again in the order of the text. An alias of what has changed is spelt out."""

    def __init__(self, text: str) -> None:
        self.text = text
        self.unchanged_anchors: set[str] = set()

    def node(self, node: _Node, new: Any) -> str:
        is_same, own = node.content == new, self.text[node.start : node.end]
        if node.repeats:
            return own if is_same and node.repeats in self.unchanged_anchors else _inline(new)
        if node.anchor and is_same:
            self.unchanged_anchors.add(node.anchor)
        if not _keeps_its_kind(node, new):
            return own if is_same else _inline(new, quoted=own.startswith('"'))
        pairs = list(_paired(node, new))
        if node.is_block:
            return self._block(node, pairs)
        return self._flow(node, pairs)

    def _flow(self, node: _Node, pairs: Sequence["_Pair"]) -> str:
        if all(entry and value is not None for entry, _, value in pairs):
            text, at = "", node.start
            for entry, (_, _, value) in zip(node.entries, pairs, strict=True):
                text += self.text[at : entry.start] + self._kept(entry, value)
                at = entry.value.end
            return text + self.text[at : node.end]
        texts = ", ".join(
            self._kept(entry, value) if entry else _inline_entry(key, value)
            for entry, key, value in pairs
            if value is not None
        )
        anchor = f"&{node.anchor} " if node.anchor else ""
        return anchor + (f"{{{texts}}}" if isinstance(node.content, dict) else f"[{texts}]")

    def _block(self, node: _Node, pairs: Sequence["_Pair"]) -> str:
        indent = node.start - self.text.rfind("\n", 0, node.start) - 1
        text, at = "", node.start
        for entry, key, value in pairs:
            head = "-" if key is None else f"{_scalar(key)}:"
            if not entry:
                text += f"\n{' ' * indent}{_entry(head, value, indent)}"
                continue
            before = self.text[at : entry.start] or f"\n{' ' * indent}"
            at = _line_end(self.text, entry.value.end)
            remark = self.text[entry.value.end : at]
            is_single = isinstance(value, str) and not entry.value.is_block
            if value is None:
                text += before.rstrip()
            elif is_single or entry.value.content == value or _keeps_its_kind(entry.value, value):
                text += before + self._kept(entry, value) + remark
            else:
                first, line_break, rest = _entry(head, value, indent).partition("\n")
                text += before + first + remark + line_break + rest
        return text.lstrip()

    def _kept(self, entry: _Entry, value: Any) -> str:
        head, text = self.text[entry.start : entry.value.start], self.node(entry.value, value)
        is_new = text and entry.value.start == entry.value.end
        return f"{head.rstrip()} {text}" if is_new else head + text


# An entry as it stands, its key, and its new value. None is for one that comes or goes.
_Pair = tuple[_Entry | None, str | None, Any]


def _keeps_its_kind(node: _Node, new: Any) -> bool:
    return bool(node.entries and new) and type(new) is type(node.content)


def _paired(node: _Node, new: Any) -> Iterator[_Pair]:
    if isinstance(new, dict):
        yield from ((e, k, new.get(k)) for e, k in zip(node.entries, node.content, strict=True))
        yield from ((None, key, value) for key, value in new.items() if key not in node.content)
        return
    sides = (list(map(json.dumps, items)) for items in (node.content, new))
    matcher = difflib.SequenceMatcher(None, next(sides), next(sides), autojunk=False)
    for _, first, last, start, end in matcher.get_opcodes():
        for entry, value in itertools.zip_longest(node.entries[first:last], new[start:end]):
            yield entry, None, value


def _entry(head: str, value: Any, indent: int) -> str:
    """A new entry under its key or dash: on that line if it is short and flat, else beneath."""
    line, inner = f"{head} {_inline(value)}", indent + 2
    items = list(value.values()) if isinstance(value, dict) else value
    is_flat = all(isinstance(item, str) for item in items)
    if isinstance(value, str) or not value or (is_flat and indent + len(line) <= _WIDEST_LINE):
        return line
    heads = [f"{_scalar(key)}:" for key in value] if isinstance(value, dict) else ["-"] * len(value)
    lines = (_entry(own, item, inner) for own, item in zip(heads, items, strict=True))
    return head + (" " if head == "-" else f"\n{' ' * inner}") + f"\n{' ' * inner}".join(lines)


def _inline(value: Any, quoted: bool = False) -> str:
    if isinstance(value, dict):
        return f"{{{', '.join(itertools.starmap(_inline_entry, value.items()))}}}"
    if isinstance(value, list):
        return f"[{', '.join(map(_inline, value))}]"
    return _scalar(value, quoted)


def _inline_entry(key: str | None, value: Any) -> str:
    return _inline(value) if key is None else f"{_scalar(key)}: {_inline(value)}"


def _scalar(text: str, quoted: bool = False) -> str:
    if _BARE.fullmatch(text) and not quoted:
        return text
    escaped = (
        json.dumps(c)[1:-1] if c.isascii() else c if c.isprintable() else f"\\U{ord(c):08x}"
        for c in text
    )
    return '"' + "".join(escaped).replace("\x7f", "\\x7f") + '"'
