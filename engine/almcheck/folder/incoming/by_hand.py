"""Finds the files that have been written over in the folder itself, since the page last looked at them."""

from collections.abc import Sequence
from contextlib import suppress

from almcheck.folder.incoming.drafts import PROPOSED_SECTIONS, Draft
from almcheck.folder.incoming.memory import hash_of
from almcheck.folder.incoming.moves import Move, moves_into
from almcheck.folder.incoming.shapes import Shape, shapes_of
from almcheck.folder.incoming.slots import LOOKUP, Slot, Use, basis_for, place_of, shape_in, slots_of, uses_of
from almcheck.folder.periods.latest_run import latest
from almcheck.folder.periods.listing import period_before
from almcheck.folder.project import Folder
from almcheck.intake.settings import UNDECIDED
from almcheck.model.refusal import Refusal


def changed_by_hand(draft: Draft, but_for: Sequence[Move]) -> list[Move]:
    folder = draft.folder
    passed_over = {name for move in but_for for name in (move.file, move.slot.file)}
    names = [
        name
        for name, hashes in _last_seen(draft).items()
        if name not in passed_over and (now := hash_of(folder, name)) and hashes != {now}
    ]
    found = []
    for name in names:
        slots = slots_of(folder, draft.settings, only=[name])
        for slot in slots:
            slot.shape = _as_last_seen(folder, slot)
        if shapes_of(folder.path(name)):
            found += moves_into(folder, slots, name)
    return found


def _last_seen(draft: Draft) -> dict[str, set[str]]:
    """The hash that each file had when it was last looked at. A blank one has never been, and is due a look."""
    folder = draft.folder
    hashes: dict[str, set[str]] = {}
    unrecorded: list[Use] = []
    for use in uses_of(draft.settings):
        if basis := basis_for(draft.bases, place_of(use.entry.file, use.entry.sheet)):
            hashes.setdefault(use.entry.file, set()).add(basis.sha256)
        elif use.section != LOOKUP:
            unrecorded.append(use)
    read = _read_by_last_run(folder) if unrecorded else {}
    for use in unrecorded:
        if _holds_undecided(draft.alm.at(use.loc)) and use.section in PROPOSED_SECTIONS:
            hashes.setdefault(use.entry.file, {""})
        elif use.entry.file in read:
            hashes.setdefault(use.entry.file, {read[use.entry.file]})
    return hashes


def _read_by_last_run(folder: Folder) -> dict[str, str]:
    with suppress(Refusal):
        if run := latest(folder):
            return {file.file: file.sha256 for file in run.results.inputs}
    return {}


def _holds_undecided(data: object) -> bool:
    return any(map(_holds_undecided, data.values())) if isinstance(data, dict) else data == UNDECIDED


def _as_last_seen(folder: Folder, slot: Slot) -> Shape | None:
    """The old table is gone, unless it was that of the period before."""
    before = period_before(folder)
    if before and slot.basis and hash_of(before, slot.file) == slot.basis.sha256:
        return shape_in(before, slot)
    return None
