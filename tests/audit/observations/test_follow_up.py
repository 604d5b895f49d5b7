"""The last audit's observations are open or closed, and the command writes all of its files or none."""

import json
import zipfile
from datetime import date

import pytest

import almcheck
from almcheck.audit.observations.record import as_content, record_of
from almcheck.model.refusal import Refusal
from almcheck.pack.build import pack
from almcheck.pack.verify import verify
from almcheck.report.audit.document import Grid
from almcheck.report.audit.parts.earlier import earlier_observations
from audited import MONTH, WEEK, audited, book, by_id, holding, rows
from lender import row

MINUTES = {"id": "minutes", "title": "ALCO did not meet in August", "rating": "medium"}
PUT = {"id": "put", "checks": [WEEK], "title": "A put option was overlooked", "rating": "high"}
OCTOBER = date(2026, 10, 31)


def recorded(file, folder):
    (folder / "audit.json").write_bytes(as_content(record_of(file, {})))
    return folder / "audit.json"


@pytest.fixture(scope="module")
def september(tmp_path_factory):
    folder = tmp_path_factory.mktemp("september")
    return recorded(audited(folder, MINUTES, PUT), folder)


def later(folder, previous, *entries, put="", as_of=OCTOBER, **more):
    positions = rows(put)
    positions[3]["maturity_date"] = "2027-06-30"
    return audited(folder, *entries, previous=previous, **{"positions": positions, "as_of": as_of} | more)


def statuses(file):
    return {earlier.id: earlier.status for earlier in file.earlier if "policy" not in earlier.id}


def test_one_is_closed_when_its_checks_pass_and_the_auditors_own_only_by_the_auditor(tmp_path, september):
    october = later(tmp_path / "october", september, PUT)
    assert statuses(october) == {"put": "closed", "cumulative_mismatch": "closed", "minutes": "open"}
    assert "put" not in by_id(october)
    closing = {"id": "minutes", "closed": "It has met since."}
    november = later(tmp_path / "november", recorded(october, tmp_path), PUT, closing, as_of=date(2026, 11, 30))
    (minutes,) = [earlier for earlier in november.earlier if earlier.id == "minutes"]
    assert (minutes.status, minutes.first_raised) == ("closed", date(2026, 9, 30))
    assert "put" not in {*by_id(november), *statuses(november)}
    assert "closed in an earlier audit" in november.notices[0]


def test_one_that_is_found_again_keeps_its_id_though_another_bucket_leads_it(tmp_path, september):
    october = later(tmp_path, september, put="2026-11-25")
    observation = holding(october, MONTH)
    assert (observation.id, observation.first_raised) == ("cumulative_mismatch", date(2026, 9, 30))
    assert [old.now_number for old in october.earlier if old.id == observation.id] == [observation.number]


def test_one_stays_open_if_its_checks_are_no_longer_made(tmp_path, september):
    assert statuses(later(tmp_path, september, policy={}))["put"] == "open"


def test_one_stays_open_while_its_passes_are_in_doubt(tmp_path, september):
    positions = [row("cash", 5000, id="C1"), row("bonds", 500, "2031-03-31", id="NCD-1", coupon=8)]
    file = later(tmp_path, september, positions=positions)
    assert file.results.check(WEEK).status == "pass"
    assert statuses(file)["put"] == "open"
    assert holding(file, "data.reliable") is holding(file, "data.balance")


@pytest.mark.parametrize(
    ("change", "problem"),
    [({"name": "Other Finance"}, "and not of Other Finance"), ({"as_of": date(2026, 8, 31)}, "is not before")],
)
def test_the_record_of_another_lender_or_a_later_date_is_refused(tmp_path, september, change, problem):
    with pytest.raises(Refusal, match=problem):
        later(tmp_path, september, **change)


@pytest.mark.parametrize("content", ["", "[]", '{"format": 1}', "[" * 100_000])
def test_a_damaged_record_is_refused(tmp_path, content):
    (tmp_path / "old.json").write_text(content)
    with pytest.raises(Refusal, match="not the record of an audit"):
        later(tmp_path, tmp_path / "old.json")


@pytest.mark.usefixtures("no_pango")
def test_the_command_keeps_an_edited_report_and_writes_nothing_when_it_refuses(tmp_path, command):
    path = book(tmp_path, notes={"observations": [MINUTES]})
    out = tmp_path / "file"
    first = command("audit", path, "--out", out)
    assert first.returncode == 1
    assert "id: cumulative_mismatch" in first.stdout
    assert "minutes" in [found["id"] for found in json.loads((out / "audit.json").read_text())["observations"]]

    (out / "audit-report.docx").write_bytes(b"The auditor's edits")
    book(tmp_path, notes={"observations": [MINUTES | {"rating": "low"}]})
    assert "audit-report-edited.docx" in command("audit", path, "--out", out).stderr
    written = {file.name: file.read_bytes() for file in out.iterdir()}
    assert set(written) == {"audit-report.docx", "audit-report-edited.docx", "working-papers.xlsx", "audit.json"}
    assert written["audit-report-edited.docx"] == b"The auditor's edits"

    assert command("audit", path, "--out", out, "--previous", out).returncode == 2
    book(tmp_path, notes={"observations": [{"id": "a", "checks": ["lrc"]}]})
    assert command("audit", path, "--out", out).returncode == 2
    assert {file.name: file.read_bytes() for file in out.iterdir()} == written


def test_the_python_api_gives_the_audit_file(tmp_path):
    assert holding(almcheck.audit_file(str(book(tmp_path))), WEEK).accounts[0].id == "NCD-1"


@pytest.mark.usefixtures("no_pango")
@pytest.mark.parametrize("key", [None, b"k" * 32])
def test_a_pack_holds_the_observations_and_hides_the_accounts_that_they_name(tmp_path, september, key):
    reasons = {"withdrawn": "NCD-1 was seen.", "replaces_condition": "It omits NCD-1.", "written_for": OCTOBER}
    notes = {"previous": str(september), "observations": [MINUTES | {"condition": "Nobody looked at NCD-1."} | reasons]}
    path = book(tmp_path, rows(put=""), notes, {"minutes": {"response": "Noted."}}, as_of=OCTOBER)
    pack(path, tmp_path / "pack.zip", key=key)
    with zipfile.ZipFile(tmp_path / "pack.zip") as archive:
        files = {name: archive.read(name) for name in archive.namelist()}
    (packed,) = [content for name, content in files.items() if name.endswith("observations.yaml")]
    assert b"Nobody looked at" in packed
    assert any(b"NCD-1" in content for content in files.values()) == (key is None)
    assert any(name.endswith("audit.json") for name in files) == (key is None)
    assert verify(tmp_path / "pack.zip").exit_code == 0


def test_the_next_report_tells_what_was_found_of_one_that_it_does_not_raise(tmp_path, september):
    october = later(tmp_path, september)
    (grid,) = [block for block in earlier_observations(october) if isinstance(block, Grid)]
    said = repr(grid)
    assert all(words in said for words in ("up to 7 days fall short", "para 39", "High (proposed)", "Effect:"))
