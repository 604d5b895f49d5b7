"""A run's results as the report lays them out, with a link from each figure to where it comes from."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from typing import TypeVar

from flask import url_for

from almcheck.folder.periods.latest_run import Run
from almcheck.model.catalogue import SOURCE_LANGUAGE
from almcheck.model.messages import upper_first
from almcheck.model.results import Results
from almcheck.model.results.base import Account
from almcheck.model.results.basis import RuleUse
from almcheck.report.abridging import abridged
from almcheck.report.figures import inert, rule_numbers, unit_for
from almcheck.report.layout import Layout, ShownTable, Words
from almcheck.report.sections import sections
from almcheck.report.sections.checks import every_limit
from almcheck.report.table import Cell, Section, Table
from almcheck.report.tracing.catalogue import Catalogue, Entry
from almcheck.report.tracing.steps import without_ids
from almcheck.web.plain_names import PlainWords, labels_of
from almcheck.web.words import language

T = TypeVar("T")
_LONGEST_NAME_IN_A_LINK = 100


@dataclass
class _PlainLayout(Layout):
    """A table gives each label in English too, and that must be as free of ids as the Hindi."""

    english: PlainWords = field(kw_only=True)

    def words(self, english: str) -> Words:
        label = self.english.label(english)
        if english in self.english.labels:
            label = upper_first(label)
        return Words(inert(label), inert(self.glossary.hindi(english)))

    def table(self, table: Table) -> ShownTable:
        """The reports cut a long table short. The page gives every row."""
        return super().table(replace(table, longest=len(table.rows)))


class ShownResults:
    def __init__(self, results: Results) -> None:
        self.results = abridged(results)
        for check in self.results.checks:
            check.working = without_ids(check)
        self.catalogue = Catalogue(self.results, [_without_id_columns(section) for section in sections(self.results)])
        self.sections = [section for section in self.catalogue.sections if not section.workbook_only]
        limits = every_limit(self.results)
        self.limits = self.catalogue.addressed_table(limits, "limits") if limits else None
        self.rule_numbers = rule_numbers(self.results)

    def link(self, cell: Cell, *, has_files: bool = True) -> str | None:
        """Without the files of the run, an account has no page."""
        if cell.detail and cell.detail.check:
            return url_for("reading.check", id=cell.detail.check)
        entry = self.catalogue.find(cell.address) if cell.address else None
        return self.link_to(entry, has_files=has_files) if entry else None

    def link_to(self, entry: Entry, *, has_files: bool = True) -> str | None:
        origin = entry.origin
        if origin.check:
            return url_for("reading.check", id=origin.check) if origin.check in self.catalogue.tested else None
        if origin.account:
            return account_link(origin.account) if has_files else None
        return url_for("reading.figure", of=entry.address)

    def layout(self, *, has_files: bool = True) -> Layout:
        return plain_layout(self.results, partial(self.link, has_files=has_files), self.rule_numbers)

    def rules(self, ids: Iterable[str | None]) -> list[RuleUse]:
        wanted = set(ids)
        return [rule for rule in self.results.rules if rule.id in wanted]


def plain_layout(results: Results, link: Callable[[Cell], str | None], numbers: dict[str, int] | None = None) -> Layout:
    """`numbers` are those of the rules. Without them, no table refers to a rule."""
    words = PlainWords.of(results, language())
    english = PlainWords.of(results, SOURCE_LANGUAGE)
    words.labels = english.labels = labels_of(results)
    return _PlainLayout(unit_for(results), words, numbers or {}, None, link, english=english)


# At most one entry, by the hash of results.json, so that the sections are built once for each run.
_latest: dict[str, ShownResults] = {}


def shown_results(run: Run) -> ShownResults:
    shown = _latest.get(run.sha256)
    if not shown:
        _latest.clear()
        shown = _latest[run.sha256] = ShownResults(run.results)
    return shown


def account_link(account: Account) -> str | None:
    """None for an amount that belongs to no account."""
    if not account.file:
        return None
    wanted = account.id if account.id.startswith("ledger:") else f"{account.file}:{account.row}"
    return url_for("reading.account", id=wanted, name=account.id[:_LONGEST_NAME_IN_A_LINK])


def _without_id_columns(section: Section) -> Section:
    return replace(section, tables=[_table_without_ids(table) for table in section.tables])


def _table_without_ids(table: Table) -> Table:
    dropped = {index for index, column in enumerate(table.columns) if column.holds_ids}
    if not dropped:
        return table
    rows = [replace(row, cells=_less(row.cells, dropped), origins=_less(row.origins, dropped)) for row in table.rows]
    return replace(table, columns=_less(table.columns, dropped), rows=rows)


def _less(entries: Sequence[T], dropped: set[int]) -> list[T]:
    return [entry for index, entry in enumerate(entries) if index not in dropped]
