"""A return as lines that select and weight rows, lines of arithmetic over those, and limits."""

from collections.abc import Iterator
from contextlib import suppress
from datetime import date
from decimal import Decimal
from functools import cached_property
from typing import Annotated, Any, Literal, Self

from pydantic import AfterValidator, BeforeValidator, Field, model_validator

from almcheck.model.formula import parsed
from almcheck.model.messages import Message
from almcheck.model.refusal import InvalidValue
from almcheck.model.tenor import Tenor
from almcheck.model.yamlfile import Amount, Day, Loc, Percent, Strict
from almcheck.rulebook.provision import Provision, When
from almcheck.rulebook.returns import Applicable

# What every row has, and a line may add up besides the columns of money.
AMOUNT = "amount"
GROSS = "gross"
AFTER_PROVISION = "amount_less_provision"
ROWS = "rows"
OWN_AMOUNTS = (AMOUNT, GROSS, AFTER_PROVISION, ROWS)
# What a line may total `by`, besides the columns of words.
CUSTOMER = "customer"
FORM_LINE = "line"
# In a line's id, this stands for `part_of_whole` where that key is not given.
_TO_TOTAL = "_to_total"
# The bounds of a column of money that declares none.
WIDEST_TIMES_AMOUNT = (0, 1000)
Kind = Literal["money", "per_cent", "number", "count"]


def _as_arithmetic(text: str) -> str:
    """Parsing raises an error if the text is not a formula."""
    parsed(text)
    return text


def _as_name(name: str) -> str:
    with suppress(ValueError):
        if "." not in name and parsed(name) == name:
            return name
    remedy = Message("Use letters, digits and _, starting with a letter.")
    raise InvalidValue(Message("a formula could not name this"), remedy)


def _as_list(given: Any) -> Any:
    return given if isinstance(given, list) else [given]


def _number_as_text(given: Any) -> Any:
    """A formula may be a bare number, with or without a per cent sign."""
    if isinstance(given, Decimal):
        return format(given, "f")
    return given.rstrip("% ") if isinstance(given, str) else given


Formula = Annotated[
    str, BeforeValidator(_number_as_text, json_schema_input_type=str | float), AfterValidator(_as_arithmetic)
]
# An id that a formula can name.
Name = Annotated[str, AfterValidator(_as_name)]
# One condition, or a list of which a row need meet only one.
Conditions = Annotated[list[When], BeforeValidator(_as_list, json_schema_input_type=list[When] | When)]


class DatedValue(Strict):
    since: Day | None = Field(None, description="The first reporting date to which it applies.")
    value: Formula


def _as_dated_values(given: Any) -> Any:
    return given if isinstance(given, list) else [{"value": given}]


def _in_order_of_date(values: list[DatedValue]) -> list[DatedValue]:
    days = [dated.since or date.min for dated in values]
    if days[:1] != [date.min] or days != sorted(set(days)):
        remedy = Message("Give the first without `since`, and the rest with later ones.")
        raise InvalidValue(Message("these are not in order of date"), remedy)
    return values


# A number, a formula, or a list of them by date.
Dated = Annotated[
    list[DatedValue],
    BeforeValidator(_as_dated_values, json_schema_input_type=list[DatedValue] | str | float),
    AfterValidator(_in_order_of_date),
]


def in_force(values: list[DatedValue], as_of: date) -> str:
    """The formula that applies on a reporting date."""
    begun = [dated for dated in values if (dated.since or date.min) <= as_of]
    return begun[-1].value


class Selecting(Strict):
    when: Conditions | None = Field(None, description="The rows that meet this condition, or any of a list.")
    unless: Conditions = Field([], description="But not those that meet any of these.")
    undecided: Conditions = Field([], description="Rows that may or may not count, whatever else they meet.")
    settled_by: str = Field("", description="The column that would settle those.")

    def conditions(self) -> Iterator[tuple[Loc, When]]:
        """Each condition, with its path within this entry."""
        for key in ("when", "unless", "undecided"):
            alternatives = getattr(self, key) or []
            for index, when in enumerate(alternatives):
                # A lone condition is usually written without a list, and so has no index in the file.
                loc = (key, index) if len(alternatives) > 1 else (key,)
                yield loc, when


class Part(Provision):
    """What it does not cite for itself is cited by the entry that it stands in."""

    cite: str = ""
    says: str = ""


class Whole(Provision):
    def citing(self, part: Part) -> Provision:
        """A copy of one of its parts, which takes this entry's citation if it has none of its own."""
        return part.model_copy(update={"source": part.source or self.source, "cite": part.cite or self.cite})


class OwnColumn(Strict):
    """A further column of the positions. A blank in it is not known, unless there is a default."""

    id: Name
    kind: Literal["choice", "money", "number", "rate", "count", "date", "rating"]
    says: str
    values: list[str] = Field([], description="The words of a choice.")
    default: str | None = Field(None, description="The word that a blank choice stands for.")
    fraction_under: float | None = Field(None, description="Of per cents: one above 0 and under this is refused.")
    times_amount: tuple[float, float] | None = Field(
        None,
        description="Of money: the least and the most that it may be, as multiples of the row's amount. Outside them "
        f"it is doubted. Default: {list(WIDEST_TIMES_AMOUNT)}.",
    )
    customer_total: Selecting | None = Field(
        None, description="No file gives it: it is the rupees that the row's customer has in rows such as these."
    )

    @model_validator(mode="after")
    def _has_its_words(self) -> Self:
        if bool(self.values) != (self.kind == "choice"):
            raise InvalidValue(
                Message("a choice, and only a choice, has `values`"), Message("List its words, or change its `kind`.")
            )
        if self.times_amount and (self.kind != "money" or self.times_amount[0] > self.times_amount[1]):
            raise InvalidValue(
                Message("`times_amount` is for money, and gives the least and then the most"), Message("Correct it.")
            )
        if self.default not in (None, *self.values):
            raise InvalidValue(Message("its default is not one of its `values`"), Message("Add it, or correct it."))
        return self


class OwnInput(Strict):
    """A figure that alm.yaml gives under `company`. Without it, the figure is anything within its bounds."""

    id: Name
    kind: Kind | Literal["yes_no"] = Field(description="Money is in the unit of alm.yaml. Yes is 1, and no is 0.")
    says: str
    at_least: Amount | None = Field(None, description="Money is in rupees here.")
    at_most: Amount | None = None
    usual_pct: tuple[Percent, Percent] | None = Field(
        None, description="Money outside this is taken for a slip of unit, and is a grave doubt."
    )
    usual_of: Literal["size", "equity", "public_deposits"] = Field("size", description="The book's, for `usual_pct`.")
    default: Amount | None = Field(None, description="Stands in where it is not given, and the report says so.")
    needed_for: Conditions = Field([], description="But not in a book that has such rows.")

    @model_validator(mode="after")
    def _is_in_order(self) -> Self:
        given = [amount for amount in (self.at_least, self.default, self.at_most) if amount is not None]
        if given != sorted(given):
            raise InvalidValue(
                Message("at_least, default and at_most must not fall, in that order"), Message("Correct one.")
            )
        return self


class Case(Selecting, Part):
    word: str | None = Field(None, alias="is", description="The class that it gives. Default: its id.")
    since: Day | None = Field(None, description="The first reporting date to which it applies.")
    until: Day | None = Field(None, description="The last.")


class Classes(Whole):
    """A fact that lines may test, which is worked out from others. A row takes the first case that it meets."""

    cases: list[Case]
    otherwise: str = "none"

    @property
    def words(self) -> tuple[str, ...]:
        """Every class that a row can take."""
        return tuple(dict.fromkeys([*(case.word or case.id for case in self.cases), self.otherwise]))


class LineDefinition(Selecting, Part):
    """It has either `when` or `formula`."""

    id: Name
    label: str
    number: str = Field("", description="Its number on the regulator's form.")
    heading: str | None = Field(None, description="Printed above it.")
    form: str | None = Field(None, description="Starts another form of the same figures, with this title.")
    averaged: bool = Field(False, description="The form that it starts is filed as averages over a period.")
    restates: Name | None = Field(None, description="The line whose limits it bears, where its form is filed alone.")
    spellings: list[str] = Field([], description="Other labels that a filed table may give it.")
    itemised: bool = Field(False, description="A filed table may list its components under it.")
    in_parts: bool = Field(False, description="A filed table may print it as several rows, which are added up.")
    total: bool = Field(False, description="It is printed as a total.")
    charted: bool = Field(False, description="It is a bar of the chart; or if it is the only one, a bar a period.")
    cumulative: bool = Field(False, description="In each period, it is the total up to that period's end.")
    working: bool = Field(False, description="It is no line of the form, so the PDF leaves it out.")
    kind: Kind = "money"
    part_of_whole: bool | None = Field(
        None,
        description="Of a stock ratio: it cannot pass 100%, so a Board's limit of 100% is doubted. Default: whether "
        f"its id has `{_TO_TOTAL}` in it.",
    )
    formula: Dated | None = None
    otherwise: Formula | None = Field(None, description="Stands in where an input that the formula names is not given.")
    if_otherwise: str | None = Field(None, description="What the report says when it does.")
    stated: str | None = Field(
        None,
        description="The key under `company` at which the company may state it. That stands in where the line cannot "
        "be worked out, or where no such line finds a row.",
    )
    factor_pct: Dated | None = Field(None, description="The per cent of it that counts.")
    stricter: Literal["higher", "lower"] | None = Field(
        None, description="Which way a user's rulebook may move the factor without being doubted as looser."
    )

    of: Annotated[list[str], BeforeValidator(_as_list, json_schema_input_type=list[str] | str)] = Field(
        [AMOUNT],
        description="What is added up: amount (net, if non-performing), gross, amount_less_provision, rows (those "
        "whose amount is not nil), or a column of money. Of a list, the first that a row has.",
    )
    within: str | None = Field(None, description="Only as much as this column of money.")
    beyond: str | None = Field(None, description="Only what exceeds this column of money.")
    whole_if: Conditions = Field([], description="Rows to which `within` or `beyond` does not apply.")
    plus: Formula | None = Field(None, description="Is added to the rows, which alone are `LINE.gross`.")
    less: Formula | None = Field(None, description="Comes off the rows, where it is above nothing, down to nothing.")
    highest: str | None = Field(
        None,
        description="Not a sum, but the highest figure in this column of numbers. Rows of nil amount are left out.",
    )

    up_to: Tenor | None = Field(None, description="Only what is due by the end of this time.")
    before: Tenor | None = Field(None, description="The same without its last day.")
    after: Tenor | None = Field(None, description="Only what is due after this time.")
    not_before: Tenor | None = Field(None, description="The same with its last day.")
    flows: Literal["principal", "interest", "both"] = "principal"
    dates: Literal["rules", "contract"] = Field(
        "rules",
        description="When a row is due: as the rules of the liquidity statement place it, whatever the policy; or by "
        "its own dates, a liability's option date included.",
    )
    view: str | None = Field(None, description="Instead, as this statement or view has it. Times must be its edges.")

    by: str | None = Field(None, description="Totals by customer, head, a choice, or with a view by its form's line.")
    largest: int | None = Field(None, gt=0, le=1000, description="Keeps only so many of those totals.")
    shares_of: Name | None = Field(None, description="Each total is also given as a per cent of this line.")
    above: Formula | None = Field(None, description="Keeps only the totals above this.")

    @property
    def is_part_of_whole(self) -> bool:
        return _TO_TOTAL in self.id if self.part_of_whole is None else self.part_of_whole

    @property
    def is_timed(self) -> bool:
        """Whether it needs to know when a row's amounts are due."""
        return any((self.up_to, self.before, self.after, self.not_before, self.flows != "principal"))

    def conditions(self) -> Iterator[tuple[Loc, When]]:
        yield from super().conditions()
        yield from ((("whole_if",), when) for when in self.whole_if)

    @model_validator(mode="after")
    def _is_one_kind_of_line(self) -> Self:
        if (self.when is None) == (self.formula is None):
            remedy = Message("Write `when: {{}}` for every row.")
            raise InvalidValue(Message("a line has exactly one of when and formula"), remedy)
        self._require_keys_that_agree()
        if self.by == CUSTOMER and (self.view or not (self.largest or self.above)):
            raise InvalidValue(Message("totals by customer need `largest` or `above`, and cannot have a `view`"))
        if self.by == FORM_LINE and not self.view:
            raise InvalidValue(Message("totals by a form's line need a `view`"), Message("Name one."))
        return self

    def _require_keys_that_agree(self) -> None:
        fields = LineDefinition.model_fields
        given = {key for key in self.model_fields_set if getattr(self, key) != fields[key].default}
        for key, needed in _NEEDS.items():
            if key in given and getattr(self, needed) is None:
                problem = Message("`{key}` means nothing without `{needed}`", key=key, needed=needed)
                raise InvalidValue(problem, Message("Add the one, or remove the other."))
        for key, excluded in _EXCLUDES.items():
            if key in given and given & excluded:
                problem = Message("`{key}` cannot go with `{other}`", key=key, other=min(given & excluded))
                raise InvalidValue(problem, Message("Remove one."))


_TIMES = ("up_to", "before", "after", "not_before", "flows", "dates")
_OF_ROWS = (*_TIMES, "unless", "undecided", "of", "within", "beyond", "highest", "view", "by", "plus", "less")
# For each key of a line, the key without which it means nothing.
_NEEDS = {
    **dict.fromkeys(_OF_ROWS, "when"),
    **dict.fromkeys(("largest", "above", "shares_of"), "by"),
    "otherwise": "formula",
}
# For each key of a line, the keys that cannot stand beside it.
_EXCLUDES = {
    "up_to": {"before"},
    "after": {"not_before"},
    "within": {"beyond"},
    "largest": {"above"},
    "view": {"of", "within", "beyond", "dates"},
    "highest": {*_TIMES, "of", "within", "beyond", "view", "by"},
}


class Limit(Part, Applicable):
    """It becomes the check with its id."""

    title: str
    line: str
    at_most: Dated | None = None
    at_least: Dated | None = None
    fails_as: Literal["breach", "flag", "doubt"] = Field("breach", description="A doubt is a grave one, of the data.")
    nil_base: Literal["not_evaluated", "pass"] = Field(
        "not_evaluated", description="With `pass`, a ratio of nothing is judged by its numerator alone."
    )
    accounts_of: str | None = Field(None, description="The line whose largest rows a failure lists.")
    cured_by: str | None = Field(None, description="What a shortfall needs more of, as it would stand in a sentence.")

    @model_validator(mode="after")
    def _has_one_bound(self) -> Self:
        if (self.at_most is None) == (self.at_least is None):
            raise InvalidValue(
                Message("a limit has exactly one of at_most and at_least"), Message("Write two limits for both.")
            )
        return self


class Period(Strict):
    """It starts where the one before ends. The last has no end."""

    label: str
    up_to: Tenor | None = None
    before: Tenor | None = None
    undated: bool = Field(False, description="It takes the rows that have no maturity, and the inputs.")


class ByCurrency(Part):
    """The worksheet is filled again for some currencies, from their rows alone. Amounts stay in rupees."""

    title: str | None = Field(None, description="Default: the worksheet's.")
    foreign_from_pct: Percent | None = Field(
        None, description="Each foreign one with this share of liabilities. Default: as the rate statements group them."
    )
    totals_only: bool = False


class DatedNote(Part):
    """What a later text changes, and the worksheet does not follow."""

    since: Day = Field(description="The first reporting date on which it is printed.")


class Worksheet(Applicable, Whole):
    id: Name
    title: str
    prepared_as: str | None = Field(None, description="It runs only if alm.yaml lists this under `prepare`.")
    only_with: str | None = Field(None, description="It is filled and tested only if the book holds this head.")
    disclosure: str | None = Field(
        None, description="The id of a check that its figures can be given, and agree with any that are `stated`."
    )
    on_demand: Conditions = Field([], description="Rows whose principal is due at once, whatever their dates.")
    open_ended: Conditions = Field([], description="Rows whose principal is never due.")
    leaves_out: Conditions = Field([], description="Rows that no line takes.")
    periods: list[Period] | str = Field([], description="Columns by when amounts are due; or a view, for its buckets.")
    by_currency: ByCurrency | None = None
    dated_notes: list[DatedNote] = []
    lines: list[LineDefinition] = Field(min_length=1)
    limits: list[Limit] = []

    @cached_property
    def line(self) -> dict[str, LineDefinition]:
        """The lines, by id."""
        return {line.id: line for line in self.lines}

    @property
    def timing(self) -> Selecting:
        """The conditions that belong to the worksheet as a whole, gathered as if they were one line's."""
        return Selecting(when=[*self.on_demand, *self.open_ended, *self.leaves_out])

    def cited_parts(self) -> list[Provision]:
        """The worksheet, and each of its lines and limits with the citation that holds for it."""
        return [self, *map(self.citing, (*self.lines, *self.limits))]
