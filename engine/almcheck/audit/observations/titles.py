"""The title that almcheck proposes for a group of findings. It says what is wrong, where the check's own title says
only what was tested."""

from almcheck.audit.observations.causes import Cause
from almcheck.audit.observations.grouping import Group
from almcheck.audit.observations.kinds import DUTIES, in_a_sentence, kind_of, wanted_in_words
from almcheck.checks.filed.verdicts import name_of_return
from almcheck.checks.known_ids import LIMITS_SET
from almcheck.model.messages import Message, Plural, lower_first
from almcheck.model.results import Results
from almcheck.model.results.base import Check
from almcheck.model.results.twin_limits import FILED, told_apart
from almcheck.model.results.warnings import WARNING
from almcheck.model.wording import listed


def title_of(group: Group, results: Results) -> str:
    checks = told_apart(group.checks)
    first = checks[0]
    for cause in group.causes:
        if len(checks) > 1 and all(check.id.removeprefix(FILED) in cause.limits for check in checks):
            return _of_cause(cause, checks)
    if first.status == "not_evaluated":
        return _of_untested(group, checks)
    kind = kind_of(first)
    if kind in ("limit", "board_limit"):
        return _of_limits(checks)
    if kind == "backtest" and (head := head_tested(first, results)):
        return Message("The policy's assumption for {head} is not borne out by the past", head=lower_first(head))
    if group.id == LIMITS_SET:
        return Plural(
            "The Board's policy lacks a limit that it must set",
            "The Board's policy lacks {count} limits that it must set",
            len(checks),
        )
    return _of_one(first, results)


def _of_one(check: Check, results: Results) -> str:
    kind = kind_of(check)
    for filed in (*results.reconciliations, *results.filed_worksheets):
        if check.id == f"reconciliation.{filed.statement}":
            return Message("The filed {form} does not agree with the books", form=name_of_return(filed))
        if check.id == f"recast.{filed.statement}":
            return Message("The filed {form} does not add up", form=name_of_return(filed))
    if check.id == DUTIES:
        return _of_duties(results)
    if check.id.startswith(WARNING):
        return Message("{subject}: the amber level is crossed", subject=check.title)
    if kind == "policy":
        # Its title says what should hold, and would be read as praise if it stood alone.
        return Message("A requirement is not shown to be met: {subject}", subject=in_a_sentence(check))
    if kind == "data":
        return Message("A doubt about the data: {subject}", subject=lower_first(check.title))
    return Message("A matter for attention: {subject}", subject=in_a_sentence(check))


def _of_duties(results: Results) -> str:
    duties = results.policy_checklist.duties if results.policy_checklist else []
    if short := sum(duty.falls_short for duty in duties):
        return Plural(
            "The written policy falls short of {count} requirement of the regulator",
            "The written policy falls short of {count} requirements of the regulator",
            short,
        )
    return Message("A limit of scope: the written policy was not compared with all its duties")


def head_tested(check: Check, results: Results) -> str | None:
    """The label of the head that a back-test is of."""
    backtest = results.history.backtest if results.history else None
    return next((share.label for share in backtest.shares if share.id == check.id), None) if backtest else None


def _not_met(checks: list[Check]) -> str:
    """A threshold that is crossed is no breach."""
    breaches = sum(check.status == "breach" for check in checks)
    crossed = len(checks) - breaches
    in_breach = Plural("{count} limit is in breach", "{count} limits are in breach", breaches)
    are_crossed = Plural("{count} threshold is crossed", "{count} thresholds are crossed", crossed)
    return listed([said for said, number in ((in_breach, breaches), (are_crossed, crossed)) if number])


def _of_cause(cause: Cause, checks: list[Check]) -> str:
    ids = listed(account.id for account in cause.accounts)
    if cause.aside == "option":
        return Plural(
            "{not_met} because of the put or call option of {accounts}",
            "{not_met} because of the put or call options of {accounts}",
            len(cause.accounts),
            not_met=_not_met(checks),
            accounts=ids,
        )
    return Message("{not_met}, and would have been met but for {accounts}", not_met=_not_met(checks), accounts=ids)


def _of_untested(group: Group, checks: list[Check]) -> str:
    if len(checks) == 1:
        return Message("“{subject}” could not be tested", subject=checks[0].title)
    if all(kind_of(check) == "policy" for check in checks) and not group.wants:
        return Message(
            "{number} tests of the policy could not be made, for want of its particulars", number=len(checks)
        )
    if group.wants:
        wanted = wanted_in_words(group.wants)
        return Message("{number} tests could not be made without {input}", number=len(checks), input=wanted)
    return Message("{number} tests could not be made", number=len(checks))


def _of_limits(checks: list[Check]) -> str:
    subject = checks[0].title
    if len(checks) > 1:
        return Message("{not_met}, among them “{subject}”", not_met=_not_met(checks), subject=subject)
    if checks[0].status == "breach":
        return Message("{subject}: the limit is breached", subject=subject)
    return Message("{subject}: the threshold is crossed", subject=subject)
