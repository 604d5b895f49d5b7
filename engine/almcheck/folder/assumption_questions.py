"""The questions about the lender's own assumptions: reset lags, behaviour, prepayment, and the simulation of income."""

from collections.abc import Iterator
from contextlib import suppress

from almcheck.folder.forms import Field, Group, policy_field, study_and_approval
from almcheck.folder.heads import CodedTable, CodeRow, coded_tables
from almcheck.folder.labels import in_words
from almcheck.folder.project import Folder
from almcheck.folder.yaml_edits import YamlText
from almcheck.model.messages import Message, RulebookWords
from almcheck.model.refusal import Refusal
from almcheck.model.results.statements import NON_SENSITIVE
from almcheck.model.wording import titled
from almcheck.rulebook.model import Rulebook

_PREPAYMENT = "prepayment"
_ANNUAL_RATE = "annual_pct"
_IN_INSTALMENTS = ("emi", "equal_principal")


def assumption_groups(folder: Folder, rulebook: Rulebook) -> Iterator[Group]:
    """Only heads that the book holds, or that the policy names already, are asked about."""
    held = {row.words.get("head", "") for _, row in _codes(folder)}
    heads = [head for head in rulebook.heads if head.id in held or folder.policy.at(("behaviour", head.id))]
    lags = [
        policy_field(("repricing_lag", head.id), RulebookWords(head.label), "text")
        for head in heads
        if head.side != "both"
    ]
    says = Message("For floating rows that have no reset date, such as 3m or 1y.")
    yield Group(Message("Time until a rate is next reset"), lags, says, across=True, rare=True)
    for head in heads:
        yield from _behaviour(folder, rulebook, head.id)
    yield from _prepayment(folder, rulebook)
    yield from _income(folder, rulebook, held)


def _codes(folder: Folder) -> list[tuple[CodedTable, CodeRow]]:
    """Of every table that can be read."""
    found = []
    with suppress(Refusal):
        for coded in coded_tables(folder):
            found += [(coded, row) for row in coded.codes]
    return found


def _behaviour(folder: Folder, rulebook: Rulebook, head: str) -> Iterator[Group]:
    """A share for each bucket of each statement in which the rulebook lets a policy slot this head."""
    loc = ("behaviour", head)
    rules = [rule for rule in rulebook.rules if rule.policy_may and head in rulebook.heads_of(rule)]
    statements = dict.fromkeys(rule.statement for rule in rules if rule.slot.bucket != NON_SENSITIVE)
    forms = [rulebook.form[statement] for statement in statements]
    if not forms:
        return
    # A policy may give one `split` for all statements, in place of `splits` for each. It is shown as it is written.
    single_split = None if folder.policy.at((*loc, "splits")) else folder.policy.at((*loc, "split"))
    if single_split:
        used = set(map(str, single_split))
        forms = [next((form for form in forms if used <= {bucket.id for bucket in form.buckets}), forms[0])]
    fields = []
    for form in forms:
        place = (*loc, "split") if single_split else (*loc, "splits", form.id)
        for bucket in form.buckets:
            label: str = RulebookWords(bucket.label)
            if len(forms) > 1:
                label = titled(in_words(form.id), label)
            fields.append(policy_field((*place, bucket.id), label))
    yield Group(
        titled(Message("Behaviour"), RulebookWords(rulebook.head[head].label)),
        fields + study_and_approval(loc),
        Message("Shares by bucket that replace the rulebook's slotting. They must add up to 100."),
        rulebook.citation(rules[0]),
        across=True,
        rare=True,
    )


def _prepayment(folder: Folder, rulebook: Rulebook) -> Iterator[Group]:
    """One for each head of assets that may be repaid in instalments, and for any other that the policy names."""
    in_instalments = {
        row.words.get("head", "")
        for coded, row in _codes(folder)
        # Where each row says how it is repaid, any head of that file may be.
        if row.words.get("repayment") in _IN_INSTALMENTS or coded.table.layout.own_places("repayment")
    }
    says = Message("The share of performing instalment loans that is repaid early in a year. Clear it to assume none.")
    for head in rulebook.heads:
        loc = (_PREPAYMENT, head.id)
        if folder.policy.at(loc) or (head.side == "asset" and head.id in in_instalments):
            rate = policy_field((*loc, _ANNUAL_RATE), Message("Repaid early in a year"))
            title = titled(Message("Prepayment"), RulebookWords(head.label))
            yield Group(title, [rate, *study_and_approval(loc)], says, across=True, rare=True)


def without_cleared_rates(before: YamlText, after: YamlText) -> YamlText:
    """A rate of prepayment that has been cleared takes its study and approval along."""
    heads = before.at((_PREPAYMENT,))
    for head in heads if isinstance(heads, dict) else ():
        rate = (_PREPAYMENT, head, _ANNUAL_RATE)
        if before.at(rate) is not None and after.at(rate) is None:
            after = after.put((_PREPAYMENT, head), None)
    return after


def _income(folder: Folder, rulebook: Rulebook, held: set[str]) -> Iterator[Group]:
    if not rulebook.income_simulation:
        return
    usual = Message("Not simulated") if folder.settings.income_simulation is None else "1"
    years = {number: number for number in ("1", "2", "3")}
    fields = [Field(("income_simulation", "years"), Message("Years ahead"), "choice", years, blank=usual)]
    for head in rulebook.heads:
        if head.id not in held or head.side == "both":
            continue
        loc = ("pass_through", head.id)
        label = RulebookWords(head.label)
        if isinstance(folder.policy.at(loc), dict):
            fields.append(policy_field((*loc, "rise"), titled(label, Message("Rise"))))
            fields.append(policy_field((*loc, "fall"), titled(label, Message("Fall"))))
        else:
            fields.append(policy_field(loc, label))
    says = Message("For a rate that the lender sets, give the share of a move in market rates that it passes on.")
    citation = rulebook.citation(rulebook.income_simulation)
    yield Group(Message("Income simulation"), fields, says, citation, across=True, rare=True)
