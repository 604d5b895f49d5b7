"""Step 1: the files, and who the lender is."""

from collections.abc import Callable
from dataclasses import asdict
from http import HTTPStatus

from flask import redirect, render_template, request
from flask.blueprints import BlueprintSetupState
from flask.typing import ResponseReturnValue

from almcheck.folder.audit.written_policy import unread_papers
from almcheck.folder.files import INSTEAD_OF, predecessor, roles_offered
from almcheck.folder.incoming import awaited, listing
from almcheck.folder.incoming.archives import MOST_FILES, too_many_files
from almcheck.folder.incoming.arrivals import add_files
from almcheck.folder.incoming.descriptions import holdings
from almcheck.folder.incoming.replacing import catch_up
from almcheck.folder.incoming.siblings import read_like
from almcheck.folder.lender import Lender, lender_of, save_lender, titles
from almcheck.folder.omissions import omissions
from almcheck.folder.periods.later_files import date_of_new_files
from almcheck.folder.roles import read_sheet
from almcheck.model.messages import Message
from almcheck.model.refusal import Refusal
from almcheck.web.double_clicks import is_from_a_form
from almcheck.web.filed_addresses import address_to_look_at
from almcheck.web.guard import LARGEST_UPLOAD
from almcheck.web.preparing.step import GET_AND_POST, fields_named, pages, step_page
from almcheck.web.saving import attempt, go
from almcheck.web.session import folder

_MOST_NAMED_IN_ADDRESS = 20


@pages.record_once
def _allow_long_forms(state: BlueprintSetupState) -> None:
    """Each file of a drop is a part of the form, as is each listed file's role. A drop of too many must be counted."""
    state.app.config["MAX_FORM_PARTS"] = 20 * MOST_FILES


def _typed_lender() -> Lender:
    return Lender(*(request.values.get(name, "") for name in ("name", "kind", "as_of", "rulebook")))


def _files_page(refusal: Refusal | None) -> ResponseReturnValue:
    started = folder().started
    listed = listing.Listing()
    roles: dict[str, str] = {}
    left = None
    stamp = ""
    later_date = None
    papers: list[str] = []
    try:
        roles = roles_offered(folder().rulebook if started else None)
        left = omissions(folder()) if started else None
        listed = listing.listing_of(folder())
        stamp = folder().stamp if started else ""
        later_date = date_of_new_files(folder())
        papers = unread_papers(folder())
    except Refusal as unreadable:
        refusal = refusal or unreadable
    in_use = [file.name for file in listed.files if file.places]
    predecessors = {name: predecessor(name, in_use) for name in request.args.getlist("added") if name not in in_use}
    replaceable = [*in_use, *(file.file for file in listed.awaited)]
    return step_page(
        "files",
        refusal,
        listing=listed,
        roles=roles,
        instead={INSTEAD_OF + name: Message("In place of {file}", file=name) for name in replaceable},
        likely={name: INSTEAD_OF + old for name, old in predecessors.items() if old},
        answers={"instead_of": INSTEAD_OF, "further": listing.FURTHER, "set_aside": listing.SET_ASIDE},
        holdings=lambda file: holdings(folder(), file),
        left=left,
        papers=papers,
        stamp=stamp,
        later_date=later_date,
        largest=LARGEST_UPLOAD,
        most_files=MOST_FILES,
        too_many=too_many_files().faults[0],
        lender=_typed_lender() if "as_of" in request.values else lender_of(folder()),
        titles=titles(),
    )


def _saved_and_back(save: Callable[[], object], does: str, added: list[str] | None = None) -> ResponseReturnValue:
    """What has been typed of the lender stays in the form."""
    refusal = attempt(save, does=does)
    typed = asdict(_typed_lender()) if "as_of" in request.form else {}
    if refusal:
        return _files_page(refusal)
    return go("preparing.files", added=(added or [])[:_MOST_NAMED_IN_ADDRESS], **typed)


@pages.route("/files", methods=GET_AND_POST)
def files() -> ResponseReturnValue:
    if request.method == "GET":
        return _files_page(None)
    if "answer" in request.args:
        return _answer(request.args.getlist("file"), request.args["answer"])
    if "replace_each" in request.args:
        return _saved_and_back(lambda: listing.replace_each(folder()), Message("The use of several files"))
    if "put_back" in request.args:
        name = request.args["put_back"]
        return _saved_and_back(lambda: listing.put_back(folder(), name), Message("Putting back {file}", file=name))
    roles = {name: request.form[f"role:{name}"] for name in fields_named("role:")}

    def save() -> None:
        save_lender(folder(), _typed_lender(), roles, may_displace=not is_from_a_form())
        catch_up(folder().afresh())

    if refusal := attempt(save, does=Message("The files and the lender")):
        return _files_page(refusal)
    if listing.listing_of(folder()).questions or awaited.awaited(folder()):
        return go("preparing.files", unanswered=1)
    if address := address_to_look_at():
        return redirect(address, HTTPStatus.SEE_OTHER)
    return go("preparing.columns", number=1)


def _answer(names: list[str], said: str) -> ResponseReturnValue:
    """With no file named, it is said of every file that it can be. These are asked before the start too."""

    def save() -> None:
        questions = [] if names else listing.listing_of(folder()).questions
        listing.answer(folder(), names or [question.file for question in questions if question.may_be_further], said)

    does = Message("The use of {file}", file=names[0]) if names else Message("The use of several files")
    return _saved_and_back(save, does)


@pages.post("/files/add")
def upload() -> ResponseReturnValue:
    sent = [(file.filename, file.stream) for file in request.files.getlist("files") if file.filename]
    added: list[str] = []
    does = Message("Adding {file}", file=sent[0][0]) if len(sent) == 1 else Message("Adding files")
    return _saved_and_back(lambda: added.extend(add_files(folder(), sent, request.args.get("instead_of"))), does, added)


@pages.post("/files/last-period")
def last_periods_file() -> ResponseReturnValue:
    name = request.args["file"]
    does = Message("Using last period's {file}", file=name)
    return _saved_and_back(lambda: awaited.use_last_periods(folder(), name), does)


@pages.post("/files/none")
def no_such_file() -> ResponseReturnValue:
    name = request.args["file"]
    return _saved_and_back(lambda: awaited.do_without(folder(), name), Message("Doing without {file}", file=name))


@pages.post("/files/await")
def await_file() -> ResponseReturnValue:
    name = request.args["file"]
    return _saved_and_back(lambda: awaited.await_again(folder(), name), Message("Awaiting {file}", file=name))


@pages.post("/files/alike")
def read_alike() -> ResponseReturnValue:
    name = request.args["file"]
    others = request.args.getlist("other")
    does = Message("Reading files as {file} is read", file=name)
    return _saved_and_back(lambda: read_like(folder(), name, request.args.get("sheet"), others), does)


@pages.post("/files/seen")
def news_seen() -> ResponseReturnValue:
    return _saved_and_back(lambda: listing.dismiss_news(folder()), Message("Clearing the notes on new files"))


@pages.post("/files/sheet")
def sheet() -> ResponseReturnValue:
    does = Message("Reading the sheet {sheet}", sheet=request.args["sheet"])
    refusal = attempt(lambda: read_sheet(folder(), request.args["file"], request.args["sheet"]), does=does)
    return _files_page(refusal) if refusal else go("preparing.columns", number=len(folder().settings.positions))


@pages.post("/files/rulebook")
def proposal() -> ResponseReturnValue:
    """The part of the first step that says which rulebook is in force. It is drawn again as the user types."""
    return render_template("page/in_force.html", lender=_typed_lender(), titles=titles())
