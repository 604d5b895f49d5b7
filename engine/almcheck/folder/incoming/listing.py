"""All that the first step shows of a folder's files, and the saving of the answers that it asks for."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from almcheck.folder.files import BOOK, INSTEAD_OF, UNUSED, HeldFile, held, likely_role
from almcheck.folder.incoming import memory
from almcheck.folder.incoming.awaited import Awaited, awaited_files
from almcheck.folder.incoming.drafts import Draft
from almcheck.folder.incoming.memory import Answers, answers_of, hash_of, note_in_use, note_replaced, replaced_files
from almcheck.folder.incoming.notices import News, news_of
from almcheck.folder.incoming.shapes import shapes_of
from almcheck.folder.incoming.siblings import Siblings, siblings_in
from almcheck.folder.incoming.slots import files_named, is_pattern, slots_of
from almcheck.folder.incoming.versions import Counted, Rival, counted_as, counted_in, rivals_of
from almcheck.folder.omissions import hashes_of_earlier_dates
from almcheck.folder.periods.journal import journal_of
from almcheck.folder.periods.listing import period_before
from almcheck.folder.project import Folder
from almcheck.folder.roles import assign
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal

# The answers to a question, beside INSTEAD_OF and a file's name.
FURTHER = "further"
SET_ASIDE = "set aside"


@dataclass(frozen=True)
class Question:
    """A file that is not counted until the user says whether it replaces another."""

    file: str
    rivals: list[Rival]

    @property
    def may_be_further(self) -> bool:
        return all(rival.allows_another for rival in self.rivals)


@dataclass
class Listing:
    files: list[HeldFile] = field(default_factory=list)
    questions: list[Question] = field(default_factory=list)
    # For each file that has been replaced, the one that is read in its place.
    replaced: dict[str, str] = field(default_factory=dict)
    awaited: list[Awaited] = field(default_factory=list)
    # The files that the user has said a period has none of.
    skipped: list[str] = field(default_factory=list)
    news: list[News] = field(default_factory=list)
    siblings: list[Siblings] = field(default_factory=list)
    # For each pattern, how many files it matches now, and how many it did in the period before.
    patterns: dict[str, tuple[int, int]] = field(default_factory=dict)


def listing_of(folder: Folder) -> Listing:
    answers = answers_of(folder)
    files = [file for file in held(folder) if not (folder.started and file.is_table_of_heads)]
    unused = {file.name for file in files if not file.places}
    replaced = {name: by for name, by in replaced_files(folder, answers).items() if name in unused}
    listing = Listing([file for file in files if file.name not in replaced], replaced=replaced)
    if folder.started:
        _add_for_a_book(listing, folder, answers)
    else:
        _add_before_the_start(listing, folder, answers)
    return listing


def _add_for_a_book(listing: Listing, folder: Folder, answers: Answers) -> None:
    slots = slots_of(folder, folder.settings)
    listing.awaited = awaited_files(folder)
    missing = {file.file for file in listing.awaited}
    listing.files = [file for file in listing.files if file.name not in missing]
    named = {slot.file for slot in slots}
    listing.skipped = list(
        dict.fromkeys(skipped.entry["file"] for skipped in answers.skipped if skipped.entry["file"] not in named)
    )
    listing.news = news_of(folder)
    listing.siblings = siblings_in(folder, slots)
    before = period_before(folder)
    for file in listing.files:
        if file.places and is_pattern(folder, file.name):
            earlier = files_named(before, file.name) if before else {}
            listing.patterns[file.name] = (len(files_named(folder, file.name)), len(earlier))
    unused = [file.name for file in listing.files if not file.places and not _is_set_aside(folder, answers, file.name)]
    if unused:
        counted = list(counted_in(folder, slots))
        served = hashes_of_earlier_dates(folder) - {other.sha256 for other in counted}
        added_here = journal_of(folder).own_files
        for name in unused:
            rivals = rivals_among(folder, name, counted)
            # One that served an earlier date is expected to lie unused, unless it was added again as an awaited one.
            is_wanted_again = name in added_here and any(rival.is_awaited for rival in rivals)
            is_old = hash_of(folder, name) in served and not is_wanted_again
            if rivals and not is_old:
                listing.questions.append(Question(name, rivals))


def _add_before_the_start(listing: Listing, folder: Folder, answers: Answers) -> None:
    """Of two that may be versions of one another, the first to come is counted, and the other waits."""
    counted: list[Counted] = []
    waiting = set()
    for file in sorted(listing.files, key=lambda file: (folder.path(file.name).stat().st_mtime_ns, len(file.name))):
        if file.role == UNUSED:
            continue
        if _is_set_aside(folder, answers, file.name):
            waiting.add(file.name)
            continue
        is_answered = answers.further.get(file.name) == hash_of(folder, file.name)
        if not is_answered and (rivals := rivals_among(folder, file.name, counted)):
            listing.questions.append(Question(file.name, rivals))
            waiting.add(file.name)
        else:
            counted += counted_as(folder, file.name, section_for(file.role))
    listing.files = [replace(file, role=UNUSED) if file.name in waiting else file for file in listing.files]


def rivals_among(folder: Folder, name: str, counted: Sequence[Counted]) -> list[Rival]:
    path = folder.path(name)
    shapes = shapes_of(path)
    return rivals_of(name, hash_of(folder, name), shapes, section_for(likely_role(path)[0]), counted) if shapes else []


def section_for(role: str) -> str | None:
    return None if role in (BOOK, UNUSED) else role


def _is_set_aside(folder: Folder, answers: Answers, name: str) -> bool:
    return name in answers.set_aside and answers.set_aside[name] == hash_of(folder, name)


def answer(folder: Folder, names: Sequence[str], said: str) -> None:
    """Says of files that are not in use that they are FURTHER, to be SET_ASIDE, or INSTEAD_OF another."""
    unused = {file.name for file in held(folder) if not file.places}
    if gone := [name for name in names if name not in unused]:
        problem = Message("this has been settled already")
        raise Refusal(Fault(gone[0], problem, Message("Look over the list of files.")))
    if folder.started and said != SET_ASIDE:
        assign(folder, {name: _role_for(folder, name, said) for name in names})
        return
    answers = answers_of(folder)
    for name in names:
        note_in_use(answers, name)
        if said == SET_ASIDE:
            answers.set_aside[name] = hash_of(folder, name)
        elif said.startswith(INSTEAD_OF):
            old = said.removeprefix(INSTEAD_OF)
            note_replaced(folder, answers, old, name)
            if old in answers.further:
                answers.further[name] = hash_of(folder, name)
        else:
            answers.further[name] = hash_of(folder, name)
    folder.save(files=memory.to_save(folder, memory.ANSWERS, answers))


def replace_each(folder: Folder) -> None:
    """Every waiting file that can be a version of only one other takes its place."""
    for question in listing_of(folder).questions:
        if len(question.rivals) == 1:
            answer(folder.afresh(), [question.file], INSTEAD_OF + question.rivals[0].file)


def _role_for(folder: Folder, name: str, said: str) -> str:
    return said if said.startswith(INSTEAD_OF) else likely_role(folder.path(name))[0] or BOOK


def put_back(folder: Folder, name: str) -> None:
    """A file that was replaced takes the place of the one that replaced it, or is read by itself if that is not."""
    by = replaced_files(folder, answers_of(folder)).get(name)
    is_read = any(file.name == by and (file.places or not folder.started) for file in held(folder))
    answer(folder, [name], INSTEAD_OF + by if by and is_read else FURTHER)


def dismiss_news(folder: Folder) -> None:
    draft = Draft(folder, folder.alm)
    draft.answers.arrivals = {}
    draft.save()
