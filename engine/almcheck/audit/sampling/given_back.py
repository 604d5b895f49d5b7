"""The vouching sheets that alm.yaml names, set against the book as it now stands."""

import threading
from collections.abc import Iterator, Sequence

import numpy as np

from almcheck.audit.sampling.filled import FilledRow, FilledSheet, read_sheet
from almcheck.audit.sampling.marks import TICKS
from almcheck.audit.sampling.method import method_of, reasons_by_check, reasons_of
from almcheck.audit.sampling.population import Population, fingerprints, hashes_of, id_hashes, read_again
from almcheck.audit.sampling.row_key import Design, RowKey, version_of
from almcheck.intake.batch import Batch
from almcheck.intake.book import Book
from almcheck.intake.reader import AsWritten
from almcheck.intake.settings import Settings
from almcheck.intake.source import file_name
from almcheck.model.messages import Message, Setting, WithPageWording, sentences
from almcheck.model.notation.words import key
from almcheck.model.refusal import Fault, Faults, Refusal
from almcheck.model.results import Results
from almcheck.model.results.base import Account, rupees
from almcheck.model.results.sample import Sample, Vouched
from almcheck.model.wording import counted, exact_rupees, in_rupees, listed, long_date
from almcheck.rulebook.front import FrontMatter
from almcheck.workflows.check import load

_DRAW_ANOTHER = WithPageWording(
    Message("Take it out of {setting}, and draw a sample from this book.", setting=Setting("vouching").in_its_file()),
    on_page=Message("Draw a sample from this period's accounts, in its place."),
)


def samples_given_back(book: Book, results: Results) -> list[Sample]:
    """One for each sheet under `vouching`. `results` are the book's. Raises Refusal if a sheet cannot be used.

    The files of accounts are read again only if they have changed since a sample was drawn.
    """
    sheets = _sheets_of(book)
    if not sheets:
        return []
    rulebook = load(book.text)
    version = version_of(book, results)
    outdated = [sheet for sheet in sheets.values() if sheet.design.version != version]
    now = _AccountsNow(rulebook, outdated)
    if outdated:
        read_again(book, rulebook, now.look)
    samples = []
    for name, sheet in sheets.items():
        is_outdated = sheet.design.version != version
        if is_outdated and now.is_another_book(sheet, results.name):
            raise Refusal(of_another_book(name, sheet.design))
        samples.append(_sample(name, sheet, rulebook, results, now if is_outdated else None))
    return samples


def _sheets_of(book: Book) -> dict[str, FilledSheet]:
    faults = Faults()
    sheets: dict[str, FilledSheet] = {}
    for name in dict.fromkeys(map(file_name, book.settings.vouching)):
        try:
            sheet = read_sheet(book.folder / name, name)
            refuse_another_date(name, sheet.design, book.settings)
        except Refusal as refusal:
            faults.absorb(refusal)
            continue
        if twin := next((other for other in sheets if sheets[other].design == sheet.design), None):
            problem = Message("this is the same sample as {other}", other=twin)
            faults.add(Fault(name, problem, Message("Bring the ticks together in one sheet, and give back only that.")))
        sheets[name] = sheet
    faults.refuse_if_any()
    return sheets


def refuse_another_date(name: str, design: Design, settings: Settings) -> None:
    if design.as_of != settings.as_of:
        problem = Message(
            "this sample is of {drawn}, and the book is of {day}",
            drawn=long_date(design.as_of),
            day=long_date(settings.as_of),
        )
        raise Refusal(Fault(name, problem, _DRAW_ANOTHER))


def of_another_book(name: str, design: Design) -> Fault:
    return Fault(name, Message("this sample is of another book, that of {lender}", lender=design.lender), _DRAW_ANOTHER)


class _AccountsNow:
    """What a book that has changed now holds, of the accounts of some samples and of their populations."""

    def __init__(self, rulebook: FrontMatter, sheets: Sequence[FilledSheet]) -> None:
        keys = [row.key for sheet in sheets for row in sheet.rows]
        self._whole_book = Population(rulebook)
        self._populations = [Population(rulebook, head) for head in {sheet.design.head for sheet in sheets}]
        self._ids = hashes_of([row_key.id for row_key in keys])
        self._fingerprints = np.array([row_key.fingerprint for row_key in keys], np.uint64)
        self._adding = threading.Lock()
        # The fingerprints of those that are as they were.
        self._unchanged: set[int] = set()
        # By id. An id that is repeated has the largest of its rows.
        self._paise: dict[str, int] = {}
        # The accounts and the paise of each population, by its head.
        self._totals = {population.head: np.zeros(2, np.int64) for population in self._populations}

    def look(self, batch: Batch, _: AsWritten) -> None:
        """Safe on any thread."""
        names = id_hashes(batch)
        is_named = np.isin(names, self._ids)
        prints = fingerprints(batch.take(np.flatnonzero(is_named | (names == 0))))
        named = np.flatnonzero(is_named)
        amounts = zip(batch.ids_at(named), self._whole_book.amounts(batch)[named].tolist(), strict=True)
        with self._adding:
            self._unchanged.update(prints[np.isin(prints, self._fingerprints)].tolist())
            for name, paise in amounts:
                self._paise[name] = max(paise, self._paise.get(name, paise))
            for population in self._populations:
                sizes = population.sizes(batch)
                self._totals[population.head] += (np.count_nonzero(sizes), sizes.sum())

    def is_another_book(self, sheet: FilledSheet, lender: str) -> bool:
        """A lender's name may only have been corrected. Then its accounts are all as they were."""
        changes = [self.change_in(row.key) for row in sheet.rows]
        if key(sheet.design.lender) != key(lender):
            return any(changes)
        return all(changes) and not any(row.key.id in self._paise for row in sheet.rows)

    def change_in(self, row_key: RowKey) -> str | None:
        if row_key.fingerprint in self._unchanged:
            return None
        if row_key.id not in self._paise:
            return Message("It is no longer in the book as it was when the sample was drawn.")
        if self._paise[row_key.id] == row_key.paise:
            return Message("Its terms have changed since the sample was drawn.")
        amount = exact_rupees(rupees(self._paise[row_key.id]))
        return Message("Its amount has changed to {amount} since the sample was drawn.", amount=amount)

    def notes_on(self, sheet: FilledSheet) -> Iterator[str]:
        design = sheet.design
        accounts, paise = self._totals[design.head].tolist()
        if (accounts, paise) != (design.accounts, design.paise):
            yield Message(
                "The book has changed since this sample was drawn. The population is now {accounts}, of {amount}.",
                accounts=counted(accounts, "account"),
                amount=in_rupees(rupees(paise)),
            )
        if changed := sum(bool(self.change_in(row.key)) for row in sheet.rows):
            yield Message(
                "Changed since the sample was drawn, and so not counted as agreed: {accounts}.",
                accounts=counted(changed, "account"),
            )


def _sample(name: str, sheet: FilledSheet, rulebook: FrontMatter, results: Results, now: _AccountsNow | None) -> Sample:
    design = sheet.design
    population = Population(rulebook, design.head)
    by_check = reasons_by_check(results)
    accounts = []
    for row in sheet.rows:
        row_key = row.key
        vouched = Vouched(
            account=Account(id=row_key.id, file=row_key.file, row=row_key.row, amount=rupees(row_key.paise)),
            head=population.label_of(row_key.head),
            reasons=reasons_of(row_key, by_check),
            remark=row.remark or None,
        )
        accounts.append(_with_outcome(vouched, row, now.change_in(row_key) if now else None))
    notes = list(now.notes_on(sheet)) if now else []
    notes += [
        Message("Row {row} of the sheet says: {text}", row=row, text=text) for row, text in sheet.other_rows.items()
    ]
    return Sample(
        file=name,
        method=method_of(design, population),
        size=design.size,
        seed=design.seed,
        population_accounts=design.accounts,
        population_amount=rupees(design.paise),
        accounts=accounts,
        notes=notes,
    )


def _with_outcome(vouched: Vouched, row: FilledRow, change: str | None) -> Vouched:
    """An exception stands even if the account has been corrected since. An agreement was to the account as it was."""
    vouched.exceptions = [tick.subject for tick in TICKS if row.marks[tick.heading] == "N"]
    # Every account has an amount and a head. Only dates and terms that it lacks can be passed over as n/a.
    may_be_passed_over = {"dates", "terms"}.intersection(row.key.lacks)
    unticked = [
        tick.subject
        for tick in TICKS
        if not row.marks[tick.heading] or (row.marks[tick.heading] == "n/a" and tick.about not in may_be_passed_over)
    ]
    if vouched.exceptions:
        vouched.outcome = "exception"
    elif not unticked and not change:
        vouched.outcome = "agreed"
    is_begun = any(row.marks.values())
    left = Message("Not vouched: {subjects}.", subjects=listed(unticked)) if unticked and is_begun else None
    vouched.note = sentences(change, left) or None
    return vouched
