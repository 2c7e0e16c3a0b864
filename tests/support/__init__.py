"""Small builders and readers that many tests share."""

import csv
import io
import json
import shutil
import textwrap
from dataclasses import dataclass
from pathlib import Path

import pytest
import yaml

import lrc

ROOT = Path(__file__).resolve().parents[2]
STANDARD = "standards/lightning-risk-grade/2017.1-draft.yaml"
REGION = "rules/grade-region/2017.2.yaml"
YEAR = {"from": "2020-01-01", "to": "2020-12-31"}


@dataclass
class Answer:
    status: int
    out: str
    err: str

    def ok(self):
        assert self.status == 0, self.err + self.out
        return self

    def rows(self):
        return rows_of(self.ok().out)

    def json(self):
        return json.loads(self.ok().out)

    def faulty(self):
        assert self.status == 1, self.out + self.err
        return self.out

    def refused(self, *fragments):
        assert self.status == 2, self.out + self.err
        for fragment in fragments:
            assert fragment in self.err, self.err


def rows_of(text):
    """By id, with the units taken off the headers."""
    rows = csv.DictReader(io.StringIO(text))
    return {row["id"]: {key.split(" (")[0]: value for key, value in row.items()} for row in rows}


def results(folder="out"):
    return rows_of((Path(folder) / "results.csv").read_text("utf-8-sig"))


def findings(folder="out"):
    manifest = json.loads((Path(folder) / "manifest.json").read_bytes())
    return {finding["name"]: finding for finding in manifest["findings"]}


def counts(folder="out"):
    notes = json.loads((Path(folder) / "data" / "notes.json").read_bytes())["notes"]
    messages = (note["message"] for note in notes)
    return {m["key"][6:]: m["values"]["count"] for m in messages if m["key"].startswith("count_")}


def write(name, text, encoding="utf-8"):
    path = Path(name)
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(textwrap.dedent(text).lstrip("\n").encode(encoding))
    return path


def assessment(name="assessment.yaml", rules="grade-region", **entries):
    document = {"format": 1, "rules": str(rules), **entries}
    return write(name, yaml.safe_dump(document, allow_unicode=True, sort_keys=False))


def box(west, south, east, north):
    ring = [[west, south], [east, south], [east, north], [west, north], [west, south]]
    return {"type": "Polygon", "coordinates": [ring]}


def geojson(name, shapes, /, **properties):
    features = [
        {
            "type": "Feature",
            "properties": {"id": key} | {n: values[at] for n, values in properties.items()},
            "geometry": shape,
        }
        for at, (key, shape) in enumerate(shapes.items())
    ]
    write(name, json.dumps({"type": "FeatureCollection", "features": features}, ensure_ascii=False))
    return name


def stroke_file(name, rows, header="time,latitude,longitude,current"):
    write(name, "\n".join([header, *(",".join(map(str, row)) for row in rows)]) + "\n")
    return name


def own_rules(body, folder=Path()):
    """A rule file of the user's own, whose body starts on line 4."""
    head = "format: 1\nrule_set: own\nversion: 1\n"
    return write(folder / "own.yaml", head + textwrap.dedent(body).lstrip("\n"))


def edited(file, old, new, folder=Path("copy")):
    """A copy of the built-in grade-region with one edit, as a regulator would make it."""
    for name in (STANDARD, REGION):
        if not (folder / name).exists():
            (folder / name).parent.mkdir(parents=True)
            shutil.copyfile(ROOT / name, folder / name)
    text = (folder / file).read_text("utf-8")
    assert old in text
    (folder / file).write_text(text.replace(old, new, 1), "utf-8")
    return folder


def refusal(function, *arguments, **keywords):
    with pytest.raises(lrc.InputError) as error:
        function(*arguments, **keywords)
    return str(error.value)


def commands_under(group, words=()):
    """Each command and group, with the words that call it."""
    found = {group: words}
    for name, command in getattr(group, "commands", {}).items():
        found |= commands_under(command, (*words, name))
    return found


def snapshot(folder="."):
    """The bytes of every file under a folder, hidden ones too."""
    return {path: path.read_bytes() for path in Path(folder).rglob("*") if path.is_file()}
