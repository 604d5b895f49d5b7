"""A run, from alm.yaml to results. The command line, the page and the Python API all come through here.

The steps are the same for every kind of rulebook. The calculation in the middle is the kind's own: see `kinds`.
"""

from collections.abc import Callable, Iterator
from pathlib import Path

from almcheck.checks.carried_figures import carried_figure_checks
from almcheck.checks.data import reading_checks
from almcheck.checks.notation import exchange_rate_checks
from almcheck.checks.outcome import Outcome
from almcheck.checks.own_rulebook import own_rulebook_checks
from almcheck.checks.period import period_check
from almcheck.checks.reliability import with_reliability
from almcheck.checks.requirements import with_rulebook_words
from almcheck.checks.stray_responses import stray_response_checks
from almcheck.classify.matcher import default_matcher
from almcheck.intake.book import Book, open_book
from almcheck.intake.responses import responses_to
from almcheck.ladder.trail import Trail
from almcheck.model.results import Results
from almcheck.model.results.base import Check, rupees
from almcheck.model.version import __version__
from almcheck.rulebook.folder import RulebookText
from almcheck.rulebook.front import FrontMatter
from almcheck.workflows.kinds import kind_named
from almcheck.workflows.rulebook_info import conventions_used, described
from almcheck.workflows.settings_fit import refuse_unfit_settings


def check(path: Path, trail: Trail | None = None, progress: Callable[[int, int], None] | None = None) -> Results:
    """Runs the book that an alm.yaml describes. Raises Refusal if the input cannot be used."""
    book = open_book(path, progress=progress)
    return evaluate(book, load(book.text), trail)


def load(text: RulebookText) -> FrontMatter:
    """A validated rulebook of any kind."""
    rulebook: FrontMatter = kind_named(text.kind).load(text)
    return rulebook


def evaluate(book: Book, rulebook: FrontMatter, trail: Trail | None = None) -> Results:
    """Runs a book that is already open. It is refused if one of its files changes meanwhile."""
    return evaluate_in_full(book, rulebook, trail)[0]


def evaluate_in_full(book: Book, rulebook: FrontMatter, trail: Trail | None = None) -> tuple[Results, Outcome]:
    """The results, and the outcome that they were made from, which holds more detail."""
    with book.unchanged():
        refuse_unfit_settings(book, rulebook)
        outcome = kind_named(rulebook.kind).compute(book, rulebook, trail)
        book.faults.refuse_if_any()
        return concluded(book, rulebook, outcome), outcome


def concluded(book: Book, rulebook: FrontMatter, outcome: Outcome) -> Results:
    """The results that an outcome comes to, with the checks that every run has."""
    checks = [*outcome.checks, *_checks_of_every_run(book, rulebook, outcome)]
    checks += stray_response_checks(book, rulebook, checks)
    results = _results(book, rulebook, outcome, with_reliability(checks, book))
    return with_rulebook_words(results, rulebook)


def _checks_of_every_run(book: Book, rulebook: FrontMatter, outcome: Outcome) -> Iterator[Check]:
    """On the reporting date, the reading of the files, the exchange rates, and a lender's own rulebook."""
    yield period_check(rulebook, book.settings.as_of)
    bounds = rulebook.plausibility_bounds
    rows = sum(file.rows_used or 0 for file in book.reader.inputs if file.role == rulebook.rows_key)
    for reading_check in reading_checks(book.reader.doubts, rows * bounds.widespread_pct / 100, book.reader.examined):
        # With no rows of accounts, most of what the reader looks for could not have been found.
        if rows or reading_check.status != "pass":
            yield reading_check
    yield from exchange_rate_checks(book.settings.fx, bounds)
    yield from carried_figure_checks(book.settings)
    yield from own_rulebook_checks(book.text, {rule.id for rule in outcome.rules})


def _results(book: Book, rulebook: FrontMatter, outcome: Outcome, checks: list[Check]) -> Results:
    settings = book.settings
    net_worth = settings.paise(settings.net_worth)
    income = settings.paise(settings.net_interest_income)
    return Results(
        almcheck=__version__,
        matcher=default_matcher(),
        name=settings.name,
        as_of=settings.as_of,
        notice=settings.report.notice,
        rulebook=described(rulebook, book.text),
        net_worth=None if net_worth is None else rupees(net_worth),
        net_interest_income=None if income is None else rupees(income),
        checks=checks,
        responses=responses_to(checks, book),
        rules=outcome.rules,
        assumptions=outcome.assumptions + conventions_used(rulebook, outcome.features),
        inputs=book.reader.inputs,
        **outcome.figures,
    )
