"""The keys of a YAML file, as tables drawn from its model."""

from collections import deque
from collections.abc import Iterator, Set

from pydantic import BaseModel

from almcheck.rule_tools.describe import RuleTable, plain
from almcheck.rule_tools.schemas import Schema

_KINDS = {"string": "text", "integer": "whole number", "boolean": "yes or no", "object": "keys"}


def key_tables(file: str, model: type[BaseModel], without: Set[str] = frozenset()) -> Iterator[RuleTable]:
    """One table for each set of keys, under the first path that has it. `without` are left out of cited entries."""
    schema = model.model_json_schema()
    parts: Schema = schema.get("$defs", {})
    paths: dict[str, str] = {}
    waiting = deque([("", schema)])
    while waiting:
        path, part = waiting.popleft()
        rows: list[tuple[str, ...]] = []
        for key, field in part["properties"].items():
            if key in without and "cite" in part["properties"]:
                continue
            here, inner = f"{path}.{key}".lstrip("."), list(_named_in(field))
            for name in inner:
                if paths.setdefault(name, here) == here:
                    waiting.append((here, parts[name]))
            about = field.get("description") or " ".join(parts[name].get("description", "") for name in inner)
            default = "required" if key in part.get("required", ()) else _default(field)
            rows.append((f"`{key}`", _holds(field, paths, here), default, about.strip()))
        if rows:
            yield RuleTable(f"{file}: {path}" if path else file, ("Key", "Holds", "Default", "Meaning"), rows)


def _named_in(field: object) -> Iterator[str]:
    if isinstance(field, dict):
        if name := field.get("$ref"):
            yield name.rpartition("/")[2]
        for one in (*field.get("anyOf", ()), field.get("items"), field.get("additionalProperties")):
            yield from _named_in(one)


def _default(field: Schema) -> str:
    default = field.get("default")
    return "" if default is None or isinstance(default, dict | list) else plain(default)


def _holds(field: Schema, paths: dict[str, str], here: str) -> str:
    if "$ref" in field:
        path = paths[field["$ref"].rpartition("/")[2]]
        return "keys (below)" if path == here else f"keys (as for `{path}`)"
    if choices := field.get("anyOf"):
        kinds = dict.fromkeys(_holds(one, paths, here) for one in choices if one.get("type") != "null")
        return "number" if list(kinds) == ["number", "text"] else ", or ".join(kinds)
    if words := field.get("enum") or ([field["const"]] if "const" in field else []):
        return ", ".join(f"`{plain(word)}`" for word in words)
    if items := field.get("items"):
        return f"list of {_holds(items, paths, here)}"
    if (values := field.get("additionalProperties")) and isinstance(values, dict):
        return f"for each name, {_holds(values, paths, here)}"
    kind = str(field.get("format") or field.get("type", "anything"))
    return _KINDS.get(kind, kind)
