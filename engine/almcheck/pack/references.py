"""Finds the paths that alm.yaml and a policy name, and writes either file again with some values changed.

A place in a YAML file is a `Loc`, the keys that lead to it: ("positions", 0, "file"). The pack and the page use this.
"""

import re
from collections.abc import Iterator, Mapping
from decimal import Decimal
from typing import Any

import yaml
from pydantic import BaseModel

from almcheck.intake.settings import Settings, Source
from almcheck.model.yamlfile import Loc

# The places in alm.yaml that hold a path, other than those of tables.
RULEBOOK = ("rulebook",)
POLICY = ("policy",)
LOGO = ("report", "logo")
TEMPLATES = ("report", "templates")
RESPONSES = ("responses",)
OBSERVATIONS = ("observations",)
VOUCHING = ("vouching",)
# Text that is safe to write without quotes.
_PLAIN = re.compile(r"(?!(?:null|true|false)$)[a-z][a-z0-9_]*")


def sources(value: object, loc: Loc = ()) -> Iterator[tuple[Loc, Source]]:
    """Every table that the settings name, at any depth."""
    if isinstance(value, Source):
        yield loc, value
    elif isinstance(value, BaseModel):
        for name, field in type(value).model_fields.items():
            yield from sources(getattr(value, name), (*loc, field.alias or name))
    else:
        for key, inner in _items(value):
            yield from sources(inner, (*loc, key))


def lookups(source: Source, loc: Loc) -> list[tuple[Loc, str]]:
    """The place and the file of each lookup of the source at `loc`."""
    return [((*loc, "lookups", at, "file"), lookup.file) for at, lookup in enumerate(source.lookups)]


def paths(settings: Settings) -> dict[Loc, str]:
    """Every path in alm.yaml, by its key."""
    found: dict[Loc, str] = {(*loc, "file"): source.file for loc, source in sources(settings)}
    for loc, source in sources(settings):
        found.update(lookups(source, loc))
    others = {
        RULEBOOK: settings.rulebook,
        POLICY: settings.policy,
        LOGO: settings.report.logo,
        TEMPLATES: settings.report.templates,
        RESPONSES: settings.responses,
        OBSERVATIONS: settings.observations,
    }
    found.update((loc, written) for loc, written in others.items() if written)
    found.update(((*VOUCHING, at), written) for at, written in enumerate(settings.vouching))
    return found


def documents(policy: object, loc: Loc = ()) -> Iterator[tuple[Loc, str]]:
    """Every `document` key of a policy's plain data, at any depth."""
    for key, value in _items(policy):
        if isinstance(value, dict | list):
            yield from documents(value, (*loc, key))
        elif key == "document" and value not in (None, ""):
            yield (*loc, key), str(value)


def rewritten(data: Any, changes: Mapping[Loc, object]) -> bytes:
    """A file's plain data as YAML, with the changes made. Its comments are lost."""
    for loc, value in changes.items():
        data = _replaced(data, loc, value)
    note = "# Rewritten by `almcheck pack` to name the files as this pack holds them.\n"
    return (note + yaml.dump(data, Dumper=_Dumper, sort_keys=False, allow_unicode=True, width=10**6)).encode()


def _items(value: object) -> list[tuple[Any, Any]]:
    """A mapping's keys or a list's positions, each with its value. Anything else has none."""
    if isinstance(value, dict):
        return list(value.items())
    if isinstance(value, list):
        return list(enumerate(value))
    return []


def _replaced(data: Any, loc: Loc, value: object) -> Any:
    """A copy of the data with the value at `loc`.

    alm.yaml allows a lone source in place of a list, and a bare path in place of a source. Those are written in full.
    """
    if not loc:
        return value
    key = loc[0]
    rest = loc[1:]
    if isinstance(data, dict) and key in data:
        return data | {key: _replaced(data[key], rest, value)}
    if isinstance(key, int):
        entries = data if isinstance(data, list) else [data]
        return [_replaced(entry, rest, value) if at == key else entry for at, entry in enumerate(entries)]
    mapping = data if isinstance(data, dict) else {}
    return mapping | {key: _replaced(None, rest, value)}


class _Dumper(yaml.SafeDumper):
    """Writes no anchors, quotes any text that could be misread, and keeps every digit of a figure."""

    def ignore_aliases(self, data: object) -> bool:
        return True


def _text(dumper: _Dumper, text: str) -> yaml.Node:
    return dumper.represent_scalar("tag:yaml.org,2002:str", text, None if _PLAIN.fullmatch(text) else '"')


def _figure(dumper: _Dumper, figure: Decimal) -> yaml.Node:
    return dumper.represent_scalar("tag:yaml.org,2002:float", f"{figure:f}")


_Dumper.add_representer(str, _text)
_Dumper.add_representer(Decimal, _figure)
