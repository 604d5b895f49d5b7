import io

from rich.console import Console

from almcheck.report.terminal import print_summary
from report.sample import bare, checks, sample


def printed(results, encoding="utf-8", lang="en"):
    stream = io.TextIOWrapper(io.BytesIO(), encoding=encoding)
    print_summary(results, Console(file=stream, width=300, color_system=None), lang=lang)
    stream.flush()
    return stream.buffer.getvalue().decode(encoding)


def test_the_gravest_finding_comes_first_with_its_paragraph():
    said = printed(sample())
    assert said.index("falls short") < said.index("name the chair") < said.index("Repeated")
    assert "para 12.4" in said
    assert "In breach. The regulator's limits: 1 in breach. The Board's limits: 1 met." in said
    assert "Tests of the policy: 1 not evaluated. Checks of the data: 1 flagged." in " ".join(said.split())
    assert "A pass rests on the lender's own behavioural overrides" in said


def test_a_lenders_words_are_neither_markup_nor_control_codes():
    said = printed(sample("[/bold] :smile: \x1b[2J\u202e"))
    assert r"Sample Bank [/bold] :smile: \x1b[2J\u202e" in said
    assert "\x1b" not in said


def test_a_windows_console_gets_what_it_can_show():
    assert "Sample Bank ?? Rs 5 é" in printed(sample("घर ₹5 é"), "cp1252")


def test_no_checks_is_not_called_a_pass():
    assert "Nothing was checked" in printed(bare(checks=[]))


def test_findings_past_the_first_twenty_are_counted():
    assert "The report has 5 more findings." in printed(bare(checks=[checks("x")[1]] * 25))


def test_the_summary_is_in_hindi_where_the_console_can_show_it():
    said = printed(sample(), lang="hi")
    assert "उल्लंघन" in said
    assert not any(english in said for english in ("as of", "In breach", "4 checks", "A pass rests"))
    assert printed(sample(), "cp1252", lang="hi") == printed(sample(), "cp1252")
