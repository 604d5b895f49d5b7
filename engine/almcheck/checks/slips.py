"""Every test of the settings, the policy and the files against the figures that bound them."""

from collections.abc import Sequence

from almcheck.checks.files import file_checks
from almcheck.checks.notation import notation_checks
from almcheck.checks.scale import scale_checks
from almcheck.ladder.terms import Terms
from almcheck.measures.figures import Figures
from almcheck.model.results.base import Check
from almcheck.model.results.inputs import InputFile


def slip_checks(terms: Terms, figures: Figures, inputs: Sequence[InputFile]) -> list[Check]:
    return [
        *scale_checks(terms, figures),
        *notation_checks(terms, figures),
        *file_checks(inputs, terms.rulebook.plausibility, figures.tally),
    ]
