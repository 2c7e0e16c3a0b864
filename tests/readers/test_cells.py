"""A cell is read as what it means, in each format that Excel opens, or is refused."""

import io
import math
from datetime import date
from pathlib import Path

import openpyxl
import pytest
import xlsxwriter

from lrc.language.compiler import load_program
from lrc.language.values.calendar import read_day
from lrc.notes import Notes
from lrc.readers.containers import LONGEST_LINE, MOST_UNPACKED, contents
from lrc.readers.options import Options
from lrc.readers.sheets.number_formats import shown_text
from lrc.readers.sheets.read import read_sheets
from tests.support import refusal, write
from tests.support.workbooks import WRITERS, Formula, Raised, Shown, Tab, rezipped, saved, xlsx

pytestmark = pytest.mark.usefixtures("here")
WORKBOOKS = [kind for kind in WRITERS if kind != "html"]
FIELDS = {name: named.field for name, named in load_program("grade-region").inputs().items()}
IN_WAN = '<number:number number:min-integer-digits="2" number:display-factor="1000"><number:embedded-text number:position="1">.</number:embedded-text></number:number>'


def with_text(text):
    return f"<number:number/><number:text>{text}</number:text>"


def read(path, **options):
    """The rows of each sheet, and the weight of each note by its key."""
    notes = Notes()
    (content,) = contents(Path(path), str(path), MOST_UNPACKED)
    sheets = [[row for _, row in s.rows] for s in read_sheets(content, Options(**options), notes)]
    weights = ("note", "finding", "doubt")
    return sheets, {n.message.key: weights[n.is_finding + n.is_doubt] for n in notes}


def evaluated(cli, kind, header, cell):
    return cli("eval", "grade-region", saved(kind, [["地区", header], ["甲县", cell]]))


@pytest.mark.parametrize("kind", WRITERS)
@pytest.mark.parametrize(
    ("header", "cell", "name", "expected"),
    [
        ("常住人口(万人)", Shown(123456, "0\\.0,", "12.3456", IN_WAN), "population", "123456"),
        ("常住人口", Shown(123456, "0!.0,", "123456", IN_WAN), "population", "123456"),
        ("生产总值(亿元)", Shown(300000, "0\\.0,", "30.0", IN_WAN), "economy", "300000"),
        ("常住人口", Shown(52, '0.0"万"', "52.0万", with_text("万")), "population", "520000"),
        ("生产总值(亿元)", Shown(3, '0"亿"', "3", with_text("亿")), "economy", "30000"),
        ("面积", Shown(4200, '0" ha"', "4200 ha", with_text(" ha")), "area", "42"),
        ("strike_rate_30", Shown(0.11, "0%", "11%", with_text("%")), "strike_rate_30", "11"),
        ("常住人口(万人)", Raised("52", "1"), "population", "520000"),
        ("常住人口(万人)", Raised("52.5", "a"), "population", "525000"),
        ("常住人口", Raised("5.2×10", "4"), "population", "52000"),
        ("常住人口", Raised("", "1"), "population", ""),
        (Raised("常住人口(万人)", "2"), 52, "population", "520000"),
        ("面积", Raised("2000000 m", "2"), "area", "2"),
    ],
)
def test_a_cell_means_what_it_shows(cli, kind, header, cell, name, expected):
    assert evaluated(cli, kind, header, cell).rows()["甲县"][name] == expected


@pytest.mark.parametrize("kind", WORKBOOKS)
def test_a_scale_that_no_header_explains_is_refused_with_both_numbers(cli, kind):
    evaluated(cli, kind, "生产总值", Shown(3000000, "0\\.0,", ods=IN_WAN)).refused(
        "300,", "3000000"
    )


@pytest.mark.parametrize(
    ("value", "code", "header", "expected"),
    [
        (1234567, "#,##0,", "Population (thousands)", "1234.567"),
        (1234567, "0.0,,", "GDP (million yuan)", "1.234567"),
        (1234567, "0,.0", "人口(千人)", "1234.567"),
        (1234567, '0"."0000', "人口(万人)", "123.4567"),
        (250000000, '0\\.00,,"亿元"', "", "2.5亿元"),
        (42000, "0.0,", "length (km)", "42"),
        (42000, "0.0,", "length (m)", "42 (=42000)"),
        (42000, "0.0,", "万州区", "42 (=42000)"),
        (42000, "0.0,", "产值(万元)", "42 (=42000)"),
        (42000, '0.0,"K"', "area (m2)", "42000"),
        (520000, '[>=10000]0!.0,"万人";0"人"', "", "52万人"),
        (5200, '[>=10000]0!.0,"万人";0"人"', "", "5200人"),
        (0.042, "0.000\\ \\k\\m", "", "0.042 km"),
        (0.042, "0.000 km", "", "0.042 km"),
        (52, 'General"万"', "", "52万"),
        (11, '0.0"%"', "", "11%"),
        (5, "0‰", "", "5‰"),
        (0.005, "0.00%;[Red]-0.00%", "", "0.5%"),
        (1.2, '0.0"×10⁻⁵"', "", "1.2×10⁻⁵"),
        (294312, '00"°"00"′"00"″"', "", "29°43′12″"),
        (20140709, "0000\\-00\\-00", "", "2014-07-09"),
        (10100, "000000", "", "010100"),
        (1, '[=1]"是";[=0]"否"', "", "是"),
        (0, '0;-0;"缺测"', "", "缺测"),
        (0, '_ * #,##0.00_ ;_ * \\-#,##0.00_ ;_ * "-"??_ ;_ @_ ', "", "0"),
        (-24.6, "#,##0.0_);[Red]\\(#,##0.0\\)", "", "-24.6"),
        (52, '"¥"#,##0.00', "", "52"),
        (52, "[$€-407]#,##0", "", "52€"),
        (52, '"$"#,##0', "GDP(万元)", "52"),
        (2, '0"级"', "", "2"),
        (2014, '0"年"', "", "2014"),
        (1.5, "# ?/?", "", "1.5"),
        (1.5e-5, "0.00E+00", "", "1.5e-05"),
        (123456, '0"万"0000', "", "123456"),
        (7, ";;;", "", "7"),
        (7, "@", "", "7"),
    ],
)
def test_number_formats(value, code, header, expected):
    assert shown_text(value, code, header, "") == expected


def test_a_scale_is_explained_by_a_caption_or_by_the_header_of_its_own_block():
    wan = Shown(123000, "0\\.0,")
    assert (
        read(saved("xlsx", [["单位：万人"], ["地区", "人口"], ["甲", wan]]))[0][0][2][1] == "12.3"
    )
    (rows,), _ = read(saved("xlsx", [["人口(万人)"], [wan], ["—"], [wan], ["产值(元)"], [wan]]))
    assert [row[0] for row in rows[1::2]] == ["12.3", "12.3", "12.3 (=123000)"]


MARKS = "①¦ ①¦❷¦⑴¦*¦**¦＊¦†¦#¦[1]¦ [12]¦[a]¦［注1］¦(注1)¦（注）¦注2¦(1)¦¹¦²¦¹²¦⁽¹⁾¦¹⁾¦ᵃ¦①②"


@pytest.mark.parametrize("mark", MARKS.split("¦"))
def test_footnote_marks(mark):
    assert FIELDS["population"].read(f"52{mark}") == 52
    assert FIELDS["area"].read(f"110.5{mark}") == 110.5
    assert mark == "#" or math.isnan(FIELDS["population"].read(mark))
    assert mark == "#" or FIELDS["land_use"].read(f"耕地{mark}") == FIELDS["land_use"].read("耕地")


def test_powers_are_no_marks():
    read_one = FIELDS["population"].read
    assert [read_one(text) for text in ("10⁴", "5×10²", "10¹", "① 520")] == [1e4, 500, 10, 520]
    for text in ("10²", "2^3", "5*2", "52⁻¹", "52(48)", "####"):
        assert "needs a number" in refusal(read_one, text)


@pytest.mark.parametrize("kind", WORKBOOKS)
def test_an_uncalculated_formula_is_refused_only_where_it_is_used(cli, kind):
    evaluated(cli, kind, "雷暴日数", Formula("30+6")).refused("B2", "never calculated")
    path = saved(kind, [["地区", "雷暴日数", "其他"], ["甲县", 36, Formula("B2*2")]])
    assert cli("eval", "grade-region", path).rows()["甲县"]["thunder_days"] == "36"


def test_a_formula_with_nothing_saved(cli):
    book = openpyxl.Workbook()
    for row in (["地区", "雷暴日数"], ["甲县", "=30+6"]):
        book.active.append(row)
    book.save("t.xlsx")
    cli("eval", "grade-region", "t.xlsx").refused("B2", "never calculated")


def test_a_zero_that_excel_calculated_is_a_zero():
    data = xlsx([Tab([["a", "b"], [1, Formula("A2-1", 0)]])])
    Path("t.xlsx").write_bytes(rezipped(data, lambda xml: xml.replace(' fullCalcOnLoad="1"', "")))
    assert read("t.xlsx") == ([[["a", "b"], ["1", "0"]]], {})


ROWS = [["地区", "人口", "面积"], ["甲县", 5, 6], ["乙县", 7, 8]]
TEXTS = [list(map(str, row)) for row in ROWS]


@pytest.mark.parametrize("kind", WRITERS)
def test_hidden_rows_and_columns_are_read_and_named(kind):
    assert read(saved(kind, ROWS)) == ([TEXTS], {})
    found = read(saved(kind, Tab(ROWS, hidden_rows={2}, hidden_columns={1})))
    assert found == ([TEXTS], {"hidden_rows": "doubt", "hidden_columns": "finding"})
    assert read(saved(kind, Tab(ROWS, hidden_rows={7}, hidden_columns={7})))[1] == {}


@pytest.mark.parametrize("kind", WORKBOOKS)
@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        (ROWS, {"hidden_sheet_alike": "doubt"}),
        ([["系数", 2]], {"hidden_sheet": "finding"}),
        ([["是"], ["否"]], {"hidden_sheet": "note"}),
        ([], {}),
    ],
)
def test_hidden_sheets_are_named(kind, rows, expected):
    assert read(saved(kind, ROWS, Tab(rows, "旧", is_hidden=True))) == ([TEXTS], expected)


def test_a_chart_sheet_is_no_table():
    with xlsxwriter.Workbook("t.xlsx") as book:
        book.add_worksheet("d").write(0, 0, 0.005, book.add_format({"num_format": "0.0%"}))
        chart = book.add_chart({"type": "bar"})
        chart.add_series({"values": "=d!$A$1:$A$1"})
        book.add_chartsheet().set_chart(chart)
    assert read("t.xlsx") == ([[["0.5%"]]], {})


def test_the_built_in_chinese_date_format_is_a_date():
    with xlsxwriter.Workbook(file := io.BytesIO()) as book:
        book.add_worksheet().write(0, 0, 45461, book.add_format({"num_format": 31}))
    edit = lambda xml: xml.replace('<numFmt numFmtId="31"', '<numFmt numFmtId="199"')  # noqa: E731
    Path("t.xlsx").write_bytes(rezipped(file.getvalue(), edit))
    assert read("t.xlsx")[0] == [[["2024-06-18"]]]


def test_a_web_page_is_laid_out_as_a_browser_does():
    page = """
        <meta charset=gb2312><title>导出</title><script>x = "<td>9"</script><p>单位：万人</p>
        <table><tr><th rowspan=2>地区<th colspan="2">人口<tr><th>2019<th>2020
        <tr><td>甲&amp;乙<td x:num="50.94">50.9<td>&nbsp;<tr><td>丙<br>县<td colspan=2>7</table>
    """
    assert read(write("t.xls", page, "gbk"))[0] == [
        [
            ["单位：万人", "", ""],
            ["地区", "人口", ""],
            ["地区", "2019", "2020"],
            ["甲&乙", "50.94", ""],
            ["丙\n县", "7", ""],
        ]
    ]


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ('<?xml version="1.0"?><!DOCTYPE a [<!ENTITY b "c">]><Workbook>&b;</Workbook>', "entities"),
        ('<?xml version="1.0"?><records><a>1</a></records>', "this is XML"),
        ("<html><frameset><frame src=sheet001.htm></frameset></html>", "holds no table"),
        ('<Workbook><Worksheet><Row Index="99999999"><Cell><Data>1</Data></Cell></Row>', "limit"),
    ],
)
def test_markup_that_is_not_read(text, says):
    assert says in refusal(read, write("t.xls", text))


@pytest.mark.parametrize(
    ("encoding", "names"),
    [
        ("cp1251", "Москва Тверь"),
        ("cp1251", "Тверская Омская Курская Белгородская"),
        ("cp932", "東京都 大阪府 北海道"),
        ("cp932", "さいたま市 横浜市 札幌市"),
        ("cp949", "서울특별시 부산광역시 대구광역시 인천광역시"),
        ("cp950", "臺北市 高雄市 新竹縣 花蓮縣"),
    ],
)
def test_other_code_pages_are_read_with_a_finding(encoding, names):
    path = write("t.csv", "name,n\n" + "".join(f"{name},1\n" for name in names.split()), encoding)
    (rows,), notes = read(path)
    assert ([row[0] for row in rows[1:]], notes) == (names.split(), {"encoding_guessed": "finding"})
    assert read(path, encoding=encoding) == ([rows], {})


@pytest.mark.parametrize(
    ("encoding", "name"), [("cp949", "서울"), ("cp1251", "Уфа"), ("cp932", "東京都")]
)
def test_too_little_text_to_tell_is_a_finding(encoding, name):
    assert read(write("t.csv", f"name,n\n{name},1\n", encoding))[1] == {
        "encoding_guessed": "finding"
    }


@pytest.mark.parametrize(
    ("encoding", "text"),
    [("gbk", "地区,常住人口\n涪陵区,1"), ("cp1252", "a,b\nSão Paulo,Größe\nConceição,1")],
)
def test_chinese_and_western_text_get_a_note_alone(encoding, text):
    rows = [line.split(",") for line in text.split("\n")]
    assert read(write("t.csv", text, encoding)) == ([rows], {"encoding": "note"})


@pytest.mark.parametrize("encoding", ["utf-8", "gb18030"])
def test_a_stray_byte_does_not_make_chinese_foreign(encoding):
    Path("t.csv").write_bytes(
        "地区,常住人口(万人)\n万州区,1\n涪陵区".encode(encoding) + b"\xff,2\n"
    )
    assert f"not {encoding} text\n  t.csv, row 3" in refusal(read, "t.csv")


@pytest.mark.parametrize("text", ["18/06/2024", "18.6.2024", "06/18/2024", "18-06-2024 2:05 PM"])
def test_a_day_above_twelve_settles_a_date(text):
    assert read_day(text) == (date(2024, 6, 18) - date(1970, 1, 1)).days


@pytest.mark.parametrize("text", ["18 Jun 2024", "18-JUN-2024 14:00", "June 18, 2024"])
def test_a_month_by_its_name(text):
    assert read_day(text) == (date(2024, 6, 18) - date(1970, 1, 1)).days


def test_a_column_settles_its_dates(cli):
    def evaluated(days, *flags):
        rows = "".join(f"c{nth},{day}\n" for nth, day in enumerate(["05/06/2024", *days]))
        return cli("eval", "surge-claim", write("t.csv", "id,date\n" + rows), *flags)

    assert evaluated(["18/06/2024"]).rows()["c0"]["date"] == "2024-06-05"
    assert evaluated(["06/18/2024"]).rows()["c0"]["date"] == "2024-05-06"
    evaluated(["18/06/2024", "06/18/2024"]).refused("--date-order dmy or --date-order mdy")
    assert evaluated([], "--date-order", "mdy").rows()["c0"]["date"] == "2024-05-06"


def test_an_ambiguous_date_needs_its_order():
    assert "date_order" in refusal(read_day, "05/06/2024")
    assert "no day" in refusal(read_day, "31/06/2024")
    path = write("t.csv", "id,day\na,05/06/2024 14:00\n")
    assert read(path, date_order="dmy")[0][0][1][1] == "2024-06-05 14:00"
    assert read(path, date_order="mdy")[0][0][1][1] == "2024-05-06 14:00"


@pytest.mark.parametrize(
    "text", ["1e-101", "0.01e-100", "1000e99", "1e-99×10^-99", "0." + "0" * 120 + "1", "1" * 200]
)
def test_the_limits_of_a_number(text):
    assert "beyond the limits" in refusal(FIELDS["area"].read, text)


def test_json_keeps_a_number_that_a_float_would_lose():
    assert read(write("t.json", '[{"a": 1e-400, "b": 2.50}]'))[0] == [
        [["a", "b"], ["1e-400", "2.5"]]
    ]
    assert "digits" in refusal(read, write("t.json", f'[{{"a": {"1" * 5000}}}]'))


@pytest.mark.parametrize("cell", ["abc,", "县,"])
def test_the_limit_of_a_line_is_in_bytes(cell):
    line = cell * (LONGEST_LINE // 4)
    assert len(read(write("t.csv", f"a,b\n{line}\r\n"))[0][0]) == 2
    assert "1 MiB" in refusal(read, write("t.csv", f"a,b\n{line}x\n"))
