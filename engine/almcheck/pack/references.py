"""The paths that alm.yaml and a policy name, and how to write either file with other paths."""

import re
from collections.abc import Iterator, Mapping
from decimal import Decimal
from typing import Any

import yaml
from pydantic import BaseModel

from almcheck.intake.settings import Settings, Source
from almcheck.model.yamlfile import Loc

RULEBOOK, POLICY, LOGO, TEMPLATES = ("rulebook",), ("policy",), ("report", "logo"), ("report", "templates")
RESPONSES = ("responses",)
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
    return [((*loc, "lookups", at, "file"), lookup.file) for at, lookup in enumerate(source.lookups)]


def paths(settings: Settings) -> dict[Loc, str]:
    """Every path in alm.yaml, by its key."""
    report = settings.report
    others = {RULEBOOK: settings.rulebook, POLICY: settings.policy, LOGO: report.logo, TEMPLATES: report.templates}
    others[RESPONSES] = settings.responses
    found: dict[Loc, str] = {(*loc, "file"): source.file for loc, source in sources(settings)}
    found.update(place for loc, source in sources(settings) for place in lookups(source, loc))
    found.update((loc, written) for loc, written in others.items() if written)
    return found


def documents(policy: object, loc: Loc = ()) -> Iterator[tuple[Loc, str]]:
    """Every `document` key of a policy's plain data, at any depth."""
    for key, value in _items(policy):
        if isinstance(value, dict | list):
            yield from documents(value, (*loc, key))
        elif key == "document" and value not in (None, ""):
            yield (*loc, key), str(value)


def rewritten(data: Any, changes: Mapping[Loc, object]) -> bytes:
    for loc, value in changes.items():
        data = _replaced(data, loc, value)
    note = "# Rewritten by `almcheck pack` to name the files as this pack holds them.\n"
    return (note + yaml.dump(data, Dumper=_Dumper, sort_keys=False, allow_unicode=True, width=10**6)).encode()


def _items(value: object) -> list[tuple[Any, Any]]:
    return list(value.items() if isinstance(value, dict) else enumerate(value) if isinstance(value, list) else ())


def _replaced(data: Any, loc: Loc, value: object) -> Any:
    """A lone source stands for a list of one, and a bare path for a source."""
    if not loc:
        return value
    key, rest = loc[0], loc[1:]
    if isinstance(data, dict) and key in data:
        return data | {key: _replaced(data[key], rest, value)}
    if isinstance(key, int):
        items = data if isinstance(data, list) else [data]
        return [_replaced(item, rest, value) if at == key else item for at, item in enumerate(items)]
    return (data if isinstance(data, dict) else {}) | {key: _replaced(None, rest, value)}


class _Dumper(yaml.SafeDumper):
    def ignore_aliases(self, data: object) -> bool:
        return True


def _text(dumper: _Dumper, text: str) -> yaml.Node:
    return dumper.represent_scalar("tag:yaml.org,2002:str", text, None if _PLAIN.fullmatch(text) else '"')


def _figure(dumper: _Dumper, figure: Decimal) -> yaml.Node:
    return dumper.represent_scalar("tag:yaml.org,2002:float", f"{figure:f}")


_Dumper.add_representer(str, _text)
_Dumper.add_representer(Decimal, _figure)
