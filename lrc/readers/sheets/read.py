"""Every kind of table as the same thing: numbered rows of text."""

import csv
import io
import itertools
import json
import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any, TypeAlias

from lrc.errors import InputError, Place, refuse, row_place
from lrc.files import decode, foreign_encoding, is_guess
from lrc.language.values.calendar import year_first
from lrc.language.values.numbers import LONGEST
from lrc.notes import Notes
from lrc.phrases import Phrase, explained
from lrc.readers.containers import PARQUET, Content
from lrc.readers.options import Options
from lrc.readers.sheets.cells import cell_text
from lrc.readers.sheets.excel import is_workbook, read_workbook

Row: TypeAlias = tuple[int, list[str]]
_SEPARATORS = {"tab": "\t", "space": " "}
_SAMPLED_LINES = 60
# By how the json module's complaint starts.
_JSON_REASONS = {
    "Expecting value": Phrase("a value is missing or miswritten"),
    "Expecting property name": Phrase("a name lacks its double quotes, or a comma is left over"),
    "Expecting ','": Phrase("a comma or a closing bracket is missing"),
    "Expecting ':'": Phrase("a colon is missing"),
    "Illegal trailing comma": Phrase("a comma is left over"),
    "Unterminated string": Phrase("a quotation mark is not closed properly"),
    "Invalid control character": Phrase("a text holds a line break or a control character"),
    "Invalid \\": Phrase("a backslash is not doubled"),
}


@dataclass(frozen=True)
class Sheet:
    """Numbered rows of text, read once.

    `separator` is empty unless the cells came from lines of text. `remarks` are what a workbook
    says outside these cells.
    """

    name: str
    rows: Iterator[Row]
    title: str = ""
    separator: str = ""
    header_first: bool = False
    encoding: str = ""
    remarks: Sequence[str] = ()

    def rows_of(self, lines: Iterable[str], first: int) -> Iterator[Row]:
        """The rows of some of its lines, from the one with this number."""
        return split_lines(self.name, lines, self.separator, first)

    def delimited(self, data: bytes) -> bytes | None:
        """Some of its lines in UTF-8, with the separator between cells. None if they are odd."""
        return data if data.isascii() else data.decode(self.encoding).encode()


def read_sheets(content: Content, options: Options, notes: Notes) -> list[Sheet]:
    """A file's sheets. The format is told by the content, as offices rename files freely."""
    sheets = _sheets(content, options, notes)
    if not (order := options.date_order):
        return sheets
    return [replace(sheet, rows=_with_years_first(sheet.rows, order)) for sheet in sheets]


def _with_years_first(rows: Iterator[Row], order: str) -> Iterator[Row]:
    return ((number, [year_first(cell, order) for cell in cells]) for number, cells in rows)


def _sheets(content: Content, options: Options, notes: Notes) -> list[Sheet]:
    start = content.start()
    if is_workbook(start):
        sheets = read_workbook(content.whole(), content.name, options, notes)
        return [
            Sheet(content.name, enumerate(rows, 1), title, remarks=remarks)
            for title, rows, remarks in sheets
        ]
    if start.startswith(PARQUET):
        return [Sheet(content.name, _parquet_rows(content), header_first=True)]
    encoding = text_encoding(content, options, notes)
    opening = start.decode(encoding, "ignore").lstrip("\ufeff \t\r\n")
    if re.match(r"\[\s*[\[{\]]|\{\s*[\"}]", opening):
        text = decode(content.whole(), content.name, encoding)
        records = _records(parse_json(text, content.name, _json_number), content.name)
        return [sheet_of_records(content.name, records)]
    return [replace(_delimited(content.name, content.lines(encoding), options), encoding=encoding)]


def text_encoding(content: Content, options: Options, notes: Notes) -> str:
    encoding = options.encoding or content.encoding()
    # A few Korean or Russian words also pass for Chinese ones.
    if encoding in ("gb18030", "cp1252") and not options.encoding:
        block = content.telling_block()
        is_garbled = encoding == "cp1252" and re.search(
            rb"[\x80-\xff]{3}|[\x81-\x9f].[\x81-\x9f]", block
        )
        if is_garbled or foreign_encoding(block):
            notes.find(content.name, "encoding_guessed", encoding=encoding.upper())
            return encoding
    return accepted_encoding(encoding, content.name, options, notes)


def accepted_encoding(encoding: str, name: str, options: Options, notes: Notes) -> str:
    """Refuses a name that is no encoding, and tells of one that had to be guessed."""
    decode(b"\0" * 4, name, encoding)
    if not options.encoding and not encoding.startswith("utf"):
        if is_guess(encoding):
            notes.find(name, "encoding_guessed", encoding=encoding.upper())
        else:
            notes.tell(name, "encoding", encoding=encoding.upper())
    return encoding


def sheet_of_records(name: str, records: list[dict[str, Any]]) -> Sheet:
    headers = list(dict.fromkeys(key for record in records for key in record))
    rows = ([cell_text(record.get(header)) for header in headers] for record in records)
    return Sheet(name, enumerate(itertools.chain([headers], rows)), header_first=True)


def parse_json(text: str, name: str, number: Callable[[str], Any] | None = None) -> Any:
    """One value, or a list of the values of several lines. `number` reads those with a fraction."""

    def without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        if len(found := dict(pairs)) < len(pairs):
            key = Counter(key for key, _ in pairs).most_common(1)[0][0]
            refuse(Phrase('a record has "{key}" twice', key=key), Place(name), Phrase("keep one"))
        return found

    decoder = json.JSONDecoder(object_pairs_hook=without_repeats, parse_float=number)
    values, position = [], 0
    try:
        while rest := re.compile(r"\S").search(text, position):
            value, position = decoder.raw_decode(text, rest.start())
            values.append(value)
    except json.JSONDecodeError as error:
        cause = Phrase("this is not valid JSON: {reason}", reason=_json_reason(error.msg))
        refuse(cause, Place(f"{name}:{error.lineno}"))
    except RecursionError:
        refuse(Phrase("this JSON is nested too deeply"), Place(name))
    except InputError:
        raise
    except ValueError:
        refuse(Phrase("a number in it has thousands of digits"), Place(name))
    return values[0] if len(values) == 1 else values


def _json_number(text: str) -> float | str:
    """One that may be beyond the limits stays text, as a float would make 0 of 1e-400."""
    return text if len(text) > LONGEST or re.search(r"[eE][-+]?\d{3}", text) else float(text)


def _json_reason(complaint: str) -> Phrase:
    known = (meaning for start, meaning in _JSON_REASONS.items() if complaint.startswith(start))
    return explained(complaint, next(known, Phrase("its syntax is wrong")))


def _records(value: Any, name: str) -> list[dict[str, Any]]:
    if isinstance(value, dict):
        lists = [v for v in value.values() if isinstance(v, list)]
        tables = [v for v in lists if v and all(isinstance(item, dict) for item in v)]
        if len(tables) == 1:
            return tables[0]
        if isinstance(value.get("columns"), list) and isinstance(value.get("data"), list):
            return _records([value["columns"], *value["data"]], name)
        if lists and len(lists) == len(value) and len({len(v) for v in lists}) == 1 and not tables:
            return [dict(zip(value, row, strict=True)) for row in zip(*lists, strict=True)]
        if not any(isinstance(v, dict | list) for v in value.values()):
            return [value]
    elif isinstance(value, list):
        if all(isinstance(item, dict) for item in value):
            return value
        if all(isinstance(item, list) and len(item) == len(value[0]) for item in value):
            return [dict(zip(map(str, value[0]), row, strict=True)) for row in value[1:]]
    cause = Phrase("this JSON holds no table")
    hint = Phrase('write a list of records: [{{"id": 1, ...}}, ...]')
    refuse(cause, Place(name), hint)


def _parquet_rows(content: Content) -> Iterator[Row]:
    import pyarrow as pa
    import pyarrow.parquet as pq

    def texts(column: Any) -> list[str]:
        if pa.types.is_timestamp(column.type) and column.type.tz:
            universal = texts(column.cast(pa.timestamp(column.type.unit)))
            return [text and text + "Z" for text in universal]
        if pa.types.is_nested(column.type) or pa.types.is_binary(column.type):
            return [""] * len(column)
        if pa.types.is_float64(column.type):
            return [cell_text(value) for value in column.to_pylist()]
        return [cell_text(value) for value in column.cast(pa.string()).to_pylist()]

    try:
        with content.open() if content.limit is None else io.BytesIO(content.whole()) as stream:
            file = pq.ParquetFile(stream)
            yield 0, list(file.schema_arrow.names)
            batches = (
                zip(*map(texts, batch.columns), strict=True) for batch in file.iter_batches()
            )
            yield from enumerate(map(list, itertools.chain.from_iterable(batches)), 1)
    except pa.ArrowException as error:
        reason = explained(
            error, Phrase("it is damaged, or holds a kind of column that is not known")
        )
        cause = Phrase("this Parquet file cannot be read: {reason}", reason=reason)
        refuse(cause, Place(content.name))


def _delimited(name: str, lines: Iterator[str], options: Options) -> Sheet:
    sample = list(itertools.islice(lines, _SAMPLED_LINES))
    separator = _SEPARATORS.get(options.separator or "", options.separator)
    if sample and (stated := re.fullmatch(r'"?sep=(.)"?\s*', sample[0], re.S)):
        separator, sample[0] = separator or stated[1], "\n"
    separator = separator or _likeliest_separator(sample)
    return Sheet(
        name, split_lines(name, itertools.chain(sample, lines), separator), separator=separator
    )


def _likeliest_separator(sample: list[str]) -> str:
    """The one that cuts the most lines into the same number of cells."""

    def fit(separator: str) -> int:
        try:
            widths = [len(row) for row in csv.reader(sample, delimiter=separator)]
        except csv.Error:
            return 0
        counts = Counter(width for width in widths if width > 1)
        if 2 * counts.total() < sum(map(bool, widths)) - 8:
            return 0
        return counts.total() + max(counts.values(), default=0)

    best = max("\t;,|，", key=fit)
    spaced = [len(_words(line)) for line in sample if line.strip()]
    if not fit(best) and len(spaced) > 1 and spaced[-1] > 1 and spaced.count(spaced[-1]) > 1:
        numbers = sum(bool(re.fullmatch(r"[-+.\d]+", word)) for word in _words(sample[-1]))
        return " " if numbers > 1 or len(set(spaced)) == 1 else ","
    return best if fit(best) else ","


def _words(line: str) -> list[str]:
    """The cells of a line that spaces separate.

    A date and the time after it are one cell, and so are a header and its unit.
    """
    return re.findall(r"\d[\d/.-]{7,9} +\d\d?:\S+|\S+(?: \([^)]*\))?", line)


def split_lines(name: str, lines: Iterable[str], separator: str, first: int = 1) -> Iterator[Row]:
    if separator == " ":
        yield from enumerate(map(_words, lines), first)
        return
    row = first - 1
    cleaned = (
        re.sub(r'"[ ]+(?=[,;\t|\r\n]|$)', '"', line) if '" ' in line else line for line in lines
    )
    try:
        reader = csv.reader(cleaned, delimiter=separator, skipinitialspace=True, strict=True)
        for row, cells in enumerate(reader, first):
            yield row, cells
    except csv.Error as error:
        cause = Phrase("a quotation mark is not closed properly")
        if "field limit" in str(error):
            cause = Phrase("a cell has more than {most:,} characters", most=csv.field_size_limit())
        refuse(
            cause, row_place(name, row + 1), Phrase('a cell that starts with " must end with one')
        )
