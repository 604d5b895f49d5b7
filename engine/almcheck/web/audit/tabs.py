"""What the screens of the audit share."""

from flask import Blueprint, current_app

from almcheck.model.messages import Message

pages = Blueprint("audit", __name__, url_prefix="/audit")
_TABS = {
    "audit.observations": Message("Observations"),
    "audit.sample": Message("Sample"),
    "audit.written_policy": Message("Written policy"),
    "audit.file": Message("Audit file"),
    "audit.own_form": Message("Your own form"),
}


@pages.app_template_global()
def audit_tabs() -> dict[str, str]:
    """The title of each screen, by its endpoint."""
    return {endpoint: title for endpoint, title in _TABS.items() if endpoint in current_app.view_functions}
