"""YAML read as text with positions. No scalar is retyped: the schema says what each one is."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Self, TypeAlias

import yaml
from pydantic_core import CoreSchema, core_schema

from lrc.errors import Place, quoted, refuse
from lrc.files import decode, detect_encoding, read_bytes, require_file
from lrc.language.source.yaml_complaints import yaml_complaint
from lrc.phrases import NOTHING, Phrase

_LONGEST_HINTED = 2000
MOST_DEPTH = 32
MOST_ALIASED_VALUES = 200_000
LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
LINE_BREAK = re.compile("\r\n|[\n\r\x85\u2028\u2029]")
CURLY_QUOTES = "“”‘’＂＇"
SLIPS = {
    "：": Phrase("type an ordinary colon and a space, not the full-width ："),
    "，": Phrase("type an ordinary comma and a space, not the full-width ，"),
    ",": Phrase('write decimals with a point, as in 0.5, and no "," inside a number'),
    **{
        quote: Phrase("type straight quotes, not the curly {quote}", quote=quote)
        for quote in CURLY_QUOTES
    },
}


@dataclass(frozen=True)
class Source:
    """A file's name and lines, from which places are made."""

    name: str
    lines: list[str]

    def place(self, line: int, column: int, width: int = 1) -> Place:
        line = min(line, len(self.lines) - 1)
        return Place(f"{self.name}:{line + 1}", line + 1, self.lines[line], column, width)


class Text(str):
    """A scalar that knows where it was written."""

    written: tuple[Source, int, int] | None = None

    @classmethod
    def at(cls, text: str, source: Source, line: int, column: int) -> Self:
        made = cls(text)
        made.written = (source, line, column)
        return made

    @property
    def place(self) -> Place | None:
        return self.span(0, len(self))

    def span(self, start: int, end: int) -> Place | None:
        """The place of a stretch of this text, however YAML folded its lines."""
        if self.written is None:
            return None
        source, first_line, first_column = self.written
        to_pass = len("".join(self[:start].split()))
        for line in range(first_line, len(source.lines) if self[start:].strip() else 0):
            begin = first_column if line == first_line else 0
            for column, character in enumerate(source.lines[line][begin:], begin):
                if not character.isspace() and (to_pass := to_pass - 1) < 0:
                    return source.place(line, column, end - start)
        return source.place(first_line, first_column)

    @classmethod
    def __get_pydantic_core_schema__(cls, *_: Any) -> CoreSchema:
        def keep(value: Any, check: Any) -> "Text":
            check(value)
            return value if isinstance(value, Text) else Text(value)

        return core_schema.no_info_wrap_validator_function(keep, core_schema.str_schema())


def place_of(text: object) -> Place | None:
    """Where a text was written, if it came from a file."""
    return text.place if isinstance(text, Text) else None


class Block(dict[Text, "Tree"]):
    """A YAML mapping, and where it starts."""

    place: Place | None = None


class Items(list["Tree"]):
    """A YAML list, and where it starts."""

    place: Place | None = None


Tree: TypeAlias = Text | Block | Items


def read_yaml(path: Path, most_bytes: int, name: str = "") -> tuple[Tree, bytes]:
    """A file's tree, and the bytes that it came from."""
    require_file(path)
    name = name or str(path)
    if path.stat().st_size > most_bytes:
        cause = Phrase("the file is larger than the limit of {most} MiB", most=most_bytes // 2**20)
        refuse(cause, Place(name))
    data = read_bytes(path)
    return parse_yaml(decode(data, name, detect_encoding(data)), name), data


def parse_yaml(text: str, name: str) -> Tree:
    """The tree of a YAML text. `name` is how messages name its file."""
    source = Source(name, LINE_BREAK.split(text))
    if control := yaml.reader.Reader.NON_PRINTABLE.search(text):
        line = len(LINE_BREAK.findall(text[: control.start()]))
        cause = Phrase("this is not a YAML text file")
        hint = Phrase("save it as plain text")
        refuse(cause, Place(f"{name}:{line + 1}"), hint)
    try:
        return _Builder(source, yaml.parse(text, LOADER)).document()
    except yaml.MarkedYAMLError as error:
        marks = [mark for mark in (error.problem_mark, error.context_mark) if mark]
        lines = [(m.line, m.column) for m in marks] + [(max(0, m.line - 1), 0) for m in marks]
        places = [source.place(line, column) for line, column in lines] or [source.place(0, 0)]
        place = next((p for p in places if typing_hint(p.source)), places[0])
        hint = typing_hint(place.source) or Phrase(
            "check the indentation and the brackets here and just above, and put quotes "
            "around text that holds a colon or a comma"
        )
        problem = yaml_complaint(str(error.problem))
        refuse(Phrase("this is not valid YAML: {problem}", problem=problem), place, hint)


def typing_hint(line: str) -> Phrase:
    """A hint for the slips that people make in a plain editor."""
    line = line[:_LONGEST_HINTED]  # Some of these searches take the square of its length.
    if re.match(r" *\t", line):
        return Phrase("indent with spaces, not with tabs")
    if re.match(r" *[\u3000\xa0]|[^:#]*:[\u3000\xa0]", line):
        return Phrase("type ordinary spaces, not full-width or no-break ones")
    if re.match(r"[^:#]*：", line):
        return SLIPS["："]
    # What stands in straight quotes or in a comment is no slip.
    bare = re.sub(r"\"[^\"]*\"|'[^']*'|(^|\s)#.*", "0", line)
    if re.search(r"[{,] *\w+：", bare):
        return SLIPS["："]
    if re.search(r"[{\[].*， *\w+:(\s|$)|[]}0] *，", bare):
        return SLIPS["，"]
    if match := re.search(f"(?<!zh)(?<!en)(?:^|[-:,{{\\[]) *([{CURLY_QUOTES}])", bare):
        return SLIPS[match[1]]
    if re.search(r": +[<>=≥≤ ]*-?\d+,\d", bare):
        return SLIPS[","]
    if match := re.search(r": +(>=? *-?\d[^,}#]*)", line):
        return Phrase('put quotes around it: "{text}"', text=match[1].strip())
    if re.match(r"[ -]*[^\W\d]\w*:[^\s\\/]", line):
        return Phrase("put a space after the colon")
    return NOTHING


class _Builder:
    """Builds the tree from the parser's events, so that depth and aliases can be bounded."""

    def __init__(self, source: Source, events: Iterator[Any]) -> None:
        self.source = source
        self.events = events
        self.anchors: dict[str, tuple[Tree, int]] = {}
        self.values = self.aliased = 0

    def document(self) -> Tree:
        trees = []
        for event in self.events:
            if isinstance(event, yaml.NodeEvent):
                trees.append(self.node(event, 0))
        trees = [tree for tree in trees if tree]
        if not trees:
            refuse(Phrase("the file is empty"), Place(self.source.name))
        if len(trees) > 1:
            cause = Phrase("a second document starts here")
            hint = Phrase("remove the line `---`")
            refuse(cause, trees[1].place, hint)
        return trees[0]

    def node(self, event: Any, depth: int) -> Tree:
        before = self.values
        self.values += 1
        if depth > MOST_DEPTH:
            cause = Phrase("this is nested deeper than the limit of {most}", most=MOST_DEPTH)
            refuse(cause, self.place(event))
        if isinstance(event, yaml.AliasEvent):
            return self.alias(event, depth)
        if event.tag:
            cause = Phrase("YAML tags are not allowed")
            hint = Phrase("put quotes around the text")
            refuse(cause, self.place(event), hint)
        tree: Tree
        if isinstance(event, yaml.ScalarEvent):
            tree = self.scalar(event)
        elif isinstance(event, yaml.SequenceStartEvent):
            tree = Items(self.children(depth))
            tree.place = self.place(event)
        else:
            tree = self.block(event, depth)
        if event.anchor:
            self.anchors[event.anchor] = (tree, self.values - before)
        return tree

    def children(self, depth: int) -> Iterator[Tree]:
        while not isinstance(event := next(self.events), yaml.CollectionEndEvent):
            yield self.node(event, depth + 1)

    def scalar(self, event: Any) -> Text:
        line, column = event.start_mark.line, event.start_mark.column
        if event.style in (">", "|") and event.value.strip():
            line, column = line + 1, 0
        elif event.style in ("'", '"'):
            column += 1
        return Text.at(event.value.strip(), self.source, line, column)

    def block(self, event: Any, depth: int) -> Block:
        block = Block()
        block.place = self.place(event)
        children = self.children(depth)
        for key, value in zip(children, children, strict=True):
            if not isinstance(key, Text):
                refuse(Phrase("a name is needed before the colon"), key.place)
            if key == "<<":
                hint = Phrase("write the entries out here, or repeat a whole block with *name")
                refuse(Phrase("YAML's merge key << is not supported"), key.place, hint)
            if key in block:
                first = next(known.place for known in block if known == key)
                hint = typing_hint(key.place.source) if key.place and value == "" else NOTHING
                if first and not hint:
                    hint = Phrase("it also stands on line {line}; keep one", line=first.line)
                refuse(Phrase("{key} is written twice", key=quoted(key)), key.place, hint)
            block[key] = value
        return block

    def alias(self, event: Any, depth: int) -> Tree:
        if event.anchor not in self.anchors:
            hint = Phrase("put quotes around text that starts with *")
            cause = Phrase("nothing above is marked &{anchor}", anchor=event.anchor)
            refuse(cause, self.place(event), hint)
        tree, size = self.anchors[event.anchor]
        self.values += size
        self.aliased += size
        if self.aliased > MOST_ALIASED_VALUES or depth + _depth(tree) > MOST_DEPTH:
            cause = Phrase(
                "aliases expand past the limits of {values:,} values and {levels} levels",
                values=MOST_ALIASED_VALUES,
                levels=MOST_DEPTH,
            )
            refuse(cause, self.place(event))
        return tree

    def place(self, event: Any) -> Place:
        return self.source.place(event.start_mark.line, event.start_mark.column)


def _depth(tree: Tree) -> int:
    if isinstance(tree, Text):
        return 0
    return 1 + max(map(_depth, tree.values() if isinstance(tree, Block) else tree), default=0)
