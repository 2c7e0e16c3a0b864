"""What narrows a table's meaning, or stands beside its cells, is a doubt; usual wording is none."""

import io
from pathlib import Path

import pytest
import xlsxwriter
import xlwt

from lrc.assessment.tables.ids import NAME
from lrc.cli.options import as_flags
from lrc.language.compiler import load_program
from lrc.notes import Notes
from lrc.readers.features import read_features
from lrc.readers.options import Options
from tests.support import write
from tests.support.workbooks import WRITERS, Tab, ods, rezipped, saved, xml_2003

pytestmark = pytest.mark.usefixtures("here")
FIELDS = {name: named.field for name, named in load_program("grade-region").inputs().items()}
PEOPLE, OUTPUT, DAYS = "人口(万人)", "生产总值(亿元)", "雷暴日数"
BARE = [["地区", "生产总值"], ["甲县", 300], ["乙县", 200]]
UNIT = "单位：亿元"


def read(path, **options):
    """The values of each input, and the doubts."""
    notes, wanted = Notes(), [*FIELDS.values(), NAME]
    table = read_features(Path(path), str(path), wanted, Options(**options), notes).table
    values = {n: table.values(field).tolist() for n, field in FIELDS.items() if n in table.found}
    return values, {note.message.key: note.message.values for note in notes if note.is_doubt}


def titled(title, header, name="t.csv"):
    return read(write(name, f"{title}\n地区,{header}\n甲县,52\n乙县,41\n"))[1]


@pytest.mark.parametrize(
    ("title", "header"),
    [
        ("2024年一季度各县生产总值", OUTPUT),
        ("2024年上半年主要经济指标", OUTPUT),
        ("1-3月人口和生产总值", OUTPUT),
        ("1—11月地区生产总值", OUTPUT),
        ("GDP by county in the first half of 2024", OUTPUT),
        ("生产总值增加额", OUTPUT),
        ("1%人口抽样调查", PEOPLE),
        ("各地区户数、人口数和性别比(镇)", PEOPLE),
        ("各地区60岁及以上人口", PEOPLE),
        ("各地区少数民族人口", PEOPLE),
        ("流动人口情况", PEOPLE),
        ("7月雷暴日数", DAYS),
        ("各站七月份资料", DAYS),
        ("1981-2010年累计雷暴日数", DAYS),
        ("年最多雷暴日数", DAYS),
    ],
)
def test_a_title_that_narrows(title, header):
    (doubt,) = titled(title, header).values()
    assert title in doubt.values()


@pytest.mark.parametrize(
    ("title", "header"),
    [
        ("2024年1-12月累计生产总值", OUTPUT),
        ("2024年一季度评估项目一览", OUTPUT),
        ("2024年7月", OUTPUT),
        ("2024年上半年人口", PEOPLE),
        ("2020年11月1日人口", PEOPLE),
        ("各乡(镇)人口", PEOPLE),
        ("少数民族自治县人口", PEOPLE),
        ("总人口及流动人口", PEOPLE),
        ("人口(按抽样调查推算)", PEOPLE),
        ("累年平均雷暴日数", DAYS),
        ("制表日期 2024年7月", DAYS),
    ],
)
def test_a_title_that_does_not(title, header):
    assert not titled(title, header)


def test_a_heading_a_column_or_the_files_name_narrows():
    assert "narrowed" in titled("某市", OUTPUT, "一季度生产总值.csv")
    assert not titled("某市", OUTPUT, "一季度.csv")
    assert read(write("t.csv", "地区,月份,雷暴日数\n甲县,7,9"))[1]["narrowed"]["words"] == "月份 7"
    assert "narrowed" in read(write("t.csv", "地区,7月,\n,雷暴日数,地闪密度\n甲县,9,1"))[1]


def test_a_footnote_narrows_whatever_unit_is_stated():
    text = "地区,生产总值\n甲县,52\n乙县,41\n注：生产总值为{}数据。"
    assert "narrowed" in read(write("t.csv", text.format("1-3月")), units={"economy": "亿元"})[1]
    assert not read(write("t.csv", text.format("初步核算")), units={"economy": "亿元"})[1]


@pytest.mark.parametrize(
    ("header", "name", "unit"),
    [
        ("生产总值(一季度)", "economy", "亿元"),
        ("生产总值(增加额)", "economy", "亿元"),
        ("人口(镇)", "population", "万人"),
        ("人口(60岁及以上)", "population", "万人"),
        ("雷暴日数(最多)", "thunder_days", "d/a"),
    ],
)
def test_a_header_narrows_whatever_unit_is_stated(header, name, unit):
    assert "narrowed" in read(write("t.csv", f"地区,{header}\n甲县,52"), units={name: unit})[1]


def page(style, row):
    text = f"<html><style>{style}</style><table><tr><td>地区<td>人口<tr><td>甲县<td>41{row}</table>"
    return read(write("t.xls", text))


@pytest.mark.parametrize(
    ("style", "cell"),
    [
        (".fn {vertical-align: super}", '52<span class="x fn">1</span>'),
        ("<!-- td span, p {VERTICAL-ALIGN:super !important} -->", "52<span>1</span>"),
        ("#n {position: relative; top: -0.5em}", "52<a id=n>1</a>"),
        ("@media screen {i.off {display: none}}", "52<i class=off>1</i>"),
        ("td {vertical-align: top} .other b {vertical-align: super}", "5<b>2</b>"),
        ("@media print {b {display: none}}", "5<b>2</b>"),
    ],
)
def test_a_mark_that_a_style_sheet_raises(style, cell):
    assert page(style, f"<tr><td>乙县<td>{cell}") == ({"population": [41, 52]}, {})


@pytest.mark.parametrize(
    ("style", "row", "key"),
    [
        ("tr.off {display: none}", "<tr class=off><td>乙县<td>52", "hidden_rows"),
        (".old td {text-decoration: line-through}", "<tr class=old><td>乙县<td>52", "struck_rows"),
        ("", "<tr><td><del>乙县</del><td>52", "struck_rows"),
    ],
)
def test_a_row_that_a_page_hides_or_strikes_out(style, row, key):
    doubts = page(style, row + "<tr><td>丙县<td>30")[1]
    assert {name: doubt["rows"] for name, doubt in doubts.items()} == {key: [3]}


def xlsx_with(change):
    with xlsxwriter.Workbook(file := io.BytesIO(), {"in_memory": True}) as book:
        sheet = book.add_worksheet()
        for at, row in enumerate(BARE):
            sheet.write_row(at, 0, row)
        change(sheet, book.add_format({"font_strikeout": True}))
    return file.getvalue()


def xls_with(header="", style=""):
    book = xlwt.Workbook()
    sheet = book.add_sheet("数据")
    sheet._Worksheet__header_str = header  # xlwt's setter takes ASCII only
    for row, column, cell in Tab(BARE).cells():
        sheet.write(row, column, cell, xlwt.easyxf(style * (row == 2)))
    book.save(file := io.BytesIO())
    return file.getvalue()


def ods_with(old, new):
    struck = 'style:text-line-through-style="solid"'
    return rezipped(ods([Tab(BARE)]), lambda xml: xml.replace(old, new).replace('style:text-position="super 58%"', struck))  # fmt: skip


def xml_with(old, new):
    style = '<Styles><Style ss:ID="x"><Font ss:StrikeThrough="1"/></Style>'
    text = xml_2003([Tab(BARE)]).decode("gb18030")
    return text.replace(old, new).replace("<Styles>", style).encode("gb18030")


BESIDE = {
    "xlsx comment": lambda: xlsx_with(lambda sheet, _: sheet.write_comment(0, 1, f"统计科:\n{UNIT}")),
    "xlsx header": lambda: xlsx_with(lambda sheet, _: sheet.set_header(f'&L&P&R&"宋体"&9{UNIT}')),
    "xlsx text box": lambda: xlsx_with(lambda sheet, _: sheet.insert_textbox(0, 3, UNIT)),
    "xls header": lambda: xls_with(header=f"&R{UNIT}"),
    "ods comment": lambda: ods_with("<text:p>生产", f"<office:annotation><text:p>{UNIT}</text:p></office:annotation><text:p>生产"),
    "xml comment": lambda: xml_with("总值</Data>", f"总值</Data><Comment><Data>{UNIT}</Data></Comment>"),
    "xml footer": lambda: xml_with("<WorksheetOptions>", f'<WorksheetOptions><PageSetup><Footer ss:Data="&amp;C{UNIT}"/></PageSetup>'),
}  # fmt: skip
STRUCK = {
    "xlsx": lambda: xlsx_with(lambda sheet, struck: sheet.write(2, 1, 200, struck)),
    "xlsx, in part": lambda: xlsx_with(lambda sheet, struck: sheet.write_rich_string(2, 1, struck, "2", "00")),
    "xls": lambda: xls_with(style="font: struck_out on"),
    "ods": lambda: ods_with("乙县", '<text:span text:style-name="up">乙县</text:span>'),
    "xml": lambda: xml_with('<Cell><Data ss:Type="String">乙', '<Cell ss:StyleID="x"><Data ss:Type="String">乙'),
}  # fmt: skip


@pytest.mark.parametrize("where", BESIDE)
def test_a_unit_beside_the_cells(where):
    Path("t.xls").write_bytes(BESIDE[where]())
    assert read("t.xls")[1]["unit_nearby"]["stated"] == "亿元"
    assert read("t.xls", units={"economy": "亿元"}) == ({"economy": [3e6, 2e6]}, {})


@pytest.mark.parametrize("kind", [kind for kind in WRITERS if kind != "html"])
@pytest.mark.parametrize("options", [{}, {"sheet": "数据"}])
def test_a_unit_on_another_sheet(kind, options):
    notes = Tab([["生产总值以亿元计。"]], "填表说明")
    assert "unit_nearby" in read(saved(kind, notes, BARE), **options)[1]
    other = Tab([["部门", "支出(亿元)"], ["教育", 3]], "财政")
    assert not read(saved(kind, other, BARE), sheet="数据")[1]


@pytest.mark.parametrize("kind", STRUCK)
def test_a_row_that_is_struck_out(kind):
    Path("t.xls").write_bytes(STRUCK[kind]())
    values, doubts = read("t.xls")
    assert values == {"economy": [300, 200]} and doubts["struck_rows"]["rows"] == [3]


def test_ticks_and_tenths():
    text = "地区,是否危险场所,雷暴日数(0.1天)\n甲,√,456\n乙,×,300"
    assert read(write("t.csv", text)) == ({"thunder_days": [45.6, 30], "hazardous": [1, 0]}, {})


@pytest.mark.parametrize("top", [f"地区,{OUTPUT}", f"{UNIT},\n地区,生产总值"])
def test_a_table_goes_on_in_another_unit_with_no_header(cli, top):
    text = top + "\n甲县,300\n续表,单位：{}\n乙县,200"
    cli("eval", "grade-region", write("t.csv", text.format("万元"))).refused("repeat the header")
    assert read(write("t.csv", text.format("亿元"))) == ({"economy": [3e6, 2e6]}, {})


def test_a_row_for_the_whole_city_is_no_subject(cli):
    answer = cli(
        "eval",
        "grade-region",
        write("t.csv", "地区,人口\n全 市,93000\n甲县,52000\n全州,41000\n平均,46500"),
    )
    assert list(answer.rows()) == ["甲县", "全州"] and "全 市 [2]" in answer.err


def test_a_setting_with_no_value_is_named_by_its_flag():
    assert as_flags("`units`, `columns`, `no_data`") == "--unit, --column, --no-data"
