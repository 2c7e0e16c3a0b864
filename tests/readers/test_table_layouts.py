"""Yearbooks' layouts give the values that a reader sees in them, or a refusal, or a doubt."""

import random

import pytest
import xlsxwriter

import lrc
from tests.support import assessment, findings, own_rules, results, write

pytestmark = pytest.mark.usefixtures("without_report")

PEOPLE = {"甲市": 520_000, "乙市": 410_000, "丙县": 300_000}
WAN_YUAN = {"甲市": 3_000_000, "乙市": 2_000_000, "丙县": 900_000}
HEAD = "地区,常住人口(万人),生产总值(亿元)"
TWO = f"{HEAD}\n甲市,52,300\n乙市,41,200\n"
BARE = "地区,常住人口(万人),生产总值\n甲市,52,300\n乙市,41,200\n丙县,30,90\n"
LAYOUTS = {
    "other order": TWO + "续表,,\n地区,生产总值(亿元),常住人口(万人)\n丙县,90,30",
    "other units": TWO + "地区,常住人口(人),生产总值(万元)\n丙县,300000,900000",
    "other header of names": TWO + "\n县别,GDP(亿元),人口(万人)\n丙县,90,30",
    "no header of names": TWO + "3-1 续表 1 continued,,\n,GDP(亿元),人口(万人)\n丙县,90,30",
    "the same header": TWO + f"续表,,\n{HEAD}\n丙县,30,90",
    "other columns": "地区,人口(万人)\n甲市,52\n乙市,41\n丙县,30\n续表,\n地区,GDP(亿元)\n丙县,90\n甲市,300\n乙市,200",
    "more known below": "地区,人口(万人),\n甲市,52,\n乙市,41,\n丙县,30,\n\n地区,GDP(亿元),面积\n丙县,90,900\n甲市,300,900\n乙市,200,900",
    "unknown columns below": TWO + "丙县,30,90\n续表,,\n地区,财政收入,税收\n甲市,1,2\n乙市,3,4\n丙县,5,6",
    "a unit line each": "单位：万人、亿元\n地区,人口,GDP\n甲市,52,300\n乙市,41,200\n续表,,单位：人、万元\n地区,人口,GDP\n丙县,300000,900000",
    "one unit line for all": "单位：万人、亿元\n地区,人口,GDP\n甲市,52,300\n乙市,41,200\n续表,,\n地区,GDP,人口\n丙县,90,30",
    "a unit row each": "地区,人口,GDP\n,万人,亿元\n甲市,52,300\n乙市,41,200\n地区,人口,GDP\n,人,万元\n丙县,300000,900000",
    "two header rows each": "地区,人口,GDP\n,万人,亿元\n甲市,52,300\n乙市,41,200\n地区,GDP,人口\n,万元,人\n丙县,900000,300000",
    "side by side": f"{HEAD},地区,生产总值(万元),常住人口(人)\n甲市,52,300,丙县,900000,300000\n乙市,41,200,,,",
    "side by side, numbered": f"序号,{HEAD},序号,{HEAD}\n1,甲市,52,300,3,丙县,30,90\n2,乙市,41,200,,,,",
    "side by side, other columns": "地区,人口(万人),,县名,GDP(亿元)\n甲市,52,,丙县,90\n乙市,41,,甲市,300\n丙县,30,,乙市,200",
    "names at both edges": f"{HEAD},地区\n甲市,52,300,甲市\n乙市,41,200,乙市\n丙县,30,90,丙县",
    "transposed": "指标,单位,甲市,乙市,丙县\n一、基本情况,,,,\n常住人口,万人,52,41,30\n地区生产总值,亿元,300,200,90\n注：虚构。,,,,",
    "transposed, continued": "某省\n指 标,单位,甲市,乙市\n常住人口,万人,52,41\nGDP,亿元,300,200\n续表,,,\n指 标,单位,丙县,\nGDP,万元,900000,\n常住人口,万人,30,",
    "transposed, with growth": "Indicator,甲市,乙市,丙县\nPopulation (thousands),520,410,300\nGDP (billion yuan),30,20,9\nGrowth,,,\nGDP,7,8,9",
    "a spaced unit": "主要指标,,\n,,单 位：亿 元\n" + BARE,
    "a unit in the next cell": "主要指标,,\n,单位：,亿元\n" + BARE,
    "a unit with no colon": "主要指标（单位 亿元）\n" + BARE,
    "a unit after the title": "各县生产总值 亿元\n" + BARE,
    "a unit in a footnote": BARE + "注：1.人口为年末数。,,\n2.生产总值以亿元计，按当年价格计算。,,",
    "a unit in a sentence": BARE + "注：表中金额均用亿元表示。",
    "a unit in the corner": BARE.replace("地区", "地区(单位：亿元)"),
    "a title that names both": "人口及人口密度\n" + TWO + "丙县,30,90",
    "a unit alone below": BARE + ",,（亿元）",
    "a row of units below": BARE + "单位,万人,亿元",
    "a unit in English": "GDP by county in 100 million yuan\n" + BARE,
    "a unit beside the header": BARE.replace("生产总值", "生产总值,单位：亿元"),
    "a column of units": "地区,人口,单位,GDP,单位\n甲市,52,万人,300,亿元\n乙市,41,万人,2000000,万元\n丙县,30,万人,90,亿元",
    "a unit among remarks": f"{HEAD},备注\n甲市,52,300,\n乙市,41,2000000,单位：万元\n丙县,30,90,新设",
    "a merged unit": "地区,人口,第一产业,GDP\n,万人,亿元,\n甲市,52,1,300\n乙市,41,1,200\n丙县,30,1,90",
    "another column's unit": "地区,人口(万人),GDP,财政收入\n甲市,52,3000000,1\n乙市,41,2000000,1\n丙县,30,900000,1\n注：财政收入单位为亿元。",
    "an amount in a footnote": "地区,人口(万人),GDP\n甲市,52,3000000\n乙市,41,2000000\n丙县,30,900000\n注：全市合计为 590 亿元。",
    "bare multiples": BARE.replace("生产总值", "GDP(亿)").replace("万人", "万"),
    "english notes": "市(县),City(County),人口(万人),GDP(亿元)\n甲市,Jia,52,300\n乙市,Yi,41,200\n丙县,Bing,30,90\n注：按当年价格计算。,,,\na) At current prices.,,,",
    "a heading over the columns": "基本情况,主要指标,\n" + TWO + "丙县,30,90",
    "a title that a column explains": "生产总值及增长速度\n地区,人口(万人),GDP(亿元),增速(%)\n甲市,52,300,1\n乙市,41,200,1\n丙县,30,90,1",
    "households and everybody": "地区,总户数,总人口(万人),GDP(亿元)\n甲市,9,52,300\n乙市,9,41,200\n丙县,9,30,90",
}  # fmt: skip


def evaluate(cli, text, *options):
    return cli("eval", "grade-region", write("t.csv", text), *options)


def assert_right(rows):
    assert {row["name"]: float(row["population"]) for row in rows.values()} == PEOPLE
    assert {row["name"]: float(row["economy"]) for row in rows.values()} == WAN_YUAN


def run(cli, text, **source):
    tables = [{"file": str(write("t.csv", text)), **source}]
    subjects = [{"id": number, "name": name} for number, name in enumerate(PEOPLE, 990101)]
    return cli("run", assessment(subjects=subjects, tables=tables), "--out", "out")


def doubts():
    return {name for name, finding in findings().items() if finding.get("doubt")}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_layouts(cli, layout):
    answer = evaluate(cli, LAYOUTS[layout])
    assert_right(answer.rows())
    assert "finding" not in answer.err


@pytest.mark.parametrize("seed", range(12))
def test_any_blocks_give_the_same_values(cli, seed):
    chance, lines = random.Random(seed), []
    units = {"人口": {"人": 1, "万人": 10**4}, "GDP": {"万元": 1, "亿元": 10**4, "百万元": 100}}
    names = chance.sample(list(PEOPLE), 3)
    groups = chance.choice([[["人口", "GDP"]], [["GDP", "人口"]], [["人口"], ["GDP"]]])
    for own in (names[: (cut := chance.randint(1, 2))], names[cut:]):
        for columns in groups:
            unit = {column: chance.choice(list(units[column])) for column in columns}
            lines += chance.choice([[], [""], ["续表"]]) if lines else []
            lines += chance.choice(
                [
                    [",".join(["地区", *(f"{c}（{unit[c]}）" for c in columns)])],
                    [",".join(["地区", *columns]), ",".join(["", *unit.values()])],
                    ["单位：" + "、".join(unit.values()), ",".join(["地区", *columns])],
                ]
            )
            for name in own:
                true = {"人口": PEOPLE[name], "GDP": WAN_YUAN[name]}
                lines.append(
                    ",".join([name, *(f"{true[c] // units[c][unit[c]]}" for c in columns)])
                )
    assert_right(evaluate(cli, "\n".join(lines)).rows())


def test_a_value_keeps_its_own_row(cli):
    run(cli, LAYOUTS["other columns"], columns={"economy": "GDP(亿元)"}).ok()
    assert_right(results())
    text = cli("explain", "out", "丙县").ok().out
    assert "t.csv, row 4" in text and "t.csv, row 7" in text
    evaluate(cli, LAYOUTS["transposed"].replace("200", "x")).refused("row 4", "生产总值")


def test_a_unit_in_the_sheets_name_and_the_sheet_in_chinese(cli):
    with xlsxwriter.Workbook("t.xlsx") as book:
        book.add_worksheet("说明").write(0, 0, "虚构")
        sheet = book.add_worksheet("生产总值（亿元）")
        for number, line in enumerate(BARE.split()):
            sheet.write_row(number, 0, line.split(","))
    cli("run", assessment(subjects="t.xlsx"), "--out", "out").ok()
    assert_right(results())
    assert "工作表“生产总值（亿元）”第 2 行" in cli("explain", "out", "甲市", "--lang", "zh").out


@pytest.mark.parametrize(
    ("text", "says"),
    [
        (TWO + "续表,,\n地区,生产总值,常住人口(万人)\n丙县,90,30", "could be in 亿元 or 万元"),
        (TWO + "续表,,\n地区,总人口(万人),面积\n甲市,60,1", "could be any of"),
        (TWO + "2021年情况,,\n" + TWO, "two subjects have the name"),
        ("地区,GDP(万元),单位\n甲市,300,亿元", "could be in"),
        ("地区,GDP (millions)\n甲市,300", "cannot be given in"),
        ("地区,合计,男,女,户数,人口数\n甲市,480000,245000,235000,140000,420000", "population=合计"),
        ("区划代码,人口\n9.90E+05,5000", "has lost its last digits"),
        ("id,area\na,1e-101", "beyond the limits"),
        ("id,area\na,1." + "0" * 200, "beyond the limits"),
    ],
)
def test_what_can_be_read_in_two_ways_is_refused(cli, text, says):
    evaluate(cli, text).refused(says)


@pytest.mark.parametrize(
    ("text", "doubt"),
    [
        ("各县人均生产总值\n地区,生产总值(元)\n甲市,57000", "title_changes_meaning"),
        ("生产总值指数（上年=100）\n地区,生产总值\n甲市,107.5", "title_changes_meaning"),
        ("主要经济指标增长速度\n地区,生产总值\n甲市,7.5", "title_changes_meaning"),
        ("Share of the city's GDP\n地区,GDP\n甲市,7.5", "title_changes_meaning"),
        ("各县城镇人口\n地区,人口数\n甲市,52000", "title_changes_meaning"),
        ("地区,生产总值\n甲市,57000\n注：本表数据均为人均值。", "title_changes_meaning"),
        ("地区,生产总值\n增长速度(%),\n甲市,7.5", "title_changes_meaning"),
        ("单位：%\n地区,生产总值\n甲市,7.5", "unit_line_unread"),
        ("单位：万元/人\n地区,生产总值\n甲市,7.5", "unit_line_unread"),
        ("地区,人口,年末常住人口数\n甲市,52000,61000", "rival_column"),
        ("地区,合计,人口\n甲市,61000,52000", "rival_column"),
        ("地区,户数,人口数,户规模\n甲市,14000,42000,3", "of_households"),
        ("地区,开发区,\n,人口,生产总值\n甲市,52000,300000", "under_group"),
        ("各县户籍人口\n地区,人口数\n甲市,52000", "near_header"),
        ("地区,年末户籍人口(万人)\n甲市,52", "near_header"),
        ("各县亿元生产总值表\n地区,生产总值\n甲市,300", "unit_nearby"),
        ("地区,单位,生产总值\n甲市,亿美元,300", "unit_line_unread"),
        (TWO + "县别,财政收入,税收\n丙县,30,90", "hidden_header"),
        ("地区,GDP,单位\n甲市,300,亿元\n乙市,200,", "unit_lacking"),
    ],
)
def test_a_column_that_may_mean_something_else_is_a_doubt(cli, text, doubt):
    run(cli, text).ok()
    assert doubt in doubts()


def test_a_near_header_is_read_only_for_want_of_a_better(cli):
    rules = own_rules("""
        inputs:
          people: {unit: person, additive: yes, near_aliases: {members: it counts only members}}
        rules: {twice: {ref: a, unit: person, is: 2 * people}}
        """)
    answer = cli("eval", rules, write("t.csv", "id,members (thousands)\na,5"))
    assert answer.rows()["a"]["people"] == "5000"
    assert "is read as people, but it counts only members" in answer.err
    answer = cli("eval", rules, write("t.csv", "id,members,people\na,5,7"))
    assert answer.rows()["a"]["people"] == "7" and "only members" not in answer.err
    with pytest.warns(UserWarning, match="only members"):
        lrc.load(rules).evaluate({"members": [5]})


def test_codes_and_rows_without_one(cli):
    text = "区划代码,名称,人口\n,市辖区,9000\n9.90102E+05,乙区,4000\n,县,\n990121,丙县,5000"
    answer = evaluate(cli, text)
    assert list(answer.rows()) == ["990102", "990121"]
    assert "市辖区 [2], 县 [4]" in answer.err
    evaluate(cli, "id,name,population\nP1,a,5\n,b,6\nP3,c,7").refused("has no id")


def test_the_real_census_needs_no_settings(shared, cli):
    answer = cli("eval", "grade-region", shared / "data/tables/census-2020-counties.xlsx")
    assert answer.rows()["500102"]["population"] == "1115016"
