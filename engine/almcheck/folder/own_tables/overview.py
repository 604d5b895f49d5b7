"""Says in a few words what each small table holds, and finds the one in which a run's fault is mended."""

from contextlib import suppress
from typing import NamedTuple

from almcheck.folder.own_tables.book import account_at
from almcheck.folder.own_tables.reading import TooLarge, table_of
from almcheck.folder.own_tables.schedules import by_account, schedules_in, without_their_schedules
from almcheck.folder.own_tables.table import Kind, kinds_of, source_of
from almcheck.folder.project import Folder
from almcheck.intake.source import Source, folded
from almcheck.model.messages import Message, found_in, joined
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.wording import counted
from almcheck.pack import references


class FormPlace(NamedTuple):
    kind: Kind
    # In the schedules, the account's number.
    account: str | None = None


def in_brief(folder: Folder, kind: Kind) -> str:
    """As in "2 curves, 14 points"."""
    try:
        table = table_of(folder, kind)
    except TooLarge:
        return Message("In a large file")
    except Refusal:
        return Message("Cannot be read")
    if table.is_awaited:
        return Message("Awaited for this period")
    if not table.rows:
        return Message("None")
    if kind == "curves":
        curves = {(row["curve"], row["currency"]) for row in table.rows}
        return joined([counted(len(curves), "curve"), counted(len(table.rows), "point")])
    if kind == "cash_flows":
        counts: list[str] = [counted(len(by_account(table.rows)), "account"), counted(len(table.rows), "payment")]
        if forgotten := without_their_schedules(folder, table):
            counts.append(Message("{number} not carried over from last period", number=len(forgotten)))
        return joined(counts)
    return counted(len(table.rows), "flow")


def form_for(folder: Folder, fault: Fault) -> FormPlace | None:
    """None if no form of these tables would mend it."""
    kinds = kinds_of(folder)
    for kind in kinds:
        if fault.file == folder.alm.name and fault.key == kind:
            return FormPlace(kind)
        if (source := source_of(folder, kind)) and _lies_in(folder, source, fault):
            return FormPlace(kind, _account_in_row(folder, fault) if kind == "cash_flows" else None)
    return _schedule_for(folder, fault) if "cash_flows" in kinds and fault.row else None


def _lies_in(folder: Folder, source: Source, fault: Fault) -> bool:
    """Where one workbook holds several tables, only the sheet can tell."""
    files = [source.file]
    with suppress(Refusal):
        files += folder.files_of(source)
    if fault.file not in files:
        return False
    is_shared = sum(other.file == source.file for _, other in references.sources(folder.settings)) > 1
    return not is_shared or bool(fault.sheet and folded(fault.sheet) == folded(source.sheet or ""))


def _account_in_row(folder: Folder, fault: Fault) -> str | None:
    with suppress(Refusal):
        table = table_of(folder, "cash_flows")
        rows = dict(zip(table.places, table.rows, strict=True))
        if row := rows.get((fault.file, fault.row or 0)):
            return row["id"]
    return None


def _schedule_for(folder: Folder, fault: Fault) -> FormPlace | None:
    """For a fault in an account's own row: its remedy asks for a schedule, or is about one that does not add up."""
    asks_for_one = any(setting.key == "cash_flows" for setting in fault.settings)
    named = (remedy.values.get("account") for remedy in found_in(fault.remedy, Message))
    number = next(filter(None, named), None)
    if asks_for_one:
        account = account_at(folder, fault.file, fault.row or 0)
        return FormPlace("cash_flows", account.id if account else None)
    with suppress(Refusal):
        table = table_of(folder, "cash_flows") if number else None
        if table and (rows := by_account(table.rows).get(str(number))):
            (schedule,) = schedules_in(folder, rows, table.unit)
            return FormPlace("cash_flows", schedule.number) if schedule.unscheduled else None
    return None
