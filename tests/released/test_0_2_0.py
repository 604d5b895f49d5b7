"""The results and the lender's rulebook that release 0.2.0 (commit 693231e) stored, and what it let users call."""

import json
from pathlib import Path

import pytest

import almcheck
from almcheck.report.formats import render
from almcheck.report.json_file import load_results
from almcheck.rule_tools.entries import opened_from
from almcheck.rule_tools.example_book import open_bench
from almcheck.rule_tools.examples import failures
from released import interface
from released.stored import lost, tree, written

STORED = Path(__file__).parent / "0.2.0"
BANK = STORED / "bank"
RESULTS = ["bank/results.json", "page/out/results.json", "page/out/by-date/2026-06-30/results.json"]
INTERFACE = json.loads((STORED / "interface.json").read_bytes())


@pytest.mark.parametrize("name", RESULTS)
def test_stored_results_open_whole(name):
    assert lost(tree((STORED / name).read_bytes()), written(load_results(STORED / name))) == []


def test_stored_results_are_drawn_with_the_lenders_worksheet():
    files = render(load_results(BANK / "results.json"), ["html", "xlsx"]).files
    assert files["statements.xlsx"].startswith(b"PK")
    for said in ("Example Bank", "Covenant of the refinance agreement", "Unsecured debt to net worth", "162.5"):
        assert said in files["report.html"].decode()


def test_stored_results_can_be_compared(command):
    done = command("compare", STORED / RESULTS[2], STORED / RESULTS[1])
    assert done.returncode == 0
    assert "30 June 2026" in done.stdout and "commercial_paper_to_total_assets" in done.stdout


def test_the_lenders_worksheet_is_filled_and_tested_as_it_was():
    """Rs 130 crore of unsecured debt on a net worth of Rs 80 crore, against the limit that holds from April 2026."""
    old, results = tree((BANK / "results.json").read_bytes()), almcheck.check(BANK / "alm.yaml")
    assert lost(old["worksheets"]["covenant"], written(results)["worksheets"]["covenant"]) == []
    check = results.check("covenant.gearing")
    assert (check.status, check.value, check.limit) == ("breach", 162.5, 150)
    assert [one.id for one in check.accounts] == ["RF-1", "OB"]
    assert {one["id"] for one in old["checks"]} <= {one.id for one in results.checks}


def test_the_lenders_rulebook_is_clean_and_its_own_examples_pass(command):
    linted = command("rules", "lint", BANK / "our-rules")
    assert linted.returncode == 0, linted.stdout
    opened = opened_from(BANK / "our-rules")
    (covenant,) = (one for one in opened.entries if one.name == "covenant")
    with open_bench() as bench:
        assert (len(covenant.cited.examples), list(failures(opened, [covenant], bench))) == (2, [])


def test_every_public_name_and_address_is_still_there():
    assert [name for name in INTERFACE["names"] if not hasattr(almcheck, name)] == []
    assert set(INTERFACE["routes"]) <= set(interface.routes())


@pytest.mark.parametrize(("function", "old"), INTERFACE["functions"].items(), ids=list(INTERFACE["functions"]))
def test_a_function_takes_its_arguments_as_it_did_and_needs_no_more(function, old):
    def having(arguments, quality):
        return [one["name"] for one in arguments if one[quality]]

    new, in_order = interface.arguments_of(function), having(old, "by_position")
    assert having(new, "by_position")[: len(in_order)] == in_order
    assert set(having(old, "name")) <= set(having(new, "name"))
    assert set(having(new, "required")) <= set(having(old, "required"))


@pytest.mark.parametrize(("name", "old"), INTERFACE["commands"].items(), ids=list(INTERFACE["commands"]))
def test_a_command_takes_its_options_as_it_did_and_needs_no_more(name, old):
    new = interface.commands()[name]
    assert set(old["options"]) <= set(new["options"])
    assert set(new["required_options"]) <= set(old["required_options"])
    assert new["arguments"] >= old["arguments"]
    assert new["required_arguments"] <= old["required_arguments"]
