"""Fitted parameters as a new edition of the distances, with a rule file that uses it."""

import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np
import yaml

from lrc.authoring.rules_copy import refuse_built_in_version
from lrc.errors import quoted, refuse
from lrc.fitting.mixture import Mixture
from lrc.fitting.samples import TOLD_AT, Sample
from lrc.language.program import Program
from lrc.language.source.validation import FORMAT
from lrc.language.values.scales import Scale
from lrc.language.values.tables import Factors
from lrc.language.values.units import Unit
from lrc.phrases import Phrase
from lrc.text import folded

RULES = "surge-claim"
_ALIAS = "fit"


def _parameters(mixture: Mixture) -> dict[str, float]:
    """A mixture's parameters, by the names of the standard's tables."""
    groups = {"weight": mixture.weights, "shape": mixture.shapes, "rate": mixture.rates}
    found = {
        f"{name}_{at}": value for name, own in groups.items() for at, value in enumerate(own, 1)
    }
    for name, own in (("mean", mixture.means), ("deviation", mixture.deviations)):
        found |= {f"{name}_{at}": value for at, value in enumerate(own, 3)}
    return {name: float(f"{max(value, 1e-12):.6g}") for name, value in found.items()}


def rows_of(program: Program, samples: Sequence[Sample]) -> dict[str, Sample]:
    """The sample for each row of the tables: the group that bears its name, or else all."""
    words = program.symbols.scales[f"{_ALIAS}.dataset"]
    by_row = dict.fromkeys(map(str, words.names), samples[0])
    for sample in samples[1:]:
        if (code := words.spellings.get(folded(sample.group))) is not None:
            by_row[words.names[code]] = sample
    return by_row


def edition_files(
    program: Program, samples: Sequence[Sample], edition: str, source: str, folder: Path
) -> dict[Path, bytes]:
    """The standard's file and the rule file, by their paths.

    `source` says in a few words what was fitted.
    """
    standard, base = program.editions.standards[_ALIAS], program.edition
    if not re.fullmatch(r"[0-9][0-9A-Za-z.\-]*", edition) or edition in (
        standard.version,
        base.version,
    ):
        hint = Phrase("start with the year, as in 2027 or 2027.1, so that editions fall in order")
        refuse(Phrase("{edition} cannot be a new edition", edition=quoted(edition)), hint=hint)
    refuse_built_in_version(edition, [standard, base])
    by_row = {row: _parameters(one.fit.mixture) for row, one in rows_of(program, samples).items()}
    words = program.symbols.scales[f"{_ALIAS}.dataset"]
    tables = {
        name: _table(table, {row: own[name] for row, own in by_row.items()})
        for name in by_row[words.names[0]]
        if isinstance(table := program.symbols.tables[f"{_ALIAS}.{name}"], Factors)
    }
    fitted = {
        "format": int(FORMAT),
        "standard": str(standard.name),
        "edition": edition,
        "title": {
            "en": f"Distances of surge damage, fitted to {source}",
            "zh": f"电涌损害的距离分布（由 {source} 拟合）",
        },
        "confirmed": "fitted",
        "choices": {"dataset": _members(words)},
        "tables": tables,
    }
    rules = {
        "format": int(FORMAT),
        "rule_set": str(base.name),
        "version": edition,
        "extends": str(base),
        "uses": {_ALIAS: f"{standard.name}@{edition}"},
        "examples": [_example(words, by_row)],
    }
    files = {
        f"standards/{standard.name}/{edition}.yaml": fitted,
        f"rules/{base.name}/{edition}.yaml": rules,
    }
    return {
        folder / name: yaml.safe_dump(
            document, allow_unicode=True, sort_keys=False, default_flow_style=None, width=100
        ).encode()
        for name, document in files.items()
    }


def _members(words: Scale) -> list[dict[str, Any]]:
    labels = (
        {language: str(words.label(code, language)) for language in ("en", "zh")}
        for code in range(len(words.names))
    )
    return [
        {"name": str(name), "label": label} for name, label in zip(words.names, labels, strict=True)
    ]


def _table(like: Factors, factors: dict[str, float]) -> dict[str, Any]:
    label = (
        {language: str(like.about.label.of(language)) for language in ("en", "zh")}
        if like.about.label
        else {}
    )
    about = {
        "ref": "lrc fit",
        "label": label,
        "symbol": str(like.about.symbol or ""),
        "unit": str(like.gives.text if isinstance(like.gives, Unit) else ""),
        "range": str(like.about.range or ""),
    }
    return {key: value for key, value in about.items() if value} | {
        "by": "dataset",
        "factors": factors,
    }


def _example(words: Scale, by_row: dict[str, dict[str, float]]) -> dict[str, Any]:
    """A worked example for the rule file, from the rounded parameters that the file holds."""

    def beyond(own: dict[str, float]) -> float:
        weights, shapes, rates = (
            np.array([own[f"{n}_1"], own[f"{n}_2"]]) for n in ("weight", "shape", "rate")
        )
        return 100 * Mixture(weights, shapes, rates, np.zeros(2), np.ones(2)).beyond(TOLD_AT[1])

    given = {"distance": f"{TOLD_AT[1]} km", "dataset": list(map(str, words.names))}
    return {
        "name": "the fitted shares",
        "given": given,
        "expect": {"share_beyond": list(map(beyond, by_row.values()))},
    }
