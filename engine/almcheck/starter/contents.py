"""Reads a whole extract as a check would, so that titles and totals are not taken for codes, and adds up each code."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path

import numpy as np

from almcheck.columns import HOME_CURRENCY, Column
from almcheck.intake.batch import NO_MONEY, Batch
from almcheck.intake.cells.labels import read_count, word_reader
from almcheck.intake.reader import Reader
from almcheck.intake.settings import Settings
from almcheck.intake.source import Source, folded
from almcheck.notation.words import says_nothing
from almcheck.refusal import Faults
from almcheck.starter.matching import Matches, Samples

MOST_CODES = 60
# The columns of which it matters whether a code's rows have them.
_TOLD = ("maturity_date", "term_months", "instalments_left", "first_instalment_date", "frequency", "reset_date")
_CURRENCY = word_reader(Column("currency", "currency", ""), {})


@dataclass
class Code:
    """A product or a line of a ledger. `totals` are hundredths of the file's unit by currency; a credit is negative.

    `has` are the columns that some of its rows fill. `groups` are those it is under, the nearest first.
    """

    code: str
    name: str = ""
    rows: int = 0
    totals: dict[str, int] = field(default_factory=dict)
    has: set[str] = field(default_factory=set)
    groups: list[str] = field(default_factory=list)
    head: str | None = None
    basis: str = ""

    @property
    def total(self) -> int:
        return self.totals.get(HOME_CURRENCY, 0)


@dataclass
class Contents:
    """`added` is the total of the headings that are added to the amount, which `accounts` include."""

    codes: dict[str, list[str]] = field(default_factory=dict)
    accounts: list[Code] = field(default_factory=list)
    added: int = 0


def key_of(matches: Matches, *, ledger: bool) -> str | None:
    """The column whose codes decide the head."""
    return next(
        (n for n in (("head", "id", "name") if ledger else ("head", "product", "product_name")) if n in matches), None
    )


def read_contents(
    path: Path, sheet: str | None, matches: Matches, coded: Sequence[str], samples: Samples, *, ledger: bool
) -> Contents:
    used = {name: match.heading for name, match in matches.items() if not match.off}
    if ledger and "id" not in used and "name" in used:
        used["id"] = used["name"]
    money = {name: used[name] for name in ("amount", "debit", "credit", "instalment") if name in used}
    if "amount" in used and matches["amount"].plus:
        (money["added"],) = matches["amount"].plus
    key, name = key_of(matches, ledger=ledger), used.get("name" if ledger else "product_name")
    about = {"code": key and matches[key].heading, "name": name, "group": used.get("group"), "in": used.get("currency")}
    texts = {role: heading for role, heading in about.items() if heading}
    texts |= {f"has {told}": used[told] for told in _TOLD if told in used}
    texts |= {str(place): heading for place, heading in enumerate(coded)}
    columns = [Column(role, "text", "") for role in (*(["id"] if "id" in used else []), *texts)]
    columns += [Column(role, "money", "", required=role == "amount" and not ledger) for role in money]
    contents, found, leaves = Contents(), dict[str, Code](), dict[int, Code]()
    if not columns:
        return contents
    mapping = {**texts, **money, **({"id": used["id"]} if "id" in used else {})}
    source = Source(file=path.name, sheet=sheet, columns=dict(mapping), side_column=used.get("side"))
    reader = Reader(Settings(name="", rulebook="", as_of=date.today()), path.parent, Faults())
    for batch in reader.read([source], columns, lambda batch: batch, role="trial_balance" if ledger else "extract"):
        for place, heading in enumerate(coded):
            more = (word for word in batch.labels[str(place)].names if word)
            contents.codes[heading] = list(dict.fromkeys([*contents.codes.get(heading, ()), *more]))[: MOST_CODES + 1]
        contents.added += int(_money(batch, "added").sum())
        for code, at in _add_up(batch, found):
            leaves |= dict.fromkeys(batch.rows[at].tolist(), code) if ledger else {}
    if ledger and name:
        _find_groups(leaves, samples, name, money)
    contents.accounts = sorted(found.values(), key=lambda code: -abs(code.total))
    return contents


def _money(batch: Batch, name: str) -> np.ndarray:
    paise = batch.money.get(name, np.zeros(len(batch), np.int64))
    return np.where(paise == NO_MONEY, 0, paise)


def _add_up(batch: Batch, found: dict[str, Code]) -> Iterator[tuple[Code, np.ndarray]]:
    """Gives each code with the places of its rows."""
    paise = _money(batch, "amount") + _money(batch, "added") + _money(batch, "debit") - _money(batch, "credit")
    filled = {"instalment": _money(batch, "instalment") != 0}
    for told in _TOLD:
        if labels := batch.labels.get(f"has {told}"):
            filled[told] = labels.among([text for text in labels.names if _says_something(text, told)])
    kinds = np.zeros(len(batch), np.int64)
    for labels in filter(None, map(batch.labels.get, ("code", "in"))):
        kinds = kinds * len(labels.names) + labels.codes
    order = np.argsort(kinds, kind="stable")
    for at in np.split(order, np.flatnonzero(np.diff(kinds[order])) + 1):
        text, name, group, currency = (batch.cell(role, int(at[0])) for role in ("code", "name", "group", "in"))
        code = found.setdefault(folded(text), Code(text, name, groups=[group] if group else []))
        currency = _CURRENCY(currency) or currency or HOME_CURRENCY
        code.totals[currency] = code.totals.get(currency, 0) + int(paise[at].sum())
        code.rows += len(at)
        code.has |= {told for told, rows in filled.items() if rows[at].any()}
        yield code, at


def _says_something(text: str, column: str) -> bool:
    if column == "frequency":
        return (read_count(text, column) or 0) > 0
    return not says_nothing(text) and bool(text.strip("0-. "))


def _find_groups(leaves: dict[int, Code], samples: Samples, name: str, money: dict[str, str]) -> None:
    """A line that is no account heads those below it: until they add up to it, or else until the next such line."""
    names, figures = samples[name], [samples[heading].sizes for heading in money.values()]
    open_groups: list[tuple[str, int, float | None]] = []
    after_leaf = False
    for at, (row, text) in enumerate(zip(names.rows, names.texts, strict=True)):
        label = text.strip() or next(filter(None, (sample.cells[at] for sample in samples.values())), "")
        indent = len(text) - len(text.lstrip())
        size = figures[0][at] - sum(other[at] for other in figures[1:]) if figures else 0
        if code := leaves.get(row):
            code.groups = code.groups or [group for group, _, _ in reversed(open_groups)]
            open_groups = [(group, depth, None if rest is None else rest - size) for group, depth, rest in open_groups]
            open_groups = [group for group in open_groups if group[2] is None or abs(group[2]) > 0.005]
        else:
            if after_leaf:
                netted = len(figures) > 1
                open_groups = [one for one in open_groups if one[1] < indent or (netted and one[2] is not None)]
            open_groups.append((label, indent, size or None))
        after_leaf = code is not None
