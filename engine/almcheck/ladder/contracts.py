"""Completes a batch's contracts from the terms that lenders record."""

from almcheck.intake.batch import Batch
from almcheck.ladder.maturities import derive_maturities
from almcheck.ladder.terms import Terms
from almcheck.refusal import Faults

# Facts that bring a convention of the same name into use.
CONTRACT_TERMS = ("first_instalment_date", "interest_frequency", "maturity_amount")


def complete_terms(batch: Batch, terms: Terms, faults: Faults) -> None:
    derive_maturities(batch, faults)
