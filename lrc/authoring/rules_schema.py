"""`rules schema`: a JSON Schema from which editors offer completion and hover help."""

import json
import os
from pathlib import Path
from typing import Any

import yaml
from pydantic import BaseModel
from pydantic.json_schema import GenerateJsonSchema, models_json_schema
from pydantic_core import core_schema

from lrc.bundled import BUNDLED
from lrc.errors import refuse
from lrc.files import decode, detect_encoding, read_bytes, replacing_file, writing
from lrc.language.library.editions import FOLDERS, versions
from lrc.language.source import labels, report_schema, schema
from lrc.phrases import Phrase
from lrc.result.marks import marked, not_written_by, refuse_to_overwrite, write_over

SCHEMA_FILE = "lrc.schema.json"
_MODELINE = "# yaml-language-server: $schema="
# lrc reads every scalar as text. An editor takes 4.2 for a number and yes for a truth value.
_SCALAR = {"type": ["string", "number", "boolean"]}


class _AsWritten(GenerateJsonSchema):
    """A schema generator that accepts values as people write them in YAML."""

    def str_schema(self, schema: core_schema.StringSchema) -> dict[str, Any]:
        return dict(_SCALAR)

    def bool_schema(self, schema: core_schema.BoolSchema) -> dict[str, Any]:
        return {"enum": ["yes", "no", True, False]}

    def literal_schema(self, schema: core_schema.LiteralSchema) -> dict[str, Any]:
        words = schema["expected"]
        return {"enum": [*(int(word) for word in words if word.isdigit()), *words]}

    def function_before_schema(
        self, schema: core_schema.BeforeValidatorFunctionSchema
    ) -> dict[str, Any]:
        """A single value may stand for a block or a list."""
        return {"anyOf": [self.generate_inner(schema["schema"]), _SCALAR, {"type": "null"}]}

    def nullable_schema(self, schema: core_schema.NullableSchema) -> dict[str, Any]:
        return self.generate_inner(schema["schema"])

    def default_schema(self, schema: core_schema.WithDefaultSchema) -> dict[str, Any]:
        return self.generate_inner(schema["schema"])

    def field_title_should_be_set(self, schema: Any) -> bool:
        return False


def editor_schema(language: str) -> dict[str, Any]:
    """The JSON Schema of standards and rule files, with its help in this language."""
    kinds = (schema.RuleFile, schema.Standard)
    models = [(kind, "validation") for kind in kinds]
    found = models_json_schema(models, schema_generator=_AsWritten)[1]  # type: ignore[arg-type]
    helps = yaml.safe_load((BUNDLED / "templates" / "keys.yaml").read_text("utf-8"))
    for name, definition in found["$defs"].items():
        model: type[BaseModel] = (vars(labels) | vars(report_schema) | vars(schema))[name]
        definition.pop("description", None)
        for key, about in definition["properties"].items():
            owners = (helps.get(base.__name__, {}) for base in model.__mro__)
            about["description"] = next(own[key] for own in owners if key in own)[language]
    return {
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": "lrc standards and rule files, format 1",
        "anyOf": [{"$ref": f"#/$defs/{kind.__name__}"} for kind in kinds],
        **found,
    }


def equip(folder: Path, language: str, force: bool) -> list[Path]:
    """Puts the schema into a library, and a comment that points to it atop each of its files."""
    homes = sorted(home for kind in FOLDERS.values() for home in (folder / kind).glob("*"))
    files = [home / f"{version}.yaml" for home in homes for version in versions(home)]
    if not files:
        cause = Phrase("{folder} holds no rule set", folder=folder)
        hint = Phrase("make one with `lrc rules copy`")
        refuse(cause, hint=hint)
    if (folder / "manifest.json").exists():
        cause = Phrase("{folder} is a result, and must stay as it is", folder=folder)
        hint = Phrase("copy it with `lrc rules copy`")
        refuse(cause, hint=hint)
    own = folder / SCHEMA_FILE
    if not force:
        refuse_to_overwrite(not_written_by(SCHEMA_FILE, [own]))
    content = json.dumps(editor_schema(language), ensure_ascii=False, indent=1).encode()
    with writing(own):
        write_over(own, marked(content, own.suffix, SCHEMA_FILE))
    for path in files:
        content = read_bytes(path)
        text = decode(content, str(path), detect_encoding(content))
        if _MODELINE not in text:
            target = Path(os.path.relpath(folder / SCHEMA_FILE, path.parent)).as_posix()
            with replacing_file(path, "utf-8") as file:
                file.write(_MODELINE + target + ("\r\n" if "\r\n" in text else "\n") + text)
    return files
