"""The deals that a user is trying against the limits. The folder keeps them in a file that no check reads."""

import hashlib
import re
from collections.abc import Mapping, Sequence
from typing import Any

from almcheck.folder.project import DEALS_FILE, Folder
from almcheck.folder.typed import query_commas, typed_amount, typed_term
from almcheck.folder.yaml_edits import YamlText
from almcheck.ladder.run_context import RunContext
from almcheck.model.columns import Column
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, InvalidValue, Refusal
from almcheck.model.tenor import is_tenor
from almcheck.model.yamlfile import Strict, as_amount
from almcheck.rulebook.policy import Policy
from almcheck.workflows.deals import CHANGES, DEALS, FACTS, THROUGH_FACTS, Deal, deal_fault
from almcheck.workflows.new_rows import columns_of_facts, faults_in

# Before the name of a change in a figure, it names the control that says which way the figure goes.
DIRECTION = "direction."
RISES = "rises"
FALLS = "falls"
_BLANK = "# Deals tried against the limits. Amounts are rupees. No check reads this file.\n"
# Columns of choices that a new deal is not asked for.
_NOT_ASKED = ("head", "asset_class", "rate_type", "direction", "moratorium_interest", "day_count")
_SECTIONS = (FACTS, THROUGH_FACTS, CHANGES)
# A change in a figure was given for the deal as these fields had it.
_SIZE_OF_A_DEAL = ("head", "id", "amount", "price", "through")


class _Deals(Strict):
    deals: list[Deal] = []


def _deals_in(file: YamlText) -> list[Deal]:
    return file.document.parse(_Deals).deals


def deals_of(folder: Folder) -> list[Deal]:
    return _deals_in(folder.yaml(DEALS_FILE))


def names_of(deals: Sequence[Deal]) -> list[str]:
    """A name for each deal, which no deal has once that one is changed or removed.

    Deals that are alike are told apart by their order and their number, so removing one renames the others.
    """
    contents = [deal.model_dump_json() for deal in deals]
    names = []
    for index, content in enumerate(contents):
        among_alike = f"{contents[:index].count(content)} of {contents.count(content)}"
        names.append("deal-" + hashlib.sha256(f"{content} {among_alike}".encode()).hexdigest()[:16])
    return names


def columns_of(folder: Folder) -> dict[str, Column]:
    """The columns that a deal on this book may give among its facts, by name."""
    context = _context(folder)
    return columns_of_facts(context) if context else {}


def facts_of(folder: Folder) -> list[Column]:
    """The choices that may decide where a new row goes, and that this book's returns read."""
    return [column for column in columns_of(folder).values() if column.choices and column.name not in _NOT_ASKED]


def add_deal(folder: Folder, typed: Mapping[str, str]) -> None:
    file = folder.yaml(DEALS_FILE) if folder.content(DEALS_FILE) else YamlText(_BLANK, DEALS_FILE)
    index = len(_deals_in(file))
    _save(folder, file, index, _with_typed(folder, index, {"kind": "new"}, typed))


def change_deal(folder: Folder, name: str, typed: Mapping[str, str]) -> None:
    """Changes the fields that are among `typed`. A blank takes an answer back."""
    file = folder.yaml(DEALS_FILE)
    deals = _deals_in(file)
    if name not in names_of(deals):
        problem = Message("That deal has been changed or removed since this page was opened")
        raise Refusal(Fault("", problem, Message("Look it over, and save again.")))
    index = names_of(deals).index(name)
    written = _with_typed(folder, index, file.at((DEALS, index)), typed)
    earlier = deals[index]
    changed = _deals_in(file.put((DEALS, index), written))[index]
    if _size(folder, changed) != _size(folder, earlier):
        # What was said of the deal at its old size must be asked again.
        fresh = [key for key, amount in changed.changes.items() if amount != earlier.changes.get(key)]
        written[CHANGES] = {key: written[CHANGES][key] for key in fresh}
    _save(folder, file, index, written)


def remove_deal(folder: Folder, which: int | str) -> None:
    """`which` is the deal's name, or its index. If there is no such deal, as after a second click, nothing happens."""
    names = names_of(deals_of(folder))
    index = names.index(which) if isinstance(which, str) and which in names else which
    if isinstance(index, int) and index in range(len(names)):
        folder.save(folder.yaml(DEALS_FILE).put((DEALS, index), None))


def _context(folder: Folder) -> RunContext | None:
    rulebook = folder.rulebook.asset_liability
    return RunContext(rulebook, folder.settings, Policy()) if rulebook else None


def _size(folder: Folder, deal: Deal) -> dict[str, object]:
    rulebook = folder.rulebook.asset_liability
    through = deal.paid_through(rulebook.head_roles) if rulebook else deal.through
    return {field: getattr(deal, field) for field in _SIZE_OF_A_DEAL} | {"through": through}


def _save(folder: Folder, file: YamlText, index: int, written: Mapping[str, object]) -> None:
    """Refuses a deal that is incomplete, before anything is saved."""
    file = file.put((DEALS, index), {field: value for field, value in written.items() if value})
    deal = _deals_in(file)[index]
    context = _context(folder)
    if context and (faults := list(faults_in(context, index, deal))):
        raise Refusal(*faults)
    folder.save(file)


def _with_typed(folder: Folder, index: int, written: Mapping[str, Any], typed: Mapping[str, str]) -> dict[str, Any]:
    """A deal as the file has it, with what a form gives."""
    deal = {field: dict(value) if field in _SECTIONS else value for field, value in written.items()}
    columns = columns_of(folder)
    faults = []
    for field, text in typed.items():
        section, _, name = field.partition(".")
        if section not in Deal.model_fields or bool(name) != (section in _SECTIONS):
            continue
        answers = deal.setdefault(section, {}) if name else deal
        if not text.strip():
            answers.pop(name or field, None)
            continue
        try:
            answers[name or field] = _as_written(field, text.strip(), typed, columns)
        except InvalidValue as invalid:
            faults.append(deal_fault(index, field, invalid.problem, invalid.remedy, text))
    if faults:
        raise Refusal(*faults)
    return deal


def _as_written(field: str, text: str, typed: Mapping[str, str], columns: Mapping[str, Column]) -> str:
    section, _, name = field.partition(".")
    kind = columns[name].kind if name in columns else None
    if section == CHANGES:
        return _signed(_rupees(text), typed.get(DIRECTION + field, ""))
    if field in ("amount", "price") or kind == "money":
        return _rupees(text)
    if field == "term":
        return _tenor(text)
    if field == "coupon" or kind in ("rate", "number", "count"):
        query_commas(text)
    return text


def _rupees(text: str) -> str:
    """A bare amount is in crore."""
    written = typed_amount(text, bare_unit="crore", written_in="rupees")
    try:
        as_amount(written)
    except ValueError:
        raise InvalidValue(Message("this is not an amount"), Message("Write it as in 60, or 40 lakh.")) from None
    return written


def _tenor(text: str) -> str:
    """A bare term is in years."""
    tenor = typed_term(f"{text}y" if re.fullmatch(r"[\d.,]+", text) else text)
    if not is_tenor(tenor):
        problem = Message("this is not a term of whole days or months")
        raise InvalidValue(problem, Message("Write it as in 3 years, 18 months or 45 days."))
    return tenor


def _signed(rupees: str, direction: str) -> str:
    """The user must say which way a figure goes, since a slip of sign could turn a breach into a pass."""
    amount = as_amount(rupees)
    if amount < 0:
        raise InvalidValue(Message("this cannot be negative"), Message("Choose “Falls by”, and leave out the sign."))
    if amount and direction not in (RISES, FALLS):
        raise InvalidValue(Message("this may be a rise or a fall"), Message("Choose which."))
    return f"-{rupees}" if amount and direction == FALLS else rupees
