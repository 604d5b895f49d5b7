"""A study recovers what was put into a generated history, and its outputs can be used."""

import json
import random
import re
from datetime import timedelta

import pytest
import yaml
from typer.testing import CliRunner

import almcheck
from almcheck.cli.main import app
from almcheck.report import study as report
from almcheck.report.glossary import Glossary
from almcheck.workflows import study as workflow
from lender import BANK, NBFC, row, run_book, shipped, write_book
from past import BANK_2025, daily, history, month_ends, reworked, walk


@pytest.fixture(autouse=True)
def _rulebooks_loaded_once(monkeypatch):
    opened = workflow.open_book

    def open_book(path):
        return opened(path, text=shipped(yaml.safe_load(path.read_text(encoding="utf-8"))["rulebook"])[0])

    monkeypatch.setattr(workflow, "open_book", open_book)
    monkeypatch.setattr(workflow, "load", lambda text: shipped(text.document.data["id"])[1])


def studied(folder, rulebook=NBFC, **tables):
    return almcheck.study(write_book(folder, rulebook, [row("cash", 1)], history=history(folder, **tables)))


def loans(seed, monthly, count=400, months=13):
    """Each month every loan pays its EMI, and is then closed with this chance."""
    chance, rows, book = random.Random(seed), [], {}
    for day in month_ends(months):
        for name, (balance, rate, emi) in list(book.items()):
            book[name] = (balance * (1 + rate / 1200) - emi, rate, emi)
            if chance.random() < monthly:
                del book[name]
        while len(book) < count:
            balance, rate = chance.uniform(2, 3) * 10**6, chance.randint(8, 11)
            book[f"L{chance.getrandbits(40)}"] = (balance, rate, round(balance * 0.012))
        rows += [
            {
                "date": day,
                "id": name,
                "head": "term_loans",
                "amount": f"{balance:.2f}",
                "coupon": rate,
                "instalment": emi,
            }
            for name, (balance, rate, emi) in book.items()
        ]
    return rows


def test_a_known_core_is_recovered_and_the_fragment_passes_its_own_back_test(tmp_path):
    chance, core = random.Random(1), 72.5
    amounts = [round(10**7 * (core + (100 - core) * min(max(chance.uniform(-0.2, 1.2), 0), 1))) for _ in range(1100)]
    found = studied(tmp_path, BANK_2025, balances=daily("savings_deposits", amounts))
    proposal = found.history.balances[0].proposal
    assert (proposal.core_pct, proposal.core_bucket) == (pytest.approx(core, abs=0.01), "3y")
    rows, past = [row("savings_deposits", amounts[-1])], {"balances": "past_balances.csv"}
    checks = run_book(tmp_path, BANK_2025, rows, yaml.safe_load(found.policy), history=past).checks
    assert [one.status for one in checks if one.id.startswith("backtest.")] == ["pass"] * 8


def test_a_known_prepayment_rate_is_recovered_and_becomes_a_stress(tmp_path):
    found = studied(tmp_path, loans=loans(3, 0.02))
    (measured,) = found.history.loans
    assert measured.monthly_pct == pytest.approx(2, abs=0.4)
    assert measured.yearly_pct == pytest.approx(100 * (1 - (1 - measured.monthly_pct / 100) ** 12))
    rows = [row("term_loans", 10**4, "2030-01-01", coupon=0)]
    stress = run_book(tmp_path, NBFC, rows, yaml.safe_load(found.policy)).challenge.stresses[-1]
    assert stress.moved["structural_liquidity"] == round(100 * measured.yearly_pct)
    assert studied(tmp_path, loans=loans(3, 0, 20)).history.loans[0].monthly_pct == pytest.approx(0, abs=1e-6)


def test_only_what_was_not_due_is_prepaid(tmp_path):
    first, second = month_ends(2)
    cases = [
        ({"repayment": "equal_principal", "maturity_date": "2027-06-10"}, 850),
        ({"repayment": "bullet", "maturity_date": "2026-09-10"}, None),
        ({"coupon": 12, "instalment": 110, "overdue_amount": 0}, 1000),
        ({"coupon": 0, "instalment": 100, "overdue_amount": 200}, 700),
        ({"coupon": 0, "instalment": 100, "first_instalment_date": "2027-01-10"}, 990),
        ({"asset_class": "doubtful"}, None),
    ]
    rows = [{"date": first, "id": at, "head": "term_loans", "amount": 1000} | one for at, (one, _) in enumerate(cases)]
    rows += [
        rows[at] | {"date": second, "amount": left, "overdue_amount": 0} for at, (_, left) in enumerate(cases) if left
    ]
    (month,) = studied(tmp_path, loans=rows).history.loans[0].months
    assert (month.accounts, month.opening, month.due, month.early) == (5, 4800, 1300, 60)


def test_renewal_and_early_withdrawal(tmp_path):
    first, second = month_ends(2)
    due, later = "2026-09-15", "2027-09-15"
    before = [("A", 100, due), ("B", 200, due), ("C", 400, due), ("D", 300, due), ("E", 600, later), ("F", 400, later)]
    after = [("A", 108, later, ""), ("B2", 150, later, "B"), ("C", 400, due, ""), ("E", 550, later, "")]
    after += [("N", 9, later, "")]
    rows = [
        {"date": day, "head": "public_deposits"}
        | dict(zip(("id", "amount", "maturity_date", "renewal_of"), one, strict=False))
        for day, register in ((first, before), (second, after))
        for one in register
    ]
    (found,) = studied(tmp_path, deposits=rows).history.deposits
    assert (found.renewal_pct, found.monthly_pct) == (25, 45)


def test_what_is_short_or_broken_is_said_and_stays_out_of_the_policy(tmp_path):
    savings, dumps = daily("savings_deposits", walk(1, 800)), loans(1, 0.05, 20)
    dumps = [one for one in dumps if one["date"] != month_ends(13)[5]]
    balances = savings[:300] + savings[310:] + daily("term_deposits", [5] * 30) + daily("cash", [5] * 30)
    found = studied(tmp_path, BANK_2025, balances=balances, loans=dumps)
    said = {one.id: one.message for one in found.checks}
    assert {one.status for one in found.checks} == {"not_evaluated"}
    assert re.search("3 years of history .* missing between", said["study.savings_deposits"])
    assert "dated contracts" in said["study.term_deposits"]
    assert "does not let a policy" in said["study.cash"]
    assert "missing between 31 January 2026 and 31 March 2026" in said["study.prepayment.term_loans"]
    assert len(found.history.loans[0].months) == 10
    assert yaml.safe_load(found.policy) == {"behaviour": {}, "prepayment": {}, "stresses": []}


def test_month_ends_put_a_months_run_off_in_the_first_bucket(tmp_path):
    rows = [
        {"date": day, "head": "sundry_creditors", "amount": 80 + 20 * (at % 2)} for at, day in enumerate(month_ends(40))
    ]
    assert studied(tmp_path, balances=rows).history.balances[0].proposal.split == {"7d": 20, "3y": 80}


def test_run_off_does_not_set_when_an_advance_reprices(tmp_path):
    rows = [
        {"date": day, "head": head, "amount": 5}
        for day in month_ends(40)
        for head in ("savings_deposits", "cash_credit")
    ]
    proposed = yaml.safe_load(studied(tmp_path, BANK, balances=rows).policy)["behaviour"]
    assert {head: one["splits"] for head, one in proposed.items()} == {
        "savings_deposits": {"rate_sensitivity": {"3y": 100}}
    }


def test_ids_that_change_are_not_taken_for_prepayment(tmp_path):
    rows = [one | {"id": f"{one['id']}-{one['date'].month}"} for one in loans(1, 0, 5)]
    (check,) = studied(tmp_path, loans=rows).checks
    assert (check.status, "ids that last" in check.message) == ("not_evaluated", True)


@pytest.mark.parametrize(
    ("change", "says"),
    [
        ({}, r"row 3, column id.*twice on one date.*row 2"),
        ({"id": "B", "coupon": ""}, "row 3, column coupon"),
        ({"id": "B", "instalment": ""}, "row 3, column maturity_date"),
        ({"id": "B", "date": month_ends(1)[0] + timedelta(days=1)}, "row 3, column date"),
    ],
)
def test_a_faulty_dump_is_refused(tmp_path, change, says):
    (loan,) = loans(1, 0, 1, 1)
    with pytest.raises(almcheck.Refusal, match=says):
        studied(tmp_path, loans=[loan, loan | change])


def test_a_dump_may_bear_its_own_date_in_its_title(tmp_path):
    sources = []
    for day in month_ends(2):
        text = f"Loans as on {day:%d-%b-%Y}\n\nLoan No,amount,coupon,instalment\nA,1000,0,100\nB,2000,0,100\n"
        (tmp_path / f"{day}.csv").write_text(text, encoding="utf-8")
        constants = {"head": "term_loans", "date": day}
        sources.append({"file": f"{day}.csv", "columns": {"id": "Loan No"}, "constants": constants})
    found = almcheck.study(write_book(tmp_path, NBFC, [row("cash", 1)], history={"loans": sources}))
    assert [one.id for one in found.checks] == ["study.prepayment.term_loans"]


def test_the_command_writes_live_formulas_and_hindi(tmp_path):
    past = history(tmp_path, balances=daily("sundry_creditors", walk(4, 366)), loans=loans(1, 0.01, 60))
    path = write_book(tmp_path, NBFC, [], history=past, positions=[], name="<b>A & B")
    done = CliRunner().invoke(app, ["study", str(path), "--format", "html,xlsx,json", "--lang", "hi"])
    out = tmp_path / "out"
    assert done.exit_code == 0
    assert {one.name for one in out.iterdir()} == {"study.html", "study.xlsx", "study.json", "proposed-policy.yaml"}
    assert "&lt;b&gt;A &amp; B" in (out / "study.html").read_text(encoding="utf-8")
    found = list(reworked((out / "study.xlsx").read_bytes(), ["Run-off sundry creditors", "Prepayment of loans"]))
    assert {"SMALL", "ROUNDUP", "SUM"} <= {re.match(r"=(\w*)", text)[1] for text, _, _ in found}
    assert [stored for _, stored, _ in found] == pytest.approx([again for *_, again in found], abs=1e-9)
    study = almcheck.study(path)
    assert type(study).model_validate(json.loads((out / "study.json").read_bytes())).policy == study.policy
    glossary, tables = (
        Glossary.of(study.as_results(), "hi"),
        [t for one in report.sections(study)[:-1] for t in one.tables],
    )
    labels = [one.title for one in report.sections(study)] + [one.title for table in tables for one in table.columns]
    assert [one for one in labels if not glossary.hindi(one)] == []
    with pytest.raises(almcheck.Refusal, match="nothing to check"):
        almcheck.check(path)


@pytest.mark.parametrize("kind", ["loans", "deposits"])
@pytest.mark.parametrize(
    ("month", "lacks", "says"), [(5, 1, None), (5, 10, "it lacks 10 accounts that a later"), (12, 10, "50% left early")]
)
def test_accounts_that_a_dump_lacks_were_not_repaid(tmp_path, kind, month, lacks, says):
    like = {"head": "term_loans", "repayment": "bullet"} if kind == "loans" else {"head": "public_deposits"}
    rows = [
        like | {"date": day, "id": name, "amount": 100, "maturity_date": "2030-01-01"}
        for at, day in enumerate(month_ends(13))
        for name in range(lacks * (at == month), 20)
    ]
    found = studied(tmp_path, **{kind: rows})
    (check,), (measured,) = found.checks, getattr(found.history, kind)
    assert check.status == ("not_evaluated" if says else "pass")
    assert (says or "ran at 0") in check.message.replace(".00", "")
    assert (measured.yearly_pct == 0) == (month == 5)


def test_making_up_a_missed_instalment_is_no_prepayment(tmp_path):
    like = {"id": "A", "head": "term_loans", "coupon": 0, "instalment": 100}
    owed = [5000, 5000, 4800, 4800, 4800, 4470, 6000, 5850]
    rows = [like | {"date": day, "amount": one} for day, one in zip(month_ends(8), owed, strict=True)]
    assert [one.early for one in studied(tmp_path, loans=rows).history.loans[0].months] == [0, 0, 0, 0, 30, 0, 0]


def test_a_banks_prepayment_needs_three_years(tmp_path):
    (check,) = studied(tmp_path, BANK_2025, loans=loans(1, 0, 5)).checks
    assert (check.status, "3 years of history" in check.message) == ("not_evaluated", True)
    assert studied(tmp_path, BANK_2025, loans=loans(1, 0, 5, 37)).checks[0].status == "pass"


@pytest.mark.parametrize(
    ("amount", "says"),
    [
        (lambda at: 1000 + at, ["masks", "benchmark of 10"]),
        (lambda at: 100 - at % 2 * 5, ["benchmark of 10"]),
        (lambda at: 100 - at % 2 * 10, []),
    ],
    ids=["growing", "kind", "on the benchmark"],
)
def test_a_core_that_growth_may_hide_or_that_beats_the_benchmark_is_flagged(tmp_path, amount, says):
    found = studied(tmp_path, BANK_2025, balances=daily("savings_deposits", [amount(at) for at in range(1100)]))
    (check,) = found.checks
    assert check.status == ("flag" if says else "pass")
    assert [one for one in ("masks", "benchmark of 10") if one in check.message] == says
    assert ("benchmark" in found.policy) == bool(says)
