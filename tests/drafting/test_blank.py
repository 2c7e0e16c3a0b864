"""`lrc rules blank` writes a workbook that lrc reads back."""

from pathlib import Path

import openpyxl
import pytest
import yaml

from lrc.explain.formatter import Formatter
from lrc.language.compiler import load_program
from lrc.language.formulas.terms import SUBJECT
from lrc.language.library.lookup import built_in_names
from lrc.notes import Notes
from lrc.readers.features import read_features
from lrc.readers.options import Options
from lrc.readers.tables.column_units import column_unit
from lrc.report.exports.blank_workbook import render_blank_workbook
from tests.support import ROOT

pytestmark = pytest.mark.usefixtures("without_report")


def choices_of(book, sheet, header):
    column = next(cell.column_letter for cell in sheet[1] if cell.value == header)
    (rule,) = (v for v in sheet.data_validations.dataValidation if f"{column}2" in v.sqref)
    return [cell.value for cell in book.worksheets[-1][rule.formula1.split("!")[1]][0]]


@pytest.mark.parametrize("language", ["en", "zh"])
@pytest.mark.parametrize("rules", built_in_names())
def test_every_header_is_read_back_in_its_own_unit(here, rules, language):
    program = load_program(rules)
    Path("b.xlsx").write_bytes(render_blank_workbook(Formatter(program, language)))
    fields = [named.field for named in program.inputs(SUBJECT).values()]
    title = openpyxl.load_workbook("b.xlsx").sheetnames[0]
    table = read_features(Path("b.xlsx"), "b", fields, Options(sheet=title), Notes()).table
    assert sorted(table.found[field.name] for field in fields) == list(range(2, 2 + len(fields)))
    for field in (field for field in fields if field.is_number and field.type.text):
        assert column_unit(table.headers[table.found[field.name]], field, Options())[1] == 1, (
            field.name
        )


def test_the_inputs_of_a_group_stand_together(cli):
    cli("rules", "blank", "qx-t-85", "b.xlsx").ok()
    headers = [cell.value for cell in openpyxl.load_workbook("b.xlsx").worksheets[0][1]]
    at = headers.index("use against number of people")
    assert headers[at + 1 : at + 3] == ["use against impact", "number of people against impact"]


def test_a_county_filled_in_in_chinese(cli):
    """Table A.1 to A.5: 60 d/a is level I, and so are 2,000 people per km²."""
    cli("rules", "blank", "grade-region", "b.xlsx", "--lang", "zh").ok()
    book = openpyxl.load_workbook("b.xlsx")
    sheet = book["区域"]
    assert choices_of(book, sheet, "危险场所") == ["否", "是"]
    given = {"编号": "010", "雷暴日数": 60, "人口": 200_000, "面积": 100, "危险场所": "否"}
    sheet.append([given.get(cell.value.split("（")[0]) for cell in sheet[1]])
    book.save("b.xlsx")
    answer = cli("eval", "grade-region", "b.xlsx")
    assert (answer.rows()["010"]["life_modulus"], answer.rows()["010"]["grade"]) == (
        "2000",
        "extreme",
    )
    assert "填写说明" not in answer.err


@pytest.mark.parametrize("language", ["en", "zh"])
def test_the_published_house_on_the_sheets_of_its_parts(cli, language):
    """IEC 62305-2:2010, E.2: R1 is 2.51e-5 a year."""
    example = yaml.load(
        (ROOT / "examples/iec-2010-house/assessment.yaml").read_text("utf-8"), yaml.BaseLoader
    )
    program = load_program(example["rules"])
    cli("rules", "blank", example["rules"], "b.xlsx", "--lang", language).ok()
    book = openpyxl.load_workbook("b.xlsx")
    sheets = dict(
        zip([SUBJECT, "lines", "sections", "zones", "systems"], book.worksheets, strict=False)
    )

    def fill(entity, records, *owners):
        for key, record in records.items() if isinstance(records, dict) else enumerate(records):
            identity, links = record.get("id", str(key)), program.entities[entity].about.links
            cells = [record.get(name) for name in program.inputs(entity)]
            sheets[entity].append([*owners, identity, None, *map(record.get, links), *cells])
            for part in (p for p in sheets if program.entities[p].parents == (entity,)):
                inline = {
                    n: v
                    for n, v in record.items()
                    if n in program.inputs(part) and n not in program.inputs(entity)
                }
                fill(part, record.get(part) or [inline] * bool(inline), *owners, identity)

    fill(SUBJECT, example["subjects"])
    book.save("b.xlsx")
    assert float(cli("eval", example["rules"], "b.xlsx").rows()["house"]["R1"]) == pytest.approx(
        2.51e-5, rel=0.005
    )


def test_a_sheet_that_is_left_empty_says_nothing(cli):
    cli("rules", "blank", "iec-62305-2", "b.xlsx").ok()
    book = openpyxl.load_workbook("b.xlsx")
    book.worksheets[0].append(["shed"])
    book.save("b.xlsx")
    assert "zones" in cli("eval", "iec-62305-2", "b.xlsx").rows()["shed"]["missing"]


def test_nothing_is_overwritten(cli):
    Path("b.xlsx").write_text("mine")
    cli("rules", "blank", "grade-region", "b.xlsx").refused("is there already")
    cli("rules", "blank", "grade-region", "b.csv").refused(".xlsx")
    assert Path("b.xlsx").read_text() == "mine"
