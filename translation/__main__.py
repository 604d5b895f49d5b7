"""Brings each language's catalogues up to date, and says how many entries are left to translate."""

from almcheck.model.resources import LOCALE
from translation.catalogues import is_translated, read_entries, updated, write_entries
from translation.english import wanted


def main() -> None:
    english = wanted()
    for folder in sorted(LOCALE.iterdir()):
        catalogues = updated(read_entries(folder), english)
        write_entries(folder, catalogues)
        for name, entries in sorted(catalogues.items()):
            blank = sum(not is_translated(entry) for entry in entries)
            print(f"{folder.name}/{name}.po: {len(entries)} entries, {blank} to translate")


main()
