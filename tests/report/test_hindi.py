"""A Hindi report gives its sentences in Hindi alone, and its titles and labels in both languages."""

import io

import openpyxl
import pytest

from almcheck.model.messages import Message
from almcheck.report.formats import Look, paper_page, render
from report.sample import sample

HINDI = Look(lang="hi")


def workbook_text(results):
    book = openpyxl.load_workbook(io.BytesIO(render(results, ["xlsx"], HINDI).files["statements.xlsx"]))
    return "\n".join(cell for sheet in book for row in sheet.values for cell in row if isinstance(cell, str))


def html_text(results):
    return render(results, ["html"], HINDI).files["report.html"].decode()


def paper_text(results):
    return paper_page(results, HINDI)


@pytest.mark.parametrize("text_of", [workbook_text, html_text, paper_text])
def test_findings_the_tally_and_notes_are_hindi_and_labels_are_both(text_of):
    results = sample()
    breach = next(check for check in results.checks if check.status == "breach")
    breach.message = Message("No verdict would change.")
    text = text_of(results)
    for english, hindi in [
        ("No verdict would change", "कोई निर्णय नहीं बदलता।"),
        ("1 in breach", "1 में उल्लंघन"),
        ("Limits are tested on exact amounts", "सीमाओं की जाँच सटीक राशियों पर होती है"),
        ("It is not an audit opinion", "यह लेखापरीक्षा की राय नहीं है"),
    ]:
        assert hindi in text
        assert english not in text
    assert "Rules applied" in text
    assert "Headroom" in text
    assert "गुंजाइश" in text


def test_a_template_written_for_an_earlier_release_still_has_its_values(tmp_path):
    (tmp_path / "front.html").write_text(
        '<p>{{ as_of }}</p>{% for line in page_one.untested %}<i>{{ words(line.partition(":")[0]).hi }}</i>{% endfor %}'
    )
    results = sample()
    results.checks[0].status = "not_evaluated"
    html = render(results, ["html"], Look(lang="hi", templates=tmp_path)).files["report.html"].decode()
    assert f"<p>{results.as_of.day} {results.as_of:%B %Y}</p>" in html
    assert "<i>मूल्यांकन नहीं हुआ</i>" in html
