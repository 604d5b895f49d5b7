"""Where on the screen of filed returns a fault is mended, or a setting is made."""

from contextlib import suppress

from flask import url_for

from almcheck.folder.filed.entries import filed_entries, is_undecided
from almcheck.folder.filed.form import PLAIN_KEYS
from almcheck.model.refusal import Fault, Refusal
from almcheck.web.session import folder

# The control that chooses a statement's file and sheet. Each of the others is named after its key of the entry.
PLACE = "place"
_CONTROLS = (*PLAIN_KEYS, "columns", "values")


def address_to_look_at() -> str | None:
    """That of the first filed statement that cannot be read or is in doubt, so that step 1 can lead there."""
    doubted = [entry.statement for entry in filed_entries(folder()) if entry.needs_a_look]
    return url_for("preparing.filed_returns", _anchor=doubted[0]) if doubted else None


def address_of_fault(fault: Fault) -> str | None:
    """The address of the control that mends a fault of a filed return. None for any other fault."""
    anchor = anchor_of(fault)
    return url_for("preparing.filed_returns", _anchor=anchor) if anchor else None


def address_of_setting(key: str) -> str | None:
    """Where a setting such as `filed` or `filed.lcr` is made. None for any other."""
    section, *within = key.split(".")
    if section != "filed":
        return None
    return url_for("preparing.filed_returns", _anchor=f"{within[0]}:{PLACE}" if within else None)


def anchor_of(fault: Fault) -> str | None:
    statement = statement_of(fault)
    return f"{statement}:{control_that_mends(fault, statement)}" if statement else None


def statement_of(fault: Fault) -> str | None:
    """By the key or the subject of the fault, or else by its file, if that holds nothing but filed returns."""
    for about in (fault.key, fault.subject):
        if about and about.startswith("filed."):
            return about.split(".")[1]
    with suppress(Refusal):
        settings = folder().settings
        if not any(source.file == fault.file for source in (*settings.positions, settings.trial_balance) if source):
            return next((name for name, source in settings.filed.items() if source.file == fault.file), None)
    return None


def control_that_mends(fault: Fault, statement: str) -> str:
    """The one for the key at which the fault lies, or else for the first key that its remedy names."""
    within_entry = (fault.key or "").split(".")[2:3]
    named = [setting.key.partition(".")[0] for setting in fault.settings]
    control = next((name for name in (*within_entry, *named) if name in _CONTROLS), PLACE)
    # Until its table has been chosen, a statement has no other control.
    return PLACE if is_undecided(folder(), statement) else control
