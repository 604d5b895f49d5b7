"""What the codes in a column's cells usually mean."""

import re
from collections.abc import Callable, Mapping

from almcheck.intake.cells.labels import read_count, word_reader
from almcheck.intake.usual_names import CODES
from almcheck.model.columns import Column
from almcheck.model.notation.words import key
from almcheck.setup.headings import words

_STAGES = {"1": "standard", "2": "standard", "3": "npa"}
_ONE_PAYMENT = ("bullet", "c", "cum", "reinvestment", "ondemand", "onetime")
EMI = re.compile(r"\b(?:emis?|equated)\b", re.I)
_BESIDE_A_CYCLE = re.compile(r"\b(?:emis?|equated|equal|install?ments?|rests?|payable|payout|interest)\b", re.I)
# What yes and no mean under a heading that names the first.
_FLAGS = {
    "asset_class": ("npa", "standard"),
    "rate_type": ("floating", "fixed"),
    "moratorium_interest": ("capitalised", "paid"),
}


def usual_meaning(code: str, column: Column, heading: str) -> str | None:
    """What a code that the reader does not know usually means."""
    said = words(heading)
    if column.name.endswith("frequency"):
        return cycle_of(code)
    if column.name == "repayment" and (cycle := cycle_of(code)):
        return "emi" if EMI.search(code) else "bullet" if cycle == "0" else "equal_principal"
    if column.name == "moratorium_interest" and key(code).startswith(("cap", "pay", "servic")):
        return "capitalised" if key(code).startswith("cap") else "paid"
    if column.name == "asset_class" and "stage" in said and (staged := _STAGES.get(key(code).removeprefix("s"))):
        return staged
    if flagged := _FLAGS.get(column.name):
        answers = {"y": flagged[0], "yes": flagged[0], "n": flagged[1], "no": flagged[1]}
        if flagged[0] in said and flagged[1] not in said and key(code) in answers:
            return answers[key(code)]
    for spellings in ({key(code)}, {key(word) for word in code.replace("-", " ").replace("+", " ").split()}):
        found = [choice for choice in column.choices if spellings & {key(choice), *CODES.get(choice, ())}]
        if len(found) == 1 and not spellings & {"non", "not"}:
            return found[0]
    return None


def cycle_of(code: str) -> str | None:
    """Payments a year, in words such as "Quarterly instalments"."""
    if key(code) in (*CODES["bullet"], *_ONE_PAYMENT):
        return "0"
    if not key(rest := _BESIDE_A_CYCLE.sub("", code)):
        return "12" if EMI.search(code) else None
    # In "12 instalments", the number is no frequency.
    count = None if any(map(str.isdigit, rest)) else read_count(rest, "frequency")
    return f"{count:g}" if count is not None and count >= 0 else None


def is_coded(column: Column) -> bool:
    return column.kind in ("choice", "currency") or column.name.endswith("frequency")


def code_reader(column: Column, spellings: Mapping[str, str]) -> Callable[[str], object]:
    """Gives None for a code that a check would not know."""
    return (lambda text: read_count(text, column.name)) if column.kind == "count" else word_reader(column, spellings)
