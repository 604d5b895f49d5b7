"""The report's language. The layout and the workbook turn messages into text through a Glossary.

In a Hindi report, a sentence is given in Hindi alone (`say`), and a title or a label has its Hindi beside the English
(`hindi`, `both`). The Hindi comes from the rulebook's own terms, and then from the catalogues under `locale`.
"""

from typing import Self

from almcheck.model.catalogue import SOURCE_LANGUAGE, InLanguage
from almcheck.model.results import Results


class Glossary(InLanguage):
    @classmethod
    def of(cls, results: Results, lang: str) -> Self:
        """With the terms of the rulebook that the results were made under."""
        return cls(lang, own_terms=results.rulebook.hindi)

    def english(self, label: str) -> str:
        """The English of a title or a label."""
        return str(label)

    def as_written(self, text: object) -> str:
        """For an account number, a file's name, or a user's own sentence. A message is still worded."""
        return self.say(text)

    def hindi(self, english: str | None) -> str:
        """The Hindi of a title or a label. It is empty where there is none, and in an English report."""
        if not english or self.lang == SOURCE_LANGUAGE:
            return ""
        translated = self.label(english)
        return "" if translated == english else translated

    def both(self, english: str, between: str = " / ") -> str:
        hindi = self.hindi(english)
        return f"{english}{between}{hindi}" if hindi else english

    def say(self, text: object) -> str:
        # A message already reads as an English report has it, and a report holds thousands.
        if self.lang == SOURCE_LANGUAGE and self.reader == "files":
            return str(text)
        return super().say(text)
