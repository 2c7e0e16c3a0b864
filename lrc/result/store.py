"""The `data/` of a result folder: all that is needed to evaluate and explain it again."""

import json
from collections.abc import Mapping
from dataclasses import asdict
from itertools import count, takewhile
from pathlib import Path
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.parquet as pq

from lrc.engine.columns import Column
from lrc.engine.dataset import Statistic
from lrc.engine.totals import Total
from lrc.language.formulas.terms import SUBJECT
from lrc.language.program import Program
from lrc.language.source.validation import FORMAT
from lrc.language.values.scales import NO_WORD, Scale, Type
from lrc.notes import Message, Note, Notes
from lrc.result.cover import STATIONERY
from lrc.result.entity_table import EntityTable, Origins
from lrc.result.outcome import Outcome
from lrc.result.plan import Plan
from lrc.result.stations_used import StationsUsed

_TOTAL_PARTS = ("folded", "rows", "unknown")


def _file_of(entity: str) -> str:
    return "subjects.parquet" if entity == SUBJECT else f"part-{entity}.parquet"


def _stations_file(at: int) -> str:
    return f"stations-{at + 1}.parquet"


def write_basis(outcome: Outcome, folder: Path) -> None:
    """Writes all from which the result can be evaluated, and its reports rendered, again."""
    files = {edition.home: edition.content for edition in outcome.program.editions.all}
    files |= {f"{STATIONERY}/{name}": data for name, data in outcome.cover.stationery.items()}
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content)
    _write_data(outcome, folder / "data")


def _write_data(outcome: Outcome, folder: Path) -> None:
    folder.mkdir()
    for entity in outcome.entity_tables:
        if not outcome.program.entities[entity].streamed:
            write_table(folder / _file_of(entity), *_stored_columns(outcome, entity))
    if outcome.totals:
        totals = outcome.totals.items()
        columns = {f"{key}:{part}": getattr(t, part) for key, t in totals for part in _TOTAL_PARTS}
        write_table(folder / "totals.parquet", columns, {"keys": list(outcome.totals)})
    for at, used in enumerate(outcome.subjects.stations):
        write_table(folder / _stations_file(at), *used.stored())
    if outcome.places:
        write_table(folder / "shapes.parquet", *outcome.places.stored())
    record = {
        "format": int(FORMAT),
        "parts": [entity for entity in outcome.entity_tables if entity != SUBJECT],
        "notes": [asdict(note) for note in outcome.notes],
        "censuses": outcome.histograms,
        "plan": asdict(outcome.plan),
    }
    (folder / "notes.json").write_bytes(json.dumps(record, ensure_ascii=False, indent=1).encode())


def read_data(
    program: Program, folder: Path
) -> tuple[dict[str, EntityTable], dict[str, Total], Notes, dict[str, Any], Plan]:
    """The stored tables, totals, notes, histograms and plan."""
    record = json.loads((folder / "notes.json").read_bytes())
    entity_tables = {
        entity: EntityTable.streamed()
        if program.entities[entity].streamed
        else _restored_table(program, entity, *read_table(folder / _file_of(entity)))
        for entity in (SUBJECT, *record["parts"])
    }
    paths = takewhile(Path.exists, (folder / _stations_file(at) for at in count()))
    entity_tables[SUBJECT].stations = tuple(StationsUsed.restored(*read_table(p)) for p in paths)
    totals = {}
    if (folder / "totals.parquet").exists():
        table, about = read_table(folder / "totals.parquet")
        for key in about["keys"]:
            totals[key] = Total(*(table[f"{key}:{part}"].to_numpy() for part in _TOTAL_PARTS))
    notes = Notes(Note(**n | {"message": Message(**n["message"])}) for n in record["notes"])
    return (
        entity_tables,
        totals,
        notes,
        record.get("censuses", {}),
        Plan.restored(record.get("plan", {})),
    )


def write_table(path: Path, columns: Mapping[str, Any], about: Mapping[str, Any]) -> None:
    metadata = {"format": FORMAT, "lrc": json.dumps(about, ensure_ascii=False)}
    with path.open("wb") as file:
        pq.write_table(pa.table(dict(columns), metadata=metadata), file, compression="zstd")


def read_table(path: Path) -> tuple[Any, dict[str, Any]]:
    with path.open("rb") as file:
        table = pq.ParquetFile(file).read()
    return table, json.loads(table.schema.metadata[b"lrc"])


def _stored_columns(outcome: Outcome, entity: str) -> tuple[dict[str, Any], dict[str, Any]]:
    """An entity's columns for Parquet, and their description.

    `name` holds the value as it was used; `name:given` what the data gave, and from where.
    """
    entity_table, known = outcome.entity_tables[entity], outcome.program.names[entity]
    names = outcome.program.columns if entity == SUBJECT else list(known.values())
    columns = {"id": pa.array(list(map(str, entity_table.ids)), pa.string())}
    if entity_table.names:
        columns["name"] = pa.array(list(map(str, entity_table.names)), pa.string())
    for named, column in zip(names, outcome.columns(*names), strict=True):
        columns[named.name] = stored(column, named.type)
    for name, column in entity_table.columns.items():
        columns[f"{name}:given"] = stored(column, known[name].type)
    for name, origins in entity_table.origins.items():
        columns |= {f"{name}:source": origins.which, f"{name}:row": origins.rows}
    columns |= {f"{owner}:owner": positions for owner, positions in entity_table.owners.items()}
    about = {
        "units": {n: v.type.text for n, v in known.items() if not isinstance(v.type, Scale)},
        "given": list(entity_table.columns),
        "owners": list(entity_table.owners),
        "set": entity_table.fills,
        "sources": {n: list(map(asdict, o.sources)) for n, o in entity_table.origins.items()},
    }
    return columns, about | ({"statistics": found} if (found := entity_table.statistics) else {})


def stored(column: Column, kind: Type) -> Any:
    """A column as Arrow holds it: words as text, and null for missing."""
    if isinstance(kind, Scale):
        return pa.array(kind.names, pa.string()).take(pa.array(column, mask=column < 0))
    return pa.array(column, mask=np.isnan(column))


def restored(column: Any, kind: Type) -> Column:
    """A stored column as the engine holds it."""
    if not isinstance(kind, Scale):
        return np.asarray(column.to_numpy(), np.float64)
    words = column.combine_chunks().dictionary_encode()
    codes = np.array([*map(kind.code, words.dictionary.to_pylist()), NO_WORD], np.int8)
    return np.asarray(codes[words.indices.fill_null(-1).to_numpy()])


def _restored_table(
    program: Program, entity: str, table: Any, about: dict[str, Any]
) -> EntityTable:
    def origins(name: str) -> Origins:
        sources = [Message(**source) for source in about["sources"][name]]
        return Origins(sources, table[f"{name}:source"].to_numpy(), table[f"{name}:row"].to_numpy())

    return EntityTable(
        table["id"].to_pylist(),
        table["name"].to_pylist() if "name" in table.column_names else None,
        {n: restored(table[f"{n}:given"], program.names[entity][n].type) for n in about["given"]},
        {name: origins(name) for name in about["sources"]},
        {owner: table[f"{owner}:owner"].to_numpy() for owner in about["owners"]},
        about["set"],
        statistics={key: Statistic(*own) for key, own in about.get("statistics", {}).items()},
    )
