"""Refuses the rows whose columns contradict one another. `calculation` calls this before any table is read."""

import numpy as np

from almcheck.intake.batch import NO_DATE
from almcheck.measures.capital.exposures import Exposures
from almcheck.model.messages import Message, Term, column_setting, joined
from almcheck.model.wording import listed
from almcheck.rulebook.capital.model import CLAIMS, CapitalRulebook

REPOS = ("repo_borrowing", "repo_lending")
_BLANK = Message("is blank")
_NEGATIVE = Message("is negative")
_BLANK_OR_OTHER_KIND = Message("Leave it blank, or correct the kind.")


def screen(rows: Exposures, rulebook: CapitalRulebook) -> None:
    for column in ("amount", "collateral_amount"):
        remedy = Message("Give its size; a short leg has direction short.")
        rows.refuse(rows.paise(column) < 0, column, _NEGATIVE, remedy)
    for column in ("risk_weight", "modified_duration"):
        rows.refuse(rows.number(column) < 0, column, _NEGATIVE, Message("Give a figure of zero or more."))
    for column in ("holding_days", "remargin_days"):
        remedy = Message("Give 1 or more, or leave it blank.")
        rows.refuse(rows.number(column) < 1, column, Message("is less than a day"), remedy)
    rows.refuse(
        rows.is_("kind", *CLAIMS) & rows.is_("counterparty", "") & np.isnan(rows.number("risk_weight")),
        "counterparty",
        _BLANK,
        Message("Use one of: {words}.", words=joined(party.id for party in rulebook.counterparties)),
    )
    _screen_categories(rows)
    _screen_collateral(rows)
    _screen_repos(rows, rulebook)


def _screen_categories(rows: Exposures) -> None:
    legs = rows.is_("kind", "derivative_leg")
    trading = rows.is_("category", "afs", "hft")
    rows.refuse(
        legs & rows.is_("direction", ""),
        "direction",
        Message("is needed for a derivative's leg"),
        Message("Write long or short."),
    )
    rows.refuse(
        ~legs & rows.is_("direction", "short"),
        "direction",
        Message("is allowed only in derivatives"),
        Message("List a derivative's legs with kind {derivative_leg}.", derivative_leg=Term("derivative_leg")),
    )
    rows.refuse(
        legs & rows.is_("category", "htm"),
        "category",
        Message("is not part of the trading book"),
        Message(
            "Write {hft}, or {afs} for a hedge of securities available for sale.", hft=Term("hft"), afs=Term("afs")
        ),
    )
    rows.refuse(
        rows.is_("kind", "loan") & trading, "category", Message("is for securities and equity"), _BLANK_OR_OTHER_KIND
    )
    rows.refuse(
        rows.is_("category", "elsewhere") & ~rows.is_("kind", *REPOS),
        "category",
        Message("is for the security of a repo"),
        Message("Write {htm}, {afs} or {hft}.", htm=Term("htm"), afs=Term("afs"), hft=Term("hft")),
    )
    bears_market_risk = legs | (rows.is_("kind", "security", "equity") & trading)
    rows.refuse(
        bears_market_risk & ~rows.is_("collateral", ""),
        "collateral",
        Message("does not reduce a charge for market risk"),
        Message("Leave it blank."),
    )


def _screen_collateral(rows: Exposures) -> None:
    names_collateral = ~rows.is_("collateral", "")
    in_basket = rows.is_("kind", "collateral")
    has_collateral = in_basket | rows.is_("kind", *REPOS) | (rows.paise("collateral_amount") != 0)
    rows.refuse(
        has_collateral & ~names_collateral,
        "collateral",
        _BLANK,
        Message("Name the kind of collateral, or of the repo's security."),
    )
    rows.refuse(
        names_collateral & ~rows.has_money("collateral_amount"),
        "collateral_amount",
        _BLANK,
        Message("Give the collateral's market value."),
    )
    start = rows.days("collateral_start_date")
    rows.refuse(
        (start != NO_DATE) & (start > rows.days("collateral_maturity_date")),
        "collateral_start_date",
        Message("is after the collateral's maturity"),
        Message("Correct one of the two dates."),
    )
    rows.refuse(
        in_basket & (rows.paise("amount") != 0),
        "amount",
        Message("is not an exposure on a row of kind collateral"),
        Message(
            "Write 0; the collateral's value goes in {collateral_amount}.",
            collateral_amount=column_setting("collateral_amount"),
        ),
    )
    secures_nothing = rows.is_("secures", "")
    rows.refuse(in_basket & secures_nothing, "secures", _BLANK, Message("Give the id of the exposure that it secures."))
    rows.refuse(
        ~in_basket & ~secures_nothing, "secures", Message("is for rows of kind collateral"), _BLANK_OR_OTHER_KIND
    )


def _screen_repos(rows: Exposures, rulebook: CapitalRulebook) -> None:
    borrowed = rows.is_("kind", "repo_borrowing")
    securities = [kind.id for kind in rulebook.collaterals if kind.issuer]
    rows.refuse(
        borrowed & ~rows.is_("collateral", "", *securities),
        "collateral",
        Message("is not a debt security"),
        Message(
            "A repo's amount is the cash, and its collateral is the security: {kinds}.", kinds=listed(securities, "or")
        ),
    )
    rows.refuse(
        borrowed & rows.is_("category", ""),
        "category",
        Message("is needed for the security that is lent"),
        Message(
            "Write {htm}, {afs} or {hft}, or elsewhere if the security has a row of its own.",
            htm=Term("htm"),
            afs=Term("afs"),
            hft=Term("hft"),
        ),
    )
