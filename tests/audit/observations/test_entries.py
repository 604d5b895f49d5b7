"""What the auditor writes: ratings, regrouping, their own observations, and responses."""

from datetime import date
from decimal import Decimal

import pytest

from almcheck.audit.observations.vouching import vouching_observations
from almcheck.model.refusal import Refusal
from almcheck.model.results.base import Account
from almcheck.model.results.sample import Sample, Vouched
from audited import FORTNIGHT, MONTH, WEEK, audited, book, by_id, holding, rows
from lender import run_file

MINUTES = {"id": "minutes", "title": "ALCO did not meet in August", "rating": "Medium", "condition": "One.\n\nTwo."}


def test_an_entry_rates_retitles_and_regroups_and_the_auditors_own_is_added(tmp_path):
    own = MINUTES | {"effect": "1,35,000.50", "criteria": "Monthly.", "paragraph": "Charter, 4"}
    put = {"id": "put", "checks": [WEEK, "lcr"], "title": "A put option was overlooked", "rating": "low"}
    responses = {
        "minutes": {"response": "It will meet.", "owner": "Secretary", "due": "2026-11-30"},
        "put": {"response": "A line was drawn."},
        MONTH: {"response": "As for the week."},
    }
    file = audited(tmp_path, own, put, {"id": "cumulative_mismatch", "rating": "medium"}, responses=responses)
    found = by_id(file)
    assert (found["put"].title, found["put"].rating) == ("A put option was overlooked", "low")
    assert found["put"].checks == [WEEK, f"board.{WEEK}"]
    assert "1 test that did not arise" in found["put"].condition[-1]
    assert found["cumulative_mismatch"].checks == [FORTNIGHT, MONTH, "board.cumulative_mismatch.3m"]
    assert [answer.response for answer in found["cumulative_mismatch"].responses] == ["As for the week."]
    assert [answer.response for answer in found["put"].responses] == ["A line was drawn."]
    minutes = found["minutes"]
    assert (minutes.raised_by, minutes.rating, minutes.proposed_rating) == ("auditor", "medium", None)
    assert (minutes.condition, minutes.effect) == (["One.", "Two."], Decimal("135000.50"))
    assert (minutes.criteria[0].citation, minutes.responses[0].due) == ("Charter, 4", date(2026, 11, 30))
    assert minutes.number == len(found)
    assert "data.stray_responses" not in [check.id for check in file.results.checks]


def test_an_entry_whose_checks_now_pass_is_reported(tmp_path):
    titled = {"id": "put", "checks": [WEEK], "title": "A put option was overlooked", "rating": "high"}
    file = audited(tmp_path, titled, {"id": "rest", "checks": [MONTH], "rating": "high"}, positions=rows(put=""))
    assert "which pass on this date: cumulative mismatch up to 7 days" in by_id(file)["put"].condition[0]
    (notice,) = file.notices
    assert "Cumulative mismatch up to 1 month" in notice


@pytest.mark.parametrize(
    ("entries", "key", "remedy"),
    [
        ([{"id": "a", "checks": ["cumulative_mismatch.14days"]}], "0.checks.0", f"The nearest is {FORTNIGHT}."),
        ([{"id": "a", "checks": [WEEK, "nsfr"]}], "0.checks.1", "The nearest is"),
        ([{"id": "a", "checks": ["board.mismatch.9m"]}], "0.checks.0", "The nearest is"),
        ([{"id": "cumulative_mismach", "rating": "low"}], "0.id", "The nearest is cumulative_mismatch"),
        ([MINUTES, MINUTES], "1.id", "Rename"),
        ([{"id": "a", "checks": [WEEK]}, {"id": "b", "checks": [WEEK]}], "1.checks.0", "one observation"),
        ([MINUTES | {"rating": "hihg"}], "0.rating", "high"),
        ([MINUTES | {"effect": "a lot"}], "0.effect", "figures"),
        ([MINUTES | {"owner": "CFO"}], "0.response", "Write one"),
    ],
)
def test_a_slip_is_refused_at_its_line(tmp_path, entries, key, remedy):
    with pytest.raises(Refusal) as refused:
        audited(tmp_path, *entries, positions=rows(put=""))
    (fault,) = refused.value.faults
    assert (fault.file, fault.key) == ("observations.yaml", f"observations.{key}")
    assert fault.line
    assert remedy in fault.remedy


def test_check_flags_a_response_that_answers_nothing_and_no_other(tmp_path):
    answer = {"response": "Noted."}
    kept = dict.fromkeys([WEEK, "lcr", "board.mismatch.1y", "data.trial_balance", "cumulative_mismatch"], answer)
    flag = run_file(book(tmp_path, responses=kept | {"minutes": answer})).check("data.stray_responses")
    assert flag.status == "flag"
    assert flag.message.startswith("A response is given under “minutes”,")


def test_the_auditor_cannot_close_what_still_fails(tmp_path):
    file = audited(tmp_path, {"id": "cumulative_mismatch", "closed": "Cured in October."})
    assert not holding(file, WEEK).closed
    assert "stays open" in file.notices[0]


def test_exceptions_in_vouching_are_grouped_by_what_did_not_agree():
    def vouched(number, outcome, *exceptions):
        account = Account(id=f"L{number}", file="loans.csv", row=number, amount=Decimal(100 * number))
        return Vouched(account=account, head="Loans", reasons=[], outcome=outcome, exceptions=list(exceptions))

    accounts = [
        vouched(1, "exception", "the dates"),
        vouched(2, "exception", "the dates", "the amount"),
        vouched(3, "agreed"),
        vouched(4, "not_vouched"),
    ]
    sample = Sample(method="", size=4, seed=1, population_accounts=9, population_amount=9, accounts=accounts)
    dates, amount = vouching_observations([sample, sample])
    assert (dates.effect, [account.id for account in dates.accounts]) == (None, ["L1", "L2"])
    assert (amount.id, amount.effect) == ("vouching.the_amount", None)
    assert dates.condition[0].startswith("Of 3 accounts vouched, 2 differ from their documents in the dates.")
