"""The last stage of a run that has a policy: its checklist, and what waits for a person to confirm it."""

from collections.abc import Iterator

from almcheck.checks.checklist import checklist_of
from almcheck.checks.governance import question_of
from almcheck.checks.outcome import Outcome
from almcheck.checks.policy_flags import duties_met
from almcheck.checks.written_policy import confirmation_checks, held_for_confirmation
from almcheck.ladder.run_context import RunContext
from almcheck.measures.applicability import applicability
from almcheck.measures.figures import Figures
from almcheck.model.results.returns import Applicability


def with_policy_reviewed(context: RunContext, figures: Figures, outcome: Outcome) -> Outcome:
    if not context.settings.policy:
        return outcome
    rulebook = context.rulebook
    policy = context.policy
    held = [held_for_confirmation(check, rulebook, policy) for check in outcome.checks]
    # It comes first, since it is why the others wait.
    outcome.checks = [*confirmation_checks(policy, context.lapse), *held]
    binding = dict(_binding(context, figures))
    checklist = checklist_of(rulebook, policy, context.settings.as_of, binding=binding, lapse=context.lapse)
    for requirement in rulebook.policy_flags:
        if requirement.examines == "duties":
            outcome.checks += duties_met(checklist, question_of(rulebook, requirement))
    if checklist.rows:
        outcome.figures["policy_checklist"] = checklist
    return outcome


def _binding(context: RunContext, figures: Figures) -> Iterator[tuple[str, Applicability]]:
    """A duty binds those whom its worksheet does, or whom it names itself, or else all whom the text covers."""
    rulebook = context.rulebook
    sheets = {sheet.id: sheet for sheet in rulebook.worksheets}
    for duty in rulebook.duties:
        decided_by = sheets.get(duty.binds_with or "") or (duty if duty.applies_to else rulebook.scope)
        if decided_by:
            yield duty.id, applicability(context, figures, decided_by)
