"""A behavioural study, from the history that alm.yaml names. It reads neither the positions nor the policy."""

from collections.abc import Iterable
from pathlib import Path
from typing import Literal

from almcheck import __version__
from almcheck.checks.data import reading_checks
from almcheck.checks.study import account_checks, proposal_checks
from almcheck.intake.book import open_book
from almcheck.measures.behaviour import studied_form
from almcheck.model.refusal import Refusal
from almcheck.model.results.reviews import Study
from almcheck.model.tenor import years
from almcheck.report.formats import FORMATS, Look
from almcheck.report.policy_fragment import policy_fragment
from almcheck.rulebook.model import Rulebook
from almcheck.workflows.check import described, load
from almcheck.workflows.history import read_history
from almcheck.workflows.reviews import Written, write_review

FRAGMENT = "proposed-policy.yaml"


def study(alm_yaml: Path) -> Study:
    """Raises Refusal if the input cannot be used."""
    book = open_book(alm_yaml)
    settings, rulebook = book.settings, load(book.text)
    if not isinstance(rulebook, Rulebook):
        remedy = "Name a rulebook of assets and liabilities (`almcheck rules list`)."
        raise Refusal(book.document.fault(("rulebook",), "has no behaviour to study", remedy, settings.rulebook))
    if not settings.history:
        remedy = "Add `history: {balances: FILE}`, for a table of date, head and amount."
        raise Refusal(book.document.fault((), "there is no history to study", remedy))
    with book.unchanged():
        history = read_history(book, rulebook)
    doubts = [one for one in reading_checks(book.reader.doubts) if one.status != "pass"]
    if grave := [f"a remedy for {one.id}" for one in doubts if one.grave and one.id not in settings.accept]:
        for proposal in filter(None, (one.proposal for one in history.balances)):
            proposal.missing += grave
        for accounts in (*history.loans, *history.deposits):
            accounts.missing += grave
    for doubt in doubts:
        doubt.accepted = settings.accept.get(doubt.id) if doubt.grave else None
    form = studied_form(rulebook)
    year = next(one.id for one in form.buckets if not one.up_to or years(one.up_to) >= 1)
    return Study(
        almcheck=__version__,
        name=settings.name,
        as_of=settings.as_of,
        notice=settings.report.notice,
        rulebook=described(rulebook, book.text),
        checks=[*proposal_checks(history), *account_checks(history), *doubts],
        inputs=book.reader.inputs,
        history=history,
        policy=policy_fragment(history, form.id, year),
    )


def write_study(found: Study, out: Path, formats: Iterable[str] = FORMATS, lang: Literal["en", "hi"] = "en") -> Written:
    """study.pdf, .html, .xlsx and .json as asked, and always the policy fragment."""
    from almcheck.report.review_files import render_review
    from almcheck.report.study import cover, sections

    rendered = render_review(found, "study", cover, sections, formats, Look(lang=lang))
    rendered.files[FRAGMENT] = found.policy.encode()
    return write_review(found, "study", rendered, out)
