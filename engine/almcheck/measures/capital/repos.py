"""Adds a row for each security that is lent under a repo, as `calculation` reads the files.

The lender still bears that security's risk, so it keeps its own charge beside the repo's.
"""

import numpy as np

from almcheck.intake.batch import Batch, Labels
from almcheck.measures.capital.exposures import among, renamed
from almcheck.rulebook.capital.model import CapitalRulebook

# A column that only the added rows have. It reads "yes".
LENT = "lent"
# Each column of the security's row, and the column of the repo's row that it comes from.
FROM_THE_REPO = {
    "amount": "collateral_amount",
    "currency": "collateral_currency",
    "maturity_date": "collateral_maturity_date",
    "counterparty": "collateral",
    "rating": "collateral_rating",
    "crar": "issuer_crar",
    "scheduled": "issuer_scheduled",
    **{name: name for name in ("category", "capital_instrument", "originator", "below_threshold")},
    **{name: name for name in ("modified_duration", "coupon", "yield", "frequency", "reset_date")},
}


def securities_lent(batch: Batch, rulebook: CapitalRulebook) -> Batch | None:
    """The added rows for one batch. A security of category elsewhere already has a row, and gets none."""
    if not {"collateral", "category"} <= batch.labels.keys() or "collateral_amount" not in batch.money:
        return None
    issuers = {kind.id: kind.issuer for kind in rulebook.collaterals if kind.issuer}
    borrowed = among(batch.labels["kind"], "repo_borrowing") & among(batch.labels["category"], "htm", "afs", "hft")
    at = np.flatnonzero(borrowed & among(batch.labels["collateral"], *issuers))
    if not len(at):
        return None
    lent = Batch(batch.file, batch.rows[at], None if batch.ids is None else batch.ids.take(at))
    for name, source in FROM_THE_REPO.items():
        lent.headers[name] = batch.headers.get(source, source)
        if source in batch.money:
            lent.money[name] = batch.money[source][at]
        elif source in batch.dates:
            lent.dates[name] = batch.dates[source][at]
        elif source in batch.numbers:
            lent.numbers[name] = batch.numbers[source][at]
        elif source in batch.labels:
            lent.labels[name] = Labels(batch.labels[source].codes[at], batch.labels[source].names)
    lent.labels["counterparty"] = renamed(lent.labels["counterparty"], lambda kind: issuers.get(kind, ""))
    lent.labels["kind"] = Labels(np.zeros(len(at), np.int8), ("security",))
    lent.labels[LENT] = Labels(np.zeros(len(at), np.int8), ("yes",))
    return lent
