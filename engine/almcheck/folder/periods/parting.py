"""Where the changes made since the last run stop being its own period's, and begin to be the next one's.

A figure that was saved before the next month's first file came belongs to the old month, though it was never run.
"""

from dataclasses import dataclass, field
from datetime import date

from almcheck.folder.files import names_a_table_of_heads
from almcheck.folder.periods import versions
from almcheck.folder.periods.journal import Change, journal_of
from almcheck.folder.project import CHOICES, SETTINGS, Folder
from almcheck.folder.yaml_edits import YamlText
from almcheck.model.notation.encodings import decode_file
from almcheck.model.yamlfile import as_day


@dataclass
class Parting:
    # The hash that the old period has of each file that was changed since its run. None where it has no such file.
    versions: dict[str, str | None] = field(default_factory=dict)
    # The files that came for the new period.
    later_files: set[str] = field(default_factory=set)


def parting_of(home: Folder, old_day: date) -> Parting:
    journal = journal_of(home)
    run = journal.latest_run
    since = [change for change in journal.done if run and change.number > run.changes_before]
    first_of_next = next((at for at, change in enumerate(since) if _is_of_the_next(home, change, old_day)), len(since))
    parting = Parting()
    # The page's notes on the files go back to how they stood before the new ones came.
    for change in reversed(since[first_of_next:]):
        parting.versions |= {name: version for name, version in change.before.items() if name.startswith(CHOICES)}
        parting.later_files.update(name for name, version in change.before.items() if version is None)
    for change in since[:first_of_next]:
        parting.versions |= change.after
    return parting


def _is_of_the_next(home: Folder, change: Change, old_day: date) -> bool:
    """Whether it added an extract, or left the settings with another date."""
    if any(_is_an_extract(name) for name, version in change.before.items() if version is None):
        return True
    version = change.after.get(SETTINGS)
    if not version:
        return False
    path = versions.find(home, SETTINGS, version)
    return not path or as_day(YamlText(decode_file(path.read_bytes()), SETTINGS).at(("as_of",))) != old_day


def _is_an_extract(name: str) -> bool:
    """What the page writes itself is YAML, a table of heads, or in a subfolder."""
    return not ("/" in name or name.endswith(".yaml") or names_a_table_of_heads(name))
