"""The reasons under `accept`, and management's responses, with pseudonyms for the accounts and customers they name."""

import re
from collections.abc import Mapping, Sequence

from almcheck.pack.copies import pseudonyms

# A word of letters and digits, or a long number, may be the id of a row that was never read as an account.
_LIKE_AN_ID = r"(?=[\w/-]*\d)(?=[\w/-]*[^\W\d_])(?!\d+(?:st|nd|rd|th)\b)\w[\w/-]*\w|\d{6,}"


class Reasons:
    def __init__(self, accepted: Mapping[str, str]) -> None:
        self._accepted = {check: " ".join(reason.split()) for check, reason in accepted.items()}
        self._words = "\n".join(self._accepted.values()).lower()
        self._named: dict[str, str] = {}

    def notice(self, names: Sequence[str], matched_as: Sequence[str] = ()) -> None:
        """`matched_as` has the spelling from which each name's pseudonym is made, if that is another."""
        if self._words:
            for name, matched in zip(names, matched_as or names, strict=True):
                if (spelt := " ".join(name.lower().split())) in self._words:
                    self._named[spelt] = matched

    def hidden(self, key: bytes) -> dict[str, str]:
        known = map(re.escape, sorted(filter(None, self._named), key=len, reverse=True))
        pattern = re.compile(rf"(?<!\w)(?:{'|'.join([*known, _LIKE_AN_ID])})(?!\w)", re.IGNORECASE)

        def pseudonym(found: re.Match[str]) -> str:
            return pseudonyms(key, [self._named.get(found[0].lower(), found[0])])[0]

        return {check: pattern.sub(pseudonym, reason) for check, reason in self._accepted.items()}
