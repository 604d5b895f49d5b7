"""The deals that are being tried, which the folder keeps in a file that no check reads."""

import re
from collections.abc import Mapping

from almcheck.folder.forms import in_rupees_typed
from almcheck.folder.project import Folder
from almcheck.folder.yaml_edits import YamlText
from almcheck.ladder.run_context import RunContext
from almcheck.model.columns import Column
from almcheck.model.yamlfile import Document, Strict
from almcheck.rulebook.policy import Policy
from almcheck.workflows.what_if import DEALS, Deal

FILE = "what-if.yaml"
_BLANK = "# Deals tried against the limits. Amounts are rupees. No check reads this file.\n"
_NOT_OF_A_NEW_ROW = ("head", "asset_class", "rate_type", "direction", "moratorium_interest", "day_count")


class _Deals(Strict):
    deals: list[Deal] = []


def _parsed(text: YamlText) -> list[Deal]:
    return Document(text.name, text.data, text.places).parse(_Deals).deals


def deals_of(folder: Folder) -> list[Deal]:
    return _parsed(folder.yaml(FILE))


def facts_of(folder: Folder) -> list[Column]:
    """The choices that may decide where a new row goes, and that this book's returns read."""
    rulebook = folder.rulebook.asset_liability
    columns = RunContext(rulebook, folder.settings, Policy()).columns if rulebook else []
    return [one for one in columns if one.choices and one.name not in _NOT_OF_A_NEW_ROW]


def add_deal(folder: Folder, typed: Mapping[str, str]) -> None:
    """A bare amount is in crore, and a bare term in years."""
    given: dict[str, object] = {name: typed[name].strip() for name in Deal.model_fields if typed.get(name, "").strip()}
    given |= {name: in_rupees_typed(str(given[name]), "crore") for name in ("amount", "price") if name in given}
    if re.fullmatch(r"[0-9.]+", str(given.get("term"))):
        given["term"] = f"{given['term']}y"
    if facts := {
        name.removeprefix("facts."): word for name, word in typed.items() if name.startswith("facts.") and word
    }:
        given["facts"] = facts
    text = folder.yaml(FILE) if folder.content(FILE) else YamlText(_BLANK, FILE)
    text = text.put((DEALS, len(_parsed(text))), given or {"kind": "new"})
    _parsed(text)
    folder.save(text)


def remove_deal(folder: Folder, at: int) -> None:
    if at in range(len(deals_of(folder))):
        folder.save(folder.yaml(FILE).put((DEALS, at), None))
