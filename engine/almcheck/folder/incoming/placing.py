"""The name under which a new file is kept, where the settings would read it by that name alone.

A file that came with the name of an awaited one keeps it only if it is that one. A file joins a pattern, such as
branches/*.csv, only if it has its columns and repeats none of its files. Any other is kept out of their way.
"""

import os
from dataclasses import dataclass, field, replace
from pathlib import Path

from almcheck.folder.incoming.matching import contending, likeliest, possible_pairs
from almcheck.folder.incoming.names import fits_pattern
from almcheck.folder.incoming.shapes import read_shapes, shapes_of
from almcheck.folder.incoming.slots import Slot, is_pattern
from almcheck.folder.incoming.versions import Reason, counted_in, rivals_of
from almcheck.folder.periods.versions import digest
from almcheck.folder.project import Folder
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal

_MOST_NUMBERS = 1_000


@dataclass
class Placing:
    """For one drop. `slots` are as they stood before it."""

    folder: Folder
    slots: list[Slot]
    # The file or the pattern that the user has said the drop is for.
    instead_of: str | None = None
    # The files that have joined a pattern.
    members: list[str] = field(default_factory=list)

    def __post_init__(self) -> None:
        self._patterns = [slot for slot in self.slots if is_pattern(self.folder, slot.file)]
        self._awaited = [slot for slot in self.slots if slot.is_awaited and slot not in self._patterns]

    def name_for(self, free_name: str, sent_as: str, content: Path) -> str:
        """`free_name` is the first that no file has. `content` is the file, which is not yet in its place."""
        namesakes = [slot for slot in self._awaited if slot.file.casefold() == free_name.casefold()]
        if not namesakes and not self._patterns:
            return free_name
        wanted = self._wanted_for(sent_as, content)
        came_with_the_name = self.instead_of or sent_as.casefold() == free_name.casefold()
        if came_with_the_name and wanted in {slot.file for slot in namesakes}:
            return wanted
        for slot in self._patterns:
            if slot.file == wanted and (name := self._as_member(slot, sent_as, content)):
                self.members.append(name)
                return name
        return self._out_of_the_way(free_name)

    def _wanted_for(self, sent_as: str, content: Path) -> str | None:
        """The one file or pattern that it is for, if that is clear."""
        if self.instead_of:
            self._refuse_unless_a_table(sent_as, content)
            return self.instead_of
        files = set()
        for shape in shapes_of(content):
            best = likeliest(contending(possible_pairs(self.slots, [(sent_as, shape)])))
            if len({pair.slot.file for pair in best}) == 1 and best[0].is_convincing:
                files.add(best[0].slot.file)
        namesake = next((file for file in files if file.casefold() == sent_as.casefold()), None)
        return namesake or (files.pop() if len(files) == 1 else None)

    def _refuse_unless_a_table(self, sent_as: str, content: Path) -> None:
        try:
            read_shapes(content)
        except Refusal as refusal:
            raise Refusal(*(replace(fault, file=sent_as) for fault in refusal.faults)) from None

    def _as_member(self, slot: Slot, sent_as: str, content: Path) -> str | None:
        """A name that the pattern matches. None if the file may be a version of one that it matches already."""
        parents, slash, pattern = slot.file.replace("**/", "").rpartition("/")
        name = sent_as
        if not fits_pattern(sent_as, pattern):
            if not slot.is_awaited:
                return None
            name = pattern.replace("*", sent_as.partition(".")[0], 1).replace("*", "")
        name = parents + slash + name
        is_replacement = self.instead_of and not slot.is_awaited
        if is_replacement or any(sign in name for sign in "*?") or self.folder.path(name).exists():
            return None
        if not fits_pattern(name, slot.file):
            return None
        members = list(counted_in(self.folder, [replace(slot, is_awaited=False)]))
        for rival in rivals_of(sent_as, digest(content), shapes_of(content), None, members):
            is_only_named_alike = rival.reason == Reason.LIKE_NAME and rival.file in self.members
            if rival.reason != Reason.CANNOT_TELL and not is_only_named_alike:
                return None
        return name

    def _out_of_the_way(self, name: str) -> str:
        """A file's ending plays no part in how it is read, so one more can put it beyond even *.csv."""
        stem, dot, ending = name.partition(".")
        for number in range(1, _MOST_NUMBERS):
            numbered = name if number == 1 else f"{stem}-{number}{dot}{ending}"
            for candidate in (numbered, f"new {numbered}", f"{numbered}.new"):
                is_awaited = any(slot.file.casefold() == numbered.casefold() for slot in self._awaited)
                is_matched = any(fits_pattern(candidate, slot.file) for slot in self._patterns)
                if not (is_awaited or is_matched or os.path.lexists(self.folder.root / candidate)):
                    return candidate
        raise Refusal(
            Fault(name, Message("a file cannot have this name here"), Message("Rename it, and add it again."))
        )
