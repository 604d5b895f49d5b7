"""A run, from alm.yaml to results."""

from collections.abc import Callable, Iterator
from pathlib import Path

from almcheck import __version__
from almcheck.checks.data import reading_checks
from almcheck.checks.notation import exchange_rate_checks
from almcheck.checks.outcome import Outcome
from almcheck.checks.own_rulebook import own_rulebook_checks
from almcheck.checks.period import period_check
from almcheck.checks.reliability import require_reasons, with_reliability
from almcheck.classify.matcher import default_matcher
from almcheck.intake.book import Book, open_book
from almcheck.intake.company import company_faults
from almcheck.intake.responses import responses_to
from almcheck.ladder.trail import Trail
from almcheck.model.refusal import Refusal
from almcheck.model.results import Results
from almcheck.model.results.base import Check, rupees
from almcheck.model.results.basis import Assumption, Paragraph, RulebookInfo
from almcheck.rulebook.differences import departures
from almcheck.rulebook.folder import RulebookText
from almcheck.rulebook.front import FrontMatter
from almcheck.rulebook.loading import load_rulebook
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.plausibility import shipped_bounds

_OVER_TIME = ("history", "income_simulation")


def check(path: Path, trail: Trail | None = None, progress: Callable[[int, int], None] | None = None) -> Results:
    book = open_book(path, progress=progress)
    return evaluate(book, load(book.text), trail)


def load(text: RulebookText) -> FrontMatter:
    """A validated rulebook of either kind."""
    if text.kind != "capital":
        return load_rulebook(text)
    from almcheck.rulebook.capital.columns import exposure_columns
    from almcheck.rulebook.capital.ignored_facts import ignored_fact_faults
    from almcheck.rulebook.capital.model import CapitalRulebook
    from almcheck.rulebook.capital.worksheets import worksheet_faults

    rulebook = text.document.parse(CapitalRulebook)
    faults = list(worksheet_faults(rulebook, text.document))
    faults += ignored_fact_faults(rulebook.ignored_facts, exposure_columns(rulebook), text.document)
    if faults:
        raise Refusal(*faults)
    return rulebook


def evaluate(book: Book, rulebook: FrontMatter, trail: Trail | None = None) -> Results:
    with book.unchanged():
        return _results(book, rulebook, trail)


def _results(book: Book, rulebook: FrontMatter, trail: Trail | None) -> Results:
    settings = book.settings
    if not (settings.positions or settings.filed or settings.exposures or settings.policy):
        remedy = "Add one of positions, filed, exposures or policy. A history alone is for `almcheck study`."
        raise Refusal(book.document.fault((), "there is nothing to check", remedy))
    require_reasons(book)
    layout = rulebook.return_workbook if isinstance(rulebook, Rulebook) else None
    further = [layout.prepared_as] if layout else []
    if faults := list(company_faults(settings, book.document, rulebook.inputs, rulebook.worksheets, further)):
        raise Refusal(*faults)
    outcome = _compute(book, rulebook, trail)
    book.faults.refuse_if_any()
    checks = [*outcome.checks, period_check(rulebook, settings.as_of), *_on_the_input(book, rulebook, outcome)]
    checks = with_reliability(checks, book)
    net_worth, income = (settings.paise(amount) for amount in (settings.net_worth, settings.net_interest_income))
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
        assumptions=outcome.assumptions + _conventions(rulebook, outcome.features),
        inputs=book.reader.inputs,
        **outcome.figures,
    )


def _on_the_input(book: Book, rulebook: FrontMatter, outcome: Outcome) -> Iterator[Check]:
    """The checks that every kind of rulebook gets."""
    bounds = rulebook.plausibility if isinstance(rulebook, Rulebook) else shipped_bounds()
    rows = sum(file.rows_used or 0 for file in book.reader.inputs if file.role in ("positions", "exposures"))
    read = reading_checks(book.reader.doubts, rows * bounds.widespread_pct / 100)
    # With no rows of accounts, most of what the reader looks for could not have been found.
    yield from (one for one in read if rows or one.status != "pass")
    yield from exchange_rate_checks(book.settings.fx, bounds)
    yield from own_rulebook_checks(book.text, {rule.id for rule in outcome.rules})


def _compute(book: Book, rulebook: FrontMatter, trail: Trail | None) -> Outcome:
    foreign = (
        ("exposures", "capital")
        if isinstance(rulebook, Rulebook)
        else ("positions", "filed", "policy", "cash_flows", "projections", "trial_balance", *_OVER_TIME)
    )
    if misplaced := [key for key in foreign if getattr(book.settings, key)]:
        remedy = "Remove it, or name a rulebook that uses it (`almcheck rules list`)."
        raise Refusal(*(book.document.fault((key,), f"is not used by {rulebook.id}", remedy) for key in misplaced))
    if isinstance(rulebook, Rulebook):
        from almcheck.workflows.asset_liability import compute

        return compute(book, rulebook, trail)
    from almcheck.rulebook.capital import model
    from almcheck.workflows import capital

    assert isinstance(rulebook, model.CapitalRulebook)
    return capital.compute(book, rulebook, trail)


def described(rulebook: FrontMatter, text: RulebookText) -> RulebookInfo:
    return RulebookInfo(
        id=rulebook.id,
        title=rulebook.title,
        source=rulebook.source,
        sha256=text.sha256,
        shipped=text.shipped,
        extends=None if text.shipped else rulebook.extends,
        differences=[] if text.shipped else departures(text),
        caveats=rulebook.caveats,
        coverage=[Paragraph(**dict(paragraph)) for paragraph in rulebook.coverage],
        hindi=rulebook.hindi,
    )


def _conventions(rulebook: FrontMatter, features: set[str]) -> list[Assumption]:
    return [
        Assumption(id=one.id, origin="rulebook", says=one.says, because=one.because, citation=rulebook.citation(one))
        for one in rulebook.conventions
        if not one.used_for or features.intersection(one.used_for)
    ]
