"""The screens of the contingency funding plan."""

from flask import request
from flask.typing import ResponseReturnValue

from almcheck.folder.alco.plan import Plan
from almcheck.folder.board_questions import EARLY_WARNING, LIMITS
from almcheck.model.format_words import SURVIVAL, SURVIVAL_DAYS
from almcheck.model.messages import Message, Plural
from almcheck.web.alco.entry_forms import EntryScreens
from almcheck.web.alco.tabs import GET_AND_POST, pages
from almcheck.web.session import folder

_SCREENS = EntryScreens(Plan, "plan", Message("The contingency plan"))


@pages.app_template_global()
def plan_in_brief() -> str | None:
    """None if there is no plan, and the rulebook would not test one."""
    rulebook = folder().rulebook.asset_liability
    count = len(Plan(folder()).written) if rulebook else 0
    if count:
        return Plural("{count} source", "{count} sources", count)
    return Message("None") if rulebook and rulebook.survival else None


@pages.app_template_global()
def tests_survival() -> bool:
    """Whether a run would work out the survival horizon."""
    is_limited = any(folder().policy.at((section, SURVIVAL_DAYS)) for section in (LIMITS, EARLY_WARNING))
    return is_limited or SURVIVAL in folder().settings.prepare


@pages.route("/plan", methods=GET_AND_POST)
def plan() -> ResponseReturnValue:
    return _SCREENS.listing()


@pages.route("/plan/new", methods=GET_AND_POST)
@pages.route("/plan/<int:number>", methods=GET_AND_POST)
def plan_entry(number: int | None = None) -> ResponseReturnValue:
    return _SCREENS.form(number, lambda: Plan(folder()).new_draft(request.args.get("own", "")))
