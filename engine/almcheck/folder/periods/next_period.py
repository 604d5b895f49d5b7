"""Starts another period. It gets the mappings, the policy and the responses, and asks for every extract again."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from datetime import date
from pathlib import Path

from almcheck.folder.audit.observations_carried import carried_to
from almcheck.folder.code_table import CodeFile
from almcheck.folder.figures.carried_over import with_figures_carried
from almcheck.folder.files import names_a_table_of_heads
from almcheck.folder.incoming.arrivals import match_with_awaited
from almcheck.folder.lender import lender_of
from almcheck.folder.periods import belongings, versions
from almcheck.folder.periods.earlier_date import set_last_run_apart, without_old_returns
from almcheck.folder.periods.earlier_runs import keep_run
from almcheck.folder.periods.journal import JOURNAL, Journal
from almcheck.folder.periods.later_files import unanswered
from almcheck.folder.periods.latest_run import RESULTS, own_summary
from almcheck.folder.periods.listing import copy_of_results, period_named, refuse_if_taken, whole_periods
from almcheck.folder.periods.rearranging import rearranging
from almcheck.folder.periods.shelving import free_place, shelve
from almcheck.folder.periods.sign_off import refuse_if_signed_off
from almcheck.folder.periods.undoing import undoable
from almcheck.folder.project import SETTINGS, Folder
from almcheck.folder.questions import questions_of
from almcheck.folder.tables import AccountTable, tables_of
from almcheck.folder.yaml_edits import YamlText
from almcheck.intake.settings import UNDECIDED
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.tenor import after
from almcheck.model.wording import long_date
from almcheck.model.yamlfile import as_day
from almcheck.pack import references

# The name of the control in which the new date is given.
NEW_DATE = "new_date"
# A lookup that gives one of these says how accounts stood on one date, and so is an extract and no mapping.
_DATED_KINDS = ("money", "rate", "date")
_DATED_COLUMNS = ("asset_class",)
_USUAL_GAPS = ("1m", "3m", "6m", "1y")


def likely_next_date(folder: Folder) -> date | None:
    """As far after the latest period as that is after the one before. With only one period, a month later."""
    days = list(whole_periods(folder))
    if not days:
        return None
    if len(days) == 1:
        return after(days[0], "1m")
    latest, before = days[:2]
    gap = next((gap for gap in _USUAL_GAPS if after(before, gap) == latest), None)
    if gap:
        return after(latest, gap)
    # A longer gap is more likely a month that was left out than the lender's pace.
    return min(latest + (latest - before), after(latest, "1m"))


def start_period(folder: Folder, typed_date: str) -> date:
    """It copies the period before that date. For a date before them all, it copies the earliest."""
    home = folder.home
    day = _new_date(home, typed_date)
    set_last_run_apart(home)
    home = home.afresh()
    periods = whole_periods(home)
    model = next((period for other, period in periods.items() if other < day), [*periods.values()][-1])
    files = _first_files(model, day)
    with rearranging(home) as moves:
        if day < home.settings.as_of:
            moves.build(free_place(moves, home, day), files)
        else:
            own = belongings.all_of(home)
            shelve(moves, home, home.settings.as_of, own, own.values())
            moves.add(home.root, files)
    return day


def _new_date(home: Folder, typed: str) -> date:
    if not home.started:
        raise Refusal(Fault("", Message("there is no period to copy yet"), Message("Add your files, in step 1.")))
    try:
        day = as_day(typed)
    except ValueError:
        raise Refusal(
            Fault("", Message("this is not a date"), Message("Give the reporting date."), key=NEW_DATE)
        ) from None
    refuse_if_taken(home, day, NEW_DATE)
    return day


def _first_files(model: Folder, day: date) -> dict[str, bytes]:
    """The settings come last, so that the folder has no period until it has a whole one."""
    copied = belongings.standing_files(model) | belongings.files_named(model, _mappings(model))
    files = {name: path.read_bytes() for name, path in copied.items()}
    files |= carried_to(model, day)
    files[JOURNAL] = Journal(own_files=list(files)).model_dump_json().encode()
    # A date of which only the results were kept goes on showing them, until it is run from its files.
    if (kept := copy_of_results(model, day)).is_file():
        files[RESULTS] = kept.read_bytes()
    return files | {SETTINGS: _settings_for(model, day).put(("filed",), None).text.encode()}


def _settings_for(model: Folder, day: date) -> YamlText:
    """Accepted doubts, samples and exchange rates say nothing of another date. Another rulebook may be in force."""
    alm = model.alm.put(("as_of",), day).put(("accept",), None).put(("accepted_as",), None)
    alm = alm.put(("vouching",), None)
    for currency in alm.at(("fx",)) or ():
        alm = alm.put(("fx", currency), UNDECIDED)
    alm = with_figures_carried(model, alm, questions_of(model))
    lender = lender_of(model)
    in_force = replace(lender, as_of=str(day)).proposed
    return alm.put(("rulebook",), in_force) if in_force and not lender.rulebook else alm


def _mappings(folder: Folder) -> Iterator[str]:
    """The lookups that say what codes mean."""
    extracts = {source.file for _, source in references.sources(folder.settings)}
    for table in tables_of(folder):
        for lookup in table.source.lookups:
            if names_a_table_of_heads(lookup.file):
                yield lookup.file
        with suppress(Refusal):
            if table.head_lookup and table.head_lookup.name not in extracts and not _has_dated_facts(table):
                yield table.head_lookup.name


def _has_dated_facts(table: AccountTable) -> bool:
    given = CodeFile(table, table.head_lookup).places if table.head_lookup else {}
    columns = [column for column in table.columns if column.name in given]
    return any(column.kind in _DATED_KINDS or column.name in _DATED_COLUMNS for column in columns)


def go_on_with_new_files(home: Folder, typed_date: str) -> date:
    """The files that have come since the last run are a later date's. That run is kept as a period of its own."""
    day = _new_date(home, typed_date)
    refuse_if_signed_off(home)
    summary = own_summary(home)
    if home.within_folder or not summary or day < summary.as_of:
        problem = Message("this is not after {day}", day=long_date(home.settings.as_of))
        raise Refusal(Fault("", problem, Message("Give the date of the new files."), key=NEW_DATE))
    keep_run(home)
    mappings = set(_mappings(home))
    waiting = unanswered(home)
    with undoable(home, Message("The reporting date")):
        home.save(without_old_returns(home, _settings_for(home, day)))
    set_last_run_apart(home.afresh())
    earlier = period_named(home.afresh(), str(summary.as_of))
    with rearranging(home) as moves:
        moves.clear(_left_from(earlier, home.afresh(), mappings) if earlier else ())
    with undoable(home, Message("Adding files")):
        match_with_awaited(home.afresh(), waiting)
    return day


def _left_from(earlier: Folder, home: Folder, mappings: set[str]) -> list[Path]:
    """The extracts that have not been replaced yet. The earlier period has its own copies of them."""
    return [
        path
        for name, path in belongings.tables_in(home).items()
        if name not in mappings and versions.version_of(earlier, name) == versions.version_of(home, name)
    ]
