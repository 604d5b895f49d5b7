"""Writes a filled form where the user asks, and never over the form, an input or their own work."""

from collections.abc import Callable
from pathlib import Path

from almcheck.audit.own_form import saving
from almcheck.audit.own_form.choices import Asked
from almcheck.audit.own_form.filling import fill_form
from almcheck.audit.own_form.records import FilledForm
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal
from almcheck.workflows.whole_files import staged

_ANOTHER_NAME = Message("Give `--out` another name.")


def write_form(
    alm_yaml: Path,
    form: Path,
    out: Path,
    asked: Asked,
    *,
    choices: Path | None = None,
    replace: bool = False,
    lang: str = "en",
    progress: Callable[[int, int], None] | None = None,
) -> tuple[FilledForm, list[Path]]:
    """What became of the form, and the files that were written."""
    if out.suffix.lower() not in (".xlsx", ".csv"):
        raise Refusal(Fault(str(out), Message("a filled form is written as .xlsx or .csv"), _ANOTHER_NAME))
    if choices and not choices.is_file():
        raise Refusal(Fault(str(choices), Message("there is no such file"), Message("Check its name.")))
    if out.is_file() and form.is_file() and out.samefile(form):
        raise Refusal(Fault(str(out), Message("this is the form itself, which is never written over"), _ANOTHER_NAME))
    if out.is_file() and not replace and not saving.is_as_we_left_it(out):
        problem = Message("this file is already there, and may hold your own work")
        raise Refusal(Fault(str(out), problem, Message("Give `--out` another name, or add `--replace`.")))
    with staged() as stage:
        stage.try_out(out)
        copy = fill_form(alm_yaml, form, asked, lang, progress, choices)
        if out.is_file() and any(path.is_file() and out.samefile(path) for path in copy.inputs):
            raise Refusal(Fault(str(out), Message("this is one of the book's own files"), _ANOTHER_NAME))
        if out.suffix.lower() == ".xlsx":
            stage.write(out, copy.as_workbook())
        else:
            table = copy.as_csv()
            stage.write(out, table)
            stage.write(saving.notes_beside(out), saving.as_plain_notes(copy.notes, table))
        written = list(stage.drafts)
    return copy.filled, written
