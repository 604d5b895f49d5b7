"""Gives the public ACTUS test contracts to almcheck as terms, and compares each bucket's payments with theirs.

python -m benchmark.actus actus-tests-pam.json actus-tests-lam.json actus-tests-ann.json
"""

import csv
import json
import re
import sys
from collections import Counter
from datetime import date
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import almcheck

_DAY_COUNTS = {"A365": "actual_365", "A360": "actual_360", "AA": "actual_actual", "30E360": "periodic"}
_REPAYMENTS = {"PAM": "bullet", "LAM": "equal_principal", "ANN": "emi"}
_PAYMENTS = {"PR", "IP", "MD", "TD"}
# What turns on the market or on a sale, and so is no term of a schedule.
_EVENTS = {
    "cycleAnchorDateOfRateReset": "future rates",
    "cycleOfRateReset": "future rates",
    "purchaseDate": "a purchase",
    "terminationDate": "a sale",
    "scalingEffect": "indexation",
    "interestCalculationBaseAmount": "interest on another base",
}
_PAISE = 0.02


def _frequency(cycle: str) -> int | None:
    found = re.match(r"P(\d+)([MQHY])", cycle)
    months = found and int(found[1]) * {"M": 1, "Q": 3, "H": 6, "Y": 12}[found[2]]
    return 12 // months if months and 12 % months == 0 else None


def _row(terms: dict[str, str], events: list[dict[str, Any]]) -> tuple[str, dict[str, Any]] | str:
    """The reporting date and the row, or why there is none."""
    for name, why in _EVENTS.items():
        if terms.get(name, "000") not in ("000", "OOO"):
            return why
    cycles = [terms.get(f"cycleOf{what}") for what in ("PrincipalRedemption", "InterestPayment")]
    if any(cycle and not _frequency(cycle) for cycle in cycles):
        return "a cycle in days"
    as_of = max(terms["statusDate"], terms["initialExchangeDate"])[:10]
    ahead = [event for event in events if event["eventDate"][:10] > as_of]
    repaid_at_once = sum(e["payoff"] for e in events if e["eventDate"][:10] == as_of and e["eventType"] == "PR")
    frequency, of_interest = (_frequency(cycle) if cycle else "" for cycle in cycles)
    row = {
        "head": "term_loans",
        "amount": f"{float(terms['notionalPrincipal']) - abs(repaid_at_once):.2f}",
        "coupon": f"{float(terms['nominalInterestRate']) * 100:.8f}",
        "repayment": _REPAYMENTS[terms["contractType"]],
        "frequency": frequency or of_interest or 0,
        "interest_frequency": of_interest,
        "day_count": _DAY_COUNTS[terms["dayCountConvention"]],
        "maturity_date": terms.get("maturityDate", terms.get("amortizationDate", ""))[:10],
        "instalment": f"{float(terms.get('nextPrincipalRedemptionPayment', 0)):.2f}",
        "first_instalment_date": terms.get("cycleAnchorDateOfPrincipalRedemption", "")[:10],
        "next_due_date": next(e["eventDate"][:10] for e in ahead if e["eventType"] in _PAYMENTS | {"IPCI"}),
        "interest_from_date": as_of if "accruedInterest" in terms else terms["initialExchangeDate"][:10],
    }
    if terms.get("endOfMonthConvention") == "EOM" and terms["initialExchangeDate"][8:10] == "31":
        row["due_day"] = 31
    if "capitalizationEndDate" in terms:
        row["moratorium_interest"] = "capitalised"
        row["first_instalment_date"] = next(e["eventDate"][:10] for e in ahead if e["eventType"] in _PAYMENTS)
    return as_of, row


def _difference(as_of: str, row: dict[str, Any], events: list[dict[str, Any]]) -> float:
    """The largest in any bucket of the liquidity statement, in the contract's currency."""
    with TemporaryDirectory() as name:
        folder = Path(name)
        with (folder / "loan.csv").open("w", newline="", encoding="utf-8") as file:
            csv.writer(file).writerows([row, row.values()])
        settings = f"name: ACTUS\nrulebook: nhb-alm-2010\nas_of: {as_of}\npositions: [loan.csv]\n"
        (folder / "alm.yaml").write_text(settings, encoding="utf-8")
        statement = almcheck.check(folder / "alm.yaml").statements.structural_liquidity
    assert statement is not None
    theirs: Counter[str] = Counter()
    for event in events:
        day = date.fromisoformat(event["eventDate"][:10])
        if event["eventType"] in _PAYMENTS and day.isoformat() > as_of:
            theirs[next(one.id for one in statement.buckets if not one.ends or day <= one.ends)] += event["payoff"]
    return max(abs(float(ours) - abs(theirs[bucket])) for bucket, ours in statement.inflows.items())


def main() -> None:
    outcomes: Counter[str] = Counter()
    for path in sys.argv[1:]:
        for name, case in json.loads(Path(path).read_text(encoding="utf-8")).items():
            terms = {key: str(value).strip() for key, value in case["terms"].items()}
            events = [event | {"payoff": float(event["payoff"])} for event in case["results"]]
            if isinstance(found := _row(terms, events), str):
                outcomes[f"not given: {found}"] += 1
                continue
            try:
                difference = _difference(*found, events)
            except almcheck.Refusal as refusal:
                outcomes["refused"] += 1
                print(f"{name}: {refusal}")
                continue
            # The instalment is given to the paisa, so each payment may be half a paisa off.
            exact = difference <= _PAISE + 0.005 * len(events) * bool(float(found[1]["instalment"]))
            outcomes["exact" if exact else "different"] += 1
            if not exact:
                print(
                    f"{name}: {difference:.2f}, {difference / float(terms['notionalPrincipal']):.2%} of the principal"
                )
    print(*(f"{count} {outcome}" for outcome, count in outcomes.most_common()), sep="\n")


if __name__ == "__main__":
    main()
