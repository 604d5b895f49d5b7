"""What a heading may mean, from its words, however a system shortens or joins them.

A heading fits a column if it has all the words of one of its phrases, and no known word that the column does not allow:
"interest outstanding" is no amount, because "interest" is known. A word that is not known only makes the fit doubtful.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from enum import IntEnum
from functools import cache

from almcheck.intake.usual_names import SURE
from almcheck.model.notation.words import key, tidy

# Each word, and then its other spellings.
_SPELLINGS = """
account ac acc acct acnt accounts; number no nos num nbr id ref reference; code cd; loan ln loans; agreement agmt agr
customer cust client; deposit dep fd fdr td tdr; security sec scrip; amount amt; balance bal; value val
outstanding os ost outstdg outstd outs; principal prin princ pri prn principle; interest int intt intr; rate rt rates
overdue od odue arrear arrears ovd; total tot gross; date dt dte; maturity mat matures maturing; expiry exp expires
instalment inst instl instal install installment installments instalments; emi emis ei; tenure tenor term period perd
months month mths mth mnths; days; day; years year yrs; remaining rem residual resi left pending; next nxt; first 1st
repayment repay rep repayments; payment pay pmt pymt; frequency freq periodicity; reset repricing reprice
start commencement begin; disbursement disb disbursal disbursed; sanction sanct sanctioned sanc; open opening opn op
closing cl clo clos ending; current curr cur present; currency ccy crncy; provision prov provn provisions ecl
class classification category cat; product prod prd; scheme schm; description desc descr text title; type typ
debit dr debits; credit cr credits; gl glcode; ledger; sub; limit lim; percent pcnt pct perc; effective eff
normal nrml applicable; clear clr; market mkt; modified mod; duration dur; indicator ind flag flg; status sts
undrawn undisbursed unavailed unutilised unutilized; penal pnl penalty; previous prev prior; original orig initial
average avg; accrued accr; received recd collected paid; movement movements transaction transactions txn turnover
lender lenders; borrower; depositor; benchmark index; cumulative accumulated; local lcy; foreign fcy fc
demand dmd; moratorium morat; capitalised capitalized capitalise capitalize capitalisation capitalization
"""
# Known words that no phrase has. They say that a heading is something else.
_OTHER = """
branch sol name spread margin minimum min maximum max charges fee fees bounce compounding suspense drawing power lien
insurance collateral property ltv pre advance excess written off mobile pan serial sl sr s bucket peak review tds
"""
_SILENT = "of the in as on at for to and a p pa per annum rs inr rupees lakh lakhs lac lacs crore crores thousand"
_SILENT += " thousands million millions mn dd mm mmm yy yyyy ddmmyyyy yyyymmdd"
_UNIT = re.compile(r"\((?:rs\.?|₹|inr)? ?(?:in )?(?:crs?|'?000s?)\.?\)|(?:\b(?:in|rs|inr)|₹)[._ ]*crs?\b")
_AS_ON = re.compile(r"\bas (?:on|at|of)\b.*|\b[0-9]{1,2}[-./ ](?:[0-9]{1,2}|[a-z]{3,9})[-./ ][0-9]{2,4}\b")
_SHORTEST_JOINED = 5


class Fit(IntEnum):
    OWN_NAME = 0
    SURE = 1
    LIKELY = 2
    STRANGE_WORD = 3


@dataclass(frozen=True)
class Reading:
    """Phrases are parted by commas, the better first. `also` are the further words that change nothing."""

    sure: str
    likely: str = ""
    also: str = ""


_OWED = "amount loan account current closing book ledger clear value total balance outstanding local deposit"
# Beside the columns: `product`, `product_name` and `name` lead to a head; the rest tell how to read the amount.
READINGS = {
    "id": Reading(
        "foracid, lan, loan number, account number, agreement number, contract number, deposit number, "
        "receipt number, deal number, facility number, instrument number, certificate number, isin, number",
        "account, application number, symbol, security code, loan code, code",
        "number account loan deposit receipt",
    ),
    "customer": Reading(
        "ucic, cif, customer number, customer code, borrower number, borrower code, depositor number, depositor code",
        also="number code customer unique",
    ),
    "head": Reading("alm head, head", also="account"),
    "product": Reading(
        "product code, scheme code, product, scheme, facility, instrument, loan type, deposit type, account type, "
        "borrowing type, security type, gl code, gl number, gl head, nature, loan class, gl",
        "type, class, source, portfolio",
        "code number type class loan deposit account sub head borrowing facility product indicator",
    ),
    "product_name": Reading(
        "product name, product description, scheme name, scheme description, gl name, gl description, "
        "facility name, facility description, account type description",
        "description, particulars, security name, security description, instrument name",
    ),
    "amount": Reading(
        "principal outstanding, principal balance, pos, book value, outstanding, balance, carrying value",
        "principal, deposit amount, amount, face value, notional, exposure, value",
        f"{_OWED} principal",
    ),
    "not_due": Reading("principal not due, future principal, unbilled principal, principal undue", also=f"{_OWED} yet"),
    "overdue_amount": Reading(
        "principal overdue, principal past due, principal unpaid, principal billed",
        "principal due, overdue",
        "amount outstanding total balance",
    ),
    "currency": Reading("currency, current", also="code account loan deal"),
    "maturity_date": Reading(
        "maturity, redemption, final repayment, final instalment, final due, last instalment, last emi, "
        "last repayment, last due, end, expiry, due, repayment date",
        "renewal, closure, last payment",
        "date final loan account deposit limit current revised emi contract due repayment tenure",
    ),
    "start_date": Reading(
        "start, open date, issue date, allotment date, deposit date, value date, disbursement date, drawdown date",
        "sanction date, availment date, booking date, issue months",
        "date account loan deposit first contract effective",
    ),
    "term_months": Reading("tenure months", "tenure", "loan deposit original total sanction"),
    "rate_type": Reading(
        "fixed floating, rate type, roi type, interest type, rate basis, floating indicator, benchmark",
        also="or interest rate type indicator code name",
    ),
    "reset_date": Reading(
        "next reset, reset, peg review, rate review, next revision", also="date rate interest roi next due"
    ),
    "repayment": Reading(
        "repayment type, repayment method, repayment mode, repayment, amortisation, instalment type",
        also="type method principal",
    ),
    "frequency": Reading(
        "principal frequency, repayment frequency, instalment frequency, emi frequency, payment frequency, frequency, "
        "repayment, repayment tenure, repayment mode",
        also="principal repayment code payment",
    ),
    "interest_frequency": Reading(
        "interest frequency, coupon frequency, payout, interest payment, interest option, interest mode, "
        "interest payable, interest servicing, interest cycle",
        also="frequency payment interest mode option type code",
    ),
    "instalment": Reading(
        "emi, instalment", "repayment amount, flow amount", "amount current monthly quarterly value principal rd"
    ),
    "first_instalment_date": Reading(
        "emi start, first emi, first instalment, instalment start, first repayment, repayment start, first due, "
        "first principal",
        "moratorium end",
        "date due principal repayment",
    ),
    "moratorium_interest": Reading(
        "moratorium interest, interest capitalised", also="moratorium treatment type mode option indicator during"
    ),
    "day_count": Reading("day count, days count, interest basis", also="interest basis convention method"),
    "instalments_left": Reading(
        "balance instalment, remaining instalment, balance emi, remaining emi, future instalment, "
        "balance tenure, remaining tenure, remaining months",
        "outstanding instalment, outstanding tenure, remaining maturity months",
        "months number loan",
    ),
    "next_due_date": Reading(
        "next due, next emi, next instalment, next repayment, next demand, emi due, instalment due, due",
        "next payment",
        "date due principal",
    ),
    "due_day": Reading(
        "due day, cycle day, emi day, instalment day, billing day, repayment day, cycle, emi date, due date",
        also="emi due date billing months",
    ),
    "maturity_amount": Reading(
        "maturity value, maturity amount, maturity proceeds, repayment value",
        "redemption amount, redemption value",
        also="total",
    ),
    "undrawn_amount": Reading(
        "undrawn, un disbursement, un drawn", also="amount balance limit sanction loan commitment"
    ),
    "drawdown_date": Reading("expected disbursement date, expected drawdown date, next disbursement date", also="next"),
    "coupon": Reading(
        "roi, interest rate, coupon, interest percent, ip rate, rate, interest",
        also="rate interest percent current effective normal net loan account deposit contract final annual",
    ),
    "yield": Reading("ytm, yield", also="market percent maturity current"),
    "modified_duration": Reading("modified duration, m duration"),
    "rating": Reading("rating", also="credit external current"),
    "asset_class": Reading(
        "irac, asset class, npa class, sub class user, stage, npa status, npa indicator, asset status, asset code, npa",
        "sub class, class, sma",
        "status code class asset current new ind provision ifrs indicator loan account npa main user",
    ),
    "npa_date": Reading("npa date, npa since", also="class start effective"),
    "provision": Reading(
        "provision, impairment allowance, loss allowance", also="amount held npa total specific closing"
    ),
    "overdue_days": Reading("dpd, days past due, overdue days", also="number days current principal"),
    "option_date": Reading("call date, put date, option date, put call", also="next call put option date"),
    "lock_in_date": Reading("lock, lockin", also="date end upto expiry tenure"),
    "market_value": Reading("market value, mtm value, fair value", also="total current"),
    "side": Reading("debit credit, d c, balance type, balance indicator", also="indicator balance closing type"),
}
_TOTALS = "closing balance amount total net current ytd cumulative local outstanding"
LEDGER_READINGS = {
    "id": Reading(
        "gl code, gl number, gl account, ledger code, account code, account number, head code, gl, code, account",
        also="account sub head number code ledger",
    ),
    "name": Reading(
        "particulars, gl name, gl description, ledger name, account name, description, name, ledger, account head, "
        "gl head, account, head",
        also="account gl sub head ledger short long",
    ),
    "group": Reading("group, parent, class, account type, gl type, schedule", also="name description account gl main"),
    "head": Reading("alm head, head"),
    "debit": Reading("closing debit, debit balance, debit", also=_TOTALS),
    "credit": Reading("closing credit, credit balance, credit", also=_TOTALS),
    "amount": Reading("closing, cumulative balance, balance, amount", also=f"{_TOTALS} debit credit"),
    "opening": Reading("open, balance forward, carryforward", also=f"{_TOTALS} debit credit brought carried carry"),
    "currency": READINGS["currency"],
    "side": READINGS["side"],
}

_GROUPS = [group.split() for group in re.split("[;\n]", _SPELLINGS) if group.strip()]
_PHRASED = " ".join(f"{r.sure} {r.likely} {r.also}" for r in (*READINGS.values(), *LEDGER_READINGS.values()))
_WORDS = {word: word for word in re.findall("[a-z]+", f"{_PHRASED} {_OTHER} {_SILENT}")}
_WORDS |= {spelling: group[0] for group in _GROUPS for spelling in group}
_KNOWN, _UNSAID = frozenset(_WORDS.values()), frozenset(_SILENT.split())


@cache
def words(heading: str) -> frozenset[str]:
    """`BAL_TENURE`, `BalTenure` and `BALTENURE` all give balance and tenure. Units and dates are left out."""
    text = re.sub(r"(?<=[a-z]{2})(?=[A-Z])", " ", tidy(heading)[:200]).lower().replace("_", " ")
    text = re.sub(r"\b([aogp])[/.]([csl])\b", r"\1\2", _AS_ON.sub("", _UNIT.sub("", text))).replace("%", " percent ")
    return frozenset(word for run in re.findall(r"1st|[^\W\d]+|[0-9]+", text) for word in _parted(run)) - _UNSAID


@cache
def _parted(run: str) -> tuple[str, ...]:
    """Known words that were written without spaces, in as few parts as can be; or else the run as it is."""
    if run in _WORDS or len(run) < _SHORTEST_JOINED:
        return (_WORDS.get(run, run),)
    best: dict[int, tuple[str, ...]] = {0: ()}
    for end in range(2, len(run) + 1):
        ways = [(*best[at], _WORDS[run[at:end]]) for at in best if at < end - 1 and run[at:end] in _WORDS]
        if ways:
            best[end] = min(ways, key=len)
    return best.get(len(run), (run,))


def fits(heading: str, readings: dict[str, Reading]) -> Iterator[tuple[str, Fit, int]]:
    """Each column that a heading may be, how well it fits, and the place of the phrase among the column's."""
    said = words(heading)
    for name, reading in readings.items():
        found = []
        phrases = [(Fit.SURE, phrase) for phrase in reading.sure.split(",")]
        for place, (fit, phrase) in enumerate(phrases + [(Fit.LIKELY, one) for one in reading.likely.split(",")]):
            needed = {_WORDS[word] for word in phrase.split()}
            rest = said - needed - {_WORDS[word] for word in reading.also.split()}
            if needed and needed <= said and not rest & _KNOWN and not (rest and fit is Fit.LIKELY):
                found.append((Fit.STRANGE_WORD if rest else fit, place))
        if found:
            yield name, *min(found)
        elif not heading.isascii() and key(heading) in SURE.get(name, ()):
            yield name, Fit.SURE, 0
