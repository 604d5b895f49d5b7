"""Proposes how alm.yaml should read an extract, and marks what only its owner can decide."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date
from pathlib import PurePosixPath

from almcheck.columns import HOME_CURRENCY, Column
from almcheck.intake.cells.labels import word_reader
from almcheck.intake.settings import UNDECIDED
from almcheck.intake.summary import stated_unit
from almcheck.intake.usual_names import CODES, SIDE_HEADINGS
from almcheck.notation.dates import Calendar
from almcheck.notation.words import key
from almcheck.starter.extracts import MOST_CODES, Extract
from almcheck.starter.lines import Line, quoted

_DATE_FORMATS = ("%b-%Y", "%b-%y", "%m/%Y", "%Y-%m", "%d%m%y", "%y%m%d")
_AS_ON = re.compile(r"\bas (?:on|at|of)\W+((?:\S+ ?){1,3})", re.I)
_SUGGESTIONS = 6
_SMALL_WORDS = ("and", "as", "for", "in", "of", "on", "the", "to", "with")


@dataclass(frozen=True)
class Vocabulary:
    """The columns of a rulebook's main table, and other names for its heads."""

    columns: Sequence[Column]
    heads: Mapping[str, str]

    def spellings(self, column: Column) -> Mapping[str, str]:
        return self.heads if column.name == "head" else {}


def source_lines(extract: Extract, vocabulary: Vocabulary, head: str | None) -> Iterator[Line]:
    yield Line(1, "- file", quoted(extract.file))
    if extract.sheet is not None:
        yield Line(2, "sheet", quoted(extract.sheet))
    amount = [match.heading for name, match in extract.matches.items() if name == "amount"]
    if unit := stated_unit([*amount, *extract.titles]):
        yield Line(2, "unit", unit, "as the file says")
    matches = {name: match for name, match in extract.matches.items() if not (head and name == "head")}
    extract = replace(extract, matches=matches)
    for section, lines in (
        ("columns", list(_columns(extract, vocabulary))),
        ("constants", list(_constants(extract, vocabulary, head))),
        ("values", [line for column in vocabulary.columns for line in _values(extract, column, vocabulary)]),
    ):
        if lines:
            yield Line(2, section)
            yield from lines
    yield from _date_format(extract, vocabulary)
    if side := next((heading for heading in extract.headings if key(heading) in SIDE_HEADINGS), None):
        yield Line(2, "side_column", quoted(side), "it seems to say Dr or Cr", check=True)
    elif extract.signed:
        meaning = "many amounts are negative: credit if loans are, debit if deposits are, or else own_side"
        yield Line(2, "positive", UNDECIDED, meaning)
    for heading in extract.statuses:
        if 1 < len(codes := extract.codes.get(heading, [])) <= _SUGGESTIONS * 2:
            kept = f"{{{quoted(heading)}: [{', '.join(map(quoted, codes))}]}}"
            yield Line(2, "where", kept, "every row counts unless you list only the live ones", check=True, off=True)


def reporting_date(extracts: Sequence[Extract]) -> date | None:
    """The date that the extracts' titles give, if they agree on one."""
    found = set()
    for stated in (_AS_ON.search(title) for extract in extracts for title in extract.titles):
        words = stated[1].split() if stated else []
        readings = (Calendar().read(" ".join(words[:count]).strip("(),.")) for count in range(1, len(words) + 1))
        found |= {reading.get("day") or reading["month"] for reading in readings if reading}
    return found.pop() if len(found) == 1 else None


def foreign_currencies(extracts: Sequence[Extract]) -> list[str]:
    read = word_reader(Column("currency", "currency", ""), {})
    held = (
        extract.codes.get(extract.matches["currency"].heading, [])
        for extract in extracts
        if "currency" in extract.matches
    )
    return sorted({code for words in held for code in map(read, words) if code} - {HOME_CURRENCY})


def _columns(extract: Extract, vocabulary: Vocabulary) -> Iterator[Line]:
    used = {match.heading for match in extract.matches.values()}
    spare = ", ".join(heading for heading in extract.headings[:40] if heading not in used)
    for column in vocabulary.columns:
        if match := extract.matches.get(column.name):
            rivals = f" Or: {', '.join(match.others)}." if match.others else ""
            yield Line(
                3, column.name, quoted(match.heading), "" if match.sure else column.meaning + rivals, not match.sure
            )
        elif column.required and column.kind != "choice":
            yield Line(3, column.name, UNDECIDED, f"one of the headings: {spare}")
        elif column.name == "maturity_date" and not {"start_date", "term_months"} <= extract.matches.keys():
            yield Line(3, column.name, "", f"none found; most heads need one. Unused: {spare}", check=True, off=True)
        elif column.name == "coupon" and "maturity_date" in extract.matches:
            yield Line(3, column.name, "", f"no interest rate was found. Unused: {spare}", check=True, off=True)


def _constants(extract: Extract, vocabulary: Vocabulary, head: str | None) -> Iterator[Line]:
    for column in vocabulary.columns:
        if column.name in extract.matches:
            continue
        if column.name == "head" and head:
            yield Line(3, "head", head)
        elif column.required and column.kind == "choice":
            # A title that names the lender, such as Home Loans Ltd, says nothing of the file.
            titles = [title for title in extract.titles if not re.search(r"\b(?:ltd|limited)\b", title, re.I)]
            about = " | ".join([PurePosixPath(extract.file).stem, extract.sheet or "", *titles])
            yield _guess(3, column.name, about, column, vocabulary)
        elif column.name == "repayment" and "instalment" in extract.matches:
            yield Line(3, "repayment", "emi", "the file has an instalment", check=True)
        elif column.name == "repayment" and extract.matches.keys() & {"maturity_date", "term_months"}:
            meaning = "without this line, each row is repaid in one sum at maturity"
            yield Line(3, "repayment", "emi", meaning, check=True, off=True)


def _values(extract: Extract, column: Column, vocabulary: Vocabulary) -> Iterator[Line]:
    match = extract.matches.get(column.name)
    if not match or column.kind not in ("choice", "currency"):
        return
    codes, read = extract.codes.get(match.heading, []), word_reader(column, vocabulary.spellings(column))
    unknown = [code for code in codes[:MOST_CODES] if read(code) is None and key(code)]
    if unknown:
        yield Line(
            3, column.name, "", f"the first {MOST_CODES} codes; a check names the rest" * (len(codes) > MOST_CODES)
        )
    for code in unknown:
        usual = [choice for choice in column.choices if key(code) in CODES.get(choice, ())]
        if usual:
            yield Line(4, quoted(code), usual[0], "its usual meaning", check=True)
        else:
            yield _guess(4, quoted(code), code, column, vocabulary)


def _guess(depth: int, name: str, about: str, column: Column, vocabulary: Vocabulary) -> Line:
    """A choice whose whole name is in the text; or else the choices that share a word with it."""
    names = {**vocabulary.spellings(column), **{choice: choice for choice in column.choices}}
    words = _words(about)
    phrases = [(f" {' '.join(_words(text))} ", choice) for text, choice in names.items() if _words(text)]
    named = [(len(phrase), choice) for phrase, choice in phrases if phrase in f" {' '.join(words)} "]
    fullest = {choice for size, choice in named if size == max(named)[0]}
    if len(fullest) == 1:
        return Line(depth, name, fullest.pop(), "a guess from its name", check=True)
    near = list(dict.fromkeys(choice for phrase, choice in phrases if set(phrase.split()) & set(words)))[:_SUGGESTIONS]
    if len(column.choices) <= 2 * _SUGGESTIONS:
        return Line(
            depth, name, UNDECIDED, f"one of: {', '.join(column.choices)}" if column.choices else column.meaning
        )
    return Line(depth, name, UNDECIDED, f"perhaps {' or '.join(near)}; " * bool(near) + "the heads are listed below")


def _words(text: str) -> list[str]:
    return [word.removesuffix("s") for word in re.findall("[a-z]{2,}", text.lower()) if word not in _SMALL_WORDS]


def _date_format(extract: Extract, vocabulary: Vocabulary) -> Iterator[Line]:
    dated = [
        extract.matches[c.name].heading for c in vocabulary.columns if c.kind == "date" and c.name in extract.matches
    ]
    texts = [text for heading in dated for text in extract.codes.get(heading, []) if any(map(str.isdigit, text))]
    if texts and not any(map(Calendar().read, texts)):
        fitting = [f'"{form}"' for form in _DATE_FORMATS if all(map(Calendar(format=form).read, texts))]
        decided = len(fitting) == 1
        comment = f"the file has dates such as {texts[0]}" + f"; {' or '.join(fitting)}" * (len(fitting) > 1)
        yield Line(2, "date_format", fitting[0] if decided else UNDECIDED, comment, check=decided)
