"""When a ledger line is due, as it is typed on the page and as the table of heads keeps it."""

from almcheck.intake.cells.dues import read_tenor
from almcheck.model.columns import NON_CASH
from almcheck.model.messages import Message
from almcheck.model.notation.dates import Calendar
from almcheck.model.notation.words import key
from almcheck.model.refusal import Fault, Refusal

NO_CASH = "No cash"
_MEANS_NO_CASH = (key(NON_CASH), key(NO_CASH))


def due_as_shown(saved: str) -> str:
    return NO_CASH if key(saved) == key(NON_CASH) else saved


def due_as_saved(typed: str, saved: str, file: str, code: str) -> str:
    """What has not been changed stays as it is written. A typed date has its day first."""
    typed = typed.strip()
    if typed == due_as_shown(saved).strip():
        return saved
    if not typed:
        return ""
    if key(typed) in _MEANS_NO_CASH:
        return NON_CASH
    if tenor := read_tenor(typed):
        return tenor
    # A bare number might pass for a spreadsheet's date.
    if not typed.isdecimal() and (day := Calendar().read(typed).get("day")):
        return day.isoformat()
    remedy = Message(
        "Write a time such as 45 days, 6 months or 2 years, a date such as 31-03-2027, or {no_cash}.", no_cash=NO_CASH
    )
    raise Refusal(Fault(file, Message("this does not say when {code} is due", code=code), remedy, value=typed))
