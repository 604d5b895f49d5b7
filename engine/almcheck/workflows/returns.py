"""What a rulebook asks for beyond its two statements and their limits."""

from collections.abc import Iterator

from almcheck.checks.disclosures import disclosure_check
from almcheck.checks.dynamic_liquidity import outlook_check
from almcheck.checks.governance import governance_checks, unapplied_checks
from almcheck.checks.outcome import Outcome
from almcheck.checks.scope import reserved_checks, scope_check, statutory_holding_checks
from almcheck.checks.undecided import open_question_checks
from almcheck.intake.book import Book
from almcheck.intake.projections import Projection, read_projections
from almcheck.ladder.reading import gathered
from almcheck.ladder.run_context import RunContext
from almcheck.measures import basis
from almcheck.measures.applicability import applicability, returns_due
from almcheck.measures.derived_statements import dynamic_liquidity, maturity_pattern
from almcheck.measures.figures import Figures
from almcheck.measures.worksheets.filler import Filler
from almcheck.measures.worksheets.portions import in_portions, shock_losses
from almcheck.measures.worksheets.released_keys import released_figures
from almcheck.model.results.basis import Assumption
from almcheck.model.results.returns import Unprepared
from almcheck.rulebook.provision import Provision
from almcheck.rulebook.vocabulary import worksheet_conditions


def further_returns(book: Book, context: RunContext, figures: Figures) -> Outcome:
    """Without positions, `figures.total_assets` is None. Faults in further files are left in `book.faults`."""
    rulebook, projections = context.rulebook, _further_input(book, context)
    if book.faults:
        return Outcome()
    outcome = Outcome(list(governance_checks(context, figures)), {"returns": list(returns_due(context, figures))})
    if rulebook.scope:
        outcome.checks.append(scope_check(context, figures, rulebook.scope))
    outcome.checks += reserved_checks(context, figures)
    if context.settings.policy:
        outcome.assumptions += assumed(context, *rulebook.governance)
    outcome += _worksheets(context, figures)
    if figures.total_assets is None:
        return outcome
    outcome.checks += [*open_question_checks(context, figures), *statutory_holding_checks(context, figures)]
    outcome.checks += unapplied_checks(context, figures)
    if form := rulebook.maturity_pattern:
        outcome.figures["maturity_pattern"] = maturity_pattern(context, figures.tally, form)
        outcome.assumptions += assumed(context, form)
    return outcome + _dynamic(context, figures, projections)


def _further_input(book: Book, context: RunContext) -> list[Projection] | None:
    rulebook, settings = context.rulebook, context.settings
    if not settings.projections:
        return None
    if not (form := rulebook.dynamic_liquidity):
        book.faults.add(book.document.fault(("projections",), f"is not used by {rulebook.id}", "Remove it."))
    elif not settings.positions:
        remedy = "Add positions, whose own flows they are added to."
        book.faults.add(book.document.fault(("projections",), "cannot be used alone", remedy))
    else:
        with gathered(book.faults):
            return read_projections(book.reader, settings.projections, list(form.items), context.as_of)
    return None


def _worksheets(context: RunContext, figures: Figures) -> Outcome:
    """Without positions, only those that were asked for."""
    cite, has_book = context.rulebook.citation, figures.total_assets is not None
    filler, asked = Filler(context, figures), context.settings.prepare
    sheets = [filler.fill(one) for one in filler.worksheets if has_book or one.prepared_as in asked]
    found = {one.id: one for whole in sheets for one in in_portions(filler, whole)}
    unprepared = [
        Unprepared(id=one.id, title=one.title, citation=cite(one), missing=[f"prepare: [{one.prepared_as}]"])
        for one in context.rulebook.worksheets
        if one not in context.worksheets and applicability(context, figures, one).applies is not False
    ]
    own = [one.sheet for one in sheets]
    tested = {name for when in worksheet_conditions(context.rulebook, own) for name in when}
    classes = [one for one in context.rulebook.classes if one.id in tested]
    parts = [part for one in own for part in (one, *map(one.citing, (*one.lines, *one.limits)))]
    parts += [shocks] if (shocks := context.rulebook.rate_shocks) and shocks.view in context.ladders else []
    return Outcome(
        [disclosure_check(context, one) for one in sheets if one.sheet.disclosure],
        {"worksheets": found, "unprepared": unprepared, "irrbb": shock_losses(filler)}
        | released_figures(context, found),
        assumptions=[*assumed(context, *parts, *classes, *(one.citing(case) for one in classes for case in one.cases))],
    )


def _dynamic(context: RunContext, figures: Figures, projections: list[Projection] | None) -> Outcome:
    if not (form := context.rulebook.dynamic_liquidity):
        return Outcome()
    if projections is None:
        lacking = Unprepared(
            id=form.id, title=form.title, citation=context.rulebook.citation(form), missing=["projections"]
        )
        return Outcome(figures={"unprepared": [lacking]})
    statement = dynamic_liquidity(context, figures.tally, form, projections)
    return Outcome([outlook_check(statement)], {"dynamic_liquidity": statement}, assumptions=[*assumed(context, form)])


def assumed(context: RunContext, *provisions: Provision | None) -> Iterator[Assumption]:
    for one in provisions:
        if one and one.basis == "assumption":
            yield basis.assumed(context.rulebook, one)
