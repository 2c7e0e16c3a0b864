"""What stroke files hold, before any assessment is written for them."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np

from lrc import progress
from lrc.assessment.grouping import first_of_groups
from lrc.assessment.ledger import Ledger
from lrc.assessment.subjects import fields_of
from lrc.engine.columns import Column
from lrc.language.program import Program
from lrc.notes import Notes
from lrc.problems import refuse
from lrc.readers.strokes import StrokeOptions, read_strokes
from lrc.readers.times import as_text
from lrc.result.tabular import json_value


def survey_strokes(
    program: Program, patterns: Sequence[str], options: StrokeOptions
) -> tuple[dict[str, Any], Notes]:
    part = next(iter(program.belongs), None)
    if part is None:
        refuse(f"{program.file.rule_set} counts no strokes", hint="leave out --rules")
    ledger = Ledger(Path())
    files = ledger.matching(patterns, "role_strokes")
    strokes = read_strokes(files, fields_of(program, part), options, ledger.notes)
    progress.report("grouping_strokes")
    groups = first_of_groups(program, part, strokes.time, strokes.longitude, strokes.latitude)
    account, first = strokes.account, next(iter(groups.values()), None)
    survey: dict[str, Any] = {
        "files": list(files),
        "records": account.records,
        "rejected": account.rejected,
        "in_cloud": account.in_cloud,
        "duplicates": account.duplicates,
        "strokes": len(strokes),
        "flashes": None if first is None else int(first.sum()),
        **dict.fromkeys(("period", "extent", "time_step", "currents")),
        "months": {},
        "fix_types": dict(account.fix_types.most_common()),
        "rejections": [
            {"where": p.place.where if p.place else "", "why": p.cause} for p in account.faults
        ],
    }
    if len(strokes):
        months, counts = np.unique(strokes.time.view("M8[ns]").astype("M8[M]"), return_counts=True)
        ends = (
            end(axis) for end in (np.min, np.max) for axis in (strokes.longitude, strokes.latitude)
        )
        survey |= {
            "period": {"first": as_text(strokes.time[0]), "last": as_text(strokes.time[-1])},
            "extent": dict(
                zip(("west", "south", "east", "north"), map(json_value, ends), strict=True)
            ),
            "time_step": strokes.time_step,
            "currents": _currents(strokes.values.get("current", np.zeros(0))),
            "months": dict(zip(map(str, months), counts.tolist(), strict=True)),
        }
    return survey, ledger.notes


def _currents(currents: Column) -> dict[str, Any] | None:
    sizes = np.abs(currents[~np.isnan(currents)])
    if not len(sizes):
        return None
    figures = {
        "least": sizes.min(),
        "median": np.median(sizes),
        "mean": sizes.mean(),
        "greatest": sizes.max(),
    }
    signs = {"negative": int((currents < 0).sum()), "positive": int((currents > 0).sum())}
    return {name: round(float(value), 2) for name, value in figures.items()} | signs
