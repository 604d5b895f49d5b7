"""The plan, the limits on survival, the early warnings and the reverse stresses, given on the page alone."""

import pytest

import almcheck
from almcheck.folder.alco.plan import Plan
from almcheck.folder.alco.reverse import ReverseStresses
from almcheck.folder.project import Folder
from almcheck.folder.questions import save_form
from almcheck.folder.stresses.drafts import KEYS_OF
from almcheck.model.resources import DEMO
from almcheck.rulebook import stresses
from almcheck.rulebook.policy import Policy
from almcheck.rulebook.reverse_stresses import ReverseKind
from almcheck.rulebook.survival import FundingSource
from almcheck.workflows.publish import publish
from web.alco_pages import POLICY, Form, lender, opened, policy_of
from web.figures_page import beside, saved
from web.page import on_copy, words
from web.test_every_fault import Screens, links_in, main_part, our_jargon, refused

PLAN = """\
contingency_funding:
  - id: parent   # by a letter of comfort
    amount: 5.50
    haircut_pct: 0
    days_to_draw: 3
  - {id: gilts, title: Gilts, when: {head: other_securities}, haircut_pct: 10%, days_to_draw: 2}
"""
EVERY_PART = """\
  - id: all
    title: Everything
    made_of: [run, early-withdrawals]   # in this order
    moves: [{statement: structural_liquidity, when: {head: loan_commitments}, share_pct: 9, to: 1m, of_whole: true}]
    no_rollover: [{when: {head: commercial_paper}}]
    withdrawn: [{when: {head: credit_lines_available}, share_pct: 50}]
    recalls: [{when: {head: inter_corporate_deposits}, largest: 2, rows_from_crore: 1.50, share_pct: 10, to: 1m}]
    sales:
      - {when: {head: other_securities}, share_pct: 25, haircut_pct: 0}
    plan_cut_pct: {line: 100, other: 0}
"""
CRORE = 10**7


def results_of(page):
    return almcheck.check(page.root / "alm.yaml")


def test_every_key_of_a_scenario_a_source_and_a_reverse_stress_is_on_its_form(tmp_path):
    models = (stresses.Move, stresses.Rows, stresses.Withdrawal, stresses.Recall, stresses.Sale)
    assert [{"when", *keys} for keys in KEYS_OF.values()] == [set(model.model_fields) for model in models]
    page = lender(tmp_path, POLICY + EVERY_PART)
    forms = {"/stresses/2": stresses.Scenario, "/alco/plan/new": FundingSource, "/alco/reverse/new": ReverseKind}
    for path, model in forms.items():
        screen = page.ask(path).text
        assert [key for key in model.model_fields if f'name="{key}' not in screen] == []
    assert {"when", *Plan.LABELS} == set(FundingSource.model_fields)
    assert {"when", *ReverseStresses.LABELS} == set(ReverseKind.model_fields)


@pytest.mark.parametrize("book", [DEMO / "bank", DEMO / "hfc"])
def test_a_shipped_scenario_that_is_kept_untouched_loses_nothing(tmp_path, book):
    page = on_copy(book, tmp_path)
    shipped = [stress for stress in Folder(book).rulebook.stresses if stress.only_with_survival]
    for stress in shipped:
        Form(page, "/alco/scenarios/try", of=stress.id).save(keep="")
    kept = Folder(page.root).policy.document.parse(Policy).stresses[-len(shipped) :]
    assert len(shipped) >= 3
    assert list(map(what_it_does, kept)) == list(map(what_it_does, shipped))


def what_it_does(entry):
    """The order in which heads and parts are named means nothing, and nor does a list of one."""
    if isinstance(entry, stresses.Scenario):
        entry = entry.model_dump(include=set(stresses.Scenario.model_fields))
    if isinstance(entry, dict):
        return {key: what_it_does(value) for key, value in entry.items()}
    if isinstance(entry, list):
        return set(entry) if all(isinstance(word, str) for word in entry) else list(map(what_it_does, entry))
    return {entry} if isinstance(entry, str) else entry


def test_a_scenario_keeps_every_key_and_comment_that_was_not_changed(tmp_path):
    page = lender(tmp_path, POLICY + EVERY_PART)
    Form(page, "/stresses/2").save()
    assert policy_of(page) == POLICY + EVERY_PART
    Form(page, "/stresses/2").save({"recalls.0.largest": "3", "plan_cut_pct.line": "75"})
    assert policy_of(page) == POLICY + EVERY_PART.replace("largest: 2", "largest: 3").replace("line: 100", "line: 75")


def test_the_parts_of_a_scenario_are_added_and_refused_beside_their_controls(tmp_path):
    page = lender(tmp_path)
    form = (
        Form(page, "/stresses/new").send(reshape="add:sales").send(reshape="add:recalls").send(reshape="add:withdrawn")
    )
    form.send(reshape="remove-move:withdrawn.0")
    sale = {"sales.0.when.head": "other_securities", "sales.0.share_pct": "50", "sales.0.to": "first"}
    recall = {"recalls.0.when.head": "commercial_paper", "recalls.0.share_pct": "100", "recalls.0.to": "first"}
    form.send(sale | recall | {"title": "Base", "sales.0.haircut_pct": "120", "recalls.0.largest": "0"})
    assert 'id="sales.0.haircut_pct-error"' in form.answer.text
    assert 'id="recalls.0.largest-error"' in form.answer.text
    assert policy_of(page) == POLICY
    form.save({"sales.0.haircut_pct": "20", "recalls.0.largest": "1", "recalls.0.rows_from_crore": "50 lakh"})
    written = Folder(page.root).policy.at(("stresses", 1))
    assert (written["id"], set(written)) == ("base-2", {"id", "title", "recalls", "sales"})
    assert str(written["recalls"][0]["rows_from_crore"]) == "0.5"


@pytest.mark.parametrize(
    ("policy", "said"),
    [
        (POLICY, "Clear “Survival horizon: A run” first"),
        (POLICY.replace("limits:", "early_warning:"), "Early warning: Survival horizon: A run"),
        (POLICY.replace(", run: 30", "") + EVERY_PART, "is a part of “Everything”"),
    ],
)
def test_a_scenario_that_something_names_is_not_removed(tmp_path, policy, said):
    page = lender(tmp_path, policy)
    for answer in (page.post("/stresses", remove=0), page.post("/alco/scenarios", remove="run")):
        assert (answer.status_code, said in words(answer)) == (422, True), words(answer)
    assert said in words(Form(page, "/stresses/1").send(id="rise-200").answer)
    assert policy_of(page) == policy


def test_a_plan_is_built_reordered_and_undone(tmp_path):
    page = lender(tmp_path)
    terms = {"haircut_pct": "20", "days_to_draw": "1 week"}
    form = Form(page, "/alco/plan/new")
    sent = form.values.to_dict() | terms | {"title": "Parent", "amount": "500 lakh", "kind": "other"}
    assert [page.ask(form.path, "POST", sent).status_code for _ in range(2)] == [303, 303]
    Form(page, "/alco/plan/new", own="securities").save(terms, title="Our securities")
    base = results_of(page).survival["base"]
    assert [(source.id, source.day, source.brings) for source in base.sources] == [
        ("parent", 7, 4 * CRORE),
        ("our-securities", 7, 32 * CRORE),
    ]
    assert (base.days, base.days_with_funding) == (39, 365)

    in_order = policy_of(page)
    assert page.post("/alco/plan", down=0).status_code == 303
    assert Plan(Folder(page.root)).ids == ["our-securities", "parent"]
    assert page.post("/alco/plan", down=1).status_code == 422
    page.undo()
    assert policy_of(page) == in_order
    page.post("/alco/plan", remove=1)
    page.post("/alco/plan", remove=0)
    assert policy_of(page) == POLICY


def test_a_plan_that_was_written_by_hand_keeps_its_text(tmp_path):
    page = lender(tmp_path, POLICY + PLAN)
    for number in (1, 2):
        Form(page, f"/alco/plan/{number}", lang="hi").save()
    assert policy_of(page) == POLICY + PLAN
    Form(page, "/alco/plan/1").save(days_to_draw="5")
    page.post("/alco/plan", down=0)
    heading, *parent, gilts = PLAN.replace("draw: 3", "draw: 5").splitlines(keepends=True)
    assert policy_of(page) == "".join([POLICY, heading, gilts, *parent])


@pytest.mark.parametrize(
    ("typed", "control"),
    [({"amount": "-5"}, "amount"), ({"haircut_pct": "101"}, "haircut_pct"), ({"amount": ""}, "amount")],
)
def test_a_slip_in_a_source_is_refused_beside_its_control(tmp_path, typed, control):
    page = lender(tmp_path, POLICY + PLAN)
    answer = Form(page, "/alco/plan/1").send(typed).answer
    assert (answer.status_code, f'id="{control}-error"' in answer.text) == (422, True)
    assert our_jargon(answer.text[answer.text.index("<main") :], {}) == []
    assert policy_of(page) == POLICY + PLAN


def test_a_form_that_was_left_open_is_not_saved_over_another_source(tmp_path):
    page = lender(tmp_path, POLICY + PLAN)
    form = Form(page, "/alco/plan/1")
    page.post("/alco/plan", down=0)
    answer = form.send(amount="9").answer
    assert (answer.status_code, 'action="/alco/plan/2?' in answer.text) == (422, True)


def test_the_plan_keeps_its_value_when_the_usual_unit_changes(tmp_path):
    page = lender(tmp_path, POLICY + PLAN)
    save_form(Folder(page.root), {"alm:unit": "lakh"}, [])
    assert results_of(page).survival["base"].sources[0].brings == 55_000_000


def test_a_term_that_is_missing_and_a_refusal_lead_to_the_sources_control(tmp_path):
    policy = POLICY.replace("base: 30", "base: 60") + PLAN.replace("haircut_pct: 10%, ", "")
    page = lender(tmp_path, policy)
    publish(page.root / "alm.yaml", page.root / "out", ["json"])
    verdict = page.ask("/verdict")
    assert "Contingency plan: Gilts: Haircut" in words(verdict)
    wanted = [link for link in links_in(main_part(verdict)) if link.startswith("/alco/plan/2")]
    assert wanted[0].endswith("#haircut_pct")
    assert Screens(page).lack_at(wanted[0]) is None

    (page.root / "policy.yaml").write_text(policy.replace("5.50", "-1"))
    screen = main_part(refused(page).ask("/run"))
    assert our_jargon(screen, {}) == []
    link = next(link for link in links_in(screen) if link.startswith("/alco/plan/1"))
    assert "A run is refused until this entry is corrected" in words(opened(page, link))


def test_survival_is_asked_for_limited_and_warned_of_in_step_4(tmp_path):
    page = lender(tmp_path, POLICY.replace("  survival_days: {base: 30, run: 30}", "  mismatch: {7d: 10}"))
    assert not results_of(page).survival
    saved(page, {"prepare": "survival"})
    assert results_of(page).survival["run"].days == 39
    saved(page, {"policy:limits.survival_days.run": "4 weeks", "policy:early_warning.survival_days.run": "45"})
    results = results_of(page)
    assert (results.check("board.survival.run").limit, results.early_warnings[0].state) == (28, "amber")
    screen = page.ask("/figures").text
    assert "Limit: 28 days" in beside(screen, "policy:early_warning.survival_days.run")
    assert "Limit: 10%" in beside(screen, "policy:early_warning.mismatch.7d")


def test_a_reverse_stress_takes_the_place_of_the_rulebooks_and_gives_it_back(tmp_path):
    page = lender(tmp_path)
    Form(page, "/alco/reverse/new", like="run-on-deposits").save({"when.head": "commercial_paper"}, title="Paper")
    form = Form(page, "/alco/reverse/new").send(
        {"when.head": "term_loans"}, title="Late", after="3y", up_to="1y", to="5y"
    )
    assert 'id="after-error"' in form.answer.text
    form.save(after="", in_place_of="run-on-deposits")
    found = {kind.id: kind for kind in results_of(page).challenge.reverse}
    assert (found["run-on-deposits"].title, found["run-on-deposits"].exposed) == ("Paper", 40 * CRORE)
    assert "late" not in found
    page.post("/alco/reverse", remove=0)
    page.post("/alco/reverse", remove=0)
    assert policy_of(page) == POLICY


def test_a_stated_amount_is_asked_for_its_kind(tmp_path):
    answer = Form(lender(tmp_path), "/alco/plan/new").send(title="Parent", amount="5").answer
    assert (answer.status_code, 'id="kind-error"' in answer.text) == (422, True)


@pytest.mark.parametrize(
    ("key", "idle", "tight"), [("survival_days.base", "20", "40"), ("cumulative_mismatch.14d", "15", "5")]
)
def test_an_amber_level_that_can_never_warn_is_queried_in_step_4(tmp_path, key, idle, tight):
    page = lender(tmp_path)
    saved(page, {f"policy:early_warning.{key}": idle})
    assert "can never warn" in page.text("/figures")
    saved(page, {f"policy:early_warning.{key}": tight})
    assert "can never warn" not in page.text("/figures")
