"""Looks through a lender's extract: which heading is which column, and what codes those columns hold."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path

from almcheck.columns import Column
from almcheck.intake.batch import Batch
from almcheck.intake.formats.opening import reading, tables
from almcheck.intake.formats.table import Wanted
from almcheck.intake.layout import Header, best_header
from almcheck.intake.reader import Reader
from almcheck.intake.settings import Settings, Source
from almcheck.intake.usual_names import LIKELY, LOOSE, SURE
from almcheck.notation.amounts import read_figure
from almcheck.notation.words import key
from almcheck.refusal import Faults

MOST_CODES = 60
_LAST_RANK = 1_000
_UNIT_IN_HEADING = re.compile(r"\([^()]*\)|\[[^\[\]]*\]|\b(?:in )?(?:rs|inr|lakhs?|lacs?|crores?|rupees)\b", re.I)
_STATUS = re.compile(r"(?:a/?c|acct?|account|loan|deal)?(?:status|state|clsflg|closed)|active")


@dataclass(frozen=True)
class Match:
    """`others` are the headings that might be the column instead."""

    heading: str
    sure: bool
    others: tuple[str, ...] = ()


@dataclass
class Extract:
    """One table. `codes` holds the first distinct cells under some headings, and one too many if there are more.

    It is `signed` if so many amounts are negative that the signs may show debits and credits.
    """

    file: str
    sheet: str | None
    titles: list[str]
    headings: list[str]
    matches: dict[str, Match]
    signed: bool
    codes: dict[str, list[str]] = field(default_factory=dict)

    @property
    def statuses(self) -> list[str]:
        """Headings under which closed accounts may be marked."""
        taken = {match.heading for match in self.matches.values()}
        return [heading for heading in self.headings if _STATUS.fullmatch(key(heading)) and heading not in taken]


def examine(path: Path, written: str, columns: Sequence[Column]) -> Iterator[Extract]:
    """The file's table, or each sheet that looks like one. `written` is the path that alm.yaml will have."""
    known = {word for column in columns for word in _names(column.name)}
    with reading(path, str(path)):
        found = [table for table in tables(Wanted(path, str(path))) if any(map(any, table.top))]
        groups = [[table] for table in found] if found and found[0].sheet is not None else [found]
        headers = [best_header(group, str(path), known, set()) for group in groups]
        likely = [header for header in headers if header.score > 1] or [max(headers, key=lambda header: header.score)]
        extracts = [_extract(header, written, columns) for header in likely]
    for extract in extracts:
        _gather_codes(extract, path, columns)
        yield extract


def _names(column: str) -> list[str]:
    return [key(column), *SURE.get(column, ()), *LIKELY.get(column, ())]


def _extract(header: Header, written: str, columns: Sequence[Column]) -> Extract:
    placed = header.headings()
    headings = [heading for heading in placed if key(heading)]
    titles = [" ".join(" ".join(cells).split()) for cells in header.table.top[: header.row] if any(cells)]
    ranked = []
    for column in columns:
        names = _names(column.name)
        for heading in dict.fromkeys(headings):
            spelt = (key(heading), key(_UNIT_IN_HEADING.sub("", heading)))
            if words := [word for word in spelt if word in names]:
                ranked.append((words[0] in LIKELY.get(column.name, ()), names.index(words[0]), column.name, heading))
            elif column.name in LOOSE and LOOSE[column.name].fullmatch(spelt[1]):
                ranked.append((True, _LAST_RANK, column.name, heading))
    matches: dict[str, Match] = {}
    for doubtful, rank, name, heading in sorted(ranked, key=lambda found: found[:2]):
        if name not in matches and all(match.heading != heading for match in matches.values()):
            others = tuple(
                other for vague, _, its, other in ranked if its == name and other != heading and vague == doubtful
            )
            matches[name] = Match(heading, not doubtful and (rank == 0 or not others), others)
    if "maturity_date" in matches:
        # They only stand in for it, and a guess would be read as a fact.
        matches = {
            name: match for name, match in matches.items() if match.sure or name not in ("start_date", "term_months")
        }
    in_order = {column.name: matches[column.name] for column in columns if column.name in matches}
    signed = "amount" in matches and _is_signed(header, placed.index(matches["amount"].heading))
    return Extract(written, header.table.sheet, titles, headings, in_order, signed)


def _is_signed(header: Header, place: int) -> bool:
    figures = (read_figure(cells[place]) for cells in header.table.top[header.end() :] if place < len(cells))
    signs = [figure.value < 0 for figure in figures if figure and figure.value]
    return 5 * sum(signs) > len(signs)


def _gather_codes(extract: Extract, path: Path, columns: Sequence[Column]) -> None:
    """Read as a check would read it, so that titles and totals are not taken for codes."""
    coded = {column.name for column in columns if column.kind in ("choice", "currency", "date")}
    headings = [match.heading for name, match in extract.matches.items() if name in coded] + extract.statuses
    mapping = {str(place): heading for place, heading in enumerate(headings)}
    wanted = [Column(name, "text", "") for name in mapping]
    for column in columns:
        if column.name in ("id", "amount") and column.name in extract.matches:
            mapping[column.name] = extract.matches[column.name].heading
            wanted.append(column)
    if not headings:
        return
    source = Source(file=path.name, sheet=extract.sheet, columns=mapping)
    reader = Reader(Settings(name="", rulebook="", as_of=date.today()), path.parent, Faults())

    def words(batch: Batch) -> dict[str, list[str]]:
        return {mapping[name]: [word for word in labels.names if word] for name, labels in batch.labels.items()}

    for found in reader.read([source], wanted, words, role="extract"):
        for heading, more in found.items():
            extract.codes[heading] = list(dict.fromkeys([*extract.codes.get(heading, ()), *more]))[: MOST_CODES + 1]
