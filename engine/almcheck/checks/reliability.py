"""The check `data.reliable`: no verdict is relied on while a grave doubt is neither mended nor accepted.

A user accepts a doubt by giving its id and a reason under `accept` in alm.yaml. The page also stores a mark of the
doubt's figures under `accepted_as`, so that the acceptance lapses if they change. A run calls `with_reliability` last.
"""

import hashlib
import re
from collections.abc import Iterator, Sequence
from difflib import get_close_matches

from almcheck.checks.verdicts import OWN_CHECK, Question
from almcheck.intake.book import Book
from almcheck.model.messages import LongDate, Message, Plural, Rupees, Setting, Text, WithPageWording, sentences
from almcheck.model.refusal import Refusal, suggest
from almcheck.model.results.base import Check
from almcheck.model.wording import listed

NEEDLESS_ACCEPTANCE = "data.needless_acceptance"
_RELIABLE = Question("data.reliable", Message("The data can be relied on"), OWN_CHECK)
_LAPSED = Message("It was accepted when its figures were different.")
# How alike two ids must be, from 0 to 1, for one to be taken for a misspelling of the other.
_ALIKE = 0.85
_FIGURE = re.compile(r"[0-9][0-9,]*(?:\.[0-9]+)?")


def require_reasons(book: Book) -> None:
    """Refuses an acceptance whose reason has no letter in it."""
    problem = Message("this gives no reason")
    remedy = Message("Say why the verdict can be relied on all the same; page one prints it.")
    blank = [check_id for check_id, reason in book.settings.accept.items() if not any(map(str.isalpha, reason))]
    if blank:
        raise Refusal(*(book.document.fault(("accept", check_id), problem, remedy) for check_id in blank))


def with_reliability(checks: Sequence[Check], book: Book) -> list[Check]:
    """The checks, with each accepted doubt marked, and then the verdict on the data as a whole."""
    _require_known(checks, book)
    reasons = {check_id: " ".join(reason.split()) for check_id, reason in book.settings.accept.items()}
    marked = [_accepted(check, reasons.get(check.id), book) if _is_grave(check) else check for check in checks]
    grave = [check for check in marked if _is_grave(check)]
    grave_ids = {doubt.id for doubt in grave}
    needless = [check_id for check_id in reasons if check_id not in grave_ids]
    return [*marked, _reliable(grave), *_needless(needless)]


def mark_of(doubt: Check) -> str:
    """A fingerprint of a doubt's figures. It is made from its message's values, so it outlasts a change of wording."""
    return _fingerprint(list(_figures_in(doubt.message)), doubt)


def _earlier_mark_of(doubt: Check) -> str:
    """Releases up to 0.3.0 took the figures as the English has them. The acceptances that they stored still hold."""
    return _fingerprint(_FIGURE.findall(doubt.message), doubt)


def _figures_in(value: object) -> Iterator[str]:
    if isinstance(value, Rupees):
        yield f"{value.amount:.2f}"
    elif isinstance(value, LongDate):
        yield value.day.isoformat()
    elif isinstance(value, Message | Plural):
        if isinstance(value, Plural):
            yield str(value.number)
        # By name, and not in the order in which the sentence happens to use them.
        for name in sorted(value.values):
            yield from _figures_in(value.values[name])
    elif isinstance(value, Text):
        for part in value.parts():
            yield from _figures_in(part)
    else:
        # A count, a per cent, or a user's own text, such as a cell or an account number.
        yield from _FIGURE.findall(str(value))


def _fingerprint(figures: list[str], doubt: Check) -> str:
    return "sha-" + hashlib.sha256(repr((figures, float(doubt.value or 0))).encode()).hexdigest()[:12]


def _accepted(doubt: Check, reason: str | None, book: Book) -> Check:
    stored = book.settings.accepted_as.get(doubt.id)
    if reason and stored is not None and stored not in (mark_of(doubt), _earlier_mark_of(doubt)):
        return doubt.model_copy(update={"message": sentences(doubt.message, _LAPSED)})
    return doubt.model_copy(update={"accepted": reason})


def _is_grave(check: Check) -> bool:
    return check.grave and check.status == "flag"


def _require_known(checks: Sequence[Check], book: Book) -> None:
    """Refuses an accepted id that cannot be a doubt's, or that looks like a misspelling of a doubt that stands.

    Any other id that this run lacks is only flagged. Some checks are made only in some runs, so its doubt may be gone.
    """
    checks_by_id = {check.id: check for check in checks}
    accepted = book.settings.accept
    standing = [check.id for check in checks if _is_grave(check) and check.id not in accepted]
    faults = []
    for check_id in accepted:
        problem: str
        remedy: str
        check = checks_by_id.get(check_id)
        may_be_a_doubt = check_id.startswith("data.") or (check is not None and check.grave)
        if check_id == _RELIABLE.id or (check is not None and not may_be_a_doubt):
            problem = Message("this is a verdict, and only a doubt can be accepted")
            remedy = Message("Name the flag that is grave.")
        elif check is None and (not may_be_a_doubt or get_close_matches(check_id, standing, cutoff=_ALIKE)):
            problem = Message("this is not the id of a check on the data")
            remedy = suggest(check_id, standing) if standing else Message("Remove it; no grave doubt stands.")
        else:
            continue
        problem = WithPageWording(
            problem, on_page=Message("a reason is stored for a doubt that this run does not have")
        )
        remedy = WithPageWording(remedy, on_page=Message("Take it back."))
        faults.append(book.document.fault(("accept", check_id), problem, remedy, check_id))
    if faults:
        raise Refusal(*faults)


def _reliable(grave: Sequence[Check]) -> Check:
    standing = list(dict.fromkeys(doubt.id for doubt in grave if not doubt.accepted))
    if not standing:
        reasons = [Message("{doubt} is accepted: “{reason}”", doubt=doubt.id, reason=doubt.accepted) for doubt in grave]
        return _RELIABLE.answer("pass", sentences(Message("No grave doubt about the data stands."), *reasons))
    message = Plural(
        "No pass can be relied on while {count} grave doubt about the data stands: {doubts}. Correct the input, or "
        "accept it with a reason under {setting}.",
        "No pass can be relied on while {count} grave doubts about the data stand: {doubts}. Correct the input, or "
        "accept each with a reason under {setting}.",
        len(standing),
        doubts=listed(standing),
        setting=Setting("accept").in_its_file(),
    )
    in_print = Plural(
        "No pass can be relied on while {count} grave doubt about the data stands: {doubts}. The lender must correct "
        "the data, or accept the doubt with a reason.",
        "No pass can be relied on while {count} grave doubts about the data stand: {doubts}. The lender must correct "
        "the data, or accept each doubt with a reason.",
        len(standing),
        doubts=listed(standing),
    )
    missing = Message("a correction or an acceptance of {doubts}", doubts=listed(standing))
    return _RELIABLE.unanswered([missing], message=WithPageWording(message, on_page=message, in_print=in_print))


def _needless(check_ids: Sequence[str]) -> Iterator[Check]:
    if check_ids:
        question = Question(NEEDLESS_ACCEPTANCE, Message("Acceptances that are no longer needed"), OWN_CHECK)
        in_a_file = Message(
            "alm.yaml accepts {doubts}, where this run has no grave doubt. Remove what is not needed, or it will cover "
            "a doubt that nobody has looked at.",
            doubts=listed(check_ids),
        )
        on_page = Message(
            "A reason is stored for a doubt that this run does not have. Take it back, or it will cover a doubt that "
            "nobody has looked at."
        )
        in_print = Message(
            "The lender has accepted a doubt that this run does not have. Unless that is withdrawn, it will cover a "
            "doubt that nobody has looked at."
        )
        yield question.answer("flag", WithPageWording(in_a_file, on_page=on_page, in_print=in_print))
