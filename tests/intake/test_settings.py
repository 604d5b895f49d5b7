import pytest

from almcheck.intake.settings import Company, Presentation, Ratings, Settings, Source, load_settings
from almcheck.model.refusal import Refusal
from lender import BANK, row, run_book

START = "name: Sample\nrulebook: any\nas_of: 30/09/2026\n"


def load(folder, text):
    (folder / "alm.yaml").write_text(START + text, encoding="utf-8")
    return load_settings(folder / "alm.yaml")[0]


def test_codes_stay_as_written_and_one_item_is_a_list(tmp_path):
    text = (
        "unit: Lakhs\npositions:\n  file: a.csv\n  where: {Branch: 007, 12: [1.50, no]}\n  constants: {frequency: 12}\n"
    )
    settings = load(tmp_path, text + "  values: {listed: {1: yes, NO: no}}\nnet_worth: 1.00000005\nfx: {usd: 88.70}")
    (source,) = settings.positions
    assert source.where == {"Branch": ["007"], "12": ["1.50", "no"]}
    assert (source.constants, source.values) == ({"frequency": "12"}, {"listed": {"1": "yes", "NO": "no"}})
    assert (settings.paise(settings.net_worth), str(settings.fx["USD"])) == (10_000_001, "88.70")


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("", "nothing to check"),
        ("unit:crore\npolicy: p", 'line 4: "unit:crore"'),
        ("policy: p\nfx: {USD:88}", "Put a space after the colon"),
        ("policy: p\nfx: {USD: 0}", "line 5, key fx.USD"),
        ("policy: p\nfx: {INR: 2}", "cannot be an exchange rate"),
        ("policy: p\nfx: {USD: 1, usd: 2}", "given twice"),
        ("policy: p\ncompany: {total_assets: -1}", "cannot be negative"),
        ("policy: p\nunit: crore\nnet_worth: 13500000000", "in crore, this is more than"),
        ("policy: p\ncompany: {total_assets: -1}", "cannot be negative"),
        ("positions: [{file: a, constants: {head: TODO}}]", "key positions.0.constants.head: this still says TODO"),
    ],
)
def test_refusals(tmp_path, text, words):
    with pytest.raises(Refusal, match=words):
        load(tmp_path, text)


@pytest.mark.parametrize("model", [Settings, Source, Company, Ratings, Presentation])
def test_every_key_is_described(model):
    assert all(field.description for field in model.model_fields.values())


@pytest.mark.parametrize("amount", [0, -5])
def test_a_lender_may_have_no_net_worth_or_income(tmp_path, amount):
    policy = {"limits": {"earnings_at_risk": {"shock_bp": 100, "max_pct": 5}}}
    rows = [row("term_loans", 100, "2026-12-31", coupon=9, **{"yield": 9})]
    results = run_book(tmp_path, BANK, rows, policy, net_worth=amount, net_interest_income=amount)
    assert {results.check(name).status for name in ("equity_outlier", "board.earnings_at_risk")} == {"not_evaluated"}


@pytest.mark.parametrize("unit", ["Rs. in Crores", "INR crore", "₹ Cr"])
def test_a_unit_as_a_title_gives_it(tmp_path, unit):
    assert load(tmp_path, f"policy: p\nunit: {unit}").unit == "crore"
