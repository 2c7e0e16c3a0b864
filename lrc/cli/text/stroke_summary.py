"""A survey of stroke files, for a console."""

from collections.abc import Iterator, Mapping
from typing import Any

from lrc.text import columns_taken, padded
from lrc.wording import Phrasebook

_COUNTS = ("records", "rejected", "in_cloud", "duplicates", "strokes", "flashes")
_BAR = 40


def survey_text(survey: Mapping[str, Any], phrases: Phrasebook) -> Iterator[str]:
    say = phrases.say
    yield phrases.listing(survey["files"], 4)
    yield from (f"{survey[k]:12,}  {say(f'count_{k}')}" for k in _COUNTS if survey[k] is not None)
    yield ""
    for key in ("period", "extent", "currents"):
        if survey[key]:
            yield say(f"survey_{key}", **survey[key])
    for key in ("months", "fix_types"):
        if counts := survey[key]:
            yield from ("", say(f"survey_{key}"))
            width, most = max(map(columns_taken, counts)), max(counts.values())
            for name, count in counts.items():
                bar = "#" * round(_BAR * count / most)
                yield f"  {padded(name, width)} {count:11,}  {bar}".rstrip()
    if survey["rejections"]:
        yield from ("", say("survey_rejections", count=len(survey["rejections"])))
        yield from (f"  {entry['where']}: {entry['why']}" for entry in survey["rejections"])
