"""A table's entry as plain dicts and lists, in which one column's settings can be moved as a whole."""

from collections.abc import Sequence
from typing import Any

from pydantic import BaseModel

from almcheck.folder.project import spelt_in_full
from almcheck.folder.yaml_edits import YamlText
from almcheck.intake.layout import places
from almcheck.intake.settings import UNDECIDED
from almcheck.intake.source import as_list
from almcheck.model.yamlfile import Loc

Entry = dict[str, Any]
# The sections of an entry that have a key for each of our columns.
BY_COLUMN = ("columns", "constants", "values")


class Reading(BaseModel):
    """All that an entry says of one of our columns."""

    columns: str | list[str] | None = None
    constants: str | None = None
    values: dict[str, str] | None = None

    @property
    def headings(self) -> list[str]:
        return [] if self.columns in (None, UNDECIDED) else list(as_list(self.columns))

    @property
    def is_given(self) -> bool:
        """Whether a heading or a constant gives the column."""
        return bool(self.headings) or self.constants not in (None, UNDECIDED)


def entry_at(alm: YamlText, loc: Loc) -> Entry:
    """A copy, in full though alm.yaml may have it in short."""
    written = spelt_in_full(alm, loc).at(loc)
    entry: Entry = {name: _plain(value) for name, value in written.items() if value not in (None, {}, [])}
    if "lookups" in entry:
        lookups = as_list(written["lookups"])
        entry["lookups"] = [
            {name: _plain(value) for name, value in lookup.items() if value is not None} for lookup in lookups
        ]
    return entry


def _plain(value: Any) -> Any:
    if isinstance(value, dict):
        return {str(name): _plain(member) for name, member in value.items()}
    if isinstance(value, list):
        return [_plain(member) for member in value]
    return "" if value is None else str(value).lower() if isinstance(value, bool) else str(value)


def reading_of(entry: Entry, column: str) -> Reading:
    return Reading(**{section: entry.get(section, {}).get(column) for section in BY_COLUMN})


def set_reading(entry: Entry, column: str, reading: Reading) -> None:
    for section, value in reading.model_dump().items():
        by_column = dict(entry.get(section, {}))
        set_key(by_column, column, value)
        set_key(entry, section, by_column or None)


def set_key(mapping: dict[str, Any], name: str, value: Any) -> None:
    """None takes the key out."""
    if value is None:
        mapping.pop(name, None)
    else:
        mapping[name] = value


def columns_named(entry: Entry) -> list[str]:
    """Our columns of which the entry says anything."""
    return list(dict.fromkeys(column for section in BY_COLUMN for column in entry.get(section, {})))


def columns_from(entry: Entry, headings: Sequence[str]) -> list[str]:
    """Our columns that the entry reads from any of these headings."""
    return [
        column
        for column in entry.get("columns", {})
        if any(places(heading, list(headings)) for heading in reading_of(entry, column).headings)
    ]


def with_entry(alm: YamlText, loc: Loc, entry: Entry) -> YamlText:
    """Writes only what differs, so that the rest keeps its comments."""
    before = entry_at(alm, loc)
    if before == entry:
        return alm
    return _with_changes(spelt_in_full(spelt_in_full(alm, loc), (*loc, "lookups", 0)), loc, before, entry)


def _with_changes(alm: YamlText, loc: Loc, before: Any, after: Any) -> YamlText:
    if before == after:
        return alm
    if isinstance(before, dict) and isinstance(after, dict):
        # What is new comes first, so that the mapping is never empty on the way.
        for name in dict.fromkeys([*after, *before]):
            alm = _with_changes(alm, (*loc, name), before.get(name), after.get(name))
        return alm
    if loc[-1] == "lookups" and before and after:
        if len(before) != len(after):
            return alm.put(loc, None).put(loc, _typed(after))
        for index, (old, new) in enumerate(zip(before, after, strict=True)):
            alm = _with_changes(alm, (*loc, index), old, new)
        return alm
    return alm.put(loc, _typed(after, loc[-1]))


def _typed(value: Any, name: object = None) -> Any:
    """The two keys that take yes or no are written without quotes."""
    if isinstance(value, list):
        return [_typed(member) for member in value]
    if isinstance(value, dict):
        return {key: _typed(member, key) for key, member in value.items()}
    return value == "true" if name in ("optional", "fills") and value in ("true", "false") else value
