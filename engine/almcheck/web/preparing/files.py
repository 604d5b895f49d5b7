"""Step 1: the files, and who the lender is."""

from dataclasses import asdict

from flask import render_template, request
from flask.typing import ResponseReturnValue

from almcheck.folder.files import INSTEAD_OF, HeldFile, held, predecessor, roles_of, take_in
from almcheck.folder.lender import Lender, lender_of, save_lender, titles
from almcheck.folder.omissions import omissions
from almcheck.folder.roles import put_to_use, read_sheet
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal
from almcheck.web.guard import LARGEST_UPLOAD
from almcheck.web.preparing.step import GET_AND_POST, fields_named, pages, step_page
from almcheck.web.saving import attempt, go
from almcheck.web.session import folder


def _typed_lender() -> Lender:
    return Lender(*(request.values.get(name, "") for name in ("name", "kind", "as_of", "rulebook")))


def _files_page(refusal: Refusal | None) -> ResponseReturnValue:
    started = folder().started
    listed: list[HeldFile] = []
    roles: dict[str, str] = {}
    left = None
    try:
        roles = roles_of(folder().rulebook if started else None)
        left = omissions(folder()) if started else None
        listed = [file for file in held(folder()) if not (started and file.is_table_of_heads)]
    except Refusal as unreadable:
        refusal = refusal or unreadable
    in_use = [file.name for file in listed if file.places]
    predecessors = {name: predecessor(name, in_use) for name in request.args.getlist("added") if name not in in_use}
    return step_page(
        "files",
        refusal,
        held=listed,
        roles=roles,
        instead={INSTEAD_OF + name: Message("In place of {file}", file=name) for name in in_use},
        likely={name: INSTEAD_OF + old for name, old in predecessors.items() if old},
        left=left,
        largest=LARGEST_UPLOAD,
        lender=_typed_lender() if "as_of" in request.values else lender_of(folder()),
        titles=titles(),
    )


@pages.route("/files", methods=GET_AND_POST)
def files() -> ResponseReturnValue:
    if request.method == "GET":
        return _files_page(None)
    roles = {name: request.form[f"role:{name}"] for name in fields_named("role:")}
    refusal = attempt(lambda: save_lender(folder(), _typed_lender(), roles))
    return _files_page(refusal) if refusal else go("preparing.columns", number=1)


@pages.post("/files/add")
def upload() -> ResponseReturnValue:
    had_started = folder().started
    # By the name that each file has here, the name that it came with.
    sent: dict[str, str] = {}

    def save() -> None:
        faults: list[Fault] = []
        for file in request.files.getlist("files"):
            try:
                if file.filename:
                    sent[take_in(folder(), file.filename, file.stream)] = file.filename
            except Refusal as refusal:
                faults += refusal.faults
        if had_started:
            put_to_use(folder(), sent, request.args.get("instead_of"))
        if faults:
            raise Refusal(*faults)

    refusal = attempt(save)
    typed = asdict(_typed_lender()) if "as_of" in request.form else {}
    return _files_page(refusal) if refusal else go("preparing.files", added=list(sent), **typed)


@pages.post("/files/sheet")
def sheet() -> ResponseReturnValue:
    refusal = attempt(lambda: read_sheet(folder(), request.args["file"], request.args["sheet"]))
    return _files_page(refusal) if refusal else go("preparing.columns", number=len(folder().settings.positions))


@pages.post("/files/rulebook")
def proposal() -> ResponseReturnValue:
    """The part of the first step that says which rulebook is in force. It is drawn again as the user types."""
    return render_template("page/in_force.html", lender=_typed_lender(), titles=titles())
