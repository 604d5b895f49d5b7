"""Finds a trial balance's closing balances among its opening ones and its movements."""

import re
from collections.abc import Iterator, Sequence

from almcheck.intake.formats.table import Table
from almcheck.intake.layout import Layout, find_layout, with_side_after_amount
from almcheck.intake.source import Source
from almcheck.model.columns import Column
from almcheck.model.notation.amounts import lone_figure
from almcheck.model.notation.words import key, tidy
from almcheck.model.refusal import Fault, Refusal

# A date, a unit or a currency says nothing of which balance a column holds.
_ASIDE = re.compile(
    r"\((?! ?(?:dr|cr|debit|credit)\.? ?\))[^()]*\)|\bas (?:on|at|of)\b.*?[0-9](?=[^0-9]*$)"
    r"|\b(?:dr|debit) ?/ ?(?:cr|credit)\b"
    r"|\b(?:in|rs|inr|rupees|lakhs?|lacs?|crores?|thousands?|millions?|lc|local currency)\b"
)
_BALANCE = r"(?:balances?|bal|amount|amt)"
_CLOSING = r"(?:closing|clsg|cls|clo|cl|ending|end(?=bal)|accumulated|accum|cumulative|final)"
_SIDE = r"(?P<debit>debits?|dr)|(?P<credit>credits?|cr)"
_HEADING = re.compile(rf"(?:(?P<closing>{_CLOSING})|(?P<balance>{_BALANCE})|{_SIDE}|net|gl|ledger|total)+")
_OPENING = re.compile(
    r"(?:dr|cr|debit|credit|bal|balance)?(?:open|opn?g?bal|op(?:dr|cr)|begin|carryf|cfwd|bf$|broughtf)"
)
_LONGEST_HEADING = 80
_NAME_THEM = (
    "Name the closing balance in alm.yaml, as `columns: {amount: …}` or `columns: {debit: …, credit: …}`. "
    "A heading of two rows is written as one, such as Closing Balance Debit."
)
Found = dict[str, list[str]]


def ledger_layout(
    tables: Sequence[Table], name: str, source: Source, columns: Sequence[Column], offered: Sequence[Sequence[str]]
) -> tuple[Source, list[Column], Layout]:
    """The source as the file's own headings complete it, the columns that count, and the layout."""
    source = _with_balance_columns(source, tables, name)
    # Beside a closing balance, Debit and Credit are the period's movements.
    unwanted = {"debit", "credit"} if "amount" in source.columns else {"amount"} if "debit" in source.columns else ()
    columns = [one for one in columns if one.name not in unwanted]
    layout = find_layout(tables, name, source, columns, offered)
    if "amount" not in layout.positions and not {"debit", "credit"} <= layout.positions.keys():
        raise _unnamed(name, "no balance was found", layout.headings)
    return source, columns, with_side_after_amount(layout, source, headed=True)


def _with_balance_columns(source: Source, tables: Sequence[Table], name: str) -> Source:
    """The source, with the closing balance named if alm.yaml does not name it."""
    if {"amount", "debit", "credit"} & {*source.columns, *source.constants}:
        return source
    ranked = ((*_candidates(headings), headings) for table in tables for headings in _headers(table))
    rank, found, headings = max(ranked, key=_fullest, default=(0, Found(), list[str]()))
    if rank and not found:
        problem = "it has opening balances, so its debits and credits are movements, and no closing balance was found"
    elif any(len(each) > 1 for each in found.values()):
        problem = "more than one column may be the closing balance"
    else:
        return source.model_copy(update={"columns": source.columns | {name: each[0] for name, each in found.items()}})
    raise _unnamed(name, problem, headings)


def _unnamed(name: str, problem: str, headings: list[str]) -> Refusal:
    shown = ", ".join(heading[:40] for heading in headings[:25] if heading)
    return Refusal(Fault(name, problem, f"{_NAME_THEM} The headings seem to be: {shown}."))


def _fullest(header: tuple[int, Found, list[str]]) -> tuple[int, int]:
    """Closing over Balance is one heading, and its second row is not the first account."""
    return header[0], sum(len(key(each[0])) for each in header[1].values())


def _headers(table: Table) -> Iterator[list[str]]:
    wordy = [not any(lone_figure(cell) for cell in cells if cell.strip(" -")) for cells in table.top]
    for depth in (1, 2):
        for row in range(len(table.top) - depth + 1):
            if all(wordy[row : row + depth]):
                yield [tidy(heading) for heading in table.headings(row, depth)]


def _candidates(headings: Sequence[str]) -> tuple[int, Found]:
    """How surely a row is the header, and the headings that may be each column."""
    if sum(map(bool, headings)) < 2:
        return 0, {}
    kinds = [_kind(heading) for heading in headings]
    for at, (closing, side) in enumerate(list(kinds)):
        # A heading that is merged over Debit and Credit is written above only one of them.
        other = (False, {"debit": "credit", "credit": "debit"}.get(side))
        if closing and (True, other[1]) not in kinds:
            for beside in [near for near in (at + 1, at - 1) if kinds[near:][:1] == [other]][:1]:
                kinds[beside] = (True, kinds[beside][1])
    opened = any(_OPENING.match(key(heading)) for heading in headings)
    one, pair = ("amount",), ("debit", "credit")
    # With no opening balance, debits and credits are themselves the balances, and say more than one beside them.
    plain = (one, pair) if opened or "amount" in map(key, headings) else (pair, one)
    choices = ((True, pair), (True, one), *((False, names) for names in plain))
    for rank, (closing, names) in zip((5, 4, 2, 2), choices, strict=True):
        found = {n: [h for h, kind in zip(headings, kinds, strict=True) if kind == (closing, n)] for n in names}
        if all(found.values()):
            moves = opened and not closing and "debit" in found and "bal" not in key(found["debit"][0])
            own = [heading for heading in found.get("amount", ()) if key(heading) == "amount"]
            return (3, {}) if moves else (rank + (opened and not closing), {"amount": own} if own else found)
    return (3 if opened and any(side for _, side in kinds) else 0), {}


def _kind(heading: str) -> tuple[bool, str]:
    """Whether a heading says that it is the closing balance, and which of our columns it is, if any."""
    found = _HEADING.fullmatch(key(_ASIDE.sub(" ", heading.lower()))) if len(heading) < _LONGEST_HEADING else None
    if not found or (found["debit"] and found["credit"]):
        return False, ""
    side = "debit" if found["debit"] else "credit" if found["credit"] else "amount"
    return bool(found["closing"]), side if side != "amount" or found["closing"] or found["balance"] else ""
