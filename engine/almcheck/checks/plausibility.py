"""Gathers the checks on whether the settings, the policy and the files look plausible, for a run to call at once."""

from collections.abc import Sequence

from almcheck.checks.files import file_checks
from almcheck.checks.notation import notation_checks
from almcheck.checks.scale import scale_checks
from almcheck.ladder.run_context import RunContext
from almcheck.measures.figures import Figures
from almcheck.model.results.base import Check
from almcheck.model.results.inputs import InputFile


def plausibility_checks(context: RunContext, figures: Figures, inputs: Sequence[InputFile]) -> list[Check]:
    return [
        *scale_checks(context, figures),
        *notation_checks(context, figures),
        *file_checks(inputs, context.rulebook.plausibility, figures.tally),
    ]
