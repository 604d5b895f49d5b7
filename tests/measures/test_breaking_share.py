import random
from functools import cache

import numpy as np
import pytest

from almcheck.measures.breaking_share import WHOLE, Trial, first_failure

SHARES = np.arange(WHOLE + 1)


def searched(spare, stretches=1, *, shown=True):
    """The share that is found, and the number of trials."""

    @cache
    def trying(share):
        return Trial("pass" if spare[share] >= 0 else "breach", np.array([spare[share]]) if shown else None)

    return first_failure(trying, stretches), trying.cache_info().currsize


def by_trying_every_share(spare):
    return next((share for share in range(WHOLE + 1) if spare[share] < 0), None)


def test_a_straight_line_takes_two_trials_beside_its_ends():
    assert searched(1e9 - 3e5 * SHARES) == (3334, 4)


def test_a_limit_with_no_figure_is_found_by_halving():
    assert searched(1e9 - 3e5 * SHARES, shown=False)[0] == 3334


@pytest.mark.parametrize("seed", range(150))
def test_a_line_that_bends_one_way_gives_its_first_failure_though_it_may_pass_again(seed):
    chance = random.Random(seed)
    slopes = sorted((chance.uniform(-1e6, 1e6) for _ in range(4)), reverse=seed % 3 == 0)
    bends = [0, *sorted(chance.sample(range(1, WHOLE), 3)), WHOLE]
    heights = np.cumsum([chance.uniform(0, 2e9), *(np.diff(bends) * slopes)])
    spare = np.interp(SHARES, bends, heights)
    assert searched(spare)[0] == by_trying_every_share(spare)


def test_a_narrow_dip_between_two_bends_is_found():
    spare = np.interp(SHARES, [0, 3000, 3400, WHOLE], [5e8, 6e8, -1e6, 9e8])
    assert searched(spare, stretches=4)[0] == by_trying_every_share(spare) == 3400
