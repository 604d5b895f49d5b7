"""Puts pseudonyms into free text: the reasons under `accept`, management's responses, and the auditor's observations.

    "Loan HL-1042 was sold to Asha Traders."  becomes  "Loan P-3f9c… was sold to P-81d0…."

While `pseudonyms` copies the tables, it shows every id and customer to `note_names`. Then `hidden` replaces those that
the text names, however their parts are spaced, and any other word that looks like an id.
"""

import re
from collections.abc import Collection, Mapping, Sequence

from almcheck.pack.copies import pseudonyms

# What people put between the parts of a number: a space, a stroke, an underscore, a hyphen or one of Word's dashes.
_SEPARATORS = " /_-\u2010\u2011\u2012\u2013\u2014\u2212"
_WITHOUT_SEPARATORS = str.maketrans("", "", _SEPARATORS)
_ANY_SEPARATORS = f"[{re.escape(_SEPARATORS)}]*"
_DASH = f"[{re.escape(_SEPARATORS.strip())}]"
# A shorter id, with its parts spaced, is too like ordinary text.
_SHORTEST_SPACED_ID = 5
# These three may be the id of a row that was left out, or of an account that has been closed.
# A number in parts. It has more digits than a date, and no decimal point or comma as an amount has.
_IN_PARTS = (
    rf"[a-z]*(?:\d{{3,}}(?:(?: ?{_DASH} ?|[ .])\d{{3,}}){{2,}}(?:{_DASH}\d+)*"
    rf"|(?=(?:\d{_DASH}?){{9}})\d+(?:{_DASH}\d+)+)\w*"
)
_WITH_A_LONG_NUMBER = r"\w*\d{6,}\w*"
# A word of letters and digits, but not "2nd".
_LETTERS_AND_DIGITS = r"(?=[\w/-]*\d)(?=[\w/-]*[^\W\d_])(?!\d+(?:st|nd|rd|th)\b)\w[\w/-]*\w"


class Reasons:
    def __init__(self, texts: Mapping[str, str]) -> None:
        """`texts` are by the id of the check that each one answers."""
        self._texts = {check: " ".join(text.split()) for check, text in texts.items()}
        self._all_run_together = _run_together("\n".join(self._texts.values()))
        # Each name that the texts may hold, in lower case, with the spelling from which its pseudonym is made.
        self._names: dict[str, str] = {}

    def note_names(self, names: Sequence[str], matched_as: Sequence[str] = ()) -> None:
        """`matched_as` has the spelling from which each name's pseudonym is made, if that is another."""
        if not self._all_run_together:
            return
        for name, spelling in zip(names, matched_as or names, strict=True):
            lower_case = " ".join(name.lower().split())
            if _run_together(lower_case) in self._all_run_together:
                self._names[lower_case] = spelling

    def hidden(self, key: bytes, references: Collection[str] = ()) -> dict[str, str]:
        """The texts, with pseudonyms. Those that are `references` keep short words such as "12A" or "IA/2026/7"."""
        longest_first = sorted(filter(_run_together, self._names), key=len, reverse=True)
        by_letters = {_run_together(name): self._names[name] for name in longest_first}
        names = [*map(_however_spaced, longest_first), _IN_PARTS]
        in_prose = _whole_words([*names, _LETTERS_AND_DIGITS, _WITH_A_LONG_NUMBER])
        in_a_reference = _whole_words([*names, _WITH_A_LONG_NUMBER])

        def pseudonym(found: re.Match[str]) -> str:
            letters = _run_together(found[0])
            spelling = self._names.get(found[0].lower()) or by_letters.get(letters)
            return pseudonyms(key, [spelling or (letters if letters.isdigit() else found[0])])[0]

        return {
            check: (in_a_reference if check in references else in_prose).sub(pseudonym, text)
            for check, text in self._texts.items()
        }


def _run_together(text: str) -> str:
    return text.lower().translate(_WITHOUT_SEPARATORS)


def _however_spaced(name: str) -> str:
    letters = _run_together(name)
    return _ANY_SEPARATORS.join(map(re.escape, letters)) if len(letters) >= _SHORTEST_SPACED_ID else re.escape(name)


def _whole_words(choices: Sequence[str]) -> re.Pattern[str]:
    return re.compile(rf"(?<!\w)(?:{'|'.join(choices)})(?!\w)", re.IGNORECASE)
