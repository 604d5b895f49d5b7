"""Finds the tables that are no further accounts, but add columns to another table. `project` calls it.

There are two kinds. A supplement, such as a list of NPAs, has more facts on some accounts, and is joined by their ids.
A product master has a row for each product code, and gives its head or its name. They become `lookups` in alm.yaml.
"""

from collections.abc import Sequence

from almcheck.intake.source import folded
from almcheck.model.notation.words import key
from almcheck.setup.column_match import TERMS
from almcheck.setup.extracts import Extract, Join
from almcheck.setup.headings import words

_COLUMNS_OF_A_SUPPLEMENT = frozenset({"npa_date", "provision", "asset_class", "reset_date", "undrawn_amount"})
_COLUMNS_OF_A_MASTER = frozenset({"head", "repayment", "rate_type"})


def join_lookups(extracts: Sequence[Extract]) -> list[Extract]:
    """Joins each such table to those that it serves. Gives the tables that stand alone."""
    alone = []
    for extract in extracts:
        is_joined = False
        for parent in extracts:
            if parent is not extract and (join := _possible_join(parent, extract)):
                _attach(parent, join)
                is_joined = True
        if not is_joined:
            alone.append(extract)
    return alone


def _possible_join(parent: Extract, other: Extract) -> Join | None:
    has_balances = parent.kind == "ledger" or parent.heading("amount")
    if not has_balances or other.kind == "ledger":
        return None
    our_id = parent.heading("id")
    their_id = other.heading("id")
    looks_like_a_supplement = other.matches.keys() & _COLUMNS_OF_A_SUPPLEMENT and not other.matches.keys() & TERMS
    if our_id and their_id and looks_like_a_supplement and parent.matches.keys() & TERMS:
        join = Join(other, our_id, their_id)
        return join if _share_enough_ids(parent, join) else None
    if parent.coded_by and not other.heading("amount"):
        return _join_by_code(parent, parent.coded_by, other)
    return None


def _share_enough_ids(parent: Extract, join: Join) -> bool:
    ours = parent.samples[join.our_heading]
    our_ids = set(ours.filled)
    their_ids = join.table.samples[join.their_heading].filled
    shared = sum(account in our_ids for account in their_ids)
    if parent.row_count > len(ours.rows):
        # Only the first rows of a long file are at hand, so any id in common is enough.
        return shared > 0
    return shared > len(their_ids) / 2


def _join_by_code(parent: Extract, coded_by: str, master: Extract) -> Join | None:
    """By the master's first column that has the same heading as the parent's codes, or holds most of them."""
    codes = {folded(code.code) for code in parent.codes}
    for heading, sample in master.samples.items():
        shared = codes.intersection(map(folded, sample.filled))
        if key(heading) == key(coded_by) or len(shared) > len(codes) / 2:
            return Join(master, coded_by, heading)
    return None


def _attach(parent: Extract, join: Join) -> None:
    if join.our_heading == parent.heading("id") and parent.kind == "accounts":
        _take_columns(parent, join, _COLUMNS_OF_A_SUPPLEMENT)
    elif "head" in join.table.matches:
        _take_columns(parent, join, _COLUMNS_OF_A_MASTER)
    else:
        _take_names(parent, join)


def _take_columns(parent: Extract, join: Join, columns: frozenset[str]) -> None:
    """Those of the `columns` that the joined table has and the parent lacks."""
    parent.joined.append(join)
    other = join.table
    for name in (columns & other.matches.keys()) - parent.matches.keys():
        match = other.matches[name]
        parent.matches[name] = match
        parent.samples.setdefault(match.heading, other.samples[match.heading])
        parent.distinct_cells.setdefault(match.heading, other.distinct_cells.get(match.heading, []))


def _take_names(parent: Extract, join: Join) -> None:
    """A master that gives no heads is left out of alm.yaml. Its names for the codes help to propose their heads."""
    master = join.table
    headings_of_names = (heading for heading in master.samples if "name" in words(heading))
    heading = master.heading("product_name") or next(headings_of_names, None)
    if not heading:
        return
    codes = map(folded, master.samples[join.their_heading].cells)
    names = dict(zip(codes, master.samples[heading].cells, strict=True))
    for code in parent.codes:
        code.name = code.name or names.get(folded(code.code), "")
