"""The report in a real browser, and the files for Excel and GIS."""

import re
import string
from pathlib import Path

import geopandas
import openpyxl
import pandas
import pytest
from support import assessment, box, geojson, own_rules, results

from lrc.wording import phrasebook

HOSTILE = ['</script><img src=x onerror="window.hit=1">{{7*7}}', "=HYPERLINK(1)"]


@pytest.fixture
def opened(browser):
    """Opens a report, and fails on any script error or any request for another file."""
    trouble = []

    def open_(folder="out", **options):
        page, address = browser.new_page(**options), Path(folder, "report.html").resolve().as_uri()
        page.on("pageerror", trouble.append)
        page.on("request", lambda request: request.url == address or trouble.append(request.url))
        page.goto(address)
        return page

    yield open_
    assert trouble == []


def test_a_click_on_a_region_opens_its_steps(cli, opened):
    cli("demo", "--out", "out").ok()
    page = opened()
    sections = page.locator("main > section").evaluate_all("all => all.map(section => section.id)")
    assert sections == [
        "conclusion",
        "findings",
        "results",
        "firmness",
        "steps",
        "data",
        "readings",
        "basis",
    ]
    page.locator('#map a[data-id="990125"]').click()
    steps = page.locator("details:target").inner_text()
    assert (
        "云杉县 (990125)" in steps and "Table A.1" in steps and "thunder-days.csv, row 8" in steps
    )
    assert "dropped as in-cloud" in page.locator("#data").inner_text()
    assert "Indicators of likelihood" in page.locator("#results").inner_text()


def test_the_map_is_in_the_standards_four_colours(cli, opened):
    cli("demo", "--out", "out").ok()
    page, hues = opened(), {}
    for key, row in results().items():
        fill = page.locator(f'#map a[data-id="{key}"] path').evaluate(
            "p => getComputedStyle(p).fill"
        )
        red, green, blue = map(int, re.findall(r"\d+", fill))
        hue = (
            "blue" if blue > red else "red" if green < 80 else "orange" if green < 180 else "yellow"
        )
        hues.setdefault(row["grade"], set()).add(hue)
    assert hues == {"extreme": {"red"}, "high": {"orange"}, "medium": {"yellow"}, "low": {"blue"}}


def test_it_reads_without_javascript(cli, opened):
    cli("demo", "project", "--out", "out", "--lang", "zh").ok()
    page = opened(java_script_enabled=False)
    page.locator("summary", has_text="P4").click()
    text = page.locator("main").inner_text()
    assert "0.2483 (林地) × 22 km²" in text
    assert not re.search(r"\b(Table|the|undecided)\b", text)


def test_one_subject_has_its_reasons_on_the_first_screen(cli, opened):
    cli(
        "run",
        assessment(
            subjects=[{"id": "a", "flash_density": 2, "hazardous": "yes", "life_modulus": 5}]
        ),
        "--out",
        "out",
    ).ok()
    text = opened().locator("#conclusion").inner_text()
    assert "a: risk grade extreme." in text and "hazardous site: yes" in text
    assert "life modulus" not in text


def test_a_click_on_a_cell_shows_that_cells_steps(cli, opened):
    cli("demo", "grid", "--out", "out").ok()
    page = opened()
    x, y = page.locator("#cells").evaluate(
        "cells => { const p = new DOMPoint(9.5, 6.5).matrixTransform(cells.getScreenCTM()); return [p.x, p.y] }"
    )
    page.mouse.click(x, y)
    explained = cli("explain", "out", "r7c10").ok().out
    assert page.locator("#viewer h3").inner_text() == explained.splitlines()[0]
    lines = page.locator("#viewer td:first-child").all_inner_texts()
    assert len(lines) > 20 and all(line in explained for line in lines)


@pytest.mark.parametrize("grid", [{}, {"grid": "20 km"}])
def test_users_text_stays_text(cli, opened, grid):
    subjects = geojson(
        "a.geojson",
        {"@a": box(106, 30, 106.2, 30.2), '"><b>': box(106.2, 30, 106.4, 30.2)},
        name=HOSTILE,
    )
    cli("run", assessment(title=HOSTILE[0], subjects=subjects, **grid), "--out", "out").ok()
    page = opened()
    assert (page.title(), page.evaluate("window.hit"), page.locator("img").count()) == (
        HOSTILE[0],
        None,
        0,
    )
    assert HOSTILE[0] in page.locator("#results").inner_text()
    assert {row["name"] for row in results().values()} == {HOSTILE[0], "'" + HOSTILE[1]}
    cells = [cell for row in openpyxl.load_workbook("out/results.xlsx").active for cell in row]
    assert {cell.data_type for cell in cells if cell.value in HOSTILE} == {"s"}
    assert set(geopandas.read_file("out/results.gpkg")["name"]) == set(HOSTILE)


def test_the_workbook_has_readable_headers_and_the_grades_colours(cli):
    cli("demo", "--out", "out", "--lang", "zh").ok()
    sheet = openpyxl.load_workbook("out/results.xlsx").active
    first = dict(zip((cell.value for cell in sheet[1]), sheet[2], strict=True))
    assert (first["编号"].value, first["风险等级"].value, first["雷暴日数 (d/a)"].value) == (
        "990101",
        "极高",
        33.4,
    )
    assert first["风险等级"].fill.fgColor.rgb.startswith("FFD7")


def test_parquet_takes_over_where_rows_outgrow_a_spreadsheet(cli, monkeypatch):
    monkeypatch.setattr("lrc.running.assessing.MOST_SPREADSHEET_ROWS", 100)
    cli("demo", "grid", "--out", "out").ok()
    assert list(pandas.read_parquet("out/results.parquet")["id"]) == list(results())
    assert not Path("out/results.xlsx").exists()


def test_the_same_template_serves_another_standard(cli, opened):
    rules = own_rules("""
        title: Green space
        inputs: {park: {unit: ha}, residents: {unit: person}}
        constants: {margin: {ref: "2", is: 90 %, confirmed: recalled}}
        rules: {per_head: {ref: "3.1", unit: m2/person, is: margin * park / residents}}
        report: {subjects: towns, sections: [{title: Who lives there, show: [residents]}]}
    """)
    shapes = {key: box(n, 0, n + 1, 1) for n, key in enumerate("abc")}
    subjects = geojson("a.geojson", shapes, park=[1, 2, None], residents=[1000] * 3)
    cli("run", assessment(rules=rules, subjects=subjects), "--out", "out").ok()
    text = opened().locator("body").inner_text()
    for fragment in (
        "Over 3 towns, per head runs from 9 m²/people to 18",
        "supply park",
        "Who lives there",
        "recalled and unconfirmed",
    ):
        assert fragment in text


def test_both_languages_have_every_phrase():
    english, chinese = (phrasebook(language).phrases for language in ("en", "zh"))
    assert set(english) == {key for key in chinese if not key.startswith("clause_")}
    for key in set(english) - {"and_more"}:
        names = [
            {part[1] for part in string.Formatter().parse(p[key])} - {None, "count"}
            for p in (english, chinese)
        ]
        assert names[0] == names[1], key
