# The words by which `almcheck init` knows a heading, and some codes that stand under headings.

# Each word, and its other spellings.
spellings:
  account: [ac, acc, acct, acnt, accounts]
  accrued: [accr]
  agreement: [agmt, agr]
  amount: [amt]
  average: [avg]
  balance: [bal]
  benchmark: [index]
  borrower: []
  capitalised: [capitalized, capitalise, capitalize, capitalisation, capitalization]
  class: [classification, category, cat]
  clear: [clr]
  closing: [cl, clo, clos, ending]
  code: [cd]
  credit: [cr, credits]
  cumulative: [accumulated]
  currency: [ccy, crncy]
  current: [curr, cur, present]
  customer: [cust, client]
  date: [dt, dte]
  day: []
  days: []
  debit: [dr, debits]
  demand: [dmd]
  deposit: [dep, fd, fdr, td, tdr]
  depositor: []
  description: [desc, descr, text, title]
  disbursement: [disb, disbursal, disbursed]
  duration: [dur]
  effective: [eff]
  emi: [emis, ei]
  encumbered: [encumbrance, pledged, pledge]
  expiry: [exp, expires]
  first: [1st]
  foreign: [fcy, fc]
  frequency: [freq, periodicity]
  gl: [glcode]
  hedged: [hedge, swap, swapped, ccs, ccirs]
  indicator: [ind, flag, flg]
  instalment: [inst, instl, instal, install, installment, installments, instalments]
  interest: [int, intt, intr]
  ledger: []
  lender: [lenders]
  limit: [lim]
  loan: [ln, loans]
  local: [lcy]
  market: [mkt]
  maturity: [mat, matures, maturing]
  modified: [mod]
  months: [month, mths, mth, mnths]
  moratorium: [morat]
  movement: [movements, transaction, transactions, txn, turnover]
  next: [nxt]
  normal: [nrml, applicable]
  number: [no, nos, num, nbr, id, ref, reference]
  open: [opening, opn, op]
  original: [orig, initial]
  outstanding: [os, ost, outstdg, outstd, outs]
  overdue: [od, odue, arrear, arrears, ovd]
  payment: [pay, pmt, pymt]
  penal: [pnl, penalty]
  percent: [pcnt, pct, perc]
  previous: [prev, prior]
  principal: [prin, princ, pri, prn, principle]
  product: [prod, prd]
  provision: [prov, provn, provisions, ecl]
  rate: [rt, rates]
  received: [recd, collected, paid]
  remaining: [rem, residual, resi, left, pending]
  repayment: [repay, rep, repayments]
  reset: [repricing, reprice]
  sanction: [sanct, sanctioned, sanc]
  scheme: [schm]
  security: [sec, scrip]
  start: [commencement, begin]
  status: [sts]
  sub: []
  tenure: [tenor, term, period, perd]
  total: [tot, gross]
  type: [typ]
  undrawn: [undisbursed, unavailed, unutilised, unutilized, unused]
  until: [till, upto]
  value: [val]
  years: [year, yrs]

# Known words that no phrase has. They say that a heading is something else.
other: [branch, sol, name, spread, margin, minimum, min, maximum, max, charges, fee, fees, bounce, compounding,
  suspense, drawing, power, assigned, assignee, partner, investor, insurance, collateral, property, ltv, pre, advance, excess, written, off, mobile,
  pan, serial, sl, sr, s, bucket, peak, review, tds]

# Words that say nothing of which column it is.
silent: [of, the, in, as, on, at, for, to, and, a, p, pa, per, annum, rs, inr, rupees, lakh, lakhs, lac, lacs, crore,
  crores, thousand, thousands, million, millions, mn, dd, mm, mmm, yy, yyyy, ddmmyyyy, yyyymmdd]

# For each column: the phrases that are `sure` or `likely` to mean it, the better first, and the words that may `also`
# stand in the heading. Beside the columns, `product`, `product_name` and `name` lead to a head; `not_due`, `side`,
# `foreign_amount`, `debit`, `credit` and `opening` tell how to read the amount.
contracts:
  id:
    sure: [foracid, lan, loan number, account number, agreement number, contract number, deposit number,
      receipt number, deal number, facility number, instrument number, certificate number, isin, number, lrn]
    likely: [account, application number, symbol, security code, loan code, code, series, series number]
    also: [number, account, loan, deposit, receipt]
  customer:
    sure: [ucic, cif, customer number, customer code, borrower number, borrower code, depositor number,
      depositor code]
    also: [number, code, customer, unique]
  head:
    sure: [alm head, head]
    also: [account]
  product:
    sure: [product code, scheme code, product, scheme, facility, instrument, loan type, deposit type, account type,
      borrowing type, security type, gl code, gl number, gl head, nature, loan class, gl]
    likely: [type, class, source, portfolio]
    also: [code, number, type, class, loan, deposit, account, sub, head, borrowing, facility, product, indicator]
  product_name:
    sure: [product name, product description, scheme name, scheme description, gl name, gl description, facility name,
      facility description, account type description]
    likely: [description, particulars, security name, security description, instrument name]
  amount:
    sure: [principal outstanding, principal balance, pos, book value, outstanding, balance, carrying value,
      carrying amount, face value outstanding]
    likely: [principal, deposit amount, amount, face value, notional, exposure, value]
    also: [amount, loan, account, current, closing, book, ledger, clear, value, total, balance, outstanding, local,
      deposit, principal]
  not_due:
    sure: [principal not due, future principal, unbilled principal, principal undue, future pos]
    also: [amount, loan, account, current, closing, book, ledger, clear, value, total, balance, outstanding, local,
      deposit, yet]
  foreign_amount:
    sure: [foreign outstanding, foreign amount, foreign balance, foreign principal]
    also: [amount, loan, currency, outstanding, balance, principal]
  overdue_amount:
    sure: [principal overdue, principal past due, principal unpaid, principal billed]
    likely: [principal due, overdue]
    also: [amount, outstanding, total, balance]
  currency: &currency
    sure: [currency, current]
    also: [code, account, loan, deal]
  maturity_date:
    sure: [maturity, redemption, final repayment, final instalment, final due, last instalment, last emi,
      last repayment, last due, end, expiry, due, repayment date]
    likely: [renewal, closure, last payment]
    also: [date, final, loan, account, deposit, limit, line, sanction, facility, current, revised, emi, contract, due, repayment, tenure]
  start_date:
    sure: [start, open date, issue date, allotment date, deposit date, value date, disbursement date, drawdown date]
    likely: [sanction date, availment date, booking date, issue months]
    also: [date, account, loan, deposit, first, contract, effective]
  term_months:
    sure: [tenure months]
    likely: [tenure]
    also: [loan, deposit, original, total, sanction]
  rate_type:
    sure: [fixed floating, rate type, roi type, interest type, rate basis, floating indicator, benchmark]
    also: [or, interest, rate, type, indicator, code, name]
  reset_date:
    sure: [next reset, reset, peg review, rate review, next revision]
    also: [date, rate, interest, roi, next, due]
  repayment:
    sure: [repayment type, repayment method, repayment mode, repayment, amortisation, instalment type]
    also: [type, method, principal]
  frequency:
    sure: [principal frequency, repayment frequency, instalment frequency, emi frequency, payment frequency,
      frequency, repayment, repayment tenure, repayment mode]
    also: [principal, repayment, code, payment]
  interest_frequency:
    sure: [interest frequency, coupon frequency, payout, interest payment, interest option, interest mode,
      interest payable, interest servicing, interest cycle]
    also: [frequency, payment, interest, mode, option, type, code]
  instalment:
    sure: [emi, instalment]
    likely: [repayment amount, flow amount]
    also: [amount, current, monthly, quarterly, value, principal, rd]
  first_instalment_date:
    sure: [emi start, first emi, first instalment, instalment start, first repayment, repayment start, first due,
      first principal]
    likely: [moratorium end]
    also: [date, due, principal, repayment]
  moratorium_interest:
    sure: [moratorium interest, interest capitalised]
    also: [moratorium, treatment, type, mode, option, indicator, during]
  day_count:
    sure: [day count, days count, interest basis]
    also: [interest, basis, convention, method]
  instalments_left:
    sure: [balance instalment, remaining instalment, balance emi, remaining emi, future instalment, balance tenure,
      remaining tenure, remaining months]
    likely: [outstanding instalment, outstanding tenure, remaining maturity months]
    also: [months, number, loan]
  next_due_date:
    sure: [next due, next emi, next instalment, next repayment, next demand, emi due, instalment due, due]
    likely: [next payment]
    also: [date, due, principal]
  due_day:
    sure: [due day, cycle day, emi day, instalment day, billing day, repayment day, cycle, emi date, due date]
    also: [emi, due, date, billing, months]
  maturity_amount:
    sure: [maturity value, maturity amount, maturity proceeds, repayment value]
    likely: [redemption amount, redemption value]
    also: [total]
  undrawn_amount:
    sure: [undrawn, un disbursement, un drawn]
    likely: [available limit, available amount]
    also: [amount, balance, limit, sanction, loan, commitment]
  drawdown_date:
    sure: [expected disbursement date, expected drawdown date, next disbursement date]
    also: [next]
  coupon:
    sure: [roi, interest rate, coupon, interest percent, ip rate, rate, interest, discount rate, all rate]
    likely: [flat rate, flat roi]
    also: [rate, interest, percent, current, effective, normal, net, loan, account, deposit, contract, final, annual]
  yield:
    sure: [ytm, yield]
    also: [market, percent, maturity, current]
  modified_duration:
    sure: [modified duration, m duration]
  rating:
    sure: [rating]
    also: [credit, external, current]
  asset_class:
    sure: [irac, asset class, npa class, sub class user, stage, npa status, npa indicator, asset status, asset code,
      npa]
    likely: [sub class, class, sma]
    also: [status, code, class, asset, current, new, ind, provision, ifrs, indicator, loan, account, npa, main, user]
  npa_date:
    sure: [npa date, npa since]
    also: [class, start, effective]
  provision:
    sure: [provision, impairment allowance, loss allowance]
    also: [amount, held, npa, total, specific, closing]
  overdue_days:
    sure: [dpd, days past due, overdue days]
    also: [number, days, current, principal]
  option_date:
    sure: [call date, put date, option date, put call]
    also: [next, call, put, option, date, exercise]
  lock_in_date:
    sure: [lock, lockin]
    also: [date, end, upto, expiry, tenure]
  market_value:
    sure: [market value, mtm value, fair value]
    also: [total, current]
  own_share:
    sure: [own share, our share, retained share, retained percent, own percent, retention percent, company share,
      own book percent]
    likely: [share percent, share, mrr percent, hfc share, nbfc share]
    also: [percent, share, loan]
  hedged_amount:
    sure: [hedged amount, hedged notional, hedged principal, hedged value]
    likely: [hedged]
    also: [amount, notional, principal, local]
  hedged_coupon:
    sure: [hedged rate, hedged coupon, hedged roi]
    likely: [hedged cost]
    also: [fixed, interest, rate, percent, all]
  encumbered:
    sure: [encumbered, lien]
    also: [marked, under, indicator, is, y, n, yes, status, lien]
  encumbered_until:
    sure: [lien until, lien expiry, lien release, lien end, encumbered until, encumbered release, encumbered expiry]
    also: [date, marked, valid, under]
  available_until:
    sure: [available until, availability until, availability end, availability expiry, availability tenure,
      last drawdown date]
    likely: [valid until, validity]
    also: [date, tenure, limit, line, sanction, end]
  pool:
    sure: [pool]
    also: [number, code, name, ptc, securitisation]
  interest_method:
    sure: [interest method, flat reducing, interest calculation, interest type, rate type, roi type, rate method,
      interest basis]
    also: [or, interest, rate, type, method, indicator]
  side: &side
    sure: [debit credit, d c, balance type, balance indicator]
    also: [indicator, balance, closing, type]

ledger:
  id:
    sure: [gl code, gl number, gl account, ledger code, account code, account number, head code, gl, code, account]
    also: [account, sub, head, number, code, ledger]
  name:
    sure: [particulars, gl name, gl description, ledger name, account name, description, name, ledger, account head,
      gl head, account, head]
    also: [account, gl, sub, head, ledger, short, long]
  group:
    sure: [group, parent, class, account type, gl type, schedule]
    also: [name, description, account, gl, main]
  head:
    sure: [alm head, head]
  debit:
    sure: [closing debit, debit balance, debit]
    also: [closing, balance, amount, total, net, current, ytd, cumulative, local, outstanding]
  credit:
    sure: [closing credit, credit balance, credit]
    also: [closing, balance, amount, total, net, current, ytd, cumulative, local, outstanding]
  amount:
    sure: [closing, cumulative balance, balance, amount]
    also: [closing, balance, amount, total, net, current, ytd, cumulative, local, outstanding, debit, credit]
  opening:
    sure: [open, balance forward, carryforward]
    also: [closing, balance, amount, total, net, current, ytd, cumulative, local, outstanding, debit, credit, brought,
      carried, carry]
  currency: *currency
  side: *side

# A repayment schedule has a row for each payment.
schedule:
  id:
    sure: [loan number, account number, facility number, agreement number, contract number, deal number, lan, isin, lrn,
      number]
    likely: [facility, loan, account, series, loan code, facility code, code]
    also: [number, account, loan]
  date:
    sure: [due date, repayment date, instalment date, payment date, emi date, date, due]
    likely: [redemption date, maturity date, months]
    also: [date, due, principal, schedule, scheduled]
  principal:
    sure: [principal]
    likely: [repayment amount, instalment amount, instalment, repayment, amount]
    also: [amount, due, repayment, instalment, component, payable, payment]
  interest:
    sure: [interest]
    also: [amount, due, component, payable, payment]
  currency: *currency

# A table that has one of these phrases in its name, a title or a heading holds paper that pays once, at its face value.
discounted: [discount, cp, cps, commercial paper, treasury bill, treasury bills, t bill, t bills, zero coupon, zcb]

# A heading that has a phrase of each of these two lists holds the part of a loan that belongs to someone else.
other_party: [co lender, colender, co lending, colending, co lent, partner, assigned, assignee, assignment, da, investor,
  sold, sell down, selldown, buyer, purchaser, participant, participation, derecognised, derecognized, off book,
  bank share, lender share]
part_of_a_loan: [share, percent, percentage, ratio, portion, amount, principal, pos, outstanding, balance]
# With one of these, it is a price and no part.
prices: [rate, roi, interest, yield, irr, spread, fee, fees, commission, payout]

# What may stand beside "lender", "depositor" or "bank" in a heading that says to whom each row is owed.
beside_a_creditor: [name, code, number, type, class, group, branch, account, first, bank, lender, institution, fi,
  investor, trustee, holder, or]

# What may stand beside the words of its name, for a column that has no entry above, such as a rulebook's own.
beside_a_name: [indicator, is, y, n, yes, type, code, class, status, amount, value, percent, date]

# The asset class that each stage of Ind AS usually means.
stages: {"1": standard, "2": standard, "3": npa}

# What yes and no mean in a column whose heading has the first of the two words, as "NPA flag" has.
flags:
  asset_class: [npa, standard]
  rate_type: [floating, fixed]
  moratorium_interest: [capitalised, paid]

# Further codes for a contract that is paid in one sum.
one_payment: [bullet, c, cum, reinvestment, ondemand, onetime]

# A head is taken for one of loans, deposits or borrowings if its id has this word. That guides the guess at how its
# rows are repaid.
in_a_heads_id: {loans: loan, deposits: deposit, borrowings: borrowing}

# What to call a register whose own names say nothing. The rulebook's ledger words then give it a head.
default_names:
  assets_with_instalments: loans
  limits_from_lenders: bank lines
