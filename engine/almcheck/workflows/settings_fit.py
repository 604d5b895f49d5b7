"""Refuses an alm.yaml that does not fit its rulebook. A check does this before it reads any other file."""

from almcheck.checks.reliability import require_reasons
from almcheck.intake.book import Book
from almcheck.intake.company import company_faults
from almcheck.intake.settings import Settings
from almcheck.model.format_words import SURVIVAL
from almcheck.model.messages import Message, Setting, WithPageWording
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.wording import listed
from almcheck.model.yamlfile import Document
from almcheck.rulebook.front import FrontMatter

# With none of these keys, there is nothing to check.
_SUBJECTS_OF_A_CHECK = ("positions", "filed", "exposures", "policy")


def refuse_unfit_settings(book: Book, rulebook: FrontMatter) -> None:
    _require_something_to_check(book)
    require_reasons(book)
    if faults := company_figure_faults(book.settings, book.document, rulebook):
        raise Refusal(*faults)
    remedy = WithPageWording(
        Message("Remove it, or name a rulebook that uses it (`almcheck rules list`)."),
        on_page=Message("Remove it, or choose another {rulebook}.", rulebook=Setting("rulebook")),
    )
    unused = [key for key in rulebook.unused_keys if getattr(book.settings, key)]
    if unused:
        raise Refusal(*(unused_key_fault(book, rulebook, key, remedy) for key in unused))


def unused_key_fault(book: Book, rulebook: FrontMatter, key: str, remedy: str) -> Fault:
    """For a key of alm.yaml that asks for something which the rulebook does not provide."""
    return book.document.fault((key,), Message("is not used by {rulebook}", rulebook=rulebook.id), remedy)


def _require_something_to_check(book: Book) -> None:
    if not any(getattr(book.settings, key) for key in _SUBJECTS_OF_A_CHECK):
        keys = listed([Setting(key, key) for key in _SUBJECTS_OF_A_CHECK], "or")
        remedy = WithPageWording(
            Message("Add one of {settings}. A history alone is for `almcheck study`.", settings=keys),
            on_page=Message(
                "Add a file of accounts or a filed return, under {positions}.", positions=Setting("positions")
            ),
        )
        raise Refusal(book.document.fault((), Message("there is nothing to check"), remedy))


def company_figure_faults(settings: Settings, document: Document, rulebook: FrontMatter) -> list[Fault]:
    """The figures under `company`, and the names under `prepare`, must be ones that the rulebook knows."""
    layout = rulebook.return_layout
    other_returns = [layout.prepared_as] if layout else []
    if rulebook.asset_liability and rulebook.asset_liability.survival:
        other_returns.append(SURVIVAL)
    return list(company_faults(settings, document, rulebook.inputs, rulebook.worksheets, other_returns))
