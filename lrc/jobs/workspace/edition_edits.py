"""What the editor's controls change in the files of an edition."""

import itertools
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from decimal import Decimal
from fractions import Fraction
from typing import Any

from lrc.errors import located, quoted, refuse
from lrc.jobs.workspace.editions import RuleSet, save_texts
from lrc.jobs.workspace.edits import AtControl, control_name, enter, keys_of, refuse_if_changed
from lrc.jobs.workspace.file_entries import Content
from lrc.language.library.editions import Edition
from lrc.language.program import Program
from lrc.language.source.lists import KEY as LISTS
from lrc.language.source.yaml_edits import plain_of, rewritten
from lrc.language.source.yaml_tree import parse_yaml
from lrc.language.values.intervals import Bound
from lrc.language.values.numbers import exact, printed_step
from lrc.language.values.tables import Bands, Factors, Printed
from lrc.phrases import Phrase
from lrc.text import plain

# In a control's name, this stands for the thresholds between a table's bands.
EDGES = "edges"
_VALUES = ("bands", "values", "factors", "points", "results", "is")
_PRINTED = ("tables", "constants")


def printed_entries(program: Program) -> Iterator[tuple[Edition[Any], str, str, Printed]]:
    """Each table and constant in force, with its file, its section and its name there."""
    editions, symbols = program.editions, program.symbols
    files: list[tuple[str, Edition[Any]]] = [(f"{a}.", s) for a, s in editions.standards.items()]
    seen: set[str] = set()  # A rule file comes before those that it extends.
    for prefix, edition in (*files, *(("", own) for own in editions.rules)):
        known: Mapping[str, Printed]
        for section, known in (("tables", symbols.tables), ("constants", symbols.constants)):
            for name in getattr(edition.document, section):
                if (entry := known.get(prefix + name)) and prefix + name not in seen:
                    seen.add(prefix + name)
                    yield edition, section, name, entry


def save_controls(edited: RuleSet, version: str, values: Mapping[str, str]) -> None:
    """`values` has the text of each control that was changed."""
    tables = {(e.home, name): own for e, _, name, own in printed_entries(edited.program())}
    edges: dict[tuple[str, str], dict[int, str]] = {}
    with _editing(edited, version) as contents:
        for name, text in values.items():
            home, *keys = keys_of(name)
            is_value = keys[0] in (*_PRINTED, LISTS) and keys[-1] not in ("ref", "confirmed")
            text = plain(text) if is_value else text
            if keys[2:3] == [EDGES]:
                edges.setdefault((home, keys[1]), {})[int(keys[3])] = text
            elif not text.strip() and keys[-1] != "confirmed":
                refuse(Phrase("this cannot be left empty"), AtControl(name))
            else:
                enter(contents[home], keys, text.strip() or None)
        for (home, name), moved in edges.items():
            table = tables[home, name]
            assert isinstance(table, Bands)
            with located(AtControl(control_name([home, "tables", name]))):
                contents[home]["tables"][name]["bands"] |= bands_with_edges(table, moved)


def bands_with_edges(table: Bands, moved: Mapping[int, str]) -> dict[str, str]:
    """The texts of the rows that change, if those at these joints start at other numbers.

    The row below follows. Where the table prints a gap, it stays one printed step wide.
    """
    for text in moved.values():
        exact(text)
    step = min(table.step, *map(printed_step, moved.values()))
    texts: dict[Bound, str] = {}
    for at, (_, end, _, start) in enumerate(table.joints()):
        if at in moved or (step < table.step and end.value != start.value):
            texts[start] = moved.get(at, start.text)
            gap = step if end.value != start.value else Fraction(0)
            below = Decimal(texts[start]) - Decimal(gap.numerator) / gap.denominator
            texts[end] = f"{below:f}" if gap else texts[start]
    rows = (row for row in table.rows if texts.keys() & {row.interval.low, row.interval.high})
    return {str(row.name): _range(row.interval.low, row.interval.high, texts) for row in rows}


def _range(low: Bound | None, high: Bound | None, texts: Mapping[Bound, str]) -> str:
    signs = ("", "") if low and high else (">= ", "<= ")
    ends = (
        (own if end.included else f"{sign} ") + texts.get(end, end.text)
        for end, own, sign in zip((low, high), signs, "><", strict=True)
        if end
    )
    return " .. ".join(ends)


def tables_with_same_rows(program: Program, table: Factors) -> list[tuple[str, str, Printed]]:
    """The tables that need a row for each word that this one has, by their file and name."""
    return [
        (edition.home, name, entry)
        for edition, _, name, entry in printed_entries(program)
        if isinstance(entry, Factors) and entry.keys == table.keys
    ]


def choices_of(table: Factors) -> list[str]:
    """The names of the sets of words that the table is entered with."""
    about: Any = table.about
    return [name.rpartition(".")[2] for name in about.by]


def change_row(
    edited: RuleSet, version: str, name: str, word: str, values: Mapping[str, str] | None
) -> None:
    """Adds a row to the factor table with this control name, or with no `values` removes one.

    The word's set of choices follows, and so does every table that is entered with it.
    """
    program, (home, _, key) = edited.program(), keys_of(name)
    table = next(t for e, _, n, t in printed_entries(program) if (e.home, n) == (home, key))
    assert isinstance(table, Factors)
    if values is not None and (not word or table.keys[0].spelled(word) is not None):
        refuse(Phrase("{word} cannot be the name of a new row", word=quoted(word)), AtControl(name))
    with _editing(edited, version) as contents:
        for own_home, own, _ in tables_with_same_rows(program, table):
            keys = ["tables", own, "factors", word]
            value = values and values.get(control_name([own_home, "tables", own]), "").strip()
            enter(contents[own_home], keys, None if values is None else value or "")
        for content, name in itertools.product(contents.values(), choices_of(table)):
            members = (content.get("choices") or {}).get(name, [])
            kept = [m for m in members if (m["name"] if isinstance(m, dict) else m) != word]
            members[:] = [*kept, word] if members and values is not None else kept


@contextmanager
def _editing(edited: RuleSet, version: str) -> Iterator[dict[str, Content]]:
    refuse_if_changed(version, edited.version())
    texts = edited.texts()
    contents = {home: plain_of(parse_yaml(text, home)) for home, text in texts.items()}
    try:
        yield contents
    except KeyError:
        refuse(
            Phrase("a built-in edition is never changed"), hint=Phrase("make a new edition from it")
        )
    _forget_sources(edited, texts, contents)
    new = {home: rewritten(text, home, contents[home]) for home, text in texts.items()}
    save_texts(edited, version, new, in_place=True)


def _forget_sources(
    edited: RuleSet, texts: Mapping[str, str], contents: Mapping[str, Content]
) -> None:
    """Values that first depart from the origin's no longer come from its source."""
    if not (origin := edited.origin()):
        return
    copied = {own.home.rpartition("/")[0]: own.text for own in origin.editions().all}
    for home, text in texts.items():
        first, last = (
            plain_of(parse_yaml(own, home))
            for own in (copied.get(home.rpartition("/")[0], text), text)
        )
        for section in _PRINTED:
            for name, now in (contents[home].get(section) or {}).items():
                was = last[section][name]
                is_value = any(now.get(key) != was.get(key) for key in _VALUES)
                if is_value and was == (first.get(section) or {}).get(name):
                    now["confirmed"] = "unstated"
