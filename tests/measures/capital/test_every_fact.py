"""For every kind of exposure and column: a telling value moves a figure, or is reported, or is declared not to matter.

The test asks the engine only what the rulebook declares. What the engine believes that it reads plays no part.
"""

from datetime import timedelta

import numpy as np
import pytest

from almcheck.checks.capital.limits import capital_checks
from almcheck.measures.capital import calculation
from almcheck.measures.capital.exposures import Exposures
from almcheck.measures.capital.repos import FROM_THE_REPO, LENT
from almcheck.measures.capital.unused_facts import Declarations
from almcheck.measures.capital.uses import tables_read
from almcheck.model.refusal import Refusal
from almcheck.rulebook.capital.columns import KINDS, exposure_columns
from measures.capital.books import AS_OF, loan, opened, repo, rulebook, write_book

PAST = str(AS_OF - timedelta(days=400))
TELLING = {
    "currency": ["USD"],
    "asset_class": ["doubtful"],
    "maturity_date": ["+5m", "+9y", PAST],
    "counterparty": ["state_guaranteed"],
    "rating": ["AA", "D"],
    "crar": [-1, 4],
    "scheduled": ["yes"],
    "risk_weight": [625],
    "category": ["afs", "hft"],
    "capital_instrument": ["yes"],
    "originator": ["yes"],
    "below_threshold": ["yes"],
    "direction": ["short"],
    "coupon": [19],
    "yield": [19],
    "frequency": [12],
    "modified_duration": [0.3],
    "reset_date": ["+2m"],
    "collateral": ["gold"],
    "collateral_amount": [7],
    "collateral_currency": ["USD"],
    "collateral_rating": ["AA", "D"],
    "collateral_maturity_date": ["+2m"],
    "collateral_start_date": [PAST, "+1m"],
    "depositor_consent": ["yes"],
    "holding_days": [90],
    "remargin_days": [90],
    "secures": ["nothing"],
    "issuer_crar": [-1],
    "issuer_scheduled": ["yes"],
}
# Amounts are such that collateral never covers the whole exposure, which would hide a change in its worth.
DATED = {"amount": 1000, "maturity_date": "+3y"}
STANDING = {"bank": {"crar": 12, "scheduled": "no"}}
OWN_WEIGHT = {"risk_weight": 350}


def telling(base):
    """Shares are told apart only as traded or not, and as an institution's or not. An institution's are its capital."""
    if base["kind"] != "equity":
        # Consumer credit has one weight for every good rating, and for none.
        return TELLING | ({"rating": ["D"]} if base.get("counterparty") == "consumer" else {})
    of_institution = base["counterparty"] in ("bank", "financial_institution")
    return TELLING | {
        "category": ["hft" if base["category"] == "htm" else "htm"],
        "counterparty": ["corporate" if of_institution else "financial_institution"],
        "capital_instrument": ["no" if of_institution else "yes"],
        "crar": [-1],
    }


def claims():
    """Each kind of claim on each party, with and without its own weight. Those that are refused drop out."""
    forms = [{"kind": kind} for kind in ("loan", "derivative", "security")]
    for category in ("htm", "afs", "hft"):
        forms += [{"kind": "equity", "category": category, "maturity_date": ""}]
        forms += [{"kind": "security", "category": category, "modified_duration": 2}]
    for party in rulebook().counterparties:
        for form in forms:
            row = DATED | {"counterparty": party.id} | STANDING.get(party.id, {}) | form
            yield [row, row | OWN_WEIGHT]
            if party.id in ("corporate", "bank", "securitisation"):
                yield [row | OWN_WEIGHT | {"asset_class": "doubtful"}]
            if party.id == "securitisation":
                yield [row | {"rating": "BB"}, row | OWN_WEIGHT | {"rating": "BB"}]


def positions():
    for kind in ({"kind": "security", "counterparty": "corporate"}, {"kind": "derivative_leg", "direction": "long"}):
        for terms in ({"modified_duration": 2}, {"coupon": 8, "yield": 8}, {"frequency": 0, "yield": 8}):
            yield [DATED | kind | terms | {"category": "hft"}]


def secured():
    for collateral in rulebook().collaterals:
        item = {"collateral": collateral.id, "collateral_amount": 500, "collateral_maturity_date": "+10y"}
        item |= {"collateral_rating": "A"} if collateral.issuer or collateral.id == "fund_units" else {}
        item |= {} if collateral.matures or "units" in collateral.id else {"collateral_maturity_date": ""}
        yield [loan(**DATED | item)]
        yield [loan(**DATED | item, counterparty="gold_loan")]
        yield [{"kind": "collateral", "amount": 0, "secures": "owner"} | item]
        yield [repo("repo_lending", **item | {"maturity_date": "+3y"})]
        issuer = {"issuer_crar": 12, "issuer_scheduled": "no"} if collateral.issuer == "bank" else {}
        for category in ("elsewhere", "htm", "afs", "hft") if collateral.issuer else ():
            lent = item | issuer | {"collateral_amount": 1100, "category": category, "modified_duration": 2}
            yield [repo("repo_borrowing", **lent)]


class Bench:
    """Works many rows out as one book. A row that is refused is left out, and the rest are worked out again."""

    def __init__(self, folder, monkeypatch, rows):
        kept = dict(enumerate(rows))
        refused = set()
        refuse = Exposures.refuse

        def noting(exposures, mask, *fault):
            refused.update(np.array(exposures.ids().to_pylist())[mask] if mask.any() else ())
            refuse(exposures, mask, *fault)

        monkeypatch.setattr(Exposures, "refuse", noting)
        monkeypatch.setattr("almcheck.checks.capital.doubts.LISTED", len(rows))
        monkeypatch.setattr("almcheck.checks.capital.unused.LISTED", len(rows))
        while True:
            named = [loan(**DATED, id="owner"), *(row | {"id": f"R{number}"} for number, row in kept.items())]
            try:
                self.done = calculation.calculate(opened(write_book(folder, named, fx={"USD": 1.01})), rulebook())
                break
            except Refusal:
                assert any(f"R{number}" in refused for number in kept)
                kept = {number: row for number, row in kept.items() if f"R{number}" not in refused}
        self.places = {}
        self.doubts = {f"R{number}": set() for number in kept}
        for at, name in enumerate(self.done.rows.ids().to_pylist()):
            self.places.setdefault(name, []).append(at)
        for check in capital_checks(self.done):
            for account in check.accounts if check.id.startswith("data.") else ():
                self.doubts[account.id].add(check.id)
        self._declarations = Declarations(self.done)
        self._undeclared = {}
        self._lent = self.done.rows.is_(LENT, "yes")
        done = self.done
        trading = self.done.trading
        self._figures = np.column_stack(
            [
                *(done.credit.raised, done.credit.weight, done.credit.collateral.value, done.deducted),
                # Two cells of a table may have one rate, and each has a line of its own in the results.
                *(table.index for table in tables_read(done)),
                *(done.claims.holdings, trading.specific, trading.alternative, trading.general),
                done.rows.is_("direction", "short") & trading.bands.rows,
                done.rows.is_("category", "afs") & trading.bands.rows,
            ]
        )

    def figures(self, name):
        return self._figures[self.places[name]].tolist()

    def declared(self, name, column):
        """What a repo says of its security may be declared of that security."""
        of_security = {source: own for own, source in FROM_THE_REPO.items()}
        for at in self.places[name]:
            own = of_security.get(column) if self._lent[at] else column
            if own not in self._undeclared:
                self._undeclared[own] = set(self._declarations.undeclared(own, np.arange(len(self._lent))).tolist())
            if own and at not in self._undeclared[own]:
                return True
        return False


def sound_bases(folder, monkeypatch):
    choices = [*claims(), *positions(), *secured()]
    rows = [row for alternatives in choices for row in alternatives]
    bench = Bench(folder, monkeypatch, rows)
    sound = [row for number, row in enumerate(rows) if f"R{number}" in bench.places]
    return [found[0] for alternatives in choices if (found := [row for row in alternatives if row in sound])]


@pytest.mark.sweep
def test_no_filled_cell_is_passed_over_in_silence(tmp_path, monkeypatch):
    assert set(TELLING) == {column.name for column in exposure_columns(rulebook())} - {"id", "kind", "amount"}
    bases = sound_bases(tmp_path, monkeypatch)
    assert {base["kind"] for base in bases} == set(KINDS)
    trials = [
        (number, column, value)
        for number, base in enumerate(bases)
        for column, values in telling(base).items()
        for value in values
        if base.get(column) != value
    ]
    bench = Bench(
        tmp_path, monkeypatch, [*bases, *(bases[number] | {column: value} for number, column, value in trials)]
    )
    silent = []
    tested = 0
    for place, (number, column, value) in enumerate(trials, len(bases)):
        plain = f"R{number}"
        filled = f"R{place}"
        if filled not in bench.places or bench.declared(filled, column):
            continue
        tested += 1
        doubts = bench.doubts[filled]
        reported = f"data.unused.{column}" in doubts or doubts - bench.doubts[plain]
        if not reported and bench.figures(filled) == bench.figures(plain):
            silent.append(f"{column} = {value} on {bases[number]}")
    assert tested > 3000
    assert not silent, "\n".join(silent)
