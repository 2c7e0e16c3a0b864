"""A result in doubt bears its mark wherever a page shows it."""

from pathlib import Path

from tests.support import assessment, box, geojson, own_rules, results

RULES = """
main: density
inputs:
  rate: {label: {en: rate, zh: 比率}, unit: "%", believable: 1 .. 100}
rules:
  density: {ref: "3", label: {en: density, zh: 密度}, unit: "%", is: rate * 2}
"""


def page_of(cli, browser, **entries):
    shapes = {"a": box(106, 29, 106.2, 29.2), "b": box(106.2, 29, 106.4, 29.2)}
    regions = geojson("r.geojson", shapes, name=["甲县", "乙县"], rate=[5, 0.5])
    file = assessment(rules=own_rules(RULES), subjects=regions, **entries)
    cli("run", file, "--out", "out", "--lang", "zh").ok()
    page = browser.new_page(viewport={"width": 1366, "height": 768})
    page.goto(Path("out/report.html").resolve().as_uri())
    return page


def test_the_tally_the_map_and_the_steps_mark_a_subject(cli, browser):
    page = page_of(cli, browser)
    assert page.locator(".tally .who").all_text_contents() == ["甲县", "乙县存疑"]
    assert page.locator(".tally .headings span").all_inner_texts() == ["密度", "数量", "评估对象"]
    assert sorted(page.locator("#map title").all_text_contents()) == [
        "乙县 (b)：1 %（存疑）",
        "甲县 (a)：10 %",
    ]
    page.locator(".tally a", has_text="乙县").click()
    assert page.locator("#viewer h3 mark").inner_text() == "存疑"


def test_the_script_marks_the_cells_of_a_grid(cli, browser):
    page = page_of(cli, browser, grid="1 km")
    doubted = sum(row["name"] == "乙县" for row in results().values())
    assert page.locator(".tally mark").all_inner_texts() == [f"{doubted} 个存疑"]
    page.locator("#results input").fill("存疑")
    page.locator("#results .tools", has_text=f"共 {doubted} 行").wait_for()
    assert page.locator("#results tbody mark").count() == 100
    page.locator("#results tbody a").nth(7).click()
    assert page.locator("#viewer h3 mark").inner_text() == "存疑"
