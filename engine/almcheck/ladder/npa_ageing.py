"""Gives a class to the rows that are only known to be non-performing."""

from datetime import timedelta

import numpy as np

from almcheck.intake.batch import NO_DATE, Batch
from almcheck.ladder.calendar import day_number
from almcheck.ladder.recorded import among, dates, numbers, relabel
from almcheck.ladder.run_context import RunContext
from almcheck.model.columns import UNAGED
from almcheck.model.refusal import Faults
from almcheck.model.tenor import after


def age_npas(batch: Batch, context: RunContext, faults: Faults) -> bool:
    """Whether there were any. A row with an npa_date and no class is one of them."""
    unaged, since = among(batch, "asset_class", UNAGED), dates(batch, "npa_date")
    if "npa_date" in batch.dates:
        dated = since != NO_DATE
        unaged |= dated & among(batch, "asset_class", "")
        remedy = "Correct the class. If the system keeps the date after an upgrade, take npa_date out of `columns`."
        problem = "is given for a loan whose asset_class is standard"
        batch.refuse(
            faults, np.flatnonzero(dated & among(batch, "asset_class", "standard")), "npa_date", problem, remedy
        )
        remedy = "Check as_of, and that the file is of the same date."
        batch.refuse(faults, np.flatnonzero(dated & (since > context.as_of)), "npa_date", "is after as_of", remedy)
    if not unaged.any():
        return False
    relabel(batch, "asset_class", unaged, "doubtful")
    if not (ageing := context.rulebook.npa_ageing):
        problem, remedy = "is needed, as the rulebook has no npa_ageing", "Give substandard, doubtful or loss."
        batch.refuse(faults, np.flatnonzero(unaged), "asset_class", problem, remedy)
        return False
    began = np.where(since == NO_DATE, context.as_of - (numbers(batch, "overdue_days") - ageing.from_day), since)
    problem = "is blank for a non-performing row, which cannot be aged without it"
    remedy = "Give the date or overdue_days, or its class: substandard, doubtful or loss."
    batch.refuse(faults, np.flatnonzero(unaged & np.isnan(began)), "npa_date", problem, remedy)
    relabel(batch, "asset_class", unaged & (began >= substandard_since(context, ageing.substandard_for)), "substandard")
    return True


def substandard_since(context: RunContext, period: str) -> int:
    """The earliest day on which a row that is still sub-standard can have become non-performing."""
    as_of = context.settings.as_of
    earliest = after(as_of, period, back=True)
    # Counted forward, a day before a month-end can also land on the reporting date.
    while after(earliest - timedelta(days=1), period) >= as_of:
        earliest -= timedelta(days=1)
    return day_number(earliest)
