import errno
import hashlib
import io
import json
import os
import shutil
import subprocess
import sys
import zipfile

import pytest
from PIL import Image
from pypdf import PdfReader

from almcheck.model.refusal import Refusal
from almcheck.pack import build
from almcheck.pack.build import pack
from almcheck.pack.verify import verify
from pack.packs import FILES, MANIFEST, POSITIONS, SETTINGS, members, results_in, write_book


def almcheck(*words, **options):
    return subprocess.run([sys.executable, "-m", "almcheck", *map(str, words)], capture_output=True, **options)


def test_two_packs_are_identical_and_one_verifies_after_being_moved(tmp_path):
    first = pack(write_book(tmp_path / "one"), tmp_path / "one/pack.zip", lang="hi")
    write_book(tmp_path / "other place")
    os.utime(tmp_path / "other place/positions.csv", (10**9, 10**9))
    elsewhere = os.environ | {"TZ": "Asia/Kolkata", "PYTHONHASHSEED": "7", "LC_ALL": "C"}
    made = almcheck(
        "pack", "alm.yaml", "--out", "../sent.zip", "--lang", "hi", cwd=tmp_path / "other place", env=elsewhere
    )
    assert made.returncode == 0
    assert first.digest == hashlib.sha256((tmp_path / "sent.zip").read_bytes()).hexdigest()
    assert first.digest.encode() in made.stdout

    for folder in ("one", "other place"):
        shutil.rmtree(tmp_path / folder)
    found = verify(tmp_path / "sent.zip", first.digest)
    assert (found.exit_code, found.differences, found.results.verdict) == (0, [], "breach")
    assert found.redrawn == ["index.html", "report.pdf", "report.html", "statements.xlsx"]

    pdf = PdfReader(io.BytesIO(members(tmp_path / "sent.zip")["report.pdf"]))
    assert b"pdfaid" in pdf.root_object["/Metadata"].get_data()
    assert any("Sign-off" in bookmark.title for bookmark in pdf.outline)


def test_the_inputs_are_exact_and_the_rulebooks_whole_chain_is_there(honest):
    assert {name: honest[f"inputs/{name}"].decode() for name in FILES} == FILES
    folders = {name.split("/")[1] for name in honest if name.startswith("rulebooks/")}
    assert folders >= {"nhb-alm-2010", "rbi-nbfc-alm-2025"}
    assert {"almcheck", "python", "numpy"} <= json.loads(honest["pack.json"])["versions"].keys()


@pytest.mark.skipif(not shutil.which("sha256sum"), reason="needs sha256sum")
def test_sha256sum_reads_the_manifest(honest, tmp_path):
    write_book(tmp_path, dict.fromkeys(FILES) | honest)
    checked = subprocess.run(["sha256sum", "--strict", "-c", MANIFEST], cwd=tmp_path, capture_output=True, check=True)
    assert checked.stdout.count(b": OK\n") == len(honest) - 1


def test_files_from_anywhere_are_packed_with_no_trace_of_where_they_were(tmp_path, no_pango):
    header, *rows = POSITIONS.splitlines(keepends=True)
    logo = io.BytesIO()
    Image.new("RGB", (8, 8)).save(logo, "PNG")
    settings = (
        "name: Test\nrulebook: ../rules\nas_of: 2026-09-30\nfx: {USD: 88.70}\npolicy: ../board/policy.yaml\n"
        f"positions: ['{tmp_path}/branches/*.csv', {{file: ../ledger.csv}}, 'own/*.csv']\n"
        f"report: {{logo: '{tmp_path}/logo.png', templates: ../look}}\n"
    )
    files = {
        "book/alm.yaml": settings,
        "branches/a.csv": header + rows[0],
        "branches/b.csv": header + rows[1],
        "ledger.csv": header + rows[2],
        "book/own/c.csv": header + rows[3],
        "board/policy.yaml": f"approved: {{by: Board, document: '{tmp_path}/board/minutes/april.txt'}}",
        "rules/rulebook.yaml": "id: ours\nextends: nhb-alm-2010\n",
        "logo.png": logo.getvalue(),
        "look/lender.css": '{% include "colours.css" %}',
        "look/colours.css": "h1 { color: teal }",
        "look/salaries.txt": "not for the inspector",
    }
    write_book(tmp_path, files)
    pack(tmp_path / "book/alm.yaml", tmp_path / "pack.zip")
    packed = members(tmp_path / "pack.zip")
    assert {name.rpartition("/")[2] for name in packed if name.startswith("inputs/")} == {
        *(name.rpartition("/")[2] for name in files if "salaries" not in name),
        "april.txt",
    }
    assert not [name for name, content in packed.items() if tmp_path.name.encode() in content]
    assert b"color: teal" in packed["report.html"]
    assert results_in(packed)["statements"]["structural_liquidity"]["gap"]["14d"] == -200
    found = verify(tmp_path / "pack.zip")
    assert (found.exit_code, found.differences, list(found.by_hash_only)) == (3, [], ["report.html"])


def test_without_pango_the_rest_is_packed_and_everyone_is_told(tmp_path, no_pango):
    made = almcheck("pack", write_book(tmp_path), "--out", tmp_path / "pack.zip", text=True, encoding="utf-8")
    assert made.returncode == 0
    assert "Pango library is not installed. To get it" in made.stderr
    packed = members(tmp_path / "pack.zip")
    assert "report.pdf" not in packed
    assert b"This pack has no PDF" in packed["index.html"]


@pytest.mark.parametrize(
    ("changes", "says"),
    [
        ({"board/minutes/april.txt": None}, 'line 1, key approved.document: "minutes/april.txt": there is no such doc'),
        ({"positions.csv": POSITIONS.replace("800", "lots")}, "positions.csv, row 3, column amount"),
        ({"alm.yaml": SETTINGS.replace("positions.csv", "a|b.csv"), "a|b.csv": POSITIONS}, "some systems cannot hold"),
    ],
)
@pytest.mark.skipif(sys.platform == "win32", reason="one of the names cannot be made")
def test_bad_input_is_refused_and_nothing_is_left(tmp_path, changes, says):
    with pytest.raises(Refusal, match=says):
        pack(write_book(tmp_path / "book", changes), tmp_path / "out/pack.zip")
    assert not (tmp_path / "out").exists()


@pytest.mark.parametrize("key", [None, b"k" * 16])
def test_an_input_that_changes_after_the_run_is_caught(tmp_path, monkeypatch, key):
    def run_then_edit(*arguments):
        results = evaluate(*arguments)
        (tmp_path / "positions.csv").write_text(POSITIONS.replace("HL-1", "HL-2"))
        return results

    evaluate = build.evaluate
    monkeypatch.setattr(build, "evaluate", run_then_edit)
    with pytest.raises(Refusal, match=r"positions\.csv: this file changed while it was being packed"):
        pack(write_book(tmp_path), tmp_path / "pack.zip", key=key)


def test_a_file_that_joins_a_pattern_after_the_run_is_caught(tmp_path, monkeypatch):
    def run_then_add(*arguments):
        results = evaluate(*arguments)
        (tmp_path / "positions2.csv").write_text("head,amount\ncash,1\n")
        return results

    evaluate = build.evaluate
    monkeypatch.setattr(build, "evaluate", run_then_add)
    with pytest.raises(Refusal, match=r"positions2\.csv: this file appeared"):
        pack(write_book(tmp_path, {"alm.yaml": SETTINGS.replace("positions.csv", "pos*.csv")}), tmp_path / "pack.zip")


def test_a_full_disk_leaves_the_earlier_pack_as_it_was(tmp_path, monkeypatch, no_pango):
    def fill_up(archive, *arguments, **options):
        if archive.namelist() and str(archive.filename).endswith(".part"):
            raise OSError(errno.ENOSPC, "No space left on device")
        return opened(archive, *arguments, **options)

    opened = zipfile.ZipFile.open
    out = tmp_path / "out/pack.zip"
    out.parent.mkdir()
    out.write_bytes(b"earlier")
    monkeypatch.setattr(zipfile.ZipFile, "open", fill_up)
    with pytest.raises(Refusal, match=r"pack\.zip: cannot be written \(No space left on device\)"):
        pack(write_book(tmp_path), out)
    assert [path.read_bytes() for path in out.parent.iterdir()] == [b"earlier"]


def test_a_run_killed_while_it_writes_leaves_nothing_under_the_packs_name(tmp_path, no_pango):
    script = (
        "import os, pathlib, zipfile; from almcheck.pack import build; write = build.write_zip\n"
        "def die(*arguments): zipfile.ZipFile.close = lambda self: os._exit(9); write(*arguments)\n"
        "build.write_zip = die; build.pack(pathlib.Path('alm.yaml'), pathlib.Path('out/pack.zip'))"
    )
    write_book(tmp_path)
    killed = subprocess.run([sys.executable, "-c", script], cwd=tmp_path, env=os.environ | {"TMPDIR": str(tmp_path)})
    assert killed.returncode == 9
    assert [path.suffix for path in (tmp_path / "out").iterdir()] == [".part"]
