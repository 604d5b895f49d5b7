"""Guesses how a register's rows are repaid, from their head and the columns that they fill.

The guess goes into a table of codes (see `code_tables`), or under `constants` in alm.yaml (see `mapping`).
"""

from almcheck.intake.cells.labels import read_count
from almcheck.model.messages import Message
from almcheck.setup.code_totals import SOME_IN_ONE_SUM, SOME_OTHERWISE, SOME_WITHOUT_FREQUENCY
from almcheck.setup.column_match import INSTALMENTS, Match
from almcheck.setup.extracts import Extract
from almcheck.setup.meanings import EMI, means_one_sum, payments_a_year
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


def read_repayment_by_row(register: Extract) -> None:
    """No one repayment suits a code that has both bullets and instalments. Each row's frequency can tell them apart."""
    heading = register.heading("frequency")
    if not heading or "repayment" in register.matches or register.is_undrawn:
        return
    is_mixed = any({SOME_IN_ONE_SUM, SOME_OTHERWISE} <= code.has for code in register.codes)
    # A row with no frequency would become a bullet.
    has_blanks = any(SOME_WITHOUT_FREQUENCY in code.has for code in register.codes)
    if is_mixed and not has_blanks and _kind_of_instalments(register):
        why = Message("It says that some rows are paid in one sum. The others are taken to be repaid by instalments.")
        register.matches["repayment"] = Match(heading, sure=False, why=why)


def repayment_by_frequency(register: Extract, frequency: str) -> str | None:
    """What a cell means where one heading is read as both. None if the cells themselves say which rows have EMIs."""
    heading = register.heading("frequency")
    if not heading or heading != register.heading("repayment"):
        return None
    if any(map(EMI.search, register.distinct_cells.get(heading, ()))):
        return None
    if means_one_sum(frequency):
        return "bullet"
    is_a_frequency = read_count(frequency, "frequency") or payments_a_year(frequency)
    return _kind_of_instalments(register) if is_a_frequency else None


def _kind_of_instalments(register: Extract) -> str | None:
    """That of the rows which are not paid in one sum, if it is the same for every code."""
    kinds = {
        likely_repayment(register, code.head or register.head, code.has)
        for code in register.codes
        if SOME_OTHERWISE in code.has
    }
    return kinds.pop() if kinds in ({"emi"}, {"equal_principal"}) else None


def _are_instalments_equated(register: Extract, head: str | None, filled: set[str]) -> bool:
    of_instalments = register.heading_words("instalment") | register.heading_words("first_instalment_date")
    if "emi" in of_instalments:
        return True
    if "principal" in of_instalments | register.heading_words("frequency") or _is_of_borrowings(head):
        return False
    return is_of_loans(head) or "instalment" in filled
