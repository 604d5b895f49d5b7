"""The report against the engine's own results, whose forms and sections are the real ones."""

import io
import re
from html import unescape

import openpyxl
import pytest

import almcheck
from almcheck.model.resources import DEMO
from almcheck.report import verdict
from almcheck.report.evidence import unreached
from almcheck.report.figures import rule_numbers
from almcheck.report.formats import Look, paper_page, render
from almcheck.report.json_file import from_json, to_json
from almcheck.report.sections import sections


@pytest.fixture(scope="module", params=sorted(DEMO.glob("*/alm.yaml")), ids=lambda path: path.parent.name)
def results(request):
    return almcheck.check(request.param)


def test_results_that_were_written_and_read_draw_the_same_report(results):
    again = from_json(to_json(results), "results.json")
    assert again == results
    assert render(again, ["html", "xlsx", "json"]).files == render(results, ["html", "xlsx", "json"]).files


def test_every_row_fits_its_table_and_refers_only_to_listed_rules(results):
    built = sections(results)
    assert len({section.id for section in built}) == len(built)
    for section in built:
        for table in section.tables:
            for row in table.rows:
                assert len(row.cells) <= len(table.columns), section.id
                assert set(filter(None, row.rules)) <= set(rule_numbers(results)), section.id


def test_every_check_and_line_is_in_the_workbook_with_its_hindi(results):
    written = render(results, ["xlsx"], Look(lang="hi")).files["statements.xlsx"]
    book = openpyxl.load_workbook(io.BytesIO(written), read_only=True)
    text = "\n".join(str(value) for sheet in book for row in sheet.values for value in row)
    assert [check.id for check in results.checks if f"[{check.id}]" not in text] == []
    statements = [*results.statements.rate_sensitivity.values(), results.statements.structural_liquidity]
    assert [line.label for form in statements if form for line in form.lines if f"{line.label} / " not in text] == []


@pytest.mark.parametrize("book", sorted(DEMO.glob("*/alm*.yaml")), ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_each_demo_uses_the_rules_in_force_on_its_date(book):
    assert almcheck.check(book).check("rulebook.dates").status == "pass"


def test_the_body_gives_no_large_amount_to_the_paisa_and_the_pdf_names_what_it_leaves_out(results):
    page = unescape(paper_page(results, Look()))
    body = page.partition('id="sign-off"')[0]
    assert re.findall(r"Rs\s\d+,\d\d,[\d,]+\.\d\d(?! crore)", body) == []
    told_otherwise = ("checks", "findings")
    titles = [
        section.title for section in sections(results) if not section.workbook_only and section.id not in told_otherwise
    ]
    assert [title for title in titles if title not in page] == []


def test_page_one_says_that_a_filed_return_hides_a_breach(results):
    front = paper_page(results, Look()).partition('id="contents"')[0]
    said = "a pass where the positions give a breach: Cumulative mismatch up to 14 days."
    assert (said in front) == bool(results.reconciliations)


def untested(results):
    (section,) = (section for section in sections(results) if section.id == "not-tested")
    return [row.cells[0] for row in section.tables[0].rows]


def test_a_whole_book_is_not_said_to_lack_anything(results):
    # The HFC keeps no trading book.
    assert [paragraph.cite for paragraph in unreached(results)] in ([], ["paras 37 and 38"])
    assert not any("No positions" in warning for warning in verdict.warnings(results))


@pytest.mark.parametrize(
    ("given", "warning", "paragraph"),
    [
        ("policy: {}/policy.yaml", "on the policy alone", "para 39"),
        ("unit: crore\nfiled:\n  structural_liquidity: {}/return.csv", "not the accounts behind them", "para 43"),
    ],
)
def test_a_run_without_positions_says_so_and_lists_what_it_could_not_reach(tmp_path, given, warning, paragraph):
    settings = "name: X\nrulebook: rbi-nbfc-alm-2025\nas_of: 2026-09-30\n" + given.format(DEMO / "hfc")
    (tmp_path / "alm.yaml").write_text(settings, encoding="utf-8")
    results = almcheck.check(tmp_path / "alm.yaml")
    assert warning in " ".join(verdict.warnings(results))
    listed = untested(results)
    assert paragraph in listed[: listed.index("Left to the auditor's judgement")]
