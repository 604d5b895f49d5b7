"""Flags the facts of the exposures that no rule read, and withholds each pass that they could turn."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from fractions import Fraction

import numpy as np

from almcheck.checks.capital.doubts import LISTED, row_amounts
from almcheck.checks.verdicts import OWN_CHECK, Question, row_doubts, some_of
from almcheck.measures.capital.calculation import Calculation
from almcheck.measures.capital.exposures import Places
from almcheck.measures.capital.funds import Sheets, as_figure
from almcheck.measures.capital.unused_facts import unused_facts
from almcheck.measures.ranges import ENDLESS, Cause, between
from almcheck.model.messages import Message, RulebookWords, column_setting, sentences
from almcheck.model.results.base import Check, rupees
from almcheck.model.wording import counted, in_rupees, listed
from almcheck.rulebook.capital.worksheets import AFTER_FUNDS, BEFORE_FUNDS

# Using one of these columns could only lower a charge.
_ONLY_RELIEVE = ("below_threshold", "depositor_consent")


@dataclass(frozen=True)
class Unused:
    """A column that is filled on the rows `at`, though no rule read it there."""

    column: str
    at: Places
    # Those of the rows whose charge could rise if the column were used.
    costly: Places

    @property
    def id(self) -> str:
        return f"data.unused.{self.column}"


def find_unused(calculation: Calculation) -> list[Unused]:
    return [Unused(column, at, _costly(calculation, column, at)) for column, at in unused_facts(calculation).items()]


def _costly(calculation: Calculation, column: str, at: Places) -> Places:
    if column == "risk_weight":
        # The regulator sets the charge of a trading position, and the lender's weight never replaces it.
        return at[~calculation.claims.trading[at]]
    return at[:0] if column in _ONLY_RELIEVE else at


def unused_checks(calculation: Calculation, unused: list[Unused]) -> Iterator[Check]:
    entry = row_doubts()["exposures"]["unused.COLUMN"]
    for fact in unused:
        column = column_setting(fact.column)
        count = len(fact.at)
        amounts = row_amounts(calculation)[fact.at]
        accounts = calculation.rows.largest(fact.at, amounts, LISTED)
        rows = Message(
            "{rows} of {amount}: {accounts}.",
            rows=counted(count, "row"),
            amount=in_rupees(rupees(int(amounts.sum()))),
            accounts=some_of(accounts, count),
        )
        question = Question(fact.id, RulebookWords(entry["title"], column=column), OWN_CHECK)
        message = sentences(RulebookWords(entry["message"], column=column), rows)
        yield question.answer("flag", message, value=count, unit="rows", accounts=accounts, grave=len(fact.costly) > 0)


def standing(calculation: Calculation, unused: list[Unused]) -> list[Unused]:
    """Those that are grave doubts, and are not accepted."""
    return [fact for fact in unused if len(fact.costly) and fact.id not in calculation.sheets.settings.accept]


def at_worst(calculation: Calculation, sheets: Sheets, doubts: list[Unused]) -> Sheets:
    """The worksheets if the doubted exposures may be holdings, or be deducted, in full. The charges may be anything."""
    doubted_rows = np.concatenate([fact.costly for fact in doubts])
    exposures = np.unique(calculation.credit.collateral.owner[doubted_rows])
    sizes = np.maximum(calculation.rows.paise("amount"), calculation.credit.exposure)[exposures]
    most = as_figure(float(sizes.sum())).low
    causes = [Cause(fact.id) for fact in doubts]
    known = sheets.measures
    measures = {
        **{name: between(known[name].low, known[name].high + most, causes) for name in BEFORE_FUNDS},
        **{name: between(Fraction(0), ENDLESS, causes) for name in AFTER_FUNDS},
    }
    return replace(sheets, measures=measures)


def without_verdict(limit: Check, doubts: list[Unused]) -> Check:
    columns = [column_setting(fact.column) for fact in doubts]
    finding = Message(
        "“{title}” would pass as the rows were read, but the unused {columns} could turn that.",
        title=limit.title,
        columns=listed(columns),
    )
    remedy = Message("Correct those rows, or accept {doubts}.", doubts=listed(fact.id for fact in doubts))
    missing = [Message("a correction of the rows whose {column} is not used", column=column) for column in columns]
    no_verdict = {"status": "not_evaluated", "value": None, "headroom": None}
    return limit.model_copy(update=no_verdict | {"message": sentences(finding, remedy), "missing": missing})
