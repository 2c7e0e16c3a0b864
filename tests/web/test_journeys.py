"""The five journeys, in Chinese, with clicks alone. Each page is checked by axe on the way."""

import csv
import re
import shutil
import zipfile

import pytest

import lrc
from tests.support import ROOT, assessment, results, write
from tests.support.certificates import PASSWORD, issue

CHONGQING = ("counties.geojson", "statistics.csv", "thunder-days.csv", "strokes-2014.csv")
REGION = ROOT / "examples" / "region"


def sign_with_key(user, key, password=PASSWORD):
    form = user.page.locator("form.card")
    return user.add(key, within=form).type("密码", password).click("签章", form)


def test_raw_files_become_a_signed_report_and_a_tampered_one_is_caught(user, shared, here, program):
    files = [shared / "data" / "chongqing" / name for name in CHONGQING]
    issue("office", "某市气象局")
    user.rest().check_page().start("grade-region@2017", "导入资料").add(*files)
    assert "→ 9,825,800 万元" in user.card("statistics.csv").inner_text()  # 982.58 亿元
    assert "140,832 次回击" in user.card("观测期").inner_text()
    user.check_page().type("起始", "2014").type("截止", "2014").choose("时间所用时区", "北京时间")
    user.click("下一步：运行前检查").check_page()
    assert "万州区" in user.card("缺少的数据").inner_text()
    user.click("运行评估").check_page()
    assert "万州区" in user.page.frame_locator("iframe").locator("#conclusion").inner_text()
    user.click("下一步：签章").check_page()
    pdf = sign_with_key(user, "office.p12").download("下载已签章的 PDF", here)
    assert user.clicks <= 15
    assert "评估结论" in program("pdftotext", pdf, "-").stdout

    strokes = {"file": str(files[3]), "from": 2014, "to": 2014, "timezone": "Asia/Shanghai"}
    tables = list(map(str, files[1:3]))
    lrc.run(assessment(subjects=str(files[0]), tables=tables, parts={"strokes": strokes}), "out")
    assert results(user.folder / "result") == results("out")
    stored = [path.read_bytes() for path in user.server.workspace.rglob("*") if path.is_file()]
    secrets = PASSWORD.encode(), (here / "office.p12").read_bytes()
    assert not any(secret in own for own in stored for secret in secrets)

    whole = user.download("完整结果（压缩包）", here)
    user.click("核验").add(whole, "office.pem").check_page()
    assert all(
        text in user.text() for text in ("核验通过", "某市气象局", "38 个评估对象的结果均一致")
    )
    content = bytearray(pdf.read_bytes())
    content[content.index(b"endstream") - 9] ^= 1
    pdf.write_bytes(content)
    user.add(pdf)
    assert "核验未通过" in user.text() and "在签章后被改动" in user.text()


def test_the_country_house_is_typed_in_and_made_to_comply(user):
    def row(title):
        return user.page.get_by_role("group", name=title, exact=True)

    def fill(within, **values):
        for label, text in values.items():
            field = user.field(label, within)
            is_list = field.evaluate("field => field.tagName") == "SELECT"
            field.select_option(label=text) if is_list else field.fill(text)
            field.blur()

    user.open("/new").check_page().open("/").start("iec-62305-2@2010", "填写表单")
    assert "相对位置" in user.text("aside")
    fill(None, 地闪密度="4", 长度="15", 宽度="20", 高度="六米", 相对位置="孤立", 用途="住宅")
    user.click("添加线路")
    assert "六米" in user.text(".field .problem") and not row("线路 1").count()
    fill(None, 高度="6")
    for number, kind, laid in (("1", "电力", "埋地"), ("2", "通信", "架空")):
        user.click("添加线路").click("添加内部系统")
        fill(row(f"线路 {number}"), 线路种类=kind, 长度="1000", 敷设方式=laid)
        fill(row(f"线路 {number}"), 线路环境="农村", 屏蔽="非屏蔽")
    fill(row("分区 1"), 地面类型="沥青、油毡、木材", 火灾或爆炸危险="低", 特殊危险="无")
    fill(row("内部系统 1"), 所属线路="1", 耐冲击电压="2.5", 布线方式="环路约 10 m²")
    fill(row("内部系统 2"), 所属线路="2", 耐冲击电压="1.5", 布线方式="环路约 50 m²")
    # Case study E.2 prints 2.51e-5, and 0.223e-5 with SPDs at the entry.
    assert "需采取防护措施" in user.rest().text(".outcome") and "2.506e-5" in user.text("aside")
    user.check_page().click("采用", user.page.locator("#advice li", has_text="入户等电位连接"))
    assert user.text(".outcome") == "风险可接受" and "2.233e-6" in user.text("aside")
    user.click("运行评估")
    stored = results(user.folder / "result")["1"]
    assert float(stored["R1"]) == pytest.approx(0.223e-5, abs=0.0005e-5)


def test_a_submitted_table_is_audited(user, here):
    user.click("审核").check_page().add(REGION / "submitted.csv").click("开始审核")
    assert "请选择审核的依据" in user.text(".field .problem")
    user.choose("审核依据", "区域雷电灾害风险等级 · 2017.2").click("开始审核").check_page()
    assert user.page.locator("tbody tr").count() == 8
    # The example's planted error: 1.18 flashes are level I, and were claimed as II.
    user.click("偏轻 1")
    assert user.text("tbody tr").split() == [
        "临溪区",
        "(990102)",
        "偏轻",
        "高",
        "极高",
        "地闪密度等级",
    ]
    user.click("临溪区 (990102)").check_page()
    assert "1.18" in user.dialog.inner_text() and "表 A.2" in user.dialog.inner_text()
    user.click("关闭").click("签章").click("试用密钥").type("签章单位或签署人", "试用单位")
    user.click("签章", user.page.locator("form.card"))
    certificate = user.download("核验用证书：试用单位.pem", here)
    whole = user.download("完整结果（压缩包）", here)
    user.click("核验").add(whole, certificate)
    assert "核验通过" in user.text() and "不能证明身份" in user.text(".verification .notice")


def test_a_threshold_is_changed_in_a_new_edition_which_is_then_used(user, cli):
    folder = user.start_example("region").folder
    user.click("标准").check_page().click("区域雷电灾害风险等级").click("新建版本")
    user.type("版本号", "2027.1").type("实施日期", "2027-01-01").click("新建版本", user.dialog)
    user.choose("用于比较的评估", folder.name)
    standard = user.server.workspace / "standards/lightning-risk-grade/2027.1.yaml"
    before = standard.read_text("utf-8")

    user.type("地闪密度 II的起点", "9")
    assert "不含任何数值" in user.card("地闪密度").inner_text()
    assert standard.read_text("utf-8") == before
    user.type("地闪密度 II的起点", "0.30")
    # Only 临溪区 lies above 1.06, with 1.18: its score goes from 1 × 2 to 2 × 2.
    user.type("地闪密度 I的起点", "1.20").check_page()
    assert "0.30～1.20" in user.card("地闪密度").inner_text()
    assert user.page.locator(".effect tr", has_text="→").last.inner_text().split()[1:5] == [
        "临溪区",
        "极高",
        "→",
        "高",
    ]
    edited = before.replace('0.30 .. 1.06"', '0.30 .. 1.20"')
    assert standard.read_text("utf-8") == edited.replace(
        '"> 1.06"', '"> 1.20"\n    confirmed: unstated'
    )

    user.click("查看").check_page()
    failing = user.page.locator("#edited .card", has_text="表 A.2")
    assert "1.0601" in failing.inner_text() and user.field("正确值", failing).input_value() == ""
    user.choose("正确值", "II", failing)
    assert not failing.count()
    user.click("撤销")
    assert failing.count() == 1
    user.click("公式").check_page()
    formula = user.card("生命易损模数").get_by_role("textbox")
    formula.fill("population / aera")
    formula.blur()
    assert user.rest().text(".problem u") == "aera"
    user.click("文件原文").click("放弃修改").click("文件原文").check_page()

    exported = zipfile.ZipFile(user.download("导出压缩包", "."))
    assert (
        exported.read(standard.relative_to(user.server.workspace).as_posix())
        == standard.read_bytes()
    )
    user.click("用此版本运行该评估")
    assert results(folder / "result")["990102"]["grade"] == "high"
    cli("run", folder / "assessment.yaml", "--out", "out").ok()
    assert results("out") == results(folder / "result")

    user.open(f"/rules/grade-region@2027.1?on={folder.name}")
    user.click("按数据拟合", user.card("雷暴日数")).check_page().click("采用这些界限")
    assert "由 8 个数值拟合" in user.card("雷暴日数").inner_text()


def test_slips_in_files_are_mended_in_place(user, here):
    table = (REGION / "statistics.csv").read_text("utf-8").replace("常住人口(万人)", "甲栏")
    write("年鉴.csv", table, "gb18030")
    rows = list(csv.reader((REGION / "thunder-days.csv").read_text("utf-8").splitlines()))
    days = "\n".join(",".join(row[1:]) for row in rows[:-1]).replace("白鹭县", "白鹿县")
    write("雷暴日.csv", days)
    with zipfile.ZipFile("资料.zip", "w") as archive:
        for path in (REGION / "counties.geojson", REGION / "strokes.csv", here / "雷暴日.csv"):
            archive.write(path, path.name)
    user.open("/").start("grade-region@2017", "导入资料").add("资料.zip", "年鉴.csv")
    user.click("下一步：运行前检查").click("前往修改")
    user.type("起始", "2024").type("截止", "2024-13-01")
    assert "2024-13-01" in user.card("观测期").locator(".problem").inner_text()
    user.type("截止", "2024").choose("“甲栏”列的用途", "人口").type("“甲栏”列的单位", "万人")
    assert "69.87 → 698,700 人" in user.card("年鉴.csv").inner_text()
    user.click("下一步：运行前检查").click("确认为白鹭县").type("沙湾岭县", "21.9")
    assert "手工录入为 21.9" in user.card("已确认的事项").inner_text()
    user.click("报告设置").check_page().type("出具单位", "某市气象局").click("报告").click(
        "运行评估"
    )
    lrc.run(REGION / "assessment.yaml", "out")
    grades = [
        {key: row["grade"] for key, row in results(own).items()}
        for own in ("out", user.folder / "result")
    ]
    assert grades[0] == grades[1]
    user.type("对象的名称或编号", "沙湾岭县").click("查看计算过程")
    assert "手工录入" in user.dialog.inner_text()
    assert zipfile.is_zipfile(user.click("关闭").download("Word 文档", here))

    (user.folder / "年鉴.csv").write_text(table.replace("69.87", "70"), "gb18030")
    assert "结果已过期" in user.open("/").check_page().text()


def test_an_unknown_rule_set_gets_its_form_and_three_people_sign(user, here):
    write(
        user.server.workspace / "rules/dam/1.yaml",
        """
        format: 1
        rule_set: dam
        version: 1
        title: {en: Dams, zh: 水坝安全}
        main: safe
        tables:
          limit: {ref: 表 1, unit: m, factors: {岩基: 30, 砂基: 10}}
        inputs:
          height: {unit: m, label: {en: height, zh: 坝高}}
          soil: {one_of: limit, label: {en: soil, zh: 地基}}
        rules:
          safe: {ref: 式 1, label: {en: safe, zh: 安全}, is: height <= limit(soil)}
        """,
    )
    user.open("/").start("dam", "填写表单").type("坝高", "1200 cm")
    assert [user.choose("地基", soil).text(".outcome") for soil in ("砂基", "岩基")] == ["否", "是"]
    authority = issue("ca", "某省气象局", role="authority")
    for name in "甲乙丙":
        issue(name, name, authority)
    user.click("运行评估").click("下一步：签章").click("编制人（依次签署）")
    assert "密码" in sign_with_key(user, "甲.p12", "wrong").text(".problem")
    assert "下一步由审核人签署" in sign_with_key(user, "甲.p12").text()
    assert "下一步由批准人签署" in sign_with_key(user, "乙.p12").text()
    passed_on = shutil.move(user.download("下载压缩包，交下一位签署", here), "待批准.zip")
    user.open("/").click("导入压缩包").add(passed_on, within=user.dialog).click("签章")
    assert "签署已全部完成" in sign_with_key(user, "丙.p12").check_page().text()
    pdf = user.download("下载已签章的 PDF", here)
    said = user.click("核验").add(pdf, "ca.pem").text(".verification")
    assert re.search("核验通过.*编制人.甲.*审核人.乙.*批准人.丙", said, re.S)


def test_an_assessment_is_copied_renamed_exported_and_restored(user, here):
    first = user.start_example("grid").folder
    user.click("更多").click("复制为下一年度").type("名称", "明年", user.dialog)
    user.click("复制为下一年度", user.dialog)
    assert user.field("起始").input_value() == "" and "2024" in (
        first / "assessment.yaml"
    ).read_text("utf-8")
    user.click("更多").click("重命名").type("名称", "后年", user.dialog).click(
        "重命名", user.dialog
    )
    exported = user.click("更多").download("导出压缩包", here)
    user.click("更多").click("移入回收站")
    assert "后年" not in user.text("table")
    user.click("回收站").check_page().click("还原")
    user.open("/").click("导入压缩包").add(exported, within=user.dialog)
    copies = [user.server.workspace / name / "assessment.yaml" for name in ("后年", "后年 (2)")]
    assert copies[0].read_bytes() == copies[1].read_bytes()
    assert "# " in copies[0].read_text("utf-8")
    assert "What the files cannot tell" in user.click("English").check_page().text()
