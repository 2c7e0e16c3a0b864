"""Entries that are written once for the rows of a list."""

import pytest

import lrc
from tests.support import own_rules, refusal

RULES = """
    main: worth
    lists:
      fruit:
        apple: {price: 2, label: {en: apples, zh: 苹果}, grade: [big_apple, small_apple]}
        peach: {price: 5, label: {en: peaches, zh: 桃}, grade: [any_peach]}
      nut: {walnut: {price: 7, label: {en: walnuts, zh: 核桃}, grade: [any_walnut]}}
      crop: [fruit, nut]
    inputs:
      <crop.grade>: {}
    rules:
      <crop>_worth:
        ref: "1"
        label: {en: worth of <crop.label>, zh: <crop.label>的产值}
        is: <crop.price> * sum(<crop.grade>)
      first_<fruit>: {ref: "2", is: <fruit.grade.1>}
      worth: {ref: "3", is: 10 * sum(<crop>_worth + 1)}
      has_all: {ref: "4", is: all(<crop.grade> > 1) or any(<nut>_worth < 0)}
"""


def test_each_row_gets_its_entry(here):
    amounts = {"big_apple": [1], "small_apple": [2], "any_peach": [3], "any_walnut": [4]}
    found = lrc.load(own_rules(RULES)).evaluate(amounts)
    names = ("apple_worth", "peach_worth", "walnut_worth", "first_peach", "worth", "has_all")
    assert [found[name][0] for name in names] == [6, 15, 28, 3, 520, False]
    assert "核桃的产值 28" in found.explain(0, lang="zh")


def test_the_rule_book_shows_a_formula_once(cli):
    text = cli("rules", "show", own_rules(RULES)).ok().out
    assert "The same entry gives 2 more: peach_worth, walnut_worth" in text
    assert "big_apple) + (small_apple" in text and "5 *" not in text


@pytest.mark.parametrize(
    ("old", "new", "line", "said"),
    [
        ("<crop.price>", "<crop.cost>", 17, "the row apple of the lists has no cost"),
        ("<crop.price>", "<corp.price>", 17, "there is no list corp"),
        ("sum(<crop.grade>)", "<crop.grade>", 17, "stands for more than one text"),
        ("<fruit.grade.1>", "<fruit.grade.2>", 18, "the row peach of the lists has no 2"),
        ("nut: {walnut", "nut: {apple", 9, "is written twice"),
        ("first_<fruit>", "<fruit>_worth", 18, "is written twice"),
        ("sum(<crop.grade>)", "sum(<crop.grade>) * wrong", 17, "wrong is not defined"),
    ],
)
def test_a_fault_is_told_once_at_its_line(here, old, new, line, said):
    text = refusal(lrc.load, own_rules(RULES.replace(old, new, 1)))
    assert text.count(said) == 1 and f"own.yaml:{line}" in text
