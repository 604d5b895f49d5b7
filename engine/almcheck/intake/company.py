"""Holds what alm.yaml gives under `company` and `prepare` to what the rulebook declares."""

from collections.abc import Iterator, Sequence
from decimal import Decimal

from almcheck.intake.limits import LARGEST_RUPEES
from almcheck.intake.settings import Company, Settings
from almcheck.intake.source import RUPEES_IN
from almcheck.model.refusal import Fault, suggest
from almcheck.model.yamlfile import Document
from almcheck.rulebook.references import unknown
from almcheck.rulebook.worksheets import OwnInput, Worksheet


def company_faults(
    settings: Settings,
    document: Document,
    inputs: Sequence[OwnInput],
    sheets: Sequence[Worksheet],
    further: Sequence[str] = (),
) -> Iterator[Fault]:
    """`further` are the returns that may be prepared and are no worksheet."""
    declared = {one.id: one for one in inputs}
    stated = {line.stated: line for sheet in sheets for line in sheet.lines if line.stated}
    for key, line in stated.items():
        declared.setdefault(key, OwnInput(id=line.id, kind=line.kind, says=line.label))
    for key, given in (settings.company.model_extra or {}).items():
        if key not in declared:
            yield document.fault(
                ("company", key), "this key is not known", suggest(key, {*Company.model_fields, *declared})
            )
        elif given is not None and (wrong := _wrong(settings, key, declared[key])):
            yield document.fault(("company", key), *wrong, None if isinstance(given, dict | list) else given)
    kinds = [key.partition(".")[2] for key in stated if key.startswith("real_estate.")]
    for kind in settings.company.real_estate if kinds else ():
        yield from unknown(document, ("company", "real_estate", kind), [kind], kinds, "a kind of exposure")
    returns = {sheet.prepared_as or sheet.id for sheet in sheets} | set(further)
    yield from unknown(document, ("prepare",), settings.prepare, returns, "a return of this rulebook")


def _wrong(settings: Settings, key: str, declared: OwnInput) -> tuple[str, str] | None:
    said = str(dict(settings.company)[key]).lower() in ("yes", "no", "true", "false")
    if said != (declared.kind == "yes_no"):
        return ("this is not a figure", "Give a number.") if said else ("this is not yes or no", "Give one of the two.")
    try:
        figure = settings.figure(f"company.{key}") or Decimal(0)
    except ValueError:
        return "this is not a figure", "Give a number."
    money = declared.kind == "money"
    figure *= RUPEES_IN[settings.unit] if money else 1
    if abs(figure) > LARGEST_RUPEES or (money and str(dict(settings.company)[key]).endswith("%")):
        return f"this cannot be an amount in {settings.unit}", "Check it against `unit`."
    if declared.at_least is not None and figure < declared.at_least:
        return f"this cannot be under {declared.at_least}", "Correct it."
    if declared.at_most is not None and figure > declared.at_most:
        return f"this cannot be over {declared.at_most}", "Correct it."
    return None
