"""A folder that the page of release 0.2.0 (commit 693231e) worked in, for 30 June and then 30 September 2026.

Every fact that was entered must still be shown and used. A figure is fixed here only where it is one of those facts,
or a plain sum of them, so that a later release can correct how others are worked out.
"""

import html
import os
import re
from datetime import date
from pathlib import Path

import pytest

import almcheck
from almcheck.folder import runs
from almcheck.folder.deals import deals_of
from almcheck.folder.periods.earlier_runs import earlier_runs
from almcheck.folder.project import Folder
from almcheck.report.json_file import load_results
from almcheck.workflows.what_if import limits_after
from web.months import everything
from web.page import on_copy, words

STORED = Path(__file__).parent / "0.2.0" / "page"
JUNE, SEPTEMBER = date(2026, 6, 30), date(2026, 9, 30)
MISMATCH, PAPER = "board.cumulative_mismatch.1y", "board.stock_ratio.commercial_paper_to_total_assets"
HEADS = {
    "0:head:Term Loan": "term_borrowings",
    "0:head:NCD": "bonds",
    "0:head:CP": "commercial_paper",
    "0:secured_funding:Term Loan": "yes",
    "0:secured_funding:NCD": "yes",
    "0:secured_funding:CP": "no",
    "1:head:HL": "term_loans",
    "1:head:LAP": "term_loans",
    "1:head:XQ": "term_loans",
    "1:repayment:HL": "emi",
    "1:repayment:LAP": "emi",
    "1:repayment:XQ": "bullet",
    "1:housing:HL": "individual",
    "1:housing:LAP": "no",
    "1:housing:XQ": "other",
    "2:head:1101": "equity_capital",
    "2:head:1201": "reserves",
    "2:head:2101": "term_borrowings",
    "2:head:2102": "bonds",
    "2:head:2103": "commercial_paper",
    "2:head:2401": "loan_provisions",
    "2:head:2402": "provisions",
    "2:head:3101": "term_loans",
    "2:head:3102": "term_loans",
    "2:head:3201": "bank_current_accounts",
    "2:head:3301": "fixed_assets",
}
FIGURES = {
    "alm:company.total_assets": "8.5 crore",
    "alm:company.net_owned_fund": "2.6 crore",
    "alm:company.deposit_taking": "no",
    "alm:net_worth": "2.65 crore",
    "alm:net_interest_income": "32 lakh",
    "prepare": "hfc_limits",
    "policy:limits.cumulative_mismatch.1y": "15",
    "policy:limits.mismatch.1m": "10",
    "policy:limits.rate_gap.base": "total_assets",
    "policy:limits.rate_gap.max_pct.1y": "12.5",
    "policy:limits.earnings_at_risk.shock_bp": "100",
    "policy:limits.earnings_at_risk.max_pct": "8",
    "policy:limits.stock_ratios.commercial_paper_to_total_assets": "7.5",
    "policy:approved.by": "Board",
    "policy:approved.date": "2026-04-28",
    "policy:approved.reference": "Resolution 6/2026",
    "policy:alco.chair": "Managing Director",
    "policy:trading_book.kept": "no",
    "policy:validation.by": "Internal Audit",
    "policy:validation.date": "2026-02-16",
    "policy:validation.independent": "yes",
    "policy:behaviour.provisions.splits.structural_liquidity.1y": "25",
    "policy:behaviour.provisions.splits.structural_liquidity.3y": "75",
    "policy:behaviour.provisions.study.from": "2022-04-01",
    "policy:behaviour.provisions.study.to": "2026-03-31",
    "policy:behaviour.provisions.approved.by": "ALCO",
    "policy:behaviour.provisions.approved.date": "2026-05-11",
}
FORMS = {
    "/files": {"name": "Example Home Finance Limited", "kind": "hfc", "as_of": "2026-09-30"},
    "/columns/1": {
        "alm:positions.0.unit": "lakh",
        "alm:positions.0.constants.interest_frequency": "quarterly",
        "means:Put Date": "option_date",
    },
    "/columns/2": {"where": "Status", "kept": "Live", "means:Provision": "provision"},
    "/columns/3": {"alm:trial_balance.fills": "yes", "means:GL Code": "head"},
    "/heads": HEADS,
    "/figures": FIGURES,
}
RESPONSES = {
    MISMATCH: {
        "response": "A five-year term loan is being negotiated.\nIt will repay the debentures if they are put.",
        "owner": "Treasurer",
        "due": date(2026, 8, 31),
        "given_for": JUNE,
    },
    PAPER: {
        "response": "अक्टूबर में ₹30 लाख चुकाए जाएँगे।",
        "owner": "Chief Financial Officer",
        "due": date(2026, 10, 31),
        "given_for": SEPTEMBER,
    },
}
ACCEPTED = {
    "data.trial_balance": "A repayment of the term loan on the last day reached the ledger a day late.",
    "data.balance": "The cash for that repayment is still in the ledger.",
}


@pytest.fixture
def page(tmp_path):
    return on_copy(STORED, tmp_path)


@pytest.fixture(scope="module")
def run_again(tmp_path_factory, no_pango_path):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("PYTHONPATH", no_pango_path, prepend=os.pathsep)
        return on_copy(STORED, tmp_path_factory.mktemp("run-again")).run()


@pytest.fixture(scope="module")
def results(run_again):
    return load_results(run_again.root / runs.RESULTS)


def own_files(root):
    return {one.name: one.read_bytes() for one in root.iterdir() if one.is_file()}


def ladder(results, line):
    (found,) = (one for one in results.statements.structural_liquidity.lines if one.id == line)
    return {bucket: amount for bucket, amount in found.amounts.items() if amount}


def test_it_opens_at_the_stored_verdict_with_every_section_and_check(page):
    assert page.ask("/").location.startswith("/verdict")
    verdict = page.ask("/verdict")
    tally = words(verdict).partition("The regulator's limits: ")[2].partition("Other checks: ")[0]
    assert sum(map(int, re.findall(r"(\d+) in breach", tally))) == 6
    assert "Checks of the data: " in tally
    assert [reason for reason in ACCEPTED.values() if reason not in words(verdict)] == []
    links = set(re.findall(r'href="(/(?:section|check)[^"]+)"', verdict.text))
    assert len(links) > 20
    for link in map(html.unescape, links):
        assert page.client.get(link, "http://127.0.0.1:8123").status_code == 200, link


def test_its_outputs_are_offered_even_if_the_rulebook_has_changed_since(page):
    folder = Folder(page.root)
    run = runs.latest(folder)
    same_rules = run.results.rulebook.sha256 == folder.rulebook_sha256
    assert (run.changed, run.has_new_responses) == ([] if same_rules else ["rbi-nbfc-alm-2025"], False)
    assert runs.downloads(folder, run, "en") == [runs.RESULTS, runs.PACK]


@pytest.mark.parametrize("path", FORMS)
def test_a_form_shows_what_was_entered_and_saving_it_changes_nothing(page, path):
    form = page.form(path)
    assert {name: form.get(name) for name in FORMS[path]} == FORMS[path]
    assert page.submit(path, stay="").status_code == 303
    assert own_files(page.root) == own_files(STORED)


def test_the_responses_are_shown_with_the_date_for_which_they_were_given(page):
    form = page.form("/responses")
    for check, given in RESPONSES.items():
        for part in ("response", "owner", "due"):
            assert form[f"{part}:{check}"] == str(given[part])
    assert "Given for 30 June 2026" in page.text("/responses")


def test_a_new_run_reads_every_file_and_rewrites_none(run_again, results):
    stored = load_results(STORED / runs.RESULTS)
    before, now = ({(one.file, one.role, one.sha256, one.rows_used) for one in run.inputs} for run in (stored, results))
    assert (results.almcheck, before - now) == (almcheck.__version__, set())
    assert {one.id for one in stored.checks} <= {one.id for one in results.checks}
    assert own_files(run_again.root) == own_files(STORED)


def test_a_new_run_places_each_code_under_its_head(results):
    totals = {
        "equity_capital": 2_00_00_000,
        "reserves": 70_00_000,
        "bonds": 2_00_00_000,
        "borrowings": 4_00_00_000,
        "current_accounts": 65_00_000,
        "advances": 7_80_00_000,
        "fixed_assets": 30_00_000,
    }
    assert {line: sum(ladder(results, line).values()) for line in totals} == totals
    assert list(ladder(results, "bonds")) == ["6m"]
    housing = results.worksheets["hfc_limits"]
    assert housing.line("housing").value - housing.line("individuals").value == 80_00_000


def test_the_ledgers_provision_against_loans_counts_once(results):
    """It is Rs 3 lakh, as on the loan's own row. The other Rs 2 lakh of provisions are split as the policy says."""
    assert sum(ladder(results, "non_performing").values()) == 17_00_000
    assert ladder(results, "current_liabilities") == {"1y": 50_000, "3y": 1_50_000}


def test_a_new_run_applies_the_policy_and_the_companys_figures(results):
    limits = {
        MISMATCH: -15,
        PAPER: 7.5,
        "board.mismatch.1m": -10,
        "board.rate_gap.1y": 12.5,
        "board.earnings_at_risk": 8,
    }
    assert {check: results.check(check).limit for check in limits} == limits
    assert "Resolution 6/2026" in results.check(MISMATCH).citation
    governance = ("approved", "alco_chair", "behaviour_approved", "trading_book", "validation")
    assert {results.check(f"policy.{one}").status for one in governance} == {"pass"}
    figures = results.net_worth, results.net_interest_income, results.check("net_owned_fund").value
    assert figures == (2_65_00_000, 32_00_000, 2_60_00_000)


def test_a_new_run_keeps_the_responses(results):
    assert {
        check: one.model_dump(include=set(RESPONSES[check])) for check, one in results.responses.items()
    } == RESPONSES


def test_the_accepted_doubts_stay_accepted(results):
    """The ledger has Rs 20 lakh more of the term loan than the register, in any release.

    alm.yaml has a mark of the numbers in each doubt's message, which must still be recognised if that is reworded.
    """
    assert {check: results.check(check).accepted for check in ACCEPTED} == ACCEPTED
    assert results.check("data.trial_balance").value == 20_00_000
    assert results.check("data.reliable").status == "pass"


def test_the_stored_acceptance_lapses_when_the_difference_changes(page):
    debt = page.root / "borrowings-2.csv"
    debt.write_text(debt.read_text().replace("Term Loan,330", "Term Loan,300"))
    doubt = almcheck.check(page.root / "alm.yaml").check("data.trial_balance")
    assert (doubt.value, doubt.accepted) == (50_00_000, None)


def test_the_deals_are_shown_and_tried(run_again, results):
    said = words(run_again.awaited("/what-if"))
    assert "Raise Rs 1.50 crore for 5 years at 8.75%: Term borrowings" in said
    assert "repayment equal principal, secured funding yes" in said
    assert "Sell or repay CP/01: Rs 30,00,000.00, for Rs 29,00,000.00 (Current accounts with banks)" in said
    assert "How the limits move" in said
    after = {one.id: one for one in limits_after(run_again.root / "alm.yaml", deals_of(Folder(run_again.root)))}
    assets = results.balance_sheet.assets + 1_50_00_000 - 29_00_000
    assert after[PAPER].value == pytest.approx(float(100 * 40_00_000 / assets))


def test_the_trend_follows_the_stored_june_into_a_new_september(run_again, results):
    june = f"{runs.EARLIER}/{JUNE}/results.json"
    assert (run_again.root / june).read_bytes() == (STORED / june).read_bytes()
    (followed,) = (one for one in almcheck.trend([run_again.root / runs.EARLIER]).limits if one.id == MISMATCH)
    assert [(one.as_of, one.value) for one in followed.readings] == [
        (run.as_of, run.check(MISMATCH).value) for run in (load_results(STORED / june), results)
    ]
    said = words(run_again.awaited("/history/trend"))
    assert "30 June 2026" in said and "35.23%" in said


def test_the_next_period_starts_from_what_was_stored(page):
    page.drop({"loans.csv": (STORED / "loans-2.csv").read_text().replace("39000000", "38000000")})
    assert page.submit("/files", as_of="2026-10-15").status_code == 303
    assert "The same as for an earlier date: borrowings-2.csv, trial_balance-2.csv." in page.text("/run")
    later = almcheck.check(page.root / "alm.yaml")
    assert sum(ladder(later, "advances").values()) == 7_70_00_000
    assert later.responses[PAPER].given_for == SEPTEMBER
    assert [one.id for one in later.checks if one.accepted] == []
    kept = Folder(page.root / "periods" / str(SEPTEMBER))
    assert not runs.latest(kept).has_new_files
    assert (kept.root / runs.PACK).read_bytes() == (STORED / runs.PACK).read_bytes()


def test_both_kept_dates_are_periods_and_opening_them_changes_nothing(page):
    before = everything(page.root)
    listed = page.text("/periods")
    assert "30 September 2026 In breach The regulator's limits: " in listed
    assert re.search("30 June 2026 In breach .* Only the results of this date were kept", listed)
    verdict = page.ask("/verdict", period=JUNE)
    assert "Example Home Finance Limited, 30 June 2026" in words(verdict)
    for link in map(html.unescape, set(re.findall(r'href="(/(?:section|check)[^"]+)"', verdict.text))):
        assert page.client.get(link, "http://127.0.0.1:8123").status_code == 200, link
    assert page.drop({"a.csv": "head,amount\ncash,1\n"}, period=JUNE).location.startswith("/verdict")
    assert everything(page.root) == before


def test_junes_reports_are_drawn_from_its_kept_results(page, no_pango):
    page.post("/run", period=JUNE, then="follow_up.downloads")
    page.session.run.wait(120)
    assert page.ask("/run", period=JUNE).location.startswith(f"/download?period={JUNE}")
    assert "statements-2026-06-30.xlsx" in page.text("/download", period=JUNE)
    june = (STORED / runs.EARLIER / str(JUNE) / "results.json").read_bytes()
    assert page.ask("/download", file="results.json", period=JUNE).data == june


def test_the_next_period_leaves_september_with_its_pack_and_june_in_the_trend(page):
    assert page.post("/periods/start", new_date="2026-12-31").status_code == 303
    kept = page.root / "periods" / str(SEPTEMBER)
    of_june = ("loans.csv", "borrowings.csv", "trial_balance.csv")
    assert own_files(kept) == {name: content for name, content in own_files(STORED).items() if name not in of_june}
    assert page.ask("/download", file=runs.PACK, period=SEPTEMBER).data == (STORED / runs.PACK).read_bytes()
    assert "Open the trend over 2 dates" in page.text("/history")
    assert "this period's" not in page.text("/files")


def test_the_stored_results_are_kept_when_revised_rules_replace_them(run_again):
    (kept,) = earlier_runs(Folder(run_again.root))
    assert {name: path.read_bytes() for name, path in kept.outputs.items()} == {
        name: (STORED / name).read_bytes() for name in (runs.RESULTS, runs.PACK)
    }


def test_an_accepted_doubt_offers_to_be_taken_back(page):
    assert "This doubt has been accepted Take it back" in page.text("/check", id="data.balance")
