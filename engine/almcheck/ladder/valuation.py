"""What a performing row counts for, where its rule takes off provisions or marks it to market."""

import numpy as np

from almcheck.ladder.group import Group
from almcheck.ladder.schedules import Paise
from almcheck.rulebook.rules import Rule


def less_provision(group: Group, rule: Rule) -> Paise:
    """A non-performing row is net already."""
    if not (rule.value.less_provision and group.performing):
        return group.net
    return group.net - np.minimum(np.abs(group.money("provision")), np.maximum(group.net, 0))


def worth(group: Group, rule: Rule) -> Paise:
    book = less_provision(group, rule)
    if not (rule.value.below_market and "market_value" in group.facts):
        return book
    return np.minimum(book, np.maximum(group.money("market_value"), 0))
