"""The questions about the folder's usual unit, and about how the report looks."""

from collections.abc import Iterable, Iterator

from almcheck.folder.alco.plan import Plan
from almcheck.folder.forms import Field, Group, policy_field
from almcheck.folder.labels import in_words
from almcheck.folder.project import OUT, Folder, settings_of
from almcheck.folder.typed import typed_amount
from almcheck.folder.yaml_edits import YamlText
from almcheck.intake.settings import RUPEES_IN, UNDECIDED, Unit
from almcheck.model.messages import Message
from almcheck.model.resources import TEMPLATES


def report_groups(folder: Folder) -> Iterator[Group]:
    unit = Field(
        ("unit",),
        Message("Usual unit of amounts"),
        "choice",
        {unit: in_words(unit) for unit in RUPEES_IN},
        Message(
            "For a bare number typed here, and for every file that has no unit of its own. "
            "The amounts on this page keep their value when you change it."
        ),
        blank=Message("As usual: rupees"),
    )
    notice = Field(
        ("report", "notice"), Message("Notice on every page"), says=Message("Such as Draft or Confidential.")
    )
    logo = Field(("report", "logo"), Message("Logo"), "picture", says=Message("A picture for the report's first page."))
    templates = Field(
        ("report", "templates"),
        Message("The report's design"),
        "choice",
        {name: name for name in _folders_of_templates(folder)},
        Message("A folder of the lender's own templates, within this one."),
        blank=Message("The usual design"),
    )
    yield Group("", [unit, notice, logo, templates])


def _folders_of_templates(folder: Folder) -> list[str]:
    """Those that hold a file which would replace one of ours."""
    ours = {path.name for path in TEMPLATES.iterdir() if path.is_file()}
    # A run's own outputs have such names too.
    found = {path.parent.name for path in folder.root.glob("[!.]*/*") if path.name in ours}
    return sorted(found - {OUT})


def restated(folder: Folder, questions: Iterable[Field], alm: YamlText, policy: YamlText) -> tuple[YamlText, YamlText]:
    """If the unit has changed, each amount is written in the new one, so that it keeps its value."""
    old_unit = folder.settings.unit
    new_unit = settings_of(alm).unit
    if new_unit == old_unit:
        return alm, policy
    plan = Plan(folder)
    sources = [policy_field((plan.KEY, place, "amount"), "", "money") for place in range(len(plan.written))]
    for question in (*questions, *sources):
        if question.kind != "money" or question.unit:
            continue
        if question.in_policy:
            policy = _in_unit(policy, question, old_unit, new_unit)
        else:
            alm = _in_unit(alm, question, old_unit, new_unit)
    return alm, policy


def _in_unit(file: YamlText, question: Field, old_unit: Unit, new_unit: Unit) -> YamlText:
    given = file.at(question.loc)
    if given is None or given == UNDECIDED:
        return file
    return file.put(question.loc, typed_amount(str(given), bare_unit=old_unit, written_in=new_unit))
