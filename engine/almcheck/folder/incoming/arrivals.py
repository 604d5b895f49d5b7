"""Takes in the files of one drop, and puts each to use if it is clear what it is for. Any other waits for an answer."""

from collections.abc import Mapping, Sequence
from contextlib import closing
from typing import IO

from almcheck.folder.files import NO_TABLES, held, likely_role, take_in
from almcheck.folder.incoming import memory
from almcheck.folder.incoming.archives import MOST_FILES, Sent, too_many_files, unpacked
from almcheck.folder.incoming.awaited import moves_for_skipped
from almcheck.folder.incoming.drafts import Draft
from almcheck.folder.incoming.listing import rivals_among, section_for
from almcheck.folder.incoming.matching import likeliest, possible_pairs
from almcheck.folder.incoming.memory import Answers, note_in_use, note_replaced, replaced_files
from almcheck.folder.incoming.moves import Move, moves_into
from almcheck.folder.incoming.names import is_numbered, plain_name, without_folders
from almcheck.folder.incoming.next_files import moves_to_awaited
from almcheck.folder.incoming.placing import Placing
from almcheck.folder.incoming.replacing import moves_for
from almcheck.folder.incoming.shapes import Shape, likeness, shapes_of, shared_accounts
from almcheck.folder.incoming.slots import Slot, files_named, slots_of
from almcheck.folder.incoming.versions import counted_as, counted_in
from almcheck.folder.project import Folder
from almcheck.folder.roles import assign, save_replacements
from almcheck.ladder.reading import gathered
from almcheck.model.refusal import Faults

# Tables whose headings are less alike than this are not versions of one file, whatever they are called.
_UNLIKE = 0.3


def add_files(folder: Folder, files: Sequence[tuple[str, IO[bytes]]], instead_of: str | None = None) -> list[str]:
    """Gives the names that they have here. A file that is refused does not keep the others out."""
    if len(files) > MOST_FILES:
        raise too_many_files()
    faults = Faults()
    sent: list[Sent] = []
    for name, content in files:
        with gathered(faults):
            sent += unpacked(name, content, folder.root)
    if len(sent) > MOST_FILES:
        raise too_many_files()
    had_started = folder.started
    slots = slots_of(folder, folder.settings) if had_started else []
    in_use = {name for slot in slots for name in files_named(folder, slot.file)}
    placing = Placing(folder, slots, instead_of)
    # By the name that each file has here, the name that it came with.
    names: dict[str, str] = {}
    for file in _originals_first(sent):
        with gathered(faults), closing(file.open()) as content:
            names[take_in(folder, file.name, content, placing.name_for)] = without_folders(file.name)
    new = {name: sent_as for name, sent_as in names.items() if name not in placing.members}
    if had_started:
        _put_to_use(folder, slots, new, in_use, instead_of, faults)
    else:
        _supersede_namesakes(folder, new)
    faults.refuse_if_any()
    return list(names)


def match_with_awaited(folder: Folder, names: Sequence[str]) -> None:
    """For files that lay in the folder before it began to await them."""
    slots = slots_of(folder, folder.settings)
    save_replacements(Draft(folder, folder.alm), moves_to_awaited(folder, slots, names, []))


def _originals_first(sent: Sequence[Sent]) -> list[Sent]:
    """As they came, except that "FD (1).csv" follows "FD.csv"."""
    first_places: dict[str, int] = {}
    for file in sent:
        first_places.setdefault(plain_name(file.name), len(first_places))
    return sorted(sent, key=lambda file: (first_places[plain_name(file.name)], len(file.name)))


def _supersede_namesakes(folder: Folder, new: Mapping[str, str]) -> None:
    """Before the start too, a file that comes with the name of an earlier one replaces it."""
    answers = memory.answers_of(folder)
    _note_superseded(folder, answers, new, [file.name for file in held(folder)])
    folder.save(files=memory.to_save(folder, memory.ANSWERS, answers))


def _note_superseded(folder: Folder, answers: Answers, new: Mapping[str, str], unused: Sequence[str]) -> None:
    replaced = replaced_files(folder, answers)
    standing = [name for name in unused if name not in new and name not in replaced]
    for name, sent_as in new.items():
        old = _namesake(sent_as, standing)
        if old and shapes_of(folder.path(name)) and not _is_another_table(shapes_of(folder.path(old)), folder, name):
            standing.remove(old)
            note_replaced(folder, answers, old, name)
        note_in_use(answers, name)


def _put_to_use(
    folder: Folder, slots: list[Slot], new: Mapping[str, str], in_use: set[str], instead_of: str | None, faults: Faults
) -> None:
    draft = Draft(folder, folder.alm)
    named = {slot.file for slot in slots}
    # Those that were kept under the name of an awaited file.
    made = [move for name in new if name not in in_use for move in _moves_of_awaited(folder, slots, name)]
    left = [name for name in new if name not in in_use and name not in named and not name.lower().endswith(NO_TABLES)]
    if instead_of and instead_of not in new:
        for name in list(new)[:1]:
            with gathered(faults):
                made += moves_for(draft, instead_of, name)
            left = [other for other in left if other != name]
    for name in list(left):
        old = _namesake(new[name], sorted(in_use - {move.slot.file for move in made}))
        if old and _is_next_version(folder, slots, old, name):
            left.remove(name)
            with gathered(faults):
                made += moves_for(draft, old, name)
    made += moves_to_awaited(folder, slots, left, made)
    left = [name for name in left if name not in {move.file for move in made}]
    unused = [file.name for file in held(folder) if not file.places]
    _note_superseded(folder, draft.answers, {name: new[name] for name in new if name not in in_use}, unused)
    with gathered(faults):
        save_replacements(draft, made)
    with gathered(faults):
        _add(folder.afresh(), left)


def _moves_of_awaited(folder: Folder, slots: Sequence[Slot], name: str) -> list[Move]:
    its_slots = [slot for slot in slots if slot.is_awaited and slot.file == name]
    return moves_into(folder, its_slots, name) if its_slots else []


def _namesake(sent_as: str, names: Sequence[str]) -> str | None:
    """The file that has this name, perhaps with a number.

    Several that differ only by a number are the branches of one lender, and not versions of one file.
    """
    alike = [name for name in names if is_numbered(name, sent_as)]
    exact = [name for name in alike if without_folders(name).casefold() == sent_as.casefold()]
    found = exact or alike
    return found[0] if len(found) == 1 else None


def _is_next_version(folder: Folder, slots: Sequence[Slot], old: str, new: str) -> bool:
    """A file that has another's name replaces it, unless its columns or its accounts show it to be something else."""
    tables = [(new, shape) for shape in shapes_of(folder.path(new))]
    own = [slot for slot in slots if old in files_named(folder, slot.file)]
    best = [pair for table in tables for pair in likeliest(possible_pairs(slots, [table]))]
    if any(pair.slot in own for pair in best):
        return True
    if any(pair.is_convincing for pair in best):
        return False
    return not _is_another_table(shapes_of(folder.path(old)), folder, new)


def _is_another_table(old: Sequence[Shape], folder: Folder, new: str) -> bool:
    """A file that could not be made out may be the faulty version of anything."""
    pairs = [
        (before, after)
        for before in old
        for after in shapes_of(folder.path(new))
        if before.usual_amount and after.usual_amount
    ]
    return bool(pairs) and not any(
        likeness(before.layout, after.layout) >= _UNLIKE or shared_accounts(before, after) for before, after in pairs
    )


def _add(folder: Folder, names: Sequence[str]) -> None:
    """Each file that is plainly new gets the role that it seems to have."""
    if not names:
        return
    counted = list(counted_in(folder, slots_of(folder, folder.settings)))
    draft = Draft(folder, folder.alm)
    resumed: list[Move] = []
    roles: dict[str, str] = {}
    for name in names:
        role, _ = likely_role(folder.path(name))
        if rivals_among(folder, name, counted):
            continue
        if made := moves_for_skipped(draft, name):
            resumed += made
        elif role:
            roles[name] = role
        counted += counted_as(folder, name, section_for(role))
    save_replacements(draft, resumed)
    assign(folder.afresh(), roles)
