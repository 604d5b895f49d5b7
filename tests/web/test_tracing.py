"""Step 6: every figure leads somewhere, a finding says what its paragraph requires, and no screen shows an id."""

import html
import json
import re
from collections import Counter

import pytest

import almcheck
from almcheck.folder.periods.latest_run import RESULTS, Run, latest
from almcheck.folder.project import Folder
from almcheck.model.resources import DEMO
from almcheck.report.figures import FIGURE_KINDS
from almcheck.report.json_file import from_json, to_json
from almcheck.report.table import cell_of
from almcheck.report.tracing.checks import requirement_of
from almcheck.web import reading
from almcheck.web.figures_shown import ShownResults, shown_results
from almcheck.workflows.explain import accounts
from lender import NBFC, shipped
from web.page import Page, on_copy, words

# Columns of numbers that name a row or a shock, and are no figures.
NAMES = ("Row", "Rise, bp")
CODE = re.compile(
    r"\S*[a-z]_[a-z0-9]\S*|\S*\.yaml|TODO|(?<![.\w])\d+[dmy]\b|\b(?:min|max)\(| \* |\bflow-\w+|\[\w+\.\w+"
)


def checked(name, folder):
    page = on_copy(DEMO / name, folder)
    (page.root / RESULTS).parent.mkdir()
    (page.root / RESULTS).write_bytes(to_json(almcheck.check(page.root / "alm.yaml")))
    page.shown = ShownResults(latest(Folder(page.root)).results)
    return page


@pytest.fixture(scope="module")
def hfc(tmp_path_factory):
    """It has a filed return, with one planted error."""
    return checked("hfc", tmp_path_factory.mktemp("hfc"))


@pytest.fixture(scope="module")
def bank(tmp_path_factory):
    return checked("bank", tmp_path_factory.mktemp("bank"))


@pytest.fixture
def in_this_process(monkeypatch):
    """Lists accounts without a child process, which is quicker."""
    monkeypatch.setattr(accounts, "load", lambda _: shipped(NBFC)[1])
    monkeypatch.setattr("almcheck.web.session.Session.answer", lambda _, __, work, *given, **___: work(*given))


@pytest.fixture
def kept_alone(hfc, tmp_path, monkeypatch):
    """A date of which only the results were kept."""
    kept = Run(hfc.shown.results, "kept", [], False)
    monkeypatch.setattr(reading, "current", lambda: (kept, shown_results(kept)))
    return Page(tmp_path)


def links(answer, start):
    return [html.unescape(link) for link in re.findall(rf'href="({start}[^"]*)"', answer.text)]


def codes_in(text):
    return [found for found in CODE.findall(text) if ".csv" not in found]


def ends_of(catalogue, address, seen):
    """What lies at the ends of all the ways down from a figure."""
    entry = catalogue.find(address)
    if not entry:
        return {"nothing"}
    if entry.address not in seen:
        seen[entry.address] = set()
        origin = entry.origin
        if origin.accounts or origin.account or origin.ledger_lines:
            ends = {"accounts"}
        elif origin.check:
            ends = {"check" if origin.check in catalogue.tested else "nothing"}
        elif below := [*origin.parts, *origin.breakdown]:
            ends = set().union(*(ends_of(catalogue, part, seen) for part in below))
        else:
            ends = {"source" if origin.is_given and (origin.says or origin.compared) else "nothing"}
        seen[entry.address] = ends
    return seen[entry.address]


def figures_printed(shown):
    for table in [shown.limits, *(table for section in shown.sections for table in section.tables)]:
        for row in table.rows:
            for column, cell in zip(table.columns, map(cell_of, row.cells), strict=False):
                is_a_number = column.kind in FIGURE_KINDS or cell.kind in FIGURE_KINDS
                if is_a_number and cell.value and row.style != "heading" and column.title not in NAMES:
                    yield column, cell


@pytest.mark.parametrize("name", ["hfc", "bank"])
def test_no_figure_leads_nowhere(request, name):
    shown = request.getfixturevalue(name).shown
    seen = {}
    ends = [
        (column.title, cell, ends_of(shown.catalogue, cell.address, seen)) for column, cell in figures_printed(shown)
    ]
    assert len(ends) > 1500
    assert Counter((title, cell.address) for title, cell, found in ends if "nothing" in found or not found) == {}


@pytest.mark.parametrize("name", ["hfc", "bank"])
def test_every_limit_on_the_book_leads_to_accounts_or_to_what_was_entered(request, name):
    shown = request.getfixturevalue(name).shown
    tested = [check for check in shown.results.checks if check.headroom is not None or check.line]
    for check in (check for check in tested if check.line or not check.id.startswith("data.")):
        first, *_ = shown.catalogue.tested[check.id]
        assert ends_of(shown.catalogue, first, {}) in ({"accounts"}, {"source"}, {"accounts", "source"}), check.id


@pytest.mark.parametrize("name", ["hfc", "bank"])
def test_every_check_that_cites_a_paragraph_says_what_it_requires(request, name):
    results = request.getfixturevalue(name).shown.results
    cited = [check for check in results.checks if "RBI" in check.citation]
    assert len(cited) > 35
    assert [check.id for check in cited if not requirement_of(results, check)] == []
    of_no_regulator = [check.id for check in results.checks if check.says and "RBI" not in check.citation]
    assert of_no_regulator == ["policy.limits_bind"]


def test_a_finding_gives_the_rulebooks_own_words_beside_its_citation(hfc):
    rulebook = shipped(NBFC)[1]
    (limit,) = [limit for limit in rulebook.limits if limit.bucket == "14d"]
    said = f"{rulebook.citation(limit)} {' '.join(limit.says.split())}"
    assert said in hfc.text("/verdict")
    assert said in hfc.text("/check", id="cumulative_mismatch.14d")


def test_results_of_an_earlier_release_give_the_gist_of_the_paragraph(hfc):
    tree = json.loads((hfc.root / RESULTS).read_bytes(), parse_float=str)
    del tree["messages"]
    for check in tree["checks"]:
        del check["says"], check["measure"]
    earlier = from_json(json.dumps(tree).encode(), "results.json")
    gist = next(paragraph for paragraph in earlier.rulebook.coverage if paragraph.cite == "para 39")
    assert requirement_of(earlier, earlier.check("cumulative_mismatch.14d")) == (gist.says, "para 39")
    assert ShownResults(earlier).catalogue.tested["lcr"] == ["lcr.ratio"]


@pytest.mark.usefixtures("in_this_process")
def test_a_difference_from_the_return_leads_to_its_likely_cause_and_then_to_its_accounts(hfc):
    difference = hfc.shown.results.reconciliations[0].differences[0]
    link = links(hfc.ask("/check", id="reconciliation.structural_liquidity"), r"/figure\?")[0]
    said = words(hfc.client.get(link, "http://127.0.0.1:8123"))
    suspect = difference.candidates[0].account.id
    assert re.search(rf"Filed Recomputed Difference .* Likely cause .*?{suspect} It would give .* Accounts: \d", said)
    assert "not their plain sum" not in said


@pytest.mark.usefixtures("in_this_process")
@pytest.mark.parametrize(
    "address",
    [
        "earnings_at_risk.200",
        "lcr.outflows",
        "concentration.top_deposits",
        "concentration.instruments.part.2",
        "dynamic_liquidity.gap.to_1m",
        "income.assets.term_loans.interest",
        "ledger.term_loans.register",
    ],
)
def test_the_accounts_listed_come_to_the_figure_shown(hfc, address):
    answer = hfc.ask("/figure", of=address)
    figure = re.search(r'<p class="big">(.*?)</p>', answer.text)[1]
    assert f"In all: {figure}" in words(answer)
    assert links(answer, "/account")
    assert codes_in(words(answer)) == []


def test_no_screen_shows_an_id_a_key_or_a_formula(hfc):
    checks = ("lcr", "liquid_assets.total", "capital.total", "data.trial_balance", "data.net_worth", "data.arrears")
    pages = [("/verdict", {}), *(("/section", {"id": section.id}) for section in hfc.shown.sections)]
    pages += [("/check", {"id": check}) for check in checks]
    pages += [("/figure", {"of": of}) for of in ("deposit_limits.free_securities", "hfc_limits.fund", "lcr.ratio")]
    assert {
        (path, *query.values()): found for path, query in pages if (found := codes_in(hfc.text(path, **query)))
    } == {}


def test_a_formula_is_written_with_a_letter_for_each_figure(hfc):
    answer = hfc.ask("/figure", of="hfc_limits.capital_share")
    assert "It is 100 × (A + B) ÷ C." in words(answer)
    assert len(links(answer, "/figure.*?of=hfc_limits.(?!capital_share)")) == 3


def test_results_that_were_kept_alone_show_their_largest_accounts_and_no_link_that_needs_files(kept_alone, hfc):
    cell = next(
        entry
        for address, entry in hfc.shown.catalogue.entries.items()
        if address.endswith(".14d") and entry.origin.largest
    )
    pages = [("/verdict", {}), ("/section", {"id": "findings"}), ("/figure", {"of": cell.address})]
    pages += [("/check", {"id": "cumulative_mismatch.14d"}), ("/account", {"id": "CP-02"})]
    pages += [("/figure", {"of": "structural_liquidity.gap.to_14d", "lang": "hi"})]
    for path, query in pages:
        answer = kept_alone.ask(path, **query)
        main = main_part(answer)
        assert (answer.status_code, "<form" in main) == (200, False), path
        assert re.findall(r'href="/(?!verdict|section|check|figure\?)[^"]*', main) == [], path
    said = kept_alone.text("/figure", of=cell.address)
    assert "Only the results of this date were kept" in said
    assert re.search(f"Largest accounts .* {cell.origin.largest[0].id} ", said)


def main_part(answer):
    return answer.text.partition("<main")[2]


def test_when_files_have_changed_the_page_says_why_no_accounts_are_listed(hfc, tmp_path):
    page = on_copy(hfc.root, tmp_path)
    with (page.root / "loans.csv").open("a") as file:
        file.write("\n")
    for path, query in (("/figure", {"of": "earnings_at_risk.200"}), ("/account", {"id": "CP-02"})):
        assert re.search(r"files have changed since the run\. Run again.*\. Run again$", page.text(path, **query))
