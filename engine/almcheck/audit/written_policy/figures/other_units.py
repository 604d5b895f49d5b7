"""Lists the limits that are no per cent, such as a sum of money or a number of years. None of them is proposed."""

import re
from collections.abc import Iterator

from almcheck.audit.written_policy.figures.buckets import stretch_of_label
from almcheck.audit.written_policy.figures.dates import DATE
from almcheck.audit.written_policy.figures.found import Unplaced
from almcheck.audit.written_policy.figures.numbers import in_digits
from almcheck.audit.written_policy.figures.statements import Statement
from almcheck.audit.written_policy.figures.terms import has, pattern_of
from almcheck.audit.written_policy.reading.document import Grid
from almcheck.model.messages import Message
from almcheck.rulebook.policy import Clause
from almcheck.rulebook.policy_words import PolicyWords

_NO_PER_CENT = Message("It is a limit that is not given as a per cent.")
_NUMBER = r"\d[\d,]*(?:\.\d+)?"


def limits_in_other_units(statements: list[Statement], read: list[Clause], words: PolicyWords) -> Iterator[Unplaced]:
    """`read` has the passages from which a figure has been taken or listed. A sum of money in one is still listed."""
    unit = pattern_of(words.amounts).pattern
    money = re.compile(rf"(?i)(?:{unit}\.? ?|[₹$] ?|\bRs\.?)\d|\d ?{unit}")
    rows_read = {source.words.partition(" [")[0] for source in read}
    lead_in = ""
    for statement in statements:
        text = DATE.sub("", in_digits(statement.text))
        block = statement.block
        is_listed = isinstance(block, Grid) or block.is_list_item
        over_it = f"{lead_in} ; {statement.heading} ; {block.rows[0].words if isinstance(block, Grid) else ''}"
        is_a_limit = _names_a_bound(text, words) or (is_listed and _names_a_bound(over_it, words))
        is_unread = "%" not in text and statement.source.words not in rows_read
        if is_a_limit and (money.search(text) or (is_unread and _has_a_bound_number(text, is_listed, words))):
            yield Unplaced(_NO_PER_CENT, statement.source)
        if not (isinstance(block, Grid) or is_listed):
            lead_in = "" if block.heading_level else text


def _names_a_bound(text: str, words: PolicyWords) -> bool:
    return has(text, words.limit, words.ceiling, words.floor) or re.search("[<>≤≥]", text) is not None


def _has_a_bound_number(text: str, is_listed: bool, words: PolicyWords) -> bool:
    """The number closely follows the word that makes it a limit. A deadline or a frequency is none."""
    bound = pattern_of([*words.limit, *words.ceiling, *words.floor]).pattern
    deadline = rf"within {_NUMBER} (?:working )?(?:hour|day|week|month|year)"
    if re.search(
        rf"(?i)(?!{deadline})(?:{bound}|[<>≤≥]=?):? ?(?:(?:of|to|at|is|shall|be) )*{_NUMBER}\b(?!-| bp| times)", text
    ):
        return True
    values = [cell.rpartition(":")[2].strip() for cell in re.split(r" \| |: ", text)[1:]] if is_listed else []
    is_of_buckets = len(values) > 1 and all(map(stretch_of_label, values))
    return not is_of_buckets and any(re.fullmatch(rf"{_NUMBER}(?: ?[A-Za-z]+)?", value) for value in values)
