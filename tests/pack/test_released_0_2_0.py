"""Two packs that almcheck 0.2.0 made: the page's, under a shipped rulebook, and a bank's, under its own."""

import shutil
from pathlib import Path

import pytest

from almcheck.model.resources import RULEBOOKS
from almcheck.pack import provenance
from almcheck.pack.account import account
from almcheck.pack.releases import RELEASED
from almcheck.pack.reports.findings import Differs
from almcheck.pack.reports.judging import Judge
from almcheck.pack.verify import verify
from almcheck.rulebook.folder import read_rulebook
from pack.packs import edited, members, rehashed, results_in

STORED = Path(__file__).parents[1] / "released" / "0.2.0"
PAGE = STORED / "page/out/inspection-pack.zip"
BANK = STORED / "bank/pack.zip"
REPORTS = {"index.html", "report.pdf", "report.html", "statements.xlsx"}


def opened(pack):
    """As `verify` finds it, once it is known that every file and every check of the pack is accounted for."""
    found = verify(pack)
    assert (found.exit_code, found.differences, found.other_version) == (3, [], "0.2.0")
    assert {*found.redrawn, *found.by_hash_only} == REPORTS
    assert {check["id"] for check in results_in(members(pack))["checks"]} <= {
        check.id for check in found.results.checks
    }
    return found


def test_the_pages_pack_is_re_performed_with_its_responses_and_acceptances():
    """A figure that has since been corrected leaves it not confirmed, but never called edited."""
    found = opened(PAGE)
    packed = results_in(members(PAGE))
    assert found.rulebook.standing in ("shipped", "earlier")
    assert account(found)[-1].startswith("NOT CONFIRMED" if found.of_version else "PARTLY VERIFIED")
    responses = {check: answer.response for check, answer in found.results.responses.items()}
    assert responses == {check: answer["response"] for check, answer in packed["responses"].items()}
    accepted = {check.id: check.accepted for check in found.results.checks if check.accepted}
    assert accepted == {check["id"]: check["accepted"] for check in packed["checks"] if check["accepted"]}
    assert (len(responses), len(accepted)) == (2, 2)


def test_the_banks_figures_follow_under_its_own_rulebook():
    found = opened(BANK)
    assert found.of_version == []
    assert found.rulebook.standing in ("own", "earlier")
    assert any("worksheets.covenant: added" in change for change in found.rulebook.differences)
    assert found.results.check("covenant.gearing").value == 162.5
    assert account(found)[-1].startswith("PARTLY VERIFIED")


@pytest.mark.parametrize(("pack", "name"), [(PAGE, "rbi-nbfc-alm-2025"), (BANK, "rbi-bank-alm-2025")])
def test_the_packed_rules_are_known_for_the_releases_once_the_shipped_ones_change(pack, name, tmp_path, monkeypatch):
    library = shutil.copytree(RULEBOOKS, tmp_path / "rulebooks")
    (library / name / "later.yaml").write_text("inputs: [{id: later_figure, kind: money, says: A later figure.}]\n")
    monkeypatch.setattr(provenance, "RULEBOOKS", library)
    found = opened(pack)
    assert found.rulebook.standing == "earlier"
    assert f"{name} is the one that almcheck 0.2.0 shipped" in found.rulebook.says
    assert not account(found)[-1].startswith("NOT VERIFIED")


@pytest.mark.parametrize("pack", [PAGE, BANK])
def test_every_packed_rulebook_has_the_hash_that_is_listed(pack, tmp_path):
    shutil.unpack_archive(pack, tmp_path)
    library = tmp_path / "rulebooks"
    packed = {folder.name: read_rulebook(folder, library).sha256 for folder in library.iterdir()}
    assert len(packed) > 1
    assert packed.items() <= RELEASED["0.2.0"].items()


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [
        ("inputs/trial_balance_heads.csv", "loan_provisions", "provisions"),
        ("inputs/responses.yaml", "Treasurer", "Auditor"),
        ("rulebooks/rbi-nbfc-alm-2025/limits.yaml", "max_pct: 10", "max_pct: 90"),
        ("results.json", '"status": "breach"', '"status": "pass"'),
    ],
)
def test_an_edit_is_still_caught(verified, name, old, new):
    assert verified(rehashed(edited(members(PAGE), name, old, new))).exit_code == 1


@pytest.fixture
def reports_drawn_otherwise(monkeypatch):
    def differs(judge, name, packed):
        raise Differs("it has another layout")

    monkeypatch.setattr(Judge, "_compare", differs)


@pytest.mark.parametrize("pack", [PAGE, BANK])
def test_honest_reports_are_not_called_edited_once_they_are_drawn_otherwise(pack, reports_drawn_otherwise):
    found = opened(pack)
    assert {name for name, why in found.by_hash_only.items() if "it states the packed verdict" in why} == REPORTS


def test_a_report_that_understates_a_breach_is_caught_even_then(verified, reports_drawn_otherwise):
    files = members(PAGE)
    files["report.html"] = files["report.html"].replace(b"0.59", b"0.05")
    (difference,) = verified(rehashed(files)).differences
    assert difference.startswith("report.html: it does not say what the packed results say")
