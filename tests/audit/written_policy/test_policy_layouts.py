"""Policies in many layouts give the figures that were written down with them, in Word and as PDFs, and no others."""

import random

import pytest

from almcheck.audit.written_policy.proposal import proposal_from
from policy_layouts import SAMPLES
from policy_wordings import WORDINGS
from written_policies import HFC, as_pdf, as_word, cumulative, figures_in, rulebook


@pytest.mark.parametrize("name", [*SAMPLES, *WORDINGS])
def test_in_word(name):
    sample = (SAMPLES | WORDINGS)[name]
    assert figures_in(as_word(sample.parts), sample.rulebook) == sample.figures


@pytest.mark.parametrize("name", SAMPLES)
def test_as_a_pdf(name):
    sample = SAMPLES[name]
    assert figures_in(as_pdf(sample.parts, sample.style), sample.rulebook) == sample.figures


@pytest.mark.parametrize("seed", range(12))
def test_the_boards_series_is_found_among_others_in_any_order_and_either_way_round(seed):
    chance = random.Random(seed)
    own = chance.sample(range(1, 10), 3)
    spelling = chance.choice(["{}%", "({}%)", "-{} per cent", "{}", "(-) {}.00 %"])
    series = [
        [chance.choice(["Board limit", "Internal limit", "Tolerance limit", "Prudential limit"]), *own],
        [chance.choice(["RBI limit", "Regulatory ceiling", "As per NHB"]), 10, 10, 20],
        [chance.choice(["Last year's limit", "Amber", "Trigger level", "Actual"]), 31, 32, 33],
    ]
    chance.shuffle(series)
    across = [["Bucket", "1-7 days", "8 to 14 days", "15 days to 1 month"]]
    across += [[label, *map(spelling.format, figures)] for label, *figures in series]
    table = across if seed % 2 else [list(row) for row in zip(*across, strict=True)]
    parts = ["The limits on cumulative mismatch, in per cent of cumulative outflows, are these.", table]
    assert figures_in(as_word(parts)) == cumulative(d7=own[0], d14=own[1], m1=own[2])


def test_what_is_not_proposed_is_listed_with_its_place():
    parts = SAMPLES["a body and an annex that conflict"].parts
    unplaced = proposal_from(as_word(parts), "policy.docx", rulebook(HFC)).unplaced
    listed = [(entry.source.clause, *figure.values.values()) for entry in unplaced for figure in entry.figures]
    assert listed == [("6", "110"), ("Annex 1", "115")]


def test_a_limit_with_no_place_is_listed():
    sample = SAMPLES["a bank's ratios, and limits that have no place"]
    unplaced = proposal_from(as_word(sample.parts), "policy.docx", rulebook(sample.rulebook)).unplaced
    assert [entry.source.clause for entry in unplaced] == ["9", "10"]
