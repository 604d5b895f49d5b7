import io
import json
import re

import pyarrow as pa
import pytest
from pyarrow import parquet
from typer.testing import CliRunner

from almcheck.cli.main import app
from almcheck.intake.book import open_book
from almcheck.pack import build
from almcheck.pack.account import account
from almcheck.pack.build import pack
from almcheck.pack.verify import verify
from almcheck.rulebook.folder import find_folder, read_rulebook
from pack.packs import MANIFEST, SETTINGS, edited, members, rehashed, write_book, zipped

LIMITS = "rulebooks/nhb-alm-2010/limits.yaml"


def said(found):
    return "\n".join(account(found, everything=True))


def test_the_command_exits_0_on_a_book_in_breach_and_1_on_another_digest(honest, tmp_path):
    path = str(zipped(tmp_path / "pack.zip", honest))
    agreed = CliRunner().invoke(app, ["verify", path])
    assert agreed.exit_code == 0
    assert re.search(r"Pack SHA-256: [0-9a-f]{64}\n", agreed.stdout)
    assert "In breach" in agreed.stdout
    assert "nhb-alm-2010 is the rulebook that almcheck ships" in agreed.stdout
    assert "WARNING" not in agreed.stdout
    assert agreed.stdout.splitlines()[-1].startswith("Verified: ")
    other = CliRunner().invoke(app, ["verify", path, "--digest", "0" * 64])
    assert other.exit_code == 1
    assert "is not the one that you expected" in other.stdout


@pytest.mark.parametrize(
    ("name", "old", "new", "figure"),
    [
        ("inputs/positions.csv", "cash,800", "cash,900", "checks.mismatch.14d.status is breach in the pack, but pass"),
        ("inputs/board/minutes/april.txt", "Resolved", "Rejected", "april.txt: is not the file that index.html lists"),
        (LIMITS, "max_pct: 15", "max_pct: 25", "limits.first-bucket.max_pct: 15 → 25"),
        ("results.json", '"14d": -200.00', '"14d": -199.99', "14d is -199.99 in the pack, but -200.00"),
        ("results.json", '"status": "breach"', '"status": "pass"', "status is pass in the pack, but breach"),
        ("results.json", '"format": 1,', '"format": 1, "cleared": true,', "cleared is True in the pack, but absent"),
        ("results.json", '"format": 1,', '"format": 1, "name": "X",', "the key name is repeated"),
        ("trail.csv", "1000.00", "1000.01", "trail.csv: row 2 is the first that differs"),
    ],
)
def test_an_edit_is_named_whether_or_not_the_hashes_are_recomputed(honest, verified, name, old, new, figure):
    files = edited(honest, name, old, new)
    plain = verified(files)
    covered = verified(rehashed(files))
    assert f"{name}: its hash is not the one in {MANIFEST}" in said(plain)
    assert "its hash" not in said(covered)
    assert figure in said(covered)
    assert f"  {name}: " in said(covered)
    assert plain.exit_code == covered.exit_code == 1


def test_each_edit_to_the_manifest_is_named(honest, verified):
    lines = honest[MANIFEST].decode().replace("# numpy ", "# numpy 0").splitlines()
    lines = ["0" * 64 + line[64:] if line.endswith("trail.csv") else line for line in lines if "april" not in line]
    found = verified(honest | {MANIFEST: "\n".join([*lines, lines[-2], "junk", "1" * 64 + "  ../ghost"]).encode()})
    assert found.exit_code == 1
    for words in (
        "trail.csv: its hash is not",
        "april.txt: is in the pack, but is not listed",
        "again",
        "is not a hash and a name",
        "../ghost: is listed in",
        "the versions at its top",
    ):
        assert words in said(found)


@pytest.mark.parametrize("name", [MANIFEST, "pack.json", "results.json", "trail.csv", "inputs/board/minutes/april.txt"])
def test_a_file_cannot_be_taken_out_with_its_hash(honest, verified, name):
    files = rehashed({kept: content for kept, content in honest.items() if kept != name})
    found = verified({kept: content for kept, content in files.items() if kept != name})
    assert found.exit_code == 1
    assert name.rpartition("/")[2] in said(found)


def test_a_file_cannot_be_slipped_in_with_its_hash(honest, verified):
    found = verified(rehashed(honest | {"clearance.pdf": b"All is well"}))
    assert found.differences == ["clearance.pdf: is in the pack, but is no part of the run"]


def test_another_matcher_and_the_last_digits_of_a_ratio_do_not_count(honest, verified):
    files = honest | {"results.json": re.sub(rb'"matcher": "[^"]*"', b'"matcher": "other"', honest["results.json"])}
    files = edited(files, "pack.json", '"python": "3', '"python": "4')
    assert (
        verified(rehashed(edited(files, "results.json", '"value": -20.0,', '"value": -20.00000000000001,'))).exit_code
        == 0
    )
    assert verified(rehashed(edited(files, "results.json", '"value": -20.0,', '"value": -20.000001,'))).exit_code == 1


@pytest.mark.parametrize("rulebook", ["nhb-alm-2010", "ours"])
def test_a_loosened_limit_does_not_verify_though_everything_was_made_again(
    honest, tmp_path, monkeypatch, rulebook, no_pango
):
    """The forger edits the installed rulebook and packs anew, perhaps behind an own rulebook that changes nothing."""
    loosened = edited(honest, LIMITS, "max_pct: 15", "max_pct: 25")
    own = {
        "alm.yaml": SETTINGS.replace("nhb-alm-2010", rulebook),
        "ours/rulebook.yaml": "{id: ours, extends: nhb-alm-2010}",
    }
    settings = write_book(tmp_path, {name: loosened[name] for name in loosened if name.startswith("rulebooks/")} | own)
    with monkeypatch.context() as patch:
        patch.setattr("almcheck.rulebook.folder.RULEBOOKS", library := (tmp_path / "rulebooks").resolve())
        text = read_rulebook(find_folder(rulebook, tmp_path, library), library)
        patch.setattr(build, "open_book", lambda path: open_book(path, text=text))
        assert pack(settings, tmp_path / "pack.zip").results.check("mismatch.14d").status == "pass"
    found = verify(tmp_path / "pack.zip")
    assert (found.differences, found.exit_code) == ([], 3)
    assert "treatment: limits.first-bucket.max_pct: 15 → 25" in said(found)
    assert said(found).splitlines()[-1].startswith("NOT VERIFIED")


def test_a_declared_own_rulebook_verifies_with_its_differences_in_view(tmp_path, no_pango):
    own = "{id: ours, extends: nhb-alm-2010, limits: [{id: first-bucket, max_pct: 25}]}"
    settings = write_book(tmp_path, {"alm.yaml": SETTINGS.replace("nhb-alm-2010", "ours"), "ours/rulebook.yaml": own})
    pack(settings, tmp_path / "pack.zip")
    found = verify(tmp_path / "pack.zip")
    assert (found.exit_code, found.rulebook.differences) == (0, ["treatment: limits.first-bucket.max_pct: 15 → 25"])
    *_, warning, difference, _, last = said(found).splitlines()
    assert warning.startswith("WARNING: ours is the lender's own rulebook")
    assert "15 → 25" in difference
    assert re.match("PARTLY VERIFIED: .* OWN RULEBOOK", last)
    assert "Re-performed under rules that are NOT the shipped ones" in said(found)


def test_a_large_books_trail_is_compared_by_its_rows(tmp_path, monkeypatch, no_pango, verified):
    def with_trail(table):
        parquet.write_table(table, written := io.BytesIO(), row_group_size=3)
        return verified(rehashed(files | {"trail.parquet": written.getvalue()}))

    monkeypatch.setattr(build, "MOST_ROWS_FOR_CSV", 1)
    pack(write_book(tmp_path), tmp_path / "pack.zip")
    files = members(tmp_path / "pack.zip")
    assert json.loads(files["pack.json"])["trail"] == "trail.parquet"
    trail = parquet.read_table(pa.BufferReader(files["trail.parquet"]))
    assert with_trail(trail).exit_code == 0
    assert f"row {len(trail)} is the first that differs: absent in the pack" in said(with_trail(trail[:-1]))
    swapped = trail.take([0, 1, 3, 2, *range(4, len(trail))])
    assert "trail.parquet: row 3 is the first" in said(with_trail(swapped))
    assert "is not a trail" in said(with_trail(trail.drop_columns("rule")))
