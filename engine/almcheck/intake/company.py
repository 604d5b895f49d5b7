"""Checks what alm.yaml gives under `company` and `prepare` against what the rulebook declares."""

from collections.abc import Iterator, Sequence
from decimal import Decimal

from almcheck.intake.limits import LARGEST_RUPEES
from almcheck.intake.settings import CHECK_AGAINST_UNIT, Company, Settings
from almcheck.intake.source import RUPEES_IN, unit_in_words
from almcheck.model.messages import Message, WithPageWording
from almcheck.model.refusal import Fault, suggest
from almcheck.model.yamlfile import Document
from almcheck.rulebook.references import unknown
from almcheck.rulebook.worksheets import OwnInput, Worksheet

_NOT_A_FIGURE = Message("this is not a figure"), Message("Give a number.")


def company_faults(
    settings: Settings,
    document: Document,
    inputs: Sequence[OwnInput],
    sheets: Sequence[Worksheet],
    further: Sequence[str] = (),
) -> Iterator[Fault]:
    """`inputs` and `sheets` are the rulebook's. `further` are the returns that may be prepared and are no worksheet."""
    declared = {fact.id: fact for fact in inputs}
    # A line of a worksheet may also take its figure from a key under `company`.
    stated_lines = {line.stated: line for sheet in sheets for line in sheet.lines if line.stated}
    for key, line in stated_lines.items():
        declared.setdefault(key, OwnInput(id=line.id, kind=line.kind, says=line.label))
    yield from _faults_in_further_facts(settings, document, declared)

    kinds = [key.partition(".")[2] for key in stated_lines if key.startswith("real_estate.")]
    if kinds:
        for kind in settings.company.real_estate:
            yield from unknown(document, ("company", "real_estate", kind), [kind], kinds, Message("a kind of exposure"))

    returns = {sheet.prepared_as or sheet.id for sheet in sheets} | set(further)
    yield from unknown(document, ("prepare",), settings.prepare, returns, Message("a return of this rulebook"))


def _faults_in_further_facts(settings: Settings, document: Document, declared: dict[str, OwnInput]) -> Iterator[Fault]:
    """Checks the keys under `company` that are not almcheck's own, and so must be the rulebook's."""
    for key, given in (settings.company.model_extra or {}).items():
        place = ("company", key)
        if key not in declared:
            remedy = suggest(key, {*Company.model_fields, *declared})
            yield document.fault(
                place,
                WithPageWording(
                    Message("this key is not known"), on_page=Message("the rulebook does not ask for this figure")
                ),
                remedy,
            )
        elif given is not None and (problem_and_remedy := _what_is_wrong(settings, key, declared[key])):
            yield document.fault(place, *problem_and_remedy, None if isinstance(given, dict | list) else given)


def _what_is_wrong(settings: Settings, key: str, declared: OwnInput) -> tuple[Message, Message] | None:
    """The problem and its remedy, if a fact is not of the kind or within the range that the rulebook declares."""
    written = str(dict(settings.company)[key])
    is_yes_or_no = written.lower() in ("yes", "no", "true", "false")
    if is_yes_or_no and declared.kind != "yes_no":
        return _NOT_A_FIGURE
    if declared.kind == "yes_no" and not is_yes_or_no:
        return Message("this is not yes or no"), Message("Give one of the two.")
    try:
        figure = settings.figure(f"company.{key}") or Decimal(0)
    except ValueError:
        return _NOT_A_FIGURE

    is_money = declared.kind == "money"
    if is_money:
        figure *= RUPEES_IN[settings.unit]
    if abs(figure) > LARGEST_RUPEES or (is_money and written.endswith("%")):
        return Message("this cannot be an amount in {unit}", unit=unit_in_words(settings.unit)), CHECK_AGAINST_UNIT
    if declared.at_least is not None and figure < declared.at_least:
        return Message("this cannot be under {least}", least=declared.at_least), Message("Correct it.")
    if declared.at_most is not None and figure > declared.at_most:
        return Message("this cannot be over {most}", most=declared.at_most), Message("Correct it.")
    return None
