"""Moves the figures that the company gives, such as its capital, as the rulebook's `deal_effects` say."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from decimal import Decimal

from almcheck.intake.settings import RUPEES_IN, Settings
from almcheck.ladder.run_context import RunContext
from almcheck.model.messages import Message, RulebookWords
from almcheck.model.refusal import Refusal
from almcheck.model.results.base import rupees
from almcheck.model.trial import CompanyFigure, OpenFact
from almcheck.model.wording import in_rupees
from almcheck.rulebook.deal_effects import DealEffect, Movement
from almcheck.rulebook.inputs import inputs_by_name
from almcheck.rulebook.model import Rulebook
from almcheck.workflows.deals import CHANGES, Deal, Entry, Posting, deal_fault

_COMPANY = "company."


def figures_after(context: RunContext, deals: Sequence[Deal], entries: Sequence[Entry]) -> list[CompanyFigure]:
    """Every amount that the company gave, whether it moves or not, and any other figure that lapses."""
    rulebook = context.rulebook
    postings = [list(_postings(rulebook, deal, entry)) for deal, entry in zip(deals, entries, strict=True)]
    effects = {key: effect for effect in rulebook.deal_effects for key in effect.figures}
    figures = {}
    for key, declared in dict(inputs_by_name(rulebook.inputs).values()).items():
        given = context.settings.figure(key)
        if given is None or not (declared.kind == "money" or key in effects):
            continue
        is_money = declared.kind == "money"
        before = given * RUPEES_IN[context.settings.unit] if is_money else given
        figure = CompanyFigure(key, before, before, is_money=is_money)
        if effect := effects.get(key):
            figure = _with_reason(rulebook, _moved(rulebook, figure, effect, deals, postings), effect)
        _refuse_if_too_low(figure, declared.at_least, deals)
        figures[key] = figure

    moved = {key for key, figure in figures.items() if figure.after != figure.before}
    lapsed = {key for key, effect in effects.items() if moved.intersection(effect.lapses_with)}
    return [replace(figure, after=None) if key in lapsed else figure for key, figure in figures.items()]


def settings_with(settings: Settings, figures: Sequence[CompanyFigure]) -> Settings:
    """A figure that the deals leave unknown is taken as not given, so no limit can pass on its old value."""
    changed = {
        figure.key: None if figure.after is None else figure.after / RUPEES_IN[settings.unit]
        for figure in figures
        if figure.after != figure.before
    }
    of_company = {key.removeprefix(_COMPANY): value for key, value in changed.items() if key.startswith(_COMPANY)}
    others = {key: value for key, value in changed.items() if not key.startswith(_COMPANY)}
    return settings.model_copy(update={**others, "company": settings.company.model_copy(update=of_company)})


def _postings(rulebook: Rulebook, deal: Deal, entry: Entry) -> Iterator[Posting]:
    yield entry.own
    yield Posting(deal.paid_through(rulebook.head_roles), entry.cash)
    yield Posting(rulebook.head_roles.reserves, entry.gain)


def _moved(
    rulebook: Rulebook, figure: CompanyFigure, effect: DealEffect, deals: Sequence[Deal], postings: list[list[Posting]]
) -> CompanyFigure:
    after = figure.before
    open_facts = []
    for index, deal in enumerate(deals):
        moves = [(_how_it_moves(rulebook, effect, posting), posting.paise) for posting in postings[index]]
        after += rupees(sum(paise for how, paise in moves if how == "alike"))
        after -= rupees(sum(paise for how, paise in moves if how == "opposite"))
        if figure.key in deal.changes:
            after += deal.changes[figure.key]
        elif any(how == "asked" for how, _ in moves):
            open_facts.append(OpenFact(index, f"{CHANGES}.{figure.key}"))
    return replace(figure, after=None if open_facts else after, open_facts=tuple(open_facts))


def _how_it_moves(rulebook: Rulebook, effect: DealEffect, posting: Posting) -> str:
    if not posting.paise:
        return "not"
    return next((movement.moves for movement in effect.movements if _fits(rulebook, movement, posting)), "not")


def _fits(rulebook: Rulebook, movement: Movement, posting: Posting) -> bool:
    return (
        (not movement.heads or posting.head in movement.heads)
        and movement.side in (None, rulebook.head[posting.head].side)
        and movement.dated in (None, posting.is_dated)
        and movement.only_on in (None, "rise" if posting.paise > 0 else "fall")
    )


def _with_reason(rulebook: Rulebook, figure: CompanyFigure, effect: DealEffect) -> CompanyFigure:
    is_assumed = effect.basis == "assumption"
    return replace(figure, says=RulebookWords(effect.says), citation=rulebook.citation(effect), is_assumed=is_assumed)


def _refuse_if_too_low(figure: CompanyFigure, least: Decimal | None, deals: Sequence[Deal]) -> None:
    """The fault is laid on the last deal that gives a change in the figure."""
    giving = [index for index, deal in enumerate(deals) if figure.key in deal.changes]
    if giving and least is not None and figure.after is not None and figure.after < least:
        problem = Message("this would leave {amount}, which cannot be", amount=in_rupees(figure.after))
        raise Refusal(deal_fault(giving[-1], f"{CHANGES}.{figure.key}", problem, Message("Correct it.")))
