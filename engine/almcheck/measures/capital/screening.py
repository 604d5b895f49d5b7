"""Refuses rows whose columns contradict one another, before any table is read."""

import numpy as np

from almcheck.intake.batch import NO_DATE
from almcheck.measures.capital.exposures import Exposures
from almcheck.model.wording import listed
from almcheck.rulebook.capital.model import CLAIMS, CapitalRulebook

REPOS = ("repo_borrowing", "repo_lending")


def screen(rows: Exposures, rulebook: CapitalRulebook) -> None:
    for column in ("amount", "collateral_amount"):
        rows.refuse(rows.paise(column) < 0, column, "is negative", "Give its size; a short leg has direction short.")
    for column in ("risk_weight", "modified_duration"):
        rows.refuse(rows.number(column) < 0, column, "is negative", "Give a figure of zero or more.")
    for column in ("holding_days", "remargin_days"):
        rows.refuse(rows.number(column) < 1, column, "is less than a day", "Give 1 or more, or leave it blank.")
    unnamed = rows.is_("kind", *CLAIMS) & rows.is_("counterparty", "") & np.isnan(rows.number("risk_weight"))
    remedy = f"Use one of: {', '.join(one.id for one in rulebook.counterparties)}."
    rows.refuse(unnamed, "counterparty", "is blank", remedy)
    _screen_categories(rows)
    _screen_collateral(rows)
    _screen_repos(rows, rulebook)


def _screen_categories(rows: Exposures) -> None:
    legs, trading = rows.is_("kind", "derivative_leg"), rows.is_("category", "afs", "hft")
    remedy = "Write long or short."
    rows.refuse(legs & rows.is_("direction", ""), "direction", "is needed for a derivative's leg", remedy)
    problem, remedy = "is allowed only in derivatives", "List a derivative's legs with kind derivative_leg."
    rows.refuse(~legs & rows.is_("direction", "short"), "direction", problem, remedy)
    remedy = "Write hft, or afs for a hedge of securities available for sale."
    rows.refuse(legs & rows.is_("category", "htm"), "category", "is not part of the trading book", remedy)
    problem, remedy = "is for securities and equity", "Leave it blank, or correct the kind."
    rows.refuse(rows.is_("kind", "loan") & trading, "category", problem, remedy)
    elsewhere = rows.is_("category", "elsewhere") & ~rows.is_("kind", *REPOS)
    rows.refuse(elsewhere, "category", "is for the security of a repo", "Write htm, afs or hft.")
    uncharged = (legs | (rows.is_("kind", "security", "equity") & trading)) & ~rows.is_("collateral", "")
    rows.refuse(uncharged, "collateral", "does not reduce a charge for market risk", "Leave it blank.")


def _screen_collateral(rows: Exposures) -> None:
    named, extra = ~rows.is_("collateral", ""), rows.is_("kind", "collateral")
    needed = extra | rows.is_("kind", *REPOS) | (rows.paise("collateral_amount") != 0)
    rows.refuse(needed & ~named, "collateral", "is blank", "Name the kind of collateral, or of the repo's security.")
    unvalued = named & ~rows.has_money("collateral_amount")
    rows.refuse(unvalued, "collateral_amount", "is blank", "Give the collateral's market value.")
    start = rows.days("collateral_start_date")
    late = (start != NO_DATE) & (start > rows.days("collateral_maturity_date"))
    rows.refuse(late, "collateral_start_date", "is after the collateral's maturity", "Correct one of the two dates.")
    remedy = "Write 0; the collateral's value goes in collateral_amount."
    rows.refuse(extra & (rows.paise("amount") != 0), "amount", "is not an exposure on a row of kind collateral", remedy)
    rows.refuse(extra & rows.is_("secures", ""), "secures", "is blank", "Give the id of the exposure that it secures.")
    stray = ~extra & ~rows.is_("secures", "")
    rows.refuse(stray, "secures", "is for rows of kind collateral", "Leave it blank, or correct the kind.")


def _screen_repos(rows: Exposures, rulebook: CapitalRulebook) -> None:
    borrowed = rows.is_("kind", "repo_borrowing")
    securities = [one.id for one in rulebook.collaterals if one.issuer]
    remedy = f"A repo's amount is the cash, and its collateral is the security: {listed(securities, 'or')}."
    rows.refuse(borrowed & ~rows.is_("collateral", "", *securities), "collateral", "is not a debt security", remedy)
    remedy = "Write htm, afs or hft, or elsewhere if the security has a row of its own."
    rows.refuse(borrowed & rows.is_("category", ""), "category", "is needed for the security that is lent", remedy)
