"""Every limit that the rulebook or the policy sets on the statements."""

from almcheck.checks.holdings import holding_checks
from almcheck.checks.liquidity import mismatch_checks
from almcheck.checks.rates import rate_checks
from almcheck.ladder.terms import Terms
from almcheck.measures.figures import Figures
from almcheck.results.base import Check


def limit_checks(terms: Terms, figures: Figures) -> list[Check]:
    return [*mismatch_checks(terms, figures), *rate_checks(terms, figures), *holding_checks(terms, figures)]
