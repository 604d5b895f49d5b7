"""The policy's rate of prepayment, as a part of the form."""

from collections.abc import Iterator
from contextlib import suppress

from almcheck.folder.forms import Field, Group, study_and_approval
from almcheck.folder.heads import coded_tables
from almcheck.folder.project import Folder
from almcheck.folder.yaml_edits import YamlText
from almcheck.model.refusal import Refusal
from almcheck.rulebook.model import Rulebook

_KEY, _RATE = "prepayment", "annual_pct"
_IN_INSTALMENTS = ("emi", "equal_principal")
_SAYS = "The share of performing instalment loans that is repaid early in a year. Clear it to assume none."


def prepayment_groups(folder: Folder, rulebook: Rulebook) -> Iterator[Group]:
    """One for each head of assets that is repaid in instalments, and for any other that the policy names."""
    in_instalments = _heads_in_instalments(folder)
    for head in rulebook.heads:
        loc = (_KEY, head.id)
        if folder.policy.at(loc) or (head.side == "asset" and head.id in in_instalments):
            rate = Field((*loc, _RATE), "Repaid early in a year", "per_cent", in_policy=True)
            yield Group(f"Prepayment: {head.label}", [rate, *study_and_approval(loc)], _SAYS, across=True, rare=True)


def without_cleared_rates(before: YamlText, after: YamlText) -> YamlText:
    """A rate that has been cleared takes its study and approval along."""
    heads = before.at((_KEY,))
    for head in heads if isinstance(heads, dict) else ():
        if before.at((_KEY, head, _RATE)) is not None and after.at((_KEY, head, _RATE)) is None:
            after = after.put((_KEY, head), None)
    return after


def _heads_in_instalments(folder: Folder) -> set[str]:
    """Where each row says how it is repaid, any head of that file may be."""
    found: set[str] = set()
    with suppress(Refusal):
        for coded in coded_tables(folder):
            by_row = bool(coded.table.layout.own_places("repayment"))
            codes = (code.words for code in coded.codes if by_row or code.words.get("repayment") in _IN_INSTALMENTS)
            found.update(words.get("head", "") for words in codes)
    return found
