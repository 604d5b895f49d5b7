"""The manual's commands and code are run, page by page and in order. Its figures and its links are checked."""

import os
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path
from textwrap import dedent

import pytest

from almcheck.intake.observations import ObservationsFile
from almcheck.intake.responses import Answers
from almcheck.intake.settings import Settings
from almcheck.model.yamlfile import read_yaml
from almcheck.rule_tools.entries import opened_from
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.policy import Policy

ROOT = Path(__file__).parents[1]
README = ROOT / "README.md"
GUIDES = sorted(ROOT.glob("docs/*.md"))
DETAILS_INDEX = ROOT / "docs/details/README.md"
DETAILS = sorted(ROOT.glob("docs/details/*.md"))
PAGES = [README, *GUIDES, *DETAILS]
GENERATED = sorted(ROOT.glob("docs/reference/*.md"))
BLOCK = re.compile(r"(?:Save\sthis\sas\s`(\S+)`:\n\n)?```(\w*)\n(.*?)```", re.DOTALL)
# `check` may find a breach, or something that it cannot evaluate. Every other command must succeed.
CODES = {"check": (0, 1, 3), "audit": (0, 1, 3), "alco": (0, 1, 3), "form": (0, 3)}
# `open` serves until it is interrupted, and tests/web drives it. add-a-rule.md has its own test, beside `rules`.
RUN = re.compile(r"almcheck (?!open )|python -c")
# A figure with decimals, such as 1,75,40,27,397.26 or 22.69.
FIGURE = re.compile(r"\d[\d,]*\.\d+")


def name_of(page):
    return page.relative_to(ROOT).as_posix()


def blocks(page):
    """Each block's file name if it is to be saved, its language and its text. A block in a list loses its indent."""
    found = BLOCK.findall(page.read_text(encoding="utf-8"))
    return [(name, kind, dedent(text)) for name, kind, text in found]


def steps(page):
    shell = [line for _, kind, text in blocks(page) if kind == "sh" for line in text.splitlines()]
    return [line for line in shell if RUN.match(line)]


def code(page):
    return "".join(text for _, kind, text in blocks(page) if kind == "python")


def figures_shown(page):
    """A `text` block is what the reader is told to expect. Its figures must be printed; its wording may differ."""
    return {figure for _, kind, text in blocks(page) if kind == "text" for figure in FIGURE.findall(text)}


@pytest.mark.parametrize(
    "page", [page for page in PAGES if steps(page) or code(page) or figures_shown(page)], ids=name_of
)
def test_a_pages_commands_work(page, tmp_path, monkeypatch, command, request):
    """The README's are real processes, and print the PDF. The other pages' run in this process, and do not."""
    shutil.copytree(ROOT / "fixtures", tmp_path / "fixtures")
    monkeypatch.chdir(tmp_path)
    in_full = page == README
    if not in_full:
        request.getfixturevalue("no_pango")
    for name, _, text in blocks(page):
        if name:
            (tmp_path / name).write_text(text, encoding="utf-8")
    calls = [shlex.split(line, comments=True) for line in steps(page)]
    if code(page):
        calls.append(["python", "-c", code(page)])
    printed = ""
    for program, *words in calls:
        if program == "almcheck" and not in_full:
            done = command(*words)
        else:
            call = [sys.executable, *(["-m", "almcheck"] if program == "almcheck" else []), *words]
            done = subprocess.run(call, capture_output=True, encoding="utf-8", env=os.environ | {"PYTHONUTF8": "1"})
        assert done.returncode in CODES.get(words[0], (0,)), f"{words}\n{done.stdout}{done.stderr}"
        printed += done.stdout
    assert figures_shown(page) <= set(FIGURE.findall(printed)), printed


@pytest.mark.parametrize("page", PAGES, ids=name_of)
def test_no_command_escapes_that_test(page):
    assert not [text for _, kind, text in blocks(page) if not kind and re.search(r"^almcheck ", text, re.MULTILINE)]


@pytest.mark.parametrize("page", [*PAGES, *GENERATED], ids=name_of)
def test_links_lead_somewhere(page):
    for target, anchor in re.findall(r"\]\(([^)#:]*)(?:#([^)]+))?\)", page.read_text(encoding="utf-8")):
        path = page.parent / target if target else page
        assert path.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", path.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]


@pytest.mark.parametrize("page", PAGES, ids=name_of)
def test_examples_of_files_are_accepted(page, tmp_path):
    """Each is part of alm.yaml, a policy, the responses or a rulebook. A rulebook is loaded only if it is whole."""
    required = {"name": "A lender", "rulebook": "rbi-irr-2010", "as_of": "2026-09-30"}
    for number, text in enumerate(text for _, kind, text in blocks(page) if kind == "yaml"):
        path = tmp_path / str(number) / "rulebook.yaml"
        path.parent.mkdir()
        path.write_text(text, encoding="utf-8")
        keys = set(read_yaml(path, page.name).data)
        if "extends" in keys:
            opened_from(path.parent)
            continue
        models = [
            one for one in (Settings, Policy, Answers, ObservationsFile, Rulebook) if keys <= set(one.model_fields)
        ]
        assert models, keys
        if models[0] is not Rulebook:
            lacking = [f"{key}: {one}\n" for key, one in required.items() if models[0] is Settings and key not in keys]
            path.write_text("".join([*lacking, text]), encoding="utf-8")
            read_yaml(path, page.name).parse(models[0])


def test_the_readme_leads_to_every_guide_and_to_the_details():
    readme = README.read_text(encoding="utf-8")
    assert [name_of(page) for page in [*GUIDES, DETAILS_INDEX] if f"({name_of(page)})" not in readme] == []


def test_the_index_of_the_details_leads_to_each_of_them():
    index = DETAILS_INDEX.read_text(encoding="utf-8")
    assert [page.name for page in DETAILS if page != DETAILS_INDEX and f"({page.name})" not in index] == []


def test_a_guide_leads_to_each_page_of_details():
    guides = "".join(page.read_text(encoding="utf-8") for page in GUIDES)
    assert [page.name for page in DETAILS if page != DETAILS_INDEX and f"(details/{page.name}" not in guides] == []
