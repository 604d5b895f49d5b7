"""The returns that the lender filed, and the sheet that holds each. It is a part of step 1."""

from contextlib import suppress
from typing import Any

from flask import request
from flask.typing import ResponseReturnValue

from almcheck.folder.filed.entries import FiledEntry, filed_entries, place_in_words, place_key
from almcheck.folder.filed.form import PLAIN_KEYS, Answers, save_filed
from almcheck.folder.filed.tables import passed_over, tables_on_offer
from almcheck.intake.source import RUPEES_IN, unit_in_words
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal
from almcheck.web.filed_addresses import PLACE, anchor_of, control_that_mends, statement_of
from almcheck.web.preparing.step import GET_AND_POST, faults_of_the_run, pages, step_page
from almcheck.web.saving import attempt, go
from almcheck.web.session import folder


@pages.route("/filed", methods=GET_AND_POST)
def filed_returns() -> ResponseReturnValue:
    refusal = None
    if request.method == "POST":
        refusal = attempt(lambda: save_filed(folder(), _answers()), does=Message("Filed returns"))
        if not refusal:
            return _after_saving()
    try:
        entries = filed_entries(folder())
        offered = tables_on_offer(folder())
    except Refusal:
        # The first step says why the folder cannot be read.
        return go("preparing.files")
    return step_page(
        "filed",
        refusal,
        entries=entries,
        offered=offered,
        faults_at={entry.statement: _faults_by_control(entry, refusal) for entry in entries},
        anchor_of=anchor_of,
        units={unit: unit_in_words(unit) for unit in RUPEES_IN},
        place_key=place_key,
    )


def _after_saving() -> ResponseReturnValue:
    at_fault = [entry for entry in filed_entries(folder()) if entry.contents.faults]
    if at_fault:
        return go("preparing.filed_returns", _anchor=at_fault[0].statement)
    return go("preparing.filed_returns", saved=1) if "stay" in request.form else go("preparing.columns", number=1)


def _answers() -> dict[str, Answers]:
    """Each control is named after its statement, as in "lcr:unit"."""
    form = request.form

    def pairs(first: str, second: str) -> list[tuple[str, str]]:
        return list(zip(form.getlist(first), form.getlist(second), strict=False))

    statements = [name.removesuffix(f":{PLACE}") for name in form if name.endswith(f":{PLACE}")]
    return {
        statement: Answers(
            form[f"{statement}:{PLACE}"],
            {name: form[f"{statement}:{name}"] for name in PLAIN_KEYS if f"{statement}:{name}" in form},
            form.get(f"{statement}:weighted", ""),
            pairs(f"{statement}:heading", f"{statement}:bucket"),
            pairs(f"{statement}:row", f"{statement}:line"),
        )
        for statement in statements
    }


@pages.context_processor
def _for_the_card() -> dict[str, Any]:
    return {"filed_now": _filed_now, "filed_place": place_in_words}


def _filed_now() -> dict[str, Any] | None:
    """What the card of step 1 shows. None if the folder cannot be read, or nothing is filed under its rulebook."""
    with suppress(Refusal):
        if entries := filed_entries(folder()):
            return {"entries": [entry for entry in entries if entry.source], "passed_over": passed_over(folder())}
    return None


def _faults_by_control(entry: FiledEntry, refusal: Refusal | None) -> dict[str, list[Fault]]:
    """Those of the form that was refused, or else those met in reading it now, or else those of the last run."""
    of_the_form = [fault for fault in (refusal.faults if refusal else ()) if statement_of(fault) == entry.statement]
    of_the_run = [fault for fault in faults_of_the_run() if statement_of(fault) == entry.statement]
    by_control: dict[str, list[Fault]] = {}
    for fault in of_the_form or entry.contents.faults or of_the_run:
        by_control.setdefault(control_that_mends(fault, entry.statement), []).append(fault)
    return by_control
