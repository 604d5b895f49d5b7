"""Says which awaited file each new file is, where that is clear."""

from collections.abc import Iterator, Sequence

from almcheck.folder.incoming.matching import Pair, contending, possible_pairs, settled
from almcheck.folder.incoming.memory import hash_of
from almcheck.folder.incoming.moves import Move
from almcheck.folder.incoming.names import are_alike
from almcheck.folder.incoming.shapes import shapes_of, sheet_of
from almcheck.folder.incoming.slots import Slot, files_named
from almcheck.folder.incoming.versions import Counted, Reason, counted_in, rivals_of
from almcheck.folder.project import Folder


def moves_to_awaited(folder: Folder, slots: Sequence[Slot], names: Sequence[str], made: Sequence[Move]) -> list[Move]:
    """`slots` are as they stood before the drop, and `made` are the moves that it has led to already."""
    taken = {move.slot.place for move in made}
    slots = [slot for slot in slots if slot.place not in taken]
    # A pattern that some of this drop's files have joined is no longer awaited.
    slots = [slot for slot in slots if not (slot.is_awaited and files_named(folder, slot.file))]
    if not any(slot.is_awaited for slot in slots):
        return []
    tables = [(name, shape) for name in names for shape in shapes_of(folder.path(name))]
    counted = [*counted_in(folder, [slot for slot in slots if not slot.is_awaited]), *_counted(folder, made)]
    found: list[Move] = []
    for pair in settled(contending(possible_pairs(slots, tables))):
        if pair.slot.is_awaited and pair.is_convincing and not _may_be_a_copy(folder, pair, counted):
            found.append(Move(pair.slot, pair.file, pair.shape))
            counted += _counted(folder, found[-1:])
    return _with_other_sheets(slots, found)


def _counted(folder: Folder, made: Sequence[Move]) -> Iterator[Counted]:
    return (Counted(move.file, move.slot.section, move.shape, hash_of(folder, move.file)) for move in made)


def _may_be_a_copy(folder: Folder, pair: Pair, counted: Sequence[Counted]) -> bool:
    """A second copy of one branch's file has the columns of the next branch's too, and is the last that fits them."""
    reasons = {rival.reason for rival in rivals_of(pair.file, hash_of(folder, pair.file), [pair.shape], None, counted)}
    if Reason.SAME_BYTES in reasons:
        return True
    if Reason.SHARED_ACCOUNTS in reasons and not pair.has_its_accounts:
        return True
    is_named_like_another = any(other.file != pair.file and are_alike(pair.file, other.file) for other in counted)
    has_only_its_accounts = pair.has_its_accounts and Reason.SHARED_ACCOUNTS not in reasons
    is_of_one_layout = any(
        other.shape and other.shape.layout == pair.shape.layout for other in counted if other.file != pair.file
    )
    return is_named_like_another and is_of_one_layout and not (pair.file_name or has_only_its_accounts)


def _with_other_sheets(slots: Sequence[Slot], found: Sequence[Move]) -> list[Move]:
    """A workbook brings along the other entries of the one that it follows, even if their sheets are in doubt."""
    made = list(found)
    for move in found:
        if not move.shape or len(shapes_of(move.shape.path)) < 2:
            continue
        for slot in slots:
            if slot.file == move.slot.file and all(slot is not other.slot for other in made):
                namesake = sheet_of(move.shape.path, slot.sheet) if slot.sheet else None
                is_taken = any(other.shape is namesake for other in made)
                made.append(Move(slot, move.file, None if is_taken else namesake))
    return made
