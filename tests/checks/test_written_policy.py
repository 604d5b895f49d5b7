"""The checklist of duties, the flags on a policy, and proposals that nobody has confirmed."""

import hashlib
import runpy
import shutil
import zipfile
from copy import deepcopy
from datetime import date

import pytest
import yaml

from almcheck.checks.checklist import checklist_of
from almcheck.model.refusal import Refusal
from almcheck.model.resources import DEMO
from almcheck.report.sections.checklist import checklist_table, sections, summary
from almcheck.report.table import cell_of
from almcheck.rulebook.confirmation import as_confirmed, fingerprints
from almcheck.rulebook.duty_search import DutySearch
from almcheck.rulebook.policy import Policy
from lender import AS_OF, BANK, NBFC, NHB, own_rulebook, row, run_book, shipped

BANK_2025 = "rbi-bank-alm-2025"
DEMO_POLICY = yaml.safe_load((DEMO / "hfc" / "policy.yaml").read_text(encoding="utf-8"))
TYPED = {key: DEMO_POLICY[key] for key in ("approved", "alco", "validation", "trading_book", "limits")}
LARGE = {"total_assets": 10**11, "deposit_taking": True}
DOCUMENT = b"The policy as it was read"
WORDS = {"words": "As the policy has it.", "page": 2, "clause": "4.1"}
ALL_MET = {duty.id: {"finding": "met", "passages": [WORDS]} for duty in shipped(NBFC)[1].duties}
READER = {"by": "Head of Internal Audit"}
SIGNED = {"document": "policy.docx", "confirmed": READER}
# A shortfall of a fifth, in the bucket that ends at three months.
BOOK = [row("bonds", 100, "2026-12-15", coupon=0), row("cash", 80)]


def alone(folder, policy, rulebook=NBFC, **settings):
    return run_book(folder, rulebook, [row("cash", 1)], policy, positions=[], **{"company": LARGE, **settings})


def with_limits(**limits):
    return TYPED | {"limits": TYPED["limits"] | limits}


def written(folder, **keys):
    (folder / "policy.docx").write_bytes(DOCUMENT)
    return {"written": SIGNED | {"sha256": hashlib.sha256(DOCUMENT).hexdigest(), **keys}}


def rows_of(policy, duty, rulebook=NBFC):
    checklist = checklist_of(shipped(rulebook)[1], Policy.model_validate({"written": SIGNED} | policy), AS_OF)
    return [found for found in checklist.rows if found.id == duty]


def standings(results):
    return {duty.id: duty.standing for duty in results.policy_checklist.duties}


def test_each_text_has_its_own_duties_and_inherits_none(tmp_path):
    assert len(shipped(NBFC)[1].duties) == 43
    assert "liquidity_coverage" not in {duty.id for duty in shipped(NHB)[1].duties}
    assert "equity_limit" not in {duty.id for duty in shipped("rbi-irr-1999")[1].duties}
    assert len(alone(tmp_path, TYPED, own_rulebook(tmp_path, NBFC)).policy_checklist.duties) == 43
    another = alone(tmp_path, TYPED, own_rulebook(tmp_path, NBFC, source="Another circular"))
    assert another.policy_checklist is None
    assert "policy.duties" not in {check.id for check in another.checks}


@pytest.mark.parametrize(
    ("passage", "duty", "is_found"),
    [
        ("A CONTINGENCY\nFUNDING  PLAN is kept.", "contingency_plan", True),
        ("The Assets & Liabilities Committee is chaired by the MD.", "alco_chair", True),
        ("Pre-payments are studied each year.", "behaviour", True),
        ("कंपनी तनाव परीक्षण करेगी।", "stress_framework", True),
        ("The year is near its end, as we hear.", "earnings_limit", False),
        ("A mis-match is watched.", "information_system", False),
        ("", "contingency_plan", False),
    ],
)
def test_a_search_goes_by_whole_words_however_they_are_set(passage, duty, is_found):
    assert (duty in DutySearch(shipped(NBFC)[1]).duties_in(passage)) is is_found


def test_the_search_finds_a_clause_that_was_confirmed_for_each_duty_of_the_demo():
    search = DutySearch(shipped(NBFC)[1])
    met = {name: entry["passages"] for name, entry in DEMO_POLICY["duties"].items() if entry["finding"] == "met"}
    assert len(met) == 37
    assert [name for name in met if not any(name in search.duties_in(clause["words"]) for clause in met[name])] == []


def test_only_a_person_makes_a_duty_met(tmp_path):
    duties = {"collateral": {"passages": [WORDS]}, "support_group": {"finding": "met", "passages": [WORDS]}}
    found = standings(alone(tmp_path, TYPED | written(tmp_path) | {"duties": duties}))
    assert (found["collateral"], found["support_group"], found["contingency_plan"]) == ("proposed", "met", "not_found")
    # Sound figures alone do not make a duty met either.
    assert set(standings(alone(tmp_path, TYPED)).values()) == {"not_read", "not_applicable"}


@pytest.mark.parametrize(
    ("rulebook", "duty", "limits", "regulator", "board"),
    [
        (NBFC, "first_month_limits", {"cumulative_mismatch": {"14d": 10.01}}, "10%", "10.01%"),
        (NBFC, "gap_limits", {"mismatch": {"7d": 12}}, "10%", "12%"),
        (NBFC, "liquidity_coverage", {"lcr": {"min_pct": 90}}, "100%", "90%"),
        (NBFC, "liquidity_coverage", {"lines": {"lcr.ratio": {"at_least": 99}}}, "100%", "99%"),
        (NHB, "cumulative_limits", {"cumulative_mismatch": {"1y": 16}}, "15%", "16%"),
        (BANK_2025, "stable_funding", {"lines": {"nsfr.ratio": {"at_least": 95}}}, "100%", "95%"),
    ],
)
def test_a_finding_of_met_cannot_hide_a_looser_figure(rulebook, duty, limits, regulator, board):
    rows = rows_of({"limits": limits, "duties": {duty: {"finding": "met"}}}, duty, rulebook)
    [looser] = [found for found in rows if found.standing == "not_met"]
    assert regulator in looser.regulator_figure
    assert board in looser.board_figure
    assert "Looser" in looser.gap


def test_nor_a_missing_limit_the_wrong_chair_or_a_long_holding_period():
    policy = {"alco": {"chair": "CFO"}, "trading_book": {"holding_days": 91}, "duties": ALL_MET}
    assert {found.standing for found in rows_of(policy, "later_limits")} == {"partly_met"}
    assert [found.standing for found in rows_of(policy, "alco_chair")] == ["not_met"]
    [holding] = rows_of(policy, "trading_book")
    assert (holding.standing, holding.regulator_figure, holding.board_figure) == (
        "not_met",
        "At most 90 days",
        "91 days",
    )


@pytest.mark.parametrize(
    ("words", "limit", "standing"),
    [
        ("1 to 7 days: 10.0%", 10, "confirmed"),
        ("1 to 7 days: 10%", 7, "partly_met"),
        ("1-7 days | 10", 1, "partly_met"),
        ("1-7 days | 7", 7, "confirmed"),
        ("In the 7-day bucket, 10 per cent", 7, "partly_met"),
        ("5, 10 and 20 per cent up to 7, 14 and 30 days", 5, "confirmed"),
        ("Five per cent, in 1 to 7 days", 5, "confirmed"),
    ],
)
def test_a_limit_must_stand_in_its_clause_and_not_only_in_the_name_of_its_bucket(words, limit, standing):
    clauses = {"limits.cumulative_mismatch.7d": {"words": words}}
    policy = {"limits": {"cumulative_mismatch": {"7d": limit}}, "written": SIGNED | {"clauses": clauses}}
    first = rows_of(policy | {"duties": ALL_MET}, "first_month_limits")[0]
    assert (first.figure_standing, first.standing == "met") == (standing, standing == "confirmed")


def signed(policy):
    marks = fingerprints(Policy.model_validate(policy))
    return policy | {"written": policy["written"] | {"confirmed": READER | {"fingerprints": marks}}}


@pytest.mark.parametrize(
    ("edit", "reopened"),
    [
        ({}, set()),
        ({"approved": TYPED["approved"] | {"reference": "Resolution 10"}}, set()),
        (with_limits(lcr={"min_pct": "110.0"}), set()),
        ({"approved": TYPED["approved"] | {"date": date(2026, 4, 29)}}, {"approved"}),
        (with_limits(lcr={"min_pct": 111}), {"limits.lcr"}),
        (with_limits(lcr=None), {"limits.lcr"}),
        ({"reviewed": {"by": "Board", "date": AS_OF}}, {"reviewed"}),
        (
            with_limits(rate_gap=TYPED["limits"]["rate_gap"] | {"base": "net_worth"}),
            {f"limits.rate_gap.max_pct.{bucket}" for bucket in TYPED["limits"]["rate_gap"]["max_pct"]},
        ),
    ],
)
def test_a_figure_that_is_changed_added_or_deleted_must_be_confirmed_again(edit, reopened):
    policy = signed(TYPED | {"written": SIGNED | {"clauses": {"approved": WORDS, "limits.lcr": WORDS}}})
    assert set(as_confirmed(Policy.model_validate(policy | edit)).written.proposed) == reopened


def test_no_check_passes_on_what_was_edited_after_it_was_confirmed(tmp_path):
    duties = ALL_MET | {"collateral": {"finding": "not_met", "passages": [WORDS]}}
    policy = signed(TYPED | written(tmp_path, clauses={"approved": WORDS}) | {"duties": duties})
    assert alone(tmp_path, deepcopy(policy)).check("policy.approved").status == "pass"
    edited = alone(tmp_path, policy | {"approved": {"by": "Board", "date": AS_OF}, "duties": ALL_MET})
    assert {edited.check(f"policy.{name}").status for name in ("approved", "confirmed")} == {"not_evaluated"}
    assert (standings(edited)["collateral"], standings(edited)["support_group"]) == ("proposed", "met")
    assert "Only a part is confirmed" in summary(edited.policy_checklist)


@pytest.mark.parametrize(
    ("entry", "confirmed", "standing"),
    [
        ({"finding": "met", "passages": [WORDS]}, None, "proposed"),
        ({"finding": "met"}, READER, "not_found"),
        ({"finding": "Not met"}, None, "not_met"),
        ({"finding": "Partly met", "passages": [WORDS]}, READER, "partly_met"),
    ],
)
def test_met_needs_a_name_and_a_passage(tmp_path, entry, confirmed, standing):
    [found] = rows_of(written(tmp_path, confirmed=confirmed) | {"duties": {"collateral": entry}}, "collateral")
    assert found.standing == standing


def test_a_name_alone_confirms_nothing():
    policy = Policy.model_validate({"written": SIGNED, "duties": {"collateral": {"passages": [WORDS]}}})
    assert "Nothing has been confirmed" in summary(checklist_of(shipped(NBFC)[1], policy, AS_OF))


def test_a_figures_row_speaks_for_the_figure(tmp_path):
    [chair] = rows_of(TYPED | written(tmp_path, clauses={"alco.chair": WORDS}), "alco_chair")
    assert (chair.standing, chair.figure_standing) == ("not_found", "confirmed")


def test_a_finding_and_a_figure_are_still_shown_where_the_duty_does_not_bind(tmp_path):
    policy = TYPED | written(tmp_path) | {"duties": ALL_MET}
    small = alone(tmp_path, policy, company={"total_assets": 10**10, "deposit_taking": False})
    [coverage] = [found for found in small.policy_checklist.rows if found.id == "liquidity_coverage"]
    assert (coverage.standing, coverage.board_figure) == ("not_applicable", "At least 110%")
    assert "finding all the same: Met" in coverage.note


def test_an_assumption_is_shown_as_one_and_an_assumed_cap_fails_no_duty():
    limits = {"equity_fall": {"shock_bp": 100, "max_pct": 11}}
    policy = {"limits": limits, "duties": {"equity_limit": ALL_MET["collateral"]}}
    [equity] = rows_of(policy, "equity_limit", BANK)
    assert equity.standing == "met"
    assert all(words in equity.gap for words in ("Looser", "assumption"))
    assert rows_of({}, "market_risk_limits", NHB)[0].assumption


def test_the_regulators_figures_follow_the_rulebooks_limits(tmp_path):
    ours = own_rulebook(tmp_path, NBFC, limits=[{"id": "cumulative", "max_pct": 12}])
    rows = alone(tmp_path, TYPED, ours).policy_checklist.rows
    figures = [found.regulator_figure for found in rows if found.id == "first_month_limits"]
    assert [figure.split()[2] for figure in figures] == ["10%", "10%", "12%"]


def test_a_duty_that_is_optional_or_does_not_bind_is_not_held_against_the_lender(tmp_path):
    coverage = ("liquidity_coverage", "liquid_pool", "test_sales", "liquid_by_currency", "coverage_disclosure")
    duties = {name: entry for name, entry in ALL_MET.items() if name not in (*coverage, "earnings_limit")}
    policy = TYPED | written(tmp_path) | {"duties": duties}
    small = alone(tmp_path, policy, company={"total_assets": 10**10, "deposit_taking": False})
    assert small.check("policy.duties").status == "pass"
    assert {standings(small)[name] for name in coverage} == {"not_applicable"}
    assert alone(tmp_path, policy).check("policy.duties").status == "flag"
    # Where it is not known whether they bind, they are taken to.
    assert alone(tmp_path, policy, company={}).check("policy.duties").status == "flag"


@pytest.mark.parametrize(("duty", "status"), [("group_liquidity", "pass"), ("contingency_plan", "flag")])
def test_a_duty_can_be_set_aside_only_where_the_text_allows(tmp_path, duty, status):
    policy = TYPED | written(tmp_path) | {"duties": ALL_MET | {duty: {"finding": "not_applicable"}}}
    assert alone(tmp_path, policy).check("policy.duties").status == status


@pytest.mark.parametrize(
    ("entry", "nearest"),
    [
        ({"duties": {"contingency_plans": {"finding": "met"}}}, "contingency_plan"),
        ({"written": {"document": "policy.docx", "proposed": {"limits.lrc": WORDS}}}, "limits.lcr"),
    ],
)
def test_an_unknown_name_is_refused_with_the_nearest(tmp_path, entry, nearest):
    with pytest.raises(Refusal) as refused:
        alone(tmp_path, entry)
    assert nearest in refused.value.faults[0].remedy


def test_an_old_and_idle_policy_is_flagged_and_keeps_its_exit_code(tmp_path):
    wide = dict.fromkeys(("2m", "3m", "6m", "1y"), 95)
    policy = with_limits(cumulative_mismatch=wide) | {
        "approved": {"by": "Board", "date": date(2017, 4, 1)},
        "validation": {"by": "Treasury", "independent": True, "date": AS_OF},
    }
    results = alone(tmp_path, policy)
    flagged = {check.id for check in results.checks if check.status == "flag"}
    assert flagged == {"policy.limits_reviewed", "policy.limits_bind", "policy.validation", "policy.duties"}
    assert results.exit_code == 0


@pytest.mark.parametrize(
    ("reviewer", "status"),
    [
        ("Treasury Dept.", "flag"),
        ("the C.F.O. / Chief Financial Officer", "flag"),
        ("Asset-Liability Committee", "flag"),
        ("Internal Audit", "pass"),
        ("Salmon & Co., Chartered Accountants", "pass"),
    ],
)
@pytest.mark.parametrize("rulebook", [NBFC, NHB])
def test_a_review_by_those_who_run_alm_is_flagged_whatever_it_is_called(tmp_path, rulebook, reviewer, status):
    policy = {"validation": {"by": reviewer, "independent": True, "date": AS_OF}}
    assert alone(tmp_path, policy, rulebook).check("policy.validation").status == status


def test_no_check_passes_on_a_proposal_and_a_breach_still_shows(tmp_path):
    policy = with_limits(cumulative_mismatch={"2m": 15, "3m": 15, "6m": 25, "1y": 25}) | {"duties": ALL_MET}
    proposed = dict.fromkeys(("limits.cumulative_mismatch.3m", "limits.cumulative_mismatch.6m", "approved.date"), WORDS)
    results = run_book(tmp_path, NBFC, BOOK, policy | written(tmp_path, proposed=proposed), company=LARGE)
    breach = results.check("board.cumulative_mismatch.3m")
    assert (breach.status, breach.unconfirmed) == ("breach", ["limits.cumulative_mismatch.3m"])
    assert breach.message.count("rests on a proposal") == 1
    held = results.check("board.cumulative_mismatch.6m")
    assert (held.status, held.missing) == ("not_evaluated", ["limits.cumulative_mismatch.6m"])
    assert results.check("board.cumulative_mismatch.1y").status == "pass"
    for name in ("approved", "limits_reviewed", "within_regulation", "limits_bind", "confirmed"):
        assert results.check(f"policy.{name}").status == "not_evaluated"
    assert results.check("policy.alco_chair").status == "pass"
    assert standings(results)["later_limits"] == "proposed"


def leaves(part, key=""):
    if not isinstance(part, dict):
        return [key]
    return [leaf for name, inner in part.items() for leaf in leaves(inner, f"{key}.{name}".lstrip("."))]


@pytest.mark.parametrize("keys", [leaves(TYPED), list(TYPED)], ids=["each figure", "whole sections"])
def test_with_everything_proposed_nothing_of_the_boards_passes(tmp_path, keys):
    policy = TYPED | written(tmp_path, proposed=dict.fromkeys(keys, WORDS))
    results = run_book(tmp_path, NBFC, BOOK, policy, company=LARGE, net_interest_income=1000)
    boards = [check for check in results.checks if check.id.startswith(("board.", "policy."))]
    assert len(boards) > 30
    assert [check.id for check in boards if check.status == "pass"] == ["policy.behaviour_approved"]


def test_a_proposed_split_holds_back_the_regulators_limits_too(tmp_path):
    policy = {"behaviour": {"bonds": {"split": {"5y": 100}}}} | written(tmp_path, proposed={"behaviour.bonds": WORDS})
    assert run_book(tmp_path, NBFC, BOOK, policy).check("cumulative_mismatch.7d").status == "not_evaluated"


@pytest.mark.parametrize("change", [lambda path: path.write_bytes(b"Amended"), lambda path: path.unlink()])
def test_confirmations_lapse_with_their_document(tmp_path, change):
    duties = ALL_MET | {"test_sales": {"finding": "not_met"}, "collateral": {"finding": "met", "passages": [WORDS]}}
    confirmed = written(tmp_path, clauses={"alco.chair": WORDS}, confirmed={"by": "Head of Internal Audit"})
    policy = TYPED | confirmed | {"duties": duties}
    before = alone(tmp_path, deepcopy(policy))
    assert (before.check("policy.confirmed").status, before.exit_code) == ("pass", 0)
    change(tmp_path / "policy.docx")
    after = alone(tmp_path, policy)
    assert (after.check("policy.alco_chair").status, after.exit_code) == ("not_evaluated", 3)
    assert "met" not in standings(after).values()
    assert (standings(after)["collateral"], standings(after)["test_sales"]) == ("proposed", "not_met")
    assert after.policy_checklist.confirmed_by is None


def test_the_table_has_a_row_for_each_figure_and_is_printed_only_once_someone_has_begun(tmp_path):
    policy = with_limits(cumulative_mismatch={"14d": 15}) | written(
        tmp_path, clauses={"limits.cumulative_mismatch": WORDS}
    )
    table = checklist_table(alone(tmp_path, policy).policy_checklist)
    assert [
        "Cumulative mismatch, 8-14 days",
        None,
        "At most 10% of cumulative outflows",
        "At most 15% of cumulative outflows",
        "4.1, page 2",
        "Not met",
        "Looser than the regulator's by 5 percentage points.",
    ] in [[cell_of(cell).value for cell in line.cells] for line in table.rows]
    [brief] = sections(alone(tmp_path, TYPED))
    assert all(table.workbook_only for table in brief.tables)


def test_the_demos_document_and_checklist_are_what_their_source_makes(tmp_path):
    shutil.copy(DEMO / "hfc" / "policy.yaml", tmp_path)
    runpy.run_path(str(DEMO.parent / "written-policy" / "make.py"))["make"](tmp_path)
    made = yaml.safe_load((tmp_path / "policy.yaml").read_text(encoding="utf-8"))
    shipped_document = DEMO / "hfc" / "alm-policy.docx"
    # Another version of zlib may compress the same text differently.
    made["written"]["sha256"] = hashlib.sha256(shipped_document.read_bytes()).hexdigest()
    assert made == DEMO_POLICY
    with zipfile.ZipFile(tmp_path / "alm-policy.docx") as new, zipfile.ZipFile(shipped_document) as old:
        assert new.read("word/document.xml") == old.read("word/document.xml")


def test_each_limit_of_the_demo_stands_in_its_clause():
    limits = {key: clause for key, clause in DEMO_POLICY["written"]["clauses"].items() if key.startswith("limits.")}
    assert len(limits) == 30
    for key, clause in limits.items():
        figure = DEMO_POLICY
        for name in key.split("."):
            figure = figure[name]
        if isinstance(figure, dict):
            figure = figure.get("max_pct") or figure["min_pct"]
        unit = " days" if key.startswith("limits.survival_days") else "%"
        assert f" {figure}{unit}" in clause["words"]


@pytest.mark.parametrize(("rulebook", "is_suggested"), [("rbi-irr-2010", True), ("rbi-bank-alm-2025", False)])
def test_a_yearly_review_that_the_text_only_suggests_is_not_shown_as_required(rulebook, is_suggested):
    [review] = rows_of({}, "rate_assumptions_review", rulebook)
    assert review.regulator_figure.startswith("Suggested only") is is_suggested


@pytest.mark.parametrize(
    ("rulebook", "duty", "key"),
    [
        ("rbi-bank-alm-2025", "policy_review", "reviewed"),
        ("rbi-irr-2010", "rate_limits_review", "reviewed"),
        ("rbi-irr-2010", "earnings_limit", "approved"),
    ],
)
def test_a_finding_of_met_cannot_hide_that_the_treasury_stood_in_for_the_board(rulebook, duty, key):
    policy = {key: {"by": "Treasury", "date": "2020-01-01"}, "duties": {duty: {"finding": "met"}}}
    assert "not_met" in {found.standing for found in rows_of(policy, duty, rulebook)}
