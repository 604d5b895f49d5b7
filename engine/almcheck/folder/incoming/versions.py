"""Whether a file that is not in use may be another version of one that is. If so, only the user can say."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import IntEnum

from almcheck.folder.incoming.awaited import LISTS
from almcheck.folder.incoming.memory import hash_of
from almcheck.folder.incoming.names import are_alike
from almcheck.folder.incoming.shapes import (
    LIKE_LAYOUT,
    SAME_LAYOUT,
    Shape,
    likeness,
    shapes_of,
    share_of_accounts,
    shared_accounts,
)
from almcheck.folder.incoming.slots import LOOKUP, REGISTERS, Slot, files_named, shape_at
from almcheck.folder.project import Folder
from almcheck.model.messages import Message
from almcheck.model.wording import grouped

# Tables whose columns are only this much alike are still versions, if most of their accounts are the same.
_LOOSELY_ALIKE = 0.4
_MOST_RIVALS = 5
_SECTION_OF_KIND = {"ledger": "trial_balance", "schedule": "cash_flows"}


class Reason(IntEnum):
    """The most telling first."""

    SAME_BYTES = 1
    SHARED_ACCOUNTS = 2
    AWAITED = 3
    LIKE_NAME = 4
    ONLY_ONE = 5
    CANNOT_TELL = 6


@dataclass(frozen=True)
class Counted:
    """A table that is in use, or that will be once the folder is started."""

    file: str
    section: str
    shape: Shape | None
    sha256: str
    # Its slot, if the file is awaited.
    awaited: Slot | None = None


@dataclass(frozen=True)
class Rival:
    file: str
    reason: Reason
    # Whether a second table of its kind can be read beside it.
    allows_another: bool
    is_awaited: bool = False
    accounts: int = 0

    @property
    def why(self) -> str:
        file = self.file
        return {
            Reason.SAME_BYTES: Message("It is the same as {file}, byte for byte.", file=file),
            Reason.SHARED_ACCOUNTS: Message(
                "Account numbers that are in {file} too: {count}.", file=file, count=grouped(self.accounts, 0)
            ),
            Reason.AWAITED: Message("It may be this period's {file}.", file=file),
            Reason.LIKE_NAME: Message("Its name is like that of {file}.", file=file),
            Reason.ONLY_ONE: Message("It holds what {file} holds, and only one such table is read.", file=file),
            Reason.CANNOT_TELL: Message(
                "It has the columns of {file}, and nothing shows whether it repeats its rows.", file=file
            ),
        }[self.reason]


def counted_in(folder: Folder, slots: Sequence[Slot]) -> Iterator[Counted]:
    """Each file of a pattern counts by itself."""
    for slot in slots:
        if slot.is_awaited:
            yield Counted(slot.file, slot.section, slot.shape, "", slot)
        for name, path in files_named(folder, slot.file).items() if not slot.is_awaited else ():
            yield Counted(name, slot.section, shape_at(path, slot), hash_of(folder, name))


def counted_as(folder: Folder, file: str, section: str | None) -> list[Counted]:
    """A file that has no entry yet. `section` is None for accounts, a ledger or a lookup."""
    sha256 = hash_of(folder, file)
    shapes = [shape for shape in shapes_of(folder.path(file)) if section or shape.kind]
    return [Counted(file, section or _section_of(shape), shape, sha256) for shape in shapes]


def rivals_of(
    name: str, sha256: str, shapes: Sequence[Shape], section: str | None, others: Sequence[Counted]
) -> list[Rival]:
    """The files of which this one may be a version, the likeliest first. `section` is as for `counted_as`."""
    found: dict[str, Rival] = {}
    for other in others:
        rival = None if other.file == name else _rival(name, sha256, shapes, section, other)
        if rival and (other.file not in found or rival.reason < found[other.file].reason):
            found[other.file] = rival
    rivals = sorted(found.values(), key=lambda rival: (rival.reason, -rival.accounts))
    telling = [rival for rival in rivals if rival.reason < Reason.ONLY_ONE]
    return (telling or rivals)[:_MOST_RIVALS]


def _rival(name: str, sha256: str, shapes: Sequence[Shape], section: str | None, other: Counted) -> Rival | None:
    sections = {section or _section_of(shape) for shape in shapes if section or shape.kind}
    is_the_only_one = sections == {other.section} and other.section not in LISTS and section != "filed"

    def because(reason: Reason, accounts: int = 0) -> Rival:
        allows_another = not is_the_only_one and reason != Reason.ONLY_ONE and (section is None or section in LISTS)
        return Rival(other.file, reason, allows_another, other.awaited is not None, accounts)

    if other.awaited:
        may_be_it = any(map(other.awaited.fit, shapes)) or is_the_only_one or are_alike(name, other.file)
        return because(Reason.AWAITED) if may_be_it else None
    if sha256 == other.sha256:
        return because(Reason.SAME_BYTES)
    theirs = other.shape
    alike = [shape for shape in shapes if theirs and likeness(shape.layout, theirs.layout) >= SAME_LAYOUT]
    if theirs and other.section in REGISTERS:
        shared = max((_accounts_in_common(shape, theirs) for shape in shapes), default=0)
        if shared:
            return because(Reason.SHARED_ACCOUNTS, shared)
    if are_alike(name, other.file):
        return because(Reason.LIKE_NAME)
    if is_the_only_one or (alike and other.section == LOOKUP):
        return because(Reason.ONLY_ONE)
    have_accounts = theirs and all(len(shape.accounts) for shape in (theirs, *alike)) if alike else False
    if alike and other.section in LISTS and not (have_accounts and other.section in REGISTERS):
        return because(Reason.CANNOT_TELL)
    return None


def _accounts_in_common(shape: Shape, other: Shape) -> int:
    """A schedule, or a list of NPAs, names a register's accounts too. It has other columns, and is no version of it."""
    alike = likeness(shape.layout, other.layout)
    if shape.kind != other.kind or alike < _LOOSELY_ALIKE:
        return 0
    return shared_accounts(shape, other) if alike >= LIKE_LAYOUT or share_of_accounts(shape, other) > 0.5 else 0


def _section_of(shape: Shape) -> str:
    return _SECTION_OF_KIND.get(shape.kind, "positions")
