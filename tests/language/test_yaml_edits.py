"""An edit changes what it should and no other character."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from lrc.language.source.yaml_edits import keys_of_place, new_text, plain_of, rewritten, with_value
from lrc.language.source.yaml_tree import parse_yaml
from tests.support import ROOT

TEXT = """\
# head
version: 4.10 # stays as typed
bands: {low: "< 5",  high: ">= 5"} # 两档
empty:
tables: # joined
  - file: a.csv # first
    # why
    sheet: 2
  - b.csv
zones:
  Z1: &same {people: 4}
  Z2: *same
# tail
"""


@pytest.mark.parametrize(
    ("keys", "value", "old", "new"),
    [
        (["bands", "high"], ">= 6", '">= 5"', '">= 6"'),
        (
            ["bands", "mid"],
            "5",
            '{low: "< 5",  high: ">= 5"}',
            '{low: "< 5", high: ">= 5", mid: 5}',
        ),
        (["empty"], "石柱县", "empty:", "empty: 石柱县"),
        (["tables", 0, "sheet"], None, "\n    sheet: 2", ""),
        (["tables", 0, "by"], "name", "sheet: 2", "sheet: 2\n    by: name"),
        (["tables", 1], {"file": "b.csv", "by": "id"}, "- b.csv", "- {file: b.csv, by: id}"),
        (["tables", 1], None, "\n  - b.csv", ""),
        (["zones", "Z2", "people"], "5", "*same", "{people: 5}"),
        (["zones", "Z1", "people"], "5", "4}\n  Z2: *same", "5}\n  Z2: {people: 4}"),
        (["title"], "a: b # c", "*same", '*same\ntitle: "a: b # c"'),
    ],
)
@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
def test_one_edit(keys, value, old, new, line_end):
    edited = with_value(TEXT.replace("\n", line_end), "x", keys, value)
    assert edited == TEXT.replace(old, new).replace("\n", line_end)


def test_no_edit_keeps_every_bundled_file():
    for path in (*ROOT.glob("examples/*/assessment.yaml"), *ROOT.glob("standards/*/*.yaml")):
        text = path.read_text("utf-8")
        assert rewritten(text, "x", plain_of(parse_yaml(text, "x"))) == text


def test_a_place_leads_to_its_keys():
    tree = parse_yaml(TEXT, "x")
    assert keys_of_place(TEXT, tree["bands"]["high"].place) == ["bands", "high"]
    assert keys_of_place(TEXT, tree["tables"][0]["sheet"].place) == ["tables", 0, "sheet"]


texts = st.text(st.characters(codec="utf-8"), max_size=6).map(str.strip)
values = st.recursive(
    texts | st.sampled_from(["-", "- a", "a #b", "*a", "---", "...", "5 m"]),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(texts, inner, max_size=3),
    max_leaves=6,
)


@settings(max_examples=150)
@given(st.data())
def test_any_edits_give_their_content(data):
    text = data.draw(
        st.sampled_from([TEXT, TEXT.rstrip("# tail\n"), "a: >-\n  b\n  c\n\nd:\n- e\n- f: g\n"])
    )
    for _ in range(3):
        holder = content = plain_of(parse_yaml(text, "x"))
        while True:
            key = data.draw(
                st.sampled_from(
                    [*holder, "new"] if isinstance(holder, dict) else range(len(holder))
                )
            )
            inner = holder[key] if key != "new" else ""
            if isinstance(inner, str) or not inner or data.draw(st.booleans()):
                break
            holder = inner
        if key != "new" and len(content) > 1 and data.draw(st.booleans()):
            del holder[key]
        else:
            holder[key] = data.draw(values)
        text = rewritten(text, "x", content)
        assert (
            plain_of(parse_yaml(text, "x"))
            == plain_of(parse_yaml(new_text(content), "x"))
            == content
        )
