"""What an observation says of a filed statement that does not agree with the books: each of its largest differences."""

from collections.abc import Iterator, Sequence

from almcheck.checks.filed.verdicts import name_of_return, with_its_candidate
from almcheck.model.messages import Message, Plural, Setting, found_in, joined, lower_first
from almcheck.model.results import Results
from almcheck.model.results.base import Check
from almcheck.model.results.filed import Reconciliation, VerdictChange
from almcheck.model.results.twin_limits import BOARD, twin_ids
from almcheck.model.wording import in_rupees

_MOST_DIFFERENCES = 5


def differences_in_full(check: Check, results: Results) -> list[str]:
    """A paragraph to an entry. It is empty for any other check, and where the check's own message says more."""
    filed = next((filed for filed in results.reconciliations if check.id == f"reconciliation.{filed.statement}"), None)
    # Such a return differs in every line, for the one reason that its message gives.
    is_in_another_unit = any(found_in(check.message, Setting))
    if not filed or check.status != "breach" or not filed.differences or is_in_another_unit:
        return []
    return [*_differences(filed), *_verdicts(filed, results)]


def _differences(filed: Reconciliation) -> Iterator[str]:
    differing = [(total, bucket) for total in filed.totals for bucket in total.differing]
    total, bucket = max(differing, key=lambda at: abs(at[0].filed[at[1]] - at[0].recomputed[at[1]]))
    yield Message(
        "In “{bucket}”, the filed {form} gives {total} of {filed}, and the books give {recomputed}. No total differs "
        "by more.",
        bucket=next(info.label for info in filed.buckets if info.id == bucket),
        form=name_of_return(filed),
        total=lower_first(total.label),
        filed=in_rupees(total.filed[bucket]),
        recomputed=in_rupees(total.recomputed[bucket]),
    )
    yield from map(with_its_candidate, filed.differences[:_MOST_DIFFERENCES])
    if others := filed.differences[_MOST_DIFFERENCES:]:
        yield Plural(
            "The working papers have {count} smaller difference, of {amount}.",
            "The working papers have {count} smaller differences, of up to {amount}.",
            len(others),
            amount=in_rupees(others[0].amount),
        )


def _verdicts(filed: Reconciliation, results: Results) -> Iterator[str]:
    repeated = twin_ids(results.checks)
    changes = [change for change in filed.verdict_changes if change.id not in repeated]
    hidden = [change for change in changes if (change.filed, change.recomputed) == ("pass", "breach")]
    if hidden:
        yield Plural(
            "The return does not show the breach of {count} limit: {limits}.",
            "The return does not show the breach of {count} limits: {limits}.",
            len(hidden),
            limits=_titles(hidden),
        )
    if others := [change for change in changes if change not in hidden]:
        yield Message("The return and the books give different results for: {limits}.", limits=_titles(others))
    if not changes:
        yield Message("No verdict on a limit changes.")


def _titles(changes: Sequence[VerdictChange]) -> str:
    titles = [change.title if change.id.startswith(BOARD) else lower_first(change.title) for change in changes]
    return joined(titles, "; ")
