"""What a printed report says: no keys, ids, formulas or steps of the page, and nothing flattened or cut unseen."""

import html
import io
import re
from decimal import Decimal
from functools import cache

import pytest
from PIL import Image

from almcheck.model.messages import Message, Setting, WithPageWording
from almcheck.model.resources import DEMO, TEMPLATES
from almcheck.report.charts import draw
from almcheck.report.figures import unit_for
from almcheck.report.formats import Look, paper_page
from almcheck.report.layout import Layout
from almcheck.report.page_one import page_one
from almcheck.report.picture import TONES, to_png
from almcheck.report.plain_words import plain_words
from almcheck.report.sections.liquidity import mismatch_chart
from almcheck.report.table import Column, GapChart, Row, Table
from lender import NBFC, run_book, run_file, write_table
from web.faulty_books import DOUBTED, write

SOFTWARE = re.compile(
    r"\b[a-z0-9]+_[a-z]\w*\b(?!\.csv)|`|\.yaml|\b(?:data|policy|board|limits|company)\.(?!docx)[a-z]"
    r"|[Ss]tep \d|this page|\b(?:min|max)\(| \* "
    r"|\b(?:un)?tick|[Cc]hoose (?:“|it|that)|Say so|Take it back|accept this doubt|(?:reason|count) under “"
)
# These annexes are for tracing, and name the files and the rules.
FOR_TRACING = ("inputs", "rules")


@cache
def demo(name):
    return run_file(DEMO / name / "alm.yaml")


def layout_of(results):
    return Layout(unit_for(results), plain_words(results), {}, None)


def printed(results):
    """The text of each section, by its id."""
    sections = re.findall(r'<section id="([^"]+)"(.*?)</section>', paper_page(results, Look()), re.S)
    return {name: html.unescape(re.sub("<[^>]+>", " ", body)) for name, body in sections}


@pytest.mark.parametrize("name", ["hfc", "bank"])
def test_a_demo_prints_no_software_language(name):
    sections = printed(demo(name))
    assert len(sections) > 15
    found = {name: SOFTWARE.findall(text) for name, text in sections.items() if name not in FOR_TRACING}
    assert {name: words for name, words in found.items() if words} == {}
    assert not re.search(r"and \d+ more", sections["front"])


@pytest.mark.parametrize("name", list(DOUBTED)[::2])
def test_nor_does_any_check_of_a_doubtful_book(tmp_path, name):
    write(tmp_path, DOUBTED[name])
    results = run_file(tmp_path / "alm.yaml")
    words = plain_words(results)
    said = " ".join(
        words.say(text) for check in results.checks for text in (check.title, check.message, *check.missing)
    )
    users_own = " ".join(str(content) for file, content in DOUBTED[name].items() if not file.endswith(".yaml"))
    assert [word for word in SOFTWARE.findall(said) if word not in users_own] == []


def test_a_setting_is_called_by_its_label_and_the_users_words_are_kept():
    words = plain_words(demo("hfc"))
    message = Message(
        "It needs {setting}: {reason}", setting=Setting("net_worth").in_its_file(), reason="see net_worth"
    )
    assert words.say(message) == "It needs “Net worth”: see net_worth"
    assert words.as_written("term_loans") == "term_loans"
    assert words.say(WithPageWording("Edit it.", on_page="Go to step 2.", in_print="Correct it.")) == "Correct it."


def test_a_breach_is_drawn_as_large_beside_a_huge_surplus():
    results = demo("hfc")
    unit = unit_for(results)
    crore = [Decimal(figure * 10**7) for figure in (-1, 10_000)]
    huge = GapChart("Gaps", ["Soon", "Later"], crore, [crore[0], sum(crore)], limited=[0, 1], breached_totals=[0])
    for chart in (huge, mismatch_chart(results)):
        drawing = draw(chart, unit)
        # The plot is 150 high.
        assert max(height for *_, height, tone in drawing.boxes if tone == "breach") > 40
    assert "10,000.00" in [words for _, _, words, *_ in draw(huge, unit).texts]


def test_a_picture_has_the_colours_of_the_page():
    results = demo("hfc")
    picture = Image.open(io.BytesIO(to_png(draw(mismatch_chart(results), unit_for(results)))))
    pixels = {colour: number for number, colour in picture.getcolors(10**6)}
    assert pixels[tuple(bytes.fromhex(TONES["breach"][1:]))] > 10_000
    assert dict(re.findall(r'"(\w+)": "(#\w+)"', (TEMPLATES / "chart.html").read_text())) == TONES


def test_page_one_gives_both_ends_of_a_breached_range():
    results = demo("hfc").model_copy(deep=True)
    results.checks = [results.check("principal_business.housing").model_copy(update={"status": "breach"})]
    (row,) = page_one(results, layout_of(results)).breaches.rows
    assert re.fullmatch(r"74\.\d\d% to 75\.\d\d%", row.cells[1].en)


def test_a_table_that_is_cut_gives_the_total_of_the_rest():
    rows = [Row([f"A{number}", Decimal(number)]) for number in range(1, 11)]
    table = Table([Column("Account"), Column("Amount", "rupees", is_summed=True)], rows, longest=7)
    assert layout_of(demo("hfc")).table(table).notes[-1] == "Under “Amount”, they come to Rs 27.00."


def test_the_report_says_which_cells_were_given_another_meaning(tmp_path):
    rows = [{"id": "C", "head": "C1", "amount": 5}, {"id": "E", "head": "equity_capital", "amount": 5}]
    source = {"file": write_table(tmp_path / "coded.csv", rows), "values": {"head": {"C1": "cash", "X9": "reserves"}}}
    said = printed(run_book(tmp_path, NBFC, [], positions=[source]))["inputs"]
    assert "Under “Head”, cells were given another meaning: “C1” as “Cash”." in " ".join(said.split())


def test_a_rule_has_the_number_by_which_the_page_calls_it():
    results = run_file(DEMO / "hfc" / "alm.yaml")
    ids = list(dict.fromkeys(rule.id for rule in results.rules))
    said = plain_words(results).say(Message("Every row under the rule {rule}", rule="flow-bonds"))
    assert said == f"Every row under the rule R{ids.index('flow-bonds') + 1} (“flow bonds”)"
