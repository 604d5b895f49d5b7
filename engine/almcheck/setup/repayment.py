"""Guesses how a register's rows are repaid, from their head and the columns that they fill.

The guess goes into a table of codes (see `code_tables`), or under `constants` in alm.yaml (see `mapping`).
"""

from almcheck.setup.code_totals import SOME_IN_ONE_SUM, SOME_OTHERWISE
from almcheck.setup.column_match import INSTALMENTS
from almcheck.setup.extracts import Extract
from almcheck.setup.word_lists import WORD_LISTS


def is_of_loans(head: str | None) -> bool:
    return WORD_LISTS.in_a_heads_id.loans in (head or "")


def is_of_deposits(head: str | None) -> bool:
    return WORD_LISTS.in_a_heads_id.deposits in (head or "")


def _is_of_borrowings(head: str | None) -> bool:
    return WORD_LISTS.in_a_heads_id.borrowings in (head or "")


def likely_repayment(register: Extract, head: str | None, filled: set[str]) -> str:
    """A value for the column `repayment`. `filled` are the columns in which some of the rows have a value."""
    if is_of_deposits(head):
        return "recurring" if "instalment" in filled else "bullet"
    if SOME_IN_ONE_SUM in filled and SOME_OTHERWISE not in filled:
        return "bullet"
    if filled & INSTALMENTS:
        return "emi" if _are_instalments_equated(register, head, filled) else "equal_principal"
    of_frequency = register.heading_words("frequency")
    if is_of_loans(head) and filled & {"maturity_date", "term_months"} and "principal" not in of_frequency:
        return "emi"
    if "frequency" in filled and of_frequency & {"principal", "repayment", "instalment"}:
        return "equal_principal"
    return "bullet"


def _are_instalments_equated(register: Extract, head: str | None, filled: set[str]) -> bool:
    of_instalments = register.heading_words("instalment") | register.heading_words("first_instalment_date")
    if "emi" in of_instalments:
        return True
    if "principal" in of_instalments | register.heading_words("frequency") or _is_of_borrowings(head):
        return False
    return is_of_loans(head) or "instalment" in filled
