"""Finds the filled cells of the exposures that no rule read, for the check `data.unused.<column>`.

A rating on a row whose weight does not depend on one may show that the row's counterparty is wrong. A cell is not
reported if the rulebook's `ignored_facts` declare that it does not matter on such a row.

Two kinds of row need care. A loan with several items of collateral (a "basket") has an extra row for each further
item. And `repos` adds a row of its own for each security that is lent under a repo, with cells copied from the repo's.

`at` is always an array of row indexes (`Places`), and a `Mask` has a true or false for each row.
"""

from collections import defaultdict
from collections.abc import Callable
from functools import cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from almcheck.classify.facts import BLANK, Bands, holds
from almcheck.intake.batch import NO_DATE, Labels
from almcheck.measures.capital.calculation import Calculation
from almcheck.measures.capital.columns_read import ALWAYS_READ, owners_of, read_on, with_haircut
from almcheck.measures.capital.exposures import Exposures, Mask, Places, Reals, among, overlaid, yes_no
from almcheck.measures.capital.lookup import OnDemand
from almcheck.measures.capital.ratings import grade_of
from almcheck.measures.capital.repos import FROM_THE_REPO, LENT
from almcheck.measures.capital.uses import own_weighted
from almcheck.model.columns import HOME_CURRENCY, Column
from almcheck.model.format_words import STANDARD
from almcheck.rulebook.capital.columns import exposure_columns
from almcheck.rulebook.ignored_facts import ANY_COLUMN
from almcheck.rulebook.provision import When

# Words that mean the same as a blank, because each is a default: `standard` of asset_class, and `htm` of category.
_SAY_NOTHING = ("", "no", STANDARD, "htm")
_KINDS_OF_WORDS = ("choice", "text", "currency")


def unused_facts(calculation: Calculation) -> dict[str, Places]:
    """For each column, the indexes of the rows on which it was filled but not read.

    The added row of a lent security is given by its own index, but under the repo's column that the user filled: its
    `rating` is reported as `collateral_rating`.
    """
    given = {
        name
        for batch in calculation.rows.batches
        for name in (*batch.labels, *batch.money, *batch.dates, *batch.numbers)
    }
    declarations = Declarations(calculation)
    found: defaultdict[str, list[Places]] = defaultdict(list)
    for column in exposure_columns(calculation.rulebook):
        if column.name in ALWAYS_READ or column.name not in given:
            continue
        at = np.flatnonzero(_filled(calculation, column) & ~read_on(calculation, column.name))
        at = declarations.undeclared(column.name, at)
        at = at[~_repeated(calculation, column, at)] if len(at) else at
        if len(at):
            lent = calculation.rows.is_(LENT, "yes")[at]
            found[column.name].append(at[~lent])
            found[FROM_THE_REPO.get(column.name, column.name)].append(at[lent])
    joined = {name: np.unique(np.concatenate(parts)) for name, parts in found.items()}
    return {name: at for name, at in joined.items() if len(at)}


def _filled(calculation: Calculation, column: Column) -> Mask:
    """The rows whose cell in a column says something. A zero, a "no" and a default word do not."""
    rows = calculation.rows
    name = column.name
    if column.kind in _KINDS_OF_WORDS:
        silent = [*_SAY_NOTHING, HOME_CURRENCY] if column.kind == "currency" else [*_SAY_NOTHING]
        if name in ("rating", "collateral_rating"):
            # A rating says nothing if it is empty, or is some scale's word for "unrated". Those have the grade BLANK.
            symbols = rows.words(name).names
            scales = calculation.rulebook.rating_scales
            silent = [symbol for symbol in symbols for scale in scales if grade_of(symbol, scale) == BLANK]
        return ~rows.is_(name, *silent)
    cells = _cells(rows, column)
    if column.kind == "date":
        dated: Mask = cells != NO_DATE
        return dated
    filled: Mask = np.nan_to_num(cells) != 0
    # An institution's capital ratio can truly be nil.
    return filled | (calculation.claims.financial & (cells == 0)) if name == "crar" else filled


def _cells(rows: Exposures, column: Column) -> NDArray[Any]:
    if column.kind in _KINDS_OF_WORDS:
        return rows.words(column.name).codes
    if column.kind == "money":
        return rows.paise(column.name)
    return rows.days(column.name) if column.kind == "date" else rows.number(column.name)


def _repeated(calculation: Calculation, column: Column, at: Places) -> Mask:
    """Which of the rows `at` only repeat a value that is given elsewhere.

    An extra row of collateral may copy a cell from the loan that it secures, except in the collateral's own columns.
    And any row's `currency` may be the same as its `collateral_currency`.
    """
    rows = calculation.rows
    # For an extra row of collateral, the index of its loan. For any other row, its own index.
    owner = calculation.credit.collateral.owner[at]
    cells = _cells(rows, column)
    repeated: Mask = (owner != at) & (cells[owner] == cells[at]) & (not column.name.startswith("collateral"))
    if column.name == "currency":
        repeated |= _words_at(rows, "currency", at) == _words_at(rows, "collateral_currency", at)
    return repeated


def _words_at(rows: Exposures, column: str, at: Places) -> NDArray[np.str_]:
    words = rows.words(column)
    return np.array(words.names).take(words.codes[at])


class Declarations:
    """Applies the rulebook's `ignored_facts`. A fact is worked out only if some row needs it, and then once."""

    def __init__(self, calculation: Calculation) -> None:
        self._entries = calculation.rulebook.ignored_facts
        self._fact: Callable[[str], Labels | Reals] = cache(_testable_facts(calculation).__getitem__)

    def undeclared(self, column: str, at: Places) -> Places:
        """Those of the rows `at` on which no entry declares that the column does not matter."""
        for entry in self._entries:
            if column in entry.columns or ANY_COLUMN in entry.columns:
                declared = self._meet_any(entry.rows, at)
                declared[declared] = ~self._meet_any(entry.but_not, at[declared])
                at = at[~declared]
        return at

    def _meet_any(self, conditions: list[When], at: Places) -> Mask:
        met = np.zeros(len(at), np.bool_)
        for when in conditions:
            # The rows that meet no earlier condition, and every test of this one so far.
            left = ~met
            for name, test in when.items():
                if left.any():
                    left &= self._meet({name: test}, name, at)
            met |= left
        return met

    def _meet(self, when: When, name: str, at: Places) -> Mask:
        """Which of the rows `at` pass the one test in `when`, which is of the fact `name`."""
        fact = self._fact(name)
        if isinstance(fact, Labels):
            # A fact of words: each distinct word is tested once. A condition spells an empty cell as BLANK.
            words = [word for word in fact.names if holds(when, {name: word or BLANK})]
            return among(Labels(fact.codes[at], fact.names), *words)
        # A number: the test's thresholds cut the numbers into bands, and one sample of each band is tested.
        band_of_row, samples = Bands([when]).band(name, fact[at])
        return np.array([holds(when, {name: sample}) for sample in samples], np.bool_).take(band_of_row)


def _testable_facts(calculation: Calculation) -> OnDemand:
    """The facts that an entry of `ignored_facts` may test. One given as a function is worked out only if asked for."""
    rows = calculation.rows
    claims = calculation.claims
    collateral = calculation.credit.collateral

    def words(**masks: Mask) -> Labels:
        """Gives each row the name of the last mask that is true for it, or a blank if none is."""
        return overlaid(Labels(np.zeros(len(rows), np.int8), ("",)), masks)

    def duration() -> Labels:
        """Where a trading position's modified duration comes from. A frequency of 0 is paper with no coupons."""
        in_duration_ladder = calculation.trading.bands.rows
        return words(
            computed=in_duration_ladder,
            of_one_payment=in_duration_ladder & (rows.number("frequency") == 0),
            given=in_duration_ladder & ~np.isnan(rows.number("modified_duration")),
        )

    return OnDemand(
        kind=rows.words("kind"),
        counterparty=claims.counterparty,
        category=rows.words("category"),
        rating=lambda: claims.facts["rating"],
        crar=lambda: rows.number("crar"),
        residual_months=lambda: rows.months_to("maturity_date"),
        collateral=rows.words("collateral"),
        collateral_rating=lambda: collateral.haircuts.facts["collateral_rating"],
        book=lambda: words(banking=claims.banking, trading=claims.trading | rows.is_("kind", "derivative_leg")),
        security=lambda: words(
            not_counted=~rows.is_("collateral", ""),
            # Only collateral that is recognised is given a holding period.
            counted=collateral.periods.rows,
            lent=rows.is_("kind", "repo_borrowing"),
        ),
        duration=duration,
        performing=lambda: yes_no(rows.is_("asset_class", "", STANDARD)),
        # The regulator gives no weight for the row, so the one in the lender's `risk_weight` column is used.
        own_weight=lambda: yes_no(own_weighted(calculation)),
        deducted=lambda: yes_no(calculation.deducted),
        # An item of collateral that bears a haircut, or the exposure that such an item secures.
        haircut=lambda: yes_no(with_haircut(calculation) | owners_of(calculation, with_haircut(calculation))),
        collateral_issued=lambda: yes_no(rows.days("collateral_start_date") <= rows.as_of),
    )
