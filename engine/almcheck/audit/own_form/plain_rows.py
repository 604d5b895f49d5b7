"""Whether the name of a total, a gap, a ratio or a limit says that and nothing more.

"Stressed cumulative mismatch" has the words of a cumulative gap, and is another figure. So every word must be known.
"""

import re
from collections.abc import Collection

from almcheck.audit.own_form.outline import Node
from almcheck.audit.own_form.ratios import direction_of, lettered, ratio_of
from almcheck.intake.filed.names import split_label, words
from almcheck.intake.filed.phrases import quoted
from almcheck.model.messages import Message
from almcheck.model.wording import listed

_GAPS_AND_RATIOS = ("gap", "running_gap", "running", "ratio")
_SUMMARIES = ("total", "heading", *_GAPS_AND_RATIOS)
_OF_A_SUMMARY = words(
    "total subtotal sub grand sum cumulative cum cumm cummulative gap mismatch mismatches outflow inflow out flow "
    "cash cashflow liabilities assets rsl rsa rate interest sensitive sensitivity liquidity maturity bucket wise "
    "amount item account row less minus plus as per cent percent percentage age ratio"
)
# Together, as in "Mismatch (surplus/deficit)", they only explain the sign. Alone, each picks some of the figures.
_SIGNS = [words("surplus deficit"), words("positive negative"), words("excess shortfall")]
_OF_THE_LIABILITIES = words("equity capital")
_A_LIMIT = words("limit tolerance ceiling")
_OF_A_LIMIT = _A_LIMIT | words(
    "prudential board approved internal regulatory prescribed permissible policy rbi nhb alco by maximum max level "
    "negative cumulative cum gap mismatch mismatches liquidity total cash outflow as per cent percent percentage "
    "rs lakh lac crore"
)
# What follows says what the limit is on, or how it is expressed.
_ENDS_THE_SUBJECT = re.compile(r"(?i)\b(?:on|for|of|as|in|to|by)\b|[(%:]")
_PIECE = re.compile(r"\d+(?:[./-]\d+){2}|\d+ ?%|(?:[Nn]et (?=[A-Za-z]{2}))?[A-Za-z]+\d*|\d+")
# Such as the B, A1, iv or 13 by which a name refers to other rows, and the 100 of a percentage.
_REFERS_TO_A_ROW = re.compile(r"(?i)[a-n]|[a-g]\d|[ivx]+|\d\d?|100")
_LETTER = re.compile(r"\b[A-Z]\d?\b")
_WORKED_FROM_ROWS = re.compile(r"\b[A-Z]\d? ?[-+] ?[A-Z]\d?\b")


def is_a_limit(name: str) -> bool:
    """As "Tolerance limit for negative mismatch (%)" is, and "Mismatch as % of limit" is not."""
    subject = _ENDS_THE_SUBJECT.split(name, maxsplit=1)[0]
    said = [word for piece in subject.split() for word in words(piece) - {"level"}]
    is_the_subject = bool(said) and said[-1] in _A_LIMIT and "/" not in subject
    return is_the_subject and not _spare_words(name, _OF_A_LIMIT)


def why_not_plain(label: str, also: Collection[str] = ()) -> Message | None:
    """`also` are further words that the name may have."""
    name = split_label(label).name
    known = {*_OF_A_SUMMARY, *also, *(word for pair in _SIGNS if pair <= words(name, bracketed=True) for word in pair)}
    if spare := _spare_words(name, known):
        return Message(
            "Its name also says {words}, so it may not be this period's plain figure. Say what it is, or fill it by "
            "hand.",
            words=listed(map(quoted, spare)),
        )
    return None


def _spare_words(name: str, known: Collection[str]) -> list[str]:
    """Neighbours are given together, as the name has them."""
    spans: list[tuple[int, int]] = []
    for found in _PIECE.finditer(name):
        piece = found[0]
        is_known = piece[-1].isalpha() and len(piece) > 1 and all(word in known for word in words(piece))
        if is_known or _REFERS_TO_A_ROW.fullmatch(piece):
            continue
        is_a_neighbour = bool(spans) and not words(name[spans[-1][1] : found.start()])
        spans.append((spans.pop()[0] if is_a_neighbour else found.start(), found.end()))
    return [name[start:end] for start, end in spans]


def set_aside_other_figures(nodes: list[Node]) -> None:
    """Gives a `why_blank` to each total, gap or ratio that may be some other figure than the statement's own."""
    summaries = [node for node in nodes if node.role in _SUMMARIES and not node.chosen]
    for node in summaries:
        is_of_liabilities = node.role in ("total", "heading") and node.side == "liability"
        node.why_blank = why_not_plain(node.row.label, _OF_THE_LIABILITIES if is_of_liabilities else ())
    for node in summaries:
        if node.role in _GAPS_AND_RATIOS and not node.why_blank:
            node.why_blank = _rests_on_another_figure(node, nodes) or _repeats(node, nodes)


def _rests_on_another_figure(node: Node, nodes: list[Node]) -> Message | None:
    for letter in _LETTER.findall(split_label(node.row.label).name):
        named = lettered(letter, nodes)
        if named and named.why_blank:
            return Message("It is worked out from row {row}, which got no figure.", row=named.row.number)
    return None


def _repeats(node: Node, nodes: list[Node]) -> Message | None:
    """A second row for one figure is likely to be that figure after whatever stands between the two."""

    def figure_of(row: Node) -> object:
        return row.role, row.side, ratio_of(row, nodes) if row.role == "ratio" else None

    above = nodes[: nodes.index(node)]
    first = next((other for other in above if not other.why_blank and figure_of(other) == figure_of(node)), None)
    if not first or (node.role == "ratio" and not ratio_of(node, nodes)):
        return None
    between = above[above.index(first) + 1 :]
    follows_something_else = any(other.why_blank or other.role == "line" for other in between)
    is_worked_otherwise = bool(_WORKED_FROM_ROWS.search(node.row.label)) and not direction_of(node, nodes)
    if follows_something_else or is_worked_otherwise:
        return Message(
            "Row {row} already has this figure, so this row may mean another. Say what it is, or fill it by hand.",
            row=first.row.number,
        )
    return None
