"""What a rulebook asks for beyond its two statements and their limits."""

from collections.abc import Iterator

from almcheck.book import Book
from almcheck.checks.disclosures import capital_ratio, real_estate
from almcheck.checks.governance import governance_checks, unapplied_checks
from almcheck.checks.liquidity_coverage import statutory_holding_checks
from almcheck.checks.outlook import outlook_check
from almcheck.checks.scope import reserved_checks, scope_check
from almcheck.checks.undecided import open_question_checks
from almcheck.intake.projections import Projection, read_projections
from almcheck.ladder.reading import gathered
from almcheck.ladder.terms import Terms
from almcheck.measures.applicability import returns_due
from almcheck.measures.drawn import dynamic_liquidity, maturity_pattern
from almcheck.measures.figures import Figures
from almcheck.measures.liquidity_coverage import coverage_statement
from almcheck.measures.stock_ratios import stock_ratios
from almcheck.outcome import Outcome
from almcheck.results.basis import Assumption
from almcheck.results.supplements import Unprepared
from almcheck.rulebook.provision import Provision
from almcheck.rulebook.references import unknown


def supplements(book: Book, terms: Terms, figures: Figures) -> Outcome:
    """Without positions, `figures.total_assets` is None. Faults in further files are left in `book.faults`."""
    rulebook, projections = terms.rulebook, _further_input(book, terms)
    if book.faults:
        return Outcome()
    outcome = Outcome(list(governance_checks(terms, figures)), {"returns": list(returns_due(terms, figures))})
    if rulebook.scope:
        outcome.checks.append(scope_check(terms, figures, rulebook.scope))
    outcome.checks += reserved_checks(terms, figures)
    if terms.settings.policy:
        outcome.assumptions += _assumed(terms, *rulebook.governance)
    if figures.total_assets is None:
        return outcome
    outcome.checks += [*open_question_checks(terms, figures), *statutory_holding_checks(terms, figures)]
    outcome.checks += unapplied_checks(terms, figures)
    return outcome + _ratios(terms, figures) + _dynamic(terms, figures, projections) + _disclosures(terms, figures)


def _further_input(book: Book, terms: Terms) -> list[Projection] | None:
    rulebook, settings = terms.rulebook, terms.settings
    known = rulebook.real_estate.kinds if rulebook.real_estate else {}
    for kind in settings.company.real_estate if known else ():
        book.faults.add(*unknown(book.document, ("company", "real_estate", kind), [kind], known, "a kind of exposure"))
    if not settings.projections:
        return None
    if not (form := rulebook.dynamic_liquidity):
        book.faults.add(book.document.fault(("projections",), f"is not used by {rulebook.id}", "Remove it."))
    elif not settings.positions:
        remedy = "Add positions, whose own flows they are added to."
        book.faults.add(book.document.fault(("projections",), "cannot be used alone", remedy))
    else:
        with gathered(book.faults):
            return read_projections(book.reader, settings.projections, list(form.items), terms.as_of)
    return None


def _ratios(terms: Terms, figures: Figures) -> Outcome:
    rulebook, outcome = terms.rulebook, Outcome(figures={"stock_ratios": list(stock_ratios(terms, figures))})
    if rule := rulebook.liquidity_coverage:
        outcome.figures["liquidity_coverage"] = coverage_statement(terms, figures, rule)
        outcome.assumptions += _assumed(
            terms, rule, *rule.liquid_assets, rule.statutory_cap, *rule.doubtful, *rule.no_inflow
        )
    outcome.assumptions += _assumed(terms, *rulebook.stocks)
    return outcome


def _dynamic(terms: Terms, figures: Figures, projections: list[Projection] | None) -> Outcome:
    if not (form := terms.rulebook.dynamic_liquidity):
        return Outcome()
    if projections is None:
        lacking = Unprepared(
            id=form.id, title=form.title, citation=terms.rulebook.citation(form), missing=["projections"]
        )
        return Outcome(figures={"unprepared": [lacking]})
    statement = dynamic_liquidity(terms, figures.tally, form, projections)
    return Outcome([outlook_check(statement)], {"dynamic_liquidity": statement}, assumptions=[*_assumed(terms, form)])


def _disclosures(terms: Terms, figures: Figures) -> Outcome:
    rulebook, outcome = terms.rulebook, Outcome()
    if form := rulebook.maturity_pattern:
        outcome.figures["maturity_pattern"] = maturity_pattern(terms, figures.tally, form)
    if rulebook.capital_ratio:
        outcome.figures["capital_ratio"], check = capital_ratio(terms, rulebook.capital_ratio)
        outcome.checks.append(check)
    if rulebook.real_estate:
        outcome.figures["real_estate"], check = real_estate(terms, figures.tally, rulebook.real_estate)
        outcome.checks.append(check)
    outcome.assumptions += _assumed(terms, form, rulebook.capital_ratio, rulebook.real_estate)
    return outcome


def _assumed(terms: Terms, *provisions: Provision | None) -> Iterator[Assumption]:
    for one in provisions:
        if one and one.basis == "assumption":
            citation = terms.rulebook.citation(one)
            yield Assumption(id=one.id, origin="rulebook", says=one.says, because=one.because, citation=citation)
