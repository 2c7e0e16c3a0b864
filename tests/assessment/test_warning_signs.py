"""Slips that give a wrong grade which looks right must be refused, or be a finding."""

import shutil
from pathlib import Path

import pytest
import xlsxwriter

from tests.support import REGION, STANDARD, assessment, edited, findings, own_rules, results, write


def example(cli, name, file="", change=lambda text: text, *options):
    cli("init", name, "job").ok()
    if file:
        write(Path("job", file), change(Path("job", file).read_text("utf-8")))
    return cli("run", "job", "--out", "out", *options)


@pytest.mark.parametrize("name", ["region", "grid"])
def test_statistics_without_their_units(cli, name):
    example(cli, name, "statistics.csv", lambda text: text.replace("(万人)", "")).ok()
    assert {"whole_people", "economy_fits_population"} <= set(findings())


def test_a_clean_grid_has_no_such_finding(cli):
    example(cli, "grid").ok()
    assert not {"whole_people", "economy_fits_population", "short_span", "empty_months"} & set(
        findings()
    )


def test_a_site_in_square_metres(cli):
    example(cli, "project", "projects.csv", lambda text: text.replace(",0.07,", ",70000,")).ok()
    assert findings()["area_fits_circle"]["subjects"] == ["P2"]


@pytest.mark.parametrize(("keep", "finding"), [(False, "empty_months"), (True, "short_span")])
def test_stroke_files_that_were_left_out(cli, keep, finding):
    def change(text):
        header, *rows = text.splitlines()
        return "\n".join([header, *(row for row in rows if row.startswith("2024-07") == keep)])

    example(cli, "region", "strokes.csv", change).ok()
    assert finding in findings()


def test_a_filter_on_large_currents(cli):
    stated = 'keep: {current: "2 .. 100"}\n    timezone:'
    example(cli, "region", "assessment.yaml", lambda text: text.replace("timezone:", stated)).ok()
    assert "large_dropped" in findings()


def test_other_rules_than_the_assessment_names(cli):
    example(cli, "region", "", None, "--rules", "grade-project").ok()
    assert "other_rules" in findings()


@pytest.mark.parametrize(
    "place",
    [
        STANDARD + ".txt",
        STANDARD.replace("yaml", "yml"),
        STANDARD.replace("standards", "standard"),
        "2017.1-draft.yaml",
    ],
)
def test_an_edited_standard_in_the_wrong_place(cli, place):
    folder = edited(STANDARD, "0.0283", "0.03")
    write(folder / place, (folder / STANDARD).read_text("utf-8"))
    (folder / STANDARD).unlink()
    cli("rules", "show", folder).refused("would not be used", "save it as")


def test_an_edited_copy_beside_the_assessment(cli):
    edited(STANDARD, "0.0283", "0.03", Path("job"))
    example(cli, "region").ok()
    assert "copy_beside" in findings()
    path = Path("job/assessment.yaml")
    write(path, path.read_text("utf-8").replace("rules: grade-region", "rules: ."))
    cli("run", path, "--out", "out").ok()
    assert "modified" in findings() and "copy_beside" not in findings()


def test_a_new_edition_that_nothing_uses(cli):
    folder = edited(STANDARD, "edition: 2017.1-draft", "edition: 2026")
    shutil.move(folder / STANDARD, folder / STANDARD.replace("2017.1-draft", "2026"))
    table = write("t.csv", "id,area\na,1")
    assert "2026.yaml: This edition is not used" in cli("eval", folder, table).ok().err
    text = (folder / REGION).read_text("utf-8")
    write(folder / REGION, text.replace("@2017.1-draft", "@2026"))
    assert "is not used" not in cli("eval", folder, table).ok().err


def test_a_merged_word_holds_for_each_row_and_a_gap_is_a_finding(cli):
    with xlsxwriter.Workbook("t.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["名称", "危险场所", "人口"])
        sheet.write_column(1, 0, ["甲", "乙", "丙"])
        sheet.merge_range(1, 1, 2, 1, "是")
        sheet.merge_range(1, 2, 2, 2, 500)
    answer = cli("eval", "grade-project", "t.xlsx")
    assert [(r["hazardous"], r["population"]) for r in answer.rows().values()] == [
        ("yes", "500"),
        ("yes", ""),
        ("no", ""),
    ]
    assert "finding: “hazardous site” is left empty for 1 subject" in answer.err


def test_a_modulus_that_contradicts_its_own_inputs(cli):
    path = write("t.csv", "id,life_modulus,population,area\na,100,2000000,500\nb,333,1000,3")
    assert (
        "differs from what the other inputs give, and the given one is used: a."
        in cli("eval", "grade-region", path).err
    )


def test_no_hint_leads_to_another_quantity(cli):
    answer = cli(
        "eval",
        "grade-region",
        write("t.csv", "名称,人口密度,人均GDP(元),雷暴日等级,面积\n甲,2000,9,II,500"),
    ).ok()
    assert "--column" not in answer.err


def test_the_worst_of_a_grade_come_first(cli):
    subjects = [
        {"id": f"s{n}", "flash_density": 2, "life_modulus": n, "economic_modulus": 1}
        for n in (500, 5000)
    ]
    cli("run", assessment(subjects=subjects), "--out", "out").ok()
    report = Path("out/report.html").read_text("utf-8")
    assert report.index(">s5000<") < report.index(">s500<")


def test_a_part_with_no_rows_is_what_a_subject_lacks(cli):
    rules = own_rules(
        "parts: {points: {inputs: {v: {}}}}\nrules: {worst: {ref: a, is: max(points.v)}}"
    )
    cli("run", assessment(rules=rules, subjects=[{"id": "a", "points": []}]), "--out", "out").ok()
    assert results()["a"]["missing"] == "points"


def test_see_above_points_upwards(cli):
    example(cli, "project").ok()
    text = cli("explain", "out", "P1").ok().out
    assert text.index("Eq. A.4") < text.index("see above")
