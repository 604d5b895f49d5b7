"""The headings that Indian core banking and loan systems usually give each column, without case or punctuation."""

import re


def _words(table: dict[str, str]) -> dict[str, tuple[str, ...]]:
    return {name: tuple(words.split()) for name, words in table.items()}


# These can hardly mean anything else. The earlier in a list, the better.
SURE = _words(
    {
        "id": "accountno accountnumber acno accno acctno acctnum acnumber accountid loanno loannumber loanid "
        "loanaccountno loanaccountnumber loanacno lan lanno foracid agreementno contractno dealno dealid fdno fdrno "
        "receiptno depositno isin खातासंख्या",
        "head": "almhead headofaccount accounthead",
        "amount": "principaloutstanding outstandingprincipal principalos osprincipal prinos pos balanceos osbalance "
        "outstandingbalance balanceoutstanding outstandingamount amountoutstanding osamount osamt osbal balos "
        "outstanding closingbalance currentbalance currbal ledgerbalance clrbalamt bookbalance bookvalue balance "
        "amountrs amt बकायाराशि",
        "currency": "ccy currencycode ccycode crncy crncycode acctcrncycode curr मुद्रा",
        "maturity_date": "maturity matdate matdt maturitydt dateofmaturity finalmaturity finalmaturitydate "
        "redemptiondate lastemidate loanenddate परिपक्वतातिथि",
        "rate_type": "roitype interesttype intratetype interestratetype fixedfloating fixedorfloating inttype",
        "reset_date": "nextresetdate resetdt nextresetdt nextreset repricingdate nextrepricingdate pegreviewdate",
        "repayment": "repaymenttype repaymentmethod repaytype",
        "frequency": "repaymentfrequency paymentfrequency emifrequency instalmentfrequency couponfrequency freq",
        "instalment": "emi emiamount emiamt installment installmentamount instalmentamount instamt",
        "coupon": "roi interestrate rateofinterest intrate couponrate currentroi effectiverate iprate ब्याजदर",
        "yield": "ytm marketyield yieldtomaturity",
        "modified_duration": "modduration mduration moddur",
        "rating": "creditrating externalrating",
        "asset_class": "irac iracstatus iraccode iracclass assetclassification assetcategory npaclass npacategory",
        "provision": "provisionheld provisionamount provamt provisions npaprovision",
        "overdue_amount": "principaloverdue overdueprincipal overdueamt amountoverdue",
        "overdue_days": "dpd dayspastdue daysoverdue oddays",
        "option_date": "calldate putdate putcalldate callputdate nextcalldate",
        "lock_in_date": "lockinenddate lockinupto",
        "market_value": "mktvalue mktval mtmvalue",
    }
)
# These often mean the column, and sometimes something else.
LIKELY = _words(
    {
        "id": "account symbol refno referenceno code",
        "head": "product producttype productname scheme schemetype schemecode schmcode glhead glname category",
        "amount": "principal principalamount depositamount facevalue notional value",
        "maturity_date": "duedate expirydate enddate limitexpirydate limexpdate renewaldate",
        "start_date": "disbursementdate disbdate disbursaldate opendate openingdate acctopndate dateofopening "
        "valuedate issuedate issuemonth dateofallotment sanctiondate",
        "term_months": "tenuremonths tenormonths terminmonths tenureinmonths tenure tenor term",
        "coupon": "rate interest",
        "asset_class": "subclassificationuser classification npastatus assetcode",
        "overdue_amount": "overdue arrears",
    }
)
# The last resort, for a column that no heading above names.
LOOSE = {
    "id": re.compile(r"(?:ac|acc|acct|account|loan|deal|contract)(?:no|num|nbr|number|id|ref)"),
    "amount": re.compile(
        r"(?!.*(?:int|avg|average|open|od|due|min)).*(?:bal|balance|outstanding|outstdg)(?:amt|amount)?"
    ),
    "maturity_date": re.compile(r".*(?:mat|maturity|exp|expiry|closure)(?:date|dt)|(?:date|dt)(?:of)?(?:mat|exp).*"),
    "coupon": re.compile(r"(?!.*(?:penal|pnl|od|type|code)).*(?:roi|(?:int|interest)(?:rate|rt|pcnt|pct|percent))"),
}
SIDE_HEADINGS = ("drcr", "crdr", "drcrind", "drcrflag", "drcrindicator", "debitcredit", "dc", "baltype", "balancetype")
# What the codes in a column of choices usually mean. They are only ever proposed, never assumed.
CODES = _words(
    {
        "standard": "pa performing regular current sma sma0 sma1 sma2",
        "substandard": "ss ssa sub sst",
        "doubtful": "d1 d2 d3 db db1 db2 db3 dbt da1 da2 da3 doubtful1 doubtful2 doubtful3",
        "loss": "los la",
        "fixed": "fx fxd",
        "floating": "fl flt v var mclr eblr rllr plr repolinked adjustable",
        "emi": "equated equatedinstalment annuity amortising amortizing",
        "bullet": "lumpsum onmaturity atmaturity",
        "equal_principal": "epi",
    }
)
