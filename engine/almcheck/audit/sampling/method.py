"""A sample in words: how it was drawn, and why each account is in it."""

from collections.abc import Mapping
from fractions import Fraction

from almcheck.audit.sampling.population import Population
from almcheck.audit.sampling.row_key import Design, RowKey
from almcheck.model.messages import Message, Plural, sentences
from almcheck.model.results import Results
from almcheck.model.results.base import rupees
from almcheck.model.wording import counted, exact_rupees, in_rupees, titled

_KINDS = {"breach": Message("Behind a breach"), "not_evaluated": Message("Behind a check that was not evaluated")}


def method_of(design: Design, population: Population) -> str:
    return sentences(
        _population(design, population),
        Message(
            "Each counts by its amount in rupees at the lender's own share, whatever its sign. "
            "Nil balances and lines that only the ledger has are left out."
        ),
        _selection(design),
        _additions(design.rows - design.largest - design.picks),
    )


def _population(design: Design, population: Population) -> str:
    accounts = counted(design.accounts, "account")
    amount = in_rupees(rupees(design.paise))
    if design.head:
        head = population.label_of(design.head)
        return Message(
            "The population is {accounts} under “{head}”, of {amount} in all.",
            accounts=accounts,
            head=head,
            amount=amount,
        )
    return Message(
        "The population is {accounts} under all heads, of {amount} in all.", accounts=accounts, amount=amount
    )


def _selection(design: Design) -> str:
    if design.largest == design.accounts:
        return Message("All of them were taken, since they are no more than the {size} asked for.", size=design.size)
    interval = exact_rupees(rupees(Fraction(design.rest, design.picks or 1)))
    largest = Plural(
        "{count} account was taken for being as large as the sampling interval of {interval}.",
        "{count} accounts were taken for being as large as the sampling interval of {interval}.",
        design.largest,
        interval=interval,
    )
    none_so_large = Message("No account is as large as the sampling interval of {interval}.", interval=interval)
    picked = Plural(
        "The smaller accounts were put in a random order with the seed {seed}, and a rupee was picked in each "
        "interval from a random start. That gave {count} account, with a chance in proportion to its amount.",
        "The smaller accounts were put in a random order with the seed {seed}, and a rupee was picked in each "
        "interval from a random start. That gave {count} accounts, each with a chance in proportion to its amount.",
        design.picks,
        seed=str(design.seed),
    )
    return sentences(largest if design.largest else none_so_large, picked)


def _additions(count: int) -> str | None:
    if not count:
        return None
    return Plural(
        "{count} more was added for lying behind a finding or a doubt, and is no part of the random selection.",
        "{count} more were added for lying behind a finding or a doubt, and are no part of the random selection.",
        count,
    )


def reasons_by_check(results: Results) -> dict[str, str]:
    """What is said of an account that lies behind each check, by the check's id."""
    return {
        check.id: titled(_KINDS.get(check.status) or Message("Behind a doubt"), check.title)
        for check in results.checks
        if check.status != "pass"
    }


def reasons_of(row_key: RowKey, by_check: Mapping[str, str]) -> list[str]:
    reasons: list[str] = []
    if row_key.is_largest:
        reasons.append(Message("Among the largest"))
    if row_key.holds_a_picked_rupee:
        reasons.append(Message("Picked by monetary unit"))
    since_mended = Message("Behind a finding that no longer stands")
    reasons += dict.fromkeys(by_check.get(check, since_mended) for check in row_key.checks)
    return reasons
