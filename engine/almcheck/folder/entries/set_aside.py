"""The choices that a change has displaced. A check never reads them: they wait until the change is reversed."""

from typing import Any, Self

from pydantic import BaseModel, ValidationError

from almcheck.folder.entries.plain import Entry, Reading
from almcheck.folder.project import CHOICES, Folder
from almcheck.folder.tables import AccountTable, every_table
from almcheck.intake.source import folded

FILE = f"{CHOICES}/columns.json"


class Place(BaseModel):
    """Which table an entry reads, and as what."""

    # The keys of alm.yaml that lead to the entry, less its number in a list.
    under: list[str]
    file: str
    sheet: str | None = None
    heading_rows: str | None = None
    rows: str | None = None

    @classmethod
    def of(cls, table: AccountTable) -> Self:
        given = table.source.model_dump(include={"file", "sheet", "heading_rows", "rows"})
        return cls(under=[part for part in table.loc if isinstance(part, str)], **given)

    def is_same_rows(self, other: "Place") -> bool:
        """Whether reading both would count a row twice. Without a sheet, an entry may read any of them."""
        is_same_sheet = not self.sheet or not other.sheet or folded(self.sheet) == folded(other.sheet)
        return self.file == other.file and is_same_sheet and self.rows == other.rows


class Heads(BaseModel):
    """What was chosen while one column decided the head."""

    # The table of heads, and its number among the lookups.
    lookup: dict[str, Any] | None = None
    index: int = 0
    # By our column: the head, and the others that went with it.
    readings: dict[str, Reading] = {}
    # The constants that stayed. One comes back if the next table of heads has taken its place.
    constants: dict[str, Reading] = {}


class TableChoices(BaseModel):
    place: Place
    headings: list[str]
    # By our column, and then by the headings that it was read from.
    readings: dict[str, dict[str, Reading]] = {}
    # By the heading that decided the head, or "" for none.
    heads: dict[str, Heads] = {}
    # By heading: its meanings in the boxes in which the user chose them, where that is not their usual order.
    boxes: dict[str, list[str]] = {}


class FormerEntry(BaseModel):
    place: Place
    # Its number in its list, if it stood in one.
    index: int | None
    # The entry, by itself.
    text: str
    # The sheet and the headings that it found.
    found: list[str] = []
    # Whether other tables of its file were still read.
    had_neighbours: bool = False
    # Whether the user chose not to read it. Otherwise the table is now read in another way.
    is_left_out: bool = False


def found_by(table: AccountTable) -> list[str]:
    """See `FormerEntry.found`. Empty if the table cannot be read."""
    return [table.layout.table.sheet or "", *table.layout.headings] if table.is_readable else []


class FormerLookup(BaseModel):
    joined_to: Place
    lookup: dict[str, Any]
    index: int
    # By our column: those that it gave.
    readings: dict[str, Reading]
    gave_heads: bool
    is_left_out: bool = False


class Arrival(BaseModel):
    """An entry as it was when its table was first read in this way. What differs from it is the user's choice."""

    place: Place
    entry: Entry


class SetAside(BaseModel):
    tables: list[TableChoices] = []
    entries: list[FormerEntry] = []
    lookups: list[FormerLookup] = []
    arrivals: list[Arrival] = []

    @classmethod
    def of(cls, folder: Folder) -> Self:
        """A record that is missing or damaged holds nothing."""
        try:
            return cls.model_validate_json(folder.content(FILE))
        except ValidationError:
            return cls()

    def as_files(self) -> dict[str, bytes]:
        return {FILE: self.model_dump_json(indent=1, exclude_defaults=True).encode()}

    def choices_of(self, table: AccountTable) -> TableChoices:
        """A table takes over the record of one with the same headings that is no longer read, as last month's."""
        place = Place.of(table)
        headings = table.layout.headings
        in_use = [Place.of(other) for other in every_table(table.folder)]
        own = [choices for choices in self.tables if choices.place == place]
        inherited = [
            choices
            for choices in self.tables
            if choices.place not in in_use and choices.place.under == place.under and choices.headings == headings
        ]
        choices = next(iter(own + inherited), None)
        if choices is None:
            choices = TableChoices(place=place, headings=headings)
            self.tables.append(choices)
        choices.place = place
        choices.headings = headings
        return choices

    def keep_entry(self, entry: FormerEntry) -> None:
        self.forget(entry)
        self.entries.append(entry)

    def entry_for(self, table: AccountTable) -> FormerEntry | None:
        """One for the same place, or one that found the same headings there without being told where they are."""
        place = Place.of(table)
        found = found_by(table)
        same = [entry for entry in self.entries if entry.place == place]
        alike = [
            entry
            for entry in self.entries
            if found and entry.found == found and entry.place.under == place.under and entry.place.is_same_rows(place)
        ]
        return next(iter(same + alike), None)

    def forget(self, former: FormerEntry) -> None:
        self.entries = [entry for entry in self.entries if entry.place != former.place]

    def note_arrival(self, place: Place, entry: Entry) -> None:
        self.arrivals = [other for other in self.arrivals if other.place != place] + [Arrival(place=place, entry=entry)]

    def on_arrival(self, place: Place) -> Entry | None:
        return next((arrival.entry for arrival in self.arrivals if arrival.place == place), None)
