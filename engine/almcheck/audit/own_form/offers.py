"""What the user may say that a row of a statement is, in the words that the page and the notes use."""

from collections.abc import Mapping

from almcheck.audit.own_form.choices import LIMIT, NIL, NO_FIGURES
from almcheck.audit.own_form.vocabulary import Vocabulary
from almcheck.model.messages import Message, RulebookWords
from almcheck.model.wording import titled
from almcheck.rulebook.forms import Side

SIDE_LABELS: dict[Side, Message] = {
    "liability": Message("Outflows or liabilities"),
    "asset": Message("Inflows or assets"),
}
SUMMARY_LABELS = {
    "total_outflows": Message("Total of outflows or liabilities"),
    "total_inflows": Message("Total of inflows or assets"),
    "cumulative_outflows": Message("Cumulative outflows"),
    "cumulative_inflows": Message("Cumulative inflows"),
    "gap": Message("Gap"),
    "cumulative_gap": Message("Cumulative gap"),
    "gap_pct": Message("Gap, in per cent of outflows"),
    "cumulative_gap_pct": Message("Cumulative gap, in per cent of cumulative outflows"),
    "gap_pct_of_assets": Message("Gap, in per cent of total assets"),
    "cumulative_gap_pct_of_assets": Message("Cumulative gap, in per cent of total assets"),
}
NO_LINE: dict[str, dict[str, str]] = {
    Message("None of these"): {
        NIL: Message("Nil: we have nothing of this kind"),
        NO_FIGURES: Message("A heading or a note, with no figures"),
    }
}


def offers_of(names: Mapping[Side, Vocabulary]) -> dict[str, dict[str, str]]:
    offers = dict(NO_LINE)
    for side, vocabulary in names.items():
        offers[SIDE_LABELS[side]] = labels_of(vocabulary)
    summaries: dict[str, str] = {**SUMMARY_LABELS, LIMIT: Message("A limit: keep what the form has")}
    return offers | {Message("Totals and gaps"): summaries}


def labels_of(vocabulary: Vocabulary) -> dict[str, str]:
    """Of each line and head of a side. A sub-line has the line above it in front, since it may be a bare "Others"."""
    lines = [line for line in vocabulary.lines.values() if not line.total and line.id.isidentifier()]
    labels: dict[str, str] = {}
    for line in lines:
        above = next((other for other in lines if line.id in other.sums and not other.total), None)
        own = RulebookWords(line.label)
        labels[line.id] = titled(RulebookWords(above.label), own) if above else own
    heads = {head.id: RulebookWords(head.label) for head in vocabulary.heads.values() if head.id not in labels}
    return labels | heads
