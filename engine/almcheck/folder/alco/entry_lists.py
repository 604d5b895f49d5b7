"""A list in the policy whose entries each have one form: the sources of funding, and the reverse stresses.

Only what the user changed is touched, so the rest keeps its layout and comments.
"""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, ClassVar

from almcheck.folder.own_tables.table import rules_of
from almcheck.folder.policy_lists import new_id, save_policy
from almcheck.folder.project import Folder
from almcheck.folder.stresses.parts import Part, part_of, with_changed_part
from almcheck.folder.stresses.values import Values, given
from almcheck.folder.yaml_edits import YamlText
from almcheck.folder.yaml_values import as_written
from almcheck.intake.source import as_list
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.yamlfile import Document
from almcheck.rulebook.loading import checked_policy

_GONE = Fault("", Message("This entry is no longer in the policy"), Message("Go back to the list."))


@dataclass(frozen=True)
class EntryList(ABC):
    folder: Folder
    # The list's key in the policy.
    KEY: ClassVar[str]
    # The keys of an entry, other than the rows that it chooses, each with what the page calls it.
    LABELS: ClassVar[dict[str, str]]
    # It begins the id of an entry whose title cannot.
    NOUN: ClassVar[str]

    @abstractmethod
    def entry_from(self, draft: Part, values: Values) -> dict[str, Any]:
        """As the policy writes it, but for its id and title. What cannot be read leaves a fault in `values`."""

    def reasons_to_keep(self, name: str) -> Iterator[Fault]:
        """Why the entry with this id cannot go."""
        return iter(())

    def taken_ids(self) -> list[str]:
        return self.ids

    def as_the_policy_has_it(self, before: Part, after: Part) -> Part:
        """`after`, in which a value that was only spelt differently is spelt as before."""
        return after

    @property
    def written(self) -> list[Any]:
        """As the policy has them, however faulty."""
        return list(as_list(self.folder.policy.at((self.KEY,))) or ())

    @property
    def drafts(self) -> list[Part]:
        return [part_of(as_written(entry), self.LABELS, place) for place, entry in enumerate(self.written)]

    @property
    def ids(self) -> list[str]:
        return [draft.values["id"] for draft in self.drafts]

    def title_at(self, place: int) -> str:
        values = self.drafts[place].values
        return values["title"] or values["id"] or str(place + 1)

    def faults_at(self, place: int, entry: Any = None) -> list[Fault]:
        """What a check would refuse in one entry, or in `entry` if that stood there. Keys are those within it."""
        entries = self.written
        if entry is not None:
            entries[place : place + 1] = [entry]
        try:
            checked_policy(Document("", {self.KEY: entries}, {}), rules_of(self.folder))
        except Refusal as refusal:
            own = [fault for fault in refusal.faults if f"{fault.key}.".startswith(f"{self.KEY}.{place}.")]
            return [replace(fault, file="", line=None, key=".".join(str(fault.key).split(".")[2:])) for fault in own]
        return []

    def place_of(self, fault: Fault) -> tuple[int, str] | None:
        """The place of the entry in which a run's fault lies, and the key within it."""
        section, _, rest = (fault.key or "").partition(".")
        place, _, within = rest.partition(".")
        if section != self.KEY or Path(fault.file) != Path(self.folder.policy.name):
            return None
        index = int(place) if place.isdecimal() else 0
        return (index, within) if index < len(self.written) else None

    def place_named(self, key: str) -> tuple[int, str] | None:
        """Likewise for a setting, which calls an entry by its id."""
        for place, name in enumerate(self.ids):
            for within in ("", *self.LABELS):
                if key == f"{self.KEY}.{name}.{within}".removesuffix("."):
                    return place, within
        return None

    def save(self, place: int | None, draft: Part) -> None:
        """With no place, the entry is a new one. An entry keeps its id, so that it can be followed over time."""
        self._refuse_if_gone(place)
        at = len(self.written) if place is None else place
        before = None if place is None else self.drafts[place]
        title = draft.values["title"]
        name = draft.values["id"]
        if not name or name in self.ids[:at] + self.ids[at + 1 :]:
            name = new_id(title, self.NOUN, self.taken_ids())
        values = Values(rules_of(self.folder))
        if not title and (not before or before.values["title"]):
            values.refuse("title", Message("this has no value"), Message("Say in a few words what it is."))
        entry = given({"id": name, "title": title or None, **self.entry_from(draft, values)})
        if faults := values.faults or self.faults_at(at, entry):
            raise Refusal(*faults)
        policy = self._in_a_list()
        loc = (self.KEY, at)
        if before and isinstance(policy.at(loc), dict):
            after = self.as_the_policy_has_it(before, replace(draft, values=draft.values | {"id": name}))
            policy = with_changed_part(policy, loc, before, after, entry)
        # A fault that no control shows, such as a misspelt key, goes when the entry becomes just what its form shows.
        if not isinstance(policy.at(loc), dict) or self.faults_at(at, policy.at(loc)):
            policy = policy.put(loc, entry)
        save_policy(self.folder, policy)

    def remove(self, place: int) -> None:
        self._refuse_if_gone(place)
        if faults := list(self.reasons_to_keep(self.ids[place])):
            raise Refusal(*faults)
        save_policy(self.folder, self._in_a_list().put((self.KEY, place), None))

    def move_down(self, place: int) -> None:
        """It changes places with the next."""
        self._refuse_if_gone(place)
        self._refuse_if_gone(place + 1)
        save_policy(self.folder, self.folder.policy.swapped((self.KEY,), place))

    def _in_a_list(self) -> YamlText:
        """The policy. A lone entry that was written without its dash, which a check refuses, is put in a list."""
        return self.folder.policy.put((self.KEY,), self.written or None)

    def _refuse_if_gone(self, place: int | None) -> None:
        if place is not None and place not in range(len(self.written)):
            raise Refusal(_GONE)
