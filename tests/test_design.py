"""No standard stands in the code. import-linter holds the layers, in `make lint`."""

import re

from tests.support import ROOT, oracle

SOURCES = sorted((ROOT / "lrc").rglob("*.py"))


def test_the_interpreter_knows_nothing_of_lightning():
    for path in SOURCES:
        if path.relative_to(ROOT / "lrc").parts[0] in ("language", "engine"):
            assert not re.search(
                r"lightning|stroke|flash|thunder", path.read_text("utf-8"), re.I
            ), path


def test_no_threshold_stands_in_code_or_a_template():
    printed = {
        number
        for row in oracle.THRESHOLDS.values()
        for number in row[:3]
        if len(number.strip("0.")) > 2
    }
    numbers = printed | {str(float(ratio)) for ratio in oracle.RATIOS.values()} | {"10.1", "15.8"}
    for path in [*SOURCES, *(ROOT / "templates").rglob("*.*")]:
        assert not numbers & set(re.findall(r"\d+(?:\.\d+)?", path.read_text("utf-8"))), path
