"""Compares the collateral of repos with the securities that are marked as encumbered, by level and by value."""

from collections import Counter

from almcheck.classify.facts import Fact, Facts
from almcheck.classify.possibilities import World, possibilities
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.tally import Figure, Tally
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.vocabulary import head_facts, unknown_if_blank


def unmarked_collateral(context: RunContext, tally: Tally) -> int:
    """In paise. A marked security covers any collateral, unless both levels are known and they differ."""
    rule = context.rulebook.repo_collateral
    if not rule or not any(tally.held(figure="given_in_repo")):
        return 0
    given = _by_level(context, tally, "given_in_repo", rule.level)
    marked = _by_level(context, tally, "marked_as_pledged", rule.level)
    short_by_level = sum(max(paise - marked[level], 0) for level, paise in given.items() if level is not None)
    return max(given.total() - marked.total(), short_by_level - marked[None], 0)


def _by_level(context: RunContext, tally: Tally, figure: Figure, name: str) -> Counter[Fact | None]:
    """None is for the rows whose blanks leave their level open."""
    rulebook, found = context.rulebook, Counter[Fact | None]()
    classes, open_to = {entry.id: entry for entry in rulebook.classes}, _answers_to_blanks(rulebook)

    def level(facts: Facts) -> Fact | None:
        whole = {**facts, **head_facts(rulebook.head[facts.word("head")])}
        ((_, worlds),) = possibilities(World(whole, open_to, classes, context.settings.as_of), [name], World.word)
        levels = {word for _, (word,) in worlds}
        return levels.pop() if len(levels) == 1 else None

    for facts, paise in tally.held(figure=figure):
        found[level(facts)] += paise
    return found


def _answers_to_blanks(rulebook: Rulebook) -> dict[str, tuple[str, ...]]:
    conditions = [when for entry in rulebook.classes for case in entry.cases for _, when in case.conditions()]
    return {name: words for name, words in unknown_if_blank(rulebook, conditions).items() if words}
