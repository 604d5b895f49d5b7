"""What a Windows machine would do otherwise, as far as Linux can show it. `.ci/wheels` tests the install itself."""

import os
import subprocess
import sys

from workflows.pack.packs import POSITIONS, SETTINGS, write_book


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
