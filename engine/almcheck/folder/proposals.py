"""Brings what `init` proposes for some new files into an alm.yaml that the user has already worked on.

`init` writes a whole alm.yaml for the old and the new files together. Only its entries for the new ones are taken.
"""

from collections.abc import Sequence
from contextlib import suppress

from almcheck.folder.incoming.drafts import Draft, proposal_for
from almcheck.folder.incoming.shapes import shapes_of
from almcheck.folder.project import Folder, settings_of, spelt_in_full
from almcheck.folder.tables import OF_THE_BOOK, SCHEDULE, offered_headings
from almcheck.folder.yaml_edits import YamlText
from almcheck.intake.lookups.table import LookupFile
from almcheck.intake.source import Lookup, Source
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.yamlfile import Loc
from almcheck.pack import references

# There can be only one of each of these.
_SINGLE_ENTRIES = (("trial_balance",), SCHEDULE)


def add_proposals(draft: Draft, new: Sequence[str], sheet: str | None = None) -> None:
    """Gives the draft entries for the `new` files, or for one `sheet` of them, and the tables of heads they name."""
    folder = draft.folder
    alm = draft.alm
    old = {source.file: loc for loc, source in _sources(alm).items() if loc[0] in OF_THE_BOOK}
    # `init` looks at the old files too, since a new one may be a lookup for one of them.
    readable = [name for name in old if shapes_of(folder.path(name))]
    whole = proposal_for(folder, draft.settings, [*readable, *new])
    proposal = whole.alm
    contents = whole.contents
    for loc, source in _sources(proposal).items():
        is_wanted = source.file in new and sheet in (None, source.sheet)
        is_taken = loc in _SINGLE_ENTRIES and alm.at(loc)
        if is_wanted and not is_taken:
            alm = spelt_in_full(alm, loc) if len(loc) > 1 else alm
            alm = alm.adopt(proposal, loc)
            for lookup in source.lookups:
                if lookup.file in contents:
                    draft.files[lookup.file] = contents[lookup.file]
        elif source.file in old and not sheet and loc != SCHEDULE:
            entry = _entry_of(alm, source) or old[source.file]
            alm = _with_new_lookups(folder, spelt_in_full(alm, entry), entry, proposal, loc, new)
    for currency in proposal.at(("fx",)) or ():
        if not alm.at(("fx", currency)):
            alm = alm.put(("fx", currency), proposal.at(("fx", currency)))
    _refuse_any_left_out(alm, new)
    draft.alm = alm
    draft.remember(new, whole, sheet)


def _refuse_any_left_out(alm: YamlText, new: Sequence[str]) -> None:
    named = references.paths(settings_of(alm)).values()
    if left_out := [name for name in new if name not in named]:
        problem = Message("there is a trial balance or a schedule already, and only one is read")
        remedy = Message("In the list of files, say which one it takes the place of.")
        raise Refusal(Fault(left_out[0], problem, remedy))


def _entry_of(alm: YamlText, proposed: Source) -> Loc | None:
    """Among the entries of one workbook, that of the same sheet."""
    wanted = (proposed.file, proposed.sheet)
    return next((loc for loc, source in _sources(alm).items() if (source.file, source.sheet) == wanted), None)


def _with_new_lookups(
    folder: Folder, alm: YamlText, entry: Loc, proposal: YamlText, proposed_entry: Loc, new: Sequence[str]
) -> YamlText:
    """Adds to an old file's entry the new files that `init` took for its lookups, and the columns that they give."""
    source = _sources(proposal)[proposed_entry]
    for index, lookup in enumerate(source.lookups):
        if lookup.file not in new:
            continue
        columns = _columns_from(folder, source, lookup)
        if "head" in columns:
            alm = _without_proposed_heads(folder, alm, entry)
        alm = spelt_in_full(alm, (*entry, "lookups", 0))
        last = len(alm.at((*entry, "lookups")) or ())
        alm = alm.put((*entry, "lookups", last), proposal.at((*proposed_entry, "lookups", index)))
        for name in columns:
            alm = alm.put((*entry, "constants", name), None).put((*entry, "columns", name), source.columns[name])
    return alm


def _without_proposed_heads(folder: Folder, alm: YamlText, entry: Loc) -> YamlText:
    """The lender's own table of heads supersedes those that `init` proposed."""
    lookups = _sources(alm)[entry].lookups
    for index in reversed(range(len(lookups))):
        if lookups[index].proposed:
            alm = without_entry(folder, alm, (*entry, "lookups", index))
    return alm


def without_entry(folder: Folder, alm: YamlText, loc: Loc) -> YamlText:
    """Takes a file's entry out. A lookup takes along the columns that came from it."""
    owner = loc[:-2]
    if "lookups" in loc and (source := _sources(alm).get(owner)):
        with suppress(Refusal):
            for name in _columns_from(folder, source, source.lookups[int(loc[-1])]):
                alm = alm.put((*owner, "columns", name), None)
    return alm.put(loc, None)


def _columns_from(folder: Folder, source: Source, lookup: Lookup) -> list[str]:
    """Our columns that are read from the headings of one lookup."""
    # This refuses a lookup that lies outside the folder.
    folder.path(lookup.file)
    offered = set(offered_headings(LookupFile(folder.root, lookup, ())))
    return [name for name in source.columns if offered.intersection(source.headings(name))]


def _sources(alm: YamlText) -> dict[Loc, Source]:
    return dict(references.sources(settings_of(alm)))
