"""Every shipped rulebook is clean, passes its examples, and has no figure that they leave untested."""

from functools import cache
from random import Random

import pytest

from almcheck.model.resources import DEMO
from almcheck.rule_tools.entries import open_rulebook
from almcheck.rule_tools.example_book import open_bench
from almcheck.rule_tools.examples import failures
from almcheck.rule_tools.lint import lint
from almcheck.rule_tools.mutations import mutations, unnoticed
from almcheck.rule_tools.observation import members
from almcheck.rulebook.folder import shipped_ids
from almcheck.workflows.check import check

SHARES, SAMPLED = 6, 15
opened = cache(open_rulebook)


@pytest.fixture(scope="module")
def bench():
    with open_bench() as made:
        yield made


@pytest.mark.parametrize("name", shipped_ids())
def test_it_lints_clean(name):
    assert [str(fault) for fault in lint(opened(name))] == []


@pytest.mark.parametrize("name", shipped_ids())
def test_its_examples_pass(name, bench):
    assert any(entry.cited.examples for entry in opened(name).entries)
    assert [str(fault) for fault in failures(opened(name), opened(name).entries, bench)] == []


def missed(name, changes, bench):
    assert changes
    return [str(fault) for change in changes if (fault := unnoticed(opened(name), change, bench))]


@pytest.mark.sweep
@pytest.mark.parametrize("share", range(SHARES))
@pytest.mark.parametrize("name", shipped_ids())
def test_changing_any_figure_fails_an_example_or_lint(name, share, bench, monkeypatch):
    monkeypatch.setenv("ALMCHECK_MATCHER", "reference")
    assert missed(name, list(mutations(opened(name)))[share::SHARES], bench) == []


@pytest.mark.parametrize("name", shipped_ids())
def test_changing_a_sample_of_figures_fails_an_example_or_lint(name, bench):
    """`make sweep` changes every one."""
    assert missed(name, Random(name).sample(list(mutations(opened(name))), SAMPLED), bench) == []


def _is_there(key, results):
    if any(one.id == key or (key.endswith("*") and one.id.startswith(key[:-1])) for one in results.checks):
        return True
    part = results
    for step in key.split("."):
        part = members(part).get(step)
    return bool(part)


@pytest.mark.parametrize("book", sorted(DEMO.glob("*/alm*.yaml")), ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_each_paragraph_said_to_be_tested_has_evidence_in_the_demo(book):
    results = check(book)
    tested = [one for one in results.rulebook.coverage if one.status in ("computed", "policy")]
    assert tested
    assert [one.cite for one in tested if not any(_is_there(key, results) for key in one.evidence)] == []
