"""No code reads a message's wording: with every message reworded, all that a user can act on stays the same."""

import json
import re
import subprocess
import sys
from pathlib import Path

SCRIPT = Path(__file__).with_name("reworded.py")


def seen(scratch, *more):
    done = subprocess.run([sys.executable, SCRIPT, scratch, *more], capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout)


def places(found):
    """Where its links lead, less the period and the token that every link carries."""
    return [re.sub(r"\?[^#]*", "", link) for link in found["links"]]


def leads_to(found, address):
    return any(address in (place, place.partition("#")[0]) for place in places(found))


def test_rewording_every_message_breaks_no_link_filter_or_amount(tmp_path):
    plain = seen(tmp_path / "plain")
    reworded = seen(tmp_path / "reworded", "reworded")

    for book in ("demo/bank", "demo/hfc", "capital", "lender"):
        assert plain[book].pop("a message") != reworded[book].pop("a message")
    for case in plain:
        for what in plain[case]:
            assert reworded[case][what] == plain[case][what], (case, what)

    # The links that are compared are the right ones.
    assert leads_to(reworded["no exchange rate"], "/figures#alm:fx.USD")
    assert "alm:fx.USD" in reworded["no exchange rate"]["questions"]
    assert leads_to(reworded["no reset date"], "/figures#policy:repricing_lag.term_borrowings")
    assert leads_to(reworded["verdict"], "/figures#alm:net_interest_income")
    assert leads_to(reworded["a bad date"], "/columns/2")
    # One link to the heads is in the list of steps, and the other is the remedy.
    for case in ("a code with no head", "a head with no accounts"):
        assert places(reworded[case]).count("/heads") == 2
    # Each is also marked on the tab of its own table, and on no other.
    assert reworded["a code with no head"]["errors"][:2] == [1, 0]
    assert [bool(count) for count in reworded["a bad date"]["errors"][:2]] == [False, True]
