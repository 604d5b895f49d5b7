"""Two flags on a policy as a whole: that its duties are not all met, and that a limit is too wide to bind."""

from collections.abc import Iterator

from almcheck.checks.board_figures import LimitedFigure, limited_figures
from almcheck.checks.verdicts import Question
from almcheck.ladder.run_context import RunContext
from almcheck.measures.figures import Figures
from almcheck.model.messages import Message, Plural, RulebookWords, joined, lower_first, sentences
from almcheck.model.results.base import Check, rupees
from almcheck.model.results.checklist import Checklist, DutyRow

_NAMED_IN_A_SENTENCE = 5


def limits_bind(context: RunContext, figures: Figures, question: Question) -> Iterator[Check]:
    """A policy that sets no limit has no such check."""
    rulebook = context.rulebook
    limits = limited_figures(rulebook, context.policy, context.settings.as_of)
    given = [limit for limit in limits if limit.board is not None]
    wide = [limit for limit in given if limit.too_wide_by(rulebook) or _is_beyond_the_book(limit, figures)]
    if not wide:
        if given:
            yield question.answer("pass", Message("No limit of the Board's is so wide that it could hardly be broken."))
        return
    named = [
        Message("{figure} ({limit})", figure=lower_first(limit.label), limit=lower_first(limit.board_in_words or ""))
        for limit in wide
    ]
    message = Plural(
        "{count} limit of the Board's is too wide to bind: {limits}.",
        "{count} limits of the Board's are too wide to bind: {limits}.",
        len(wide),
        limits=_some_of(named),
    )
    entries = filter(None, (limit.too_wide_by(rulebook) for limit in wide))
    reasons = dict.fromkeys(RulebookWords(entry.says) for entry in entries)
    yield question.answer("flag", message, working=[*reasons, *(named if len(named) > _NAMED_IN_A_SENTENCE else ())])


def _is_beyond_the_book(limit: LimitedFigure, figures: Figures) -> bool:
    """For a limit in rupees: a ceiling as large as the whole balance sheet."""
    if limit.kind != "money" or limit.bound != "at_most" or limit.board is None or not figures.total_assets:
        return False
    return limit.board >= rupees(figures.total_assets)


def duties_met(checklist: Checklist, question: Question) -> Iterator[Check]:
    """An optional duty, and one that does not bind the lender, is not held against it. Without duties, no check."""
    binding = [duty for duty in checklist.duties if duty.standing != "not_applicable" and not duty.optional]
    if findings := list(_shortcomings(binding)):
        yield question.answer("flag", sentences(*findings))
    elif binding:
        yield question.answer(
            "pass", Message("A person has found the policy to meet every duty that binds the lender.")
        )


def _shortcomings(duties: list[DutyRow]) -> Iterator[str]:
    def titles(*standings: str) -> list[str]:
        return [lower_first(duty.title) for duty in duties if duty.standing in standings]

    if not_met := titles("not_met"):
        yield Plural(
            "{count} duty is not met: {duties}.",
            "{count} duties are not met: {duties}.",
            len(not_met),
            duties=_some_of(not_met),
        )
    if partly_met := titles("partly_met"):
        yield Plural(
            "{count} duty is met only in part: {duties}.",
            "{count} duties are met only in part: {duties}.",
            len(partly_met),
            duties=_some_of(partly_met),
        )
    if not_found := titles("not_found"):
        yield Plural(
            "The written policy has no passage that could be found for {count} duty: {duties}.",
            "The written policy has no passage that could be found for {count} duties: {duties}.",
            len(not_found),
            duties=_some_of(not_found),
        )
    if unexamined := titles("proposed", "not_read"):
        yield Plural(
            "The written policy has not been compared with {count} duty, so no assurance is given on it.",
            "The written policy has not been compared with {count} duties, so no assurance is given on them.",
            len(unexamined),
        )


def _some_of(names: list[Message] | list[str]) -> str:
    """With semicolons, since a name may have commas of its own."""
    named: list[str] = [*names[:_NAMED_IN_A_SENTENCE]]
    if rest := len(names) - len(named):
        named.append(Message("and {number} more", number=rest))
    return joined(named, "; ")
