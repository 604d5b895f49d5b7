"""`almcheck pack` with several books: each is packed as it would be alone, and a cover is drawn over them all."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from pathlib import Path

from almcheck.intake.book import open_book
from almcheck.intake.settings import load_settings
from almcheck.model.messages import Message
from almcheck.model.notation.lenders import is_same_lender
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.results import Results
from almcheck.model.wording import long_date
from almcheck.pack.build import assemble, drafting
from almcheck.pack.manifest import hashes_in, manifest
from almcheck.pack.names import COVER, COVER_WORKBOOK, MANIFEST, PARTICULARS
from almcheck.pack.particulars import PeriodParticulars, versions
from almcheck.pack.period.cover import period_cover
from almcheck.pack.period.dates import PackedDate
from almcheck.pack.period.summary import Summary
from almcheck.pack.period.workbook import period_workbook
from almcheck.pack.pseudonyms import watched
from almcheck.pack.reading import unpack_whole
from almcheck.workflows.publish import Lang

# A quarter's daily runs fit, and so do ten years of month ends.
MOST_DATES = 120


@dataclass(frozen=True)
class BookToPack:
    alm_yaml: Path
    # A pack of this book alone, which goes in as it is. The book is then not run again.
    its_pack: Path | None = None


@dataclass(frozen=True)
class PackedPeriod:
    # The earliest first.
    results: list[Results]
    digest: str
    notices: list[str]


@dataclass(frozen=True)
class _Named:
    """A book with what its settings say of it."""

    book: BookToPack
    lender: str
    day: date


def pack_period(
    books: Sequence[BookToPack],
    out: Path,
    *,
    key: bytes | None = None,
    lang: Lang = "en",
    after_each: Callable[[Results], None] | None = None,
) -> PackedPeriod:
    """Takes two books or more, in any order. `after_each` is given each date's results, and may refuse them."""
    with drafting(out) as draft:
        dates = []
        notices: list[str] = []
        for named in _in_order(books, out):
            folder = draft.root / str(named.day)
            folder.mkdir()
            try:
                notices += _fill(folder, named.book, out, key, lang)
            except Refusal as refusal:
                # Every month's files have the same names.
                refusal.add_note(_which_book(named.book.alm_yaml, named.day))
                raise
            dates.append(PackedDate.read(folder))
            if dates[-1].day != named.day:
                problem = Message("this file changed while it was being packed")
                remedy = Message("Let whatever is writing it finish, and pack again.")
                raise Refusal(Fault(str(named.book.alm_yaml), problem, remedy))
            if after_each:
                after_each(dates[-1].results)
        _write_cover(draft.root, Summary(dates, lang), lang)
        return PackedPeriod([packed.results for packed in dates], draft.zip_up(), list(dict.fromkeys(notices)))


def _fill(folder: Path, book: BookToPack, out: Path, key: bytes | None, lang: Lang) -> list[str]:
    """Gives the notices for the user."""
    if book.its_pack:
        unpack_whole(book.its_pack, folder)
        return []
    _, notices = assemble(watched(open_book(book.alm_yaml)), folder, out, key, lang)
    return notices


def _write_cover(root: Path, summary: Summary, lang: Lang) -> None:
    particulars = PeriodParticulars(dates=summary.days, lang=lang, versions=versions())
    (root / PARTICULARS).write_bytes(particulars.to_bytes())
    (root / COVER).write_bytes(period_cover(summary))
    (root / COVER_WORKBOOK).write_bytes(period_workbook(summary))
    (root / MANIFEST).write_bytes(manifest(hashes_in(root), particulars.versions))


def _in_order(books: Sequence[BookToPack], out: Path) -> list[_Named]:
    """By date. Books that do not belong together are refused here, before any is run."""
    if len(books) > MOST_DATES:
        problem = Message("{number} books were given, and a pack may hold {most}", number=len(books), most=MOST_DATES)
        raise Refusal(Fault(str(out), problem, Message("Make several packs.")))
    named = sorted(map(_named, books), key=lambda named: named.day)
    if faults := list(_misfits(named)):
        raise Refusal(*faults)
    return named


def _named(book: BookToPack) -> _Named:
    try:
        settings, _ = load_settings(book.alm_yaml)
    except Refusal as refusal:
        refusal.add_note(Message("This is in the book {file}.", file=book.alm_yaml))
        raise
    return _Named(book, settings.name, settings.as_of)


def _which_book(alm_yaml: Path, day: date) -> str:
    return Message("This is in the book {file}, of {day}.", file=alm_yaml, day=long_date(day))


def _misfits(books: Sequence[_Named]) -> Iterator[Fault]:
    latest = books[-1]
    first_of_day: dict[date, _Named] = {}
    for named in books:
        file = str(named.book.alm_yaml)
        first = first_of_day.setdefault(named.day, named)
        if not is_same_lender(named.lender, latest.lender):
            problem = Message(
                "this is another lender than {lender}, whose book is {file}",
                lender=latest.lender,
                file=latest.book.alm_yaml,
            )
            remedy = Message("A pack holds one lender's books. Pack them apart, or correct the name.")
            yield Fault(file, problem, remedy, key="name", value=named.lender)
        elif first is not named:
            problem = Message("{file} is of this date too", file=first.book.alm_yaml)
            remedy = Message("A pack holds one book for each date. Leave one out, or correct its date.")
            yield Fault(file, problem, remedy, key="as_of", value=str(named.day))
