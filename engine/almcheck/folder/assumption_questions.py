"""The questions about the lender's own assumptions: reset lags, coupons, behaviour and prepayment."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace

from almcheck.folder.forms import NEW, YES_NO, Field, Group, keys_at, policy_field, study_and_approval
from almcheck.folder.heads import coded_tables
from almcheck.folder.labels import in_words
from almcheck.folder.project import Folder
from almcheck.folder.yaml_edits import YamlText
from almcheck.model.messages import Message, RulebookWords
from almcheck.model.refusal import Refusal
from almcheck.model.results.statements import NON_SENSITIVE
from almcheck.model.wording import titled
from almcheck.rulebook.forms import Form, Head
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.rules import FIRST, LAST

_PREPAYMENT = "prepayment"
_BEHAVIOUR = "behaviour"
_ANNUAL_RATE = "annual_pct"
_REPAID_EARLY = Message("Repaid early in a year")
_IN_INSTALMENTS = ("emi", "equal_principal")
# For each section of the policy that is by head: the keys that hold an entry's own figures.
_FIGURES_OF = {_PREPAYMENT: (_ANNUAL_RATE,), _BEHAVIOUR: ("split", "splits")}
_ENDS = {FIRST: 0, LAST: -1}


@dataclass(frozen=True)
class HeldHeads:
    """The heads that are asked about: those that the book holds, or all while its codes cannot be listed."""

    rulebook: Rulebook
    ids: frozenset[str]
    # Those whose accounts may be repaid in instalments.
    in_instalments: frozenset[str]

    def and_those_in(self, file: YamlText, section: str) -> list[Head]:
        """With any others that a section of the settings names already."""
        return [head for head in self.rulebook.heads if head.id in self.ids or file.at((section, head.id)) is not None]


def held_heads(folder: Folder, rulebook: Rulebook) -> HeldHeads:
    held = set()
    in_instalments = set()
    is_known = False
    with suppress(Refusal):
        tables = coded_tables(folder)
        for coded in tables:
            for row in coded.codes:
                held.add(row.words.get("head", ""))
                # Where each row says how it is repaid, any head of that file may be.
                if row.words.get("repayment") in _IN_INSTALMENTS or coded.table.layout.own_places("repayment"):
                    in_instalments.add(row.words.get("head", ""))
        is_known = bool(tables) and all(coded.codes for coded in tables)
    return HeldHeads(rulebook, frozenset(held if is_known else rulebook.head), frozenset(in_instalments))


def assumption_groups(folder: Folder, held: HeldHeads) -> Iterator[Group]:
    yield Group("", list(_methods(held.rulebook, folder)))
    lags = [
        policy_field(("repricing_lag", head.id), RulebookWords(head.label), "term")
        for head in held.and_those_in(folder.policy, "repricing_lag")
    ]
    says = Message("For floating rows that have no reset date, such as 3 months or 1 year.")
    yield Group(Message("Time until a rate is next reset"), lags, says, across=True, rare=True)
    coupons = [
        Field(("average_coupons", head.id), RulebookWords(head.label), "per_cent")
        for head in held.and_those_in(folder.alm, "average_coupons")
    ]
    says = Message("Per cent a year, for rows that have no interest rate of their own.")
    yield Group(Message("Average interest rates"), coupons, says, across=True, rare=True)
    yield from _prepayment(folder, held)


def behaviour_groups(folder: Folder, held: HeldHeads) -> Iterator[Group]:
    for head in held.and_those_in(folder.policy, _BEHAVIOUR):
        yield from _behaviour(folder, held.rulebook, head.id)


def _methods(rulebook: Rulebook, folder: Folder) -> Iterator[Field]:
    yield Field(
        ("project_interest",),
        Message("Count future interest"),
        "choice",
        YES_NO,
        Message("Whether the liquidity statements count the interest that will be paid and received."),
        in_policy=True,
        blank=Message("As usual: yes"),
    )
    if rulebook.duration or folder.alm.at(("duration_method",)):
        yield Field(
            ("duration_method",),
            Message("Duration is measured"),
            "choice",
            {"grouped": Message("By bucket"), "item": Message("Row by row")},
            citation=rulebook.citation(rulebook.duration) if rulebook.duration else "",
            blank=Message("As usual: by bucket"),
        )


def _behaviour(folder: Folder, rulebook: Rulebook, head: str) -> Iterator[Group]:
    """A share for each bucket of each statement in which the rulebook lets a policy slot this head."""
    loc = (_BEHAVIOUR, head)
    rules = [rule for rule in rulebook.rules if rule.policy_may and head in rulebook.heads_of(rule)]
    if not rules:
        return
    usual = {rule.statement for rule in rules if rule.slot.bucket != NON_SENSITIVE}
    forms = [rulebook.form[statement] for statement in dict.fromkeys(rule.statement for rule in rules)]
    # A policy may give one `split` for all statements, in place of `splits` for each. It is shown as it is written.
    single_split = folder.policy.at((*loc, "split"))
    fields: list[Field] = []
    if isinstance(single_split, dict):
        used = set(map(str, single_split)) - _ENDS.keys()
        fitting = next((form for form in forms if used <= {bucket.id for bucket in form.buckets}), forms[0])
        fields += _shares(folder, (*loc, "split"), fitting, "")
    for form in forms:
        shares = _shares(folder, (*loc, "splits", form.id), form, in_words(form.id) if len(forms) > 1 else "")
        is_rare = bool(single_split) or (bool(usual) and form.id not in usual)
        fields += [replace(share, rare=is_rare) for share in shares]
    yield Group(
        titled(Message("Behaviour"), RulebookWords(rulebook.head[head].label)),
        fields + study_and_approval(loc),
        Message("Shares by bucket that replace the rulebook's slotting. They must add up to 100."),
        rulebook.citation(rules[0]),
        across=True,
        rare=True,
        more=Message("Other shares, references and documents"),
    )


def _shares(folder: Folder, loc: tuple[str, ...], form: Form, statement: str) -> Iterator[Field]:
    """A policy may call the buckets at either end `first` and `last`."""
    spelt = {form.buckets[index].id: end for end, index in _ENDS.items() if folder.policy.at((*loc, end)) is not None}
    for bucket in form.buckets:
        label = RulebookWords(bucket.label)
        yield policy_field((*loc, spelt.get(bucket.id, bucket.id)), titled(statement, label) if statement else label)


def _prepayment(folder: Folder, held: HeldHeads) -> Iterator[Group]:
    """One for each head that is repaid in instalments, or that the policy names. Any other asset can be added."""
    says = Message("The share of performing instalment loans that is repaid early in a year. Clear it to assume none.")
    others: dict[str, str] = {}
    for head in held.rulebook.heads:
        loc = (_PREPAYMENT, head.id)
        if folder.policy.at(loc) or (head.side == "asset" and head.id in held.in_instalments):
            title = titled(Message("Prepayment"), RulebookWords(head.label))
            yield Group(title, [_annual_rate(head.id), *study_and_approval(loc)], says, across=True, rare=True)
        elif head.side == "asset" and head.balance_sheet:
            others[head.id] = RulebookWords(head.label)
    if others:
        fields = [
            policy_field((NEW, _PREPAYMENT, "head"), Message("Head"), "choice", others),
            policy_field((NEW, _PREPAYMENT, "rate"), _REPAID_EARLY),
        ]
        title = Message("Add prepayment for another head")
        yield Group(title, fields, across=True, rare=True, adds=lambda head: [_annual_rate(head)])


def _annual_rate(head: str) -> Field:
    return policy_field((_PREPAYMENT, head, _ANNUAL_RATE), _REPAID_EARLY)


def without_cleared_rates(before: YamlText, after: YamlText) -> YamlText:
    """A rate of prepayment or a split that has been cleared takes its study and approval along."""
    for section, keys in _FIGURES_OF.items():
        for head in keys_at(before, (section,)):
            places = [(section, head, key) for key in keys]
            if any(before.at(loc) is not None for loc in places) and all(after.at(loc) is None for loc in places):
                after = after.put((section, head), None)
    return after
