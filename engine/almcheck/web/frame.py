"""What stands above every screen: whose period it is, whether it is signed off, and the change that can be undone."""

from contextlib import suppress
from dataclasses import dataclass
from typing import cast

from flask import g

from almcheck.folder.periods.earlier_runs import settings_of_last_run
from almcheck.folder.periods.journal import Change
from almcheck.folder.periods.latest_run import own_summary
from almcheck.folder.periods.sign_off import Entry, signed_off
from almcheck.folder.periods.undoing import change_to_redo, change_to_undo
from almcheck.folder.project import POLICY
from almcheck.model.refusal import Refusal
from almcheck.web.session import folder


@dataclass
class Frame:
    lender: str = ""
    has_been_run: bool = False
    signed_off: Entry | None = None
    to_undo: Change | None = None
    to_redo: Change | None = None
    # Whether the settings cannot be read, and those of the last run can be put back.
    can_mend_settings: bool = False


def frame() -> Frame:
    """Several parts of one screen ask for it, so it is worked out once for each request."""
    if "frame" not in g:
        g.frame = _worked_out()
    return cast(Frame, g.frame)


def _worked_out() -> Frame:
    """As much of it as can be told. The screen below says what is wrong with a file that cannot be read."""
    found = Frame()
    with suppress(Refusal):
        found.signed_off = signed_off(folder())
    with suppress(Refusal):
        found.to_undo = change_to_undo(folder())
        found.to_redo = change_to_redo(folder())
    with suppress(Refusal):
        found.lender = folder().settings.name if folder().started else ""
        found.has_been_run = own_summary(folder()) is not None
    with suppress(Refusal):
        found.can_mend_settings = _has_unreadable_settings() and bool(settings_of_last_run(folder()))
    return found


def _has_unreadable_settings() -> bool:
    try:
        if folder().started:
            folder().yaml(folder().settings.policy or POLICY)
    except Refusal:
        return True
    return False
