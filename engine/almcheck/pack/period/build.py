"""`almcheck pack` with several books: each is packed as it would be alone, and a cover is drawn over them all."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import date
from pathlib import Path

from almcheck.intake.book import open_book
from almcheck.intake.settings import load_settings
from almcheck.model.messages import Message
from almcheck.model.notation.lenders import is_same_lender
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.results import Results
from almcheck.model.results.audit import AuditFile
from almcheck.model.wording import long_date
from almcheck.pack.build import assemble, drafting
from almcheck.pack.manifest import hashes_in, manifest
from almcheck.pack.names import COVER, COVER_WORKBOOK, MANIFEST, PARTICULARS
from almcheck.pack.particulars import PeriodParticulars, versions
from almcheck.pack.period.auditors_work import keep_notes, keep_vouching
from almcheck.pack.period.audits import audit_of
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
        dates: list[PackedDate] = []
        audits: list[AuditFile] = []
        notices: list[str] = []
        for named in _in_order(books, out):
            with _naming_the_book(named):
                notices += _fill(draft.root, named, out, key, lang)
                packed = PackedDate.read(draft.root / str(named.day))
                _refuse_unless_of_its_date(packed, named)
                if after_each:
                    after_each(packed.results)
                keep_vouching(draft.root, named.book.alm_yaml, packed.results)
                audits.append(audit_of(draft.root, packed, audits[-1] if audits else None))
                dates.append(packed)
        _write_cover(draft.root, Summary(dates, audits, lang), lang)
        return PackedPeriod([packed.results for packed in dates], draft.zip_up(), list(dict.fromkeys(notices)))


@contextmanager
def _naming_the_book(named: _Named) -> Iterator[None]:
    """Every month's files have the same names, so a refusal must say whose they are."""
    try:
        yield
    except Refusal as refusal:
        day = long_date(named.day)
        refusal.add_note(Message("This is in the book {file}, of {day}.", file=named.book.alm_yaml, day=day))
        raise


def _fill(root: Path, named: _Named, out: Path, key: bytes | None, lang: Lang) -> list[str]:
    """Writes the date's folder. Gives the notices for the user."""
    book = named.book
    folder = root / str(named.day)
    folder.mkdir()
    if book.its_pack:
        unpack_whole(book.its_pack, folder)
        keep_notes(root, book.alm_yaml, named.day)
        return []
    _, notices = assemble(watched(open_book(book.alm_yaml)), folder, out, key, lang)
    return notices


def _refuse_unless_of_its_date(packed: PackedDate, named: _Named) -> None:
    if packed.day != named.day:
        problem = Message("this file changed while it was being packed")
        remedy = Message("Let whatever is writing it finish, and pack again.")
        raise Refusal(Fault(str(named.book.alm_yaml), problem, remedy))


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
