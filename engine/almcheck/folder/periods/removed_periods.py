"""Removes a period, and brings one back. Nothing is deleted: a removed period lies whole in a folder of its own."""

from contextlib import suppress
from datetime import date
from pathlib import Path

from almcheck.folder.periods.latest_run import RESULTS
from almcheck.folder.periods.listing import copy_of_results, periods_of, refuse_if_taken, whole_periods
from almcheck.folder.periods.rearranging import Rearrangement, rearranging
from almcheck.folder.periods.shelving import (
    REMOVED,
    files_under,
    free_place,
    latest_period_with,
    make_latest,
    place_among_removed,
    shelve,
)
from almcheck.folder.periods.sign_off import refuse_if_signed_off
from almcheck.folder.project import SETTINGS, Folder
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.wording import long_date

_LENGTH_OF_A_DATE = len("2026-09-30")


def removed_periods(folder: Folder) -> dict[str, date]:
    """The date of each, by the name of its folder. The latest come first."""
    found = {}
    for place in sorted(folder.home.path(REMOVED).glob("????-??-??*"), reverse=True):
        with suppress(ValueError):
            found[place.name] = date.fromisoformat(place.name[:_LENGTH_OF_A_DATE])
    return found


def remove_period(folder: Folder) -> str:
    """Gives the name by which it can be brought back. If it was the latest, the one before becomes the latest."""
    refuse_if_signed_off(folder)
    home = folder.home
    day = folder.day or folder.settings.as_of
    place = place_among_removed(home, day)
    with rearranging(home) as moves:
        if folder.within_folder:
            moves.move(folder.root, place)
        else:
            _remove_latest(moves, home, place)
        _take_along_copy_of_results(moves, copy_of_results(home, day).parent, place)
    return place.name


def _remove_latest(moves: Rearrangement, home: Folder, place: Path) -> None:
    successor = next((period for period in whole_periods(home).values() if period.within_folder), None)
    files = latest_period_with(home, files_under(home, successor.root) if successor else ())
    moves.build(place, files, files.values())
    moves.clear(files.values())
    if successor:
        make_latest(moves, home, successor.root)


def _take_along_copy_of_results(moves: Rearrangement, by_date: Path, place: Path) -> None:
    """Left behind, it would still be listed as a period."""
    if by_date.is_dir():
        moves.move(by_date, _by_date_within(place))


def _by_date_within(place: Path) -> Path:
    return (place / RESULTS).parent / "by-date"


def restore_period(folder: Folder, name: str) -> date:
    home = folder.home
    day = removed_periods(home).get(name)
    if not day:
        raise Refusal(
            Fault("", Message("that period is not among the removed ones"), Message("Choose one from the list."))
        )
    place = home.path(f"{REMOVED}/{name}")
    is_whole = (place / SETTINGS).is_file()
    refuse_if_taken(home, day, "")
    if not is_whole and day in periods_of(home):
        problem = Message("there is a period for {day} already", day=long_date(day))
        raise Refusal(Fault("", problem, Message("Remove that one first.")))
    by_date = copy_of_results(home, day).parent
    with rearranging(home) as moves:
        if not is_whole:
            moves.move(place, by_date)
            return day
        if _by_date_within(place).is_dir():
            if by_date.is_dir():
                moves.move(by_date, place_among_removed(home, day))
            moves.move(_by_date_within(place), by_date)
        _restore_whole(moves, home, day, place)
    return day


def _restore_whole(moves: Rearrangement, home: Folder, day: date, place: Path) -> None:
    if home.started and day < home.settings.as_of:
        moves.move(place, free_place(moves, home, day))
        return
    files = latest_period_with(home, files_under(home, place))
    if home.started:
        shelve(moves, home, home.settings.as_of, files, files.values())
    elif files:
        problem = Message("a file of this name is in the folder, and the period has one too")
        raise Refusal(Fault(next(iter(files)), problem, Message("Undo the adding of it, or rename it.")))
    make_latest(moves, home, place)
