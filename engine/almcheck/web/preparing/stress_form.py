"""What the forms of a stress, of a reverse stress and of a source of funding share."""

from typing import Any

from flask import request

from almcheck.folder.own_tables.table import rules_of
from almcheck.folder.stresses import words
from almcheck.folder.stresses.drafts import Draft, add_chosen_conditions, posted_draft, reshape
from almcheck.folder.stresses.scenarios import titles_in
from almcheck.model.messages import Message, Plural
from almcheck.model.refusal import Fault, Refusal
from almcheck.web.session import folder


def choices() -> dict[str, Any]:
    """What the macros of page/row_choices.html and page/stress_form.html need."""
    rulebook = rules_of(folder())
    return {
        "words": words.StressWords(rulebook, titles_in(folder(), rulebook)),
        "fact_label": words.fact_label,
        "bound_labels": {"numbers": words.BOUND_LABELS, "dates": words.DATE_BOUND_LABELS},
        "interest": words.INTEREST,
        "kinds_of_part": words.PARTS,
        "source_kinds": words.SOURCE_KINDS,
    }


def sent_stress() -> tuple[Draft, bool]:
    """The stress in the form, and whether the button only added or removed a part, so that it is to be drawn again."""
    posted = request.form.to_dict(flat=False)
    draft = posted_draft(posted)
    is_reshaped = add_chosen_conditions(draft, posted) or "reshape" in request.form
    reshape(draft, request.form.get("reshape", ""))
    return draft, is_reshaped


def in_short(refusal: Refusal) -> Refusal:
    """The faults of controls are shown beside them, so the top of the page only counts them."""
    others = [fault for fault in refusal.faults if fault.file or not fault.key]
    count = len(refusal.faults) - len(others)
    if not count:
        return refusal
    problem = Plural("{count} entry needs correcting", "{count} entries need correcting", count)
    return Refusal(Fault("", problem, Message("Each fault is shown beside its entry.")), *others)
