"""The audit's Sample screen, and the screen on which one sample is ticked."""

import secrets
from collections import Counter
from dataclasses import dataclass
from decimal import Decimal
from pathlib import PurePosixPath

from flask import abort, render_template, request
from flask.typing import ResponseReturnValue

from almcheck.audit.sampling.filled import FilledSheet
from almcheck.audit.sampling.given_back import as_sample
from almcheck.audit.sampling.headings import BUCKETS, buckets_heading
from almcheck.audit.sampling.marks import TICKS
from almcheck.audit.sampling.population import Population
from almcheck.audit.sampling.row_key import Design
from almcheck.folder.audit import sample_sheets as sheets
from almcheck.folder.periods.latest_run import Run
from almcheck.folder.periods.outputs import dated_name
from almcheck.folder.periods.versions import version_of
from almcheck.model.messages import Message, RulebookWords
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.results.sample import Sample
from almcheck.web.audit.tabs import pages
from almcheck.web.audit.waiting import last_run
from almcheck.web.saving import attempt, download, go, status_after
from almcheck.web.session import folder, session
from almcheck.web.words import language

_USUAL_SIZE = 25
_ACCOUNTS_ON_A_SCREEN = 50
_CHANGED_MEANWHILE = Fault(
    "",
    Message("This sheet has changed since this page was opened"),
    Message("Look it over, and save again."),
)


@dataclass
class _Listed:
    """A sheet with its outcome, or else with why it cannot be used."""

    name: str
    sheet: FilledSheet | None = None
    sample: Sample | None = None
    refusal: Refusal | None = None

    @property
    def title(self) -> str:
        return PurePosixPath(self.name).name

    @property
    def counts(self) -> Counter[str]:
        return Counter(vouched.outcome for vouched in self.sample.accounts) if self.sample else Counter()

    @property
    def amount(self) -> Decimal:
        accounts = self.sample.accounts if self.sample else []
        return sum((abs(vouched.account.amount or Decimal()) for vouched in accounts), Decimal(0))


@pages.get("/sample")
def sample() -> ResponseReturnValue:
    return _overview()


def _overview(refusal: Refusal | None = None) -> tuple[str, int]:
    run = last_run()
    rulebook = folder().rulebook
    labels = Population(rulebook).head_labels
    html = render_template(
        "page/audit/sample.html",
        run=run,
        listed=[_listed(run, name) for name in sheets.names_of_sheets(folder())],
        has_accounts=bool(getattr(folder().settings, rulebook.rows_key)),
        labels=labels,
        heads={head: label for head, label in labels.items() if head not in run.results.ledger_only},
        typed={"size": _USUAL_SIZE, "seed": secrets.randbelow(900_000) + 100_000, **request.values.to_dict()},
        refusal=refusal,
    )
    return html, status_after(refusal)


def _listed(run: Run, name: str) -> _Listed:
    """If the accounts have changed since the sample was drawn, a child process finds out how."""
    try:
        sheet = sheets.sheet_named(folder(), name)
        if run.has_new_files or sheet.design.is_of(folder().settings, run.results.inputs):
            return _Listed(name, sheet, as_sample(name, sheet, folder().rulebook, run.results))
        question = ("sample", folder().root, run.sha256, name, version_of(folder(), name))
        arguments = (folder().confined(), run.results, PurePosixPath(name).name, sheet)
        return _Listed(name, sheet, session.answer(question, sheets.set_against_the_book, *arguments))
    except Refusal as refusal:
        return _Listed(name, refusal=refusal)


@pages.post("/sample/draw")
def sample_draw() -> ResponseReturnValue:
    try:
        asked = sheets.request_in(request.form)
    except Refusal as refusal:
        return _overview(refusal)
    return go("audit.sample_drawing", **vars(asked), asked=secrets.token_hex(4))


@pages.get("/sample/drawing")
def sample_drawing() -> ResponseReturnValue:
    """The bar of progress asks for this address again, until the sheet is there to be kept."""
    run = last_run()
    if run.has_new_files:
        return go("audit.sample")
    try:
        asked = sheets.request_in(request.args)
        question = ("drawing", folder().root, run.sha256, asked, request.args.get("asked"))
        new = session.answer(question, sheets.draw, folder().confined(), asked, language())
    except Refusal as refusal:
        return _overview(refusal)
    if not_kept := attempt(lambda: sheets.keep(folder(), new), does=Message("Drawing a sample")):
        return _overview(not_kept)
    return go("audit.sample_sheet", name=sheets.name_of_sample(folder(), new.design))


@pages.post("/sample/give-back")
def sample_give_back() -> ResponseReturnValue:
    run = last_run()
    sent = request.files.get("sheet")
    if not sent:
        return _overview(
            Refusal(Fault("", Message("No file was chosen"), Message("Choose the sheet that you filled in.")))
        )
    given: list[Design] = []

    def save() -> None:
        given.append(sheets.give_back(folder(), run.results, sent.filename or "", sent.stream))

    if refusal := attempt(save, does=Message("Giving back a vouching sheet")):
        return _overview(refusal)
    return go("audit.sample_sheet", name=sheets.name_of_sample(folder(), given[0]), saved=1)


@pages.post("/sample/remove")
def sample_remove() -> ResponseReturnValue:
    name = _name()
    refusal = attempt(lambda: sheets.remove(folder(), name), does=Message("Removing a sample"))
    return _overview(refusal) if refusal else go("audit.sample")


@pages.get("/sample/download")
def sample_download() -> ResponseReturnValue:
    name = _name()
    return download(folder().path(name), dated_name(name, folder().settings.as_of))


@pages.route("/sample/sheet", methods=["GET", "POST"])
def sample_sheet() -> ResponseReturnValue:
    run = last_run()
    name = _name()
    part = request.args.get("part", 1, int)
    refusal = None
    if request.method == "POST":
        design = sheets.sheet_named(folder(), name).design
        refusal = attempt(lambda: _save_ticks(name), does=Message("Ticking a sample"))
        if not refusal:
            # A sheet of another format has become CSV, under another name.
            name = sheets.name_of_sample(folder(), design) or name
            return go("audit.sample_sheet", name=name, part=request.form.get("then", part, int), saved=1)
    listed = _listed(run, name)
    if not (listed.sheet and listed.sample):
        return go("audit.sample")
    accounts = list(zip(listed.sheet.rows, listed.sample.accounts, strict=True))
    parts = -(-len(accounts) // _ACCOUNTS_ON_A_SCREEN)
    part = min(max(part, 1), parts)
    html = render_template(
        "page/audit/sample_sheet.html",
        run=run,
        listed=listed,
        accounts=accounts[(part - 1) * _ACCOUNTS_ON_A_SCREEN : part * _ACCOUNTS_ON_A_SCREEN],
        part=part,
        parts=parts,
        ticks=TICKS,
        statements={name: _title(name) for name in listed.sheet.columns if name.startswith(BUCKETS)},
        version=version_of(folder(), name),
        typed=request.form,
        refusal=refusal,
    )
    return html, status_after(refusal)


def _title(heading: str) -> str:
    """Of the statement whose buckets stand under a heading."""
    rulebook = folder().rulebook.asset_liability
    titles = {buckets_heading(form.id): RulebookWords(form.title) for form in rulebook.statements} if rulebook else {}
    return titles.get(heading, heading)


def _save_ticks(name: str) -> None:
    if request.form.get("version") != version_of(folder(), name):
        raise Refusal(_CHANGED_MEANWHILE)
    sheets.save_ticks(folder(), name, request.form)


def _name() -> str:
    """Only one of the period's own sheets can be asked for. One that has been removed leads back to the list."""
    name = request.values.get("name", "")
    if not folder().started or name not in sheets.names_of_sheets(folder()):
        abort(go("audit.sample"))
    return name
