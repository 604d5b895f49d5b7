"""Limits on mismatches where the files leave part of the slotting open."""

from collections.abc import Iterator

from almcheck.checks.liquidity import mismatch_checks
from almcheck.ladder.terms import Terms
from almcheck.measures.figures import Figures
from almcheck.results.base import Check


def settled_mismatch_checks(terms: Terms, figures: Figures) -> Iterator[Check]:
    return mismatch_checks(terms, figures)
