import re
import shlex
from pathlib import Path

from almcheck.rulebook.folder import shipped_ids
from lender import money, row, run_file, write_book

DOCS = Path(__file__).parents[2] / "docs"
CHANGED = """
    rules:
      - {id: repos, cite: para 99}
      - id: savings-deposits
        says: "[bold]Half\\e[2J is volatile."
        slot: {split: {28d: 50, 3y: 50}}
"""


def test_list_names_every_rulebook(rules):
    code, printed = rules("list")
    assert code == 0
    assert all(name in printed for name in shipped_ids())


def test_show_narrows_to_a_head_in_both_statements(rules):
    code, printed = rules("show", "rbi-bank-alm-2025", "savings_deposits")
    assert code == 0
    for words in ("Annex VII, liabilities 4(ii)", "10% to 28d, 90% to 3y", "Annex V, A.2", "10% to 1d, 90% to 3y"):
        assert words in printed
    assert "15% to 28d" not in printed


def test_show_keeps_a_users_text_as_text(rules, own):
    _, printed = rules("show", own(CHANGED), "savings-deposits")
    assert "not the regulator's text" in printed
    assert "[bold]Half" in printed
    assert "\x1b" not in printed


def test_an_unknown_name_is_refused_with_the_nearest(rules):
    code, printed = rules("lint", "rbi-irr-2011")
    assert (code, "Did you mean rbi-irr-2010?" in printed) == (2, True)
    code, printed = rules("show", "rbi-irr-2010", "savings_deposit")
    assert (code, "Did you mean savings_deposits?" in printed) == (2, True)


def test_a_changed_rule_fails_its_inherited_example(rules, own):
    changes = "rules: [{id: savings-deposits, says: Half., slot: {split: {6m: 50, non_sensitive: 50}}}]"
    code, printed = rules("test", own(changes, extends="rbi-irr-1999"))
    assert code == 1
    assert "6m: expected 90, found 50.00." in printed


def test_diff_tells_treatment_from_citation_and_shows_the_effect(rules, own, tmp_path):
    policy = {"limits": {"rate_gap": {"base": "net_worth", "max_pct": {"28d": 20}}}}
    book = write_book(tmp_path, "rbi-irr-2010", [row("savings_deposits", 1000)], policy, net_worth=1000)
    code, printed = rules("diff", "rbi-irr-2010", own(CHANGED), book)
    treatment, rest = printed.split("Changed citation or basis")
    assert code == 0
    assert "rules.savings-deposits.slot: {split: {28d: 10, 3y: 90}} → {split: {28d: 50, 3y: 50}}" in treatment
    assert "repos" not in treatment
    assert "rules.repos.cite: Appendix I, liabilities 7 → para 99" in rest
    assert re.search(r"board.rate_gap.28d\W+pass, at 10.00%\W+breach, at 50.00%", rest)
    assert re.search(r"rate_sensitivity.ALL.liabilities.28d\W+100.00\W+500.00\W+400.00", rest)


def test_the_guide_works_as_written(rules, tmp_path, monkeypatch):
    guide = (DOCS / "add-a-rule.md").read_text(encoding="utf-8")
    monkeypatch.chdir(tmp_path)
    for name, content in re.findall(r"```yaml\n# (\S+)\n(.*?)```", guide, re.DOTALL):
        Path(name).parent.mkdir(exist_ok=True)
        Path(name).write_text(content, encoding="utf-8")
    commands = re.findall(r"\$ almcheck rules (.*)\n([^$`]*)", guide)
    assert len(commands) == 3
    for command, shown in commands:
        code, printed = rules(*shlex.split(command))
        assert code == 0, printed
        assert all(line.removeprefix("…") in printed for line in shown.splitlines())
    rows = "head,amount,maturity_date,secured\nescrow_deposits,500,,\nrefinance,2001,2029-09-30,no\n"
    Path("positions.csv").write_text(rows, encoding="utf-8")
    results = run_file(Path("alm.yaml"))
    slotted = {
        name: amount for name, amount in results.statements.rate_sensitivity["ALL"].liabilities.items() if amount
    }
    assert slotted == money(_28d=200, _1y=300, _5y=2001)
    assert (results.check("covenant.gearing").status, results.check("covenant.gearing").headroom) == ("breach", -1)
    assert not results.rulebook.shipped
    assert "rules.escrow-deposits: added" in results.rulebook.differences
