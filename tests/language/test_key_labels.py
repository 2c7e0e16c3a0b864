"""Every key and fixed word of a user's YAML file has a Chinese label, for the errors that list them."""

import typing

from pydantic import BaseModel

from lrc.assessment.schema import AssessmentFile, NamedFile
from lrc.language.source.key_labels import key_title
from lrc.language.source.schema import RuleFile, Standard
from tests.support import assessment, own_rules, write


def words_of(annotation):
    if typing.get_origin(annotation) is typing.Literal:
        yield from typing.get_args(annotation)
    elif isinstance(annotation, type) and issubclass(annotation, BaseModel):
        for name, field in annotation.model_fields.items():
            yield field.alias or name
            yield from words_of(field.annotation)
    else:
        for argument in typing.get_args(annotation):
            yield from words_of(argument)


def test_no_key_is_bare():
    words = {
        w for model in (AssessmentFile, NamedFile, RuleFile, Standard) for w in words_of(model)
    }
    assert sorted(w for w in words if w[0].isalpha() and key_title(w).of("zh") == w) == []


def test_a_key_typed_in_chinese_is_shown_the_one_to_type(cli):
    file = assessment(subjects=[{"id": "a"}], 评估人="某某")
    cli("run", file, "--out", "o", "--lang", "zh").refused("请改写为 assessor")


def test_a_fixed_word_is_listed_with_its_meaning(cli):
    file = assessment(subjects={"file": str(write("t.csv", "id\na\n")), "datum": "高德"})
    cli("run", file, "--out", "o", "--lang", "zh").refused("高德、腾讯（gcj-02）")


def test_the_choices_of_a_reading_are_listed_with_their_meanings(cli):
    table = write("t.csv", "id,雷暴日数\na,30\n")
    cli("eval", "grade-region", table, "--reading", "gaps=四舍五入", "--lang", "zh").refused(
        "再查表（round）"
    )


def test_an_input_is_set_by_its_label(cli):
    rules = own_rules(
        "inputs: {height: {label: {zh: 高度}, unit: m}}\nrules: {tall: {ref: '1', is: height > 5 m}}"
    )
    table = write("t.csv", "id\na\n")
    assert cli("eval", rules, table, "--set", "高度=6 m").rows()["a"]["tall"] == "yes"
    cli("eval", rules, table, "--set", "高度=6 m", "--set", "height=2 m").refused("twice")
