"""Tells when files that have been added to a period that was run say that they are of a later date."""

from datetime import date

from almcheck.folder.incoming.listing import listing_of
from almcheck.folder.incoming.shapes import days_stated_in
from almcheck.folder.periods.earlier_runs import replacements
from almcheck.folder.periods.latest_run import own_summary
from almcheck.folder.project import Folder


def date_of_new_files(folder: Folder) -> date | None:
    """The one later date that their titles give. Files that still wait for the user's answer count too."""
    if folder.within_folder or not own_summary(folder):
        return None
    names = [*replacements(folder), *unanswered(folder)]
    later = {day for name in names for day in days_stated_in(folder.path(name)) if day > folder.settings.as_of}
    return later.pop() if len(later) == 1 else None


def unanswered(folder: Folder) -> list[str]:
    """The files that are not counted until the user says whether they replace others."""
    return [question.file for question in listing_of(folder).questions] if folder.started else []
