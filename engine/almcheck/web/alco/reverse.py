"""The screens of the reverse stresses."""

from flask import request
from flask.typing import ResponseReturnValue

from almcheck.folder.alco.reverse import ReverseStresses
from almcheck.folder.stresses.parts import Part, part_of
from almcheck.model.messages import Message
from almcheck.web.alco.entry_forms import EntryScreens
from almcheck.web.alco.tabs import GET_AND_POST, pages
from almcheck.web.session import folder

_SCREENS = EntryScreens(ReverseStresses, "reverse", Message("Reverse stresses"))


@pages.route("/reverse", methods=GET_AND_POST)
def reverse() -> ResponseReturnValue:
    return _SCREENS.listing()


@pages.route("/reverse/new", methods=GET_AND_POST)
@pages.route("/reverse/<int:number>", methods=GET_AND_POST)
def reverse_entry(number: int | None = None) -> ResponseReturnValue:
    return _SCREENS.form(number, _new_draft)


def _new_draft() -> Part:
    """It may start from one of the rulebook's own, and then takes its place."""
    standard = ReverseStresses(folder()).standard.get(request.args.get("like", ""))
    return standard or part_of({}, ReverseStresses.LABELS, None)
