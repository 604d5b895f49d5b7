"""All that is proposed from one document under one rulebook."""

import hashlib
from dataclasses import dataclass, field
from datetime import date

from almcheck.audit.written_policy.figures.found import Figure, Unplaced
from almcheck.audit.written_policy.figures.settling import board_figures
from almcheck.audit.written_policy.leads import leads_by_duty
from almcheck.audit.written_policy.passages import MOST_FOR_A_DUTY, passages_by_duty, passages_of
from almcheck.audit.written_policy.reading.opening import read_document
from almcheck.model.messages import Message, Plural, joined
from almcheck.model.refusal import Fault, Refusal
from almcheck.rulebook.front import FrontMatter
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.policy import Clause, is_within


@dataclass(frozen=True)
class Proposal:
    sha256: str
    figures: list[Figure]
    unplaced: list[Unplaced]
    # By the id of a duty, the likeliest first.
    duties: dict[str, list[Clause]]
    # The whole text.
    passages: list[Clause]
    # What was not read, and the like.
    notices: list[str]
    # By the id of a duty, the passages that say it is not done. They are never entered as meeting it.
    denials: dict[str, list[Clause]] = field(default_factory=dict)
    # By the id of a duty that was not found, the passages that share some of its words. Nor are these.
    leads: dict[str, list[Clause]] = field(default_factory=dict)


def proposal_from(content: bytes, name: str, rulebook: Rulebook, as_of: date | None = None) -> Proposal:
    """`name` is how a refusal calls the file. The limits are those in force on `as_of`, or else today."""
    document = read_document(content, name)
    found = board_figures(document.blocks, rulebook, as_of or date.today())
    passages = passages_of(document.blocks, rulebook.policy_words)
    searched = passages_by_duty(passages, rulebook)
    duties = _passages_of_limits(found.proposed, rulebook) | searched.meeting
    notices = list(document.notices)
    if unread := document.unread_pages:
        notice = Plural(
            "Page {pages} is a scan, and was not read. A figure or a duty that is not found may be there.",
            "Pages {pages} are scans, and were not read. A figure or a duty that is not found may be there.",
            len(unread),
            pages=joined(map(str, unread)),
        )
        notices.insert(0, notice)
    return Proposal(
        fingerprint(content),
        found.proposed,
        found.unplaced,
        duties,
        [passage.clause for passage in passages],
        notices,
        searched.denying,
        leads_by_duty(passages, rulebook, found={*duties, *searched.denying}),
    )


def _passages_of_limits(figures: list[Figure], rulebook: Rulebook) -> dict[str, list[Clause]]:
    """A duty to set a limit may be met where that limit stands, though the search words are not there."""
    limits = [figure for figure in figures if figure.place[0] == "limits"]
    found = {
        duty.id: [limit.source for limit in limits if any(is_within(limit.key, key) for key in duty.policy_keys)]
        for duty in rulebook.duties
    }
    return {duty: sources[:MOST_FOR_A_DUTY] for duty, sources in found.items() if sources}


def fingerprint(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def with_policies(rulebook: FrontMatter) -> Rulebook:
    """Refuses a rulebook of a kind that asks for no policy."""
    if not rulebook.asset_liability:
        problem = Message("this rulebook asks nothing of a written policy")
        raise Refusal(Fault(rulebook.id, problem, Message("Choose a rulebook on asset-liability management.")))
    return rulebook.asset_liability
