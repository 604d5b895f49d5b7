"""Says what each treatment of a scenario did to the book. Amounts are paise, by head.

A treatment that finds nothing to act on has no sentence.
"""

from collections import Counter
from decimal import Decimal
from fractions import Fraction

from almcheck.ladder.run_context import RunContext
from almcheck.model.messages import Message, Plural, RulebookWords, column_setting, lower_first, sentences
from almcheck.model.results.base import rupees
from almcheck.model.wording import in_rupees, listed, per_cent
from almcheck.rulebook.forms import LIQUIDITY, RATE
from almcheck.rulebook.stresses import Move, Recall, Scenario, Withdrawal

NOTHING_FOUND = Message("It finds nothing in this book to move.")


def _amount(paise: int) -> str:
    return in_rupees(rupees(paise))


def _heads(context: RunContext, by_head: Counter[str]) -> str:
    return listed(lower_first(RulebookWords(head.label)) for head in context.rulebook.heads if by_head[head.id])


def _bucket(context: RunContext, statement: str, name: str) -> str:
    ladder = context.ladders[statement]
    return ladder.buckets[ladder.index(name)].label


def of_move(context: RunContext, move: Move, by_head: Counter[str]) -> list[str]:
    if not any(by_head.values()):
        return []
    values = {
        "amount": _amount(by_head.total()),
        "heads": _heads(context, by_head),
        "share": per_cent(move.share_pct),
        "bucket": _bucket(context, move.statement, move.to),
    }
    if move.statement == RATE:
        return [Message("{amount} of {heads} ({share}) reprices in “{bucket}” instead.", **values)]
    if all(context.rulebook.head[head].side == "asset" for head, paise in by_head.items() if paise):
        return [Message("{amount} of {heads} ({share}) comes in “{bucket}” instead.", **values)]
    return [Message("{amount} of {heads} ({share}) goes out in “{bucket}” instead.", **values)]


def of_withdrawal(context: RunContext, withdrawal: Withdrawal, by_head: Counter[str]) -> list[str]:
    if not any(by_head.values()):
        return []
    return [
        Message(
            "{amount} from {heads} never comes, as {share} is withdrawn.",
            amount=_amount(by_head.total()),
            heads=_heads(context, by_head),
            share=per_cent(withdrawal.share_pct),
        )
    ]


def of_recall(context: RunContext, recall: Recall, by_head: Counter[str], *, is_exact: bool) -> list[str]:
    if not any(by_head.values()):
        return []
    said = Plural(
        "The largest customer recalls {share}, so {amount} of {heads} goes out early, in “{bucket}”.",
        "The {count} largest customers recall {share}, so {amount} of {heads} goes out early, in “{bucket}”.",
        recall.largest,
        share=per_cent(recall.share_pct),
        amount=_amount(by_head.total()),
        heads=_heads(context, by_head),
        bucket=_bucket(context, LIQUIDITY, recall.to),
    )
    doubt = Message("It is not known for certain which rows are theirs, so this is the most that it could be.")
    return [said if is_exact else sentences(said, doubt)]


def of_overlap(paise: int) -> list[str]:
    if not paise:
        return []
    return [Message("These overlap by {amount}, which is counted once, at the harsher terms.", amount=_amount(paise))]


def of_commitments_without_whole(context: RunContext, rows: int) -> list[str]:
    undrawn = context.rulebook.undrawn
    if not (rows and undrawn and undrawn.whole_in):
        return []
    return [
        Plural(
            "One commitment has no {column}, so the figures count only its expected drawing. Any amount more may be "
            "drawn, so no limit that this could break is passed.",
            "{count} commitments have no {column}, so the figures count only their expected drawing. Any amount more "
            "may be drawn, so no limit that this could break is passed.",
            rows,
            column=column_setting(undrawn.whole_in),
        )
    ]


def of_no_rollover(
    context: RunContext, held: Counter[str], brought_forward: Counter[str], *, has_a_split: bool
) -> list[str]:
    if brought_forward.total():
        return [
            Message(
                "Nothing is rolled over: the policy's split is set aside, and {amount} of {heads} is repaid sooner.",
                amount=_amount(brought_forward.total()),
                heads=_heads(context, brought_forward),
            )
        ]
    if not any(held.values()):
        return [Message("Nothing is rolled over. That changes nothing, as the book has no such borrowings.")]
    values = {"amount": _amount(held.total()), "heads": _heads(context, held)}
    if has_a_split:
        return [
            Message(
                "Nothing is rolled over. That changes nothing, as the policy's split repays {amount} of {heads} no "
                "later than the regulator's rules do.",
                **values,
            )
        ]
    return [
        Message(
            "Nothing is rolled over. That changes nothing, as the statement already repays {amount} of {heads} and "
            "counts on no renewal.",
            **values,
        )
    ]


def of_sale(
    context: RunContext, by_head: Counter[str], haircut_pct: Fraction, bucket: int | None, brings: int, given_up: int
) -> list[str]:
    """`bucket` is None for sales that the statement already counts on."""
    if not any(by_head.values()):
        return []
    values = {
        "amount": _amount(by_head.total()),
        "heads": _heads(context, by_head),
        "haircut": per_cent(haircut_pct),
        "brings": _amount(brings),
    }
    if bucket is None:
        return [
            Message(
                "The statement counts on selling {amount} of {heads}. At a haircut of {haircut}, that brings {brings}.",
                **values,
            )
        ]
    sold = Message(
        "{amount} of {heads} is sold at a haircut of {haircut}, and brings {brings} in “{bucket}”.",
        bucket=context.ladders[LIQUIDITY].buckets[bucket].label,
        **values,
    )
    interest = Message("Later interest of {amount} is given up.", amount=_amount(given_up))
    return [sentences(sold, interest) if given_up else sold]


def of_securities_kept(paise: int) -> list[str]:
    if not paise:
        return []
    return [
        Message(
            "{amount} is not sold, as it is pledged, may be needed for a statutory requirement, or is otherwise not "
            "free to be sold.",
            amount=_amount(paise),
        )
    ]


def of_rates(scenario: Scenario) -> list[str]:
    if not scenario.parts_differ_on_rates:
        return []
    return [Message("Its parts change rates in different ways, so it gives no effect on earnings or equity.")]


def of_plan_cuts(context: RunContext, scenario: Scenario) -> list[str]:
    if not (context.tests_survival and context.policy.contingency_funding):
        return []
    return [_of_plan_cut(kind, cut) for kind, cut in sorted(scenario.plan_cut_pct.items()) if cut]


def _of_plan_cut(kind: str, cut: Decimal) -> str:
    if kind == "line":
        return Message("Any lines of credit in the contingency plan bring {share} less.", share=per_cent(cut))
    if kind == "securities":
        return Message("Any securities in the contingency plan bring {share} less.", share=per_cent(cut))
    return Message("Any other sources in the contingency plan bring {share} less.", share=per_cent(cut))
