"""What a row counts for, where its rule takes off provisions or marks it down to market.

An investment of Rs 100, with a provision of Rs 5 and a market value of Rs 90, is worth Rs 90 under a rule that does
both. `treatments` scales its pieces to that.
"""

import numpy as np

from almcheck.ladder.group import Group
from almcheck.ladder.schedules import Paise
from almcheck.rulebook.rules import Rule


def less_provision(group: Group, rule: Rule) -> Paise:
    """The amount less the provision, if the rule asks for that. A non-performing row is net of it already."""
    if not (rule.value.less_provision and group.performing):
        return group.net
    return group.net - np.minimum(np.abs(group.money("provision")), np.maximum(group.net, 0))


def worth(group: Group, rule: Rule) -> Paise:
    """The lower of `less_provision` and the market value, if the rule asks for that."""
    book = less_provision(group, rule)
    if not (rule.value.below_market and "market_value" in group.facts):
        return book
    return np.minimum(book, np.maximum(group.money("market_value"), 0))
