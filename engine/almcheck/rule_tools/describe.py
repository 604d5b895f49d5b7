"""A rulebook as tables that an auditor can tick against its source.

`almcheck rules show` prints them, and the reference pages are made of them. They are in English, as the sources are.
"""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from difflib import get_close_matches
from typing import Any

from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.wording import long_date
from almcheck.rule_tools.duty_tools import topics_in_use
from almcheck.rule_tools.entries import Entry, Opened, sheet_of
from almcheck.rule_tools.treatment_words import as_list, plain, treatment
from almcheck.rulebook.front import FrontMatter
from almcheck.rulebook.ignored_facts import IgnoredFacts
from almcheck.rulebook.provision import Cited
from almcheck.rulebook.rules import Rule
from almcheck.rulebook.worksheets import OwnColumn, OwnInput, Part

COVERAGE = {
    "computed": "Computed",
    "policy": "Checked from the policy",
    "judgement": "Left to the auditor's judgement",
    "not_covered": "Not covered",
}
_BOUNDS = {"over": "over", "from": "from", "under": "under", "up_to": "up to"}
_HEADINGS = ("Paragraph and id", "Rows", "Treatment", "Says")
# A user may ask for the entries whose conditions name some value of these facts.
_SUBJECT_FACTS = ("head", "counterparty", "collateral")
# How like a known name a misspelt one must be, from 0 to 1, for that name to be suggested.
_LEAST_LIKENESS = 0.4


@dataclass(frozen=True)
class RuleTable:
    """A table of text. One without headings is a plain list."""

    title: str
    headings: tuple[str, ...]
    rows: list[tuple[str, ...]]


def period(opened: Opened) -> str:
    """The dates for which the rulebook applies."""
    applies = opened.rulebook.applies
    if applies.to:
        return f"from {long_date(applies.from_)} to {long_date(applies.to)}"
    return f"from {long_date(applies.from_)}"


def tables(opened: Opened, subject: str | None = None) -> list[RuleTable]:
    """`subject` narrows them to the rules for a head or counterparty, or to the entry with that id."""
    rows_by_title: dict[str, list[tuple[str, ...]]] = defaultdict(list)
    for entry in _entries_about(opened, subject) if subject else opened.entries:
        rows_by_title[_title_for(opened.rulebook, entry)].append(_row(opened, entry))
    of_entries = [_without_empty_columns(title, rows) for title, rows in rows_by_title.items()]
    if subject:
        return of_entries
    names = [*_heads(opened.rulebook), *own_names(opened, "Its own columns and inputs")]
    return [*of_entries, *_search_terms(opened), *names, coverage(opened)]


def _search_terms(opened: Opened) -> Iterator[RuleTable]:
    """Each way of finding a topic is on a line of its own."""
    rows: list[tuple[str, ...]] = []
    for _, topic in topics_in_use(opened):
        ways = (" AND ".join(term.replace("|", " / ") for term in way) for way in topic.search)
        rows.append((topic.id, "\nOR ".join(ways)))
    if rows:
        yield RuleTable("How duties are found in a written policy", ("Topic", "A passage must have"), rows)


def _title_for(rulebook: FrontMatter, entry: Entry) -> str:
    """The title of the table in which an entry goes."""
    if isinstance(entry.cited, Rule) and (alm := rulebook.asset_liability):
        return alm.form[entry.cited.statement].title
    if sheet := sheet_of(rulebook, entry.cited):
        return f"Worksheet {sheet.id}: {sheet.title}"
    if len(entry.loc) == 1:
        return "Measures and single provisions"
    return str(entry.loc[0]).replace("_", " ").capitalize()


def _row(opened: Opened, entry: Entry) -> tuple[str, ...]:
    cited = entry.cited
    if isinstance(cited, Part) and (sheet := sheet_of(opened.rulebook, cited)):
        cited = sheet.citing(cited)
    paragraph = f"{cited.source}, {cited.cite}" if cited.source else cited.cite
    conditions = "\nor ".join(map(condition, _conditions(opened, entry)))
    return f"{paragraph}\n{entry.name}", conditions, treatment(opened, entry), _says(cited)


def _conditions(opened: Opened, entry: Entry) -> list[dict[str, Any]]:
    """As the YAML has them. A row need meet only one."""
    key = "rows" if isinstance(entry.cited, IgnoredFacts) else "when"
    return as_list(opened.data(entry.loc).get(key) or [])


def condition(when: dict[str, Any]) -> str:
    """One fact to a line. Heads are given bare, without the word `head`."""
    return "\n".join(_test(test) if fact == "head" else f"{fact}: {_test(test)}" for fact, test in when.items())


def _test(test: Any) -> str:
    if isinstance(test, dict):
        return ", ".join(f"{_BOUNDS[bound]} {number}" for bound, number in test.items())
    return ", ".join(map(str, as_list(test)))


def _says(cited: Cited) -> str:
    lines = [getattr(cited, "label", "") if isinstance(cited, Part) else "", cited.says]
    if cited.because:
        lines.append(f"Assumption: {cited.because}")
    if cited.note:
        lines.append(f"Note: {cited.note}")
    return "\n".join(filter(None, lines))


def _without_empty_columns(title: str, rows: list[tuple[str, ...]]) -> RuleTable:
    used = [column for column in range(len(_HEADINGS)) if any(row[column] for row in rows)]
    headings = tuple(_HEADINGS[column] for column in used)
    return RuleTable(title, headings, [tuple(row[column] for column in used) for row in rows])


def _entries_about(opened: Opened, subject: str) -> list[Entry]:
    """Raises Refusal if there are none."""
    if chosen := [entry for entry in opened.entries if subject in _subjects(opened, entry)]:
        return chosen
    known = {str(name) for entry in opened.entries for name in _subjects(opened, entry)}
    if near := get_close_matches(subject, known, n=1, cutoff=_LEAST_LIKENESS):
        remedy = Message("Did you mean {word}?", word=near[0])
    else:
        remedy = Message("Leave it out to see them all.")
    raise Refusal(Fault(opened.rulebook.id, Message("this is not one of its heads or entries"), remedy, value=subject))


def _subjects(opened: Opened, entry: Entry) -> list[str]:
    """The names by which a user may ask for an entry."""
    if isinstance(entry.cited, Rule) and (alm := opened.rulebook.asset_liability):
        return [entry.name, *alm.heads_of(entry.cited)]
    names = [entry.name]
    for when in _conditions(opened, entry):
        for fact in _SUBJECT_FACTS:
            names += as_list(when.get(fact, []))
    if sheet := sheet_of(opened.rulebook, entry.cited):
        names.append(sheet.id)
    return names


def _heads(rulebook: FrontMatter) -> Iterator[RuleTable]:
    rows: list[tuple[str, ...]] = []
    for head in rulebook.known_heads:
        side = head.side if head.balance_sheet else f"{head.side}, off the balance sheet"
        rows.append((head.id, head.label, side))
    if rows:
        yield RuleTable("Heads", ("Head", "Name", "Side"), rows)


def own_names(opened: Opened, title: str) -> Iterator[RuleTable]:
    """The columns of the positions, and the figures under `company`, that only this rulebook reads."""
    rows = [*map(_own_column, opened.rulebook.own_columns), *map(_own_input, opened.rulebook.inputs)]
    if rows:
        yield RuleTable(title, ("Name", "Holds", "If not given", "Says"), rows)


def _own_column(column: OwnColumn) -> tuple[str, ...]:
    holds = ", ".join(column.values) or column.kind
    if column.times_amount:
        least, most = column.times_amount
        holds += f", {least:g} to {most:g} times the amount"
    if_blank = "worked out; no file gives it" if column.customer_total else column.default
    return column.id, holds, if_blank or "not known", column.says


def _own_input(figure: OwnInput) -> tuple[str, ...]:
    if figure.default is None:
        if_not_given = "not known"
    elif figure.needed_for:
        if_not_given = f"{plain(figure.default)}, unless the book has rows that need it"
    else:
        if_not_given = plain(figure.default)
    return f"company.{figure.id}", figure.kind, if_not_given, figure.says


def coverage(opened: Opened) -> RuleTable:
    """The source's paragraphs, and how far almcheck goes with each."""
    rows: list[tuple[str, ...]] = [
        (paragraph.cite, COVERAGE[paragraph.status], paragraph.says, "\n".join(paragraph.evidence))
        for paragraph in opened.rulebook.coverage
    ]
    return RuleTable("Coverage", ("Paragraph", "Status", "Says", "Evidence"), rows)
