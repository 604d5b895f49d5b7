"""Proposes how alm.yaml should read an extract, and marks what only its owner can decide."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import date

from almcheck.intake.cash_flows import CASH_FLOW_COLUMNS
from almcheck.intake.cells.labels import word_reader
from almcheck.intake.ledger.trial_balance import TRIAL_BALANCE_COLUMNS
from almcheck.intake.settings import UNDECIDED
from almcheck.model.columns import BY_RESET_DATE, HOME_CURRENCY, Column
from almcheck.model.notation.dates import Calendar
from almcheck.model.notation.words import is_blank, key
from almcheck.setup.code_tables import CodeTable, repayment
from almcheck.setup.code_totals import read_currency
from almcheck.setup.contents import BALANCES, MOST_CODES
from almcheck.setup.extracts import Extract, stated_dates
from almcheck.setup.further_columns import anothers_parts
from almcheck.setup.headings import words
from almcheck.setup.heads import Heads
from almcheck.setup.lines import YamlLine, quoted
from almcheck.setup.matching import INSTALMENTS, TERMS, Match
from almcheck.setup.meanings import code_reader, is_coded, usual_meaning
from almcheck.setup.samples import DATE_FORMATS

_MOST_HEADS_LISTED, _MOST_HEADINGS_LISTED = 12, 40


@dataclass(frozen=True)
class Vocabulary:
    """The columns of a rulebook's main table, and other names for its heads."""

    columns: Sequence[Column]
    heads: Mapping[str, str]
    proposals: Heads | None = None

    def head(self, text: str) -> str | None:
        return next((word_reader(one, self.heads)(text) for one in self.columns if one.name == "head"), None)


class Proposal:
    """The lines under an extract's keys. `head` is that of every row, and `table` gives one to each code."""

    def __init__(self, extract: Extract, vocabulary: Vocabulary, head: str | None, table: CodeTable | None) -> None:
        self.extract, self.vocabulary, self.head, self.table = extract, vocabulary, head, table
        self.matches = {name: match for name, match in extract.matches.items() if not (head and name == "head")}
        self.matches |= {name: Match(heading, sure=True) for name, heading in (table.columns if table else {}).items()}
        self.used = {name: match.heading for name, match in self.matches.items() if not match.off}

    def columns(self) -> Iterator[YamlLine]:
        taken = {heading for match in self.matches.values() for heading in (match.heading, *match.plus)}
        spare = ", ".join(one for one in self.extract.headings[:_MOST_HEADINGS_LISTED] if one not in taken)
        ends = "instalments_left" in self.matches or {"start_date", "term_months"} <= self.matches.keys()
        is_undrawn = self.extract.is_undrawn
        for column in self.vocabulary.columns:
            if column.name == "own_share" and (doubt := self._unread_share()):
                yield YamlLine(3, column.name, "", doubt, check=True, off=True)
            elif match := self.matches.get(column.name):
                yield _column(3, column.name, match, column.meaning)
            elif column.required and column.kind != "choice":
                yield YamlLine(3, column.name, UNDECIDED, f"one of the headings: {spare}")
            elif column.name == "maturity_date" and not ends and not is_undrawn:
                doubt = f"none found; most heads need one. Unused: {spare}"
                yield YamlLine(3, column.name, "", doubt, check=True, off=True)
            elif column.name == "coupon" and self.matches.keys() & TERMS and not is_undrawn:
                yield YamlLine(3, column.name, "", f"no interest rate was found. Unused: {spare}", check=True, off=True)

    def _unread_share(self) -> str:
        """What to do where the file gives another party's part of each loan, and not the lender's own."""
        extract, proposals = self.extract, self.vocabulary.proposals
        heads = [self.head] if self.head else [code.head for code in extract.accounts]
        is_owed = proposals is not None and {proposals.side(head) for head in heads} == {"credit"}
        theirs = anothers_parts(self.matches, extract.samples)
        if not theirs or is_owed or "own_share" in self.used:
            return ""
        return (
            f"{theirs[0]} looks like another party's part and is not read, so each loan counts in full. Unless the "
            "amount is your part alone, add a column of the per cent that is yours (20 where theirs is 80), and give "
            "it as own_share."
        )

    def ledger_columns(self) -> Iterator[YamlLine]:
        matches = ({"id": self.matches["name"]} if "name" in self.matches else {}) | self.matches
        for name in dict.fromkeys(("id", *(column.name for column in TRIAL_BALANCE_COLUMNS))):
            if name in matches and not (self.extract.found_balances and name in BALANCES):
                yield _column(2, name, matches[name], "")
        if not self.extract.found_balances and not matches.keys() & BALANCES:
            headings = ", ".join(self.extract.headings[:_MOST_HEADINGS_LISTED])
            yield YamlLine(2, "amount", UNDECIDED, f"the closing balance, one of: {headings}")

    def schedule_columns(self) -> Iterator[YamlLine]:
        for column in CASH_FLOW_COLUMNS:
            if match := self.matches.get(column.name):
                yield _column(2, column.name, match, column.meaning)

    def constants(self) -> Iterator[YamlLine]:
        extract = self.extract
        guess = self.head or extract.head
        heads = {one or "" for one in (guess, *(code.head for code in extract.accounts))}
        dated = self.matches.keys() & TERMS and not extract.is_undrawn
        repaid = repayment(extract, guess, {name for code in extract.accounts for name in code.has})
        spare = set(map(key, extract.headings)) - set(map(key, self.used.values()))
        for column in (column for column in self.vocabulary.columns if column.name not in self.used):
            name = column.name
            if name == "head" and self.head:
                yield YamlLine(3, name, self.head)
            elif name == "head" and guess and extract.tied:
                yield YamlLine(3, name, guess, "the ledger has the same total under it")
            elif name == "head" and guess:
                yield YamlLine(3, name, guess, "a guess from the file's name and titles", check=True)
            elif column.required and column.kind == "choice":
                yield YamlLine(3, name, UNDECIDED, _choices(column))
            elif name == "rate_type" and extract.heading("reset_date"):
                yield YamlLine(3, name, BY_RESET_DATE, "a row with a reset date floats, and the others are fixed")
            elif name == "rate_type" and dated and any("loan" in head for head in heads):
                yield YamlLine(3, name, "floating", "without this line, every rate is fixed", check=True, off=True)
            elif name == "repayment" and "head" not in self.matches and repaid != "bullet":
                sure = "emi" in words(extract.heading("instalment") or "")
                yield YamlLine(3, name, repaid, "" if sure else _choices(column), check=not sure)
            elif name == "repayment" and dated and not all("deposit" in head for head in heads):
                meaning = "without this line, each row is repaid in one sum at maturity"
                yield YamlLine(3, name, "emi", meaning, check=True, off=True)
            elif name == "frequency" and dated and self._is_asset_with_unstated_interest(guess):
                meaning = "without this line, interest is received half-yearly, and not all at maturity"
                yield YamlLine(3, name, "0", meaning, check=True, off=True)
            elif name == "interest_method" and "flat" in words(extract.heading("coupon") or ""):
                yield YamlLine(3, name, "flat", "the heading of the rate says so", check=True)
            elif key(name) in spare and column.kind in ("date", "money", "count") and not column.required:
                # A check reads a heading that is a column's own name, unless a constant takes its place.
                yield YamlLine(3, name, '""', "the file's column of this name is not read")

    def _is_asset_with_unstated_interest(self, head: str | None) -> bool:
        """Such as a deposit with a bank, which is often cumulative."""
        proposals, stated = self.vocabulary.proposals, {"maturity_amount", "repayment", *INSTALMENTS}
        is_asset = proposals is not None and proposals.side(head) == "debit"
        return is_asset and "coupon" in self.used and not self.used.keys() & stated

    def values(self) -> Iterator[YamlLine]:
        """The codes that a check would not know."""
        for column in (column for column in self.vocabulary.columns if column.name in self.used and is_coded(column)):
            heading = self.used[column.name]
            codes = self.extract.codes.get(heading, [])
            read = code_reader(column, self.vocabulary.heads if column.name == "head" else {})
            unknown = [code for code in codes[:MOST_CODES] if read(code) is None and not is_blank(code)]
            if unknown:
                more = f"the first {MOST_CODES} codes; a check names the rest" * (len(codes) > MOST_CODES)
                yield YamlLine(3, column.name, "", more)
            for code in unknown:
                if usual := usual_meaning(code, column, heading):
                    value = quoted(usual) if column.choices else usual
                    yield YamlLine(4, quoted(code), value, "its usual meaning", check=True)
                else:
                    yield YamlLine(4, quoted(code), UNDECIDED, _choices(column))

    def date_formats(self) -> tuple[str | None, list[str]]:
        """Where a check could read none of its dates: one of them, and the formats that fit them all."""
        dated = [self.used.get(column.name, "") for column in self.vocabulary.columns if column.kind == "date"]
        texts = [text for one in dated for text in self.extract.codes.get(one, []) if any(map(str.isdigit, text))]
        if not texts or any(map(Calendar().read, texts)):
            return None, []
        return texts[0], [quoted(form) for form in DATE_FORMATS if all(map(Calendar(format=form).read, texts))]


def reporting_date(extracts: Sequence[Extract]) -> date | None:
    """The date that the extracts' titles give, if they agree on one."""
    found = {day for extract in extracts for day in stated_dates([*extract.titles, extract.heading("amount") or ""])}
    return found.pop() if len(found) == 1 else None


def foreign_currencies(extracts: Sequence[Extract]) -> list[str]:
    held = (extract.codes.get(extract.heading("currency") or "", []) for extract in extracts)
    return sorted({code for found in held for code in map(read_currency, found) if code} - {HOME_CURRENCY})


def _column(depth: int, name: str, match: Match, meaning: str) -> YamlLine:
    value = f"[{', '.join(map(quoted, (match.heading, *match.plus)))}]" if match.plus else quoted(match.heading)
    rivals = f" Or: {', '.join(match.others)}." if match.others else ""
    comment = "" if match.sure else ((match.why or meaning) + rivals).strip() or "a guess from its heading"
    return YamlLine(depth, name, value, comment, check=not match.sure, off=match.off)


def _choices(column: Column) -> str:
    if column.name == "head" and len(column.choices) > _MOST_HEADS_LISTED:
        return "the heads are listed below"
    if column.name.endswith("frequency"):
        return (
            "payments a year: 52, 26, 12, 6, 4, 3, 2 or 1; or 0 if it is cumulative, or all paid at maturity. "
            'For any other, such as daily, write "" and give the payments under cash_flows'
        )
    return f"one of: {', '.join(column.choices)}" if column.choices else column.meaning
