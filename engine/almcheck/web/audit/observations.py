"""The screen on which the auditor rates, edits, regroups and adds observations, and closes earlier ones."""

from collections.abc import Mapping, Sequence

from flask import render_template, request
from flask.typing import ResponseReturnValue

from almcheck.folder.audit import observations as period
from almcheck.folder.audit import observations_editing as editing
from almcheck.folder.periods.latest_run import Run
from almcheck.intake.audit_record import LARGEST_MEGABYTES
from almcheck.intake.observations import LONGEST_TEXT, LONGEST_TITLE
from almcheck.model.messages import Message
from almcheck.model.refusal import Refusal
from almcheck.model.results.audit import AuditFile
from almcheck.model.results.base import Check
from almcheck.model.results.twin_limits import told_apart
from almcheck.report.audit.parts.carried import carried_in_brief
from almcheck.report.audit.parts.terms import RATINGS, checks_of, effect_in_rupees
from almcheck.report.audit.wording import speaker
from almcheck.report.figures import unit_for
from almcheck.report.prose import in_unit, said_of
from almcheck.web.audit.tabs import pages
from almcheck.web.audit.waiting import last_run
from almcheck.web.saving import attempt, go, status_after
from almcheck.web.session import folder, session
from almcheck.web.words import language

_SCREEN = "audit.observations"
_MOVE = "move:"
# The choice that makes a finding, or a text that was set aside, an observation by itself.
_APART = "apart:"
_ENGAGEMENT = "engagement"


@pages.get("/observations")
def observations() -> ResponseReturnValue:
    return _screen(None)


@pages.post("/observations/save")
def observations_save() -> ResponseReturnValue:
    """The whole screen is one form, so all that was edited on it is saved together."""
    edits = _edits()
    sent = request.files.get("record")
    record = (sent.filename, sent.stream.read(LARGEST_MEGABYTES * 2**20 + 1)) if sent and sent.filename else None
    if refusal := attempt(lambda: editing.save_edits(folder(), edits, record), Message("Observations")):
        return _screen(refusal, edits)
    saved = [*(edit.form for edit in edits), *(["last"] if record else [])]
    shown = [edit.form for edit in edits if not edit.removes and edit.goes_to is None]
    return go(_SCREEN, saved=saved or "", _anchor=shown[-1] if shown else None)


def _edits() -> list[editing.Edit]:
    """A control's name is that of its card, a bar, and its part. Cards that were not touched are left out."""
    cards: dict[str, dict[str, str]] = {}
    for key, text in request.form.items():
        form, bar, part = key.rpartition("|")
        if bar:
            cards.setdefault(form, {})[part] = editing.tidy(text)
    edits = (_edit(form, controls) for form, controls in cards.items())
    return [
        edit for edit in edits if edit.typed or edit.moves or edit.keeps or edit.removes or edit.goes_to is not None
    ]


def _edit(form: str, controls: Mapping[str, str]) -> editing.Edit:
    parts = editing.ENGAGEMENT_PARTS if form == _ENGAGEMENT else editing.PARTS
    was = {part: controls.get(f"was-{part}", "") for part in parts if part in controls}
    chosen = {key.removeprefix(_MOVE): target for key, target in controls.items() if key.startswith(_MOVE) and target}
    return editing.Edit(
        form,
        None if form == _ENGAGEMENT else controls.get("id", ""),
        typed={part: controls[part] for part in was if controls[part] != was[part]},
        was=was,
        moves={check: target.removeprefix(_APART) for check, target in chosen.items()},
        keeps="keep" in controls,
        removes="remove" in controls,
        goes_to=controls["to"].removeprefix(_APART) if controls.get("to") else None,
        title=controls.get("name", "")[:LONGEST_TITLE],
        set_aside=[part for part in controls.get("parts", "").split() if part in parts],
    )


def audit_shown(run: Run) -> AuditFile:
    """Raises Pending while the causes are being looked for, and Refusal if a file of the auditor's is at fault."""
    key = ("evidence", folder().root, period.mark_of_evidence(folder(), run))
    return period.audit_in(folder(), run, session.answer(key, period.evidence_in, folder().afresh()))


def _screen(refusal: Refusal | None, edits: Sequence[editing.Edit] = ()) -> ResponseReturnValue:
    """`refusal` is of the `edits` that were just sent, which stay in their boxes."""
    run = last_run()
    if folder().has_only_results:
        return go("reading.verdict")
    if run.has_new_files:
        return render_template("page/audit/not_ready.html", run=run, refusal=refusal), status_after(refusal)
    try:
        file = audit_shown(run)
    except Refusal as of_the_files:
        page = render_template("page/audit/not_ready.html", run=run, refusal=refusal or of_the_files)
        return page, status_after(of_the_files)
    notes = period.notes_of(folder())
    say = speaker(run.results, language())
    unit = unit_for(run.results)
    page = render_template(
        "page/audit/observations.html",
        run=run,
        file=file,
        entries={entry.id: entry for entry in notes.entries},
        engagement=notes.written.engagement,
        as_typed=editing.as_typed,
        findings_of=lambda observation: _findings(run.results.checks, observation.checks),
        prose=lambda text: say(in_unit(text, unit)),
        prose_of=lambda observation, text: say(said_of(checks_of(observation, run.results), text, unit)),
        effect_of=lambda observation: say(effect_in_rupees(observation, run.results, unit) or ""),
        carried_note=lambda carried: say(carried_in_brief(carried)),
        ratings=RATINGS,
        apart=_APART,
        longest={"line": LONGEST_TITLE, "text": LONGEST_TEXT},
        refusal=refusal,
        sent={edit.form: edit for edit in edits},
    )
    return page, status_after(refusal)


def _findings(checks: Sequence[Check], ids: Sequence[str]) -> list[Check]:
    return told_apart([check for check in checks if check.id in ids])
