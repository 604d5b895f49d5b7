"""What a person calls each figure of a policy, and each of its values."""

from contextlib import suppress

from almcheck.model.format_words import STOCK_RATIOS
from almcheck.model.messages import Message, RulebookWords, joined, lower_first
from almcheck.model.wording import long_date
from almcheck.model.yamlfile import Loc, as_day
from almcheck.rulebook.forms import LIQUIDITY, RATE
from almcheck.rulebook.model import Rulebook

_NAMES = {
    "mismatch": Message("Mismatch"),
    "cumulative_mismatch": Message("Cumulative mismatch"),
    "rate_gap": Message("Rate gap"),
    "lcr": Message("Liquidity coverage"),
    "earnings_at_risk": Message("Earnings at risk"),
    "equity_fall": Message("Fall in equity"),
    STOCK_RATIOS: Message("Stock ratios"),
    "approved": Message("Approval of the policy"),
    "reviewed": Message("Last review"),
    "alco": Message("The ALCO's chair"),
    "validation": Message("Review of the system"),
    "trading_book": Message("Trading book"),
}
_AT_MOST = Message("At most, %")
_AT_LEAST = Message("At least, %")
_VALUES = {
    "min_pct": _AT_LEAST,
    "at_least": _AT_LEAST,
    "shock_bp": Message("Move in rates, bp"),
    "base": Message("As a share of"),
    "by": Message("By whom"),
    "date": Message("Date"),
    "chair": Message("Office"),
    "independent": Message("Independent"),
    "kept": Message("Kept"),
    "holding_days": Message("Longest holding, days"),
    "cut_loss_pct": Message("Cut-loss, %"),
    "max_maturity": Message("Longest maturity"),
    "reference": Message("Reference"),
    "document": Message("Document"),
}
_YES_OR_NO = {"yes": Message("Yes"), "no": Message("No")}
_CHOICES = {
    "base": {
        "total_assets": Message("Total assets"),
        "earning_assets": Message("Earning assets"),
        "net_worth": Message("Net worth"),
    },
    "independent": _YES_OR_NO,
    "kept": _YES_OR_NO,
}


def figure_label(place: Loc, rulebook: Rulebook) -> str:
    kind, *within = map(str, place[1:] if place[0] == "limits" and place[1:] else place)
    name = _NAMES.get(kind, kind.replace("_", " ").capitalize())
    lines = {f"{sheet.id}.{line.id}": line.label for sheet in rulebook.worksheets for line in sheet.lines}
    if within and (line := lines.get(within[0]) or lines.get(f"{kind}.{within[0]}")):
        return RulebookWords(line)
    form = rulebook.form.get(RATE if kind == "rate_gap" else LIQUIDITY)
    bucket = next((bucket for bucket in (form.buckets if form else ()) if bucket.id in within), None)
    return joined([name, lower_first(RulebookWords(bucket.label))]) if bucket else name


def value_label(place: Loc) -> str:
    last = str(place[-1])
    return _VALUES.get(last) or (_AT_MOST if place[0] == "limits" else last.replace("_", " ").capitalize())


def choices_for(place: Loc) -> dict[str, Message]:
    """Nothing, where the value is typed."""
    return _CHOICES.get(str(place[-1]), {})


def values_in_words(values: dict[Loc, str]) -> str:
    return joined(_in_words(place, text) for place, text in values.items())


def _in_words(place: Loc, text: str) -> str:
    if place[-1] == "date":
        with suppress(ValueError):
            return long_date(as_day(text))
    if place[-1] == "shock_bp":
        return Message("{shock} bp", shock=text)
    if place[-1] == "base":
        return Message("of {base}", base=lower_first(choices_for(place).get(text, text)))
    if place[0] == "limits":
        return f"{text.removesuffix('%')}%"
    if place[-1] in ("by", "chair"):
        return text
    return joined([lower_first(value_label(place)), lower_first(choices_for(place).get(text, text))], ": ")
