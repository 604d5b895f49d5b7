"""The questions about what the Board and its committees have approved and reviewed, and about the trading book."""

from collections.abc import Iterator
from dataclasses import replace

from almcheck.folder.forms import (
    NEW,
    TRADING_BOOK,
    TRADING_BOOK_KEPT,
    Field,
    Group,
    Kind,
    approval,
    keys_at,
    policy_field,
    seldom,
)
from almcheck.folder.project import Folder
from almcheck.model.messages import Message, RulebookWords, sentences
from almcheck.rulebook.governance import Requirement
from almcheck.rulebook.model import Rulebook

_DEFEASANCE = (*TRADING_BOOK, "defeasance_days")
_KEPT = policy_field(TRADING_BOOK_KEPT, Message("A trading book is kept"), "choice")
# The product that stands for every one.
_ALL = "all"
# The records that a policy can hold: each one's title, and the label and the kind of every key within it.
_RECORDS: dict[str, tuple[str, dict[str, tuple[str, Kind]]]] = {
    "approved": (
        Message("Approval of the policy"),
        {
            "by": (Message("Who approved the policy"), "text"),
            "date": (Message("Date of the policy's approval"), "date"),
            "reference": (Message("Number of the resolution"), "text"),
            "document": (Message("Minutes of the approval"), "document"),
        },
    ),
    "reviewed": (
        Message("Last review of the policy"),
        {
            "by": (Message("Who reviewed the policy"), "text"),
            "date": (Message("Date of the policy's review"), "date"),
            "reference": (Message("Minute number of the review"), "text"),
            "document": (Message("Minutes of the review"), "document"),
        },
    ),
    "alco": (Message("The ALCO"), {"chair": (Message("Office of the ALCO's chair"), "text")}),
    "assumptions": (
        Message("Approval and review of the assumptions"),
        {
            "approved.by": (Message("Who approved the assumptions"), "text"),
            "approved.date": (Message("Date of the assumptions' approval"), "date"),
            "reviewed": (Message("Date of the assumptions' review"), "date"),
            "variance_analysis": (Message("Date of the variance analysis"), "date"),
            "approved.reference": (Message("Minute number of the assumptions' approval"), "text"),
            "approved.document": (Message("Minutes of the assumptions' approval"), "document"),
            "document": (Message("Note of the assumptions"), "document"),
        },
    ),
    "validation": (
        Message("Last audit of the system"),
        {
            "by": (Message("Who audited the system"), "text"),
            "date": (Message("Date of the audit"), "date"),
            "independent": (Message("The auditor is independent"), "choice"),
            "document": (Message("The auditor's report"), "document"),
        },
    ),
}
_TERMS_OF_TRADING: dict[str, tuple[str, Kind]] = {
    "composition": (Message("What it may hold"), "text"),
    "max_amount": (Message("Largest size"), "money"),
    "max_maturity": (Message("Longest maturity"), "term"),
    "holding_days": (Message("Longest holding period"), "days"),
    "cut_loss_pct": (Message("Cut-loss limit"), "per_cent"),
}


def approval_groups(folder: Folder, rulebook: Rulebook) -> Iterator[Group]:
    """One for each record. It says what the text requires of that record, if anything."""
    for record, (title, keys) in _RECORDS.items():
        fields = []
        for key, (label, kind) in keys.items():
            question = policy_field((record, *key.split(".")), label, kind)
            fields.append(replace(question, called=label, rare=key.endswith(("reference", "document"))))
        yield _group(rulebook, title, fields, [asked for asked in rulebook.governance if _looks_in(asked, record)])
    requirements = [asked for asked in rulebook.governance if asked.of == TRADING_BOOK[0]]
    trading_book = _group(rulebook, Message("Trading book"), _trading_book(folder), requirements)
    yield trading_book if _is_kept(folder) else replace(trading_book, more=Message("Its terms, if one is kept"))
    yield _new_product()


def _looks_in(requirement: Requirement, record: str) -> bool:
    return requirement.of == "policy" and any(test.key.partition(".")[0] == record for test in requirement.tests)


def _group(rulebook: Rulebook, title: str, fields: list[Field], requirements: list[Requirement]) -> Group:
    says = sentences(*(RulebookWords(requirement.says) for requirement in requirements)) if requirements else ""
    citation = "; ".join(dict.fromkeys(map(rulebook.citation, requirements)))
    return Group(title, fields, says, citation, across=True, rare=True)


def _trading_book(folder: Folder) -> list[Field]:
    """Its terms are folded away until it is said that one is kept."""
    terms = [policy_field((*TRADING_BOOK, key), label, kind) for key, (label, kind) in _TERMS_OF_TRADING.items()]
    terms += map(_days_to_sell, dict.fromkeys([_ALL, *keys_at(folder.policy, _DEFEASANCE)]))
    terms += approval((*TRADING_BOOK, "approved"))
    return [replace(_KEPT, called=_KEPT.label), *(terms if _is_kept(folder) else map(seldom, terms))]


def _is_kept(folder: Folder) -> bool:
    """A policy that describes a trading book keeps one, unless it says otherwise."""
    return folder.policy.at(TRADING_BOOK) is not None and _KEPT.value(folder) != "no"


def _days_to_sell(product: str) -> Field:
    label = (
        Message("Days needed to sell") if product == _ALL else Message("Days needed to sell {product}", product=product)
    )
    return policy_field((*_DEFEASANCE, product), label, "days")


def _new_product() -> Group:
    fields = [
        policy_field((NEW, "defeasance", "product"), Message("Product"), "text"),
        policy_field((NEW, "defeasance", "days"), Message("Days needed to sell"), "days"),
    ]
    title = Message("Add a product of the trading book")
    return Group(title, fields, across=True, rare=True, adds=lambda product: [_days_to_sell(product)])
