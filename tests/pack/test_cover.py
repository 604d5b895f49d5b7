import html
import re
from urllib.parse import unquote

from almcheck.model.results.basis import Paragraph
from almcheck.pack.cover import cover
from almcheck.pack.particulars import read_particulars
from almcheck.report.json_file import from_json


def test_every_link_leads_to_a_packed_file_and_the_lenders_name_stays_text(honest):
    page = honest["index.html"].decode()
    assert {unquote(html.unescape(link)) for link in re.findall('href="([^"#]+)', page)} == honest.keys() - {
        "index.html"
    }
    anchors = re.findall('href="report.html#([^"]+)', page)
    assert "liquidity" in anchors
    assert all(f'id="{anchor}"'.encode() in honest["report.html"] for anchor in anchors)
    assert "<h1>गृह Finance &lt;b&gt;</h1>" in page
    assert "cited by the policy at approved" in page


def test_a_paragraph_takes_its_gravest_check_and_never_passes_without_one(honest):
    cases = [
        ("computed", ["mismatch.*"], "Breach"),
        ("computed", ["data.balance"], "Pass"),
        ("computed", ["mismatch.1m"], "Nothing to test"),
        ("computed", ["mismatch.1"], "No evidence in this run"),
        ("computed", ["statements.structural_liquidity"], "Computed"),
        ("computed", ["duration_gap", "capital.credit_rwa"], "No evidence in this run"),
        ("judgement", ["mismatch.1m"], "Left to judgement"),
        ("judgement", ["mismatch.14d"], "Breach"),
        ("not_covered", [], "Not covered"),
    ]
    results = from_json(honest["results.json"], "results.json")
    results.rulebook.coverage = [
        Paragraph(cite="1", says="", status=status, evidence=keys) for status, keys, _ in cases
    ]
    page = cover(results, read_particulars(honest["pack.json"]), {}, {}).decode()
    assert re.findall(r'<td><b class="\w+">([^<]+)</b>', page) == [finding for *_, finding in cases]
    assert all(check.id in page for check in results.checks)
