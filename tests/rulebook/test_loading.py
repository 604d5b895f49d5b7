import pytest

from almcheck import Refusal
from almcheck.model.resources import RULEBOOKS
from almcheck.rulebook.folder import read_rulebook
from almcheck.rulebook.loading import load_rulebook
from lender import BANK, filled, money, row, run_book

FRONT = f"id: own\nextends: {BANK}\n"


def own(folder, text):
    (folder / "own").mkdir(exist_ok=True)
    (folder / "own" / "rulebook.yaml").write_text(FRONT + text, encoding="utf-8")
    return read_rulebook(folder / "own")


def test_an_extension_changes_only_what_it_names_and_says_so(tmp_path):
    own(tmp_path, "rules:\n  - id: savings-deposits\n    slot: {split: {28d: 30, 3y: 70}}\n")
    results = run_book(tmp_path, "own", [row("savings_deposits", 100), row("current_deposits", 1000)])
    assert filled(results.statements.rate_sensitivity["INR"].liabilities) == money(_28d=180, _3y=920)
    assert (results.rulebook.shipped, results.rulebook.extends) == (False, BANK)
    assert results.rulebook.differences == [
        "rules.savings-deposits.slot: {split: {28d: 10, 3y: 90}} → {split: {28d: 30, 3y: 70}}"
    ]


def test_the_hash_follows_content_and_not_layout(tmp_path):
    plain = own(tmp_path, "outlier: {max_pct: 25}\n").sha256
    assert own(tmp_path, "# A comment.\noutlier:\n  max_pct:   25\n").sha256 == plain
    assert own(tmp_path, "outlier: {max_pct: 26}\n").sha256 != plain != read_rulebook(RULEBOOKS / BANK).sha256


@pytest.mark.parametrize(
    ("entry", "said"),
    [
        ("{id: new, says: x, when: {head: cash}, slot: {bucket: non_sensitive}}", "cite"),
        ("{id: repos, basis: assumption}", "because"),
        ("{id: repos, slot: {bucket: 4y}}", "is not a bucket"),
        ("{id: repos, slot: {bucket: 3y, omit: true}}", "exactly one"),
        ("{id: repos, when: {head: repo}}", "Did you mean repos"),
        ("{id: repos, when: {head: repos, rate_typ: fixed}}", "Did you mean rate_type"),
        ("{id: repos, line: cash}", "is not a line of the liabilities"),
        ("{id: repos, yield: null}", "has no yield"),
    ],
)
def test_a_broken_rule_does_not_load_and_its_line_is_named(tmp_path, entry, said):
    with pytest.raises(Refusal, match=rf"own/rulebook\.yaml, line 4.*{said}"):
        load_rulebook(own(tmp_path, f"rules:\n  - {entry}\n"))


@pytest.mark.parametrize(
    ("entry", "said"),
    [
        ("{id: cash-and-current-accounts, remove: true}", "no rule governs"),
        (
            "{id: again, cite: x, says: x, when: {head: cash}, slot: {bucket: non_sensitive}}",
            "cash-and-current-accounts and again",
        ),
    ],
)
def test_a_row_needs_exactly_one_rule(tmp_path, entry, said):
    own(tmp_path, f"rules:\n  - {entry}\n")
    with pytest.raises(Refusal, match=f"row 2.*{said}"):
        run_book(tmp_path, "own", [row("cash", 1)])


def test_a_policys_faults_come_with_the_positions_and_are_not_echoed(tmp_path):
    policy = {
        "repricing_lag": {"term_loan": "3m"},
        "limits": {"rate_gap": {"base": "net_worth", "max_pct": {"14d": 5}}},
    }
    rows = [row("term_loans", 1, "2030-01-01", rate_type="floating"), row("cash", "x")]
    with pytest.raises(Refusal) as refused:
        run_book(tmp_path, BANK, rows, policy)
    assert sorted(fault.value for fault in refused.value.faults) == ["14d", "term_loan", "x"]


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("long_overdue: {when: {head: termloans}}", "Did you mean term_loans"),
        (
            "holding_limits: [{id: x, title: x, cite: x, says: x, max_pct: 5, counts: [{when: {head: repo}}]}]",
            "Did you mean repos",
        ),
        ("earnings: {horizon: 9m}", "is not the edge of a rate bucket"),
        ("outlier: {shock_bp: 0}", "shock_bp"),
        ("outlier: {max_pct: -1}", "max_pct"),
        ("rules: [{id: term-loans, policy_not_in: [4y]}]", "is not a bucket"),
        ("rules: [{id: fras-bought, policy_may: [slot]}]", "cannot go with legs"),
    ],
)
def test_an_entry_that_would_pass_by_measuring_nothing_does_not_load(tmp_path, text, said):
    with pytest.raises(Refusal, match=said):
        load_rulebook(own(tmp_path, text))


@pytest.mark.parametrize(
    ("rulebook", "head", "behaviour", "bucket"),
    [
        ("rbi-bank-alm-2025", "rbi_balances", {"split": {"14d": 1, "30d": 99}}, "14d"),
        ("rbi-bank-alm-2025", "rbi_balances", {"splits": {"structural_liquidity": {"first": 100}}}, "first"),
        (BANK, "term_deposits", {"split": {"non_sensitive": 10, "1y": 90}}, "non_sensitive"),
    ],
)
def test_a_policy_cannot_use_a_bucket_that_the_text_closes(tmp_path, rulebook, head, behaviour, bucket):
    with pytest.raises(Refusal, match=rf"policy\.yaml.*\.{bucket}.*is closed to {head}"):
        run_book(tmp_path, rulebook, [row("cash", 1)], {"behaviour": {head: behaviour}})


def test_a_closed_bucket_may_be_named_with_nothing_in_it(tmp_path):
    policy = {"behaviour": {"rbi_balances": {"split": {"14d": 0, "30d": 100}}}}
    results = run_book(tmp_path, "rbi-bank-alm-2025", [row("rbi_balances", 100)], policy)
    assert filled(results.statements.structural_liquidity.inflows) == money(_30d=100)
