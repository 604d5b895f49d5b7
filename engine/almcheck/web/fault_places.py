"""What the page calls the place of a fault: a control for a key, and the file's own heading for a column."""

from contextlib import suppress
from dataclasses import replace

from almcheck.folder.files import names_a_table_of_heads
from almcheck.folder.project import DEALS_FILE, POLICY, RESPONSES, SETTINGS
from almcheck.model.messages import Message, upper_first
from almcheck.model.refusal import Fault, Refusal
from almcheck.web.faults import control_at, heading_of, is_in_the_settings
from almcheck.web.session import folder


def called(name: str) -> str:
    """The files that the page itself keeps are called by what they hold."""
    own = {SETTINGS: Message("the settings"), DEALS_FILE: Message("the changes to try")}
    with suppress(Refusal):
        settings = folder().settings
        own |= {
            settings.policy or POLICY: Message("the Board's limits and assumptions"),
            settings.responses or RESPONSES: Message("management's responses"),
            settings.rulebook: Message("the rulebook"),
        }
    return Message("the heads") if names_a_table_of_heads(name) else own.get(name, name)


def with_plain_place(fault: Fault) -> Fault:
    """Its `file` is empty if the place need not be said."""
    place: str = upper_first(called(fault.file)) if fault.file.endswith((".yaml", ".yml")) else fault.file
    if is_in_the_settings(fault):
        control = control_at(fault)
        # A remedy that names a control says where the fault lies.
        is_named = control and any(setting.key == fault.key for setting in fault.settings)
        place = control.label if control and not is_named else ""
    return replace(fault, file=place, line=None, key=None, key_by_ids=None, column=heading_of(fault.column))
