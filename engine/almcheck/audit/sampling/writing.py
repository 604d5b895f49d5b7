"""Draws a sample and writes its vouching sheet, but never over anyone's work."""

import glob
import os
from pathlib import Path, PurePath

from almcheck.audit.sampling.draw import Drawn, Progress, draw_sample
from almcheck.audit.sampling.filled import read_sheet
from almcheck.audit.sampling.sheet import rows_of, to_csv
from almcheck.intake.settings import load_settings
from almcheck.intake.source import file_name
from almcheck.model.catalogue import SOURCE_LANGUAGE, InLanguage
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal
from almcheck.workflows.whole_files import staged

_ENDINGS = (".csv", ".xlsx")


def write_sample(
    alm_yaml: Path,
    out: Path,
    *,
    size: int,
    seed: int,
    head: str | None = None,
    lang: str = SOURCE_LANGUAGE,
    progress: Progress | None = None,
) -> Drawn:
    """`out` ends with .csv or .xlsx. Raises Refusal, and then writes nothing."""
    ending = out.suffix.lower()
    if ending not in _ENDINGS:
        raise Refusal(
            Fault(str(out), Message("is not a name for a vouching sheet"), Message("End it with .csv or .xlsx."))
        )
    with staged() as stage:
        stage.try_out(out)
        _refuse_to_overwrite(out)
        _refuse_to_join_the_accounts(alm_yaml, out)
        drawn = draw_sample(alm_yaml, size, seed, head, progress)
        # It may have been filled in and saved during a long run.
        _refuse_to_overwrite(out)
        stage.write(out, sheet_of(drawn, ending, lang))
    return drawn


def sheet_of(drawn: Drawn, ending: str, lang: str) -> bytes:
    style = InLanguage(lang, drawn.results.rulebook.hindi)
    if ending == ".csv":
        rows = rows_of(drawn, style, "; ")
        return to_csv([list(rows[0]), *(list(row.values()) for row in rows)])
    from almcheck.audit.sampling.workbook import to_workbook

    return to_workbook(drawn, style)


def _refuse_to_overwrite(out: Path) -> None:
    """Only an empty file may be replaced, or a vouching sheet in which nobody has written."""
    if not out.exists() or not out.stat().st_size:
        return
    remedy = Message("Give the new sheet another name.")
    try:
        sheet = read_sheet(out, out.name)
    except Refusal:
        problem = Message("this file is there already, and is not a blank vouching sheet")
        raise Refusal(Fault(str(out), problem, remedy)) from None
    if sheet.is_touched:
        raise Refusal(Fault(str(out), Message("this vouching sheet has been filled in"), remedy))


def _refuse_to_join_the_accounts(alm_yaml: Path, out: Path) -> None:
    """The sheet has an id, a head and an amount. So a pattern such as *.csv would count its accounts a second time."""
    settings, _ = load_settings(alm_yaml)
    for source in (*settings.positions, *settings.exposures):
        pattern = os.path.normpath(Path(glob.escape(str(alm_yaml.parent.resolve()))) / file_name(source.file))
        if PurePath(str(out.resolve()).lower()).match(pattern.lower()):
            problem = Message(
                "under this name it would be read as a file of accounts, by {pattern}", pattern=source.file
            )
            raise Refusal(Fault(str(out), problem, Message("Give the new sheet another name.")))
