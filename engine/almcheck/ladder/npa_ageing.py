"""Gives an asset class to the rows that are only known to be non-performing. `contracts` calls it for each batch.

An extract may say just "NPA" or "Stage 3". The class then follows from how long the row has been non-performing, by the
rulebook's `npa_ageing`.
"""

from datetime import timedelta

import numpy as np

from almcheck.classify.calendar import day_number
from almcheck.intake.batch import NO_DATE, Batch
from almcheck.ladder.other_readings import Reading, with_word
from almcheck.ladder.recorded import among, dates, numbers, relabel
from almcheck.ladder.row_faults import RowFault, refuse_rows
from almcheck.ladder.run_context import RunContext
from almcheck.model.format_words import NON_PERFORMING, STANDARD, UNAGED
from almcheck.model.messages import Message, Setting, WithPageWording, column_setting, file_setting
from almcheck.model.refusal import Faults
from almcheck.model.tenor import after
from almcheck.model.wording import listed
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.npa_classes import NpaClasses, shipped_npa_classes


def age_npas(batch: Batch, context: RunContext, faults: Faults) -> bool:
    """Returns whether any row was aged. A row with an npa_date and no class counts as non-performing."""
    unaged = among(batch, "asset_class", UNAGED)
    npa_date = dates(batch, "npa_date")
    if "npa_date" in batch.dates:
        unaged |= (npa_date != NO_DATE) & among(batch, "asset_class", "")
        _refuse_impossible_dates(batch, context.as_of, faults)
    if not unaged.any():
        return False
    # Every row gets the later class first, so that even one that is refused has a class that rules know.
    relabel(batch, "asset_class", unaged, npa_classes(context.rulebook).later)
    classes = listed(NON_PERFORMING, "or")
    ageing = context.rulebook.npa_ageing
    if not ageing:
        problem: str = WithPageWording(
            Message("is needed, as the rulebook has no npa_ageing"),
            on_page=Message("is needed, as the rulebook does not class a non-performing loan by its age"),
        )
        remedy = Message("Give {classes}.", classes=classes)
        refuse_rows(batch, faults, RowFault(unaged, "asset_class", problem, remedy))
        return False

    days_as_npa = numbers(batch, "overdue_days") - ageing.from_day
    began = np.where(npa_date == NO_DATE, context.as_of - days_as_npa, npa_date)
    problem = Message("is blank for a non-performing row, which cannot be aged without it")
    remedy = Message(
        "Give the date or {overdue_days}, or its class: {classes}.",
        overdue_days=column_setting("overdue_days"),
        classes=classes,
    )
    refuse_rows(batch, faults, RowFault(unaged & np.isnan(began), "npa_date", problem, remedy))
    is_recent = began >= earliest_start_within(context, ageing.substandard_for)
    relabel(batch, "asset_class", unaged & is_recent, ageing.classes.first)
    return True


def _refuse_impossible_dates(batch: Batch, as_of: int, faults: Faults) -> None:
    npa_date = batch.dates["npa_date"]
    dated = npa_date != NO_DATE
    on_a_standard_loan = RowFault(
        dated & among(batch, "asset_class", STANDARD),
        "npa_date",
        Message("is given for a loan whose {asset_class} is standard", asset_class=column_setting("asset_class")),
        Message(
            "Correct the class. If the system keeps the date after an upgrade, take {npa_date} out of {columns}.",
            npa_date=column_setting("npa_date"),
            columns=file_setting("columns"),
        ),
    )
    still_to_come = RowFault(
        dated & (npa_date > as_of),
        "npa_date",
        Message("is after {as_of}", as_of=Setting("as_of", "as_of")),
        Message("Check {as_of}, and that the file is of the same date.", as_of=Setting("as_of", "as_of")),
    )
    refuse_rows(batch, faults, on_a_standard_loan, still_to_come)


def npa_classes(rulebook: Rulebook) -> NpaClasses:
    return rulebook.npa_ageing.classes if rulebook.npa_ageing else shipped_npa_classes()


def as_non_performing(rulebook: Rulebook) -> Reading:
    """The other reading of a standard asset that looks to be in default."""
    return with_word("asset_class", npa_classes(rulebook).first)


def earliest_start_within(context: RunContext, period: str) -> int:
    """The earliest day from which `period` has not run out before the reporting date."""
    as_of = context.settings.as_of
    earliest = after(as_of, period, back=True)
    # Counted forward, a day before a month-end can also land on the reporting date.
    while after(earliest - timedelta(days=1), period) >= as_of:
        earliest -= timedelta(days=1)
    return day_number(earliest)
