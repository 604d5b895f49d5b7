import json
from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from almcheck.model.refusal import Refusal
from almcheck.report.json_file import from_json, load_results, to_json
from report.sample import bare, sample


def test_results_come_back_equal_and_write_the_same_bytes():
    results = sample('खाता "1"\n')
    again = from_json(to_json(results), "results.json")
    assert again == results
    assert to_json(again) == to_json(results)


@settings(derandomize=True, max_examples=100, deadline=None)
@given(st.integers(-(10**17), 10**17), st.floats(allow_nan=False, allow_infinity=False))
def test_every_paisa_and_every_bit_of_a_ratio_survive(paise, ratio):
    amount = Decimal(paise).scaleb(-2)
    check = {"id": "a", "status": "pass", "citation": "", "title": "", "message": "", "value": ratio, "limit": amount}
    written = to_json(bare(checks=[check]))
    plain = json.loads(written, parse_float=str)["checks"][0]
    assert plain["limit"] == f"{'-' * (paise < 0)}{abs(paise) // 100}.{abs(paise) % 100:02}"
    assert float(plain["value"]) == ratio
    read = from_json(written, "results.json").checks[0]
    assert (read.value, type(read.value), read.limit) == (ratio, float, amount)


def test_a_figure_that_is_not_a_number_is_null():
    results = sample()
    results.checks[0].value = float("nan")
    assert json.loads(to_json(results))["checks"][0]["value"] is None


@pytest.mark.parametrize(
    ("content", "said"),
    [
        (to_json(sample())[:900], "is damaged, or is not JSON"),
        (b"\xff\x00\x9f", "is damaged, or is not JSON"),
        (b'{"format": NaN}', "is damaged, or is not JSON"),
        (b"[" * 100_000, "is damaged, or is not JSON"),
        (b"[1]", "is not a results file"),
        (b'{"format": 2}', 'key format: "2": this format is not known'),
        (to_json(sample()).replace(b'"breach"', b'"fine"'), "key checks.3.status"),
        (None, "cannot be read"),
    ],
    ids=range(8),
)
def test_a_damaged_file_is_refused(tmp_path, content, said):
    path = tmp_path / "old.json"
    if content:
        path.write_bytes(content)
    with pytest.raises(Refusal, match=r"old\.json") as refused:
        load_results(path)
    assert said in str(refused.value)
