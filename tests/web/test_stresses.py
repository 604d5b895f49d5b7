"""A stress that is given on the page equals one written by hand, and one written by hand keeps its text."""

import re

import pytest

import almcheck
from almcheck.folder.project import Folder
from almcheck.web.own_forms import form_of_fault
from web.own_forms import company, controls, figures, files_in
from web.page import words

BY_HAND = """\
# The Board's policy.
stresses:
  # Agreed in May.
  - id: run
    title: >-
      A fifth of deposits
      is withdrawn
    shock_bp: {first: -100, 5y: 100}   # a twist
    moves:
      - statement: structural_liquidity
        when: {head: [public_deposits, bonds], coupon: {over: 7.50}}   # the dear ones
        after: first                    # take from the later buckets
        share_pct: 20%
        to: first
      - {when: {}, share_pct: 5, up_to: 3y, to: last, interest: lapses}
      - when:
          currency: [USD, EUR]
          rating: [none, AA]
          withdrawable: no
          started_on: {from: 2025-01-01}
        share_pct: 1.5
        to: 1y
  - {id: rise-200, title: "Rates: up", shock_bp: 250}
limits: {lcr: {min_pct: 110}}  # as last year
"""


class Form:
    """The form of one stress, as it was last drawn."""

    def __init__(self, page, number="new", **query):
        self.page = page
        self.path = f"/stresses/{number}"
        self.answer = page.ask(self.path, **query)
        self.values = controls(self.answer, self.path)

    def send(self, changes=(), **more):
        self.answer = self.page.ask(self.path, "POST", self.values.to_dict(flat=False) | dict(changes) | more)
        if self.answer.status_code != 303:
            self.values = controls(self.answer, self.path)
        return self

    def save(self, changes=(), **more):
        assert self.send(changes, **more).answer.status_code == 303, words(self.answer)


def with_policy(root, policy=BY_HAND):
    return company(root, "policy: policy.yaml\n", {"policy.yaml": policy})


def policy_of(page):
    return (page.root / "policy.yaml").read_text()


def test_a_stress_equals_one_written_by_hand_and_can_be_removed_again(tmp_path):
    policy = """\
stresses:
  - id: dear-deposits-leave
    title: Dear deposits leave
    shock_bp: {7d: -100, 3y: 200}
    moves:
      - {statement: structural_liquidity, when: {head: public_deposits, coupon: {over: 7.5}, currency: INR},
         after: first, up_to: 3y, share_pct: 20, to: first, interest: moves}
"""
    page = company(tmp_path / "typed")
    before = figures(page)
    form = Form(page).send(title="Dear deposits leave", reshape="add-move:structural_liquidity")
    form.send({"moves.0.further": "coupon"}).send({"moves.0.further": "currency"})
    assert not (page.root / "policy.yaml").exists()
    move = {"when.head": "public_deposits", "when.coupon.over": "7.5", "when.currency.typed": "inr"}
    move |= {"after": "first", "up_to": "3y", "share_pct": "20%", "to": "first", "interest": "moves"}
    form.save({"shock_bp.7d": "−100 bp", "shock_bp.3y": "2%"} | {f"moves.0.{name}": move[name] for name in move})
    assert figures(page) == figures(with_policy(tmp_path / "hand", policy)) != before
    assert "Stresses 1 stress" in page.text("/figures")
    assert "20% of “Public deposits” moves to “The first bucket”" in page.text("/stresses")
    assert page.ask("/stresses", "POST", {"remove": "0"}).status_code == 303
    assert figures(page) == before


@pytest.mark.parametrize("lang", ["en", "hi"])
def test_an_untouched_save_keeps_every_byte(tmp_path, lang):
    page = with_policy(tmp_path)
    before = files_in(page)
    for number in (1, 2):
        Form(page, number, lang=lang).send(reshape="redraw").save()
    assert files_in(page) == before


@pytest.mark.parametrize(
    ("changes", "old", "new"),
    [
        ({"moves.0.share_pct": "25"}, "share_pct: 20%", "share_pct: 25"),
        ({"shock_bp.5y": "150"}, "5y: 100", "5y: 150"),
        ({"moves.2.when.withdrawable": "yes"}, "withdrawable: no", "withdrawable: yes"),
        ({"moves.1.interest": "stays"}, ", interest: lapses", ""),
    ],
)
def test_a_change_touches_only_its_own_value(tmp_path, changes, old, new):
    page = with_policy(tmp_path)
    Form(page, 1).save(changes)
    assert policy_of(page) == BY_HAND.replace(old, new)


def test_moves_and_conditions_are_added_and_removed_and_the_comments_stay(tmp_path):
    page = with_policy(tmp_path)
    form = Form(page, 1).send(reshape="remove-move:1").send(reshape="remove-condition:0:coupon")
    form.send(reshape="add-move:rate_sensitivity")
    form.save({"moves.0.when.head": [], "moves.2.share_pct": "3", "moves.2.to": "7d"})
    moves = Folder(page.root).policy.at(("stresses", 0, "moves"))
    assert [(move["to"], len(move["when"])) for move in moves] == [("first", 0), ("1y", 4), ("7d", 0)]
    assert sorted(re.findall("#.*", policy_of(page))) == sorted(re.findall("#.*", BY_HAND))
    assert figures(page)["challenge"]


def test_adding_and_removing_leaves_the_policy_as_it_was(tmp_path):
    page = with_policy(tmp_path)
    Form(page).save(title="दरें <b>बढ़ती</b> हैं: #1", shock_bp="300")
    assert "दरें &lt;b&gt;बढ़ती&lt;/b&gt; हैं: #1" in page.ask("/stresses").text
    page.ask("/stresses", "POST", {"remove": "2"})
    assert policy_of(page) == BY_HAND


def test_a_copy_of_each_of_the_rulebooks_stresses_takes_its_place_with_the_same_figures(tmp_path):
    page = with_policy(tmp_path, "limits: {lcr: {min_pct: 110}}\n")

    def effects():
        stresses = figures(page)["challenge"]["stresses"]
        return [{name: stress[name] for name in ("id", "earnings_change", "moved", "limits")} for stress in stresses]

    before = effects()
    for stress in before:
        Form(page, like=stress["id"]).save(id=stress["id"])
    assert len(Folder(page.root).policy.at(("stresses",))) == len(before) > 3
    assert effects() == before
    assert "takes its place already" in words(Form(page, like="rise-200").send(id="rise-200").answer)


@pytest.mark.parametrize(
    ("changes", "told"),
    [
        ({"title": ""}, "This has no value"),
        ({"shock_bp": "100"}, "both for all buckets and bucket by bucket"),
        ({"shock_bp.5y": "1.5"}, "not a whole number of basis points"),
        ({"shock_bp.5y": "20000"}, "10000"),
        ({"moves.0.share_pct": "120"}, "100"),
        ({"moves.0.share_pct": "2,5"}, "Is it 2.5 or 25?"),
        ({"moves.0.to": ""}, "Choose one from the list"),
        ({"moves.0.after": "last"}, "no bucket for the money to come from"),
        ({"moves.0.when.coupon.over": ""}, "remove the condition"),
        ({"moves.2.when.currency.typed": "dollars and cents"}, "not a currency code"),
        ({"moves.2.when.started_on.from": "soon"}, "not a date"),
    ],
)
def test_a_fault_is_beside_its_control_and_nothing_is_saved(tmp_path, changes, told):
    page = with_policy(tmp_path)
    form = Form(page, 1).send(changes)
    assert form.answer.status_code == 422
    (beside,) = re.findall(r'<p class="error".*?</p>', form.answer.text)
    assert told in beside
    assert not re.search(r"yaml|shock_bp|share_pct", words(form.answer))
    assert all(form.values[name] == value for name, value in changes.items())
    assert policy_of(page) == BY_HAND


def test_two_faulty_stresses_are_reached_from_the_run_and_mended_in_turn(tmp_path):
    faulty = BY_HAND.replace("share_pct: 1.5", "share_pct: 150").replace("shock_bp: 250", "shock: 250")
    page = with_policy(tmp_path, faulty)
    with pytest.raises(almcheck.Refusal) as refused:
        almcheck.check(page.root / "alm.yaml")
    with page.client.application.test_request_context():
        assert {form_of_fault(fault).partition("?")[0] for fault in refused.value.faults} == {
            "/stresses/1",
            "/stresses/2",
        }
    assert page.text("/stresses").count("Needs correcting") == 2
    Form(page, 1).save({"moves.2.share_pct": "1.5"})
    Form(page, 2).save(shock_bp="250")
    assert Folder(page.root).policy.data == Folder(with_policy(tmp_path / "hand").root).policy.data


def test_a_lone_stress_without_its_dash_is_mended_by_saving_it(tmp_path):
    page = with_policy(tmp_path, "stresses:\n  id: up\n  title: Up\n  shock_bp: 100\n")
    Form(page, 1).save()
    assert figures(page)["challenge"]["stresses"][-1]["id"] == "up"


def test_a_form_is_not_saved_over_the_stress_that_has_taken_its_place(tmp_path):
    page = with_policy(tmp_path)
    form = Form(page, 1).send(reshape="redraw")
    page.ask("/stresses", "POST", {"remove": "0"})
    left = policy_of(page)
    answer = page.ask(form.path, "POST", form.values)
    assert answer.status_code == 422 and policy_of(page) == left
    assert controls(answer, "/stresses/new")["title"] == "A fifth of deposits is withdrawn"
