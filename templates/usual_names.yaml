# What lenders' systems usually call things. Unless a section says otherwise, words are in lower case, without
# spaces or punctuation.

# Headings that can hardly mean anything else, by column. The earlier in a list, the better.
headings:
  id: [accountno, accountnumber, acno, accno, acctno, acctnum, acnumber, accountid, loanno, loannumber, loanid,
    loanaccountno, loanaccountnumber, loanacno, lan, lanno, foracid, agreementno, contractno, dealno, dealid, fdno,
    fdrno, receiptno, depositno, isin, खातासंख्या]
  head: [almhead, headofaccount, accounthead]
  amount: [principaloutstanding, outstandingprincipal, principalos, osprincipal, prinos, pos, balanceos, osbalance,
    outstandingbalance, balanceoutstanding, outstandingamount, amountoutstanding, osamount, osamt, osbal, balos,
    outstanding, closingbalance, currentbalance, currbal, ledgerbalance, clrbalamt, bookbalance, bookvalue, balance,
    amountrs, amt, बकायाराशि]
  currency: [ccy, currencycode, ccycode, crncy, crncycode, acctcrncycode, curr, मुद्रा]
  maturity_date: [maturity, matdate, matdt, maturitydt, dateofmaturity, finalmaturity, finalmaturitydate,
    redemptiondate, lastemidate, loanenddate, परिपक्वतातिथि]
  rate_type: [roitype, interesttype, intratetype, interestratetype, fixedfloating, fixedorfloating, inttype]
  reset_date: [nextresetdate, resetdt, nextresetdt, nextreset, repricingdate, nextrepricingdate, pegreviewdate]
  repayment: [repaymenttype, repaymentmethod, repaytype, repaymentterms, termsofrepayment]
  frequency: [repaymentfrequency, paymentfrequency, emifrequency, instalmentfrequency, couponfrequency, freq]
  instalment: [emi, emiamount, emiamt, installment, installmentamount, instalmentamount, instamt]
  coupon: [roi, interestrate, rateofinterest, intrate, couponrate, currentroi, effectiverate, iprate, ब्याजदर]
  yield: [ytm, marketyield, yieldtomaturity]
  modified_duration: [modduration, mduration, moddur]
  rating: [creditrating, externalrating]
  asset_class: [irac, iracstatus, iraccode, iracclass, assetclassification, assetcategory, npaclass, npacategory,
    npastatus, npaflag]
  provision: [provisionheld, provisionamount, provamt, provisions, npaprovision]
  overdue_amount: [principaloverdue, overdueprincipal, overdueamt, amountoverdue]
  overdue_days: [dpd, dayspastdue, daysoverdue, oddays]
  option_date: [calldate, putdate, putcalldate, callputdate, nextcalldate, nextputdate, putoptiondate, calloptiondate,
    putcalloptiondate, callputoptiondate]
  encumbered: [pledged, ispledged, lien, lienmarked, underlien, lienflag, lienstatus, encumbrance, lienyn, pledgedyn]
  own_share: [ownshare, ownsharepct, ownsharepercent, ourshare, oursharepct, retainedshare, retainedsharepct]
  hedged_amount: [swapnotional, hedgedinr]
  lock_in_date: [lockinenddate, lockinupto]
  market_value: [mktvalue, mktval, mtmvalue]

# Headings by which a column that was not read is noticed. Nothing is proposed from them.
further_headings:
  interest_method: [intmethod, interestcalculationmethod, interestcalcmethod, flatreducing, flatorreducing,
    reducingflat]
  interest: [interestdue, interestamount, interestamt, interestcomponent, interestportion, intamt, intamount, intdue]
  until: [todate, enddate, dateto, till, tilldate, upto, periodend]
  renewal_of: [renewedfrom, oldfdno, oldreceiptno, previousfdno, previousreceiptno]
  reset_date: [resetfrequency, resetfreq, resetperiod, resetcycle, repricingfrequency]

# Headings of a column of free text about each row.
remark_headings:
  remarks: [remark, remarks, note, notes, comment, comments, narration, observation, observations, specialterms, टिप्पणी]

# Words by which a remark, a note or the name of a ledger line speaks of a column, `unless` the same clause has one of
# the others. These keep their spaces.
telling_words:
  encumbered:
    says: [lien, pledged, encumbered, escrow, dsra, debt service reserve, earmarked, frozen, garnishee, margin money,
      cash collateral, as collateral, as margin, as security, credit enhancement, unpaid dividend, unclaimed dividend]
    unless: ["no", not, nil, non, free, without, released, removed, lifted, vacated, loan against, advance against,
      od against, secured by, borrower, customer, our favour, our lien]
  option_date:
    says: [put, puttable, putable, callable, call option, call exercised, call notice, recalled, recall notice,
      notice of withdrawal, withdrawal notice, early redemption]
    unless: ["no", not, nil, non, without, lapsed, expired, waived, put up, on hold, put through]
  lock_in_date:
    says: [lock in, lockin, locked]
    unless: ["no", not, nil, without, over, ended, expired, completed, rate]
  asset_class:
    says: [npa, non performing, in default, defaulted, substandard, sub standard, doubtful]
    unless: ["no", not, nil, non npa, never, upgraded, regularised, regularized, earlier, cured, provision, provisions]
  rate_type:
    says: [floating, floater, mclr, eblr, rllr, mibor, repo linked, t bill linked, tbill linked]
    unless: ["no", not, fixed, charge, provision, provisions]

# Headings of a column that says Dr or Cr.
side_headings:
  amount: [drcr, crdr, drcrind, drcrflag, drcrindicator, debitcredit, dc, baltype, balancetype]

# Other spellings of a choice. They are read as that choice.
spellings:
  "yes": ["y", "true", t, "1", हाँ, हां]
  "no": ["n", "false", f, "0", नहीं]
  fixed: [fixedrate, fix]
  floating: [floatingrate, float, variable, variablerate]
  standard: [std, standardasset, stage1, stagei, stg1, stage2, stageii, stg2, sma, sma0, sma1, sma2]
  npa: [stage3, stageiii, stg3, nonperforming, nonperformingasset]
  substandard: [substd, substandardasset]
  doubtful: [doubtfulasset]
  loss: [lossasset]
  recurring: [recurringdeposit, rd]
  capitalised: [capitalized]
  reducing: [reducingbalance, reducingrate, diminishing, diminishingbalance, declining]
  flat: [flatrate]
  periodic: ["30360", 30e360]
  actual_365: [act365, a365, actual365f, act365f]
  actual_360: [act360, a360]
  actual_actual: [actact, aa]

# What the codes in a column of choices usually mean. They are only ever proposed, never assumed.
codes:
  standard: [pa, performing, regular, current, sma, sma0, sma1, sma2]
  substandard: [ss, ssa, sub, sst]
  doubtful: [d1, d2, d3, db, db1, db2, db3, dbt, da1, da2, da3, doubtful1, doubtful2, doubtful3]
  loss: [los, la]
  fixed: [fx, fxd]
  floating: [fl, flt, v, var, float, variable, mclr, eblr, rllr, plr, bplr, rplr, repo, repolinked, tbill, mibor,
    adjustable]
  emi: [ei, equated, equatedinstalment, annuity, amortising, amortizing]
  bullet: [lumpsum, onmaturity, atmaturity]
  equal_principal: [epi, equalprincipal, equalinstalments, equalinstallments]

# Frequencies.
payments_a_year:
  "52": [weekly, week, w, wk, wkly, साप्ताहिक]
  "26": [fortnightly, fortnight, biweekly, पाक्षिक]
  "12": [monthly, month, m, mly, mthly, मासिक]
  "4": [quarterly, quarter, q, qly, qtr, qtly, qtrly, तिमाही, त्रैमासिक]
  "3": [fourmonthly]
  "2": [halfyearly, halfyear, semiannual, semiannually, h, hy, hly, छमाही]
  "1": [yearly, annual, annually, year, "y", a, yly, वार्षिक]
  "0": [atmaturity, onmaturity, maturity, cumulative, cum, bullet]

# In a column that says which side an amount is on.
sides:
  debit: [d, dr, db, debit]
  credit: [c, cr, credit]

# In a column of ratings.
ratings:
  UNRATED: [unrated, notrated, nr, ur, norating, nonrated, nil]

# In a column of currencies. In capitals, with their punctuation.
currencies:
  INR: [RS, RS., ₹, RUPEE, RUPEES, INDIAN RUPEE, INDIAN RUPEES, रु]
  USD: [US$]
  EUR: [€, EURO]
  GBP: [£]

# What a workbook's number format prints beside the number, with its punctuation. The first that is found counts.
format_units:
  thousand: [thousand, thousands, k, th, ths, thd, thsd, "'000", "'000s", हज़ार, हजार]
  lakh: [lakh, lakhs, lac, lacs, l, लाख]
  million: [million, millions, m, mn, mm, mio]
  crore: [crore, crores, crs, करोड़]
  billion: [billion, billions, b, bn]
format_currencies:
  INR: [₹, ₨, inr, rs, rupees, रु]
  USD: [us$, us $, usd]
  EUR: [€, eur]
  GBP: [£, gbp]
  AED: [aed]
  AUD: [aud]
  CAD: [cad]
  CHF: [chf]
  CNY: [cny]
  HKD: [hkd]
  JPY: [jpy]
  NZD: [nzd]
  SAR: [sar]
  SGD: [sgd]
  # Signs that several currencies share.
  $: [$]
  ¥: [¥, ￥]
