"""A Chinese text holds no English prose, and a key only in brackets after its label."""

import html
import re
from pathlib import Path

import pytest

from lrc.errors import clause_in, range_of
from lrc.explain.formatter import Formatter
from lrc.language.compiler import load_program
from lrc.notes import Message
from lrc.result.manifest import open_result
from lrc.wording import phrasebook
from tests.support import ROOT

EXAMPLES = sorted(path.parent.name for path in ROOT.glob("examples/*/assessment.yaml"))
RULE_SETS = sorted(f"{path.parent.name}@{path.stem}" for path in ROOT.glob("rules/*/*.yaml"))
READABLE = [
    r"\b[0-9a-f]{64}\b",
    r"[\w./*…-]+\.(html|csv|geojson|json|yaml|tif|xlsx|pdf)\b",
    r"(?<=\S)（[\w@./=-]+）|(?<=\S) （\w+=\w+）",  # a key after its label
    r"其他表头（[^）]*）|“[^”]*”列|未读取的列：[^。]*",  # headers
    r"`[^`]*`|accept: \[.*?\]|\blrc( (verify|explain|advise))?|--[a-z]+",  # what is to be typed
    r"(\b\w|λ)_[a-z]+\b|\b(exp|log10|min)\b",  # symbols
    r"Dikta|Kern|Rousseau",
]


def english_in(text, *own):
    """The words that are left beside the user's own texts."""
    for pattern in READABLE:
        text = re.sub(pattern, "、", text, flags=re.ASCII)
    for one in sorted((one for one in own if re.search("[a-z]{3}", one)), key=len, reverse=True):
        text = text.replace(one, "、")
    return set(re.findall(r"\w*[a-z]{3}\w*", text, re.ASCII))


def text_of(page):
    markup = re.sub(r"(?s)<(script|style|sub)\b.*?</\1>", "", Path(page).read_text("utf-8"))
    return html.unescape(
        re.sub(r"<[^>]*>", "", re.sub(r"(?=</(td|th|p|li|text)>|<small)", "\n", markup))
    )


def own_texts(folder):
    outcome = open_result(Path(folder), {})
    tables = outcome.entity_tables.values()
    names = {str(one) for table in tables for one in (*table.ids, *(table.names or ()))}
    title = re.search("<title>(.*?)</title>", Path(folder, "report.html").read_text("utf-8"))[1]
    ignored = (note.message for note in outcome.notes if note.message.key == "ignored")
    return [
        html.unescape(title),
        *outcome.cover.stated().values(),
        *names,
        *(name for one in ignored for name in one.values["names"]),
    ]


def test_prose_and_bare_keys_are_noticed():
    text = "按 person 读取；gaps=round；雷电流平均幅值（mean_current）；see above；N_g 2 kA"
    assert english_in(text) == {"person", "gaps", "round", "see", "above"}


@pytest.mark.parametrize("example", EXAMPLES)
def test_an_example_is_reported_in_chinese(cli, example):
    cli("demo", example, "--out", "out", "--lang", "zh").ok()
    own = own_texts("out")
    for page in Path("out").rglob("*.html"):
        assert english_in(text_of(page), *own) == set(), page


def test_an_audit_names_the_readings_in_chinese(cli):
    cli("demo", "region", "--out", "out", "--lang", "zh").ok()
    table = ROOT / "examples" / "region" / "submitted.csv"
    said = cli("audit", table, "--against", "out", "--out", "audit", "--lang", "zh").faulty()
    assert "条文解释" in said
    text = (said + text_of("audit/report.html")).replace(str(table), "")
    assert english_in(text, *own_texts("out"), "audit", "out") == set()


@pytest.mark.parametrize("rules", RULE_SETS)
def test_a_rule_set_is_shown_in_chinese(cli, rules):
    text = re.sub(r"\n {6}", " ", cli("rules", "show", rules, "--lang", "zh").ok().out)
    assert english_in(text) == set()


@pytest.mark.parametrize(
    ("key", "values", "expected"),
    [
        ("unit_assumed", {"column": "甲", "unit": "person/km2"}, "按“人/km²”读取"),
        ("parts_read", {"count": 2, "part": "strokes"}, "读取回击 2 行"),
        ("near_miss", {"header": "甲", "name": "area"}, "像是面积（area）。"),
        ("near_miss", {"header": "甲", "name": "area"}, "`columns: {area: 甲}`"),
        ("projected", {"crs": "CGCS2000 / 3-degree Gauss-Kruger CM 117E"}, "3 度带 中央经线 117E"),
    ],
)
def test_a_stored_note_that_holds_a_key_gets_its_label(key, values, expected):
    assert expected in Formatter(load_program("grade-region"), "zh").tell(Message(key, values))


@pytest.mark.parametrize(
    ("written", "expected"),
    [
        ("5 .. 150", "5～150"),
        ("> 0 .. 1e6", "> 0 且 ≤ 1,000,000"),
        ("0.30 .. < 0.5", "≥ 0.30 且 < 0.5"),
        (">= 1.5e-5", "≥ 1.5e-5"),
        ("3, 4", "3, 4"),
    ],
)
def test_a_range_keeps_its_ends(written, expected):
    assert (range_of(written), range_of(written).of("zh")) == (written, expected)


@pytest.mark.parametrize(
    ("ref", "expected"),
    [("3 A", "第 3 A 节"), ("A.1.2, Table 3", "第 A.1.2 条, 表 3"), ("Eqs. 2, 15", "式 2, 15")],
)
def test_a_clause_is_no_bare_number(ref, expected):
    assert clause_in("zh", ref) == expected


@pytest.mark.parametrize(("noun", "counted"), [("建筑物", "6 座建筑物"), ("区域", "6 个区域")])
def test_a_noun_has_its_measure_word(noun, counted):
    assert phrasebook("zh").say("conclusion_none", total=6, noun=noun).startswith(counted)


def test_the_house_names_what_it_compares_and_sets_its_ratios(cli):
    cli("demo", "iec-2010-house", "--out", "out", "--lang", "zh").ok()
    page = Path("out/report.html").read_text("utf-8")
    assert re.search(r"因人身伤亡风险 \S+ /a &gt; \S+容许值 1e-5 /a", page)
    assert "未与标准原文核对" in page
    assert not re.search("<sub>[^<]*/", page)
