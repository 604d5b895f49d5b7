"""Moves a period between the opened folder itself, its place among the earlier periods, and the removed ones."""

from collections.abc import Collection, Iterable
from contextlib import suppress
from datetime import date
from itertools import count
from pathlib import Path

from almcheck.folder.periods import belongings
from almcheck.folder.periods.listing import PERIODS, place_for
from almcheck.folder.periods.rearranging import Files, Rearrangement
from almcheck.folder.project import SETTINGS, Folder
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal
from almcheck.pack import references

REMOVED = f"{PERIODS}/removed"


def shelve(moves: Rearrangement, home: Folder, day: date, files: Files, leaving: Collection[Path]) -> None:
    """Makes an earlier period of some files. Those that are `leaving` are then cleared from the opened folder."""
    place = free_place(moves, home, day)
    moves.build(place, files, leaving)
    moves.clear(leaving)
    _refuse_patterns_that_reach(home, place)


def free_place(moves: Rearrangement, home: Folder, day: date) -> Path:
    """A period that lies there already was hidden by the latest, which has its date. It joins the removed ones."""
    place = place_for(home, day)
    if (place / SETTINGS).is_file():
        moves.move(place, place_among_removed(home, day))
    elif place.exists():
        problem = Message("this is where the period would be kept, and something else is there")
        raise Refusal(Fault(str(place), problem, Message("Rename it, and try again.")))
    return place


def _refuse_patterns_that_reach(home: Folder, place: Path) -> None:
    """A pattern that looks in every subfolder would count the earlier period's accounts again."""
    reaching = []
    for _, source in references.sources(home.settings):
        with suppress(Refusal):
            reaching += [source.file for path in home.files_of(source).values() if path.is_relative_to(place)]
    if reaching:
        problem = Message("this pattern would read the files of earlier periods too")
        raise Refusal(
            Fault(reaching[0], problem, Message("Begin it with the name of the folder that holds the files."))
        )


def place_among_removed(home: Folder, day: date) -> Path:
    places = (home.path(f"{REMOVED}/{day}" if number == 1 else f"{REMOVED}/{day}-{number}") for number in count(1))
    return next(place for place in places if not place.exists())


def files_under(home: Folder, place: Path) -> dict[str, Path]:
    """By their names within that place."""
    return {path.relative_to(place).as_posix(): home.within(path) for path in place.rglob("*") if path.is_file()}


def latest_period_with(home: Folder, names: Iterable[str]) -> dict[str, Path]:
    """The latest period's files, and any stray ones with these names, which are about to be taken by others."""
    return (belongings.all_of(home) if home.started else {}) | belongings.files_named(home, names)


def make_latest(moves: Rearrangement, home: Folder, place: Path) -> None:
    """Moves a period into the opened folder, which must hold none."""
    files = files_under(home, place)
    # The settings come last, so that the folder has no period until it has a whole one.
    in_order = dict(sorted(files.items(), key=lambda item: item[0] == SETTINGS))
    moves.add(home.root, in_order, files.values())
    moves.clear([place])
