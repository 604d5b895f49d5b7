"""The form of yield curves: a short table for each curve that this rulebook reads for this book."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from almcheck.folder.labels import in_words
from almcheck.folder.own_tables.book import Holding, curve_currencies, holdings
from almcheck.folder.own_tables.cells import Typed
from almcheck.folder.own_tables.form import Line, TableForm, others_among
from almcheck.folder.own_tables.table import OTHER, rules_of
from almcheck.folder.typed import term_as_shown
from almcheck.intake.cells.labels import UNRATED, read_currency, read_rating
from almcheck.ladder.run_context import RunContext
from almcheck.model.columns import HOME_CURRENCY
from almcheck.model.messages import Message, RulebookWords
from almcheck.rulebook.policy import Policy
from almcheck.rulebook.rules import Rule

# An empty curve starts with these. They are only a convenience, and any others may be typed.
_USUAL_TENORS = ("14d", "3m", "6m", "1y", "3y", "5y", "10y", "30y")
_TENORS_OF_A_SPREAD = ("1y", "5y", "10y")
# A curve that is not named here is called by its own name.
_PLAINER = {
    "gsec": Message("Government securities"),
    "mibor": Message("MIBOR"),
    "call": Message("Call rate"),
    "term_deposit": Message("Term deposit rates"),
    "placement": Message("Placement rates"),
    "zero": Message("Zero-coupon rates"),
}


@dataclass
class Curve:
    """One curve in one currency, on the form."""

    name: str
    currency: str
    label: str
    # The labels of the heads and returns that read it.
    read_for: list[str] = field(default_factory=list)
    is_known: bool = True
    lines: list[Line] = field(default_factory=list)

    @property
    def others(self) -> list[str]:
        return others_among(self.lines)

    @property
    def has_rates(self) -> bool:
        return any(line.cells.get("rate") or line.faults for line in self.lines)


@dataclass(frozen=True)
class CurvesForm(TableForm):
    def is_empty(self, typed: Typed) -> bool:
        """The form offers terms, so one without a rate is no row."""
        return not any(text.strip() for name, text in typed.items() if name == "rate" or name.startswith(OTHER))

    @property
    def spellings(self) -> Mapping[str, Mapping[str, str]]:
        return {"curve": {label: name for name, label in self.labels.items()}}

    @cached_property
    def labels(self) -> dict[str, str]:
        """By name: every curve that the rulebook names, and the spread for each rating that the book has."""
        rulebook = rules_of(self.folder)
        names = [name for rule in rulebook.rules for name in _named_by(rule)]
        if rulebook.rate_shocks:
            names.append(rulebook.rate_shocks.curve.lower())
        names += [name for name, _ in self._needed]
        return {name: self._label(name) for name in sorted(set(names), key=lambda name: (self._is_spread(name), name))}

    @property
    def is_book_read(self) -> bool:
        """If not, nobody can yet say which currencies and ratings it has."""
        return self._holdings is not None

    @cached_property
    def lacks_ratings(self) -> bool:
        """Whether some rows take a spread, and neither they nor the settings say for which rating."""
        return any(
            rule.yield_ and rule.yield_.spread and not self._rating(rule, holding)
            for rule, holding in self._rules_in_use()
        )

    def curves(self, lines: Sequence[Line]) -> tuple[list[Curve], list[Line]]:
        """The rows by curve, with an empty curve for each that is still needed; and the rows that name no curve."""
        curves = {key: Curve(*key, self.labels[key[0]], read_for) for key, read_for in self._needed.items()}
        loose = []
        for line in lines:
            name = line.cells.get("curve", "")
            currency = read_currency(line.cells.get("currency") or HOME_CURRENCY)
            if name and currency and not any(fault.column in ("curve", "currency") for fault in line.faults):
                is_known = name in self.labels or self._is_spread(name)
                curve = Curve(name, currency, self._label(name) if is_known else name, is_known=is_known)
                curves.setdefault((name, currency), curve).lines.append(line)
            elif not self.is_empty(line.cells) or line.faults:
                loose.append(line)
        for curve in curves.values():
            curve.lines = curve.lines or self._blank_lines(curve)
        return sorted(curves.values(), key=self._in_order), loose

    def _blank_lines(self, curve: Curve) -> list[Line]:
        tenors = _TENORS_OF_A_SPREAD if self._is_spread(curve.name) else _USUAL_TENORS
        return [
            Line({"curve": curve.name, "currency": curve.currency, "tenor": term_as_shown(tenor)}) for tenor in tenors
        ]

    def _in_order(self, curve: Curve) -> tuple[bool, str, bool, str]:
        return curve.currency != HOME_CURRENCY, curve.currency, self._is_spread(curve.name), curve.name

    @cached_property
    def _needed(self) -> dict[tuple[str, str], list[str]]:
        """By a curve's name and currency, what it is read for."""
        rulebook = rules_of(self.folder)
        needed: dict[tuple[str, str], list[str]] = {}
        for rule, holding in self._rules_in_use():
            for key in self._read_by(rule, holding):
                needed.setdefault(key, []).append(RulebookWords(rulebook.head[holding.head].label))
        if shocks := rulebook.rate_shocks:
            sheets = RunContext(rulebook, self.folder.settings, Policy()).worksheets
            titles = [RulebookWords(sheet.title) for sheet in sheets if sheet.id == shocks.worksheet]
            for currency in {holding.currency for holding in self._held} if titles else ():
                needed.setdefault((shocks.curve.lower(), currency), []).extend(titles)
        return {key: list(dict.fromkeys(labels)) for key, labels in needed.items()}

    def _read_by(self, rule: Rule, holding: Holding) -> Iterator[tuple[str, str]]:
        """One general curve is enough for a foreign currency, and the rupee's spreads serve for all."""
        duration = rules_of(self.folder).duration
        for name in _named_by(rule):
            if self._is_spread(name) or holding.currency == HOME_CURRENCY:
                yield name, HOME_CURRENCY
            elif duration:
                yield duration.fallback_curve.lower(), holding.currency
        if duration and (rating := self._rating(rule, holding)):
            yield (duration.spread_prefix + rating).lower(), HOME_CURRENCY

    def _rating(self, rule: Rule, holding: Holding) -> str | None:
        """The one whose spread the rule adds, if it adds one."""
        if not (rule.yield_ and rule.yield_.spread):
            return None
        return holding.rating or getattr(self.folder.settings.ratings, rule.yield_.spread)

    def _rules_in_use(self) -> Iterator[tuple[Rule, Holding]]:
        rulebook = rules_of(self.folder)
        for rule in rulebook.rules:
            heads = rulebook.heads_of(rule)
            yield from ((rule, holding) for holding in self._held if holding.head in heads)

    @cached_property
    def _holdings(self) -> set[Holding] | None:
        return holdings(self.folder)

    @cached_property
    def _held(self) -> list[Holding]:
        """A book that cannot be read yet is taken to hold every head, in rupees."""
        if self._holdings is None:
            return [Holding(head, HOME_CURRENCY, "") for head in rules_of(self.folder).head]
        measured_on = curve_currencies(self.folder)
        return sorted(
            {held._replace(currency=measured_on.get(held.currency, held.currency)) for held in self._holdings}
        )

    def _is_spread(self, name: str) -> bool:
        duration = rules_of(self.folder).duration
        return duration is not None and name.startswith(duration.spread_prefix.lower())

    def _label(self, name: str) -> str:
        duration = rules_of(self.folder).duration
        if not (duration and self._is_spread(name)):
            return _PLAINER.get(name) or in_words(name)
        rating = name[len(duration.spread_prefix) :]
        if read_rating(rating) == UNRATED:
            return Message("Spread for the unrated")
        return Message("Spread for {rating}", rating=rating.upper())


def _named_by(rule: Rule) -> list[str]:
    names = [rule.coupon.curve, *((rule.yield_.curve, rule.yield_.spread_curve) if rule.yield_ else ())]
    return [name.lower() for name in names if name]
