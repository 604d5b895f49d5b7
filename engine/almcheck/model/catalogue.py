"""Messages in the reader's language.

English stands in the code. Each other language is a folder of gettext catalogues under `locale`, in which a sentence
is found by its English template.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache
from string import Formatter

from almcheck.model.messages import Style, Text
from almcheck.model.resources import LOCALE

SOURCE_LANGUAGE = "en"


@dataclass
class Catalogue:
    """One language's translations."""

    sentences: dict[str, str] = field(default_factory=dict)
    # By grammatical form ("" for the ordinary one) and English singular: the wording for one, and for several.
    plurals: dict[tuple[str, str], tuple[str, str]] = field(default_factory=dict)


@cache
def catalogue_of(lang: str) -> Catalogue:
    catalogue = Catalogue()
    if lang == SOURCE_LANGUAGE:
        return catalogue
    # Imported here so that a run in English does not load it.
    from babel.messages.pofile import read_po

    for path in sorted((LOCALE / lang).glob("*.po")):
        with path.open("rb") as file:
            entries = [entry for entry in read_po(file) if entry.id and entry.string]
        for entry in entries:
            if isinstance(entry.id, str):
                catalogue.sentences[entry.id] = str(entry.string)
            elif entry.string and all(entry.string):
                catalogue.plurals[entry.context or "", entry.id[0]] = (entry.string[0], entry.string[1])
    return catalogue


class InLanguage(Style):
    """Words messages in one language. What has no translation stays in English.

    `own_terms` are a rulebook's translations of its own words. They come before the catalogue's.
    """

    def __init__(self, lang: str = SOURCE_LANGUAGE, own_terms: Mapping[str, str] | None = None) -> None:
        self.lang = lang
        self._catalogue = catalogue_of(lang)
        self._own_terms = {} if lang == SOURCE_LANGUAGE else own_terms or {}

    def sentence(self, template: str) -> str:
        own = self._own_terms.get(template)
        # A user wrote it, and it may ask for a value that the message does not have.
        if own and blanks_in(own) == blanks_in(template):
            return own
        return self._catalogue.sentences.get(template, template)

    def plural(self, singular: str, plural: str, count: int, form: str = "") -> str:
        plurals = self._catalogue.plurals
        for_one, for_several = plurals.get((form, singular)) or plurals.get(("", singular)) or (singular, plural)
        return for_one if count == 1 else for_several

    def label(self, text: str) -> str:
        """A title or a heading. It may be a plain string, as in results that an earlier release wrote."""
        return self.say(text) if isinstance(text, Text) else self.sentence(text)


def blanks_in(template: str) -> set[str] | None:
    """The names between braces. None if the braces cannot be filled."""
    try:
        parts = list(Formatter().parse(template))
    except ValueError:
        return None
    if any("{" in (form or "") or conversion for _, _, form, conversion in parts):
        return None
    return {name for _, name, _, _ in parts if name is not None}
