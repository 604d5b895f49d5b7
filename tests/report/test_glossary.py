import re

import pytest

from almcheck.model.resources import RULEBOOKS
from almcheck.report.glossary import Glossary
from almcheck.report.labels import qualified
from almcheck.report.verdict import WORDS
from almcheck.rulebook.folder import read_rulebook, shipped_ids
from report.sample import sample

PRINTED = (
    "title",
    "heads",
    "statements",
    "income_simulation",
    "duration",
    "views",
    "worksheets",
    "dynamic_liquidity",
    "maturity_pattern",
    "counterparties",
    "time_bands",
)


def titles_and_labels(entry):
    if isinstance(entry, list):
        return [text for member in entry for text in titles_and_labels(member)]
    if not isinstance(entry, dict):
        return []
    own = [entry[key] for key in ("title", "rates_title", "label", "heading") if key in entry]
    return own + titles_and_labels([value for key, value in entry.items() if key != "examples"])


@pytest.mark.parametrize("rulebook", shipped_ids())
def test_every_title_line_and_bucket_has_its_hindi(rulebook):
    data = read_rulebook(RULEBOOKS / rulebook).document.data
    results = sample()
    results.rulebook.hindi = data.get("hindi", {})
    glossary = Glossary.of(results, "hi")
    english = [*titles_and_labels({key: data[key] for key in PRINTED if key in data}), *WORDS.values()]
    assert len(english) > 20
    assert [text for text in english if not re.search("[\u0900-\u097f]", glossary.hindi(text))] == []


def test_a_title_that_is_made_of_parts_is_translated_part_by_part():
    glossary = Glossary.of(sample(), "hi")
    assert glossary.hindi(qualified("Term deposits", "USD")) == "मीयादी जमाराशियां: USD"
    assert glossary.hindi("Term deposits: the rest is a sentence") == ""
    assert glossary.hindi(qualified("Unknown", "USD")) == ""
