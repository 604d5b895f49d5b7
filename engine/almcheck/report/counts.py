"""The checks counted by what they test, so that a hundred checks of the data cannot be taken for a hundred limits.

    The regulator's limits: 1 in breach and 18 met. Checks of the data: 51 passed and 30 with nothing to test.

A check that had nothing to test is never counted as a pass.
"""

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from almcheck.model.messages import Message, sentences
from almcheck.model.results import Results
from almcheck.model.results.base import LIMITS, Check, Subject, Verdict
from almcheck.model.wording import listed

# In the order in which they are told.
SUBJECTS: dict[Subject, str] = {
    "regulator_limit": Message("The regulator's limits"),
    "board_limit": Message("The Board's limits"),
    "filed_return": Message("Tests of filed returns"),
    "policy": Message("Tests of the policy"),
    "data": Message("Checks of the data"),
    "other": Message("Other checks"),
}
# A lender's own rulebook may hold limits that no regulator set.
_OWN_RULEBOOK = Message("The rulebook's limits")


@dataclass(frozen=True)
class Count:
    """The checks of one subject. `numbers` has every verdict, the gravest first."""

    subject: Subject
    label: str
    numbers: Mapping[Verdict, int]

    @property
    def tested(self) -> int:
        """How many reached a verdict on something."""
        return self.numbers["breach"] + self.numbers["flag"] + self.numbers["pass"]

    @property
    def verdicts(self) -> str:
        """As in "1 in breach and 18 met"."""
        number = self.numbers
        passed = Message("{number} passed", number=number["pass"])
        phrases: dict[Verdict, str] = {
            "breach": Message("{number} in breach", number=number["breach"]),
            "not_evaluated": Message("{number} not evaluated", number=number["not_evaluated"]),
            "flag": Message("{number} flagged", number=number["flag"]),
            "pass": Message("{number} met", number=number["pass"]) if self.subject in LIMITS else passed,
            "nothing_to_test": Message("{number} with nothing to test", number=number["nothing_to_test"]),
        }
        said = [phrase for verdict, phrase in phrases.items() if number[verdict]]
        return listed(said) if said else Message("none was tested")

    @property
    def sentence(self) -> str:
        return Message("{checks}: {verdicts}.", checks=self.label, verdicts=self.verdicts)


def count_of(results: Results, subject: Subject) -> Count:
    is_own = subject == "regulator_limit" and not results.rulebook.shipped
    checks = [check for check in results.checks if check.subject == subject]
    return Count(subject, _OWN_RULEBOOK if is_own else SUBJECTS[subject], by_verdict(checks))


def counts_of(results: Results) -> list[Count]:
    """One for each subject that has a check."""
    counts = [count_of(results, subject) for subject in SUBJECTS]
    return [count for count in counts if any(count.numbers.values())]


def by_verdict(checks: Iterable[Check]) -> dict[Verdict, int]:
    found = Counter(check.verdict for check in checks)
    verdicts: tuple[Verdict, ...] = ("breach", "not_evaluated", "flag", "pass", "nothing_to_test")
    return {verdict: found[verdict] for verdict in verdicts}


def limits_tested(results: Results) -> int:
    """The regulator's and the Board's together."""
    return sum(count_of(results, subject).tested for subject in LIMITS)


def tally(results: Results) -> str:
    """A sentence for each subject."""
    if not results.checks:
        return Message("No check applies to this input.")
    return sentences(*(count.sentence for count in counts_of(results)))


def tally_in_two(results: Results) -> tuple[str, str]:
    """That of the limits, which is told in larger type, and that of the rest. Without limits, the first has it all."""
    counts = counts_of(results)
    of_limits = sentences(*(count.sentence for count in counts if count.subject in LIMITS))
    of_the_rest = sentences(*(count.sentence for count in counts if count.subject not in LIMITS))
    return (of_limits, of_the_rest) if of_limits else (tally(results), "")
