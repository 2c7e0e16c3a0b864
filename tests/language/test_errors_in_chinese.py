"""A slip in a rule file or in a typed value reads wholly in Chinese."""

import re
from pathlib import Path

import pytest

import lrc
from lrc.authoring.rules_check import check_rules
from lrc.authoring.rules_test import run_tests
from lrc.errors import error_text
from lrc.language.compiler import load_program
from lrc.language.library.lookup import find_editions
from tests.language.test_rule_errors import SLIPS
from tests.support import edited, own_rules

pytestmark = pytest.mark.usefixtures("here")

# Three words with only spaces between them are prose, unless they are quoted from the file.
PROSE = re.compile(r"[A-Za-z]+ [a-z]+ [a-z]+")


def chinese(function, *arguments):
    with pytest.raises(lrc.InputError) as error:
        function(*arguments)
    return error_text(error.value.problems, "zh")


@pytest.mark.parametrize(("file", "old", "new"), [slip[:3] for slip in SLIPS])
def test_a_slip_holds_no_english_prose(file, old, new):
    message = chinese(lrc.load, edited(file, old, new))
    written = (Path("copy") / file).read_text("utf-8")
    assert message.startswith("错误：")
    assert [words for words in PROSE.findall(message) if words not in written] == []


IN_FULL = [
    ("rules:\n  甲: {ref: 表1, is: 1}\n 乙: 2", "不符合 YAML 格式：本行的缩进与前后各行不一致，或引号之后还有多余的文字"),
    ("rules: {甲: {ref: 表1, is: 1}", "不符合 YAML 格式：缺少英文逗号或右括号"),
    ('title: "甲', "不符合 YAML 格式：引号没有成对"),
    ("title: 甲: 乙", "不符合 YAML 格式：冒号的位置不对，或本行缩进有误"),
    (r'title: "D:\数据"', "不符合 YAML 格式：双引号内含有反斜杠（\\）；路径请改用英文单引号"),
    ("rules: {甲: {is: 1}}", "甲 缺少 `ref` 一项"),
    ("rules: [甲]", "rules 应为若干行“名称: 值”"),
    ("examples: [{name: 甲, given: {}}]", "examples 的第 1 项缺少 `expect` 一项"),
    ("unread_columns: 甲", "unread_columns 应为下列之一：说明（note）、问题提示（finding）"),
    ("effective: 明年", "effective：日期请写成 2018-03-01 的形式"),
    ("inputs: {甲: {additive: 也许}}", "additive 应为是否值（yes 或 no）"),
    ("rules: {甲: {ref: 表1, is: 1 +}}", "公式不完整，末尾缺少数值或名称"),
    ("rules: {甲: {ref: 表1, is: 1 2}}", "此处应为运算符（如 * 或 +），却写了“2”"),
    ("rules: {甲: {ref: 表1, is: 1 米 + 2}}", "2 为不带单位的数，而 1 米 为以 米 为单位的数"),
    ("rules: {甲: {ref: 表1, is: 1 if 2 else 3}}", "2 为不带单位的数，而条件应为是否值（yes 或 no）"),
    ("rules: {甲: {ref: 表1, is: max()}}", "max 需要至少 2 个参数，此处给了 0 个"),
    ("rules: {甲: {ref: 表1, is: 乙}}", "乙 未定义"),
]  # fmt: skip


@pytest.mark.parametrize(("body", "cause"), IN_FULL)
def test_a_cause_in_full(body, cause):
    assert f"错误：{cause}" in chinese(lrc.load, own_rules(body)).splitlines()


def test_a_typed_value_is_refused_by_the_labels_of_its_input_and_words():
    path = own_rules("""
        choices: {use: [{name: farm, label: {en: farmland, zh: 耕地}}, {name: town, label: 城镇}]}
        inputs:
          use: {one_of: use, label: {en: Land use, zh: 土地类型}}
          heads: {unit: person, range: ">= 0", label: {en: Population, zh: 人口}}
        rules: {double: {ref: 表1, unit: person, is: 2 * heads}}
    """)
    use, heads = (named.field for named in load_program(path).inputs().values())
    assert chinese(use.read, "海") == (
        "错误：土地类型（use）不能是“海”\n  提示：可选：耕地（farm）、城镇（town）"
    )
    assert chinese(heads.read, "-2") == (
        "错误：人口（heads）为 -2 人，超出取值范围 ≥ 0\n  提示：请核对数值及其单位"
    )
    assert "请使用人或可与之换算的单位" in chinese(heads.read, "2 km")


def test_what_is_unused_is_told_in_chinese():
    path = own_rules("""
        constants: {乙: {ref: 表1, is: 2}}
        rules: {甲: {ref: 表1, is: 1}}
    """)
    assert "错误：常数 乙 未被使用" in error_text(check_rules(str(path)).faults, "zh")


def test_a_failing_example_is_told_in_either_language():
    path = own_rules("""
        inputs: {乙: {}}
        rules: {甲: {ref: 表1, is: 乙 + 1}}
        examples: [{name: 一, given: {乙: 1}, expect: {甲: missing}}]
    """)
    (failure,) = run_tests(find_editions(path), "en").failures
    assert failure.cause == "the example “一” fails: 甲 is 2, not missing"
    assert "未通过" in failure.shown("zh")
    assert "待定（missing）" in failure.shown("zh")
