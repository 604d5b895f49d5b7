"""`data.reliable`: no verdict is relied on while a grave doubt is neither mended nor accepted."""

import hashlib
import re
from collections.abc import Iterator, Sequence
from difflib import get_close_matches

from almcheck.checks.verdicts import OWN_CHECK, Question
from almcheck.intake.book import Book
from almcheck.model.refusal import Refusal, suggest
from almcheck.model.results.base import Check
from almcheck.model.wording import counted, listed

_RELIABLE = Question("data.reliable", "The data can be relied on", OWN_CHECK)
_LAPSED = " It was accepted when its figures were different."
_ALIKE = 0.85


def require_reasons(book: Book) -> None:
    remedy = "Say why the verdict can be relied on all the same; page one prints it."
    blank = [name for name, reason in book.settings.accept.items() if not any(map(str.isalpha, reason))]
    if blank:
        raise Refusal(*(book.document.fault(("accept", name), "this gives no reason", remedy) for name in blank))


def with_reliability(checks: Sequence[Check], book: Book) -> list[Check]:
    """The checks, with each accepted doubt marked, and the verdict on the data as a whole."""
    _require_known(checks, book)
    reasons = {name: " ".join(reason.split()) for name, reason in book.settings.accept.items()}
    marked = [_accepted(one, reasons.get(one.id), book) if _is_grave(one) else one for one in checks]
    grave = [one for one in marked if _is_grave(one)]
    needless = [name for name in reasons if all(one.id != name for one in grave)]
    return [*marked, _reliable(grave), *_needless(needless)]


def mark_of(doubt: Check) -> str:
    """Of its figures alone, so that it outlasts a change of wording."""
    figures = re.findall(r"[0-9][0-9,]*(?:\.[0-9]+)?", doubt.message.removesuffix(_LAPSED))
    return "sha-" + hashlib.sha256(repr((figures, float(doubt.value or 0))).encode()).hexdigest()[:12]


def _accepted(doubt: Check, reason: str | None, book: Book) -> Check:
    if reason and book.settings.accepted_as.get(doubt.id, mark_of(doubt)) != mark_of(doubt):
        return doubt.model_copy(update={"message": doubt.message + _LAPSED})
    return doubt.model_copy(update={"accepted": reason})


def _is_grave(check: Check) -> bool:
    return check.grave and check.status == "flag"


def _require_known(checks: Sequence[Check], book: Book) -> None:
    """Some checks are made only in some runs, so an id that this run lacks may have outlived its doubt.

    That is flagged. It is refused only if it cannot be a doubt's, or looks like a misspelling of one that stands.
    """
    made, accept = {one.id: one for one in checks}, book.settings.accept
    standing = [one.id for one in checks if _is_grave(one) and one.id not in accept]
    faults = []
    for name in accept:
        on_data = name.startswith("data.") or (name in made and made[name].grave)
        if name == _RELIABLE.id or (name in made and not on_data):
            problem, remedy = "this is a verdict, and only a doubt can be accepted", "Name the flag that is grave."
        elif name not in made and (not on_data or get_close_matches(name, standing, cutoff=_ALIKE)):
            remedy = suggest(name, standing) if standing else "Remove it; no grave doubt stands."
            problem = "this is not the id of a check on the data"
        else:
            continue
        faults.append(book.document.fault(("accept", name), problem, remedy, name))
    if faults:
        raise Refusal(*faults)


def _reliable(grave: Sequence[Check]) -> Check:
    standing = list(dict.fromkeys(one.id for one in grave if not one.accepted))
    if not standing:
        accepted = "".join(f" {one.id} is accepted: “{one.accepted}”" for one in grave if one.accepted)
        return _RELIABLE.answer("pass", f"No grave doubt about the data stands.{accepted}")
    them, stands = ("it", "stands") if len(standing) == 1 else ("each", "stand")
    message = (
        f"No pass can be relied on while {counted(len(standing), 'grave doubt')} about the data {stands}: "
        f"{listed(standing)}. Correct the input, or accept {them} with a reason under `accept` in alm.yaml."
    )
    return _RELIABLE.unanswered([f"a correction or an acceptance of {listed(standing)}"], message=message)


def _needless(names: Sequence[str]) -> Iterator[Check]:
    if names:
        yield Question("data.needless_acceptance", "Acceptances that are no longer needed", OWN_CHECK).answer(
            "flag",
            f"alm.yaml accepts {listed(names)}, where this run has no grave doubt. "
            "Remove what is not needed, or it will cover a doubt that nobody has looked at.",
        )
