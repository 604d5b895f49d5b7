"""The parts of an audit file agree with one another, and the demo's is ready to sign."""

import csv
import re
from io import BytesIO

import openpyxl
import pytest
from typer.testing import CliRunner

from almcheck.audit.file import audit_file
from almcheck.cli.main import app
from almcheck.model.resources import DEMO
from almcheck.model.results.twin_limits import is_twin
from almcheck.report.audit.working_papers.workbook import to_working_papers
from almcheck.report.presentation import Look
from audited import MONTH, POLICY, WEEK, audited, by_id
from report.audit.audit_files import made, text_in_word, word_file
from report.audit.test_report_content import said, section, summary_of


@pytest.fixture(scope="module")
def demo():
    return audit_file(DEMO / "hfc" / "alm.yaml")


@pytest.fixture(scope="module")
def demo_text(demo):
    return said(demo).replace("\xa0", " ")


@pytest.fixture(scope="module")
def put(tmp_path_factory):
    """Its Board repeats the regulator's limit for 7 days. It takes no deposits, and gives no figures of capital."""
    return audited(
        tmp_path_factory.mktemp("put"),
        {"id": "cumulative_mismatch", "rating": "high", "response": "Agreed."},
        responses={MONTH: {"response": "A line is sought."}},
        policy={"limits": POLICY["limits"] | {"stock_ratios": {"long_term_assets_to_total_assets": 50}}},
        company={"total_assets": 1000, "deposit_taking": False, "housing_finance_company": True},
        prepare=["hfc_limits", "disclosures", "returns"],
    )


@pytest.fixture(scope="module")
def put_text(put):
    return said(put)


@pytest.fixture(scope="module")
def put_papers(put):
    workbook = openpyxl.load_workbook(BytesIO(to_working_papers(put, Look())), read_only=True)
    return {sheet.title: [str(cell) for line in sheet.values for cell in line if cell] for sheet in workbook}


def test_a_board_limit_equal_to_the_regulators_is_counted_once_everywhere(put, put_text):
    # Four for the put, and the stock ratio.
    assert "5 were in breach" in summary_of(put_text)
    assert "the two are counted as one" in summary_of(put_text)
    assert "Observation 1: 4 limits are in breach" in put_text
    limits = section(put_text, "5. The limits", "6. The written policy").splitlines()
    assert (limits.count("Breach"), limits.count("Obs. 1"), limits.count("The Board's limit is the same.")) == (5, 4, 1)
    assert put.results.check(f"board.{WEEK}").status == "breach"


def test_a_breach_of_the_boards_limit_is_not_hidden_behind_a_flag(put):
    board = put.results.check(f"board.{WEEK}")
    regulators = put.results.check(WEEK)
    assert is_twin(board, regulators)
    assert not is_twin(board, regulators.model_copy(update={"status": "flag"}))


def test_each_statement_claimed_is_on_the_paper_cited(put_text, put_papers):
    cells = section(put_text, "What was re-performed", "\nTest\n").splitlines()[4:]
    claimed = dict(zip(cells[::3], cells[2::3], strict=True))
    assert "Public disclosure of funding concentration" in claimed
    assert not {"Public deposits", "Liquidity coverage ratio"} & set(claimed)
    for title, paper in claimed.items():
        headings = [cell for name, sheet in put_papers.items() if name.startswith(paper) for cell in sheet[:3]]
        assert any(title in heading for heading in headings), title


def test_no_worksheet_is_labelled_with_a_key(put_papers):
    cells = [cell for name, sheet in put_papers.items() if name.startswith(("WP 3", "WP 4")) for cell in sheet]
    assert "The lender's own figure" in cells
    assert not [cell for cell in cells if re.search(r"company\.[a-z]|alm\.yaml", cell.lower())]


def test_each_of_several_responses_says_what_it_answers(put_text):
    assert "In answer to: The whole observation\nAgreed." in put_text
    assert "In answer to: Cumulative mismatch up to 1 month\nA line is sought." in put_text


def test_a_breach_is_numbered_before_a_flag_of_its_rating(put):
    medium = [observation for observation in put.observations if observation.proposed_rating == "medium"]
    assert len(medium) > 1
    assert medium[0].checks == ["board.stock_ratio.long_term_assets_to_total_assets"]


def test_the_observations_name_no_control_and_admit_no_neglect(put_text):
    observations = section(put_text, "3. Observations", "4. Observations of the last audit")
    assert not re.findall(r"\(“[^”]*: [^”]*”\)|Supply the “|Nobody has|falls short on the test", observations)
    assert "A limit of scope" in observations
    assert "with nothing to test" not in summary_of(put_text)


@pytest.mark.parametrize(
    ("opinion", "shown"),
    [
        ("The limits were kept.", "The limits were kept.\n"),
        (
            "It fell by Rs. 5 crore. " + "More follows " * 50,
            "It fell by Rs. 5 crore. The opinion continues in section 7",
        ),
        ("Subject to Rs. 5 crore, " + "and more " * 60, "It is in section 7.\n"),
    ],
)
def test_the_summary_gives_the_opinion_and_never_half_a_sentence(opinion, shown):
    assert f"The auditor's opinion. {shown}" in summary_of(
        text_in_word(word_file(made(engagement={"opinion": opinion})))
    )


def test_the_demo_is_ready_to_sign(demo, demo_text):
    assert not re.search(r"\[|draft|not given|No vouching", demo_text)
    assert all(raised.rating and raised.cause and raised.responses for raised in demo.observations)
    assert "Prepared by\nManager, Internal Audit" in demo_text
    assert "Approved by\nHead of Internal Audit" in demo_text
    assert "compared with past balances.\nWP 6" in demo_text


def test_an_accounts_balance_is_not_the_effect_of_its_exception(demo):
    exception = by_id(demo)["vouching.the_dates"]
    assert ([account.id for account in exception.accounts], exception.effect) == (["TL-13"], None)


def test_the_condition_states_each_difference_of_the_return(demo):
    differences = demo.results.reconciliations[0].differences
    condition = " ".join(by_id(demo)["reconciliation.structural_liquidity"].condition)
    assert len(differences) == 2
    assert all(difference.says in condition for difference in differences)


def test_the_demos_sample_can_be_drawn_again(demo, tmp_path):
    (sample,) = demo.samples
    again = tmp_path / "again.csv"
    options = ["--size", str(sample.size), "--seed", str(sample.seed), "--out", str(again)]
    assert CliRunner().invoke(app, ["sample", str(DEMO / "hfc" / "alm.yaml"), *options]).exit_code == 0
    drawn = [line["id"] for line in csv.DictReader(again.read_text(encoding="utf-8-sig").splitlines())]
    assert drawn == [vouched.account.id for vouched in sample.accounts]
    assert [vouched.outcome for vouched in sample.accounts].count("agreed") == len(drawn) - 1
