"""Hindi for titles and labels, found by their English."""

import yaml

from almcheck.model.resources import TEMPLATES
from almcheck.model.results import Results

# A part with no Hindi is kept only if it is as short as a currency or a figure, and so is not a sentence.
_LONGEST_CODE = 10


class Glossary:
    """The rulebook's terms come before the report's own. In an English report there are none."""

    def __init__(self, results: Results, lang: str) -> None:
        self._terms: dict[str, str] = {}
        if lang == "hi":
            own = yaml.safe_load((TEMPLATES / "hindi.yaml").read_text(encoding="utf-8"))
            self._terms = own["hindi"] | results.rulebook.hindi

    def hindi(self, english: str | None) -> str:
        """Empty where there is none. A title such as `Statement: USD` is looked up part by part."""
        if not english or not self._terms:
            return ""
        if english in self._terms:
            return self._terms[english]
        head, colon, tail = english.rpartition(": ")
        rest = self._terms.get(tail) or self._terms.get(tail[:1].upper() + tail[1:])
        if head not in self._terms or (not rest and len(tail) > _LONGEST_CODE):
            return ""
        return f"{self._terms[head]}{colon}{rest or tail}"

    def both(self, english: str, between: str = " / ") -> str:
        hindi = self.hindi(english)
        return f"{english}{between}{hindi}" if hindi else english
