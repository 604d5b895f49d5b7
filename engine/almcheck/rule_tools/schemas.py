"""JSON Schemas of the files that users write, for completion in editors. The engine's own checks go further."""

from typing import Any

from pydantic import BaseModel
from pydantic.json_schema import GenerateJsonSchema

from almcheck.rulebook.declarations import Declarations
from almcheck.rulebook.front import ASSET_LIABILITY
from almcheck.rulebook.tables import TABLE_KEY, WrittenTable
from almcheck.workflows.kinds import KIND_NAMES, kind_named

Schema = dict[str, Any]


class _AsWritten(GenerateJsonSchema):
    """The reader takes yes and no, 15% and 1,35,000, and dates in several forms."""

    def bool_schema(self, schema: object) -> Schema:
        return {"enum": [True, False, "yes", "no"]}

    def decimal_schema(self, schema: object) -> Schema:
        return {"type": ["number", "string"]}

    def date_schema(self, schema: object) -> Schema:
        return {"type": "string"}


def input_schema(model: type[BaseModel]) -> Schema:
    """Admits the short forms that the reader does: a path for a source, one item for a list, no for a book."""
    schema = model.model_json_schema(schema_generator=_AsWritten)
    definitions = schema.get("$defs", {})
    if source := definitions.get("Source"):
        _admit_short_source(source)
    if book := definitions.get("TradingBook"):
        book["type"] = ["object", "string", "boolean"]
    if share := definitions.get("PassThrough"):
        share["type"] = ["object", "number", "string"]
    # The files of the history are listed in the model `Past`.
    for part in (schema, definitions.get("Past", {})):
        for field in part.get("properties", {}).values():
            if field.get("items") == {"$ref": "#/$defs/Source"}:
                single_source = field.pop("items")
                field["anyOf"] = [{"type": field.pop("type"), "items": single_source}, single_source]
    return schema


def _admit_short_source(source: Schema) -> None:
    """A source may be a bare path, and what it says about a cell need not be in quotes."""
    source["type"] = ["object", "string"]
    cell = {"type": ["string", "number", "boolean", "null"]}
    keys = source["properties"]
    keys["columns"]["additionalProperties"] = cell
    keys["constants"]["additionalProperties"] = cell
    keys["values"]["additionalProperties"]["additionalProperties"] = cell
    keys["where"]["additionalProperties"] = {"anyOf": [cell, {"type": "array", "items": cell}]}


def rulebook_schema() -> Schema:
    """Of any one file in a rulebook's folder, which may hold a few sections, or a few keys of an inherited entry."""
    parts = [_partial(Declarations, "")]
    # Where two kinds have a section of one name, the last one's is kept. So the usual kind comes last.
    for name in KIND_NAMES:
        if name != ASSET_LIABILITY:
            parts.append(_partial(kind_named(name).model, name.capitalize()))
    parts.append(_partial(kind_named(ASSET_LIABILITY).model, ""))
    merged: Schema = {"properties": {}, "$defs": {}}
    for part in parts:
        merged["properties"] |= part["properties"]
        merged["$defs"] |= part["$defs"]
    return {
        "title": "A file of an almcheck rulebook",
        "type": "object",
        "additionalProperties": False,
        **_with_tables(merged),
    }


def _with_tables(schema: Schema) -> Schema:
    """A table may stand in any section that lists cited entries."""
    definitions = schema["$defs"]
    table = WrittenTable.model_json_schema(schema_generator=_AsWritten)
    definitions |= table.pop("$defs") | {"WrittenTable": table}
    for section in schema["properties"].values():
        for choice in section["anyOf"]:
            entry = choice.get("items", {})
            name = entry.get("$ref", "").rpartition("/")[2]
            if name and {"id", "cite"} <= set(definitions[name]["properties"]):
                choice["items"] = {
                    "if": {"required": [TABLE_KEY]},
                    "then": {"$ref": "#/$defs/WrittenTable"},
                    "else": entry,
                }
    return schema


def _partial(model: type[BaseModel], prefix: str) -> Schema:
    """A model's schema in which a section, or a key of an entry, may be left out or be null, as when it is inherited.

    `prefix` keeps apart two models of one name.
    """
    schema = model.model_json_schema(ref_template=f"#/$defs/{prefix}{{model}}", schema_generator=_AsWritten)
    schema["$defs"] = {prefix + name: part for name, part in schema["$defs"].items()}
    for part in (schema, *schema["$defs"].values()):
        fields = part.get("properties", {})
        if part is schema or {"id", "cite"} & set(fields):
            part.pop("required", None)
            part["properties"] = {name: _or_null(field) for name, field in fields.items()}
            if part is not schema and "id" in fields:
                part["properties"]["remove"] = {"const": True, "description": "Drops the inherited entry of this id."}
    return schema


def _or_null(field: Schema) -> Schema:
    about: Schema = {key: field.pop(key) for key in ("title", "description", "default") if key in field}
    choices = field["anyOf"] if set(field) == {"anyOf"} else [field]
    if {"type": "null"} not in choices:
        choices = [*choices, {"type": "null"}]
    return {**about, "anyOf": choices}
