"""Keeps rulebooks of format 1 loading.

Format 1 had sections of their own for the coverage ratio, the stock ratios, the capital ratio and real estate. Each is
turned into a worksheet as the rulebook is read, so that nothing after this knows of them. The conversions themselves
are in `format_1_worksheets`.
"""

from collections.abc import MutableMapping
from typing import Any

from almcheck.model.format_words import CAPITAL_RATIO, COVERAGE_CLASS, LCR, REAL_ESTATE, STOCK_RATIOS
from almcheck.model.messages import Message
from almcheck.model.refusal import Refusal
from almcheck.model.resources import RULEBOOKS
from almcheck.model.yamlfile import Document, Loc, read_yaml
from almcheck.rulebook.extending import removed_ids
from almcheck.rulebook.format_1_worksheets import CONVERSIONS, Data, by_id, without

# The worksheet that each section of format 1 becomes.
_WORKSHEET_OF = {
    "liquidity_coverage": LCR,
    "stocks": STOCK_RATIOS,
    "stock_ratios": STOCK_RATIOS,
    "capital_ratio": CAPITAL_RATIO,
    "real_estate": REAL_ESTATE,
}
_CAPITAL_WORKSHEETS = "rbi-basel2-2007/worksheets.yaml"


def as_extended_by(parent: Document, child: Data) -> Document:
    """The parent as a child of format 1 expects to find it.

    Where the child changes a section of format 1, the parent is given that section in place of its worksheet.
    """
    parents_sheets = {sheet["id"] for sheet in parent.data.get("worksheets", ())}
    changed_sheets = parents_sheets & {_WORKSHEET_OF[key] for key in child if key in _WORKSHEET_OF}
    if not changed_sheets:
        return parent
    sections = read_yaml(RULEBOOKS / "format-1.yaml", "format-1.yaml").data
    data = parent.data | {key: sections[key] for key, sheet in _WORKSHEET_OF.items() if sheet in changed_sheets}
    replaced_ids = set(changed_sheets)
    if LCR in changed_sheets:
        data["liquidity_coverage"] = _completed_coverage(sections["liquidity_coverage"], parent.data, child)
        data["statutory_rate"] = None
        replaced_ids.add(COVERAGE_CLASS)
    for key in data.keys() & {"worksheets", "classes"}:
        data[key] = [entry for entry in data[key] if entry["id"] not in replaced_ids]
    return Document(parent.name, data, parent.places)


def _completed_coverage(section: Data, shipped: Data, child: Data) -> Data:
    """The coverage section, with the shipped rulebook's cases and lines in place of the ids that stand for them."""
    sheet = by_id(shipped["worksheets"])[LCR]
    lines = by_id(sheet["lines"])
    cases = by_id(by_id(shipped["classes"])[COVERAGE_CLASS]["cases"])
    dropped_heads = removed_ids(child, "heads")
    completed = section | {"says": sheet["says"], "note": sheet["note"]}
    for key, entries in (("before_liquid_assets", cases), ("deductions", lines), ("memoranda", lines)):
        # The examples hold for the shipped percentages, which the child may have changed.
        completed[key] = [_without_heads(without(entries[name], "examples"), dropped_heads) for name in section[key]]
    return completed


def _without_heads(part: Any, heads: set[str]) -> Any:
    """A part of a rulebook, with these heads taken out of every condition in it."""
    if isinstance(part, list):
        return [_without_heads(inner, heads) for inner in part]
    if not isinstance(part, dict):
        return part
    named = [part["head"]] if isinstance(part.get("head"), str) else part.get("head", [])
    if heads.intersection(named):
        return part | {"head": [head for head in named if head not in heads]}
    return {key: _without_heads(inner, heads) for key, inner in part.items()}


def migrated(written: Document) -> Document:
    """The rulebook with each section of format 1 turned into a worksheet."""
    # Format 1 had these two kinds alone.
    if written.data.get("kind") == "capital":
        return _with_capital_worksheets(written)
    if not _WORKSHEET_OF.keys() & written.data.keys():
        return written
    document = Document(written.name, without(written.data, *_WORKSHEET_OF), dict(written.places))
    for section, convert in CONVERSIONS.items():
        if not written.data.get(section):
            continue
        place = _place_of(section, document.places)
        try:
            for key, entry in convert(written.data):
                _add_entry(document, key, entry, place)
        except (LookupError, TypeError, AttributeError, ValueError) as error:
            remedy = Message("Mend it (see {error}), or write it under `worksheets`.", error=str(error))
            raise Refusal(written.fault((section,), Message("is not as format 1 has it"), remedy)) from None
    return document


def _with_capital_worksheets(written: Document) -> Document:
    """A copy of format 1's capital rulebook has the percentages, and not the worksheets that name them."""
    if "worksheets" in written.data:
        return Document(written.name, dict(written.data), written.places)
    shipped = read_yaml(RULEBOOKS / _CAPITAL_WORKSHEETS, _CAPITAL_WORKSHEETS).data
    return Document(written.name, written.data | shipped, written.places)


def _place_of(section: str, places: MutableMapping[Loc, tuple[str, int]]) -> tuple[str, int] | None:
    """The file and line of the first section that goes into the same worksheet as this one."""
    for key, sheet in _WORKSHEET_OF.items():
        if sheet == _WORKSHEET_OF[section] and (key,) in places:
            return places[(key,)]
    return None


def _add_entry(document: Document, key: str, entry: Data, place: tuple[str, int] | None) -> None:
    """Adds a converted entry. A fault anywhere in it will point at `place`, where its section was written."""
    loc: Loc
    if key == "statutory_rate":
        loc = (key,)
        document.data[key] = entry
    else:
        earlier = document.data.get(key, ())
        loc = (key, len(earlier))
        document.data[key] = [*earlier, entry]
    document.places = {path: where for path, where in document.places.items() if path[: len(loc)] != loc}
    if place:
        document.places[loc] = place
