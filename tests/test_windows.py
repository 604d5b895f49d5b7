"""What a Windows machine would do otherwise, as far as Linux can show it. `.ci/wheels` tests the install itself."""

import errno
import os
import subprocess
import sys
from pathlib import Path
from unittest.mock import Mock

import pytest

from almcheck import Refusal
from almcheck.workflows.whole_files import staged
from pack.packs import POSITIONS, SETTINGS, write_book


def test_backslashes_devanagari_and_a_narrow_console_do_no_harm(tmp_path):
    settings = SETTINGS.replace("positions.csv", r"'शाखा one\loans.csv'").replace("board/", "board\\")
    policy = r"approved: {by: Board, document: 'minutes\april.txt'}"
    write_book(tmp_path, {"alm.yaml": settings, "शाखा one/loans.csv": POSITIONS, "board/policy.yaml": policy})
    (tmp_path / "weasyprint.py").write_text("raise OSError('no Pango')")
    environment = os.environ | {
        "PYTHONIOENCODING": "cp1252",
        "PYTHONWARNDEFAULTENCODING": "1",
        "PYTHONPATH": os.pathsep.join([str(tmp_path), os.environ.get("PYTHONPATH", "")]),
    }
    for words, code in (("check alm.yaml", 1), ("pack alm.yaml --out पैक.zip", 0), ("verify पैक.zip", 0)):
        command = [sys.executable, "-m", "almcheck", *words.split()]
        done = subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True)
        assert done.returncode == code, done.stderr
        assert b"??? Finance" in done.stdout
        assert b"EncodingWarning" not in done.stderr
        assert (b"Pango library is not installed" in done.stderr) == (not words.startswith("verify"))


def locked(monkeypatch, name, times):
    """Windows will not rename over a file that another program holds open."""
    left, replace = [times], os.replace

    def refusing(draft, destination):
        if Path(destination).name == name and left[0]:
            left[0] -= 1
            raise PermissionError(errno.EACCES, "Access is denied", str(draft))
        replace(draft, destination)

    monkeypatch.setattr(os, "replace", refusing)
    monkeypatch.setattr("time.sleep", lambda _: None)


def write_all(folder):
    with staged() as stage:
        for name in ("report.html", "new.json", "statements.xlsx"):
            stage.write(folder / name, b"new")


@pytest.mark.parametrize("has_links", [True, False])
def test_a_workbook_that_excel_opens_during_a_run_leaves_every_old_file(tmp_path, monkeypatch, has_links):
    for name in ("report.html", "statements.xlsx"):
        (tmp_path / name).write_text("old")
    locked(monkeypatch, "statements.xlsx", 100)
    if not has_links:
        monkeypatch.setattr(os, "link", Mock(side_effect=OSError(errno.EPERM, "Not supported")))
    with pytest.raises(Refusal, match=r"statements\.xlsx: cannot be written.*Close it"):
        write_all(tmp_path)
    assert {one.name: one.read_text() for one in tmp_path.iterdir()} == {"report.html": "old", "statements.xlsx": "old"}


def test_a_file_that_is_held_for_a_moment_is_waited_for(tmp_path, monkeypatch):
    (tmp_path / "report.html").write_text("old")
    locked(monkeypatch, "report.html", 2)
    write_all(tmp_path)
    assert [one.read_text() for one in tmp_path.iterdir()] == ["new"] * 3


AS_ON_WINDOWS = """
import glob, os, signal, sys

def no_open_file_moves(event, arguments):
    if event in ("os.rename", "os.remove", "shutil.rmtree"):
        held = {os.path.realpath(one) for one in glob.glob("/proc/self/fd/*")}
        for name in (os.path.abspath(one) for one in arguments[:2] if isinstance(one, str | os.PathLike)):
            if any(os.path.isfile(one) and f"{one}/".startswith(f"{name}/") for one in held):
                print("Still open:", name, file=sys.stderr)

del signal.SIGHUP, signal.SIGQUIT, os.sched_getaffinity
sys.addaudithook(no_open_file_moves)
if sys.argv[1] == "accounts":
    from pathlib import Path
    from almcheck.workflows.explain.accounts import write_accounts
    sys.exit(write_accounts(Path("alm.yaml"), "rate_sensitivity.gap.total", Path("accounts")))
from almcheck.cli.main import main
main()
"""


@pytest.mark.skipif(sys.platform != "linux", reason="needs Linux's list of open files")
def test_no_file_is_moved_or_removed_while_it_is_open_and_no_posix_signal_is_needed(tmp_path):
    write_book(tmp_path)
    (tmp_path / "weasyprint.py").write_text("raise AttributeError('an old Pango')")
    environment = os.environ | {"PYTHONPATH": os.pathsep.join([str(tmp_path), os.environ.get("PYTHONPATH", "")])}
    commands = {"check alm.yaml --trail t.parquet": 1, "pack alm.yaml --out p.zip": 0, "verify p.zip": 0, "accounts": 0}
    commands["check alm.yaml --format json --trail t.csv"] = 1
    for words, code in commands.items():
        command = [sys.executable, "-c", AS_ON_WINDOWS, *words.split()]
        done = subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, text=True)
        assert (done.returncode, "Still open" in done.stderr) == (code, False), done.stderr
