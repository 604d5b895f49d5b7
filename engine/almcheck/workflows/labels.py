"""A label for each id that a finding or a fault may name. The results carry these, since a report sees nothing else."""

from collections.abc import Iterable, Iterator

from almcheck.intake.ledger.trial_balance import TRIAL_BALANCE_COLUMNS
from almcheck.intake.settings import Company, Settings
from almcheck.model.columns import POSITION_COLUMNS, Column
from almcheck.model.messages import RulebookWords
from almcheck.model.notation.labels import labels_of_names
from almcheck.model.results.statements import NON_SENSITIVE
from almcheck.rulebook.front import FrontMatter
from almcheck.rulebook.inputs import inputs_by_name
from almcheck.rulebook.policy import Policy


def common_labels() -> dict[str, str]:
    """Those that are the same under every rulebook."""
    names = [*_names_of((*POSITION_COLUMNS, *TRIAL_BALANCE_COLUMNS)), *Settings.model_fields, *Policy.model_fields]
    return labels_of_names([*names, NON_SENSITIVE, *(f"company.{name}" for name in Company.model_fields)])


def labels_in(rulebook: FrontMatter) -> dict[str, str]:
    """Of its columns, inputs, heads, worksheets and statements."""
    labels = labels_of_names([*_names_of(rulebook.row_columns()), *inputs_by_name(rulebook.inputs)])
    labels |= {head.id: RulebookWords(head.label) for head in rulebook.known_heads if "_" in head.id}
    for sheet in rulebook.worksheets:
        # An id that is a word of the title, as capital may be, is an ordinary word.
        if sheet.id not in sheet.title.lower().split():
            labels.setdefault(sheet.id, RulebookWords(sheet.title))
    labels |= labels_of_names(rulebook.other_ids)
    if rulebook.asset_liability:
        labels |= labels_of_names(form.id for form in rulebook.asset_liability.statements)
    return labels


def _names_of(columns: Iterable[Column]) -> Iterator[str]:
    for column in columns:
        yield from (column.name, *column.choices)
