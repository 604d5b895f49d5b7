"""Reads and writes one language's gettext catalogues."""

from collections.abc import Iterable
from io import BytesIO
from pathlib import Path

from babel.messages.catalog import Catalog
from babel.messages.catalog import Message as Entry
from babel.messages.pofile import read_po, write_po

from translation.english import NAMES, English

_HEADER = r"""# These translations are model-made. `python -m translation` keeps the entries in step with the English.
msgid ""
msgstr ""
"Language: {language}\n"
"Content-Type: text/plain; charset=utf-8\n"
"Plural-Forms: nplurals=2; plural=(n != 1);\n"

"""
_LINE_LENGTH = 120


def read_entries(folder: Path) -> dict[str, list[Entry]]:
    """By the name of each catalogue."""
    return {
        path.stem: [entry for entry in read_po(BytesIO(path.read_bytes())) if entry.id]
        for path in sorted(folder.glob("*.po"))
    }


def english_of(entry: Entry) -> English:
    return entry.id if isinstance(entry.id, str) else (entry.id[0], entry.id[1])


def is_translated(entry: Entry) -> bool:
    return bool(entry.string) and all(entry.string or ())


def updated(catalogues: dict[str, list[Entry]], wanted: dict[English, str]) -> dict[str, list[Entry]]:
    """New English gets a blank entry, and English that is gone loses its entry.

    Not every name can be found beforehand, so no entry is dropped from that catalogue.
    """
    # A counted noun may have a second entry, for its oblique form.
    by_form: dict[English, dict[str | None, Entry]] = {}
    for entries in catalogues.values():
        for entry in filter(is_translated, entries):
            by_form.setdefault(english_of(entry), {}).setdefault(entry.context, entry)
    kept_names = {english_of(entry): NAMES for entry in catalogues.get(NAMES, ())}
    new: dict[str, list[Entry]] = {}
    for english, name in (wanted | {key: name for key, name in kept_names.items() if key not in wanted}).items():
        blank = Entry(english, "" if isinstance(english, str) else ("", ""))
        new.setdefault(name, []).extend(by_form.get(english, {None: blank}).values())
    return new


def write_entries(folder: Path, catalogues: dict[str, list[Entry]]) -> None:
    for path in folder.glob("*.po"):
        if path.stem not in catalogues:
            path.unlink()
    for name, entries in catalogues.items():
        (folder / f"{name}.po").write_bytes(_as_po(entries, folder.name))


def _as_po(entries: Iterable[Entry], language: str) -> bytes:
    catalogue = Catalog(locale=language)
    for entry in entries:
        # Babel takes "5% of" for a format of Python's, and flags it.
        catalogue.add(entry.id, entry.string, context=entry.context).flags.clear()
    written = BytesIO()
    write_po(written, catalogue, width=_LINE_LENGTH, omit_header=True)
    return _HEADER.format(language=language).encode() + written.getvalue().rstrip() + b"\n"
