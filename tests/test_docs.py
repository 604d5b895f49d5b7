"""The manual's commands and code are run, page by page and in order, and its links are followed."""

import os
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from almcheck.intake.responses import Answers
from almcheck.intake.settings import Settings
from almcheck.model.yamlfile import read_yaml
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.policy import Policy
from almcheck.workflows.rules.entries import opened_from

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r"(?:Save this as `(\S+)`:\n\n)?```(\w*)\n(.*?)```", re.DOTALL)
# `check` may find a breach, or something that it cannot evaluate. Every other command must succeed.
CODES = {"check": (0, 1, 3)}
# `open` serves until it is interrupted, and tests/web drives it. add-a-rule.md has its own test, beside `rules`.
RUN = re.compile(r"almcheck (?!open )|python -c")


def blocks(page):
    return BLOCK.findall(page.read_text(encoding="utf-8"))


def steps(page):
    shell = [line for _, kind, text in blocks(page) if kind == "sh" for line in text.splitlines()]
    return [line for line in shell if RUN.match(line)]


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


@pytest.mark.parametrize("page", [*PAGES, *sorted(ROOT.glob("docs/reference/*.md"))], ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for target, anchor in re.findall(r"\]\(([^)#:]*)(?:#([^)]+))?\)", page.read_text(encoding="utf-8")):
        path = page.parent / target if target else page
        assert path.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", path.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_examples_of_files_are_accepted(page, tmp_path):
    """Each is part of alm.yaml, a policy, the responses or a rulebook. A rulebook is loaded only if it is whole."""
    required = {"name": "A lender", "rulebook": "rbi-irr-2010", "as_of": "2026-09-30"}
    for number, text in enumerate(text for _, kind, text in blocks(page) if kind == "yaml"):
        path = tmp_path / str(number) / "rulebook.yaml"
        path.parent.mkdir()
        path.write_text(text, encoding="utf-8")
        keys = set(read_yaml(path, page.name).data)
        models = [one for one in (Settings, Policy, Answers, Rulebook) if keys <= set(one.model_fields)]
        assert models, keys
        if "extends" in keys:
            opened_from(path.parent)
        elif models[0] is not Rulebook:
            lacking = [f"{key}: {one}\n" for key, one in required.items() if models[0] is Settings and key not in keys]
            path.write_text("".join([*lacking, text]), encoding="utf-8")
            read_yaml(path, page.name).parse(models[0])


def test_the_readme_leads_to_every_page():
    readme = PAGES[0].read_text(encoding="utf-8")
    assert [page.name for page in PAGES[1:] if f"(docs/{page.name})" not in readme] == []
