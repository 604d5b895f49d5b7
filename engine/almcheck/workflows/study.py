"""A behavioural study, from the history that alm.yaml names. It reads neither the positions nor the policy."""

from collections.abc import Iterable
from pathlib import Path
from typing import Literal

from almcheck.checks.data import reading_checks
from almcheck.checks.study import account_checks, proposal_checks
from almcheck.intake.book import Book, open_book
from almcheck.measures.behaviour import studied_form
from almcheck.model.messages import Message, Setting
from almcheck.model.refusal import Refusal
from almcheck.model.results.base import Check
from almcheck.model.results.history import History
from almcheck.model.results.reviews import Study
from almcheck.model.tenor import years
from almcheck.model.version import __version__
from almcheck.report.formats import FORMATS, Look
from almcheck.report.policy_fragment import policy_fragment
from almcheck.workflows.check import load
from almcheck.workflows.history import read_history
from almcheck.workflows.reviews import Written, write_review
from almcheck.workflows.rulebook_info import described

# The file of proposed splits and rates, which the lender may copy into its policy.
FRAGMENT = "proposed-policy.yaml"


def study(alm_yaml: Path) -> Study:
    """Raises Refusal if the input cannot be used."""
    book = open_book(alm_yaml)
    settings = book.settings
    rulebook = load(book.text).asset_liability
    if rulebook is None:
        problem = Message("has no behaviour to study")
        remedy = Message("Name a rulebook of assets and liabilities (`almcheck rules list`).")
        raise Refusal(book.document.fault(("rulebook",), problem, remedy, settings.rulebook))
    if not settings.history:
        balances = Setting("history.balances", "`history: {balances: FILE}`")
        remedy = Message("Add {setting}, for a table of date, head and amount.", setting=balances)
        raise Refusal(book.document.fault((), Message("there is no history to study"), remedy))
    with book.unchanged():
        history = read_history(book, rulebook)
    doubts = _doubts_of_reading(book)
    _withhold_proposals(history, [doubt for doubt in doubts if doubt.grave and doubt.id not in settings.accept])
    form = studied_form(rulebook)
    bucket_of_one_year = next(bucket.id for bucket in form.buckets if not bucket.up_to or years(bucket.up_to) >= 1)
    return Study(
        almcheck=__version__,
        name=settings.name,
        as_of=settings.as_of,
        notice=settings.report.notice,
        rulebook=described(rulebook, book.text),
        checks=[*proposal_checks(history), *account_checks(history), *doubts],
        inputs=book.reader.inputs,
        history=history,
        policy=policy_fragment(history, form.id, bucket_of_one_year),
    )


def _doubts_of_reading(book: Book) -> list[Check]:
    """Each grave one comes with the reason for which alm.yaml accepts it, if it does."""
    doubts = [check for check in reading_checks(book.reader.doubts) if check.status != "pass"]
    for doubt in doubts:
        doubt.accepted = book.settings.accept.get(doubt.id) if doubt.grave else None
    return doubts


def _withhold_proposals(history: History, grave_doubts: list[Check]) -> None:
    """Nothing is proposed while a grave doubt about the files is neither mended nor accepted."""
    wanted = [Message("a remedy for {doubt}", doubt=doubt.id) for doubt in grave_doubts]
    for balances in history.balances:
        if balances.proposal:
            balances.proposal.missing += wanted
    for accounts in (*history.loans, *history.deposits):
        accounts.missing += wanted


def write_study(found: Study, out: Path, formats: Iterable[str] = FORMATS, lang: Literal["en", "hi"] = "en") -> Written:
    """Writes study.pdf, .html, .xlsx and .json as asked, and always the proposed policy."""
    from almcheck.report.review_files import render_review
    from almcheck.report.study import cover, sections

    rendered = render_review(found, "study", cover, sections, formats, Look(lang=lang))
    rendered.files[FRAGMENT] = found.policy.encode()
    return write_review(found, "study", rendered, out)
