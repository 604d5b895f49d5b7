"""What a row of gaps or percentages asks for, by its words or by the letters of the rows that it names."""

import re
from typing import Literal, NamedTuple

from almcheck.audit.own_form.outline import Node
from almcheck.intake.filed.names import split_label, words

Base = Literal["outflows", "cumulative_outflows", "inflows", "cumulative_inflows", "assets"]

_CUMULATIVE = {"cumulative", "cum", "cumm", "cummulative"}
_GAP = {"gap", "mismatch", "mismatche"}
_PER_CENT = re.compile(r"(?i)%|per ?cent(?:age)?|\bratio\b")
_BY_LETTERS = re.compile(r"\b([A-Z]\d?)\)? (?i:as (?:a )?(?:%|per ?cent(?:age)?)(?:age)? ?(?:of|to)) \(?([A-Z]\d?)\b")
_LESS = re.compile(r"\b([A-Z]\d?) ?- ?([A-Z]\d?)\b")
_OUTFLOWS_FIRST = re.compile(
    r"(?i)(outflows?|rsl|liabilities) ?(-|less|minus) ?(total )?(inflows?|rsa|assets)|\bnet (cash )?outflows?\b(?! ?/)"
)
_INFLOWS_FIRST = re.compile(r"(?i)(inflows?|rsa|assets) ?(-|less|minus) ?(total )?(outflows?|rsl|liabilities)")


class Ratio(NamedTuple):
    is_cumulative: bool
    base: Base


_CHOSEN = {
    "gap_pct": Ratio(False, "outflows"),
    "cumulative_gap_pct": Ratio(True, "cumulative_outflows"),
    "gap_pct_of_assets": Ratio(False, "assets"),
    "cumulative_gap_pct_of_assets": Ratio(True, "assets"),
}


def ratio_of(node: Node, nodes: list[Node]) -> Ratio | None:
    """None unless the row plainly says both what is divided and by what."""
    if node.chosen:
        return _CHOSEN.get(node.chosen[0])
    if by_letters := _BY_LETTERS.search(node.row.label):
        gap = lettered(by_letters[1], nodes)
        base = lettered(by_letters[2], nodes)
        if gap and base and gap.role in ("gap", "running_gap") and base.role in ("total", "heading", "running"):
            return Ratio(gap.role == "running_gap", _base(base.side == "asset", base.role == "running"))
    before, *after = _PER_CENT.split(split_label(node.row.label).name, maxsplit=1)
    letter = re.match(r"\(?([A-Z]\d?)\)? as\b", before)
    if letter and (named := lettered(letter[1], nodes)):
        before = named.words
    elif not before.strip() and after:
        # As in "% of mismatch to outflows".
        before, *after = re.split(r"\bto\b", after[0], maxsplit=1)
    divided = words(before)
    base_words = words("".join(after))
    if not divided & _GAP:
        return None
    is_cumulative = bool(divided & _CUMULATIVE)
    if base_words == {"total", "asset"}:
        return Ratio(is_cumulative, "assets")
    is_of_outflows = bool(base_words & {"outflow", "rsl"})
    if is_of_outflows == bool(base_words & {"inflow", "rsa"}) or is_cumulative != bool(base_words & _CUMULATIVE):
        return None
    return Ratio(is_cumulative, _base(not is_of_outflows, is_cumulative))


def _base(is_inflow: bool, is_cumulative: bool) -> Base:
    if is_inflow:
        return "cumulative_inflows" if is_cumulative else "inflows"
    return "cumulative_outflows" if is_cumulative else "outflows"


def direction_of(gap: Node, nodes: list[Node]) -> int | None:
    """1 if its name says inflows less outflows, -1 if it says the reverse, and None if it says neither."""
    if less := _LESS.search(split_label(gap.row.label).name):
        first = lettered(less[1], nodes)
        second = lettered(less[2], nodes)
        if first and second and {first.side, second.side} == {"liability", "asset"}:
            return 1 if first.side == "asset" else -1
    if _OUTFLOWS_FIRST.search(gap.row.label):
        return -1
    return 1 if _INFLOWS_FIRST.search(gap.row.label) else None


def lettered(letter: str, nodes: list[Node]) -> Node | None:
    """The total or gap that has this letter in front of its name, or in brackets behind it."""
    pattern = re.compile(rf"^(\d+ )?\(?{letter}[.) ]|\({letter}\)")
    summaries = [node for node in nodes if node.role in ("total", "running", "gap", "running_gap")]
    # A side's letter may stand only on its heading.
    summaries += [node for node in nodes if node.role == "heading"]
    return next((node for node in summaries if pattern.search(node.row.label)), None)
