"""What was required of a group of findings, what was found, and what the figures show of its cause."""

from collections.abc import Iterable, Iterator, Sequence

from almcheck.audit.observations.causes import FAILED, Cause
from almcheck.audit.observations.filed_return import differences_in_full
from almcheck.audit.observations.grouping import Group
from almcheck.audit.observations.kinds import DUTIES, RELIABLE, in_a_sentence, kind_of, wanted_in_words
from almcheck.audit.observations.retesting import Suspect
from almcheck.model.messages import Joined, Message, Plural, found_in, joined, lower_first, sentences
from almcheck.model.results import Results
from almcheck.model.results.audit import Criterion
from almcheck.model.results.base import Account, Check
from almcheck.model.results.twin_limits import is_twin, told_apart
from almcheck.model.tenor import in_words
from almcheck.model.wording import in_rupees, listed, long_date, per_cent, titled

_MOST_ACCOUNTS = 10
_LOOSER_RULEBOOK = "data.looser_rulebook"


def criteria_of(checks: Sequence[Check]) -> list[Criterion]:
    """Each requirement once. A check whose paragraph has no words in the rulebook gives what it tests."""
    required = {}
    for check in checks:
        if check.id != RELIABLE or len(checks) == 1:
            says = check.says or Message("The test is “{subject}”.", subject=check.title)
            required[says, check.citation] = Criterion(says=says, citation=check.citation)
    return list(required.values())


def condition_of(group: Group, results: Results) -> list[str]:
    checks = told_apart(group.checks)
    paragraphs = list(_findings(group, checks, results))
    twins = [check for check in checks if any(is_twin(board, check) for board in group.checks)]
    if twins and len(checks) == 1:
        paragraphs.append(Message("The Board's limit is the same as the regulator's, and the two count as one."))
    elif twins:
        same = Message(
            "The Board's limit is the same as the regulator's, and is not counted again, for: {limits}.",
            limits=_titles(twins),
        )
        paragraphs.append(same)
    hidden = _met_as_filed(checks, results)
    if len(hidden) == len(checks):
        unshown = Plural(
            "The filed return does not show this breach.", "The filed return does not show these breaches.", len(checks)
        )
        paragraphs.append(unshown)
    elif hidden:
        paragraphs.append(Message("The filed return does not show the breach of: {limits}.", limits=_titles(hidden)))
    if any(kind_of(check) == "backtest" and check.status == "flag" for check in checks):
        paragraphs += _turned_by_history(results)
    if any(check.id == DUTIES for check in checks):
        paragraphs += _noted_on_duties(results)
    return paragraphs + [_retested(cause, checks, results) for cause in group.causes]


def _findings(group: Group, checks: list[Check], results: Results) -> Iterator[str]:
    untested = [check for check in checks if check.status == "not_evaluated"]
    tested = [check for check in checks if check.status != "not_evaluated"]
    if len(tested) > 1 and all(_is_measured_backtest(check) for check in tested) and _of_one_head(tested):
        yield tested[0].message
        later = joined((_run_off(check, results) for check in tested[1:]), "; ")
        yield Message("The same holds in later buckets: {figures}.", figures=later)
    else:
        for check in tested:
            yield from differences_in_full(check, results) or [_found(check)]
            if check.accepted:
                yield Message("This was accepted, for this reason: “{reason}”", reason=check.accepted)
    if tested and any(check.id == RELIABLE for check in untested):
        yield Message("Until this is corrected or accepted, no limit that is shown as met can be relied on.")
        untested = [check for check in untested if check.id != RELIABLE]
    if len(untested) == 1:
        yield untested[0].message
    elif untested and group.wants and all(group.wants in check.missing for check in untested):
        wanted = wanted_in_words(group.wants)
        yield Message("Without {input}, these could not be tested: {tests}.", input=wanted, tests=_titles(untested))
        if others := [name for name in missing_from(untested) if name != group.wants]:
            yield Message("Some of them also need {inputs}.", inputs=listed(map(wanted_in_words, others)))
    elif untested and not tested:
        yield from (check.message for check in untested)
    elif untested:
        yield Message("These could not be tested: {tests}.", tests=_titles(untested))


def _noted_on_duties(results: Results) -> Iterator[str]:
    """The policy's own notes on duties that are not met, such as that it says a thing is not done."""
    for duty in results.policy_checklist.duties if results.policy_checklist else []:
        # almcheck adds words of its own to a proposed duty's note only once a person has given a finding.
        awaits_a_finding = duty.standing == "proposed" and not duty.optional and not any(found_in(duty.note, Message))
        if duty.note and (duty.falls_short or awaits_a_finding):
            yield titled(duty.title, duty.note)


def missing_from(checks: Iterable[Check]) -> list[str]:
    return list(dict.fromkeys(name for check in checks if check.id != RELIABLE for name in check.missing))


def _found(check: Check) -> str:
    """Its message, less any repeating of the requirement, which the criteria give."""
    if check.id == _LOOSER_RULEBOOK:
        return _looser_rulebook(check)
    if not isinstance(check.message, Joined):
        return check.message
    pieces = [piece for piece in check.message.pieces if piece != check.says]
    return joined(pieces, check.message.separator) if pieces else check.message


def _looser_rulebook(check: Check) -> str:
    """Its own message names each change by its keys, for whoever keeps the rulebook."""
    return Plural(
        "The lender's own rulebook may be looser than the regulator's in {count} place.",
        "The lender's own rulebook may be looser than the regulator's in {count} places.",
        len(check.working),
    )


def _is_measured_backtest(check: Check) -> bool:
    return kind_of(check) == "backtest" and check.value is not None and check.limit is not None


def _of_one_head(checks: Sequence[Check]) -> bool:
    return len({check.id.removesuffix(f".{check.bucket}") for check in checks}) == 1


def _run_off(check: Check, results: Results) -> Message:
    studied = results.history.balances if results.history else []
    horizons = (run_off.horizon for past in studied for run_off in past.run_off if run_off.id == check.bucket)
    return Message(
        "{observed} within {time}, against {assumed} assumed",
        time=in_words(next(horizons)),
        observed=per_cent(check.value or 0),
        assumed=per_cent(check.limit or 0),
    )


def _met_as_filed(checks: Sequence[Check], results: Results) -> list[Check]:
    changes = [change for filed in results.reconciliations for change in filed.verdict_changes]
    met = {change.id for change in changes if change.filed == "pass"}
    return [check for check in checks if check.id in met and check.status in FAILED]


def _turned_by_history(results: Results) -> Iterator[str]:
    backtest = results.history.backtest if results.history else None
    shifts = backtest.limits if backtest and backtest.limits else []
    if turned := [shift.title for shift in shifts if shift.status == "pass" and shift.would_be != "pass"]:
        yield Message(
            "With the run-off that took place in every head that was tested, these would no longer be met: {limits}.",
            limits=joined(turned, "; "),
        )


def _retested(cause: Cause, checks: Sequence[Check], results: Results) -> str:
    """What was tried, and how every limit whose verdict matters then stood."""
    accounts = listed(map(_described, cause.accounts))
    if cause.aside == "option":
        tried = Message("The limits were tested again as if no option could be used on {accounts}.", accounts=accounts)
    else:
        tried = Message(
            "The limits were tested again without {accounts}. Nothing was put in its place, so the totals against "
            "which limits are measured fell too.",
            accounts=accounts,
        )
    before = told_apart([check for check in results.checks if check.id in cause.retested])
    after = {check.id: cause.retested[check.id].status for check in before}
    met = [check for check in before if check.status in FAILED and after[check.id] == "pass"]
    still = [check for check in before if check.status in FAILED and after[check.id] != "pass"]
    spoilt = [check for check in before if check.status == "pass" and after[check.id] != "pass"]
    said: list[str] = [tried]
    if {check.id for check in met} == {check.id for check in checks}:
        said.append(Plural("The limit was then met.", "Each of the {count} limits above was then met.", len(met)))
    else:
        said.append(Message("These were then met: {limits}.", limits=_titles(met)))
    if still:
        said.append(Message("These were still not met: {limits}.", limits=_titles(still)))
    if spoilt:
        said.append(Message("These are met now, and then were not: {limits}.", limits=_titles(spoilt)))
    if cause.alternatives:
        others = listed((account.id for account in cause.alternatives), "or")
        said.append(Message("Doing the same with {accounts} instead would serve as well.", accounts=others))
    return sentences(*said)


def _described(account: Suspect) -> Message:
    values = {"id": account.id, "head": lower_first(account.head), "amount": in_rupees(account.amount)}
    return Message("{id} ({head}, {amount})", **values)


def cause_shown(group: Group) -> str | None:
    """Only as much as the figures show. Which control failed is for the auditor to say."""
    if group.causes:
        shown = map(_shown_by, group.causes)
        return sentences(*shown, Message("The figures do not show why that was not provided for."))
    if group.wants:
        return Message(
            "The audit was not given {input}. The figures do not show why.", input=wanted_in_words(group.wants)
        )
    return None


def _shown_by(cause: Cause) -> Message:
    if cause.aside == "option":
        options = [
            Message("{id} on {day}", id=account.id, day=long_date(account.option_date))
            for account in cause.accounts
            if account.option_date
        ]
        return Message("A put or call option brings an amount forward: {options}.", options=listed(options))
    accounts = listed(account.id for account in cause.accounts)
    if cause.alternatives:
        others = listed(account.id for account in cause.alternatives)
        return Message("The verdict turns on {accounts}, and equally on {others}.", accounts=accounts, others=others)
    return Message("The verdict turns on {accounts}.", accounts=accounts)


def turns_on(group: Group) -> list[str]:
    """The ids of the accounts that were shown to lie behind it, and of those that would do as well."""
    shown = (account.id for cause in group.causes for account in (*cause.accounts, *cause.alternatives))
    return list(dict.fromkeys(shown))


def accounts_of(group: Group) -> list[Account]:
    """Those that were shown to lie behind it, or else the first that its checks list."""
    if group.causes:
        shown = {account.row: _as_account(account, cause) for cause in group.causes for account in cause.accounts}
        return list(shown.values())
    listed_by_checks: dict[tuple[str, int], Account] = {}
    for check in group.checks:
        for account in check.accounts:
            listed_by_checks.setdefault((account.file, account.row), account)
    return list(listed_by_checks.values())[:_MOST_ACCOUNTS]


def _as_account(account: Suspect, cause: Cause) -> Account:
    note = account.head
    if cause.aside == "option" and account.option_date:
        note = Message("{head}, with an option on {day}", head=account.head, day=long_date(account.option_date))
    return Account(id=account.id, file=account.row.file, row=account.row.number, amount=account.amount, note=note)


def _titles(checks: Iterable[Check]) -> str:
    return joined(map(in_a_sentence, checks), "; ")
