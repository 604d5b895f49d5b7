"""The overall verdict, the tally, the findings and the warnings, as every format and the page word them."""

from collections.abc import Callable, Iterable, Iterator

from almcheck.model.messages import Message, Plural, Setting, WithPageWording, joined, sentences
from almcheck.model.results import Results
from almcheck.model.results.base import Check, Status, Verdict
from almcheck.model.wording import counted, listed
from almcheck.report.counts import by_verdict, limits_tested
from almcheck.report.counts import tally as tally
from almcheck.report.labels import translatable

WORDS: dict[str, str] = {
    "breach": Message("Breach"),
    "not_evaluated": Message("Not evaluated"),
    "flag": Message("Flag"),
    "pass": Message("Pass"),
    "nothing_to_test": Message("Nothing to test"),
}
HEADLINES: dict[Status, str] = {
    "breach": Message("In breach"),
    "not_evaluated": Message("Not fully evaluated"),
    "flag": Message("No breach; some points need a look"),
    "pass": Message("Every check passes"),
}
_WITHOUT_A_LIMIT: dict[Status, str] = {
    "flag": Message("No limit was tested; some points need a look"),
    "pass": Message("No limit was tested"),
}
# The verdicts that make a check a finding, the gravest first.
_FINDINGS: tuple[Status, ...] = ("breach", "not_evaluated", "flag")
# The key of alm.yaml that lists the optional returns to prepare.
_PREPARE = "prepare"


def headline(results: Results) -> str:
    if not results.checks:
        return Message("Nothing was checked")
    if results.verdict in _WITHOUT_A_LIMIT and not limits_tested(results):
        return _WITHOUT_A_LIMIT[results.verdict]
    return HEADLINES[results.verdict]


def tone(results: Results) -> Status:
    """The verdict whose colour the headline takes. A run that tested no limit is not shown as a pass."""
    return "not_evaluated" if results.verdict == "pass" and not limits_tested(results) else results.verdict


def counts(results: Results) -> dict[Verdict, int]:
    """The number of checks with each verdict."""
    return by_verdict(results.checks)


def findings(results: Results) -> list[Check]:
    """Every check that did not pass, the gravest first. A limit's finding speaks for its early warning."""
    overtaken = _left_to_their_limits(results)
    found = [check for check in results.checks if check.status != "pass" and check.id not in overtaken]
    return sorted(found, key=lambda check: (_FINDINGS.index(check.status), not check.grave))


def passes(results: Results) -> list[Check]:
    """Every check that is no finding. Those that had nothing to test come last: show each by its `verdict`."""
    return sorted(
        (check for check in results.checks if check.status == "pass"), key=lambda check: check.nothing_to_test
    )


def every_check(results: Results) -> list[Check]:
    """The findings, then the early warnings that those speak for, and then the passes."""
    overtaken = _left_to_their_limits(results)
    return [*findings(results), *(check for check in results.checks if check.id in overtaken), *passes(results)]


def _left_to_their_limits(results: Results) -> set[str]:
    """One that management has answered stays a finding, so that the answer is shown."""
    return results.overtaken_warnings().keys() - results.responses.keys()


def leading_findings(results: Results) -> list[Check]:
    """For page one and the terminal. The buckets of one head's back-test that end alike are told once.

    The checks that wait for a proposal to be confirmed are left to `policy.confirmed`, which speaks for them all.
    """
    groups: dict[object, list[Check]] = {}
    for position, check in enumerate(findings(results)):
        if check.id.startswith("backtest.") and check.bucket:
            head = check.id.rpartition(".")[0]
            groups.setdefault((head, check.status), []).append(check)
        elif not (check.unconfirmed and check.status == "not_evaluated"):
            groups[position] = [check]
    leading = []
    for first, *later in groups.values():
        if later:
            likewise = Message("The verdict is the same in {buckets}.", buckets=counted(len(later), "later bucket"))
            first = first.model_copy(update={"message": sentences(first.message, likewise)})
        leading.append(first)
    return leading


def resting_on_overrides(results: Results) -> list[Check]:
    """The passes that would not be passes under the regulator's default behaviour."""
    return [check for check in passes(results) if check.without_overrides not in (None, "pass")]


def warnings(results: Results) -> list[str]:
    """What a reader must know before relying on the verdict."""
    return [
        *warnings_of_doubts(results, name_of=_name_of_doubt),
        *warnings_of_rulebook(results),
        *_not_asked_for(results),
        *warnings_of_basis(results),
    ]


def _name_of_doubt(doubt: Check) -> str:
    """In alm.yaml a doubt is accepted by its id. The page has a button for that, and calls it by its title."""
    return WithPageWording(doubt.id, on_page=joined(["“", translatable(doubt.title), "”"], ""))


def warnings_of_doubts(results: Results, name_of: Callable[[Check], str]) -> Iterator[str]:
    """The doubts about the data that were accepted, and the grave ones that were not."""
    for check in results.checks:
        if check.accepted:
            yield Message(
                "The verdict rests on a doubt about the data, {doubt}, which was accepted for this reason: “{reason}”",
                doubt=name_of(check),
                reason=check.accepted,
            )
    standing = [check for check in results.checks if check.grave and check.status == "flag" and not check.accepted]
    if standing:
        yield Message(
            "No pass in this report can be relied on, as the data is in grave doubt: {doubts}.",
            doubts=listed(map(name_of, standing)),
        )


def warnings_of_rulebook(results: Results) -> Iterator[str]:
    rulebook = results.rulebook
    if not rulebook.shipped:
        own = Message("This run used the lender's own rulebook, which is not the regulator's text.")
        changes = Message("It changes {rulebook}.", rulebook=rulebook.extends) if rulebook.extends else None
        with_its_base = sentences(own, changes)
        # In print, the id of a rulebook would say nothing.
        yield WithPageWording(with_its_base, on_page=with_its_base, in_print=own)


def warnings_of_basis(results: Results) -> Iterator[str]:
    """Where the verdict rests on no positions, or on behaviour that is easier than the default or the history."""
    yield from _without_positions(results)
    yield from _on_overrides(results)
    backtest = results.history.backtest if results.history else None
    if backtest and backtest.limits:
        turned = [limit.title for limit in backtest.limits if limit.status == "pass" and limit.would_be != "pass"]
        if turned:
            yield Message(
                "Under the run-off that really happened, these would no longer pass: {limits}.", limits=_titles(turned)
            )


def _not_asked_for(results: Results) -> Iterator[str]:
    titles = [form.title for form in results.unprepared if form.missing[0].startswith(_PREPARE)]
    if titles:
        values = {"prepare": Setting(_PREPARE), "returns": _titles(titles)}
        yield WithPageWording(
            Message("Not tested, since alm.yaml does not list it under {prepare}: {returns}.", **values),
            on_page=Message("Not tested, since it is not ticked under {prepare}: {returns}.", **values),
            in_print=Message("Not tested, since the lender did not ask for it: {returns}.", returns=values["returns"]),
        )


def _without_positions(results: Results) -> Iterator[str]:
    roles = {file.role for file in results.inputs}
    if "positions" in roles:
        return
    if results.reconciliations or results.filed_worksheets:
        yield Message(
            "No positions were given. The return's own figures were tested, and not the accounts behind them."
        )
    elif "policy" in roles:
        yield Message(
            "No positions were given. This verdict is on the policy alone, and no limit was tested on the book."
        )


def _on_overrides(results: Results) -> Iterator[str]:
    outcomes = {"breach": Message("in breach"), "not_evaluated": Message("not evaluated"), "flag": Message("flagged")}
    resting = resting_on_overrides(results)
    for status, outcome in outcomes.items():
        titles = [check.title for check in resting if check.without_overrides == status]
        if titles:
            yield Plural(
                "A pass rests on the lender's own behavioural overrides. On the rulebook's defaults this would be "
                "{outcome}: {limits}.",
                "{count} passes rest on the lender's own behavioural overrides. On the rulebook's defaults these "
                "would be {outcome}: {limits}.",
                len(titles),
                outcome=outcome,
                limits=_titles(titles),
            )


def _titles(titles: Iterable[str]) -> str:
    return joined(map(translatable, titles), "; ")
