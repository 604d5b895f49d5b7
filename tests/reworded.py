"""Prints what a user can act on in a few books: figures, verdicts, links and acceptances.

With the argument `reworded`, every message of the engine is first given other words in another order.
"""

import codecs
import html
import json
import re
import shutil
import sys
from pathlib import Path
from string import Formatter

from almcheck.model import messages

FIXTURES = Path(__file__).parents[1] / "fixtures"


def reworded(template):
    """Its letters are scrambled and its parts turned back to front. The blanks keep their names."""
    parts = []
    for words, blank, _, _ in Formatter().parse(template):
        parts.append(codecs.encode(words, "rot13").replace("{", "{{").replace("}", "}}"))
        parts.append(f"{{{blank}}}" if blank else "")
    return " ".join(reversed(parts))


def reword_every_message():
    """Before the rest of the engine is imported, so that its constants are reworded too."""
    message, plural = messages.Message.__new__, messages.Plural.__new__

    def new_message(cls, template, /, **values):
        # A stored message is reworded already, and a rulebook's label is the rulebook's.
        is_kept = sys._getframe(1).f_globals["__name__"].endswith("stored_messages")
        is_kept |= cls is messages.RulebookWords and not values
        return message(cls, template if is_kept else reworded(template), **values)

    def new_plural(cls, singular, several, number, /, **values):
        if not sys._getframe(1).f_globals["__name__"].endswith("stored_messages"):
            singular, several = reworded(singular), reworded(several)
        return plural(cls, singular, several, number, **values)

    messages.Message.__new__ = new_message
    messages.Plural.__new__ = new_plural


def links(answer):
    assert answer.status_code == 200
    return [html.unescape(link) for link in re.findall(r'href="([^"]+)"', answer.text)]


def controls(answer):
    return re.findall(r'<(?:input|select)[^>]* name="([^"]+)"', answer.text)


def figures(text):
    return sorted(re.findall(r"[0-9]+(?:[,.][0-9]+)*", text))


def of_a_book(folder):
    import almcheck
    from almcheck.checks.reliability import mark_of
    from almcheck.pack.compare import figures_and_verdicts, tree_of
    from almcheck.report.figures import unit_for
    from almcheck.report.json_file import from_json, to_json
    from almcheck.report.prose import message_of
    from almcheck.report.sections import sections

    written = to_json(almcheck.check(folder / "alm.yaml"))
    results = from_json(written, "results.json")
    return {
        "a message": str(results.checks[0].message),
        "results": figures_and_verdicts(tree_of(written)),
        "amounts in the report": [figures(message_of(check, unit_for(results))) for check in results.checks],
        "marks": [mark_of(check) for check in results.checks],
        "sections": [(section.id, [len(table.rows) for table in section.tables]) for section in sections(results)],
    }


def edit(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert old in text
    path.write_text(text.replace(old, new, 1), encoding="utf-8")


# For each fault, the edits to the lender's files that cause it.
FAULTS = {
    "a code with no head": [("loans.csv", ",HL,", ",NEW,")],
    "no exchange rate": [("alm.yaml", "{head: public_deposits}", "{head: public_deposits, currency: USD}")],
    "no reset date": [
        ("alm.yaml", "      reset_date: Next Reset\n", ""),
        ("alm.yaml", "{rate_type: by_reset_date}\n  - file: deposits", "{rate_type: floating}\n  - file: deposits"),
    ],
    "a head with no accounts": [("trial_balance_heads.csv", ",term_borrowings,", ",commercial_paper,")],
    "a bad date": [("borrowings.csv", "30-Sep-2033", "31-Sep-2033")],
}


def of_a_fault(edits, folder):
    import almcheck
    from web.page import Page

    page = Page(shutil.copytree(FIXTURES / "lender", folder))
    for name, old, new in edits:
        edit(folder / name, old, new)
    try:
        almcheck.check(folder / "alm.yaml")
    except almcheck.Refusal as refusal:
        page.session.refusal = refusal
    assert page.session.refusal
    return {
        "links": sorted(links(page.ask("/run"))),
        "questions": controls(page.ask("/figures")),
        "errors": [page.ask(path).text.count('class="error"') for path in ("/columns/1", "/columns/2", "/heads")],
    }


def of_the_page(folder):
    from almcheck.workflows.publish import publish
    from web.page import Page

    page = Page(shutil.copytree(FIXTURES / "lender", folder))
    edit(folder / "alm.yaml", "net_interest_income: 99,30,000\n", "")
    publish(folder / "alm.yaml", folder / "out", ["json"])
    return {"links": links(page.ask("/verdict"))}


if __name__ == "__main__":
    scratch = Path(sys.argv[1])
    if "reworded" in sys.argv[2:]:
        reword_every_message()
    seen = {book: of_a_book(FIXTURES / book) for book in ("demo/bank", "demo/hfc", "capital", "lender")}
    seen |= {name: of_a_fault(edits, scratch / name) for name, edits in FAULTS.items()}
    seen["verdict"] = of_the_page(scratch / "verdict")
    print(json.dumps(seen, default=str))
