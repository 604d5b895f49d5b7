"""The working papers and their references. The report cites them, so a paper has the same number in every audit."""

from dataclasses import dataclass

from almcheck.model.messages import Message
from almcheck.model.results import Results
from almcheck.model.results.audit import Observation
from almcheck.model.results.base import Check
from almcheck.report.limits import limits_of


@dataclass(frozen=True)
class Paper:
    number: int
    title: str
    # The English that follows the reference in its sheet's name.
    short_name: str

    @property
    def reference(self) -> str:
        return f"WP {self.number}"

    @property
    def sheet(self) -> str:
        return f"{self.reference} {self.short_name}"


FILES = Paper(1, Message("Files received"), "Files")
TIE_OUT = Paper(2, Message("Tie-out to the ledger"), "Tie-out")
RETURNS = Paper(3, Message("The returns, re-performed"), "Returns")
LIMITS = Paper(4, Message("The working of each limit"), "Limits")
SAMPLE = Paper(5, Message("The sample"), "Sample")
POLICY = Paper(6, Message("The policy checklist"), "Policy")
OTHER_CHECKS = Paper(7, Message("Checks of the data, and other tests"), "Other checks")
BASIS = Paper(8, Message("Rules and assumptions"), "Rules")
PROGRAMME = Paper(9, Message("The audit programme"), "Programme")
PAPERS = (FILES, TIE_OUT, RETURNS, LIMITS, SAMPLE, POLICY, OTHER_CHECKS, BASIS, PROGRAMME)

# By a check's id, or by the first part of it.
_PAPERS_OF_CHECKS = {
    "data.trial_balance": TIE_OUT,
    "data.ledger_balance": TIE_OUT,
    "reconciliation": RETURNS,
    "recast": RETURNS,
    "policy": POLICY,
}


def paper_of(check: Check, results: Results) -> Paper:
    """The one paper that shows the check."""
    if any(limit.id == check.id for limit in limits_of(results)):
        return LIMITS
    return _PAPERS_OF_CHECKS.get(check.id) or _PAPERS_OF_CHECKS.get(check.id.partition(".")[0], OTHER_CHECKS)


def papers_behind(observation: Observation, results: Results) -> list[Paper]:
    """Those that hold its evidence. The auditor's own observation may have none."""
    papers = {paper_of(check, results) for check in results.checks if check.id in observation.checks}
    if observation.raised_by == "vouching":
        papers.add(SAMPLE)
    return [paper for paper in PAPERS if paper in papers]
