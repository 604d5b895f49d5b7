"""Whatever alm.yaml and the policy can hold has a control, and an answer that is taken back leaves nothing behind."""

import io
import random
import re
from decimal import Decimal
from fnmatch import fnmatchcase
from typing import Annotated, get_args, get_origin

import pytest
from PIL import Image
from pydantic import BaseModel

import almcheck
from almcheck.folder.project import Folder
from almcheck.folder.questions import form_of, groups_in, questions_of, save_form
from almcheck.intake.settings import Settings
from almcheck.measures.capital.funds import CapitalFunds
from almcheck.model.messages import Setting
from almcheck.model.refusal import Refusal
from almcheck.model.resources import DEMO
from almcheck.rulebook.policy import Policy
from almcheck.web.controls import control_of
from web.figures_page import beside, plain, saved, with_settings
from web.page import LENDER, Page, on_copy

CAPITAL = LENDER.parent / "capital"
SET_ELSEWHERE = {
    # On the first step, or on a screen of their own.
    *("name", "rulebook", "as_of", "positions", "exposures", "trial_balance", "history", "filed"),
    *("cash_flows", "projections", "curves", "stresses"),
    # On the screens of the audit.
    *("written", "duties", "observations", "vouching"),
    # On the screens of the ALCO, where test_alco_policy.py looks for each of their keys.
    *("contingency_funding", "reverse_stresses"),
    # With the findings.
    *("accept", "accepted_as", "responses"),
    # By ticking returns, and by ticking that figures are still right.
    *("prepare", "carried"),
    # The page names these itself.
    *("policy", "income_simulation.paths.*.id"),
}
# A control's figures are shown as a policy wrote them, so this one is there only for a policy that has it.
ONE_SPLIT = {"behaviour.public_deposits.split": {"1y": 100}}


def keys_of(annotation, key=""):
    """Every key that a model takes, with * for a name or a position of the user's own."""
    if key in SET_ELSEWHERE:
        return []
    if key == "capital":
        annotation = CapitalFunds
    origin = get_origin(annotation)
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        fields = annotation.model_fields.items()
        return [
            inner
            for name, field in fields
            for inner in keys_of(field.annotation, f"{key}.{field.alias or name}".lstrip("."))
        ]
    if origin in (dict, list):
        return keys_of(get_args(annotation)[-1], f"{key}.*")
    if origin is Annotated or type(None) in get_args(annotation):
        return keys_of(get_args(annotation)[0], key)
    return [key]


def keys_with_a_control(folder):
    keys = {question.key for question in questions_of(folder)}
    for group in groups_in(form_of(folder)):
        if group.adds:
            which = next(iter(group.fields[0].choices), "9 months")
            keys |= {question.key for question in group.adds(which)}
    return keys


def test_every_key_of_the_settings_and_the_policy_has_a_control(tmp_path):
    older = with_settings(LENDER, tmp_path / "older", {"rulebook": "nhb-alm-2010"}, ONE_SPLIT)
    folders = [Folder(root) for root in (LENDER, DEMO / "bank", CAPITAL, older.root)]
    offered = set().union(*map(keys_with_a_control, folders))
    wanted = [*keys_of(Settings), *keys_of(Policy)]
    assert len(wanted) > 90
    assert [key for key in wanted if not any(fnmatchcase(control, key) for control in offered)] == []


@pytest.mark.parametrize("book", [LENDER, CAPITAL])
def test_each_setting_leads_to_its_own_control_and_no_label_shows_a_key(tmp_path, book):
    page = on_copy(book, tmp_path)
    questions = questions_of(Folder(page.root))
    assert len({question.name for question in questions}) == len(questions)
    with page.client.application.test_request_context("/figures"):
        for question in questions[:: len(questions) // 100 + 1]:
            control = control_of(Setting(question.key, scope="policy" if question.in_policy else "alm"))
            assert control.address.endswith(f"#{question.name}")
            assert not re.search(r"[_`]|\b[0-9]+[dmy]\b", control.label)


@pytest.mark.parametrize(
    ("key", "label", "anchor"),
    [
        ("approved.by", "Who approved the policy", "policy:approved.by"),
        ("limits.mismatch", "Mismatch", "policy:limits.mismatch.7d"),
        ("trading_book", "Trading book", "policy:trading_book.kept"),
        ("limits.lines", "Limits on other figures", "policy:new.at_least.line"),
        ("average_coupons.term_loans", "Average interest rates: Term loans", "alm:average_coupons.term_loans"),
        ("project_interest", "Count future interest", "policy:project_interest"),
    ],
)
def test_a_remedy_calls_a_setting_as_the_page_does(key, label, anchor, tmp_path):
    with on_copy(LENDER, tmp_path).client.application.test_request_context("/figures"):
        control = control_of(Setting(key))
    assert (control.label, control.address.partition("#")[2]) == (label, anchor)


def test_entries_are_added_and_reach_the_check(tmp_path):
    page = on_copy(LENDER, tmp_path)
    sheet = next(sheet for sheet in Folder(LENDER).rulebook.worksheets if sheet.id == "lcr")
    line = next(f"lcr.{line.id}" for line in sheet.lines if line.kind == "money")
    typed = {"policy:new.at_least.line": line, "policy:new.at_least.limit": "40 lakh"}
    typed |= {"alm:new.fx.currency": "usd", "alm:new.fx.rate": "88.5"}
    typed |= {"policy:new.prepayment.head": "leased_assets", "policy:new.prepayment.rate": "4"}
    typed |= {"alm:income_simulation.paths.0.title": "Our view", "alm:income_simulation.paths.0.shift_bp.1y": "-50"}
    typed |= {"policy:repricing_lag.term_loans": "1 year 6 months", "policy:trading_book.holding_days": "2 weeks"}
    saved(page, typed)
    saved(page, {"alm:new.path.0.time": "9 months", "alm:new.path.0.shift": "25"})
    form = page.form("/figures")
    assert form[f"policy:limits.lines.{line}.at_least"] == "40 lakh"
    assert (form["policy:repricing_lag.term_loans"], form["policy:trading_book.holding_days"]) == (
        "18 months",
        "14 days",
    )
    assert (form["alm:fx.USD"], form["policy:prepayment.leased_assets.annual_pct"]) == ("88.5", "4")
    assert Folder(page.root).settings.income_simulation.paths[0].shift_bp == {"1y": -50, "9m": 25}
    assert almcheck.check(page.root / "alm.yaml").check(f"board.{line}").limit == 4_000_000

    saved(page, {name: "" for name in form if name.startswith("alm:income_simulation.paths.0.")})
    assert Folder(page.root).settings.income_simulation.paths == []
    saved(page, {"alm:income_simulation.years": ""})
    assert Folder(page.root).settings.income_simulation is None


@pytest.mark.parametrize(
    ("typed", "name", "said"),
    [
        ({"alm:net_worth": "3,90 crore"}, "alm:net_worth", "Is it 3.90 or 390?"),
        ({"policy:limits.lcr.min_pct": "1,10"}, "policy:limits.lcr.min_pct", "Is it 1.10 or 110?"),
        ({"policy:reviewed.date": "2026-04-01"}, "policy:reviewed.by", "This is missing."),
        ({"alm:new.fx.rate": "88"}, "alm:new.fx.currency", "This is missing."),
        ({"alm:new.fx.currency": "EUR", "alm:new.fx.rate": "0"}, "alm:new.fx.rate", "cannot be an exchange rate"),
        ({"alm:report.logo": "loans.csv"}, "alm:report.logo", "not a picture"),
    ],
)
def test_a_fault_is_beside_its_field_and_names_no_file_or_key(tmp_path, typed, name, said):
    page = on_copy(LENDER, tmp_path)
    answer = page.ask("/figures", "POST", typed)
    assert answer.status_code == 422
    assert said in beside(answer.text, name)
    assert not re.search(r"\.yaml|\bkey\b|`", plain(answer.text))
    assert Folder(page.root).stamp == Folder(LENDER).stamp


def test_what_another_rulebook_left_behind_can_be_cleared(tmp_path):
    left = {"limits.mismatch.28d": "5", "repricing_lag.cash_credit_of_a_bank": "3m"}
    page = with_settings(LENDER, tmp_path, policy=left)
    screen = page.ask("/figures").text
    assert "Limits: Mismatch: 28 days" in plain(screen)
    assert "policy.yaml" not in plain(screen)
    saved(page, {f"policy:{key}": "" for key in left})
    assert Folder(page.root).policy.data == Folder(LENDER).policy.data


def test_amounts_keep_their_value_when_the_usual_unit_changes(tmp_path):
    page = with_settings(LENDER, tmp_path, policy={"trading_book": {"max_amount": "5,00,000"}})
    before = page.form("/figures")
    saved(page, {"alm:unit": "crore", "alm:company.tier1_capital": "4 crore"})
    after = page.form("/figures")
    changed = {name for name in before if ":" in name and before[name] != after[name]}
    assert changed == {"alm:unit", "alm:company.tier1_capital"}
    assert Folder(page.root).settings.company.total_assets == Decimal("19.6")
    assert (after["alm:company.tier1_capital"], after["policy:trading_book.max_amount"]) == ("4 crore", "5 lakh")


def test_a_logo_is_kept_and_never_replaces_another_file(tmp_path):
    page = on_copy(LENDER, tmp_path)

    def sent(colour, name="../logo.png"):
        picture = io.BytesIO()
        Image.new("RGB", (4, 4), colour).save(picture, "PNG")
        return page.ask("/figures/attach", "POST", {"file": (io.BytesIO(picture.getvalue()), name)}).json

    assert [sent(colour)["name"] for colour in ("red", "red", "blue")] == ["documents/logo.png"] * 2 + [
        "documents/logo (2).png"
    ]
    assert "cannot be kept under this name" in sent("red", "a:b.png")["error"]
    saved(page, {"alm:report.logo": "documents/logo (2).png"})
    (page.root / "documents" / "logo (2).png").unlink()
    assert "This file is not in the folder." in beside(page.ask("/figures").text, "alm:report.logo")


def test_capital_funds_are_asked_under_a_capital_rulebook(tmp_path):
    page = with_settings(CAPITAL, tmp_path, {"capital": None})
    assert "Needed for" in beside(page.ask("/figures").text, "alm:capital.tier1")
    assert page.submit("/figures", {"alm:capital.tier1": "240 crore"}, stay="").status_code == 422
    saved(page, {"alm:capital.tier1": "240 crore", "alm:capital.tier2": "11000"})
    assert almcheck.check(page.root / "alm.yaml").verdict != "not_evaluated"


def test_the_hindi_form_saved_untouched_changes_nothing(tmp_path):
    page = Page(with_settings(LENDER, tmp_path, policy={"repricing_lag.term_loans": "18m"}).root)
    stamp = Folder(page.root).stamp
    screen = page.ask("/figures", lang="hi").text
    shown = dict(re.findall(r'<input id="[^"]+" name="([^"]+)" value="([^"]+)"', screen))
    assert shown["policy:repricing_lag.term_loans"] == "18 महीने"
    assert page.submit("/figures", shown | {"alm:company.total_assets": "१९.६ करोड़"}, stay="").status_code == 303
    assert Folder(page.root).stamp == stamp


@pytest.mark.parametrize(
    ("written", "kept"),
    [("    1m: 70\n", "    14d: 40\n    1m: 70\n"), ("    1m: 70  # raised\n", "    1m: 70  # raised\n    14d: 40\n")],
)
def test_a_limit_given_later_takes_its_place_among_the_buckets_unless_a_comment_would_stray(tmp_path, written, kept):
    root = on_copy(LENDER, tmp_path).root
    start = "limits:\n  mismatch:\n    7d: 10\n"
    (root / "policy.yaml").write_text(start + written)
    save_form(Folder(root), {"policy:limits.mismatch.14d": "40"}, [])
    assert Folder(root).policy.text == start + kept


def random_answer(question, chance):
    if question.choices:
        return chance.choice(list(question.choices))
    number = chance.randint(1, 90)
    by_kind = {"money": f"{number} lakh", "term": f"{number} months", "days": f"{number} days", "text": "ALCO: “a” #1"}
    return (by_kind | {"date": f"2026-0{chance.randint(1, 9)}-15"}).get(question.kind, str(number))


def findings(root):
    results = almcheck.check(root / "alm.yaml")
    return results.model_dump(exclude={"inputs"})


def test_a_random_answer_and_then_the_old_one_gives_the_same_results(tmp_path):
    root = on_copy(LENDER, tmp_path).root
    chance = random.Random(26)
    before = findings(root)
    questions = questions_of(Folder(root))

    def answers():
        folder = Folder(root)
        return {question.name: question.shown(folder) for question in questions}

    old = answers()
    by_section = {}
    for question in questions:
        by_section.setdefault(question.loc[:2] if question.loc[0] == "limits" else question.loc[:1], []).append(
            question
        )
    changed = 0
    for section in by_section.values():
        question = chance.choice([question for question in section if old[question.name]] or section)
        answer = random_answer(question, chance) if chance.random() < 0.8 or not old[question.name] else ""
        try:
            changed += len(save_form(Folder(root), old | {question.name: answer}, []))
        except Refusal:
            continue
        save_form(Folder(root), old, [])
        assert answers() == old
    assert changed > 12
    assert findings(root) == before
