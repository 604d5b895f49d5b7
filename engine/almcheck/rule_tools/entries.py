"""Opens a rulebook for the rule tools, and lists every cited entry in it with its place in the files."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from pydantic import BaseModel

from almcheck.model.messages import Message, Text
from almcheck.model.refusal import Fault, Refusal, suggest
from almcheck.model.yamlfile import Loc
from almcheck.rulebook.folder import RulebookText, find_folder, read_rulebook, shipped_ids
from almcheck.rulebook.front import FrontMatter
from almcheck.rulebook.provision import Cited
from almcheck.rulebook.worksheets import Worksheet
from almcheck.workflows.check import load


@dataclass(frozen=True)
class Entry:
    """Anything that cites a paragraph: a rule, a limit, a worksheet, or one of its lines."""

    # Its path in the rulebook, such as ("rules", 12).
    loc: Loc
    cited: Cited

    @property
    def name(self) -> str:
        """Its id, or else the key under which it stands."""
        return str(getattr(self.cited, "id", self.loc[-1]))

    def encloses(self, loc: Loc) -> bool:
        return loc[: len(self.loc)] == self.loc


@dataclass(frozen=True)
class Opened:
    """A rulebook both as it is written and as it is loaded."""

    text: RulebookText
    rulebook: FrontMatter
    entries: list[Entry]

    def data(self, loc: Loc) -> Any:
        """What the YAML has at a place."""
        found = self.text.document.data
        for part in loc:
            found = found[part]
        return found

    def fault(self, entry: Entry, problem: str, remedy: str, *inside: str | int) -> Fault:
        """A fault of an entry, which it names by its id. `inside` is the path to a key within the entry."""
        return self.fault_at((*entry.loc, *inside), problem, remedy, entry.name)

    def fault_at(self, loc: Loc, problem: str, remedy: str, value: object = None) -> Fault:
        """It gives the file and line, but not the path: a position among merged files means nothing to a reader."""
        return replace(self.text.document.fault(loc, problem, remedy, value), key=None)

    def place(self, entry: Entry, *inside: str | int) -> Text:
        """As in "assets.yaml, line 12"."""
        return self.fault(entry, "", "", *inside).place


def locate(reference: str) -> Path:
    """`reference` is a shipped rulebook's id, or the path of a folder."""
    if not (folder := find_folder(reference, Path())):
        problem = Message("this is neither a shipped rulebook nor a folder that holds rulebook.yaml")
        raise Refusal(Fault(reference, problem, suggest(reference, shipped_ids())))
    return folder.resolve()


def opened_from(folder: Path) -> Opened:
    text = read_rulebook(folder)
    rulebook = load(text)
    # A section that the rulebook leaves out, and takes as shipped, has no place in its files.
    entries = [entry for entry in _entries(rulebook, ()) if entry.loc[0] in text.document.data]
    return Opened(text, rulebook, entries)


def open_rulebook(reference: str) -> Opened:
    return opened_from(locate(reference))


def sheet_of(rulebook: FrontMatter, entry: Cited) -> Worksheet | None:
    """The worksheet that an entry is, or stands in."""
    for sheet in rulebook.worksheets:
        if any(entry is part for part in (sheet, *sheet.lines, *sheet.limits, *sheet.dated_notes)):
            return sheet
    return None


def _entries(part: object, loc: Loc) -> Iterator[Entry]:
    """Those at any depth within a part of the rulebook, whose own path is `loc`."""
    if isinstance(part, Cited):
        yield Entry(loc, part)
    if isinstance(part, BaseModel):
        for name, field in type(part).model_fields.items():
            if name != "examples":
                yield from _entries(getattr(part, name), (*loc, field.alias or name))
    elif isinstance(part, dict):
        for key, value in part.items():
            yield from _entries(value, (*loc, key))
    elif isinstance(part, list):
        for index, value in enumerate(part):
            yield from _entries(value, (*loc, index))
