"""What the codes in a column's cells usually mean: "D1" for an asset class, say, or "Qtly" for a frequency.

`mapping` proposes these meanings under `values` in alm.yaml, for the codes that a check would not know.
"""

import re
from collections.abc import Callable, Mapping

from almcheck.intake.cells.labels import read_count, word_reader
from almcheck.intake.usual_names import CODES
from almcheck.model.columns import Column
from almcheck.model.notation.words import key
from almcheck.setup.headings import words
from almcheck.setup.word_lists import WORD_LISTS

# Frequencies, as they are written in alm.yaml.
IN_ONE_SUM = "0"
_MONTHLY = "12"
EMI = re.compile(r"\b(?:emis?|equated)\b", re.I)
_BESIDE_A_FREQUENCY = re.compile(r"\b(?:emis?|equated|equal|install?ments?|rests?|payable|payout|interest)\b", re.I)


def usual_meaning(code: str, column: Column, heading: str) -> str | None:
    """What a code that the reader does not know usually means."""
    if column.name.endswith("frequency"):
        return payments_a_year(code)
    return (
        _meaning_in_this_column(code, column.name, heading)
        or _meaning_of_yes_or_no(code, column.name, heading)
        or _choice_named_in(code, column)
    )


def _meaning_in_this_column(code: str, column: str, heading: str) -> str | None:
    if column == "repayment" and (payments := payments_a_year(code)):
        if EMI.search(code):
            return "emi"
        return "bullet" if payments == IN_ONE_SUM else "equal_principal"
    if column == "moratorium_interest" and key(code).startswith("cap"):
        return "capitalised"
    if column == "moratorium_interest" and key(code).startswith(("pay", "servic")):
        return "paid"
    if column == "asset_class" and "stage" in words(heading):
        # It is written as 3 or as S3.
        return WORD_LISTS.stages.get(key(code).removeprefix("s"))
    return None


def _meaning_of_yes_or_no(code: str, column: str, heading: str) -> str | None:
    """Under "Floating?", Y means floating and N means fixed. Under "Fixed/Floating", they mean nothing."""
    if column not in WORD_LISTS.flags:
        return None
    if_yes, if_no = WORD_LISTS.flags[column]
    if if_yes not in words(heading) or if_no in words(heading):
        return None
    return {"y": if_yes, "yes": if_yes, "n": if_no, "no": if_no}.get(key(code))


def _choice_named_in(code: str, column: Column) -> str | None:
    """The one choice that the whole code spells, or else that one of its words does, as in "Floating - MCLR"."""
    whole = {key(code)}
    its_words = {key(word) for word in code.replace("-", " ").replace("+", " ").split()}
    for spellings in (whole, its_words):
        named = [choice for choice in column.choices if spellings & {key(choice), *CODES.get(choice, ())}]
        is_negated = bool(spellings & {"non", "not"})
        if len(named) == 1 and not is_negated:
            return named[0]
    return None


def payments_a_year(code: str) -> str | None:
    """For example, "4" for "Quarterly instalments"."""
    if key(code) in (*CODES["bullet"], *WORD_LISTS.one_payment):
        return IN_ONE_SUM
    frequency = _BESIDE_A_FREQUENCY.sub("", code)
    if not key(frequency):
        return _MONTHLY if EMI.search(code) else None
    if any(map(str.isdigit, frequency)):
        # In "12 instalments", the number is no frequency.
        return None
    count = read_count(frequency, "frequency")
    return f"{count:g}" if count is not None and count >= 0 else None


def means_one_sum(frequency: str) -> bool:
    return read_count(frequency, "frequency") == 0 or payments_a_year(frequency) == IN_ONE_SUM


def is_coded(column: Column) -> bool:
    """Whether its cells are words from a short list, which a lender's system may spell in its own way."""
    return column.kind in ("choice", "currency") or column.name.endswith("frequency")


def code_reader(column: Column, spellings: Mapping[str, str]) -> Callable[[str], object]:
    """A function that reads a code as a check would. It gives None for one that a check would not know."""
    if column.kind == "count":
        return lambda text: read_count(text, column.name)
    return word_reader(column, spellings)
