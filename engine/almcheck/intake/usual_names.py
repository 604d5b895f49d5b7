"""The headings that Indian core banking and loan systems usually give each column, without case or punctuation."""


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
        "repayment": "repaymenttype repaymentmethod repaytype repaymentterms termsofrepayment",
        "frequency": "repaymentfrequency paymentfrequency emifrequency instalmentfrequency couponfrequency freq",
        "instalment": "emi emiamount emiamt installment installmentamount instalmentamount instamt",
        "coupon": "roi interestrate rateofinterest intrate couponrate currentroi effectiverate iprate ब्याजदर",
        "yield": "ytm marketyield yieldtomaturity",
        "modified_duration": "modduration mduration moddur",
        "rating": "creditrating externalrating",
        "asset_class": "irac iracstatus iraccode iracclass assetclassification assetcategory npaclass npacategory "
        "npastatus npaflag",
        "provision": "provisionheld provisionamount provamt provisions npaprovision",
        "overdue_amount": "principaloverdue overdueprincipal overdueamt amountoverdue",
        "overdue_days": "dpd dayspastdue daysoverdue oddays",
        "option_date": "calldate putdate putcalldate callputdate nextcalldate nextputdate putoptiondate "
        "calloptiondate putcalloptiondate callputoptiondate",
        "encumbered": "pledged ispledged lien lienmarked underlien lienflag lienstatus encumbrance lienyn pledgedyn",
        "lock_in_date": "lockinenddate lockinupto",
        "market_value": "mktvalue mktval mtmvalue",
    }
)
SIDE_HEADINGS = ("drcr", "crdr", "drcrind", "drcrflag", "drcrindicator", "debitcredit", "dc", "baltype", "balancetype")
# What the codes in a column of choices usually mean. They are only ever proposed, never assumed.
CODES = _words(
    {
        "standard": "pa performing regular current sma sma0 sma1 sma2",
        "substandard": "ss ssa sub sst",
        "doubtful": "d1 d2 d3 db db1 db2 db3 dbt da1 da2 da3 doubtful1 doubtful2 doubtful3",
        "loss": "los la",
        "fixed": "fx fxd",
        "floating": "fl flt v var float variable mclr eblr rllr plr bplr rplr repo repolinked tbill mibor adjustable",
        "emi": "ei equated equatedinstalment annuity amortising amortizing",
        "bullet": "lumpsum onmaturity atmaturity",
        "equal_principal": "epi equalprincipal equalinstalments equalinstallments",
    }
)
