import errno
import os
import subprocess
import sys
from pathlib import Path

import pytest

import almcheck
from almcheck.workflows.publish import publish
from lender import BANK, NHB, row, write_book

SOUND = [row("cash", 100), row("bonds", 50, "2026-10-05")]


def snapshot(folder):
    return {path: path.read_bytes() if path.is_file() else None for path in folder.rglob("*")}


@pytest.mark.parametrize(("rulebook", "rows", "code"), [(NHB, SOUND[1:], 1), (BANK, SOUND[:1], 3), (BANK, SOUND, 2)])
def test_exit_codes(tmp_path, command, rulebook, rows, code):
    done = command("check", write_book(tmp_path, rulebook, rows), "--format", "json")
    assert (done.returncode, (tmp_path / "out" / "results.json").exists()) == (code, code != 2)
    assert "Traceback" not in done.stderr


def test_a_process_ends_with_the_verdicts_code_and_no_complaint(tmp_path):
    words = ["-m", "almcheck", "check", write_book(tmp_path, NHB, SOUND[1:]), "--format", "json"]
    done = subprocess.run([sys.executable, *words], capture_output=True)
    assert (done.returncode, done.stderr) == (1, b"")


def test_a_refusal_destroys_nothing_and_says_what_the_folder_holds(tmp_path, command):
    options = ("--format", "json", "--trail", tmp_path / "trail.csv")
    command("check", write_book(tmp_path, NHB, SOUND), *options)
    path = write_book(tmp_path, NHB, [*SOUND, row("cash", "x")])
    before = snapshot(tmp_path)
    done = command("check", path, *options)
    assert snapshot(tmp_path) == before
    assert "still holds results.json from an earlier run" in done.stderr


@pytest.mark.parametrize("failure", [KeyboardInterrupt(), OSError(errno.ENOSPC, "No space left on device")])
def test_an_interrupted_write_leaves_nothing(tmp_path, monkeypatch, failure):
    path = write_book(tmp_path, NHB, SOUND)
    before, write = snapshot(tmp_path), Path.write_bytes

    def fail_half_way(self, content):
        write(self, content[:10])
        raise failure

    monkeypatch.setattr(Path, "write_bytes", fail_half_way)
    with pytest.raises((KeyboardInterrupt, almcheck.Refusal)):
        publish(path, tmp_path / "new" / "out", ["json"], tmp_path / "trail.parquet")
    assert snapshot(tmp_path) == before


@pytest.mark.parametrize(
    ("out", "problem"), [("alm.yaml/out", "is a file, where a folder is needed"), ("x" * 300, "cannot be written")]
)
def test_an_output_folder_that_cannot_be_made_is_refused(tmp_path, out, problem):
    with pytest.raises(almcheck.Refusal, match=problem):
        publish(write_book(tmp_path, NHB, SOUND), tmp_path / out, ["json"])


def test_a_path_that_the_system_rejects_is_not_called_a_fault_in_almcheck(command):
    done = command("compare", "x" * 300, "y")
    assert (done.returncode, "Traceback" in done.stderr) == (2, False)


@pytest.mark.skipif(os.name == "nt", reason="Windows ends a process without telling it")
def test_a_run_that_is_told_to_stop_removes_its_drafts(tmp_path):
    path = write_book(tmp_path, NHB, SOUND)
    before = snapshot(tmp_path)
    probe = (
        "import os, signal; from almcheck.cli.main import main; "
        "os.fsync = lambda _: signal.raise_signal(signal.SIGTERM); main()"
    )
    done = subprocess.run([sys.executable, "-c", probe, "check", path, "--format", "json"], check=False)
    assert (done.returncode, snapshot(tmp_path)) == (143, before)


def test_an_input_is_never_overwritten(tmp_path):
    path = write_book(tmp_path, NHB, SOUND)
    before = snapshot(tmp_path)
    with pytest.raises(almcheck.Refusal, match="one of this run's inputs"):
        publish(path, tmp_path, ["json"], tmp_path / "positions.csv")
    assert snapshot(tmp_path) == before


def test_outputs_left_by_an_earlier_run_are_pointed_out(tmp_path):
    (tmp_path / "report.pdf").write_bytes(b"old")
    assert "report.pdf from an earlier run" in publish(write_book(tmp_path, NHB, SOUND), tmp_path, ["json"]).notices[0]


def test_python_gives_statements_as_frames(tmp_path):
    frame = almcheck.check(str(write_book(tmp_path, NHB, SOUND))).frames()["structural_liquidity"]
    assert (frame.loc["inflows", "14d"].sum(), frame.loc[("outflows", "bonds"), "14d"]) == (100, 50)


def test_help_does_not_load_the_engine():
    heavy = {"numpy", "pyarrow", "pydantic", "pandas", "weasyprint"}
    probe = f"import sys, almcheck.cli.main; print(*{heavy} & set(sys.modules))"
    assert (
        subprocess.run([sys.executable, "-c", probe], capture_output=True, text=True, check=True).stdout.strip() == ""
    )


def test_a_hopeless_file_is_given_up_after_its_first_block(tmp_path):
    (tmp_path / "bad.csv").write_text("head,amount\n" + "cash,see note\n" * 400_000, encoding="utf-8")
    with pytest.raises(almcheck.Refusal, match="row 60002: over 50,000 rows have faults"):
        almcheck.check(write_book(tmp_path, NHB, SOUND, positions=["bad.csv"]))
