"""`lists`: an entry that is written once, with blanks such as <grade>, stands for each row."""

import re
from collections.abc import Iterator, Mapping
from typing import Self, TypeAlias

from lrc.errors import Place, listing, quoted, refuse, suggest
from lrc.language.source.yaml_tree import MOST_ALIASED_VALUES, Block, Items, Text, Tree
from lrc.phrases import LANGUAGES, Phrase

KEY = Text("lists")
_BLANK = re.compile(r"<([^\W\d]\w*(?:\.\w+)*)>")
_JOINTS = {"sum": " + ", "any": " or ", "all": " and "}
_BLANK_OR_JOIN = re.compile(rf"{_BLANK.pattern}|\b({'|'.join(_JOINTS)})\(")
# The row that each list stands at, by the list's path, such as node.child.
_Rows: TypeAlias = Mapping[str, Text]
# A stretch of a filled text, and where it starts and ends in the written one.
_Piece: TypeAlias = tuple[str, int, int]


class Filled(Text):
    """A text whose blanks were filled in. Its places are those of the `pattern` as written."""

    pattern: Text
    pieces: list[_Piece]

    @classmethod
    def of(cls, pattern: Text, pieces: list[_Piece]) -> Self:
        made = cls("".join(text for text, _, _ in pieces))
        made.written, made.pattern, made.pieces = pattern.written, pattern, pieces
        return made

    def span(self, start: int, end: int) -> Place | None:
        spans = [
            (first + at, first + at + 1) if text == self.pattern[first:last] else (first, last)
            for text, first, last in self.pieces
            for at in range(len(text))
        ][start:end] or [(0, len(self.pattern))]
        return self.pattern.span(min(spans)[0], max(last for _, last in spans))


def written_out(tree: Tree) -> Tree:
    """A file's tree with each entry repeated for the rows of the lists that it names."""
    if not (isinstance(tree, Block) and KEY in tree):
        return tree
    rest = Block({key: value for key, value in tree.items() if key != KEY})
    rest.place = tree.place
    made = _Lists(tree[KEY]).tree(rest, {}, "")
    assert isinstance(made, Block)
    made[KEY] = tree[KEY]
    return made


class _Lists:
    """The lists of one file. A row is known by its name, whichever list it stands in."""

    def __init__(self, lists: Tree) -> None:
        self.names: dict[str, list[Text]] = {}
        self.rows: dict[str, Block] = {}
        self._made = 0
        for name, rows in _as_block(lists).items():
            if isinstance(rows, Items):
                self.names[name] = [row for other in rows for row in self._list(other)]
                continue
            self.names[name] = list(_as_block(rows))
            for key, row in _as_block(rows).items():
                if key in self.rows:
                    hint = Phrase("join lists by their names, as in `both: [one, other]`")
                    refuse(Phrase("{key} is written twice", key=quoted(key)), key.place, hint)
                self.rows[key] = _as_block(row) if row else Block()

    def tree(self, tree: Tree, at: _Rows, language: str) -> Tree:
        """A tree with its blanks filled. Under the key of a `language`, texts are in that."""
        if isinstance(tree, Text):
            return self._text(tree, at, language)
        made: Block | Items
        if isinstance(tree, Items):
            made = Items(
                self.tree(item, rows, language)
                for item in tree
                for rows in self._each(_first_text(item), at)
            )
        else:
            made = Block()
            for key, value in tree.items():
                for rows in self._each(key, at):
                    name = Filled.of(key, list(self._pieces(key, rows, ""))) if "<" in key else key
                    if name in made:
                        refuse(Phrase("{key} is written twice", key=quoted(name)), key.place)
                    made[name] = self.tree(value, rows, key if key in LANGUAGES else "")
        made.place = tree.place
        return made

    def _list(self, name: Tree, place: Place | None = None) -> list[Text]:
        if not isinstance(name, Text) or name not in self.names:
            cause = Phrase("there is no list {name}", name=name)
            refuse(cause, place or name.place, suggest(str(name), self.names))
        return self.names[name]

    def _each(
        self, text: Text, at: _Rows, start: int = 0, end: int | None = None
    ) -> Iterator[_Rows]:
        """Each way to stand at a row of every list that a stretch of a text names."""
        self._count(text, 1)
        for blank in _BLANK.finditer(text, start, len(text) if end is None else end):
            path, found = self._follow(text, blank, at)
            if isinstance(found, Items):
                for name in found:
                    if not isinstance(name, Text):
                        refuse(Phrase("a list of names is needed here"), name.place)
                    yield from self._each(text, {**at, path: name}, start, end)
                return
        yield at

    def _follow(self, text: Text, blank: re.Match[str], at: _Rows) -> tuple[str, Tree]:
        """What a blank stands for; or the first list on its path that stands at no row yet."""
        (path, *steps), place = blank[1].split("."), text.span(*blank.span())
        found: Tree = at.get(path) or Items(self._list(Text(path), place))
        for step in steps:
            if isinstance(found, Items) and not (step.isdecimal() and "." in path):
                break
            columns: Mapping[Text, Tree]
            if isinstance(found, Items):
                columns = {Text(number): item for number, item in enumerate(found, 1)}
            else:
                columns = found if isinstance(found, Block) else self.rows.get(found, {})
            if step not in columns:
                row = found if isinstance(found, Text) else at[path.partition(".")[0]]
                cause = Phrase("the row {row} of the lists has no {name}", row=row, name=step)
                refuse(cause, place, Phrase("it has: {names}", names=listing(columns) or "—"))
            path, found = f"{path}.{step}", columns[Text(step)]
            if blank[1].removeprefix(f"{path}.")[:1].isdecimal():
                continue
            found = at.get(path, found)
        return path, found

    def _text(self, text: Text, at: _Rows, language: str) -> Tree:
        if not _BLANK.search(text):
            return text
        # A blank that stands alone is the row's own value, and keeps the place of that.
        if (blank := _BLANK.fullmatch(text)) and not language:
            path, found = self._follow(text, blank, at)
            if path == blank[1]:
                return _copy(found)
        return Filled.of(text, list(self._pieces(text, at, language)))

    def _pieces(
        self, text: Text, at: _Rows, language: str, start: int = 0, end: int | None = None
    ) -> Iterator[_Piece]:
        end = len(text) if end is None else end
        while found := _BLANK_OR_JOIN.search(text, start, end):
            yield text[start : found.start()], start, found.start()
            start = found.end()
            if found[1]:
                yield self._word(text, found, at, language), *found.span()
                continue
            close = _closing_bracket(text, start, end)
            each = list(self._each(text, at, start, close))
            if each == [at] or close == end:
                yield found[0], *found.span()
                continue
            for number, rows in enumerate(each):
                yield f"){_JOINTS[found[2]]}(" if number else "((", *found.span()
                yield from self._pieces(text, rows, language, start, close)
            yield "))", close, close + 1
            start = close + 1
        yield text[start:end], start, end

    def _word(self, text: Text, blank: re.Match[str], at: _Rows, language: str) -> str:
        found = self._follow(text, blank, at)[1]
        if isinstance(found, Block):
            found = found.get(Text(language), found)
        if not isinstance(found, Text):
            cause = Phrase("{blank} stands for more than one text here", blank=blank[0])
            hint = Phrase("name its list in the entry's name, or put it inside sum(...)")
            if isinstance(found, Block):
                hint = Phrase("write this text for each language, under `en` and `zh`")
            refuse(cause, text.span(*blank.span()), hint)
        self._count(text, len(found) // 100)
        return found

    def _count(self, text: Text, values: int) -> None:
        self._made += values
        if self._made > MOST_ALIASED_VALUES:
            most = MOST_ALIASED_VALUES
            refuse(Phrase("lists repeat past the limit of {most:,} values", most=most), text.place)


def _as_block(tree: Tree) -> Block:
    if not (isinstance(tree, Block) and tree):
        cause = Phrase("lists and their rows need lines of the form `name: value`")
        refuse(cause, tree.place)
    return tree


def _first_text(tree: Tree) -> Text:
    if isinstance(tree, Text):
        return tree
    return _first_text(next(iter(tree.values() if isinstance(tree, Block) else tree), Text()))


def _closing_bracket(text: str, start: int, end: int) -> int:
    depth = 1
    for at in range(start, end):
        if not (depth := depth + (text[at] == "(") - (text[at] == ")")):
            return at
    return end


def _copy(tree: Tree) -> Tree:
    """A copy, as the faults of each entry are patched in place."""
    if isinstance(tree, Text):
        return tree
    made = (
        Block({key: _copy(value) for key, value in tree.items()})
        if isinstance(tree, Block)
        else Items(map(_copy, tree))
    )
    made.place = tree.place
    return made
