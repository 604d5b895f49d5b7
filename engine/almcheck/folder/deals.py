"""The deals that a user is trying against the limits. The folder keeps them in a file that no check reads."""

import re
from collections.abc import Mapping

from almcheck.folder.forms import typed_amount
from almcheck.folder.project import Folder
from almcheck.folder.yaml_edits import YamlText
from almcheck.ladder.run_context import RunContext
from almcheck.model.columns import Column
from almcheck.model.yamlfile import Strict
from almcheck.rulebook.policy import Policy
from almcheck.workflows.what_if import DEALS, Deal

FILE = "what-if.yaml"
_BLANK = "# Deals tried against the limits. Amounts are rupees. No check reads this file.\n"
# Columns of choices that a new deal is not asked for.
_NOT_ASKED = ("head", "asset_class", "rate_type", "direction", "moratorium_interest", "day_count")


class _Deals(Strict):
    deals: list[Deal] = []


def _deals_in(file: YamlText) -> list[Deal]:
    return file.document.parse(_Deals).deals


def deals_of(folder: Folder) -> list[Deal]:
    return _deals_in(folder.yaml(FILE))


def facts_of(folder: Folder) -> list[Column]:
    """The choices that may decide where a new row goes, and that this book's returns read."""
    rulebook = folder.rulebook.asset_liability
    if rulebook is None:
        return []
    columns = RunContext(rulebook, folder.settings, Policy()).columns
    return [column for column in columns if column.choices and column.name not in _NOT_ASKED]


def add_deal(folder: Folder, typed: Mapping[str, str]) -> None:
    file = folder.yaml(FILE) if folder.content(FILE) else YamlText(_BLANK, FILE)
    file = file.put((DEALS, len(_deals_in(file))), _deal_as_written(typed))
    # This refuses a deal that is incomplete, before anything is saved.
    _deals_in(file)
    folder.save(file)


def _deal_as_written(typed: Mapping[str, str]) -> dict[str, object]:
    """A bare amount is in crore, and a bare term in years."""
    deal: dict[str, object] = {}
    for name in Deal.model_fields:
        text = typed.get(name, "").strip()
        if name in ("amount", "price"):
            text = typed_amount(text, bare_unit="crore", written_in="rupees")
        elif name == "term" and re.fullmatch(r"[0-9.]+", text):
            text += "y"
        if text:
            deal[name] = text
    facts = {name.removeprefix("facts."): word for name, word in typed.items() if name.startswith("facts.") and word}
    if facts:
        deal["facts"] = facts
    return deal or {"kind": "new"}


def remove_deal(folder: Folder, index: int) -> None:
    if index in range(len(deals_of(folder))):
        folder.save(folder.yaml(FILE).put((DEALS, index), None))
