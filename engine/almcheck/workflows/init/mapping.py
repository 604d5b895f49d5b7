"""Proposes how alm.yaml should read an extract, and marks what only its owner can decide."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from itertools import chain

from almcheck.intake.cells.labels import word_reader
from almcheck.intake.ledger.trial_balance import TRIAL_BALANCE_COLUMNS
from almcheck.intake.settings import UNDECIDED
from almcheck.model.columns import BY_RESET_DATE, HOME_CURRENCY, Column
from almcheck.model.notation.dates import Calendar
from almcheck.model.notation.words import is_dash, key, says_nothing
from almcheck.workflows.init.books import file_head
from almcheck.workflows.init.code_tables import CodeTable, repayment
from almcheck.workflows.init.extracts import MOST_CODES, Extract, stated_dates
from almcheck.workflows.init.headings import words
from almcheck.workflows.init.heads import Heads
from almcheck.workflows.init.lines import Line, quoted
from almcheck.workflows.init.matching import TERMS, Match, code_reader, usual_meaning
from almcheck.workflows.init.samples import DATE_FORMATS

_LISTED = 12


@dataclass(frozen=True)
class Vocabulary:
    """The columns of a rulebook's main table, and other names for its heads."""

    columns: Sequence[Column]
    heads: Mapping[str, str]
    proposals: Heads | None = None

    def spellings(self, column: Column) -> Mapping[str, str]:
        return self.heads if column.name == "head" else {}


def source_lines(
    extract: Extract, vocabulary: Vocabulary, head: str | None, table: CodeTable | None = None
) -> Iterator[Line]:
    """An entry of `positions`. `head` is that of every row, and `table` gives one to each code."""
    yield _file(1, "- file", extract)
    yield from _opening(2, extract, table)
    matches = {name: match for name, match in extract.matches.items() if not (head and name == "head")}
    matches |= {name: Match(heading, sure=True) for name, heading in (table.columns if table else {}).items()}
    yield from _section(2, "columns", _columns(extract, matches, vocabulary))
    yield from _section(
        2, "constants", chain(_constants(extract, matches, vocabulary, head), _unread(extract, matches, vocabulary))
    )
    codes = (_values(extract, matches, column, vocabulary) for column in vocabulary.columns)
    yield from _section(2, "values", (line for lines in codes for line in lines))
    yield from _date_format(extract, vocabulary)
    yield from _sides(2, extract)
    if (rate := extract.heading("coupon")) and 0 < max(extract.samples[rate].sizes, default=0) < 1:
        signs = any(figure and figure.percent for figure in extract.samples[rate].figures)
        yield from [Line(2, "rates", "fraction", f"every {rate} is below 1", check=True)] * (not signs)
    for heading in extract.statuses:
        if 1 < len(found := extract.codes.get(heading, [])) <= _LISTED:
            kept = f"{{{quoted(heading)}: [{', '.join(map(quoted, found))}]}}"
            yield Line(2, "where", kept, "every row counts unless you list only the live ones", check=True, off=True)


def ledger_lines(ledger: Extract, table: CodeTable | None) -> Iterator[Line]:
    yield Line(0, "trial_balance")
    yield _file(1, "file", ledger)
    yield from _opening(1, ledger, table)
    matches = ledger.matches | ({"head": Match(table.columns["head"], sure=True)} if table else {})
    if "id" not in matches and "name" in matches:
        matches["id"] = matches["name"]
    found = ledger.contents.found_balances
    yield Line(1, "columns")
    for name in dict.fromkeys(("id", *(column.name for column in TRIAL_BALANCE_COLUMNS))):
        if (match := matches.get(name)) and not (found and name in ("amount", "debit", "credit")):
            yield _column(2, name, match, "")
    if not found and not matches.keys() & {"amount", "debit"}:
        yield Line(2, "amount", UNDECIDED, f"the closing balance, one of: {', '.join(ledger.headings[:40])}")
    yield from _sides(1, ledger)
    yield Line(1, "fills", "true", "heads that no other file has are taken from the ledger")


def reporting_date(extracts: Sequence[Extract]) -> date | None:
    """The date that the extracts' titles give, if they agree on one."""
    found = {day for extract in extracts for day in stated_dates([*extract.titles, extract.heading("amount") or ""])}
    return found.pop() if len(found) == 1 else None


def foreign_currencies(extracts: Sequence[Extract]) -> list[str]:
    read = word_reader(Column("currency", "currency", ""), {})
    held = (extract.codes.get(extract.heading("currency") or "", []) for extract in extracts)
    return sorted({code for found in held for code in map(read, found) if code} - {HOME_CURRENCY})


def _section(depth: int, name: str, found: Iterator[Line]) -> Iterator[Line]:
    if lines := list(found):
        yield Line(depth, name, off=all(line.off for line in lines))
        yield from lines


def _file(depth: int, name: str, extract: Extract) -> Line:
    doubt = "some rows could not be read, and are in no total here; a check names them" * extract.contents.partial
    return Line(depth, name, quoted(extract.file), doubt, check=bool(doubt))


def _opening(depth: int, extract: Extract, table: CodeTable | None) -> Iterator[Line]:
    if extract.sheet is not None:
        yield Line(depth, "sheet", quoted(extract.sheet))
    if extract.unit:
        yield Line(depth, "unit", extract.unit)
    elif extract.unit_doubt:
        yield Line(depth, "unit", "crore", f"{extract.unit_doubt}: are they lakh or crore?", check=True, off=True)
    if table or extract.joined:
        yield Line(depth, "lookups")
    for other, here, there in extract.joined:
        yield Line(depth + 1, "- file", quoted(other.file))
        yield from [Line(depth + 2, "sheet", quoted(other.sheet))] if other.sheet else []
        yield Line(depth + 2, "key", _key(here, there))
        yield from [Line(depth + 2, "unit", other.unit)] if other.unit else []
        if "head" not in other.matches:
            yield Line(depth + 2, "optional", "true", "it lists only some of the accounts")
    if table:
        yield Line(depth + 1, "- file", quoted(table.file))
        yield Line(depth + 2, "key", _key(table.key, table.own_key))
        yield Line(depth + 2, "proposed", quoted(table.proposed), "clear a cell there once you agree with its row")


def _key(here: str, there: str) -> str:
    return quoted(here) if key(here) == key(there) else f"{{{quoted(here)}: {quoted(there)}}}"


def _column(depth: int, name: str, match: Match, meaning: str) -> Line:
    value = f"[{', '.join(map(quoted, (match.heading, *match.plus)))}]" if match.plus else quoted(match.heading)
    rivals = f" Or: {', '.join(match.others)}." if match.others else ""
    comment = "" if match.sure else ((match.why or meaning) + rivals).strip() or "a guess from its heading"
    return Line(depth, name, value, comment, check=not match.sure, off=match.off)


def _columns(extract: Extract, matches: Mapping[str, Match], vocabulary: Vocabulary) -> Iterator[Line]:
    used = {heading for match in matches.values() for heading in (match.heading, *match.plus)}
    spare = ", ".join(heading for heading in extract.headings[:40] if heading not in used)
    ends = matches.keys() & {"instalments_left"} or {"start_date", "term_months"} <= matches.keys()
    for column in vocabulary.columns:
        if match := matches.get(column.name):
            yield _column(3, column.name, match, column.meaning)
        elif column.required and column.kind != "choice":
            yield Line(3, column.name, UNDECIDED, f"one of the headings: {spare}")
        elif column.name == "maturity_date" and not ends:
            yield Line(3, column.name, "", f"none found; most heads need one. Unused: {spare}", check=True, off=True)
        elif column.name == "coupon" and matches.keys() & TERMS:
            yield Line(3, column.name, "", f"no interest rate was found. Unused: {spare}", check=True, off=True)


def _constants(
    extract: Extract, matches: Mapping[str, Match], vocabulary: Vocabulary, head: str | None
) -> Iterator[Line]:
    guess = head or (vocabulary.proposals and file_head(extract, vocabulary.proposals)) or None
    heads = {guess, *(code.head for code in extract.accounts)}
    lends = any("loan" in (one or "") for one in heads)
    has = {name for code in extract.accounts for name in code.has}
    for column in vocabulary.columns:
        if column.name in matches and not matches[column.name].off:
            continue
        if column.name == "head" and guess:
            why = (
                "the ledger has the same total under it" if extract.tied else "a guess from the file's name and titles"
            )
            yield Line(3, "head", guess, "" if head else why, check=not (head or extract.tied))
        elif column.required and column.kind == "choice":
            yield _undecided(3, column.name, column)
        elif column.name == "rate_type" and extract.heading("reset_date"):
            yield Line(3, "rate_type", BY_RESET_DATE, "a row with a reset date floats, and the others are fixed")
        elif column.name == "rate_type" and lends and matches.keys() & TERMS:
            yield Line(3, "rate_type", "floating", "without this line, every rate is fixed", check=True, off=True)
        elif column.name == "repayment" and "head" not in matches and repayment(extract, guess, has) != "bullet":
            sure = "emi" in words(extract.heading("instalment") or "")
            yield Line(3, "repayment", repayment(extract, guess, has), "" if sure else _choices(column), check=not sure)
        elif column.name == "repayment" and matches.keys() & TERMS and not all("deposit" in (h or "") for h in heads):
            meaning = "without this line, each row is repaid in one sum at maturity"
            yield Line(3, "repayment", "emi", meaning, check=True, off=True)


def _unread(extract: Extract, matches: Mapping[str, Match], vocabulary: Vocabulary) -> Iterator[Line]:
    """A check reads a heading that is a column's own name, unless a constant takes its place."""
    used = {name: match for name, match in matches.items() if not match.off}
    spare = {key(heading) for heading in extract.headings} - {key(match.heading) for match in used.values()}
    for column in vocabulary.columns:
        if key(column.name) in spare and column.name not in used and column.kind in ("date", "money", "count"):
            yield from [Line(3, column.name, '""', "the file's column of this name is not read")] * (
                not column.required
            )


def _values(extract: Extract, matches: Mapping[str, Match], column: Column, vocabulary: Vocabulary) -> Iterator[Line]:
    match = matches.get(column.name)
    if not match or match.off or not (column.kind in ("choice", "currency") or column.name.endswith("frequency")):
        return
    codes, read = extract.codes.get(match.heading, []), code_reader(column, vocabulary.spellings(column))
    unknown = [code for code in codes[:MOST_CODES] if read(code) is None and not (says_nothing(code) or is_dash(code))]
    if unknown:
        more = f"the first {MOST_CODES} codes; a check names the rest" * (len(codes) > MOST_CODES)
        yield Line(3, column.name, "", more)
    for code in unknown:
        if usual := usual_meaning(code, column, match.heading):
            yield Line(4, quoted(code), usual, "its usual meaning", check=True)
        else:
            yield _undecided(4, quoted(code), column)


def _undecided(depth: int, name: str, column: Column) -> Line:
    many = column.name == "head" and len(column.choices) > _LISTED
    return Line(depth, name, UNDECIDED, "the heads are listed below" if many else _choices(column))


def _choices(column: Column) -> str:
    if column.name.endswith("frequency"):
        return "payments a year: 12, 6, 4, 3, 2 or 1; or 0 if it is cumulative, or all paid at maturity"
    return f"one of: {', '.join(column.choices)}" if column.choices else column.meaning


def _sides(depth: int, extract: Extract) -> Iterator[Line]:
    if side := extract.heading("side"):
        yield Line(depth, "side_column", quoted(side))
    elif extract.positive:
        yield Line(depth, "positive", extract.positive, "as its signs show", check=extract.kind != "ledger")
    elif extract.signed:
        meaning = "many amounts are negative: credit if loans are, debit if deposits are, or else own_side"
        yield Line(depth, "positive", UNDECIDED, meaning)
    elif extract.kind == "ledger" and "amount" in extract.matches and all(one.total >= 0 for one in extract.accounts):
        doubt = "no balance is marked Dr or Cr, so expenses and depreciation would count the wrong way"
        yield Line(depth, "positive", "own_side", doubt, check=True)


def _date_format(extract: Extract, vocabulary: Vocabulary) -> Iterator[Line]:
    dated = [extract.heading(column.name) or "" for column in vocabulary.columns if column.kind == "date"]
    texts = [text for heading in dated for text in extract.codes.get(heading, []) if any(map(str.isdigit, text))]
    if texts and not any(map(Calendar().read, texts)):
        fitting = [f'"{form}"' for form in DATE_FORMATS if all(map(Calendar(format=form).read, texts))]
        decided = len(fitting) == 1
        comment = f"the file has dates such as {texts[0]}" + f"; {' or '.join(fitting)}" * (len(fitting) > 1)
        yield Line(2, "date_format", fitting[0] if decided else UNDECIDED, comment, check=decided)
