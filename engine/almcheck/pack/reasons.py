"""Puts pseudonyms into free text: the reasons under `accept`, and management's responses.

    "Loan HL-1042 was sold to Asha Traders."  becomes  "Loan P-3f9c… was sold to P-81d0…."

While `pseudonyms` copies the tables, it shows every id and customer to `note_names`. Then `hidden` replaces those that
the text names, and any other word that looks like an id.
"""

import re
from collections.abc import Mapping, Sequence

from almcheck.pack.copies import pseudonyms

# A word of letters and digits (but not "2nd"), or a long number. It may be the id of a row that was left out.
_LIKE_AN_ID = r"(?=[\w/-]*\d)(?=[\w/-]*[^\W\d_])(?!\d+(?:st|nd|rd|th)\b)\w[\w/-]*\w|\d{6,}"


class Reasons:
    def __init__(self, texts: Mapping[str, str]) -> None:
        """`texts` are by the id of the check that each one answers."""
        self._texts = {check: " ".join(text.split()) for check, text in texts.items()}
        self._all_in_lower_case = "\n".join(self._texts.values()).lower()
        # Each name that the texts hold, in lower case, with the spelling from which its pseudonym is made.
        self._names: dict[str, str] = {}

    def note_names(self, names: Sequence[str], matched_as: Sequence[str] = ()) -> None:
        """`matched_as` has the spelling from which each name's pseudonym is made, if that is another."""
        if not self._all_in_lower_case:
            return
        for name, spelling in zip(names, matched_as or names, strict=True):
            lower_case = " ".join(name.lower().split())
            if lower_case in self._all_in_lower_case:
                self._names[lower_case] = spelling

    def hidden(self, key: bytes) -> dict[str, str]:
        """The texts, with pseudonyms."""
        longest_first = sorted(filter(None, self._names), key=len, reverse=True)
        choices = "|".join([*map(re.escape, longest_first), _LIKE_AN_ID])
        pattern = re.compile(rf"(?<!\w)(?:{choices})(?!\w)", re.IGNORECASE)

        def pseudonym(found: re.Match[str]) -> str:
            spelling = self._names.get(found[0].lower(), found[0])
            return pseudonyms(key, [spelling])[0]

        return {check: pattern.sub(pseudonym, text) for check, text in self._texts.items()}
