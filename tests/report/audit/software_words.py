"""Finds the language of software in a report's text. It knows nothing of how the report is worded."""

import re

# The name of a file that the lender supplied, such as trial_balance.csv, is the lender's own word.
_SIGNS = {
    "a key": r"\b\w*[a-z0-9]_[a-z]\w*\b(?!\.csv)",
    "an id": r"\b[a-z]{2,}\.(?!csv|txt|xls)[a-z0-9]+\b",
    "a rule's id": r"\b(?:rbi|nhb)-[a-z0-9-]+",
    "a file of settings": r"\.(?:ya?ml|json)\b",
    "a path": r"(?:\b[a-z]+|\.\.)?/[a-z]+[/.][a-z]+",
    "a hash": r"\b(?=\d*[a-f])[0-9a-f]{12,}\b|SHA-?256",
    "code": r"[`{}]|\b(?:None|True|False|null|nan|inf)\b(?! of)",
    "a formula": r"[÷×=*]|\b(?:min|max|sum|abs)\(",
    "a command": r"\balmcheck [a-z]+ (?:--|[A-Z]{3})|\s--[a-z]+|`almcheck",
}
# An observation may name a few accounts of many, and the working papers have the rest. The summary may not.
CUT_SHORT = re.compile(r"\band \d[\d,]* more\b|…|\bparas \d")


def software_words(text):
    """Each with its kind, and the words around it."""
    return [
        (kind, text[max(found.start() - 50, 0) : found.end() + 30])
        for kind, sign in _SIGNS.items()
        for found in re.finditer(sign, text)
    ]
