"""The working papers are read back with openpyxl, which shares no code with their writer."""

import io
import re

import openpyxl
import pytest

import almcheck
from almcheck.audit.file import audit_file
from almcheck.audit.programme import programme_of
from almcheck.model.resources import DEMO
from almcheck.report.audit.working_papers.workbook import to_working_papers
from almcheck.report.presentation import Look
from report.audit.audit_files import full_of, made


@pytest.fixture(scope="module")
def demo():
    return audit_file(DEMO / "hfc" / "alm.yaml")


@pytest.fixture(scope="module")
def papers(demo):
    return opened(demo)


def opened(file, lang="en"):
    return openpyxl.load_workbook(io.BytesIO(to_working_papers(file, Look(lang=lang))))


def rows_of(sheet):
    return [row for row in sheet.iter_rows(values_only=True) if any(value is not None for value in row)]


def destination(book, cell):
    ((sheet, address),) = book.defined_names[cell.hyperlink.location].destinations
    return book[sheet][address]


def links_in(sheet):
    return [cell for row in sheet.iter_rows() for cell in row if cell.hyperlink]


def test_the_index_leads_to_every_paper(papers):
    references = [cell for cell in links_in(papers["Index"]) if cell.column == 1]
    assert [destination(papers, cell).parent.title for cell in references] == papers.sheetnames[2:]
    for cell in references:
        assert destination(papers, cell).value.startswith(f"{cell.value}: ")


def test_every_reference_leads_where_it_says(papers):
    links = [cell for sheet in papers for cell in links_in(sheet)]
    assert len(links) > 100
    for cell in links:
        target = destination(papers, cell)
        if paper := re.match(r"WP [\d.]+", cell.value):
            assert target.parent.title.startswith(paper[0])
        elif observation := re.match(r"No\. (\d+)", cell.value):
            assert (target.parent.title, target.value) == ("Observations", observation[1])
        elif cell.value.isdigit():
            assert target.value.startswith(f"{cell.value}. ")
        else:
            assert target.value.partition(": ")[2] in cell.value


def test_every_check_is_on_a_paper(demo, papers):
    assert len([name for name in papers.defined_names if name.startswith("Check_")]) == len(demo.results.checks)


def test_no_check_is_listed_twice(demo, papers):
    verdicts = ("Breach", "Flag", "Not evaluated", "Pass", "Nothing to test")
    listed = [row for row in rows_of(papers["WP 7 Other checks"]) if row[0] in verdicts]
    of_the_ledger = ("data.trial_balance", "data.ledger_balance")
    others = [check for check in demo.results.checks if check.subject in ("data", "other")]
    assert len(listed) == len([check for check in others if check.id not in of_the_ledger])


def test_a_control_total_has_no_difference_until_the_systems_figure_is_entered(papers):
    row = next(row for row in papers["WP 1 Files"].iter_rows() if row[0].value == "borrowings.csv")
    lines = (DEMO / "hfc" / "borrowings.csv").read_text().splitlines()
    number = row[0].row
    assert row[4].value == len(lines) - 1
    assert (row[6].value, row[7].value) == (None, None)
    assert row[9].value == f'=IF(H{number}="","",ROUND(F{number}-H{number},2))'


def test_the_tie_out_has_every_ledger_line_and_adds_them_up_live(papers):
    rows = rows_of(papers["WP 2 Tie-out"])
    codes = [line.split(",")[0] for line in (DEMO / "hfc" / "trial_balance.csv").read_text().splitlines()]
    assert {code for code in codes if code.isdigit()} <= {row[0] for row in rows}
    totals = [row[2] for row in rows if row[1] in ("By the ledger", "Difference")]
    assert totals
    assert all(str(total).startswith("=") for total in totals)


def test_every_limit_has_a_working_and_a_result(demo, papers):
    parts = [row[0] for row in rows_of(papers["WP 4.1 Working"])]
    limits = [check for check in demo.results.checks if check.subject.endswith("_limit")]
    assert parts.count("Result") == parts.count("Step 1") + parts.count("Working") == len(limits)


def test_the_programme_has_every_paragraph_and_claims_no_judgement(demo):
    steps = {(step.citation, step.step): step for step in demo.programme}
    for paragraph in demo.results.rulebook.coverage:
        step = steps[paragraph.cite, paragraph.says]
        if paragraph.status in ("judgement", "not_covered"):
            assert step.done is None
    assert (
        next(step for step in demo.programme if step.citation == "para 39").done == "3 tests: 1 in breach and 2 passed."
    )


def test_a_step_on_a_worksheet_has_the_verdicts_of_its_limits(demo):
    step = next(step for step in demo.programme if "capital.total" in step.checks)
    assert {"net_owned_fund", "ceiling.borrowings"} <= set(step.checks)
    assert step.done.endswith(" passed.")


def test_a_policy_alone_claims_no_work_on_the_book(tmp_path):
    (tmp_path / "policy.yaml").write_text("approved: {by: Board, date: 2026-04-01}")
    settings = "{name: Example Homes, rulebook: rbi-nbfc-alm-2025, as_of: 2026-09-30, policy: policy.yaml}"
    (tmp_path / "alm.yaml").write_text(settings)
    results = almcheck.check(tmp_path / "alm.yaml")
    programme = programme_of(results)
    assert [step.id for step in programme if step.done and not step.citation] == []
    assert next(step for step in programme if step.step == "Stock ratios.").done is None
    book = opened(made(results, programme=programme))
    assert "No trial balance was given" in str(rows_of(book["WP 2 Tie-out"]))
    assert "No vouching sheet was given back" in str(rows_of(book["WP 5 Sample"]))


@pytest.mark.parametrize("text", ['=HYPERLINK("x","y")', "<r>loans_2.csv</r>", "{id}"])
def test_users_text_stays_text(text):
    book = opened(full_of(text), "hi")
    cells = [cell for sheet in book for row in sheet.iter_rows() for cell in row if text in str(cell.value)]
    assert {"Index", "Observations", "WP 5 Sample"} <= {cell.parent.title for cell in cells}
    assert {cell.data_type for cell in cells} == {"s"}
