"""The PDF, and an office's own cover, letterhead and templates."""

import hashlib
import json
import re
from pathlib import Path

import pytest

from tests.support import ROOT, assessment, box, geojson, own_rules, results, write

COVER = {
    "title": "Spring survey",
    "number": "雷评〔2026〕7 号",
    "client": "A client",
    "assessor": "An assessor",
    "reviewer": "A reviewer",
    "date": "2026-03-04",
}
ONE = [{"id": "a", "flash_density": 2, "population": 3000, "area": 2}]
LOGO = (
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 90 20"><text y="15">OUR LOGO</text></svg>'
)


@pytest.fixture
def pages(program):
    def read(folder="out"):
        text = program("pdftotext", "-layout", f"{folder}/report.pdf", "-").stdout
        return [" ".join(page.split()) for page in text.split("\f")[:-1]]

    return read


def test_the_cover_the_standard_and_the_attachments(cli, program, pages):
    for out in ("out", "again"):
        cli("run", assessment(subjects=ONE, **COVER), "--out", out, "--pdf").ok()
    pdf = Path("out/report.pdf").read_bytes()
    assert pdf == Path("again/report.pdf").read_bytes()
    cover, contents, *rest = (page.replace(" ", "") for page in pages())
    assert all(text.replace(" ", "") in cover for text in (*COVER.values(), "Not signed"))
    assert "Howtoverify" in contents and rest[0].endswith(f"3/{len(rest) + 2}")
    assert "certif" not in "".join(pages()).lower()
    assert re.search(rb"pdfaid:part>3<.*pdfaid:conformance>B<", pdf, re.S)
    fonts = program("pdffonts", "out/report.pdf").stdout.splitlines()[2:]
    assert any("NotoSerifSC" in line for line in fonts) and all(
        " yes yes " in line for line in fonts
    )
    program("pdfdetach", "-saveall", "out/report.pdf")
    assert Path("results.csv").read_bytes() == Path("out/results.csv").read_bytes()
    hashes, manifest = (
        json.loads(Path(name).read_bytes()) for name in ("hashes.json", "out/manifest.json")
    )
    assert (hashes["rules"], hashes["inputs"]) == (manifest["rules"], manifest["inputs"])
    assert manifest["outputs"]["report.pdf"] == hashlib.sha256(pdf).hexdigest()


def test_chongqing(cli, shared, pages):
    cli(
        "run", shared / "data/chongqing/counties.yaml", "--out", "out", "--pdf", "--lang", "zh"
    ).ok()
    text = "".join(pages())
    assert all(row["name"] in text.replace(" ", "") for row in results().values())
    assert "100 km" in text and "140,833" in text and "[U+" not in text
    listing = [page for page in pages() if re.search(r"5002\d\d \w+ 待定", page)]
    assert listing and all(re.search("风险 ?等级", page) for page in listing)


def test_a_grid_is_summarised(cli, pages):
    cli("demo", "grid", "--out", "out", "--pdf").ok()
    assert len(set(re.findall(r"r\d+c\d+", " ".join(pages())))) < len(results()) / 3
    assert "Cells by region" in "".join(pages())


def test_hostile_names_stay_text(cli, pages):
    names = ['#panic("x") $a$ *b* \\ "q" @r <s> ]}) // /*', "<b>&amp;</text>{{7*7}} 😀\x07\u202e"]
    shapes = {'")#x': box(106, 30, 106.2, 30.2), "#y": box(106.2, 30, 106.4, 30.2)}
    path = assessment(
        subjects=geojson("a.geojson", shapes, name=names),
        title=names[0],
        client=names[1],
        office=names[0],
    )
    cli("run", path, "--out", "out", "--pdf").ok()
    for page in (pages()[0], pages()[2]):
        assert names[
            0
        ] in page and "<b>&amp;</text>{{7*7}} [U+1F600][U+0007][U+202E]" in page.replace(
            "] [", "]["
        )


def test_every_kind_of_formula_is_set(cli, pages):
    rules = own_rules("""
        main: y
        inputs: {a: {symbol: a_1, unit: m}, b: {}}
        parts: {items: {inputs: {w: {}}}}
        rules:
          y: {ref: "1", symbol: Y, is: "sqrt(a ^ 2) / 1 m / (b + 1) - abs(-b) * exp(b) + (1 / b) ^ 2 * sum(items.w) + min(b, pi)"}
    """)
    cli(
        "run",
        assessment(rules=rules, subjects=[{"id": "s", "a": 3, "b": -2, "items": [{"w": 4}]}]),
        "--out",
        "out",
        "--pdf",
    ).ok()
    assert "Σ" in pages()[-1] and "= -4.271" in pages()[-1]  # -3 - 2e⁻² + 1 - 2


def test_an_office_brings_its_letterhead_and_templates(cli, pages):
    cli("templates", "ours").ok()
    write("logo.svg", LOGO)
    write("ours/html/footer.html.j2", "Printed by {{ front.office }}")
    write("ours/pdf/cover.typ.j2", "#image({{ letterhead }})\nOur cover for #{{ front.title }}")
    path = assessment(
        subjects=ONE, title="*T*", office="<O>", letterhead="logo.svg", templates="ours"
    )
    cli("run", path, "--out", "out", "--pdf").ok()
    page = Path("out/report.html").read_text("utf-8")
    assert "Printed by &lt;O&gt;" in page and 'src="data:image/svg+xml;base64,' in page
    assert all(text in pages()[0] for text in ("OUR LOGO", "Our cover for *T*", "Not signed"))
    Path("logo.svg").unlink()
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("LRC_KEY_PASSWORD", "x")
        cli("trial-key", "k.p12", "--name", "N").ok()
        cli("sign", "out", "--key", "k.p12").ok()
    assert "OUR LOGO" in pages()[0] and "for trial only" in pages()[0]


@pytest.mark.parametrize(
    ("name", "text", "complaint"),
    [
        ("html/cover.html.j2", "a\n{{ front.__class__.__init__.__globals__ }}", "cover.html.j2:2"),
        ("html/cover.html.j2", "{{ document.chapters.clear() }}", "unsafe"),
        ("html/cover.html.j2", "{% include '../README.md' %}", "cover.html.j2:1"),
        ("html/cover.html.j2", "{% if %}", "cover.html.j2:1"),
        ("html/covr.html.j2", "", "is no template"),
        ("pdf/office.typ.j2", '#read("../assessment.yaml")', "cannot be set"),
        ("pdf/office.typ.j2", '#import "@preview/x:1.0.0"', "cannot import a package"),
    ],
)
def test_a_template_stays_in_its_sandbox(cli, name, text, complaint):
    write(f"ours/{name}", text)
    cli("run", assessment(subjects=ONE, templates="ours"), "--out", "out", "--pdf").refused(
        complaint
    )
    assert not Path("out").exists()


def test_an_audit_has_a_pdf(cli, pages):
    cli("demo", "--out", "result").ok()
    cli(
        "audit",
        ROOT / "examples/region/submitted.csv",
        "--against",
        "result",
        "--out",
        "out",
        "--pdf",
    ).faulty()
    assert "claimed medium, but it is high" in "".join(pages()) and "10 km" in pages()[2]
