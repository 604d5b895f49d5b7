"""Whether two files' names are those of one file: in another period, or downloaded a second time."""

import re
from fnmatch import fnmatchcase

# What differs between the names of one file for two periods: a month, a quarter, a year, a date or a version.
_DATED = re.compile(
    r"(?:[0-9]{1,2}[-_ ]?)?(?<![a-z])(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}[-_ ']?[0-9]*"
    r"|(?<![a-z])(?:q[1-4]|fy)[0-9-]*|[0-9][0-9_.-]{4,}[0-9]|-[0-9]{1,2}(?=\.)|[-_ ]"
)
# What a browser, Windows or a person adds to the name of another version.
_VERSION = re.compile(
    r"\([0-9]+\)|(?<![a-z])(?:copy(?: of)?|final|revised|corrected|fixed|updated|latest|new|old"
    r"|(?:v|ver|version|rev) ?[0-9]+)(?![a-z])"
)


def without_folders(sent_as: str) -> str:
    """Some browsers send a file's whole path."""
    return re.split(r"[\\/]", sent_as)[-1].strip()


def without_dates(name: str) -> str:
    return _DATED.sub("", name.lower())


def are_alike(first: str, second: str) -> bool:
    """As "FD_Register (1).xlsx" and "FD Register Sep26.csv" are."""
    return plain_name(first) == plain_name(second)


def is_numbered(name: str, sent_as: str) -> bool:
    """Whether a file has this name, perhaps with a number, as loans-2.csv has the name loans.csv."""
    stem, dot, ending = map(re.escape, without_folders(sent_as).partition("."))
    return bool(re.fullmatch(rf"{stem}(-[0-9]+)?{dot}{ending}", without_folders(name), re.I))


def fits_pattern(name: str, pattern: str) -> bool:
    """As loans_north.csv fits loans_*.csv. Case does not count."""
    return fnmatchcase(name.lower(), pattern.lower().removeprefix("./").replace("**/", ""))


def plain_name(name: str) -> str:
    """Without its date, its version and its ending."""
    plain = without_dates(_VERSION.sub("", without_folders(name).lower()))
    return plain.partition(".")[0] or plain
