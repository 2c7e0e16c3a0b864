"""Every parser answers any text with a value or a located error, and never with a crash."""

import csv
import json
import math
import os
import re
from contextlib import contextmanager
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import lrc
from lrc.assessment.one_table import evaluate_file
from lrc.assessment.strokes.file_summary import summarise_strokes
from lrc.language.compiler import load_program
from lrc.language.source.yaml_tree import parse_yaml
from lrc.language.values.calendar import read_day
from lrc.readers.options import Options
from lrc.readers.sheets.number_formats import shown_text
from lrc.readers.strokes.read import StrokeOptions
from lrc.readers.tables.decimal_mark import with_point
from lrc.readers.times import parse_time
from tests.readers.test_strokes import LAYOUTS
from tests.readers.test_tables import FORMS
from tests.support import REGION, ROOT, STANDARD, own_rules, write
from tests.support.workbooks import WRITERS, Formula, Raised, Shown, Tab, rezipped

PROGRAM = load_program("grade-project")
pytestmark = pytest.mark.usefixtures("here")


def examples(count):
    """LRC_FUZZ=100 tries a hundred times as many."""
    return settings(max_examples=count * int(os.environ.get("LRC_FUZZ", 1)))


def pieces(words, most=12):
    piece = st.one_of(
        st.sampled_from(words.split("¦")), st.sampled_from(words.split("¦")), st.text(max_size=2)
    )
    return st.lists(piece, max_size=most).map("".join)


YAML = pieces("a¦: ¦:¦- ¦\n¦  ¦\t¦[¦]¦{¦}¦,¦&x ¦*x¦!¦> ¦|¦'¦\"¦#¦? ¦---¦%¦\r¦：¦\\¦1", 20)
FORMULA = pieces(
    "x¦size¦big¦t.v¦1¦0¦2.5¦1e99¦ km¦ %¦ + ¦-¦ * ¦ / ¦ ^ ¦(¦)¦, ¦ < ¦ == ¦ if ¦ else ¦ and ¦not ¦ in ¦ where ¦sum(¦count(t)¦max(¦rank(¦given(¦sqrt(¦round_up(¦band(¦most_severe(¦'"
)
UNIT = pieces("km¦m¦2¦²¦⁻¹¦^¦-¦/¦(¦)¦·¦ ¦万¦人¦元¦平方¦per¦10¦0¦%¦a¦kA¦**¦99")
NUMBER = pieces(
    "0¦1¦999¦,¦.¦ ¦-¦+¦e¦E9¦１¦°¦′¦″¦N¦×10¦⁴¦万¦km2¦%¦'¦٣¦①¦¹¦*¦[1]¦(¦)¦注¦=¦ (=¦^¦10¦e-99¦度"
)
TIME = pieces("2014¦-¦/¦07¦9¦31¦ ¦T¦18¦:¦02¦60¦.¦-0035¦Z¦+08¦年¦月¦日¦PM¦Jul¦41829¦٣", 16)


@contextmanager
def value_or_error(located=True):
    try:
        yield
    except lrc.InputError as error:
        assert str(error).startswith("error: ")
        assert not located or all(problem.place for problem in error.problems), error


@st.composite
def damaged(draw, texts, insertions):
    text = draw(st.sampled_from(texts))
    for _ in range(draw(st.integers(1, 3))):
        start = draw(st.integers(0, len(text)))
        text = text[:start] + draw(insertions) + text[start + draw(st.integers(0, 12)) :]
    return text


@examples(240)
@given(YAML)
def test_yaml(text):
    with value_or_error():
        assert isinstance(parse_yaml(text, "a.yaml"), str | dict | list)


@examples(240)
@given(FORMULA)
def test_formulas(formula):
    path = own_rules(f"""
        scales: {{size: [big, small]}}
        tables: {{band: {{ref: a, bands: {{big: ">= 1", small: "< 1"}}}}}}
        parts: {{t: {{inputs: {{v: {{}}}}}}}}
        inputs: {{x: {{}}, size: {{one_of: size}}}}
        rules: {{r: {{ref: a, is: {json.dumps(formula)}}}}}
    """)
    with value_or_error():
        result = lrc.load(path).evaluate({"x": [2, 0, math.nan], "size": ["big", "small", None]})
        assert all(result.explain(row) for row in range(3))


@examples(90)
@given(st.sampled_from([REGION, STANDARD]), st.data())
def test_edits_of_the_built_in_rules(edited, data):
    for name in (REGION, STANDARD):
        text = (ROOT / name).read_text("utf-8")
        write(
            Path("copy", name),
            data.draw(damaged([text], pieces(" ¦\n¦:¦-¦0¦x¦,", 2))) if name == edited else text,
        )
    with value_or_error():
        assert lrc.load("copy")


@examples(240)
@given(UNIT)
def test_units(text):
    with value_or_error(located=False):
        assert PROGRAM.symbols.units.parse(text).size > 0


@examples(300)
@given(
    NUMBER,
    st.sampled_from(["area", "latitude", "economy"]),
    st.sampled_from(["point", "comma", None]),
)
def test_numbers(text, name, mark):
    field = PROGRAM.inputs()[name].field
    with value_or_error(located=False):
        value = field.read(with_point(text, mark, ";"))
        assert math.isnan(value) or value in field.range
        assert not value or not abs(value) < 1e-100


@examples(240)
@given(TIME)
def test_times(text):
    with value_or_error(located=False):
        assert abs(parse_time(text)[0]) < 2**63


CELLS = pieces(',¦;¦"¦\n¦\r¦ ¦-¦.¦9¦(¦)¦:¦人口', 3)


@examples(150)
@given(st.one_of(damaged(list(LAYOUTS.values()), CELLS).map(str.encode), st.binary(max_size=60)))
def test_stroke_files(content):
    Path("s.txt").write_bytes(content)
    with value_or_error():
        found, _ = summarise_strokes(PROGRAM, ["s.txt"], StrokeOptions(bad_rows="drop"))
        assert found["records"] == sum(
            found[key] for key in ("rejected", "in_cloud", "duplicates", "strokes")
        )


@examples(150)
@given(st.one_of(damaged(list(FORMS.values()), CELLS).map(str.encode), st.binary(max_size=60)))
def test_tables(content):
    Path("t.csv").write_bytes(content)
    with value_or_error():
        assert len(evaluate_file(PROGRAM, Path("t.csv"), Options(), {}, {}).subjects)


@examples(120)
@given(TIME)
def test_days(text):
    with value_or_error(located=False):
        assert read_day(text) % 1 == 0


HEADER = pieces(
    "人口¦常住¦面积¦GDP¦area¦thunder days¦(¦)¦（¦[¦]¦/¦_¦ ¦\n¦万¦亿¦人¦元¦km¦²¦2019¦年¦单位¦:¦、¦%¦10¦^¦-¦①¦合计¦其中¦×¦0",
    7,
)


@examples(90)
@given(st.lists(st.lists(HEADER, min_size=1, max_size=3), min_size=1, max_size=3), st.booleans())
def test_headers(rows, repeats):
    block = [*(["地区", *row] for row in rows), ["甲县", "52", "30", "7"]]
    with Path("t.csv").open("w", encoding="utf-8", errors="replace", newline="") as file:
        csv.writer(file).writerows(block + [*block[1:-1], ["乙县", "5", "3", "7"]] * repeats)
    with value_or_error():
        assert len(evaluate_file(PROGRAM, Path("t.csv"), Options(), {}, {}).subjects)


FORMAT = pieces(
    '0¦#¦?¦.¦,¦;¦%¦"¦\\¦!¦_¦*¦[¦]¦[>=10]¦[=>1]¦[Red]¦[$¥-804]¦E+0¦General¦@¦/¦万¦km¦y¦-¦(¦)¦ '
)


@examples(300)
@given(FORMAT, st.one_of(st.floats(), st.integers(-9, 10**7)), HEADER, st.booleans())
def test_number_formats(code, value, header, zeros):
    text = shown_text(value, code, header, "", zeros)
    with value_or_error(located=False):
        assert not math.isinf(PROGRAM.inputs()["area"].field.read(text))


MARKUP = pieces(
    '<table>¦</table>¦<tr>¦</tr>¦<td>¦<th ¦<td ¦</td>¦colspan=¦rowspan=¦x:num=¦0¦2¦-1¦999999999999¦"¦>¦<¦<sup>¦<br>¦<![¦<!--¦&#¦&x;¦地区¦人口¦ hidden',
    20,
)


@examples(120)
@given(MARKUP)
def test_web_pages(text):
    Path("t.xls").write_bytes(f"<table><tr><td>地区<td>人口<tr>{text}".encode(errors="replace"))
    with value_or_error():
        assert len(evaluate_file(PROGRAM, Path("t.xls"), Options(), {}, {}).subjects)


TAB = Tab(
    [
        ["地区", "人口(万人)", "面积", "其他"],
        ["甲", Shown(123000, "0!.0,"), Raised("52", "1"), Formula("1+1")],
    ],
    hidden_columns={3},
)


@examples(60)
@given(st.sampled_from(["xlsx", "ods", "xml_2003", "xls"]), st.randoms(use_true_random=True))
def test_damaged_workbooks(kind, random):
    def edit(xml):
        odd = ['""', '"0"', '"-1"', '"99"', '"x"', '"A0"', '"1e999"', '"nan"']
        return re.sub(
            r'"[^"<>:]{1,12}"',
            lambda m: random.choice(odd) if random.random() < 0.02 else m[0],
            xml,
        )

    data = bytearray(WRITERS[kind]([TAB]))
    if kind == "xls":
        data[random.randrange(512, 2_200)] = random.randrange(256)
    else:
        data = (
            edit(data.decode("gbk")).encode("gbk") if kind == "xml_2003" else rezipped(data, edit)
        )
    Path("t.xls").write_bytes(data)
    with value_or_error():
        assert len(evaluate_file(PROGRAM, Path("t.xls"), Options(), {}, {}).subjects)
