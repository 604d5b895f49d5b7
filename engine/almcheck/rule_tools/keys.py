"""The keys of a YAML file, as tables for the reference. They are drawn from the JSON Schema of the file's model."""

from collections import deque
from collections.abc import Iterator, Set

from pydantic import BaseModel

from almcheck.rule_tools.describe import RuleTable
from almcheck.rule_tools.schemas import Schema
from almcheck.rule_tools.treatment_words import plain

_KINDS = {"string": "text", "integer": "whole number", "boolean": "yes or no", "object": "keys"}


def key_tables(file: str, model: type[BaseModel], without: Set[str] = frozenset()) -> Iterator[RuleTable]:
    """One table for each set of keys, under the first path that has it. `without` are left out of cited entries."""
    schema = model.model_json_schema()
    inner_models: Schema = schema.get("$defs", {})
    # By the name of each inner model, the path under which its table stands.
    first_paths: dict[str, str] = {}
    waiting = deque([("", schema)])
    while waiting:
        path, part = waiting.popleft()
        rows: list[tuple[str, ...]] = []
        for key, field in part["properties"].items():
            if key in without and "cite" in part["properties"]:
                continue
            path_of_key = f"{path}.{key}" if path else key
            names = list(_models_named_in(field))
            for name in names:
                if name not in first_paths:
                    first_paths[name] = path_of_key
                    waiting.append((path_of_key, inner_models[name]))
            meaning = field.get("description") or " ".join(inner_models[name].get("description", "") for name in names)
            default = "required" if key in part.get("required", ()) else _default(field)
            rows.append((f"`{key}`", _holds(field, first_paths, path_of_key), default, meaning.strip()))
        if rows:
            yield RuleTable(f"{file}: {path}" if path else file, ("Key", "Holds", "Default", "Meaning"), rows)


def _models_named_in(field: object) -> Iterator[str]:
    """The inner models that a field may hold: directly, in a list, or under names of the user's own."""
    if not isinstance(field, dict):
        return
    if "$ref" in field:
        yield _model_name(field)
    for inner in (*field.get("anyOf", ()), field.get("items"), field.get("additionalProperties")):
        yield from _models_named_in(inner)


def _model_name(field: Schema) -> str:
    """The last step of a reference such as #/$defs/Approval."""
    return str(field["$ref"]).rpartition("/")[2]


def _default(field: Schema) -> str:
    default = field.get("default")
    return "" if default is None or isinstance(default, dict | list) else plain(default)


def _holds(field: Schema, first_paths: dict[str, str], path_of_key: str) -> str:
    """What a key may hold, in words."""
    if "$ref" in field:
        first_path = first_paths[_model_name(field)]
        return "keys (below)" if first_path == path_of_key else f"keys (as for `{first_path}`)"
    if choices := field.get("anyOf"):
        not_null = [choice for choice in choices if choice.get("type") != "null"]
        kinds = list(dict.fromkeys(_holds(choice, first_paths, path_of_key) for choice in not_null))
        # That is how the schema describes a Decimal.
        return "number" if kinds == ["number", "text"] else ", or ".join(kinds)
    if words := [field["const"]] if "const" in field else field.get("enum"):
        return ", ".join(f"`{plain(word)}`" for word in words)
    if items := field.get("items"):
        return f"list of {_holds(items, first_paths, path_of_key)}"
    values = field.get("additionalProperties")
    if values and isinstance(values, dict):
        return f"for each name, {_holds(values, first_paths, path_of_key)}"
    kind = str(field.get("format") or field.get("type", "anything"))
    return _KINDS.get(kind, kind)
