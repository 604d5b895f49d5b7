"""Whatever a blank is filled with, each figure stays within the range that the blank gave, and each verdict stands."""

from functools import cache
from operator import itemgetter
from random import Random

import pytest

from almcheck.model.columns import SCHEDULE_COLUMNS
from almcheck.rulebook.folder import shipped_ids
from almcheck.rulebook.inputs import inputs_by_name
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.vocabulary import position_columns
from filled_sheets import flattered, overturned, read, worked
from lender import NBFC, flat_curves, shipped, write_book
from seeded_books import (
    RUPEES_A_DOLLAR,
    columns_behind,
    fillings,
    heads_with_a_default,
    input_fillings,
    inputs_behind,
    seeded_rows,
    sheets_of,
)

BANK = "rbi-bank-alm-2025"
NONE = "A blank says that there is none."
STATED = "The manual states its default."
# The blanks that are no unknowns, and why. Any other column that a worksheet depends on must give a range.
MEANT = {
    "id": "It only names the row.",
    "maturity_date": "The row has no maturity, or is refused.",
    "term_months": "It only stands in for maturity_date.",
    "reset_date": "A floating row without one follows the policy's lag, or is refused.",
    "direction": "A derivative without one is refused.",
    "delta": "An option without one is refused.",
    "npa_date": "A row that must be aged is refused without it or overdue_days.",
    "yield": "Only the duration gap reads it.",
    "modified_duration": "Only the duration gap reads it.",
    "market_value": "The row counts at its amount net of provisions, and the report lists that assumption.",
    "collateral_value": "Its declaration makes it the cash amount.",
    "held_for_slr": "NDTL settles it. Without NDTL it is an open question, which has a test of its own.",
    "bulk": "The manual's default is no. Under a policy's split it is an open question, which has a test of its own.",
    **dict.fromkeys(("option_date", "lock_in_date", "defeasance_days", "provision"), NONE),
    **dict.fromkeys(("overdue_amount", "overdue_days", "encumbered_until", "available_until"), NONE),
    **dict.fromkeys(("hedged_amount", "hedged_coupon", "pool"), NONE),
    **dict.fromkeys(("currency", "rate_type", "repayment", "frequency", "asset_class", "book", "own_share"), STATED),
    **dict.fromkeys(("withdrawable", "listed", "encumbered", "interest_method"), STATED),
    "non_callable": STATED,
    **dict.fromkeys(("lien", "nature"), NONE),
    **{column.name: "The contract has no such term, so the usual schedule holds." for column in SCHEDULE_COLUMNS},
}
# Likewise the inputs.
MEANT_INPUTS = dict.fromkeys(
    (
        "company.asset_backed_due",
        "company.conduit_paper_due",
        "company.non_contractual_obligations",
        "company.obligations_to_lend",
        "company.untransferable_liquid_assets",
    ),
    "No row of a book could show that there is any. The worksheet prints that it was taken as nothing.",
)
# Defaults that are not the stricter reading, and why they stand.
KINDER = {
    (BANK, "operational"): "Money that is lent or placed for a term is placed for its interest.",
    (NBFC, "rating"): "The issuer column already gives the risk weight, which a low rating can only contradict.",
    (NBFC, "real_estate"): "The housing column already says what the loan is, which this one can only contradict.",
    (NBFC, "company.crar"): "It is only held against the ratio that is worked out, and need not be stated.",
}
# Stands for all the columns from which no path to a worksheet was derived, which must then be truly idle.
THE_REST = "the rest"
MOST_FILLINGS = 3


def unknowns(rulebook):
    return {
        column.name: column for column in position_columns(rulebook) if not column.required and column.name not in MEANT
    }


class Trial:
    """A seeded book that gives every fact, under Board limits so close to its ratios that a small move turns them."""

    def __init__(self, folder, name, prepared_as, seed):
        self.folder = folder
        self.name = name
        self.prepared_as = prepared_as
        self.chance = Random(seed)
        self.rulebook = rulebook = shipped(name)[1]
        self.sheets = sheets_of(rulebook, prepared_as)
        self.columns = unknowns(rulebook)
        self.idle = set(self.columns) - set(columns_behind(rulebook, self.sheets))
        self.rows = seeded_rows(name, seed, self.columns.values())
        size = sum(row["amount"] for row in self.rows) // 2
        declared = inputs_by_name(rulebook.inputs)
        self.choices = {key: input_fillings(declared[key][1], size) for key in inputs_behind(rulebook, self.sheets)}
        self.inputs = {key: values[0] for key, values in self.choices.items()}
        self.policy = None
        self.policy = {"limits": {"lines": dict(self._limits(self.run(self.rows)))}}
        self.tally = read(self._book(self.rows, self.inputs))
        self.whole = self.run_on(self.inputs, by_period=True)

    def _limits(self, found):
        for sheet in self.sheets:
            for line in sheet.lines:
                ratio = found.figures[f"{sheet.id}.{line.id}"].value
                if line.kind == "per_cent" and (ratio or 0) > 0:
                    bound = round(float(ratio) * self.chance.uniform(0.99, 1.01), 4)
                    yield f"{sheet.id}.{line.id}", {self.chance.choice(["at_least", "at_most"]): bound}

    def _book(self, rows, inputs):
        company = {key.removeprefix("company."): value for key, value in inputs.items() if key.startswith("company.")}
        return write_book(
            self.folder,
            self.name,
            rows,
            self.policy,
            prepare=[self.prepared_as] if self.prepared_as else [],
            company={"deposit_taking": True} | company,
            curves=[*flat_curves(7, "zero"), *flat_curves(4, "zero", currency="USD")],
            fx={"USD": RUPEES_A_DOLLAR},
            **{key: value for key, value in inputs.items() if not key.startswith("company.")},
        )

    def run(self, rows, *, by_period=False):
        return worked(self._book(rows, self.inputs), self.sheets, by_period=by_period)

    def run_on(self, inputs, *, by_period=False):
        return worked(self._book(self.rows, inputs), self.sheets, self.tally, by_period=by_period)

    def overturned_by(self, fact):
        if fact == THE_REST:
            blank = self.run([row | dict.fromkeys(self.idle, "") for row in self.rows], by_period=True)
            filled = []
        elif fact in self.inputs:
            others = {key: value for key, value in self.inputs.items() if key != fact}
            blank = self.run_on(others, by_period=True)
            filled = [self.run_on(others | {fact: value}) for value in self.choices[fact][1:]]
        else:
            heads = set(self.rulebook.head) - self._defaulted(fact)
            blank, filled = self._blank_and_filled(fact, heads, by_period=True)
        return sorted({fault for found in (self.whole, *filled) for fault in overturned(blank, found)})

    def kinder_than_filled(self, fact):
        """The limited lines that look better with the rulebook's default than with some filling."""
        if fact in self.inputs:
            others = {key: value for key, value in self.inputs.items() if key != fact}
            runs = [(self.run_on(others), [self.run_on(others | {fact: value}) for value in self.choices[fact]])]
        else:
            # Side by side, lest strictness on the one hide kindness on the other.
            sides = [{head.id for head in self.rulebook.heads if head.side == side} for side in ("asset", "liability")]
            runs = [self._blank_and_filled(fact, heads) for side in sides if (heads := side & self._defaulted(fact))]
        pairs = ((blank, found) for blank, filled in runs for found in filled)
        return sorted({line for blank, found in pairs for line in flattered(self.sheets, blank, found)})

    def _defaulted(self, column):
        return heads_with_a_default(self.rulebook, self.sheets, column)

    def _blank_and_filled(self, name, heads, *, by_period=False):
        """Every row takes the same filling, which reaches the ends of a range. The seeded book has a mixture."""
        column = self.columns[name]
        options = [
            fillings(self.name, column, row) if name in row and row["head"] in heads else [] for row in self.rows
        ]

        def filled_with(pick):
            pairs = zip(self.rows, options, strict=True)
            return [row | {name: pick(values)} if values else row for row, values in pairs]

        count = max(map(len, options))
        places = Random(f"{self.prepared_as} {name}").sample(range(count), min(count, MOST_FILLINGS))
        blank = self.run(filled_with(lambda _: ""), by_period=by_period)
        return blank, [self.run(filled_with(itemgetter(at))) for at in places]


def dependencies():
    """Each return of each shipped rulebook, with each column and input that it depends on."""
    for name in shipped_ids():
        rulebook = shipped(name)[1]
        returns = [sheet.prepared_as for sheet in rulebook.worksheets] if isinstance(rulebook, Rulebook) else []
        for prepared_as in dict.fromkeys(returns):
            sheets = sheets_of(rulebook, prepared_as)
            facts = (*columns_behind(rulebook, sheets), *inputs_behind(rulebook, sheets), THE_REST)
            yield from ((name, prepared_as, fact) for fact in facts if fact not in MEANT | MEANT_INPUTS)


def heads_left_to_a_default(name, prepared_as, fact):
    """For an input, all or none, as a line has a formula to stand in for it or not."""
    rulebook = shipped(name)[1]
    sheets = sheets_of(rulebook, prepared_as)
    formulas = (dated.value for sheet in sheets for line in sheet.lines if line.otherwise for dated in line.formula)
    if any(fact.removeprefix("company.") in text for text in formulas):
        return set(rulebook.head)
    return heads_with_a_default(rulebook, sheets, fact)


OPEN = [case for case in dependencies() if heads_left_to_a_default(*case) != set(shipped(case[0])[1].head)]
DEFAULTED = [
    (name, prepared_as, fact)
    for name, prepared_as, fact in dependencies()
    if heads_left_to_a_default(name, prepared_as, fact) and (name, fact) not in KINDER
    if any(sheet.limits for sheet in sheets_of(shipped(name)[1], prepared_as))
]
QUICK = [
    (BANK, "stock_ratios", "company.ndtl"),
    (BANK, "stock_ratios", "coupon"),
    (NBFC, None, "coupon"),
    (NBFC, "hfc_limits", "start_date"),
    (NBFC, "disclosures", "customer"),
]


@pytest.fixture(scope="module")
def trial(tmp_path_factory):
    return cache(lambda name, prepared_as, seed: Trial(tmp_path_factory.mktemp("book"), name, prepared_as, seed))


@pytest.mark.parametrize(("name", "prepared_as", "fact"), QUICK)
def test_no_filling_overturns_what_a_blank_gave(trial, name, prepared_as, fact):
    assert (name, prepared_as, fact) in OPEN
    assert trial(name, prepared_as, 0).overturned_by(fact) == []


@pytest.mark.sweep
@pytest.mark.parametrize(("name", "prepared_as", "fact"), OPEN)
def test_no_filling_of_anything_that_a_worksheet_depends_on_overturns_it(trial, name, prepared_as, fact):
    assert trial(name, prepared_as, 1).overturned_by(fact) == []


@pytest.mark.sweep
@pytest.mark.parametrize(("name", "prepared_as", "fact"), DEFAULTED)
def test_a_default_is_the_stricter_reading(trial, name, prepared_as, fact):
    assert trial(name, prepared_as, 1).kinder_than_filled(fact) == []


def test_the_holding_that_stands_in_for_the_required_one_is_the_stricter_reading(tmp_path):
    security = {"head": "mandatory_securities", "maturity_date": "2030-01-01", "issuer": "government", "coupon": 7}
    rows = [security | {"amount": 70}, security | {"amount": 30, "encumbered": "yes"}]
    blank, filled = (
        worked(write_book(tmp_path, NBFC, rows, company=company)).figures["lcr.stock"]
        for company in ({}, {"statutory_holding": 70})
    )
    assert blank.low <= filled.high


def test_each_blank_with_a_meaning_is_of_a_column_or_input_that_exists():
    rulebooks = [shipped(name)[1] for name in (BANK, NBFC)]
    assert set(MEANT) <= {column.name for rulebook in rulebooks for column in position_columns(rulebook)}
    assert set(MEANT_INPUTS) <= {key for rulebook in rulebooks for key in inputs_by_name(rulebook.inputs)}
