"""What a rulebook asks for beyond its two main statements and their limits. `asset_liability` calls it.

That is: governance, the rulebook's scope, the worksheets, the maturity pattern and the dynamic statement.
"""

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
from almcheck.measures.applicability import applicability, returns_due
from almcheck.measures.derived_statements import dynamic_liquidity, maturity_pattern
from almcheck.measures.figures import Figures
from almcheck.measures.worksheets.filler import Filler
from almcheck.measures.worksheets.portions import in_portions, shock_losses
from almcheck.measures.worksheets.released_keys import released_figures
from almcheck.model.messages import Message, RulebookWords, Setting
from almcheck.model.results.basis import Assumption
from almcheck.model.results.returns import Unprepared
from almcheck.rulebook.disclosures import DynamicLiquidity
from almcheck.rulebook.provision import Provision
from almcheck.rulebook.vocabulary import worksheet_conditions
from almcheck.rulebook.worksheets import Worksheet
from almcheck.workflows.rulebook_info import assumptions_among
from almcheck.workflows.settings_fit import unused_key_fault


def further_returns(book: Book, context: RunContext, figures: Figures) -> Outcome:
    """Faults in the projections are left in `book.faults`, and then nothing is worked out."""
    rulebook = context.rulebook
    projections = _read_projections(book, context)
    if book.faults:
        return Outcome()
    outcome = Outcome(list(governance_checks(context, figures)), {"returns": list(returns_due(context, figures))})
    if rulebook.scope:
        outcome.checks.append(scope_check(context, figures, rulebook.scope))
    outcome.checks += reserved_checks(context, figures)
    if context.settings.policy:
        flags = [flag for flag in rulebook.policy_flags if rulebook.duties or flag.examines != "duties"]
        outcome.assumptions += assumptions_among(rulebook, *rulebook.governance, *flags)
    outcome += _worksheets(context, figures)
    if not _has_positions(figures):
        return outcome
    outcome.checks += open_question_checks(context, figures)
    outcome.checks += statutory_holding_checks(context, figures)
    outcome.checks += unapplied_checks(context, figures)
    if form := rulebook.maturity_pattern:
        outcome.figures["maturity_pattern"] = maturity_pattern(context, figures.tally, form)
        outcome.assumptions += assumptions_among(rulebook, form)
    return outcome + _dynamic_statement(context, figures, projections)


def _has_positions(figures: Figures) -> bool:
    """Figures that come from filed returns alone have no total assets."""
    return figures.total_assets is not None


def _read_projections(book: Book, context: RunContext) -> list[Projection] | None:
    """None if there are none, or if they have a fault."""
    settings = context.settings
    if not settings.projections:
        return None
    form = context.rulebook.dynamic_liquidity
    if not form:
        book.faults.add(unused_key_fault(book, context.rulebook, "projections", Message("Remove it.")))
    elif not settings.positions:
        remedy = Message("Add {setting}, whose own flows they are added to.", setting=Setting("positions", "positions"))
        book.faults.add(book.document.fault(("projections",), Message("cannot be used alone"), remedy))
    else:
        with gathered(book.faults):
            return read_projections(book.reader, settings.projections, list(form.items), context.as_of)
    return None


def _worksheets(context: RunContext, figures: Figures) -> Outcome:
    """Without positions, only those that alm.yaml asks for by name are filled."""
    filler = Filler(context, figures)
    sheets = [
        sheet for sheet in filler.worksheets if _has_positions(figures) or sheet.prepared_as in context.settings.prepare
    ]
    filled_sheets = [filler.fill(sheet) for sheet in sheets]
    # A worksheet may be given again in portions, such as one for each currency.
    by_id = {portion.id: portion for filled in filled_sheets for portion in in_portions(filler, filled)}
    unprepared = [
        _unprepared(context, sheet, Setting("prepare", f"prepare: [{sheet.prepared_as}]"))
        for sheet in context.rulebook.worksheets
        if sheet not in context.worksheets and applicability(context, figures, sheet).applies is not False
    ]
    checks = [disclosure_check(context, filled) for filled in filled_sheets if filled.sheet.disclosure]
    fields = {"worksheets": by_id, "unprepared": unprepared, "irrbb": shock_losses(filler)}
    return Outcome(
        checks=checks,
        figures=fields | released_figures(context, by_id),
        assumptions=_assumptions_of(context, [filled.sheet for filled in filled_sheets]),
    )


def _assumptions_of(context: RunContext, sheets: list[Worksheet]) -> list[Assumption]:
    """Those in the worksheets, in the rate shocks if they were run, and in the classes that the worksheets test."""
    rulebook = context.rulebook
    provisions: list[Provision] = [provision for sheet in sheets for provision in sheet.cited_parts()]
    if rulebook.rate_shocks and rulebook.rate_shocks.view in context.ladders:
        provisions.append(rulebook.rate_shocks)
    tested_facts = {fact for when in worksheet_conditions(rulebook, sheets) for fact in when}
    tested_classes = [classes for classes in rulebook.classes if classes.id in tested_facts]
    provisions += tested_classes
    provisions += [classes.citing(case) for classes in tested_classes for case in classes.cases]
    return assumptions_among(rulebook, *provisions)


def _dynamic_statement(context: RunContext, figures: Figures, projections: list[Projection] | None) -> Outcome:
    form = context.rulebook.dynamic_liquidity
    if not form:
        return Outcome()
    if projections is None:
        return Outcome(figures={"unprepared": [_unprepared(context, form, Setting("projections", "projections"))]})
    statement = dynamic_liquidity(context, figures.tally, form, projections)
    return Outcome(
        checks=[outlook_check(statement)],
        figures={"dynamic_liquidity": statement},
        assumptions=assumptions_among(context.rulebook, form),
    )


def _unprepared(context: RunContext, form: Worksheet | DynamicLiquidity, missing: Setting) -> Unprepared:
    citation = context.rulebook.citation(form)
    return Unprepared(id=form.id, title=RulebookWords(form.title), citation=citation, missing=[missing])
