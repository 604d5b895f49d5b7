# Small books that a run refuses. Each is a title, and then its files by name.
# Unless its settings say otherwise, a book is of 30 September 2026, under rbi-nbfc-alm-2025.

a bucket takes one heading:
  alm.yaml: {filed: {structural_liquidity: {columns: {7d: [A, B]}, file: return.csv}}, positions: [], unit: crore}
  return.csv: |
    Item,Up to 7 days,Over 7 days to 14 days,Over 14 days to 1 month,Over 1 month to 2 months,Over 2 months to 3 months,Over 3 months to 6 months,Over 6 months to 1 year,Over 1 year to 3 years,Over 3 years to 5 years,Over 5 years
    Total outflows,50,50,50,50,50,50,50,50,50,50
    Total inflows,60,60,60,60,60,60,60,60,60,60

a head of this rulebook:
  alm.yaml: {income_simulation: {}, policy: policy.yaml, positions: [positions.csv]}
  policy.yaml: |
    pass_through:
      term_loan: 50
  positions.csv: |
    head,amount,maturity_date
    cash,1,

a heading is summed twice:
  alm.yaml: {positions: [{file: book.csv, columns: {amount: [Due, due]}, constants: {head: term_loans}}]}
  book.csv: |
    id,Due,Late,maturity_date
    A1,1,2,2030-01-01
    B1,1,1,2030-01-01

a kind of exposure:
  alm.yaml: {company: {real_estate: {residental: 1}}, positions: [positions.csv], rulebook: nhb-alm-2010}
  positions.csv: |
    head,amount,maturity_date
    cash,1,

a liquidity statement has no such column:
  alm.yaml: {filed: {structural_liquidity: {file: return.csv}}, positions: []}
  return.csv: |
    Item,1-7 D,8-14 D,15-30 D,>1-2 M,>2-3 M,>3-6 M,>6 M-1 Y,>1-3 Y,>3-5 Y,>5 Y,Non-sensitive
    Total outflows,10,11,12,13,14,15,16,17,18,19,20
    Total inflows,50,50,50,50,50,50,50,50,50,50,50

a past balance cannot be negative:
  alm.yaml: {history: {balances: past_balances.csv}, policy: policy.yaml, positions: [positions.csv]}
  past_balances.csv: |
    date,head,amount
    2026-09-29,sundry_creditors,5
    2026-09-30,sundry_creditors,-5
  policy.yaml: |
    behaviour:
      sundry_creditors:
        splits:
          structural_liquidity:
            14d: 50
            7d: 50
  positions.csv: |
    head,amount,maturity_date
    sundry_creditors,1000,
    cash,300,
    fixed_assets,700,

a quote opens in this row and never closes:
  alm.yaml: {positions: [{file: book.csv, constants: {head: term_loans}}]}
  book.csv: |
    id,amount
    A1,"5

a quote opens in this row and takes in the next:
  alm.yaml: {positions: [{file: book.csv}]}
  book.csv: |
    id,head,amount,name,maturity_date
    001,cash,100.5,"José,
    002,bonds,2500,Bank,2031-04-05
    003,term_loans,7,"Total Gas Ltd,2036-12-25

a return is given for a statement that this rulebook does not have:
  alm.yaml: {filed: {structural_liquidity: {file: return.csv}}, positions: [], rulebook: rbi-irr-2010}
  return.csv: |
    Item,1-7 D,8-14 D,15-30 D,>1-2 M,>2-3 M,>3-6 M,>6 M-1 Y,>1-3 Y,>3-5 Y,>5 Y
    Total outflows,10,11,12,13,14,15,16,17,18,19
    Total inflows,50,50,50,50,50,50,50,50,50,50

a return of this rulebook:
  alm.yaml: {positions: [positions.csv], prepare: [returns], rulebook: nhb-alm-2010}
  positions.csv: |
    head,amount,maturity_date,coupon,repayment,frequency
    cash,1234567.89,,,,
    term_loans,1000000,2027-09-30,10,bullet,annual
    commercial_paper,2000000,2026-10-05,,,

a stock ratio of this rulebook:
  alm.yaml: {policy: policy.yaml, positions: [positions.csv]}
  policy.yaml: |
    limits:
      stock_ratios:
        commercial_papers_to_total_assets: 10
  positions.csv: |
    head,amount,maturity_date
    cash,1,

a value of …:
  alm.yaml: {policy: policy.yaml, positions: [positions.csv], rulebook: rbi-irr-2010}
  policy.yaml: |
    stresses:
    - id: run
      moves:
      - share_pct: 5
        to: 2d
        when:
          head: savings_deposit
      title: A run
  positions.csv: |
    head,amount,maturity_date
    cash,1,

adds up to …; the shares must add up to 100:
  alm.yaml: {rulebook: rbi-irr-2010, positions: [positions.csv], policy: policy.yaml}
  policy.yaml: |
    approved: {by: Board, date: 2026-04-25, reference: Resolution 14/2026}
    behaviour:
      savings_deposits:
        split: {28d: 20, 3y: 70}
  positions.csv: |
    id,head,amount,maturity_date
    A1,cash,100,
    A2,term_deposits,50,2027-01-15

almcheck has no such setting:
  alm.yaml: {positions: [positions.csv], policy: policy.yaml}
  policy.yaml: |
    dividend_plan: {per_share: 2}
  positions.csv: |
    id,head,amount
    CASH,cash,100
    EQ,equity_capital,100

another table may start here:
  alm.yaml: {positions: [{file: book.csv, columns: {id: Lender, amount: Outstanding, maturity_date: Maturity}, constants: {
          head: bonds}}]}
  book.csv: |
    S.No,Lender,Sanctioned,Outstanding,Maturity
    A,From banks,,,
    1,First Bank,80,62.57,31-12-2032
    2,Second Bank,50,40.11,31-08-2031
    ,Sub-total,130,102.68,
    Group,From insurers,Secured,,
    1,Series A,55,51.03,15-06-2029
    2,Series B,30,27.90,15-06-2030
    ,Sub-total,85,78.93,
    C,From funds,,,
    1,A Fund,45,43.25,25-10-2026
    ,Sub-total,45,43.25,
    ,Total (A+B+C),260,224.86,

both … and … give this column:
  alm.yaml: {positions: [{file: book.csv, lookups: [{file: map.csv, key: Code, take: {head: head, Held: amount}}],
        constants: {head: term_loans}}]}
  book.csv: |
    id,Code,amount
    A1,X,10
  map.csv: |
    Code,head,amount
    X,cash,7

brings more interest than can be added up:
  alm.yaml: {positions: [positions.csv], rulebook: nhb-alm-2010}
  positions.csv: |
    head,amount,maturity_date,coupon
    bonds,100000000000000,2046-09-30,9000

cannot be changed by a policy under …:
  alm.yaml: {rulebook: rbi-irr-2010, positions: [positions.csv], policy: policy.yaml}
  policy.yaml: |
    approved: {by: Board, date: 2026-04-25, reference: Resolution 14/2026}
    behaviour:
      slr_securities:
        split: {28d: 100}
  positions.csv: |
    id,head,amount,maturity_date
    A1,cash,100,
    A2,term_deposits,50,2027-01-15

cannot be dated at a frequency of 0:
  alm.yaml: {positions: [positions.csv]}
  positions.csv: |
    head,amount,maturity_date,repayment,coupon,instalments_left,due_day,frequency
    cash,5,,,,,,
    term_loans,100000,,emi,12,3,5,0

columns … have the same heading:
  alm.yaml: {positions: [{file: book.csv, columns: {amount: Balance}}]}
  book.csv: |
    head,Balance,Balance,Balance 2
    cash,100,200,300

does not reduce a charge for market risk:
  alm.yaml: {rulebook: rbi-basel2-2007, exposures: [exposures.csv]}
  exposures.csv: |
    kind,counterparty,amount,id,category,maturity_date,modified_duration,collateral,collateral_amount
    loan,corporate,100,A,,,,,
    security,corporate,100,,hft,2029-09-30,2,cash,5

ends before it starts:
  alm.yaml: {policy: policy.yaml, rulebook: rbi-irr-2010}
  policy.yaml: |
    behaviour:
      savings_deposits:
        split:
          3y: 100
        study:
          from: 2026-03-31
          to: 2022-04-01

is 0, yet the amount is owed and is not overdue:
  alm.yaml: {positions: [positions.csv]}
  positions.csv: |
    head,amount,maturity_date,repayment,coupon,instalments_left,due_day
    cash,5,,,,,
    term_loans,100000,,emi,12,0,5

is after the month of …:
  alm.yaml: {positions: [positions.csv]}
  positions.csv: |
    head,amount,maturity_date,repayment,coupon,undrawn_amount,drawdown_date
    cash,5,,,,,
    term_loans,100000,2031-09-05,emi,12,5,2031-10-05

is after …:
  alm.yaml: {positions: [positions.csv]}
  positions.csv: |
    head,amount,maturity_date,repayment,coupon,interest_from_date
    cash,5,,,,
    term_loans,100000,2031-09-05,emi,12,2026-10-05

is after …, again:
  alm.yaml: {fx: {USD: 90}, positions: [positions.csv]}
  positions.csv: |
    head,amount,maturity_date,drawdown_date,available_until
    credit_lines_available,9,,2027-02-01,2027-01-31

is allowed only in derivatives:
  alm.yaml: {rulebook: rbi-basel2-2007, exposures: [exposures.csv]}
  exposures.csv: |
    kind,counterparty,amount,id,category,maturity_date,modified_duration,direction
    loan,corporate,100,A,,,,
    security,corporate,100,,hft,2029-09-30,2,short

is blank:
  alm.yaml: {rulebook: rbi-basel2-2007, exposures: [exposures.csv]}
  exposures.csv: |
    kind,counterparty,amount,id
    loan,corporate,100,A
    loan,,100,

is blank beside a …:
  alm.yaml: {fx: {USD: 90}, positions: [positions.csv]}
  positions.csv: |
    head,amount,maturity_date,id,currency,coupon,hedged_amount
    term_borrowings,10,2028-01-15,E1,USD,5,900

is blank beside a …, again:
  alm.yaml: {fx: {USD: 90}, positions: [positions.csv]}
  positions.csv: |
    head,amount,maturity_date,id,currency,coupon,hedged_coupon
    term_borrowings,10,2028-01-15,E1,USD,5,8

is blank for a bullet, so … could be months or half-years:
  alm.yaml: {positions: [positions.csv]}
  positions.csv: |
    head,amount,maturity_date,repayment,coupon,instalments_left,due_day
    cash,5,,,,,
    term_loans,100000,,bullet,12,60,5

is blank for a flat-rate loan:
  alm.yaml: {fx: {USD: 90}, positions: [positions.csv]}
  positions.csv: |
    head,amount,maturity_date,coupon,repayment,interest_method
    term_loans,100,2030-01-15,9,emi,flat

is blank for a non-performing row, which cannot be aged without it:
  alm.yaml: {positions: [positions.csv]}
  positions.csv: |
    head,amount,maturity_date,repayment,coupon,asset_class
    cash,5,,,,
    term_loans,100000,2031-09-05,emi,12,Stage 3

is blank for a recurring deposit:
  alm.yaml: {positions: [positions.csv]}
  positions.csv: |
    head,amount,maturity_date,coupon,maturity_amount,repayment
    cash,5,,,,
    public_deposits,1000,2027-09-05,8,2000,recurring

is blank or no rate, so an EMI's principal is not known:
  alm.yaml: {history: {loans: past_loans.csv}, positions: [positions.csv]}
  past_loans.csv: |
    date,id,head,amount,coupon,instalment
    2026-09-30,L129944532028,term_loans,2134364.24,8,25612
    2026-09-30,B,term_loans,2134364.24,,25612
  positions.csv: |
    head,amount,maturity_date
    cash,1,

is blank where … is capitalised:
  alm.yaml: {positions: [positions.csv]}
  positions.csv: |
    head,amount,maturity_date,repayment,coupon,moratorium_interest
    cash,5,,,,
    term_loans,100000,2031-09-05,emi,12,capitalised

is blank, so the instalments cannot be dated:
  alm.yaml: {positions: [positions.csv]}
  positions.csv: |
    head,amount,maturity_date,repayment,coupon,instalments_left
    cash,5,,,,
    term_loans,100000,,emi,12,20

is blank, so the weekly or fortnightly instalments cannot be dated:
  alm.yaml: {fx: {USD: 90}, positions: [positions.csv]}
  positions.csv: |
    head,amount,maturity_date,repayment,coupon,frequency,instalments_left
    term_loans,100,,emi,9,52,9

is blank, so what was due is not known:
  alm.yaml: {history: {loans: past_loans.csv}, positions: [positions.csv]}
  past_loans.csv: |
    date,id,head,amount,coupon,instalment
    2026-09-30,L129944532028,term_loans,2134364.24,8,25612
    2026-09-30,B,term_loans,2134364.24,8,
  positions.csv: |
    head,amount,maturity_date
    cash,1,

is for borrowings, and this row is none:
  alm.yaml: {fx: {USD: 90}, positions: [positions.csv]}
  positions.csv: |
    head,amount,maturity_date,id,currency,coupon,hedged_amount,hedged_coupon
    term_loans,10,2028-01-15,E1,USD,5,900,8

is for deposits taken, and this row is an asset:
  alm.yaml: {positions: [positions.csv]}
  positions.csv: |
    head,amount,maturity_date,repayment,coupon
    cash,5,,,
    term_loans,100000,2031-09-05,recurring,12

is for loans, and this row is a liability:
  alm.yaml: {fx: {USD: 90}, positions: [positions.csv]}
  positions.csv: |
    head,amount,maturity_date,own_share
    bonds,100,2030-01-15,20

is for securities and equity:
  alm.yaml: {rulebook: rbi-basel2-2007, exposures: [exposures.csv]}
  exposures.csv: |
    kind,counterparty,amount,id,category
    loan,corporate,100,A,
    loan,corporate,100,,hft

is given for a loan whose … is standard:
  alm.yaml: {positions: [positions.csv]}
  positions.csv: |
    head,amount,maturity_date,repayment,coupon,asset_class,npa_date
    cash,5,,,,,
    term_loans,100000,2031-09-05,emi,12,Stage 1,2026-01-01

is less than a day:
  alm.yaml: {rulebook: rbi-basel2-2007, exposures: [exposures.csv]}
  exposures.csv: |
    kind,counterparty,amount,id,collateral,collateral_amount,remargin_days
    loan,corporate,100,A,,,
    loan,corporate,100,,gold,5,0

is less than the amount and the deposits still to come:
  alm.yaml: {positions: [positions.csv]}
  positions.csv: |
    head,amount,maturity_date,coupon,maturity_amount,repayment,instalment
    cash,5,,,,,
    public_deposits,1000,2027-09-05,8,2000,recurring,100

is less than the amount, on a contract with one payment:
  alm.yaml: {positions: [positions.csv]}
  positions.csv: |
    head,amount,maturity_date,coupon,maturity_amount
    cash,5,,,
    public_deposits,1000,2027-09-05,8,80

is needed for a claim on a bank:
  alm.yaml: {rulebook: rbi-basel2-2007, exposures: [exposures.csv]}
  exposures.csv: |
    kind,counterparty,amount,id,crar,scheduled,collateral,collateral_amount,collateral_maturity_date,category
    loan,corporate,100,A,,,,,,
    repo_borrowing,bank,1000,,12,yes,bank_security,1050,2031-09-30,htm

is needed for a derivative's leg:
  alm.yaml: {rulebook: rbi-basel2-2007, exposures: [exposures.csv]}
  exposures.csv: |
    kind,counterparty,amount,id,category,maturity_date,modified_duration
    loan,corporate,100,A,,,
    derivative_leg,corporate,100,,hft,2029-09-30,2

is needed for general market risk:
  alm.yaml: {rulebook: rbi-basel2-2007, exposures: [exposures.csv]}
  exposures.csv: |
    kind,counterparty,amount,id,category,maturity_date,modified_duration,coupon
    loan,corporate,100,A,,,,
    security,corporate,100,,afs,2029-09-30,,7

is needed for the security that is lent:
  alm.yaml: {rulebook: rbi-basel2-2007, exposures: [exposures.csv]}
  exposures.csv: |
    kind,counterparty,amount,id,crar,scheduled,collateral,collateral_amount,collateral_maturity_date
    loan,corporate,100,A,,,,,
    repo_borrowing,bank,1000,,12,yes,government_security,1050,2031-09-30

is needed in the trading book:
  alm.yaml: {rulebook: rbi-basel2-2007, exposures: [exposures.csv]}
  exposures.csv: |
    kind,counterparty,amount,id,category,maturity_date,modified_duration
    loan,corporate,100,A,,,
    security,corporate,100,,hft,,2

is negative:
  alm.yaml: {rulebook: rbi-basel2-2007, exposures: [exposures.csv]}
  exposures.csv: |
    kind,counterparty,amount,id
    loan,corporate,100,A
    loan,corporate,-1,

is not a counterparty that the text covers:
  alm.yaml: {rulebook: rbi-basel2-2007, exposures: [exposures.csv]}
  exposures.csv: |
    kind,counterparty,amount,id
    loan,corporate,100,A
    loan,venture_fund,100,

is not a day of the month:
  alm.yaml: {positions: [positions.csv]}
  positions.csv: |
    head,amount,maturity_date,repayment,coupon,instalments_left,due_day
    cash,5,,,,,
    term_loans,100000,,emi,12,20,32

is not a debt security:
  alm.yaml: {rulebook: rbi-basel2-2007, exposures: [exposures.csv]}
  exposures.csv: |
    kind,counterparty,amount,id,crar,scheduled,collateral,collateral_amount,collateral_maturity_date,category
    loan,corporate,100,A,,,,,,
    repo_borrowing,bank,1000,,12,yes,cash,1050,2031-09-30,htm

is not a multiple of frequency:
  alm.yaml: {positions: [positions.csv]}
  positions.csv: |
    head,amount,maturity_date,repayment,coupon,frequency,interest_frequency
    cash,5,,,,,
    term_loans,100000,2031-09-05,equal_principal,12,4,6

is not a number of payments a year that can be scheduled:
  alm.yaml: {positions: [positions.csv], rulebook: nhb-alm-2010}
  positions.csv: |
    head,amount,maturity_date,rate_type,frequency,overdue_amount,overdue_days,direction,listed,defeasance_days,coupon
    term_loans,5,,,,,,,,,
    term_loans,5,2030-01-01,floating,,,,,,,
    term_loans,5,2030-01-01,,5,,,,,,
    term_loans,5,2030-01-01,,,6,3,,,,
    term_loans,5,2030-01-01,,,2,,,,,
    interest_rate_swaps,5,2030-01-01,,,,,long,,,
    fras,5,2027-01-01,,,,,long,,,
    other_securities,5,2030-01-01,,,,,,yes,93,
    bonds,5,2030-01-01,,,,,,,,-100
    cash,five,,,,,,,,,

is not a rating on the … scale:
  alm.yaml: {rulebook: rbi-basel2-2007, exposures: [exposures.csv]}
  exposures.csv: |
    kind,counterparty,amount,id,rating
    loan,corporate,100,A,
    loan,corporate,100,,AAAA

is not a weight that … allows:
  alm.yaml: {rulebook: rbi-basel2-2007, exposures: [exposures.csv]}
  exposures.csv: |
    kind,counterparty,amount,id,scheduled,risk_weight
    loan,corporate,100,A,,
    loan,bank,100,,no,20

is not after …:
  alm.yaml: {rulebook: rbi-basel2-2007, exposures: [exposures.csv]}
  exposures.csv: |
    kind,counterparty,amount,id,category,maturity_date,modified_duration
    loan,corporate,100,A,,,
    security,corporate,100,,afs,2026-09-30,2

is not an exposure on a row of kind collateral:
  alm.yaml: {rulebook: rbi-basel2-2007, exposures: [exposures.csv]}
  exposures.csv: |
    kind,counterparty,amount,id,secures,collateral,collateral_amount
    loan,corporate,100,A,,,
    collateral,,1,,A,cash,1

is not between 0 and 100:
  alm.yaml: {fx: {USD: 90}, positions: [positions.csv]}
  positions.csv: |
    head,amount,maturity_date,id,coupon,own_share
    term_loans,880,2030-01-15,L1,0,100.5

is not the frequency of the EMI:
  alm.yaml: {positions: [positions.csv]}
  positions.csv: |
    head,amount,maturity_date,repayment,coupon,frequency,interest_frequency
    cash,5,,,,,
    term_loans,100000,2031-09-05,emi,12,4,12

is not the id of any exposure that was read:
  alm.yaml: {rulebook: rbi-basel2-2007, exposures: [exposures.csv]}
  exposures.csv: |
    kind,counterparty,amount,id,secures,collateral,collateral_amount
    loan,corporate,100,A,,,
    collateral,,0,,nobody,cash,1

is not the number of payments from the next instalment to …:
  alm.yaml: {positions: [positions.csv]}
  positions.csv: |
    head,amount,maturity_date,repayment,coupon,instalments_left
    cash,5,,,,
    term_loans,100000,2031-09-05,emi,12,75

is not the sum of the principal that … gives it after the reporting date:
  alm.yaml: {cash_flows: cash_flows.csv, positions: [positions.csv], rulebook: nhb-alm-2010}
  cash_flows.csv: |
    id,date,principal,interest
    L1,2026-06-30,500,99
    L1,2028-09-30,2650,300
    L1,2026-10-10,0,
    L1,2027-03-31,1000,170
  positions.csv: |
    head,amount,maturity_date,id,coupon
    term_loans,4000,,L1,10

is not used by …:
  alm.yaml: {positions: [positions.csv], projections: plan.csv, rulebook: rbi-irr-2010}
  plan.csv: |
    item,amount,date
    taxes,1,2026-10-01
  positions.csv: |
    head,amount,maturity_date
    cash,1,

is on a row in rupees:
  alm.yaml: {fx: {USD: 90}, positions: [positions.csv]}
  positions.csv: |
    head,amount,maturity_date,id,currency,coupon,hedged_amount,hedged_coupon
    term_borrowings,10,2028-01-15,E1,INR,5,10,8

is only for a counterparty of …:
  alm.yaml: {rulebook: rbi-basel2-2007, exposures: [exposures.csv]}
  exposures.csv: |
    kind,counterparty,amount,id,capital_instrument
    loan,corporate,100,A,
    loan,corporate,100,,yes

is the id of several exposures:
  alm.yaml: {rulebook: rbi-basel2-2007, exposures: [exposures.csv]}
  exposures.csv: |
    kind,counterparty,amount,id,secures,collateral,collateral_amount
    loan,corporate,100,A,,,
    loan,corporate,100,A,,,
    collateral,,0,,A,cash,1

is the pool of no loan in the book:
  alm.yaml: {fx: {USD: 90}, positions: [positions.csv]}
  positions.csv: |
    head,amount,maturity_date,pool
    other_borrowings,100,2030-01-15,P9

it has a setting that only a file of accounts can use:
  alm.yaml: {filed: {structural_liquidity: {file: return.csv, section_column: Side}}, positions: [], unit: crore}
  return.csv: |
    Item,Up to 7 days,Over 7 days to 14 days,Over 14 days to 1 month,Over 1 month to 2 months,Over 2 months to 3 months,Over 3 months to 6 months,Over 6 months to 1 year,Over 1 year to 3 years,Over 3 years to 5 years,Over 5 years
    Total outflows,50,50,50,50,50,50,50,50,50,50
    Total inflows,60,60,60,60,60,60,60,60,60,60

it is not clear which column holds this date's weighted figures:
  alm.yaml: {filed: {lcr: {file: filed.csv}}, positions: [], rulebook: rbi-bank-alm-2025, unit: crore}
  filed.csv: |
    ,Particulars,Total Unweighted Value (average),Total Weighted Value (average),Total Unweighted Value (average),Total Weighted Value (average)
    ,High Quality Liquid Assets
    1,Total High Quality Liquid Assets (HQLA),,1,,"2,55,246"
    ,Cash Outflows
    2,"Retail deposits and deposits from small business customers, of which:",1,1,"6,00,000","55,000"
    (i),Stable deposits,1,1,"1,00,000","5,000"
    (ii),Less stable deposits,1,1,"5,00,000","50,000"
    3,"Unsecured wholesale funding, of which:",1,1,"2,00,000","1,10,000"
    (i),Operational deposits (all counterparties),1,1,-,-
    (ii),Non-operational deposits (all counterparties),1,1,"1,90,000","1,00,000"
    (iii),Unsecured debt,1,1,"10,000","10,000"
    4,Secured wholesale funding,,1,,366
    5,"Additional requirements, of which",1,1,"60,000","15,000"
    (i),Outflows related to derivative exposures and other collateral requirements,1,1,"10,000","10,000"
    (ii),Outflows related to loss of funding on debt products,1,1,-,-
    (iii),Credit and liquidity facilities,1,1,"50,000","5,000"
    6,Other contractual funding obligations,1,1,"7,000","7,000"
    7,Other contingent funding obligations,1,1,"2,00,000","8,000"
    8,Total Cash Outflows,,1,,"1,95,366"
    ,Cash Inflows
    9,Secured lending (e.g. reverse repos),1,1,"1,000",-
    10,Inflows from fully performing exposures,1,1,"30,000","20,000"
    11,Other cash inflows,1,1,"4,000","2,087"
    12,Total Cash Inflows,1,1,"35,000","22,087"
    13,TOTAL HQLA,,1,,"2,55,246"
    14,Total Net Cash Outflows,,1,,"1,73,279"
    15,Liquidity Coverage Ratio (%),,1,,147.30%

its rows are not those of “…”:
  alm.yaml: {filed: {lcr: {file: filed.csv}}, positions: [], rulebook: rbi-bank-alm-2025, unit: crore}
  filed.csv: |
    Salaries,10
    Rent,20

lakh:
  alm.yaml: {filed: {structural_liquidity: table.csv}, fx: {USD: 80}, positions: [], unit: crore}
  table.csv: |
    (All figures in lakh rupees)
    Particulars,1-7 D,8-14 D,15-30 D,>1-2 M,>2-3 M,>3-6 M,>6 M-1 Y,>1-3 Y,>3-5 Y,>5 Y,Total
    A. Total Outflows,100,100,100,100,100,100,100,100,100,100,1000
    B. Total Inflows,100,100,100,100,100,100,100,100,100,100,1000

million:
  alm.yaml: {filed: {structural_liquidity: {file: return.csv}}, positions: [], unit: crore}
  return.csv: |
    ₹ in million
    "Statement of Structural Liquidity as on 30th September, 2026"
    Particulars,1-7 D,8-14 D,15-30 D,>1-2 M,>2-3 M,>3-6 M,>6 M-1 Y,>1-3 Y,>3-5 Y,>5 Y,Total
    A. OUTFLOWS
    1. CAPITAL,-,-,-,-,-,-,-,-,-,100.0,100.0
    2. Borrowings,50.0,30.0,-,-,-,-,-,-,-,-,80.0
    (i) Commercial Papers,20.0,30.0,-,-,-,-,-,-,-,-,50.0
    (ii) Bank loans,30.0,-,-,-,-,-,-,-,-,-,30.0
    of which from related parties,5.0,-,-,-,-,-,-,-,-,-,5.0
    3. Current Liabilities & Provisions,10.0,10.0,-,-,-,-,-,-,-,-,20.0
    A. TOTAL OUTFLOWS (A),60.0,40.0,-,-,-,-,-,-,-,100.0,200.0
    A1. Cumulative Outflows,60.0,100.0,100.0,100.0,100.0,100.0,100.0,100.0,100.0,200.0
    B. INFLOWS
    1. Cash (In 1 to 30/31 day time-bucket),57.0,-,-,-,-,-,-,-,-,-,57.0
    2. Loans and advances,-,35.0,-,-,-,-,-,-,-,108.0,143.0
    B. TOTAL INFLOWS (B),57.0,35.0,-,-,-,-,-,-,-,108.0,200.0
    C. Mismatch (B - A),(3.0),(5.0),-,-,-,-,-,-,-,8.0,-
    D. Cumulative Mismatch,-3.0,-8.0,-8.0,-8.0,-8.0,-8.0,-8.0,-8.0,-8.0,0.0
    E. C as % of A,-5.0%,-12.5%,-,-,-,-,-,-,-,8.0%,
    F. Cumulative Mismatch as % of Cumulative Total Outflows,-5.0,-8.0,-8.0,-8.0,-8.0,-8.0,-8.0,-8.0,-8.0,0.0
    "Signed, Chief Financial Officer"

never repays the amount, and the row has no other end:
  alm.yaml: {positions: [positions.csv]}
  positions.csv: |
    head,amount,maturity_date,repayment,coupon,instalment,due_day
    cash,5,,,,,
    term_loans,100000,,emi,12,1000,5

no column has this heading in row …:
  alm.yaml: {positions: [{file: book.csv, heading_rows: 2}]}
  book.csv: |
    head,amount
    cash,100

no column has this heading in the first … rows:
  alm.yaml: {positions: [{file: book.csv, columns: {amount: 'Balance #1'}}]}
  book.csv: |
    head,Balance
    cash,100

no position has this head, and its … (…) cannot be slotted without …, which a ledger does not give:
  alm.yaml: {positions: [{file: loans.csv, lookups: [{file: schemes.csv, key: Scheme}]}], trial_balance: {columns: {
        id: GL}, file: tb.csv, fills: true, lookups: {file: gl.csv, key: GL}}}
  gl.csv: |
    GL,head
    11,bonds
    2*,term_loans
    3*,fixed_assets
    41..59,reserves
  loans.csv: |
    id,Scheme,amount,maturity_date,coupon,asset_class,provision
    L1,H1,80000,2030-01-15,9,,
    L2,H2,10000,2029-01-15,9,substandard,1500
  schemes.csv: |
    Scheme,head
    H*,term_loans
  tb.csv: |
    GL,Name,Debit,Credit
    11,Capital,,95000
    21,Loans,90000,
    22,Provision,,1500
    31,Building,9000,
    32,Depreciation,,1200
    41,Interest,,2000
    51,Rent,700,

no row gives the …:
  alm.yaml: {filed: {structural_liquidity: {file: return.csv}}, positions: [], unit: crore}
  return.csv: |
    "Statement of Structural Liquidity as on 30th September, 2026"
    Particulars,1-7 D,8-14 D,15-30 D,>1-2 M,>2-3 M,>3-6 M,>6 M-1 Y,>1-3 Y,>3-5 Y,>5 Y,Total
    A. OUTFLOWS
    1. CAPITAL,-,-,-,-,-,-,-,-,-,100.0,100.0
    2. Borrowings,50.0,30.0,-,-,-,-,-,-,-,-,80.0
    (i) Commercial Papers,20.0,30.0,-,-,-,-,-,-,-,-,50.0
    (ii) Bank loans,30.0,-,-,-,-,-,-,-,-,-,30.0
    of which from related parties,5.0,-,-,-,-,-,-,-,-,-,5.0
    3. Current Liabilities & Provisions,10.0,10.0,-,-,-,-,-,-,-,-,20.0
    A. TOTAL OUTFLOWS (A),60.0,40.0,-,-,-,-,-,-,-,100.0,200.0
    A1. Cumulative Outflows,60.0,100.0,100.0,100.0,100.0,100.0,100.0,100.0,100.0,200.0

no row holds the headings of time buckets:
  alm.yaml: {filed: {structural_liquidity: {file: return.csv}}, positions: []}
  return.csv: |
    Item,North,South
    Total outflows,10,11
    Total inflows,50,50

provisions on loans are no cash, and so are never due:
  alm.yaml: {positions: [positions.csv], trial_balance: {file: trial_balance.csv, fills: true}}
  positions.csv: |
    head,amount,maturity_date,id,coupon,asset_class,provision
    term_loans,880,2030-01-15,L1,0,,
    term_loans,100,2030-01-15,L2,,loss,40
  trial_balance.csv: |
    id,head,amount,due
    1,term_loans,980,
    2,loan_provisions,5,2y

the file ends in the middle of this row:
  alm.yaml: {rulebook: nhb-alm-2010, positions: [positions.csv]}
  positions.csv: "id,head,maturity_date,amount\nA,bonds,2030-12-25,500\nB,bonds,2030-1"

the file ends in the middle of this total:
  alm.yaml: {filed: {structural_liquidity: {file: return.csv}}, positions: [], unit: crore}
  return.csv: |
    Item,Up to 7 days,Over 7 days to 14 days,Over 14 days to 1 month,Over 1 month to 2 months,Over 2 months to 3 months,Over 3 months to 6 months,Over 6 months to 1 year,Over 1 year to 3 years,Over 3 years to 5 years,Over 5 years
    Total inflows,60,60,60,60,60,60,60,60,60,60
    Total outflows,50,50

the header is repeated here with its columns in other places:
  alm.yaml: {positions: [{file: book.csv, constants: {head: term_loans}, where: {status: [Open]}}]}
  book.csv: |
    id,status,branch,amount
    A1,Open,X,1
    id,branch,status,amount
    A2,X,Open,2

the headings stop short of the end of the bucket “…”:
  alm.yaml: {filed: {structural_liquidity: {file: return.csv}}, positions: []}
  return.csv: |
    Item,1-7 D,8-14 D,15-30 D,>1-2 M,>2-3 M,>3-6 M,>6 M-1 Y,>1-3 Y,>3-5 Y
    Total outflows,10,11,12,13,14,15,16,17,18
    Total inflows,50,50,50,50,50,50,50,50,50

the return is in …, and the settings's … is …:
  alm.yaml: {filed: {structural_liquidity: table.csv}, fx: {USD: 80}, positions: [], unit: crore}
  table.csv: |
    Amounts in rupees
    Particulars,1-7 D,8-14 D,15-30 D,>1-2 M,>2-3 M,>3-6 M,>6 M-1 Y,>1-3 Y,>3-5 Y,>5 Y,Total
    A. Total Outflows,100,100,100,100,100,100,100,100,100,100,1000
    B. Total Inflows,100,100,100,100,100,100,100,100,100,100,1000

the … add up to more than a balance sheet of 10^15 rupees holds:
  alm.yaml: {positions: [{file: book.csv, constants: {head: term_loans}}]}
  book.csv: |
    amount
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14
    9e14

there are no figures under the headings:
  alm.yaml: {filed: {structural_liquidity: {file: return.csv}}, positions: [], unit: crore}
  return.csv: |
    "Statement of Structural Liquidity as on 30th September, 2026"
    Particulars,1-7 D,8-14 D,15-30 D,>1-2 M,>2-3 M,>3-6 M,>6 M-1 Y,>1-3 Y,>3-5 Y,>5 Y,Total

there are no headings in this row:
  alm.yaml: {positions: [{file: book.csv, heading_rows: 9}]}
  book.csv: |
    head,amount
    cash,100

there are no positions to check:
  alm.yaml: {positions: [{file: book.csv}]}
  book.csv: |
    id,head,amount

these headings share no edge with the rulebook's buckets:
  alm.yaml: {filed: {structural_liquidity: {file: return.csv}}, positions: []}
  return.csv: |
    Item,Up to 4 years,Over 4 years
    Total outflows,10,11
    Total inflows,50,50

this cannot be a list of headings:
  alm.yaml: {positions: [{file: book.csv, columns: {amount: Due, id: [Due, Late]}, constants: {head: term_loans}}]}
  book.csv: |
    id,Due,Late,maturity_date
    A1,1,2,2030-01-01
    B1,1,1,2030-01-01

this cannot be a rate:
  alm.yaml: {curves: curves.csv, positions: [positions.csv], rulebook: rbi-irr-2010}
  curves.csv: |
    curve,currency,tenor,rate
    gsec,INR,1y,-250
  positions.csv: |
    head,amount,maturity_date,coupon
    slr_securities,5,2030-01-01,5

this cannot be a …:
  alm.yaml: {positions: [{file: book.csv, constants: {head: term_loans}}]}
  book.csv: |
    id|coupon|amount
    A0|8 Dr|1

this cannot be read as a number:
  alm.yaml: {positions: [{file: a.csv}]}
  a.csv: |
    head,amount,maturity_date
    cash,x,
    cash,x,
    cash,x,
    cash,x,
    cash,x,
    cash,x,
    cash,x,
    cash,x,
    cahs,1,2026-11-31

this column does not start where the one before it ends; “…” was expected:
  alm.yaml: {filed: {structural_liquidity: {file: return.csv}}, positions: []}
  return.csv: |
    Item,1-7 D,8-14 D,15-30 D,>2-3 M,>3-6 M,>6 M-1 Y,>1-3 Y,>3-5 Y,>5 Y
    Total outflows,10,11,12,13,14,15,16,17,18
    Total inflows,50,50,50,50,50,50,50,50,50

this column runs past the end of the bucket “…”, and does not say where it starts:
  alm.yaml: {filed: {structural_liquidity: {file: return.csv}}, positions: []}
  return.csv: |
    Item,14 days,15-30 D,>1-2 M,>2-3 M,>3-6 M,>6 M-1 Y,>1-3 Y,>3-5 Y,>5 Y
    Total outflows,10,11,12,13,14,15,16,17,18
    Total inflows,50,50,50,50,50,50,50,50,50

this column runs past the statement's last bucket, “…”:
  alm.yaml: {filed: {dynamic_liquidity: filed.csv}, positions: [positions.csv], projections: plan.csv}
  filed.csv: |
    Short-term dynamic liquidity
    Particulars,1-7 days,8-14 days,15-30 days,1-3 months,3-6 months,Over 6 months
    A. Outflows
    1. Increase in loans and advances,0,0,0,400,0,400
    (i) Term Loans,0,0,0,400,0,400
    4. Net decrease in borrowings,100,0,0,0,0,100
    6. Other outflows,0,0,0,10,0,10
    7. Total Outflow on account of OBS items,0,0,0,0,0,0
    Total outflows (A),100,0,0,410,0,510
    B. Inflows
    1. Net cash position,5000,0,0,0,0,5000
    3. Reserves & Surplus,0,0,0,0,60,60
    (ix) Investment Reserves,0,0,0,0,10,10
    (x) Revaluation Reserves,0,0,0,0,20,20
    x.1 Property,0,0,0,0,20,20
    (xi) Share Application Money,0,0,0,0,30,30
    Total inflows (B),5000,0,0,0,60,5060
    C. Mismatch (B-A),4900,0,0,-410,60,4550
    D. Cumulative mismatch,4900,4900,4900,4490,4550,
    E. C as percentage to Total Outflows,4900.0%,,,-100.0%,,892.2%
  plan.csv: |
    item,amount,date
    disbursements,400,2026-12-01
    taxes,10,2026-12-15
    share_premium,60,2027-02-01
  positions.csv: |
    head,amount,maturity_date
    cash,5000,
    commercial_paper,100,2026-10-05

this currency has no exchange rate:
  alm.yaml: {positions: [{file: book.csv, constants: {head: term_loans}}]}
  book.csv: |
    id,amount,currency
    A1,5,USD

this date cannot have the day first, but the column does, …:
  alm.yaml: {positions: [{file: book.csv, constants: {head: term_loans}}]}
  book.csv: |
    id,amount,maturity_date
    A1,5,25/04/2027
    A2,5,04/25/2027

this file is damaged or cut short (…):
  alm.yaml: {positions: [{file: book.csv, constants: {head: term_loans}}]}
  book.csv: "<html><table><tr><td>id</td><td>amount</td></tr>"

this file is empty:
  alm.yaml: {positions: [{file: book.csv, constants: {head: term_loans}}]}
  book.csv: ""

this gives no reason:
  alm.yaml: {accept: {data.balance: ' - '}, positions: [positions.csv]}
  positions.csv: |
    head,amount,maturity_date,coupon
    cash,70,,
    term_loans,610,2032-05-05,9.2

this has a sign, and … a side:
  alm.yaml: {positions: [{file: book.csv, side_column: Dr/Cr}]}
  book.csv: |
    head,amount,Dr/Cr
    cash,5,D
    cash,5,Cr.
    bonds,5,C
    bonds,5,debit
    cash,-1,
    cash,-5,Dr

this id stands twice on one date:
  alm.yaml: {history: {deposits: deposits.csv}, positions: [positions.csv]}
  deposits.csv: |
    head,amount,maturity_date,date,id,renewal_of
    public_deposits,100,2027-06-30,2026-08-31,00123,
    public_deposits,100,2026-09-15,2026-08-31,fd 9,
    public_deposits,100,2027-06-30,2026-09-30,123.0,#N/A
    public_deposits,100,2027-09-15,2026-09-30,FD 10,FD  9
    public_deposits,100,2028-01-31,2026-08-31,123,
  positions.csv: |
    head,amount,maturity_date
    cash,1,

this is a PDF, which cannot be read reliably:
  alm.yaml: {positions: [{file: book.csv}]}
  book.csv: "%PDF-1.7"

this is a per cent, not an amount:
  alm.yaml: {positions: [{file: book.csv, constants: {head: term_loans}}]}
  book.csv: |
    id|amount
    A0|5%

this is a spreadsheet's error, so the filter cannot tell whether the row counts:
  alm.yaml: {positions: [{file: book.csv, constants: {head: term_loans}, where: {status: [Open]}}]}
  book.csv: |
    id,amount,status,zone
    K1,5,Open,W
    K2,6,#REF!,E

this is a verdict, and only a doubt can be accepted:
  alm.yaml: {accept: {cumulative_mismatch.14d: The borrowings are audited apart.}, positions: [positions.csv]}
  positions.csv: |
    head,amount,maturity_date,coupon
    cash,70,,
    term_loans,610,2032-05-05,9.2

this is after the reporting date:
  alm.yaml: {history: {loans: past_loans.csv}, positions: [positions.csv]}
  past_loans.csv: |
    date,id,head,amount,coupon,instalment
    2026-09-30,L129944532028,term_loans,2134364.24,8,25612
    2026-10-01,B,term_loans,2134364.24,8,25612
  positions.csv: |
    head,amount,maturity_date
    cash,1,

this is more than 10^15 rupees:
  alm.yaml: {positions: [{file: book.csv, constants: {head: term_loans}}]}
  book.csv: |
    amount
    1000000000000000.01

this is more than 10^15 rupees, again:
  alm.yaml: {filed: {structural_liquidity: {file: return.csv}}, positions: [], unit: crore}
  return.csv: |
    "Statement of Structural Liquidity as on 30th September, 2026"
    Particulars,1-7 D,8-14 D,15-30 D,>1-2 M,>2-3 M,>3-6 M,>6 M-1 Y,>1-3 Y,>3-5 Y,>5 Y,Total
    A. OUTFLOWS
    1. CAPITAL,-,-,-,-,-,-,-,-,-,100.0,100.0
    2. Borrowings,50.0,30.0,-,-,-,-,-,-,-,-,80.0
    (i) Commercial Papers,20.0,30.0,-,-,-,-,-,-,-,-,50.0
    (ii) Bank loans,30.0,-,-,-,-,-,-,-,-,-,30.0
    of which from related parties,5.0,-,-,-,-,-,-,-,-,-,5.0
    3. Current Liabilities & Provisions,10.0,10.0,-,-,-,-,-,-,-,-,20.0
    A. TOTAL OUTFLOWS (A),60.0,1e30,-,-,-,-,-,-,-,100.0,200.0
    A1. Cumulative Outflows,60.0,100.0,100.0,100.0,100.0,100.0,100.0,100.0,100.0,200.0
    B. INFLOWS
    1. Cash (In 1 to 30/31 day time-bucket),57.0,-,-,-,-,-,-,-,-,-,57.0
    2. Loans and advances,-,35.0,-,-,-,-,-,-,-,108.0,143.0
    B. TOTAL INFLOWS (B),57.0,35.0,-,-,-,-,-,-,-,108.0,200.0
    C. Mismatch (B - A),(3.0),(5.0),-,-,-,-,-,-,-,8.0,-
    D. Cumulative Mismatch,-3.0,-8.0,-8.0,-8.0,-8.0,-8.0,-8.0,-8.0,-8.0,0.0
    E. C as % of A,-5.0%,-12.5%,-,-,-,-,-,-,-,8.0%,
    F. Cumulative Mismatch as % of Cumulative Total Outflows,-5.0,-8.0,-8.0,-8.0,-8.0,-8.0,-8.0,-8.0,-8.0,0.0
    "Signed, Chief Financial Officer"

this is neither a length of time nor a date that can be read:
  alm.yaml: {positions: [positions.csv], trial_balance: {file: trial_balance.csv, fills: true}}
  positions.csv: |
    head,amount,maturity_date,id,coupon,asset_class,provision
    term_loans,880,2030-01-15,L1,0,,
    term_loans,100,2030-01-15,L2,,loss,40
  trial_balance.csv: |
    id,head,amount,due
    1,term_loans,980,
    2,other_liabilities,5,soon

this is not a currency code:
  alm.yaml: {positions: [{file: book.csv, constants: {head: term_loans}}]}
  book.csv: |
    id|currency|amount
    A0|$|1

this is not a figure:
  alm.yaml: {filed: {lcr: {file: filed.csv}}, positions: [], rulebook: rbi-bank-alm-2025, unit: crore}
  filed.csv: |
    Liquidity Coverage Ratio for the quarter ended 30 September 2026 (Rs in crore)
    ,Particulars,Total Unweighted Value (average),Total Weighted Value (average)
    ,High Quality Liquid Assets
    1,Total High Quality Liquid Assets (HQLA),,"2,55,246"
    ,Cash Outflows
    2,"Retail deposits and deposits from small business customers, of which:","6,00,000","55,000"
    (i),Stable deposits,"1,00,000",#REF!
    (ii),Less stable deposits,"5,00,000","50,000"
    3,"Unsecured wholesale funding, of which:","2,00,000","1,10,000"
    (i),Operational deposits (all counterparties),-,-
    (ii),Non-operational deposits (all counterparties),"1,90,000","1,00,000"
    (iii),Unsecured debt,"10,000","10,000"
    4,Secured wholesale funding,,366
    5,"Additional requirements, of which","60,000","15,000"
    (i),Outflows related to derivative exposures and other collateral requirements,"10,000","10,000"
    (ii),Outflows related to loss of funding on debt products,-,-
    (iii),Credit and liquidity facilities,"50,000","5,000"
    6,Other contractual funding obligations,"7,000","7,000"
    7,Other contingent funding obligations,"2,00,000","8,000"
    8,Total Cash Outflows,,"1,95,366"
    ,Cash Inflows
    9,Secured lending (e.g. reverse repos),"1,000",-
    10,Inflows from fully performing exposures,"30,000","20,000"
    11,Other cash inflows,"4,000","2,087"
    12,Total Cash Inflows,"35,000","22,087"
    ,,,Total Adjusted Value
    13,TOTAL HQLA,,"2,55,246"
    14,Total Net Cash Outflows,,"1,73,279"
    15,Liquidity Coverage Ratio (%),,147.30%

this is not a whole number, zero or more:
  alm.yaml: {positions: [{file: book.csv, constants: {head: term_loans}}]}
  book.csv: |
    id|frequency|amount
    A0|2.5|1

this is not after the reporting date:
  alm.yaml: {positions: [positions.csv], projections: plan.csv}
  plan.csv: |
    item,amount,date,until
    disbursments,1,2026-10-01,
    taxes,-1,2026-10-01,
    taxes,1,2026-09-30,
    taxes,1,2026-10-02,2026-10-01
    taxes,1,,
  positions.csv: |
    head,amount,maturity_date
    cash,1,

this is not an amount:
  alm.yaml: {filed: {structural_liquidity: {file: return.csv}}, positions: []}
  return.csv: |
    Item,1-7 D,8-14 D,15-30 D,>1-2 M,>2-3 M,>3-6 M,>6 M-1 Y,>1-3 Y,>3-5 Y,>5 Y
    Total outflows,10,10,10,10,10,10,10,10,10,10
    Total inflows,12,12,12,12,12,12,12,12,12,12
    Signed:,Treasurer,(iii)

this is not the id of a check on the data:
  alm.yaml: {accept: {data.balanse: The borrowings are audited apart.}, positions: [positions.csv]}
  positions.csv: |
    head,amount,maturity_date,coupon
    cash,70,,
    term_loans,610,2032-05-05,9.2

this is XML, and neither a workbook nor Tally's trial balance:
  alm.yaml: {positions: [{file: book.csv, constants: {head: term_loans}}]}
  book.csv: "<?xml version=\"1.0\"?><Workbook xmlns=\"urn:schemas-microsof"

this item is printed a second time:
  alm.yaml: {filed: {maturities: {file: notes.csv}}, positions: [positions.csv], unit: crore}
  notes.csv: |
    Particulars,1 day to 7 days,8 to 14 days,15 days to 30/31 days (one month),Over one month upto 2 months,Over 2 months upto 3 months,Over 3 months to 6 months,Over 6 months to 1 year,Over 1 year to 3 years,Over 3 to 5 years,Over 5 years,Total
    Liabilities
    Deposits,-,-,-,-,-,20.25,-,-,-,-,20.25
    Borrowings from banks,-,-,-,-,-,-,-,60.5,-,-,60.5
    Market borrowings,40,-,-,-,-,-,-,-,-,-,40
    Foreign currency liabilities,-,-,-,-,-,-,-,-,-,-,0
    Assets
    Advances,-,-,-,-,-,-,-,-,-,110.75,110.75
    Investments,-,-,-,-,-,-,-,-,10,-,10
    Foreign currency assets,-,-,-,-,-,-,-,-,-,-,0
    Particulars,1 day to 7 days,8 to 14 days,15 days to 30/31 days (one month),Over one month upto 2 months,Over 2 months upto 3 months,Over 3 months to 6 months,Over 6 months to 1 year,Over 1 year to 3 years,Over 3 to 5 years,Over 5 years,Total
    Liabilities
    Deposits,-,-,-,-,-,20.25,-,-,-,-,20.25
    Borrowings from banks,-,-,-,-,-,-,-,60.5,-,-,60.5
    Market borrowings,40,-,-,-,-,-,-,-,-,-,40
    Foreign currency liabilities,-,-,-,-,-,-,-,-,-,-,0
    Assets
    Advances,-,-,-,-,-,-,-,-,-,90,90
    Investments,-,-,-,-,-,-,-,-,10,-,10
    Foreign currency assets,-,-,-,-,-,-,-,-,-,-,0
  positions.csv: |
    head,amount,maturity_date,coupon,repayment
    public_deposits,20.25,2027-02-10,7,
    term_borrowings,60.5,2028-09-30,8,bullet
    commercial_paper,40.004,2026-10-05,,
    term_loans,110.75,2034-09-30,9,bullet
    mandatory_securities,10,2030-09-30,7,

this part of the sum has no value:
  alm.yaml: {positions: [{file: book.csv, columns: {amount: Due, coupon: [Due, Late]}, constants: {head: term_loans}}]}
  book.csv: |
    id,Due,Late,maturity_date
    A1,1,2,2030-01-01
    B1,1,,2030-01-01

this range ends before it starts:
  alm.yaml: {positions: [{file: book.csv, lookups: [{file: map.csv, key: Code}]}]}
  book.csv: |
    id,Code,amount
    A1,X,10
    A2,Y,20
    A3,Y,30
  map.csv: |
    Code,head
    X,cash
    Y,cash
    19..10,cash

this row has more cells than the header's …:
  alm.yaml: {positions: [{file: book.csv, lookups: [{file: map.csv, key: Code}]}]}
  book.csv: |
    id,Code,amount
    A1,X,10
    A2,Y,20
    A3,Y,30
  map.csv: |
    Code,head
    X,cash
    Y,cash,bonds
    Z,cash

this row seems to add up other rows, and no id tells a total from an account:
  alm.yaml: {positions: [{file: book.csv, unit: lakh, constants: {head: term_loans}}]}
  book.csv: "Sample Lender\nLoans as on 30-09-2026 (Rs. in lacs)\nname,amount\nAll India office,\nWestern Region,38698.98\nNashik Road office,\nBorrower W,7789.88\nBorrower X,5623.37\nBorrower Y,1485.77\n\nSample Lender\nLoans as on 30-09-2026 (Rs. in lacs)\nname,amount\nPune office,\nBorrower Z,7893.56\nBorrower A,2900.49\nBorrower B,8493.62\nBorrower C,4512.29\n\nWestern Region,20220.53\nThane office,\nBorrower D,1193.42\nBorrower E,3356.69\nBorrower F,1368.69\nBorrower G,3501.38\nSurat City office,\nBorrower H,4194.49\nBorrower I,2292.44\nBorrower J,413.33\nKochi office,\nBorrower K,3048.30\nBorrower L,851.79\nWestern Region,42993.35\nNashik Road office,\nBorrower M,1937.07\nBorrower N,4607.81\nBorrower O,6104.75\n\nSurat City office,\nBorrower P,7558.34\nBorrower Q,2203.60\nBorrower R,9585.52\nPune office,\nBorrower S,7889.48\nBorrower T,3106.79\n\n\n"

thousand:
  alm.yaml: {filed: {structural_liquidity: table.csv}, fx: {USD: 80}, positions: [], unit: crore}
  table.csv: |
    Particulars,1-7 D,8-14 D,15-30 D,>1-2 M,>2-3 M,>3-6 M,>6 M-1 Y,>1-3 Y,>3-5 Y,>5 Y,Total
    A. Total Outflows,100,100,100,100,100,100,100,100,100,100,1000
    B. Total Inflows,100,100,100,100,100,100,100,100,100,100,1000
    Note: all amounts are in thousands

… code has no entry in …:
  alm.yaml: {positions: [{file: book.csv, lookups: [{file: map.csv, key: Code}]}]}
  book.csv: |
    id,Code,amount
    A1,,10
  map.csv: |
    Code,head
    *,cash

… code has no … in …:
  alm.yaml: {positions: [{file: book.csv, lookups: [{file: map.csv, key: Code}]}]}
  book.csv: |
    id,Code,amount
    A1,A,10
  map.csv: |
    Code,head
    A,

… code has two entries in … that differ:
  alm.yaml: {positions: [{file: book.csv, lookups: [{file: map.csv, key: Code}]}]}
  book.csv: |
    id,Code,amount
    A1,A,10
  map.csv: |
    Code,head
    A,cash
    A,bonds

… each have a column with this heading:
  alm.yaml: {positions: [{file: book.csv, lookups: [{file: map.csv, key: Code}]}]}
  book.csv: |
    id,Code,amount
    A1,X,10
    A2,Y,20
    A3,Y,30
  map.csv: |
    Code,head,Amount
    X,cash,5
    Y,cash,5

… says neither Dr nor Cr:
  alm.yaml: {positions: [{file: book.csv, side_column: Dr/Cr}]}
  book.csv: |
    head,amount,Dr/Cr
    cash,5,D
    cash,5,Cr.
    bonds,5,C
    bonds,5,debit
    cash,-1,
    cash,5,X

… is off the balance sheet, so it has no reconciling items:
  alm.yaml: {positions: [positions.csv], trial_balance: {file: trial_balance.csv, fills: true}}
  positions.csv: |
    head,amount,maturity_date,id,coupon,asset_class,provision
    term_loans,880,2030-01-15,L1,0,,
    term_loans,100,2030-01-15,L2,,loss,40
  trial_balance.csv: |
    id,head,amount,due
    1,term_loans,980,
    2,guarantees,5,1y

… names a column that almcheck does not have:
  alm.yaml: {positions: [{file: book.csv, unit: lakh, columns: {amout: Balance O/S}, constants: {head: term_loans},
        values: {asset_class: {SS: substandard}}, where: {Status: [Open]}}]}
  book.csv: |
    Account No,Balance O/S,IRAC,Status,head
    1,2.5,STD,Open,x
    2,1,ss ,OPEN ,x
    3,4,??,Closed,x

'…, with … at stake: …':
  alm.yaml: {positions: [{file: book.csv, lookups: [{file: map.csv, key: Code}]}]}
  book.csv: |
    id,Code,amount
    A1,P,10
    A2,Q,20
    A3,OK,30
    A4,R,40
    A5,S,50
    A6,T,60
    A7,U,70
    A8,p,80
    A9,OK,90
  map.csv: |
    Code,head
    OK,cash
