"""Points a slot's entries at a new file, and carries over what was true of the old one alone: sheet, rows and unit."""

from collections.abc import Sequence
from dataclasses import dataclass

from almcheck.folder.incoming.drafts import Draft
from almcheck.folder.incoming.matching import Pair, likeliest, possible_pairs, settled
from almcheck.folder.incoming.memory import Basis, Notice
from almcheck.folder.incoming.notices import about_heading, notice
from almcheck.folder.incoming.renaming import by_its_place, by_its_words
from almcheck.folder.incoming.row_ranges import carried_heading_rows, carried_range
from almcheck.folder.incoming.shapes import Shape, shapes_of, sheet_of
from almcheck.folder.incoming.slots import Slot, Use
from almcheck.folder.project import SETTINGS, Folder, signature, spelt_in_full
from almcheck.intake.source import Lookup, Source, folded
from almcheck.model.notation.words import key

# A usual amount that grows or shrinks so many times over is in another unit.
_JUMP = 30


@dataclass(frozen=True)
class Move:
    """The slot's `shape` is the old table, if that is still to be seen. `shape` is None if no sheet could be found."""

    slot: Slot
    file: str
    shape: Shape | None
    # Whether the slot's file stays in use, and only its reading is copied.
    is_copy: bool = False

    @property
    def sheet(self) -> str | None:
        """As its entries will name it."""
        if not self.shape:
            return self.slot.sheet
        is_same = folded(self.slot.sheet or "") == folded(self.shape.sheet or "")
        finds_itself = not self.slot.sheet and len(shapes_of(self.shape.path)) == 1
        return self.slot.sheet if is_same or finds_itself else self.shape.sheet


def moves_into(folder: Folder, slots: Sequence[Slot], file: str) -> list[Move]:
    """Finds each slot's table in the file that replaces theirs: by its columns, and failing that by its name."""
    path = folder.path(file)
    namesakes = {slot: sheet_of(path, slot.sheet) if slot.sheet else None for slot in slots}
    shapes = list(dict.fromkeys([*shapes_of(path), *filter(None, namesakes.values())]))
    pairs = possible_pairs(slots, [(file, shape) for shape in shapes])
    found = {pair.slot: pair.shape for pair in settled(pairs)}
    for slot in slots:
        free = [shape for shape in shapes if shape not in found.values()]
        if slot not in found and (shape := _all_that_is_left(slot, namesakes[slot], free, pairs, len(slots))):
            found[slot] = shape
    return [Move(slot, file, found.get(slot)) for slot in slots]


def _all_that_is_left(
    slot: Slot, namesake: Shape | None, free: list[Shape], pairs: list[Pair], slots: int
) -> Shape | None:
    if namesake in free:
        return namesake
    if slots > 1:
        return None
    best = likeliest(pairs)
    if len(best) == 1:
        return best[0].shape
    is_of_one_table = len(free) == 1 and (free[0].sheet is None or not slot.sheet or any(map(free[0].has, slot.named)))
    return free[0] if is_of_one_table else None


def make(draft: Draft, move: Move, old: Basis) -> None:
    notices = []
    if move.slot.sheet and not move.shape:
        notices.append(notice("sheet_lost", old=move.slot.sheet))
    elif move.slot.sheet and move.sheet and move.sheet != move.slot.sheet:
        notices.append(notice("sheet_renamed", old=move.slot.sheet, new=move.sheet))
    draft.point_out(move.file, None, notices)
    for use in move.slot.uses:
        if move.file != use.entry.file:
            _put(draft, use, "file", move.file)
        if move.sheet != use.entry.sheet:
            _put(draft, use, "sheet", move.sheet)
        if move.shape:
            notices = _carry_unit(draft, use, old, move.shape, move.slot.is_awaited)
            if isinstance(use.entry, Lookup):
                notices += _carry_keys(draft, use, use.entry, old, move.shape)
            else:
                notices += _carry_rows(draft, use, use.entry, move, old)
            draft.point_out(move.file, move.sheet, notices)


def _carry_unit(draft: Draft, use: Use, old: Basis, new: Shape, is_next_periods: bool) -> list[Notice]:
    """A unit that the file states is followed. One that the user gave to a file that states none stays."""
    unless_given = (use.source.unit if isinstance(use.entry, Lookup) else None) or draft.folder.settings.unit
    before = use.entry.unit or unless_given
    now: str = before
    if new.unit and new.unit != old.unit:
        now = new.unit
    elif old.unit and not new.unit:
        # A correction may take out a wrong unit. A later period's amounts of the same size are in the same unit.
        is_as_large = is_next_periods and not _has_jumped(old.usual_amount, new.usual_amount)
        if before != old.unit or is_as_large or new.unit_in_doubt:
            return [notice("unit_unstated", unit=before)]
        now = "rupees"
    if now != before:
        _put(draft, use, "unit", None if now == "rupees" == unless_given else now)
        return [notice("unit_changed", old=before, new=now)]
    is_same_unit = old.unit == new.unit
    return (
        [notice("amounts_jumped", unit=now)] if is_same_unit and _has_jumped(old.usual_amount, new.usual_amount) else []
    )


def _has_jumped(before: float, now: float) -> bool:
    return bool(before and now) and not 1 / _JUMP < now / before < _JUMP


def _carry_rows(draft: Draft, use: Use, source: Source, move: Move, old: Basis) -> list[Notice]:
    assert move.shape
    notices = []
    if written := str(draft.alm.at((*use.loc, "heading_rows")) or ""):
        heading_rows = carried_heading_rows(written, move.slot.shape, move.shape)
        if heading_rows != written:
            _put(draft, use, "heading_rows", heading_rows)
            notices.append(notice("headings_moved"))
    if source.rows:
        rows, said = carried_range(source, move.slot.shape, old.length, move.shape)
        if _was_set_for_it(draft.folder, move):
            rows = source.rows
            said = notice("rows_kept", old=source.rows)
        _put(draft, use, "rows", rows)
        notices.append(said)
    return notices


def _was_set_for_it(folder: Folder, move: Move) -> bool:
    """Whether the settings have been saved since a file was corrected by hand, so that they may be meant for it."""
    is_by_hand = move.file == move.slot.file and not move.slot.shape
    return is_by_hand and signature(folder.path(SETTINGS))[2] > signature(folder.path(move.file))[2]


def _carry_keys(draft: Draft, use: Use, lookup: Lookup, old: Basis, new: Shape) -> list[Notice]:
    """The headings that a lookup's entry names in the lookup itself."""
    free = [heading for heading in new.headings if key(heading) not in map(key, old.headings)]
    notices = []

    def successor(heading: str) -> str:
        if new.has(heading):
            return heading
        about = (heading, old.headings, new.headings, free)
        in_its_table = next(
            (ours for ours, theirs in lookup.pairs.items() if theirs == heading and new.has(ours)), None
        )
        now = in_its_table or by_its_words(*about) or by_its_place(*about)
        notices.append(about_heading(heading, now))
        return now or heading

    for name, pairs in (("key", lookup.pairs), ("take", lookup.taken or {})):
        renamed = {ours: successor(theirs) for ours, theirs in pairs.items()}
        if renamed != pairs:
            _put(draft, use, name, renamed)
    return notices


def _put(draft: Draft, use: Use, name: str, value: object) -> None:
    draft.alm = spelt_in_full(spelt_in_full(draft.alm, use.loc[:-2]) if "lookups" in use.loc else draft.alm, use.loc)
    draft.alm = draft.alm.put((*use.loc, name), value)
