"""What the screens of the ALCO share."""

from flask import Blueprint, render_template
from flask.typing import ResponseReturnValue

from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal
from almcheck.web.faults import controls_for, place_of
from almcheck.web.saving import status_after
from almcheck.web.session import folder

pages = Blueprint("alco", __name__, url_prefix="/alco")
GET_AND_POST = ["GET", "POST"]
# The title of each screen, by its endpoint. The endpoints of its further screens begin with that one.
TABS = {
    "alco.paper": Message("The meeting's paper"),
    "alco.scenarios": Message("Scenarios"),
    "alco.plan": Message("Contingency plan"),
    "alco.reverse": Message("Reverse stresses"),
}


@pages.app_template_global()
def place_of_fault(fault: Fault) -> str | None:
    """None for a fault that no screen of this period can mend, such as one in the last period's files."""
    if fault.file and (fault.key or fault.row or fault.settings):
        return place_of(fault)
    return next((control.address for control in controls_for(fault)), None)


@pages.before_request
def _needs_a_lender() -> ResponseReturnValue | None:
    if folder().started and folder().rulebook.asset_liability:
        return None
    return render_template("page/alco/not_ready.html", refusal=None)


@pages.errorhandler(Refusal)
def _refused(refusal: Refusal) -> ResponseReturnValue:
    return render_template("page/alco/not_ready.html", refusal=refusal), status_after(refusal)
