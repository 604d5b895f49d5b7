"""The data of a YAML file, as plain dicts and lists: finding a value in it, changing one, and writing one out."""

import re
from typing import Any

from almcheck.model.notation.yaml_text import Loc
from almcheck.setup.lines import quoted

# A number, a date or a tenor, which needs no quotes.
_BARE = re.compile(r"-?[0-9][0-9a-z.-]*")


def value_at(data: Any, loc: Loc) -> Any:
    """None if there is nothing there. Keys are compared as text, so that 10 finds "10"."""
    for part in loc:
        data = next((value for key, value in _entries(data) if str(key) == str(part)), None)
    return data


def _entries(data: Any) -> list[tuple[Any, Any]]:
    if isinstance(data, dict):
        return list(data.items())
    return list(enumerate(data)) if isinstance(data, list) else []


def with_value(data: Any, loc: Loc, value: Any) -> Any:
    """A copy with one value changed. None takes it out, and a mapping or list that is left empty becomes None."""
    if not loc:
        return value
    part = loc[0]
    inner = with_value(value_at(data, loc[:1]), loc[1:], value)
    if isinstance(data, list) or (isinstance(part, int) and not isinstance(data, dict)):
        members = list(data) if isinstance(data, list) else []
        members[int(part) : int(part) + 1] = [] if inner is None else [inner]
        return members or None
    mapping = {str(key): member for key, member in data.items()} if isinstance(data, dict) else {}
    mapping[str(part)] = inner
    return {key: member for key, member in mapping.items() if member is not None} or None


def as_written(data: Any) -> Any:
    """The data with every value as text and nothing empty, so that 10 and "10" compare as the same."""
    if isinstance(data, dict):
        mapping = {str(key): as_written(value) for key, value in data.items()}
        return {key: value for key, value in mapping.items() if value is not None} or None
    if isinstance(data, list):
        return [as_written(member) for member in data] or None
    if data is None:
        return None
    return str(data).lower() if isinstance(data, bool) else str(data)


def on_one_line(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{on_one_line(key)}: {on_one_line(member)}" for key, member in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(on_one_line, value)) + "]"
    if isinstance(value, str) and not _BARE.fullmatch(value):
        return quoted(value)
    return "null" if value is None else str(as_written(value))


def as_block(data: dict[Any, Any] | list[Any], column: int) -> str:
    """A line for each entry, starting at `column`. A list of plain values stays on one line."""
    indent = " " * column
    lines = []
    for key, value in _entries(data):
        is_block = bool(value) and isinstance(value[0] if isinstance(value, list) else value, dict)
        written = "\n" + as_block(value, column + 2) if is_block else f" {on_one_line(value)}\n"
        if isinstance(data, list):
            lines.append(f"{indent}- {written.lstrip()}")
        else:
            lines.append(f"{indent}{on_one_line(key)}:{written}")
    return "".join(lines)
