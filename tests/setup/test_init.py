import re

import openpyxl
import pytest
import typer
from typer.testing import CliRunner

from almcheck.cli.init import init
from almcheck.intake.settings import Settings, load_settings
from almcheck.model.refusal import Refusal
from almcheck.model.resources import RULEBOOKS
from almcheck.model.yamlfile import read_yaml
from almcheck.rulebook.folder import shipped_ids
from almcheck.setup.lines import quoted
from almcheck.setup.project import start
from almcheck.workflows.check import check

EXTRACT = """SAMPLE HOME LOANS LTD
TERM LOANS AS ON 30-SEP-2026 (Rs. in lakh)

Loan A/c No|Name|Sanctioned|Principal O/S (Rs.)|ROI (%)|EMI|Mat. Date|IRAC|CCY|Status
001|Rao|20|10.50|9.1|0.2|25/12/2036|STD|INR|Open
002|Shah|30|20.00|8.6|0.3|05/04/2041|D1|USD|Open
003|Das|30|0|8.6|0.3|05/04/2021|W#1: x|INR|Closed
Total|||30.50||||||
"""


def edit(path, *pairs):
    text = path.read_text(encoding="utf-8")
    for old, new in pairs:
        text = re.sub(old, new, text, flags=re.M)
    path.write_text(text, encoding="utf-8")


@pytest.mark.parametrize("rulebook", shipped_ids(RULEBOOKS))
def test_the_blank_files_once_filled_in_give_results(tmp_path, rulebook):
    (table,) = (path for path in start(tmp_path, rulebook).written if path.suffix == ".xlsx")
    with pytest.raises(Refusal, match="key as_of: this still says TODO"):
        check(tmp_path / "alm.yaml")
    edit(tmp_path / "alm.yaml", ("as_of: TODO", "as_of: 2026-09-30"), ("^# (?=net_|fx)", ""))
    if (tmp_path / "policy.yaml").exists():
        edit(tmp_path / "policy.yaml", (r"^# (?=[a-z_]+:|  [a-z_]+:|    [a-z_]+:)", ""))
    book = openpyxl.load_workbook(table)
    row = {"head": "cash", "amount": 100, "kind": "loan", "counterparty": "corporate"}
    book.active.append([row.get(cell.value) for cell in book.active[1]])
    book.save(table)
    assert [file.total for file in check(tmp_path / "alm.yaml").inputs if file.rows_used] == [100]


def test_the_workbook_offers_the_rulebooks_heads(tmp_path):
    start(tmp_path, "rbi-irr-2010")
    book = openpyxl.load_workbook(tmp_path / "positions.xlsx")
    (heads,) = (rule for rule in book.active.data_validations.dataValidation if rule.promptTitle == "head")
    offered = [cell.value for (cell,) in book["Lists"][heads.formula1.partition("!")[2].replace("$", "")]]
    assert {"slr_securities", "interest_rate_options"} <= set(offered)


def test_from_an_extract_to_results(tmp_path):
    (tmp_path / "extract.txt").write_text(EXTRACT, encoding="utf-8")
    started = start(tmp_path / "book", "nhb-alm-2010", [tmp_path / "extract.txt"])
    assert [line.key for line in started.undecided.values()] == ['"W#1: x"', "USD"]
    assert [line.key for line in started.guessed.values()] == ["as_of", "head", "rate_type", "D1", "where"]
    path = tmp_path / "book" / "alm.yaml"
    edit(path, ("USD: TODO", "USD: 2"), ("TODO", "loss"))
    (source,) = load_settings(path)[0].positions
    assert source.columns == {
        "id": "Loan A/c No",
        "amount": "Principal O/S (Rs.)",
        "currency": "CCY",
        "maturity_date": "Mat. Date",
        "instalment": "EMI",
        "coupon": "ROI (%)",
        "asset_class": "IRAC",
    }
    assert [file.total for file in check(path).inputs if file.role == "positions"] == [5_050_000]


def test_what_cannot_be_told_is_left_undecided(tmp_path):
    (tmp_path / "a.csv").write_text("Ref,Figure,Maturity\nA,1,050412\n")
    started = start(tmp_path, "rbi-irr-2010", [tmp_path / "a.csv"])
    assert [line.key for line in started.undecided.values()] == ["as_of", "amount", "head", "date_format"]


def test_nothing_is_overwritten_or_half_written(tmp_path):
    (tmp_path / "policy.yaml").write_text("# ours")
    start(tmp_path, "rbi-irr-2010")
    assert (tmp_path / "policy.yaml").read_text() == "# ours"
    with pytest.raises(Refusal, match="already exists"):
        start(tmp_path, "rbi-irr-2010")
    for arguments, words in ((("rbi-irr-201",), "Did you mean"), (("rbi-irr-2010", [tmp_path / "x.csv"]), "no such")):
        with pytest.raises(Refusal, match=words):
            start(tmp_path / "new", *arguments)
    assert not (tmp_path / "new").exists()


def test_the_command_takes_several_extracts(tmp_path):
    app = typer.Typer()
    app.command()(init)
    files = [tmp_path / name for name in ("a.csv", "b.csv")]
    for number, path in enumerate(files):
        path.write_text(f"Account No,Balance\n{number},5\n")
    options = ["--rulebook", "rbi-irr-2010", "--as-of", "30/09/2026", "--head", "Savings Deposits", "--from"]
    done = CliRunner().invoke(app, [str(tmp_path / "book"), *options, *map(str, files)])
    assert "almcheck check" in done.output
    assert [file.total for file in check(tmp_path / "book" / "alm.yaml").inputs if file.rows_used] == [5, 5]


@pytest.mark.parametrize(
    "text", ["Open", "null", "007", "a: b", "# x", 'say "x"', "a\nb", "\x85\x1b", "खाता", "x ", "[a]", "*"]
)
def test_any_heading_survives_quoting(tmp_path, text):
    (tmp_path / "a.yaml").write_text(f"{quoted(text)}: [{quoted(text)}]", encoding="utf-8")
    assert read_yaml(tmp_path / "a.yaml", "a.yaml").data == {text.strip(): [text]}


def test_a_ledger_that_signs_its_debits_is_left_to_its_owner(tmp_path):
    text = "FORACID|CLR_BAL_AMT|FINAL_EXPIRY_DT|NRML_INT_PCNT|PENAL_INT_RATE\n001|-500.00|25-DEC-36|9.25|2\n"
    (tmp_path / "term loans.txt").write_text(text, encoding="utf-8")
    start(tmp_path / "book", "rbi-irr-2010", [tmp_path / "term loans.txt"])
    settings = tmp_path / "book" / "alm.yaml"
    edit(settings, ("as_of: TODO", "as_of: 2026-09-30"))
    with pytest.raises(Refusal, match="positive: this still says TODO"):
        check(settings)
    edit(settings, ("positive: TODO", "positive: credit"))
    (source,) = load_settings(settings)[0].positions
    assert (source.columns["maturity_date"], source.columns["coupon"]) == ("FINAL_EXPIRY_DT", "NRML_INT_PCNT")
    assert [file.total for file in check(settings).inputs if file.rows_used] == [500]


OWN_RULES = """
columns:
  - {id: secured, kind: choice, values: ["yes", "no"], says: Whether the debt is backed.}
  - {id: cover_value, kind: money, says: What backs it.}
inputs:
  - {id: agreed_worth, kind: money, says: "Net worth as the agreement\\ndefines it."}
  - {id: deposit_taking_group, kind: yes_no, says: Whether the group takes deposits.}
worksheets:
  - &sheet
    id: gearing
    prepared_as: covenants
    title: Gearing
    source: Loan agreement
    cite: clause 9
    says: Unbacked debt is limited.
    lines:
      - {id: unbacked, label: Unbacked debt, when: {head: bonds, secured: "no"}}
      - {id: share, label: Its share, kind: per_cent, formula: 100 * unbacked / agreed_worth}
    limits: [{id: covenant.gearing, title: Gearing, line: share, at_most: 200}]
  - {<<: *sheet, id: second, limits: []}
"""


@pytest.fixture
def own_rules(tmp_path):
    (folder := tmp_path / "rules").mkdir()
    (folder / "rulebook.yaml").write_text("{id: ours, extends: nhb-alm-2010, title: Ours}")
    (folder / "covenants.yaml").write_text(OWN_RULES)
    return str(folder)


def test_a_rulebooks_own_returns_inputs_and_columns_lead_to_a_verdict(tmp_path, own_rules):
    (tmp_path / "bonds.csv").write_text(
        "Deal No,Outstanding,Maturity,Secured (Y/N),COVER_VAL,Secured Since\n"
        "B1,30000,2030-01-15,N,0,\nB2,50000,2031-01-15,Part,60000,2021-01-15\n"
    )
    started = start(tmp_path / "book", own_rules, [tmp_path / "bonds.csv"], head="bonds")
    assert [(line.key, line.comment) for line in started.undecided.values()][1:] == [("Part", "one of: yes, no")]
    path = tmp_path / "book" / "alm.yaml"
    text = path.read_text(encoding="utf-8")
    assert re.search(r"^  # agreed_worth: TODO +# Net worth as the agreement defines it\.$", text, re.M)
    assert "takes deposits. (yes or no)" in text and "# - secured (yes, no): Whether the debt is backed." in text
    edit(path, ("as_of: TODO", "as_of: 2026-09-30"), ("Part: TODO", "Part: yes"))
    settings = load_settings(path)[0]
    assert settings.prepare.count("covenants") == 1
    assert settings.positions[0].columns.items() >= {"secured": "Secured (Y/N)", "cover_value": "COVER_VAL"}.items()
    assert check(path).check("covenant.gearing").status == "not_evaluated"
    edit(path, ("# agreed_worth: TODO", "agreed_worth: 10000"))
    gearing = check(path).check("covenant.gearing")
    assert (gearing.status, gearing.value) == ("breach", 300)


def test_the_blank_workbook_has_a_rulebooks_own_columns(tmp_path, own_rules):
    start(tmp_path / "book", own_rules)
    sheet = openpyxl.load_workbook(tmp_path / "book" / "positions.xlsx").active
    assert [cell.value for cell in sheet[1]][-2:] == ["secured", "cover_value"]
    (rule,) = (rule for rule in sheet.data_validations.dataValidation if rule.promptTitle == "secured")
    assert (rule.type, rule.prompt) == ("list", "Whether the debt is backed.")


def test_history_income_and_responses_are_offered_as_lines_that_work(command, tmp_path):
    command("init", str(tmp_path / "book"), "--rulebook", "rbi-nbfc-alm-2025", "--name", "A", "--as-of", "2026-09-30")
    path = tmp_path / "book" / "alm.yaml"
    text = path.read_text(encoding="utf-8")
    for key in ("history", "income_simulation", "responses"):
        text = text.replace(f"\n# {key}:", f"\n{key}:")
    path.write_text(text, encoding="utf-8")
    settings = read_yaml(path, path.name).parse(Settings)
    assert (settings.responses, settings.income_simulation.years) == ("responses.yaml", 1)
    assert [one.file for one in settings.history.balances] == ["balances.csv"]
