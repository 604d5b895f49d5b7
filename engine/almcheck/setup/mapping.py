"""Proposes the lines of alm.yaml that read one extract. The template sources.jinja lays them out.

    - file: loans.csv
      columns:
        amount: Principal O/S
      constants:
        head: term_loans       # CHECK: a guess from the file's name and titles
      values:
        asset_class:
          W1: TODO             # one of: standard, ...

A guess is marked CHECK, and what only the lender can decide is marked TODO.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from almcheck.intake.cash_flows import CASH_FLOW_COLUMNS
from almcheck.intake.cells.labels import word_reader
from almcheck.intake.ledger.trial_balance import TRIAL_BALANCE_COLUMNS
from almcheck.intake.settings import UNDECIDED
from almcheck.model.columns import BY_RESET_DATE, Column
from almcheck.model.messages import Message, WithPageWording, sentences
from almcheck.model.notation.dates import Calendar
from almcheck.model.notation.words import is_blank, key
from almcheck.setup import guesses
from almcheck.setup.code_tables import CodeTable
from almcheck.setup.column_match import INSTALMENTS, TERMS, Match
from almcheck.setup.contents import BALANCES, MOST_CODES
from almcheck.setup.extracts import Extract
from almcheck.setup.further_columns import other_parties_shares
from almcheck.setup.heads import Heads
from almcheck.setup.lines import YamlLine, quoted
from almcheck.setup.meanings import IN_ONE_SUM, code_reader, is_coded, usual_meaning
from almcheck.setup.repayment import is_of_deposits, is_of_loans, likely_repayment, repayment_by_frequency
from almcheck.setup.samples import DATE_FORMATS

_MOST_HEADS_LISTED = 12
_MOST_HEADINGS_LISTED = 40
# How deep a column's line is indented. A register's is deeper, because the registers are in a list.
_IN_A_REGISTER = 3
_IN_A_SINGLE_FILE = 2


@dataclass(frozen=True)
class Vocabulary:
    """What a rulebook lets a lender's files say."""

    # The columns of its main table.
    columns: Sequence[Column]
    # The head that each of its other spellings stands for.
    heads: Mapping[str, str]
    # None for a rulebook that has no heads.
    proposals: Heads | None = None

    def head(self, text: str) -> str | None:
        """The head that a check would read this text as."""
        for column in self.columns:
            if column.name == "head":
                return word_reader(column, self.heads)(text)
        return None


class Proposal:
    """The lines under one extract's keys.

    `head` is that of every row, if the user has given one. `table` gives a head to each code, if the extract needs it.
    """

    def __init__(self, extract: Extract, vocabulary: Vocabulary, head: str | None, table: CodeTable | None) -> None:
        self.extract = extract
        self.vocabulary = vocabulary
        self.head = head
        self.table = table
        self.matches = dict(extract.matches)
        if head:
            self.matches.pop("head", None)
        if table:
            self.matches |= {name: Match(heading, sure=True) for name, heading in table.columns.items()}
        self.used = {name: match.heading for name, match in self.matches.items() if not match.off}

    def columns(self) -> Iterator[YamlLine]:
        """Those of a register."""
        for column in self.vocabulary.columns:
            if column.name == "own_share" and (doubt := self._doubt_of_shares()):
                yield _suggestion(column.name, "", doubt)
            elif match := self.matches.get(column.name):
                yield _column_line(_IN_A_REGISTER, column.name, match, column.meaning)
            elif line := self._line_for_missing(column):
                yield line

    def ledger_columns(self) -> Iterator[YamlLine]:
        matches = dict(self.matches)
        if "name" in matches:
            # A ledger without codes is keyed by the names of its accounts.
            matches.setdefault("id", matches["name"])
        names = list(dict.fromkeys(["id", *(column.name for column in TRIAL_BALANCE_COLUMNS)]))
        if not self.extract.needs_balances_named:
            names = [name for name in names if name not in BALANCES]
        for name in names:
            if name in matches:
                yield _column_line(_IN_A_SINGLE_FILE, name, matches[name], "")
        if self.extract.needs_balances_named and not matches.keys() & BALANCES:
            headings = ", ".join(self.extract.headings[:_MOST_HEADINGS_LISTED])
            yield YamlLine(_IN_A_SINGLE_FILE, "amount", UNDECIDED, f"the closing balance, one of: {headings}")

    def schedule_columns(self) -> Iterator[YamlLine]:
        for column in CASH_FLOW_COLUMNS:
            if match := self.matches.get(column.name):
                yield _column_line(_IN_A_SINGLE_FILE, column.name, match, column.meaning)

    def constants(self) -> Iterator[YamlLine]:
        """One value for every row, for some of the columns that the register lacks."""
        for column in self.vocabulary.columns:
            if column.name not in self.used and (line := self._constant(column) or self._blanked_out(column)):
                yield line

    def values(self) -> Iterator[YamlLine]:
        """The meanings of the codes that a check would not know."""
        for column in self.vocabulary.columns:
            if column.name in self.used and is_coded(column):
                yield from self._values_of(column)

    def date_formats(self) -> tuple[str | None, list[str]]:
        """Where a check could read none of its dates: one of them, and the formats that fit them all."""
        dates = []
        for column in self.vocabulary.columns:
            if column.kind == "date" and column.name in self.used:
                cells = self.extract.distinct_cells.get(self.used[column.name], [])
                dates += [text for text in cells if any(map(str.isdigit, text))]
        if not dates or any(map(Calendar().read, dates)):
            return None, []
        return dates[0], [quoted(form) for form in DATE_FORMATS if all(map(Calendar(format=form).read, dates))]

    @property
    def _likely_head(self) -> str | None:
        """Of the register as a whole."""
        return self.head or self.extract.head

    @property
    def _every_head(self) -> list[str | None]:
        """That of the whole, and that of each code. None stands for any that is not known."""
        return [self._likely_head, *(code.head for code in self.extract.codes)]

    @property
    def _has_repayment_terms(self) -> bool:
        return bool(self.matches.keys() & TERMS) and not self.extract.is_undrawn

    def _side(self, head: str | None) -> str | None:
        return self.vocabulary.proposals.side(head) if self.vocabulary.proposals else None

    def _line_for_missing(self, column: Column) -> YamlLine | None:
        """For a column that has no heading, where that is likely to matter."""
        taken = {heading for match in self.matches.values() for heading in match.headings}
        unused = ", ".join(heading for heading in self.extract.headings[:_MOST_HEADINGS_LISTED] if heading not in taken)
        if column.required and column.kind != "choice":
            return YamlLine(_IN_A_REGISTER, column.name, UNDECIDED, f"one of the headings: {unused}")
        has_another_end = "instalments_left" in self.matches or {"start_date", "term_months"} <= self.matches.keys()
        if column.name == "maturity_date" and not has_another_end and not self.extract.is_undrawn:
            return _suggestion(column.name, "", guesses.no_maturity(unused))
        if column.name == "coupon" and self._has_repayment_terms:
            return _suggestion(column.name, "", guesses.no_rate(unused))
        return None

    def _doubt_of_shares(self) -> str | None:
        """What to do where the file gives another party's part of each loan, and not the lender's own."""
        heads = [self.head] if self.head else [code.head for code in self.extract.codes]
        is_of_liabilities = {self._side(head) for head in heads} == {"credit"}
        theirs = other_parties_shares(self.matches, self.extract.samples)
        if not theirs or is_of_liabilities or "own_share" in self.used:
            return None
        return guesses.anothers_part(theirs[0])

    def _constant(self, column: Column) -> YamlLine | None:
        name = column.name
        if name == "head" and self._likely_head:
            return self._head_constant(self._likely_head)
        if column.required and column.kind == "choice":
            return YamlLine(_IN_A_REGISTER, name, UNDECIDED, _choices(column))
        if name == "rate_type":
            return self._rate_type_constant()
        if name == "repayment":
            return self._repayment_constant(column)
        if name == "frequency" and self._is_asset_with_unstated_interest():
            return _suggestion(name, IN_ONE_SUM, guesses.HALF_YEARLY_INTEREST)
        if name == "interest_method" and "flat" in self.extract.heading_words("coupon"):
            return YamlLine(_IN_A_REGISTER, name, "flat", guesses.FLAT_RATE, check=True)
        return None

    def _head_constant(self, head: str) -> YamlLine:
        if self.head:
            return YamlLine(_IN_A_REGISTER, "head", head)
        if self.extract.agrees_with_ledger:
            return YamlLine(_IN_A_REGISTER, "head", head, "the ledger has the same total under it")
        return YamlLine(_IN_A_REGISTER, "head", head, guesses.HEAD_FROM_NAMES, check=True)

    def _rate_type_constant(self) -> YamlLine | None:
        if self.extract.heading("reset_date"):
            meaning = "a row with a reset date floats, and the others are fixed"
            return YamlLine(_IN_A_REGISTER, "rate_type", BY_RESET_DATE, meaning)
        if self._has_repayment_terms and any(map(is_of_loans, self._every_head)):
            return _suggestion("rate_type", "floating", guesses.ALL_FIXED)
        return None

    def _repayment_constant(self, column: Column) -> YamlLine | None:
        filled = {name for code in self.extract.codes for name in code.has}
        likely = likely_repayment(self.extract, self._likely_head, filled)
        if "head" not in self.matches and likely != "bullet":
            if "emi" in self.extract.heading_words("instalment"):
                return YamlLine(_IN_A_REGISTER, "repayment", likely)
            doubt = guesses.repayment_from_columns(_choices(column))
            return YamlLine(_IN_A_REGISTER, "repayment", likely, doubt, check=True)
        if self._has_repayment_terms and not all(map(is_of_deposits, self._every_head)):
            return _suggestion("repayment", "emi", guesses.ALL_BULLETS)
        return None

    def _is_asset_with_unstated_interest(self) -> bool:
        """Such as a deposit with a bank, which is often cumulative."""
        is_dated_asset = self._has_repayment_terms and self._side(self._likely_head) == "debit"
        says_how_it_pays = bool(self.used.keys() & {"maturity_amount", "repayment", *INSTALMENTS})
        return is_dated_asset and "coupon" in self.used and not says_how_it_pays

    def _blanked_out(self, column: Column) -> YamlLine | None:
        """A check reads any heading that is a column's own name. A blank constant stops that, where it is unwanted."""
        unused = set(map(key, self.extract.headings)) - set(map(key, self.used.values()))
        if key(column.name) in unused and column.kind in ("date", "money", "count") and not column.required:
            return YamlLine(_IN_A_REGISTER, column.name, '""', "the file's column of this name is not read")
        if column.name != "head" and column.kind == "choice" and key(column.name) == key(self.extract.coded_by or ""):
            return YamlLine(_IN_A_REGISTER, column.name, '""', "the file's column of this name decides the head")
        return None

    def _values_of(self, column: Column) -> Iterator[YamlLine]:
        heading = self.used[column.name]
        codes = self.extract.distinct_cells.get(heading, [])
        read = code_reader(column, self.vocabulary.heads if column.name == "head" else {})
        unknown = [code for code in codes[:MOST_CODES] if read(code) is None and not is_blank(code)]
        if not unknown:
            return
        note = f"the first {MOST_CODES} codes; a check names the rest" if len(codes) > MOST_CODES else ""
        yield YamlLine(_IN_A_REGISTER, column.name, "", note)
        for code in unknown:
            by_frequency = repayment_by_frequency(self.extract, code) if column.name == "repayment" else None
            if meaning := by_frequency or usual_meaning(code, column, heading):
                value = quoted(meaning) if column.choices else meaning
                yield YamlLine(_IN_A_REGISTER + 1, quoted(code), value, guesses.USUAL_MEANING, check=True)
            else:
                yield YamlLine(_IN_A_REGISTER + 1, quoted(code), UNDECIDED, _choices(column))


def _suggestion(name: str, value: str, doubt: str) -> YamlLine:
    """A register's line that is commented out."""
    return YamlLine(_IN_A_REGISTER, name, value, doubt, check=True, off=True)


def _column_line(depth: int, name: str, match: Match, meaning: str) -> YamlLine:
    value = ", ".join(map(quoted, match.headings))
    if match.plus:
        value = f"[{value}]"
    if match.sure:
        return YamlLine(depth, name, value, off=match.off)
    rivals = Message("Or: {headings}.", headings=", ".join(match.others)) if match.others else None
    comment = sentences(match.why or meaning, rivals) or guesses.FROM_HEADING
    # What a column means is written for those who know our names for the others, so the page leaves it out.
    doubt = WithPageWording(comment, on_page=sentences(match.why or guesses.FROM_HEADING, rivals))
    return YamlLine(depth, name, value, doubt, check=True, off=match.off)


def _choices(column: Column) -> str:
    """A comment that says what may be written for the column."""
    if column.name == "head" and len(column.choices) > _MOST_HEADS_LISTED:
        return "the heads are listed below"
    if column.name.endswith("frequency"):
        return (
            "payments a year: 52, 26, 12, 6, 4, 3, 2 or 1; or 0 if it is cumulative, or all paid at maturity. "
            'For any other, such as daily, write "" and give the payments under cash_flows'
        )
    return f"one of: {', '.join(column.choices)}" if column.choices else column.meaning
