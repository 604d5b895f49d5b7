"""The vouching sheets that were given back, set against the book as it now stands."""

from collections.abc import Mapping, Sequence

from almcheck.audit.sampling.changes import AccountsNow
from almcheck.audit.sampling.filled import FilledRow, FilledSheet, read_sheet
from almcheck.audit.sampling.marks import TICKS
from almcheck.audit.sampling.method import method_of, reasons_by_check, reasons_of
from almcheck.audit.sampling.population import Population, read_again
from almcheck.audit.sampling.row_key import Design
from almcheck.intake.audit_folder import vouching_sheets
from almcheck.intake.book import Book
from almcheck.intake.settings import Settings
from almcheck.intake.source import file_name
from almcheck.model.messages import Message, WithPageWording, joined, sentences
from almcheck.model.refusal import Fault, Faults, Refusal
from almcheck.model.results import Results
from almcheck.model.results.base import Account, rupees
from almcheck.model.results.inputs import InputFile
from almcheck.model.results.sample import Sample, Vouched
from almcheck.model.wording import long_date
from almcheck.rulebook.front import FrontMatter
from almcheck.workflows.check import load

_DRAW_ANOTHER = WithPageWording(
    Message("Take it out of `vouching` in alm.yaml, or out of the audit folder, and draw a sample from this book."),
    on_page=Message("Draw a sample from this period's accounts, in its place."),
)


def samples_given_back(book: Book, results: Results) -> list[Sample]:
    """One for each of the book's vouching sheets. `results` are the book's. Raises Refusal if one cannot be used."""
    sheets = sheets_of(book)
    return samples_of(book, results, sheets) if sheets else []


def samples_of(book: Book, results: Results, sheets: Mapping[str, FilledSheet]) -> list[Sample]:
    """`sheets` are by name. The files of accounts are read again only if they have changed since one was drawn."""
    rulebook = load(book.text)
    now = accounts_now(book, rulebook, results.inputs, sheets)
    return [as_sample(name, sheet, rulebook, results, now.get(name)) for name, sheet in sheets.items()]


def accounts_now(
    book: Book, rulebook: FrontMatter, inputs: Sequence[InputFile], sheets: Mapping[str, FilledSheet]
) -> dict[str, AccountsNow]:
    """For each sheet that was drawn from other files than these `inputs`. One pass serves them all."""
    outdated = {name: sheet for name, sheet in sheets.items() if not sheet.design.is_of(book.settings, inputs)}
    if not outdated:
        return {}
    now = AccountsNow(rulebook, list(outdated.values()))
    read_again(book, rulebook, now.look)
    for name, sheet in outdated.items():
        if now.is_another_book(sheet, book.settings.name):
            raise Refusal(of_another_book(name, sheet.design))
    return dict.fromkeys(outdated, now)


def sheets_of(book: Book) -> dict[str, FilledSheet]:
    """By name. Raises Refusal with the faults of them all."""
    faults = Faults()
    sheets: dict[str, FilledSheet] = {}
    for name in dict.fromkeys(map(file_name, vouching_sheets(book.settings, book.folder))):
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


def as_sample(
    name: str, sheet: FilledSheet, rulebook: FrontMatter, results: Results, now: AccountsNow | None = None
) -> Sample:
    """Without `now`, the accounts are taken to be as they were when the sample was drawn."""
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
    left = Message("Not vouched: {subjects}.", subjects=joined(unticked, "; ")) if unticked and is_begun else None
    vouched.note = sentences(change, left) or None
    return vouched
