"""Draws a sample from a book: the check's own pass, and one more."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path

from almcheck.audit.sampling.findings import accounts_behind
from almcheck.audit.sampling.method import method_of, reasons_by_check, reasons_of
from almcheck.audit.sampling.picking import Picker, Row
from almcheck.audit.sampling.population import Population, read_again, sources_of
from almcheck.audit.sampling.row_key import Design, RowKey, version_of
from almcheck.audit.sampling.selection import Census
from almcheck.audit.sampling.terms import buckets_of, terms_of
from almcheck.intake.book import Book, open_book
from almcheck.model.messages import Message, Setting, WithPageWording
from almcheck.model.notation.words import key
from almcheck.model.refusal import Fault, Refusal, suggest
from almcheck.model.results import Results
from almcheck.model.results.base import Check
from almcheck.model.wording import grouped
from almcheck.rulebook.front import FrontMatter
from almcheck.workflows.check import evaluate, load

LARGEST_SIZE = 5_000
LARGEST_SEED = 10**18
Progress = Callable[[int, int], None]


@dataclass(frozen=True)
class Picked:
    """One account of a sample."""

    key: RowKey
    # The label of its head.
    head: str
    reasons: list[str]
    # The sheet of the workbook that it was read from.
    sheet: str | None
    # Its facts as they were read, under `dates`, `terms` and `class`.
    terms: dict[str, list[str]]
    # By the statement's id.
    buckets: dict[str, list[str]]
    # Its cells as the file has them, by heading.
    written: dict[str, str]


@dataclass(frozen=True)
class Drawn:
    design: Design
    method: str
    accounts: list[Picked]
    # On the findings from which no account could be taken.
    notices: list[str]
    results: Results


def draw_sample(
    alm_yaml: Path, size: int, seed: int, head: str | None = None, progress: Progress | None = None
) -> Drawn:
    """Raises Refusal if the book cannot be checked, or has no such accounts."""
    refuse_bad_request(size, seed)
    book = open_book(alm_yaml, progress=_half_of(progress, 0))
    return draw_from(book, size, seed, head, _half_of(progress, 1))


def draw_from(book: Book, size: int, seed: int, head: str | None = None, progress: Progress | None = None) -> Drawn:
    """`book` has not been run yet."""
    rulebook = load(book.text)
    population = _population(book, rulebook, head)
    census = Census(population, size, seed)
    book.reader.onlookers[rulebook.rows_key] = census.count
    results = evaluate(book, rulebook)
    if not census.accounts:
        raise Refusal(_nothing_to_draw_from(book, population))
    plan = census.plan()
    behind = accounts_behind(book, results, rulebook.rows_key)
    picker = Picker(population, plan, seed, behind)
    context = read_again(book, rulebook, picker.look, progress)
    rows = picker.picked()

    design = Design(
        lender=results.name,
        as_of=results.as_of,
        version=version_of(book.settings, results.inputs),
        size=size,
        seed=seed,
        head=population.head,
        accounts=census.accounts,
        paise=census.paise,
        largest=plan.largest,
        picks=plan.picks,
        rest=plan.rest,
        rows=len(rows),
    )
    buckets = buckets_of(rows, picker.batches, context) if context else [{} for _ in rows]
    by_check = reasons_by_check(results)
    labels = population.head_labels
    accounts = []
    for number, (row, its_buckets) in enumerate(zip(rows, buckets, strict=True), 1):
        terms = terms_of(row, population.head_column, book.settings)
        row_key = _key_of(row, number, design, population, [about for about in terms if not terms[about]])
        reasons = reasons_of(row_key, by_check)
        accounts.append(
            Picked(row_key, labels[row_key.head], reasons, row.batch.sheet, terms, its_buckets, row.written)
        )
    return Drawn(design, method_of(design, population), accounts, list(_notices(behind.passed_over)), results)


def refuse_bad_request(size: int, seed: int) -> None:
    if not 1 <= size <= LARGEST_SIZE:
        remedy = Message("Give a whole number from 1 to {most}.", most=grouped(LARGEST_SIZE, 0))
        raise Refusal(Fault("--size", Message("a sample cannot have this size"), remedy, value=str(size)))
    if abs(seed) >= LARGEST_SEED:
        remedy = Message("Give a whole number of up to 18 digits.")
        raise Refusal(Fault("--seed", Message("this cannot be a seed"), remedy, value=str(seed)))


def _population(book: Book, rulebook: FrontMatter, head: str | None) -> Population:
    """The head may be given by its id, its label or another spelling."""
    if not sources_of(book, rulebook):
        remedy = Message("Add {setting}.", setting=Setting(rulebook.rows_key))
        raise Refusal(book.document.fault((), Message("there are no accounts to draw a sample from"), remedy))
    if head is None:
        return Population(rulebook)
    ids = Population(rulebook).head_labels
    spellings = rulebook.head_spellings() | {name: name for name in ids}
    found = {key(spelling): name for spelling, name in spellings.items()}.get(key(head))
    if not found:
        raise Refusal(Fault("--head", Message("this is not a head of the rulebook"), suggest(head, ids), value=head))
    return Population(rulebook, found)


def _nothing_to_draw_from(book: Book, population: Population) -> Fault:
    if not population.head:
        return book.document.fault((), Message("every account's amount is nil"), Message("Check the files."))
    problem = Message("no account under “{head}” has an amount", head=population.label_of(population.head))
    remedy = WithPageWording(
        Message("Choose another head, or leave out --head. A head that only the ledger has cannot be sampled."),
        on_page=Message("Choose another head. One that only the ledger has cannot be sampled."),
    )
    return Fault("--head", problem, remedy)


def _key_of(row: Row, number: int, design: Design, population: Population, lacks: list[str]) -> RowKey:
    return RowKey(
        design=design,
        number=number,
        id=row.id,
        file=row.batch.file,
        row=row.number,
        paise=row.paise,
        head=row.batch.cell(population.head_column, row.at),
        fingerprint=row.fingerprint,
        is_largest=row.is_largest,
        holds_a_picked_rupee=row.holds_a_picked_rupee,
        checks=row.checks,
        lacks=lacks,
    )


def _notices(passed_over: list[Check]) -> Iterator[str]:
    for check in passed_over:
        yield Message(
            "No account was added for “{title}”: it has many, and none stands out. The check's report names some.",
            title=check.title,
        )


def _half_of(progress: Progress | None, half: int) -> Progress | None:
    """Each of the two passes fills half of the bar."""
    if not progress:
        return None
    return lambda done, total: progress(half * total + done, 2 * total)
