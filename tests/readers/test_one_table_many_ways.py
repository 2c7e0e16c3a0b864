"""One table, saved in many ways, gives the same values or a refusal."""

import csv
import gzip
import io
from decimal import Decimal
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import lrc
from lrc.assessment.one_table import evaluate_file
from lrc.language.compiler import load_program
from lrc.readers.options import Options
from tests.support.workbooks import WRITERS, Raised, Shown, saved

PROGRAM = load_program("grade-region")
pytestmark = pytest.mark.usefixtures("here")
NAMES = ["万州区", "涪陵区", "石柱县", "巫溪县"]
# Each input's header, and its units with the power of ten that each is of the input's own.
COLUMNS = {
    "population": ("常住人口", {"人": 0, "万人": 4, "千人": 3}),
    "economy": ("生产总值", {"万元": 0, "亿元": 4, "元": -4}),
    "area": ("面积", {"km²": 0, "平方公里": 0, "公顷": -2}),
}
SCALING = {3: "0,", 4: "0!.0,"}
ENCODINGS = ["utf-8", "utf-8-sig", "utf-16", "gb18030"]
WAYS = ["plain", "grouped", "marked", "raised", "unit in cell", "unit in format", "scaled"]


def cell_of(value, unit, power, way, mark, kind):
    number = Decimal(value).scaleb(-power)
    text = f"{number:f}"
    if way == "grouped":
        return f"{number:,f}"
    if way == "marked":
        return text + mark
    if way == "raised" and kind in WRITERS:
        return Raised(text, "1")
    if way == "unit in cell":
        return f"{text} {unit}"
    if way == "unit in format" and kind in WRITERS:
        ods = f"<number:number/><number:text>{unit}</number:text>"
        return Shown(float(number), f'0.0"{unit}"', text + unit, ods)
    if way == "scaled" and power in SCALING and kind in WRITERS:
        point = '<number:embedded-text number:position="1">.</number:embedded-text>' * (power == 4)
        ods = f'<number:number number:display-factor="1000">{point}</number:number>'
        return Shown(value, SCALING[power], text, ods)
    return float(number) if kind in WRITERS else text


def written(kind, rows, separator, packs):
    if kind in WRITERS:
        return saved(kind, rows)
    csv.writer(text := io.StringIO(), delimiter=separator).writerows(rows)
    data = text.getvalue().encode(kind, "replace")
    Path("t.csv").write_bytes(gzip.compress(data) if packs else data)
    return Path("t.csv")


@settings(max_examples=100)
@given(st.randoms(use_true_random=True))
def test_the_same_values_or_a_refusal(random):
    kind, rows = random.choice([*WRITERS, *ENCODINGS]), []
    truth = {name: [random.randrange(1_000, 20_000) * 7 for _ in NAMES] for name in COLUMNS}
    if random.random() < 0.5:
        rows.append(["表2-1 各区县主要指标"])
    second_block, changes, units = random.choice([None, 1, 2]), random.random() < 0.5, {}
    for at, county in enumerate(NAMES):
        if at in (0, second_block):
            if not at or changes:
                order = random.sample(list(COLUMNS), len(COLUMNS))
                units = {name: random.choice(list(COLUMNS[name][1])) for name in order}
            rows.append(["地区", *(f"{COLUMNS[name][0]}({unit})" for name, unit in units.items())])
        mark = random.choice(["①", "*", "[1]", "(注1)", "¹"])
        cells = (
            cell_of(truth[name][at], unit, COLUMNS[name][1][unit], random.choice(WAYS), mark, kind)
            for name, unit in units.items()
        )
        rows.append([county, *cells])
    if random.random() < 0.5:
        rows.append(["注：①为初步统计数。"])
    separator = random.choice(",;\t")
    path = written(kind, rows, separator, random.random() < 0.2)
    try:
        outcome = evaluate_file(PROGRAM, path, Options(), {}, {})
    except lrc.InputError:
        # Only another header, or 1,234 with nothing to settle it, is a reason to refuse.
        assert (second_block and changes) or (kind in ENCODINGS and separator != ","), rows
        return
    assert list(outcome.subjects.ids) == NAMES, rows
    for name, values in truth.items():
        found = outcome.columns(PROGRAM.inputs()[name])[0].tolist()
        assert found == pytest.approx(values, rel=1e-13), rows
