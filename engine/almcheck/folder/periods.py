"""The periods that a folder holds."""

from almcheck.folder.project import Folder

PERIODS = "periods"


def period_before(folder: Folder) -> Folder | None:
    """The latest earlier period that has its own files and settings."""
    home = folder.home
    earlier = [path for path in sorted(home.path(PERIODS).glob("????-??-??")) if path.name < str(folder.settings.as_of)]
    return Folder(home.within(earlier[-1]), home.root) if earlier else None
