"""Each period keeps its own files, settings, results, reports and responses."""

import shutil
from datetime import date
from pathlib import Path

import pytest

import almcheck
from almcheck.folder import runs
from almcheck.folder.history import dated_results
from almcheck.folder.periods.listing import period_named, periods_of
from almcheck.folder.periods.next_period import likely_next_date
from almcheck.folder.project import Folder
from almcheck.report.json_file import load_results, to_json
from web.months import FILES, OCTOBER, OCTOBERS, SEPTEMBER, WEEK, copy_of, everything, write
from web.page import Page, words

RESPONSE = "A line of credit is being drawn."
pytestmark = pytest.mark.usefixtures("module_without_pango")


@pytest.fixture(scope="module")
def september_run(tmp_path_factory, module_without_pango):
    page = Page(write(tmp_path_factory.mktemp("september"), FILES | {"notes.txt": "Not almcheck's."})).run()
    page.submit("/responses", {f"response:{WEEK}": RESPONSE}, stay="")
    return page.run().root


@pytest.fixture(scope="module")
def october_run(tmp_path_factory, september_run):
    page = copy_of(september_run, tmp_path_factory.mktemp("october"))
    assert page.post("/periods/start", new_date=OCTOBER).status_code == 303
    write(page.root, OCTOBERS)
    page.submit("/figures", {"alm:fx.USD": "89"}, stay="")
    return page.run().root


@pytest.fixture
def page(september_run, tmp_path):
    return copy_of(september_run, tmp_path)


@pytest.fixture
def two(october_run, tmp_path):
    return copy_of(october_run, tmp_path)


def days(page):
    return [str(day) for day in periods_of(Folder(page.root))]


def weeks(page):
    """The verdict on the first week, for each date of the trend."""
    trend = almcheck.trend(dated_results(Folder(page.root)))
    (limit,) = (limit for limit in trend.limits if limit.id == WEEK)
    return [reading.status for reading in limit.readings]


def assert_september_is_whole(page, september_run):
    kept = page.root / "periods" / SEPTEMBER
    as_it_was = {name: content for name, content in everything(september_run).items() if "by-date" not in name}
    del as_it_was["notes.txt"]
    assert everything(kept) == as_it_was
    assert to_json(almcheck.check(kept / "alm.yaml")) == as_it_was["out/results.json"]


def test_the_next_period_has_the_mappings_and_none_of_the_extracts(page, september_run):
    answer = page.post("/periods/start", new_date=OCTOBER)
    assert f"/files?period={OCTOBER}" in answer.location
    assert_september_is_whole(page, september_run)
    in_the_folder = {path.name for path in page.root.iterdir() if path.is_file()}
    assert in_the_folder == {"alm.yaml", "policy.yaml", "responses.yaml", "assets_heads.csv", "notes.txt"}
    assert "Not run yet. Files awaited: 2." in page.text("/periods")
    with pytest.raises(almcheck.Refusal) as refused:
        almcheck.check(page.root / "alm.yaml")
    assert [fault.key for fault in refused.value.faults] == ["fx.USD"]


def test_a_filed_return_an_acceptance_and_a_register_of_npas_do_not_follow(page):
    write(page.root, {"return.csv": "filed", "npa.csv": "Account,head,provision\nL1,term_loans,5\n"})
    settings = page.root / "alm.yaml"
    text = settings.read_text().replace("assets_heads.csv, key: Product", "npa.csv, key: Account")
    settings.write_text(text + "filed: {structural_liquidity: return.csv}\naccept: {data.balance: Known.}\n")
    page.post("/periods/start", new_date=OCTOBER)
    now = Folder(page.root).settings
    assert (now.filed, now.accept) == ({}, {})
    assert [(page.root / name).exists() for name in ("return.csv", "npa.csv")] == [False, False]
    assert period_named(Folder(page.root), SEPTEMBER).settings.accept == {"data.balance": "Known."}


def test_two_periods_are_listed_and_the_first_opens_down_to_its_accounts(two, september_run):
    assert two.ask("/").location.startswith("/periods?")
    assert "31 October 2026" in two.text("/periods").partition("30 September 2026 Breach")[0]
    assert weeks(two) == ["breach", "pass"]
    assert almcheck.check(two.root / "alm.yaml").as_of == date(2026, 10, 31)
    accounts = words(two.awaited("/figure", of="structural_liquidity.outflows.7d", period=SEPTEMBER))
    assert ("SEP1" in accounts, "OCT1" in accounts) == (True, False)
    assert_september_is_whole(two, september_run)


def test_a_download_is_its_own_periods_and_carries_its_date(two):
    for day in (SEPTEMBER, OCTOBER):
        answer = two.ask("/download", file="out/results.json", period=day)
        assert f"results-{day}.json" in answer.headers["Content-Disposition"]
        assert answer.json["as_of"] == day


def test_nothing_done_in_one_period_changes_another(two):
    def octobers():
        return {name: content for name, content in everything(two.root).items() if SEPTEMBER not in name}

    before = octobers()
    form = two.form("/figures", period=SEPTEMBER)
    form.setlist("policy:limits.mismatch.7d", ["3"])
    form.add("stay", "")
    assert two.ask("/figures", "POST", form, period=SEPTEMBER).status_code == 303
    assert "out of date" in two.text("/periods")
    two.run(SEPTEMBER)
    assert octobers() == before
    assert load_results(two.root / "out/by-date" / SEPTEMBER / "results.json").check("board.mismatch.7d").limit == -3


def test_a_tab_left_open_on_september_still_saves_into_september(page):
    form = page.form("/responses")
    form[f"response:{WEEK}"] = "Written late."
    form.add("stay", "")
    page.post("/periods/start", new_date=OCTOBER)
    page.ask("/responses", "POST", form, period=SEPTEMBER)
    assert "Written late." in (page.root / "periods" / SEPTEMBER / "responses.yaml").read_text()
    assert "Written late." not in (page.root / "responses.yaml").read_text()


def test_new_files_are_not_run_under_the_old_date_unasked(page, september_run):
    page.drop({"debt.csv": OCTOBERS["debt.csv"]})
    page.post("/run")
    assert page.session.run is None
    assert "Which date are the new files for?" in page.text("/run")
    assert "is not after 30 September 2026" in words(page.post("/periods/go-on", new_date="2026-08-31"))
    assert page.post("/periods/go-on", new_date=OCTOBER).status_code == 303
    assert_september_is_whole(page, september_run)
    assert "Files awaited: 1." in page.text("/periods")


@pytest.mark.parametrize("by_hand", [False, True])
def test_new_files_and_then_a_new_date_leave_september_as_it_was_run(page, september_run, by_hand):
    if by_hand:
        write(page.root, OCTOBERS | {"alm.yaml": (page.root / "alm.yaml").read_text().replace(SEPTEMBER, OCTOBER)})
    else:
        page.drop(OCTOBERS)
        page.submit("/files", as_of=OCTOBER)
    page.run()
    assert_september_is_whole(page, september_run)
    assert weeks(page) == ["breach", "pass"]


def test_a_run_on_the_wrong_months_files_can_be_taken_back(page, september_run):
    first = (page.root / "out/results.json").read_bytes()
    page.drop(OCTOBERS)
    page.run()
    assert load_results(page.root / runs.RESULTS).check(WEEK).status == "pass"
    kept = page.ask("/period").text.partition('name="results" value="')[2][:64]
    assert page.ask("/period", results=kept).data == first
    page.post("/period/bring-back", results=kept)
    page.session.run.wait(120)
    assert (page.root / "out/results.json").read_bytes() == first
    assert page.ask("/period").text.count("Bring it back") == 1


def test_a_period_for_an_earlier_date_leaves_the_latest_in_the_folder(page):
    before = everything(page.root)
    page.post("/periods/start", new_date="2026-08-31")
    assert days(page) == [SEPTEMBER, "2026-08-31"]
    assert {name: content for name, content in everything(page.root).items() if "2026-08-31" not in name} == before


@pytest.mark.parametrize(("typed", "said"), [(SEPTEMBER, "30 September 2026 already"), ("soon", "is not a date")])
def test_a_date_that_cannot_be_a_new_periods_is_refused(two, typed, said):
    before = everything(two.root)
    assert said in words(two.post("/periods/start", new_date=typed))
    assert said in words(two.submit("/files", as_of=typed))
    assert everything(two.root) == before


@pytest.mark.parametrize(
    ("earlier", "likely"),
    [
        ([], "2026-10-31"),
        (["2026-06-30"], "2026-12-31"),
        (["2026-09-16"], "2026-10-14"),
        (["2026-07-31"], "2026-10-31"),
    ],
)
def test_the_next_date_follows_the_pace_of_the_last_two(tmp_path, earlier, likely):
    write(tmp_path, FILES)
    for day in earlier:
        write(tmp_path / "periods" / day, {"alm.yaml": ""})
    assert str(likely_next_date(Folder(tmp_path))) == likely


@pytest.mark.parametrize(("removed", "left"), [(OCTOBER, SEPTEMBER), (SEPTEMBER, OCTOBER)])
def test_a_period_is_removed_and_brought_back_whole(two, removed, left):
    before = everything(two.root)
    two.post("/periods/remove", period=removed)
    assert days(two) == [left]
    assert to_json(almcheck.check(two.root / "alm.yaml")) == before[f"out/by-date/{left}/results.json"]
    assert "no longer here" in words(
        two.client.get(two.ask("/files", period=removed).location, "http://127.0.0.1:8123")
    )
    two.post("/periods/restore", name=removed)
    assert everything(two.root) == before


def test_the_only_period_can_be_removed_and_the_users_own_file_stays(page):
    before = everything(page.root)
    page.post("/periods/remove", period=SEPTEMBER)
    assert [name for name in everything(page.root) if not name.startswith("periods/removed")] == ["notes.txt"]
    assert "There is no period yet" in page.text("/periods")
    page.post("/periods/restore", name=SEPTEMBER)
    assert everything(page.root) == before


@pytest.mark.parametrize("action", ["/periods/start", "/periods/remove"])
def test_whichever_move_fails_every_period_is_as_it_was(two, monkeypatch, action):
    before = everything(two.root)
    rename = Path.rename
    for failing in range(1000):
        calls = iter(range(10**6))

        def locked(path, to, failing=failing, calls=calls):
            if next(calls) == failing:
                raise PermissionError(13, "Permission denied", str(path))
            return rename(path, to)

        monkeypatch.setattr(Path, "rename", locked)
        answer = two.post(action, new_date="2026-11-30")
        if answer.status_code == 303:
            break
        assert "Close it if it is open" in words(answer)
        assert everything(two.root) == before
    assert failing > 10


def test_a_pattern_that_would_reach_the_earlier_period_is_refused(page):
    settings = page.root / "alm.yaml"
    settings.write_text(settings.read_text().replace("file: debt.csv", "file: '**/debt*.csv'"))
    before = everything(page.root)
    assert "would read the files of earlier periods too" in words(page.post("/periods/start", new_date=OCTOBER))
    assert everything(page.root) == before


def test_a_signed_off_period_changes_only_when_it_is_reopened_with_a_reason(page):
    signed = (page.root / "out/results.json").read_bytes()
    assert page.post("/period/sign-off", by="Head of <b>Audit</b>").status_code == 303
    before = everything(page.root)
    refused = [
        page.drop({"debt.csv": OCTOBERS["debt.csv"]}),
        page.submit("/files", as_of=OCTOBER),
        page.submit("/heads", {"0:head:HL": "leased_assets"}),
        page.submit("/figures", {"alm:fx.USD": "90"}, stay=""),
        page.submit("/responses", {f"response:{WEEK}": "Changed."}, stay=""),
        page.post("/run"),
        page.post("/periods/remove"),
    ]
    assert [answer.status_code for answer in refused if "is signed off" not in words(answer)] == []
    assert "Undo" not in page.text("/verdict")
    assert "Say in words why" in words(page.post("/period/reopen", by="CFO", reason=" ..."))
    assert everything(page.root) == before

    page.post("/period/reopen", by="CFO", reason="The rate was mistyped.")
    page.submit("/figures", {"alm:fx.USD": "90"}, stay="")
    record = page.run().ask("/period")
    assert "Reopened by CFO The rate was mistyped." in words(record)
    assert "Signed off by Head of &lt;b&gt;Audit" in record.text
    assert page.ask("/period", results=record.text.partition("results=")[2][:64]).data == signed


def test_results_that_are_out_of_date_cannot_be_signed_off(page):
    assert "has been run again" in words(page.post("/period/sign-off", by="CFO", results="0" * 64))
    page.submit("/figures", {"alm:fx.USD": "90"}, stay="")
    assert "no results that are up to date" in words(page.post("/period/sign-off", by="CFO"))


def test_a_signed_off_period_stays_so_in_the_next_and_a_change_by_hand_is_told(page):
    page.post("/period/sign-off", by="CFO")
    page.post("/periods/start", new_date=OCTOBER)
    assert page.text("/periods").count("Signed off by CFO") == 1
    assert "outside this page" not in page.text("/periods")
    write(page.root / "periods" / SEPTEMBER, {"debt.csv": OCTOBERS["debt.csv"]})
    assert "changed outside this page since it was signed off" in page.text("/periods")
    assert "Changed outside this page since it was signed off: debt.csv." in page.text("/verdict", period=SEPTEMBER)


def test_a_signed_off_period_gives_reports_in_hindi_and_keeps_its_own(page):
    page.post("/period/sign-off", by="CFO")
    before = everything(page.root)
    runs.draw_again(Folder(page.root), "hi")
    assert "report-2026-09-30.html" in page.text("/download", lang="hi")
    assert "चलनिधि" in page.ask("/download", file=".almcheck/drawn/hi/report.html", lang="hi").text
    assert everything(page.root) == before


def test_one_damaged_period_does_not_hide_the_others(two):
    shutil.copyfile(two.root / "notes.txt", two.root / "periods" / SEPTEMBER / "out/results.json")
    said = two.text("/periods")
    assert ("31 October 2026" in said, "is damaged" in said) == (True, True)
    assert two.ask("/verdict").status_code == 200


@pytest.mark.parametrize("name", ["alm.yaml", "policy.yaml"])
def test_settings_that_were_broken_by_hand_can_be_put_back(page, name):
    before = everything(page.root)
    write(page.root, {name: "name: [\n"})
    assert "Put back those of the last run" in page.text("/figures")
    page.post("/period/settings")
    assert everything(page.root) == before
    page.undo()
    assert (page.root / name).read_text() == "name: [\n"


def dated(files, ending=""):
    return {name.replace(".", f"{ending}."): f"As on 31 October 2026\n{text}" for name, text in files.items()}


def test_a_run_that_was_a_slip_does_not_stay_with_september(page, september_run):
    page.drop(dated(OCTOBERS))
    assert "The new files say that they are as on 31 October 2026." in page.text("/run")
    page.run().submit("/files", as_of=OCTOBER)
    assert_september_is_whole(page, september_run)
    assert page.ask("/download", file="out/report.html", period=SEPTEMBER).status_code == 200
    assert weeks(page.run()) == ["breach", "pass"]
    assert almcheck.trend([page.root / runs.EARLIER]).runs[0].verdict == "breach"


def test_files_of_a_later_date_under_other_names_begin_its_period(page, september_run):
    page.drop(dated(OCTOBERS, " Oct"))
    page.post("/run")
    assert (page.session.run, "The checks wait until you have said" in page.text("/run")) == (None, True)
    assert page.ask("/periods/go-on", "POST", page.form("/periods/go-on", on="/files")).status_code == 303
    assert_september_is_whole(page, september_run)
    assert [source.file for source in Folder(page.root).settings.positions] == ["assets Oct.csv", "debt Oct.csv"]


def test_several_files_can_each_replace_theirs_at_once(page):
    page.drop({name.replace(".", " (1)."): text for name, text in OCTOBERS.items()})
    page.ask("/files", "POST", replace_each=1)
    assert [source.file for source in Folder(page.root).settings.positions] == ["assets (1).csv", "debt (1).csv"]


def test_a_figure_that_was_carried_is_flagged_with_its_own_date_until_it_is_changed_or_confirmed(page):
    def flagged():
        checks = almcheck.check(page.root / "alm.yaml").checks
        return next((check.message for check in checks if check.id == "data.carried_figures"), "")

    page.submit("/figures", {"alm:net_worth": "2 crore", "alm:company.tier1_capital": "1 crore"}, stay="")
    assert flagged() == ""
    for day in (OCTOBER, "2026-11-30"):
        page.post("/periods/start", new_date=day)
    write(page.root, {name: text.replace("Nov", "Dec") for name, text in OCTOBERS.items()})
    page.submit("/figures", {"alm:fx.USD": "89"}, stay="")
    assert "Given for 30 September 2026" in flagged()
    assert ("net_worth" in flagged(), "tier1_capital" in flagged(), "total_assets" in flagged()) == (True, True, False)
    assert "As for 30 September 2026" in page.text("/figures")
    page.submit("/figures", {"alm:net_worth": "2.1 crore"}, stay="")
    assert ("net_worth" in flagged(), "tier1_capital" in flagged()) == (False, True)
    page.ask("/figures", "POST", page.form("/figures").to_dict() | {"still_right": "on", "stay": ""})
    assert flagged() == ""


@pytest.mark.parametrize("how", ["by the button", "by the date"])
def test_what_was_saved_before_the_next_months_files_stays_with_its_own_month(page, how):
    page.drop({"debt.csv": FILES["debt.csv"].replace("SEP2", "SEP3")})
    page.run().submit("/figures", {"alm:net_worth": "41 crore", "policy:limits.mismatch.7d": "3"}, stay="")
    page.drop(OCTOBERS)
    page.submit("/figures", {"alm:net_worth": "50 crore"}, stay="")
    if how == "by the button":
        page.post("/periods/go-on", new_date=OCTOBER)
    else:
        page.submit("/files", as_of=OCTOBER)
    september = almcheck.check(page.root / "periods" / SEPTEMBER / "alm.yaml")
    assert (september.net_worth, september.check("board.mismatch.7d").limit) == (41_00_00_000, -3)
    assert (september.check(WEEK).status, Folder(page.root).settings.net_worth) == ("breach", 50_00_00_000)
    assert "out of date" in page.text("/verdict", period=SEPTEMBER)
    assert "debt.csv Replaced by debt-2.csv" in page.text("/files", period=SEPTEMBER)
    assert "Replaced by" not in page.text("/files")
