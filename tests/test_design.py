"""Imports run one way, and no standard stands in the code."""

import ast
import re

from tests.support import ROOT, oracle

# Each layer may import those before it, and the modules at the top that are not listed here.
LAYERS = [
    "language",
    "engine",
    "readers",
    "spatial",
    "result",
    "firmness",
    "advice",
    "explain",
    "assessment",
    "authoring",
    "fitting",
    "audit",
    "report",
    "certify",
    "jobs",
    "api",
    "cli",
]
SOURCES = sorted((ROOT / "lrc").rglob("*.py"))


def layer_of(name):
    return LAYERS.index(name) if name in LAYERS else -1


def test_imports_run_one_way():
    for path in SOURCES:
        own = path.relative_to(ROOT / "lrc").parts[0].removesuffix(".py")
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if (
                isinstance(node, ast.ImportFrom)
                and node.module.startswith("lrc.")
                and not own.startswith("__")
            ):
                assert layer_of(node.module.split(".")[1]) <= layer_of(own), (
                    f"{path} imports {node.module}"
                )


def test_the_interpreter_knows_nothing_of_lightning():
    for path in SOURCES:
        if path.parent.name in ("language", "engine"):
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
