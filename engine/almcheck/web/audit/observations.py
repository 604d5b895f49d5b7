"""The screen on which the auditor rates, edits, regroups and adds observations, and closes earlier ones."""

from collections.abc import Callable, Sequence

from flask import render_template, request
from flask.typing import ResponseReturnValue

from almcheck.folder.audit import observations as period
from almcheck.folder.audit import observations_editing as editing
from almcheck.folder.periods.latest_run import Run
from almcheck.intake.audit_record import LARGEST_MEGABYTES
from almcheck.intake.observations import LONGEST_TEXT, LONGEST_TITLE
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.results.audit import AuditFile
from almcheck.model.results.base import Check
from almcheck.model.results.twin_limits import told_apart
from almcheck.report.audit.parts.terms import RATINGS
from almcheck.report.audit.wording import speaker
from almcheck.report.figures import unit_for
from almcheck.report.prose import in_unit
from almcheck.web.audit.tabs import pages
from almcheck.web.audit.waiting import last_run
from almcheck.web.saving import attempt, go, status_after
from almcheck.web.session import folder, session
from almcheck.web.words import language

_SCREEN = "audit.observations"
_MOVE = "move:"
# The choice that leaves a finding where it is, and the one that makes it an observation by itself.
_STAYS = ""
_APART = "apart:"


@pages.get("/observations")
def observations() -> ResponseReturnValue:
    return _screen(None)


@pages.post("/observations/save")
def observations_save() -> ResponseReturnValue:
    form = request.form
    name = form.get("id", "")
    if "remove" in form:
        return _saved(lambda: editing.remove_entry(folder(), name, form.get("seen", "")), Message("An observation"))
    typed = {part: form[part] for part in editing.PARTS if part in form}
    chosen = {key.removeprefix(_MOVE): target for key, target in form.items() if key.startswith(_MOVE)}
    moves = {check: "" if target == _APART else target for check, target in chosen.items() if target != _STAYS}
    return _saved(
        lambda: editing.save_entry(folder(), name, typed, moves, form.get("seen", "")), Message("An observation")
    )


@pages.post("/observations/engagement")
def observations_engagement() -> ResponseReturnValue:
    typed = {part: request.form[part] for part in editing.ENGAGEMENT_PARTS if part in request.form}
    seen = request.form.get("seen", "")
    return _saved(lambda: editing.save_engagement(folder(), typed, seen), Message("The engagement"))


@pages.post("/observations/last")
def observations_last() -> ResponseReturnValue:
    def give() -> None:
        sent = request.files.get("record")
        if not sent or not sent.filename:
            raise Refusal(Fault("", Message("no file was chosen"), Message("Choose one.")))
        period.give_last_record(folder(), sent.filename, sent.stream.read(LARGEST_MEGABYTES * 2**20 + 1))

    return _saved(give, Message("The last audit"))


def _saved(save: Callable[[], object], does: str) -> ResponseReturnValue:
    if refusal := attempt(save, does):
        return _screen(refusal)
    form = request.form.get("form", "")
    return go(_SCREEN, saved=form, _anchor=None if "remove" in request.form else form)


def audit_shown(run: Run) -> AuditFile:
    """Raises Pending while the causes are being looked for, and Refusal if a file of the auditor's is at fault."""
    key = ("evidence", folder().root, period.mark_of_evidence(folder(), run))
    return period.audit_in(folder(), run, session.answer(key, period.evidence_in, folder().afresh()))


def _screen(refusal: Refusal | None) -> ResponseReturnValue:
    """`refusal` is of the form that was just sent."""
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
        mark_of=editing.mark_of,
        findings_of=lambda observation: _findings(run.results.checks, observation.checks),
        prose=lambda text: say(in_unit(text, unit)),
        ratings=RATINGS,
        apart=_APART,
        longest={"line": LONGEST_TITLE, "text": LONGEST_TEXT},
        refusal=refusal,
        sent=request.form if refusal else {},
    )
    return page, status_after(refusal)


def _findings(checks: Sequence[Check], ids: Sequence[str]) -> list[Check]:
    return told_apart([check for check in checks if check.id in ids])
