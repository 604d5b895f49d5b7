"""The overall verdict and the findings, as every format words them."""

from almcheck.model.results import Results
from almcheck.model.results.base import Check, Status
from almcheck.model.wording import counted, listed

WORDS: dict[str, str] = {"breach": "Breach", "not_evaluated": "Not evaluated", "flag": "Flag", "pass": "Pass"}
_HEADLINES: dict[Status, str] = {
    "breach": "In breach",
    "not_evaluated": "Not fully evaluated",
    "flag": "No breach; some points need a look",
    "pass": "Every check passes",
}
NOT_ASKED_FOR = "Not tested, since alm.yaml does not list it under `prepare`"
_FINDINGS: tuple[Status, ...] = ("breach", "not_evaluated", "flag")


def headline(results: Results) -> str:
    return _HEADLINES[results.verdict] if results.checks else "Nothing was checked"


def counts(results: Results) -> dict[str, int]:
    return {status: sum(check.status == status for check in results.checks) for status in WORDS}


def tally(results: Results) -> str:
    found = counts(results)
    words = {"breach": "in breach", "not_evaluated": "not evaluated", "flag": "flagged", "pass": "passed"}
    parts = [f"{count} {words[status]}" for status, count in found.items() if count]
    return f"{counted(len(results.checks), 'check')}: {listed(parts)}." if parts else "No check applies to this input."


def findings(results: Results) -> list[Check]:
    """Every check that did not pass, the gravest first."""
    found = [check for check in results.checks if check.status != "pass"]
    return sorted(found, key=lambda check: (_FINDINGS.index(check.status), not check.grave))


def leading_findings(results: Results) -> list[Check]:
    """For page one and the terminal, where the back-tests of one head that end alike are told once."""
    alike: dict[object, list[Check]] = {}
    for at, check in enumerate(findings(results)):
        by_bucket = check.id.startswith("backtest.") and check.bucket
        alike.setdefault((check.id.rpartition(".")[0], check.status) if by_bucket else at, []).append(check)
    found = []
    for first, *later in alike.values():
        more = f" The verdict is the same in {counted(len(later), 'later bucket')}."
        found.append(first.model_copy(update={"message": first.message + more}) if later else first)
    return found


def resting_on_overrides(results: Results) -> list[Check]:
    return [one for one in results.checks if one.status == "pass" and one.without_overrides not in (None, "pass")]


def warnings(results: Results) -> list[str]:
    """What a reader must know before relying on the verdict."""
    said = [
        f"The verdict rests on a doubt about the data, {check.id}, which was accepted for this reason: "
        f"“{check.accepted}”"
        for check in results.checks
        if check.accepted
    ]
    if standing := [
        check.id for check in results.checks if check.grave and check.status == "flag" and not check.accepted
    ]:
        said.append(f"No pass in this report can be relied on, as the data is in grave doubt: {listed(standing)}.")
    book = results.rulebook
    if not book.shipped:
        base = f" It changes {book.extends}." if book.extends else ""
        said.append(f"This run used the lender's own rulebook, which is not the regulator's text.{base}")
    if asked := [one.title for one in results.unprepared if one.missing[0].startswith("prepare")]:
        said.append(f"{NOT_ASKED_FOR}: {'; '.join(asked)}.")
    roles = {file.role for file in results.inputs}
    if "positions" not in roles and (results.reconciliations or results.filed_worksheets):
        said.append("No positions were given. The return's own figures were tested, and not the accounts behind them.")
    elif "positions" not in roles and "policy" in roles:
        said.append(
            "No positions were given. This verdict is on the policy alone, and no limit was tested on the book."
        )
    resting = resting_on_overrides(results)
    for status in _FINDINGS:
        if titles := [check.title for check in resting if check.without_overrides == status]:
            outcome = {"breach": "in breach", "flag": "flagged"}.get(status, "not evaluated")
            subject, pronoun = ("A pass rests", "this") if len(titles) == 1 else (f"{len(titles)} passes rest", "these")
            said.append(
                f"{subject} on the lender's own behavioural overrides. "
                f"On the rulebook's defaults {pronoun} would be {outcome}: {'; '.join(titles)}."
            )
    tested = results.history.backtest if results.history else None
    turned = [one for one in (tested and tested.limits) or () if one.status == "pass" != one.would_be]
    if turned:
        titles = [one.title for one in turned]
        said.append(f"Under the run-off that really happened, these would no longer pass: {'; '.join(titles)}.")
    return said
