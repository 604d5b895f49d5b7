"""All that is proposed from one document under one rulebook."""

import hashlib
from dataclasses import dataclass

from almcheck.audit.written_policy.figures.found import Figure, Unplaced
from almcheck.audit.written_policy.figures.settling import board_figures
from almcheck.audit.written_policy.passages import passages_by_duty, passages_of
from almcheck.audit.written_policy.reading.opening import read_document
from almcheck.model.messages import Message, Plural, joined
from almcheck.model.refusal import Fault, Refusal
from almcheck.rulebook.front import FrontMatter
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.policy import Clause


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


def proposal_from(content: bytes, name: str, rulebook: Rulebook) -> Proposal:
    """`name` is how a refusal calls the file."""
    document = read_document(content, name)
    found = board_figures(document.blocks, rulebook)
    passages = passages_of(document.blocks)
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
        passages_by_duty(passages, rulebook),
        [passage.clause for passage in passages],
        notices,
    )


def fingerprint(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def with_policies(rulebook: FrontMatter) -> Rulebook:
    """Refuses a rulebook of a kind that asks for no policy."""
    if not rulebook.asset_liability:
        problem = Message("this rulebook asks nothing of a written policy")
        raise Refusal(Fault(rulebook.id, problem, Message("Choose a rulebook on asset-liability management.")))
    return rulebook.asset_liability
