"""The report in Word: what it holds, an office's own file, and what becomes of an edited copy."""

import hashlib
import re
import shutil
import zipfile
from pathlib import Path

import docx
import pytest
from docx.enum.style import WD_STYLE_TYPE
from docx.oxml.ns import qn
from docx.shared import Mm, Pt

import lrc
from lrc.explain.typeset import Math
from lrc.jobs.reports import stored_report
from lrc.jobs.word_copy import write_word_copy
from lrc.report.document import Cell, Column, ReportTable
from lrc.report.formats.word.formulas import formula_lines
from lrc.report.formats.word.widths import PADDING, fit, split_to_fit
from lrc.result.manifest import read_manifest, save_manifest
from tests.support import ROOT, assessment, own_rules, refusal, results, write

COPY = Path("out/report.docx")
ONE = [{"id": "a", "size": 3}]
RULES = """
inputs:
  size: {unit: m, symbol: a}
rules:
  half:
    symbol: S_h
    is: size ^ 2 / 2
    unit: m2
    ref: Eq. 1
main: half
"""


@pytest.fixture
def run(cli):
    """Runs a small assessment, with a Word file unless other flags are given."""

    def run(*flags, subjects=ONE, **entries):
        path = assessment(rules=own_rules(RULES), subjects=subjects, date="2026-03-04", **entries)
        return cli("run", path, "--out", "out", *(flags or ["--docx"]))

    return run


@pytest.fixture(scope="module")
def region(tmp_path_factory):
    folder = tmp_path_factory.mktemp("word") / "region"
    lrc.run(ROOT / "examples/region/assessment.yaml", folder, lang="zh", docx=True)
    return folder


@pytest.fixture
def sign(cli, monkeypatch):
    monkeypatch.setenv("LRC_KEY_PASSWORD", "x")
    cli("trial-key", "k.p12", "--name", "N").ok()
    return lambda *flags: cli("sign", "out", "--key", "k.p12", *flags).ok()


def text_of(element):
    return "".join(one.text or "" for one in element.iter(qn("w:t"), qn("m:t")))


def styled(file, name):
    return [one.text for one in file.paragraphs if one.style.name == name]


def parts_of(path):
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def files_in(folder):
    return {path: path.read_bytes() for path in Path(folder).rglob("*") if path.is_file()}


def edit_the_copy():
    file = docx.Document(COPY)
    file.add_paragraph("An afternoon's work")
    file.save(COPY)
    return COPY.read_bytes()


def test_headings_contents_and_page_numbers(region):
    file = docx.Document(region / "report.docx")
    body, chapters = file.element.body, styled(file, "Heading 1")
    of_pdf = [chapter.title for chapter in stored_report(region).document("paper").chapters]
    assert chapters == ["评估结论", *of_pdf[:-2], "关于本副本", of_pdf[-1]]
    assert [line.split("\t")[1] for line in styled(file, "toc 1")] == chapters
    assert body.xpath(".//w:instrText")[0].text.split()[0] == "TOC"
    bookmarks = body.xpath(".//w:bookmarkStart/@w:name")
    assert len(set(bookmarks)) == len(bookmarks)
    assert set(body.xpath(".//w:hyperlink/@w:anchor")) <= set(bookmarks)
    assert file.sections[0].footer.part.element.xpath(".//w:instrText/text()") == [" PAGE "]
    fonts = {
        name: file.styles[name].element.xpath(".//@w:eastAsia") for name in ("Normal", "Heading 1")
    }
    assert fonts == {"Normal": ["宋体"], "Heading 1": ["黑体"]}


def test_the_table_of_results_has_each_grade_and_repeats_its_header(region):
    file = docx.Document(region / "report.docx")
    table = next(one for one in file.tables if one.cell(0, 0).text == "编号")
    grades = {"extreme": "极高", "high": "高", "medium": "中", "low": "低"}
    shown = {row.cells[0].text: row.cells[2].text.strip() for row in table.rows[1:]}
    assert shown == {id_: grades[row["grade"]] for id_, row in results(region).items()}
    assert [bool(row._tr.xpath(".//w:tblHeader")) for row in table.rows] == [True] + [False] * 8
    assert text_of(table._tbl.getprevious()) == "表 1  评估结果"


def test_each_picture_has_a_caption_and_is_fit_for_print(region):
    file = docx.Document(region / "report.docx")
    captions = file.element.body.xpath(".//w:p[.//w:instrText[contains(., 'SEQ 图')]]")
    numbers = [int(text_of(one).split()[1]) for one in captions]
    assert numbers == list(range(1, len(file.inline_shapes) + 1)) and len(numbers) > 8
    for shape in file.inline_shapes:
        image = file.part.related_parts[shape._inline.xpath(".//@r:embed")[0]].image
        assert image.px_width / shape.width.inches >= 300 and shape.width <= Mm(160)


def test_it_says_that_it_is_a_copy_and_of_which_result(run):
    assert f"Editable copy: {COPY}" in run().ok().out
    file, digest = docx.Document(COPY), hashlib.sha256(Path("out/results.csv").read_bytes())
    text, id_ = text_of(file.element), digest.hexdigest()[:12]
    assert f"An editable copy of result {id_}. It is not certified" in text
    assert digest.hexdigest() in text and "lrc verify" not in text
    assert f"Editable copy of result {id_}" in text_of(file.sections[0].footer.part.element)


def test_a_formula_is_an_equation_of_words_own(run):
    run().ok()
    equation = docx.Document(COPY).element.body.xpath(".//m:oMath")[0]
    assert [text_of(one).strip("\u200b") for one in equation.iter(qn("m:num"))] == ["a2", "3 m2"]
    assert [text_of(one) for one in equation.iter(qn("m:d"))] == ["3 m"]
    assert [text_of(one) for one in equation.iter(qn("m:sub"), qn("m:sup"))] == ["h", "2", "2"]
    assert text_of(equation).endswith("=4.5 m²")


def test_a_fraction_that_is_too_wide_keeps_its_meaning_along_the_line():
    terms = [Math("text", f"term{n}") for n in range(12)]
    added = Math("row", parts=tuple(p for term in terms for p in (Math("sign", "+"), term))[1:])
    lines = formula_lines(Math("sides", parts=(Math("fraction", parts=(added, added)),)), 4000)
    written = "+".join(term.text for term in terms)
    assert "".join(part.text for line in lines for part in line) == f"(({written})/({written}))"
    assert len(lines) > 4


def test_a_table_too_wide_for_the_page_is_split_and_breaks_no_number():
    cells = [Cell("a"), *(Cell(f"{n},000,000") for n in range(100, 130))]
    table = ReportTable([Column("id"), *[Column("size", align="right")] * 30], [cells])
    parts = list(split_to_fit(table, Mm(160).twips))
    assert [part.rows[0][0] for part in parts] == [cells[0]] * len(parts)
    assert [cell for part in parts for cell in part.rows[0][1:]] == cells[1:]
    # In Times New Roman a digit is half an em wide, and a comma a quarter.
    needed = Pt(7.5 * (9 / 2 + 2 / 4)).twips + 2 * PADDING
    for widths in (fit(part, Mm(160).twips).widths for part in parts):
        assert min(widths[1:]) >= needed and sum(widths) <= Mm(160).twips


def test_users_text_stays_text(run):
    texts = {
        "title": "</w:t><w:br/>&amp; {{ 7 * 7 }}",
        "client": '{ INCLUDETEXT "a.txt" } #read("a.txt")',
        "office": '"><x y="',
    }
    name = "]]><!-- =1+1 \\h"
    write("logo.svg", '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 2"/>')
    run(subjects=[ONE[0] | {"name": name}], number="a\ufffeb", letterhead="logo.svg", **texts).ok()
    file = docx.Document(COPY)
    shown = file.element.xpath(".//w:t/text()")
    assert {*texts.values(), name, "a[U+FFFE]b"} <= set(shown)
    assert file.element.xpath(".//wp:docPr/@descr") == [texts["office"]]
    codes = file.element.xpath(".//w:instrText/text()")
    assert {code.split()[0] for code in codes} == {"TOC", "PAGEREF", "SEQ"}
    assert not any(b'"External"' in content for content in parts_of(COPY).values())


def test_an_audit(cli):
    write("claimed.csv", "id,size (m),half (m2)\na,3,4.5\nb,4,9\n")
    audit = ("audit", "claimed.csv", "--rules", own_rules(RULES), "--docx")
    cli(*audit).refused("--docx", "--out")
    assert str(COPY) in cli(*audit, "--out", "out").faulty()
    text = text_of(docx.Document(COPY).element)
    assert hashlib.sha256(Path("out/audit.csv").read_bytes()).hexdigest() in text
    assert "Table 2  b: claimed 9 m², but it is 8 m²" in text
    assert write_word_copy(Path("out"), Path("copy.docx")).read_bytes() == COPY.read_bytes()


def office_file(path):
    """An earlier report, with the ids that Word in Chinese gives to styles."""
    file = docx.Document()
    file.styles["Heading 1"].font.size, file.styles["Heading 1"].style_id = Pt(31), "1"
    file.styles["Body Text"].delete()
    file.styles.add_style("Our own", WD_STYLE_TYPE.PARAGRAPH).style_id = "BodyText"
    page = file.sections[0]
    page.page_width, page.left_margin, page.right_margin = Mm(210), Mm(40), Mm(40)
    page.header.paragraphs[0].text, page.footer.paragraphs[0].text = "Our header", "Our footer"
    file.add_comment(file.add_paragraph("Another client").runs, "Another client's remark")
    file.core_properties.subject = "Another client"
    Path(path).parent.mkdir(exist_ok=True)
    file.save(path)
    return file


@pytest.mark.parametrize("named", ["ours", "ours/本局模板.docx"])
def test_an_offices_file_gives_its_styles_and_none_of_its_text(run, named):
    office_file("ours/本局模板.docx")
    run(templates=named).ok()
    file = docx.Document(COPY)
    assert file.styles["Heading 1"].font.size == Pt(31)
    assert "Conclusion" in styled(file, "Heading 1")
    assert styled(file, "Body Text") and not styled(file, "Our own")
    page = file.sections[0]
    assert text_of(page.header.part.element) == "Our header"
    assert re.match("Our footer1Editable copy", text_of(page.footer.part.element))
    assert all(sum(one.width for one in table.columns) <= Mm(130.1) for table in file.tables)
    assert not any(b"Another client" in content for content in parts_of(COPY).values())
    shutil.rmtree("ours")
    assert write_word_copy(Path("out"), Path("copy.docx")).read_bytes() == COPY.read_bytes()


def test_the_file_from_which_an_office_starts(cli, run):
    cli("templates", "ours", "--lang", "zh").ok()
    file = docx.Document("ours/docx/office.docx")
    file.styles["lrc Table Text"].font.size = Pt(11)
    file.save("ours/docx/office.docx")
    run(templates="ours", title="Our title").ok()
    file = docx.Document(COPY)
    assert file.styles["lrc Table Text"].font.size == Pt(11)
    assert text_of(file.sections[0].header.part.element) == "Our title"
    assert "请修改" not in text_of(file.element)


def test_an_offices_file_that_cannot_be_used(run):
    file = office_file("ours/a.docx")
    parts = parts_of("ours/a.docx") | {"word/styles.xml": b"<broken"}
    file.save("ours/b.docx")
    run(templates="ours").refused("several Word files", "a.docx", "b.docx")
    run(templates=str(write("old.doc", "text"))).refused("old.doc", "save it as a .docx")
    run(templates=str(write("text.docx", "text"))).refused("text.docx", "cannot be read")
    with zipfile.ZipFile("broken.docx", "w") as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    run(templates="broken.docx").refused("cannot be read")
    file.sections[0].left_margin = Mm(120)
    file.save("narrow.docx")
    run(templates="narrow.docx").refused("the margins leave less")
    assert not Path("out").exists()


def test_an_edited_copy_is_not_lost_without_force(run):
    run().ok()
    run().ok()
    edited = edit_the_copy()
    run().refused("report.docx", "--force")
    run("--lang", "en").refused("report.docx", "--force")
    run("--force").ok()
    assert COPY.read_bytes() == edited
    run().refused("report.docx", "--force")
    run("--docx", "--force").ok()
    assert COPY.read_bytes() != edited


def test_an_edited_copy_fails_neither_sign_nor_verify(cli, run, sign):
    run().ok()
    edited = edit_the_copy()
    answer = sign("--role", "assessor")
    assert "report.docx was edited, and is an uncertified copy" in answer.err + answer.out
    assert COPY.read_bytes() == edited
    edited = edit_the_copy()
    sign("--role", "approver")
    assert COPY.read_bytes() == edited
    verify = ("verify", "out", "--trust", "k.pem")
    assert "report.docx was edited, and is an uncertified copy" in cli(*verify).ok().out
    COPY.unlink()
    assert "uncertified copy of the report, was removed" in cli(*verify).ok().out


def test_the_copy_of_a_signed_result(cli, run, sign):
    run("--lang", "en").ok()
    unsigned = write_word_copy(Path("out"), Path("copy.docx")).read_bytes()
    sign()
    before = files_in("out")
    assert write_word_copy(Path("out"), Path("copy.docx")).read_bytes() == unsigned
    zipped = Path(shutil.make_archive("sent", "zip", base_dir="out"))
    assert write_word_copy(zipped, Path("new/copy.docx")).read_bytes() == unsigned
    assert "lies in the result" in refusal(write_word_copy, Path("out"), COPY)
    assert files_in("out") == before
    mine = write("mine.docx", "my work")
    assert "--force" in refusal(write_word_copy, Path("out"), mine)
    assert mine.read_text("utf-8") == "my work"
    assert write_word_copy(Path("out"), mine, force=True).read_bytes() == unsigned
    shutil.copy(mine, COPY)
    verified = cli("verify", "out", "--trust", "k.pem").ok().out
    assert "report.docx was added afterwards, and is an uncertified copy" in verified


def test_no_copy_is_made_that_would_differ_from_the_results_table(run):
    run("--lang", "en").ok()
    folder, table, out = Path("out"), Path("out/results.csv"), Path("copy.docx")
    table.write_bytes(table.read_bytes().replace(b"4.5", b"5.5"))
    assert "not as the run wrote it" in refusal(write_word_copy, folder, out)
    manifest = read_manifest(folder)
    manifest["outputs"][table.name] = hashlib.sha256(table.read_bytes()).hexdigest()
    save_manifest(folder, manifest)
    assert "half" in refusal(write_word_copy, folder, out) and not out.exists()
