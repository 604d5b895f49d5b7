"""Reports the facts that no rule read, and withholds each pass that they could turn."""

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
from almcheck.model.results.base import Check, rupees
from almcheck.model.wording import counted, in_rupees, listed
from almcheck.rulebook.capital.worksheets import AFTER_FUNDS, BEFORE_FUNDS

_ONLY_RELIEVE = ("below_threshold", "depositor_consent")


@dataclass(frozen=True)
class Unused:
    """`costly` are those of the rows `at` whose charge could rise if the column were honoured."""

    column: str
    at: Places
    costly: Places

    @property
    def id(self) -> str:
        return f"data.unused.{self.column}"


def find_unused(done: Calculation) -> list[Unused]:
    return [Unused(column, at, _costly(done, column, at)) for column, at in unused_facts(done).items()]


def _costly(done: Calculation, column: str, at: Places) -> Places:
    if column == "risk_weight":
        # The text has a charge for these positions, and the lender's weight never replaces it.
        return at[~done.claims.trading[at]]
    return at[:0] if column in _ONLY_RELIEVE else at


def unused_checks(done: Calculation, unused: list[Unused]) -> Iterator[Check]:
    text = row_doubts()["exposures"]["unused.COLUMN"]
    for fact in unused:
        title, message = (text[key].replace("COLUMN", fact.column) for key in ("title", "message"))
        amounts, count = row_amounts(done)[fact.at], len(fact.at)
        accounts = done.rows.largest(fact.at, amounts, LISTED)
        rows = f"{counted(count, 'row')} of {in_rupees(rupees(int(amounts.sum())))}: {some_of(accounts, count)}."
        yield Question(fact.id, title, OWN_CHECK).answer(
            "flag", f"{message} {rows}", value=count, unit="rows", accounts=accounts, grave=bool(len(fact.costly))
        )


def standing(done: Calculation, unused: list[Unused]) -> list[Unused]:
    """The grave doubts that are not accepted."""
    return [fact for fact in unused if len(fact.costly) and fact.id not in done.sheets.settings.accept]


def at_worst(done: Calculation, sheets: Sheets, doubts: list[Unused]) -> Sheets:
    """The doubted exposures may be holdings, or be deducted, in full. Nothing is taken to bound the charges."""
    exposures = np.unique(done.credit.collateral.owner[np.concatenate([fact.costly for fact in doubts])])
    sizes = np.maximum(done.rows.paise("amount"), done.credit.exposure)[exposures]
    most, causes = as_figure(float(sizes.sum())).low, [Cause(fact.id) for fact in doubts]
    known = sheets.measures
    measures = {
        **{name: between(known[name].low, known[name].high + most, causes) for name in BEFORE_FUNDS},
        **{name: between(Fraction(0), ENDLESS, causes) for name in AFTER_FUNDS},
    }
    return replace(sheets, measures=measures)


def without_verdict(limit: Check, doubts: list[Unused]) -> Check:
    message = (
        f"“{limit.title}” would pass as the rows were read, but the unused {listed(fact.column for fact in doubts)} "
        f"could turn that. Correct those rows, or accept {listed(fact.id for fact in doubts)}."
    )
    missing = [f"a correction of the rows whose {fact.column} is not used" for fact in doubts]
    no_verdict = {"status": "not_evaluated", "value": None, "headroom": None}
    return limit.model_copy(update=no_verdict | {"message": message, "missing": missing})
