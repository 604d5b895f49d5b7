"""The addresses of the forms for curves, schedules, projections and stresses, for what a run says about them."""

from contextlib import suppress

from flask import url_for

from almcheck.folder.own_tables.overview import form_for
from almcheck.folder.own_tables.table import TITLES, kinds_of
from almcheck.folder.stresses.saving import STRESSES, drafts_of, place_of
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.wording import titled
from almcheck.web.session import folder


def form_of_fault(fault: Fault) -> str | None:
    """None if the fault is in none of these tables and in no stress."""
    with suppress(Refusal):
        if not (folder().started and folder().rulebook.asset_liability):
            return None
        if found := form_for(folder(), fault):
            return url_for("preparing.own_table", kind=found.kind, account=found.account)
        if stress := stress_of_fault(fault):
            return stress[1]
    return None


def stress_of_fault(fault: Fault) -> tuple[str, str] | None:
    """What the stress at fault is called, and the address of its form."""
    with suppress(Refusal):
        if folder().rulebook.asset_liability and (place := place_of(folder(), fault)) is not None:
            title = drafts_of(folder())[place].title or str(place + 1)
            return titled(Message("Stresses"), title), url_for("preparing.stress", number=place + 1)
    return None


def form_of_setting(key: str) -> tuple[str, str] | None:
    """The title and the address of the form that gives a setting which a remedy names, such as `curves`."""
    if key.partition(".")[0] == STRESSES and folder().rulebook.asset_liability:
        return Message("Stresses"), url_for("preparing.stresses")
    for kind in kinds_of(folder()):
        if key == kind:
            return TITLES[kind], url_for("preparing.own_table", kind=kind)
    return None
