"""The manual's commands and code are run, page by page and in order, and its links are followed."""

import os
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r"(?:Save this as `(\S+)`:\n\n)?```(\w*)\n(.*?)```", re.DOTALL)
# `check` may find a breach, or something that it cannot evaluate. Every other command must succeed.
CODES = {"check": (0, 1, 3)}


def blocks(page):
    return BLOCK.findall(page.read_text(encoding="utf-8"))


def steps(page):
    shell = [line for _, kind, text in blocks(page) if kind == "sh" for line in text.splitlines()]
    return [line for line in shell if line.startswith(("almcheck ", "python -c"))]


def code(page):
    return "".join(text for _, kind, text in blocks(page) if kind == "python")


@pytest.mark.parametrize("page", [page for page in PAGES if steps(page) or code(page)], ids=lambda page: page.name)
def test_a_pages_commands_work(page, tmp_path, monkeypatch, command, request):
    """The README's are real processes, and print the PDF. The other pages' run in this process, and do not."""
    shutil.copytree(ROOT / "fixtures", tmp_path / "fixtures")
    monkeypatch.chdir(tmp_path)
    if not (in_full := page.name == "README.md"):
        request.getfixturevalue("no_pango")
    for name, _, text in blocks(page):
        if name:
            (tmp_path / name).write_text(text, encoding="utf-8")
    calls = [shlex.split(line, comments=True) for line in steps(page)] + [["python", "-c", code(page)]]
    for program, *words in calls:
        if program == "almcheck" and not in_full:
            done = command(*words)
        else:
            call = [sys.executable, *(["-m", "almcheck"] if program == "almcheck" else []), *words]
            done = subprocess.run(call, capture_output=True, encoding="utf-8", env=os.environ | {"PYTHONUTF8": "1"})
        assert done.returncode in CODES.get(words[0], (0,)), f"{words}\n{done.stdout}{done.stderr}"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_no_command_escapes_that_test(page):
    assert not [text for _, kind, text in blocks(page) if not kind and re.search(r"^almcheck ", text, re.MULTILINE)]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for target, anchor in re.findall(r"\]\(([^)#:]*)(?:#([^)]+))?\)", page.read_text(encoding="utf-8")):
        path = page.parent / target if target else page
        assert path.exists()
        if anchor:
            headings = re.findall(r"^#+ (.*)", path.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]
