"""The report in a real browser, and the files for Excel and GIS."""

import functools
import itertools
import math
import random
import re
from pathlib import Path

import geopandas
import openpyxl
import pandas
import pytest
from playwright.sync_api import expect

import lrc
from lrc.assessment.one_table import evaluate_file
from lrc.explain.columnar import BLANK, ColumnarSteps
from lrc.explain.formatter import Formatter
from lrc.explain.steps import Explainer
from lrc.explain.tree import lines_of
from lrc.language.compiler import load_program
from lrc.readers.options import Options
from tests.support import (
    ROOT,
    YEAR,
    assessment,
    box,
    geojson,
    oracle,
    own_rules,
    results,
    stroke_file,
)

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


def test_a_click_on_a_region_shows_its_steps(cli, opened):
    cli("demo", "--out", "out").ok()
    page = opened()
    sections = page.locator("main > section").evaluate_all("all => all.map(section => section.id)")
    assert (
        " ".join(sections)
        == "conclusion findings results firmness lightning data readings basis verifying steps"
    )
    page.locator("#map a", has_text="990125").click()
    steps = page.locator("#viewer").inner_text()
    assert all(
        text in steps
        for text in ("云杉县 (990125)", "Table A.1", "thunder-days.csv, row 8", "How firm")
    )
    assert page.locator("#viewer .fraction", has_text="59 flashes").count() == 1
    assert "dropped as in-cloud" in page.locator("#data").inner_text()
    assert "Indicators of likelihood" in page.locator("#results").inner_text()


PAINT = """mark => {
    const paint = mark.getAttribute("fill"), pattern = paint.startsWith("url") && document.querySelector(paint.slice(4, -1));
    return pattern ? [pattern.firstChild.getAttribute("fill"), pattern.lastElementChild.getAttribute("d")] : [paint, ""];
}"""


def test_the_map_has_the_standards_four_colours_and_four_textures(cli, opened):
    cli("demo", "--out", "out").ok()
    page, hues, textures = opened(), {}, set()
    for key, row in results().items():
        fill, texture = page.locator("#map a", has_text=key).evaluate(PAINT)
        red, green, blue = bytes.fromhex(fill[1:])
        hue = (
            "blue" if blue > red else "red" if green < 80 else "orange" if green < 180 else "yellow"
        )
        hues.setdefault(row["grade"], set()).add(hue)
        textures.add(texture)
    assert hues == {"extreme": {"red"}, "high": {"orange"}, "medium": {"yellow"}, "low": {"blue"}}
    assert len(textures) == 4


def test_the_map_pans_zooms_and_switches_layers(cli, opened):
    cli("demo", "--out", "out").ok()
    page = opened()
    marks, scale = page.locator("#map a"), page.locator("#scale text")
    before, bar = marks.first.bounding_box(), scale.text_content()
    page.click("#zoom-in")
    expect(scale).not_to_have_text(bar)
    zoomed = marks.first.bounding_box()
    assert zoomed["width"] == pytest.approx(2 * before["width"], rel=0.03)
    page.mouse.move(950, 400)
    page.mouse.down()
    page.mouse.move(1000, 400, steps=4)
    page.mouse.up()
    page.evaluate("new Promise(requestAnimationFrame)")
    assert marks.first.bounding_box()["x"] == pytest.approx(zoomed["x"] + 50, abs=1)
    assert page.locator("#viewer").is_hidden()
    page.select_option("#layer", label="density level")
    expect(page.locator("#atlas figcaption:visible")).to_have_text(
        re.compile(r"^\s*I\s+II\s+III\s+IV\s*$")
    )
    paints = {
        (row["density_level"], page.locator("#map a", has_text=key).get_attribute("fill"))
        for key, row in results().items()
    }
    assert len(paints) == len(dict(paints)) == len({paint for _, paint in paints}) == 3


@pytest.mark.parametrize("example", ["region", "grid"])
def test_a_table_sorts_and_filters(cli, opened, example):
    cli("demo", example, "--out", "out").ok()
    page, rows = opened(), results()
    table = page.locator("table", has=page.locator("th", has_text="flash count"))
    by_count = sorted(int(row["flash_count"]) for row in rows.values())
    for expected in (by_count[0], by_count[-1]):
        table.locator("th", has_text="flash count").click()
        expect(table.locator("tbody tr").first.locator("td").nth(3)).to_have_text(str(expected))
    table.locator("xpath=../preceding-sibling::div[1]/input").fill("云杉")
    own = {key for key, row in rows.items() if row["name"] == "云杉县"}
    expect(table.locator("tbody tr")).to_have_count(len(own))
    assert set(table.locator("tbody td:first-child").all_inner_texts()) == own


def test_the_charts_count_the_strokes_by_local_time(cli, opened):
    rows = [
        ("2020-07-01 15:00:00", 30.1, 106.1, -12),
        ("2020-07-01 15:00:00.2", 30.1, 106.1, -9),
        ("2020-03-02 04:00:00", 30.1, 106.1, 31),
        ("2020-03-02 05:00:00", 35, 106.1, 31),
    ]
    parts = {"strokes": {"file": stroke_file("s.csv", rows), **YEAR}}
    cli(
        "run",
        assessment(subjects=geojson("a.geojson", {"a": box(106, 30, 106.2, 30.2)}), parts=parts),
        "--out",
        "out",
    ).ok()
    charts = opened().locator("#lightning figure")
    bars = [
        [
            t
            for t in charts.nth(n).locator("rect > title").all_text_contents()
            if not t.endswith(": 0")
        ]
        for n in range(4)
    ]
    assert bars[:3] == [
        # Strokes, flashes and positive flashes by month and by hour; then the lightning days.
        ["3: 1", "7: 2", "3: 1", "7: 1", "3: 1"],
        ["4: 1", "15: 2", "4: 1", "15: 1", "4: 1"],
        ["3: 1", "7: 1"],
    ]
    assert bars[3] == ["12: 1", "30: 1", "30: 1"]


def test_it_reads_without_javascript(cli, opened):
    cli("demo", "project", "--out", "out", "--lang", "zh").ok()
    page = opened(java_script_enabled=False)
    page.locator("summary", has_text="P4").click()
    text = page.locator("main").inner_text()
    assert "0.2483 (林地) × 22 km²" in " ".join(text.split())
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
    assert "a: risk grade is extreme." in text and "hazardous site: yes" in text
    assert "life modulus" not in text


def test_a_click_on_a_cell_shows_that_cells_steps(cli, opened):
    cli("demo", "grid", "--out", "out").ok()
    page = opened()
    page.locator("canvas:visible").wait_for()
    x, y = page.locator("#map").evaluate("""map => {
        const [left, top, width, height] = JSON.parse(document.querySelector("#page-data").textContent).grid.place;
        const point = new DOMPoint(left + 9.5 * width, top + 6.5 * height).matrixTransform(map.getScreenCTM());
        return [point.x, point.y];
    }""")
    page.mouse.click(x, y)
    explained = cli("explain", "out", "r7c10").ok().out
    expect(page.locator("#viewer h3")).to_have_text(explained.splitlines()[0])
    lines = page.locator("#viewer td:first-child").evaluate_all(
        "all => all.map(td => td.firstChild.textContent)"
    )
    assert len(lines) > 20 and [line for line in lines if line not in explained] == []
    assert not page.locator(f"#s{list(results()).index('r7c10')}").count()


@pytest.mark.parametrize("readings", [{}, {"gaps": "round"}])
def test_the_wordings_of_many_subjects_fill_in_to_each_ones_own_steps(here, readings):
    chance = random.Random(3)
    values = {
        name: [
            float(chance.choice(row[:3]))
            * chance.choice([1, 0.999, 0.99999, 1.0004, chance.random() + 0.5, math.nan])
            for _ in range(150)
        ]
        for name, row in oracle.THRESHOLDS.items()
    }
    values |= {
        "population": [chance.randrange(10**7) for _ in range(150)],
        "area": [chance.uniform(1, 900) for _ in range(150)],
    }
    values |= {
        "land_use": chance.choices(["forest", "transport", None], k=150),
        "hazardous": chance.choices(["yes", "no", None], k=150),
    }
    pandas.DataFrame(values).to_csv("t.csv", index_label="id")
    outcome = evaluate_file(load_program("grade-region"), Path("t.csv"), Options(), readings, {})
    assert_columnar_steps_are_the_engines(outcome)


def test_and_so_do_those_of_a_grid_with_strokes(here):
    assert_columnar_steps_are_the_engines(lrc.run(ROOT / "examples/grid", "out")._outcome)


def test_a_zoning_too_long_for_its_page_keeps_its_layers(opened, here, monkeypatch):
    monkeypatch.setattr("lrc.report.chapters.page_data._MOST_STEPS", 100_000)
    outcome = lrc.run(ROOT / "examples/zoning", "out")._outcome
    assert_columnar_steps_are_the_engines(outcome, every=100)
    page = opened()
    page.locator("canvas:visible").wait_for()
    page.locator("select").first.select_option(label="hazard class")
    page.locator("#map").click()
    expect(page.locator("#viewer")).to_contain_text("lrc explain")


def assert_columnar_steps_are_the_engines(outcome, every=3):
    formatter = Formatter(outcome.program, "en")
    columnar, explainer = (
        ColumnarSteps(outcome, formatter),
        Explainer(outcome, formatter, 0, len(outcome.subjects)),
    )
    steps, filling = columnar.steps(), functools.cache(columnar.filling)
    for (name, step), at in itertools.product(
        steps.items(), range(0, len(outcome.subjects), every)
    ):
        wording = (
            repr(step.wordings[step.which[at]].line)
            .replace("\\ufdd0", "\ufdd0")
            .replace("\\ufdd1", "\ufdd1")
        )
        filled = BLANK.sub(
            lambda blank, at=at: filling(int(blank[1]))[0][filling(int(blank[1]))[1][at]], wording
        )
        assert filled == repr(
            next(lines_of([explainer.step(outcome.program.names["subject"][name], at)]))
        )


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
    monkeypatch.setattr("lrc.jobs.run.MOST_SPREADSHEET_ROWS", 100)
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
