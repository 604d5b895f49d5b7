"""Compares the collateral of repos with the securities that are marked as encumbered, by level and by value."""

from collections import Counter

from almcheck.classify.facts import Fact, Facts
from almcheck.classify.possibilities import World, possibilities
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.tally import Figure, Tally
from almcheck.rulebook.vocabulary import head_facts


def unmarked_collateral(context: RunContext, tally: Tally) -> int:
    """The paise of collateral given in repos that no security marked as encumbered covers.

    A marked security covers any collateral, unless the levels of both as liquid assets are known and differ.
    """
    rule = context.rulebook.repo_collateral
    if not rule or not any(tally.held(figure="given_in_repo")):
        return 0
    given = _by_level(context, tally, "given_in_repo", rule.level)
    marked = _by_level(context, tally, "marked_as_pledged", rule.level)
    short_by_level = sum(max(paise - marked[level], 0) for level, paise in given.items() if level is not None)
    return max(given.total() - marked.total(), short_by_level - marked[None], 0)


def _by_level(context: RunContext, tally: Tally, figure: Figure, level_class: str) -> Counter[Fact | None]:
    """Adds a figure up by the rulebook's class for levels. None stands for rows whose blanks leave their level open."""
    rulebook = context.rulebook
    classes = {entry.id: entry for entry in rulebook.classes}
    answers = context.answers_to_blanks

    def level_of(facts: Facts) -> Fact | None:
        all_facts = {**facts, **head_facts(rulebook.head[facts.word("head")])}
        world = World(all_facts, answers, classes, context.settings.as_of)
        ((_, outcomes),) = possibilities(world, [level_class], World.word)
        levels = {level for _, (level,) in outcomes}
        return levels.pop() if len(levels) == 1 else None

    totals = Counter[Fact | None]()
    for facts, paise in tally.held(figure=figure):
        totals[level_of(facts)] += paise
    return totals
