"""The addresses of the forms for curves, schedules, projections and the policy's lists, for what a run says of them."""

from contextlib import suppress

from flask import url_for

from almcheck.folder.alco.entry_lists import EntryList
from almcheck.folder.alco.plan import Plan
from almcheck.folder.alco.reverse import ReverseStresses
from almcheck.folder.own_tables.overview import form_for
from almcheck.folder.own_tables.table import TITLES, kinds_of
from almcheck.folder.stresses.saving import drafts_of, place_of
from almcheck.folder.stresses.scenarios import STRESSES
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.wording import titled
from almcheck.web.session import folder

# For each list of the policy that has a screen among the ALCO's: its title, and the endpoint of that screen.
_LISTS: dict[type[EntryList], tuple[str, str]] = {
    Plan: (Message("Contingency plan"), "alco.plan"),
    ReverseStresses: (Message("Reverse stresses"), "alco.reverse"),
}


def form_of_fault(fault: Fault) -> str | None:
    """None if the fault is in none of these tables and in no stress."""
    with suppress(Refusal):
        if not (folder().started and folder().rulebook.asset_liability):
            return None
        if found := form_for(folder(), fault):
            return url_for("preparing.own_table", kind=found.kind, account=found.account)
        if entry := stress_of_fault(fault) or entry_of_fault(fault):
            return entry[1]
    return None


def stress_of_fault(fault: Fault) -> tuple[str, str] | None:
    """What the stress at fault is called, and the address of its form."""
    with suppress(Refusal):
        if folder().rulebook.asset_liability and (place := place_of(folder(), fault)) is not None:
            title = drafts_of(folder())[place].title or str(place + 1)
            return titled(Message("Stresses"), title), url_for("preparing.stress", number=place + 1)
    return None


def entry_of_fault(fault: Fault) -> tuple[str, str] | None:
    """Likewise for a source of funding, or a reverse stress."""
    with suppress(Refusal):
        for kind in _LISTS if folder().rulebook.asset_liability else ():
            if found := kind(folder()).place_of(fault):
                return _form_of_entry(kind(folder()), *found)
    return None


def _form_of_entry(entries: EntryList, place: int, within: str) -> tuple[str, str]:
    title, endpoint = _LISTS[type(entries)]
    label = titled(title, entries.title_at(place))
    if within == "id" or within not in entries.LABELS:
        return label, url_for(f"{endpoint}_entry", number=place + 1)
    return titled(label, entries.LABELS[within]), url_for(f"{endpoint}_entry", number=place + 1, _anchor=within)


def form_of_setting(key: str) -> tuple[str, str] | None:
    """The title and the address of the form that gives a setting which a remedy names, such as `curves`."""
    if key.partition(".")[0] == STRESSES and folder().rulebook.asset_liability:
        return Message("Stresses"), url_for("preparing.stresses")
    for list_kind, (title, endpoint) in _LISTS.items():
        if key.partition(".")[0] == list_kind.KEY and folder().rulebook.asset_liability:
            found = list_kind(folder()).place_named(key)
            return _form_of_entry(list_kind(folder()), *found) if found else (title, url_for(endpoint))
    for kind in kinds_of(folder()):
        if key == kind:
            return TITLES[kind], url_for("preparing.own_table", kind=kind)
    return None
