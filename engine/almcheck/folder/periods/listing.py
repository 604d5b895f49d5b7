"""The periods that a folder holds, and where each lies.

my-book/                          the latest period, so that `almcheck check my-book` checks that one
my-book/periods/2026-09-30/       an earlier period: a whole book of its own, with its reports
my-book/periods/removed/          periods that were removed, and can be brought back
my-book/out/by-date/2026-06-30/   a copy of each date's results. For some dates, nothing else was kept
"""

from collections.abc import Iterator
from contextlib import suppress
from datetime import date
from pathlib import Path

from almcheck.folder.periods.latest_run import own_summary, results_path
from almcheck.folder.project import BY_DATE, SETTINGS, Folder
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.results.inputs import InputFile
from almcheck.model.wording import long_date
from almcheck.report.formats import FORMATS

PERIODS = "periods"


def periods_of(folder: Folder) -> dict[date, Folder]:
    """Every period of the folder that this one is in, the latest first."""
    home = folder.home
    found = dict(_dated_folders(home, BY_DATE, FORMATS["json"]))
    found |= dict(_dated_folders(home, PERIODS, SETTINGS))
    if home.day:
        found[home.day] = home
    return dict(sorted(found.items(), reverse=True))


def _dated_folders(home: Folder, parent: str, holding: str) -> Iterator[tuple[date, Folder]]:
    for path in home.path(parent).glob(f"????-??-??/{holding}"):
        with suppress(ValueError):
            yield date.fromisoformat(path.parent.name), Folder(home.within(path.parent), home.root)


def period_named(home: Folder, written: str) -> Folder | None:
    """`written` is a date, as a link of the page gives it."""
    if written == str(home.day):
        return home
    return next((period for day, period in periods_of(home).items() if str(day) == written), None)


def whole_periods(folder: Folder) -> dict[date, Folder]:
    """Those that have their own files and settings, the latest first."""
    return {day: period for day, period in periods_of(folder).items() if not period.has_only_results}


def period_before(folder: Folder) -> Folder | None:
    """The latest earlier period that has its own files and settings."""
    return next((period for day, period in whole_periods(folder).items() if folder.day and day < folder.day), None)


def place_for(home: Folder, day: date) -> Path:
    """Where a period lies when it is not the latest."""
    return home.path(f"{PERIODS}/{day}")


def copy_of_results(folder: Folder, day: date) -> Path:
    return folder.home.path(f"{BY_DATE}/{day}/{FORMATS['json']}")


def refuse_if_taken(folder: Folder, day: date, key: str) -> None:
    """`key` is that of the control in which the date was given."""
    if day in whole_periods(folder):
        problem = Message("there is a period for {day} already", day=long_date(day))
        raise Refusal(Fault("", problem, Message("Open it from the list of periods, or give another date."), key=key))


def kept_results(folder: Folder) -> dict[date, Path]:
    """The results of each period that has been run, the latest first."""
    found = {}
    for day, period in periods_of(folder).items():
        if own_summary(period):
            found[day] = results_path(period)
        elif copy_of_results(folder, day).is_file():
            found[day] = copy_of_results(folder, day)
    return found


def inputs_of_earlier_dates(folder: Folder) -> list[InputFile]:
    """An earlier period whose results are damaged does not hold up this one."""
    inputs = []
    for day, period in periods_of(folder).items():
        with suppress(Refusal):
            if day < folder.settings.as_of and (summary := own_summary(period)):
                inputs += summary.inputs
    return inputs
