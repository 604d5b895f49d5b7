"""What the screens of the audit share."""

from flask import Blueprint

from almcheck.model.messages import Message

pages = Blueprint("audit", __name__, url_prefix="/audit")
# The title of each screen, by its endpoint.
TABS = {
    "audit.observations": Message("Observations"),
    "audit.sample": Message("Sample"),
    "audit.written_policy": Message("Written policy"),
    "audit.file": Message("Audit file"),
    "audit.own_form": Message("Your own form"),
}
