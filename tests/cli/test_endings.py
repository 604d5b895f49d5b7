"""However a command ends, its exit code means what the manual says and no file is half-written."""

import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest

from almcheck import Refusal
from almcheck.ladder import trail
from almcheck.workflows.publish import publish
from almcheck.workflows.whole_files import staged
from lender import NHB, row, write_book

pytestmark = pytest.mark.skipif(os.name == "nt", reason="Windows has neither these signals nor these devices")
BREACH = [row("bonds", 80, "2026-10-03")]


def run(*words, before="pass", **streams):
    probe = f"import os, signal, resource; from almcheck.cli.main import main; {before}; main()"
    return subprocess.run([sys.executable, "-c", probe, *map(str, words)], text=True, check=False, **streams)


def files(folder):
    return sorted(path.name for path in folder.rglob("*"))


@pytest.mark.parametrize(
    ("words", "code"),
    [("--help", 0), ("rules list", 0), ("check --bad", 2), ("check missing.yaml", 2), ("check {} --format json", 3)],
)
def test_a_closed_pipe_leaves_the_exit_code_alone(tmp_path, words, code):
    path = write_book(tmp_path, "rbi-irr-2010", [row("cash", 40)])
    reader, writer = os.pipe()
    os.close(reader)
    done = run(*(word.format(path) for word in words.split()), stdout=writer, stderr=writer, cwd=tmp_path)
    os.close(writer)
    assert done.returncode == code


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="no device that is always full")
def test_printing_to_a_full_disk_is_said_and_fails_a_command_that_only_prints(tmp_path):
    with Path("/dev/full").open("w") as full:
        listed = run("rules", "list", stdout=full, stderr=subprocess.PIPE)
        checked = run("check", write_book(tmp_path, NHB, BREACH), "--format", "json", stdout=full)
    assert (listed.returncode, checked.returncode, "No space left" in listed.stderr) == (2, 1, True)


@pytest.mark.parametrize("name", ["SIGHUP", "SIGINT"])
def test_a_signal_leaves_no_trail_or_report(tmp_path, name):
    path = write_book(tmp_path, NHB, BREACH)
    before = files(tmp_path)
    # The second comes while the drafts are being removed.
    stop = (
        f"signal.signal(signal.{name}, signal.SIG_DFL); stop = lambda *_: signal.raise_signal(signal.{name}); "
        "unlink = os.unlink; os.fsync = lambda _: (setattr(os, 'unlink', lambda p: (stop(), unlink(p))), stop())"
    )
    done = run("check", path, "--format", "json", "--trail", tmp_path / "t.csv", before=stop, stderr=subprocess.PIPE)
    assert (done.returncode, files(tmp_path)) == (128 + getattr(signal, name), before)
    assert f"Stopped by {name}" in done.stderr


def test_a_run_under_nohup_outlasts_its_terminal(tmp_path):
    ignoring = "signal.signal(signal.SIGHUP, signal.SIG_IGN); os.fsync = lambda _: signal.raise_signal(signal.SIGHUP)"
    assert run("check", write_book(tmp_path, NHB, BREACH), "--format", "json", before=ignoring).returncode == 1


def test_an_interruption_between_two_files_does_not_mix_two_runs(tmp_path, monkeypatch):
    replace = Path.replace

    def interrupted(self, target):
        replace(self, target)
        monkeypatch.undo()
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt), staged() as stage:
        for name in "ab":
            (tmp_path / name).write_text("old")
            stage.write(tmp_path / name, b"new")
        monkeypatch.setattr(Path, "replace", interrupted)
    assert [path.read_text() for path in tmp_path.iterdir()] == ["new", "new"]


@pytest.mark.parametrize("name", ["t.csv", "t.parquet"])
def test_a_disk_that_fills_is_refused_and_leaves_nothing(tmp_path, name):
    path = write_book(tmp_path, NHB, BREACH * 50)
    before, small = files(tmp_path), "resource.setrlimit(resource.RLIMIT_FSIZE, (300, 300))"
    done = run("check", path, "--format", "json", "--trail", tmp_path / name, before=small, stderr=subprocess.PIPE)
    assert (done.returncode, files(tmp_path)) == (2, before)
    assert f"{name}: cannot be written" in done.stderr


def test_a_folder_that_cannot_be_written_is_found_before_the_book_is_read(tmp_path):
    with pytest.raises(Refusal, match="where a folder is needed"):
        publish(write_book(tmp_path, NHB, [row("cash", "unreadable")]), tmp_path / "alm.yaml" / "out", ["json"])


@pytest.mark.parametrize(("name", "rows", "said"), [("t.csv", 4, False), ("t.csv", 3, True), ("t.parquet", 3, False)])
def test_a_trail_too_long_for_excel_is_pointed_out(tmp_path, monkeypatch, name, rows, said):
    path = write_book(tmp_path, NHB, [row("loan_commitments", 5, "2026-10-03")] * 3)
    monkeypatch.setattr(trail, "_ROWS_IN_A_SPREADSHEET", rows)
    notices = publish(path, tmp_path / "out", ["json"], tmp_path / name).notices
    assert any("has 3 rows" in notice and "Excel" in notice for notice in notices) == said
