"""A new policy or a new return does not hide what the last audit found."""

from datetime import date

import pytest

from almcheck.audit.observations.follow_up import standing_of
from almcheck.audit.observations.record import as_content, record_of
from almcheck.model.results.audit import Found, RecordedObservation
from almcheck.report.audit.parts.draft import left_to_write
from almcheck.report.audit.parts.limits import limits
from almcheck.report.audit.parts.policy import policy_in_brief
from almcheck.report.audit.parts.summary import summary
from almcheck.report.audit.room import fits_one_page
from audited import audited, by_id, holding, rows

SEPTEMBER = date(2026, 9, 30)
RATIO = "commercial_paper_to_total_assets"
PAPER = f"stock_ratio.{RATIO}"
BOARDS = f"board.{PAPER}"
WRITTEN = [
    {"id": PAPER, "title": "Too much paper", "rating": "high"},
    {"id": "missing.trading_book", "cause": "Nobody asked."},
]
ANSWERS = {BOARDS: {"response": "It will be repaid."}}


def paper_limit(per_cent):
    return {"limits": {"stock_ratios": {RATIO: per_cent}}}


def recorded(file, folder):
    (folder / "audit.json").write_bytes(as_content(record_of(file, {})))
    return folder / "audit.json"


@pytest.fixture(scope="module")
def september(tmp_path_factory):
    folder = tmp_path_factory.mktemp("september")
    return recorded(audited(folder, *WRITTEN, policy=paper_limit(5), responses=ANSWERS), folder)


def later(folder, previous, policy, entries=WRITTEN, as_of=date(2026, 10, 31)):
    positions = rows(put="")
    positions[3]["maturity_date"] = "2027-06-30"
    return audited(
        folder, *entries, previous=previous, positions=positions, policy=policy, responses=ANSWERS, as_of=as_of
    )


def breach_in(file):
    return next(old for old in file.earlier if old.id == PAPER)


def test_the_summary_and_the_table_say_that_a_limit_is_met_only_as_loosened(tmp_path, september):
    file = later(tmp_path, september, paper_limit(15))
    said = "is met, at 10%, only because it was loosened from 5% to 15% after 30 September 2026."
    blocks, _ = summary(file, str)
    assert said in repr(blocks)
    assert fits_one_page(blocks)
    table = repr(list(limits(file)))
    assert said in table
    assert "Met only as loosened" in table


@pytest.mark.parametrize("listed", [[], [BOARDS]])
def test_an_unconfirmed_limit_does_not_take_the_place_of_its_earlier_breach(tmp_path, september, listed):
    (tmp_path / "policy.txt").write_text("Paper is limited.")
    proposed = {"document": "policy.txt", "proposed": {f"limits.stock_ratios.{RATIO}": {"words": "Paper is limited."}}}
    entries = [WRITTEN[0] | {"checks": listed}, WRITTEN[1]]
    file = later(tmp_path, september, paper_limit(15) | {"written": proposed}, entries)
    untested = holding(file, BOARDS)
    assert (untested.id, untested.rating, untested.responses) == ("missing.policy", None, [])
    assert "a confirmation of what was read from the written policy" in untested.recommendation
    assert by_id(file)["missing.trading_book"].cause == "Nobody asked."
    old = breach_in(file)
    assert (old.status, old.now_number, "until a person confirms" in old.says) == ("open", None, True)
    november = later(tmp_path / "next", recorded(file, tmp_path), paper_limit(15), as_of=date(2026, 11, 30))
    assert (breach_in(november).title, list(breach_in(november).met_by_loosening)) == ("Too much paper", [BOARDS])


def test_a_limit_that_is_no_longer_set_is_said_to_be(tmp_path, september):
    old = breach_in(later(tmp_path, september, {}))
    assert (old.status, "no longer sets 1 limit" in old.says) == ("open", True)


def test_a_wrong_return_stays_open_though_the_next_agrees(tmp_path):
    results = audited(tmp_path).results
    name = "reconciliation.structural_liquidity"
    agrees = {"id": name, "subject": "filed_return", "status": "pass", "nothing_to_test": False}
    results.checks = [results.checks[0].model_copy(update=agrees)]
    old = RecordedObservation(
        number=1, id=name, title="Wrong", first_raised=SEPTEMBER, checks=[name], found=Found(as_of=SEPTEMBER)
    )
    status, says = standing_of(old, None, results, [])
    assert (status, says.startswith("The return for this date agrees")) == ("open", True)


def test_a_denied_duty_is_named_and_a_proposed_one_keeps_the_report_a_draft(tmp_path):
    duties = {
        "stress_framework": {"note": "It does not carry out stress tests.", "passages": [{"words": "Stress."}]},
    }
    file = audited(tmp_path, policy={"duties": duties})
    assert any("does not carry out stress tests" in said for said in holding(file, "policy.duties").condition)
    assert "a confirmed finding on 1 duty of the written policy" in left_to_write(file)
    assert "of them optional)" in policy_in_brief(file.results)
