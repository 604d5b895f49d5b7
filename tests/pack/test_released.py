"""A pack that almcheck 0.1.0 made."""

from pathlib import Path

import pytest

from almcheck.model.refusal import Fault, Refusal
from almcheck.pack import verify as verifying
from almcheck.pack.account import account
from pack.packs import edited, members, rehashed

RULES = "rulebooks/rbi-nbfc-alm-2025/limits.yaml"
# That release left the interest out of what a stress moves.
CORRECTED = "challenge.stresses.collections-shortfall.moved.structural_liquidity"


@pytest.fixture(scope="module")
def old():
    return members(Path(__file__).parents[1] / "released/format-1/pack.zip")


def said(found):
    return "\n".join(account(found))


def test_it_opens_whole_and_its_figures_follow(old, verified):
    found = verified(old)
    assert (found.exit_code, found.differences) == (3, [])
    assert [line.split()[1] for line in found.of_version] == [CORRECTED]
    assert found.rulebook.standing in ("shipped", "earlier")
    assert "data.reliable" in [check.id for check in found.new_checks]
    assert {*found.redrawn, *found.by_hash_only} == {"index.html", "report.pdf", "report.html", "statements.xlsx"}
    assert "almcheck 0.1.0 made the pack" in said(found)


def test_a_figure_that_this_version_finds_otherwise_is_named_and_not_called_an_edit(old, verified, monkeypatch):
    def corrected(book, trail):
        results = real(book, trail)
        results.check("cumulative_mismatch.7d").headroom += 1
        return results

    real = verifying.reperform
    monkeypatch.setattr(verifying, "reperform", corrected)
    found = verified(old)
    assert (found.exit_code, found.differences) == (3, [])
    assert [line.split()[1] for line in found.of_version] == ["checks.cumulative_mismatch.7d.headroom", CORRECTED]
    assert said(found).splitlines()[-1].startswith("NOT CONFIRMED")


def test_an_input_that_this_version_refuses_does_not_count_against_it(old, verified, monkeypatch):
    def stricter(book, trail):
        raise Refusal(Fault("loans.csv", "this row has no id", ""))

    monkeypatch.setattr(verifying, "reperform", stricter)
    found = verified(old)
    assert (found.exit_code, found.differences) == (3, [])
    assert "this row has no id" in said(found)
    assert "agree." not in said(found)


@pytest.mark.parametrize(
    ("name", "old_text", "new_text"),
    [
        ("results.json", '"status": "breach"', '"status": "pass"'),
        ("inputs/loans.csv", "1", "2"),
        (RULES, "max_pct: 10", "max_pct: 90"),
        ("index.html", "13 in breach", "no breach"),
    ],
)
def test_an_edit_is_still_caught(old, verified, name, old_text, new_text):
    assert verified(rehashed(edited(old, name, old_text, new_text))).exit_code == 1


def test_todays_pack_cannot_pass_for_an_old_one(honest, verified):
    files = edited(honest, "pack.json", '"almcheck": "', '"almcheck": "0.1.0", "was": "')
    assert verified(rehashed(files)).differences == [
        "results.json: names another version of almcheck than pack.json does"
    ]
