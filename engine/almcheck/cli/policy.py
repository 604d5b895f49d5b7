"""`almcheck policy`, which reads a written policy. The work is done in `almcheck.audit.written_policy`."""

from collections.abc import Iterator
from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from almcheck.cli.console import indented, say, say_written
from almcheck.cli.options import Language
from almcheck.model.messages import Message, Plural, joined
from almcheck.model.refusal import Fault, InvalidValue, Refusal

if TYPE_CHECKING:
    from almcheck.audit.written_policy.command import Outcome


def policy(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="The policy, as .docx or .pdf.", show_default=False)],
    rulebook: Annotated[str, typer.Option(metavar="ID", help="A shipped rulebook's id, or a folder of your own.")],
    out: Annotated[Path, typer.Option(metavar="DIR", help="Where to write.")] = Path("out"),
    as_of: Annotated[
        str | None, typer.Option(metavar="DATE", help="The day on which the policy is judged. Default: today.")
    ] = None,
    existing: Annotated[
        Path | None,
        typer.Option(
            "--policy", metavar="YAML", help="A policy file to start from and compare with. It is not changed."
        ),
    ] = None,
    confirm: Annotated[
        str | None,
        typer.Option(metavar="NAME", help="Confirm, in this name, the figures that you have left in DIR's proposals."),
    ] = None,
    lang: Language = "en",
) -> None:
    """Read a written policy: propose its figures, and the passages that may meet each duty.

    Writes proposed-policy.yaml, and the checklist as a workbook and as HTML. Nothing counts until a person confirms it.

    Exits 0 when the document was read, whatever it lacks, and 2 when the input is refused.
    """
    from almcheck.audit.written_policy.command import read_policy
    from almcheck.audit.written_policy.proposal import with_policies
    from almcheck.model.refusal import suggest
    from almcheck.rulebook.folder import find_folder, read_rulebook, shipped_ids
    from almcheck.workflows.check import load

    day = _day(as_of)
    home = find_folder(rulebook, Path())
    if not home:
        problem = Message("there is no such rulebook")
        raise Refusal(Fault("--rulebook", problem, suggest(rulebook, shipped_ids()), value=rulebook))
    rules = with_policies(load(read_rulebook(home)))
    outcome = read_policy(file, rules, out, as_of=day, existing=existing, confirmed_by=confirm, lang=lang)
    say(_account(outcome), own_terms=rules.hindi)
    say_written(outcome.written)
    say(_next_steps(outcome))


def _day(typed: str | None) -> date:
    from almcheck.model.yamlfile import as_day

    try:
        return date.today() if typed is None else as_day(typed)
    except InvalidValue as invalid:
        raise Refusal(Fault("--as-of", invalid.problem, invalid.remedy, value=typed)) from None


def _account(outcome: "Outcome") -> Iterator[str]:
    from almcheck.audit.written_policy.entries import place_of_key
    from almcheck.audit.written_policy.labels import figure_label, values_in_words
    from almcheck.report.sections.checklist import summary

    table = outcome.table
    entries = table.entries
    yield summary(table.checklist)
    yield from table.proposal.notices
    if not (entries.proposed or entries.confirmed):
        yield Message("No figure of the Board's was found.")
    lists: dict[str, list[str]] = {
        Message("Proposed, and not yet confirmed:"): [
            joined([figure_label(place, table.rulebook), values_in_words(entries.values_under(place))], ": ")
            for place in map(place_of_key, entries.proposed)
        ],
        Message("Against the policy file:"): outcome.differences,
        Message("Flags:"): [flag.says for flag in table.flags],
    }
    for title, lines in lists.items():
        if lines:
            yield title
            yield from map(indented, lines)
    if unplaced := len(table.proposal.unplaced):
        yield Plural(
            "{count} passage has a figure that was not proposed. The checklist lists it, with the reason.",
            "{count} passages have figures that were not proposed. The checklist lists them, with the reasons.",
            unplaced,
        )


def _next_steps(outcome: "Outcome") -> Iterator[str]:
    if outcome.has_kept_edits:
        yield Message("proposed-policy.yaml has been edited, so it was left as it is, and the checklist follows it.")
    entries = outcome.table.entries
    if entries.proposed or (entries.has_decisions and not entries.is_as_signed):
        yield Message(
            "To confirm: open proposed-policy.yaml, correct or delete any wrong figure, and give each duty a finding. "
            'Then run this again with --confirm "your name". Or do it all on the page: `almcheck open`.'
        )
    else:
        yield Message("To use it in a check, name proposed-policy.yaml under `policy` in alm.yaml.")
