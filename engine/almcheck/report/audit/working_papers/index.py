"""The working papers and their references. The report cites them, so a paper has the same number in every audit."""

from dataclasses import dataclass

from almcheck.model.messages import Message
from almcheck.model.results import Results
from almcheck.model.results.audit import Observation
from almcheck.model.results.base import Check, Subject
from almcheck.model.results.worksheets import Worksheet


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

_PAPERS_BY_SUBJECT: dict[Subject, Paper] = {
    "regulator_limit": LIMITS,
    "board_limit": LIMITS,
    "filed_return": RETURNS,
    "policy": POLICY,
}
_CHECKS_OF_THE_LEDGER = ("data.trial_balance", "data.ledger_balance")


def paper_of(check: Check) -> Paper:
    """The one paper that shows the check."""
    return TIE_OUT if check.id in _CHECKS_OF_THE_LEDGER else _PAPERS_BY_SUBJECT.get(check.subject, OTHER_CHECKS)


def paper_of_worksheet(worksheet_id: str, results: Results) -> Paper:
    """One on which a limit rests goes with the limits, and any other with the returns."""
    limits = (check for check in results.checks if paper_of(check) == LIMITS)
    has_a_limit = any((check.line or "").partition(".")[0] == worksheet_id for check in limits)
    return LIMITS if has_a_limit else RETURNS


def worksheets_re_performed(results: Results) -> list[Worksheet]:
    """Without those that do not apply to the lender."""
    return [sheet for sheet in results.worksheets.values() if sheet.applies is not False]


def papers_behind(observation: Observation, results: Results) -> list[Paper]:
    """Those that hold its evidence. The auditor's own observation may have none."""
    papers = {paper_of(check) for check in results.checks if check.id in observation.checks}
    if observation.raised_by == "vouching":
        papers.add(SAMPLE)
    return [paper for paper in PAPERS if paper in papers]
